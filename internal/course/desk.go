package course

import (
	"context"
	"errors"
	"slices"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
	"lookahead/internal/page/render"
	"lookahead/internal/store"
)

// Desk is how one student stands with one assignment on the server. It has their score, which is not theirs to see
// until the access says so.
type Desk struct {
	Assignment *assignment.Assignment
	Access     store.Access
	Standing   grade.Standing
	Receipts   []store.Receipt
}

// The reasons for which a student may not hand in.
var (
	ErrClosed         = errors.New("the assignment is closed")
	ErrAnswersShown   = errors.New("the student has been shown the answers")
	ErrNoAttemptsLeft = errors.New("no attempts are left")
)

// mostReceipts bounds what one student can make the server keep for an assignment.
const mostReceipts = 200

// AttemptsUsed counts the sheets that were handed in through the server and marked.
func (d Desk) AttemptsUsed() int {
	used := 0
	for _, r := range d.Receipts {
		used = max(used, r.Attempt)
	}
	return used
}

// Refusal says why the student may not hand in now, or is nil.
func (d Desk) Refusal() error {
	// A report with answers is the key to the student's own variant. Whoever has none yet may still hand in, once.
	canReadAnswers := render.Show(d.Access.Released) == render.Answers && d.Standing.Status == grade.Graded
	isAtLimit := d.Access.Attempts > 0 && d.AttemptsUsed() >= d.Access.Attempts
	switch {
	case !d.Access.IsOpen:
		return ErrClosed
	case canReadAnswers:
		return ErrAnswersShown
	case isAtLimit || len(d.Receipts) >= mostReceipts:
		return ErrNoAttemptsLeft
	}
	return nil
}

// receiptFor finds the receipt of the sheet that counts, if that sheet has these very bytes.
func (d Desk) receiptFor(sha256 string) (store.Receipt, bool) {
	for _, r := range slices.Backward(d.Receipts) {
		if r.SHA256 == sha256 && r.Submission == d.Standing.Submission && d.Standing.Status == grade.Graded {
			return r, true
		}
	}
	return store.Receipt{}, false
}

func (h *homework) desk(student string) (d Desk, err error) {
	d.Assignment = h.Assignment
	d.Access, err = h.tx.Access(h.ID)
	if err != nil {
		return Desk{}, err
	}
	d.Standing, err = h.tx.Standing(h.ID, student)
	if err != nil {
		return Desk{}, err
	}
	d.Receipts, err = h.tx.Receipts(h.ID, student)
	return d, err
}

// Desks lists the assignments that a student may see.
func (c Course) Desks(ctx context.Context, student string) ([]Desk, error) {
	var desks []Desk
	err := c.DB.View(ctx, func(tx *store.Tx) error {
		ids, err := tx.VisibleTo(student)
		if err != nil {
			return err
		}
		addDesk := func(h *homework) error {
			desk, err := h.desk(student)
			desks = append(desks, desk)
			return err
		}
		for _, id := range ids {
			if err := c.onAssignment(id, addDesk)(tx); err != nil {
				return err
			}
		}
		return nil
	})
	return desks, err
}

// Paper gives a student's current variant, and how they stand. It may fail with an *UnknownStudentError.
func (c Course) Paper(ctx context.Context, id, student string) (paper render.Paper, desk Desk, err error) {
	err = c.read(ctx, id, func(h *homework) error {
		found, err := h.findStudent(student)
		if err != nil {
			return err
		}
		variant, err := h.tx.CurrentVariant(h.ID, found.ID)
		if err != nil {
			return err
		}
		paper, err = openPaper(h.Assignment, found, variant)
		if err != nil {
			return err
		}
		desk, err = h.desk(found.ID)
		return err
	})
	return paper, desk, err
}
