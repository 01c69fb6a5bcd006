package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"lookahead/internal/cli"
	"lookahead/internal/course"
)

type removeCommand struct {
	*cli.Program
	request   course.RemoveRequest
	confirmed bool
}

func addRemove(p *cli.Program) {
	const short = "Delete an assignment, or a student from it, after a backup"
	r := &removeCommand{Program: p}
	c := &cobra.Command{
		Use:   "remove ID [STUDENT] --yes",
		Short: short,
		Long: short + ".\n\nVariants, submissions, marks and the log go with it. " +
			"Without --yes the command only says what it would delete.",
		Example: "  grader remove trial --yes\n  grader remove hw1 s014 --yes\n  grader remove hw1 --made-up --yes",
	}
	c.Flags().BoolVar(&r.confirmed, "yes", false, "go ahead")
	c.Flags().BoolVar(&r.request.MadeUp, "made-up", false, "delete only the students that --students N made up")
	p.Add(c, cli.Between(1, 2), r.run)
}

func (r *removeCommand) run(ctx context.Context, args []string) error {
	r.request.Assignment = args[0]
	r.request.DryRun = !r.confirmed
	if len(args) > 1 {
		r.request.Student = args[1]
		// A script's unset variable must not widen the removal to the whole assignment.
		if r.request.Student == "" {
			return cli.Usagef("STUDENT is empty; name one, or leave it out to remove the whole assignment")
		}
		if r.request.MadeUp {
			return cli.Usagef("give STUDENT or --made-up, not both")
		}
	}
	removal, err := cli.Job(ctx, r.Database(), func(c course.Course) (course.Removal, error) {
		removal, err := c.Remove(ctx, r.request)
		return removal, explainBackup(err)
	})
	switch {
	case errors.Is(err, course.ErrNobodyMadeUp):
		return fmt.Errorf("%s has no made-up students; name the student to remove", r.request.Assignment)
	case err != nil:
		return err
	case !r.confirmed:
		return cli.Usagef("this would remove %s; nothing was changed. Add --yes to go ahead, after a backup",
			r.describe(removal))
	}
	r.tell(removal)
	return nil
}

func (r *removeCommand) describe(removal course.Removal) string {
	id := r.request.Assignment
	submissions := cli.Count(removal.Submissions, "submission")
	if r.request.Student == "" && !r.request.MadeUp {
		return fmt.Sprintf("%s, with %s and %s", id, cli.Count(len(removal.Students), "student"), submissions)
	}
	return fmt.Sprintf("%s from %s, with %s", cli.Some(removal.Students), id, submissions)
}

func (r *removeCommand) tell(removal course.Removal) {
	r.Print("Backed up %s to %s", r.Database().Path, removal.Backup)
	r.Print("Removed %s. Handouts and reports on the disk were left as they are.", r.describe(removal))
	if removal.EndedLinks > 0 {
		r.Print("Ended %s of students who are now in no assignment.", cli.Count(removal.EndedLinks, "link"))
	}
	if removal.LeftCourse {
		r.Print("That was the last assignment of %s, so they have left the course too.", removal.Students[0])
	}
	if removal.StaysInCourse {
		student := removal.Students[0]
		r.Print("%s is still in the course, so a build would give them %s again. To drop them: %s",
			student, r.request.Assignment, r.Database().Command("exgen roster --drop "+cli.Quoted(student)))
	}
}
