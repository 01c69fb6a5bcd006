package automata

import (
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/machine"
)

// longestProof is the most productions that the derivation behind a dead end may have. Nobody reads a longer one,
// and each step takes a parse.
const longestProof = 15

// pathfinder finds a shortest way to acceptance from a state of either pushdown automaton.
type pathfinder struct {
	apply func(machine.State, machine.Action) machine.State
	// choices lists the legal actions in a state that apply a production.
	choices func(machine.State) []machine.Action
	// reading is the verb that takes a token.
	reading machine.Verb
	// productionsLeft is the fewest productions that lead on to acceptance, or oracle.Endless.
	productionsLeft func(machine.State) int
}

// next is the first move of such a way. The state must have one.
func (p pathfinder) next(s machine.State) machine.Action {
	for _, action := range p.choices(s) {
		if p.productionsLeft(p.apply(s, action)) < p.productionsLeft(s) {
			return action
		}
	}
	if s.Input == "" {
		return machine.Action{Verb: machine.Accept}
	}
	return machine.Action{Verb: p.reading, Symbol: s.Input.At(0)}
}

// way goes on from a state until it has applied so many productions, or has accepted.
func (p pathfinder) way(s machine.State, productions int) []machine.Row {
	var rows []machine.Row
	for productions > 0 {
		action := p.next(s)
		if action.Ends() {
			break
		}
		rows = append(rows, machine.Row{State: s, Action: action})
		s = p.apply(s, action)
		if action.Verb != p.reading {
			productions--
		}
	}
	return rows
}

// leadsOn reports whether the input can still be accepted after an action.
func (p pathfinder) leadsOn(s machine.State, a machine.Action) bool {
	return p.productionsLeft(p.apply(s, a)) < oracle.Endless
}

// remembered parses each state only once.
func remembered(productionsLeft func(machine.State) int) func(machine.State) int {
	known := map[machine.State]int{}
	return func(s machine.State) int {
		left, isKnown := known[s]
		if !isKnown {
			left = productionsLeft(s)
			known[s] = left
		}
		return left
	}
}
