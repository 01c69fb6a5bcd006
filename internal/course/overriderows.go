package course

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/platform"
)

// OverrideSource is a table of overrides.
type OverrideSource interface {
	Overrides(a *assignment.Assignment) ([]platform.OverrideRow, error)
}

// OverrideRowsRequest sets the overrides in a table.
type OverrideRowsRequest struct {
	Assignment string
	// File names Rows in an error.
	File string
	Rows OverrideSource
	// Reason stands for that of each row without one. MostBonus is as in an OverrideRequest.
	Reason    string
	MostBonus float64
}

// BadRowsError lists all the rows of a table that were refused.
type BadRowsError struct {
	File string
	Rows []BadRow
}

func (e *BadRowsError) Error() string { return fmt.Sprintf("%d bad rows", len(e.Rows)) }

// BadRow is a row with the fault of its reading, an error of Override, or one of the errors below.
type BadRow struct {
	Line int
	Err  error
}

// ErrNoReason is the error of a row that gives the student no reason.
var ErrNoReason = errors.New("no reason")

// RepeatedRowError says that an earlier line is about the same student and question.
type RepeatedRowError struct {
	Student, Question string
	First             int
}

func (e *RepeatedRowError) Error() string { return fmt.Sprintf("repeats line %d", e.First) }

// DoubtfulNumberError says that a question's number may be another's, since a spreadsheet saves 1.10 as 1.1.
type DoubtfulNumberError struct{ Written, Other assignment.Item }

func (e *DoubtfulNumberError) Error() string { return e.Written.Number + " may be " + e.Other.Number }

// OverrideRows sets and logs all of a table's overrides, or none. It may fail with a *BadRowsError.
func (c Course) OverrideRows(ctx context.Context, request OverrideRowsRequest) ([]Move, error) {
	var moves []Move
	err := c.write(ctx, request.Assignment, func(h *homework) error {
		rows, err := request.Rows.Overrides(h.Assignment)
		if err != nil {
			return err
		}
		students, err := h.tx.Roster(h.ID)
		if err != nil {
			return err
		}
		setter := rowSetter{h: h, request: request, roster: platform.NewClass(h.ID, students), lines: map[rowKey]int{}}
		moves, err = setter.setAll(rows)
		return err
	})
	if err != nil {
		return nil, err
	}
	return moves, nil
}

// rowSetter is the state of OverrideRows.
type rowSetter struct {
	h       *homework
	request OverrideRowsRequest
	roster  *platform.Class
	// lines says where each override was first given.
	lines map[rowKey]int
}

type rowKey struct{ student, question string }

// setAll goes on after a bad row, to find the others. The transaction then undoes the good ones.
func (s rowSetter) setAll(rows []platform.OverrideRow) ([]Move, error) {
	var moves []Move
	var bad []BadRow
	for _, row := range rows {
		request, err := s.requestFor(row)
		if err != nil {
			bad = append(bad, BadRow{Line: row.Line, Err: err})
			continue
		}
		move, err := s.h.setOverride(request)
		switch {
		case isRefusedOverride(err):
			bad = append(bad, BadRow{Line: row.Line, Err: err})
		case err != nil:
			return nil, err
		default:
			moves = append(moves, move)
		}
	}
	if len(bad) > 0 {
		return nil, &BadRowsError{File: s.request.File, Rows: bad}
	}
	return moves, nil
}

// isRefusedOverride tells a fault of the row from one of the database.
func isRefusedOverride(err error) bool {
	return errors.As(err, new(*PointsError)) ||
		errors.As(err, new(*TotalOverSheetError)) ||
		errors.As(err, new(*MixedOverridesError))
}

func (s rowSetter) requestFor(row platform.OverrideRow) (OverrideRequest, error) {
	if row.Fault != nil {
		return OverrideRequest{}, row.Fault
	}
	position := s.roster.Named(row.Student)
	if position == platform.Nobody {
		nearest := likeliest(row.Student, s.roster.Students)
		return OverrideRequest{}, &UnknownStudentError{Assignment: s.h.ID, Name: row.Student, Nearest: nearest}
	}
	item, err := s.question(row.Question)
	if err != nil {
		return OverrideRequest{}, err
	}
	key := rowKey{student: s.roster.Students[position].ID, question: item.Name}
	if first, isRepeated := s.lines[key]; isRepeated {
		return OverrideRequest{}, &RepeatedRowError{Student: key.student, Question: key.question, First: first}
	}
	s.lines[key] = row.Line
	reason := cmp.Or(row.Reason, s.request.Reason)
	if reason == "" {
		return OverrideRequest{}, ErrNoReason
	}
	return OverrideRequest{
		Student:   key.student,
		Question:  key.question,
		Points:    row.Points,
		Reason:    reason,
		MostBonus: s.request.MostBonus,
	}, nil
}

func (s rowSetter) question(written string) (assignment.Item, error) {
	item, err := s.h.findOverridable(written)
	if err != nil || written != item.Number {
		return item, err
	}
	for _, other := range s.h.Items() {
		if other.Number == written+"0" {
			return item, &DoubtfulNumberError{Written: item, Other: other}
		}
	}
	return item, nil
}
