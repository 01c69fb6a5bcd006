package course

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/platform"
	"lookahead/internal/store"
)

// This file has the jobs on the course's own roster, from which a build takes its students when it is given none.

// ErrNoRoster is the error of a build without a roster in a course that has no students.
var ErrNoRoster = errors.New("the course has no roster")

// Roster lists the course's students.
func (c Course) Roster(ctx context.Context) (students []assignment.Student, err error) {
	err = c.DB.View(ctx, func(tx *store.Tx) (err error) {
		students, err = tx.CourseRoster()
		return err
	})
	return students, err
}

// RosterRequest says how to change the course's roster.
type RosterRequest struct {
	// Listed are the students to add, or to update with what is said of them.
	Listed []assignment.Student
	// Drop names students who leave the course. With DropOthers so does everybody who is not listed.
	Drop       []string
	DropOthers bool
}

// RosterUpdate says what a job did to the course's roster. Students are given by their ids.
type RosterUpdate struct {
	// Before and After count the course's students.
	Before, After   int
	Joined, Dropped []string
	Changes         []DetailChange
	// Unlisted are the course's students whom the job's roster left out. They stay.
	Unlisted []string
	// Doubles are the newcomers who seem to be among the unlisted already.
	Doubles []Double
	// Participants counts those who did not join, since their only id is a number that holds for one assignment.
	Participants int
}

// Double is one person, it seems, under two ids.
type Double struct{ Newcomer, Known string }

// DetailChange is a new name, email or section of a student.
type DetailChange struct{ Student, Detail, Old, New string }

func (d DetailChange) String() string {
	return fmt.Sprintf("%s of %s changed from %q to %q", d.Detail, d.Student, d.Old, d.New)
}

// UpdateRoster changes the course's roster. A student who is dropped keeps the assignments that they have.
// It may fail with an *UnknownStudentError, whose Assignment is "".
func (c Course) UpdateRoster(ctx context.Context, request RosterRequest) (update RosterUpdate, err error) {
	err = c.DB.Update(ctx, func(tx *store.Tx) error {
		r, err := openRegister(tx, c.Actor)
		if err != nil {
			return err
		}
		if len(request.Listed) > 0 {
			listed := platform.NewClass("", r.students).WithKnownIDs(request.Listed)
			if err := r.enter(listed, nil); err != nil {
				return err
			}
		}
		leaving, err := r.find(request.Drop)
		if err != nil {
			return err
		}
		if request.DropOthers {
			leaving = append(leaving, r.update.Unlisted...)
		}
		err = r.drop(leaving)
		update = r.update
		return err
	})
	return update, err
}

// register is the course's roster inside a transaction.
type register struct {
	tx       *store.Tx
	actor    string
	students []assignment.Student
	// positions finds each of the students by their id.
	positions map[string]int
	update    RosterUpdate
}

func openRegister(tx *store.Tx, actor string) (*register, error) {
	students, err := tx.CourseRoster()
	if err != nil {
		return nil, err
	}
	r := &register{tx: tx, actor: actor, students: students, positions: make(map[string]int, len(students))}
	for position, s := range students {
		r.positions[s.ID] = position
	}
	r.update = RosterUpdate{Before: len(students), After: len(students)}
	return r, nil
}

// student gives the course's student who has exactly this id.
func (r *register) student(id string) (s assignment.Student, isInCourse bool) {
	position, isInCourse := r.positions[id]
	if !isInCourse {
		return assignment.Student{}, false
	}
	return r.students[position], true
}

// find gives the ids of the students whom the caller names.
func (r *register) find(names []string) ([]string, error) {
	class := platform.NewClass("", r.students)
	var ids []string
	for _, name := range names {
		position := class.Named(name)
		if position == platform.Nobody {
			return nil, &UnknownStudentError{Name: name, Nearest: likeliest(name, r.students)}
		}
		ids = append(ids, r.students[position].ID)
	}
	return ids, nil
}

// enter adds a roster's newcomers to the course, and updates the others.
// It passes over the ids in namesakes, which in this roster are somebody else's than in the course.
func (r *register) enter(listed []assignment.Student, namesakes map[string]bool) error {
	unlisted := platform.NewClass("", r.leftOutOf(listed))
	for _, s := range unlisted.Students {
		r.update.Unlisted = append(r.update.Unlisted, s.ID)
	}
	for _, s := range listed {
		var err error
		old, isInCourse := r.student(s.ID)
		switch {
		case s.IsOnlyParticipant():
			r.update.Participants++
		case namesakes[s.ID]:
		case isInCourse:
			err = r.change(old, s.InEveryAssignment().Over(old))
		default:
			r.noteDouble(s, unlisted)
			err = r.join(s.InEveryAssignment())
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (r *register) leftOutOf(listed []assignment.Student) []assignment.Student {
	isListed := make(map[string]bool, len(listed))
	for _, s := range listed {
		isListed[s.ID] = true
	}
	return slices.DeleteFunc(slices.Clone(r.students), func(s assignment.Student) bool { return isListed[s.ID] })
}

// noteDouble looks for a newcomer's id, login, email or Canvas number among the students whom their roster left out.
func (r *register) noteDouble(newcomer assignment.Student, unlisted *platform.Class) {
	if position := unlisted.Linked(newcomer.InEveryAssignment()); position != platform.Nobody {
		double := Double{Newcomer: newcomer.ID, Known: unlisted.Students[position].ID}
		r.update.Doubles = append(r.update.Doubles, double)
	}
}

func (r *register) join(s assignment.Student) error {
	r.positions[s.ID] = len(r.students)
	r.students = append(r.students, s)
	r.update.Joined = append(r.update.Joined, s.ID)
	r.update.After++
	if err := r.tx.PutInCourse(s); err != nil {
		return err
	}
	if err := r.log(s.ID, s.ID+" joined the course"); err != nil {
		return err
	}
	// A student who comes back after being dropped has assignments already.
	return r.passOn(s, s)
}

func (r *register) change(old, now assignment.Student) error {
	r.students[r.positions[now.ID]] = now
	if err := r.tx.PutInCourse(now); err != nil {
		return err
	}
	for _, change := range []DetailChange{
		{Student: now.ID, Detail: "name", Old: old.Name, New: now.Name},
		{Student: now.ID, Detail: "email", Old: old.Email, New: now.Email},
		{Student: now.ID, Detail: "section", Old: old.Section, New: now.Section},
	} {
		if change.Old == change.New {
			continue
		}
		r.update.Changes = append(r.update.Changes, change)
		if err := r.log(now.ID, change.String()); err != nil {
			return err
		}
	}
	if old.Name == now.Name && old.Email == now.Email {
		return nil
	}
	return r.passOn(old, now)
}

// passOn gives a student's name and email to their assignments, but for those in which the id is somebody else's.
func (r *register) passOn(old, now assignment.Student) error {
	enrolments, err := r.tx.Enrolments(now.ID)
	if err != nil {
		return err
	}
	for _, e := range enrolments {
		if e.IsMadeUp || e.IsOnlyParticipant() || e.IsOtherThan(old) {
			continue
		}
		if err := r.tx.SetNameAndEmail(e.Assignment, now.Over(e.Student)); err != nil {
			return err
		}
	}
	return nil
}

// drop ends the use of the register, since it leaves the students in memory as they are.
func (r *register) drop(ids []string) error {
	isDropped := map[string]bool{}
	for _, id := range ids {
		if isDropped[id] {
			continue
		}
		isDropped[id] = true
		r.update.Dropped = append(r.update.Dropped, id)
		r.update.After--
		if err := r.tx.DropFromCourse(id); err != nil {
			return err
		}
		if err := r.log(id, id+" was dropped from the course"); err != nil {
			return err
		}
	}
	r.update.Unlisted = slices.DeleteFunc(r.update.Unlisted, func(id string) bool { return isDropped[id] })
	r.update.Doubles = slices.DeleteFunc(r.update.Doubles, func(d Double) bool {
		return isDropped[d.Known] || isDropped[d.Newcomer]
	})
	return nil
}

func (r *register) log(student, event string) error {
	return r.tx.AddChange("", Move{Student: student, At: time.Now(), Actor: r.actor, Event: event})
}

// CountMadeUp counts the made-up students of the assignment that was added last.
func (c Course) CountMadeUp(ctx context.Context) (count int, err error) {
	err = c.DB.View(ctx, func(tx *store.Tx) error {
		all, err := tx.Assignments()
		if err != nil || len(all) == 0 {
			return err
		}
		madeUp, err := tx.MadeUp(all[len(all)-1].ID)
		count = len(madeUp)
		return err
	})
	return count, err
}
