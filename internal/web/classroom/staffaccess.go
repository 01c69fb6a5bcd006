package classroom

import (
	"cmp"
	"net/http"
	"slices"
	"strconv"
	"time"

	"lookahead/internal/course"
	"lookahead/internal/page/render"
)

// This file has the forms that say what students may do: hand in, and read their reports.

const (
	handInsForm = "hand-ins"
	releaseForm = "release"
)

func openHandIns(v *visit) error {
	terms, err := readOpening(v)
	if err != nil {
		return v.refuseForm(handInsForm, err, sendClassPage)
	}
	if _, err := v.course.Open(v.Context(), v.assignment(), terms); err != nil {
		return err
	}
	return v.backToForm(handInsForm, v.classPath())
}

func readOpening(v *visit) (course.Opening, error) {
	show := render.Show(v.FormValue("show"))
	if !slices.Contains([]render.Show{"", render.Marks, render.Hints}, show) {
		return course.Opening{}, formProblem("With each hand-in a student can get only a receipt, marks or hints.")
	}
	typed := v.trimmedField("attempts")
	attempts, err := strconv.Atoi(cmp.Or(typed, "0"))
	if err != nil || attempts < 0 {
		return course.Opening{},
			formProblemf("“%s” is not a number of attempts. Give one such as 3, or none for no limit.", typed)
	}
	return course.Opening{OnHandIn: &show, Attempts: &attempts}, nil
}

func closeHandIns(v *visit) error {
	if _, err := v.course.Close(v.Context(), v.assignment()); err != nil {
		return err
	}
	return v.backToForm(handInsForm, v.classPath())
}

// releaseQuestion is what to think of before a release.
type releaseQuestion struct {
	course.Turnout
	Show    render.Show
	Waiting int
	// NotYetDue counts the students whose deadline, or whose extension, has still to come.
	NotYetDue int
}

const errNoReleaseLevel formProblem = "Choose marks, hints or answers."

func askBeforeRelease(v *visit) error {
	show := render.Show(v.FormValue("show"))
	if !slices.Contains(render.Shows(), show) {
		return v.refuseForm(releaseForm, errNoReleaseLevel, sendClassPage)
	}
	glance, err := v.course.Glance(v.Context(), v.assignment())
	if err != nil {
		return err
	}
	waiting, err := v.course.Waiting(v.Context())
	if err != nil {
		return err
	}
	page := releaseQuestion{Turnout: glance.Turnout, Show: show, Waiting: waiting[glance.ID]}
	now := time.Now()
	for _, s := range glance.Standings {
		if !s.Extension.Excused && s.Final(glance.Assignment).Due.After(now) {
			page.NotYetDue++
		}
	}
	title := "Release the reports of " + titleOfClass(glance.Assignment) + "?"
	return sendStaffPage(v, http.StatusOK, title, "staff-release.html", page)
}

// releaseReports asks first unless that has been done, since what students have read cannot be taken back.
func releaseReports(v *visit) error {
	show := render.Show(v.FormValue("show"))
	isConfirmed := v.PostFormValue("confirmed") == "yes"
	if !isConfirmed || !slices.Contains(render.Shows(), show) {
		return askBeforeRelease(v)
	}
	return setReleased(v, show)
}

func withdrawReports(v *visit) error { return setReleased(v, "") }

func setReleased(v *visit, show render.Show) error {
	if _, err := v.course.Release(v.Context(), v.assignment(), show); err != nil {
		return err
	}
	return v.backToForm(releaseForm, v.classPath())
}
