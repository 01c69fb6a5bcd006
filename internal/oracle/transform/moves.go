package transform

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

// This file lists the rewrites that the search for an LL(1) grammar may try on a candidate.

// move is one rewrite of a candidate. It reports false if the result must not be used.
type move func(*candidate) bool

func (c *candidate) moves() []move {
	a := oracle.Analyse(c.grammar())
	if c.hasLeftRecursion {
		return movesAgainstRecursion(a)
	}
	return append(movesAgainstPrefixes(a), movesAgainstFollowers(a)...)
}

// movesAgainstRecursion lists every step that the textbook's method could take next, in any order of the nonterminals.
func movesAgainstRecursion(a *oracle.Analysis) []move {
	g := a.Grammar
	ways := oracle.LeftRecursion(g, a.Nullable)
	component := oracle.LeftComponents(g, a.Nullable)
	var corners []corner
	for _, p := range g.Productions {
		if ways[p.Left] == 0 || !hasLeadingNonterminal(g, p) {
			continue
		}
		// A nullable start may hide the recursion.
		if x := p.Right[0]; component[x] == component[p.Left] || a.Nullable[x] {
			corners = appendNew(corners, cornerOf(g, p))
		}
	}
	return movesAtCorners(corners)
}

// movesAgainstPrefixes substitutes a nonterminal that starts a production in conflict, so that it can be factored.
func movesAgainstPrefixes(a *oracle.Analysis) []move {
	g := a.Grammar
	var corners []corner
	for _, conflict := range a.Conflicts() {
		for _, index := range conflict.Productions {
			if p := g.Productions[index]; hasLeadingNonterminal(g, p) {
				corners = appendNew(corners, cornerOf(g, p))
			}
		}
	}
	return movesAtCorners(corners)
}

// corner is a left side, and a nonterminal that starts one of its right sides.
type corner struct{ left, leading string }

func cornerOf(g *grammar.Grammar, p grammar.Production) corner {
	return corner{left: g.Name(p.Left), leading: g.Name(p.Right[0])}
}

// movesAtCorners has a move for each corner, which removes it.
func movesAtCorners(corners []corner) []move {
	var moves []move
	for _, at := range corners {
		moves = append(moves, func(c *candidate) bool {
			if at.left == at.leading {
				c.eliminateDirect(at.left)
				return true
			}
			c.expandFirst(at.left, at.leading)
			c.note(SubstituteFirst, at.leading, at.left)
			return true
		})
	}
	return moves
}

// movesAgainstFollowers joins B X where B, at a point where it may end, may also go on as X starts.
func movesAgainstFollowers(a *oracle.Analysis) []move {
	g := a.Grammar
	goesOn := continuations(a)
	var pairs []pair
	for _, p := range g.Productions {
		for i := 0; i+1 < len(p.Right); i++ {
			following, _ := a.FirstOf(p.Right[i+1:])
			if goesOn[p.Right[i]].Meets(following) {
				pairs = appendNew(pairs, pairAt(g, p.Right, i))
			}
		}
	}
	var moves []move
	for _, neighbours := range pairs {
		moves = append(moves, func(c *candidate) bool { return c.join(neighbours) })
	}
	return moves
}

// continuations gives, for each nonterminal, the terminals that start a nullable nonterminal with which it can end.
func continuations(a *oracle.Analysis) []oracle.Set {
	g := a.Grammar
	sets := make([]oracle.Set, g.Symbols())
	for x := range g.Nonterminals() {
		if a.Nullable[x] {
			sets[x] = a.First[x]
		}
	}
	// For A → α X β with β nullable, A's set holds X's.
	for hasGrown := true; hasGrown; {
		hasGrown = false
		g.Budget.Spend(g.Size())
		for _, p := range g.Productions {
			for _, x := range slices.Backward(p.Right) {
				grown := sets[p.Left].Union(sets[x])
				hasGrown = hasGrown || !grown.Equal(sets[p.Left])
				sets[p.Left] = grown
				if !a.Nullable[x] {
					break
				}
			}
		}
	}
	return sets
}

// appendNew appends an item unless the list has it already.
func appendNew[T comparable](items []T, item T) []T {
	if slices.Contains(items, item) {
		return items
	}
	return append(items, item)
}
