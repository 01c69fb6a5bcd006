package store

import (
	"encoding/json"

	"lookahead/internal/homework/assignment"
)

// studentColumns are of the table students under the name p, for person.
const studentColumns = `p.id, p.name, p.email, coalesce((SELECT section FROM roster WHERE id = p.id), ''),
	nullif(p.links, '{}')`

func studentFields(s *assignment.Student) []any {
	return []any{&s.ID, &s.Name, &s.Email, &s.Section, asJSON(&s.Links)}
}

func textField(text *string) []any { return []any{text} }

// Student gives the student who has exactly this id, or ErrNotFound.
func (tx *Tx) Student(assignmentID, id string) (assignment.Student, error) {
	const query = `SELECT ` + studentColumns + ` FROM students p WHERE p.assignment = ? AND p.id = ?`
	return one(tx, studentFields, query, assignmentID, id)
}

// Roster lists an assignment's students in order.
func (tx *Tx) Roster(assignmentID string) ([]assignment.Student, error) {
	const query = `SELECT ` + studentColumns + ` FROM students p WHERE p.assignment = ? ORDER BY p.position`
	return all(tx, studentFields, query, assignmentID)
}

// PutStudent adds a student at a position of the roster, or updates their name, email and links.
func (tx *Tx) PutStudent(assignmentID string, s assignment.Student, position int, folder string) error {
	links, err := json.Marshal(s.Links)
	if err != nil {
		return err
	}
	return tx.exec(`
		INSERT INTO students (assignment, id, position, name, email, folder, links) VALUES (?, ?, ?, ?, ?, ?, ?)
		ON CONFLICT DO UPDATE SET name = excluded.name, email = excluded.email, links = excluded.links`,
		assignmentID, s.ID, position, s.Name, s.Email, folder, string(links))
}

// LastPosition is the highest position on an assignment's roster, or 0. Removals leave gaps below it.
func (tx *Tx) LastPosition(assignmentID string) (int, error) {
	fields := func(position *int) []any { return []any{position} }
	return one(tx, fields, `SELECT coalesce(max(position), 0) FROM students WHERE assignment = ?`, assignmentID)
}

// SetNameAndEmail changes those of an assignment's student.
func (tx *Tx) SetNameAndEmail(assignmentID string, s assignment.Student) error {
	const query = `UPDATE students SET name = ?, email = ? WHERE assignment = ? AND id = ?`
	return tx.exec(query, s.Name, s.Email, assignmentID, s.ID)
}

// Enrolment is a student as one assignment has them.
type Enrolment struct {
	assignment.Student
	Assignment string
	IsMadeUp   bool
}

// Enrolments lists what each assignment has under a student's id.
func (tx *Tx) Enrolments(student string) ([]Enrolment, error) {
	fields := func(e *Enrolment) []any { return append(studentFields(&e.Student), &e.Assignment, &e.IsMadeUp) }
	return all(tx, fields, `
		SELECT `+studentColumns+`, p.assignment,
			EXISTS (SELECT 1 FROM made_up WHERE assignment = p.assignment AND student = p.id)
		FROM students p WHERE p.id = ? ORDER BY p.assignment`, student)
}

// MadeUp lists the ids of an assignment's students whom a trial build made up.
func (tx *Tx) MadeUp(assignmentID string) ([]string, error) {
	return all(tx, textField, `SELECT student FROM made_up WHERE assignment = ? ORDER BY student`, assignmentID)
}

// SetMadeUp says whether an assignment's student is made up.
func (tx *Tx) SetMadeUp(assignmentID, student string, isMadeUp bool) error {
	if isMadeUp {
		return tx.exec(`INSERT OR IGNORE INTO made_up (assignment, student) VALUES (?, ?)`, assignmentID, student)
	}
	return tx.exec(`DELETE FROM made_up WHERE assignment = ? AND student = ?`, assignmentID, student)
}
