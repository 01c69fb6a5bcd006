package generate

import (
	"slices"
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

// ruleList is a grammar under way. The first left side is the start symbol.
type ruleList []grammar.Rule

// add appends a production. Each part of its right side is any number of symbols, with spaces between them.
func (l *ruleList) add(left string, right ...string) {
	*l = append(*l, grammar.Rule{Left: left, Right: strings.Fields(spaced(right...))})
}

// has reports whether the list holds the production with these symbols.
func (l ruleList) has(left string, right ...string) bool {
	return slices.ContainsFunc(l, func(old grammar.Rule) bool {
		return old.Left == left && slices.Equal(old.Right, right)
	})
}

func (l ruleList) grammar() *grammar.Grammar { return grammar.New(l[0].Left, l) }

// isReducedAndInfinite reports whether a grammar has no useless symbol, and infinitely many sentences.
func isReducedAndInfinite(g *grammar.Grammar) bool {
	return oracle.UselessWarnings(g) == nil && oracle.Analyse(g).Infinite()
}

// spaced joins runs of symbols, some of which may be empty.
func spaced(parts ...string) string {
	return strings.Join(strings.Fields(strings.Join(parts, " ")), " ")
}

// repeated is a run of symbols so many times.
func repeated(symbols string, times int) string { return strings.Repeat(symbols+" ", times) }

// namer names the states of a construction S, A, B and so on, in the order in which they are met.
type namer[State comparable] struct{ states []State }

func (n *namer[State]) name(s State) string {
	if !slices.Contains(n.states, s) {
		n.states = append(n.states, s)
	}
	return nonterminalName(slices.Index(n.states, s))
}
