package main

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"lookahead/internal/cli"
	"lookahead/internal/course"
	"lookahead/internal/store"
)

type linksCommand struct {
	*cli.Program
	command                 *cobra.Command
	staff, student, address string
	revoke, json            bool
}

// linkLine has either a student or one of the staff.
type linkLine struct {
	Student string `json:"student,omitempty"`
	Staff   string `json:"staff,omitempty"`
	Token   string `json:"token"`
	URL     string `json:"url"`
}

func addLinks(p *cli.Program) {
	const short = "List the students' personal links to the server, or make one for the staff"
	l := &linksCommand{Program: p}
	l.command = &cobra.Command{
		Use:   "links",
		Short: short,
		Long:  short + ".\n\nA link is its holder's password. It stays the same until it is revoked.",
		Example: "  grader links --url https://grammars.example.edu\n" +
			"  grader links --staff \"Sample Assistant\"\n" +
			"  grader links --student s001 --revoke",
	}
	flags := l.command.Flags()
	flags.StringVar(&l.staff, "staff", "", "give the link of the instructor or assistant with this `NAME`")
	flags.StringVar(&l.student, "student", "", "give only the link of the student with this `ID`")
	flags.StringVar(&l.address, "url", "", "the `BASE` address of the server, which is kept for later; \"\" forgets it")
	flags.BoolVar(&l.revoke, "revoke", false, "end the link of --student or --staff; asking again makes a new one")
	flags.BoolVar(&l.json, "json", false, "print a line of JSON for each link")
	p.Add(l.command, cli.Exactly(0), l.run)
}

func (l *linksCommand) run(ctx context.Context, _ []string) error {
	l.staff = strings.TrimSpace(l.staff)
	switch {
	case l.staff == "" && l.command.Flags().Changed("staff"):
		return cli.Usagef("--staff needs a name, which the log will show")
	case l.staff == desktopHolder.Name:
		return cli.Usagef("the name %q is that of the link which `grader serve` prints; choose another", l.staff)
	case l.staff != "" && l.student != "":
		return cli.Usagef("give --staff or --student, not both")
	case l.revoke && l.staff == "" && l.student == "":
		return cli.Usagef("say whose link to revoke, with --student ID or --staff NAME")
	}
	if err := cli.CheckAddress("--url", l.address); err != nil {
		return err
	}
	return l.Database().Run(ctx, func(c course.Course) error {
		if l.revoke {
			return l.end(ctx, c)
		}
		return l.list(ctx, c)
	})
}

func (l *linksCommand) end(ctx context.Context, c course.Course) error {
	holder := store.Holder{Role: store.StudentRole, Name: l.student}
	if l.staff != "" {
		holder = store.Holder{Role: store.StaffRole, Name: l.staff}
	}
	err := c.Revoke(ctx, holder)
	if errors.Is(err, course.ErrNoPass) {
		return fmt.Errorf("there is no %s link of %q; check the spelling", holder.Role, holder.Name)
	}
	if err == nil {
		l.Note("The link of %s no longer works. Run this again without --revoke for a new one.", holder.Name)
	}
	return err
}

func (l *linksCommand) list(ctx context.Context, c course.Course) error {
	if l.command.Flags().Changed("url") {
		if err := c.SetAddress(ctx, l.address); err != nil {
			return err
		}
	}
	address, err := c.LinkAddress(ctx)
	if err != nil {
		return err
	}
	passes, err := l.passes(ctx, c)
	if err != nil {
		return err
	}
	for _, pass := range passes {
		line := linkLine{Token: pass.Token, URL: course.Link(address, pass.Token)}
		if pass.Role == store.StaffRole {
			line.Staff = pass.Name
		} else {
			line.Student = pass.Name
		}
		if !l.json {
			l.Print("%s  %s", pass.Name, line.URL)
		} else if err := cli.JSON(l.Program, line); err != nil {
			return err
		}
	}
	return nil
}

func (l *linksCommand) passes(ctx context.Context, c course.Course) ([]store.Pass, error) {
	if l.staff != "" {
		pass, err := c.StaffPass(ctx, l.staff)
		return []store.Pass{pass}, err
	}
	passes, err := c.StudentPasses(ctx)
	if err != nil || l.student == "" {
		return passes, err
	}
	for _, pass := range passes {
		if pass.Name == l.student {
			return []store.Pass{pass}, nil
		}
	}
	return nil, fmt.Errorf("no student has the id %q; %s lists them all", l.student, l.Database().Command("grader links"))
}
