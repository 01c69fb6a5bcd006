package main

import (
	"cmp"
	"crypto/x509"
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/spf13/cobra"

	"lookahead/internal/cli"
	"lookahead/internal/generate"
	"lookahead/internal/kit/email"
	"lookahead/internal/kit/email/relay"
	"lookahead/internal/kit/textfile"
)

// This file has the flags of grader mail that are about the mail server, and the words for its failures.

// The environment's variables. No flag gives the password, since other users can read a command line.
const (
	passwordVariable = "LOOKAHEAD_SMTP_PASSWORD"
	serverVariable   = "LOOKAHEAD_SMTP_SERVER"
	userVariable     = "LOOKAHEAD_SMTP_USER"
	fromVariable     = "LOOKAHEAD_SMTP_FROM"
)

// mostRetries keeps the last pause, which doubles each time, within reason.
const mostRetries = 10

type mailServerFlags struct {
	server, security, authorities string
	user, from, replyTo           string
	rate, retries                 int
	firstPause, timeout           time.Duration
}

func (f *mailServerFlags) addTo(c *cobra.Command) {
	flags := c.Flags()
	flags.StringVar(&f.server, "smtp", "", "the mail server, as `HOST[:PORT]`; or set "+serverVariable)
	flags.StringVar(&f.from, "from", "", "the sender's `ADDRESS`, or \"Name <ADDRESS>\"; or set "+fromVariable)
	flags.StringVar(&f.replyTo, "reply-to", "", "the `ADDRESS` for replies, if it is not the sender's")
	flags.StringVar(&f.user, "user", "", "log in under this `NAME`; or set "+userVariable)
	flags.StringVar(&f.security, "tls", "",
		"the `kind` of TLS: starttls, implicit (the default on port 465), or none (only to the loopback address)")
	flags.StringVar(&f.authorities, "ca", "", "trust the certificates in this PEM `FILE`, and not the system's")
	flags.IntVar(&f.rate, "rate", 0, "send at most `N` messages a minute; 0 for no limit")
	flags.IntVar(&f.retries, "retries", 2, "try `N` more times what the server puts off")
	flags.DurationVar(&f.firstPause, "pause", 3*time.Second, "the wait before the first retry; it doubles for each")
	flags.DurationVar(&f.timeout, "timeout", time.Minute, "how long the server may take over one step")
}

func (f *mailServerFlags) gap() time.Duration {
	if f.rate == 0 {
		return 0
	}
	return time.Minute / time.Duration(f.rate)
}

func (f *mailServerFlags) pauses() []time.Duration {
	var pauses []time.Duration
	for retry := range f.retries {
		pauses = append(pauses, f.firstPause<<retry)
	}
	return pauses
}

// settings checks the flags. A dry run needs none of them, but checks those that it is given.
func (f *mailServerFlags) settings(isDryRun bool) (relay.Settings, error) {
	f.server = cmp.Or(f.server, os.Getenv(serverVariable))
	f.from = cmp.Or(f.from, os.Getenv(fromVariable))
	f.user = cmp.Or(f.user, os.Getenv(userVariable))
	s := relay.Settings{User: f.user, Password: os.Getenv(passwordVariable), Timeout: f.timeout}
	if err := cmp.Or(f.checkNumbers(), f.readServer(&s), f.readSender(&s), f.readAuthorities(&s)); err != nil {
		return s, err
	}
	switch {
	case isDryRun:
		return s, nil
	case f.server == "":
		return s, cli.Usagef("name your mail server, with --smtp HOST[:PORT] or in %s", serverVariable)
	case f.from == "":
		return s, cli.Usagef("give the sender's address, with --from ADDRESS or in %s", fromVariable)
	case s.User != "" && s.Password == "":
		return s, cli.Usagef("put the password of %s in the environment variable %s", s.User, passwordVariable)
	}
	return s, nil
}

func (f *mailServerFlags) checkNumbers() error {
	switch {
	case f.rate < 0:
		return cli.Usagef("--rate cannot be negative; 0 sets no limit")
	case f.retries < 0 || f.retries > mostRetries:
		return cli.Usagef("--retries takes a number from 0 to %d", mostRetries)
	case f.firstPause < 0 || f.timeout <= 0:
		return cli.Usagef("--pause and --timeout take a length of time, such as 30s or 2m")
	}
	return nil
}

func (f *mailServerFlags) readServer(s *relay.Settings) (err error) {
	security := relay.Security(f.security)
	if security != "" {
		if err := generate.OneOf("TLS mode", relay.Securities(), security); err != nil {
			return cli.Usage(err)
		}
	}
	if f.server == "" {
		return nil
	}
	s.Server, err = relay.ParseServer(f.server, security)
	switch {
	case errors.Is(err, relay.ErrNotLoopback):
		return cli.Usagef("--tls none is only for a server on this machine, such as 127.0.0.1; leave it out")
	case err != nil:
		return cli.Usagef("--smtp takes a host with or without its port, such as smtp.example.edu:587, and no URL")
	}
	return nil
}

func (f *mailServerFlags) readSender(s *relay.Settings) (err error) {
	if f.from != "" {
		s.From, err = readCorrespondent("--from", f.from)
	}
	if err != nil || f.replyTo == "" {
		return err
	}
	replyTo, err := readCorrespondent("--reply-to", f.replyTo)
	s.ReplyTo = &replyTo
	return err
}

func readCorrespondent(flag, text string) (relay.Correspondent, error) {
	correspondent, err := relay.ParseCorrespondent(text)
	if err != nil {
		return correspondent, cli.Usagef("%s takes one address, such as lee@example.edu or "+
			"\"Ann Lee <lee@example.edu>\", not %q", flag, text)
	}
	return correspondent, nil
}

func (f *mailServerFlags) readAuthorities(s *relay.Settings) error {
	if f.authorities == "" {
		return nil
	}
	certificates, err := os.ReadFile(f.authorities)
	if err != nil {
		return fmt.Errorf("cannot read %s: %w", f.authorities, textfile.Explain(err))
	}
	s.Authorities = x509.NewCertPool()
	if !s.Authorities.AppendCertsFromPEM(certificates) {
		return fmt.Errorf("%s holds no certificate; --ca takes a file in the PEM format", f.authorities)
	}
	return nil
}

// mailProblem words a failure that concerns the whole class.
type mailProblem struct{ what, cure string }

const portsHint = "check the port and --tls: as a rule 587 is for starttls, and 465 for implicit"

var busyServer = mailProblem{what: "takes no mail just now", cure: "try later; if it limits the rate, add --rate N"}

var mailProblems = map[email.Problem]mailProblem{
	email.Unreachable: {what: "cannot be reached", cure: "check --smtp and the network"},
	email.NoGreeting:  {what: "does not greet as a mail server does", cure: portsHint},
	email.NoTLS:       {what: "gives no encrypted connection", cure: portsHint},
	email.Untrusted: {
		what: "has a certificate that cannot be trusted",
		cure: "use the host name that is in the certificate; for your own authority, add --ca FILE",
	},
	email.NoLoginMethod: {what: "takes no password", cure: "leave out --user, or use another port or server"},
	email.LoginRefused:  {what: "wants a valid login", cure: "check --user and " + passwordVariable},
	email.ServerRefused: {what: "refuses to take mail", cure: "check --from and --user, and your quota"},
}

// explainMailFailure words an *email.Failure. It passes on any other error, and nil.
func explainMailFailure(err error, settings relay.Settings) error {
	failure, isFailure := errors.AsType[*email.Failure](err)
	if !isFailure {
		return err
	}
	problem := mailProblems[failure.Problem]
	if failure.IsTemporary {
		problem = busyServer
	}
	return fmt.Errorf("%s %s (%s); %s", settings.Server, problem.what, shownReply(failure.Detail), problem.cure)
}

// shownReply fits a server's reply into a line.
func shownReply(reply string) string { return textfile.Shortened(textfile.OneLine(reply), 300) }
