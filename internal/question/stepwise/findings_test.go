package stepwise_test

import (
	"fmt"
	"slices"
	"testing"

	"lookahead/internal/answer"
	"lookahead/internal/answer/steps"
	"lookahead/internal/grammar"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/question"
	"lookahead/internal/question/stepwise"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

// withSlipAt leaves out a row, miscopies its stack, or gives it another production.
func withSlipAt(r *random.Source, g *grammar.Grammar, key steps.RunAnswer, at int) steps.RunAnswer {
	own := key
	own.Entries = slices.Clone(key.Entries)
	row := &own.Entries[at].Value
	appliesProduction := row.Action.Verb == machine.Expand || row.Action.Verb == machine.Reduce
	switch {
	case r.Chance(30):
		own.Entries = slices.Delete(own.Entries, at, at+1)
	case appliesProduction && r.Chance(60):
		row.Action.Production = (row.Action.Production + 1) % len(g.Productions)
	default:
		row.Stack = row.Stack.Head(1) + grammar.WordOf(g.End()-1) + row.Stack.From(1)
	}
	return own
}

// tellsOf reports whether all that a finding says of a row, and all that it draws, is so in the key's.
func tellsOf(shape steps.Run, found *question.Finding, right steps.Step) bool {
	spelled := shape.Spell(right)
	isAbsentOr := func(datum, want string) bool { return found.Get(datum) == "" || found.Get(datum) == want }
	want := fmt.Sprint(spelled[0], " | ", spelled[1], " | ", spelled[2])
	if found.Code == "step-action" {
		want = spelled[2]
	}
	return isAbsentOr("want", want) && isAbsentOr("stack", spelled[0]) && isAbsentOr("input", spelled[1]) &&
		found.Stack != nil &&
		slices.Equal(found.Stack.Symbols, stepwise.NamesWithEnd(shape.Vocabulary, right.Stack)) &&
		slices.Equal(found.Stack.Input, stepwise.NamesWithEnd(shape.Vocabulary, right.Input))
}

func TestASlipIsFoundInItsRowAndDrawnThere(t *testing.T) {
	for _, ask := range []string{"trace", "trace, recover: true", "topdown", "shift-reduce", "backtrack"} {
		r := random.New("slips", ask)
		student := trial.Class(t, "id: hw\nexercises:\n- id: x\n  generate: {}\n  ask: [{kind: "+ask+"}]", "slips")
		var slips, found int
		for n := range rounds.Of(10) {
			h := student(fmt.Sprint(n))
			e := h.Opened[0]
			key := e.Questions[0].Key().(steps.RunAnswer)
			for at := 1; at < len(key.Entries); at++ {
				own := withSlipAt(r, e.Grammar, key, at)
				result := h.Grade(t, h.Sheet(func(*exercise.Exercise, *exercise.Question) answer.Answer { return own }))
				first := question.First(result.Questions[0].Cells, question.Wrong)
				if first == nil {
					continue
				}
				slips++
				shape := e.Questions[0].Shape().(steps.Run)
				if first.Place.Number == at+1 && tellsOf(shape, first.Finding, key.Entries[at].Value) {
					found++
				}
			}
		}
		t.Logf("%s: %d of %d slips are found, told and drawn in their row", ask, found, slips)
		if 10*found < 9*slips || slips == 0 {
			t.Errorf("%s: too few", ask)
		}
	}
}
