package course

import (
	"context"
	"slices"

	"lookahead/internal/homework/grade"
	"lookahead/internal/page/render"
)

// This file gives the scores that a class's statistics are about. An answer that is still to mark is no zero, and
// scores must be out of the same points, so its question is left out for everybody until it is marked for all.

// isCounted reports whether a student is in the statistics: their sheet or paper is marked, and they are not excused.
func (h *homework) isCounted(s grade.Standing) bool {
	return (s.Status == grade.Graded || s.IsOnPaper(h.Assignment)) && !s.Extension.Excused
}

// classScores gives the scores of the students who are counted.
func (h *homework) classScores(ctx context.Context, standings []grade.Standing) (render.ClassScores, error) {
	counted := slices.DeleteFunc(slices.Clone(standings), func(s grade.Standing) bool { return !h.isCounted(s) })
	scores := render.ClassScores{Counted: len(counted), OutOf: h.Max()}
	for _, item := range h.Items() {
		isToMark := func(s grade.Standing) bool { return s.IsToMark(item.Name) }
		if slices.ContainsFunc(counted, isToMark) {
			scores.LeftOut = append(scores.LeftOut, item.Name)
			scores.OutOf = grade.Round(scores.OutOf - item.Points)
		}
	}
	if leavesNothing := scores.OutOf <= 0; leavesNothing {
		// The students who wait are then left out, in place of the questions.
		scores.LeftOut = nil
		scores.OutOf = h.Max()
		counted = slices.DeleteFunc(counted, func(s grade.Standing) bool { return len(s.ToMark()) > 0 })
	}
	for _, s := range counted {
		if err := ctx.Err(); err != nil {
			return scores, err
		}
		scored, err := h.scoredWithin(scores, s)
		if err != nil {
			return scores, err
		}
		scores.Scores = append(scores.Scores, scored)
	}
	return scores, nil
}

// scoredWithin is a student's score on the questions that are not left out.
func (h *homework) scoredWithin(scores render.ClassScores, s grade.Standing) (render.Scored, error) {
	final := s.Final(h.Assignment)
	earned := final.Earned
	switch {
	case len(scores.LeftOut) == 0:
	case s.HasTotal():
		earned *= scores.OutOf / h.Max() // a total does not say what each question earned
	default:
		questions, err := h.rowQuestions(s)
		if err != nil {
			return render.Scored{}, err
		}
		for _, q := range questions {
			if q.Score != nil && slices.Contains(scores.LeftOut, q.Exercise+"."+q.Name) {
				earned -= *q.Score
			}
		}
	}
	earned = grade.Round(max(0, earned))
	return render.Scored{Student: s.ID, Earned: earned, Final: grade.Round(earned * (1 - final.Percent/100))}, nil
}
