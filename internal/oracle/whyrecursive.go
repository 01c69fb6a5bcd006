package oracle

import (
	"slices"

	"lookahead/internal/grammar"
)

// WhyRecursive is a shortest derivation of x α from x, or of α x if fromRight. It reports false if there is none.
func (a *Analysis) WhyRecursive(x grammar.Symbol, fromRight bool) (Derivation, bool) {
	end := leftEnd
	if fromRight {
		end = rightEnd
	}
	loop := shortestLoop(a.Grammar, x, corners(a.Grammar, a.Nullable, end))
	return derivationAlong(a.Grammar, x, loop, end), loop != nil
}

// WhyCycle is a shortest derivation of x from x.
func (a *Analysis) WhyCycle(x grammar.Symbol) (Derivation, bool) {
	loop := shortestLoop(a.Grammar, x, units(a.Grammar, a.Nullable))
	return derivationAlong(a.Grammar, x, loop, bothEnds), loop != nil
}

// shortestLoop searches breadth first for corners that lead from x back to x. It is nil if none do.
func shortestLoop(g *grammar.Grammar, x grammar.Symbol, found []corner) []corner {
	paths := map[grammar.Symbol][]corner{}
	for queue := []grammar.Symbol{x}; len(queue) > 0; queue = queue[1:] {
		for _, c := range found {
			e := c.edge(g)
			if e.from != queue[0] || paths[e.to] != nil {
				continue
			}
			path := append(slices.Clip(paths[e.from]), c)
			if e.to == x {
				return path
			}
			paths[e.to] = path
			queue = append(queue, e.to)
		}
	}
	return nil
}

// derivationAlong follows corners from x. What stands between each and the given ends vanishes.
func derivationAlong(g *grammar.Grammar, x grammar.Symbol, path []corner, cleared ends) Derivation {
	d := startingFrom(x)
	at := 0
	for _, c := range path {
		d.apply(at, c.production)
		if cleared&rightEnd != 0 {
			after := g.Productions[c.production].Right[c.at+1:]
			d.vanish(at+c.at+1, len(after))
		}
		if cleared&leftEnd != 0 {
			d.vanish(at, c.at)
		} else {
			at += c.at
		}
	}
	return d
}
