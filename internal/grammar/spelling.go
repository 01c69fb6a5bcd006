package grammar

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Arrows lists the spellings of a production's arrow, each before any that it starts with.
var Arrows = []string{
	"::=", "-->", "->", "- >", "→", "⟶", "==>", "=>", "⇒", ":=", "➔", "➝", "—>", "–>",
	`\longrightarrow`, `\rightarrow`, `\to`, "&rarr;", "-&gt;",
}

var (
	epsilonLetters = []string{"ε", "ϵ", "𝜀", "𝜺", "𝝴", "𝜖", "𝛆", "ɛ", "Ɛ", "є", "λ", "𝜆", "Λ", "空"}
	epsilonWords   = []string{
		"eps", "epsilon", "lambda", `\epsilon`, `\varepsilon`, `\lambda`, `$\epsilon$`, `$\varepsilon$`, `$\lambda$`,
		"&epsilon;", "''", `""`, "~", "%empty", emptyComment,
	}
	endMarkers = []string{"$", `\$`, "#", `\#`, "EOF", "eof", "⊣", "＄"}
)

// emptyComment is yacc's "/* empty */" once Tidy has made one word of it.
const emptyComment = "/*empty*/"

func isEpsilon(word string) bool {
	if word != "" && word[0] < utf8.RuneSelf && strings.IndexByte(`eElL\$&'"~%/`, word[0]) < 0 { // no spelling starts so
		return false
	}
	return word == "e" || slices.Contains(epsilonLetters, word) || slices.Contains(epsilonWords, strings.ToLower(word))
}

var tidier = strings.NewReplacer(
	"’", "'", "′", "'", "´", "'", "‘", "'", "ʹ", "'", "ʼ", "'", "″", "''", "“", `"`, "”", `"`, "„", `"`,
	"，", ",", "、", ",", "；", ";", "：", ":", "｛", "{", "｝", "}", "（", "(", "）", ")", "｜", "|", "∣", "|", "│", "|",
	"\u00a0", " ", "\u202f", " ", "\u2009", " ", "\u2003", " ", "\u2002", " ", "\u3000", " ",
	"\u200b", "", "\ufeff", "", "\u200e", "", "\u200f", "", "\u2060", "",
	"/* empty */", emptyComment,
)

// Tidy undoes what word processors and input methods do to primes, punctuation and spaces.
func Tidy(text string) string {
	for _, r := range text {
		if r > unicode.MaxASCII && r != 'ε' || r == '/' {
			return tidier.Replace(text)
		}
	}
	return text
}

// latin replaces the characters that only look like Latin letters or ASCII signs.
func latin(word string) string {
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

var lookAlikes = []rune("АВСЕНКМОРТХУасеорхуΑΒΕΤ−–∗×₀₁₂₃₄₅₆₇₈₉`")

const lookedLike = "ABCEHKMOPTXYaceopxyABET--**0123456789'"

func isNameRune(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' }

// Unquoted returns what stands between a word's quotes, if it has them.
func Unquoted(word string) (string, bool) {
	if n := len(word); n > 2 && (word[0] == '\'' || word[0] == '"') && word[n-1] == word[0] {
		return word[1 : n-1], true
	}
	return word, false
}
