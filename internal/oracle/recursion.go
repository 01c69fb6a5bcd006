package oracle

import "lookahead/internal/grammar"

// Recursion is the ways in which a nonterminal comes back to itself.
type Recursion uint8

// A nonterminal can be recursive in several ways at once.
const (
	Direct   Recursion = 1 << iota // A → A α
	Indirect                       // through another nonterminal
	Hidden                         // past a nullable neighbour
)

// LeftRecursion tells for each nonterminal how A ⇒⁺ A α; 0 if it does not.
func LeftRecursion(g *grammar.Grammar, nullable []bool) []Recursion {
	return recursion(g, corners(g, nullable, leftEnd))
}

// RightRecursion tells for each nonterminal how A ⇒⁺ α A; 0 if it does not.
func RightRecursion(g *grammar.Grammar, nullable []bool) []Recursion {
	return recursion(g, corners(g, nullable, rightEnd))
}

// Cycles tells for each nonterminal how A ⇒⁺ A; 0 if it does not.
func Cycles(g *grammar.Grammar, nullable []bool) []Recursion { return recursion(g, units(g, nullable)) }

// ends is one end of a right side, or both.
type ends uint8

const (
	leftEnd ends = 1 << iota
	rightEnd
	bothEnds = leftEnd | rightEnd
)

// corner is a nonterminal that can stand at an end of a right side.
type corner struct {
	production, at int
	isHidden       bool // nullable symbols stand between it and that end
}

// stepsForACorner covers finding it, and the search through the graph that it is an edge of.
const stepsForACorner = 6

// corners lists those at one end.
func corners(g *grammar.Grammar, nullable []bool, end ends) []corner {
	g.Budget.Spend(stepsForACorner * g.Size())
	found := make([]corner, 0, len(g.Productions))
	for i, p := range g.Productions {
		for past := range p.Right {
			at := past
			if end == rightEnd {
				at = len(p.Right) - 1 - past
			}
			if g.IsNonterminal(p.Right[at]) {
				found = append(found, corner{production: i, at: at, isHidden: past > 0})
			}
			if !nullable[p.Right[at]] {
				break
			}
		}
	}
	return found
}

// units lists the corners at both ends at once: the nonterminals that can be all that is left of a right side.
func units(g *grammar.Grammar, nullable []bool) []corner {
	g.Budget.Spend(stepsForACorner * g.Size())
	var found []corner
	for i, p := range g.Productions {
		notNullable := 0
		for _, s := range p.Right {
			if !nullable[s] {
				notNullable++
			}
		}
		for at, s := range p.Right {
			othersVanish := notNullable == 0 || notNullable == 1 && !nullable[s]
			if g.IsNonterminal(s) && othersVanish {
				found = append(found, corner{production: i, at: at, isHidden: len(p.Right) > 1})
			}
		}
	}
	return found
}

// edge leads from the left side of the corner's production to the corner.
func (c corner) edge(g *grammar.Grammar) edge {
	p := g.Productions[c.production]
	return edge{from: p.Left, to: p.Right[c.at]}
}

func edgesOf(g *grammar.Grammar, found []corner) []edge {
	edges := make([]edge, len(found))
	for i, c := range found {
		edges[i] = c.edge(g)
	}
	return edges
}

// recursion tells how each nonterminal comes back to itself through corners. An edge is on a cycle when both its ends
// are in one component, and every member of that component can go round by it.
func recursion(g *grammar.Grammar, found []corner) []Recursion {
	edges := edgesOf(g, found)
	component := componentOf(g, edges)
	ways := make([]Recursion, g.Symbols())
	waysOfComponent := make([]Recursion, g.Symbols())
	for i, e := range edges {
		if component[e.from] != component[e.to] {
			continue
		}
		isHidden := found[i].isHidden
		switch {
		case e.from == e.to && isHidden:
			ways[e.from] |= Hidden
		case e.from == e.to:
			ways[e.from] |= Direct
		case isHidden:
			waysOfComponent[component[e.from]] |= Indirect | Hidden
		default:
			waysOfComponent[component[e.from]] |= Indirect
		}
	}
	for a := range g.Nonterminals() {
		ways[a] |= waysOfComponent[component[a]]
	}
	return ways
}

// Recursive lists the nonterminals that are recursive in any way.
func Recursive(ways []Recursion) []grammar.Symbol {
	var found []grammar.Symbol
	for s, how := range ways {
		if how != 0 {
			found = append(found, grammar.Symbol(s))
		}
	}
	return found
}

// LeftComponents labels the nonterminals so that two have the same label when each can start the other.
func LeftComponents(g *grammar.Grammar, nullable []bool) []grammar.Symbol {
	return componentOf(g, edgesOf(g, corners(g, nullable, leftEnd)))
}
