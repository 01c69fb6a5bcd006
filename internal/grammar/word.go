package grammar

import (
	"slices"
	"strings"
)

// Word is a string of symbols, packed so that it can be compared and used as a map key.
// The empty word is ε.
type Word string

const symbolBytes = 3

// singles holds the first symbols in order, so that a word of one of them needs no allocation.
var singles = func() Word {
	var packed [256 * symbolBytes]byte
	for s := range 256 {
		packed[s*symbolBytes+2] = byte(s)
	}
	return Word(packed[:])
}()

// WordOf packs symbols.
func WordOf(symbols ...Symbol) Word {
	if len(symbols) == 1 && symbols[0] < 256 {
		return singles.From(int(symbols[0])).Head(1)
	}
	packed := make([]byte, 0, 32)
	for _, s := range symbols {
		packed = append(packed, byte(s>>16), byte(s>>8), byte(s))
	}
	return Word(packed)
}

// Len is the number of symbols.
func (w Word) Len() int { return len(w) / symbolBytes }

// At is the symbol at index i.
func (w Word) At(i int) Symbol {
	i *= symbolBytes
	return Symbol(w[i])<<16 | Symbol(w[i+1])<<8 | Symbol(w[i+2])
}

// Last is the last symbol of a word that is not empty.
func (w Word) Last() Symbol { return w.At(w.Len() - 1) }

// Head is the first n symbols, or all of them if there are fewer.
func (w Word) Head(n int) Word { return w[:min(len(w), n*symbolBytes)] }

// From is what remains after the first n symbols.
func (w Word) From(n int) Word { return w[min(len(w), n*symbolBytes):] }

// Symbols unpacks the word.
func (w Word) Symbols() []Symbol {
	symbols := make([]Symbol, w.Len())
	for i := range symbols {
		symbols[i] = w.At(i)
	}
	return symbols
}

// Reversed is the word read from the right.
func (w Word) Reversed() Word {
	symbols := w.Symbols()
	slices.Reverse(symbols)
	return WordOf(symbols...)
}

// Words is a set of words, in the order of their symbols, with ε last.
type Words []Word

// SetOf makes a set, reusing the slice it is given.
func SetOf(words ...Word) Words {
	slices.SortFunc(words, CompareWords)
	return slices.Compact(words)
}

// CompareWords orders words by their symbols, with ε last.
func CompareWords(a, b Word) int {
	if a == "" || b == "" {
		return len(b) - len(a)
	}
	return strings.Compare(string(a), string(b))
}

// Has reports whether w is a member.
func (s Words) Has(w Word) bool {
	_, found := slices.BinarySearchFunc(s, w, CompareWords)
	return found
}

// Minus is the members of s that are not in t.
func (s Words) Minus(t Words) Words {
	var rest Words
	for _, w := range s {
		if !t.Has(w) {
			rest = append(rest, w)
		}
	}
	return rest
}

// Union is the members of s and of t.
func (s Words) Union(t Words) Words { return SetOf(slices.Concat(s, t)...) }
