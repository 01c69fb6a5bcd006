package equiv

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/transform"
)

// includes proves that one side's language is within the other's. An operator grammar is tried in its flat form
// first: that E * E is an E of a layered grammar takes a deep automaton to see, but that a row of operands is does not.
func (c *checker) includes(small, big *side) bool {
	if flat := c.flattened(small); flat != nil && includes(flat, big) {
		return true
	}
	return includes(small, big)
}

// flattened is the side with repetition in place of direct recursion, so that E → E + E | i is E → i (+ i)*.
// It is nil if no production is recursive at both ends, or if the budget does not reach.
func (c *checker) flattened(s *side) *side {
	const mostProductions = 100
	if len(s.g.Productions) > mostProductions || !slices.ContainsFunc(s.g.Productions, func(p grammar.Production) bool {
		return len(p.Right) > 1 && p.Right[0] == p.Left && p.Right[len(p.Right)-1] == p.Left
	}) {
		return nil
	}
	rewritten, err := transform.Task{Grammar: s.given, Goals: []transform.Goal{transform.EBNF}}.Apply()
	if err != nil {
		return nil
	}
	flat, err := newSide(rewritten.Grammar, c.terminals)
	if err != nil || flat.g == nil {
		return nil
	}
	c.tries.limit = max(c.tries.limit, c.tries.steps) + quickBudget/2
	for n := 0; n <= c.grown; n++ {
		if flat.grow(c.tries, n); c.tries.spent() {
			return nil
		}
	}
	return flat
}
