package ll_test

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"testing"

	"lookahead/exercises"
	"lookahead/internal/answer"
	"lookahead/internal/answer/grid"
	"lookahead/internal/answer/set"
	"lookahead/internal/answer/steps"
	"lookahead/internal/grammar"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/homework/grade"
	"lookahead/internal/homework/sample"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/prose/message"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

const expressions = "E -> T E'; E' -> + T E' | ε; T -> F T'; T' -> * F T' | ε; F -> ( E ) | id"

// marking is answers to a fixed exercise, the cells that they must have flagged, and their score.
type marking struct {
	name, rules, ask, answers, flagged string
	score                              float64
	settings                           string
}

func (c marking) check(t *testing.T) *grade.Result {
	t.Helper()
	r := trial.Fixed(t, c.rules, c.ask, c.settings).Answer(t, c.answers)
	if got := trial.Flagged(r); got != c.flagged && c.flagged != "..." || math.Abs(r.Score-c.score) > 0.006 {
		t.Errorf("%s: score %.3f, flagged %q; want %.3f, %q\n%s", c.name, r.Score, got, c.score, c.flagged, trial.Findings(r))
	}
	if text := trial.Findings(r); strings.Contains(text, message.Unworded) {
		t.Errorf("%s: %s", c.name, text)
	}
	return r
}

func TestMarkingRules(t *testing.T) {
	const chain = "S -> A B c; A -> a | ε; B -> b | ε"
	const ring = "S -> P z; P -> x Q | ε; Q -> y P | ε"
	const brackets = "S -> ( S ) | a"
	const run = "trace: |\n  S $|( a ) $|1\n  ( S ) $|( a ) $|match (\n"
	for _, c := range []marking{
		{"listing everything earns nothing", chain, "nullable", "nullable: A, B, S", "nullable S wrong", 0, ""},
		{"a false member cancels a true one", "S -> A B C; A -> ε | a; B -> ε | b; C -> c", "nullable", "nullable: A, B, C", "nullable C wrong", 0.5, ""},
		{"listing everything earns nothing", "S -> A B; A -> a | ε; B -> b", "nullable", "nullable: S, A, B", "nullable S wrong; nullable B wrong", 0, ""},
		{"an empty key is one cell", brackets, "nullable", "nullable: {}", "", 1, ""},
		{"a blank is not the empty set", brackets, "nullable", "nullable:", "nullable nullable blank", 0, ""},
		{"nullable carries within itself", "S -> A B; A -> a | ε; B -> b | ε", "nullable", "nullable: A", "nullable S carried; nullable B wrong", 0.667, ""},
		{"ε is required", chain, "first", "first: {S: [a, b, c], A: [a], B: [b, ε]}", "first A wrong", 0.667, ""},
		{"or tolerated where true", chain, "first", "first: {S: [a, b, c, ε], A: [a], B: [b, ε]}", "first S wrong", 0.667, "notation: {epsilon_in_first: false}"},
		{"ε may be the end marker", chain, "follow", "follow: {S: [ε], A: [b, c], B: [c]}", "", 1, "notation: {end: ε}"},
		{"partial sets", chain, "first", "first: {S: [a, b], A: [a, ε], B: [b, ε]}", "first S wrong", 0.889, "marking: {partial_sets: true}"},
		{
			"one slip costs once", chain, "nullable, first, follow, predict, table",
			"nullable: A\nfirst: {S: [a, b], A: [a, ε], B: [b]}\nfollow: {S: [$], A: [b], B: [c]}\npredict: {1: [a, b], 2: [a], 3: [b], 4: [b], 5: [c]}\ntable: {S: {a: 1, b: 1}, A: {a: 2, b: 3}, B: {b: 4, c: 5}}",
			"nullable B wrong; first S carried; first B carried; follow A carried; predict 1 carried; predict 3 carried; table S c carried; table A c carried", 4.5, "",
		},
		{"carried credit is the course's", chain, "first", "first: {S: [b, c], A: [ε], B: [b, ε]}", "first S carried; first A wrong", 0.5, "marking: {carried: 0.5}"},
		{"a ring is charged once", ring, "follow", "follow: {S: [$], P: [z, x], Q: [z, x]}", "follow P wrong; follow Q carried", 0.667, ""},
		{"invented sets carry nothing", chain, "first, follow", "first: {S: [], A: [], B: []}\nfollow: {S: [$], A: [], B: [c]}", "first S wrong; first A wrong; first B wrong; follow A wrong", 0.667, ""},
		{"the order of asking does not matter", chain, "follow, first", "first: {S: [a, c], A: [a, ε], B: [ε]}\nfollow: {S: [$], A: [c], B: [c]}", "follow A carried; first S carried; first B wrong", 1.667, ""},
		{"FIRST of strings", chain, "first, {kind: first, name: of, of: [A B, B c]}", "first: {S: [a, c], A: [a, ε], B: [ε]}\nof: {A B: [a, ε], Bc: [b, c]}", "first S carried; first B wrong; of A B carried", 1.667, ""},
		{"an extra entry is a cell", brackets, "table", "table: {S: {(: 1, a: 2, $: 2}}", "table S $ wrong", 0.667, ""},
		{"an entry left out is wrong, not blank", brackets, "table", "table: {S: {a: 2}}", "table S ( wrong", 0.5, ""},
		{"the verdict follows the table", "S -> a b | a c | d", "table, ll1, conflicts", "table: {S: {a: 1, d: 3}}\nll1: yes\nconflicts: none", "table S a wrong; ll1 ll1 carried; conflicts S a carried", 2.5, ""},
		{"conflicts", "S -> a b | a c | A d; A -> d | ε", "ll1, conflicts", "ll1: no\nconflicts: M[S, a], (A, d)", "", 2, ""},
		{"a skipped step", brackets, "{kind: trace, input: ( a )}", run + "  a ) $|a ) $|match a\n  ) $|) $|match )\n  $|$|accept", "trace 3 wrong", 0.833, ""},
		{"steps missing at the end", brackets, "{kind: trace, input: ( a )}", run + "  S ) $|a ) $|2", "trace 4 wrong; trace 5 wrong; trace 6 wrong", 0.5, ""},
		{"match rows left out", brackets, "{kind: trace, input: ( a )}", "trace: |\n  S $|( a ) $|1\n  S ) $|a ) $|2\n  $|$|accept", "", 1, ""},
		{"an early error is no short cut", brackets, "table, {kind: trace, input: ( a )}", "table: {S: {a: 2}}\ntrace: |\n  S $|( a ) $|error", "table S ( wrong; trace 1 carried", 0.5, ""},
		{"a detour earns nothing", brackets, "{kind: trace, input: a}", "trace: |\n  S $|a $|2\n  S $|a $|2\n  a $|a $|match a\n  $|$|accept", "trace 2 wrong", 0.75, ""},
		{"only the last row", brackets, "{kind: trace, input: ( a )}", "trace: |\n  $|$|accept", "...", 0, ""},
		{
			"a slip on the stack is carried", "S -> a S b c | d", "{kind: trace, input: a d b c}",
			"trace: |\n  S|a d b c|1\n  a S b|a d b c|match a\n  S b|d b c|2\n  d b|d b c|match d\n  b|b c|match b\n  $|c|error",
			"trace 2 wrong; trace 3 carried; trace 4 carried; trace 5 carried; trace 6 carried", 0.833, "",
		},
		{"k = 2", "S -> a b | a c | ε", "{kind: first, k: 2}, {kind: follow, k: 2}, {kind: table, k: 2}", "first: {S: [a b, a c, ε]}\nfollow: {S: [$]}\ntable: |\n  M|ab|a c|$\n  S|1|2|3", "", 3, ""},
	} {
		c.check(t)
	}
}

func TestRussianCourseExample(t *testing.T) {
	steps := []string{"E$|id+id*id$|", "TE'$|id+id*id$|E -> TE'", "FT'E'$|id+id*id$|T -> FT'", "idT'E'$|id+id*id$|F -> id", "T'E'$|+id*id$|match id",
		"E'$|+id*id$|T' -> ε", "+TE'$|+id*id$|E' -> +TE'", "TE'$|id*id$|match +", "FT'E'$|id*id$|T -> FT'", "idT'E'$|id*id$|F -> id", "T'E'$|*id$|match id",
		"*FT'E'$|*id$|T' -> *FT'", "FT'E'$|id$|match *", "idT'E'$|id$|F -> id", "T'E'$|$|match id", "E'$|$|T' -> ε", "$|$|E' -> ε", "$|$|accept"}
	table := "table: |\n  M|id|+|*|(|)|$\n  E|E -> TE'|||E -> TE'\n  E'||E' -> +TE'|||E' -> ε|E' -> ε\n  T|T -> FT'|||T -> FT'\n  T'||T' -> ε|T' -> *FT'||T' -> ε|T' -> ε\n  F|F -> id|||F -> (E)\n"
	for _, settings := range []string{"", "notation: {table_cells: production, trace_rows: after}"} {
		marking{"Russian", expressions, "table, {kind: trace, input: id + id * id}", table + "trace: |\n  " + strings.Join(steps, "\n  "), "", 2, settings}.check(t)
	}
}

func TestReasons(t *testing.T) {
	h := trial.Fixed(t, expressions, "first, follow, table")
	text := trial.Findings(h.Answer(t, "first: {T: [(, id, '*']}\nfollow: {T: [+, $], E: [), $, +]}\ntable: {E: {id: 1}}"))
	for _, want := range []string{
		"In E -> T E', E' can vanish after T, so whatever follows E follows T. You have ) in FOLLOW(E).",
		"In T -> F T', F stands before * and cannot vanish.",
		"+ can follow T, but E -> T E' passes FOLLOW from E to T, not back.",
		"With your table the parser rejects ( id ), which is a sentence.",
	} {
		if !strings.Contains(text, want) {
			t.Errorf("no %q in\n%s", want, text)
		}
	}
}

func TestMisconceptions(t *testing.T) {
	const tails = "S -> A B d | c S A; A -> a A | ε; B -> b | ε"
	for _, c := range [][4]string{
		{"follow-not-inherited", "S -> a A | b S c; A -> d", "follow", "{S: [$, c], A: []}"},
		{"follow-nullable-tail", "S -> A B; A -> a; B -> b | ε", "follow", "{S: [$], A: [b], B: [$]}"},
		{"follow-backwards", "S -> a A | A b; A -> c", "follow", "{S: [$, b], A: [b, $]}"},
		{"occurrence-overlooked", "S -> a A b | c A d; A -> f", "follow", "{S: [$], A: [b]}"},
		{"one-pass", "S -> A x | y; A -> B | z; B -> b", "first", "{S: [y], A: [z], B: [b]}"},
		{"end-marker-forgotten", "S -> a S b | c", "follow", "{S: [b]}"},
		{"epsilon-in-follow", "S -> A B; A -> a; B -> b | ε", "follow", "{S: [$], A: [b, ε], B: [$]}"},
		{"epsilon-in-follow", "S -> a S b | ε", "table", "{S: {a: 1, ε: 2}}"},
		{"first-stops-at-nullable", tails, "first", "{S: [a, c], A: [a, ε], B: [b, ε]}"},
		{"first-runs-past", "S -> A B; A -> a; B -> b", "first", "{S: [a, b], A: [a], B: [b]}"},
		{"epsilon-from-prefix", tails, "first", "{S: [a, b, c, d, ε], A: [a, ε], B: [b, ε]}"},
		{"only-direct-nullable", "S -> A B; A -> a | ε; B -> b | ε", "nullable", "A, B"},
		{"nullable-left-recursion", "S -> A b; A -> A a | ε", "first", "{S: [b], A: [ε]}"},
		{"epsilon-rule-nowhere", "S -> a S b | ε", "table", "{S: {a: 1}}"},
		{"epsilon-rule-end-only", "S -> a S b | ε", "table", "{S: {a: 1, $: 2}}"},
		{"nullable-body-no-follow", "S -> A; A -> a | ε", "predict", "{1: [a], 2: [a], 3: [$]}"},
		{"push-order", "S -> a b", "trace", "|\n  S $|a b $|1\n  b a $|a b $|error"},
		{"", "S -> a S b | c", "follow", "{S: [$, b, a]}"},
		{"", tails, "first", "{S: [a, b, d], A: [a, ε], B: [b, ε]}"},
	} {
		r := trial.Fixed(t, c[1], c[2]).Answer(t, c[2]+": "+c[3])
		if names := misconceptions(r); r.Score == 1 || !slices.Equal(names, strings.Fields(c[0])) {
			t.Errorf("%s on %s: got %v, want %q", c[3], c[1], names, c[0])
		}
	}
}

func misconceptions(r *grade.Result) []string {
	names := map[string]bool{}
	for _, q := range r.Questions {
		for _, cell := range q.Cells {
			if cell.Finding != nil && cell.Finding.Misconception != "" {
				names[string(cell.Finding.Misconception)] = true
			}
		}
	}
	return slices.Sorted(maps.Keys(names))
}

type published struct {
	ID string
	grammar.Data
	Answer struct {
		Nullable      *[]string
		First, Follow map[string][]string
		Predict       [][]string
	}
}

func TestPublishedMistakes(t *testing.T) {
	fitting := strings.Fields(`follow-not-inherited end-marker-forgotten follow-backwards epsilon-rule-nowhere occurrence-overlooked
		first-stops-at-nullable nullable-left-recursion follow-ignores-nonterminal epsilon-rule-end-only follow-treated-as-last`)
	for i, m := range trial.Corpus[published](t, "mistakes.json") {
		g := m.Grammar()
		a := oracle.Analyse(g)
		var ask, lines, untrue []string
		add := func(kind, key string, given []string, truth oracle.Set) {
			if !slices.Contains(ask, kind) {
				ask, lines = append(ask, kind), append(lines, kind+":")
			}
			lines = append(lines, fmt.Sprintf("  %s: {%s}", key, strings.Join(given, ", ")))
			if !slices.Equal(slices.Sorted(slices.Values(given)), slices.Sorted(slices.Values(g.Names(slices.Collect(truth.All()))))) {
				untrue = append(untrue, kind+" "+key)
			}
		}
		if m.Answer.Nullable != nil {
			ask, lines = []string{"nullable"}, []string{"nullable: {" + strings.Join(*m.Answer.Nullable, ", ") + "}"}
		}
		for n, given := range []map[string][]string{m.Answer.First, m.Answer.Follow} {
			for x := range g.Nonterminals() {
				if given != nil {
					add([]string{"first", "follow"}[n], g.Name(x), given[g.Name(x)], [][]oracle.Set{a.First, a.Follow}[n][x])
				}
			}
		}
		for p, given := range m.Answer.Predict {
			add("predict", fmt.Sprint(p+1), given, a.Predict[p])
		}
		r := trial.Fixed(t, strings.ReplaceAll(strings.TrimSpace(g.String()), "\n", "; "), strings.Join(ask, ", "), "notation: {epsilon_in_first: false}").Answer(t, strings.Join(lines, "\n"))
		if got := strings.NewReplacer(" wrong", "", " carried", "").Replace(trial.Flagged(r)); got != strings.Join(untrue, "; ") {
			t.Errorf("%s: flagged %q, want %q", m.ID, got, untrue)
		}
		if !slices.Contains(misconceptions(r), fitting[i]) {
			t.Errorf("%s: got %v, want %s", m.ID, misconceptions(r), fitting[i])
		}
	}
}

// changeOne spoils one entry of an answer, and returns the name of its cell.
func changeOne(g *grammar.Grammar, key answer.Answer, r *random.Source) string {
	switch a := key.(type) {
	case set.Answer:
		e := &a.Entries[r.Below(len(a.Entries))]
		toggle := func(s grammar.Symbol) {
			one := grammar.Words{grammar.WordOf(s)}
			e.Value = e.Value.Minus(one).Union(one.Minus(e.Value))
		}
		if isNullable := e.Place.IsWhole(); isNullable {
			x := g.Start + grammar.Symbol(r.Below(g.NonterminalCount()))
			toggle(x)
			return g.Name(x)
		}
		toggle(grammar.Symbol(r.Below(int(g.End()))))
		return e.Place.Key
	case grid.TableAnswer:
		e := &a.Entries[r.Below(len(a.Entries))]
		e.Value.Productions = []int{(e.Value.Productions[0] + 1) % len(g.Productions)}
		return e.Place.Name("")
	}
	rows := key.(steps.RunAnswer).Entries
	i := r.Below(len(rows))
	switch row := &rows[i].Value; {
	case r.Chance(40):
		row.Stack += grammar.WordOf(g.Start)
	case r.Chance(50):
		row.Input += grammar.WordOf(0)
	default:
		row.Action = machine.Action{Verb: machine.Expand, Production: (row.Action.Production + 1) % len(g.Productions)}
	}
	return fmt.Sprint(i + 1)
}

func TestOneChangedCellIsFlaggedAlone(t *testing.T) {
	source, _ := exercises.Source("ll1")
	r := random.New("one cell")
	for _, change := range [][2]string{{"", ""}, {"difficulty: medium", "style: language"}, {"trace_rows: before", "trace_rows: after"}, {"stack_top: left", "stack_top: right"}} {
		student := trial.Class(t, strings.Replace(source, change[0], change[1], 1), change[1])
		for n := range rounds.Of(12) {
			h := student(fmt.Sprint(n))
			if key, blank := h.Grade(t, h.Sheet(sheet.Key)), h.Grade(t, h.Sheet(sheet.Blank)); key.Score != h.Max() || blank.Score != 0 {
				t.Fatalf("the key scores %v and the blank %v:\n%s", key.Score, blank.Score, h.Sheet(sheet.Key))
			}
			for range 24 {
				target, cell := random.Pick(r, h.Exercises[0].Ask).Name, ""
				text := h.Sheet(func(c *exercise.Exercise, q *exercise.Question) answer.Answer {
					a := q.Key()
					if q.Name == target {
						cell = changeOne(c.Grammar, a, r)
					}
					return a
				})
				if got := trial.Flagged(h.Grade(t, text)); got != target+" "+cell+" wrong" {
					t.Fatalf("changed %s %s, but flagged %q in\n%s", target, cell, got, text)
				}
			}
		}
	}
}

func TestEveryCarriedCellHasAChargedOneBeforeIt(t *testing.T) {
	source, _ := exercises.Source("ll1")
	student, r, carried := trial.Class(t, source, "slips"), random.New("slips"), 0
	for n := range 60 {
		h := student(fmt.Sprint(n))
		result := h.Grade(t, h.Sheet(sample.Any(r).Filler()))
		flagged := trial.Flagged(result)
		if carried += strings.Count(flagged, "carried"); flagged != "" && (!strings.Contains(flagged, "wrong") || result.Score == h.Max()) {
			t.Fatalf("nothing is charged in %q", flagged)
		}
	}
	if carried == 0 {
		t.Error("no slip was carried")
	}
}
