// Package email says what a message is, and how sending one can fail. Package relay sends them by SMTP.
package email

import "context"

// Message is plain text with attachments, for one recipient. Its name and subject may be any text.
type Message struct {
	To          Address
	Name        string
	Subject     string
	Text        string
	Attachments []Attachment
}

// Attachment is a file in a message.
type Attachment struct {
	Name, MediaType string
	Data            []byte
}

// Sender sends messages, one at a time and in two steps. Nothing can arrive before the second step, so a caller
// can record between the two that a message is on its way. Each step may fail with a *Failure.
type Sender interface {
	// Offer asks the server whether it takes mail for an address. It withdraws any earlier offer.
	Offer(ctx context.Context, to Address) error
	// Deliver hands over the message to the address that was offered. It cannot be cancelled, since nobody would
	// then know whether the message has gone.
	Deliver(Message) error
}

// Problem is the sort of a Failure.
type Problem int

// The problems.
const (
	// Unreachable: no connection could be made, or it ended before a recipient was named.
	Unreachable Problem = iota
	// NoGreeting: something listens at the port, but does not greet as a mail server does.
	NoGreeting
	// NoTLS: the server does not offer the kind of TLS that was asked for.
	NoTLS
	// Untrusted: the server's certificate could not be verified.
	Untrusted
	// NoLoginMethod: the server offers no way to log in with a password.
	NoLoginMethod
	// LoginRefused: the server refused the user name and password, or wants them.
	LoginRefused
	// ServerRefused: the server takes no mail from this sender, whoever it is for.
	ServerRefused
	// RecipientRefused: the server refused this recipient or this message.
	RecipientRefused
	// Interrupted: the connection ended before the message was complete.
	Interrupted
	// Unconfirmed: the whole message was handed over, and no reply came. Only this one may have been sent.
	Unconfirmed
)

// Failure says why a message was not sent, or is not known to be.
type Failure struct {
	Problem Problem
	// IsTemporary means that a later try may succeed.
	IsTemporary bool
	// Detail is the server's reply with its code, or else the system's error. It never has the password.
	Detail string
}

func (f *Failure) Error() string { return f.Detail }

// ConcernsAll reports whether a message to anybody else would fail too.
func (f *Failure) ConcernsAll() bool {
	return f.Problem != RecipientRefused && f.Problem != Interrupted && f.Problem != Unconfirmed
}
