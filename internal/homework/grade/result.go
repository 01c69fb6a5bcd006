// Package grade turns a variant and a sheet into a result, and applies the course's policy to it:
// whose a submission is, which attempt counts, overrides and lateness.
package grade

import (
	"context"
	"math"
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// Result is a marked sheet.
type Result struct {
	Score     float64
	Questions []Question
	// Notes concern the sheet as a whole; Strays are texts that belong to no question.
	Notes, Strays []message.Message
}

// Question is one marked question.
type Question struct {
	Exercise, Name, Kind string
	Score, Max           float64
	Cells                []question.Cell
	question.Detail
}

// FullName is EXERCISE.QUESTION.
func (q Question) FullName() string { return q.Exercise + "." + q.Name }

// Mark marks a sheet against the exercises of a stored variant.
// The error is a *sheet.Error, or that of the context.
func Mark(
	ctx context.Context, a *assignment.Assignment, exercises []*exercise.Exercise, s *sheet.Sheet,
) (*Result, error) {
	answers, refusal := s.Answers(exercises)
	if refusal != nil {
		return nil, refusal
	}
	result, err := MarkAnswers(ctx, a, exercises, answers)
	if err != nil {
		return nil, err
	}
	result.Notes = s.Notes
	return result, nil
}

// MarkAnswers marks what was found in a sheet. The only error is that of the context.
func MarkAnswers(
	ctx context.Context, a *assignment.Assignment, exercises []*exercise.Exercise, answers *sheet.Answers,
) (*Result, error) {
	result := &Result{Strays: answers.Strays}
	for i, e := range exercises {
		typed := func(question int) answer.Source { return answers.Of(i, question) }
		all, err := e.Mark(ctx, typed, a.Marking)
		if err != nil {
			return nil, err
		}
		result.Questions = slices.Grow(result.Questions, len(all))
		for j, marks := range all {
			points := a.Exercises[i].Ask[j].Points
			result.Score += points * marks.Credit
			result.Questions = append(result.Questions, Question{
				Exercise: e.Stored.ID,
				Name:     e.Questions[j].Name,
				Kind:     e.Questions[j].Traits.Name,
				Score:    Round(points * marks.Credit),
				Max:      points,
				Cells:    marks.Cells,
				Detail:   marks.Detail,
			})
		}
	}
	result.Score = Round(result.Score)
	return result, nil
}

// Round clears the noise of floating point from a score, so that equal scores compare equal.
func Round(score float64) float64 { return math.Round(score*1e9) / 1e9 }

// NeedsPerson reports whether a cell should be looked at: it cannot be read, or a program cannot judge it.
func NeedsPerson(cell question.Cell) bool {
	return cell.Verdict == question.Unreadable || cell.Finding != nil && cell.Finding.Review
}
