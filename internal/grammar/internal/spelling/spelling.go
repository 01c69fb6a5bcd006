// Package spelling holds the rules that the reader of grammars and their printer must agree on. The printer
// quotes a terminal exactly where the reader would take it for something else.
package spelling

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// EBNFSigns are the characters that are operators in EBNF.
const EBNFSigns = "()[]{}*+?|"

// The spellings of ε and of the end marker that are read whatever the course's notation.
var (
	EpsilonLetters = []string{"ε", "ϵ", "𝜀", "𝜺", "𝝴", "𝜖", "𝛆", "ɛ", "Ɛ", "є", "λ", "𝜆", "Λ", "空"}
	EpsilonWords   = []string{
		"eps", "epsilon", "lambda", `\epsilon`, `\varepsilon`, `\lambda`, `$\epsilon$`, `$\varepsilon$`, `$\lambda$`,
		"&epsilon;", "''", `""`, "~", "%empty", EmptyComment,
	}
	EndMarkers = []string{"$", `\$`, "#", `\#`, "EOF", "eof", "⊣", "＄"}
)

// DoubtfulEpsilons are written for ε by some people, and are terminals to others. They are in lower case.
var DoubtfulEpsilons = []string{
	"empty", "null", "nil", "nothing", "none", "epsilion", "epslion", "eplison", "∈", "∊", "€", "ξ", "∅", "ø",
	"φ", "ϕ",
}

// EmptyComment is yacc's "/* empty */" once Tidy has made one word of it.
const EmptyComment = "/*empty*/"

// IsEpsilon reports whether word is a common spelling of ε.
func IsEpsilon(word string) bool {
	const asciiStarts = `eElL\$&'"~%/` // of all the spellings, so that most words need no search
	if word != "" && word[0] < utf8.RuneSelf && strings.IndexByte(asciiStarts, word[0]) < 0 {
		return false
	}
	return word == "e" || slices.Contains(EpsilonLetters, word) || slices.Contains(EpsilonWords, strings.ToLower(word))
}

// MayMeanEpsilon reports whether a word is one of the DoubtfulEpsilons, in any case and perhaps in angle brackets.
func MayMeanEpsilon(word string) bool {
	return slices.Contains(DoubtfulEpsilons, strings.ToLower(strings.Trim(word, "<>")))
}

// HoldsArrow reports whether a word has the grammar's own arrow in it, or one that is hardly ever a terminal.
func HoldsArrow(word, arrow string) bool {
	isOwnArrow := len(arrow) > 1 && strings.Contains(word, arrow)
	if isOwnArrow || strings.Contains(word, "→") || strings.Contains(word, "::=") {
		return true
	}
	// By itself -> may well be a terminal, and in angle brackets it may be the end of a name.
	return strings.Contains(word, "->") && strings.ContainsFunc(word, IsNameRune) && word[0] != '<'
}

// punctuation is the signs that CutPunctuation cuts off wherever they stand.
const punctuation = "()[]{},;"

// CutPunctuation cuts brackets, commas, semicolons and a final stop off the names that they are glued to, as in
// "print(" and "d;". It gives nil for a word that has none.
func CutPunctuation(word string) []string {
	hasSign := strings.ContainsAny(word, punctuation) || strings.HasSuffix(word, ".")
	isBracketedName := strings.HasPrefix(word, "<") && strings.HasSuffix(word, ">")
	if !hasSign || isBracketedName || !strings.ContainsFunc(word, IsNameRune) {
		return nil
	}
	var pieces []string
	for word != "" {
		length := pieceLength(word)
		pieces = append(pieces, word[:length])
		word = word[length:]
	}
	return pieces
}

// pieceLength is the length of the sign, the name or the final stops that a word starts with.
func pieceLength(word string) int {
	if sign := strings.IndexAny(word, punctuation); sign >= 0 {
		return max(1, sign)
	}
	if name := strings.TrimRight(word, "."); name != "" {
		return len(name)
	}
	return len(word)
}

// Latin replaces the characters that only look like Latin letters or ASCII signs.
func Latin(word string) string {
	return strings.Map(func(r rune) rune {
		if r <= unicode.MaxASCII {
			return r
		}
		if i := slices.Index(lookAlikes, r); i >= 0 {
			return rune(lookedLike[i])
		}
		return r
	}, word)
}

// Each of lookAlikes stands for the character at the same place in lookedLike.
var lookAlikes = []rune("АВСЕНКМОРТХУасеорхуΑΒΕΤ−–∗×₀₁₂₃₄₅₆₇₈₉`")

const lookedLike = "ABCEHKMOPTXYaceopxyABET--**0123456789'"

// IsNameRune reports whether r can stand anywhere in a name.
func IsNameRune(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' }

// OtherBrackets turns <expr> into expr, and expr into <expr>.
func OtherBrackets(name string) string {
	if len(name) > 2 && name[0] == '<' && name[len(name)-1] == '>' {
		return name[1 : len(name)-1]
	}
	return "<" + name + ">"
}
