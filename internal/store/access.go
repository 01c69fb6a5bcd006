package store

import "errors"

// Access is what students may do with an assignment. The zero value lets them see nothing of it.
type Access struct {
	// IsVisible stays set once it has been opened or released.
	IsVisible bool
	// IsOpen means that they may hand in.
	IsOpen bool
	// OnHandIn is the level of the report that comes with each hand-in, and Released that of the reports which
	// have been released. Each is "" for none.
	OnHandIn, Released string
	// Attempts is how many sheets a student may hand in; 0 for any number.
	Attempts int
}

// Access gives an assignment's access.
func (tx *Tx) Access(assignmentID string) (Access, error) {
	const query = `SELECT visible, open, on_hand_in, attempts, released FROM access WHERE assignment = ?`
	fields := func(a *Access) []any { return []any{&a.IsVisible, &a.IsOpen, &a.OnHandIn, &a.Attempts, &a.Released} }
	access, err := one(tx, fields, query, assignmentID)
	if errors.Is(err, ErrNotFound) {
		return Access{}, nil
	}
	return access, err
}

// PutAccess sets an assignment's access.
func (tx *Tx) PutAccess(assignmentID string, a Access) error {
	const query = `INSERT OR REPLACE INTO access (assignment, visible, open, on_hand_in, attempts, released)
		VALUES (?, ?, ?, ?, ?, ?)`
	return tx.exec(query, assignmentID, a.IsVisible, a.IsOpen, a.OnHandIn, a.Attempts, a.Released)
}

// VisibleTo lists the ids of the assignments that a student may see, from the first that was built.
func (tx *Tx) VisibleTo(student string) ([]string, error) {
	return all(tx, func(id *string) []any { return []any{id} }, `
		SELECT a.id FROM students p
		JOIN access x ON x.assignment = p.assignment
		JOIN assignments a ON a.id = p.assignment
		WHERE p.id = ? AND x.visible ORDER BY a.rowid`, student)
}
