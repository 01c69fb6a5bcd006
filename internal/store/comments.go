package store

// Comment is a reusable remark on answers to one question.
type Comment struct {
	ID   int64
	Text string
	// Points are added to an answer's. They are negative to take some away.
	Points float64
	// Revision counts the times that it was changed.
	Revision int
}

// Comments lists a question's comments, from the oldest.
func (tx *Tx) Comments(assignmentID, question string) ([]Comment, error) {
	const query = `SELECT id, text, points, revision FROM comments WHERE assignment = ? AND question = ? ORDER BY id`
	fields := func(c *Comment) []any { return []any{&c.ID, &c.Text, &c.Points, &c.Revision} }
	return all(tx, fields, query, assignmentID, question)
}

// AddComment stores a comment and gives its ID, which no other ever had.
func (tx *Tx) AddComment(assignmentID, question string, c Comment) (int64, error) {
	const query = `INSERT INTO comments (assignment, question, text, points, revision) VALUES (?, ?, ?, ?, 0)`
	return tx.insert(query, assignmentID, question, c.Text, c.Points)
}

// UpdateComment gives a comment its text and points, and the next revision.
func (tx *Tx) UpdateComment(c Comment) error {
	const query = `UPDATE comments SET text = ?, points = ?, revision = revision + 1 WHERE id = ?`
	return tx.exec(query, c.Text, c.Points, c.ID)
}

// DeleteComment removes a comment. The caller takes it out of the decisions.
func (tx *Tx) DeleteComment(id int64) error { return tx.exec(`DELETE FROM comments WHERE id = ?`, id) }

// Decision is how a reviewer arrived at an override.
type Decision struct {
	Student string
	// Submission is the one that the reviewer saw; 0 if nothing had been handed in.
	Submission int64
	// Base is the points before those of the Comments.
	Base     float64
	Comments []int64
	Note     string
	// Stamp tells the override that the decision made from any later one.
	Stamp string
}

// Decisions gives those on a question by student, also the ones whose override has been replaced since.
func (tx *Tx) Decisions(assignmentID, question string) (map[string]Decision, error) {
	fields := func(d *Decision) []any {
		return []any{&d.Student, &d.Submission, &d.Base, asJSON(&d.Comments), &d.Note, &d.Stamp}
	}
	byStudent := map[string]Decision{}
	add := func(d Decision) error {
		byStudent[d.Student] = d
		return nil
	}
	return byStudent, each(tx, fields, add, `
		SELECT student, coalesce(submission, 0), base, comments, note, stamp
		FROM decisions WHERE assignment = ? AND question = ?`, assignmentID, question)
}

// PutDecision stores a decision in place of any earlier one.
func (tx *Tx) PutDecision(assignmentID, question string, d Decision) error {
	return tx.exec(`
		INSERT OR REPLACE INTO decisions (assignment, student, question, submission, base, comments, note, stamp)
		VALUES (?, ?, ?, ?, ?, ?, ?, ?)`,
		assignmentID, d.Student, question, nullIfZero(d.Submission), d.Base, asJSON(&d.Comments), d.Note, d.Stamp)
}
