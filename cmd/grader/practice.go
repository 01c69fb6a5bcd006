package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"lookahead/internal/cli"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/web"
	"lookahead/internal/web/practice"
)

type practiceCommand struct {
	*cli.Program
	address       string
	noOwnGrammars bool
}

func addPractice(p *cli.Program) {
	const short = "Serve a page on which students practise, with marks and hints at once"
	s := &practiceCommand{Program: p}
	c := &cobra.Command{
		Use:   "practice [ASSIGNMENT]",
		Short: short,
		Long: short + ".\n\nThe topics are the exercises of ASSIGNMENT, in its language and notation, " +
			"or else those of all the bundled ones. It stores nothing and opens no database. Stop it with Ctrl-C.",
		Example: "  grader practice\n  grader practice ll1 --addr :8080 --no-own-grammars",
	}
	flags := c.Flags()
	flags.StringVar(&s.address, "addr", "127.0.0.1:8080",
		"listen at this `HOST:PORT`; \":8080\" lets other machines in")
	flags.BoolVar(&s.noOwnGrammars, "no-own-grammars", false,
		"do not analyse grammars that students type, which could be their homework")
	p.Add(c, cli.Between(0, 1), s.run)
}

func (s *practiceCommand) run(ctx context.Context, args []string) error {
	topics, err := s.topics(args)
	if err != nil {
		return err
	}
	handler, err := practice.New(practice.Options{Assignments: topics, OwnGrammars: !s.noOwnGrammars})
	if err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	defer stop()
	listener, err := listen(ctx, s.address)
	if err != nil {
		return err
	}
	s.Print("Practice is at http://%s/ until you press Ctrl-C.", listener.Addr())
	if err := s.Out.Flush(); err != nil {
		return err
	}
	return web.Serve(ctx, listener, handler)
}

// topics reads the assignment that is named, or else the bundled ones.
func (s *practiceCommand) topics(args []string) ([]*assignment.Assignment, error) {
	if len(args) == 0 {
		return practice.Bundled()
	}
	a, err := s.Assignment(args[0])
	if err != nil {
		return nil, err
	}
	for _, warning := range practice.Revealed(a) {
		s.Warn(warning)
	}
	return []*assignment.Assignment{a}, nil
}
