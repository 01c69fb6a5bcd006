package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"lookahead/internal/cli"
	"lookahead/internal/course"
	"lookahead/internal/store"
	"lookahead/internal/web"
	"lookahead/internal/web/classroom"
)

type serveCommand struct {
	*cli.Program
	listenAt, address string
}

func addServe(p *cli.Program) {
	const short = "Serve the course to students and staff, in a browser"
	s := &serveCommand{Program: p}
	c := &cobra.Command{
		Use:   "serve",
		Short: short,
		Long: short + ".\n\nWithout --url it serves this computer, and prints a staff link. " +
			"The other commands work meanwhile. Stop it with Ctrl-C.",
		Example: "  grader serve\n  grader serve --url https://grammars.example.edu",
	}
	flags := c.Flags()
	flags.StringVar(&s.listenAt, "addr", "127.0.0.1:8080", "listen at this `HOST:PORT`")
	flags.StringVar(&s.address, "url", "", "the `BASE` address at which students reach it; links and reports then use it")
	p.Add(c, cli.Exactly(0), s.run)
}

func listen(ctx context.Context, address string) (net.Listener, error) {
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", address)
	if err != nil {
		return nil, fmt.Errorf("cannot serve at %s (%w); choose another place with --addr HOST:PORT", address, err)
	}
	return listener, nil
}

func (s *serveCommand) run(ctx context.Context, _ []string) error {
	if err := cli.CheckAddress("--url", s.address); err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	defer stop()
	return s.Database().Run(ctx, func(c course.Course) error {
		listener, err := listen(ctx, s.listenAt)
		if err != nil {
			return err
		}
		defer listener.Close()
		return s.serve(ctx, c, listener)
	})
}

func (s *serveCommand) serve(ctx context.Context, c course.Course, listener net.Listener) error {
	if err := c.DB.WriteAhead(ctx); err != nil {
		return err
	}
	if s.address != "" {
		if err := c.SetAddress(ctx, s.address); err != nil {
			return err
		}
	}
	local := "http://" + listener.Addr().String()
	if err := c.SetLocalAddress(ctx, local); err != nil {
		return err
	}
	address := cmp.Or(s.address, local)
	if err := s.warnIfLinksLeadElsewhere(ctx, c, address); err != nil {
		return err
	}
	if err := s.announce(ctx, c, listener, address); err != nil {
		return err
	}
	c.Observer = nil // its progress and warnings are for a command's user
	handler, err := classroom.New(classroom.Options{Course: c, Address: address, Log: os.Stderr})
	if err != nil {
		return err
	}
	return web.Serve(ctx, listener, handler)
}

// warnIfLinksLeadElsewhere is for a start without the --url that the course was given before, which would shut the
// class out.
func (s *serveCommand) warnIfLinksLeadElsewhere(ctx context.Context, c course.Course, address string) error {
	linked, err := c.LinkAddress(ctx)
	if err == nil && linked != strings.TrimSuffix(address, "/") {
		s.Warn(fmt.Sprintf("the course's links lead to %[1]s, which this server will not answer to; "+
			"start it with --url %[1]s, or forget that address with `%s`",
			linked, s.Database().Command(`grader links --url ""`)))
	}
	return err
}

// desktopHolder has the link that the server prints. Each start ends the one before, so no old output lets anybody in.
var desktopHolder = store.Holder{Role: store.StaffRole, Name: "desktop"}

// announce prints a staff link only for a desktop. A public server's output is a log, which must hold no token.
func (s *serveCommand) announce(ctx context.Context, c course.Course, listener net.Listener, address string) error {
	if err := c.Revoke(ctx, desktopHolder); err != nil && !errors.Is(err, course.ErrNoPass) {
		return err
	}
	s.Print("The course is at http://%s/ until you press Ctrl-C.", listener.Addr())
	isLoopback := listener.Addr().(*net.TCPAddr).IP.IsLoopback()
	if !isLoopback {
		s.Warn("other machines can reach this in plain HTTP, which shows the links to the network; " +
			"put a proxy in front for HTTPS, and give its address with --url")
	}
	if s.address != "" || !isLoopback {
		s.Print("`%s` gives a staff link.", s.Database().Command("grader links --staff NAME"))
		return s.Out.Flush()
	}
	pass, err := c.StaffPass(ctx, desktopHolder.Name)
	if err != nil {
		return err
	}
	s.Print("Open your staff link: %s", course.Link(address, pass.Token))
	return s.Out.Flush()
}
