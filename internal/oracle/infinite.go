package oracle

import (
	"slices"

	"lookahead/internal/grammar"
)

// Infinite reports whether the language has endlessly many sentences: whether some useful
// A ⇒⁺ α A β, where α β derives a string that is not empty.
func (a *Analysis) Infinite() bool {
	g := a.Grammar
	if isSmall(g) {
		return a.smallInfinite()
	}
	productive := Productive(g)
	reached := Reachable(g, productive)
	uses := make([]edge, 0, 2*len(g.Productions))
	// A use is growing if a solid symbol stands beside it.
	growing := make([]edge, 0, 2*len(g.Productions))
	for _, p := range g.Productions {
		if !reached[p.Left] || !allMarked(productive, p.Right) {
			continue
		}
		for i, s := range p.Right {
			if !g.IsNonterminal(s) {
				continue
			}
			use := edge{from: p.Left, to: s}
			uses = append(uses, use)
			if slices.ContainsFunc(p.Right[:i], a.isSolid) || slices.ContainsFunc(p.Right[i+1:], a.isSolid) {
				growing = append(growing, use)
			}
		}
	}
	component := componentOf(g, uses)
	isOnACycle := func(e edge) bool { return component[e.from] == component[e.to] }
	return slices.ContainsFunc(growing, isOnACycle)
}

// isSolid reports whether a productive symbol derives something besides ε.
func (a *Analysis) isSolid(s grammar.Symbol) bool { return !a.Nullable[s] || !a.First[s].IsEmpty() }
