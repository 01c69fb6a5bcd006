package oracle

import "lookahead/internal/grammar"

// route is the shortest way found into a nonterminal's set: the last flow of it, and the steps of its whole derivation.
type route struct {
	flow  Flow
	steps int
}

// noRoute is the steps where there is no way.
const noRoute = 1 << 30

// derivationSteps counts the steps that a flow is shown in: one by its production, and one for all that vanishes.
func (f Flow) derivationSteps() int {
	if !f.HasProduction() {
		return 0
	}
	return 1 + vanishingSteps(f.Past)
}

// vanishingSteps counts a run of so many vanishing symbols as one step.
func vanishingSteps(symbols int) int { return min(symbols, 1) }

// shortestRoutes finds a route into each set. An inherited flow carries on from the route into its source. Any other
// begins a route, and stepsBefore says how many steps it needs besides its own.
func (a *Analysis) shortestRoutes(flows []Flow, stepsBefore func(Flow) int) []route {
	best := make([]route, a.Grammar.Symbols())
	for i := range best {
		best[i].steps = noRoute
	}
	for changed := true; changed; {
		changed = false
		a.Grammar.Budget.Spend(len(flows))
		for _, f := range flows {
			steps := f.derivationSteps()
			if f.Inherited {
				steps += best[f.From].steps
			} else {
				steps += stepsBefore(f)
			}
			if steps < best[f.To].steps {
				best[f.To] = route{flow: f, steps: steps}
				changed = true
			}
		}
	}
	return best
}

// firstRoutes finds the fewest steps from each symbol to a string that starts with t.
func (a *Analysis) firstRoutes(t grammar.Symbol) []route {
	best := a.shortestRoutes(a.FirstFlows(), func(f Flow) int {
		if f.From == t {
			return 0
		}
		return noRoute
	})
	best[t].steps = 0
	return best
}

// reachRoutes finds the fewest steps from the start symbol to a form that holds each nonterminal.
func (a *Analysis) reachRoutes() []route {
	g := a.Grammar
	flows := []Flow{{To: g.Start, Production: noProduction}}
	for i, p := range g.Productions {
		for at, s := range p.Right {
			if g.IsNonterminal(s) {
				flows = append(flows, Flow{To: s, From: p.Left, Inherited: true, Production: i, At: at})
			}
		}
	}
	return a.shortestRoutes(flows, func(Flow) int { return 0 })
}

// followRoutes finds the fewest steps to a form in which a lookahead comes right after each nonterminal.
// It takes that lookahead's firstRoutes, and the reachRoutes.
func (a *Analysis) followRoutes(first, reach []route) []route {
	// An unreachable rule is used only when no other will do.
	const stepsIfUnreachable = noRoute / 2
	return a.shortestRoutes(a.FollowFlows(), func(f Flow) int {
		steps := first[f.From].steps
		if f.HasProduction() {
			left := a.Grammar.Productions[f.Production].Left
			steps += min(reach[left].steps, stepsIfUnreachable)
		}
		return steps
	})
}
