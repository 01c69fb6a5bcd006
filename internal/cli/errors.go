package cli

import (
	"errors"
	"fmt"
	"strings"

	"lookahead/internal/course"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/kit/nearest"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/store"
)

// explain words an error of a job or of the database, with its cure. It passes on any other, and nil.
func (d Database) explain(err error) error {
	for _, explain := range []func(error) error{explainStore, d.explainUnknown, d.explainRefusal, d.explainOverride} {
		if explained := explain(err); explained != nil {
			return explained
		}
	}
	return err
}

// explainUnknown words an error about a name that finds nothing, or gives nil.
func (d Database) explainUnknown(err error) error {
	if e, ok := errors.AsType[*course.UnknownAssignmentError](err); ok {
		if len(e.Known) == 0 {
			return fmt.Errorf("%s has no assignments; run `exgen build` first", d.Path)
		}
		return fmt.Errorf("%s has no assignment %q%s It has %s",
			d.Path, e.ID, nearest.Hint(e.ID, e.Known), strings.Join(e.Known, ", "))
	}
	if e, ok := errors.AsType[*course.UnknownStudentError](err); ok {
		return fmt.Errorf("%q is not on the roster of %s%s %s lists the class",
			e.Name, e.Assignment, studentHint(e.Nearest), d.suggest("grader show", e.Assignment))
	}
	if e, ok := errors.AsType[*course.NotInCourseError](err); ok {
		return fmt.Errorf("%q names no one student of the course%s %s lists them",
			e.Name, studentHint(e.Nearest), d.suggest("grader show --class"))
	}
	if e, ok := errors.AsType[*course.UnknownQuestionError](err); ok {
		return fmt.Errorf("%s has no question %q%s It has %s",
			e.Assignment, e.Question, nearest.Hint(e.Question, e.Known), strings.Join(e.Known, ", "))
	}
	return nil
}

// studentHint ends a sentence, with a guess if there is one. Ids resemble each other, so it has the name too.
func studentHint(likeliest *assignment.Student) string {
	if likeliest == nil {
		return "."
	}
	guess := fmt.Sprintf("%q, %s", likeliest.ID, textfile.OneLine(likeliest.Name))
	return "; did you mean " + strings.TrimSuffix(guess, ", ") + "?"
}

// explainRefusal words an error about a change that a job would not make, or gives nil.
func (d Database) explainRefusal(err error) error {
	if e, ok := errors.AsType[*course.NoOverrideError](err); ok {
		return fmt.Errorf("%s has no override of %s to clear; %s lists theirs",
			e.Student, e.Question, d.suggest("grader show", e.Assignment, e.Student))
	}
	if e, ok := errors.AsType[*course.NoDueDateError](err); ok {
		return fmt.Errorf("%s has no due date to extend; add due and timezone to it, and run %s",
			e.Assignment, d.suggest("grader regrade", e.Assignment, "--assignment FILE"))
	}
	if e, ok := errors.AsType[*course.SeveralFilesError](err); ok {
		return fmt.Errorf("--as takes one file, and here are both %s and %s; nothing was changed. "+
			"Name the one that is %s's, even if it is inside a zip",
			textfile.OneLine(e.First), textfile.OneLine(e.Second), e.Student)
	}
	if e, ok := errors.AsType[*course.OtherSeedError](err); ok {
		return fmt.Errorf("%s was built with another seed, and its variants may have been handed out; "+
			"leave out --seed, or add --replace all", e.Assignment)
	}
	if e, ok := errors.AsType[*course.OtherAssignmentError](err); ok {
		return fmt.Errorf("%s is the assignment %s, not %s; check the file and the id",
			e.Changed.File, e.Changed.ID, e.Wanted)
	}
	if e, ok := errors.AsType[*course.AltersVariantsError](err); ok {
		return fmt.Errorf("%s would alter variants of %s that are already handed out: %s. "+
			"Undo that change, or give the assignment a new id, "+
			"or run `exgen build` with --replace all (or --replace STUDENT) to hand out new ones",
			e.Changed.File, e.Changed.ID, e.Change)
	}
	return nil
}

// explainStore words an error of the database, or gives nil.
func explainStore(err error) error {
	if errors.Is(err, store.ErrNoSQLite) {
		return errors.New("this build has no database, because SQLite needs a C compiler; " +
			"install one (gcc or clang) and build again with CGO_ENABLED=1")
	}
	if e, ok := errors.AsType[*store.FileError](err); ok {
		return explainFile(e, "nothing was changed")
	}
	if e, ok := errors.AsType[*store.NewerFormatError](err); ok {
		return fmt.Errorf("%s is from a newer release (format %d, and this one reads up to %d); update Lookahead",
			e.Path, e.Format, e.Known)
	}
	if e, ok := errors.AsType[*store.DamagedVariantError](err); ok {
		return fmt.Errorf("the stored variant of %s is damaged (%w); restore the database from a copy",
			e.Student, e.Cause)
	}
	if e, ok := errors.AsType[*store.StrayCellError](err); ok {
		return fmt.Errorf("submission %d has a cell of a question that is not there; run `grader regrade`",
			e.Submission)
	}
	return nil
}

// fileProblem words what is wrong with a database's file.
type fileProblem struct {
	// what follows the path.
	what string
	// stopsWriting means that a change was under way, so the user will ask what became of it.
	stopsWriting bool
	cure         string
}

const freeSomeSpace = "Free some space and run the command again"

var fileProblems = map[store.Problem]fileProblem{
	store.IsFolder: {what: "is a folder", cure: "name a database file with --db"},
	store.NotOurs:  {what: "is not a Lookahead database", cure: "name another file with --db"},
	store.Empty:    {what: "holds no course", cure: "run `exgen build` first"},
	store.Damaged:  {what: "is damaged", cure: "restore it from a copy"},
	store.DiskFull: {what: "cannot grow, because the disk is full", stopsWriting: true, cure: freeSomeSpace},
	store.WriteFailed: {
		what:         "cannot be written, perhaps because the disk is full",
		stopsWriting: true,
		cure:         freeSomeSpace,
	},
	store.ReadOnly: {
		what:         "or its folder is read-only",
		stopsWriting: true,
		cure:         "Allow writing, or work on a copy",
	},
	store.CannotOpen: {
		what:         "cannot be opened or written",
		stopsWriting: true,
		cure:         "Check that its folder exists and is not read-only",
	},
	store.Busy: {
		what: "has been in use by another program for an hour",
		cure: "close that program and run the command again",
	},
}

// Partway words an error of the database's file for a command that is not one transaction. outcome says what it had
// done by then. It passes on any other error, and nil.
func Partway(err error, outcome string) error {
	if e, ok := errors.AsType[*store.FileError](err); ok {
		return explainFile(e, outcome)
	}
	return err
}

func explainFile(e *store.FileError, outcome string) error {
	switch e.Problem {
	case store.Missing:
		return fmt.Errorf("there is no database %s; go to the folder that has it, or name it with --db. "+
			"For a new course, run `exgen build` first", e.Path)
	case store.Unreachable:
		return fmt.Errorf("cannot open %s: %w", e.Path, textfile.Explain(e.Cause))
	}
	problem := fileProblems[e.Problem]
	if problem.stopsWriting {
		return fmt.Errorf("%s %s; %s. %s", e.Path, problem.what, outcome, problem.cure)
	}
	return fmt.Errorf("%s %s; %s", e.Path, problem.what, problem.cure)
}
