package store

import "time"

// Receipt records that the server has taken a file from a student.
type Receipt struct {
	ID         int64
	Submission int64
	At         time.Time
	SHA256     string
	// Attempt counts the student's sheets from 1. It is 0 for a file that could not be marked, which uses none up.
	Attempt int
}

// AddReceipt stores a receipt, and gives its ID.
func (tx *Tx) AddReceipt(assignmentID, student string, r Receipt) (int64, error) {
	const query = `INSERT INTO receipts (assignment, student, submission, at, sha256, attempt) VALUES (?, ?, ?, ?, ?, ?)`
	return tx.insert(query, assignmentID, student, r.Submission, asTime(&r.At), r.SHA256, r.Attempt)
}

// Receipts lists a student's receipts, from the first.
func (tx *Tx) Receipts(assignmentID, student string) ([]Receipt, error) {
	const query = `SELECT id, submission, at, sha256, attempt FROM receipts
		WHERE assignment = ? AND student = ? ORDER BY id`
	fields := func(r *Receipt) []any { return []any{&r.ID, &r.Submission, asTime(&r.At), &r.SHA256, &r.Attempt} }
	return all(tx, fields, query, assignmentID, student)
}
