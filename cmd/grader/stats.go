package main

import (
	"cmp"
	"context"

	"github.com/spf13/cobra"

	"lookahead/internal/cli"
	"lookahead/internal/course"
	"lookahead/internal/page/render"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

type statsCommand struct {
	*cli.Program
	out, student string
}

func addStats(p *cli.Program) {
	s := &statsCommand{Program: p}
	c := &cobra.Command{
		Use:   "stats [ID]",
		Short: "Sum up how the class did, and write a page with plots and the common misconceptions",
		Long: "Sum up how the class did, and write a page with plots and the common misconceptions.\n\n" +
			"Without an ID, follow the class or one student across the assignments, " +
			"and tell which misconceptions persist.",
		Example: "  grader stats hw1\n  grader stats hw1 --out week1.html\n" +
			"  grader stats\n  grader stats --student s014",
	}
	c.Flags().StringVar(&s.out, "out", "",
		"write the page to this `FILE` (default ID-stats.html, course-stats.html or STUDENT-stats.html)")
	c.Flags().StringVar(&s.student, "student", "", "set this `STUDENT` beside the class, across the assignments")
	p.Add(c, cli.Between(0, 1), s.run)
}

func (s *statsCommand) run(ctx context.Context, args []string) error {
	if len(args) == 0 {
		return s.acrossAssignments(ctx)
	}
	if s.student != "" {
		return cli.Usagef("--student spans the assignments, so leave out the id; for one, run grader show ID STUDENT")
	}
	id := args[0]
	out := cmp.Or(s.out, id+"-stats.html")
	if err := s.CheckOut(out); err != nil {
		return err
	}
	stats, err := cli.Job(ctx, s.Database(), func(c course.Course) (*render.Stats, error) { return c.Stats(ctx, id) })
	if err != nil {
		return err
	}
	if err := writePage(out, stats.Page()); err != nil {
		return err
	}
	s.tell(stats)
	s.Print("\nWrote %s.", out)
	return nil
}

func writePage(path string, page document.Page) error {
	html, err := page.HTML()
	if err != nil {
		return err
	}
	return cli.Output{Path: path}.Write(html)
}

func (s *statsCommand) tell(stats *render.Stats) {
	s.Print("%s: %d of %s graded and not excused.", stats.ID, stats.Counted, cli.Count(stats.Students, "student"))
	if stats.Counted == 0 {
		s.Print("When the sheets are in: %s", s.Database().Command("grader grade "+stats.ID+" PATH"))
		return
	}
	if len(stats.Scores) == 0 {
		s.Print("%s", stats.Caveat())
		return
	}
	s.Print("%s\n%s", stats.Summary(), stats.Fairness())

	var means [][]string
	for _, q := range stats.Questions {
		mean := "-"
		if q.Marked > 0 {
			mean = message.Number(q.Mean)
		}
		means = append(means, []string{q.Name, mean, "of " + message.Number(q.Points), q.Share(), q.Waiting()})
	}
	s.list("Mean per question:", means, 1, 3)

	var misconceptions [][]string
	for _, m := range stats.Misconceptions {
		misconceptions = append(misconceptions, []string{m.Label(), cli.Count(m.Sheets, "sheet")})
	}
	s.list("Most common misconceptions:", misconceptions)

	var misfits [][]string
	for _, m := range stats.Misfits {
		own := message.Number(m.Own) + " of " + message.Number(m.Max) + " on their own"
		other := message.Number(m.Fit) + " on that of " + m.Other.ID
		misfits = append(misfits, []string{m.Student.ID, own, other})
	}
	s.list("Sheets that fit another student's variant far better than their own.\n"+render.MisfitCaution, misfits)
}

// list prints a table under a title, unless it is empty.
func (s *statsCommand) list(title string, rows [][]string, right ...int) {
	if len(rows) == 0 {
		return
	}
	s.Print("\n%s", title)
	s.Table(rows, right...)
}
