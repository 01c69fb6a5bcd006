package oracle

import (
	"iter"
	"math/bits"
	"slices"

	"lookahead/internal/grammar"
)

// Set is a set of lookaheads, as bits. It is a value: no method changes it.
// The first 64 symbols need no allocation, which covers any classroom grammar.
type Set struct {
	low  uint64
	high []uint64 // never ends in a zero
}

// wordBits is how many symbols one machine word of a set stands for.
const wordBits = 64

// SetOf makes a set of symbols.
func SetOf(symbols ...grammar.Symbol) Set {
	var s Set
	for _, t := range symbols {
		s = s.With(t)
	}
	return s
}

// Has reports whether t is a member.
func (s Set) Has(t grammar.Symbol) bool {
	if t < wordBits {
		return s.low>>t&1 != 0
	}
	i := int(t/wordBits) - 1
	return i < len(s.high) && s.high[i]>>(t%wordBits)&1 != 0
}

// With is s and t.
func (s Set) With(t grammar.Symbol) Set {
	if t < wordBits {
		return Set{low: s.low | 1<<t, high: s.high}
	}
	if s.Has(t) {
		return s
	}
	high := make([]uint64, max(len(s.high), int(t/wordBits)))
	copy(high, s.high)
	high[t/wordBits-1] |= 1 << (t % wordBits)
	return Set{low: s.low, high: high}
}

// Without is s less t.
func (s Set) Without(t grammar.Symbol) Set { return s.Minus(SetOf(t)) }

// Union is s ∪ t.
func (s Set) Union(t Set) Set {
	if t.high != nil {
		return s.wideUnion(t)
	}
	s.low |= t.low
	return s
}

// wideUnion is apart so that Union is short enough to be inlined.
func (s Set) wideUnion(t Set) Set {
	if len(s.high) < len(t.high) {
		s, t = t, s
	}
	s.low |= t.low
	if covers(s.high, t.high) {
		return s
	}
	s.high = slices.Clone(s.high) // other sets may share the words
	for i, word := range t.high {
		s.high[i] |= word
	}
	return s
}

// covers reports whether some words have every bit of some others, which are no more in number.
func covers(words, others []uint64) bool {
	for i, other := range others {
		if other&^words[i] != 0 {
			return false
		}
	}
	return true
}

// Minus is s \ t.
func (s Set) Minus(t Set) Set {
	s.low &^= t.low
	if len(s.high) > 0 && len(t.high) > 0 {
		s.high = slices.Clone(s.high)
		for i := range min(len(s.high), len(t.high)) {
			s.high[i] &^= t.high[i]
		}
		for len(s.high) > 0 && s.high[len(s.high)-1] == 0 {
			s.high = s.high[:len(s.high)-1]
		}
	}
	return s
}

// Intersect is s ∩ t.
func (s Set) Intersect(t Set) Set { return s.Minus(s.Minus(t)) }

// Meets reports whether s and t share a member.
func (s Set) Meets(t Set) bool {
	for i := range min(len(s.high), len(t.high)) {
		if s.high[i]&t.high[i] != 0 {
			return true
		}
	}
	return s.low&t.low != 0
}

// Equal reports whether s and t have the same members.
func (s Set) Equal(t Set) bool { return s.low == t.low && slices.Equal(s.high, t.high) }

// IsEmpty reports whether s has no member.
func (s Set) IsEmpty() bool { return s.low == 0 && len(s.high) == 0 }

// Len is the number of members.
func (s Set) Len() int {
	n := bits.OnesCount64(s.low)
	for _, w := range s.high {
		n += bits.OnesCount64(w)
	}
	return n
}

// All yields the members in order.
func (s Set) All() iter.Seq[grammar.Symbol] {
	return func(yield func(grammar.Symbol) bool) {
		for i := range 1 + len(s.high) {
			word := s.low
			if i > 0 {
				word = s.high[i-1]
			}
			for ; word != 0; word &= word - 1 { // which clears the lowest bit
				if !yield(grammar.Symbol(wordBits*i + bits.TrailingZeros64(word))) {
					return
				}
			}
		}
	}
}

// Words is the set as words of one symbol, with the empty word for ε.
func (s Set) Words(g *grammar.Grammar) grammar.Words {
	words := make(grammar.Words, 0, s.Len())
	for t := range s.All() {
		if t == g.Epsilon() {
			words = append(words, "")
		} else {
			words = append(words, grammar.WordOf(t))
		}
	}
	return grammar.SetOf(words...)
}

// SetOfWords is the inverse of Words, for words of at most one symbol.
func SetOfWords(g *grammar.Grammar, words grammar.Words) Set {
	var s Set
	for _, w := range words {
		if w == "" {
			s = s.With(g.Epsilon())
		} else {
			s = s.With(w.At(0))
		}
	}
	return s
}
