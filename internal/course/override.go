package course

import (
	"context"
	"fmt"
	"math"
	"strings"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
	"lookahead/internal/prose/message"
)

// OverrideRequest sets a question's points for a student, or their total.
type OverrideRequest struct {
	Assignment, Student string
	// Question is EXERCISE.QUESTION, its number on the handout, or grade.Total.
	Question string
	Points   float64
	// Reason is shown in the student's report.
	Reason string
	// MostBonus is how far Points may be above the maximum. It is a number, so that 50 for 5 is still refused.
	MostBonus float64
}

// PointsError says that an override's points are not from 0 to the maximum and the bonus that was allowed.
type PointsError struct {
	Question       string
	Max, MostBonus float64
}

func (e *PointsError) Error() string {
	return fmt.Sprintf("points of %s not from 0 to %v", e.Question, e.Max+e.MostBonus)
}

// TotalOverSheetError says that a total was given to a student whose sheet is graded.
type TotalOverSheetError struct{ Assignment, Student string }

func (e *TotalOverSheetError) Error() string { return e.Student + " has a graded sheet" }

// MixedOverridesError says that a student would have both a total and points for a question, which would not count.
// Set is the one that they have.
type MixedOverridesError struct{ Assignment, Student, Set string }

func (e *MixedOverridesError) Error() string {
	return fmt.Sprintf("%s has an override of %s", e.Student, e.Set)
}

// Override puts the instructor's points in place of the computed ones. It may fail with an *UnknownStudentError,
// an *UnknownQuestionError, a *PointsError, a *TotalOverSheetError or a *MixedOverridesError.
func (c Course) Override(ctx context.Context, request OverrideRequest) (Move, error) {
	var move Move
	err := c.write(ctx, request.Assignment, func(h *homework) (err error) {
		move, err = h.setOverride(request)
		return err
	})
	return move, err
}

// setOverride sets one override and logs it. It fails as Override does, and has then written nothing.
func (h *homework) setOverride(request OverrideRequest) (Move, error) {
	return h.adjust(request.Student, func(h *homework, s grade.Standing) (string, error) {
		item, err := h.findOverridable(request.Question)
		if err != nil {
			return "", err
		}
		points := request.Points
		bonus := max(0, grade.Round(points-item.Points))
		if math.IsNaN(points) || points < 0 || bonus > request.MostBonus {
			return "", &PointsError{Question: item.Name, Max: item.Points, MostBonus: request.MostBonus}
		}
		if err := h.checkFits(s, item.Name); err != nil {
			return "", err
		}
		override := grade.Override{Question: item.Name, Points: points, Bonus: bonus, Reason: request.Reason}
		event := overrideEventStart(item.Name) + message.Number(points) + ": " + request.Reason
		return event, h.tx.SetOverride(h.ID, s.ID, override)
	})
}

// checkFits refuses a new override that would hide a student's other points, or be hidden by their total.
func (h *homework) checkFits(s grade.Standing, question string) error {
	if _, isGivenAgain := s.OverrideOf(question); isGivenAgain {
		return nil
	}
	if s.HasTotal() {
		return &MixedOverridesError{Assignment: h.ID, Student: s.ID, Set: grade.Total}
	}
	if question != grade.Total {
		return nil
	}
	if s.Status == grade.Graded {
		return &TotalOverSheetError{Assignment: h.ID, Student: s.ID}
	}
	for _, o := range s.Overrides {
		if _, asked := o.PointsIn(h.Assignment); asked {
			return &MixedOverridesError{Assignment: h.ID, Student: s.ID, Set: o.Question}
		}
	}
	return nil
}

// ClearOverride goes back to the computed points.
// It may fail with an *UnknownStudentError, an *UnknownQuestionError or a *NoOverrideError.
func (c Course) ClearOverride(ctx context.Context, id, student, question string) (Move, error) {
	return c.adjust(ctx, id, student, func(h *homework, s grade.Standing) (string, error) {
		// An override can be cleared even if its question is no longer asked.
		name := question
		item, notAsked := h.findOverridable(question)
		if notAsked == nil {
			name = item.Name
		}
		if _, isSet := s.OverrideOf(name); isSet {
			return overrideEvent + name + " cleared", h.tx.ClearOverride(h.ID, s.ID, name)
		}
		if notAsked != nil {
			return "", notAsked
		}
		return "", &NoOverrideError{Assignment: h.ID, Student: s.ID, Question: name}
	})
}

// findOverridable is findQuestion that also knows the total.
func (h *homework) findOverridable(nameOrNumber string) (assignment.Item, error) {
	if strings.EqualFold(nameOrNumber, grade.Total) {
		return assignment.Item{Name: grade.Total, Points: h.Max()}, nil
	}
	return h.findQuestion(nameOrNumber)
}
