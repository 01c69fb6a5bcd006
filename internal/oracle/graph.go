package oracle

import "lookahead/internal/grammar"

// edge says that one symbol depends on another.
type edge struct{ from, to grammar.Symbol }

// graph lists each symbol's successors in one array.
type graph struct {
	starts     []int32
	successors []grammar.Symbol
}

func newGraph(symbols int, edges []edge) graph {
	g := graph{make([]int32, symbols+2), make([]grammar.Symbol, len(edges))}
	for _, e := range edges {
		g.starts[e.from+2]++
	}
	for i := 2; i < len(g.starts); i++ {
		g.starts[i] += g.starts[i-1]
	}
	for _, e := range edges {
		g.successors[g.starts[e.from+1]] = e.to
		g.starts[e.from+1]++
	}
	return g
}

func (g graph) of(s grammar.Symbol) []grammar.Symbol { return g.successors[g.starts[s]:g.starts[s+1]] }

// components visits the strongly connected components of the symbols from first on,
// each after all that it depends on (Tarjan's algorithm).
func (g graph) components(first grammar.Symbol, visit func(members []grammar.Symbol)) {
	n := len(g.starts) - 2
	t := tarjan{graph: g, low: make([]int32, n), stack: make([]grammar.Symbol, 0, n-int(first)), visit: visit}
	for s := first; int(s) < n; s++ {
		if t.low[s] == 0 {
			t.walk(s)
		}
	}
}

type tarjan struct {
	graph
	low   []int32
	stack []grammar.Symbol
	visit func([]grammar.Symbol)
}

func (t *tarjan) walk(s grammar.Symbol) {
	const finished = 1 << 30
	t.stack = append(t.stack, s)
	depth := int32(len(t.stack))
	t.low[s] = depth
	for _, next := range t.of(s) {
		if t.low[next] == 0 {
			t.walk(next)
		}
		t.low[s] = min(t.low[s], t.low[next])
	}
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
			for _, next := range deps.of(m) {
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
