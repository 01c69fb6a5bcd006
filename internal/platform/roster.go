// Package platform reads what learning platforms give out and writes what they take back: rosters,
// bulk downloads, submission times, grade imports and feedback. The formats come from the platforms'
// source and documentation.
package platform

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/kit/nearest"
	"lookahead/internal/kit/spreadsheet"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/prose/message"
)

func isRosterHeader(r spreadsheet.Row) bool {
	return hasColumn(r, idHeader, moodleIdentifier, studentHeader, loginHeader, emailHeader)
}

var wantedRoster = spreadsheet.Wanted{Header: isRosterHeader, Rank: rankAsRoster}

// rankAsRoster puts a list of ids before one that has only logins or emails, and before a table of times.
func rankAsRoster(t *spreadsheet.Table) spreadsheet.Rank {
	if asWorksheet(t) != nil {
		return spreadsheet.Suitable
	}
	at := rosterHeaderAt(t)
	if at < 0 || at == len(t.Rows)-1 {
		return spreadsheet.Unsuitable
	}
	header := t.Rows[at]
	onlyTimes := isTimesHeader(header) && !hasColumn(header, nameHeader, lastNameHeader)
	if onlyTimes || !hasColumn(header, idHeader) {
		return spreadsheet.Passable
	}
	return spreadsheet.Suitable
}

// rosterHeaderAt finds the header among the rows, or gives -1.
func rosterHeaderAt(t *spreadsheet.Table) int {
	if at := slices.IndexFunc(t.Rows, func(r spreadsheet.Row) bool { return hasColumn(r, idHeader) }); at >= 0 {
		return at
	}
	return slices.IndexFunc(t.Rows, isRosterHeader)
}

// listed is a student and the line that they are on.
type listed struct {
	assignment.Student
	line int
}

// ReadRoster reads a table with an id column, a Canvas gradebook, or a Moodle grading worksheet.
func ReadRoster(path, language string, warn func(string)) ([]assignment.Student, error) {
	t, err := spreadsheet.Read(path, message.Alphabets(language), wantedRoster, warn)
	if err != nil {
		return nil, err
	}
	all, err := listedIn(t, warn)
	if err != nil {
		return nil, err
	}
	if len(all) == 0 {
		return nil, fmt.Errorf("%s: the roster has no students; put one on each row under the header", path)
	}
	return checked(path, all)
}

func listedIn(t *spreadsheet.Table, warn func(string)) ([]listed, error) {
	if w := asWorksheet(t); w != nil {
		return w.students(), nil
	}
	at := rosterHeaderAt(t)
	if at < 0 {
		return nil, missingHeader(t)
	}
	header := t.Rows[at]
	rows := t.Rows[at+1:]
	if isGradebook(header) {
		return canvasStudents(header, rows), nil
	}
	if isRearrangedGradebook(header, rows) {
		return nil, fmt.Errorf("%s:%d: this is a Canvas gradebook whose columns were moved or removed; "+
			"export it from Grades again, and give it as it is", t.File, header.Line)
	}
	return plainStudents(t, header, rows, warn)
}

func missingHeader(t *spreadsheet.Table) error {
	hint := ""
	line := 1
	if len(t.Rows) > 0 {
		hint = fmt.Sprintf(" (the nearest is %q)", textfile.Shortened(nearest.Of("id", t.Rows[0].Cells), 40))
		line = t.Rows[0].Line
	}
	return fmt.Errorf("%s:%d: the roster has no column called id%s; "+
		"put a header such as id,name,email above the students", t.File, line, hint)
}

// idColumn finds the column of ids. Failing one, the logins or the emails serve.
func idColumn(file string, header spreadsheet.Row, warn func(string)) (int, error) {
	id := column(header, idHeader, loginHeader, emailHeader, studentHeader)
	if id == noColumn {
		return noColumn, fmt.Errorf("%s:%d: the roster has no column called id; add one", file, header.Line)
	}
	title := header.At(id)
	if !hasColumn(header, idHeader) {
		warn(fmt.Sprintf("%s:%d: there is no id column, so the ids are taken from %q", file, header.Line, title))
	}
	later := spreadsheet.Row{Cells: header.Cells[id+1:]}
	if later.Column(title) != noColumn {
		return noColumn, fmt.Errorf("%s:%d: two columns are called %s; rename one", file, header.Line, title)
	}
	return id, nil
}

// plainStudents reads a table that comes from no platform in particular.
func plainStudents(
	t *spreadsheet.Table, header spreadsheet.Row, rows []spreadsheet.Row, warn func(string),
) ([]listed, error) {
	id, err := idColumn(t.File, header, warn)
	if err != nil {
		return nil, err
	}
	name := column(header, nameHeader)
	firstName := column(header, firstNameHeader)
	lastName := column(header, lastNameHeader)
	email := column(header, emailHeader)
	login := column(header, loginHeader)
	section := column(header, sectionHeader, groupHeader)

	ids := idFormOf(rows, id)
	sections := idFormOf(rows, section)
	// Elsewhere a # may belong to the id, as in #1.
	hashIsBrightspaces := id == login || header.Column(brightspaceLastColumn) != noColumn
	var all []listed
	for _, r := range rows {
		if strings.EqualFold(r.At(id), header.At(id)) {
			continue // the header again, where two lists were joined
		}
		pastHeader := r.Cells[min(len(r.Cells), len(header.Cells)):]
		if strings.Join(pastHeader, "") != "" {
			return nil, fmt.Errorf("%s:%d: the row has more cells than the header; "+
				"put quotes around a name that holds %q", t.File, r.Line, t.Separator)
		}
		student := assignment.Student{
			ID:      ids.of(r.At(id)),
			Name:    cmp.Or(r.At(name), strings.TrimSpace(r.At(firstName)+" "+r.At(lastName))),
			Email:   r.At(email),
			Section: sections.of(r.At(section)),
			Links:   assignment.Links{Login: plainID(withoutHash(r.At(login)))},
		}
		if hashIsBrightspaces {
			student.ID = withoutHash(student.ID)
		}
		all = append(all, listed{Student: student, line: r.Line})
	}
	return all, nil
}

const longestID = 200

// checked refuses ids that cannot serve, and tidies the names.
func checked(path string, all []listed) ([]assignment.Student, error) {
	students := make([]assignment.Student, len(all))
	lineOf := map[string]int{}
	for i, s := range all {
		if err := checkID(s, lineOf[s.ID]); err != nil {
			return nil, fmt.Errorf("%s:%d: %w", path, s.line, err)
		}
		lineOf[s.ID] = s.line
		s.Name = strings.Join(strings.Fields(s.Name), " ")
		s.Section = strings.Join(strings.Fields(s.Section), " ")
		students[i] = s.Student
	}
	return students, nil
}

// checkID says what is wrong with a student's id. earlierLine is where it was seen before, or 0.
func checkID(s listed, earlierLine int) error {
	switch {
	case s.ID == "":
		return errors.New("the row has no id; fill it in, or delete the row")
	case len(s.ID) > longestID || textfile.OneLine(s.ID) != s.ID:
		shown := textfile.Shortened(s.ID, 40)
		return fmt.Errorf("the id %q is too long or holds a control character; correct it", shown)
	case roundedID().MatchString(s.ID):
		return fmt.Errorf("a spreadsheet has rounded the id to %s; format the column as text and save it again", s.ID)
	case formulaError().MatchString(s.ID):
		return fmt.Errorf("the id is the spreadsheet's error %s; correct its formula, or delete the row", s.ID)
	case earlierLine > 0:
		return fmt.Errorf("the id %s is on rows %d and %d; give each student one row and an id of their own",
			s.ID, earlierLine, s.line)
	}
	return nil
}
