// Package course does the jobs of a course: build, grade, settle disputes, report and export.
//
// A job is one transaction. It stops when its context is cancelled, and has then changed nothing in the database.
// It takes its input from streams and sources, and writes to streams and to a [Folder]. Its results, its errors and
// its warnings are typed values, which the caller puts into words.
//
// A job about one student reads only that student's rows, so it costs the same in a class of any size. The exception
// is a student who is named by something other than their exact id, for whom the roster has to be searched.
//
// A callback in a request may run inside the job's transaction, so it must not start another job.
package course

import (
	"cmp"
	"context"
	"errors"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/store"
)

// Course is an open database, and whom to tell how jobs are going. It has no state of its own, so any number of
// goroutines may run jobs on it, or each on a copy with its own Observer.
type Course struct {
	DB *store.DB
	// Observer may be nil.
	Observer Observer
	// Actor is whom the log names as having done the jobs.
	Actor string
}

// Assignments lists the course's assignments.
func (c Course) Assignments(ctx context.Context) ([]store.AssignmentSummary, error) {
	var all []store.AssignmentSummary
	err := c.DB.View(ctx, func(tx *store.Tx) (err error) {
		all, err = tx.Assignments()
		return err
	})
	return all, err
}

// Assignment gives a stored assignment. It may fail with an *UnknownAssignmentError.
func (c Course) Assignment(ctx context.Context, id string) (*assignment.Assignment, error) {
	var a *assignment.Assignment
	err := c.read(ctx, id, func(h *homework) error {
		a = h.Assignment
		return nil
	})
	return a, err
}

// homework is one assignment inside a transaction.
type homework struct {
	*assignment.Assignment
	stored   store.Assignment
	tx       *store.Tx
	observer Observer
	actor    string
}

// read runs a job that only reads an assignment.
func (c Course) read(ctx context.Context, id string, job func(*homework) error) error {
	return c.DB.View(ctx, c.onAssignment(id, job))
}

// write runs a job that changes an assignment or its class.
func (c Course) write(ctx context.Context, id string, job func(*homework) error) error {
	return c.DB.Update(ctx, c.onAssignment(id, job))
}

func (c Course) onAssignment(id string, job func(*homework) error) func(*store.Tx) error {
	return func(tx *store.Tx) error {
		stored, err := tx.Assignment(id)
		if errors.Is(err, store.ErrNotFound) {
			return c.unknownAssignment(tx, id)
		}
		if err != nil {
			return err
		}
		h, err := c.openHomework(tx, stored)
		if err != nil {
			return err
		}
		return job(h)
	}
}

func (c Course) unknownAssignment(tx *store.Tx, id string) error {
	all, err := tx.Assignments()
	if err != nil {
		return err
	}
	unknown := &UnknownAssignmentError{ID: id}
	for _, a := range all {
		unknown.Known = append(unknown.Known, a.ID)
	}
	return unknown
}

func (c Course) openHomework(tx *store.Tx, stored store.Assignment) (*homework, error) {
	var readErr error
	newest := func() *assignment.Variant {
		v, err := tx.NewestVariant(stored.ID)
		if err != nil && !errors.Is(err, store.ErrNotFound) {
			readErr = err
		}
		return decodedOrNil(v)
	}
	a, err := assignment.ParseStored("the stored assignment "+stored.ID, stored.Source, newest)
	if err := cmp.Or(readErr, err); err != nil {
		return nil, err
	}
	h := &homework{Assignment: a, stored: stored, tx: tx, observer: c.Observer, actor: c.Actor}
	if h.observer == nil {
		h.observer = unobserved{}
	}
	return h, nil
}

// decodedOrNil passes over a damaged variant, which is to stop only the jobs that are about its student.
func decodedOrNil(v store.Variant) *assignment.Variant {
	whole, err := v.Decode()
	if err != nil {
		return nil
	}
	return whole
}

// adopt makes a the stored assignment.
func (h *homework) adopt(a *assignment.Assignment) error {
	h.Assignment = a
	h.stored.Title = a.Title
	h.stored.Max = a.Max()
	h.stored.Source = a.Source
	return h.tx.PutAssignment(h.stored)
}
