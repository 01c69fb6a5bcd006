package answer

import (
	"slices"
	"strings"

	"lookahead/internal/grammar"
)

// token is a word of a set, or a comma or semicolon, which may be a separator or a member.
type token struct {
	text   string
	quoted bool
	spaced bool // a space, or nothing at all, comes before it
}

func (t token) is(mark string) bool { return !t.quoted && t.text == mark }

func (n Codec) tokens(text string) []token {
	tokens := make([]token, 0, 8)
	for spaced := true; text != ""; {
		end := strings.IndexAny(text, " \t\n,;")
		if end < 0 {
			end = len(text)
		}
		t := token{spaced: spaced}
		switch q := quotedEnd(text); {
		case text[0] == ' ' || text[0] == '\t' || text[0] == '\n':
			text, spaced = text[1:], true
			continue
		case q > 0 && (q == len(text) || strings.IndexByte(" \t\n,;", text[q]) >= 0) && !n.Owns(text[:q]):
			t.text, t.quoted, end = grammar.Tidy(Unquoted(text[:q])), true, q
		case strings.HasPrefix(text, ";;") && n.Owns(";;"):
			t.text, end = ";;", 2
		default:
			end = max(end, 1)
			t.text = text[:end]
		}
		tokens, text, spaced = append(tokens, t), text[end:], false
	}
	return tokens
}

// list reads members that have no brackets around them.
func (n Codec) list(f Form, text string) reading {
	tokens := n.tokens(text)
	if f.isOfStrings() {
		return n.listOfStrings(f, tokens)
	}
	var r reading
	commas := slices.ContainsFunc(tokens, func(t token) bool { return t.is(",") })
	for i, t := range tokens {
		if t.is(",") || t.is(";") {
			continue
		}
		if commas && i > 0 && !tokens[i-1].is(",") {
			r.odd++
		}
		if s, ok := n.symbolOf(t); ok {
			r.set = append(r.set, n.member(f, []grammar.Symbol{s}))
			continue
		}
		symbols, err := n.Split(t.text)
		if between := i > 0 && i < len(tokens)-1; err != nil && between && (t.is("|") || t.is("/") || t.is("and")) {
			continue
		}
		if t.quoted {
			err = &grammar.UnknownError{Word: t.text}
		}
		if err != nil {
			return reading{fault: faultOf(err)}
		}
		for _, s := range symbols {
			r.set = append(r.set, n.member(f, []grammar.Symbol{s}))
		}
		r.odd++
	}
	for _, mark := range []string{",", ";"} {
		role, odd := roleOf(tokens, mark, commas)
		if s, isTerminal := n.Grammar.Find(mark); !isTerminal {
			r.odd += min(1, int(role&member))
		} else if r.odd += odd; role == member {
			r.set = append(r.set, grammar.WordOf(s))
		} else if role == either {
			return n.eitherOf(r.set, append(slices.Clone(r.set), grammar.WordOf(s)))
		}
	}
	if len(r.set) == 0 {
		return unreadable("unknown-symbol", "word", quoted(text))
	}
	return r
}

func (n Codec) symbolOf(t token) (grammar.Symbol, bool) {
	if t.text == "" {
		return n.Grammar.Epsilon(), true
	}
	return n.Symbol(t.text)
}

type role int

const (
	separator role = 0
	member    role = 1
	either    role = 2
)

// roleOf says whether a comma or a semicolon is in the set, supposing that it is a terminal.
func roleOf(tokens []token, mark string, commas bool) (r role, odd int) {
	var at []int
	neighbours := false // two members with only a space between them
	for i, t := range tokens {
		if t.is(mark) {
			at = append(at, i)
		} else if i > 0 && !tokens[i-1].is(mark) {
			neighbours = true
		}
	}
	for i := 1; i < len(at); i++ {
		if at[i] == at[i-1]+1 {
			return member, 0
		}
	}
	switch {
	case len(at) == 0:
		return separator, 0
	case at[0] == 0:
		return member, min(1, len(at)-1)
	case mark == ";" && (commas || len(at) == 1 && tokens[at[0]].spaced):
		return member, 0
	case mark == ";":
		return either, 0
	case len(at) > 1 || !tokens[at[0]].spaced:
		return separator, 0
	case neighbours:
		return member, 1
	}
	return either, 0
}

// admits reports whether a string could be a member, by what the question itself says.
func (f Form) admits(w grammar.Word) bool {
	if f.Members != Strings {
		return w.Len() <= f.K
	}
	for i := range f.Within.Len() {
		if f.Within.From(i).Head(w.Len()) == w {
			return true
		}
	}
	return f.Within == ""
}

// listOfStrings reads members of several symbols. Commas part them, so a comma inside one must be quoted,
// or in a phrase stand apart as it does in the question.
func (n Codec) listOfStrings(f Form, tokens []token) reading {
	var r reading
	parts := func(t token) bool {
		return t.is(",") && (f.Members != Strings || !t.spaced || !n.Owns(",")) || t.is(";") && !n.Owns(";")
	}
	parted := slices.ContainsFunc(tokens, parts)
	for len(tokens) > 0 {
		end := slices.IndexFunc(tokens, parts)
		if end < 0 {
			end = len(tokens)
		}
		if end == 0 && n.Owns(",") {
			return unreadable("bare-comma")
		}
		var pieces [][]grammar.Symbol
		for _, t := range tokens[:end] {
			symbols, err := n.Split(t.text)
			if s, ok := n.symbolOf(t); ok {
				symbols, err = []grammar.Symbol{s}, nil
			}
			if err != nil {
				return reading{fault: faultOf(err)}
			}
			pieces = append(pieces, symbols)
		}
		whole := n.member(f, slices.Concat(pieces...))
		// Without commas, "ab ba" is two strings if it cannot be one.
		if !parted && !f.admits(whole) && slices.ContainsFunc(pieces, func(p []grammar.Symbol) bool { return len(p) > 1 }) {
			for _, p := range pieces {
				r.set = append(r.set, n.member(f, p))
			}
		} else if end > 0 {
			r.set = append(r.set, whole)
		}
		if end > 0 && len(tokens[0].text) > 1 && strings.IndexByte("[{", tokens[0].text[0]) >= 0 && !tokens[0].quoted {
			r.odd++
		}
		tokens = tokens[min(end+1, len(tokens)):]
	}
	return r
}
