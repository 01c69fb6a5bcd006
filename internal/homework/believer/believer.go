// Package believer answers as a student would who holds one misconception and makes no other mistake. Marking those
// answers proves that a question exposes the misconception.
package believer

import (
	"lookahead/internal/answer"
	"lookahead/internal/answer/bottomup"
	"lookahead/internal/answer/steps"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/oracle/misconception"
)

// Answers gives an answer for each form of the misconception, or none if the question is not one that it is about.
// The question must be on a plain grammar, with at most one symbol of lookahead.
func Answers(name misconception.Name, q *exercise.Question) []answer.Answer {
	switch shape := q.Shape().(type) {
	case steps.Run:
		return topDownRuns(name, q)
	case bottomup.ItemSets:
		return closures(name, q, shape)
	case bottomup.States:
		return automata(name, q, shape)
	case bottomup.Table:
		return tables(name, q, shape)
	case bottomup.Run:
		return bottomUpRuns(name, q, shape)
	}
	return sets(name, q)
}
