package main

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"lookahead/internal/cli"
	"lookahead/internal/course"
	"lookahead/internal/generate"
)

type exportCommand struct {
	*cli.Program
	format, template, out string
}

func addExport(p *cli.Program) {
	e := &exportCommand{Program: p}
	c := &cobra.Command{
		Use:   "export ID --format FORMAT",
		Short: "Write the grades as csv, xlsx or json, or for Canvas or Moodle",
		Example: "  grader export hw1 --format csv\n" +
			"  grader export hw1 --format moodle --template worksheet.csv --out upload.csv",
	}
	flags := c.Flags()
	flags.StringVar(&e.format, "format", "", "csv, xlsx, json, canvas or moodle")
	flags.StringVar(&e.template, "template", "",
		"Moodle's grading worksheet, or a Canvas gradebook that has the assignment's column (a `FILE`)")
	flags.StringVar(&e.out, "out", "", "write to this `FILE` instead of standard output")
	p.Add(c, cli.Exactly(1), e.run)
}

func (e *exportCommand) run(ctx context.Context, args []string) error {
	request := course.ExportRequest{Assignment: args[0], Format: course.ExportFormat(e.format)}
	if err := e.checkFlags(request.Format); err != nil {
		return err
	}
	if e.template != "" {
		request.Template = e.TableFile(e.template)
	}
	output := cli.Output{Path: e.out}
	if request.Format == course.Moodle {
		output.Worksheet = e.template
	}
	return writeGrades(e.Program, output, request.Format, func(w io.Writer) error {
		return e.Database().Run(ctx, func(c course.Course) error { return c.Export(ctx, request, w) })
	})
}

// writeGrades sends what export writes to a file, or to standard output if the output has no path.
func writeGrades(p *cli.Program, output cli.Output, format course.ExportFormat, export func(io.Writer) error) error {
	out := output.Path
	goesToTerminal := out == "" && term.IsTerminal(int(os.Stdout.Fd()))
	if format == course.XLSX && goesToTerminal {
		return cli.Usagef("a workbook cannot be shown on a terminal; give --out FILE")
	}
	if out == "" || out == "-" {
		return export(p.Out)
	}

	if err := p.CheckOut(out); err != nil {
		return err
	}
	namedLikeWorkbook := strings.EqualFold(filepath.Ext(out), ".xlsx")
	if namedLikeWorkbook && format != course.XLSX {
		p.Warn(out + " is named like a workbook, but will hold text; give --format xlsx, or another name")
	}
	if err := output.WriteWith(export); err != nil {
		return err
	}
	p.Note("Wrote %s.", out)
	return nil
}

func (e *exportCommand) checkFlags(format course.ExportFormat) error {
	if format == "" {
		return cli.Usagef("give --format: csv, xlsx, json, canvas or moodle")
	}
	if err := generate.OneOf("format", course.ExportFormats(), format); err != nil {
		return cli.Usage(err)
	}
	takesTemplate := format == course.Moodle || format == course.Canvas
	switch {
	case format == course.Moodle && e.template == "":
		return cli.Usagef("the format moodle needs the grading worksheet as downloaded; give it with --template FILE")
	case e.template != "" && !takesTemplate:
		return cli.Usagef("--template is for the formats moodle and canvas; leave it out")
	}
	return nil
}
