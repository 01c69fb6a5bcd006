package course

import (
	"fmt"

	"lookahead/internal/homework/assignment"
)

// These errors hold facts for the caller to word, together with a cure that suits its user. Their own texts are
// for logs. A job also passes on the errors of package store, and those of its sources and sinks.

// UnknownAssignmentError says that the course has no assignment with an id.
type UnknownAssignmentError struct {
	ID    string
	Known []string
}

func (e *UnknownAssignmentError) Error() string { return fmt.Sprintf("no assignment %q", e.ID) }

// UnknownStudentError says that a name is of nobody on an assignment's roster.
type UnknownStudentError struct {
	Assignment, Name string
	// Nearest is who may have been meant, or nil.
	Nearest *assignment.Student
}

func (e *UnknownStudentError) Error() string {
	return fmt.Sprintf("no student %q in %s", e.Name, e.Assignment)
}

// UnknownQuestionError says that an assignment has no question with a name or a number.
type UnknownQuestionError struct {
	Assignment, Question string
	Known                []string
}

func (e *UnknownQuestionError) Error() string {
	return fmt.Sprintf("no question %q in %s", e.Question, e.Assignment)
}

// NoOverrideError says that there is no override to clear.
type NoOverrideError struct{ Assignment, Student, Question string }

func (e *NoOverrideError) Error() string {
	return fmt.Sprintf("no override of %s for %s", e.Question, e.Student)
}

// NoDueDateError says that an assignment has no deadline to move.
type NoDueDateError struct{ Assignment string }

func (e *NoDueDateError) Error() string { return "no due date in " + e.Assignment }

// SeveralFilesError says that more than one file was to be assigned to a student. It names the first two.
type SeveralFilesError struct{ Student, First, Second string }

func (e *SeveralFilesError) Error() string { return "several files assigned to " + e.Student }

// OtherSeedError says that a build would change the seed of variants that it does not replace.
type OtherSeedError struct{ Assignment string }

func (e *OtherSeedError) Error() string { return e.Assignment + " has another seed" }

// OtherAssignmentError says that the changed assignment of a regrade has another id.
type OtherAssignmentError struct {
	Changed *assignment.Assignment
	Wanted  string
}

func (e *OtherAssignmentError) Error() string {
	return fmt.Sprintf("the assignment is %s, not %s", e.Changed.ID, e.Wanted)
}

// AltersVariantsError says that a changed assignment does not fit the variants that are handed out.
type AltersVariantsError struct {
	Changed *assignment.Assignment
	// Change is the first that does not fit, as Assignment.Alters gives it.
	Change string
}

func (e *AltersVariantsError) Error() string {
	return fmt.Sprintf("variants of %s would be altered: %s", e.Changed.ID, e.Change)
}

// PanicError is a fault of ours that one sheet brought out.
type PanicError struct {
	// Cause is the text of what was passed to panic.
	Cause string
}

func (e *PanicError) Error() string { return "panic: " + e.Cause }

// guarded runs f, and turns a panic into a *PanicError, so that one sheet cannot stop the job for the whole class.
func guarded(f func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = &PanicError{Cause: fmt.Sprint(cause)}
		}
	}()
	return f()
}
