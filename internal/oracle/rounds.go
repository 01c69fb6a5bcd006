package oracle

import (
	"slices"

	"lookahead/internal/grammar"
)

// Rounds applies all flows again and again, each round to the sets of the round before,
// and returns the sets after each round that added something.
func (a *Analysis) Rounds(flows []Flow) [][]Set {
	var rounds [][]Set
	a.eachRound(flows, func(sets []Set) { rounds = append(rounds, slices.Clone(sets)) })
	return rounds
}

// countRounds is the number of Rounds.
func (a *Analysis) countRounds(flows []Flow) int {
	n := 0
	a.eachRound(flows, func([]Set) { n++ })
	return n
}

// Depth is the rounds that nullable, FIRST and FOLLOW take to settle, added up.
func (a *Analysis) Depth() int {
	if a.smallRounds > 0 {
		return a.smallRounds
	}
	return len(NullableRounds(a.Grammar)) + a.countRounds(a.FirstFlows()) + a.countRounds(a.FollowFlows())
}

// eachRound shows visit the sets, which it must not keep.
func (a *Analysis) eachRound(flows []Flow, visit func([]Set)) {
	n := a.Grammar.Symbols()
	slab := make([]Set, 2*n)
	before, after := slab[:n], slab[n:]
	for {
		a.Grammar.Budget.Spend((len(flows) + n) * 2 * stepsToJoin(a.Grammar))
		for _, f := range flows {
			after[f.To] = after[f.To].Union(a.Brings(f, before))
		}
		if slices.EqualFunc(before, after, Set.Equal) {
			return
		}
		visit(after)
		copy(before, after)
	}
}

// NullableRounds lists, round by round, the production that shows each further nonterminal to be nullable.
func NullableRounds(g *grammar.Grammar) [][]int {
	var rounds [][]int
	known := make([]bool, g.Symbols())
	for {
		round := nextNullableRound(g, known)
		if round == nil {
			return rounds
		}
		for _, p := range round {
			known[g.Productions[p].Left] = true
		}
		rounds = append(rounds, round)
	}
}

// nextNullableRound gives, for each nonterminal not yet known to be nullable, its first production of known ones only.
func nextNullableRound(g *grammar.Grammar, known []bool) []int {
	g.Budget.Spend(g.Size())
	var round []int
	for a := range g.Nonterminals() {
		if known[a] {
			continue
		}
		for _, p := range g.Alternatives(a) {
			if allMarked(known, g.Productions[p].Right) {
				round = append(round, p)
				break
			}
		}
	}
	return round
}
