package main

import (
	"context"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"lookahead/internal/cli"
	"lookahead/internal/course"
	"lookahead/internal/generate"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/page/form"
	"lookahead/internal/page/render"
	"lookahead/internal/platform"
)

const maxStudents = 1_000_000

type buildCommand struct {
	*cli.Program
	command           *cobra.Command
	roster, out, seed string
	openBy            string
	students          int
	formats, replace  []string
	asJSON            bool
}

func addBuild(p *cli.Program) {
	const short = "Give each student a variant, and write the handouts, sheets and keys"
	b := &buildCommand{Program: p}
	c := &cobra.Command{
		Use:   "build ASSIGNMENT [--roster FILE | --students N] --out DIR",
		Short: short,
		Long: short + ".\n\nASSIGNMENT is a file or a bundled name. " +
			"Variants are stored in the database, so building again adds newcomers and changes nobody else. " +
			"The students of a roster join the course, and a build without --roster is for all of them.",
		Example: "  exgen build hw1.yaml --roster roster.csv --out hw1 --formats html,pdf\n" +
			"  exgen build hw2.yaml --out hw2\n" +
			"  exgen build ll1 --students 3 --out try --db try.db",
	}
	b.command = c
	flags := c.Flags()
	flags.StringVar(&b.roster, "roster", "",
		"a CSV or xlsx `FILE` with an id column, a Canvas gradebook or a Moodle worksheet")
	flags.IntVar(&b.students, "students", 0,
		"try it on `N` made-up students s001, s002, ..., who do not join the course")
	flags.StringVar(&b.out, "out", "", "write into this `DIR`")
	flags.StringVar(&b.seed, "seed", "",
		"the `TEXT` that decides the variants; without it a secret one is drawn and stored")
	flags.StringSliceVar(&b.formats, "formats", []string{"html"},
		"of handouts and solutions: html, pdf, tex, md, or none")
	flags.StringSliceVar(&b.replace, "replace", nil,
		"give a new variant to this `STUDENT`, or to all; sheets for the old one are held")
	flags.StringVar(&b.openBy, "open-by", string(form.ByID),
		"the `NAME` that students type in class.html: id, email, or any, with which an email gives the id away")
	flags.BoolVar(&b.asJSON, "json", false, "print a line of JSON for each student")
	p.Add(c, cli.Exactly(1), b.run)
}

func (b *buildCommand) run(ctx context.Context, args []string) error {
	if err := b.checkWhom(ctx); err != nil {
		return err
	}
	formats, err := cli.Formats(b.formats, "html", "pdf", "tex", "md", "none")
	if err != nil {
		return err
	}
	openBy := form.OpenBy(b.openBy)
	if err := generate.OneOf("name", form.OpenBys(), openBy); err != nil {
		return cli.Usage(err)
	}
	request, err := b.request(ctx, args[0])
	if err != nil {
		return err
	}
	publish := course.PublishRequest{Out: cli.Folder(b.out), Formats: formats, OpenBy: openBy}
	if b.asJSON {
		publish.Each = func(paper render.Paper) error { return cli.JSON(b.Program, paper.Line()) }
	}
	built, published, err := b.Database().Build(ctx, request, publish)
	if err != nil {
		return err
	}
	b.tell(built, published)
	if openBy == form.ByID && slices.Contains(formats, "html") && slices.ContainsFunc(built.Roster, hasOtherName) {
		b.Summary(b.asJSON)("Students open class.html by their id. If they do not know it, add --open-by email.")
	}
	return nil
}

// checkWhom refuses a build unless it is clear whom it is for, and where its files go.
func (b *buildCommand) checkWhom(ctx context.Context) error {
	usage := cli.Usagef("give --out DIR, and either --roster FILE or --students N with N from 1 to %d", maxStudents)
	flags := b.command.Flags()
	if flags.Changed("roster") || flags.Changed("students") {
		byRoster := b.roster != "" && b.students == 0
		byNumber := b.roster == "" && b.students >= 1 && b.students <= maxStudents
		if b.out == "" || !byRoster && !byNumber {
			return usage
		}
		return nil
	}
	onRoster, madeUp, err := b.Database().CountStudents(ctx)
	switch {
	case err != nil:
		return err
	case onRoster+madeUp == 0:
		return usage
	case b.out == "":
		return cli.Usagef("give --out DIR")
	case onRoster == 0:
		b.students = madeUp // a course that has only been tried out goes on with the same class
	}
	return nil
}

func hasOtherName(s assignment.Student) bool { return s.Email != "" || s.Links.Login != "" }

// request reads the assignment and the roster, and tries the assignment out.
func (b *buildCommand) request(ctx context.Context, name string) (course.BuildRequest, error) {
	a, err := b.AssignmentToStore(ctx, name)
	if err != nil {
		return course.BuildRequest{}, err
	}
	if !slices.Contains(b.replace, "all") {
		a = b.AsFirstBuilt(ctx, a)
	}
	roster := assignment.Numbered(b.students)
	if b.roster != "" {
		roster, err = platform.ReadRoster(b.roster, a.Language, b.Warn)
		if err != nil {
			return course.BuildRequest{}, err
		}
	}
	plan, err := course.PlanBuild(ctx, a, b.seed)
	if err != nil {
		return course.BuildRequest{}, err
	}
	request := course.BuildRequest{Plan: plan, Roster: roster, IsTrial: b.students > 0}
	for _, student := range b.replace {
		if student == "all" {
			request.ReplaceAll = true
		} else {
			request.Replace = append(request.Replace, student)
		}
	}
	return request, nil
}

func (b *buildCommand) tell(built *course.Built, published *course.Published) {
	say := b.Summary(b.asJSON)
	a := built.Assignment
	say("Built %s for %s (%d new, %d replaced).",
		a.ID, cli.Count(built.Students, "student"), built.Added, built.Replaced)
	b.tellOfStudents(built, say)
	if !a.Due.IsZero() {
		say("Due %s.", a.Deadline(a.Due))
	}
	for _, s := range published.Spreads {
		what := "size of the answer to"
		if s.OfStates {
			what = "number of LR states of"
		} else if s.OfGrammar {
			what = "size of the sets and table of"
		}
		say("Spread: %s %s: %d to %d, median %d (within %d%% of it).",
			what, s.Name, s.Min, s.Max, s.Median, percentFromMedian(s))
	}
	for _, m := range built.Moves {
		say("%s: %s; score %s -> %s", m.Student, m.Event, cli.Score(m.Before), cli.Score(m.After))
	}
	out := cli.Folder(b.out)
	say("Hand out:         %s", out.Path(course.HandoutsFolder+"/ID"))
	for _, file := range published.Files {
		say("  or, for all:    %s", file)
	}
	say("Keep to yourself: %s", out.Path(course.KeysFolder))
	say("When the sheets are in: %s", b.Database().Command("grader grade "+a.ID+" PATH"))
}

func (b *buildCommand) tellOfStudents(built *course.Built, say cli.Printer) {
	database := b.Database()
	update := built.RosterUpdate
	if update.Before == 0 && update.After > 0 {
		say("They are now the course's students, so later builds need no --roster.")
	}
	database.TellOfRoster(update, say)
	id := built.Assignment.ID
	if len(built.Heirs) > 0 {
		b.Warn(fmt.Sprintf("real students have taken over the marks of made-up ones with the same ids (%s); "+
			"if those are from a trial, run `%s` for each, and build again",
			cli.Some(built.Heirs), database.Command("grader remove "+id+" STUDENT --yes")))
	}
	switch {
	case len(built.MadeUp) == 0:
	case built.Real == 0:
		say("The students are made up, and do not join the course. To remove this trial: %s",
			database.Command("grader remove "+id+" --yes"))
	default:
		b.Warn(fmt.Sprintf("%s also has made-up students from a trial build (%s); remove them with `%s`",
			id, cli.Some(built.MadeUp), database.Command("grader remove "+id+" --made-up --yes")))
	}
}

// percentFromMedian is how far the farthest size is from the median, rounded up.
func percentFromMedian(s course.Spread) int {
	farthest := max(s.Max-s.Median, s.Median-s.Min)
	return (100*farthest + s.Median - 1) / max(1, s.Median)
}
