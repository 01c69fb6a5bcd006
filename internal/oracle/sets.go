package oracle

import (
	"slices"

	"lookahead/internal/grammar"
)

// Nullable finds the nonterminals that derive ε: those with a right side of nullable symbols only.
func Nullable(g *grammar.Grammar, given map[grammar.Symbol]bool) []bool {
	return closure(g, make([]bool, g.Symbols()), given)
}

// First finds the terminals that each nonterminal can start with.
func First(g *grammar.Grammar, nullable []bool, given map[grammar.Symbol]Set) []Set {
	first := make([]Set, g.Symbols())
	edges := make([]edge, 0, len(g.Productions))
	// For A → α X β with α nullable, FIRST(A) ⊇ FIRST(X).
	for _, p := range g.Productions {
		for _, s := range p.Right {
			if g.IsNonterminal(s) {
				edges = append(edges, edge{from: p.Left, to: s})
			} else {
				first[p.Left] = first[p.Left].With(s)
			}
			if !nullable[s] {
				break
			}
		}
	}
	return solve(g, first, edges, given)
}

// follow finds the lookaheads that can come right after each nonterminal.
func (a *Analysis) follow(given map[grammar.Symbol]Set) []Set {
	g := a.Grammar
	follow := make([]Set, g.Symbols())
	if a.EndFollowsStart() {
		follow[g.Start] = SetOf(g.End())
	}
	edges := make([]edge, 0, len(g.Productions))
	// For A → α B β, FOLLOW(B) ⊇ FIRST(β); if β is nullable, FOLLOW(B) ⊇ FOLLOW(A).
	for _, p := range g.Productions {
		var firstOfRest Set
		restVanishes := true
		for _, s := range slices.Backward(p.Right) {
			if !g.IsNonterminal(s) {
				firstOfRest = SetOf(s)
				restVanishes = false
				continue
			}
			follow[s] = follow[s].Union(firstOfRest)
			if restVanishes {
				edges = append(edges, edge{from: s, to: p.Left})
			}
			if a.Nullable[s] {
				firstOfRest = firstOfRest.Union(a.First[s])
			} else {
				firstOfRest = a.First[s]
				restVanishes = false
			}
		}
	}
	return solve(g, follow, edges, given)
}

// solve propagates sets along edges, holding the given ones fixed.
func solve(g *grammar.Grammar, sets []Set, edges []edge, given map[grammar.Symbol]Set) []Set {
	if len(given) > 0 {
		edges = slices.DeleteFunc(edges, func(e edge) bool {
			_, isGiven := given[e.from]
			return isGiven
		})
		for s, set := range given {
			sets[s] = set
		}
	}
	propagate(g, sets, edges)
	return sets
}
