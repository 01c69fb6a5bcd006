package store

import (
	"errors"
	"time"
)

// MailState is what is known of a message.
type MailState string

// A message is MailSending from just before it is handed to the server until the server replies. It stays so if the
// program is killed meanwhile, and becomes MailUnknown if no reply comes.
const (
	MailSending MailState = "sending"
	MailSent    MailState = "sent"
	MailUnknown MailState = "unknown"
)

// Mailing records a message to a student. It holds nothing of what the message says.
type Mailing struct {
	ID                     int64
	Student, What          string
	Level, Address, Digest string
	State                  MailState
	// IsWantedAgain means that the instructor has asked for it to be sent once more.
	IsWantedAgain bool
	At            time.Time
	Actor         string
}

// LastMailing gives the latest message of one sort to a student, or the zero value if there is none.
func (tx *Tx) LastMailing(assignmentID, student, what string) (Mailing, error) {
	const query = `SELECT id, student, what, level, address, digest, state, again, at, actor FROM mailings
		WHERE assignment = ? AND student = ? AND what = ? ORDER BY id DESC LIMIT 1`
	fields := func(m *Mailing) []any {
		return []any{
			&m.ID, &m.Student, &m.What, &m.Level, &m.Address, &m.Digest, (*string)(&m.State), &m.IsWantedAgain,
			asTime(&m.At), &m.Actor,
		}
	}
	mailing, err := one(tx, fields, query, assignmentID, student, what)
	if errors.Is(err, ErrNotFound) {
		return Mailing{}, nil
	}
	return mailing, err
}

// AddMailing stores a mailing, and gives its ID.
func (tx *Tx) AddMailing(assignmentID string, m Mailing) (int64, error) {
	const query = `INSERT INTO mailings (assignment, student, what, level, address, digest, state, at, actor)
		VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)`
	return tx.insert(query,
		assignmentID, m.Student, m.What, m.Level, m.Address, m.Digest, string(m.State), asTime(&m.At), m.Actor)
}

// SetMailState says what became of a message.
func (tx *Tx) SetMailState(id int64, state MailState) error {
	return tx.exec(`UPDATE mailings SET state = ? WHERE id = ?`, string(state), id)
}

// WantMailingAgain notes that a message is to be sent once more.
func (tx *Tx) WantMailingAgain(id int64) error {
	return tx.exec(`UPDATE mailings SET again = 1 WHERE id = ?`, id)
}

// DropMailing forgets a message that is known not to have gone.
func (tx *Tx) DropMailing(id int64) error { return tx.exec(`DELETE FROM mailings WHERE id = ?`, id) }
