package course

import (
	"cmp"
	"context"
	"errors"
	"io"
	"time"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/platform"
	"lookahead/internal/store"
)

// HandInRequest is one file from a student whom the caller has identified.
type HandInRequest struct {
	Assignment, Student string
	// File is the name under which the sheet is kept.
	File  string
	Sheet io.Reader
	// Time is when it was handed in; zero if that is not known.
	Time time.Time
}

// HandedIn says what became of a hand-in, and how its student then stands.
type HandedIn struct {
	Submission store.Submission
	// Desk has the receipt among its own.
	Desk    Desk
	Receipt store.Receipt
}

// errStale means that a sheet was marked against an assignment or a variant that has changed since.
var errStale = errors.New("the assignment changed while the sheet was being marked")

// HandIn marks and stores one file, as Grade would if the file were named after the student. So a sheet that says
// it is somebody else's is unmatched. When it returns, the file and its receipt are on the disk.
//
// The sheet that counts already gets its first receipt again, so a second click neither costs an attempt nor makes
// it late. Otherwise it may fail with an error of Desk.Refusal, or with an *UnknownStudentError.
func (c Course) HandIn(ctx context.Context, request HandInRequest) (*HandedIn, error) {
	// One byte past the limit is enough for the sheet to be refused.
	data, err := io.ReadAll(io.LimitReader(request.Sheet, sheet.MaxBytes+1))
	if err != nil {
		return nil, err
	}
	in := &handIn{file: platform.File{Path: request.File, Data: data}}
	// The database keeps times to the second, and attempts must be settled on what it keeps.
	in.time = request.Time.Truncate(time.Second)
	for {
		// Marking takes longest, so it is done while others may write.
		err := c.read(ctx, request.Assignment, func(h *homework) error { return in.mark(ctx, h, request.Student) })
		if err != nil {
			return nil, err
		}
		err = c.DB.UpdateTogether(in.store)
		if err == nil {
			return &in.result, nil
		}
		if !errors.Is(err, errStale) {
			return nil, err
		}
	}
}

// handIn is the state of HandIn.
type handIn struct {
	file platform.File
	time time.Time

	// These are what mark has found. The transaction of h is over by the time of store.
	h        homework
	student  assignment.Student
	variant  int64
	examined examined

	result HandedIn
}

// mark examines the file, unless the student may not hand it in.
func (in *handIn) mark(ctx context.Context, h *homework, name string) (err error) {
	in.h = *h
	in.student, err = h.findStudent(name)
	if err != nil {
		return err
	}
	if _, err := in.admit(h); err != nil {
		return err
	}
	variant, err := h.tx.CurrentVariant(h.ID, in.student.ID)
	if err != nil {
		return err
	}
	in.variant = variant.ID
	x, err := h.studentExaminer(in.student.ID)
	if err != nil {
		return err
	}
	in.examined, err = x.examine(ctx, in.file, envelope{sender: &in.student, time: in.time})
	in.examined.isHandedIn = true
	return err
}

// admit gives the student's desk, or why they may not hand the file in.
func (in *handIn) admit(h *homework) (Desk, error) {
	desk, err := h.desk(in.student.ID)
	if err != nil {
		return Desk{}, err
	}
	if _, isRepeat := desk.receiptFor(hashOf(in.file.Data)); isRepeat && desk.Access.IsOpen {
		return desk, nil
	}
	return desk, desk.Refusal()
}

// resume takes the assignment up again in the transaction that writes, or gives errStale.
func (in *handIn) resume(tx *store.Tx) (*homework, error) {
	stored, err := tx.Assignment(in.h.ID)
	if err != nil {
		return nil, err
	}
	variant, err := tx.CurrentVariant(in.h.ID, in.student.ID)
	if err != nil {
		return nil, err
	}
	if stored.Source != in.h.stored.Source || variant.ID != in.variant {
		return nil, errStale
	}
	h := in.h
	h.stored = stored
	h.tx = tx
	return &h, nil
}

func (in *handIn) store(tx *store.Tx) error {
	h, err := in.resume(tx)
	if err != nil {
		return err
	}
	before, err := in.admit(h)
	if err != nil {
		return err
	}
	receipt, isRepeat := before.receiptFor(in.examined.SHA256)
	if !isRepeat {
		receipt, err = in.take(h, before)
		if err != nil {
			return err
		}
	}
	in.result.Receipt = receipt
	in.result.Submission, err = tx.Submission(receipt.Submission)
	if err != nil {
		return err
	}
	in.result.Desk, err = h.desk(in.student.ID)
	if err != nil || isRepeat {
		return err
	}
	change := h.changeTo(in.result.Desk.Standing, h.snapshotOf(before.Standing))
	if event := h.gradingEvent(change); event != "" {
		_, err = h.log(change, event, time.Now())
	}
	return err
}

// take stores the file as a run of its own, and gives it a receipt.
func (in *handIn) take(h *homework, desk Desk) (receipt store.Receipt, err error) {
	submissions, err := h.tx.SubmissionsOf(h.ID, in.student.ID)
	if err != nil {
		return store.Receipt{}, err
	}
	r := h.startRun(submissions)
	if err := r.receive(in.examined); err != nil {
		return store.Receipt{}, err
	}
	if err := r.finish(); err != nil {
		return store.Receipt{}, err
	}
	submission := r.submissionOf(r.arrivals[0])
	receipt = store.Receipt{Submission: submission.ID, At: cmp.Or(in.time, time.Now()), SHA256: submission.SHA256}
	if submission.IsMarked() {
		receipt.Attempt = desk.AttemptsUsed() + 1
	}
	receipt.ID, err = h.tx.AddReceipt(h.ID, in.student.ID, receipt)
	return receipt, err
}
