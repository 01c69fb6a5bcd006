package oracle

import (
	"maps"
	"slices"

	"lookahead/internal/grammar"
)

// Enumeration lists the strings of terminals that each nonterminal derives, a length at a time,
// and counts their trees up to two.
type Enumeration struct {
	g        *grammar.Grammar
	shortest Shortest
	byLength [][]treeCounts // by length, then by symbol
	// stringsLeft is how many more strings may be formed. It is negative once too many were.
	stringsLeft int
}

// treeCounts is a set of strings, with the number of trees of each, up to manyTrees.
type treeCounts map[grammar.Word]uint8

const manyTrees = 2

// NewEnumeration prepares to enumerate within a budget of strings formed.
func NewEnumeration(g *grammar.Grammar, budget int) *Enumeration {
	return &Enumeration{g: g, shortest: NewShortest(g), stringsLeft: budget}
}

// Of gives the strings of one length that s derives, in order. It reports false once the budget is spent.
func (e *Enumeration) Of(s grammar.Symbol, length int) ([]grammar.Word, bool) {
	for len(e.byLength) <= length {
		if !e.addLength() {
			return nil, false
		}
	}
	return slices.Sorted(maps.Keys(e.byLength[length][s])), true
}

func (e *Enumeration) isSpent() bool { return e.stringsLeft < 0 }

// addLength lists the strings of the next length, and reports whether the budget was enough.
func (e *Enumeration) addLength() bool {
	length := len(e.byLength)
	sets := make([]treeCounts, e.g.Symbols())
	if length == 1 {
		for t := range e.g.Terminals() {
			sets[t] = treeCounts{grammar.WordOf(t): 1}
		}
	}
	e.byLength = append(e.byLength, sets)
	e.settle(length)
	if e.isSpent() {
		e.byLength = e.byLength[:length]
		return false
	}
	return true
}

// settle works out the nonterminals' strings of one length. A nonterminal is worked out again when one that can make
// up its whole length has changed.
func (e *Enumeration) settle(length int) {
	g := e.g
	sets := e.byLength[length]
	stale := slices.Repeat([]bool{true}, g.Symbols())
	for again := true; again && !e.isSpent(); {
		again = false
		for a := grammar.Symbol(g.Symbols() - 1); a >= g.Start; a-- {
			if !stale[a] {
				continue
			}
			stale[a] = false
			set := e.derivedBy(a, length)
			if maps.Equal(set, sets[a]) {
				continue
			}
			sets[a] = set
			e.stringsLeft -= len(g.Productions) / 8 // for the search that follows
			for _, p := range g.Productions {
				if e.canMakeUp(a, p.Right) {
					stale[p.Left] = true
					again = true
				}
			}
		}
	}
}

// canMakeUp reports whether a is in a right side whose other symbols can all vanish.
func (e *Enumeration) canMakeUp(a grammar.Symbol, right []grammar.Symbol) bool {
	return e.shortest.Of(right) == e.shortest.Length[a] && slices.Contains(right, a)
}

// derivedBy is the strings of one length that a's productions give, from the sets as they stand.
func (e *Enumeration) derivedBy(a grammar.Symbol, length int) treeCounts {
	set := treeCounts{}
	for _, p := range e.g.Alternatives(a) {
		e.compose(set, derived{trees: 1}, e.g.Productions[p].Right, length)
	}
	return set
}

// derived is a string of terminals, with the number of its trees.
type derived struct {
	word  grammar.Word
	trees uint8
}

// compose adds to a set the prefix, followed by each string of the given length that rest derives.
func (e *Enumeration) compose(set treeCounts, prefix derived, rest []grammar.Symbol, length int) {
	const stepsForAString = 15
	e.g.Budget.Spend(stepsForAString + len(rest))
	e.stringsLeft--
	if len(rest) == 0 || e.isSpent() {
		if length == 0 {
			set[prefix.word] = min(manyTrees, set[prefix.word]+prefix.trees)
		}
		return
	}
	// The next symbol must leave room for the others, and take the whole length if there are none.
	least := e.shortest.Length[rest[0]]
	if len(rest) == 1 {
		least = max(least, length)
	}
	most := length - e.shortest.Of(rest[1:])
	for taken := least; taken <= most; taken++ {
		for w, trees := range e.byLength[taken][rest[0]] {
			longer := derived{word: prefix.word + w, trees: min(manyTrees, prefix.trees*trees)}
			e.compose(set, longer, rest[1:], length-taken)
		}
	}
}

// Ambiguous finds a shortest sentence with two trees, among those of at most the given length.
func Ambiguous(g *grammar.Grammar, longest, budget int) (grammar.Word, bool) {
	e := NewEnumeration(g, budget)
	for n := range longest + 1 {
		sentences, ok := e.Of(g.Start, n)
		if !ok {
			break
		}
		// A production that is written twice makes two derivations, but one tree.
		for _, w := range sentences {
			if e.byLength[n][g.Start][w] == manyTrees && NewChart(g, w).OtherTree() != nil {
				return w, true
			}
		}
	}
	return "", false
}
