package course

import (
	"cmp"
	"context"
	"slices"

	"lookahead/internal/homework/believer"
	"lookahead/internal/homework/grade"
	"lookahead/internal/oracle/misconception"
)

// This file follows each student's misconceptions from one assignment to the next.

// studentTrails is one student's trails so far.
type studentTrails struct {
	student string
	trails  []grade.Trail
}

// trailsThrough gives each student's trails by their id, with those that persist first.
func trailsThrough(ctx context.Context, classes []assignedClass) (map[string][]grade.Trail, error) {
	byStudent := map[string][]grade.Trail{}
	for _, class := range classes {
		graded := slices.DeleteFunc(slices.Clone(class.standings), func(s grade.Standing) bool {
			return s.Status != grade.Graded
		})
		extend := func(s grade.Standing) (studentTrails, error) {
			trails, err := class.extendTrails(ctx, s, byStudent[s.ID])
			return studentTrails{student: s.ID, trails: trails}, err
		}
		// The map is written only when the goroutines have done reading it.
		var extended []studentTrails
		keep := func(t studentTrails) error {
			extended = append(extended, t)
			return nil
		}
		progress := class.observer.Start(Reporting, len(graded))
		if err := inParallel(ctx, progress, slices.Values(graded), extend, keep); err != nil {
			return nil, err
		}
		for _, t := range extended {
			byStudent[t.student] = t.trails
		}
	}
	urgency := func(t grade.Trail) int { return slices.Index(grade.Trends(), t.Trend()) }
	for _, trails := range byStudent {
		slices.SortStableFunc(trails, func(a, b grade.Trail) int { return cmp.Compare(urgency(a), urgency(b)) })
	}
	return byStudent, nil
}

// extendTrails adds what a student's graded sheet tells to their trails from the earlier assignments.
func (h *homework) extendTrails(ctx context.Context, s grade.Standing, trails []grade.Trail) ([]grade.Trail, error) {
	shown, err := h.tx.MisconceptionsIn(s.Submission)
	if err != nil {
		return nil, err
	}
	for _, name := range shown {
		i := slices.IndexFunc(trails, func(t grade.Trail) bool { return t.Name == name })
		if i < 0 {
			i = len(trails)
			trails = append(trails, grade.Trail{Name: name})
		}
		trails[i].Shown = append(trails[i].Shown, h.ID)
		trails[i].Avoided = nil
	}
	if showsAll := len(shown) == len(trails); showsAll {
		return trails, nil
	}
	marked, err := h.markedPaper(s.Student, s.Submission)
	if err != nil {
		return nil, err
	}
	for i, trail := range trails {
		if slices.Contains(shown, trail.Name) {
			continue
		}
		avoided, err := marked.avoids(ctx, trail.Name)
		if err != nil {
			return nil, err
		}
		if avoided {
			trails[i].Avoided = append(trail.Avoided, h.ID)
		}
	}
	return trails, nil
}

// avoids reports whether the answer to some question that carries points rules a misconception out.
func (m MarkedPaper) avoids(ctx context.Context, name misconception.Name) (bool, error) {
	position := 0 // of the question, through all the exercises
	for _, exercise := range m.Opened {
		for _, asked := range exercise.Questions {
			q := m.Questions[position]
			position++
			answered, hasGrammar := asked.AsMarked(q.Detail)
			if q.Max == 0 || !hasGrammar {
				continue
			}
			avoided, err := believer.IsAvoided(ctx, name, answered, q.Cells)
			if avoided || err != nil {
				return avoided, err
			}
		}
	}
	return false, nil
}
