package classroom

import (
	"cmp"
	"net/http"
	"slices"
	"strconv"

	"lookahead/internal/course"
)

const logPageSize = 100

type courseLogPage struct {
	course.ActivityPage
	Request course.ActivityRequest
}

// HasAssignment is false for one that has been removed, whose entries stay in the log.
func (p courseLogPage) HasAssignment(id string) bool { return slices.Contains(p.Assignments, id) }

func showCourseLog(v *visit) error {
	before, err := strconv.ParseInt(cmp.Or(v.FormValue("before"), "0"), 10, 64)
	if err != nil {
		return errBadRequest
	}
	request := course.ActivityRequest{Assignment: v.FormValue("assignment"), Before: before, Size: logPageSize}
	page, err := v.course.Activity(v.Context(), request)
	if err != nil {
		return err
	}
	return sendStaffPage(v, http.StatusOK, "Log", "staff-log.html", courseLogPage{ActivityPage: page, Request: request})
}
