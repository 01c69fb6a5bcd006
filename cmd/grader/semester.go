package main

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"lookahead/internal/cli"
	"lookahead/internal/course"
	"lookahead/internal/homework/grade"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/page/render"
	"lookahead/internal/prose/message"
)

// This file has what grader show and grader stats tell across assignments.

// semesterOf follows a student through the course, or the whole class for "".
func semesterOf(ctx context.Context, db cli.Database, student string) (*course.Semester, error) {
	return cli.Job(ctx, db, func(c course.Course) (*course.Semester, error) { return c.Semester(ctx, student) })
}

func showClassSemester(ctx context.Context, p *cli.Program) error {
	semester, err := semesterOf(ctx, p.Database(), "")
	if err != nil {
		return err
	}
	header := []string{"student", "name"}
	var numbers []int
	for _, a := range semester.Assignments {
		numbers = append(numbers, len(header))
		header = append(header, a.ID)
	}
	numbers = append(numbers, len(header), len(header)+1)
	rows := [][]string{append(header, "total", "share", "misconceptions that persist")}
	for _, row := range semester.Rows {
		cells := []string{row.Student, row.Name}
		for _, e := range row.Entries {
			cells = append(cells, e.Text(2))
		}
		rows = append(rows, append(cells, totalOf(row), percentOf(row), persisting(semester.Trails[row.Student])))
	}
	p.Table(rows, numbers...)
	return nil
}

func showStudentSemester(ctx context.Context, p *cli.Program, student string) error {
	semester, err := semesterOf(ctx, p.Database(), student)
	if err != nil {
		return err
	}
	row := semester.Rows[0]
	who := strings.TrimSpace(row.Student + " " + row.Name)
	if row.Section != "" {
		who += ", section " + row.Section
	}
	p.Print("%s", textfile.OneLine(who))
	rows := [][]string{{"assignment", "status", "score", "points", ""}}
	for _, e := range row.Entries {
		points := message.Number(e.Max)
		rows = append(rows, []string{e.Assignment, string(e.State), cli.Score(e.Score), points, remarksOnEntry(e)})
	}
	p.Table(rows, 2, 3)
	p.Print("Total: %s%s.", totalOf(row), shareClause(row))

	trails := semester.Trails[row.Student]
	if len(trails) == 0 {
		p.Print("\n%s", render.NoMisconceptions)
		return nil
	}
	p.Print("\nMisconceptions (%d):", len(trails))
	p.Table(render.TrailTable(trails))
	return nil
}

func totalOf(row course.GradebookRow) string {
	return message.Number(row.Total) + " of " + message.Number(row.Max)
}

func percentOf(row course.GradebookRow) string {
	if row.Percent == nil {
		return "-"
	}
	return message.Decimals(*row.Percent, 1) + "%"
}

// shareClause goes on from a student's total.
func shareClause(row course.GradebookRow) string {
	switch {
	case row.Percent == nil:
		return ""
	case row.ToMark > 0:
		return fmt.Sprintf(", with %s to mark; %s of what is marked", message.Number(row.ToMark), percentOf(row))
	}
	return ", " + percentOf(row)
}

func remarksOnEntry(e course.Entry) string {
	var remarks []string
	if e.LateDays > 0 {
		remarks = append(remarks, cli.Count(e.LateDays, "day")+" late")
	}
	if e.ToMark > 0 {
		remarks = append(remarks, message.Number(e.ToMark)+" to mark")
	}
	return strings.Join(remarks, ", ")
}

func persisting(trails []grade.Trail) string {
	var labels []string
	for _, t := range trails {
		if t.Trend() == grade.Persists {
			labels = append(labels, render.Misconception{Name: t.Name}.Label())
		}
	}
	return strings.Join(labels, "; ")
}

// acrossAssignments sums up the course for the class or for one student, and writes the same as a page.
func (s *statsCommand) acrossAssignments(ctx context.Context) error {
	db := s.Database()
	semester, err := semesterOf(ctx, db, s.student)
	if err != nil {
		return err
	}
	means, err := cli.Job(ctx, db, func(c course.Course) ([]render.AssignmentScores, error) {
		return c.ClassMeans(ctx)
	})
	if err != nil {
		return err
	}
	summary := render.ClassSemester(means, semester.Trails)
	name := "course"
	if s.student != "" {
		row := semester.Rows[0]
		states := map[string]string{}
		for _, e := range row.Entries {
			states[e.Assignment] = string(e.State)
		}
		summary = render.StudentSemester(row.Student, row.Name, means, states, semester.Trails[row.Student])
		name = textfile.Names{}.For(row.Student)
	}

	out := cmp.Or(s.out, name+"-stats.html")
	if err := s.CheckOut(out); err != nil {
		return err
	}
	if err := writePage(out, summary.Page(message.English())); err != nil {
		return err
	}
	s.Show(summary, message.English())
	s.Print("\nWrote %s.", out)
	return nil
}
