package oracle

import (
	"slices"

	"lookahead/internal/grammar"
)

// Chart knows the fewest derivation steps from each symbol to each part of one string. It serves any
// grammar, and the string may hold nonterminals, which stand for themselves. It is cubic in the length.
type Chart struct {
	g     *grammar.Grammar
	input []grammar.Symbol
	rules ChartRules
	// costs has an entry for each symbol and each part of the input. The rules say what a step costs.
	costs []int32
}

// MaxChartLength is the longest string that a question may be about.
const MaxChartLength = 60

// costBytes is the size of one entry of a chart.
const costBytes = 4

// NewChart parses input.
func NewChart(g *grammar.Grammar, input grammar.Word) *Chart {
	return NewChartBy(g, input, ChartRules{})
}

// NewChartBy is NewChart with other rules for the steps.
func NewChartBy(g *grammar.Grammar, input grammar.Word, rules ChartRules) *Chart {
	n := input.Len()
	entries := g.Symbols() * (n + 1) * (n + 1)
	g.Budget.Allocate(costBytes * entries)
	c := &Chart{g: g, input: input.Symbols(), rules: rules, costs: endlessCosts(entries)}
	for i, s := range c.input {
		*c.at(s, i, i+1) = 0
	}
	// A part of the input needs those within it, which start later or end earlier.
	prefixes := newPrefixCosts(g, n+1)
	for from := n; from >= 0; from-- {
		g.Budget.Spend(len(prefixes.slab) / 8)
		prefixes.startAt(from)
		for to := from; to <= n; to++ {
			c.settle(prefixes, from, to)
		}
	}
	return c
}

func endlessCosts(n int) []int32 { return slices.Repeat([]int32{Endless}, n) }

func makeEndless(costs []int32) {
	for i := range costs {
		costs[i] = Endless
	}
}

// prefixCosts holds what it costs to derive parts of the input, all with one start, from prefixes of right sides.
type prefixCosts struct {
	// of[p][dot][to] is for the symbols of production p before the dot, and the part that ends at to.
	of [][][]int32
	// slab is the memory of them all.
	slab []int32
}

func newPrefixCosts(g *grammar.Grammar, places int) prefixCosts {
	const sliceBytes = 24
	g.Budget.Allocate(g.Size() * (costBytes*places + sliceBytes))
	prefixes := prefixCosts{
		of:   make([][][]int32, len(g.Productions)),
		slab: make([]int32, g.Size()*places),
	}
	free := prefixes.slab
	for i, p := range g.Productions {
		prefixes.of[i] = make([][]int32, len(p.Right)+1)
		for dot := range prefixes.of[i] {
			prefixes.of[i][dot] = free[:places]
			free = free[places:]
		}
	}
	return prefixes
}

// startAt forgets all but that an empty prefix derives the empty part at a place.
func (prefixes prefixCosts) startAt(from int) {
	makeEndless(prefixes.slab)
	for _, byDot := range prefixes.of {
		byDot[0][from] = 0
	}
}

// settle works out the costs of input[from:to]. One nonterminal can derive it by way of another, so the productions
// are tried until no cost falls.
func (c *Chart) settle(prefixes prefixCosts, from, to int) {
	for fell := true; fell; {
		fell = false
		for i, p := range c.g.Productions {
			byDot := prefixes.of[i]
			for dot, s := range p.Right {
				byDot[dot+1][to] = c.extend(byDot[dot], s, from, to)
			}
			cost := byDot[len(p.Right)][to] + c.rules.cost(p.Left)
			least := c.at(p.Left, from, to)
			if cost < *least && c.rules.allows(p.Left, from, to) {
				*least = cost
				fell = true
			}
		}
	}
}

// at is the entry for the cost of deriving input[from:to] from s.
func (c *Chart) at(s grammar.Symbol, from, to int) *int32 {
	places := len(c.input) + 1
	return &c.costs[(int(s)*places+from)*places+to]
}

// extend is the cost of deriving input[from:to] from some symbols and then s. For each cut, before[cut] is the cost of
// deriving input[from:cut] from those symbols alone.
func (c *Chart) extend(before []int32, s grammar.Symbol, from, to int) int32 {
	c.g.Budget.Spend(1 + (to-from)/4)
	least := int32(Endless)
	for cut := from; cut <= to; cut++ {
		if before[cut] < Endless {
			least = min(least, before[cut]+*c.at(s, cut, to))
		}
	}
	return least
}

// extendAll applies extend for every end, in place. It goes from the right, since an end needs the old costs before it.
func (c *Chart) extendAll(costs []int32, s grammar.Symbol, from int) {
	for to := len(c.input); to >= from; to-- {
		costs[to] = c.extend(costs, s, from, to)
	}
}

// costsByEnd gives the cost of deriving input[from:to] from symbols, for each to.
func (c *Chart) costsByEnd(symbols []grammar.Symbol, from int) []int32 {
	costs := endlessCosts(len(c.input) + 1)
	costs[from] = 0
	for _, s := range symbols {
		c.extendAll(costs, s, from)
	}
	return costs
}

// Derives reports whether s derives input[from:to].
func (c *Chart) Derives(s grammar.Symbol, from, to int) bool { return *c.at(s, from, to) < Endless }

// Accepts reports whether the input is a sentential form.
func (c *Chart) Accepts() bool { return c.Derives(c.g.Start, 0, len(c.input)) }

// Steps is the fewest steps in which symbols derive input[from:], or Endless.
func (c *Chart) Steps(symbols []grammar.Symbol, from int) int {
	return c.rules.steps(c.costsByEnd(symbols, from)[len(c.input)])
}
