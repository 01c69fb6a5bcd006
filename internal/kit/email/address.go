package email

import (
	"errors"
	"strings"
	"unicode"

	"golang.org/x/net/idna"
)

// Address is one mailbox, such as ann@example.edu, with its domain in ASCII. Only ParseAddress makes one, so it is
// always safe in a header and in an SMTP command.
type Address struct{ local, domain string }

// ErrNoAddress is the error for a text that is not exactly one address.
var ErrNoAddress = errors.New("not one email address")

// The limits of RFC 5321, in bytes.
const (
	longestLocalPart = 64
	longestAddress   = 254
)

// ParseAddress reads a bare address. It refuses a list, a name beside the address and a quoted local part, since
// programs disagree on whom those reach.
func ParseAddress(text string) (Address, error) {
	local, typedDomain, _ := strings.Cut(strings.TrimSpace(text), "@")
	domain, err := idna.New(idna.MapForLookup(), idna.VerifyDNSLength(true)).ToASCII(typedDomain)
	if err != nil || !isLocalPart(local) || !isWholeDomain(domain) {
		return Address{}, ErrNoAddress
	}
	address := Address{local: local, domain: domain}
	if len(address.String()) > longestAddress {
		return Address{}, ErrNoAddress
	}
	return address, nil
}

func isLocalPart(text string) bool {
	// Some servers decode "=?...?=" even here, which would give another address.
	if len(text) > longestLocalPart || strings.Contains(text, "=?") {
		return false
	}
	for atom := range strings.SplitSeq(text, ".") {
		if atom == "" || strings.ContainsFunc(atom, needsQuoting) {
			return false
		}
	}
	return true
}

func needsQuoting(r rune) bool {
	isAlphanumeric := unicode.In(r, unicode.Letter, unicode.Mark, unicode.Digit)
	return !isAlphanumeric && !strings.ContainsRune("!#$%&'*+-/=?^_`{|}~", r)
}

// isWholeDomain refuses one that is cut short, as in ann@example, which a server might complete in its own way.
func isWholeDomain(domain string) bool {
	return domain == "localhost" || strings.Contains(domain, ".") && !strings.HasSuffix(domain, ".")
}

func (a Address) String() string { return a.local + "@" + a.domain }

// Domain is the part after the @.
func (a Address) Domain() string { return a.domain }

// Mailbox is the same for addresses that differ only in case, which servers deliver to one person.
func (a Address) Mailbox() string { return strings.ToLower(a.String()) }

// IsASCII reports whether a server without SMTPUTF8 can take the address.
func (a Address) IsASCII() bool {
	return !strings.ContainsFunc(a.local, func(r rune) bool { return r > unicode.MaxASCII })
}
