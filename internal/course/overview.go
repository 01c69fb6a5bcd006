package course

import (
	"cmp"
	"context"
	"slices"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
	"lookahead/internal/page/render"
	"lookahead/internal/store"
)

// Overview is how a class stands.
type Overview struct {
	*assignment.Assignment
	Standings []grade.Standing
	// Counted students have a graded submission, and OnPaper ones have none but a score from overrides.
	Counted, OnPaper int
	// Mean is of Scores, and so is out of Scores.OutOf.
	Mean   float64
	Scores render.ClassScores
	// ToMark counts the answers in words that wait for a person.
	ToMark int
	// Missing lists the students who have handed in nothing, have no score and are not excused.
	Missing []string
	// Attention lists what needs a person: first the files that are not graded, and then what is in those that are.
	Attention []Concern
	// Untimed counts the submissions that may be late unnoticed.
	Untimed int
}

// Overview says how an assignment's class stands.
func (c Course) Overview(ctx context.Context, id string) (*Overview, error) {
	var overview *Overview
	err := c.read(ctx, id, func(h *homework) error {
		class, err := h.loadClass()
		if err != nil {
			return err
		}
		submissions, err := h.tx.Submissions(h.ID)
		if err != nil {
			return err
		}
		overview, err = h.overview(ctx, class, submissions)
		return err
	})
	return overview, err
}

func (h *homework) overview(ctx context.Context, c *class, submissions submissionList) (*Overview, error) {
	attention, err := h.concerns(ctx, c, submissions)
	if err != nil {
		return nil, err
	}
	scores, err := h.classScores(ctx, c.standings)
	if err != nil {
		return nil, err
	}
	o := &Overview{
		Assignment: h.Assignment, Standings: c.standings, Attention: attention, Scores: scores, Mean: scores.Mean(),
	}
	for _, s := range c.standings {
		o.add(s)
	}
	return o, nil
}

// add counts a student.
func (o *Overview) add(s grade.Standing) {
	switch state := StateOf(s, o.Assignment); {
	case state == StateMissing:
		o.Missing = append(o.Missing, s.ID)
	case state == StateToMark:
		o.ToMark += len(s.ToMark())
	case state == StatePaper && s.Status != grade.Graded:
		o.OnPaper++
	}
	if s.Status != grade.Graded {
		return
	}
	o.Counted++
	if s.Final(o.Assignment).TimeUnknown {
		o.Untimed++
	}
}

// submissionList is submissions in order of ID.
type submissionList []store.Submission

// withID finds a submission, or gives the zero value.
func (l submissionList) withID(id int64) store.Submission {
	i, found := slices.BinarySearchFunc(l, id, func(s store.Submission, id int64) int { return cmp.Compare(s.ID, id) })
	if !found {
		return store.Submission{}
	}
	return l[i]
}

// Status is that of a student's submission, or "missing" or "excused", or "paper" with a total.
// Exports have it under these names. StateOf tells more apart.
func Status(s grade.Standing) string {
	switch {
	case s.Extension.Excused:
		return "excused"
	case s.HasTotal():
		return "paper"
	case !s.HasSubmission():
		return "missing"
	}
	return string(s.Status)
}
