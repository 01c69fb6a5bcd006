package store

import (
	"lookahead/internal/homework/grade"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// This file finds what waits for a person, without reading any sheet.

// Doubt is something in a counted answer that no program can settle.
type Doubt struct {
	Student string
	// Question is EXERCISE.QUESTION.
	Question string
	// Verdict and Code are a cell's. A text that belongs to no cell is unreadable, and has no code.
	Verdict question.Verdict
	Code    message.Code
}

// Doubts lists those of the questions that carry points and have no override, of their own or of the total.
// An answer may have several.
func (tx *Tx) Doubts(assignmentID string) ([]Doubt, error) {
	if err := tx.flush(); err != nil {
		return nil, err
	}
	const isOpen = `s.assignment = ?1 AND s.status = 'graded' AND s.attention > 0 AND q.max > 0 AND NOT EXISTS (
		SELECT 1 FROM overrides o
		WHERE o.assignment = ?1 AND o.student = s.student AND o.question IN (q.exercise || '.' || q.name, 'total'))`
	fields := func(d *Doubt) []any { return []any{&d.Student, &d.Question, &d.Verdict, &d.Code} }
	// The conditions on the finding and the detail must be spelled as they are in the indexes.
	return all(tx, fields, `
		SELECT s.student, q.exercise || '.' || q.name, c.verdict, coalesce(c.code, '')
		FROM submissions s
		CROSS JOIN cells c INDEXED BY cells_for_person ON c.submission = s.id
		CROSS JOIN questions q ON q.submission = s.id AND q.position = c.question
		WHERE (c.verdict = 'unreadable' OR instr(c.finding, '"review":true') > 0) AND `+isOpen+`
		UNION ALL
		SELECT s.student, q.exercise || '.' || q.name, 'unreadable', ''
		FROM submissions s
		CROSS JOIN questions q INDEXED BY questions_with_strays ON q.submission = s.id
		WHERE instr(q.detail, '"strays":[') > 0 AND `+isOpen, assignmentID)
}

// Rehanded is a student who has an override that was given on another submission than the one that counts.
type Rehanded struct {
	Student string
	// LastChange identifies the latest entry of their log.
	LastChange int64
}

// Rehanded lists all the students whose overrides may be outdated, and perhaps some more.
func (tx *Tx) Rehanded(assignmentID string) ([]Rehanded, error) {
	fields := func(r *Rehanded) []any { return []any{&r.Student, &r.LastChange} }
	return all(tx, fields, `
		SELECT s.student, (SELECT max(id) FROM history WHERE assignment = ?1 AND student = s.student)
		FROM submissions s
		WHERE s.assignment = ?1 AND s.status = 'graded'
			AND EXISTS (SELECT 1 FROM overrides WHERE assignment = ?1 AND student = s.student)
			AND EXISTS (
				SELECT 1 FROM history WHERE assignment = ?1 AND student = s.student
					AND event GLOB 'override of *' AND instr(event, printf(?2, s.id)) = 0)`,
		assignmentID, submissionNote)
}

// DoubtfulFile is a student's file that is, or was, in doubt as a whole.
type DoubtfulFile struct {
	Submission    int64
	Student, File string
	Status        grade.Status
	IsRetyped     bool
	IsDismissed   bool
	// HasStrays means that it has text which belongs to no question.
	HasStrays bool
}

// DoubtfulFiles lists the unreadable files that no later run has made good, the counted sheets with text that
// belongs to no question, and the files that were retyped.
func (tx *Tx) DoubtfulFiles(assignmentID string) ([]DoubtfulFile, error) {
	fields := func(f *DoubtfulFile) []any {
		return []any{&f.Submission, &f.Student, &f.File, &f.Status, &f.IsRetyped, &f.IsDismissed, &f.HasStrays}
	}
	return all(tx, fields, `
		SELECT s.id, s.student, s.file, s.status,
			s.variant IS NOT NULL AND (s.variant, s.sha256) IN (
				SELECT variant, original FROM retypings WHERE assignment = ?1 AND question = '') AS retyped,
			EXISTS (SELECT 1 FROM dismissals WHERE submission = s.id),
			coalesce(instr(s.notes, '"strays":['), 0) > 0 AS strays
		FROM submissions s
		WHERE s.assignment = ?1 AND s.student IS NOT NULL AND (
			retyped
			OR s.status = 'graded' AND strays
			OR s.status = 'unreadable' AND NOT EXISTS (
				SELECT 1 FROM submissions
				WHERE assignment = ?1 AND student = s.student AND status = 'graded' AND run > s.run))
		ORDER BY s.id`, assignmentID)
}

// SetDismissed records whether a reviewer has left a file as it is.
func (tx *Tx) SetDismissed(submission int64, isDismissed bool) error {
	if isDismissed {
		return tx.exec(`INSERT OR IGNORE INTO dismissals (submission) VALUES (?)`, submission)
	}
	return tx.exec(`DELETE FROM dismissals WHERE submission = ?`, submission)
}

// OwnedSubmission finds a submission, if it is for the assignment and has a student.
func (tx *Tx) OwnedSubmission(assignmentID string, id int64) (s Submission, isFound bool, err error) {
	const query = selectSubmissions + `WHERE id = ? AND assignment = ? AND student IS NOT NULL`
	found, err := all(tx, submissionFields, query, id, assignmentID)
	if len(found) == 0 {
		return Submission{}, false, err
	}
	return found[0], true, err
}
