package believer

import (
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/bottomup"
	"lookahead/internal/answer/steps"
	"lookahead/internal/grammar"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/oracle/misconception"
)

// A run in this file is the key as far as the first row that the misconception changes. The student is lost after
// that, so it ends there. Where no row changes, it is the whole key.

// topDownRuns pushes a right side in reverse.
func topDownRuns(name misconception.Name, q *exercise.Question) []answer.Answer {
	if name != misconception.PushOrder {
		return nil
	}
	run := q.Key().(steps.RunAnswer)
	run.Entries = slices.Clone(run.Entries)
	for i := 1; i < len(run.Entries); i++ {
		row := &run.Entries[i].Value
		cause := run.Entries[i-1].Value.Action
		if run.After {
			cause = row.Action
		}
		if cause.Verb != machine.Expand {
			continue
		}
		if pushed := machine.Pushed(q.Subject.Grammar, cause.Production); misconception.Lopsided(pushed.Symbols()) {
			row.Stack = pushed.Reversed() + row.Stack.From(pushed.Len())
			run.Entries = run.Entries[:i+1]
			break
		}
	}
	return []answer.Answer{run}
}

// reduction is a wrong way to reduce.
type reduction struct {
	// appliesTo says which right sides it gets wrong, by their length.
	appliesTo func(length int) bool
	// stack gives the row that the student writes, from the row that reduces and the true next one.
	stack func(before, after bottomup.Step) bottomup.Step
}

var reductions = map[misconception.Name][]reduction{
	misconception.GotoSkipped: {{appliesTo: func(length int) bool { return length > 0 }, stack: withoutGoto}},
	misconception.PopsWrongNumber: {
		{appliesTo: func(length int) bool { return length > 1 }, stack: poppingOne},
		{appliesTo: func(length int) bool { return length == 0 }, stack: poppingOne},
	},
}

func withoutGoto(_, after bottomup.Step) bottomup.Step {
	after.States = after.States[:len(after.States)-1]
	after.Symbols = after.Symbols.Head(after.Symbols.Len() - 1)
	return after
}

func poppingOne(before, after bottomup.Step) bottomup.Step {
	kept := max(1, len(before.States)-1)
	pushed := after.States[len(after.States)-1]
	after.States = append(slices.Clone(before.States[:kept]), pushed)
	after.Symbols = before.Symbols.Head(kept-1) + grammar.WordOf(after.Symbols.Last())
	return after
}

func bottomUpRuns(name misconception.Name, q *exercise.Question, shape bottomup.Run) []answer.Answer {
	var answers []answer.Answer
	for _, wrong := range reductions[name] {
		run := q.Key().(bottomup.RunAnswer)
		for i := 1; i < len(run.Entries); i++ {
			before := run.Entries[i-1].Value
			if before.Action.Verb == lr.Reduce && wrong.appliesTo(len(shape.Speller.Right(before.Action.Production))) {
				run.Entries[i].Value = wrong.stack(before, run.Entries[i].Value)
				run.Entries = run.Entries[:i+1]
			}
		}
		answers = append(answers, run)
	}
	return answers
}
