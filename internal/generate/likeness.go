package generate

import (
	"hash/fnv"
	"strings"

	"lookahead/internal/grammar"
)

// Spelling is a hash that only reordering the productions leaves unchanged. It tells operator grammars apart: those
// have few shapes, but a student reads + and * as different operators, and not as two names.
func Spelling(g *grammar.Grammar) uint64 {
	var sum uint64
	for _, rule := range g.Rules() {
		hash := fnv.New64a()
		hash.Write([]byte(rule.Left + " " + strings.Join(rule.Right, " ")))
		sum += mix(hash.Sum64(), 0)
	}
	return sum
}

// mix makes one hash of two. Their order matters.
func mix(a, b uint64) uint64 {
	x := (a*0x9e3779b97f4a7c15 ^ b + 1) * 0xbf58476d1ce4e5b9
	return x ^ x>>29
}

// Likeness is a hash that renaming symbols and reordering productions leave unchanged. Each symbol's
// colour is refined by the productions that it stands in, so unlike grammars hardly ever share one.
func Likeness(g *grammar.Grammar) uint64 {
	const rounds = 6
	// At first only these are told apart, from each other and from the terminals, whose colour is 0.
	const nonterminalColour, startColour = 1, 2
	colours := make([]uint64, g.Symbols())
	for a := range g.Nonterminals() {
		colours[a] = nonterminalColour
	}
	colours[g.Start] = startColour
	var whole uint64
	for range rounds {
		whole = refineColours(g, colours)
	}
	return whole
}

// refineColours mixes into each symbol's colour the productions that it stands in, and its places there. It returns
// a hash of all productions under the old colours. Sums keep the order of the productions from mattering.
func refineColours(g *grammar.Grammar, colours []uint64) uint64 {
	const inGrammar, onLeft, firstOnRight = 0, 1, 2
	var whole uint64
	occurrences := make([]uint64, len(colours))
	for _, p := range g.Productions {
		production := colours[p.Left]
		for _, s := range p.Right {
			production = mix(production, colours[s])
		}
		whole += mix(production, inGrammar)
		occurrences[p.Left] += mix(production, onLeft)
		for i, s := range p.Right {
			occurrences[s] += mix(production, firstOnRight+uint64(i))
		}
	}
	for s := range colours {
		colours[s] = mix(colours[s], occurrences[s])
	}
	return whole
}
