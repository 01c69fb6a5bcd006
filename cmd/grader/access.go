package main

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"lookahead/internal/cli"
	"lookahead/internal/course"
	"lookahead/internal/generate"
	"lookahead/internal/page/render"
	"lookahead/internal/store"
)

// This file has the commands that say what students may do on the server.

// nothing is the value of --show for no report.
const nothing render.Show = "none"

// readLevel reads the value of --show, and gives "" for nothing.
func readLevel(text string, allowed ...render.Show) (render.Show, error) {
	level := render.Show(text)
	if level == nothing {
		return "", nil
	}
	return level, cli.Usage(generate.OneOf("level", append(allowed, nothing), level))
}

func addOpen(p *cli.Program) {
	c := &cobra.Command{
		Use:     "open ID",
		Short:   "Let students see an assignment on the server, and hand in",
		Example: "  grader open hw1\n  grader open hw1 --show hints --attempts 3",
	}
	show := c.Flags().String("show", string(nothing), "what comes back with each hand-in: none, marks or hints")
	attempts := c.Flags().Int("attempts", 0, "how many sheets a student may hand in; 0 for any number")
	p.Add(c, cli.Exactly(1), func(ctx context.Context, args []string) error {
		level, err := readLevel(*show, render.Marks, render.Hints)
		if err != nil {
			return err
		}
		if *attempts < 0 {
			return cli.Usagef("--attempts cannot be negative; 0 allows any number")
		}
		var terms course.Opening
		if c.Flags().Changed("show") {
			terms.OnHandIn = &level
		}
		if c.Flags().Changed("attempts") {
			terms.Attempts = attempts
		}
		return changeAccess(ctx, p, args[0], func(c course.Course) (store.Access, error) {
			return c.Open(ctx, args[0], terms)
		})
	})
}

func addClose(p *cli.Program) {
	c := &cobra.Command{
		Use:     "close ID",
		Short:   "Stop students from handing in on the server",
		Example: "  grader close hw1",
	}
	p.Add(c, cli.Exactly(1), func(ctx context.Context, args []string) error {
		return changeAccess(ctx, p, args[0], func(c course.Course) (store.Access, error) { return c.Close(ctx, args[0]) })
	})
}

func addRelease(p *cli.Program) {
	c := &cobra.Command{
		Use:     "release ID",
		Short:   "Let students read their reports on the server",
		Example: "  grader release hw1\n  grader release hw1 --show hints",
	}
	show := c.Flags().String("show", string(render.Answers),
		"how much to give away: marks, hints or answers; none takes the reports back")
	p.Add(c, cli.Exactly(1), func(ctx context.Context, args []string) error {
		level, err := readLevel(*show, render.Shows()...)
		if err != nil {
			return err
		}
		return changeAccess(ctx, p, args[0], func(c course.Course) (store.Access, error) {
			waiting, err := c.Waiting(ctx)
			if err != nil {
				return store.Access{}, err
			}
			if count := waiting[args[0]]; count > 0 && level != "" {
				p.Warn(fmt.Sprintf("the review queue still has %s, so some scores are not final; see `%s`",
					cli.Count(count, "item"), p.Database().Command("grader show "+args[0])))
			}
			return c.Release(ctx, args[0], level)
		})
	})
}

// changeAccess runs a job, and says all that students may then do.
func changeAccess(ctx context.Context, p *cli.Program, id string, job func(course.Course) (store.Access, error)) error {
	access, err := cli.Job(ctx, p.Database(), job)
	if err != nil {
		return err
	}
	if access.IsOpen {
		p.Print("%s is open: %s.", id, termsOf(access))
	} else {
		p.Print("%s is closed.", id)
	}
	if access.Released != "" {
		p.Print("Its reports are released, with %s.", access.Released)
	}
	if access.IsOpen && render.Show(access.Released) == render.Answers {
		p.Print("Only students who have no marked sheet yet can hand in, since the others can read their answers.")
	}
	if access.IsOpen && access.OnHandIn != "" && access.Attempts == 0 {
		p.Warn("with marks on each hand-in and no limit, a student can find answers by trying; add --attempts N")
	}
	return nil
}

func termsOf(access store.Access) string {
	terms := "students may hand in any number of times"
	if access.Attempts > 0 {
		terms = "students have " + cli.Count(access.Attempts, "attempt")
	}
	if access.OnHandIn != "" {
		terms += ", and get " + access.OnHandIn + " each time"
	}
	return terms
}
