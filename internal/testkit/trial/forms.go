package trial

import (
	"slices"

	"lookahead/internal/grammar"
)

// Pattern describes sentential forms: those with some symbols, and with anything before or after them if so set.
type Pattern struct {
	Symbols             []string
	AnyBefore, AnyAfter bool
}

// Derives reports whether a string derives a form that fits a pattern, in no steps or more. It works by brute force
// on names, and shares nothing with the oracle.
func Derives(g *grammar.Grammar, from []string, to Pattern) bool {
	type span struct {
		symbol   string
		from, to int
	}
	n := len(to.Symbols)
	covers := map[span]bool{}
	for x := range grammar.Symbol(g.Symbols()) {
		covers[span{g.Name(x), 0, 0}] = to.AnyBefore
		covers[span{g.Name(x), n, n}] = to.AnyAfter || n == 0 && to.AnyBefore
	}
	for i, name := range to.Symbols {
		covers[span{name, i, i + 1}] = true
	}
	ends := func(symbols []string, start int) []int {
		places := []int{start}
		for _, name := range symbols {
			var next []int
			for end := start; end <= n; end++ {
				if slices.ContainsFunc(places, func(at int) bool { return covers[span{name, at, end}] }) {
					next = append(next, end)
				}
			}
			places = next
		}
		return places
	}
	rules := g.Rules()
	for grew := true; grew; {
		grew = false
		for _, rule := range rules {
			for start := n; start >= 0; start-- {
				for _, end := range ends(rule.Right, start) {
					grew = grew || !covers[span{rule.Left, start, end}]
					covers[span{rule.Left, start, end}] = true
				}
			}
		}
	}
	return slices.Contains(ends(from, 0), n)
}
