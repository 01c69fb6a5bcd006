// Package relay sends messages through one SMTP server.
//
// It takes the steps of the protocol itself, with go-mail's smtp package. That library's own Send does them all in
// one call, which leaves no moment to record that a message is about to go.
package relay

import (
	"context"
	"net"
	"time"

	"github.com/wneessen/go-mail/smtp"

	"lookahead/internal/kit/email"
)

// Relay is an email.Sender. It connects when it first has to, and again whenever the connection is lost.
type Relay struct {
	settings Settings
	// socket and client are nil while there is no connection.
	socket net.Conn
	client *smtp.Client
	// hasConnected tells a server that has gone away from a host or a port that was never right.
	hasConnected bool
}

// New makes a relay, and connects to nothing.
func New(settings Settings) *Relay { return &Relay{settings: settings} }

// Offer is that of email.Sender.
func (r *Relay) Offer(ctx context.Context, to email.Address) error {
	isReused := r.client != nil
	failure := r.offer(ctx, to)
	// Many servers end a connection that is idle or has carried enough messages, and take a new one at once.
	if isReused && failure != nil && failure.IsTemporary && failure.ConcernsAll() {
		failure = r.offer(ctx, to)
	}
	if ctx.Err() != nil {
		r.hangUp()
		return ctx.Err()
	}
	if failure != nil {
		return failure
	}
	return nil
}

func (r *Relay) offer(ctx context.Context, to email.Address) *email.Failure {
	if r.client != nil && r.step(ctx, r.client.Reset) != nil {
		r.hangUp()
	}
	if r.client == nil {
		if failure := r.connect(ctx); failure != nil {
			return failure
		}
	}
	takesUnicode, _ := r.client.Extension("SMTPUTF8")
	if !takesUnicode && !to.IsASCII() {
		return &email.Failure{Problem: email.RecipientRefused, Detail: "the server takes only ASCII before the @"}
	}
	nameSender := func() error { return r.client.Mail("<" + r.settings.From.Address.String() + ">") }
	if err := r.step(ctx, nameSender); err != nil {
		return r.fail(namingSender, err)
	}
	nameRecipient := func() error { return r.client.Rcpt("<" + to.String() + ">") }
	if err := r.step(ctx, nameRecipient); err != nil {
		return r.fail(sendingMessage, err)
	}
	return nil
}

// Deliver is that of email.Sender.
func (r *Relay) Deliver(message email.Message) error {
	encoded, err := r.settings.encode(message)
	if err != nil {
		return err
	}
	r.allow(r.settings.Timeout)
	data, err := r.client.Data()
	if err != nil {
		return r.fail(sendingMessage, err)
	}
	r.allow(r.settings.Timeout)
	if _, err := data.Write(encoded); err != nil {
		return r.fail(sendingMessage, err)
	}
	// Closing sends the dot that ends the message. Only from here on can the server have taken it.
	r.allow(r.settings.Timeout)
	if err := data.Close(); err != nil {
		return r.fail(awaitingConfirmation, err)
	}
	return nil
}

// longestFarewell is short, since by then nothing depends on the server's reply.
const longestFarewell = 2 * time.Second

// Close ends the connection, if there is one.
func (r *Relay) Close() {
	if r.client != nil {
		r.allow(longestFarewell)
		_ = r.client.Quit()
	}
	r.hangUp()
}

func (r *Relay) hangUp() {
	if r.socket != nil {
		_ = r.socket.Close() // it may have been closed already
	}
	r.socket = nil
	r.client = nil
}

// allow gives the server so long for what comes next.
func (r *Relay) allow(timeout time.Duration) {
	_ = r.socket.SetDeadline(time.Now().Add(timeout)) // if the socket is closed, its next use says so
}

// step is an exchange with the server that ends at the timeout, or when ctx is cancelled.
func (r *Relay) step(ctx context.Context, exchange func() error) error {
	socket := r.socket
	stopWatching := context.AfterFunc(ctx, func() { _ = socket.Close() })
	defer stopWatching()
	r.allow(r.settings.Timeout)
	return exchange()
}
