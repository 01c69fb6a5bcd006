package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"lookahead/exercises"
	"lookahead/internal/cli"
	"lookahead/internal/course"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/page/render"
	"lookahead/internal/platform"
	"lookahead/internal/store"
)

// The demo sets this bundled assignment, with variants from this seed.
const (
	demoAssignment = "ll1"
	demoSeed       = "demo"
)

// demoCommand runs the whole job in a folder, with a database of its own there.
type demoCommand struct {
	*cli.Program
	out string
}

func addDemo(p *cli.Program) {
	d := &demoCommand{Program: p}
	c := &cobra.Command{
		Use:     "demo",
		Short:   "Run the whole job on a bundled assignment and a made-up class",
		Example: "  grader demo --out demo",
	}
	c.Flags().StringVar(&d.out, "out", "demo", "write into this `DIR`")
	p.Add(c, cli.Exactly(0), d.run)
}

// path gives that of a file in the demo's folder, from its name with slashes.
func (d *demoCommand) path(name string) string { return cli.Folder(d.out).Path(name) }

func (d *demoCommand) database() cli.Database { return d.DatabaseAt(d.path("course.db")) }

func (d *demoCommand) run(ctx context.Context, _ []string) error {
	if err := d.clearFolder(ctx); err != nil {
		return err
	}
	if err := d.build(ctx); err != nil {
		return err
	}
	db := d.database()
	files, err := db.Submissions([]string{d.path("submissions")})
	if err != nil {
		return err
	}
	graded, err := cli.Job(ctx, db, func(c course.Course) (*course.Graded, error) {
		return c.Grade(ctx, course.GradeRequest{Assignment: demoAssignment, Files: files})
	})
	if err != nil {
		return err
	}
	if err := d.writeResults(ctx); err != nil {
		return err
	}
	d.tell(graded)
	return nil
}

// clearFolder makes way for a fresh demo. It touches no roster or database but an earlier demo's.
func (d *demoCommand) clearFolder(ctx context.Context) error {
	roster := d.path("roster.csv")
	if d.holdsOtherCourse(ctx) {
		return fmt.Errorf("%s holds a roster or a database that is not the demo's; choose another folder with --out",
			filepath.Dir(roster))
	}
	// A server that was killed leaves SQLite's log behind, which must not be taken for the new database's.
	for _, suffix := range []string{"", "-wal", "-shm"} {
		file := d.database().Path + suffix
		if err := os.Remove(file); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return fmt.Errorf("cannot replace %s: %w", file, textfile.Explain(err))
		}
	}
	if cli.Folder(d.out).Exists("roster.csv") {
		return nil // it is the demo's own
	}
	return cli.Output{Path: roster}.Write([]byte(demoRoster))
}

func (d *demoCommand) holdsOtherCourse(ctx context.Context) bool {
	folder := cli.Folder(d.out)
	roster, err := folder.ReadFile("roster.csv")
	if err != nil {
		return folder.Exists("course.db") // the demo never leaves a database without its roster
	}
	if string(roster) != demoRoster {
		return true
	}
	all, err := cli.Job(ctx, d.database(), func(c course.Course) ([]store.AssignmentSummary, error) {
		return c.Assignments(ctx)
	})
	if err != nil {
		// A demo that was killed leaves no database or an empty file. Any other may be a newer release's.
		return cli.Output{Path: d.database().Path}.Check() != nil
	}
	return len(all) > 1 || len(all) == 1 && all[0].Seed != demoSeed
}

// build gives the sample students their variants, and hands in a made-up sheet for each.
func (d *demoCommand) build(ctx context.Context) error {
	source, _ := exercises.Source(demoAssignment) // it is bundled
	a, err := assignment.Parse(demoAssignment, source)
	if err != nil {
		return err
	}
	roster, err := platform.ReadRoster(d.path("roster.csv"), a.Language, d.Warn)
	if err != nil {
		return err
	}
	plan, err := course.PlanBuild(ctx, a, demoSeed)
	if err != nil {
		return err
	}
	handIn := func(paper render.Paper) error {
		data := madeUpSheet(paper)
		if data == nil {
			return nil
		}
		return cli.Output{Path: d.path("submissions/" + paper.Student.ID + ".yaml")}.Write(data)
	}
	_, _, err = d.database().Build(ctx,
		course.BuildRequest{Plan: plan, Roster: roster},
		course.PublishRequest{Out: cli.Folder(d.path("homework")), Formats: []string{"html"}, Each: handIn})
	return err
}

// writeResults writes the reports and the grades.
func (d *demoCommand) writeResults(ctx context.Context) error {
	return d.database().Run(ctx, func(c course.Course) error {
		_, err := c.Report(ctx, course.ReportRequest{
			Assignment: demoAssignment,
			Out:        cli.Folder(d.path("reports")),
			Formats:    []string{"html", "txt"},
			Show:       render.Answers,
		})
		if err != nil {
			return err
		}
		c.Observer = nil // the export would warn of the broken sheet, which is in the summary already
		return cli.Output{Path: d.path("grades.csv")}.WriteWith(func(w io.Writer) error {
			return c.Export(ctx, course.ExportRequest{Assignment: demoAssignment, Format: course.CSV}, w)
		})
	})
}

// tell shows the commands that would do the same, and what came of them.
func (d *demoCommand) tell(graded *course.Graded) {
	quoted := func(name string) string { return cli.Quoted(d.path(name)) }
	db := d.database()
	db.AlwaysNamed = true
	command := func(format string, args ...any) { d.Print("   %s", db.Command(fmt.Sprintf(format, args...))) }
	indented := func(format string, args ...any) { d.Print("   "+format, args...) }

	d.Print("This demo sets the assignment ll1 for eight sample students. They and their sheets are made up.")
	d.Print("\n1. Give each student their own grammar:")
	command("exgen build ll1 --roster %s --out %s --seed %s", quoted("roster.csv"), quoted("homework"), demoSeed)
	d.Print("\n2. Mark the sheets that came in:")
	command("grader grade ll1 %s", quoted("submissions"))
	d.Print("")
	tellGraded(indented, db, graded)
	d.Print("\n3. Write the reports and the grades:")
	command("grader report ll1 --out %s --formats html,txt", quoted("reports"))
	command("grader export ll1 --format csv --out %s", quoted("grades.csv"))
	d.Print("\nThe reports are in %s. Open these in a browser:", quoted("reports"))
	d.Table([][]string{
		{quoted("reports/s003.html"), "a report on a slip in FOLLOW"},
		{quoted("homework/students/s003/handout.html"), "what that student was given"},
		{quoted("homework/keys/s003/solution.html"), "its worked solution"},
	})
	// It is not set like the commands above, which a reader may paste all at once, because it does not end.
	d.Print("\nTo see this class in a browser, run `%s` and open the staff link that it prints.",
		db.Command("grader serve"))
}
