package store

import "time"

// SpareDraft is a draft that another has displaced, without its text.
type SpareDraft struct {
	ID int64
	At time.Time
}

// SpareDrafts lists a student's spare drafts, from the latest.
func (tx *Tx) SpareDrafts(assignmentID, student string) ([]SpareDraft, error) {
	const query = `SELECT id, at FROM spare_drafts WHERE assignment = ? AND student = ? ORDER BY id DESC`
	fields := func(d *SpareDraft) []any { return []any{&d.ID, asTime(&d.At)} }
	return all(tx, fields, query, assignmentID, student)
}

// SpareDraftText gives the text of one of a student's spare drafts, or ErrNotFound.
func (tx *Tx) SpareDraftText(assignmentID, student string, id int64) (string, error) {
	const query = `SELECT text FROM spare_drafts WHERE assignment = ? AND student = ? AND id = ?`
	return one(tx, func(text *string) []any { return []any{text} }, query, assignmentID, student, id)
}

// AddSpareDraft stores a text unless the student has it already, and keeps only so many of their latest.
func (tx *Tx) AddSpareDraft(assignmentID, student, text string, at time.Time, most int) error {
	const add = `INSERT INTO spare_drafts (assignment, student, at, text) SELECT ?1, ?2, ?3, ?4
		WHERE NOT EXISTS (SELECT 1 FROM spare_drafts WHERE assignment = ?1 AND student = ?2 AND text = ?4)`
	if err := tx.exec(add, assignmentID, student, asTime(&at), text); err != nil {
		return err
	}
	const trim = `DELETE FROM spare_drafts WHERE id IN (
		SELECT id FROM spare_drafts WHERE assignment = ? AND student = ? ORDER BY id DESC LIMIT -1 OFFSET ?)`
	return tx.exec(trim, assignmentID, student, most)
}
