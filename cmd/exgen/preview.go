package main

import (
	"context"

	"github.com/spf13/cobra"

	"lookahead/internal/cli"
	"lookahead/internal/course"
	"lookahead/internal/page/render"
)

// mostSamples bounds memory, since a preview holds all its papers at once.
const mostSamples = 1000

type previewCommand struct {
	*cli.Program
	command   *cobra.Command
	out, seed string
	count     int
	formats   []string
}

func addPreview(p *cli.Program) {
	const short = "Show sample handouts and solutions, without touching any database"
	v := &previewCommand{Program: p}
	v.command = &cobra.Command{
		Use:     "preview ASSIGNMENT [--count N] [--out DIR]",
		Short:   short,
		Long:    short + ".\n\nASSIGNMENT is a file or a bundled name. Without --out the samples are printed as text.",
		Example: "  exgen preview hw1.yaml --count 1\n  exgen preview ll1 --out samples --formats html,pdf",
	}
	flags := v.command.Flags()
	flags.IntVar(&v.count, "count", 3, "make `N` variants")
	flags.StringVar(&v.out, "out", "", "write the pages into this `DIR`")
	flags.StringVar(&v.seed, "seed", "", "the `TEXT` that decides the variants; without it each run has others")
	flags.StringSliceVar(&v.formats, "formats", []string{"html"}, "of the pages in --out: html, pdf, tex or md")
	p.Add(v.command, cli.Exactly(1), v.run)
}

func (v *previewCommand) run(ctx context.Context, args []string) error {
	if v.count < 1 || v.count > mostSamples {
		return cli.Usagef("give --count N with N from 1 to %d", mostSamples)
	}
	if v.out == "" && v.command.Flags().Changed("formats") {
		return cli.Usagef("--formats needs --out DIR to write the pages into")
	}
	formats, err := cli.Formats(v.formats, "html", "pdf", "tex", "md")
	if err != nil {
		return err
	}
	a, err := v.Assignment(args[0])
	if err != nil {
		return err
	}
	plan, err := course.PlanBuild(ctx, a, v.seed)
	if err != nil {
		return err
	}
	papers, err := plan.Preview(ctx, v.count)
	if err != nil {
		return err
	}
	misread, err := course.MisreadKeys(ctx, papers...)
	if err != nil {
		return err
	}
	for _, warning := range misread {
		v.Tell(warning)
	}
	if v.out == "" {
		v.print(papers)
		return nil
	}
	out := cli.Folder(v.out)
	if err := course.WritePreview(out, papers, formats); err != nil {
		return err
	}
	v.Print("Wrote %s of %s, each with its solution. Start with %s",
		cli.Count(len(papers), "sample"), a.ID, out.Path(course.SampleFolder(1)+"/handout."+formats[0]))
	v.Print("Nothing was stored, so they cannot be graded. For the class, run `exgen build`.")
	return nil
}

// print shows the solutions alone, since each repeats its handout's grammars and questions.
func (v *previewCommand) print(papers []render.Paper) {
	for i, paper := range papers {
		if i > 0 {
			v.Print("")
		}
		v.Print("Sample %d of %d\n", i+1, len(papers))
		v.Show(paper.Solution(), paper.Catalog())
	}
}
