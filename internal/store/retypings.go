package store

import "lookahead/internal/prose/message"

// Retyping is a reviewer's text that is marked in place of a student's.
type Retyping struct {
	Retyped
	Text string
	// Reason is why a whole file was unreadable. It is zero for an answer, and for a file that could be marked.
	Reason message.Message
}

// Retyped says what a retyping stands for.
type Retyped struct {
	Student string
	Variant int64
	// Question is EXERCISE.QUESTION, or "" for a whole file.
	Question string
	// Original is the hash of the student's text.
	Original string
}

// Retypings are found by what they stand for.
type Retypings map[Retyped]Retyping

// Retypings gives those of a class.
func (tx *Tx) Retypings(assignmentID string) (Retypings, error) {
	return tx.retypings(`assignment = ?`, assignmentID)
}

// RetypingsOf gives those of one student.
func (tx *Tx) RetypingsOf(assignmentID, student string) (Retypings, error) {
	return tx.retypings(`assignment = ? AND student = ?`, assignmentID, student)
}

func (tx *Tx) retypings(condition string, values ...any) (Retypings, error) {
	fields := func(r *Retyping) []any {
		return []any{&r.Student, &r.Variant, &r.Question, &r.Original, &r.Text, asJSON(&r.Reason)}
	}
	found := Retypings{}
	add := func(r Retyping) error {
		found[r.Retyped] = r
		return nil
	}
	const query = `SELECT student, variant, question, original, text, reason FROM retypings WHERE `
	return found, each(tx, fields, add, query+condition, values...)
}

// PutRetyping stores a retyping in place of any other of the same text.
func (tx *Tx) PutRetyping(assignmentID string, r Retyping) error {
	return tx.exec(`
		INSERT OR REPLACE INTO retypings (assignment, student, variant, question, original, text, reason)
		VALUES (?, ?, ?, ?, ?, ?, ?)`,
		assignmentID, r.Student, r.Variant, r.Question, r.Original, r.Text, asJSON(&r.Reason))
}

// DeleteRetyping removes a retyping, if there is one.
func (tx *Tx) DeleteRetyping(assignmentID string, r Retyped) error {
	return tx.exec(`
		DELETE FROM retypings WHERE assignment = ? AND student = ? AND variant = ? AND question = ? AND original = ?`,
		assignmentID, r.Student, r.Variant, r.Question, r.Original)
}
