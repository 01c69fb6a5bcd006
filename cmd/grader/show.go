package main

import (
	"context"
	"math"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"lookahead/internal/cli"
	"lookahead/internal/course"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/page/render"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/store"
)

type showCommand struct {
	*cli.Program
	student string
	class   bool
}

func addShow(p *cli.Program) {
	s := &showCommand{Program: p}
	c := &cobra.Command{
		Use:   "show [ID [STUDENT]]",
		Short: "List the assignments, a class and what needs attention, or one student's marks and log",
		Example: "  grader show\n  grader show hw1\n  grader show hw1 s014\n" +
			"  grader show --class\n  grader show --student s014",
	}
	c.Flags().BoolVar(&s.class, "class", false,
		"list the class across the assignments, with the misconceptions that persist")
	c.Flags().StringVar(&s.student, "student", "",
		"follow this `STUDENT` and their misconceptions across the assignments")
	p.Add(c, cli.Between(0, 2), s.run)
}

func (s *showCommand) run(ctx context.Context, args []string) error {
	spansAssignments := s.class || s.student != ""
	switch {
	case s.class && s.student != "":
		return cli.Usagef("give one of --class and --student")
	case spansAssignments && len(args) > 0:
		return cli.Usagef("--class and --student span the assignments; for one, run grader show ID [STUDENT]")
	case s.class:
		return showClassSemester(ctx, s.Program)
	case s.student != "":
		return showStudentSemester(ctx, s.Program, s.student)
	case len(args) == 0:
		return showAssignments(ctx, s.Program)
	case len(args) == 1:
		return showClass(ctx, s.Program, args[0])
	}
	return showStudent(ctx, s.Program, args[0], args[1])
}

func showAssignments(ctx context.Context, p *cli.Program) error {
	all, err := cli.Job(ctx, p.Database(), func(c course.Course) ([]store.AssignmentSummary, error) {
		return c.Assignments(ctx)
	})
	if err != nil {
		return err
	}
	rows := [][]string{{"id", "title", "students", "graded", "points"}}
	for _, a := range all {
		rows = append(rows, []string{
			a.ID, a.Title, strconv.Itoa(a.Students), strconv.Itoa(a.Graded), message.Number(a.Max),
		})
	}
	p.Table(rows, 2, 3, 4)
	return nil
}

func showClass(ctx context.Context, p *cli.Program, id string) error {
	db := p.Database()
	o, err := cli.Job(ctx, db, func(c course.Course) (*course.Overview, error) { return c.Overview(ctx, id) })
	if err != nil {
		return err
	}
	rows := [][]string{{"student", "name", "status", "score", ""}}
	for _, s := range o.Standings {
		score := cli.Score(s.Score(o.Assignment))
		state := course.StateOf(s, o.Assignment)
		rows = append(rows, []string{s.ID, s.Name, string(state), score, remarksOn(s, o.Assignment)})
	}
	p.Print("%s: %s", o.ID, textfile.OneLine(o.Title))
	p.Table(rows, 3)
	tellOverview(p.Print, db, o, math.MaxInt)
	return nil
}

// remarksOn lists what besides the marks bears on a student's score.
func remarksOn(s grade.Standing, a *assignment.Assignment) string {
	var remarks []string
	if lateDays := s.Final(a).LateDays; lateDays > 0 {
		remarks = append(remarks, cli.Count(lateDays, "day")+" late")
	}
	if !s.Extension.Due.IsZero() {
		remarks = append(remarks, "extended")
	}
	if len(s.Overrides) > 0 {
		remarks = append(remarks, cli.Count(len(s.Overrides), "override"))
	}
	return strings.Join(remarks, ", ")
}

func showStudent(ctx context.Context, p *cli.Program, id, student string) error {
	r, err := cli.Job(ctx, p.Database(), func(c course.Course) (*course.Record, error) {
		return c.Record(ctx, id, student)
	})
	if err != nil {
		return err
	}
	who := strings.TrimSpace(r.Standing.ID + " " + r.Standing.Name)
	p.Print("%s: %s", textfile.OneLine(who), course.StateOf(r.Standing, r.Assignment))
	report := render.Report{Paper: r.Paper, Standing: r.Standing}
	for _, sentence := range report.Summary() {
		p.Print("%s", textfile.OneLine(message.English().Text(sentence)))
	}
	for _, q := range r.Questions {
		showQuestion(p, r, q)
	}
	showSubmissions(p, r)
	showLog(p, r)
	return nil
}

// showQuestion lists the cells that are not right, and the student's own text if the question has one.
func showQuestion(p *cli.Program, r *course.Record, q grade.Question) {
	p.Print("\n%s: %s", q.FullName(), pointsOf(r, q))
	override, _ := r.Standing.OverrideOf(q.FullName())
	wasLookedAt := r.Standing.IsDecided(q.FullName()) && !override.AnswerChanged
	var rows [][]string
	for _, cell := range q.Cells {
		// An unanswered question would be a long list of blanks, so a blank is listed only as the first fault.
		isLaterBlank := cell.Verdict == question.Blank && len(rows) > 0
		waitsNoMore := wasLookedAt && cell.Finding != nil && cell.Finding.Review
		if cell.Verdict == question.Right || isLaterBlank || waitsNoMore {
			continue
		}
		verdict := string(cell.Verdict)
		if grade.IsProse(cell) {
			verdict = string(course.StateToMark)
		}
		given := textfile.Shortened(cell.Given.Flat(), 60)
		finding := message.English().Text(cell.Finding.Message)
		rows = append(rows, []string{cell.Place.Name(q.Name), verdict, given, finding})
	}
	p.Table(rows)
	for _, line := range q.Listing {
		p.Print("    %s", line)
	}
}

// pointsOf words what a question adds to the student's score.
func pointsOf(r *course.Record, q grade.Question) string {
	outOf := " of " + message.Number(q.Max)
	override, isOverridden := r.Standing.OverrideOf(q.FullName())
	points, _ := override.PointsIn(r.Assignment)
	switch {
	case r.Standing.HasTotal():
		return "not counted, since the total stands"
	case isOverridden && q.IsUnmarkedProse():
		return message.Number(points) + outOf + ", by override"
	case isOverridden:
		return message.Number(points) + outOf + ", by override in place of " + message.Number(q.Score)
	case r.Standing.IsToMark(q.FullName()):
		return "to mark, out" + outOf
	}
	return message.Number(q.Score) + outOf
}

func showSubmissions(p *cli.Program, r *course.Record) {
	var rows [][]string
	for _, s := range r.Submissions {
		when := "no time"
		if !s.Time.IsZero() {
			when = r.Deadline(s.Time)
		}
		rows = append(rows, []string{string(s.Status), s.File, when, message.English().Text(s.Reason)})
	}
	p.Print("\nSubmissions (%d):", len(rows))
	p.Table(rows)
}

func showLog(p *cli.Program, r *course.Record) {
	var rows [][]string
	for _, m := range r.Log {
		when := m.At.In(r.Zone).Format("2006-01-02 15:04")
		by := "" // the first release did not keep it
		if m.Actor != "" {
			by = "by " + m.Actor
		}
		rows = append(rows, []string{when, cli.Score(m.Before) + " -> " + cli.Score(m.After), m.Event, by})
	}
	p.Print("\nLog (%d):", len(rows))
	p.Table(rows)
}
