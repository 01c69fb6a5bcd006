package main

import (
	"context"

	"github.com/spf13/cobra"

	"lookahead/internal/cli"
	"lookahead/internal/course"
	"lookahead/internal/generate"
	"lookahead/internal/page/render"
)

type reportCommand struct {
	*cli.Program
	out, show, feedback string
	practice            string
	formats             []string
}

func addReport(p *cli.Program) {
	r := &reportCommand{Program: p}
	c := &cobra.Command{
		Use:   "report ID --out DIR",
		Short: "Write each student a report that explains their mistakes",
		Example: "  grader report hw1 --out reports\n" +
			"  grader report hw1 --out first-try --show hints\n" +
			"  grader report hw1 --out reports --feedback moodle",
	}
	flags := c.Flags()
	flags.StringVar(&r.out, "out", "", "write into this `DIR`")
	flags.StringSliceVar(&r.formats, "formats", []string{"html"}, "html, txt, pdf")
	flags.StringVar(&r.show, "show", string(render.Answers), "how much to give away: marks, hints or answers")
	flags.StringVar(&r.feedback, "feedback", "", "also write the zip that this `platform` takes back: canvas or moodle")
	flags.StringVar(&r.practice, "practice", "", "link each lesson to an exercise on the practice server at this `URL`")
	p.Add(c, cli.Exactly(1), r.run)
}

func (r *reportCommand) run(ctx context.Context, args []string) error {
	request, err := r.request(args[0])
	if err != nil {
		return err
	}
	reported, err := cli.Job(ctx, r.Database(), func(c course.Course) (course.Reported, error) {
		return c.Report(ctx, request)
	})
	if err != nil {
		return err
	}
	r.Print("Wrote %s into %s.", cli.Count(reported.Reports, "report"), r.out)
	switch request.Feedback {
	case course.CanvasFeedback:
		r.Print("Upload %s as feedback.", reported.FeedbackZip)
	case course.MoodleFeedback:
		r.Print("Upload %s as feedback, after the grading worksheet.", reported.FeedbackZip)
	}
	return nil
}

// request checks the flags.
func (r *reportCommand) request(id string) (request course.ReportRequest, err error) {
	request = course.ReportRequest{
		Assignment: id,
		Out:        cli.Folder(r.out),
		Show:       render.Show(r.show),
		Feedback:   course.FeedbackPlatform(r.feedback),
		Practice:   r.practice,
	}
	if r.out == "" {
		return request, cli.Usagef("give the folder to write into, with --out DIR")
	}
	if err := cli.CheckAddress("--practice", r.practice); err != nil {
		return request, err
	}
	request.Formats, err = cli.Formats(r.formats, "html", "txt", "pdf")
	if err != nil {
		return request, err
	}
	if err := generate.OneOf("level", render.Shows(), request.Show); err != nil {
		return request, cli.Usage(err)
	}
	if request.Feedback == "" {
		return request, nil
	}
	return request, cli.Usage(generate.OneOf("platform", course.FeedbackPlatforms(), request.Feedback))
}
