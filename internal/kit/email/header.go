package email

import (
	"strings"
	"unicode"

	"lookahead/internal/kit/textfile"
)

// longestLine, in characters, keeps a header's line within the 998 bytes that servers take.
const longestLine = 200

// Line makes any text fit for a header: one line of bounded length, which a mail program shows as it stands.
func Line(text string) string {
	isGap := func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }
	line := textfile.Printable(strings.Join(strings.FieldsFunc(text, isGap), " "))
	// A mail program would decode "=?...?=", which can hold line breaks.
	return textfile.Shortened(strings.ReplaceAll(line, "=?", "= ?"), longestLine)
}

// Name is Line for a person's name. It has no backslash, which net/mail leaves unquoted in a name that it encodes.
func Name(text string) string { return Line(strings.ReplaceAll(text, `\`, " ")) }
