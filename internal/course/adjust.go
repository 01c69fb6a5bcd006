package course

import (
	"context"
	"time"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
)

// adjustment changes one thing about a student's grade, and gives the log's entry for it.
type adjustment func(h *homework, s grade.Standing) (event string, err error)

// adjust is a job that makes one adjustment.
func (c Course) adjust(ctx context.Context, id, student string, apply adjustment) (Move, error) {
	var move Move
	err := c.write(ctx, id, func(h *homework) (err error) {
		move, err = h.adjust(student, apply)
		return err
	})
	return move, err
}

// adjust makes an adjustment for a student, and logs it.
func (h *homework) adjust(student string, apply adjustment) (Move, error) {
	before, err := h.standingOf(student)
	if err != nil {
		return Move{}, err
	}
	event, err := apply(h, before)
	if err != nil {
		return Move{}, err
	}
	after, err := h.tx.Standing(h.ID, before.ID)
	if err != nil {
		return Move{}, err
	}
	return h.log(h.changeTo(after, h.snapshotOf(before)), event, time.Now())
}

// findQuestion finds a question by its full name, or else by its number.
func (h *homework) findQuestion(nameOrNumber string) (assignment.Item, error) {
	items := h.Items()
	var names []string
	for _, item := range items {
		if item.Name == nameOrNumber {
			return item, nil
		}
		names = append(names, item.Name)
	}
	for _, item := range items {
		if item.Number == nameOrNumber {
			return item, nil
		}
	}
	return assignment.Item{}, &UnknownQuestionError{Assignment: h.ID, Question: nameOrNumber, Known: names}
}

// Extend gives a student a deadline of their own, written as in an assignment and read in the course's zone.
// It may fail with an *UnknownStudentError or a *NoDueDateError.
func (c Course) Extend(ctx context.Context, id, student, deadline string) (Move, error) {
	return c.adjust(ctx, id, student, func(h *homework, s grade.Standing) (string, error) {
		if h.Due.IsZero() {
			return "", &NoDueDateError{Assignment: h.ID}
		}
		due, err := assignment.ParseDeadline(deadline, h.Zone)
		if err != nil {
			return "", err
		}
		if due.Before(h.Due) {
			h.observer.Warn(EarlyExtension{Assignment: h.Assignment, Due: due})
		}
		return "deadline moved to " + h.Deadline(due), h.tx.SetExtension(h.ID, s.ID, grade.Extension{Due: due})
	})
}

// Excuse frees a student from an assignment: they are neither missing nor late, and need no score.
func (c Course) Excuse(ctx context.Context, id, student string) (Move, error) {
	return c.adjust(ctx, id, student, func(h *homework, s grade.Standing) (string, error) {
		return "excused", h.tx.SetExtension(h.ID, s.ID, grade.Extension{Excused: true})
	})
}

// ClearExtension undoes Extend or Excuse.
func (c Course) ClearExtension(ctx context.Context, id, student string) (Move, error) {
	return c.adjust(ctx, id, student, func(h *homework, s grade.Standing) (string, error) {
		return "extension cleared", h.tx.SetExtension(h.ID, s.ID, grade.Extension{})
	})
}
