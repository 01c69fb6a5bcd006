package main

import (
	"context"
	"io"

	"github.com/spf13/cobra"

	"lookahead/internal/cli"
	"lookahead/internal/course"
	"lookahead/internal/generate"
)

type gradebookCommand struct {
	*cli.Program
	format, out string
}

func addGradebook(p *cli.Program) {
	g := &gradebookCommand{Program: p}
	c := &cobra.Command{
		Use:   "gradebook [ID...] --format FORMAT",
		Short: "Write the whole course's grades: a row per student, a column per assignment, and totals",
		Example: "  grader gradebook --format csv\n" +
			"  grader gradebook hw1 hw2 hw3 --format xlsx --out midterm.xlsx",
	}
	c.Flags().StringVar(&g.format, "format", "", "csv, xlsx or json")
	c.Flags().StringVar(&g.out, "out", "", "write to this `FILE` instead of standard output")
	p.Add(c, cli.AtLeast(0), g.run)
}

func (g *gradebookCommand) run(ctx context.Context, ids []string) error {
	format := course.ExportFormat(g.format)
	if format == "" {
		return cli.Usagef("give --format: csv, xlsx or json")
	}
	if err := generate.OneOf("format", course.GradebookFormats(), format); err != nil {
		return cli.Usage(err)
	}
	return writeGrades(g.Program, cli.Output{Path: g.out}, format, func(w io.Writer) error {
		return g.Database().Run(ctx, func(c course.Course) error { return c.ExportGradebook(ctx, format, w, ids...) })
	})
}
