package course

import (
	"context"
	"fmt"

	"lookahead/internal/page/render"
	"lookahead/internal/store"
)

// This file has the jobs that say what students may do on the server.

// Opening says on what terms students may hand in. A nil field keeps what was said before.
type Opening struct {
	// OnHandIn is the level of the report that comes with each hand-in: "", render.Marks or render.Hints.
	OnHandIn *render.Show
	// Attempts is how many sheets a student may hand in; 0 for any number.
	Attempts *int
}

// Open lets students see an assignment and hand in.
func (c Course) Open(ctx context.Context, id string, terms Opening) (store.Access, error) {
	return c.changeAccess(ctx, id, func(access *store.Access) string {
		access.IsVisible = true
		access.IsOpen = true
		if terms.OnHandIn != nil {
			access.OnHandIn = string(*terms.OnHandIn)
		}
		if terms.Attempts != nil {
			access.Attempts = *terms.Attempts
		}
		event := "opened"
		if access.OnHandIn != "" {
			event += ", with " + access.OnHandIn + " on each hand-in"
		}
		if access.Attempts > 0 {
			event += fmt.Sprintf(", attempts: %d", access.Attempts)
		}
		return event
	})
}

// Close stops hand-ins.
func (c Course) Close(ctx context.Context, id string) (store.Access, error) {
	return c.changeAccess(ctx, id, func(access *store.Access) string {
		access.IsOpen = false
		return "closed"
	})
}

// Release lets students read their reports at a level, or with "" no longer.
func (c Course) Release(ctx context.Context, id string, show render.Show) (store.Access, error) {
	return c.changeAccess(ctx, id, func(access *store.Access) string {
		access.Released = string(show)
		if show == "" {
			return "reports withdrawn"
		}
		access.IsVisible = true
		return "reports released with " + string(show)
	})
}

// changeAccess applies a change, which gives the log's entry for itself.
func (c Course) changeAccess(
	ctx context.Context, id string, change func(*store.Access) string,
) (access store.Access, err error) {
	err = c.write(ctx, id, func(h *homework) (err error) {
		access, err = h.tx.Access(h.ID)
		if err != nil {
			return err
		}
		event := change(&access)
		if err := h.tx.PutAccess(h.ID, access); err != nil {
			return err
		}
		return h.logForClass(event)
	})
	return access, err
}
