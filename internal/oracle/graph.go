package oracle

import (
	"slices"

	"lookahead/internal/grammar"
)

// edge says that one symbol depends on another.
type edge struct{ from, to grammar.Symbol }

// graph lists each symbol's successors in one array.
type graph struct {
	// The successors of s stand from starts[s] up to starts[s+1].
	starts     []int32
	successors []grammar.Symbol
}

// newGraph groups the edges by a counting sort, which keeps their order.
func newGraph(symbols int, edges []edge) graph {
	g := graph{starts: make([]int32, symbols+1), successors: make([]grammar.Symbol, len(edges))}
	for _, e := range edges {
		g.starts[e.from]++
	}
	// Adding up the counts gives the end of each group. Filling it from there moves that back to its start.
	for s := range symbols {
		g.starts[s+1] += g.starts[s]
	}
	for _, e := range slices.Backward(edges) {
		g.starts[e.from]--
		g.successors[g.starts[e.from]] = e.to
	}
	return g
}

func (g graph) successorsOf(s grammar.Symbol) []grammar.Symbol {
	return g.successors[g.starts[s]:g.starts[s+1]]
}

// components visits the strongly connected components of the symbols from first on,
// each after all that it depends on (Tarjan's algorithm).
func (g graph) components(first grammar.Symbol, visit func(members []grammar.Symbol)) {
	n := len(g.starts) - 1
	t := tarjan{graph: g, low: make([]int32, n), stack: make([]grammar.Symbol, 0, n-int(first)), visit: visit}
	for s := first; int(s) < n; s++ {
		if t.low[s] == unvisited {
			t.walk(s)
		}
	}
}

// tarjan is a depth-first search for components.
type tarjan struct {
	graph
	// stack holds the visited symbols whose components are not yet complete.
	stack []grammar.Symbol
	// low is the least depth in the stack, from 1, that each symbol is known to lead to.
	low   []int32
	visit func([]grammar.Symbol)
}

// The values of low for a symbol that is not on the stack.
const (
	unvisited = 0
	finished  = 1 << 30
)

func (t *tarjan) walk(s grammar.Symbol) {
	t.stack = append(t.stack, s)
	depth := int32(len(t.stack))
	t.low[s] = depth
	for _, next := range t.successorsOf(s) {
		if t.low[next] == unvisited {
			t.walk(next)
		}
		t.low[s] = min(t.low[s], t.low[next])
	}
	// If s leads to nothing under it, then it and all above it are a component.
	if t.low[s] == depth {
		members := t.stack[depth-1:]
		for _, m := range members {
			t.low[m] = finished
		}
		t.visit(members)
		t.stack = t.stack[:depth-1]
	}
}

// propagate grows sets to the least solution of sets[from] ⊇ sets[to], crossing each edge once.
func propagate(g *grammar.Grammar, sets []Set, edges []edge) {
	deps := newGraph(g.Symbols(), edges)
	deps.components(g.Start, func(members []grammar.Symbol) {
		var all Set
		for _, m := range members {
			all = all.Union(sets[m])
			for _, next := range deps.successorsOf(m) {
				all = all.Union(sets[next])
			}
		}
		for _, m := range members {
			sets[m] = all
		}
	})
}

// componentOf labels each nonterminal with one member of its strongly connected component.
func componentOf(g *grammar.Grammar, edges []edge) []grammar.Symbol {
	if isSmall(g) {
		return smallComponents(g, edges)
	}
	label := make([]grammar.Symbol, g.Symbols())
	newGraph(g.Symbols(), edges).components(g.Start, func(members []grammar.Symbol) {
		for _, m := range members {
			label[m] = members[0]
		}
	})
	return label
}
