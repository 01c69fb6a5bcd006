package main

import (
	"context"

	"github.com/spf13/cobra"

	"lookahead/internal/cli"
	"lookahead/internal/course"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/platform"
)

type rosterCommand struct {
	*cli.Program
	drop               []string
	dropOthers, asJSON bool
}

// rosterLine is the JSON for one of the course's students.
type rosterLine struct {
	Student string `json:"student"`
	Name    string `json:"name"`
	Email   string `json:"email"`
	Section string `json:"section"`
}

func addRoster(p *cli.Program) {
	const short = "List the course's students, update them from a roster, or drop some"
	r := &rosterCommand{Program: p}
	c := &cobra.Command{
		Use:   "roster [FILE]",
		Short: short,
		Long: short + ".\n\nA build without --roster is for these students. FILE adds newcomers, and its names " +
			"and emails reach earlier assignments too. A student who is dropped keeps their assignments and grades.",
		Example: "  exgen roster\n  exgen roster gradebook.csv --drop-others\n  exgen roster --drop s014",
	}
	flags := c.Flags()
	flags.StringArrayVar(&r.drop, "drop", nil, "leave this `STUDENT` out of later builds")
	flags.BoolVar(&r.dropOthers, "drop-others", false, "drop everybody who is not in FILE")
	flags.BoolVar(&r.asJSON, "json", false, "print a line of JSON for each student")
	p.Add(c, cli.Between(0, 1), r.run)
}

func (r *rosterCommand) run(ctx context.Context, args []string) (err error) {
	hasFile := len(args) > 0
	if r.dropOthers && !hasFile {
		return cli.Usagef("--drop-others needs the FILE of the students who stay")
	}
	if !hasFile && len(r.drop) == 0 {
		return r.list(ctx)
	}
	request := course.RosterRequest{Drop: r.drop, DropOthers: r.dropOthers}
	if hasFile {
		request.Listed, err = platform.ReadRoster(args[0], "", r.Warn)
		if err != nil {
			return err
		}
	}
	update, err := r.Database().UpdateRoster(ctx, request)
	if err != nil {
		return err
	}
	say := r.Summary(r.asJSON)
	r.Database().TellOfRoster(update, say)
	say("The course has %s.", cli.Count(update.After, "student"))
	if update.Before > 0 && len(update.Joined) > 0 {
		say("To give the newcomers an earlier assignment, build it again.")
	}
	if r.asJSON {
		return r.list(ctx)
	}
	return nil
}

func (r *rosterCommand) list(ctx context.Context) error {
	students, err := cli.Job(ctx, r.Database(), func(c course.Course) ([]assignment.Student, error) {
		return c.Roster(ctx)
	})
	if err != nil {
		return err
	}
	if len(students) == 0 {
		r.Note("The course has no students yet. Add them with: %s", r.Database().Command("exgen roster FILE"))
		return nil
	}
	rows := [][]string{{"id", "name", "email", "section"}}
	for _, s := range students {
		line := rosterLine{Student: s.ID, Name: s.Name, Email: s.Email, Section: s.Section}
		if !r.asJSON {
			rows = append(rows, []string{s.ID, s.Name, s.Email, s.Section})
		} else if err := cli.JSON(r.Program, line); err != nil {
			return err
		}
	}
	if !r.asJSON {
		r.Print("The course has %s.", cli.Count(len(students), "student"))
		r.Table(rows)
	}
	return nil
}
