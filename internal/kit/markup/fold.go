package markup

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// folded gives what word processors and input methods make of primes, punctuation and spaces its plain form.
var folded = map[rune]string{
	'’': "'", '′': "'", '´': "'", '‘': "'", 'ʹ': "'", 'ʼ': "'", '″': "''", '“': `"`, '”': `"`, '„': `"`,
	'、': ",", '∣': "|", '│': "|", '┃': "|", '║': "|", 'ℎ': "h",
	'\u00a0': " ", '\u202f': " ", '\u2009': " ", '\u2003': " ", '\u2002': " ", '\u3000': " ",
	'\u200b': "", '\ufeff': "", '\u200e': "", '\u200f': "", '\u2060': "", '\u2061': "", '\ufffc': "",
}

// Fold gives look-alike characters their plain form: curled quotes, hard spaces, full-width signs, and the italic
// letters of a formula editor.
func Fold(text string) string {
	first := firstToFold(text)
	if first < 0 {
		return text
	}
	var out strings.Builder
	out.WriteString(text[:first])
	for _, r := range text[first:] {
		if plain, changes := fold(r); changes {
			out.WriteString(plain)
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

// firstToFold is the index of the first character that Fold changes, or -1.
func firstToFold(text string) int {
	for i, r := range text {
		if r < utf8.RuneSelf {
			continue
		}
		if _, changes := fold(r); changes {
			return i
		}
	}
	return -1
}

func fold(r rune) (plain string, changes bool) {
	isFullWidth := r >= '！' && r <= '～'
	isMathematical := r >= '𝐀' && r <= '𝟿'
	switch {
	case isFullWidth || isMathematical:
		return norm.NFKC.String(string(r)), true
	case r >= firstPrivate && r <= lastPrivate:
		return string(utf8.RuneError), true // these are the package's own marks
	}
	plain, changes = folded[r]
	return plain, changes
}
