package transform

import (
	"maps"
	"slices"

	"lookahead/internal/oracle"
)

// This file searches for an LL(1) grammar where the textbook's one way of going about it finds none.

// The search is bounded by counts, so its outcome is the same on every machine. Exercises take a few dozen candidates.
const (
	mostCandidates  = 800
	largestSearched = 80 // in productions
)

// candidate is a grammar on the way to LL(1).
type candidate struct {
	*work
	// joined gives the helper that stands for a pair of symbols.
	joined map[pair]string
	// distance estimates how far it is from a small LL(1) grammar.
	distance         int
	hasLeftRecursion bool
	isSolution       bool // it is LL(1)
}

// searchLL1 tries the moves on the nearest candidate so far. It leaves the grammar as it is if it finds nothing.
func (w *work) searchLL1() {
	w.reduce()
	if w.err != nil || w.size() > largestSearched {
		return
	}
	first := &candidate{work: w.clone(), joined: map[pair]string{}}
	first.withoutEpsilon = false
	first.tidy()
	if solution := searchFrom(first, largestFactored(w.size())); solution != nil {
		solution.withoutEpsilon = w.withoutEpsilon
		*w = *solution.work
	}
}

// searchFrom is a best-first search among the grammars of up to so many productions. It gives nil if it fails.
func searchFrom(first *candidate, largest int) *candidate {
	seen := map[string]bool{}
	open := []*candidate{first}
	made := 0
	for len(open) > 0 {
		nearest := slices.MinFunc(open, func(a, b *candidate) int { return a.distance - b.distance })
		if nearest.isSolution {
			return nearest
		}
		if made > mostCandidates {
			return nil
		}
		open = slices.DeleteFunc(open, func(c *candidate) bool { return c == nearest })
		for _, rewrite := range nearest.moves() {
			made++
			next := &candidate{work: nearest.clone(), joined: maps.Clone(nearest.joined)}
			isUsable := rewrite(next) && next.err == nil
			if !isUsable || next.size() > largest {
				continue
			}
			next.tidy()
			text := next.grammar().String()
			if next.err == nil && !seen[text] {
				seen[text] = true
				open = append(open, next)
			}
		}
	}
	return nil
}

// tidy does the rewrites that never do harm, and measures what is left.
func (c *candidate) tidy() {
	c.removeUnreachable()
	c.dropSecondRepetitions()
	if !c.isLeftRecursive() {
		c.factorPlainly(map[string]string{})
	}
	c.mergeCopies()
	c.measure()
}

// measure finds the distance: the productions, and a penalty for each conflict and each left-recursive nonterminal.
func (c *candidate) measure() {
	const forAConflict, forARecursion = 2, 4
	a := oracle.Analyse(c.grammar())
	recursive := len(leftRecursive(a.Grammar, a.Nullable))
	c.hasLeftRecursion = recursive > 0
	c.isSolution = a.LL1()
	c.distance = 0
	if !c.isSolution {
		c.distance = c.size() + forAConflict*len(a.Conflicts()) + forARecursion*recursive
	}
}
