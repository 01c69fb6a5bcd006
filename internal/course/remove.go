package course

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"lookahead/internal/store"
)

// ErrNobodyMadeUp is the error for removing the made-up students of an assignment that has none.
var ErrNobodyMadeUp = errors.New("the assignment has no made-up students")

// RemoveRequest says what to remove: from an assignment one student or the made-up ones, or else all of it.
type RemoveRequest struct {
	Assignment string
	Student    string
	MadeUp     bool
	// DryRun changes nothing, and makes no backup.
	DryRun bool
}

func (r RemoveRequest) isOfWhole() bool { return r.Student == "" && !r.MadeUp }

// Removal says what was removed. A dry run gives only the students and the submissions.
type Removal struct {
	Students    []string
	Submissions int
	// Backup is the path of the copy that was made first.
	Backup string
	// EndedLinks counts the links of the students who are now in no assignment.
	EndedLinks int
	// StaysInCourse means that the one student is still on the course's roster, and LeftCourse that they are not
	// any more, since this was their last assignment.
	StaysInCourse, LeftCourse bool
}

// Remove deletes an assignment or some of its students, with their work and their log, after a backup that holds
// everything up to that moment. The course's own log says who did it.
// It may fail with an *UnknownStudentError or ErrNobodyMadeUp, and as BackUp does.
func (c Course) Remove(ctx context.Context, request RemoveRequest) (removal Removal, err error) {
	transact := c.write
	if request.DryRun {
		transact = c.read
	}
	err = transact(ctx, request.Assignment, func(h *homework) error {
		removal, err = h.planRemoval(request)
		if err != nil || request.DryRun {
			return err
		}
		removal.Backup, err = c.BackUpBeside(ctx, c.DB.Path())
		if err != nil {
			return err
		}
		// Logged first, so that the ids of the deleted entries are never given out again.
		if err := c.logForCourse(h.tx, removalEvent(request, removal)); err != nil {
			return err
		}
		if request.isOfWhole() {
			err = h.tx.RemoveAssignment(h.ID)
		} else {
			err = h.removeStudents(&removal, request.MadeUp)
		}
		if err != nil {
			return err
		}
		removal.EndedLinks, err = h.tx.DropUnusedPasses()
		return err
	})
	return removal, err
}

func (h *homework) planRemoval(request RemoveRequest) (Removal, error) {
	ids, err := h.studentsToRemove(request)
	if err != nil {
		return Removal{}, err
	}
	removal := Removal{Students: ids}
	if request.isOfWhole() {
		submissions, err := h.tx.Submissions(h.ID)
		removal.Submissions = len(submissions)
		return removal, err
	}
	for _, id := range ids {
		submissions, err := h.tx.SubmissionsOf(h.ID, id)
		if err != nil {
			return Removal{}, err
		}
		removal.Submissions += len(submissions)
	}
	return removal, nil
}

func (h *homework) studentsToRemove(request RemoveRequest) ([]string, error) {
	switch {
	case request.Student != "":
		student, err := h.findStudent(request.Student)
		return []string{student.ID}, err
	case request.MadeUp:
		ids, err := h.tx.MadeUp(h.ID)
		if err == nil && len(ids) == 0 {
			return nil, ErrNobodyMadeUp
		}
		return ids, err
	}
	students, err := h.tx.Roster(h.ID)
	var ids []string
	for _, s := range students {
		ids = append(ids, s.ID)
	}
	return ids, err
}

func (h *homework) removeStudents(removal *Removal, areMadeUp bool) error {
	madeUp, err := h.tx.MadeUp(h.ID)
	if err != nil {
		return err
	}
	for _, id := range removal.Students {
		if err := h.tx.RemoveStudent(h.ID, id); err != nil {
			return err
		}
	}
	// One of the course's students who has a made-up one's id is not concerned.
	if areMadeUp || slices.Contains(madeUp, removal.Students[0]) {
		return nil
	}
	return h.settleMembership(removal, removal.Students[0])
}

// settleMembership takes a student out of the course once they have been removed from their last assignment.
func (h *homework) settleMembership(removal *Removal, student string) error {
	r, err := openRegister(h.tx, h.actor)
	if err != nil {
		return err
	}
	enrolments, err := h.tx.Enrolments(student)
	if err != nil {
		return err
	}
	_, isInCourse := r.student(student)
	if slices.ContainsFunc(enrolments, func(e store.Enrolment) bool { return !e.IsMadeUp }) {
		removal.StaysInCourse = isInCourse
		return nil
	}
	removal.LeftCourse = isInCourse
	if len(enrolments) > 0 {
		// A trial's student with the same id must not keep this one's link alive.
		if err := h.tx.DropPass(store.Holder{Role: store.StudentRole, Name: student}); err != nil {
			return err
		}
	}
	return h.tx.RemoveFromCourse(student)
}

func removalEvent(request RemoveRequest, removal Removal) string {
	what := "assignment " + request.Assignment
	switch {
	case request.Student != "":
		what = fmt.Sprintf("student %s from %s", removal.Students[0], request.Assignment)
	case request.MadeUp:
		what = "the made-up students from " + request.Assignment
	}
	return fmt.Sprintf("removed %s; the backup is %s", what, removal.Backup)
}
