package store

import "lookahead/internal/homework/assignment"

// CourseRoster lists the students of the course in the order in which they joined.
func (tx *Tx) CourseRoster() ([]assignment.Student, error) {
	return all(tx, studentFields, `SELECT id, name, email, section, nullif(links, '{}') FROM roster ORDER BY position`)
}

// PutInCourse adds a student at the end of the course's roster, or updates what it says of them.
func (tx *Tx) PutInCourse(s assignment.Student) error {
	return tx.exec(`
		INSERT INTO roster (id, position, name, email, section, links)
		VALUES (?, (SELECT coalesce(max(position), 0) + 1 FROM roster), ?, ?, ?, coalesce(?, '{}'))
		ON CONFLICT DO UPDATE
		SET name = excluded.name, email = excluded.email, section = excluded.section, links = excluded.links`,
		s.ID, s.Name, s.Email, s.Section, asJSON(&s.Links))
}

// DropFromCourse takes a student off the course's roster. Their assignments keep them.
func (tx *Tx) DropFromCourse(student string) error {
	return tx.exec(`DELETE FROM roster WHERE id = ?`, student)
}
