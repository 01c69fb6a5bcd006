package textfile

import (
	"crypto/sha256"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"

	"lookahead/internal/kit/lazy"
)

// Printable replaces what could steer a terminal or reorder the text around it. Line ends and tabs stay.
func Printable(text string) string {
	if isPlainASCII(text) {
		return text
	}
	return strings.Map(func(r rune) rune {
		if steers(r) {
			return '\ufffd'
		}
		return r
	}, text)
}

func isPlainASCII(text string) bool {
	for i := range len(text) {
		if b := text[i]; b > '~' || b < ' ' && b != '\n' {
			return false
		}
	}
	return true
}

func steers(r rune) bool {
	isControl := unicode.IsControl(r) && r != '\n' && r != '\t'
	separatesOrOverrides := r >= 0x2028 && r <= 0x202e
	isolates := r >= 0x2066 && r <= 0x2069
	return isControl || separatesOrOverrides || isolates
}

// EscapedJSON is Printable for JSON, where an escape keeps the character.
func EscapedJSON(text string) string {
	// JSON has escaped the controls below the space, and all else that steers starts with one of three bytes.
	if !strings.Contains(text, "\x7f") && !strings.Contains(text, "\xc2") && !strings.Contains(text, "\xe2") {
		return text
	}
	var b strings.Builder
	for _, r := range text {
		if steers(r) {
			fmt.Fprintf(&b, `\u%04x`, r)
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

// OneLine is Printable for text that must not start a line of its own.
func OneLine(text string) string {
	return Printable(strings.ReplaceAll(strings.ReplaceAll(text, "\n", " "), "\t", " "))
}

// Shortened cuts text to about n characters, for quoting in a message.
func Shortened(text string, n int) string {
	for i := range text {
		n--
		if n < 0 {
			return text[:i] + "…"
		}
	}
	return text
}

// Inert keeps a spreadsheet from reading text as a formula.
func Inert(text string) string {
	text = OneLine(text)
	if trimmed := strings.TrimSpace(text); trimmed != "" && strings.IndexByte("=+-@", trimmed[0]) >= 0 {
		return "'" + text
	}
	return text
}

var deviceName = lazy.Regexp(`(?i)^(con|prn|aux|nul|com\d|lpt\d)(\.|$)`)

// Names hands out file names that are valid on Linux, macOS and Windows and differ by more than case.
type Names map[string]bool

// Reserve marks a name as handed out.
func (n Names) Reserve(name string) { n[cases.Fold().String(name)] = true }

// For returns the id itself where that is safe and free, and otherwise a likeness with a hash of the id.
func (n Names) For(id string) string {
	name := strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune("-_.@+' ", r) {
			return r
		}
		return '_'
	}, id)
	name = strings.Trim(name, ". ")
	for len(name) > 80 {
		_, size := utf8.DecodeLastRuneInString(name)
		name = name[:len(name)-size]
	}
	if deviceName().MatchString(name) {
		name = "_" + name
	}
	if name != id || n[cases.Fold().String(name)] {
		sum := sha256.Sum256([]byte(id))
		name = fmt.Sprintf("%s~%x", name, sum[:5])
	}
	n.Reserve(name)
	return name
}
