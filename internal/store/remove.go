package store

// The tables of format 1 do not follow a deleted student or assignment by themselves, and nor does the history.
// They are listed here, each before those that it refers to. Every later table has ON DELETE CASCADE.
var (
	studentDeletions = []string{
		`DELETE FROM submissions WHERE assignment = ?1 AND student = ?2`,
		`DELETE FROM submissions WHERE assignment = ?1 AND student IS NULL AND claimed = ?2`,
		`DELETE FROM variants WHERE assignment = ?1 AND student = ?2`,
		`DELETE FROM overrides WHERE assignment = ?1 AND student = ?2`,
		`DELETE FROM extensions WHERE assignment = ?1 AND student = ?2`,
		`DELETE FROM history WHERE assignment = ?1 AND student = ?2`,
		`DELETE FROM students WHERE assignment = ?1 AND id = ?2`,
	}
	assignmentDeletions = []string{
		`DELETE FROM submissions WHERE assignment = ?`,
		`DELETE FROM variants WHERE assignment = ?`,
		`DELETE FROM overrides WHERE assignment = ?`,
		`DELETE FROM extensions WHERE assignment = ?`,
		`DELETE FROM history WHERE assignment = ?`,
		`DELETE FROM students WHERE assignment = ?`,
		`DELETE FROM assignments WHERE id = ?`,
	}
)

// RemoveStudent deletes all that an assignment has of a student, with the unmatched files that claim to be theirs.
func (tx *Tx) RemoveStudent(assignmentID, student string) error {
	for _, deletion := range studentDeletions {
		if err := tx.exec(deletion, assignmentID, student); err != nil {
			return err
		}
	}
	return nil
}

// RemoveAssignment deletes an assignment and all that it has.
func (tx *Tx) RemoveAssignment(id string) error {
	for _, deletion := range assignmentDeletions {
		if err := tx.exec(deletion, id); err != nil {
			return err
		}
	}
	return nil
}

// RemoveFromCourse deletes what the course has of a student apart from any assignment and their link.
func (tx *Tx) RemoveFromCourse(student string) error {
	if err := tx.DropFromCourse(student); err != nil {
		return err
	}
	return tx.exec(`DELETE FROM history WHERE assignment = '' AND student = ?`, student)
}

// DropUnusedPasses ends the links of the students who are in no assignment, and counts them.
func (tx *Tx) DropUnusedPasses() (int, error) {
	dropped, err := all(tx, textField, `
		DELETE FROM tokens WHERE role = 'student' AND NOT EXISTS (SELECT 1 FROM students WHERE id = holder)
		RETURNING holder`)
	return len(dropped), err
}
