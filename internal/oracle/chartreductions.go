package oracle

import "lookahead/internal/grammar"

// Reductions is the fewest reductions that take a bottom-up parser to acceptance, or Endless. Its stack is
// given from the bottom up, and it has still to read input[next:].
func (c *Chart) Reductions(stack []grammar.Symbol, next int) int {
	g := c.g
	n := len(c.input)
	hasAccepted := len(stack) == 1 && stack[0] == g.Start && next == n
	if hasAccepted {
		return 0
	}
	heights := len(stack) + 1
	g.Budget.Allocate(costBytes * heights * g.Symbols() * (n + 1))
	r := reductionCosts{chart: c, stack: stack, next: next, above: make([][][]int32, heights)}
	for height := len(stack); height >= 0; height-- {
		r.settle(height)
	}
	return int(r.above[0][g.Start][n])
}

// reductionCosts counts the reductions that a bottom-up parser has still to make.
type reductionCosts struct {
	chart *Chart
	stack []grammar.Symbol
	next  int
	// above[height][A][to] is the cost of reducing stack[height:] and input[next:to] to A. A parser reduces only at
	// the top of its stack, so the symbols under the top cannot be reduced among themselves.
	above [][][]int32
}

// settle works out the costs for one height, given those for the greater ones.
func (r reductionCosts) settle(height int) {
	g := r.chart.g
	least := make([][]int32, g.Symbols())
	for a := range g.Nonterminals() {
		least[a] = endlessCosts(len(r.chart.input) + 1)
	}
	r.above[height] = least
	costs := make([]int32, len(r.chart.input)+1)
	for fell := true; fell; {
		fell = false
		for _, p := range g.Productions {
			r.toHandle(costs, p.Right, height)
			for to, cost := range costs {
				if cost+1 < least[p.Left][to] {
					least[p.Left][to] = cost + 1
					fell = true
				}
			}
		}
	}
}

// toHandle sets each costs[to] to that of reducing stack[height:] and input[next:to] to a right side.
func (r reductionCosts) toHandle(costs []int32, right []grammar.Symbol, height int) {
	c := r.chart
	c.g.Budget.Spend(4 + len(c.input)/4)
	makeEndless(costs)
	stacked := r.stack[height:]
	if len(stacked) == 0 {
		costs[r.next] = 0
	}
	matched := commonPrefixLength(right, stacked)
	for dot, s := range right {
		c.extendAll(costs, s, r.next)
		if dot > matched || dot >= len(stacked) {
			continue
		}
		// The symbols before s are on the stack as they stand. So s may come from reducing the rest of the stack,
		// or be all that rest itself.
		if c.g.IsNonterminal(s) {
			for to, cost := range r.above[height+dot][s] {
				costs[to] = min(costs[to], cost)
			}
		}
		if dot == len(stacked)-1 && stacked[dot] == s {
			costs[r.next] = 0
		}
	}
}

func commonPrefixLength(a, b []grammar.Symbol) int {
	n := 0
	for n < min(len(a), len(b)) && a[n] == b[n] {
		n++
	}
	return n
}
