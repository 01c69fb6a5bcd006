package answer

import (
	"slices"
	"strings"
	"unicode"

	"lookahead/internal/grammar"
)

// withoutComment takes a nonterminal after # for a remark where the set is of terminals: "# from A".
func (n Codec) withoutComment(f Form, text string) string {
	if strings.IndexByte(text, '#') < 0 {
		return text
	}
	return uncommented(text, func(word string) bool {
		symbols, err := n.Split(Unquoted(word))
		return err == nil && (f.Members != Starters && f.Members != Lookaheads || !slices.ContainsFunc(symbols, n.Grammar.IsNonterminal))
	})
}

// withoutRemark is withoutComment for a derivation, a tree or a transition. Where # is a terminal, it starts
// a remark only if the very next word is of another sort, since arrows and brackets may come later.
func (n Codec) withoutRemark(text string) string {
	_, terminal := n.Grammar.Find("#")
	text = strings.TrimSpace(text)
	for rest := text; ; {
		cut := n.withoutComment(Form{}, rest)
		if cut == rest {
			return text
		}
		remark := strings.TrimSpace(rest[len(cut):])
		rest = strings.TrimSpace(strings.TrimPrefix(remark, "#"))
		next, _, _ := strings.Cut(strings.ReplaceAll(rest[:min(len(rest), longestEvent)], "\t", " "), " ")
		next, _, _ = strings.Cut(derives().ReplaceAllString(next, "("), "(")
		if _, err := n.Split(strings.Trim(next, ")[],")); err != nil || !terminal {
			return strings.TrimSpace(strings.TrimSuffix(text, remark))
		}
	}
}

// mayHoldHash reports whether # could be one more member of a set that starts with text.
func (n Codec) mayHoldHash(f Form, text string) bool {
	_, terminal := n.Grammar.Find("#")
	return (terminal && f.Members == Starters || f.Members == Lookaheads && (terminal || n.Notation.End == "#")) && !strings.ContainsAny(text, "#}]")
}

// uncommented cuts text at a # that is followed by words for which isSymbol is false.
func uncommented(text string, isSymbol func(string) bool) string {
	for i := 0; i < len(text); i++ {
		if opensQuote(text, i) {
			i += max(0, quotedEnd(text[i:])-1)
			continue
		}
		if text[i] != '#' || i > 0 && text[i-1] != ' ' && text[i-1] != '\t' {
			continue
		}
		after := text[i+1:]
		after = after[:nextHash(after)]
		if rest := strings.TrimSpace(after); rest == "" || strings.IndexByte(",;|]}", rest[0]) >= 0 {
			continue
		}
		if !onlySymbols(after, isSymbol) {
			return strings.TrimSpace(text[:i])
		}
	}
	return text
}

// onlySymbols reports whether text has nothing but symbols and the punctuation of a set.
func onlySymbols(text string, isSymbol func(string) bool) bool {
	parts := func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(",;{}[]", r) }
	for text = strings.TrimLeftFunc(text, parts); text != ""; {
		end := grammar.QuotedLength(text)
		if end == 0 {
			if end = strings.IndexFunc(text, parts); end < 0 {
				end = len(text)
			}
		}
		if word := text[:end]; word != "∪" && word != "=" && !isSymbol(word) {
			return false
		}
		text = strings.TrimLeftFunc(text[end:], parts)
	}
	return true
}

// nextHash is where the next # that follows a space or a tab is, or the end of the text.
func nextHash(text string) int {
	for i := 1; i < len(text); i++ {
		if text[i] == '#' && (text[i-1] == ' ' || text[i-1] == '\t') {
			return i
		}
	}
	return len(text)
}
