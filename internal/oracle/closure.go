package oracle

import (
	"slices"

	"lookahead/internal/grammar"
)

// closurePasses is what a closure costs, in passes through the grammar.
const closurePasses = 2

// closure marks each nonterminal that has a right side of marked symbols only. The given marks stay as they are given.
func closure(g *grammar.Grammar, marked []bool, given map[grammar.Symbol]bool) []bool {
	g.Budget.Spend(closurePasses * g.Size())
	// The generator asks this of millions of small grammars, where a few passes cost less than the counters do.
	const fewProductions = 24
	if len(g.Productions) <= fewProductions && given == nil {
		closeByPasses(g, marked)
	} else {
		closeByCounting(g, marked, given)
	}
	return marked
}

func allMarked(marked []bool, symbols []grammar.Symbol) bool {
	for _, s := range symbols {
		if !marked[s] {
			return false
		}
	}
	return true
}

func closeByPasses(g *grammar.Grammar, marked []bool) {
	for grew := true; grew; {
		grew = false
		for _, p := range slices.Backward(g.Productions) {
			if !marked[p.Left] && allMarked(marked, p.Right) {
				marked[p.Left] = true
				grew = true
			}
		}
	}
}

// closeByCounting takes linear time. Each production counts down its unmarked symbols, and at 0 marks its left side.
func closeByCounting(g *grammar.Grammar, marked []bool, given map[grammar.Symbol]bool) {
	for s, value := range given {
		marked[s] = value
	}
	lacking := make([]int32, len(g.Productions))
	uses := make([]edge, 0, 2*len(g.Productions)) // from a symbol to the index of a production
	for i, p := range g.Productions {
		for _, s := range p.Right {
			if !marked[s] {
				lacking[i]++
				uses = append(uses, edge{from: s, to: grammar.Symbol(i)})
			}
		}
	}
	queue := make([]grammar.Symbol, 0, g.NonterminalCount())
	mark := func(a grammar.Symbol) {
		if _, isGiven := given[a]; !isGiven && !marked[a] {
			marked[a] = true
			queue = append(queue, a)
		}
	}
	for i, p := range g.Productions {
		if lacking[i] == 0 {
			mark(p.Left)
		}
	}
	users := newGraph(g.Symbols(), uses)
	for i := 0; i < len(queue); i++ { //nolint:intrange // it grows meanwhile
		for _, p := range users.successorsOf(queue[i]) {
			lacking[p]--
			if lacking[p] == 0 {
				mark(g.Productions[p].Left)
			}
		}
	}
}
