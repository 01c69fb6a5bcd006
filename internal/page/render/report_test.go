package render_test

import (
	"html"
	"strings"
	"testing"

	"lookahead/internal/homework/grade"
	"lookahead/internal/page/render"
	"lookahead/internal/testkit/trial"
)

func report(t *testing.T, h trial.Homework, answers string, show render.Show, format string) string {
	t.Helper()
	result := h.Answer(t, answers)
	r := render.Report{
		Paper:    h.Paper,
		Show:     show,
		Result:   *result,
		Standing: grade.Standing{Submission: 1, Status: grade.Graded, Marked: result.Score},
	}
	data, err := render.As(format, r.Document(), h.Catalog())
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// Each symbol below stands in the grammar a known number of times, and the student never types it.
func TestLowerLevelsHoldNoAnswers(t *testing.T) {
	h := trial.Fixed(
		t,
		"S -> Quux B wug | c; Quux -> zork | ε; B -> b | ε",
		"nullable, first, follow, predict, table, {kind: trace, input: b wug}",
	)
	const answers = "nullable: B\nfirst: {S: [c], Quux: [ε], B: [b, ε]}\nfollow: {S: [$], Quux: [b]}\npredict: {1: [b]}\ntable: {S: {c: 2}}\ntrace: |\n  S $ | b $ | error"
	handout, err := render.As("txt", h.Handout(), h.Catalog())
	if err != nil {
		t.Fatal(err)
	}
	for _, show := range render.Shows() {
		page := html.UnescapeString(report(t, h, answers, show, "html"))
		for _, symbol := range []string{"zork", "wug"} {
			// A finding about a predict set or a cell repeats its label.
			if leaks := strings.Count(
				page,
				symbol,
			) > strings.Count(
				string(handout),
				symbol,
			)+4; leaks != (show == render.Answers) {
				t.Errorf("at the level %s, %s stands %d times", show, symbol, strings.Count(page, symbol))
			}
		}
		for _, telling := range []string{"⇒", "The set is", "should hold", "belongs, but", "It is <code>"} {
			if strings.Contains(page, telling) && show != render.Answers {
				t.Errorf("the level %s says %q", show, telling)
			}
		}
		if strings.Contains(page, "What to learn") == (show == render.Marks) {
			t.Errorf("the level %s is wrong about the lessons", show)
		}
	}
}

func TestAReportOpensWithAtMostThreeCauses(t *testing.T) {
	h := trial.Fixed(t, "S -> A B c; A -> a | ε; B -> b | ε", "table, follow, first, nullable")
	text := report(
		t,
		h,
		"nullable: A, B, S\nfirst: {S: [a], A: [a, ε], B: [b, ε]}\nfollow: {S: [], A: [b, c], B: [c]}\ntable: {A: {a: 2}}",
		render.Answers,
		"txt",
	)
	lessons, _, _ := strings.Cut(text, "Exercise 1")
	if !strings.Contains(lessons, "1. Nullable") || !strings.Contains(lessons, "2. FIRST") ||
		!strings.Contains(lessons, "3. FOLLOW") ||
		strings.Contains(lessons, "4.") {
		t.Error(lessons)
	}
}

func TestAReportOpensWithLinkedScoresAndFoldsWhatIsRight(t *testing.T) {
	h := trial.Fixed(t, "S -> A B c; A -> a | ε; B -> b | ε", "nullable, follow")
	page := report(t, h, "nullable: A, B\nfollow: {S: $, A: b, B: c}", render.Answers, "html")
	overview, rest, _ := strings.Cut(page, `id="q1-1"`)
	right, wrong, _ := strings.Cut(rest, `id="q1-2"`)
	if !strings.Contains(overview, `href="#q1-1"`) || !strings.Contains(overview, `href="#q1-2"`) {
		t.Errorf("the questions are not linked in\n%s", overview)
	}
	if !strings.Contains(right, "<details><summary>All right") {
		t.Errorf("the right answer is not folded:\n%s", right)
	}
	shown, folded, _ := strings.Cut(wrong, "<details><summary>Show why")
	if !strings.Contains(shown, "can vanish") || strings.Contains(shown, "⇒") ||
		!strings.Contains(folded, "<mark>c</mark>") {
		t.Errorf("the reason must be shown and its derivation folded:\n%s", wrong)
	}
}

func TestOneReasonServesARowOfATable(t *testing.T) {
	h := trial.Fixed(t, "S -> A B c; A -> a | ε; B -> b | ε", "table")
	text := report(t, h, "table: {S: {a: 1, b: 1, c: 1}, A: {a: 2}, B: {b: 4, c: 5}}", render.Answers, "txt")
	if !strings.Contains(text, "M[A, c], M[A, b]: ") || strings.Count(text, "The right side of") != 1 {
		t.Error(text)
	}
}

func TestALessonLinksToPracticeOnlyIfThereIsAServer(t *testing.T) {
	h := trial.Fixed(t, "S -> A B c; A -> a | ε; B -> b | ε", "follow")
	r := render.Report{Paper: h.Paper, Show: render.Hints, Result: *h.Answer(t, "follow: {S: $, A: b, B: c}")}
	if page := string(r.Document().Body(h.Catalog())); strings.Contains(page, "href") {
		t.Error(page)
	}
	r.Practice = "https://example.edu/practice/"
	unnamed := r
	unnamed.Result = *h.Answer(t, "follow: {S: $ a, A: b c, B: c}")
	if page := string(unnamed.Document().Body(h.Catalog())); !strings.Contains(page, "/practice/kind/follow?") {
		t.Error(page)
	}
	const want = `href="https://example.edu/practice/aim/follow-stops-at-nullable?kind=follow&amp;lang=en"`
	if page := string(r.Document().Body(h.Catalog())); !strings.Contains(page, want) {
		t.Error(page)
	}
}

func TestASolutionShowsRoundsReasonsAndATree(t *testing.T) {
	h := trial.Fixed(t, "S -> A b; A -> a A | ε", "first, follow, table, trace")
	data, err := render.As("html", h.Solution(), h.Catalog())
	for _, want := range []string{"Round 2", "chosen on whatever follows", "<svg"} {
		if err != nil || !strings.Contains(string(data), want) {
			t.Errorf("no %q: %v", want, err)
		}
	}
}

func TestLowerLevelsNameNoMissingMemberAsACause(t *testing.T) {
	h := trial.Fixed(t, "S -> A c D; A -> a | ε; D -> d | ε", "nullable, first")
	const answers = "nullable: A\nfirst: {S: [a, c], A: [a, ε], D: [d]}"
	for show, named := range map[render.Show]bool{render.Marks: false, render.Hints: false, render.Answers: true} {
		if text := report(
			t,
			h,
			answers,
			show,
			"txt",
		); strings.Contains(text, "whether D") != named ||
			!strings.Contains(text, "follows correctly") {
			t.Errorf("with %s:\n%s", show, text)
		}
	}
}

// The crosses of a report must not draw the key for a student who hands in almost nothing.
func TestLowerLevelsHideTheKeysShape(t *testing.T) {
	const predictive = "S -> A B c; A -> a A | ε; B -> b | ε"
	for _, c := range []struct{ rules, ask, answer string }{
		{predictive, "table", "table: {S: {$: 1}}"},
		{predictive, "table", "table: |\n M|a|b|c|$\n S|1|1|1|1\n A|3|3|3|3\n B|5|5|5|5"},
		{predictive, "{kind: trace, input: a a b c}", "trace: |\n S $ | a a b c $ | 1\n $ | $ | accept"},
		{"S -> A B | B B; A -> a; B -> b | A B", "{kind: cyk, input: a b b}", "cyk: |\n M|1|2|3\n 1|B|{}|{}"},
	} {
		h := trial.Fixed(t, c.rules, c.ask)
		for _, show := range render.Shows() {
			_, marked, _ := strings.Cut(report(t, h, c.answer, show, "txt"), "Exercise 1")
			if crosses := strings.Count(marked, "✗"); (crosses > 2) != (show == render.Answers) {
				t.Errorf("the level %s shows %d crosses:\n%s", show, crosses, marked)
			}
		}
	}
	nearlyRight := "table: {S: {a: 1, b: 1, c: 1}, A: {a: 2, b: 3, c: 3}, B: {b: 4}}"
	if text := report(
		t,
		trial.Fixed(t, predictive, "table"),
		nearlyRight,
		render.Hints,
		"txt",
	); !strings.Contains(
		text,
		"M[B, c]",
	) {
		t.Errorf("one missing entry is not pointed out:\n%s", text)
	}
}
