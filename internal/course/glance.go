package course

import (
	"context"
	"slices"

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
	Scores                           render.ClassScores
	// Unsettled counts the files that are unmatched or held.
	Unsettled int
	// OutdatedTotals lists the students who have handed in a sheet since they were given a total.
	OutdatedTotals []string
}

// Turnouts gives that of every assignment, in the order in which they were built.
func (c Course) Turnouts(ctx context.Context) ([]Turnout, error) {
	var turnouts []Turnout
	add := func(h *homework) error {
		turnout, err := h.turnout(ctx)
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

func (h *homework) turnout(ctx context.Context) (t Turnout, err error) {
	t.Assignment = h.Assignment
	t.Access, err = h.tx.Access(h.ID)
	if err != nil {
		return Turnout{}, err
	}
	t.Standings, err = h.tx.Standings(h.ID)
	if err != nil {
		return Turnout{}, err
	}
	t.Unsettled, err = h.tx.CountUnsettled(h.ID)
	if err != nil {
		return Turnout{}, err
	}
	t.OutdatedTotals, err = h.outdatedTotals(t.Standings)
	if err != nil {
		return Turnout{}, err
	}
	for _, s := range t.Standings {
		switch StateOf(s, h.Assignment) {
		case StateExcused:
			t.Excused++
		case StateMissing:
			t.Missing++
		default:
			t.HandedIn++
		}
		if s.Final(h.Assignment).LateDays > 0 {
			t.Late++
		}
	}
	t.Scores, err = h.classScores(ctx, t.Standings)
	return t, err
}

// Glance is the part of the statistics that needs no variant to be opened, and so can be asked for again and again.
type Glance struct {
	Turnout
	// Revision is what GlanceRevision would have given.
	Revision  int64
	Questions []render.QuestionMean
	// Misconceptions are the commonest, without examples.
	Misconceptions []render.Misconception
	// Unsettled lists the files that are unmatched or held.
	Unsettled []store.Submission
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
		g.Turnout, err = h.turnout(ctx)
		if err != nil {
			return err
		}
		counted := slices.DeleteFunc(slices.Clone(g.Standings), func(s grade.Standing) bool { return !h.isCounted(s) })
		g.Questions, err = h.questionMeans(ctx, counted)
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
