package scenarios

import (
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/xuri/excelize/v2"
)

const gradebookAssignment = `
id: hw
exercises:
  - id: e
    grammar: "S -> a S | b"
    ask: [{kind: first, points: 2}, {kind: text, name: why, points: 3, prompt: "Why?", answer: Because.}]
`

// newGradebookDesk has a student with a bonus, one with prose to mark, one on paper, one excused and one missing.
func newGradebookDesk(t *testing.T) desk {
	d := newDesk(t)
	d.write("hw.yaml", gradebookAssignment)
	d.write("roster.csv", "id,name\n001,Sample <b>One\n002,Sample Two\n"+
		"003,Sample Three\n004,Sample Four\n005,Sample Five\n")
	d.run("exgen", "build", "hw.yaml", "--roster", "roster.csv", "--out", "hw", "--formats", "none")
	d.write("002.yaml", strings.Replace(d.read("hw/keys/002/answers.yaml"), "Because", "Since", 1))
	d.run("grader", "grade", "hw", "hw/keys/001", "002.yaml")
	d.run("grader", "extend", "hw", "004", "--excuse")

	// A spreadsheet holds the ids and the question's number as numbers.
	book := excelize.NewFile()
	d.check(book.SetSheetRow("Sheet1", "A1", &[]float64{1, 1.1, 2.5}))
	d.check(book.SetSheetRow("Sheet1", "A2", &[]string{"003", "total", "4", "On paper"}))
	d.check(book.SaveAs(d.path("marks.xlsx")))
	d.run("grader", "override", "hw", "--from", "marks.xlsx", "--allow-bonus", "1", "--reason", "Elegant")
	return d
}

func TestGradebookDownloadsAreTheCommandsAndOnlyForStaff(t *testing.T) {
	t.Parallel()
	d := newGradebookDesk(t)
	staff := d.staffToken("Sample Tutor")
	student := d.tokens()["001"]
	s := d.serve()
	for _, format := range []string{"csv", "json"} {
		got := s.require(http.StatusOK, "GET", "/staff/gradebook."+format, staff, "")
		if want := d.run("grader", "gradebook", "--format", format); got != want {
			t.Errorf("the download is\n%s\nand the command gives\n%s", got, want)
		}
	}
	workbook := s.require(http.StatusOK, "GET", "/staff/gradebook.xlsx", staff, "")
	book, err := excelize.OpenReader(strings.NewReader(workbook))
	d.check(err)
	columns, err := book.GetCols("Gradebook")
	d.check(err)
	if want := []string{"hw", "5.5", "to mark (2 so far)", "4", "excused", "missing"}; !slices.Equal(columns[4], want) {
		t.Errorf("the workbook has %q, want %q", columns[4], want)
	}
	if id := columns[0][1]; id != "001" {
		t.Errorf("the first id is %q", id)
	}
	for _, ending := range []string{"", ".csv", ".json", ".xlsx"} {
		s.require(http.StatusForbidden, "GET", "/staff/gradebook"+ending, student, "")
		s.require(http.StatusUnauthorized, "GET", "/staff/gradebook"+ending, "", "")
	}
}

func TestGradebookPage(t *testing.T) {
	t.Parallel()
	d := newGradebookDesk(t)
	d.run("exgen", "build", "ll1", "--students", "1", "--out", "ll1", "--formats", "none")
	staff := d.staffToken("Sample Tutor")
	s := d.serve()
	b := openBrowser(d)
	b.do(chromedp.Navigate(s.linkOf(staff)), chromedp.Navigate(s.base+"/staff/gradebook"))
	want := []string{"5.5", "to mark (2 so far)", "4", "excused", "missing", "not enrolled"}
	if got := b.texts("tbody td:nth-child(3)"); !slices.Equal(got, want) {
		t.Errorf("the page has %q, want %q", got, want)
	}
	if name := b.texts("tbody td")[0]; name != "Sample <b>One" {
		t.Errorf("the first name is %q", name)
	}
	b.inspect("gradebook")
}
