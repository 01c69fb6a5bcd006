package main

import (
	"context"
	"math"
	"strings"

	"github.com/spf13/cobra"

	"lookahead/internal/cli"
	"lookahead/internal/course"
	"lookahead/internal/platform"
)

type overrideCommand struct {
	*cli.Program
	reason, from string
	mostBonus    float64
	clear        bool
}

func addOverride(p *cli.Program) {
	o := &overrideCommand{Program: p}
	c := &cobra.Command{
		Use:   "override ID (STUDENT EXERCISE.QUESTION (POINTS --reason TEXT | --clear) | --from FILE)",
		Short: "Set a student's points for a question, or for a whole paper hand-in",
		Long: "Set a student's points for a question. For a student without a sheet, " +
			"total in the place of the question sets the points of the whole assignment.\n\n" +
			"With --from, every row of the file is set, or none if one is bad.",
		Example: "  grader override hw1 s014 own.table 1 --reason \"Right on paper\"\n" +
			"  grader override hw1 s014 own.table --clear\n" +
			"  grader override hw1 s015 total 4.5 --reason \"Handed in on paper\"\n" +
			"  grader override hw1 --from marks.csv --allow-bonus 1",
	}
	flags := c.Flags()
	flags.StringVar(&o.reason, "reason", "", "why, as the report will show it; with --from, for the rows without one")
	flags.BoolVar(&o.clear, "clear", false, "go back to the computed points")
	flags.StringVar(&o.from, "from", "", "a CSV or xlsx `FILE` with rows of student, question, points, reason")
	flags.Float64Var(&o.mostBonus, "allow-bonus", 0, "accept points that are up to `N` above the maximum")
	p.Add(c, cli.Between(1, 4), o.run)
}

func (o *overrideCommand) run(ctx context.Context, args []string) error {
	if math.IsNaN(o.mostBonus) || math.IsInf(o.mostBonus, 0) || o.mostBonus < 0 {
		return cli.Usagef("--allow-bonus takes the most points that a bonus may be, such as 1.5")
	}
	switch {
	case o.from != "" && (len(args) > 1 || o.clear):
		return cli.Usagef("--from takes the students and the points from the file; give only the assignment's id")
	case o.from != "":
		return o.setFromFile(ctx, args[0])
	case len(args) < 3:
		return cli.Usagef("give a student and a question, or --from FILE")
	}
	return o.setOne(ctx, args)
}

func (o *overrideCommand) setOne(ctx context.Context, args []string) (err error) {
	request := course.OverrideRequest{
		Assignment: args[0], Student: args[1], Question: args[2], Reason: o.reason, MostBonus: o.mostBonus,
	}
	hasPoints := len(args) == 4
	hasReason := strings.TrimSpace(o.reason) != ""
	switch {
	case o.clear && !hasPoints:
		return adjust(ctx, o.Program, func(c course.Course) (course.Move, error) {
			return c.ClearOverride(ctx, request.Assignment, request.Student, request.Question)
		})
	case !o.clear && hasPoints && hasReason:
		request.Points, err = platform.ParsePoints(args[3])
		if err != nil {
			return cli.Usage(err)
		}
		return adjust(ctx, o.Program, func(c course.Course) (course.Move, error) { return c.Override(ctx, request) })
	}
	return cli.Usagef("give the points with --reason TEXT, which the student will read, or give --clear")
}

func (o *overrideCommand) setFromFile(ctx context.Context, id string) error {
	request := course.OverrideRowsRequest{
		Assignment: id,
		File:       o.from,
		Rows:       o.TableFile(o.from),
		Reason:     strings.TrimSpace(o.reason),
		MostBonus:  o.mostBonus,
	}
	db := o.Database()
	moves, err := cli.Job(ctx, db, func(c course.Course) ([]course.Move, error) { return c.OverrideRows(ctx, request) })
	if err != nil {
		return err
	}
	o.Print("Set %s.", cli.Count(len(moves), "override"))
	rows := make([][]string, len(moves))
	for i, m := range moves {
		rows[i] = []string{m.Student, cli.Score(m.Before), "->", cli.Score(m.After), m.Event}
	}
	o.Table(rows, 1, 3)
	return nil
}
