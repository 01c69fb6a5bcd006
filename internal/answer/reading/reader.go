// Package reading holds what the readers of several shapes share: keys, symbols, productions and remarks.
package reading

import (
	"errors"
	"slices"
	"strings"

	"lookahead/internal/answer/raw"
	"lookahead/internal/grammar"
	"lookahead/internal/prose/message"
)

// Reader reads text about one grammar, in one notation. Knowing the symbols tells it what is a sign and what is
// a terminal.
type Reader struct {
	*grammar.Vocabulary
	asides           *asides
	withoutEndMarker bool
	// legend gives the index of a production by the student's own number for it. It is nil if there are none.
	legend map[int]int
}

// For makes a reader for one answer.
func For(v *grammar.Vocabulary) Reader { return Reader{Vocabulary: v, asides: &asides{}} }

// FaultOf words an error of Vocabulary.Split.
func FaultOf(err error) message.Message {
	if two := (*grammar.AmbiguousError)(nil); errors.As(err, &two) {
		return message.New("two-readings", "one", raw.Excerpt(two.One), "other", raw.Excerpt(two.Other))
	}
	if unknown := (*grammar.UnknownError)(nil); errors.As(err, &unknown) {
		return message.New("unknown-symbol", "word", raw.Excerpt(unknown.Word))
	}
	return message.Message{}
}

// ListedWord reads a list in which each item is exactly one symbol.
func (rd Reader) ListedWord(items []raw.Value) (grammar.Word, message.Message) {
	var symbols []grammar.Symbol
	for _, item := range items {
		text := grammar.Tidy(raw.Unquoted(raw.Joined(item.Written())))
		s, ok := rd.Symbol(text)
		if !ok && text != "" {
			return "", message.New("unknown-symbol", "word", raw.Excerpt(text))
		}
		if ok && s != rd.Grammar.Epsilon() {
			symbols = append(symbols, s)
		}
	}
	return grammar.WordOf(symbols...), message.Message{}
}

// Lookahead makes a lookahead of k symbols. It stops at the end marker, which a course may write as ε.
func (rd Reader) Lookahead(symbols []grammar.Symbol, k int) grammar.Word {
	end := rd.Grammar.End()
	symbols = rd.WithoutEpsilon(symbols)
	for len(symbols) > 1 && symbols[len(symbols)-1] == end && symbols[len(symbols)-2] == end {
		symbols = symbols[:len(symbols)-1]
	}
	if rd.Notation.EndIsEpsilon() && len(symbols) < max(1, k) && !slices.Contains(symbols, end) {
		symbols = append(symbols, end)
	}
	return grammar.WordOf(symbols...)
}

// WithoutEpsilon drops ε from a string of symbols, in place.
func (rd Reader) WithoutEpsilon(symbols []grammar.Symbol) []grammar.Symbol {
	return slices.DeleteFunc(symbols, func(s grammar.Symbol) bool { return s == rd.Grammar.Epsilon() })
}

// IsNonterminal reports whether a name is a spelling of a nonterminal.
func (rd Reader) IsNonterminal(name string) bool {
	s, ok := rd.Key(name)
	return ok && rd.Grammar.IsNonterminal(s)
}

// Token is a word of a set, or a comma or semicolon, which may be a separator or a member.
type Token struct {
	Text   string
	Quoted bool
	// Spaced means that a space, or nothing at all, comes before it.
	Spaced bool
}

// Is reports whether the token is a mark without quotes.
func (t Token) Is(mark string) bool { return !t.Quoted && t.Text == mark }

// tokenEnds are the characters that end a word in a set.
const tokenEnds = " \t\n,;"

// firstToken reads the token that a text starts with. A comma or a semicolon is a token itself.
func (rd Reader) firstToken(text string) (token Token, length int) {
	if end := raw.QuotedEnd(text); end > 0 {
		isWholeWord := end == len(text) || strings.IndexByte(tokenEnds, text[end]) >= 0
		if isWholeWord && !rd.Owns(text[:end]) {
			return Token{Text: grammar.Tidy(raw.Unquoted(text[:end])), Quoted: true}, end
		}
	}
	if strings.HasPrefix(text, ";;") && rd.Owns(";;") {
		return Token{Text: ";;"}, len(";;")
	}
	length = strings.IndexAny(text, tokenEnds)
	if length < 0 {
		length = len(text)
	}
	length = max(length, 1)
	return Token{Text: text[:length]}, length
}

// Tokens cuts the text of a set into tokens.
func (rd Reader) Tokens(text string) []Token {
	tokens := make([]Token, 0, 8)
	spaced := true
	for text != "" {
		if text[0] == ' ' || text[0] == '\t' || text[0] == '\n' {
			text = text[1:]
			spaced = true
			continue
		}
		token, length := rd.firstToken(text)
		token.Spaced = spaced
		tokens = append(tokens, token)
		text = text[length:]
		spaced = false
	}
	return tokens
}
