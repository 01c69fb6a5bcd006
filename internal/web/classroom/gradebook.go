package classroom

import (
	"bytes"
	"net/http"
	"slices"

	"lookahead/internal/course"
	"lookahead/internal/prose/message"
)

// This file has the staff's page of the whole course's grades, and its downloads.

func gradebookRoutes() []route {
	return []route{
		{pattern: "GET /staff/gradebook", who: staff, handle: showGradebook},
		{pattern: "GET /staff/gradebook.csv", who: staff, handle: gradebookAs(course.CSV, "text/csv; charset=utf-8")},
		{pattern: "GET /staff/gradebook.json", who: staff, handle: gradebookAs(course.JSON, "application/x-ndjson")},
		{pattern: "GET /staff/gradebook.xlsx", who: staff, handle: gradebookAs(course.XLSX, gradebookWorkbookType)},
	}
}

const gradebookWorkbookType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

// gradebookPage fills gradebook.html.
type gradebookPage struct {
	*course.Gradebook
	HasSections bool
}

// Percent words a student's share of the points that are marked.
func (gradebookPage) Percent(row course.GradebookRow) string {
	if row.Percent == nil {
		return "–"
	}
	return message.Decimals(*row.Percent, 1) + "%"
}

// gradebookTones gives the style of the entries that are no score: what waits for the staff stands out most.
var gradebookTones = map[course.State]string{
	course.StateToMark:      "carried",
	course.StateHeld:        "carried",
	course.StateMissing:     "wrong",
	course.StateUnreadable:  "wrong",
	course.StateExcused:     "blank",
	course.StateNotEnrolled: "blank",
}

// Tone is the class of an entry's cell.
func (gradebookPage) Tone(e course.Entry) string { return gradebookTones[e.State] }

func showGradebook(v *visit) error {
	book, err := v.course.Gradebook(v.Context())
	if err != nil {
		return err
	}
	hasSections := slices.ContainsFunc(book.Rows, func(row course.GradebookRow) bool { return row.Section != "" })
	page := gradebookPage{Gradebook: book, HasSections: hasSections}
	return sendStaffPage(v, http.StatusOK, "Gradebook", "gradebook.html", page)
}

// gradebookAs gives the handler that sends the gradebook as a file.
func gradebookAs(format course.ExportFormat, contentType string) func(*visit) error {
	return func(v *visit) error {
		var file bytes.Buffer
		if err := v.course.ExportGradebook(v.Context(), format, &file); err != nil {
			return err
		}
		return v.sendFile("gradebook."+string(format), contentType, file.Bytes())
	}
}
