package store

import "lookahead/internal/oracle/misconception"

// Sections gives the section of each student who has one, by their id. No table holds sections yet.
func (tx *Tx) Sections() (map[string]string, error) { return nil, nil }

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
