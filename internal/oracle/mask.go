package oracle

import (
	"math/bits"
	"slices"

	"lookahead/internal/grammar"
)

// mask is a set of a small grammar's symbols.
type mask uint64

// masks has a set for each symbol.
type masks [smallSymbols]mask

// only is the set of one symbol. The remainder changes nothing, but spares the check for a shift that is too long.
func only(s grammar.Symbol) mask { return 1 << (uint(s) % smallSymbols) }

func (m mask) has(s grammar.Symbol) bool { return m&only(s) != 0 }

func (m mask) hasAll(symbols []grammar.Symbol) bool {
	for _, s := range symbols {
		if !m.has(s) {
			return false
		}
	}
	return true
}

// lowest is the first member of a set that is not empty.
func (m mask) lowest() grammar.Symbol { return grammar.Symbol(bits.TrailingZeros64(uint64(m))) }

func (m mask) withoutLowest() mask { return m & (m - 1) }

// terminalsOf gives the terminals and the end marker.
func terminalsOf(g *grammar.Grammar) mask { return only(g.Epsilon()) - 1 }

// closed adds each nonterminal that has a right side of members only.
func (m mask) closed(g *grammar.Grammar) mask {
	for {
		before := m
		for _, p := range slices.Backward(g.Productions) {
			if !m.has(p.Left) && m.hasAll(p.Right) {
				m |= only(p.Left)
			}
		}
		if m == before {
			return m
		}
	}
}

// reach is some symbols and all that they lead to, where each symbol leads to those in its set.
func (sets *masks) reach(from mask) mask {
	reached := from
	for waiting := from; waiting != 0; {
		found := sets[waiting.lowest()] &^ reached
		reached |= found
		waiting = waiting.withoutLowest() | found
	}
	return reached
}

// settle grows sets to the least solution in which each nonterminal has the sets of its sources. It gives the number
// of rounds that add something when all start empty, and each round uses the sets of the round before.
func (sets *masks) settle(g *grammar.Grammar, sources *masks) (rounds int) {
	var grown mask
	for x := range g.Nonterminals() {
		if sets[x] != 0 {
			grown |= only(x)
		}
	}
	var before masks
	for ; grown != 0; rounds++ {
		copy(before[g.Start:g.Symbols()], sets[g.Start:])
		lastGrown := grown
		grown = 0
		for x := range g.Nonterminals() {
			for from := sources[x] & lastGrown; from != 0; from = from.withoutLowest() {
				sets[x] |= before[from.lowest()]
			}
			if sets[x] != before[x] {
				grown |= only(x)
			}
		}
	}
	return rounds
}
