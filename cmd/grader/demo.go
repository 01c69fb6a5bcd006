package main

import (
	"path/filepath"

	"github.com/spf13/cobra"

	"lookahead/internal/cli"
	"lookahead/internal/course"
)

func addDemo(p *cli.Program) {
	var out string
	c := p.Add(&cobra.Command{
		Use: "demo", Short: "Run the whole job on a bundled assignment and a made-up class", Example: "  grader demo --out demo",
	}, 0, 0, func([]string) error {
		graded, err := p.Course().Demo(out)
		if err != nil {
			return err
		}
		in := func(name ...string) string { return cli.Quoted(filepath.Join(append([]string{out}, name...)...)) }
		db := "--db " + in("course.db")
		p.Print("This demo sets the assignment ll1 for eight sample students. They and their sheets are made up.")
		p.Print("\n1. Give each student their own grammar:\n   exgen build ll1 --roster %s --out %s --seed %s %s", in("roster.csv"), in("homework"), course.DemoSeed, db)
		p.Print("\n2. Mark the sheets that came in:\n   grader grade ll1 %s %s\n", in("submissions"), db)
		tellGraded(func(format string, args ...any) { p.Print("   "+format, args...) }, func(line string) string { return line + " " + db }, graded)
		p.Print("\n3. Write the reports and the grades:\n   grader report ll1 --out %s --formats html,txt %s", in("reports"), db)
		p.Print("   grader export ll1 --format csv --out %s %s", in("grades.csv"), db)
		p.Print("\nThe reports are in %s. Open these in a browser:", in("reports"))
		p.Table([][]string{
			{in("reports", "s003.html"), "a report on a slip in FOLLOW"},
			{in("homework", "students", "s003", "handout.html"), "what that student was given"},
			{in("homework", "keys", "s003", "solution.html"), "its worked solution"},
		})
		return nil
	})
	c.Flags().StringVar(&out, "out", "demo", "write into this `DIR`")
}
