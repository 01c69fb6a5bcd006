// Package mailserver runs a real SMTP server for a test, on a free port of the loopback address.
package mailserver

import (
	"crypto/tls"
	"io"
	"log"
	"net"
	"slices"
	"sync"
	"testing"

	"github.com/emersion/go-smtp"
)

// Step is a point in the conversation at which a test can step in.
type Step string

// At Data the whole message has been read, and at Taken it has also been kept. The reply is still to come at both.
const (
	Hello     Step = "hello"
	Sender    Step = "sender"
	Recipient Step = "recipient"
	Data      Step = "data"
	Taken     Step = "taken"
)

// Event is a step of one connection.
type Event struct {
	Step Step
	// To is the recipient, once that is known.
	To string
	// Messages counts those that this connection has carried.
	Messages int
	// Text is that of the message, from Data on.
	Text string
}

// Rule gives nil to go on, or else a Reply or ErrHangUp. It may block.
type Rule func(Event) error

// ErrHangUp makes the server drop the connection without a reply.
var ErrHangUp = net.ErrClosed

// Reply is a refusal.
func Reply(code int, text string) error {
	return &smtp.SMTPError{Code: code, EnhancedCode: smtp.NoEnhancedCode, Message: text}
}

// Options say how a server differs from one that offers STARTTLS and wants no login.
type Options struct {
	ImplicitTLS, NoTLS bool
	// User and Password are wanted if they are set, by the Method PLAIN or LOGIN.
	User, Password, Method string
	// CertifiedName is put in the certificate in place of the loopback address.
	CertifiedName string
	SMTPUTF8      bool
}

// Server is a running server. It stops when the test ends.
type Server struct {
	// Address is its host and port.
	Address string
	// Certificate is its own authority, in PEM.
	Certificate []byte

	options Options
	// mutex guards the fields below.
	mutex       sync.Mutex
	rule        Rule
	received    []Message
	connections int
}

// Start starts a server.
func Start(t *testing.T, options Options) *Server {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	certificate, encoded, err := selfSigned(options.CertifiedName)
	if err != nil {
		t.Fatal(err)
	}
	s := &Server{Address: listener.Addr().String(), Certificate: encoded, options: options}
	listener = countingListener{Listener: listener, server: s}

	server := smtp.NewServer(smtp.BackendFunc(s.newSession))
	server.Domain = "localhost"
	server.ErrorLog = log.New(io.Discard, "", 0)
	server.AllowInsecureAuth = options.NoTLS
	server.EnableSMTPUTF8 = options.SMTPUTF8
	server.MaxLineLength = 1000 // as RFC 5321 has it
	config := &tls.Config{Certificates: []tls.Certificate{certificate}, MinVersion: tls.VersionTLS12}
	switch {
	case options.ImplicitTLS:
		listener = tls.NewListener(listener, config)
	case !options.NoTLS:
		server.TLSConfig = config
	}
	go func() { _ = server.Serve(listener) }() // it ends with an error when it is closed
	t.Cleanup(func() {
		_ = server.Close()
		_ = listener.Close()
	})
	return s
}

// Follow sets the server's rule. With nil it takes everything.
func (s *Server) Follow(rule Rule) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.rule = rule
}

// Received lists the messages that were taken, from the first.
func (s *Server) Received() []Message {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return slices.Clone(s.received)
}

// Connections counts those that were ever made.
func (s *Server) Connections() int {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.connections
}

type countingListener struct {
	net.Listener
	server *Server
}

func (l countingListener) Accept() (net.Conn, error) {
	connection, err := l.Listener.Accept()
	if err == nil {
		l.server.mutex.Lock()
		defer l.server.mutex.Unlock()
		l.server.connections++
	}
	return connection, err
}
