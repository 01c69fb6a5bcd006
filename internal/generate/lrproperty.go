package generate

import (
	"slices"

	"lookahead/internal/oracle"
	"lookahead/internal/oracle/lr"
)

// lrProperty is that the table by a method has no conflict.
func lrProperty(method lr.Method) property {
	holds := func(a *oracle.Analysis) bool { return lr.RulesOf(a, method).Automaton().CountConflicts() == 0 }
	return property{name: string(method), holds: holds, isCostly: true}
}

// IsLR reports whether the request is about LR parsing. Its grammars are then sized by the states of an automaton.
func (r Request) IsLR() bool {
	isNamed := func(method lr.Method) bool {
		return slices.Contains(r.With, string(method)) || slices.Contains(r.Without, string(method))
	}
	return r.Automaton != "" || r.Classes || slices.ContainsFunc(lr.Methods(), isNamed)
}

// IsSizedByStates reports whether the work on a grammar is its automaton alone, and not its FIRST and FOLLOW sets.
// Size then does not apply: the request itself fixes a narrow window for the states.
func (r Request) IsSizedByStates() bool { return r.IsLR() && r.Plain }

// States counts the states of the automaton that a request about LR parsing is sized by.
func (r Request) States(a *oracle.Analysis) int {
	return len(lr.RulesOf(a, r.method()).Automaton().States)
}
