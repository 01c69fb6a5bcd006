package oracle

import (
	"slices"

	"lookahead/internal/grammar"
)

// Nullable finds the nonterminals that derive ε: those with a right side of nullable symbols only.
func Nullable(g *grammar.Grammar, given map[grammar.Symbol]bool) []bool {
	return closure(g, make([]bool, g.Symbols()), given)
}

// closurePasses is what a closure costs, in passes through the grammar.
const closurePasses = 2

// closure marks each nonterminal that has a right side of marked symbols only, in linear time.
func closure(g *grammar.Grammar, marked []bool, given map[grammar.Symbol]bool) []bool {
	g.Budget.Spend(closurePasses * g.Size())
	for s, value := range given {
		marked[s] = value
	}
	// The generator asks this of millions of small grammars, where a few passes cost less than the counters do.
	if small := len(g.Productions) <= 24; small && given == nil {
		for grew := true; grew; {
			grew = false
			for _, p := range slices.Backward(g.Productions) {
				if !marked[p.Left] && !slices.ContainsFunc(p.Right, func(s grammar.Symbol) bool { return !marked[s] }) {
					marked[p.Left], grew = true, true
				}
			}
		}
		return marked
	}
	waiting := make([]int32, len(g.Productions))
	uses := make([]edge, 0, 2*len(g.Productions)) // from a symbol to the index of a production
	for i, p := range g.Productions {
		for _, s := range p.Right {
			if !marked[s] {
				waiting[i]++
				uses = append(uses, edge{s, grammar.Symbol(i)})
			}
		}
	}
	queue := make([]grammar.Symbol, 0, g.NonterminalCount())
	mark := func(a grammar.Symbol) {
		if _, fixed := given[a]; !fixed && !marked[a] {
			marked[a], queue = true, append(queue, a)
		}
	}
	for i, p := range g.Productions {
		if waiting[i] == 0 {
			mark(p.Left)
		}
	}
	users := newGraph(g.Symbols(), uses)
	for i := 0; i < len(queue); i++ { //nolint:intrange // it grows meanwhile
		for _, p := range users.of(queue[i]) {
			if waiting[p]--; waiting[p] == 0 {
				mark(g.Productions[p].Left)
			}
		}
	}
	return marked
}

// First finds the terminals that each nonterminal can start with.
func First(g *grammar.Grammar, nullable []bool, given map[grammar.Symbol]Set) []Set {
	first := make([]Set, g.Symbols())
	edges := make([]edge, 0, len(g.Productions))
	// For A → α X β with α nullable, FIRST(A) ⊇ FIRST(X).
	for _, p := range g.Productions {
		for _, s := range p.Right {
			if g.IsNonterminal(s) {
				edges = append(edges, edge{p.Left, s})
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
		rest, last := Set{}, true
		for _, s := range slices.Backward(p.Right) {
			if !g.IsNonterminal(s) {
				rest, last = SetOf(s), false
				continue
			}
			follow[s] = follow[s].Union(rest)
			if last {
				edges = append(edges, edge{s, p.Left})
			}
			if a.Nullable[s] {
				rest = rest.Union(a.First[s])
			} else {
				rest, last = a.First[s], false
			}
		}
	}
	return solve(g, follow, edges, given)
}

// solve propagates sets along edges, holding the given ones fixed.
func solve(g *grammar.Grammar, sets []Set, edges []edge, given map[grammar.Symbol]Set) []Set {
	if len(given) > 0 {
		edges = slices.DeleteFunc(edges, func(e edge) bool { _, fixed := given[e.from]; return fixed })
		for s, set := range given {
			sets[s] = set
		}
	}
	propagate(g, sets, edges)
	return sets
}
