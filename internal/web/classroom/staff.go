package classroom

import (
	"net/http"
	"slices"

	"lookahead/internal/course"
)

// This file has the staff's routes, but for those of the review queue and the gradebook, and their first page.

func staffRoutes() []route {
	const (
		class   = "/staff/assignments/{assignment}"
		student = class + "/students/{student}"
	)
	return []route{
		{pattern: "GET /staff", who: staff, handle: showStaffHome},
		{pattern: "GET /staff/log", who: staff, handle: showCourseLog},

		{pattern: "GET " + class, who: staff, handle: showClass},
		{pattern: "GET " + class + "/live", who: staff, handle: sendLiveClass},
		{pattern: "GET " + class + "/statistics", who: staff, handle: showStatistics},

		{pattern: "POST " + class + "/open", who: staff, handle: openHandIns},
		{pattern: "POST " + class + "/close", who: staff, handle: closeHandIns},
		{pattern: "GET " + class + "/release", who: staff, handle: askBeforeRelease},
		{pattern: "POST " + class + "/release", who: staff, handle: releaseReports},
		{pattern: "POST " + class + "/withdraw", who: staff, handle: withdrawReports},

		{pattern: "GET " + class + "/files", who: staff, handle: showFiles},
		{pattern: "POST " + class + "/files", who: staff, handle: gradeUpload, mostBytes: mostUploadBytes},
		{pattern: "GET " + class + "/files/{submission}", who: staff, handle: sendStoredFile},
		{pattern: "POST " + class + "/files/{submission}", who: staff, handle: settleFile},

		{pattern: "GET " + class + "/downloads", who: staff, handle: showDownloads},
		{pattern: "GET " + class + "/export/{format}", who: staff, handle: sendExport},
		{pattern: "POST " + class + "/export/{format}", who: staff, handle: fillTemplate, mostBytes: mostUploadBytes},
		{pattern: "GET " + class + "/reports", who: staff, handle: sendReportsZip},

		{pattern: "GET " + student, who: staff, handle: showDossier},
		{pattern: "GET " + student + "/report", who: staff, handle: previewReport},
		{pattern: "POST " + student + "/override", who: staff, handle: changeOverride},
		{pattern: "POST " + student + "/extension", who: staff, handle: changeExtension},
		{pattern: "POST " + student + "/link", who: staff, handle: changeStudentLink},
	}
}

type staffHome struct {
	Turnouts   []course.Turnout
	Waiting    map[string]int
	AllWaiting int
	// HasUnsettled means that something waits which is not in the review queue.
	HasUnsettled bool
}

func showStaffHome(v *visit) (err error) {
	var page staffHome
	page.Turnouts, err = v.course.Turnouts(v.Context())
	if err != nil {
		return err
	}
	page.Waiting, err = v.course.Waiting(v.Context())
	if err != nil {
		return err
	}
	for _, count := range page.Waiting {
		page.AllWaiting += count
	}
	page.HasUnsettled = slices.ContainsFunc(page.Turnouts, func(t course.Turnout) bool {
		return t.Unsettled > 0 || len(t.OutdatedTotals) > 0
	})
	return sendStaffPage(v, http.StatusOK, "Course", "staff-home.html", page)
}
