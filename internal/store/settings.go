package store

import "errors"

// Setting names something that is kept about the whole course.
type Setting string

const (
	// Address is where students reach the course's server.
	Address Setting = "address"
	// LocalAddress is where the server last listened.
	LocalAddress Setting = "local address"
)

// Setting gives a setting's value, or "" if it has none.
func (tx *Tx) Setting(name Setting) (string, error) {
	fields := func(value *string) []any { return []any{value} }
	value, err := one(tx, fields, `SELECT value FROM settings WHERE name = ?`, string(name))
	if errors.Is(err, ErrNotFound) {
		return "", nil
	}
	return value, err
}

// PutSetting sets a setting.
func (tx *Tx) PutSetting(name Setting, value string) error {
	return tx.exec(`INSERT OR REPLACE INTO settings (name, value) VALUES (?, ?)`, string(name), value)
}
