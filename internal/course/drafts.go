package course

import (
	"context"
	"time"

	"lookahead/internal/store"
)

// StaleDraftError says that a draft was saved from elsewhere, such as another tab, since this one was loaded.
type StaleDraftError struct{ Stored store.Draft }

func (e *StaleDraftError) Error() string { return "the draft has changed elsewhere" }

// Draft gives a student's draft, which is zero if they have none.
func (c Course) Draft(ctx context.Context, id, student string) (draft store.Draft, err error) {
	err = c.DB.View(ctx, func(tx *store.Tx) (err error) {
		draft, err = tx.Draft(id, student)
		return err
	})
	return draft, err
}

// SaveDraft stores a text that was made from a revision of the student's draft, and gives the draft as it now is.
// It may fail with a *StaleDraftError.
func (c Course) SaveDraft(id, student string, from int64, text string) (saved store.Draft, err error) {
	err = c.DB.UpdateTogether(func(tx *store.Tx) error {
		stored, err := tx.Draft(id, student)
		switch {
		case err != nil:
			return err
		case stored.Revision > 0 && stored.Text == text:
			saved = stored // it is sent again because the answer to it was lost
			return nil
		case stored.Revision != from:
			return &StaleDraftError{Stored: stored}
		}
		saved = store.Draft{Revision: from + 1, At: time.Now(), Text: text}
		return tx.PutDraft(id, student, saved)
	})
	return saved, err
}
