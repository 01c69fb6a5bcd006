package platform

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/kit/spreadsheet"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/prose/message"
)

// The names that Canvas's gradebook format fixes.
const (
	canvasStudent   = "Student"
	canvasLastName  = "LastName"
	canvasFirstName = "FirstName"
	canvasID        = "ID"
	canvasSISUser   = "SIS User ID"
	canvasSISLogin  = "SIS Login ID"
	canvasSection   = "Section"

	canvasPointsRow   = "Points Possible"
	canvasTestStudent = "Student, Test"
	canvasExcused     = "EX"
)

// numberedTitle matches an assignment's header, such as "Homework 1 (4711)".
var numberedTitle = lazy.Regexp(`^(.*) \(\d+\)$`)

// testLogin matches the login of Canvas's test student, whose name is in the course's language.
var testLogin = lazy.Regexp(`^[0-9a-f]{40}$`)

func isGradebook(header spreadsheet.Row) bool {
	id := header.Column(canvasID)
	return id > 0 && header.Column(canvasSection) > id && header.Column(canvasStudent, canvasLastName) == 0
}

// isRearrangedGradebook knows by its row of points a gradebook whose header is no longer Canvas's.
func isRearrangedGradebook(header spreadsheet.Row, rows []spreadsheet.Row) bool {
	isPointsRow := func(r spreadsheet.Row) bool {
		return r.At(header.Column(canvasID)) == "" && r.Column(canvasPointsRow) != noColumn
	}
	return slices.ContainsFunc(rows, isPointsRow)
}

// canvasStudents leaves out the posting and points rows, which have no ID, and Canvas's test student.
func canvasStudents(header spreadsheet.Row, rows []spreadsheet.Row) []listed {
	id := header.Column(canvasID)
	sisUser := header.Column(canvasSISUser)
	login := header.Column(canvasSISLogin)
	firstName := header.Column(canvasFirstName)
	section := header.Column(canvasSection)

	var all []listed
	for _, r := range rows {
		s := assignment.Student{
			ID:      plainID(cmp.Or(r.At(sisUser), r.At(login), r.At(id))),
			Name:    r.At(0),
			Section: r.At(section),
			Links:   assignment.Links{Login: plainID(r.At(login)), Canvas: plainID(r.At(id))},
		}
		if firstName != noColumn {
			s.Name += ", " + r.At(firstName)
		}
		looksLikeTestStudent := s.Name == canvasTestStudent || testLogin().MatchString(r.At(login))
		isTestStudent := looksLikeTestStudent && r.At(sisUser) == ""
		if r.At(id) == "" || isTestStudent {
			continue
		}
		// An import has to repeat these columns.
		s.Links.Identity = []string{canvasStudent, s.Name}
		for c := id; c <= section; c++ {
			cell := r.At(c)
			if c != section {
				cell = plainID(cell)
			}
			s.Links.Identity = append(s.Links.Identity, header.At(c), cell)
		}
		all = append(all, listed{Student: s, line: r.Line})
	}
	return all
}

// CanvasColumn finds the assignment's column in a gradebook, and its points. Canvas matches a header by the
// number at its end, so importing under that header fills the assignment that exists.
func CanvasColumn(
	path string, a *assignment.Assignment, warn func(string),
) (title string, points float64, students []assignment.Student, err error) {
	t, err := spreadsheet.Read(path, message.Alphabets(a.Language), spreadsheet.Wanted{Header: isGradebook}, warn)
	if err != nil {
		return "", 0, nil, err
	}
	at := slices.IndexFunc(t.Rows, isGradebook)
	if at < 0 {
		err = fmt.Errorf("%s: this is not a Canvas gradebook; export it from Grades, and give it as it is", path)
		return "", 0, nil, err
	}
	header := t.Rows[at]
	rows := t.Rows[at+1:]
	for _, s := range canvasStudents(header, rows) {
		students = append(students, s.Student)
	}
	for c := range header.Cells {
		if namesAssignment(header.At(c), a) {
			return header.At(c), pointsPossible(rows, c), students, nil
		}
	}
	warn(fmt.Sprintf("%s has no column for %q, so Canvas will offer to create that assignment", path, a.Title))
	return "", 0, students, nil
}

// namesAssignment reports whether a header is the assignment's title or id, and then Canvas's number for it.
func namesAssignment(header string, a *assignment.Assignment) bool {
	m := numberedTitle().FindStringSubmatch(header)
	if m == nil {
		return false
	}
	title := spreadsheet.Row{Cells: []string{m[1]}}
	return title.Column(a.Title, a.ID) != noColumn
}

// pointsPossible is what a column is worth, or 0 if the gradebook does not say.
func pointsPossible(rows []spreadsheet.Row, c int) (points float64) {
	for _, r := range rows {
		if r.At(0) == canvasPointsRow {
			points, _ = decimal(r.At(c))
		}
	}
	return points
}

// WriteCanvas writes a gradebook import. A student without a score has no row, since a blank would clear a grade.
func WriteCanvas(
	w io.Writer, a *assignment.Assignment, title string, points float64, standings []grade.Standing,
) error {
	if a.Max() == 0 {
		return errors.New("the assignment is worth no points, so there is nothing to upload")
	}
	points = cmp.Or(points, a.Max())
	headers := identityHeaders(standings)
	pointsRow := make([]string, len(headers))
	pointsRow[0] = "    " + canvasPointsRow // indented as Canvas writes it
	rows := [][]string{
		append(slices.Clone(headers), textfile.Inert(cmp.Or(title, a.Title))),
		append(pointsRow, message.Number(points)),
	}
	for _, s := range standings {
		final := s.Final(a)
		score := message.Number(final.Score * points / a.Max())
		if s.Extension.Excused {
			score = canvasExcused
		} else if !final.Scored {
			continue
		}
		var row []string
		for _, header := range headers {
			row = append(row, textfile.Inert(identityCell(s.Student, header)))
		}
		rows = append(rows, append(row, score))
	}
	return spreadsheet.WriteCSV(w, ',', rows)
}

// identityHeaders are the columns that say who a student is: the gradebook's own, if the roster came from one.
func identityHeaders(standings []grade.Standing) []string {
	for _, s := range standings {
		if s.Links.Identity == nil {
			continue
		}
		var headers []string
		for pair := range slices.Chunk(s.Links.Identity, 2) {
			headers = append(headers, pair[0])
		}
		return headers
	}
	return []string{canvasStudent, canvasID, canvasSISUser, canvasSISLogin, canvasSection}
}

// identityCell is what the gradebook had for a student under a header, or else the nearest that the roster has.
func identityCell(s assignment.Student, header string) string {
	identity := s.Links.Identity // headers and cells in turn
	if identity == nil {
		identity = []string{
			canvasStudent, cmp.Or(s.Name, s.ID),
			canvasSISUser, s.ID,
			canvasSISLogin, cmp.Or(s.Links.Login, s.Email),
		}
	}
	for i := 0; i+1 < len(identity); i += 2 {
		if identity[i] == header {
			return identity[i+1]
		}
	}
	return ""
}
