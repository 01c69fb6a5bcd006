package believer

import (
	"lookahead/internal/answer"
	"lookahead/internal/answer/bottomup"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/oracle/misconception"
)

var closureBends = map[misconception.Name]lr.Bend{
	misconception.ClosureOneRound:    lr.OneRound,
	misconception.EmptyItemForgotten: lr.NoEmptyItem,
	misconception.LookaheadsCopied:   lr.LookaheadsCopied,
	misconception.LookaheadsLost:     lr.LookaheadsLost,
}

// closures closes the given items by the bent rule, and goes on from that set by the same rule.
func closures(name misconception.Name, q *exercise.Question, shape bottomup.ItemSets) []answer.Answer {
	bend, isAboutClosure := closureBends[name]
	if !isAboutClosure {
		return nil
	}
	rules := lr.RulesOf(q.Subject.Analysis(), shape.Method).Bent(bend)
	a := q.Key().(bottomup.ItemsAnswer)
	closure, next := &a.Entries[0].Value, &a.Entries[1].Value
	moved := next.Kernel()[0]
	symbol := rules.Right(moved.Production)[moved.Dot-1]
	*closure = rules.Closure(closure.Kernel())
	*next = rules.Closure(rules.Goto(*closure, symbol))
	return []answer.Answer{a}
}

// confusedMethods gives the method whose automaton the student builds, whichever is asked for.
var confusedMethods = map[misconception.Name]lr.Method{
	misconception.StatesMerged:    lr.LALR,
	misconception.StatesNotMerged: lr.LR1,
}

func automata(name misconception.Name, q *exercise.Question, shape bottomup.States) []answer.Answer {
	method, isAboutMerging := confusedMethods[name]
	if !isAboutMerging {
		return nil
	}
	automaton, err := q.Subject.Automaton(method)
	if err != nil {
		return nil
	}
	return []answer.Answer{shape.AnswerOf(automaton)}
}

var reduceBends = map[misconception.Name]lr.Bend{
	misconception.ReduceEverywhere: lr.ReduceEverywhere,
	misconception.ReduceOnFirst:    lr.ReduceOnFirst,
	misconception.ReduceOnFollow:   lr.ReduceOnFollow,
}

// tables fills in the rows of the true states by the bent rule.
func tables(name misconception.Name, q *exercise.Question, shape bottomup.Table) []answer.Answer {
	bend, isAboutReducing := reduceBends[name]
	automaton, err := q.Subject.Automaton(shape.Method)
	if !isAboutReducing || err != nil {
		return nil
	}
	var table lr.Table
	for _, state := range automaton.States {
		table = append(table, automaton.Bent(bend).RowOf(state.Complete, state.Transitions))
	}
	return []answer.Answer{shape.AnswerOf(table)}
}
