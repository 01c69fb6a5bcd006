package scenarios

import (
	"encoding/csv"
	"encoding/json"
	"maps"
	"net/http"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"lookahead/internal/cli"
)

// Each folder testdata/release-N was written by that release, for made-up students: an assignment that asks every kind, its
// database after grading, an override and an extension, the sheets, and what the commands printed.
func eachRelease(t *testing.T, test func(desk)) {
	t.Parallel()
	releases, _ := filepath.Glob("testdata/release-*") // the pattern is well formed
	if len(releases) == 0 {
		t.Fatal("there is no release's folder")
	}
	for _, release := range releases {
		t.Run(filepath.Base(release), func(t *testing.T) {
			d := newDesk(t)
			d.check(os.CopyFS(d.dir, os.DirFS(release)))
			test(d)
		})
	}
}

// holds reports whether now has all that was there then. A later release may add fields and reword messages.
func holds(now, then json.RawMessage) bool {
	var nowFields, thenFields map[string]json.RawMessage
	var nowItems, thenItems []json.RawMessage
	switch then[0] {
	case '{':
		return json.Unmarshal(now, &nowFields) == nil && json.Unmarshal(then, &thenFields) == nil &&
			!slices.ContainsFunc(slices.Collect(maps.Keys(thenFields)), func(name string) bool {
				return nowFields[name] == nil || name != "message" && name != "notes" && !holds(nowFields[name], thenFields[name])
			})
	case '[':
		return json.Unmarshal(now, &nowItems) == nil && json.Unmarshal(then, &thenItems) == nil && slices.EqualFunc(nowItems, thenItems, holds)
	}
	return string(now) == string(then)
}

// correction is a question of the frozen sheets whose marking has been corrected since.
type correction struct {
	student, exercise, question string
	score                       float64
}

// corrections are all that a regrade may move, by the release's folder.
var corrections = map[string][]correction{
	"release-1": {
		// A row that was left out of a backtracking run was charged a second time, at the retreat.
		{student: "s002", exercise: "own", question: "backtrack", score: 0.833333333},
	},
}

// corrections gives those of the release that eachRelease has put on the desk.
func (d desk) corrections() []correction { return corrections[path.Base(d.Name())] }

// withoutCorrected takes the corrected questions, and the totals that they change, out of a student's line.
func (d desk) withoutCorrected(line json.RawMessage, isNow bool) json.RawMessage {
	var fields map[string]json.RawMessage
	var questions []json.RawMessage
	d.check(json.Unmarshal(line, &fields))
	for _, c := range d.corrections() {
		if string(fields["student"]) != strconv.Quote(c.student) {
			continue
		}
		d.check(json.Unmarshal(fields["questions"], &questions))
		questions = slices.DeleteFunc(questions, func(text json.RawMessage) bool {
			var q struct {
				Exercise, Name string
				Score          float64
			}
			d.check(json.Unmarshal(text, &q))
			isCorrected := q.Exercise == c.exercise && q.Name == c.question
			if isCorrected && isNow && q.Score != c.score {
				d.Errorf("%v scores %v", c, q.Score)
			}
			return isCorrected
		})
		fields["questions"], _ = json.Marshal(questions) // they were just read
		delete(fields, "score")
		delete(fields, "earned")
	}
	line, err := json.Marshal(fields)
	d.check(err)
	return line
}

func (d desk) isCorrectedColumn(name string) bool {
	return slices.ContainsFunc(d.corrections(), func(c correction) bool {
		return name == "score" || name == "earned" || name == c.exercise+"."+c.question
	})
}

// requireAsThen compares what a command prints with what it printed, but for the corrections if it has marked anew.
func (d desk) requireAsThen(file string, isRegraded bool, words ...string) {
	d.Helper()
	now := jsonLines[json.RawMessage](d, d.run(words...))
	then := jsonLines[json.RawMessage](d, d.read(file))
	if len(now) != len(then) {
		d.Fatalf("%q prints %d lines, and %s has %d", words, len(now), file, len(then))
	}
	for i := range then {
		if isRegraded {
			now[i] = d.withoutCorrected(now[i], true)
			then[i] = d.withoutCorrected(then[i], false)
		}
		if !holds(now[i], then[i]) {
			d.Errorf("%q prints\n%s\nand %s has\n%s", words, now[i], file, then[i])
		}
	}
}

func (d desk) columns(text string) map[string][]string {
	rows, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	d.check(err)
	columns := map[string][]string{}
	for _, row := range rows[1:] {
		for i, cell := range row {
			columns[rows[0][i]] = append(columns[rows[0][i]], cell)
		}
	}
	return columns
}

func TestReleasedDatabaseExportsWholeAndRegradesAsListed(t *testing.T) {
	eachRelease(t, func(d desk) {
		for _, step := range []struct {
			regrade []string
			says    string
		}{
			{},
			{regrade: []string{"grader", "regrade", "frozen"}, says: cli.Count(len(d.corrections()), "score") + " moved"},
			{regrade: []string{"grader", "regrade", "frozen", "--assignment", "frozen.yaml"}, says: "0 scores moved"},
		} {
			isRegraded := step.regrade != nil
			if isRegraded && !strings.Contains(d.run(step.regrade...), step.says) {
				d.Errorf("%q does not say %q", step.regrade, step.says)
			}
			d.requireAsThen("export.jsonl", isRegraded, "grader", "export", "frozen", "--format", "json")
			now := d.columns(d.run("grader", "export", "frozen", "--format", "csv"))
			for name, cells := range d.columns(d.read("export.csv")) {
				mayDiffer := isRegraded && d.isCorrectedColumn(name)
				if !mayDiffer && !slices.Equal(now[name], cells) {
					d.Errorf("the column %s is %q, and was %q", name, now[name], cells)
				}
			}
			d.requireAsThen("grade.jsonl", isRegraded, "grader", "grade", "frozen", "sheets", "--times", "times.csv", "--json")
			d.run("grader", "report", "frozen", "--out", "reports", "--formats", "txt")
			if report := d.read("reports/s002.txt"); !strings.Contains(report, "Right on paper") || strings.Contains(report, "⁇") {
				d.Errorf("the report lacks the override or a wording:\n%s", report)
			}
		}
	})
}

func TestReleasedVariantsAndSheetsStillServe(t *testing.T) {
	eachRelease(t, func(d desk) {
		d.requireAsThen("build.jsonl", false, "exgen", "build", "frozen.yaml", "--roster", "roster.csv", "--out", "out", "--formats", "none", "--json")
		d.run("grader", "check", "sheets/s001.yaml")
		d.run("grader", "stats", "frozen")
		d.requireFull("frozen", "out/keys/s003/answers.yaml", "s003")
		if log := d.run("grader", "show", "frozen", "s002"); !strings.Contains(log, "override of") {
			d.Errorf("the log is lost:\n%s", log)
		}
	})
}

// The second release also stored links, receipts, a draft, a comment, a retyping and a request.
func TestWhatTheServerOfRelease2StoredStillServes(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	d.check(os.CopyFS(d.dir, os.DirFS("testdata/release-2")))
	d.requireAsThen("gradebook.jsonl", false, "grader", "gradebook", "--format", "json")
	d.requireAsThen("links.jsonl", false, "grader", "links", "--json")
	s, tokens := d.serve(), d.tokens()
	tokens["staff"] = d.staffToken("Sample Assistant")
	for _, page := range []struct{ who, path, says string }{
		{who: "s005", path: "/assignments/frozen/draft", says: "lr-states"},
		{who: "s005", path: "/assignments/frozen/receipts/1/sheet", says: "lr-states"},
		{who: "s002", path: "/assignments/frozen/report", says: "Say what the table shows."},
		{who: "s002", path: "/assignments/frozen/report", says: "the first two of them"},
		{who: "s002", path: "/assignments/frozen/report", says: "Please look again."},
		{who: "staff", path: "/staff/log", says: "Sample Assistant"},
	} {
		if text := s.require(http.StatusOK, "GET", page.path, tokens[page.who], ""); !strings.Contains(text, page.says) {
			t.Errorf("%s does not say %q to %s", page.path, page.says, page.who)
		}
	}
}
