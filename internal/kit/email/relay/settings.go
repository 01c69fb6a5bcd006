package relay

import (
	"crypto/x509"
	"errors"
	"net"
	"net/mail"
	"net/netip"
	"strconv"
	"strings"
	"time"

	"lookahead/internal/kit/email"
)

// Security is how the connection is encrypted.
type Security string

// With StartTLS a plain connection is encrypted before anything is said, and with Implicit it starts encrypted.
const (
	StartTLS  Security = "starttls"
	Implicit  Security = "implicit"
	PlainText Security = "none"
)

// Securities lists them all.
func Securities() []Security { return []Security{StartTLS, Implicit, PlainText} }

// The ports for handing in mail, from RFC 8314.
const (
	startTLSPort = "587"
	implicitPort = "465"
)

// The errors of ParseServer. They do not repeat the text, which may be a URL with a password in it.
var (
	ErrNoServer    = errors.New("not HOST or HOST:PORT")
	ErrNotLoopback = errors.New("plain text goes only to the loopback address")
)

// Server is where a mail server is, and how to talk to it.
type Server struct {
	Host, Port string
	Security   Security
}

// ParseServer reads HOST or HOST:PORT. The port and the security, which may be "", each give the other its default.
func ParseServer(text string, security Security) (Server, error) {
	host, port, err := net.SplitHostPort(text)
	if err != nil {
		host = strings.Trim(text, "[]")
		port = startTLSPort
		if security == Implicit {
			port = implicitPort
		}
	}
	if !isHost(host) || !isPort(port) {
		return Server{}, ErrNoServer
	}
	switch {
	case security == PlainText && !IsLoopback(host):
		return Server{}, ErrNotLoopback
	case security == "" && port == implicitPort:
		security = Implicit
	case security == "":
		security = StartTLS
	}
	return Server{Host: host, Port: port, Security: security}, nil
}

func isHost(text string) bool {
	_, err := netip.ParseAddr(text)
	return err == nil || text != "" && !strings.ContainsAny(text, ":/@ \t\r\n")
}

func isPort(text string) bool {
	number, err := strconv.ParseUint(text, 10, 16)
	return err == nil && number > 0
}

// IsLoopback reports whether a host's name or address stands for this machine. It looks nothing up.
func IsLoopback(host string) bool {
	address, err := netip.ParseAddr(host)
	return strings.EqualFold(host, "localhost") || err == nil && address.IsLoopback()
}

func (s Server) String() string { return net.JoinHostPort(s.Host, s.Port) }

// Correspondent is an address with a name, which may be "".
type Correspondent struct {
	Name    string
	Address email.Address
}

// ParseCorrespondent reads "ann@example.edu" or "Ann Lee <ann@example.edu>". It may fail with email.ErrNoAddress.
func ParseCorrespondent(text string) (Correspondent, error) {
	parsed, err := mail.ParseAddress(text)
	if err != nil {
		return Correspondent{}, email.ErrNoAddress
	}
	address, err := email.ParseAddress(parsed.Address)
	return Correspondent{Name: parsed.Name, Address: address}, err
}

// Settings are all that a Relay needs.
type Settings struct {
	Server Server
	// Authorities sign the certificates that are trusted; nil for those of the system.
	Authorities *x509.CertPool
	// User is "" for a server that needs no login.
	User, Password string
	From           Correspondent
	// ReplyTo may be nil.
	ReplyTo *Correspondent
	// Timeout is how long the server may take over one step.
	Timeout time.Duration
}
