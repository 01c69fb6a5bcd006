package document

import "slices"

// IsSameAs reports whether two automata have the same states, in the same order, and the same edges.
// The order of the edges, and of the lines in a state, makes no difference.
func (a *Automaton) IsSameAs(other *Automaton) bool {
	isSameState := func(one, other State) bool {
		return one.Name == other.Name && one.Mark == other.Mark && haveSameMembers(one.Lines, other.Lines)
	}
	return slices.EqualFunc(a.States, other.States, isSameState) && haveSameMembers(a.Edges, other.Edges)
}

func haveSameMembers[T comparable](one, other []T) bool {
	surplus := map[T]int{}
	for _, member := range one {
		surplus[member]++
	}
	for _, member := range other {
		surplus[member]--
		if surplus[member] < 0 {
			return false
		}
	}
	return len(one) == len(other)
}
