package course

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
	"lookahead/internal/page/render"
	"lookahead/internal/platform"
	"lookahead/internal/store"
)

// Semester is how the class, or one student, did across the assignments.
type Semester struct {
	*Gradebook
	// Trails has each student's misconceptions by their id, with those that persist first.
	Trails map[string][]grade.Trail
}

// NotInCourseError says that a name is of nobody on any assignment's roster.
type NotInCourseError struct {
	Name string
	// Nearest is who may have been meant, or nil.
	Nearest *assignment.Student
}

func (e *NotInCourseError) Error() string { return fmt.Sprintf("no student %q in the course", e.Name) }

// assignedClass is an assignment with those of its students whom a job is about.
type assignedClass struct {
	*homework
	standings []grade.Standing
}

// Semester follows a student through the course, or the whole class for "". It may fail with a *NotInCourseError.
func (c Course) Semester(ctx context.Context, student string) (*Semester, error) {
	semester := &Semester{}
	err := c.DB.View(ctx, func(tx *store.Tx) (err error) {
		var classes []assignedClass
		if student == "" {
			classes, err = c.wholeClasses(tx, nil)
		} else {
			classes, err = c.classesOfOne(tx, student)
		}
		if err != nil {
			return err
		}
		semester.Gradebook = gradebookOf(classes)
		semester.Trails, err = trailsThrough(ctx, classes)
		return err
	})
	return semester, err
}

// ClassMeans gives the class's scores in each assignment, in the order of the course.
func (c Course) ClassMeans(ctx context.Context) ([]render.AssignmentScores, error) {
	var all []render.AssignmentScores
	err := c.DB.View(ctx, func(tx *store.Tx) error {
		classes, err := c.wholeClasses(tx, nil)
		if err != nil {
			return err
		}
		for _, class := range classes {
			scores, err := class.classScores(ctx, class.standings)
			if err != nil {
				return err
			}
			students := len(class.standings)
			all = append(all, render.AssignmentScores{ID: class.ID, Students: students, ClassScores: scores})
		}
		return nil
	})
	return all, err
}

// inCourseOrder opens some assignments, or all for none. They are in the order of their due dates if each has one,
// and else in that in which they were first built.
func (c Course) inCourseOrder(tx *store.Tx, ids []string) ([]assignedClass, error) {
	stored, err := tx.Assignments()
	if err != nil {
		return nil, err
	}
	for _, id := range ids {
		if !slices.ContainsFunc(stored, func(a store.AssignmentSummary) bool { return a.ID == id }) {
			return nil, c.unknownAssignment(tx, id)
		}
	}
	var classes []assignedClass
	for _, a := range stored {
		if len(ids) > 0 && !slices.Contains(ids, a.ID) {
			continue
		}
		h, err := c.openHomework(tx, a.Assignment)
		if err != nil {
			return nil, err
		}
		classes = append(classes, assignedClass{homework: h})
	}
	if !slices.ContainsFunc(classes, func(class assignedClass) bool { return class.Due.IsZero() }) {
		slices.SortStableFunc(classes, func(a, b assignedClass) int { return a.Due.Compare(b.Due) })
	}
	return classes, nil
}

// wholeClasses is inCourseOrder with all the students.
func (c Course) wholeClasses(tx *store.Tx, ids []string) ([]assignedClass, error) {
	classes, err := c.inCourseOrder(tx, ids)
	if err != nil {
		return nil, err
	}
	for i := range classes {
		classes[i].standings, err = tx.Standings(classes[i].ID)
		if err != nil {
			return nil, err
		}
	}
	return classes, nil
}

// classesOfOne is every assignment with one student, or with none where they are not enrolled.
func (c Course) classesOfOne(tx *store.Tx, name string) ([]assignedClass, error) {
	classes, err := c.inCourseOrder(tx, nil)
	if err != nil {
		return nil, err
	}
	id, err := idInCourse(classes, name)
	if err != nil {
		return nil, err
	}
	for i := range classes {
		s, err := tx.Standing(classes[i].ID, id)
		if errors.Is(err, store.ErrNotFound) {
			continue
		}
		if err != nil {
			return nil, err
		}
		classes[i].standings = []grade.Standing{s}
	}
	return classes, nil
}

// idInCourse finds a student as findStudent does, on all the rosters together.
func idInCourse(classes []assignedClass, name string) (string, error) {
	for _, class := range classes {
		if student, err := class.tx.Student(class.ID, name); !errors.Is(err, store.ErrNotFound) {
			return student.ID, err
		}
	}
	var everybody []assignment.Student
	var found []string
	for _, class := range classes {
		students, err := class.tx.Roster(class.ID)
		if err != nil {
			return "", err
		}
		everybody = append(everybody, students...)
		if position := platform.NewClass(class.ID, students).Named(name); position != platform.Nobody {
			found = append(found, students[position].ID)
		}
	}
	// A name that two rosters give to different students finds neither.
	found = slices.Compact(found)
	if len(found) != 1 {
		return "", &NotInCourseError{Name: name, Nearest: likeliest(name, everybody)}
	}
	return found[0], nil
}
