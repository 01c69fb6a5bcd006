package store

import (
	"encoding/json"

	"lookahead/internal/homework/assignment"
)

// Variant is a stored variant, not yet decoded. An autograder's bundle holds it as JSON, under these names.
type Variant struct {
	ID      int64
	Student string
	// Generation counts the student's earlier variants, and Replaced says whether they have a later one.
	Generation  int
	Replaced    bool
	Fingerprint string
	// Work measures its difficulty.
	Work      int
	Exercises json.RawMessage
}

// Decode gives the variant whole, or a *DamagedVariantError.
func (v Variant) Decode() (*assignment.Variant, error) {
	whole := &assignment.Variant{Student: v.Student, Generation: v.Generation, Fingerprint: v.Fingerprint}
	if err := json.Unmarshal(v.Exercises, &whole.Exercises); err != nil {
		return nil, &DamagedVariantError{Student: v.Student, Cause: err}
	}
	return whole, nil
}

const selectVariants = `SELECT id, student, generation, replaced, fingerprint, work, exercises FROM variants `

func variantFields(v *Variant) []any {
	return []any{&v.ID, &v.Student, &v.Generation, &v.Replaced, &v.Fingerprint, &v.Work, (*[]byte)(&v.Exercises)}
}

// Variants lists an assignment's variants, the replaced ones too, from the oldest.
func (tx *Tx) Variants(assignmentID string) ([]Variant, error) {
	return all(tx, variantFields, selectVariants+`WHERE assignment = ? ORDER BY id`, assignmentID)
}

// NewestVariant gives the variant of an assignment that was made last, or ErrNotFound.
func (tx *Tx) NewestVariant(assignmentID string) (Variant, error) {
	const query = selectVariants + `WHERE id = (SELECT max(id) FROM variants WHERE assignment = ?)`
	return one(tx, variantFields, query, assignmentID)
}

// CurrentVariant gives the variant that a student has now, or ErrNotFound.
func (tx *Tx) CurrentVariant(assignmentID, student string) (Variant, error) {
	const query = selectVariants + `WHERE assignment = ? AND student = ? AND NOT replaced`
	return one(tx, variantFields, query, assignmentID, student)
}

// VariantOfSubmission gives the variant that a submission is marked against, or ErrNotFound if it is not marked.
func (tx *Tx) VariantOfSubmission(submission int64) (Variant, error) {
	const query = selectVariants + `WHERE id = (SELECT variant FROM submissions WHERE id = ?)`
	return one(tx, variantFields, query, submission)
}

// VariantWithFingerprint gives the variant that has a fingerprint, or ErrNotFound. If several students have
// the same, it prefers that of the likely owner.
func (tx *Tx) VariantWithFingerprint(assignmentID, fingerprint, likelyOwner string) (Variant, error) {
	const query = selectVariants + `WHERE id = coalesce(
		(SELECT max(id) FROM variants WHERE assignment = ?1 AND fingerprint = ?2 AND student = ?3),
		(SELECT max(id) FROM variants WHERE assignment = ?1 AND fingerprint = ?2))`
	return one(tx, variantFields, query, assignmentID, fingerprint, likelyOwner)
}

// AddVariant stores a student's variant, and marks their earlier ones as replaced.
func (tx *Tx) AddVariant(assignmentID string, v *assignment.Variant, work int) error {
	if v.Generation > 0 {
		err := tx.exec(`UPDATE variants SET replaced = 1 WHERE assignment = ? AND student = ?`, assignmentID, v.Student)
		if err != nil {
			return err
		}
	}
	return tx.exec(`
		INSERT INTO variants (assignment, student, generation, fingerprint, work, exercises) VALUES (?, ?, ?, ?, ?, ?)`,
		assignmentID, v.Student, v.Generation, v.Fingerprint, work, asJSON(&v.Exercises))
}
