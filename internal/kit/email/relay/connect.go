package relay

import (
	"context"
	"crypto/tls"
	"net"
	"os"
	"slices"
	"strings"
	"syscall"

	"github.com/wneessen/go-mail/smtp"

	"lookahead/internal/kit/email"
)

// connect makes a connection that is ready for a message. If it fails, there is none.
func (r *Relay) connect(ctx context.Context) *email.Failure {
	for _, prepare := range []func(context.Context) *email.Failure{r.dial, r.greet, r.startTLS, r.logIn} {
		if failure := prepare(ctx); failure != nil {
			r.hangUp()
			return failure
		}
	}
	r.hasConnected = true
	return nil
}

func (r *Relay) dial(ctx context.Context) *email.Failure {
	dialer := net.Dialer{Timeout: r.settings.Timeout}
	if r.settings.Server.Security == PlainText {
		dialer.Control = refuseUnlessLoopback
	}
	socket, err := dialer.DialContext(ctx, "tcp", r.settings.Server.String())
	if err != nil {
		return r.fail(dialling, err)
	}
	r.socket = socket
	return nil
}

// refuseUnlessLoopback sees the address after it was looked up, since even "localhost" can be made to lead elsewhere.
func refuseUnlessLoopback(_, address string, _ syscall.RawConn) error {
	host, _, err := net.SplitHostPort(address)
	if err != nil || !IsLoopback(host) {
		return ErrNotLoopback
	}
	return nil
}

func (r *Relay) tlsConfig() *tls.Config {
	s := r.settings
	return &tls.Config{ServerName: s.Server.Host, RootCAs: s.Authorities, MinVersion: tls.VersionTLS12}
}

func (r *Relay) greet(ctx context.Context) *email.Failure {
	connection := r.socket
	if r.settings.Server.Security == Implicit {
		encrypted := tls.Client(connection, r.tlsConfig())
		if err := r.step(ctx, encrypted.Handshake); err != nil {
			return r.fail(encrypting, err)
		}
		connection = encrypted
	}
	err := r.step(ctx, func() (err error) {
		r.client, err = smtp.NewClient(connection, r.settings.Server.Host)
		if err != nil {
			return err
		}
		return r.client.Hello(r.ownName())
	})
	if err != nil {
		return r.fail(greeting, err)
	}
	return nil
}

// ownName is this machine's full name or else its address, since strict servers refuse a name such as "laptop".
func (r *Relay) ownName() string {
	name, _ := os.Hostname() // without one, the address serves
	if parsed, err := email.ParseAddress("postmaster@" + name); err == nil && name != "localhost" {
		return parsed.Domain()
	}
	address := r.socket.LocalAddr().(*net.TCPAddr).IP
	if address.To4() == nil {
		return "[IPv6:" + address.String() + "]"
	}
	return "[" + address.String() + "]"
}

func (r *Relay) startTLS(ctx context.Context) *email.Failure {
	if r.settings.Server.Security != StartTLS {
		return nil
	}
	if isOffered, _ := r.client.Extension("STARTTLS"); !isOffered {
		return &email.Failure{Problem: email.NoTLS, Detail: "it does not offer STARTTLS"}
	}
	if err := r.step(ctx, func() error { return r.client.StartTLS(r.tlsConfig()) }); err != nil {
		return r.fail(encrypting, err)
	}
	return nil
}

func (r *Relay) logIn(ctx context.Context) *email.Failure {
	s := r.settings
	if s.User == "" {
		return nil
	}
	_, offered := r.client.Extension("AUTH")
	methods := strings.Fields(strings.ToUpper(offered))
	allowsPlainText := s.Server.Security == PlainText
	var method smtp.Auth
	switch {
	case slices.Contains(methods, "PLAIN"):
		method = smtp.PlainAuth("", s.User, s.Password, s.Server.Host, allowsPlainText)
	case slices.Contains(methods, "LOGIN"):
		method = smtp.LoginAuth(s.User, s.Password, s.Server.Host, allowsPlainText)
	default:
		return &email.Failure{Problem: email.NoLoginMethod, Detail: "it offers neither PLAIN nor LOGIN"}
	}
	if err := r.step(ctx, func() error { return r.client.Auth(method) }); err != nil {
		return r.fail(loggingIn, err)
	}
	return nil
}
