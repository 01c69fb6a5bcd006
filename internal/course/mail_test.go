package course

import (
	"context"
	"crypto/x509"
	"errors"
	"maps"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/kit/email"
	"lookahead/internal/kit/email/relay"
	"lookahead/internal/page/render"
	"lookahead/internal/store"
	"lookahead/internal/testkit/mailserver"
	"lookahead/internal/testkit/rounds"
)

// mailClass is a class whose students have the addresses ID@example.edu, with a mail server.
type mailClass struct {
	*testClass
	roster []assignment.Student
	server *mailserver.Server
}

func newMailClass(t *testing.T, students int) *mailClass {
	c := &mailClass{testClass: newClass(t, students), roster: assignment.Numbered(students)}
	c.server = mailserver.Start(t, mailserver.Options{})
	for i := range c.roster {
		c.roster[i].Email = c.roster[i].ID + "@example.edu"
	}
	c.rebuild()
	return c
}

func (c *mailClass) rebuild(replace ...string) *Built {
	return c.build(BuildRequest{Plan: planOf(c.t, source, "seed"), Roster: c.roster, Replace: replace})
}

func mailOf(what MailContent) MailRequest {
	return MailRequest{Assignment: "hw", What: what, Formats: []string{"html"}}
}

// try mails with three retries. It gives the statuses in the roster's order, and all the details.
func (c *mailClass) try(ctx context.Context, request MailRequest) (statuses []MailStatus, details string, err error) {
	plan, err := c.course.PlanMail(ctx, request)
	if err != nil {
		return nil, "", err
	}
	settings := relay.Settings{Authorities: x509.NewCertPool(), Timeout: time.Minute}
	settings.Authorities.AppendCertsFromPEM(c.server.Certificate)
	settings.Server, _ = relay.ParseServer(c.server.Address, "")
	settings.From, _ = relay.ParseCorrespondent("lee@example.edu")
	sender := relay.New(settings)
	defer sender.Close()

	var outcomes []MailOutcome
	err = plan.Send(ctx, Delivery{Sender: sender, Pauses: []time.Duration{0, 0, 0}}, func(o MailOutcome) error {
		outcomes = append(outcomes, o)
		return nil
	})
	slices.SortFunc(outcomes, func(a, b MailOutcome) int { return strings.Compare(a.Student.ID, b.Student.ID) })
	for _, outcome := range outcomes {
		statuses = append(statuses, outcome.Status)
		details += outcome.Detail
	}
	return statuses, details, err
}

// mail requires a run to reach its end with these statuses, and the server to have taken those that are sent.
func (c *mailClass) mail(request MailRequest, want ...MailStatus) []mailserver.Message {
	c.t.Helper()
	before := len(c.server.Received())
	got, details, err := c.try(c.t.Context(), request)
	if err != nil || !slices.Equal(got, want) {
		c.t.Fatalf("got %v and %v, want %v; %s", got, err, want, details)
	}
	arrived := c.server.Received()[before:]
	sent := len(slices.DeleteFunc(got, func(s MailStatus) bool { return s != MailSent }))
	if len(arrived) != sent {
		c.t.Fatalf("%d are said to be sent, and %d arrived", sent, len(arrived))
	}
	return arrived
}

// at makes the server call act at one step of a student's message, or with "" of everybody's.
func (c *mailClass) at(step mailserver.Step, student string, act mailserver.Rule) {
	c.server.Follow(func(e mailserver.Event) error {
		if e.Step == step && strings.HasPrefix(e.To, student) {
			return act(e)
		}
		return nil
	})
}

func replying(reply error) mailserver.Rule { return func(mailserver.Event) error { return reply } }

func TestMailedHandoutsAreThePublishedFiles(t *testing.T) {
	c := newMailClass(t, 3)
	request := mailOf(MailHandouts)
	request.Formats = []string{"html", "pdf", "txt"}
	_, err := c.rebuild().Publish(t.Context(), PublishRequest{Out: c.out, Formats: request.Formats})
	check(t, err)
	for i, got := range c.mail(request, MailSent, MailSent, MailSent) {
		want := map[string]string{}
		for _, name := range []string{"answers.yaml", "handout.html", "handout.pdf", "handout.txt"} {
			want[name] = c.published("students/" + c.roster[i].ID + "/" + name)
		}
		if !maps.Equal(got.Files, want) || !slices.Equal(got.Recipients, []string{c.roster[i].Email}) {
			t.Errorf("%v got other files than those of %s", got.Recipients, c.roster[i].ID)
		}
	}

	c.rebuild("s002")
	check(t, errorOf(c.course.Extend(t.Context(), "hw", "s002", "2027-01-20 08:00")))
	got := c.mail(request, MailAlreadySent, MailSent, MailAlreadySent)[0]
	saysAll := strings.Contains(got.Text, "replace") && strings.Contains(got.Text, "Due 2027-01-20 08:00")
	if got.Files["answers.yaml"] != c.blank("s002") || !saysAll {
		t.Errorf("the new variant comes with %q", got.Text)
	}
}

func TestMailedLinksAreTheirOwnersAndFollowRevoking(t *testing.T) {
	c := newMailClass(t, 2)
	if _, _, err := c.try(t.Context(), mailOf(MailLinks)); !errors.Is(err, ErrNoPublicAddress) {
		t.Fatalf("without an address: %v", err)
	}
	check(t, c.course.SetAddress(t.Context(), "https://course.example"))
	requireOwner := func(got mailserver.Message, student string) {
		t.Helper()
		_, rest, _ := strings.Cut(got.Text, "\nhttps://course.example/link/")
		token, _, _ := strings.Cut(rest, "\n")
		visitor, err := c.course.Identify(t.Context(), Credentials{Token: token}, store.StudentRole, "")
		if err != nil || visitor.Name != student || got.Recipients[0] != student+"@example.edu" {
			t.Errorf("%v got the link of %q (%v)", got.Recipients, visitor.Name, err)
		}
	}
	for i, got := range c.mail(mailOf(MailLinks), MailSent, MailSent) {
		requireOwner(got, c.roster[i].ID)
	}
	check(t, c.course.Revoke(t.Context(), store.Holder{Role: store.StudentRole, Name: "s002"}))
	requireOwner(c.mail(mailOf(MailLinks), MailAlreadySent, MailSent)[0], "s002")
}

func TestRefusalDoesNotRepeatALink(t *testing.T) {
	c := newMailClass(t, 1)
	check(t, c.course.SetAddress(t.Context(), "https://course.example"))
	passes, err := c.course.StudentPasses(t.Context())
	check(t, err)
	token := strings.ToLower(passes[0].Token)
	c.at(mailserver.Data, "", replying(mailserver.Reply(554, "spam: "+token+" in course.example/link/"+token[:20])))
	_, details, err := c.try(t.Context(), mailOf(MailLinks))
	if err != nil || !strings.HasPrefix(details, "554 spam") || strings.Contains(details, token[:20]) {
		t.Errorf("got %q and %v", details, err)
	}
}

func TestMailedReportsKeepToTheLevelAndFollowChanges(t *testing.T) {
	c := newMailClass(t, 3)
	c.grade(file("s001.yaml", c.blank("s001")), file("s002.yaml", c.key("s002")))
	request := mailOf(MailReports)
	if _, _, err := c.try(t.Context(), request); !errors.Is(err, ErrNoReportLevel) {
		t.Fatalf("before the release: %v", err)
	}
	requireLevel := func(got []mailserver.Message, show render.Show) {
		t.Helper()
		written := ReportRequest{Assignment: "hw", Out: c.out, Formats: []string{"html"}, Show: show}
		check(t, errorOf(c.course.Report(t.Context(), written)))
		for _, message := range got {
			student, _, _ := strings.Cut(message.Recipients[0], "@")
			if !maps.Equal(message.Files, map[string]string{"report.html": c.published(student + ".html")}) {
				t.Errorf("%s did not get their report with %s", student, show)
			}
		}
	}
	check(t, errorOf(c.course.Release(t.Context(), "hw", render.Marks)))
	requireLevel(c.mail(request, MailSent, MailSent, MailNothing), render.Marks)
	c.mail(request, MailAlreadySent, MailAlreadySent, MailNothing)

	override := OverrideRequest{Assignment: "hw", Student: "s002", Question: "e.first", Points: 0.5}
	check(t, errorOf(c.course.Override(t.Context(), override)))
	requireLevel(c.mail(request, MailAlreadySent, MailSent, MailNothing), render.Marks)
	// The report is now as it first was, but that is not the last one that the student got.
	check(t, errorOf(c.course.ClearOverride(t.Context(), "hw", "s002", "e.first")))
	c.mail(request, MailAlreadySent, MailSent, MailNothing)

	request.Show = render.Answers
	requireLevel(c.mail(request, MailSent, MailSent, MailNothing), render.Answers)
}

func TestWithdrawingReportsStopsTheirMailing(t *testing.T) {
	c := newMailClass(t, 2)
	c.grade(file("s001.yaml", c.key("s001")), file("s002.yaml", c.key("s002")))
	check(t, errorOf(c.course.Release(t.Context(), "hw", render.Answers)))
	c.at(mailserver.Recipient, "s002", func(mailserver.Event) error {
		return errorOf(c.course.Release(t.Context(), "hw", ""))
	})
	got, _, err := c.try(t.Context(), mailOf(MailReports))
	isStopped := errors.Is(err, ErrNoReportLevel) && len(c.server.Received()) == 1
	if !isStopped || !slices.Equal(got, []MailStatus{MailSent, MailNotSent}) {
		t.Errorf("got %v and %v", got, err)
	}
}

func TestDatabaseIsFreeWhileTheMailServerIsSpokenTo(t *testing.T) {
	c := newMailClass(t, 2)
	other := c.sql()
	c.server.Follow(func(mailserver.Event) error {
		_, err := other.ExecContext(t.Context(), "BEGIN EXCLUSIVE; COMMIT")
		if err != nil {
			t.Error(err)
		}
		return nil
	})
	c.mail(mailOf(MailHandouts), MailSent, MailSent)
}

func TestAddressesThatGetNoMail(t *testing.T) {
	c := newMailClass(t, 5)
	c.roster = append(c.roster, assignment.Student{ID: "s006"})
	c.roster[1].Email = "s002@example.edu\r\nBcc: s005@example.edu"
	c.roster[2].Email = "S004@example.edu"
	c.rebuild()
	request := mailOf(MailHandouts)
	c.mail(request, MailSent, MailBadAddress, MailSharedAddress, MailSharedAddress, MailSent, MailNoAddress)
	request.Students = []string{"s004"}
	c.mail(request, MailSharedAddress)

	c.roster[4].Email = "corrected@example.edu"
	c.rebuild()
	request.Students = []string{"s005"}
	c.mail(request, MailSent)
}

func TestRefusedMailIsTriedAtTheNextRun(t *testing.T) {
	for _, step := range []mailserver.Step{mailserver.Recipient, mailserver.Data} {
		c := newMailClass(t, 3)
		c.at(step, "s001", replying(mailserver.Reply(550, "no such user")))
		c.mail(mailOf(MailHandouts), MailRefused, MailSent, MailSent)
		c.at(step, "s001", replying(mailserver.Reply(451, "try later")))
		c.mail(mailOf(MailHandouts), MailDeferred, MailAlreadySent, MailAlreadySent)
		c.server.Follow(nil)
		c.mail(mailOf(MailHandouts), MailSent, MailAlreadySent, MailAlreadySent)
	}
}

func TestLimitsOfTheMailServerAreWaitedOut(t *testing.T) {
	rounds.NeedsAll(t)
	for _, step := range []mailserver.Step{mailserver.Sender, mailserver.Recipient, mailserver.Data} {
		for _, reply := range []error{mailserver.Reply(421, "too fast"), mailserver.Reply(450, "too fast")} {
			c := newMailClass(t, 5)
			var tries atomic.Int32
			c.at(step, "", func(mailserver.Event) error {
				if tries.Add(1)%3 != 1 {
					return reply
				}
				return nil
			})
			c.mail(mailOf(MailHandouts), MailSent, MailSent, MailSent, MailSent, MailSent)
		}
	}
}

func TestOneAddressDoesNotHoldUpTheClass(t *testing.T) {
	for _, reply := range []error{mailserver.ErrHangUp, mailserver.Reply(421, "closing")} {
		c := newMailClass(t, 3)
		c.at(mailserver.Recipient, "s001", replying(reply))
		got, _, _ := c.try(t.Context(), mailOf(MailHandouts))
		if !got[0].IsTrouble() || got[0] == MailUnknown || got[1] != MailSent || got[2] != MailSent {
			t.Errorf("after %v: got %v", reply, got)
		}
	}
}

func TestUnconfirmedMailGoesAgainOnlyWhenAsked(t *testing.T) {
	c := newMailClass(t, 5)
	request := mailOf(MailHandouts)
	c.at(mailserver.Data, "", replying(mailserver.ErrHangUp))
	got, _, err := c.try(t.Context(), request)
	want := []MailStatus{MailUnknown, MailUnknown, MailUnknown, MailNotSent, MailNotSent}
	if !errors.Is(err, ErrNoConfirmations) || !slices.Equal(got, want) {
		t.Fatalf("got %v and %v", got, err)
	}
	c.server.Follow(nil)
	c.mail(request, MailUnknown, MailUnknown, MailUnknown, MailSent, MailSent)
	request.AgainIfUnknown = true
	c.mail(request, MailSent, MailSent, MailSent, MailAlreadySent, MailAlreadySent)
}

func TestSendingAgainIsFinishedByAPlainRun(t *testing.T) {
	c := newMailClass(t, 3)
	plain := mailOf(MailHandouts)
	again := plain
	again.Again = true
	c.mail(plain, MailSent, MailSent, MailSent)

	c.at(mailserver.Sender, "", replying(mailserver.Reply(553, "not your address")))
	_, _, err := c.try(t.Context(), again)
	if failure, isFailure := errors.AsType[*email.Failure](err); !isFailure || !failure.ConcernsAll() {
		t.Fatalf("got %v", err)
	}
	c.mail(plain, MailAlreadySent, MailAlreadySent, MailAlreadySent)

	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	c.at(mailserver.Taken, "s001", func(mailserver.Event) error {
		interrupt()
		return nil
	})
	got, _, err := c.try(ctx, again)
	if !errors.Is(err, context.Canceled) || !slices.Equal(got, []MailStatus{MailSent, MailNotSent, MailNotSent}) {
		t.Fatalf("got %v and %v", got, err)
	}
	c.mail(plain, MailAlreadySent, MailSent, MailSent)
}

func TestMailingsAtOnceDoNotDouble(t *testing.T) {
	const runs, students = 3, 6
	c := newMailClass(t, students)
	// Every run has found the first message due before any of them may claim it.
	var offers atomic.Int32
	allHaveOffered := make(chan struct{})
	c.at(mailserver.Recipient, "s001", func(mailserver.Event) error {
		if offers.Add(1) == runs {
			close(allHaveOffered)
		}
		<-allHaveOffered
		return nil
	})
	var all sync.WaitGroup
	for range runs {
		all.Go(func() {
			if _, _, err := c.try(t.Context(), mailOf(MailHandouts)); err != nil {
				t.Error(err)
			}
		})
	}
	all.Wait()
	received := c.server.Received()
	reached := map[string]bool{}
	for _, message := range received {
		reached[strings.Join(message.Recipients, " ")] = true
	}
	if len(received) != students || len(reached) != students {
		t.Errorf("%d messages went to %v", len(received), reached)
	}
}

func TestDamagedVariantStopsOnlyItsOwnMail(t *testing.T) {
	c := newMailClass(t, 2)
	_, err := c.sql().ExecContext(t.Context(), `UPDATE variants SET exercises = '{' WHERE student = 's001'`)
	check(t, err)
	c.mail(mailOf(MailHandouts), MailDamaged, MailSent)
}
