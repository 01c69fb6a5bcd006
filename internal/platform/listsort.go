package platform

import (
	"slices"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/kit/spreadsheet"
	"lookahead/internal/prose/message"
)

// Listing is what sort of list of students a file is, as far as that decides whether it may be written over.
type Listing int

// The sorts of listing.
const (
	NoListing Listing = iota
	// Roster is any list that is none of those below, also one with a fault such as a repeated id.
	Roster
	// ExportedGrades is a table that an export wrote, as CSV, as xlsx or for Canvas, or a course's gradebook.
	ExportedGrades
	// FilledWorksheet is a Moodle worksheet with grades in it, which may come from an export or from Moodle.
	FilledWorksheet
)

// headerWithin is how many rows a roster's header is looked for in. Further down, "id" is likely to be a terminal.
const headerWithin = 10

// ListingAt tells by its content what sort of list a file is, and gives the students that can be read from it.
func ListingAt(path string) (Listing, []assignment.Student) {
	quiet := func(string) {}
	t, _ := spreadsheet.Read(path, message.Alphabets(""), wantedRoster, quiet) // the rows before a fault will do
	if t == nil {
		return NoListing, nil
	}
	w := asWorksheet(t)
	at := slices.IndexFunc(t.Rows[:min(len(t.Rows), headerWithin)], isRosterHeader)
	if w == nil && at < 0 {
		return NoListing, nil
	}
	students, _ := ReadRoster(path, "", quiet) // a faulty roster gives none
	if w != nil {
		if slices.ContainsFunc(w.rows, func(r spreadsheet.Row) bool { return r.At(w.grade) != "" }) {
			return FilledWorksheet, students
		}
		return Roster, students
	}
	header := t.Rows[at]
	if isGradeTable(header) || isCourseGradebook(header) || isCanvasImport(header, t.Rows[at+1:]) {
		return ExportedGrades, students
	}
	// Under a title, a line with bars may be a report's "F -> ( E ) | id".
	readsAsRoster := len(students) > 0 && t.Separator != '|'
	if at == 0 || readsAsRoster || hasColumn(header, nameHeader, lastNameHeader, emailHeader) {
		return Roster, students
	}
	return NoListing, nil
}

func isGradeTable(header spreadsheet.Row) bool {
	start := []string{"student", "name", "email", "status", "score", "max", "earned"}
	return len(header.Cells) >= len(start) && slices.Equal(header.Cells[:len(start)], start)
}

// isCanvasImport knows what WriteCanvas writes: one column of scores, without a blank. Canvas's own gradebook has
// columns of totals besides.
func isCanvasImport(header spreadsheet.Row, rows []spreadsheet.Row) bool {
	scores := header.Column(canvasSection) + 1
	if !isGradebook(header) || len(header.Cells) != scores+1 || len(rows) == 0 {
		return false
	}
	lacksScore := func(r spreadsheet.Row) bool { return r.At(scores) == "" }
	return rows[0].At(0) == canvasPointsRow && !slices.ContainsFunc(rows, lacksScore)
}

// IsWorksheet reports whether a file is a Moodle grading worksheet.
func IsWorksheet(path string) bool {
	t, err := spreadsheet.Read(path, message.Alphabets(""), wantedWorksheet, func(string) {})
	return err == nil && asWorksheet(t) != nil
}
