package scenarios

import (
	"encoding/csv"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

const (
	markup  = "<script>alert(1)</script>"
	formula = "=SUM(1+1)"
	escape  = "\x1b[2J\u009b\u202e"
)

var awkwardIDs = []string{"../x", "../../y", "/z", `a\b`, "..", "ann", "Ann", "ANN", "con", "-1+1", "@a", "a: b", "#7", "null", "<b>"}

// newAwkwardClass has graded a sheet for each of awkwardIDs, with odd text in the names, the answers and a file's name.
func newAwkwardClass(t *testing.T) (d desk, printed string) {
	d = newDesk(t)
	roster := "id,name,email\n"
	for i, id := range awkwardIDs {
		roster += id + "," + []string{markup, formula, escape}[i%3] + "," + formula + "\n"
	}
	d.write("roster.csv", roster)
	d.write("hw.yaml", easyHomework)
	say := func(words ...string) {
		p := d.finish(d.command(words...), 0)
		printed += p.stdout.String() + p.stderr.String()
	}
	say("exgen", "build", "hw.yaml", "--roster", "roster.csv", "--out", "deep/down/out", "--json")
	for name, key := range d.files("deep/down/out/keys") {
		if path.Base(name) == "answers.yaml" {
			d.write("in/"+name, strings.Replace(key, "follow:\n", "follow:\n      "+markup+": "+escape+"\n", 1))
		}
	}
	d.write("in/stray\u202e.yaml", "student: "+escape+"\nanswers:\n")
	say("grader", "grade", "hw", "in")
	say("grader", "grade", "hw", "in", "--json")
	say("grader", "show", "hw")
	say("grader", "show", "hw", "/z")
	say("grader", "export", "hw", "--format", "json")
	say("grader", "export", "hw", "--format", "csv")
	say("grader", "report", "hw", "--out", "deep/down/reports", "--formats", "html,txt")
	return d, printed + d.finish(d.command("grader", "check", "in/ann/answers.yaml"), 1).stdout.String()
}

func TestTextStaysText(t *testing.T) {
	t.Parallel()
	d, printed := newAwkwardClass(t)
	const steering = "\x1b\u009b\u202e"
	if strings.ContainsAny(printed, steering) {
		t.Errorf("an escape reached the terminal: %q", printed)
	}

	distinct, shown := map[string]bool{}, false
	for name, text := range d.files("deep") {
		distinct[strings.ToLower(name)] = true
		if name != "down/out/class.html" && !strings.HasPrefix(name, "down/out/students/") && !strings.HasPrefix(name, "down/out/keys/") && !strings.HasPrefix(name, "down/reports/") {
			t.Errorf("%s is outside the folders for output", name)
		}
		if path.Ext(name) == ".html" && strings.Contains(text, markup) || path.Ext(name) == ".txt" && strings.ContainsAny(text, steering) {
			t.Errorf("%s has a person's text as markup or as an escape", name)
		}
		shown = shown || strings.Contains(text, "&lt;script&gt;alert(1)")
	}
	const filesEach = 6 // sheet, handout, key, solution and two reports; and one class page for all
	if len(distinct) != filesEach*len(awkwardIDs)+1 || !shown {
		t.Errorf("%d files differ by more than case, want %d; markup is shown as text: %v", len(distinct), filesEach*len(awkwardIDs)+1, shown)
	}

	rows, err := csv.NewReader(strings.NewReader(d.run("grader", "export", "hw", "--format", "csv"))).ReadAll()
	d.check(err)
	for i, id := range awkwardIDs {
		row := rows[i+1]
		if strings.TrimPrefix(row[0], "'") != id || row[3] != "graded" || slices.ContainsFunc(row, func(cell string) bool { return strings.IndexAny(cell, "=+-@") == 0 }) {
			t.Errorf("the row of %s is %q", id, row)
		}
	}

	d.run("grader", "export", "hw", "--format", "xlsx", "--out", "grades.xlsx")
	book, err := excelize.OpenFile(d.path("grades.xlsx"))
	d.check(err)
	defer book.Close()
	value, _ := book.GetCellValue("Grades", "B3")
	if computed, _ := book.GetCellFormula("Grades", "B3"); computed != "" || value != formula {
		t.Errorf("the workbook has the name as the text %q and the formula %q", value, computed)
	}
}
