package syntax

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"lookahead/internal/grammar/internal/spelling"
)

// resolveUnknown finds the symbols of a grammar whose terminals nobody has listed.
func (r *reader) resolveUnknown() error {
	cutter := spelling.NewCutter()
	for name := range r.nonterminals {
		cutter.Learn(name)
	}
	for _, alt := range r.alternatives {
		cutter.Spaced = cutter.Spaced || len(alt.right) > 1
		for i, t := range alt.right {
			latin := spelling.Latin(t.text)
			isLookAlike := latin != t.text && !r.nonterminals[t.text] && r.nonterminals[latin]
			if isLookAlike && !t.quoted {
				alt.right[i].text = latin
			}
			cutter.Alone[t.text] = true
		}
	}
	if err := r.checkArrows(); err != nil {
		return err
	}
	r.cutWords(cutter)
	r.dropEpsilons()
	r.noteDoubtfulEpsilons()
	r.noteCapitals()
	return nil
}

// checkArrows finds a rule that has run into the one before it. An arrow by itself may be a terminal, as in a
// grammar of function types.
func (r *reader) checkArrows() error {
	told := false
	for _, alt := range r.alternatives {
		for _, t := range alt.right {
			if t.quoted || r.nonterminals[t.text] || !spelling.HoldsArrow(t.text, r.arrow) {
				continue
			}
			if strings.ContainsFunc(t.text, spelling.IsNameRune) {
				return &SyntaxError{Line: t.line, Fault: HoldsArrow, Text: t.text}
			}
			if !told {
				r.note(t.line, fmt.Sprintf("read %q as a terminal; start each rule on a new line, or quote it", t.text))
			}
			told = true
		}
	}
	return nil
}

// noteCapitals points out a terminal that is written like the nonterminals, as a mistyped one would be.
func (r *reader) noteCapitals() {
	const mostNamed = 4
	for name := range r.nonterminals {
		if first, _ := utf8.DecodeRuneInString(name); !unicode.IsUpper(first) {
			return
		}
	}
	var odd []token
	hasLowerCaseTerminal := false
	for _, alt := range r.alternatives {
		for _, t := range alt.right {
			isNamed := func(other token) bool { return other.text == t.text }
			switch {
			case t.quoted || t.text == "" || r.nonterminals[t.text]:
			case 'a' <= t.text[0] && t.text[0] <= 'z':
				hasLowerCaseTerminal = true
			case looksLikeNonterminal(t.text) && len(odd) < mostNamed && !slices.ContainsFunc(odd, isNamed):
				odd = append(odd, t)
			}
		}
	}
	if !hasLowerCaseTerminal {
		return
	}
	for _, t := range odd {
		r.note(t.line, fmt.Sprintf("read %q as a terminal, since it has no rule; correct its name or add its rule, "+
			"or quote it", t.text))
	}
}

// looksLikeNonterminal is true of B, B' and Expr, but not of a token's name such as ID.
func looksLikeNonterminal(name string) bool {
	first, size := utf8.DecodeRuneInString(name)
	return unicode.IsUpper(first) && (strings.Trim(name[size:], "'") == "" || strings.ToUpper(name) != name)
}
