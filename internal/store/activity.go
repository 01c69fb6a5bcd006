package store

// Activity is an entry of the log, with its place in the course.
type Activity struct {
	ID int64
	// Assignment is "" for what concerns the whole course.
	Assignment string
	Change
	// HasStudent is false if the entry names no student, or one who is no longer in the assignment.
	HasStudent bool
}

// ActivityBefore lists at most so many entries whose ID is less than before, from the newest.
// With an assignment's id it lists only that assignment's.
func (tx *Tx) ActivityBefore(before int64, assignmentID string, most int) ([]Activity, error) {
	fields := func(a *Activity) []any {
		return []any{
			&a.ID, &a.Assignment, &a.Student, asTime(&a.At), &a.Actor, &a.Event, &a.Before, &a.After, &a.HasStudent,
		}
	}
	entries, err := all(tx, fields, `
		SELECT h.id, h.assignment, h.student, h.at, h.actor, h.event, h.before, h.after,
			EXISTS (SELECT 1 FROM students p WHERE p.assignment = h.assignment AND p.id = h.student)
		FROM history h WHERE h.id < ?1 AND (?2 = '' OR h.assignment = ?2)
		ORDER BY h.id DESC LIMIT ?3`, before, assignmentID, most)
	for i := range entries {
		entries[i].takeSubmissionNote()
	}
	return entries, err
}
