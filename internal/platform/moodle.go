package platform

import (
	"cmp"
	"fmt"
	"html"
	"io"
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/kit/spreadsheet"
	"lookahead/internal/prose/message"
)

var (
	// participant matches a worksheet's first cell, such as "Participant 11", in any language.
	participant  = lazy.Regexp(`^(?:\pL[^\d]{3,}|[^[:ascii:]]{2,3})(\d+)$`)
	withDecimals = lazy.Regexp(`^\d+[.,]\d+$`)
)

// decimal reads a number whose last point or comma is its decimal mark.
func decimal(text string) (float64, error) {
	if i := strings.LastIndexAny(text, ".,"); i >= 0 {
		text = strings.NewReplacer(".", "", ",", "", " ", "").Replace(text[:i]) + "." + text[i+1:]
	}
	return strconv.ParseFloat(text, 64)
}

// worksheet is Moodle's offline grading worksheet. Its headers are in the teacher's language,
// so its columns are found by what they hold and by their order.
type worksheet struct {
	header                              spreadsheet.Row
	rows                                []spreadsheet.Row
	grade, maximum, submitted, comments int
}

var wantedWorksheet = spreadsheet.Wanted{
	Header: isRosterHeader,
	Rank: func(t *spreadsheet.Table) spreadsheet.Rank {
		if asWorksheet(t) == nil {
			return spreadsheet.Unsuitable
		}
		return spreadsheet.Suitable
	},
}

// asWorksheet returns nil if the table is no worksheet.
func asWorksheet(t *spreadsheet.Table) *worksheet {
	const fewestColumns = 5
	if len(t.Rows) < 2 || len(t.Rows[0].Cells) < fewestColumns {
		return nil
	}
	w := &worksheet{header: t.Rows[0], rows: t.Rows[1:], submitted: noColumn}
	if slices.ContainsFunc(w.rows, func(r spreadsheet.Row) bool { return !participant().MatchString(r.At(0)) }) {
		return nil
	}
	likelyMaximum, dates := w.columnsByContent()

	w.maximum = column(w.header, moodleMaximumGrade)
	if w.maximum == noColumn {
		if dates == nil {
			return nil
		}
		w.maximum = likelyMaximum
	}
	w.grade = column(w.header, moodleGrade)
	if w.grade == noColumn {
		w.grade = w.maximum - 1
	}
	// The first column says who the participant is, so a table with its grades there is something else.
	if w.grade < 1 {
		return nil
	}
	// A single date is that of the grade: the assignment takes no submissions.
	if len(dates) > 1 {
		w.submitted = dates[0]
	}
	w.comments = column(w.header, moodleFeedback)
	if w.comments == noColumn && dates != nil {
		if afterDates := dates[len(dates)-1] + 1; afterDates < len(w.header.Cells) {
			w.comments = afterDates
		}
	}
	return w
}

// columnsByContent finds the maximum grade, and the dates after it: "Last modified (submission)" and then
// "Last modified (grade)". The maximum is the last column before those with the same number in every row.
func (w *worksheet) columnsByContent() (maximum int, dates []int) {
	maximum = noColumn
	for c := range w.header.Cells {
		if dates == nil && w.mayBeMaximum(c) {
			maximum = c
		}
		if maximum != noColumn && strings.HasSuffix(w.header.At(c), ")") {
			dates = append(dates, c)
		}
	}
	return maximum, dates
}

// mayBeMaximum reports whether a column has one number throughout. The course sets how many decimals it has.
func (w *worksheet) mayBeMaximum(c int) bool {
	first := w.rows[0].At(c)
	differs := func(r spreadsheet.Row) bool { return r.At(c) != first }
	if first == "" || slices.ContainsFunc(w.rows, differs) {
		return false
	}
	// Any table may have a column of one whole number, so that has to stand where Moodle puts the maximum:
	// before "Grade can be changed" and "Last modified (...)".
	standsBeforeDates := strings.HasSuffix(w.header.At(c+2), ")") && !onlyDigits(w.rows[0].At(c+1))
	return withDecimals().MatchString(first) || onlyDigits(first) && standsBeforeDates
}

// identity is a row's cell under one of the headers that say who a student is. Those stand before the grade.
// The first column is left out, since in German it is called ID.
func (w *worksheet) identity(r spreadsheet.Row, headers message.WordList) string {
	c := column(spreadsheet.Row{Cells: w.header.Cells[1:w.grade]}, headers)
	if c == noColumn {
		return ""
	}
	return plainID(r.At(c + 1))
}

// email is known by its header, or else by its @.
func (w *worksheet) email(r spreadsheet.Row) string {
	if email := w.identity(r, emailHeader); email != "" {
		return email
	}
	for c := 1; c < w.grade; c++ {
		if strings.Contains(r.At(c), "@") {
			return r.At(c)
		}
	}
	return ""
}

// group is the student's group, which the worksheet has for an assignment that is handed in by groups.
func (w *worksheet) group(r spreadsheet.Row) string {
	group := cmp.Or(w.identity(r, sectionHeader), w.identity(r, groupHeader))
	if slices.Contains(message.Words(moodleNoGroup), group) {
		return ""
	}
	return group
}

func (w *worksheet) student(r spreadsheet.Row) assignment.Student {
	s := assignment.Student{
		Email:   w.email(r),
		Section: w.group(r),
		Links: assignment.Links{
			Login:  w.identity(r, loginHeader),
			Moodle: participant().FindStringSubmatch(r.At(0))[1],
		},
	}
	s.ID = cmp.Or(w.identity(r, idHeader), s.Links.Login, s.Email)
	// An anonymous worksheet has no identity columns, and no names.
	hasNames := s.ID != "" && r.At(1) != s.Email || column(w.header, moodleFullName) == 1
	if hasNames {
		s.Name = r.At(1)
	}
	s.ID = cmp.Or(s.ID, s.Links.Moodle)
	return s
}

func (w *worksheet) students() []listed {
	all := make([]listed, len(w.rows))
	for i, r := range w.rows {
		all[i] = listed{Student: w.student(r), line: r.Line}
	}
	return all
}

// WriteMoodle writes the worksheet at path with only its grade and comment cells changed.
// comment words a student's result; it is escaped, since Moodle stores it as HTML.
func WriteMoodle(
	out io.Writer, path string, a *assignment.Assignment, standings []grade.Standing,
	comment func(grade.Standing) string, warn func(string),
) error {
	t, err := spreadsheet.Read(path, message.Alphabets(a.Language), wantedWorksheet, warn)
	if err != nil {
		return err
	}
	w := asWorksheet(t)
	if w == nil {
		return fmt.Errorf("%s: this is not a Moodle grading worksheet with points; "+
			`use "Download grading worksheet" in the assignment, and give the file as it is`, path)
	}
	class := NewClass(a.ID, Students(standings))
	rows := [][]string{w.header.Cells}
	hasRow := map[int]bool{}
	for _, r := range w.rows {
		padding := make([]string, max(0, len(w.header.Cells)-len(r.Cells)))
		cells := slices.Concat(r.Cells, padding)
		rows = append(rows, cells)
		i := class.Linked(w.student(r))
		if i == Nobody {
			warn(fmt.Sprintf("%s:%d: %s is not on the roster, so the row is left as it is", path, r.Line, r.At(0)))
			continue
		}
		hasRow[i] = true
		final := standings[i].Final(a)
		if !final.Scored || standings[i].Extension.Excused || a.Max() == 0 {
			continue
		}
		maximum, err := decimal(r.At(w.maximum))
		if err != nil {
			return fmt.Errorf("%s:%d: the maximum grade %q is not a number; grade the assignment in points",
				path, r.Line, r.At(w.maximum))
		}
		// A point is a decimal mark in every language. A grade above the maximum would be skipped.
		cells[w.grade] = message.Number(min(maximum, final.Score*maximum/a.Max()))
		if w.comments != noColumn {
			cells[w.comments] = html.EscapeString(comment(standings[i]))
		}
	}
	for i, s := range standings {
		if !hasRow[i] && s.Final(a).Scored {
			warn(fmt.Sprintf("%s has a score but no row in %s; download the worksheet again", s.ID, path))
		}
	}
	if t.BOM {
		if _, err := io.WriteString(out, "\ufeff"); err != nil {
			return err
		}
	}
	return spreadsheet.WriteCSV(out, t.Separator, rows)
}

// Students lists whom the standings are of.
func Students(standings []grade.Standing) []assignment.Student {
	students := make([]assignment.Student, len(standings))
	for i, s := range standings {
		students[i] = s.Student
	}
	return students
}
