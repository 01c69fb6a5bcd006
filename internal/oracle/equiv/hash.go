package equiv

import (
	"math/bits"
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
)

// This file compares the languages at lengths where their sentences are too many to list.
//
// Give each terminal a random weight for each position. A sentence weighs the product of its terminals' weights, and
// the hash of a length is the sum over all the parse trees of its sentences, modulo a prime. That is the value at a
// random point of a polynomial with a term for each sentence, and different polynomials of low degree seldom agree
// there. So equal hashes mean, but for a chance of about 2⁻⁵⁵, the same sentences with the same number of trees each.
// Unequal hashes may be due to ambiguity alone.

const (
	prime      = 1<<61 - 1
	hashLength = 96
	// hashBudget is the multiplications for hashing both grammars once, and searchBudget those for finding a witness.
	hashBudget   = 12_000_000
	searchBudget = 8 * hashBudget
)

// weights holds a weight for each position in a sentence and each terminal.
type weights [][]uint64

func randomWeights(positions, terminals int) weights {
	source := random.New("hash")
	w := make(weights, positions)
	for at := range w {
		w[at] = make([]uint64, terminals)
		for t := range w[at] {
			w[at][t] = source.Bits() % prime
		}
	}
	return w
}

// compareHashes goes on from where enumeration stopped, and looks for a witness at the first length with
// unequal hashes.
func (c *checker) compareHashes() (result Result, differs bool) {
	longest := hashLength
	for c.hashCost(longest) > hashBudget {
		longest--
	}
	w := randomWeights(longest, len(c.terminals))
	ofFirst := c.first.hashes(w)
	ofSecond := c.second.hashes(w)
	for c.agreed < longest && ofFirst[c.agreed+1] == ofSecond[c.agreed+1] {
		c.agreed++
	}
	if c.agreed >= longest {
		return Result{}, false
	}

	length := c.agreed + 1
	// Where the same sentences have had different hashes, the search would only find another with more trees.
	if !slices.Equal(ofFirst[:length], ofSecond[:length]) {
		return Result{}, false
	}
	halvings := length * bits.Len(uint(len(c.terminals)))
	if halvings*c.hashCost(length) > searchBudget {
		return Result{}, false
	}
	return c.confirm(c.spelled(c.unequalString(w[:length])))
}

// hashCost is about the multiplications for hashing both grammars up to a length.
func (c *checker) hashCost(length int) int {
	const symbolsInAJoin = 8 // a symbol needs no multiplications, but its table takes time too
	joins := 0               // the places between two symbols of a right side
	for _, s := range c.sides() {
		if s.proper == nil {
			continue
		}
		for _, p := range s.proper.Productions {
			joins += len(p.Right) - 1
		}
		joins += s.proper.Symbols() / symbolsInAJoin
	}
	// Each join is tried for every three positions i < k < j.
	return joins * length * length * length / 6
}

// unequalString finds a string that has more trees in one grammar than in the other. It takes weights under which
// the hashes of their whole length are unequal, and overwrites them.
//
// A weight of 0 takes out of a hash the sentences with that terminal at that position. The hash is the sum of those
// for two halves of the terminals, so one half keeps the grammars' hashes unequal. Halving leaves one terminal at
// each position in turn.
func (c *checker) unequalString(w weights) []grammar.Symbol {
	length := len(w)
	word := make([]grammar.Symbol, length)
	for at := range w {
		all := w[at]
		low, high := 0, len(all)
		for high-low > 1 {
			middle := (low + high) / 2
			w[at] = zeroOutside(all, low, middle)
			if c.first.hashes(w)[length] != c.second.hashes(w)[length] {
				high = middle
			} else {
				low = middle
			}
		}
		w[at] = zeroOutside(all, low, high)
		word[at] = grammar.Symbol(low)
	}
	return word
}

func zeroOutside(all []uint64, from, to int) []uint64 {
	kept := make([]uint64, len(all))
	copy(kept[from:to], all[from:to])
	return kept
}

// hashes gives the hash of the sentences of each length, up to the number of positions that have weights.
func (s *side) hashes(w weights) []uint64 {
	g := s.proper
	length := len(w)
	if g == nil {
		return make([]uint64, length+1)
	}
	chart := newHashChart(g, length)
	// As in the CYK algorithm, each span is done after those within it.
	for from := length - 1; from >= 0; from-- {
		chart.startSpansAt(from, w[from])
		for to := from + 1; to <= length; to++ {
			chart.fillSpan(from, to, s.unitOrder)
		}
	}
	return chart.spansFrom(g.Start, 0)
}

// hashChart holds the sums of the weights of the trees over each span of positions.
type hashChart struct {
	grammar *grammar.Grammar
	// width is the number of places at which a span can start or end.
	width int
	// spans[x][from*width+to] is the sum for the symbol x.
	spans [][]uint64
	// prefixes[p][at][to] is the sum for production p's right side up to and with its symbol at that index.
	// It is kept only for the start that is being worked on.
	prefixes [][][]uint64
}

// newHashChart also counts the steps of filling it.
func newHashChart(g *grammar.Grammar, length int) *hashChart {
	const (
		sumBytes = 8
		// A place in the grammar costs length³/24 steps for the multiplications, and length²/2 for the spans.
		cubeDivisor, squareFactor = 24, 12
	)
	width := length + 1
	g.Budget.Allocate(sumBytes * width * (g.Symbols()*width + g.Size()))
	g.Budget.Spend(g.Size() * length * length * (length + squareFactor) / cubeDivisor)

	chart := &hashChart{
		grammar:  g,
		width:    width,
		spans:    make([][]uint64, g.Symbols()),
		prefixes: make([][][]uint64, len(g.Productions)),
	}
	for x := range chart.spans {
		chart.spans[x] = make([]uint64, width*width)
	}
	for p, production := range g.Productions {
		chart.prefixes[p] = make([][]uint64, len(production.Right))
		for at := 1; at < len(production.Right); at++ {
			chart.prefixes[p][at] = make([]uint64, width)
		}
	}
	return chart
}

// spansFrom is the part of the chart for a symbol and a start, indexed by the end.
func (h *hashChart) spansFrom(x grammar.Symbol, from int) []uint64 {
	return h.spans[x][from*h.width:][:h.width]
}

// startSpansAt turns to the spans with a new start. It takes the terminals' weights at that position.
func (h *hashChart) startSpansAt(from int, terminalWeights []uint64) {
	for t, weight := range terminalWeights {
		h.spansFrom(grammar.Symbol(t), from)[from+1] = weight
	}
	// A prefix of one symbol shares that symbol's part of the chart, and so is filled with it.
	for p, production := range h.grammar.Productions {
		h.prefixes[p][0] = h.spansFrom(production.Right[0], from)
	}
}

// fillSpan gives each nonterminal the sum over its right sides.
func (h *hashChart) fillSpan(from, to int, unitOrder []grammar.Symbol) {
	g := h.grammar
	for _, a := range unitOrder {
		var sum uint64
		for _, p := range g.Alternatives(a) {
			right := g.Productions[p].Right
			prefixes := h.prefixes[p]
			for at := 1; at < len(right); at++ {
				prefixes[at][to] = h.extended(prefixes[at-1], right[at], from, to)
			}
			sum = add(sum, prefixes[len(right)-1][to])
		}
		h.spansFrom(a, from)[to] = sum
	}
}

// extended is the sum for α x over a span: that for α times that for x, added up over the places where they can meet.
func (h *hashChart) extended(prefix []uint64, x grammar.Symbol, from, to int) uint64 {
	earliest := from + 1
	if h.grammar.IsTerminal(x) {
		earliest = max(earliest, to-1) // a terminal takes just one position
	}
	spans := h.spans[x]
	var sum uint64
	for middle := earliest; middle < to; middle++ {
		sum = add(sum, multiply(prefix[middle], spans[middle*h.width+to]))
	}
	return sum
}

// multiply works modulo the prime. As 2⁶¹ ≡ 1, a product is congruent to its low 61 bits plus the rest of its bits.
func multiply(x, y uint64) uint64 {
	high, low := bits.Mul64(x, y)
	return add(low&prime, high<<3|low>>61)
}

// add works modulo the prime.
func add(x, y uint64) uint64 {
	sum := x + y
	if sum >= prime {
		return sum - prime
	}
	return sum
}
