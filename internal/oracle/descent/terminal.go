package descent

import (
	"slices"
	"strings"

	"lookahead/internal/grammar"
)

// signNames are the constants that scanners commonly have for signs, folded.
var signNames = map[string][]string{
	"+":  {"plus", "add"},
	"-":  {"minus", "sub"},
	"*":  {"times", "star", "mul", "mult", "multiply", "asterisk"},
	"/":  {"div", "divide", "slash"},
	"(":  {"lparen", "lpar", "lp", "leftparen", "openparen"},
	")":  {"rparen", "rpar", "rp", "rightparen", "closeparen"},
	"[":  {"lbracket", "lbrack", "leftbracket", "lsquare"},
	"]":  {"rbracket", "rbrack", "rightbracket", "rsquare"},
	"{":  {"lbrace", "leftbrace", "lcurly"},
	"}":  {"rbrace", "rightbrace", "rcurly"},
	",":  {"comma"},
	";":  {"semi", "semicolon"},
	":":  {"colon"},
	".":  {"dot", "period"},
	"=":  {"eq", "equal", "equals"},
	":=": {"assign", "becomes"},
	"<":  {"lt", "less"},
	">":  {"gt", "greater"},
	"^":  {"caret", "pow", "power"},
}

// synonyms are names that courses give to one and the same token.
var synonyms = [][]string{{"id", "ident", "identifier"}, {"num", "number"}, {"int", "integer"}}

func areSynonyms(a, b string) bool {
	return slices.ContainsFunc(synonyms, func(names []string) bool {
		return slices.Contains(names, a) && slices.Contains(names, b)
	})
}

// The ways in which programs write the end of the input, besides those of grammars.
var (
	endConstants = []string{"eof", "eot", "eoi", "none", "null", "dollar", "endofinput"}
	endStrings   = []string{"", `\0`}
)

// constantAffixes may start or end the constant for a token, as in TK_PLUS and PLUS_TOKEN.
var constantAffixes = []string{"token", "tok", "tk", "t", "symbol", "sym", "kw", "op"}

// terminalAt reads the terminal that tokens start with: quoted, bare, a run of signs such as :=, or a constant such
// as Token.PLUS. The length is 0 if there is none.
func (d *dialect) terminalAt(ts tokens) (terminal grammar.Symbol, length int) {
	if len(ts) == 0 {
		return noSymbol, 0
	}
	first := ts[0]
	if first.quoted {
		if t, found := d.quotedTerminal(first.text); found {
			return t, 1
		}
		return noSymbol, 0
	}
	if isQualified(ts) {
		if t, found := d.constant(ts[2].text); found {
			return t, 3
		}
	}
	if t, length := d.longestSpelled(ts); length > 0 {
		return t, length
	}
	if d.Owns(first.text) { // a nonterminal is no constant
		return noSymbol, 0
	}
	if t, found := d.constant(first.text); found {
		return t, 1
	}
	return noSymbol, 0
}

// terminalLength measures the terminal that tokens start with; 0 if there is none.
func (d *dialect) terminalLength(ts tokens) int {
	_, length := d.terminalAt(ts)
	return length
}

// isQualified reports whether tokens start like Token.PLUS or Token::PLUS.
func isQualified(ts tokens) bool {
	member := ts.at(2)
	hasMember := member.isName() && member.glued
	return ts[0].isName() && ts.at(1).is(".", "::") && hasMember
}

func (d *dialect) quotedTerminal(text string) (grammar.Symbol, bool) {
	if t, found := d.spelledTerminal(text); found {
		return t, true
	}
	if slices.Contains(endStrings, text) {
		return d.Grammar.End(), true
	}
	return d.constant(text)
}

// longestSpelled reads the longest run of tokens without spaces that spells a terminal. The length is 0 if none does.
func (d *dialect) longestSpelled(ts tokens) (terminal grammar.Symbol, length int) {
	const mostParts = 4
	text := ""
	for i, part := range ts[:min(len(ts), mostParts)] {
		if i > 0 && (!part.glued || part.quoted) {
			break
		}
		text += part.text
		if t, found := d.spelledTerminal(text); found {
			terminal = t
			length = i + 1
		}
	}
	return terminal, length
}

func (d *dialect) spelledTerminal(text string) (grammar.Symbol, bool) {
	g := d.Grammar
	s, ok := d.Key(text)
	if ok && s == g.Epsilon() && d.Notation.EndIsEpsilon() {
		return g.End(), true
	}
	return s, ok && (g.IsTerminal(s) || s == g.End())
}

// constant finds the one terminal that a constant is named after.
func (d *dialect) constant(name string) (grammar.Symbol, bool) {
	if t, found := d.spelledTerminal(name); found {
		return t, true
	}
	if t, found := d.namedAfter(folded(name)); found {
		return t, true
	}
	lower := strings.ToLower(name)
	for _, affix := range constantAffixes {
		// Only a long affix is plain without an underscore: plusToken, but not tid.
		separator := "_"
		if len(affix) > len("tk") && !strings.Contains(name, "_") {
			separator = ""
		}
		withoutPrefix := strings.TrimPrefix(lower, affix+separator)
		withoutSuffix := strings.TrimSuffix(lower, separator+affix)
		for _, bare := range []string{withoutPrefix, withoutSuffix} {
			if t, found := d.namedAfter(folded(bare)); found {
				return t, true
			}
		}
	}
	return noSymbol, false
}

// namedAfter is constant for a folded name without affixes.
func (d *dialect) namedAfter(name string) (grammar.Symbol, bool) {
	var named, alike []grammar.Symbol
	for t := range d.Grammar.Terminals() {
		own := d.Grammar.Name(t)
		if folded(own) == name || slices.Contains(signNames[own], name) {
			named = append(named, t)
		} else if areSynonyms(folded(own), name) {
			alike = append(alike, t)
		}
	}
	if named == nil {
		named = alike
	}
	switch {
	case len(named) == 1:
		return named[0], true
	case len(named) == 0 && slices.Contains(endConstants, name):
		return d.Grammar.End(), true
	}
	return noSymbol, false
}

func (c *compiler) terminal() grammar.Symbol {
	t, length := c.terminalAt(c.rest)
	if length == 0 {
		c.fail(UnknownToken)
		return c.Grammar.End()
	}
	c.skip(length)
	return t
}
