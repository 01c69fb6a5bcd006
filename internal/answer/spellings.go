package answer

import (
	"maps"
	"slices"
)

// EmptySets lists the spellings of the empty set.
func EmptySets() []string { return slices.Clone(emptySets) }

// Verbs lists the words that an action may start with, in lower case.
func Verbs() []string { return slices.Sorted(maps.Keys(verbNamed)) }

// Actions lists the words for what a machine does besides applying a production.
func (r Run) Actions() []string {
	return map[Run][]string{
		Predictive: {"match", "accept", "error"}, TopDown: {"match", "accept"}, Backtrack: {"match", "fail", "retreat", "accept", "error"},
		ShiftReduce: {"shift", "reduce", "accept"}, Calls: {"error"},
	}[r]
}
