package course

import (
	"context"
	"crypto/rand"
	"errors"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/store"
)

// Plan is an assignment that has been tried out, and so can be built.
type Plan struct {
	assignment *assignment.Assignment
	seed       string
	// seedGiven is false for a seed that was drawn, which gives way to a stored one.
	seedGiven bool
	targets   [][]assignment.Target
}

// PlanBuild checks that every question of an assignment can be asked. It needs no database, so that a faulty
// assignment can be refused before one is made. seed is "" to keep the stored one, or else to draw a secret one.
func PlanBuild(ctx context.Context, a *assignment.Assignment, seed string) (Plan, error) {
	if err := ctx.Err(); err != nil {
		return Plan{}, err
	}
	maker := &assignment.Maker{Assignment: a, Seed: seed}
	if seed == "" {
		maker.Seed = rand.Text()
	}
	if err := maker.Aim(); err != nil {
		return Plan{}, err
	}
	return Plan{assignment: a, seed: maker.Seed, seedGiven: seed != "", targets: maker.Targets}, nil
}

// ID is that of the assignment.
func (p Plan) ID() string { return p.assignment.ID }

// BuildRequest says what to build.
type BuildRequest struct {
	Plan Plan
	// Roster is whom to build for; they join the course too. If it is empty, the course's students are taken.
	Roster []assignment.Student
	// IsTrial means that the roster is made up, and so is kept out of the course.
	IsTrial bool
	// Replace names the students who are to get new variants. With ReplaceAll everybody does.
	Replace    []string
	ReplaceAll bool
}

// Built says what a build did. Its method Publish writes the files.
type Built struct {
	Assignment *assignment.Assignment
	// Students counts those on the roster, Added the newcomers, and Replaced those with a new variant.
	Students, Added, Replaced int
	Moves                     []Move
	// Roster is whom the build was for, and RosterUpdate what it did to the course's own.
	Roster       []assignment.Student
	RosterUpdate RosterUpdate
	// MadeUp lists the assignment's made-up students, and Real counts its others.
	MadeUp []string
	Real   int
	// Heirs are the real students who have the id of a made-up one, and so have taken over that one's marks.
	Heirs []string

	class    *class
	seed     string
	observer Observer
}

// Build stores an assignment, and gives each newcomer a variant. If the assignment has changed, or variants are
// replaced, it marks the stored submissions again.
// It may fail with ErrNoRoster, an *UnknownStudentError, an *OtherSeedError or an *AltersVariantsError.
func (c Course) Build(ctx context.Context, request BuildRequest) (*Built, error) {
	var built *Built
	err := c.DB.Update(ctx, func(tx *store.Tx) error {
		stored, err := findOrAdd(tx, request.Plan)
		if err != nil {
			return err
		}
		h, err := c.openHomework(tx, stored)
		if err != nil {
			return err
		}
		class, err := h.loadClass()
		if err != nil {
			return err
		}
		b := &builder{request: request, h: h, class: class}
		built, err = b.build(ctx)
		return err
	})
	if err != nil {
		return nil, err
	}
	return built, nil
}

// findOrAdd gives the stored assignment that has the plan's id, and stores the plan's own if there is none.
func findOrAdd(tx *store.Tx, plan Plan) (store.Assignment, error) {
	a := plan.assignment
	stored, err := tx.Assignment(a.ID)
	if !errors.Is(err, store.ErrNotFound) {
		return stored, err
	}
	stored = store.Assignment{
		ID:      a.ID,
		Title:   a.Title,
		Max:     a.Max(),
		Source:  a.Source,
		Seed:    plan.seed,
		Targets: plan.targets,
	}
	return stored, tx.PutAssignment(stored)
}

// builder is the state of Build.
type builder struct {
	request BuildRequest
	// h is the assignment as it was stored, until the new one is adopted.
	h     *homework
	class *class
	// replaced holds the ids of the students who get a new variant.
	replaced map[string]bool
}

func (b *builder) build(ctx context.Context) (*Built, error) {
	h := b.h
	a := b.request.Plan.assignment
	if err := b.findReplaced(); err != nil {
		return nil, err
	}
	maker, err := b.maker()
	if err != nil {
		return nil, err
	}

	before := h.snapshots(b.class)
	marksMayChange := a.Source != h.stored.Source || len(b.replaced) > 0
	h.stored.Seed = maker.Seed
	h.stored.Targets = maker.Targets
	if err := h.adopt(a); err != nil {
		return nil, err
	}
	enrolled, err := h.enrol(b.class, b.request)
	if err != nil {
		return nil, err
	}
	if err := b.deal(ctx, maker); err != nil {
		return nil, err
	}
	if marksMayChange {
		if err := h.markAgain(ctx, b.class); err != nil {
			return nil, err
		}
	}
	moves, err := h.logClass(b.class, before, b.event)
	if err != nil {
		return nil, err
	}
	madeUp := enrolled.madeUpIDs()
	return &Built{
		Assignment:   a,
		Students:     len(enrolled.roster),
		Added:        enrolled.added,
		Replaced:     len(b.replaced),
		Moves:        moves,
		Roster:       enrolled.roster,
		RosterUpdate: enrolled.update,
		Heirs:        enrolled.heirs,
		MadeUp:       madeUp,
		Real:         len(b.class.standings) - len(madeUp),
		class:        b.class,
		seed:         maker.Seed,
		observer:     h.observer,
	}, nil
}

// event is the log's entry for what the build did to a student, or "".
func (b *builder) event(change standingChange) string {
	switch {
	case b.replaced[change.standing.ID]:
		return "variant replaced"
	case change.scoreMoved():
		return "regraded after a change to the assignment"
	}
	return ""
}

func (b *builder) findReplaced() error {
	b.replaced = map[string]bool{}
	for _, name := range b.request.Replace {
		student, err := b.h.findStudent(name)
		if err != nil {
			return err
		}
		b.replaced[student.ID] = true
	}
	if b.request.ReplaceAll {
		for _, s := range b.class.standings {
			b.replaced[s.ID] = true
		}
	}
	return nil
}

// maker settles the seed and the targets of the new variants. It refuses a build that would not fit
// the variants that students keep.
func (b *builder) maker() (*assignment.Maker, error) {
	plan := b.request.Plan
	stored := b.h.stored
	change := plan.assignment.Alters(b.h.Assignment)
	if !b.request.ReplaceAll {
		if plan.seedGiven && plan.seed != stored.Seed {
			return nil, &OtherSeedError{Assignment: stored.ID}
		}
		// Some students may get variants of a changed grammar, as long as everybody is asked the same questions.
		changesOnlyReplaced := len(b.replaced) > 0 && plan.assignment.SameOutline(b.h.Assignment)
		if change != "" && !changesOnlyReplaced {
			return nil, &AltersVariantsError{Changed: plan.assignment, Change: change}
		}
	}

	maker := &assignment.Maker{Assignment: plan.assignment, Seed: stored.Seed}
	if plan.seedGiven {
		maker.Seed = plan.seed
	}
	switch {
	case change == "" && maker.Seed == stored.Seed:
		maker.Targets = stored.Targets // newcomers get exercises of the same size as the others
	case maker.Seed == plan.seed:
		maker.Targets = plan.targets
	default:
		// The plan was tried with a drawn seed, and the targets must come from the seed that is kept.
		if err := maker.Aim(); err != nil {
			return nil, err
		}
	}
	return maker, nil
}
