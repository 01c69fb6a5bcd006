package relay

import (
	"crypto/x509"
	"encoding/base64"
	"errors"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"lookahead/internal/kit/email"
	"lookahead/internal/testkit/mailserver"
)

func address(t *testing.T, text string) email.Address {
	t.Helper()
	parsed, err := email.ParseAddress(text)
	if err != nil {
		t.Fatal(err)
	}
	return parsed
}

// settingsFor trusts the server, and has no login.
func settingsFor(t *testing.T, server *mailserver.Server, security Security) Settings {
	t.Helper()
	at, err := ParseServer(server.Address, security)
	if err != nil {
		t.Fatal(err)
	}
	s := Settings{Server: at, Authorities: x509.NewCertPool(), Timeout: time.Minute}
	s.From = Correspondent{Name: "Ann Lee", Address: address(t, "lee@example.edu")}
	s.Authorities.AppendCertsFromPEM(server.Certificate)
	return s
}

func send(t *testing.T, r *Relay, message email.Message) error {
	if err := r.Offer(t.Context(), message.To); err != nil {
		return err
	}
	return r.Deliver(message)
}

func sendOne(t *testing.T, settings Settings, to string) error {
	r := New(settings)
	defer r.Close()
	return send(t, r, email.Message{To: address(t, to), Subject: "Hello", Text: "Text\n"})
}

func requireFailure(t *testing.T, err error, problem email.Problem, isTemporary bool) {
	t.Helper()
	failure, isFailure := errors.AsType[*email.Failure](err)
	if !isFailure || failure.Problem != problem || failure.IsTemporary != isTemporary {
		t.Fatalf("got %#v, want problem %d with IsTemporary %t", err, problem, isTemporary)
	}
}

func TestEachSecurityAndLoginMethod(t *testing.T) {
	for _, security := range Securities() {
		for _, method := range []string{"PLAIN", "LOGIN"} {
			server := mailserver.Start(t, mailserver.Options{
				ImplicitTLS: security == Implicit, NoTLS: security == PlainText,
				User: "lee", Password: "pä%ss word", Method: method,
			})
			settings := settingsFor(t, server, security)
			settings.User = "lee"
			settings.Password = "pä%ss word"
			if err := sendOne(t, settings, "100%s@example.edu"); err != nil {
				t.Fatalf("%s with %s: %v", security, method, err)
			}
			got := server.Received()[0]
			if got.IsEncrypted != (security != PlainText) || got.Recipients[0] != "100%s@example.edu" {
				t.Errorf("%s with %s: got %+v", security, method, got)
			}
		}
	}
}

func TestNothingGoesOverADoubtfulConnection(t *testing.T) {
	for name, c := range map[string]struct {
		options     mailserver.Options
		security    Security
		isUntrusted bool
		want        email.Problem
	}{
		"no STARTTLS":       {options: mailserver.Options{NoTLS: true}, want: email.NoTLS},
		"no implicit TLS":   {security: Implicit, want: email.NoTLS},
		"another name":      {options: mailserver.Options{CertifiedName: "mail.example"}, want: email.Untrusted},
		"unknown authority": {isUntrusted: true, want: email.Untrusted},
		"unknown authority, implicit": {
			options: mailserver.Options{ImplicitTLS: true}, security: Implicit, isUntrusted: true,
			want: email.Untrusted,
		},
		"no login": {options: mailserver.Options{User: "lee"}, want: email.LoginRefused},
	} {
		t.Run(name, func(t *testing.T) {
			server := mailserver.Start(t, c.options)
			settings := settingsFor(t, server, c.security)
			if c.isUntrusted {
				settings.Authorities = nil
			}
			requireFailure(t, sendOne(t, settings, "ann@example.edu"), c.want, false)
			if len(server.Received()) > 0 {
				t.Error("a message was sent")
			}
		})
	}
}

func TestServerThatNeverGreetsTimesOut(t *testing.T) {
	settings := settingsFor(t, mailserver.Start(t, mailserver.Options{ImplicitTLS: true}), StartTLS)
	settings.Timeout = 50 * time.Millisecond
	failure, isFailure := errors.AsType[*email.Failure](sendOne(t, settings, "ann@example.edu"))
	if !isFailure || !failure.ConcernsAll() || !strings.Contains(failure.Detail, "timeout") {
		t.Errorf("got %#v", failure)
	}
}

func TestRefusedPasswordIsNotRepeated(t *testing.T) {
	settings := settingsFor(t, mailserver.Start(t, mailserver.Options{User: "lee", Password: "right"}), "")
	settings.User = "lee"
	settings.Password = "mistyped"
	err := sendOne(t, settings, "ann@example.edu")
	requireFailure(t, err, email.LoginRefused, false)
	encoded := base64.RawStdEncoding.EncodeToString([]byte("\x00lee\x00mistyped"))
	if text := err.Error(); !strings.HasPrefix(text, "535 ") || strings.Contains(text, "mistyped") ||
		strings.Contains(text, encoded) {
		t.Errorf("the error is %q", text)
	}
}

func TestWhatEachFailureMeans(t *testing.T) {
	for _, c := range []struct {
		step        mailserver.Step
		reply       error
		want        email.Problem
		isTemporary bool
	}{
		{mailserver.Hello, mailserver.Reply(421, "busy"), email.ServerRefused, true},
		{mailserver.Sender, mailserver.Reply(451, "slow down"), email.ServerRefused, true},
		{mailserver.Sender, mailserver.Reply(553, "not your address"), email.ServerRefused, false},
		{mailserver.Sender, mailserver.ErrHangUp, email.Unreachable, true},
		{mailserver.Recipient, mailserver.Reply(550, "no such user"), email.RecipientRefused, false},
		{mailserver.Recipient, mailserver.Reply(452, "mailbox full"), email.RecipientRefused, true},
		{mailserver.Recipient, mailserver.Reply(421, "closing"), email.ServerRefused, true},
		{mailserver.Recipient, mailserver.ErrHangUp, email.Interrupted, true},
		{mailserver.Data, mailserver.Reply(554, "spam"), email.RecipientRefused, false},
		{mailserver.Data, mailserver.Reply(451, "try later"), email.RecipientRefused, true},
		{mailserver.Data, mailserver.ErrHangUp, email.Unconfirmed, false},
	} {
		t.Run(string(c.step)+" "+c.reply.Error(), func(t *testing.T) {
			server := mailserver.Start(t, mailserver.Options{})
			server.Follow(func(e mailserver.Event) error {
				if e.Step == c.step {
					return c.reply
				}
				return nil
			})
			r := New(settingsFor(t, server, ""))
			defer r.Close()
			requireFailure(t, send(t, r, email.Message{To: address(t, "ann@example.edu")}), c.want, c.isTemporary)

			server.Follow(nil)
			if err := send(t, r, email.Message{To: address(t, "bob@example.edu")}); err != nil {
				t.Fatalf("the next message: %v", err)
			}
			got := server.Received()
			if len(got) != 1 || !slices.Equal(got[0].Recipients, []string{"bob@example.edu"}) {
				t.Errorf("got %+v", got)
			}
		})
	}
}

func TestWithdrawnOfferGetsNothing(t *testing.T) {
	server := mailserver.Start(t, mailserver.Options{})
	r := New(settingsFor(t, server, ""))
	defer r.Close()
	err := errors.Join(
		r.Offer(t.Context(), address(t, "ann@example.edu")),
		send(t, r, email.Message{To: address(t, "bob@example.edu")}))
	if got := server.Received(); err != nil || !slices.Equal(got[0].Recipients, []string{"bob@example.edu"}) {
		t.Errorf("got %+v and %v", got, err)
	}
}

func TestUnicodeAddressNeedsAServerThatTakesIt(t *testing.T) {
	const to = "jiří@example.edu"
	err := sendOne(t, settingsFor(t, mailserver.Start(t, mailserver.Options{}), ""), to)
	requireFailure(t, err, email.RecipientRefused, false)
	server := mailserver.Start(t, mailserver.Options{SMTPUTF8: true})
	if err := sendOne(t, settingsFor(t, server, ""), to); err != nil || server.Received()[0].Recipients[0] != to {
		t.Errorf("got %+v and %v", server.Received(), err)
	}
}

func TestNoTextAddsAHeaderOrARecipient(t *testing.T) {
	server := mailserver.Start(t, mailserver.Options{})
	r := New(settingsFor(t, server, ""))
	defer r.Close()
	wantHeaders := []string{
		"Auto-Submitted", "Content-Transfer-Encoding", "Content-Type", "Date", "From", "Message-Id", "Mime-Version",
		"Subject", "To",
	}
	const body = "one\n.\nQUIT\n.. two\n"
	for i, text := range []string{
		"Ann\r\nBcc: bob@example.edu", "Ann\n\nbody", "Ann\rX: y", "Ann\u2028X: y\u0085\x00",
		`Ann" <bob@example.edu>, "Lee`, `Ann\" <bob@example.edu>, "Lee`, `Jiří" <bob@example.edu>, (Novák)`, `Jiří \ N`,
		"=?utf-8?q?Ann=0D=0ABcc:_bob@example.edu?=", "Lee, Ann", "\xff\xfe", "",
		strings.Repeat("a", 3000), strings.Repeat("я", 3000), strings.Repeat(`"`, 3000), strings.Repeat(" ", 300) + "a",
	} {
		message := email.Message{To: address(t, "ann@example.edu"), Name: text, Subject: text, Text: body}
		if err := send(t, r, message); err != nil {
			t.Fatalf("%.60q: %v", text, err)
		}
		got := server.Received()[i]
		to, err := got.Header.AddressList("To")
		if err != nil || len(to) != 1 || to[0].Address != "ann@example.edu" || len(got.Recipients) != 1 {
			t.Fatalf("%.60q: it went to %v, under %q (%v)", text, got.Recipients, got.Header.Get("To"), err)
		}
		if headers := slices.Sorted(maps.Keys(got.Header)); !slices.Equal(headers, wantHeaders) {
			t.Errorf("%.60q: the headers are %q", text, headers)
		}
		if strings.ContainsAny(to[0].Name+got.Subject, "\r\n\x00") || got.Text != body {
			t.Errorf("%.60q: got the name %q, the subject %q and the text %q", text, to[0].Name, got.Subject, got.Text)
		}
	}
}

// ParseServer only reads text, so these hosts are neither looked up nor dialled.
func TestParseServer(t *testing.T) {
	for _, c := range []struct {
		text     string
		security Security
		want     Server
		wantErr  error
	}{
		{text: "mail.example", want: Server{"mail.example", "587", StartTLS}},
		{text: "mail.example:465", want: Server{"mail.example", "465", Implicit}},
		{text: "mail.example", security: Implicit, want: Server{"mail.example", "465", Implicit}},
		{text: "[::1]:25", security: PlainText, want: Server{"::1", "25", PlainText}},
		{text: "localhost:25", security: PlainText, want: Server{"localhost", "25", PlainText}},
		{text: "mail.example:25", security: PlainText, wantErr: ErrNotLoopback},
		{text: "127.0.0.1.example", security: PlainText, wantErr: ErrNotLoopback},
		{text: "0.0.0.0:25", security: PlainText, wantErr: ErrNotLoopback},
		{text: ":25", wantErr: ErrNoServer},
		{text: "mail.example:smtp", wantErr: ErrNoServer},
		{text: "smtp://mail.example", wantErr: ErrNoServer},
		{text: "lee:secret@mail.example:587", wantErr: ErrNoServer},
	} {
		if got, err := ParseServer(c.text, c.security); got != c.want || !errors.Is(err, c.wantErr) {
			t.Errorf("%q with %q: got %+v and %v", c.text, c.security, got, err)
		}
	}
}
