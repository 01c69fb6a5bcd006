package believer_test

import (
	"strings"
	"testing"

	"lookahead/internal/homework/believer"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/testkit/trial"
)

// The sets are tested against a student who shares no code with the oracle, in web/practice.
func TestAnswersAreThoseWorkedByHand(t *testing.T) {
	const (
		nested = "S -> a S b | c"
		pairs  = "S -> C C; C -> c C | d"
		chain  = "S -> A B; A -> B a | ε; B -> b | ε"
		lr0    = `{kind: lr-closure, items: ["S' -> . S"], symbol: S}`
		lr1    = `{kind: lr-closure, method: lr1, items: ["S' -> . S, $"], symbol: S}`
	)
	for _, c := range []struct {
		name       misconception.Name
		rules, ask string
		// has is in the student's answer and not in the key, and lacks the other way round.
		has, lacks string
	}{
		{name: misconception.PushOrder, rules: nested, ask: "{kind: trace, input: a c b}", has: "b S a $ | a c b $"},
		{name: misconception.ClosureOneRound, rules: chain, ask: lr0, lacks: "A -> • B a"},
		{name: misconception.EmptyItemForgotten, rules: "S -> a | ε", ask: lr1, lacks: "S -> • , $"},
		{name: misconception.LookaheadsCopied, rules: pairs, ask: lr1, has: "C -> • d , $"},
		{name: misconception.LookaheadsLost, rules: chain, ask: lr1, lacks: "A -> • B a , b / $"},
		{name: misconception.StatesMerged, rules: pairs, ask: "{kind: lr-states, method: lr1}", has: "c / d / $"},
		{name: misconception.StatesNotMerged, rules: pairs, ask: "{kind: lr-states, method: lalr}", has: "d • , $"},
		{name: misconception.ReduceEverywhere, rules: nested, ask: "lr-table", has: "r2 | r2 | r2 | r2"},
		{name: misconception.ReduceOnFirst, rules: nested, ask: "lr-table", has: "3 | r2 | | r2 | |"},
		{name: misconception.ReduceOnFollow, rules: pairs, ask: "{kind: lr-table, method: lr1}", has: "r3 | r3 | r3"},
		{name: misconception.GotoSkipped, rules: nested, ask: "{kind: lr-trace, input: a c b}", has: "0 a 2 | b $"},
		{
			name: misconception.PopsWrongNumber, rules: nested, ask: "{kind: lr-trace, input: a c b}",
			has: "0 a 2 S 4 S 1 | $",
		},
	} {
		q := trial.Fixed(t, c.rules, c.ask).Opened[0].Questions[0]
		inOneLine := func(lines []string) string { return strings.Join(strings.Fields(strings.Join(lines, " ")), " ") }
		held := inOneLine(q.Shape().Write(believer.Answers(c.name, q)[0]).Body)
		key := inOneLine(q.Shape().Write(q.Key()).Body)
		with, without := held, key
		if c.lacks != "" {
			with, without = key, held
		}
		if difference := c.has + c.lacks; !strings.Contains(with, difference) || strings.Contains(without, difference) {
			t.Errorf("%s should differ from the key in %q:\n%s\n%s", c.name, difference, held, key)
		}
	}
}

func TestAMisconceptionAboutSomethingElseGivesNoAnswer(t *testing.T) {
	homework := trial.Fixed(t, "S -> a S b | c", "nullable, first, table, trace, tree, lr-closure, lr-states, lr-table")
	for _, q := range homework.Opened[0].Questions {
		if believer.Answers(misconception.GotoSkipped, q) != nil {
			t.Errorf("%s is answered", q.Name)
		}
	}
}
