package equiv

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/budget"
)

// node is a set of strings of one length, as a trie whose equal branches are shared. Equal sets are the
// same node, so two languages are compared at a length in one step, however many sentences they have there
// and however ambiguous their grammars are.
type node int32

const (
	none node = iota // the empty set
	end              // the set of ε
)

type edge struct {
	terminal grammar.Symbol
	to       node
}

type tries struct {
	edges [][]edge
	// known finds a node by the hash of its edges.
	known           table[node]
	unions, concats table[node]
	// Past limit steps every result is none, and the length being grown is not to be used.
	steps, limit int
	// pending is a stack of the edges of the nodes that are being made, and block is where those of new ones are kept.
	pending, block []edge
	// whole is the budget of the answer or the request.
	whole *budget.Budget
}

func newTries(whole *budget.Budget) *tries {
	return &tries{whole: whole, edges: make([][]edge, 2)}
}

func (t *tries) spent() bool { return t.steps > t.limit }

// make gives the one node that has these edges, which it copies if the node is new.
func (t *tries) make(edges []edge) node {
	t.whole.Spend(30 + 4*len(edges))
	t.steps += 1 + len(edges)/2
	// Where two lists of edges share a hash, the later one takes the next free key.
	for key := hashOfEdges(edges); ; key++ {
		n, isTaken := t.known.get(key)
		if !isTaken {
			n = node(len(t.edges))
			t.edges = append(t.edges, t.keep(edges))
			t.known.add(key, n)
			return n
		}
		if slices.Equal(t.edges[n], edges) {
			return n
		}
	}
}

// hashOfEdges is never 0, which a table takes for a free slot, nor so large that the keys after it could be.
func hashOfEdges(edges []edge) uint64 {
	const multiplier = 0xbf58476d1ce4e5b9
	var hash uint64
	for _, e := range edges {
		hash = (hash ^ pairOf(e.terminal, e.to)) * multiplier
		hash ^= hash >> 29
	}
	return hash>>1 + 1
}

// keep copies edges into a block that many nodes share.
func (t *tries) keep(edges []edge) []edge {
	const blockSize = 512
	if len(t.block)+len(edges) > cap(t.block) {
		t.block = make([]edge, 0, max(blockSize, len(edges)))
	}
	from := len(t.block)
	t.block = append(t.block, edges...)
	return t.block[from:]
}

func (t *tries) union(a, b node) node {
	if a, b = min(a, b), max(a, b); a == b || a == none {
		return b
	}
	n, ok := t.unions.get(pairOf(a, b))
	if ok || t.spent() {
		return n
	}
	from := len(t.pending)
	t.merge(a, b, func(terminal grammar.Symbol, x, y node) {
		rest := t.union(x, y)
		t.pending = append(t.pending, edge{terminal, rest})
	})
	edges := t.pending[from:]
	t.pending = t.pending[:from]
	if !t.spent() {
		n = t.make(edges)
		t.unions.add(pairOf(a, b), n)
	}
	return n
}

// merge visits each terminal that starts a string of a or of b, with what follows it in each.
func (t *tries) merge(a, b node, visit func(terminal grammar.Symbol, x, y node)) {
	t.whole.Spend(6 + 2*(len(t.edges[a])+len(t.edges[b])))
	for x, y := t.edges[a], t.edges[b]; len(x)+len(y) > 0; {
		switch {
		case len(y) == 0 || len(x) > 0 && x[0].terminal < y[0].terminal:
			visit(x[0].terminal, x[0].to, none)
			x = x[1:]
		case len(x) == 0 || y[0].terminal < x[0].terminal:
			visit(y[0].terminal, none, y[0].to)
			y = y[1:]
		default:
			visit(x[0].terminal, x[0].to, y[0].to)
			x, y = x[1:], y[1:]
		}
	}
}

func (t *tries) concat(a, b node) node {
	switch {
	case a == none || b == none:
		return none
	case a == end:
		return b
	}
	n, ok := t.concats.get(pairOf(a, b))
	if ok || t.spent() {
		return n
	}
	from := len(t.pending)
	for _, e := range t.edges[a] {
		rest := t.concat(e.to, b)
		t.pending = append(t.pending, edge{e.terminal, rest})
	}
	edges := t.pending[from:]
	t.pending = t.pending[:from]
	if !t.spent() {
		n = t.make(edges)
		t.concats.add(pairOf(a, b), n)
	}
	return n
}

// apart is the first string that is in just one of two different sets.
func (t *tries) apart(a, b node) []grammar.Symbol {
	var word []grammar.Symbol
	for a > end || b > end {
		found := false
		t.merge(a, b, func(terminal grammar.Symbol, x, y node) {
			if !found && x != y {
				word, a, b, found = append(word, terminal), x, y, true
			}
		})
	}
	return word
}

// common counts the strings that are in both sets.
func (t *tries) common(a, b node, counted map[[2]node]float64) float64 {
	if a <= end {
		return float64(min(a, b))
	}
	count, ok := counted[[2]node{a, b}]
	if !ok && b != none {
		t.merge(a, b, func(_ grammar.Symbol, x, y node) { count += t.common(x, y, counted) })
		counted[[2]node{a, b}] = count
	}
	return count
}
