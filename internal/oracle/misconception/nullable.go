package misconception

import (
	"slices"

	"lookahead/internal/grammar"
)

// directlyNullable marks the nonterminals that have an empty right side.
func directlyNullable(g *grammar.Grammar) []bool {
	marks := make([]bool, g.Symbols())
	for _, p := range g.Productions {
		if len(p.Right) == 0 {
			marks[p.Left] = true
		}
	}
	return marks
}

func startsNullable(nullable []bool, right []grammar.Symbol) bool {
	return len(right) > 0 && nullable[right[0]]
}

// OfNullable explains why a student has s nullable, or not, against the truth. claimed is their
// whole answer; inFirst says that it comes from the ε in their FIRST sets.
func OfNullable(g *grammar.Grammar, claimed []bool, s grammar.Symbol, inFirst bool) Name {
	switch {
	case claimed[s]:
		for _, p := range g.Alternatives(s) {
			if startsNullable(claimed, g.Productions[p].Right) {
				return EpsilonFromPrefix
			}
		}
	case slices.Equal(claimed, directlyNullable(g)):
		return OnlyDirectNullable
	case inFirst && !slices.Contains(claimed, true):
		return EpsilonForgotten
	}
	return ""
}
