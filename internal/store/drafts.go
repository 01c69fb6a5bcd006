package store

import (
	"errors"
	"time"
)

// Draft is the work that a student has not handed in yet. The zero value is none.
type Draft struct {
	// Revision counts the times that it was saved.
	Revision int64
	At       time.Time
	Text     string
}

// Draft gives a student's draft.
func (tx *Tx) Draft(assignmentID, student string) (Draft, error) {
	const query = `SELECT revision, at, text FROM drafts WHERE assignment = ? AND student = ?`
	fields := func(d *Draft) []any { return []any{&d.Revision, asTime(&d.At), &d.Text} }
	draft, err := one(tx, fields, query, assignmentID, student)
	if errors.Is(err, ErrNotFound) {
		return Draft{}, nil
	}
	return draft, err
}

// PutDraft replaces a student's draft.
func (tx *Tx) PutDraft(assignmentID, student string, d Draft) error {
	const query = `INSERT OR REPLACE INTO drafts (assignment, student, revision, at, text) VALUES (?, ?, ?, ?, ?)`
	return tx.exec(query, assignmentID, student, d.Revision, asTime(&d.At), d.Text)
}
