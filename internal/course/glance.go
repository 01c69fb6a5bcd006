package course

import (
	"context"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
	"lookahead/internal/page/render"
	"lookahead/internal/store"
)

// Turnout is who has handed an assignment in, and what students may do with it.
type Turnout struct {
	*assignment.Assignment
	Access    store.Access
	Standings []grade.Standing
	// HandedIn, Missing and Excused add up to the class. Late counts some of those who have handed in.
	HandedIn, Missing, Excused, Late int
	// Mean is of the final scores of those who have a graded sheet and are not excused, or nil if there are none.
	Mean *float64
}

// Turnouts gives that of every assignment, in the order in which they were built.
func (c Course) Turnouts(ctx context.Context) ([]Turnout, error) {
	var turnouts []Turnout
	add := func(h *homework) error {
		turnout, err := h.turnout()
		turnouts = append(turnouts, turnout)
		return err
	}
	err := c.DB.View(ctx, func(tx *store.Tx) error {
		summaries, err := tx.Assignments()
		if err != nil {
			return err
		}
		for _, summary := range summaries {
			if err := c.onAssignment(summary.ID, add)(tx); err != nil {
				return err
			}
		}
		return nil
	})
	return turnouts, err
}

func (h *homework) turnout() (t Turnout, err error) {
	t.Assignment = h.Assignment
	t.Access, err = h.tx.Access(h.ID)
	if err != nil {
		return Turnout{}, err
	}
	t.Standings, err = h.tx.Standings(h.ID)
	if err != nil {
		return Turnout{}, err
	}
	var scores runningMean
	for _, s := range t.Standings {
		switch {
		case s.Extension.Excused:
			t.Excused++
		case s.HasSubmission():
			t.HandedIn++
		default:
			t.Missing++
		}
		final := s.Final(h.Assignment)
		if final.LateDays > 0 {
			t.Late++
		}
		if countsInGlance(s) {
			scores.add(final.Score)
		}
	}
	t.Mean = scores.value()
	return t, nil
}

func countsInGlance(s grade.Standing) bool { return s.Status == grade.Graded && !s.Extension.Excused }

type runningMean struct {
	sum   float64
	count int
}

func (m *runningMean) add(number float64) {
	m.sum += number
	m.count++
}

// value is nil for the mean of nothing.
func (m *runningMean) value() *float64 {
	if m.count == 0 {
		return nil
	}
	return new(m.sum / float64(m.count))
}

// Glance is the part of the statistics that needs no variant to be opened, and so can be asked for again and again.
type Glance struct {
	Turnout
	// Revision is what GlanceRevision would have given.
	Revision  int64
	Questions []QuestionGlance
	// Misconceptions are the commonest, without examples.
	Misconceptions []render.Misconception
	// Unsettled lists the files that are unmatched or held.
	Unsettled []store.Submission
}

// QuestionGlance is how the class did on one question.
type QuestionGlance struct {
	assignment.Item
	// Mean is after overrides, or nil if no answer has points yet. It leaves out the prose that is still ToMark.
	Mean   *float64
	ToMark int
}

// GlanceRevision gives a number that changes when a hand-in, a mark or the access does.
func (c Course) GlanceRevision(ctx context.Context, id string) (revision int64, err error) {
	err = c.DB.View(ctx, func(tx *store.Tx) (err error) {
		revision, err = tx.ClassRevision(id)
		return err
	})
	return revision, err
}

// Glance says how an assignment's class stands. It may fail with an *UnknownAssignmentError.
func (c Course) Glance(ctx context.Context, id string) (*Glance, error) {
	g := &Glance{}
	err := c.read(ctx, id, func(h *homework) (err error) {
		g.Revision, err = h.tx.ClassRevision(h.ID)
		if err != nil {
			return err
		}
		g.Turnout, err = h.turnout()
		if err != nil {
			return err
		}
		g.Questions, err = h.questionGlances(g.Standings)
		if err != nil {
			return err
		}
		g.Unsettled, err = h.tx.UnsettledSubmissions(h.ID)
		if err != nil {
			return err
		}
		found, err := h.tx.Misconceptions(h.ID)
		for _, m := range found[:min(len(found), mostMisconceptions)] {
			g.Misconceptions = append(g.Misconceptions, render.Misconception{Name: m.Name, Sheets: m.Sheets})
		}
		return err
	})
	return g, err
}

func (h *homework) questionGlances(standings []grade.Standing) ([]QuestionGlance, error) {
	counted := map[string]*grade.Standing{}
	for i, s := range standings {
		if countsInGlance(s) {
			counted[s.ID] = &standings[i]
		}
	}
	means := map[string]runningMean{}
	toMark := map[string]int{}
	err := h.tx.EachComputedScore(h.ID, func(computed store.ComputedScore) error {
		standing := counted[computed.Student]
		if standing == nil {
			return nil
		}
		mean := means[computed.Question]
		override, isOverridden := standing.OverrideOf(computed.Question)
		switch {
		case isOverridden:
			points, _ := override.PointsIn(h.Assignment) // it has marks, so it is asked
			mean.add(points)
		case computed.IsProse:
			toMark[computed.Question]++
		default:
			mean.add(computed.Score)
		}
		means[computed.Question] = mean
		return nil
	})
	var questions []QuestionGlance
	for _, item := range h.Items() {
		mean := means[item.Name]
		questions = append(questions, QuestionGlance{Item: item, Mean: mean.value(), ToMark: toMark[item.Name]})
	}
	return questions, err
}
