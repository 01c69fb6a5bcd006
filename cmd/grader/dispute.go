package main

import (
	"context"
	"strings"

	"github.com/spf13/cobra"

	"lookahead/internal/cli"
	"lookahead/internal/course"
)

// adjust runs a job that changes one student's grade, and says what it did.
func adjust(ctx context.Context, p *cli.Program, job func(course.Course) (course.Move, error)) error {
	move, err := cli.Job(ctx, p.Database(), job)
	if err != nil {
		return err
	}
	event := strings.TrimSuffix(move.Event, ".") // it may end in the instructor's own sentence
	p.Print("%s: %s. Score: %s -> %s.", move.Student, event, cli.Score(move.Before), cli.Score(move.After))
	return nil
}

type extendCommand struct {
	*cli.Program
	excuse, clear bool
}

func addExtend(p *cli.Program) {
	e := &extendCommand{Program: p}
	c := &cobra.Command{
		Use:   "extend ID STUDENT (DATE | --excuse | --clear)",
		Short: "Move one student's deadline, or excuse them",
		Example: "  grader extend hw1 s014 \"2027-01-20 23:59\"\n" +
			"  grader extend hw1 s015 --excuse",
	}
	c.Flags().BoolVar(&e.excuse, "excuse", false, "excuse the student: they are not missing or late, and need no score")
	c.Flags().BoolVar(&e.clear, "clear", false, "go back to the class's deadline")
	p.Add(c, cli.Between(2, 4), e.run)
}

func (e *extendCommand) run(ctx context.Context, args []string) error {
	id := args[0]
	student := args[1]
	date := strings.Join(args[2:], " ") // without quotes, the day and the time are two arguments
	choices := 0
	for _, chosen := range []bool{date != "", e.excuse, e.clear} {
		if chosen {
			choices++
		}
	}
	if choices != 1 {
		return cli.Usagef("give one of a date, --excuse and --clear")
	}
	return adjust(ctx, e.Program, func(c course.Course) (course.Move, error) {
		switch {
		case e.excuse:
			return c.Excuse(ctx, id, student)
		case e.clear:
			return c.ClearExtension(ctx, id, student)
		}
		return c.Extend(ctx, id, student, date)
	})
}

type regradeCommand struct {
	*cli.Program
	file   string
	dryRun bool
}

func addRegrade(p *cli.Program) {
	r := &regradeCommand{Program: p}
	c := &cobra.Command{
		Use:     "regrade ID",
		Short:   "Mark the stored submissions again, after a change to points, marking or dates",
		Example: "  grader regrade hw1 --assignment hw1.yaml --dry-run",
	}
	c.Flags().StringVar(&r.file, "assignment", "", "the changed assignment `FILE`")
	c.Flags().BoolVar(&r.dryRun, "dry-run", false, "only list whose score would move")
	p.Add(c, cli.Exactly(1), r.run)
}

func (r *regradeCommand) run(ctx context.Context, args []string) (err error) {
	request := course.RegradeRequest{Assignment: args[0], DryRun: r.dryRun}
	if r.file != "" {
		request.Changed, err = r.AssignmentToStore(ctx, r.file)
		if err != nil {
			return err
		}
	}
	moves, err := cli.Job(ctx, r.Database(), func(c course.Course) ([]course.Move, error) {
		return c.Regrade(ctx, request)
	})
	if err != nil {
		return err
	}

	if changed := request.Changed; changed != nil && !changed.Due.IsZero() {
		r.Print("Due %s.", changed.Deadline(changed.Due))
	}
	scores := cli.Count(len(moves), "score")
	if r.dryRun {
		r.Print("%s would move; nothing was changed.", scores)
	} else {
		r.Print("%s moved.", scores)
	}
	rows := make([][]string, len(moves))
	for i, m := range moves {
		rows[i] = []string{m.Student, cli.Score(m.Before), "->", cli.Score(m.After)}
	}
	r.Table(rows, 1, 3)
	return nil
}
