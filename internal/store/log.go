package store

import (
	"fmt"
	"strconv"
	"time"

	"lookahead/internal/kit/lazy"
)

// Change is an entry of the log: something that happened to a student's grade, or with no Student to a class.
type Change struct {
	Student string
	At      time.Time
	// Actor is who did it. The first release did not keep that.
	Actor string
	Event string
	// Submission is the one that an override was given on. It is 0 for other events, and in the first release's.
	Submission int64
	// Before and After are final scores, or nil where there was none.
	Before, After *float64
}

// The table has no column for Change.Submission, so it is kept at the end of the event.
const submissionNote = " [on submission %d]"

var notedEvent = lazy.Regexp(`(?s)^(override of .*) \[on submission (\d+)\]$`)

// AddChange logs a change. The assignment is "" for one to the whole course.
func (tx *Tx) AddChange(assignmentID string, c Change) error {
	if c.Submission != 0 {
		c.Event += fmt.Sprintf(submissionNote, c.Submission)
	}
	const query = `INSERT INTO history (assignment, student, at, actor, event, before, after)
		VALUES (?, ?, ?, ?, ?, ?, ?)`
	return tx.exec(query, assignmentID, c.Student, asTime(&c.At), c.Actor, c.Event, c.Before, c.After)
}

// Log lists the changes to a student's grade, from the first.
func (tx *Tx) Log(assignmentID, student string) ([]Change, error) {
	changes, err := all(tx, changeFields, selectChanges+`AND student = ? ORDER BY id`, assignmentID, student)
	for i := range changes {
		changes[i].takeSubmissionNote()
	}
	return changes, err
}

// Logs gives the Log of every student.
func (tx *Tx) Logs(assignmentID string) (map[string][]Change, error) {
	byStudent := map[string][]Change{}
	add := func(c Change) error {
		c.takeSubmissionNote()
		byStudent[c.Student] = append(byStudent[c.Student], c)
		return nil
	}
	return byStudent, each(tx, changeFields, add, selectChanges+`ORDER BY id`, assignmentID)
}

const selectChanges = `SELECT student, at, actor, event, before, after FROM history WHERE assignment = ? `

func changeFields(c *Change) []any {
	return []any{&c.Student, asTime(&c.At), &c.Actor, &c.Event, &c.Before, &c.After}
}

// takeSubmissionNote moves the submission from the event as it is stored to its own field.
func (c *Change) takeSubmissionNote() {
	if match := notedEvent().FindStringSubmatch(c.Event); match != nil {
		c.Event = match[1]
		c.Submission, _ = strconv.ParseInt(match[2], 10, 64) // they are digits
	}
}
