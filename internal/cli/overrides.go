package cli

import (
	"errors"
	"fmt"
	"strings"

	"lookahead/internal/course"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/platform"
	"lookahead/internal/prose/message"
)

// Overrides reads the file as a table of overrides.
func (f TableFile) Overrides(a *assignment.Assignment) ([]platform.OverrideRow, error) {
	return platform.ReadOverrides(f.path, a.Language, f.warn)
}

// explainRows words the bad rows of a file, each on a line of its own.
func (d Database) explainRows(bad *course.BadRowsError) error {
	path := bad.File
	lines := []string{fmt.Sprintf("%s has %s, so nothing was changed:", path, Count(len(bad.Rows), "bad row"))}
	for _, row := range bad.Rows {
		lines = append(lines, fmt.Sprintf("  %s:%d: %s", path, row.Line, textfile.OneLine(d.explain(row.Err).Error())))
	}
	return errors.New(strings.Join(lines, "\n"))
}

// explainOverride words an error about an override that a job would not set, or gives nil.
func (d Database) explainOverride(err error) error {
	if e, ok := errors.AsType[*course.BadRowsError](err); ok {
		return d.explainRows(e)
	}
	if e, ok := errors.AsType[*course.PointsError](err); ok {
		return explainPoints(e)
	}
	if e, ok := errors.AsType[*course.TotalOverSheetError](err); ok {
		return fmt.Errorf("%s has a graded sheet, and a total is for a student without one; override their questions, "+
			"which %s lists", e.Student, d.suggest("grader show", e.Assignment, e.Student))
	}
	if e, ok := errors.AsType[*course.MixedOverridesError](err); ok {
		return fmt.Errorf("%s has an override of %s, and cannot have both a total and points for a question; "+
			"give only one sort, or first run %s",
			e.Student, e.Set, d.suggest("grader override", e.Assignment, e.Student, e.Set, "--clear"))
	}
	if e, ok := errors.AsType[*course.RepeatedRowError](err); ok {
		return fmt.Errorf("line %d gives %s of %s too; delete one of them", e.First, e.Question, e.Student)
	}
	if e, ok := errors.AsType[*course.DoubtfulNumberError](err); ok {
		return fmt.Errorf("a spreadsheet saves %s as %s, so this may be either question; write %s or %s",
			e.Other.Number, e.Written.Number, e.Written.Name, e.Other.Name)
	}
	if errors.Is(err, course.ErrNoReason) {
		return errors.New("there is no reason, which the student will read; add one, " +
			"or give --reason TEXT for all such rows")
	}
	return nil
}

func explainPoints(e *course.PointsError) error {
	subject := e.Question
	if subject == grade.Total {
		subject = "the whole assignment"
	}
	worth := subject + " is worth " + message.Number(e.Max)
	if e.MostBonus > 0 {
		return fmt.Errorf("%s, with a bonus of at most %s; give from 0 to %s points",
			worth, message.Number(e.MostBonus), message.Number(e.Max+e.MostBonus))
	}
	return fmt.Errorf("%s; give from 0 to that many points, or allow up to N more with --allow-bonus N", worth)
}
