package course

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
	"lookahead/internal/page/render"
	"lookahead/internal/platform"
	"lookahead/internal/store"
)

// reviewedSource has one grammar for all in e, and one for each student in own.
const reviewedSource = `
id: hw
exercises:
  - id: e
    grammar: "S -> S a | b"
    ask:
      - {kind: text, name: why, points: 2, prompt: "Why?", answer: It is left recursive.}
      - {kind: rewrite, name: fix, points: 2, goals: [no-left-recursion]}
      - {kind: first, name: first, from: fix, points: 1}
  - id: own
    generate: {difficulty: easy}
    ask: [{kind: text, name: why, points: 1, prompt: "Why?"}]
`

const (
	readableRule   = "S -> b T"
	unreadableRule = "S ~~ b T"
	retypedGrammar = "S -> b T\nT -> a T | ε"
)

func newReviewedClass(t *testing.T, students int) *testClass {
	return newOpenClass(t, reviewedSource, students)
}

func newOpenClass(t *testing.T, text string, students int) *testClass {
	db, err := store.Open(t.Context(), t.TempDir()+"/course.db", store.Options{Create: true})
	if errors.Is(err, store.ErrNoSQLite) {
		t.Skip(err)
	}
	check(t, err)
	t.Cleanup(func() { _ = db.Close() })
	c := &testClass{t: t, course: Course{DB: db, Actor: "Ann"}}
	request := BuildRequest{Plan: planOf(t, text, "seed"), Roster: assignment.Numbered(students)}
	check(t, errorOf(c.course.Build(t.Context(), request)))
	check(t, errorOf(c.course.Open(t.Context(), "hw", Opening{})))
	return c
}

func reviewedSheet(student, why, rule string) platform.File {
	const text = "assignment: hw\nstudent: %s\nanswers:\n  e:\n    why: %s\n    fix: |\n      %s\n" +
		"      T -> a T | ε\n    first:\n      S: b\n      T: a, ε\n"
	return file(student+".yaml", fmt.Sprintf(text, student, why, rule))
}

func (c *testClass) queue(question, focus string) *Queue {
	c.t.Helper()
	queue, err := c.course.Queue(c.t.Context(), "hw", question, focus)
	check(c.t, err)
	return queue
}

// see selects a student's whole group.
func (c *testClass) see(question, student string) Selection {
	c.t.Helper()
	selection := Selection{Assignment: "hw", Question: question}
	for _, answer := range c.queue(question, student).Focus.Answers {
		selection.Answers = append(selection.Answers, answer.Seen)
	}
	return selection
}

func (c *testClass) wantWaiting(want int) {
	c.t.Helper()
	waiting, err := c.course.Waiting(c.t.Context())
	check(c.t, err)
	if waiting["hw"] != want {
		c.t.Fatalf("%d wait, want %d", waiting["hw"], want)
	}
}

func (c *testClass) wantScores(want ...float64) {
	c.t.Helper()
	var got []float64
	for _, student := range assignment.Numbered(len(want)) {
		record := c.record(student.ID)
		got = append(got, record.Standing.Final(record.Assignment).Score)
	}
	if !slices.Equal(got, want) {
		c.t.Fatalf("the scores are %v, want %v", got, want)
	}
}

func (c *testClass) wantInReport(student string, texts ...string) {
	c.t.Helper()
	report, err := c.course.StudentReport(c.t.Context(), "hw", student, render.Marks)
	check(c.t, err)
	got := inOneLine(report.Document().PlainText(report.Catalog()))
	for _, text := range texts {
		if !strings.Contains(got, text) {
			c.t.Fatalf("no %q in the report: %s", text, got)
		}
	}
}

func TestEqualTextIsGroupedOnlyForEqualQuestions(t *testing.T) {
	t.Parallel()
	c := newReviewedClass(t, 3)
	for student, why := range map[string]string{"s001": "It loops", "s002": "It   loops", "s003": "It loops not"} {
		sheet := reviewedSheet(student, why, readableRule)
		sheet.Data = append(sheet.Data, "  own:\n    why: It loops\n"...)
		c.grade(sheet)
	}
	c.wantWaiting(6)
	for question, want := range map[string]int{"e.why": 2, "own.why": 3, "e.fix": 0} {
		if got := len(c.queue(question, "").Groups); got != want {
			t.Errorf("%s has %d groups, want %d", question, got, want)
		}
	}
}

func TestCommentsMoveAllButLaterOverrides(t *testing.T) {
	t.Parallel()
	c, ctx := newReviewedClass(t, 3), t.Context()
	for _, s := range assignment.Numbered(3) {
		c.grade(reviewedSheet(s.ID, "It loops", readableRule))
	}
	decision := DecideRequest{Selection: c.see("e.why", "s001"), Base: 2}
	if err := c.course.Decide(ctx, decision); !errors.Is(err, ErrBareDecision) {
		t.Fatalf("without a reason: %v", err)
	}
	decision.NewComment = &store.Comment{Text: "Vague", Points: -0.5}
	check(t, c.course.Decide(ctx, decision))
	c.wantScores(4.5, 4.5, 4.5)
	c.wantWaiting(0)
	changed, isRefused := errors.AsType[*ChangedMeanwhileError](c.course.Decide(ctx, decision))
	if !isRefused || changed.Last.Actor != "Ann" {
		t.Fatalf("the second reviewer got %v", changed)
	}

	// Even an override that repeats the decision takes the answer away from the comment.
	same := OverrideRequest{Assignment: "hw", Student: "s002", Question: "e.why", Points: 1.5, Reason: "Vague"}
	check(t, errorOf(c.course.Override(ctx, same)))
	comment := CommentRequest{Assignment: "hw", Question: "e.why", Comment: c.queue("e.why", "").Comments[0]}
	comment.Comment.Points = -1
	comment.Comment.Text = "Too vague"
	check(t, c.course.ChangeComment(ctx, comment))
	c.wantScores(4, 4.5, 4)
	c.wantInReport("s003", "Too vague")
	if err := c.course.DeleteComment(ctx, comment); !errors.Is(err, ErrCommentChanged) {
		t.Fatalf("deleting a comment that has changed: %v", err)
	}
	comment.Comment.Revision++
	check(t, c.course.DeleteComment(ctx, comment))
	c.wantScores(3, 4.5, 3)
	c.wantWaiting(2)
}

func TestDecisionIsOnTheAnswerThatWasSeen(t *testing.T) {
	t.Parallel()
	c, ctx := newReviewedClass(t, 3), t.Context()
	c.grade(reviewedSheet("s001", "It loops", readableRule), reviewedSheet("s002", "It loops", readableRule))
	decision := DecideRequest{Selection: c.see("e.why", "s001"), NewComment: &store.Comment{Text: "Vague", Points: 1}}
	decision.Answers = append(decision.Answers, c.see("e.why", "s003").Answers...)
	c.grade(reviewedSheet("s001", "Another answer", readableRule), reviewedSheet("s002", "It loops", "S ->  b T"),
		reviewedSheet("s003", "A first answer", readableRule))
	check(t, c.course.Decide(ctx, decision))
	c.wantWaiting(2)
	comment := CommentRequest{Assignment: "hw", Question: "e.why", Comment: c.queue("e.why", "").Comments[0]}
	comment.Comment.Points = 2
	check(t, c.course.ChangeComment(ctx, comment))
	c.wantWaiting(2)
	c.wantInReport("s001", "not about this answer")
	check(t, c.course.Decide(ctx, DecideRequest{Selection: c.see("e.why", "s001"), Note: "Wrong"}))
	c.wantWaiting(1)
}

func TestOnlySeenRequestsAreAnswered(t *testing.T) {
	t.Parallel()
	c, ctx := newReviewedClass(t, 1), t.Context()
	c.grade(reviewedSheet("s001", "It loops", readableRule))
	early := c.see("e.why", "s001")
	request := store.Request{Student: "s001", Question: "e.why", At: time.Now()}
	check(t, c.course.DB.Update(ctx, func(tx *store.Tx) error { return tx.AddRequest("hw", request) }))
	c.wantWaiting(1)
	check(t, c.course.Decide(ctx, DecideRequest{Selection: early, Base: 1, Note: "Vague"}))
	c.wantWaiting(1)
	reply := c.see("e.why", "s001")
	reply.Reply = "It stands."
	check(t, c.course.Reply(ctx, reply))
	c.wantWaiting(0)
	c.wantScores(4)
}

func TestRetypedAnswerLasts(t *testing.T) {
	t.Parallel()
	c, ctx := newReviewedClass(t, 1), t.Context()
	original := reviewedSheet("s001", "", unreadableRule)
	c.grade(original)
	c.wantWaiting(2)
	check(t, c.course.Decide(ctx, DecideRequest{Selection: c.see("e.fix", "s001"), Note: "Unreadable"}))
	request := RetypeRequest{Selection: c.see("e.fix", "s001"), Text: " \n"}
	if err := c.course.Retype(ctx, request); !errors.Is(err, ErrBlankRetyping) {
		t.Fatalf("a blank retyping: %v", err)
	}
	request.Text = retypedGrammar
	trial, err := c.course.TryRetyping(ctx, request)
	check(t, err)
	if len(trial.Effects) != 2 {
		t.Errorf("the effects are %+v", trial.Effects)
	}
	c.wantScores(0)
	check(t, c.course.Retype(ctx, request))

	rebuilt := BuildRequest{Plan: planOf(t, reviewedSource+"title: New\n", ""), Roster: assignment.Numbered(1)}
	for _, step := range []func(){
		func() {},
		func() { check(t, errorOf(c.course.Regrade(ctx, RegradeRequest{Assignment: "hw"}))) },
		func() { check(t, errorOf(c.course.Build(ctx, rebuilt))) },
		func() { c.grade(file("s001.yaml", string(original.Data)+"## again\n")) },
		func() { check(t, errorOf(c.course.HandIn(ctx, handInOf("s001", string(original.Data))))) },
	} {
		step()
		c.wantScores(3)
		c.wantWaiting(0)
		c.wantInReport("s001", "retyped your answer", unreadableRule)
	}
	check(t, c.course.UndoRetyping(ctx, c.see("e.fix", "s001")))
	c.wantScores(0)
	c.wantWaiting(2)
}

func TestUnreadableFile(t *testing.T) {
	t.Parallel()
	c, ctx := newReviewedClass(t, 2), t.Context()
	c.grade(file("s001.pdf", "%PDF-1.7"), file("s002.pdf", "%PDF-1.7"), reviewedSheet("s002", "", "S -> b"))
	backlog, err := c.course.Backlog(ctx, "hw")
	check(t, err)
	c.wantWaiting(2)
	for _, doubtful := range backlog.Files {
		request := FileRequest{Assignment: "hw", Submission: doubtful.Submission}
		check(t, c.course.DismissFile(ctx, request))
		request.Text = string(reviewedSheet(doubtful.Student, "It loops", readableRule).Data)
		if err := c.course.RetypeFile(ctx, request); !errors.As(err, new(*ChangedMeanwhileError)) {
			t.Fatalf("the second reviewer got %v", err)
		}
		request.Revision++
		check(t, c.course.RetypeFile(ctx, request))
	}
	check(t, c.course.Decide(ctx, DecideRequest{Selection: c.see("e.why", "s001"), Base: 1, Note: "Vague"}))
	check(t, errorOf(c.course.Regrade(ctx, RegradeRequest{Assignment: "hw"})))
	c.wantScores(4, 4)
	c.wantWaiting(0)
	c.wantInReport("s001", "retyped your file")
	overview, err := c.course.Overview(ctx, "hw")
	check(t, err)
	if len(overview.Attention) > 0 {
		t.Errorf("these still need attention: %+v", overview.Attention)
	}

	retyped := FileRequest{Assignment: "hw", Submission: backlog.Files[0].Submission, Revision: 2}
	check(t, c.course.ReopenFile(ctx, retyped))
	if status := c.record("s001").Standing.Status; status != grade.Unreadable {
		t.Errorf("the file is %s after the retyping is undone", status)
	}
	c.wantWaiting(1)
}

// BenchmarkReview has 1,000 different answers in prose, half of them decided.
func BenchmarkReview(b *testing.B) {
	db, err := store.Open(b.Context(), b.TempDir()+"/course.db", store.Options{Create: true})
	must := func(err error) {
		if err != nil {
			b.Fatal(err)
		}
	}
	must(err)
	defer db.Close()
	c, ctx := Course{DB: db}, b.Context()
	withoutOwn, _, _ := strings.Cut(reviewedSource, "  - id: own")
	a, err := assignment.Parse("hw.yaml", withoutOwn)
	must(err)
	plan, err := PlanBuild(ctx, a, "seed")
	must(err)
	roster := assignment.Numbered(1000)
	must(errorOf(c.Build(ctx, BuildRequest{Plan: plan, Roster: roster})))
	var sheets []platform.File
	for _, s := range roster {
		sheets = append(sheets, reviewedSheet(s.ID, "I am "+s.ID, readableRule))
	}
	must(errorOf(c.Grade(ctx, GradeRequest{Assignment: "hw", Files: files(sheets...)})))
	queue, err := c.Queue(ctx, "hw", "e.why", "")
	must(err)
	decision := DecideRequest{Selection: Selection{Assignment: "hw", Question: "e.why"}, Note: "Vague"}
	for _, group := range queue.Groups[:500] {
		decision.Answers = append(decision.Answers, group.Seen)
	}
	must(c.Decide(ctx, decision))
	b.Run("waiting", func(b *testing.B) {
		for b.Loop() {
			must(errorOf(c.Waiting(ctx)))
		}
	})
	b.Run("answer", func(b *testing.B) {
		for b.Loop() {
			must(errorOf(c.Queue(ctx, "hw", "e.why", roster[0].ID)))
		}
	})
}

// Both grammars give the strings with as many a as b, which the checker can neither prove nor refute.
func TestAnUndecidedGrammarWaitsOnceForAllWhoGaveIt(t *testing.T) {
	t.Parallel()
	const text = `
id: hw
exercises:
  - id: e
    grammar: "S -> S S | a S b | b S a | ε"
    ask: [{kind: rewrite, name: fix, points: 2, goals: [no-left-recursion]}]
`
	const answered = "assignment: hw\nstudent: %s\nanswers:\n  e:\n    fix: |\n" +
		"      S -> a B | b A | ε\n      A -> a S | b A A\n      B -> b S | a B B\n"
	c := newOpenClass(t, text, 2)
	c.grade(file("s001.yaml", fmt.Sprintf(answered, "s001")), file("s002.yaml", fmt.Sprintf(answered, "s002")))
	c.wantWaiting(2)
	groups := c.queue("e.fix", "s001").Groups
	if len(groups) != 1 || !slices.Equal(groups[0].Causes, []Cause{Undecided}) {
		t.Fatalf("the groups are %+v", groups)
	}
	decision := DecideRequest{Selection: c.see("e.fix", "s001"), Base: 1.5, Note: "Explain why it is right"}
	check(t, c.course.Decide(t.Context(), decision))
	c.wantWaiting(0)
	c.wantScores(1.5, 1.5)
}
