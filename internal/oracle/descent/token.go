package descent

import (
	"slices"
	"unicode"
	"unicode/utf8"
)

// This file holds the tokens of a program, and the ways to look at a run of them.

// token is a word, a sign or a quoted text. The zero value is what comes after the last.
type token struct {
	text string
	// key is the text folded, and empty for a quoted text.
	key    string
	quoted bool
	// glued means that no space comes before it, and first that it starts its line.
	glued, first bool
	// line is the number of its line, and indent is that line's indentation.
	line, indent int
}

// is reports whether the token is one of some words or signs, which are given in lower case.
func (t token) is(words ...string) bool { return t.key != "" && slices.Contains(words, t.key) }

func (t token) isName() bool {
	first, _ := utf8.DecodeRuneInString(t.text)
	isBracketed := first == '<' && len(t.text) > 2
	return !t.quoted && (unicode.IsLetter(first) || first == '_' || isBracketed)
}

// braceChange is what the token adds to the count of open braces.
func (t token) braceChange() int {
	switch {
	case t.is("{"):
		return 1
	case t.is("}"):
		return -1
	}
	return 0
}

// tokens is a run of tokens that can be looked at past its end.
type tokens []token

func (ts tokens) at(i int) token {
	if i < 0 || i >= len(ts) {
		return token{}
	}
	return ts[i]
}

func (ts tokens) from(i int) tokens { return ts[min(i, len(ts)):] }

// endsLine reports whether nothing stands at i, on the line of the token before.
func (ts tokens) endsLine(i int) bool { return i >= len(ts) || ts[i].first || ts[i].is(fence) }

// endsStatement reports whether the statement before i can go no further.
func (ts tokens) endsStatement(i int) bool {
	return ts.endsLine(i) || ts.at(i).is(";", "}", "else", "end")
}

// spells reports whether the tokens start with some words or signs, in that order.
func (ts tokens) spells(words ...string) bool {
	for i, word := range words {
		if !ts.at(i).is(word) {
			return false
		}
	}
	return true
}

// startsStatement reports whether a statement could start at i.
func (ts tokens) startsStatement(i int) bool {
	return i == 0 || ts[i].first || ts[i-1].is(";", "{", "}", fence)
}

// longestGroup bounds the search for a closing bracket, which keeps reading linear.
const longestGroup = 100

// group is the length of the brackets that the tokens start with, with what they hold; 0 if they do not close.
func (ts tokens) group(open, shut string) int {
	if !ts.at(0).is(open) {
		return 0
	}
	depth := 0
	for i, t := range ts[:min(len(ts), longestGroup)] {
		switch {
		case t.is(open):
			depth++
		case t.is(shut) && depth == 1:
			return i + 1
		case t.is(shut):
			depth--
		}
	}
	return 0
}
