package cli

import (
	"context"

	"lookahead/exercises"
	"lookahead/internal/course"
	"lookahead/internal/homework/assignment"
)

// AsFirstBuilt gives the stored assignment in place of a bundled one that has changed since an earlier release built
// the class, so that building it again by name still only adds newcomers. Any other it gives as it is.
func (p *Program) AsFirstBuilt(ctx context.Context, a *assignment.Assignment) *assignment.Assignment {
	bundled, _ := exercises.Source(a.File)
	if bundled != a.Source {
		return a
	}
	stored, err := Job(ctx, p.Database(), func(c course.Course) (*assignment.Assignment, error) {
		return c.Assignment(ctx, a.ID)
	})
	// Whatever is wrong with the database, the build will say.
	if err != nil || stored.Source == a.Source || !exercises.WasBundled(stored.Source) {
		return a
	}
	p.Note("%s is built as an earlier release bundled it. With --replace all, the class gets today's.", a.ID)
	return stored
}
