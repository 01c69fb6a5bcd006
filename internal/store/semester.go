package store

import "lookahead/internal/oracle/misconception"

// MisconceptionsIn lists those that a submission shows in the questions that carry points, in order of name.
func (tx *Tx) MisconceptionsIn(submission int64) ([]misconception.Name, error) {
	if err := tx.flush(); err != nil {
		return nil, err
	}
	fields := func(name *misconception.Name) []any { return []any{name} }
	return all(tx, fields, `
		SELECT DISTINCT c.misconception
		FROM cells c JOIN questions q ON q.submission = c.submission AND q.position = c.question
		WHERE c.submission = ? AND c.verdict = 'wrong' AND c.misconception IS NOT NULL AND q.max > 0
		ORDER BY c.misconception`, submission)
}
