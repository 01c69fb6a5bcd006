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

// The two nodes that have no edges.
const (
	emptySet node = iota
	onlyEpsilon
)

// edge leads to what follows a terminal in the strings that start with it. That is never the empty set.
type edge struct {
	terminal grammar.Symbol
	to       node
}

// tries holds the nodes of one comparison.
type tries struct {
	// edges holds each node's, in the order of their terminals.
	edges [][]edge
	// known finds a node by the hash of its edges.
	known table[node]
	// unions and concats remember results by their pair of operands.
	unions, concats table[node]
	// Past limit steps an operation may give emptySet in place of its result. Its caller must ask isSpent.
	steps, limit int
	// pending is a stack of the edges of the nodes that are being made.
	pending []edge
	// block is where the edges of new nodes are kept.
	block []edge
	// whole is the budget of the answer or the request.
	whole *budget.Budget
}

func newTries(whole *budget.Budget) *tries {
	return &tries{whole: whole, edges: [][]edge{emptySet: nil, onlyEpsilon: nil}}
}

func (t *tries) isSpent() bool { return t.steps > t.limit }

// allowMore raises the limit so that at least so many steps are left.
func (t *tries) allowMore(steps int) {
	t.limit = max(t.limit, t.steps) + steps
}

// single is the set whose one string is a terminal.
func (t *tries) single(terminal grammar.Symbol) node {
	return t.intern([]edge{{terminal: terminal, to: onlyEpsilon}})
}

// intern gives the one node that has these edges, which it copies if the node is new.
func (t *tries) intern(edges []edge) node {
	const stepsForANode, stepsForAnEdge = 30, 4
	t.whole.Spend(stepsForANode + stepsForAnEdge*len(edges))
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

// hashOfEdges is never freeKey, nor so large that the keys after it could be.
func hashOfEdges(edges []edge) uint64 {
	const multiplier = 0xbf58476d1ce4e5b9
	var hash uint64
	for _, e := range edges {
		hash = (hash ^ pairKey(e.terminal, e.to)) * multiplier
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

// popPending takes off the pending edges from an index on. They are valid until the next is pushed.
func (t *tries) popPending(from int) []edge {
	edges := t.pending[from:]
	t.pending = t.pending[:from]
	return edges
}

// union takes two sets of strings of the same length.
func (t *tries) union(a, b node) node {
	// The order does not matter, so only one is remembered.
	if a > b {
		a, b = b, a
	}
	if a == b || a == emptySet {
		return b
	}
	if n, isKnown := t.unions.get(pairKey(a, b)); isKnown {
		return n
	}
	if t.isSpent() {
		return emptySet
	}
	// x A ∪ x B = x (A ∪ B) for each terminal x.
	from := len(t.pending)
	t.merge(a, b, func(terminal grammar.Symbol, restOfA, restOfB node) {
		rest := t.union(restOfA, restOfB)
		t.pending = append(t.pending, edge{terminal: terminal, to: rest})
	})
	edges := t.popPending(from)
	if t.isSpent() {
		return emptySet
	}
	n := t.intern(edges)
	t.unions.add(pairKey(a, b), n)
	return n
}

// concat is each string of a followed by each string of b.
func (t *tries) concat(a, b node) node {
	if a == emptySet || b == emptySet {
		return emptySet
	}
	if a == onlyEpsilon {
		return b
	}
	if n, isKnown := t.concats.get(pairKey(a, b)); isKnown {
		return n
	}
	if t.isSpent() {
		return emptySet
	}
	// (x A) B = x (A B) for each terminal x.
	from := len(t.pending)
	for _, e := range t.edges[a] {
		rest := t.concat(e.to, b)
		t.pending = append(t.pending, edge{terminal: e.terminal, to: rest})
	}
	edges := t.popPending(from)
	if t.isSpent() {
		return emptySet
	}
	n := t.intern(edges)
	t.concats.add(pairKey(a, b), n)
	return n
}

// merge visits in order each terminal that starts a string of a or of b, with what follows it in each.
func (t *tries) merge(a, b node, visit func(terminal grammar.Symbol, restOfA, restOfB node)) {
	const stepsForAMerge, stepsForAnEdge = 6, 2
	ofA, ofB := t.edges[a], t.edges[b]
	t.whole.Spend(stepsForAMerge + stepsForAnEdge*(len(ofA)+len(ofB)))
	for len(ofA) > 0 && len(ofB) > 0 {
		x, y := ofA[0], ofB[0]
		switch {
		case x.terminal < y.terminal:
			visit(x.terminal, x.to, emptySet)
			ofA = ofA[1:]
		case y.terminal < x.terminal:
			visit(y.terminal, emptySet, y.to)
			ofB = ofB[1:]
		default:
			visit(x.terminal, x.to, y.to)
			ofA = ofA[1:]
			ofB = ofB[1:]
		}
	}
	for _, x := range ofA {
		visit(x.terminal, x.to, emptySet)
	}
	for _, y := range ofB {
		visit(y.terminal, emptySet, y.to)
	}
}

func (n node) hasEdges() bool { return n > onlyEpsilon }

// firstDifference is the first string that is in just one of two different sets of the same length.
func (t *tries) firstDifference(a, b node) []grammar.Symbol {
	var word []grammar.Symbol
	// Two different sets differ in what follows some terminal. Go down by the first such, to the end of the strings.
	for a.hasEdges() || b.hasEdges() {
		isFound := false
		t.merge(a, b, func(terminal grammar.Symbol, restOfA, restOfB node) {
			if isFound || restOfA == restOfB {
				return
			}
			isFound = true
			word = append(word, terminal)
			a, b = restOfA, restOfB
		})
	}
	return word
}

type nodePair struct{ a, b node }

// countCommon counts the strings that are in both of two sets of the same length. counted remembers the results.
func (t *tries) countCommon(a, b node, counted map[nodePair]float64) float64 {
	if a == emptySet || b == emptySet {
		return 0
	}
	if a == onlyEpsilon {
		return 1
	}
	pair := nodePair{a: a, b: b}
	count, isKnown := counted[pair]
	if isKnown {
		return count
	}
	t.merge(a, b, func(_ grammar.Symbol, restOfA, restOfB node) {
		count += t.countCommon(restOfA, restOfB, counted)
	})
	counted[pair] = count
	return count
}
