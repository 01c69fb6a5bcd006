package believer

import (
	"context"
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/kit/budget"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/question"
)

// IsAvoided reports whether a student's marked cells rule a misconception out: the question exposes it, and they are
// right wherever a believer is wrong. A blank, another mistake or a carried error there proves nothing.
// The error is that of the context.
func IsAvoided(
	ctx context.Context, name misconception.Name, q *exercise.Question, cells []question.Cell,
) (bool, error) {
	right := question.Count(cells, question.Right)
	if right == 0 || !q.IsPlain() {
		return false, nil
	}
	var places []answer.Place
	err := q.Subject.Grammar.Budget.Run(ctx, func() { places = tellingPlaces(name, q) })
	if err != nil && !budget.IsSpent(err) {
		return false, err
	}
	if len(places) == 0 {
		return false, nil
	}
	if right == len(cells) {
		return true, nil
	}
	// Students number their own steps and states, so there a place of theirs is not the believer's.
	if q.Shape().Traits().Sequence || slices.Contains(misconception.OfLR(), name) {
		return false, nil
	}
	isInDoubt := func(place answer.Place) bool {
		return !slices.ContainsFunc(cells, func(cell question.Cell) bool {
			return cell.Place == place && cell.Verdict == question.Right
		})
	}
	return !slices.ContainsFunc(places, isInDoubt), nil
}

// tellingPlaces lists the cells in which the marking names a misconception to a student who holds it.
func tellingPlaces(name misconception.Name, q *exercise.Question) []answer.Place {
	var places []answer.Place
	for _, held := range Answers(name, q) {
		for _, cell := range q.MarkAlone(held).Cells {
			if cell.Verdict == question.Wrong && cell.Finding.Misconception == name {
				places = append(places, cell.Place)
			}
		}
	}
	return places
}
