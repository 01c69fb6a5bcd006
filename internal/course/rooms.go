package course

import (
	"context"
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/homework/grade"
	"lookahead/internal/page/render"
)

// rooms sizes the places to write in from the keys of the whole class, if any of the formats has such places.
//
// Students who are not on this build's roster count too, and all are taken in the order in which they joined.
// So a later build gives its newcomers the rooms that the others have, unless a newcomer needs more.
func (b *Built) rooms(ctx context.Context, formats []string) (render.Rooms, error) {
	isForPaper := func(format string) bool { return format != "html" }
	if !slices.ContainsFunc(formats, isForPaper) {
		return nil, nil
	}
	needsOf := func(s grade.Standing) ([]answer.Need, error) {
		paper, err := b.class.paper(b.Assignment, s.Student)
		if err != nil {
			return nil, err
		}
		return paper.Needs(), nil
	}
	var rooms render.Rooms
	fit := func(needs []answer.Need) error {
		rooms = rooms.Fitting(needs)
		return nil
	}
	err := inParallel(ctx, unobserved{}, slices.Values(b.class.standings), needsOf, fit)
	return rooms, err
}
