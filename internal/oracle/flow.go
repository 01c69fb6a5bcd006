package oracle

import "lookahead/internal/grammar"

// Flow is one use of a textbook rule: it puts the members of a source into the set of To.
// Reasons, worked solutions and misconceptions are all told in flows.
type Flow struct {
	To grammar.Symbol
	// From is a terminal, the end marker, or a nonterminal whose set is the source.
	From grammar.Symbol
	// Inherited means that the source is From's set of the kind being computed. Otherwise it is FIRST(From).
	Inherited bool
	// Production is negative for the end marker after the start symbol.
	Production int
	// At is the place in the right side of the source, for FIRST, and of To, for FOLLOW.
	At int
	// Past is the number of nullable symbols stepped over to reach the source.
	Past int
}

const noProduction = -1

// HasProduction reports whether the flow comes from a production, as all do but that of the end marker.
func (f Flow) HasProduction() bool { return f.Production != noProduction }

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
		for at, s := range p.Right {
			flows = append(flows, Flow{To: p.Left, From: s, Inherited: g.IsNonterminal(s), Production: i, At: at, Past: at})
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
		flows = append(flows, Flow{To: g.Start, From: g.End(), Production: noProduction})
	}
	for i, p := range g.Productions {
		for at, s := range p.Right {
			if g.IsNonterminal(s) {
				flows = a.appendFollowFlows(flows, i, at)
			}
		}
	}
	return flows
}

// appendFollowFlows adds the flows into the nonterminal at one place of a production.
func (a *Analysis) appendFollowFlows(flows []Flow, production, at int) []Flow {
	g := a.Grammar
	// A run of n nullable symbols gives n² flows.
	g.Budget.Fit(2 * len(flows) * flowBytes)
	p := g.Productions[production]
	to := p.Right[at]
	rest := p.Right[at+1:]
	past := 0
	for _, next := range rest {
		flows = append(flows, Flow{To: to, From: next, Production: production, At: at, Past: past})
		if !a.Nullable[next] {
			break
		}
		past++
	}
	g.Budget.Spend(flowSteps * (past + 1))
	if past == len(rest) {
		flows = append(flows, Flow{To: to, From: p.Left, Inherited: true, Production: production, At: at, Past: past})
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

// Pass applies each flow once, in order and in place, and reports whether a set grew.
func (a *Analysis) Pass(flows []Flow, sets []Set) bool {
	a.Grammar.Budget.Spend(len(flows) * 2 * stepsToJoin(a.Grammar))
	grew := false
	for _, f := range flows {
		joined := sets[f.To].Union(a.Brings(f, sets))
		if !joined.Equal(sets[f.To]) {
			sets[f.To] = joined
			grew = true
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
