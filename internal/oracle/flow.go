package oracle

import (
	"slices"

	"lookahead/internal/grammar"
)

// Flow is one use of a textbook rule: it puts the members of a source into the set of To.
// Reasons, worked solutions and misconceptions are all told in flows.
type Flow struct {
	To grammar.Symbol
	// From is a terminal, the end marker, or a nonterminal whose set is the source.
	From grammar.Symbol
	// Inherited means that the source is From's set of the kind being computed. Otherwise it is FIRST(From).
	Inherited bool
	// Production is -1 for the end marker after the start symbol.
	Production int
	// At is the place in the right side of the source, for FIRST, and of To, for FOLLOW.
	At int
	// Past is the number of nullable symbols stepped over to reach the source.
	Past int
}

// What it costs to make a flow.
const (
	flowBytes = 40
	flowSteps = 8
)

// FirstFlows lists the uses of the FIRST rule, in the order of the productions.
func (a *Analysis) FirstFlows() []Flow {
	g := a.Grammar
	flows := make([]Flow, 0, 2*len(g.Productions))
	g.Budget.Spend(flowSteps * g.Size())
	for i, p := range g.Productions {
		for j, s := range p.Right {
			flows = append(flows, Flow{p.Left, s, g.IsNonterminal(s), i, j, j})
			if !a.Nullable[s] {
				break
			}
		}
	}
	return flows
}

// FollowFlows lists the uses of the FOLLOW rules, in the order of the productions.
func (a *Analysis) FollowFlows() []Flow {
	g := a.Grammar
	flows := make([]Flow, 0, 2*len(g.Productions))
	if a.EndFollowsStart() {
		flows = append(flows, Flow{To: g.Start, From: g.End(), Production: -1})
	}
	for i, p := range g.Productions {
		for j, s := range p.Right {
			if !g.IsNonterminal(s) {
				continue
			}
			// A run of n nullable symbols gives n² flows.
			g.Budget.Fit(2 * len(flows) * flowBytes)
			k := j + 1
			for ; k < len(p.Right); k++ {
				flows = append(flows, Flow{s, p.Right[k], false, i, j, k - j - 1})
				if !a.Nullable[p.Right[k]] {
					break
				}
			}
			g.Budget.Spend(flowSteps * (k - j))
			if k == len(p.Right) {
				flows = append(flows, Flow{s, p.Left, true, i, j, k - j - 1})
			}
		}
	}
	return flows
}

// Brings is what a flow adds when the sets being computed stand as given.
func (a *Analysis) Brings(f Flow, sets []Set) Set {
	switch {
	case f.Inherited:
		return sets[f.From]
	case a.Grammar.IsNonterminal(f.From):
		return a.First[f.From]
	}
	return SetOf(f.From)
}

// Rounds applies all flows again and again, each round to the sets of the round before,
// and returns the sets after each round that added something.
func (a *Analysis) Rounds(flows []Flow) [][]Set {
	var rounds [][]Set
	a.eachRound(flows, func(sets []Set) { rounds = append(rounds, slices.Clone(sets)) })
	return rounds
}

// CountRounds is the number of Rounds.
func (a *Analysis) CountRounds(flows []Flow) (n int) {
	a.eachRound(flows, func([]Set) { n++ })
	return n
}

// Depth is the rounds that nullable, FIRST and FOLLOW take to settle, added up.
func (a *Analysis) Depth() int {
	if a.smallRounds > 0 {
		return a.smallRounds
	}
	return len(NullableRounds(a.Grammar)) + a.CountRounds(a.FirstFlows()) + a.CountRounds(a.FollowFlows())
}

// eachRound shows visit the sets, which it must not keep.
func (a *Analysis) eachRound(flows []Flow, visit func([]Set)) {
	n := a.Grammar.Symbols()
	both := make([]Set, 2*n)
	for before, after := both[:n], both[n:]; ; copy(before, after) {
		a.Grammar.Budget.Spend((len(flows) + n) * 2 * setWords(a.Grammar))
		for _, f := range flows {
			after[f.To] = after[f.To].Union(a.Brings(f, before))
		}
		if slices.EqualFunc(before, after, Set.Equal) {
			return
		}
		visit(after)
	}
}

// Pass applies each flow once, in order and in place, and reports whether a set grew.
func (a *Analysis) Pass(flows []Flow, sets []Set) bool {
	a.Grammar.Budget.Spend(len(flows) * 2 * setWords(a.Grammar))
	grew := false
	for _, f := range flows {
		if more := sets[f.To].Union(a.Brings(f, sets)); !more.Equal(sets[f.To]) {
			sets[f.To], grew = more, true
		}
	}
	return grew
}

// Settle is the least sets that the flows leave unchanged.
func (a *Analysis) Settle(flows []Flow) []Set {
	sets := make([]Set, a.Grammar.Symbols())
	for grew := true; grew; {
		grew = a.Pass(flows, sets)
	}
	return sets
}

// NullableRounds lists, round by round, the production that shows each further nonterminal to be nullable.
func NullableRounds(g *grammar.Grammar) [][]int {
	var rounds [][]int
	known := make([]bool, g.Symbols())
	for {
		g.Budget.Spend(g.Size())
		var round []int
		for a := range g.Nonterminals() {
			for _, p := range g.Alternatives(a) {
				if !known[a] && !slices.ContainsFunc(g.Productions[p].Right, func(s grammar.Symbol) bool { return !known[s] }) {
					round = append(round, p)
					break
				}
			}
		}
		if round == nil {
			return rounds
		}
		for _, p := range round {
			known[g.Productions[p].Left] = true
		}
		rounds = append(rounds, round)
	}
}
