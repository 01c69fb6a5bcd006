package scenarios

import (
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"
)

// This file hands in through the routes for programs.

const submissions = "/api/assignments/hw/submissions"

type receipt struct {
	Receipt                 int
	Submitted, Status, Code string
	Attempt                 int
	AttemptsLeft            *int `json:"attempts_left"`
	LateDays                int  `json:"late_days"`
	Score                   *float64
	Report                  string
}

func (s *served) handIn(token, sheet string) (r receipt) {
	s.Helper()
	s.check(json.Unmarshal([]byte(s.require(http.StatusCreated, "POST", submissions, token, sheet)), &r))
	return r
}

func (d desk) keyOf(student string) string { return d.read("out/keys/" + student + "/answers.yaml") }

func TestTheWeekThroughTheRoutesForPrograms(t *testing.T) {
	t.Parallel()
	d := newClass(t, 3)
	s, tokens, staff := d.serve(), d.tokens(), d.staffToken("Sample Assistant")
	const sheet, report = "/api/assignments/hw/sheet", "/api/assignments/hw/report"
	s.require(http.StatusNotFound, "GET", sheet, tokens["s001"], "")
	s.require(http.StatusNotFound, "POST", submissions, tokens["s001"], d.keyOf("s001"))

	d.run("grader", "open", "hw")
	blank := s.require(http.StatusOK, "GET", sheet, tokens["s001"], "")
	if blank != d.read("out/students/s001/answers.yaml") {
		t.Errorf("the sheet differs from the one that was built:\n%s", blank)
	}
	before := time.Now().Truncate(time.Second)
	first := s.handIn(tokens["s001"], d.keyOf("s001"))
	at, err := time.Parse(time.RFC3339, first.Submitted)
	if err != nil || at.Before(before) || at.After(time.Now()) || first.Score != nil || first.Report != "" {
		t.Errorf("the receipt is %+v", first)
	}
	s.require(http.StatusForbidden, "GET", report, tokens["s001"], "")
	s.require(http.StatusRequestEntityTooLarge, "POST", submissions, tokens["s002"], strings.Repeat("a", 1<<20+1))

	// A classmate's sheet without its name is known by its fingerprint, but whose it is stays unsaid.
	nameless := strings.Replace(d.keyOf("s001"), "student:", "## student:", 1)
	if text := s.require(
		http.StatusCreated,
		"POST",
		submissions,
		tokens["s002"],
		nameless,
	); strings.Contains(
		text,
		"s001",
	) ||
		!strings.Contains(text, "unmatched") {
		t.Errorf("the receipt is %s", text)
	}

	d.run("grader", "release", "hw")
	if page := s.require(http.StatusOK, "GET", report, tokens["s001"], ""); !strings.Contains(page, "Score: 2 of 2") {
		t.Errorf("the report is\n%s", page)
	}
	s.require(http.StatusForbidden, "POST", submissions, tokens["s001"], blank)
	s.handIn(tokens["s002"], d.keyOf("s002")) // they have seen no answers
	d.run("grader", "close", "hw")
	s.require(http.StatusForbidden, "POST", submissions, tokens["s003"], d.keyOf("s003"))

	grades := s.require(http.StatusOK, "GET", "/api/assignments/hw/grades", staff, "")
	if want := d.run("grader", "export", "hw", "--format", "json"); grades != want {
		t.Errorf("the grades are\n%s\nbut the command gives\n%s", grades, want)
	}
	d.run("grader", "links", "--student", "s001", "--revoke")
	s.require(http.StatusUnauthorized, "GET", report, tokens["s001"], "")
	if renewed := d.tokens(); renewed["s001"] == tokens["s001"] || renewed["s002"] != tokens["s002"] {
		t.Error("revoking must change that one link and no other")
	}
}

func TestAttemptsAreCountedAndNeverPassed(t *testing.T) {
	t.Parallel()
	d := newClass(t, 2)
	d.run("grader", "open", "hw", "--show", "hints", "--attempts", "3")
	s, tokens := d.serve(), d.tokens()
	d.run("grader", "override", "hw", "s001", "own.first", "0.5", "--reason", "It is a secret")
	key, blank := d.keyOf("s001"), d.read("out/students/s001/answers.yaml")
	for _, step := range []struct {
		what, sheet string
		left        int
		score       float64
	}{
		{what: "the key", sheet: key, left: 2, score: 2},
		{what: "a second click", sheet: key, left: 2, score: 2},
		{what: "a blank sheet", sheet: blank, left: 1},
		{what: "a scan", sheet: "%PDF-1.7", left: 1, score: -1},
		{what: "the key again", sheet: key, left: 0, score: 2},
	} {
		r := s.handIn(tokens["s001"], step.sheet)
		isScored := r.Score != nil && *r.Score == step.score || r.Score == nil && step.score < 0
		if *r.AttemptsLeft != step.left || !isScored || strings.Contains(r.Report, "It is") {
			t.Errorf("after %s the receipt is %+v", step.what, r)
		}
	}
	s.require(http.StatusForbidden, "POST", submissions, tokens["s001"], blank)

	statuses := make([]int, 12)
	var sending sync.WaitGroup
	for i := range statuses {
		sending.Go(func() {
			statuses[i], _, _ = s.try("POST", submissions, tokens["s002"], fmt.Sprintf("%s## %d\n", d.keyOf("s002"), i))
		})
	}
	sending.Wait()
	if slices.Sort(statuses); slices.Index(statuses, http.StatusForbidden) != 3 || statuses[0] != http.StatusCreated {
		t.Errorf("sheets that are sent at once get %v", statuses)
	}
}

func TestALateHandInIsTimedByTheServer(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	due := time.Now().UTC().Add(-30 * time.Hour).Format("2006-01-02 15:04")
	d.write("hw.yaml", easyHomework+"due: "+due+"\ntimezone: UTC\nlate: {percent_per_day: 10}\n")
	d.run(buildFor(1)...)
	d.run("grader", "open", "hw", "--show", "marks")
	if r := d.serve().handIn(d.tokens()["s001"], d.keyOf("s001")); r.LateDays != 2 || *r.Score != 1.6 {
		t.Errorf("the receipt is %+v", r)
	}
}

// storedMarks has every mark of a database, with its findings.
func (d desk) storedMarks(name string) string {
	var marks string
	d.check(d.database(name).QueryRowContext(d.Context(), `
		SELECT group_concat(line, char(10)) FROM (
			SELECT json_array(s.student, s.status, s.score, q.position, q.score, q.detail, c.cell, c.given, c.verdict,
				c.credit, c.finding) AS line
			FROM submissions s LEFT JOIN questions q ON q.submission = s.id
			LEFT JOIN cells c ON c.submission = s.id AND c.question = q.position
			ORDER BY s.student, q.position, c.position)`).Scan(&marks))
	return marks
}

func TestTheServerGivesTheMarksOfGraderGrade(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	d.run("grader", "demo")
	d.run("exgen", "build", "ll1", "--roster", "demo/roster.csv", "--out", "out", "--seed", "demo")
	d.run("grader", "open", "ll1")
	s, tokens := d.serve(), d.tokens()
	for name, sheet := range d.files("demo/submissions") {
		s.require(
			http.StatusCreated,
			"POST",
			"/api/assignments/ll1/submissions",
			tokens[strings.TrimSuffix(name, ".yaml")],
			sheet,
		)
	}
	got, want := d.storedMarks("course.db"), d.storedMarks("demo/course.db")
	if got != want || !strings.Contains(got, "carried") {
		t.Errorf("the server has stored\n%s\nand grader grade\n%s", got, want)
	}
}

// rush hands in everybody's key at once, and calls taken, one call at a time, for each student who gets a receipt.
// It gives the statuses of the others.
func (s *served) rush(tokens map[string]string, taken func(student string)) (refusals []int) {
	students := make(chan string, len(tokens))
	for _, student := range slices.Sorted(maps.Keys(tokens)) {
		students <- student
	}
	close(students)
	var mutex sync.Mutex
	var sending sync.WaitGroup
	for range 20 {
		sending.Go(func() {
			for student := range students {
				status, _, err := s.try("POST", submissions, tokens[student], s.keyOf(student))
				mutex.Lock()
				if err == nil && status == http.StatusCreated {
					taken(student)
				} else {
					refusals = append(refusals, status)
				}
				mutex.Unlock()
			}
		})
	}
	sending.Wait()
	return refusals
}

// fullyMarked lists the students who have both points, and checks that the database is sound.
func (d desk) fullyMarked() (students []string) {
	type row struct {
		Student string
		Score   float64
	}
	for _, r := range jsonLines[row](d, d.run("grader", "export", "hw", "--format", "json")) {
		if r.Score == 2 {
			students = append(students, r.Student)
		}
	}
	var verdict string
	d.check(d.database("course.db").QueryRowContext(d.Context(), "PRAGMA integrity_check").Scan(&verdict))
	if verdict != "ok" {
		d.Errorf("the database is damaged: %s", verdict)
	}
	return students
}

func TestKillingTheServerLosesNoHandInThatHadAReceipt(t *testing.T) {
	t.Parallel()
	d := newClass(t, 300)
	d.run("grader", "open", "hw")
	waiting := d.tokens()
	var receipts []string
	for _, killAfter := range []int{1, 30, 80} {
		s, count := d.serve(), 0
		unanswered := s.rush(maps.Clone(waiting), func(student string) {
			receipts = append(receipts, student)
			delete(waiting, student)
			if count++; count == killAfter {
				s.kill()
			}
		})
		marked := d.fullyMarked()
		for _, student := range receipts {
			if !slices.Contains(marked, student) {
				t.Errorf("%s had a receipt, and is not marked", student)
			}
		}
		if len(unanswered) == 0 {
			t.Error("the rush was over before the kill")
		}
	}
}

func TestCommandsRunBesideARush(t *testing.T) {
	t.Parallel()
	d := newClass(t, 150)
	d.run("grader", "open", "hw")
	s, tokens := d.serve(), d.tokens()
	d.write("renamed.yaml", easyHomework+"title: Renamed\n")
	var commands []*process
	for _, words := range [][]string{
		{"grader", "regrade", "hw", "--assignment", "renamed.yaml"},
		{"grader", "report", "hw", "--out", "reports"},
		{"grader", "override", "hw", "s001", "own.first", "1", "--reason", "Sample"},
		{"grader", "grade", "hw", "out/keys/s002"},
	} {
		commands = append(commands, d.command(words...))
		d.check(commands[len(commands)-1].Start())
	}
	refusals := s.rush(tokens, func(string) {})
	for _, command := range commands {
		d.finish(command, 0)
	}
	if marked := d.fullyMarked(); len(refusals) > 0 || len(marked) != len(tokens) {
		t.Errorf("%d of %d are marked, after the refusals %v", len(marked), len(tokens), refusals)
	}
}

func TestOnlyADesktopServerPrintsALinkAndItEndsWithTheNextStart(t *testing.T) {
	t.Parallel()
	d := newClass(t, 1)
	const grades = "/api/assignments/hw/grades"
	desktop := d.serve()
	_, token, _ := strings.Cut(strings.TrimSpace(desktop.banner), "/link/")
	desktop.require(http.StatusOK, "GET", grades, token, "")
	if links := d.run("grader", "links"); !strings.Contains(links, desktop.base+"/link/") {
		t.Errorf("the links do not lead to %s: %s", desktop.base, links)
	}
	desktop.kill()

	public := d.serve("--url", "https://grammars.example.edu/")
	public.require(http.StatusUnauthorized, "GET", grades, token, "")
	if strings.Contains(public.banner, "/link/") {
		t.Errorf("a public server prints %s", public.banner)
	}
	if links := d.run("grader", "links"); !strings.Contains(links, "s001  https://grammars.example.edu/link/") {
		t.Errorf("the links are %s", links)
	}
}

func TestAllThatWaitsIsOnTheFirstPageAndInShow(t *testing.T) {
	t.Parallel()
	d := newClass(t, 3)
	d.run("grader", "open", "hw")
	d.run("grader", "override", "hw", "s001", "total", "2", "--reason", "On paper")
	s, tokens, staff := d.serve(), d.tokens(), d.staffToken("Sample Assistant")
	for student, token := range tokens {
		s.handIn(token, d.keyOf(student))
	}
	d.run(append(buildFor(3), "--replace", "s002")...)
	page := s.require(http.StatusOK, "GET", "/staff", staff, "")
	if !strings.Contains(page, "1 file is") || !strings.Contains(page, "s001</a> has handed in") {
		t.Errorf("the first page is\n%s", page)
	}

	_, err := d.database("course.db").ExecContext(t.Context(), `INSERT INTO requests
		(assignment, student, question, at, text) VALUES ('hw', 's003', 'own.first', '2027-01-01T00:00:00Z', 'Please')`)
	d.check(err)
	if released := d.finish(d.command("grader", "release", "hw"), 0); !strings.Contains(released.stderr.String(), "1 item") {
		t.Errorf("releasing says %q", &released.stderr)
	}
	if shown := d.run("grader", "show", "hw"); !strings.Contains(shown, "asks for another look: Please") {
		t.Errorf("the request is not in\n%s", shown)
	}
}

func TestGoingBackToAnEarlierSheetKeepsEveryAttempt(t *testing.T) {
	t.Parallel()
	d := newClass(t, 1)
	d.run("grader", "open", "hw")
	s, token := d.serve(), d.tokens()["s001"]
	for _, sheet := range []string{d.keyOf("s001"), d.read("out/students/s001/answers.yaml"), d.keyOf("s001")} {
		s.handIn(token, sheet)
	}
	d.run("grader", "grade", "hw", "out/keys")
	var statuses string
	const query = "SELECT group_concat(status, ' ' ORDER BY id) FROM submissions"
	d.check(d.database("course.db").QueryRowContext(t.Context(), query).Scan(&statuses))
	if statuses != "superseded superseded graded" {
		t.Errorf("the attempts are %s", statuses)
	}
}
