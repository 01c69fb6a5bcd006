package store

// This file has the queries behind the staff's live page, which must stay cheap in a large class.

// ClassRevision gives a number that grows when something is logged, graded or dealt. Drafts leave it alone.
// It reads no more in a large class than in a small one.
func (tx *Tx) ClassRevision(assignmentID string) (int64, error) {
	return one(tx, func(revision *int64) []any { return []any{revision} }, `
		SELECT coalesce((SELECT max(id) FROM history), 0)
			+ coalesce((SELECT max(id) FROM variants), 0)
			+ coalesce((SELECT runs FROM assignments WHERE id = ?), 0)`, assignmentID)
}

// ComputedScore is what one question earned in the submission that counts for a student.
type ComputedScore struct {
	Student string
	// Question is EXERCISE.QUESTION.
	Question string
	Score    float64
	// IsProse means that only a person can mark the answer, so that its Score of 0 says nothing.
	IsProse bool
}

// EachComputedScore calls take for every question of every graded submission. take must not use the transaction.
func (tx *Tx) EachComputedScore(assignmentID string, take func(ComputedScore) error) error {
	if err := tx.flush(); err != nil {
		return err
	}
	fields := func(c *ComputedScore) []any { return []any{&c.Student, &c.Question, &c.Score, &c.IsProse} }
	return each(tx, fields, take, `
		SELECT s.student, q.exercise || '.' || q.name, q.score, CASE WHEN q.score > 0 THEN 0 ELSE EXISTS (
			SELECT 1 FROM cells c WHERE c.submission = s.id AND c.question = q.position
				AND c.verdict = 'unreadable' AND json_extract(c.finding, '$.review')) END
		FROM submissions s JOIN questions q ON q.submission = s.id
		WHERE s.assignment = ? AND s.status = 'graded'`, assignmentID)
}

// UnsettledSubmissions lists those that are unmatched or held, in order of ID.
func (tx *Tx) UnsettledSubmissions(assignmentID string) ([]Submission, error) {
	const query = selectSubmissions + `WHERE assignment = ? AND status IN ('unmatched', 'held') ORDER BY id`
	return all(tx, submissionFields, query, assignmentID)
}

// SubmissionTo gives a submission if it is to the assignment, or else ErrNotFound.
func (tx *Tx) SubmissionTo(assignmentID string, id int64) (Submission, error) {
	return one(tx, submissionFields, selectSubmissions+`WHERE assignment = ? AND id = ?`, assignmentID, id)
}
