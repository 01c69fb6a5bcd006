package store

import "lookahead/internal/homework/grade"

// selectStandings joins each student to their extension, and to the submission that stands for them: the graded one,
// or else the latest that is held, or else the latest that is unreadable.
const selectStandings = `
	SELECT ` + studentColumns + `, p.folder,
		coalesce(s.id, 0), coalesce(s.status, ''), coalesce(s.file, ''), iif(s.status = 'graded', s.score, 0),
		s.submitted_at, coalesce(s.late_mark, 0), e.due, coalesce(e.excused, 0), (` + selectProse + `)
	FROM students p
	LEFT JOIN submissions s ON s.id = (
		SELECT id FROM submissions WHERE assignment = p.assignment AND student = p.id AND status != 'superseded'
		ORDER BY status = 'graded' DESC, status = 'held' DESC, id DESC LIMIT 1)
	LEFT JOIN extensions e ON e.assignment = p.assignment AND e.student = p.id `

// selectProse lists as JSON the questions of the submission s whose answers were left to a person, or gives NULL.
// CROSS JOIN fixes the order of the tables, so that the cells of the other questions are not read.
const selectProse = `
	SELECT nullif(json_group_array(q.exercise || '.' || q.name), '[]')
	FROM questions q CROSS JOIN cells c ON c.submission = q.submission AND c.question = q.position
	WHERE q.submission = s.id AND s.status = 'graded' AND q.kind = 'text' AND q.max > 0 AND c.code = 'awaits-review'`

func standingFields(s *grade.Standing) []any {
	return append(studentFields(&s.Student), &s.Folder,
		&s.Submission, (*string)(&s.Status), &s.File, &s.Marked,
		asTime(&s.Time), &s.LateMark, asTime(&s.Extension.Due), &s.Extension.Excused, asJSON(&s.Prose))
}

// Standings lists the roster in order, each student with all that their final score depends on.
func (tx *Tx) Standings(assignmentID string) ([]grade.Standing, error) {
	if err := tx.flush(); err != nil {
		return nil, err
	}
	const query = selectStandings + `WHERE p.assignment = ? ORDER BY p.position`
	standings, err := all(tx, standingFields, query, assignmentID)
	if err != nil {
		return nil, err
	}
	overrides, err := tx.overrides(`o.assignment = ?`, assignmentID)
	if err != nil {
		return nil, err
	}
	for i := range standings {
		standings[i].Overrides = overrides[standings[i].ID]
	}
	return standings, nil
}

// Standing gives all that one student's final score depends on, or ErrNotFound.
func (tx *Tx) Standing(assignmentID, student string) (grade.Standing, error) {
	if err := tx.flush(); err != nil {
		return grade.Standing{}, err
	}
	const query = selectStandings + `WHERE p.assignment = ? AND p.id = ?`
	standing, err := one(tx, standingFields, query, assignmentID, student)
	if err != nil {
		return grade.Standing{}, err
	}
	overrides, err := tx.overrides(`o.assignment = ? AND o.student = ?`, assignmentID, student)
	if err != nil {
		return grade.Standing{}, err
	}
	standing.Overrides = overrides[student]
	return standing, nil
}

// overrides gives those that meet a condition, by student. Each comes with the computed points that it replaces.
func (tx *Tx) overrides(condition string, values ...any) (map[string][]grade.Override, error) {
	type row struct {
		student string
		grade.Override
	}
	fields := func(r *row) []any { return []any{&r.student, &r.Question, &r.Points, &r.Bonus, &r.Reason, &r.Computed} }
	rows, err := all(tx, fields, `
		SELECT o.student, o.question, o.points, coalesce(b.points, 0), o.reason, coalesce((
			SELECT sum(q.score) FROM submissions s JOIN questions q ON q.submission = s.id
			WHERE s.assignment = o.assignment AND s.student = o.student AND s.status = 'graded'
				AND o.question IN (q.exercise || '.' || q.name, '`+grade.Total+`')), 0)
		FROM overrides o LEFT JOIN bonuses b USING (assignment, student, question)
		WHERE `+condition+` ORDER BY o.student, o.question`, values...)
	if err != nil {
		return nil, err
	}
	byStudent := map[string][]grade.Override{}
	for _, r := range rows {
		byStudent[r.student] = append(byStudent[r.student], r.Override)
	}
	return byStudent, nil
}

// SetOverride sets a question's points for a student, or their total.
func (tx *Tx) SetOverride(assignmentID, student string, o grade.Override) error {
	if err := tx.ClearOverride(assignmentID, student, o.Question); err != nil {
		return err
	}
	const query = `INSERT INTO overrides (assignment, student, question, points, reason) VALUES (?, ?, ?, ?, ?)`
	err := tx.exec(query, assignmentID, student, o.Question, o.Points, o.Reason)
	if err != nil || o.Bonus == 0 {
		return err
	}
	const bonus = `INSERT INTO bonuses (assignment, student, question, points) VALUES (?, ?, ?, ?)`
	return tx.exec(bonus, assignmentID, student, o.Question, o.Bonus)
}

// ClearOverride goes back to the computed points.
func (tx *Tx) ClearOverride(assignmentID, student, question string) error {
	const where = ` WHERE assignment = ? AND student = ? AND question = ?`
	if err := tx.exec(`DELETE FROM bonuses`+where, assignmentID, student, question); err != nil {
		return err
	}
	return tx.exec(`DELETE FROM overrides`+where, assignmentID, student, question)
}

// SetExtension sets a student's own deadline; the zero value clears it.
func (tx *Tx) SetExtension(assignmentID, student string, e grade.Extension) error {
	if e == (grade.Extension{}) {
		return tx.exec(`DELETE FROM extensions WHERE assignment = ? AND student = ?`, assignmentID, student)
	}
	const query = `INSERT OR REPLACE INTO extensions (assignment, student, due, excused) VALUES (?, ?, ?, ?)`
	return tx.exec(query, assignmentID, student, asTime(&e.Due), e.Excused)
}
