package oracle

import (
	"context"
	"errors"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/budget"
)

// What it costs to handle a string of a set: to form and sort it, or only to pass over it. Its bytes are those of
// the string, and of its place in a list that is growing.
const (
	stepsToForm = 40
	stepsToPass = 3
	wordBytes   = 80
)

// ErrBudget says that an analysis with k > 1 is too large.
var ErrBudget = errors.New("the lookahead sets are past the step budget of 12 million strings; " +
	"use a smaller k or a smaller grammar")

// mostStrings is how many lookaheads may be formed for an instructor's own grammar.
const mostStrings = 12_000_000

// withinBudget does work on a grammar that has no budget under one of its own, so that a large k is refused
// everywhere. An instructor may wait longer than a student's answer is allowed to take.
func withinBudget(g *grammar.Grammar, work func(*grammar.Grammar)) error {
	if g.Budget.IsRunning() {
		work(g)
		return nil
	}
	own := new(budget.Budget)
	limits := budget.Limits{Steps: 2 * stepsToForm * mostStrings, Bytes: wordBytes * mostStrings}
	err := own.RunWithin(context.Background(), limits, func() { work(g.Within(own)) })
	if err != nil {
		return ErrBudget
	}
	return nil
}

// keep counts strings that stay in memory.
func (s *Sets) keep(words grammar.Words) {
	s.kept += len(words)
	s.Grammar.Budget.Fit(s.kept * wordBytes)
}
