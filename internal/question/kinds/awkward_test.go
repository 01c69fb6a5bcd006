package kinds_test

import (
	"testing"

	"lookahead/internal/homework/sheet"
	"lookahead/internal/kit/random"
	"lookahead/internal/testkit/trial"
)

// awkward is a question on a grammar whose terminals are also signs of a sheet, or words of an answer.
type awkward struct{ rules, ask, notation string }

func (a awkward) set(t *testing.T) trial.Homework {
	return trial.Fixed(t, a.rules, a.ask, "notation: {"+a.notation+"}")
}

func TestEveryAnswerWithAwkwardTerminals(t *testing.T) {
	for _, c := range []awkward{
		{rules: "S -> '#' S | := a", ask: "{kind: topdown, transitions: true}", notation: `arrow: "="`},
		{rules: "S -> a S b | error", ask: "{kind: calls, input: a b}"},
		{rules: "S -> '#' S | a", ask: "{kind: table, k: 2}", notation: "table_rows: terminals"},
		{rules: `S -> '"' S | a`, ask: `{kind: trace, input: '" " a'}`},
	} {
		checkVariant(t, c.set(t), random.New())
	}
}

func TestKeysWithAwkwardTerminals(t *testing.T) {
	const (
		cnf         = "{kind: rewrite, goals: [cnf]}"
		states      = "{kind: lr-closure, method: lr1}, {kind: lr-states, method: lr1, closures: true}, lr-table"
		transitions = "{kind: topdown, transitions: true}, {kind: shift-reduce, transitions: true}"
	)
	for _, c := range []awkward{
		{rules: "S -> L := E; L -> id; E -> L | L := E", ask: states},
		{rules: "T -> A '->' T | A; A -> int | '->' T !", ask: states + ", " + transitions},
		{rules: "T -> A '→' T | A; A -> int", ask: states + ", " + transitions, notation: "arrow: →"},
		{rules: "S -> ':' S | '(' S ')' | '()' | '[]'", ask: states},
		{rules: "S -> '[]' S | '()'", ask: `{kind: lr-trace, stack: symbols, input: "[] ()"}`},
		{rules: "S -> rule S := | x", ask: "{kind: trace, input: rule rule x := :=}"},
		{rules: "S -> T | T <= S; T -> + | + +", ask: "{kind: table, k: 2}", notation: "table_rows: terminals"},
		{rules: "S -> state S | a", ask: "lr-table"},
		{rules: "F -> '=>' p | p '=>' F", ask: "{kind: derivation, input: p => => p}"},
		{rules: "S -> e S | '#' | '|' S '|'", ask: `{kind: shift-reduce, input: "e | # |"}`},
		{rules: "S -> '#' | '|' S '|'", ask: "{kind: table, k: 2}", notation: "table_rows: terminals"},
		{rules: "S -> y S | null", ask: "{kind: trace, input: y null}", notation: "end: ε"},
		{rules: "S -> null == S | null d", ask: "{kind: first, k: 2}, {kind: predict, k: 2}"},
		{rules: "S -> input = S | x", ask: "{kind: trace, input: input = input = x}"},
		{rules: "S -> n '..' n", ask: cnf},
		{rules: "S -> a | b S '/'", ask: cnf, notation: "or: /"},
		{rules: "S -> x | ':' B; B -> c S | y", ask: cnf, notation: `arrow: "="`},
	} {
		h := c.set(t)
		if result := h.Grade(t, h.Sheet(sheet.Key)); trial.Flagged(result) != "" {
			t.Errorf("the key for %s has: %s", c.rules, trial.Findings(result))
		}
	}
}
