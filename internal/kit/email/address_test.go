package email

import (
	"net/mail"
	"strings"
	"testing"
)

func TestAddressesThatAreTaken(t *testing.T) {
	for text, want := range map[string]string{
		"ann@example.edu":             "ann@example.edu",
		" Ann.Lee+hw@Example.EDU ":    "Ann.Lee+hw@example.edu",
		"o'brien@cs.example.edu":      "o'brien@cs.example.edu",
		"ann@bücher.example":          "ann@xn--bcher-kva.example",
		"jiří@example.edu":            "jiří@example.edu",
		"root@localhost":              "root@localhost",
		"100%s@xn--bcher-kva.example": "100%s@xn--bcher-kva.example",
	} {
		got, err := ParseAddress(text)
		if err != nil || got.String() != want {
			t.Errorf("%q: got %q and %v, want %q", text, got, err, want)
		}
	}
}

func TestAddressesThatAreRefused(t *testing.T) {
	for _, text := range []string{
		"", "ann", "ann@", "@example.edu", "ann@example", "ann@example.edu.", "ann@example..edu", "ann@.example.edu",
		"ann..lee@example.edu", "ann lee@example.edu", "ann@exam ple.edu", "ann\u200b@example.edu",
		"ann@example.edu, bob@example.edu", "ann@example.edu;bob@example.edu", "ann@bob@example.edu",
		"Ann <ann@example.edu>", `"bob@example.edu"@example.edu`, "mailto:ann@example.edu", "ann@example.edu (Ann)",
		"ann@example.edu\r\nBcc: bob@example.edu", "ann@example.edu> NOTIFY=NEVER", "ann\x00@example.edu",
		"=?utf-8?q?bob?=@example.edu", "ann\xff@example.edu", strings.Repeat("a", 65) + "@example.edu",
	} {
		if got, err := ParseAddress(text); err == nil {
			t.Errorf("%q is taken as %q", text, got)
		}
	}
}

// Whatever is taken, net/mail reads as that one address and no other.
func FuzzParseAddress(f *testing.F) {
	f.Add("ann.lee+hw@bücher.example")
	f.Add("a@b.c,d@e.f")
	f.Fuzz(func(t *testing.T, text string) {
		address, err := ParseAddress(text)
		if err != nil {
			return
		}
		list, err := mail.ParseAddressList(address.String())
		if err != nil || len(list) != 1 || list[0].Address != address.String() {
			t.Errorf("%q is taken as %q, which net/mail reads as %v, %v", text, address, list, err)
		}
	})
}
