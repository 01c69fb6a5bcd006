package equiv

import (
	"slices"

	"lookahead/internal/grammar"
)

// This file works out the strings that each symbol derives, one length after another. A proper grammar has no
// ε productions, so each symbol of a right side of two or more derives a shorter string than the whole does.
// Only a production A → B needs strings of the same length, and there B is done before A.

// enumerate compares the languages at each further length up to the longest, as far as the budget allows.
func (c *checker) enumerate(longest, budget int) (result Result, differs bool) {
	for length := c.agreed + 1; length <= longest; length++ {
		if !c.growTo(length, budget) {
			break
		}
		inFirst := c.first.sentences(length)
		inSecond := c.second.sentences(length)
		if inFirst != inSecond {
			witness := c.tries.firstDifference(inFirst, inSecond)
			return c.confirm(c.spelled(witness))
		}
		c.agreed = length
	}
	return Result{}, false
}

// growTo works out the strings up to a length, and reports whether the budget allowed it.
// The budget covers all the steps that the tries have taken so far.
func (c *checker) growTo(length, budget int) bool {
	c.tries.limit = budget
	for c.grown < length {
		if c.tries.isSpent() {
			return false
		}
		next := c.grown + 1
		c.first.grow(c.tries, next)
		c.second.grow(c.tries, next)
		if c.tries.isSpent() {
			// The sets of this length may lack some strings.
			c.first.forgetFrom(next)
			c.second.forgetFrom(next)
			return false
		}
		c.grown = next
	}
	return true
}

// sentences is the language's strings of a length, which must have been grown.
func (s *side) sentences(length int) node {
	if s.proper == nil {
		return emptySet
	}
	return s.derived[s.proper.Start][length]
}

// alike reports whether s's nonterminal x and t's nonterminal y derive the same strings as far as these are known.
func alike(s *side, x grammar.Symbol, t *side, y grammar.Symbol) bool {
	const stepsToCompare = 2
	s.given.Budget.Spend(stepsToCompare)
	return s.shortest.Length[x] == t.shortest.Length[y] && slices.Equal(s.derived[x], t.derived[y])
}

// grow works out the strings of a length from all the shorter ones.
func (s *side) grow(t *tries, length int) {
	g := s.proper
	if g == nil {
		return
	}
	const (
		nodeBytes = 8 // in a list that is growing
		overhead  = 4 // what each place in the grammar costs anyway, counted in lengths
	)
	cells := (length + overhead) * g.Size()
	g.Budget.Fit(nodeBytes * cells)
	g.Budget.Spend(cells)

	// A terminal derives just itself. The sets of the nonterminals start empty.
	for x := range grammar.Symbol(g.Symbols()) {
		set := emptySet
		if length == 1 && g.IsTerminal(x) {
			set = t.single(x)
		}
		s.derived[x] = append(s.derived[x], set)
	}
	for p := range g.Productions {
		s.growSuffixes(t, p, length)
	}
	// A nonterminal derives what its right sides do.
	for _, a := range s.unitOrder {
		for _, p := range g.Alternatives(a) {
			whole := s.derivedFrom(p, 0)
			s.derived[a][length] = t.union(s.derived[a][length], whole[length])
		}
	}
}

// growSuffixes works out the strings of a length for each suffix of a right side that has two symbols or more.
func (s *side) growSuffixes(t *tries, production, length int) {
	right := s.proper.Productions[production].Right
	suffixes := s.suffixes[production]
	// A string of X β is a string of X and then one of β, and neither is ε.
	for at := range suffixes {
		heads := s.derived[right[at]]
		rests := s.derivedFrom(production, at+1)
		set := emptySet
		for headLength := 1; headLength < length; headLength++ {
			set = t.union(set, t.concat(heads[headLength], rests[length-headLength]))
		}
		suffixes[at] = append(suffixes[at], set)
	}
	// Most of those sets are empty, and the tries count no step for them.
	const splitsInAStep = 8
	t.steps += length * len(right) / splitsInAStep
}

// derivedFrom gives the strings that a right side derives from a place on.
func (s *side) derivedFrom(production, at int) byLength {
	right := s.proper.Productions[production].Right
	if at == len(right)-1 {
		return s.derived[right[at]]
	}
	return s.suffixes[production][at]
}

// forgetFrom drops the strings of a length and of all greater ones.
func (s *side) forgetFrom(length int) {
	for x := range s.derived {
		s.derived[x] = s.derived[x][:length]
	}
	for _, suffixes := range s.suffixes {
		for at := range suffixes {
			suffixes[at] = suffixes[at][:length]
		}
	}
}
