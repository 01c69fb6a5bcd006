package platform

import (
	"slices"

	"lookahead/internal/kit/spreadsheet"
)

// A course's gradebook has these columns before and after those of the assignments.
var (
	gradebookStart = []string{"student", "name", "email", "section"}
	gradebookEnd   = []string{"total", "max", "percent", "to_mark"}
)

// GradebookHeader heads a course's gradebook. No two of its columns have one title.
func GradebookHeader(assignments []string) []string {
	header := slices.Clone(gradebookStart)
	for _, id := range assignments {
		if slices.Contains(gradebookStart, id) || slices.Contains(gradebookEnd, id) {
			id += " (assignment)"
		}
		header = append(header, id)
	}
	return append(header, gradebookEnd...)
}

// isCourseGradebook knows what GradebookHeader writes. A roster may well start with the same columns.
func isCourseGradebook(header spreadsheet.Row) bool {
	rest := len(header.Cells) - len(gradebookEnd)
	return rest >= len(gradebookStart) &&
		slices.Equal(header.Cells[:len(gradebookStart)], gradebookStart) &&
		slices.Equal(header.Cells[rest:], gradebookEnd)
}
