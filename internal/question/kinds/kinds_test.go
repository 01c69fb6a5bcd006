package kinds_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/answer"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/homework/grade"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/page/render"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question/kinds"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/students"
	"lookahead/internal/testkit/trial"
)

// way is further keys of a question, and of its exercise's generate.
type way struct{ settings, generate string }

// asked lists the ways to ask each kind. Any other kind is asked bare.
var asked = map[string][]way{
	"first":   {{}, {settings: "of: 3"}, {settings: "k: 2"}, {generate: "ebnf: true"}},
	"follow":  {{}, {settings: "k: 2"}, {generate: "ebnf: true"}},
	"predict": {{}, {settings: "k: 2"}, {generate: "ebnf: true"}},
	"table":   {{}, {settings: "k: 2", generate: "with: [strong-ll2], without: [ll1]"}},
	"ll1":     {{}, {generate: "ebnf: true"}, {settings: "evidence: true"}},
	"llk":     {{}, {settings: "evidence: true"}, {settings: "strong: true, evidence: true"}},
	"trace": {
		{}, {settings: "input: rejected"}, {settings: "k: 2"}, {settings: "prefer: first"}, {settings: "recover: true"},
	},
	"topdown":   {{}, {settings: "transitions: true"}},
	"guards":    {{}, {generate: "ebnf: true"}},
	"calls":     {{}, {settings: "input: rejected", generate: "ebnf: true"}},
	"parser":    {{}, {generate: "ebnf: true"}},
	"design":    {{}, {settings: "goals: [ll1]"}, {settings: "goals: [unambiguous]"}, {settings: "goals: [slr]"}},
	"useless":   {{}, {settings: "terminals: true"}},
	"recursion": {{}, {settings: "evidence: true"}},
	"choice":    {{settings: "prompt: Which, options: [one, two, three], answer: 2"}},
	"text":      {{settings: "prompt: Why, answer: Because it is so."}},
	"derivation": {
		{}, {settings: "order: rightmost"}, {settings: "form: true"}, {generate: "ebnf: true"},
	},
	"tree":         {{}, {generate: "ebnf: true"}},
	"phrases":      {{}, {settings: "parts: [handle]"}},
	"ambiguity":    {{}, {settings: "order: leftmost"}, {settings: "input: accepted, order: rightmost"}},
	"shift-reduce": {{}, {settings: "transitions: true"}},
	"backtrack":    {{}, {settings: "input: rejected"}, {settings: "order: any"}},
	"lr-closure":   {{}, {settings: "method: lr1"}},
	"lr-states": {
		{}, {settings: "closures: true"}, {settings: "method: lalr"}, {settings: "method: lr1, closures: true"},
	},
	"lr-table": {
		{}, {settings: "method: lr0"}, {settings: "method: lr1"}, {settings: "method: lalr, given: automaton"},
		{settings: "precedence: random"},
	},
	"lr-conflicts": {{}, {settings: "method: lr0"}, {settings: "method: lalr"}, {settings: "precedence: random"}},
	"lr-trace": {
		{}, {settings: "input: rejected"}, {settings: "method: lr1, stack: states, given: nothing"},
		{settings: "precedence: random"},
	},
	"rewrite": {
		{settings: "goals: [no-left-recursion]"},
		{settings: "goals: [left-factored]"},
		{settings: "goals: [ll1]"},
		{settings: "goals: [no-epsilon, no-unit]"},
		{settings: "goals: [reduced]"},
		{settings: "goals: [no-cycle]"},
		{settings: "goals: [cnf]"},
		{settings: "goals: [gnf]"},
		{settings: "goals: [bnf]"},
		{settings: "goals: [ebnf]"},
		{settings: "goals: [substitute]"},
		{settings: "goals: [precedence]"},
		{settings: "goals: [unambiguous]"},
		{settings: "goals: [lr0]"},
		{settings: "goals: [lalr]"},
	},
}

func waysToAsk(kind string) []way {
	if ways := asked[kind]; ways != nil {
		return ways
	}
	return []way{{}}
}

// slipping makes one mistake in each answer.
func slipping(r *random.Source) sheet.Filler {
	return func(e *exercise.Exercise, q *exercise.Question) answer.Answer {
		return students.TaskOf(e, slices.Index(e.Questions, q), r).Slip()
	}
}

// checkVariant marks the key, a blank sheet and a key with a mistake, and writes every page.
func checkVariant(t *testing.T, h trial.Homework, r *random.Source) {
	t.Helper()
	key := h.Sheet(sheet.Key)
	right := h.Grade(t, key)
	if right.Score != h.Max() || trial.Flagged(right) != "" {
		t.Fatalf("the key scores %v:\n%s\n%s", right.Score, trial.Findings(right), key)
	}

	blank := h.Grade(t, h.Sheet(sheet.Blank))
	flagged := trial.Flagged(blank)
	allBlank := strings.Count(flagged, "blank") == strings.Count(flagged, ";")+1
	if blank.Score != 0 || len(blank.Strays) > 0 || !allBlank {
		t.Fatalf("the blank scores %v: %s\n%s", blank.Score, flagged, h.Sheet(sheet.Blank))
	}

	text := h.Sheet(slipping(r))
	spoiled := h.Grade(t, text)
	isProse := strings.Contains(key, "Because")
	misread := strings.Contains(trial.Flagged(spoiled), "unreadable") && !isProse
	if spoiled.Score >= h.Max() || trial.Findings(spoiled) == "" || misread {
		t.Fatalf("the spoiled key scores %v: %s\n%s", spoiled.Score, trial.Findings(spoiled), text)
	}

	for _, result := range []*grade.Result{right, blank, spoiled} {
		checkCellsSurviveStoring(t, h.Opened[0], result)
	}
	checkPagesAreWorded(t, h, key, spoiled)
}

// The database holds a cell's place and its value as texts, and a report is made from those.
func checkCellsSurviveStoring(t *testing.T, e *exercise.Exercise, result *grade.Result) {
	t.Helper()
	for i, q := range result.Questions {
		shape := e.Questions[i].Shape()
		for _, cell := range q.Cells {
			name := cell.Place.Name(q.Name)
			if got := shape.Locate(name, q.Name); got != cell.Place {
				t.Errorf("the cell %q of %s is located at %+v, want %+v", name, q.Name, got, cell.Place)
			}
			if got := answer.ParseGiven(cell.Given.Flat()); !slices.Equal(got, cell.Given) {
				t.Errorf("the cell %q of %s has the value %q, want %q", name, q.Name, got, cell.Given)
			}
		}
	}
}

func checkPagesAreWorded(t *testing.T, h trial.Homework, key string, result *grade.Result) {
	t.Helper()
	pages := []document.Document{h.Handout(), h.Solution()}
	for _, show := range render.Shows() {
		standing := grade.Standing{Status: grade.Graded}
		report := render.Report{Paper: h.Paper, Show: show, Result: *result, Standing: standing}
		pages = append(pages, report.Document())
	}
	for _, page := range pages {
		text := page.PlainText(h.Catalog()) + key
		if i := strings.Index(text, message.Unworded); i >= 0 {
			t.Fatalf("something is not worded: %.40s", text[i:])
		}
	}
}

var notations = []string{
	"",
	`epsilon: λ, end: "#", or: /, epsilon_in_first: false, ` +
		"table_rows: terminals, table_cells: production, stack_top: right",
	"epsilon: e, end: e, trace_rows: after",
}

const oneQuestion = `id: hw
language: %s
notation: {%s}
exercises:
- id: x
  generate: {difficulty: %s, %s}
  ask: [{kind: %s, %s}]`

func TestEveryKind(t *testing.T) {
	difficulties := rounds.Among("easy", "medium", "hard")
	for _, kind := range kinds.Names() {
		for _, way := range waysToAsk(kind) {
			t.Run(kind+" "+way.settings+way.generate, func(t *testing.T) {
				t.Parallel()
				r := random.New(kind)
				for i, difficulty := range difficulties {
					language := random.Pick(r, message.Languages())
					notation := notations[(i+len(kind))%len(notations)]
					source := fmt.Sprintf(oneQuestion, language, notation, difficulty, way.generate, kind, way.settings)
					student := trial.Class(t, source, "every kind")
					for n := range rounds.Of(4) {
						checkVariant(t, student(fmt.Sprint(n)), r)
					}
				}
			})
		}
	}
}

func TestAugmentedGrammar(t *testing.T) {
	h := trial.Set(t, "id: hw\nnotation: {end: '#'}\nexercises:\n- id: x\n  augmented: true\n  grammar: S -> a S b | ε\n  ask: [first, follow, predict, table]", "seed")
	r := h.Answer(t, "first:\n  S': a, #\n  S: a, ε\nfollow:\n  S': {}\n  S: b, #\npredict:\n  1: a, #\n  2: a\n  3: b, #\ntable: |\n  M|a|b|#\n  S'|1||1\n  S|2|3|3")
	if r.Score != 4 || !oracle.Analyse(h.Opened[0].Grammar).LL1() {
		t.Error(trial.Findings(r))
	}
	checkVariant(t, h, random.New())
}

// Where the end marker is written ε, production 1 is S' -> S ε, and FIRST(S') shows no marker.
func TestAugmentedGrammarWhoseEndIsEpsilon(t *testing.T) {
	const source = `
id: hw
notation: {end: ε, table_cells: production}
exercises:
- id: x
  augmented: true
  grammar: S -> a S b | c | ε
  ask: [first, {kind: first, name: two, k: 2}, {kind: first, name: of, k: 2, of: ["c S'", S]}, table, trace]
`
	h := trial.Set(t, source, "seed")
	if flagged := trial.Flagged(h.Grade(t, h.Sheet(sheet.Key))); flagged != "" {
		t.Errorf("the key has %s", flagged)
	}
	const typed = "two:\n  S': a a, a b, a c, c, ε\n  S: a a, a b, a c, c, ε"
	if flagged := trial.Flagged(h.Answer(t, typed)); strings.Contains(flagged, "two") {
		t.Errorf("the right sets have %s", flagged)
	}
	lacking := strings.Replace(typed, " c, ε\n", " ε\n", 1)
	if flagged := trial.Flagged(h.Answer(t, lacking)); !strings.Contains(flagged, "two S' wrong") {
		t.Errorf("a set that lacks a member has only %s", flagged)
	}
}
