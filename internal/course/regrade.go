package course

import (
	"context"
	"errors"
	"slices"
	"strings"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
	"lookahead/internal/platform"
	"lookahead/internal/store"
)

// RegradeRequest says what to mark again.
type RegradeRequest struct {
	Assignment string
	// Changed takes the place of the stored assignment, or is nil.
	Changed *assignment.Assignment
	// DryRun keeps nothing, and only finds out whose score would move.
	DryRun bool
}

// errDryRun rolls back the transaction of a dry run.
var errDryRun = errors.New("a dry run keeps nothing")

// Regrade marks the stored submissions again, and lists whose score moved.
// It may fail with an *OtherAssignmentError or an *AltersVariantsError.
func (c Course) Regrade(ctx context.Context, request RegradeRequest) ([]Move, error) {
	var moves []Move
	err := c.write(ctx, request.Assignment, func(h *homework) (err error) {
		moves, err = h.regrade(ctx, request.Changed)
		if err == nil && request.DryRun {
			return errDryRun
		}
		return err
	})
	if err != nil && !errors.Is(err, errDryRun) {
		return nil, err
	}
	return moves, nil
}

func (h *homework) regrade(ctx context.Context, changed *assignment.Assignment) ([]Move, error) {
	adopted := h.Assignment
	event := "regraded"
	if changed != nil {
		if changed.ID != h.ID {
			return nil, &OtherAssignmentError{Changed: changed, Wanted: h.ID}
		}
		if change := changed.Alters(h.Assignment); change != "" {
			return nil, &AltersVariantsError{Changed: changed, Change: change}
		}
		adopted = changed
		event = "regraded with " + changed.File
	} else {
		// Whoever read a changed assignment has been given its warnings already.
		for _, text := range h.Warnings {
			h.observer.Warn(DoubtfulAssignment{Text: text})
		}
	}

	c, err := h.loadClassWithVariants()
	if err != nil {
		return nil, err
	}
	before := h.snapshots(c)
	if err := h.adopt(adopted); err != nil {
		return nil, err
	}
	if err := h.markAgain(ctx, c); err != nil {
		return nil, err
	}
	return h.logClass(c, before, func(change standingChange) string {
		if change.scoreMoved() {
			return event
		}
		return ""
	})
}

// markAgain marks the submissions again from their stored bytes, and settles the attempts afresh.
func (h *homework) markAgain(ctx context.Context, c *class) error {
	submissions, err := h.tx.Submissions(h.ID)
	if err != nil {
		return err
	}
	var indexes []int
	for index, s := range submissions {
		worthIt, err := h.isWorthMarkingAgain(s)
		if err != nil {
			return err
		}
		if worthIt {
			indexes = append(indexes, index)
		}
	}

	type reexamined struct {
		index int
		examined
	}
	x, err := h.classExaminer(c)
	if err != nil {
		return err
	}
	l := newLedger(h, submissions)
	reexamine := func(index int) (reexamined, error) {
		e, err := h.reexamine(ctx, x, submissions[index])
		return reexamined{index: index, examined: e}, err
	}
	replace := func(r reexamined) error { return l.replace(r.index, r.examined) }
	progress := h.observer.Start(Regrading, len(indexes))
	if err := inParallel(ctx, progress, slices.Values(indexes), reexamine, replace); err != nil {
		return err
	}
	return l.close()
}

// isWorthMarkingAgain picks the marked submissions, and those unreadable ones that a later release may be able to read.
func (h *homework) isWorthMarkingAgain(s store.Submission) (bool, error) {
	switch {
	case s.IsMarked():
		return true, nil
	case s.Student == "" || s.Status != grade.Unreadable:
		return false, nil
	case strings.HasPrefix(string(s.Reason.Code), "limit-"):
		return false, nil // only the start of it may have been kept
	case s.Reason.Code == cannotOpen:
		// If we have the very bytes that were handed in, then the file was opened, and it was the marking that failed.
		data, err := h.tx.Bytes(s.ID)
		return hashOf(data) == s.SHA256, err
	}
	// The reader of sheets names a line. A reason without one is about an archive, or a page of our own.
	return s.Reason.Get("line") != "", nil
}

// reexamine marks a stored submission, or holds it if its variant has been replaced.
func (h *homework) reexamine(ctx context.Context, x examiner, old store.Submission) (examined, error) {
	current, err := x.directory.currentVariant(old.Student)
	if err != nil {
		return examined{}, err
	}
	if old.IsMarked() && old.Variant != current.ID {
		return examined{Submission: heldForReplacedVariant(old)}, nil
	}
	data, err := h.tx.Bytes(old.ID)
	if err != nil {
		return examined{}, err
	}
	sender, err := x.directory.studentNamed(old.Student)
	if err != nil {
		return examined{}, err
	}
	from := envelope{
		sender:     sender,
		storedHash: old.SHA256,
		// Whose a marked sheet is has been decided already.
		assigned: old.Assigned || old.IsMarked(),
		platform: old.Platform,
		entry:    old.Entry,
		time:     old.Time,
		lateMark: old.LateMark,
	}
	e, err := x.examine(ctx, platform.File{Path: old.File, Data: data}, from)
	e.Run = old.Run
	e.Assigned = old.Assigned
	return e, err
}

func heldForReplacedVariant(s store.Submission) store.Submission {
	outcome := grade.HeldForReplacedVariant()
	s.Status = outcome.Status
	s.Reason = outcome.Reason
	s.Variant = 0
	s.Score = 0
	s.Attention = 0
	return s
}
