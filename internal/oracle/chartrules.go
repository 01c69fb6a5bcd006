package oracle

import "lookahead/internal/grammar"

// ChartRules say which derivations a chart knows, and which of their steps it counts. The zero value is all of them.
type ChartRules struct {
	// Expands reports whether a nonterminal that covers input[from:to] may be rewritten. It may be nil.
	Expands func(from, to int) bool
	// FirstHelper is the first of the nonterminals that only spell out the operators of EBNF, or 0 if there are
	// none. To rewrite one of those is no step.
	FirstHelper grammar.Symbol
}

// stepAmongHelpers is the cost of a step where rewriting a helper costs 1. A helper cannot be free, or a smallest
// tree could go round a cycle of them for ever. No input needs nearly so many helpers, so dividing a cost by this
// leaves just the steps.
const stepAmongHelpers = 1 << 12

// allows lets a helper be rewritten anywhere, since that is a part of its owner's step.
func (r ChartRules) allows(left grammar.Symbol, from, to int) bool {
	isHelper := r.FirstHelper > 0 && left >= r.FirstHelper
	return r.Expands == nil || isHelper || r.Expands(from, to)
}

// cost is that of rewriting a nonterminal.
func (r ChartRules) cost(left grammar.Symbol) int32 {
	if left < r.FirstHelper {
		return stepAmongHelpers
	}
	return 1
}

// steps counts the steps of a derivation that has a cost.
func (r ChartRules) steps(cost int32) int {
	if r.FirstHelper == 0 || cost >= Endless {
		return int(cost)
	}
	return int(cost / stepAmongHelpers)
}
