package ll_test

import (
	"fmt"
	"strings"
	"testing"

	"lookahead/internal/prose/message"
	"lookahead/internal/testkit/marked"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

const noEnd = "notation: {end_in_follow: false}"

func TestSetsWithoutAnEndMarker(t *testing.T) {
	right := func(name, rules, ask string, lines ...string) marked.Right {
		return marked.Right{Name: name, Rules: rules, Ask: ask, Settings: noEnd, Lines: lines}
	}
	marked.CheckRight(t, []marked.Right{
		right("none", "S -> a S b | c", "follow", "follow: {S: b}"),
		right("its own", "S -> E $; E -> x R; R -> + E | ε", "follow", "follow: {S: [], E: $, R: $}"),
		right("longer", "S -> a S b | c", "{kind: follow, k: 2}, {kind: predict, k: 2}",
			"follow: {S: [b, b b]}", "predict: {1: [a a, a c], 2: [c, c b]}"),
		right("a trace still ends", "S -> a S | ε", "table, {kind: trace, input: a}",
			"table: {S: {a: 1}}", "trace: |", " S $|a $|1", " a S $|a $|match", " S $|$|2", " $|$|accept"),
		right("a conflict at the end", "S -> A | ε; A -> a | ε", "ll1", "ll1: no"),
		right("EBNF", "ebnf: S -> a b*", "{kind: predict, of: [b*]}", "predict: {1: b}"),
	})
}

func TestAnAddedEndMarkerIsChargedOnce(t *testing.T) {
	h := trial.Fixed(t, "S -> a A | ( S ); A -> b | ε", "follow, table, ll1", noEnd)
	r := h.Answer(t, "follow: {S: [')', $], A: [')', $]}\ntable: {S: {a: 1, (: 2}, A: {b: 3, ): 4, $: 4}}\nll1: yes")
	if findings := trial.Findings(r); r.Score != 2.5 || !strings.Contains(findings, "no end marker") {
		t.Errorf("the score is %v, with\n%s", r.Score, findings)
	}
}

// The sets lack the end marker by convention, which is no slip from which a trace that stops there could be carried.
func TestAMissingEndMarkerIsNoSlip(t *testing.T) {
	h := trial.Fixed(t, "S -> a S | B c | ε; B -> b", "follow, {kind: trace, input: a}", noEnd)
	r := h.Answer(t, "follow: {S: [], B: []}\ntrace: |\n S $|a $|1\n a S $|a $|match\n S $|$|error")
	if flagged := trial.Flagged(r); strings.Contains(flagged, "carried") {
		t.Error(trial.Findings(r))
	}
}

func TestGeneratedExercisesWithoutAnEndMarker(t *testing.T) {
	for _, exercise := range rounds.Among(
		"generate: {}, ask: [follow, predict, table, synch, {kind: ll1, evidence: true}, trace, guards]",
		"generate: {}, ask: [{kind: follow, k: 2}, {kind: predict, k: 2}, {kind: table, k: 2}, llk]",
		"generate: {ebnf: true}, ask: [{kind: first, of: 3}, {kind: follow, of: 3}, predict, {kind: ll1, of: 2}]",
	) {
		student := trial.Class(t, "id: hw\n"+noEnd+"\nexercises: [{id: x, "+exercise+"}]", "no end")
		for n := range 6 {
			h := student(fmt.Sprint(n))
			checkKey(t, h)
			if text := h.Solution().PlainText(h.Catalog()); strings.Contains(text, message.Unworded) {
				t.Errorf("something is not worded in\n%s", text)
			}
		}
	}
}

func TestChosenSubexpressions(t *testing.T) {
	const rules = "ebnf: S -> (a | b) c A c; A -> d* | '+'"
	right := func(ask string, lines ...string) marked.Right {
		return marked.Right{Name: ask, Rules: rules, Ask: ask, Lines: lines}
	}
	marked.CheckRight(t, []marked.Right{
		right(`{kind: first, of: [A, "(a|b)", c, +]}`, "first: {1: [d, +, ε], 2: [a, b], 3: c, 4: +}"),
		right("{kind: follow, of: [c]}", "follow: {1: [c, d, +], 2: $}"),
		right(`{kind: follow, of: ["S ::= (a|b) c A [[c]]"]}`, "follow: {1: $}"),
		right("{kind: ll1, of: [d*]}", "ll1: {1: holds}"),
	})
}
