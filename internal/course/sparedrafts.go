package course

import (
	"context"
	"time"

	"lookahead/internal/store"
)

// This file keeps the drafts that others have displaced, so that a student can go back to them.

// mostSpareDrafts bounds what one student can make the server keep for an assignment.
const mostSpareDrafts = 20

// KeepSpareDraft stores a text beside a student's draft.
func (c Course) KeepSpareDraft(id, student, text string) error {
	return c.DB.UpdateTogether(func(tx *store.Tx) error {
		return tx.AddSpareDraft(id, student, text, time.Now(), mostSpareDrafts)
	})
}

// SpareDrafts lists a student's spare drafts, from the latest.
func (c Course) SpareDrafts(ctx context.Context, id, student string) (spares []store.SpareDraft, err error) {
	err = c.DB.View(ctx, func(tx *store.Tx) (err error) {
		spares, err = tx.SpareDrafts(id, student)
		return err
	})
	return spares, err
}

// SpareDraftText gives one of a student's spare drafts. It may fail with store.ErrNotFound.
func (c Course) SpareDraftText(ctx context.Context, id, student string, spare int64) (text string, err error) {
	err = c.DB.View(ctx, func(tx *store.Tx) (err error) {
		text, err = tx.SpareDraftText(id, student, spare)
		return err
	})
	return text, err
}
