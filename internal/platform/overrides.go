package platform

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/homework/grade"
	"lookahead/internal/kit/spreadsheet"
	"lookahead/internal/prose/message"
)

// OverrideRow is a row of a table of overrides.
type OverrideRow struct {
	Line                      int
	Student, Question, Reason string
	Points                    float64
	// Fault says why the row cannot be read, or is nil.
	Fault error
}

// overrideColumns says where a table has each field; -1 where it has none. width counts all its columns.
type overrideColumns struct{ student, question, points, reason, width int }

var withoutHeader = overrideColumns{student: 0, question: 1, points: 2, reason: 3, width: 4}

func overrideColumnsOf(header spreadsheet.Row) overrideColumns {
	return overrideColumns{
		student:  header.Column("student", "student id", "id", "login", "email"),
		question: header.Column("question"),
		points:   header.Column("points", "score", grade.Total),
		reason:   header.Column("reason", "comment"),
		width:    len(header.Cells),
	}
}

func isOverrideHeader(r spreadsheet.Row) bool {
	columns := overrideColumnsOf(r)
	// In the row "id,total,7,On paper" the same words are values.
	return columns.student >= 0 && columns.points >= 0 && !isOverrideRow(r)
}

func isOverrideRow(r spreadsheet.Row) bool {
	_, err := ParsePoints(r.At(withoutHeader.points))
	return err == nil
}

// ReadOverrides reads rows of student, question, points and reason, in that order or under a header.
// A row that cannot be read comes with its fault, so that all of them can be told at once.
func ReadOverrides(path, language string, warn func(string)) ([]OverrideRow, error) {
	fits := func(r spreadsheet.Row) bool { return isOverrideHeader(r) || isOverrideRow(r) }
	t, err := spreadsheet.Read(path, message.Alphabets(language), spreadsheet.Wanted{Header: fits}, warn)
	if err != nil {
		return nil, err
	}
	columns := withoutHeader
	rows := t.Rows
	if len(rows) > 0 && isOverrideHeader(rows[0]) {
		header := rows[0]
		columns = overrideColumnsOf(header)
		rows = rows[1:]
		if columns.question < 0 && columns.points != header.Column(grade.Total) {
			return nil, fmt.Errorf("%s:%d: there is no column question; add one, or head the points with %s "+
				"if they are for the whole assignment", path, header.Line, grade.Total)
		}
	}
	if len(rows) == 0 {
		return nil, fmt.Errorf("%s has no overrides; write rows of student, question, points, reason", path)
	}
	all := make([]OverrideRow, len(rows))
	for i, r := range rows {
		all[i] = columns.read(r)
	}
	return all, nil
}

func (c overrideColumns) read(r spreadsheet.Row) OverrideRow {
	row := OverrideRow{Line: r.Line, Student: r.At(c.student), Question: r.At(c.question), Reason: r.At(c.reason)}
	if c.question < 0 {
		row.Question = grade.Total
	}
	beyond := r.Cells[min(len(r.Cells), c.width):]
	hasExtraCells := slices.ContainsFunc(beyond, func(cell string) bool { return strings.TrimSpace(cell) != "" })
	_, reasonFault := ParsePoints(row.Reason)
	isReasonNumber := reasonFault == nil
	switch {
	case hasExtraCells:
		row.Fault = fmt.Errorf(`the row has more than %d cells; put quotes around a cell with a comma, as in "1,5"`,
			c.width)
	case row.Student == "":
		row.Fault = errors.New("the student is left out; give their id")
	case row.Question == "":
		row.Fault = fmt.Errorf("the question is left out; name it, or write %s for a whole paper hand-in", grade.Total)
	case r.At(c.points) == "":
		row.Fault = errors.New("the points are left out; write student, question, points, reason, or delete the row")
	case isReasonNumber:
		row.Fault = fmt.Errorf("the reason is the number %s; give it in words, and write points such as 1.5 "+
			"with a decimal point", row.Reason)
	default:
		row.Points, row.Fault = ParsePoints(r.At(c.points))
	}
	return row
}

// ParsePoints reads an override's points, with a decimal point or a decimal comma.
func ParsePoints(text string) (float64, error) {
	if strings.HasPrefix(text, "+") {
		return 0, errors.New("an override replaces the question's points and does not add to them; " +
			"give their new total, without a sign")
	}
	points, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	if err != nil {
		return 0, fmt.Errorf("%q is not a number of points; write one such as 1.5", text)
	}
	return points, nil
}
