package course

import (
	"context"
	"slices"
	"time"

	"lookahead/internal/homework/grade"
	"lookahead/internal/prose/message"
	"lookahead/internal/store"
)

// This file tells a student what they have handed in.

// OwnDeadline is the student's own deadline if they have one, or else the class's. It may be zero.
func (d Desk) OwnDeadline() time.Time { return d.Standing.Final(d.Assignment).Due }

// DaysLateAt is how late a sheet is that the student hands in at a time.
func (d Desk) DaysLateAt(at time.Time) int {
	due := d.OwnDeadline()
	if due.IsZero() || d.Standing.Extension.Excused {
		return 0
	}
	return grade.LateDays(due.In(d.Assignment.Zone), at)
}

// CountingReceipt is the receipt of the sheet that counts. There is none if that sheet came another way.
func (d Desk) CountingReceipt() (receipt store.Receipt, found bool) {
	for _, r := range slices.Backward(d.Receipts) {
		if r.Submission == d.Standing.Submission && d.Standing.Status == grade.Graded {
			return r, true
		}
	}
	return store.Receipt{}, false
}

// HasOtherSheet reports whether a sheet counts that is not the draft.
func (d Desk) HasOtherSheet(draft store.Draft) bool {
	_, isDraft := d.receiptFor(hashOf([]byte(draft.Text)))
	return d.Standing.Status == grade.Graded && !isDraft
}

// IsNewerWork reports whether a draft has changed since the sheet that counts was handed in.
func (d Desk) IsNewerWork(draft store.Draft) bool {
	receipt, found := d.CountingReceipt()
	return found && draft.At.After(receipt.At) && d.HasOtherSheet(draft)
}

// OwnReceipt is a receipt with the file that it is for.
type OwnReceipt struct {
	store.Receipt
	Desk Desk
	File []byte
	// Reason says why the file is not marked. It is zero once the file is marked, or is given to somebody else.
	Reason message.Message
}

// OwnReceipt gives one of a student's receipts. It may fail with store.ErrNotFound.
func (c Course) OwnReceipt(ctx context.Context, id, student string, number int64) (own OwnReceipt, err error) {
	err = c.read(ctx, id, func(h *homework) (err error) {
		own.Desk, err = h.desk(student)
		if err != nil {
			return err
		}
		index := slices.IndexFunc(own.Desk.Receipts, func(r store.Receipt) bool { return r.ID == number })
		if index < 0 {
			return store.ErrNotFound
		}
		own.Receipt = own.Desk.Receipts[index]
		submission, err := h.tx.Submission(own.Submission)
		if err != nil {
			return err
		}
		if !submission.IsMarked() && submission.Claimed == student {
			own.Reason = submission.Reason
		}
		own.File, err = h.tx.Bytes(own.Submission)
		return err
	})
	return own, err
}
