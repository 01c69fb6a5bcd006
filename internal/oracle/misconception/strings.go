package misconception

import (
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

// OfString explains a wrong FIRST of a string, with ε among its members if it was given.
func OfString(a *oracle.Analysis, symbols []grammar.Symbol, given oracle.Set) Name {
	epsilon := a.Grammar.Epsilon()
	first, nullable := a.FirstOf(symbols)
	terminals := given.Without(epsilon)
	switch {
	case terminals.Equal(first):
		hasFalseEpsilon := given.Has(epsilon) && !nullable
		if hasFalseEpsilon && startsNullable(a.Nullable, symbols) {
			return EpsilonFromPrefix
		}
	case terminals.Equal(firstOfHead(a, symbols)):
		return FirstStops
	case terminals.Equal(firstOfAll(a, symbols)):
		return FirstRunsPast
	}
	return ""
}

// firstOfHead is FIRST of a string, if no nonterminal is taken for nullable.
func firstOfHead(a *oracle.Analysis, symbols []grammar.Symbol) oracle.Set {
	first, _ := a.FirstOf(symbols[:min(1, len(symbols))])
	return first
}

// firstOfAll is FIRST of a string, if every nonterminal is taken for nullable.
func firstOfAll(a *oracle.Analysis, symbols []grammar.Symbol) oracle.Set {
	var all oracle.Set
	for i, s := range symbols {
		all = all.Union(firstOfHead(a, symbols[i:]))
		if !a.Grammar.IsNonterminal(s) {
			break
		}
	}
	return all
}
