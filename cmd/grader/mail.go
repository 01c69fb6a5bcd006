package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/url"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"lookahead/internal/cli"
	"lookahead/internal/course"
	"lookahead/internal/generate"
	"lookahead/internal/kit/email/relay"
	"lookahead/internal/page/render"
)

type mailCommand struct {
	*cli.Program
	command             *cobra.Command
	what, show          string
	students, formats   []string
	again, againUnknown bool
	dryRun, json        bool
	server              mailServerFlags
}

func addMail(p *cli.Program) {
	const short = "Send each student their link, handout or report by email"
	m := &mailCommand{Program: p}
	m.command = &cobra.Command{
		Use:   "mail ID --what links|handouts|reports",
		Short: short,
		Long: short + ".\n\nEach message is recorded as it goes, so running this again sends only what is missing " +
			"or has changed.\nThe password of --user is read from the environment variable " + passwordVariable + ".",
		Example: "  grader mail hw1 --what handouts --dry-run\n" +
			"  grader mail hw1 --what reports --smtp smtp.example.edu --user lee --from lee@example.edu\n" +
			"  grader mail hw1 --what links --student s001 --again",
	}
	flags := m.command.Flags()
	flags.SortFlags = false
	flags.StringVar(&m.what, "what", "", "links, handouts or reports")
	flags.BoolVar(&m.dryRun, "dry-run", false, "list who would get a message; connect to nothing and record nothing")
	flags.StringVar(&m.show, "show", "", "the `level` of reports: marks, hints or answers (default: as released)")
	flags.StringSliceVar(&m.formats, "formats", []string{"html"}, "of the attached handout or report: html, txt, pdf")
	flags.StringArrayVar(&m.students, "student", nil, "send only to this `STUDENT`; may be repeated")
	flags.BoolVar(&m.again, "again", false, "send even what has been sent before")
	flags.BoolVar(&m.againUnknown, "again-unknown", false, "send again the messages whose fate is unknown")
	flags.BoolVar(&m.json, "json", false, "print a line of JSON for each student")
	m.server.addTo(m.command)
	p.Add(m.command, cli.Exactly(1), m.run)
}

func (m *mailCommand) run(ctx context.Context, args []string) error {
	request, err := m.request(args[0])
	if err != nil {
		return err
	}
	settings, err := m.server.settings(m.dryRun)
	if err != nil {
		return err
	}
	// The first Ctrl-C lets the message on its way be finished and recorded. A second one ends the process.
	ctx, stopCatching := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	defer stopCatching()
	context.AfterFunc(ctx, stopCatching)

	err = m.Database().Run(ctx, func(c course.Course) error {
		plan, err := c.PlanMail(ctx, request)
		if err != nil {
			return err
		}
		m.warnOfTerms(request, plan.Terms)
		return m.carryOut(ctx, plan, settings)
	})
	return m.explain(err, request.Assignment, settings)
}

// request checks the flags that say what to send.
func (m *mailCommand) request(id string) (request course.MailRequest, err error) {
	request = course.MailRequest{
		Assignment:     id,
		What:           course.MailContent(m.what),
		Students:       m.students,
		Show:           render.Show(m.show),
		Again:          m.again,
		AgainIfUnknown: m.againUnknown,
	}
	if m.what == "" {
		return request, cli.Usagef("say what to send, with --what links, --what handouts or --what reports")
	}
	if err := generate.OneOf("content", course.MailContents(), request.What); err != nil {
		return request, cli.Usage(err)
	}
	isGiven := m.command.Flags().Changed
	switch {
	case isGiven("show") && request.What != course.MailReports:
		return request, cli.Usagef("--show goes only with --what reports")
	case isGiven("formats") && request.What == course.MailLinks:
		return request, cli.Usagef("--formats goes only with --what handouts or --what reports")
	case len(m.formats) == 0:
		return request, cli.Usagef("--formats needs at least one of html, txt and pdf")
	}
	request.Formats, err = cli.Formats(m.formats, "html", "txt", "pdf")
	if err != nil || !isGiven("show") {
		return request, err
	}
	return request, cli.Usage(generate.OneOf("level", render.Shows(), request.Show))
}

func (m *mailCommand) warnOfTerms(request course.MailRequest, terms course.MailTerms) {
	// Once answers are released, the server itself takes no second sheet.
	canHandInAgain := terms.Access.IsOpen && render.Show(terms.Access.Released) != render.Answers
	if terms.Level == render.Answers && canHandInAgain {
		m.Warn(fmt.Sprintf("%s is open, so students can hand in the answers that they are sent; `%s` stops that",
			request.Assignment, m.Database().Command("grader close "+request.Assignment)))
	}
	if request.What != course.MailLinks {
		return
	}
	if address, err := url.Parse(terms.Address); err == nil && relay.IsLoopback(address.Hostname()) {
		m.Warn(fmt.Sprintf("links to %s work only on this machine; give the public address with `%s`",
			terms.Address, m.Database().Command("grader links --url BASE")))
	}
	if !terms.Access.IsVisible {
		m.Warn(fmt.Sprintf("the links will not show %s until you run `%s`",
			request.Assignment, m.Database().Command("grader open "+request.Assignment)))
	}
}

func (m *mailCommand) carryOut(ctx context.Context, plan *course.MailPlan, settings relay.Settings) error {
	tally := &mailTally{Program: m.Program, json: m.json, counts: map[course.MailStatus]int{}}
	say := m.Summary(m.json)
	if m.dryRun {
		err := plan.Rehearse(ctx, tally.add)
		tally.sumUp(plan.Terms.Level)
		say("This was a dry run: nothing was sent or recorded.")
		return err
	}

	sender := relay.New(settings)
	defer sender.Close()
	delivery := course.Delivery{Sender: sender, Gap: m.server.gap(), Pauses: m.server.pauses(), Pausing: tally.pausing}
	err := plan.Send(ctx, delivery, tally.add)
	err = cli.Partway(err, "the mailing stopped there, and no message that has gone will go twice")
	tally.sumUp(plan.Terms.Level)
	if !tally.hasTrouble() {
		return err
	}
	if m.again && tally.counts[course.MailSent] > 0 {
		say("Leave out --again then, or those who were sent this message now will get it once more.")
	}
	return cmp.Or(err, cli.ErrTold)
}

// explain words an error that stops a mailing, with its cure. It passes on any other, and nil.
func (m *mailCommand) explain(err error, id string, settings relay.Settings) error {
	switch {
	case errors.Is(err, course.ErrNoPublicAddress):
		return fmt.Errorf("the course has no public address yet, so a link would lead nowhere; give it with `%s`",
			m.Database().Command("grader links --url BASE"))
	case errors.Is(err, course.ErrNoReportLevel):
		return fmt.Errorf("the reports of %s are not released; run `%s`, or add --show marks, hints or answers",
			id, m.Database().Command("grader release "+id))
	case errors.Is(err, course.ErrNoConfirmations):
		return fmt.Errorf("stopped, since %s took several messages in a row and confirmed none; "+
			"ask its administrator, or try a longer --timeout", settings.Server)
	case errors.Is(err, context.Canceled):
		return errors.New("interrupted; all that was sent is recorded")
	}
	return explainMailFailure(err, settings)
}
