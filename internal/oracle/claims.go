package oracle

import "lookahead/internal/grammar"

// Claims are Premises for any k. With k = 1 it is Nullable that says where ε is, and with k > 1 the FIRST sets.
type Claims struct {
	Nullable map[grammar.Symbol]bool
	First    map[grammar.Symbol]grammar.Words
	Follow   map[grammar.Symbol]grammar.Words
	Predict  map[int]grammar.Words
	// With NoEnd, a lookahead that meets the end of the input just stops, and an empty one is left out.
	NoEnd bool
}

// Premises gives claims about strings of one symbol as bits.
func (c Claims) Premises(g *grammar.Grammar) Premises {
	return Premises{
		Nullable: c.Nullable,
		First:    asBits(g, c.First, SetOf(g.Epsilon())),
		Follow:   asBits(g, c.Follow, Set{}),
		Predict:  asBits(g, c.Predict, Set{}),
		NoEnd:    c.NoEnd,
	}
}

// asBits converts claimed sets, and takes the members of less out of each.
func asBits[K grammar.Symbol | int](g *grammar.Grammar, sets map[K]grammar.Words, less Set) map[K]Set {
	if len(sets) == 0 {
		return nil
	}
	bits := make(map[K]Set, len(sets))
	for key, words := range sets {
		bits[key] = SetOfWords(g, words).Minus(less)
	}
	return bits
}
