package cli

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"lookahead/internal/course"
	"lookahead/internal/store"
)

// CountStudents counts those on the course's roster, and the made-up ones of its latest assignment.
// A course without a database has none.
func (d Database) CountStudents(ctx context.Context) (onRoster, madeUp int, err error) {
	db, err := store.Open(ctx, d.Path, store.Options{Waiting: d.tellOfWait})
	if e, ok := errors.AsType[*store.FileError](err); ok && (e.Problem == store.Missing || e.Problem == store.Empty) {
		return 0, 0, nil
	}
	if err != nil {
		return 0, 0, d.explain(err)
	}
	defer db.Close()
	c := course.Course{DB: db}
	students, err := c.Roster(ctx)
	if err != nil {
		return 0, 0, d.explain(err)
	}
	madeUp, err = c.CountMadeUp(ctx)
	return len(students), madeUp, d.explain(err)
}

// UpdateRoster changes the course's roster. A request that lists students makes the database if there is none.
func (d Database) UpdateRoster(ctx context.Context, request course.RosterRequest) (course.RosterUpdate, error) {
	d.create = len(request.Listed) > 0
	return Job(ctx, d, func(c course.Course) (course.RosterUpdate, error) {
		update, err := c.UpdateRoster(ctx, request)
		if e, ok := errors.AsType[*course.UnknownStudentError](err); ok {
			err = fmt.Errorf("%q is not on the course's roster%s Nothing was changed; %s lists the students",
				e.Name, studentHint(e.Nearest), d.suggest("exgen roster"))
		}
		return update, err
	})
}

// mostNamed keeps a list of students or of their changes to what can be taken in at a glance.
const mostNamed = 10

// Some lists the first few of some ids, and counts the rest.
func Some(ids []string) string {
	if len(ids) <= mostNamed {
		return strings.Join(ids, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(ids[:mostNamed], ", "), len(ids)-mostNamed)
}

// TellOfRoster says what a job did to the course's roster, and warns of what may not have been meant.
func (d Database) TellOfRoster(update course.RosterUpdate, say Printer) {
	if update.Before > 0 && len(update.Joined) > 0 {
		say("Joined the course: %s.", Some(update.Joined))
	}
	for _, change := range update.Changes[:min(len(update.Changes), mostNamed)] {
		say("The %s.", change)
	}
	if more := len(update.Changes) - mostNamed; more > 0 {
		say("The roster has %s more; %s lists it.", Count(more, "change"), d.suggest("exgen roster"))
	}
	if len(update.Dropped) > 0 {
		say("Dropped from the course: %s. They keep the assignments that they have; %s takes one away.",
			Some(update.Dropped), d.suggest("grader remove ID STUDENT --yes"))
	}
	if len(update.Unlisted) > 0 {
		say("Still in the course, though not on this roster: %s. To leave them out of later builds: %s",
			Some(update.Unlisted), d.Command("exgen roster FILE --drop-others"))
	}
	if len(update.Doubles) > 0 {
		var pairs []string
		for _, double := range update.Doubles {
			pairs = append(pairs, double.Newcomer+" as "+double.Known)
		}
		d.program.Warn(fmt.Sprintf("some newcomers seem to be in the course already under another id (%s), "+
			"and would be in later builds twice; use the same ids in every roster, and drop the others with %s",
			Some(pairs), d.suggest("exgen roster --drop STUDENT")))
	}
	if update.Participants > 0 {
		d.program.Warn(fmt.Sprintf("%s did not join the course, since the worksheet has only their participant "+
			"numbers, which hold for one assignment; give each build its own worksheet",
			Count(update.Participants, "student")))
	}
}
