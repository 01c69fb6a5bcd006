package scenarios

import (
	"os"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/testkit/mailserver"
)

const (
	mailPassword = "correct horse"
	mailRoster   = "id,name,email\ns001,Jiří Novák,s001@example.edu\ns002,\"Lee, Ann\",s002@example.edu\n" +
		"s003,Bo,s003@example.edu\n"
)

// mailDesk is a desk with the assignment hw, and a mail server that wants a login.
type mailDesk struct {
	desk
	server *mailserver.Server
}

func newMailDesk(t *testing.T, homework, roster string) mailDesk {
	d := mailDesk{desk: newDesk(t)}
	d.server = mailserver.Start(t, mailserver.Options{User: "lee", Password: mailPassword})
	d.write("hw.yaml", homework)
	d.write("roster.csv", roster)
	d.write("ca.pem", string(d.server.Certificate))
	d.run("exgen", "build", "hw.yaml", "--roster", "roster.csv", "--out", "out")
	return d
}

// mail prepares a run that is set up for the desk's server, whatever the test's own environment says.
func (d mailDesk) mail(what string, flags ...string) *process {
	p := d.command(append([]string{"grader", "mail", "hw", "--what", what, "--ca", "ca.pem"}, flags...)...)
	p.Env = append(os.Environ(),
		"LOOKAHEAD_SMTP_SERVER="+d.server.Address,
		"LOOKAHEAD_SMTP_FROM=Dr Lee <lee@example.edu>",
		"LOOKAHEAD_SMTP_USER=lee",
		"LOOKAHEAD_SMTP_PASSWORD="+mailPassword)
	return p
}

// says runs a process, requires its status and some words of its output, and gives all of that.
func (d mailDesk) says(p *process, status int, words ...string) string {
	d.Helper()
	d.finish(p, status)
	output := p.stdout.String() + p.stderr.String()
	d.Log(output)
	for _, want := range words {
		if !strings.Contains(output, want) {
			d.Errorf("%q does not say %q", p.Args, want)
		}
	}
	return output
}

func (d mailDesk) requireReached(students ...string) {
	d.Helper()
	var got []string
	for _, message := range d.server.Received() {
		got = append(got, strings.TrimSuffix(strings.Join(message.Recipients, " "), "@example.edu"))
	}
	if !slices.Equal(got, students) {
		d.Errorf("messages went to %q, want %q", got, students)
	}
}

func TestMailDryRunTouchesNothing(t *testing.T) {
	t.Parallel()
	d := newMailDesk(t, easyHomework, mailRoster+"s004,None,\n")
	d.says(d.mail("links", "--dry-run"), 1, "no public address", "grader links --url")
	d.says(d.mail("reports", "--dry-run"), 1, "not released", "--show")
	d.run("grader", "links", "--url", "https://course.example", "--staff", "Lee")
	d.run("grader", "grade", "hw", "out/keys")
	before := d.read("course.db")
	for _, p := range []*process{
		d.mail("links", "--dry-run"),
		d.mail("handouts", "--dry-run", "--again"),
		d.mail("reports", "--dry-run", "--show", "hints"),
	} {
		d.says(p, 0, "3 would be sent, 1 with no address")
	}
	if d.read("course.db") != before || d.server.Connections() > 0 {
		t.Error("a dry run changed the database, or connected")
	}
}

func TestMailRefusesWrongUsage(t *testing.T) {
	t.Parallel()
	d := newMailDesk(t, easyHomework, mailRoster)
	for _, variable := range []string{"LOOKAHEAD_SMTP_SERVER", "LOOKAHEAD_SMTP_FROM", "LOOKAHEAD_SMTP_PASSWORD"} {
		p := d.mail("handouts")
		p.Env = append(p.Env, variable+"=")
		d.says(p, 2, variable)
	}
	d.says(d.mail("handout"), 2, "handouts")
	d.says(d.mail("handouts", "--show", "marks"), 2, "only with --what reports")
	d.says(d.mail("reports", "--show", ""), 2, "marks")
	d.says(d.mail("handouts", "--from", "lee@example.edu\nBcc: x@example.edu"), 2, "--from takes one address")
	d.says(d.mail("handouts", "--ca", "roster.csv"), 1, "holds no certificate")
	d.says(d.mail("handouts", "--student", ""), 1, "not on the roster")
	if d.server.Connections() > 0 {
		t.Error("it connected")
	}
}

func TestMailReportsTroubleAndKeepsSecrets(t *testing.T) {
	t.Parallel()
	d := newMailDesk(t, easyHomework, mailRoster+"s004,None,\ns005,Typo,s005.example.edu\n")
	d.run("grader", "links", "--url", "https://course.example", "--staff", "Lee")
	wrongLogin := d.mail("links")
	wrongLogin.Env = append(wrongLogin.Env, "LOOKAHEAD_SMTP_PASSWORD=mistyped")
	output := d.says(wrongLogin, 1, "535", "LOOKAHEAD_SMTP_PASSWORD", "3 not sent yet")
	if d.server.Connections() != 1 {
		t.Errorf("a wrong password was tried %d times", d.server.Connections())
	}
	output += d.says(d.mail("links", "--ca", ""), 1, "cannot be trusted", "--ca FILE")

	replies := map[string]error{
		"s002@example.edu": mailserver.Reply(550, "no such user"),
		"s003@example.edu": mailserver.Reply(452, "mailbox full"),
	}
	d.server.Follow(func(e mailserver.Event) error { return replies[e.To] })
	output += d.says(d.mail("links", "--pause", "1ms"), 1,
		"s002@example.edu  refused: 550 no such user", "s003@example.edu  put off: 452 mailbox full",
		"1 sent, 1 with no address, 1 with a bad address, 1 refused, 1 put off.")
	d.server.Follow(nil)
	type line struct{ Student, Status string }
	got := jsonLines[line](d.desk, d.finish(d.mail("links", "--json"), 1).stdout.String())
	want := []line{
		{"s001", "already-sent"}, {"s002", "sent"}, {"s003", "sent"}, {"s004", "no-address"}, {"s005", "bad-address"},
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
	output += d.says(d.mail("links", "--student", "s002", "--again"), 0, "1 sent.")
	d.requireReached("s001", "s002", "s003", "s002")

	stored := d.read("course.db")
	for _, password := range []string{mailPassword, "mistyped"} {
		if strings.Contains(output+stored, password) {
			t.Errorf("the password %q is printed or stored", password)
		}
	}
	for student, token := range d.tokens() {
		var copies int
		d.check(d.database("course.db").QueryRowContext(t.Context(), `SELECT
			(SELECT count(*) FROM mailings WHERE instr(address || digest || level, ?1)) +
			(SELECT count(*) FROM history WHERE instr(event, ?1))`, token).Scan(&copies))
		if copies > 0 || strings.Contains(output, token) {
			t.Errorf("the token of %s is printed or recorded", student)
		}
	}
}

func TestKilledMailResumesWithoutSendingTwice(t *testing.T) {
	t.Parallel()
	for step, isUnknown := range map[mailserver.Step]bool{mailserver.Recipient: false, mailserver.Taken: true} {
		d := newMailDesk(t, easyHomework, mailRoster)
		reached := make(chan struct{})
		d.server.Follow(func(e mailserver.Event) error {
			if e.Step == step && e.To == "s002@example.edu" {
				close(reached)
				<-t.Context().Done()
			}
			return nil
		})
		killed := d.mail("handouts")
		d.check(killed.Start())
		<-reached
		d.check(killed.Process.Kill())
		_ = killed.Wait() // it says only that it was killed

		d.server.Follow(nil)
		if isUnknown {
			d.says(d.mail("handouts", "--dry-run"), 0, "1 would be sent, 1 already sent, 1 of unknown fate")
			d.says(d.mail("handouts"), 1, "s002@example.edu  of unknown fate", "--again-unknown")
		} else {
			d.says(d.mail("handouts"), 0, "2 sent, 1 already sent.")
		}
		d.requireReached("s001", "s002", "s003")
	}
}

func TestMailIsInTheAssignmentsLanguage(t *testing.T) {
	t.Parallel()
	d := newMailDesk(t, "language: cs\ntitle: Úkol `1` {x}\n"+easyHomework, mailRoster)
	d.run("grader", "links", "--url", "https://course.example")
	d.run("grader", "grade", "hw", "out/keys")
	d.run("grader", "release", "hw")
	subjects := map[string]string{"links": "váš osobní odkaz", "handouts": "vaše zadání", "reports": "vaše hodnocení"}
	for what, subject := range subjects {
		d.says(d.mail(what, "--student", "s001", "--reply-to", "help@example.edu"), 0)
		received := d.server.Received()
		got := received[len(received)-1]
		t.Log(got.Header, "\n", got.Text)
		to, err := got.Header.AddressList("To")
		d.check(err)
		isAddressed := to[0].Name == "Jiří Novák" && got.Header.Get("Reply-To") == "<help@example.edu>"
		if got.Subject != "Úkol `1` {x}: "+subject || !isAddressed || !strings.Contains(got.Text, "Jiří Novák · s001") {
			t.Errorf("%s: got %q to %v:\n%s", what, got.Subject, to, got.Text)
		}
	}
}
