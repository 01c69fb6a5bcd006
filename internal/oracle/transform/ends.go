package transform

import (
	"maps"
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

// This file tests the goals that are about the ends of right sides: left-factored and ebnf. Both look inside the
// nonterminals that an answer adds, since moving a prefix or a recursion into a helper does not remove it.

// end is one of the two ends of a string of symbols.
type end uint8

const (
	front end = iota
	back
)

// addSymbolsAt adds to found the symbols that can stand at one end of a string, once the answer's new nonterminals
// are expanded there.
func (t Task) addSymbolsAt(
	at end, symbols []grammar.Symbol, answer Answer, nullable []bool, found map[grammar.Symbol]bool,
) {
	g := answer.Grammar
	for i, x := range symbols {
		g.Budget.Spend(10 + t.Grammar.Symbols()/4) // isNew searches the task's names
		if at == back {
			x = symbols[len(symbols)-1-i]
		}
		wasFound := found[x]
		found[x] = true
		if !t.isNew(answer, x) {
			return
		}
		if !wasFound {
			for _, p := range g.Alternatives(x) {
				t.addSymbolsAt(at, g.Productions[p].Right, answer, nullable, found)
			}
		}
		if !nullable[x] {
			return
		}
	}
}

// commonPrefixes has a violation for each alternative and each symbol with which an earlier one can start too.
func (t Task) commonPrefixes(answer Answer) []Violation {
	g := answer.Grammar
	nullable := oracle.Nullable(g, nil)
	originals := t.copiedNonterminals(answer)
	var violations []Violation
	for a := range g.Nonterminals() {
		firstWith := map[grammar.Symbol]int{} // the first of a's productions that can start with a symbol
		for _, p := range g.Alternatives(a) {
			starts := map[grammar.Symbol]bool{}
			t.addSymbolsAt(front, g.Productions[p].Right, answer, nullable, starts)
			addOriginals(starts, originals)
			for _, x := range slices.Sorted(maps.Keys(starts)) {
				earlier, isTaken := firstWith[x]
				if !isTaken {
					firstWith[x] = p
					continue
				}
				shared := Violation{Code: HasCommonPrefix, Symbols: []string{g.Name(x)}, Rules: rulesOf(g, earlier, p)}
				violations = append(violations, shared)
			}
		}
	}
	return violations
}

// addOriginals adds to a set of symbols the nonterminals of which they are copies.
func addOriginals(symbols map[grammar.Symbol]bool, originals map[grammar.Symbol][]grammar.Symbol) {
	for _, x := range slices.Collect(maps.Keys(symbols)) {
		for _, original := range originals[x] {
			symbols[original] = true
		}
	}
}

// unrepeated has a violation for each nonterminal with several rules, and for each end of a rule at which its own
// nonterminal can stand.
func (t Task) unrepeated(answer Answer) []Violation {
	g := answer.Grammar
	written := slices.Collect(g.Nonterminals())
	var violations []Violation
	if answer.EBNF != nil {
		written = written[:len(answer.EBNF.Rules)] // the others are the expansion's helpers
		violations = severalRules(answer.EBNF)
	}
	nullable := oracle.Nullable(g, nil)
	for _, a := range written {
		for _, at := range []end{front, back} {
			found := map[grammar.Symbol]bool{}
			for _, p := range g.Alternatives(a) {
				t.addSymbolsAt(at, g.Productions[p].Right, answer, nullable, found)
			}
			if found[a] {
				violations = append(violations, Violation{Code: HasRecursion, Symbols: []string{g.Name(a)}})
			}
		}
	}
	return violations
}

// severalRules has one violation for each nonterminal that has more than one rule.
func severalRules(e *grammar.EBNF) []Violation {
	var violations []Violation
	for i, name := range e.Repeated {
		isFirstMention := slices.Index(e.Repeated, name) == i
		if isFirstMention {
			violations = append(violations, Violation{Code: HasSeveralRules, Symbols: []string{name}})
		}
	}
	return violations
}
