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

// UnsettledSubmissions lists those that are unmatched or held, in order of ID.
func (tx *Tx) UnsettledSubmissions(assignmentID string) ([]Submission, error) {
	const query = selectSubmissions + `WHERE assignment = ? AND status IN ('unmatched', 'held') ORDER BY id`
	return all(tx, submissionFields, query, assignmentID)
}

// SubmissionTo gives a submission if it is to the assignment, or else ErrNotFound.
func (tx *Tx) SubmissionTo(assignmentID string, id int64) (Submission, error) {
	return one(tx, submissionFields, selectSubmissions+`WHERE assignment = ? AND id = ?`, assignmentID, id)
}
