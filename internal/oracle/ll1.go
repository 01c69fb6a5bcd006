package oracle

import "lookahead/internal/grammar"

// Entry lists the productions of row whose predict sets hold t.
func (a *Analysis) Entry(row, t grammar.Symbol) []int {
	var productions []int
	for _, p := range a.Grammar.Alternatives(row) {
		if a.Predict[p].Has(t) {
			productions = append(productions, p)
		}
	}
	return productions
}

// Row gives the lookaheads of a row's filled cells, and of those that hold two productions or more.
func (a *Analysis) Row(row grammar.Symbol) (filled, conflicts Set) {
	for _, p := range a.Grammar.Alternatives(row) {
		if filled.Meets(a.Predict[p]) {
			conflicts = conflicts.Union(filled.Intersect(a.Predict[p]))
		}
		filled = filled.Union(a.Predict[p])
	}
	return filled, conflicts
}

// CountCells gives the number of filled cells, and of those that hold two productions or more.
func (a *Analysis) CountCells() (filled, conflicts int) {
	g := a.Grammar
	if isSmall(g) {
		return a.smallCells()
	}
	for row := range g.Nonterminals() {
		filledInRow, conflictsInRow := a.Row(row)
		filled += filledInRow.Len()
		conflicts += conflictsInRow.Len()
	}
	return filled, conflicts
}

// LL1 reports whether no cell holds two productions.
func (a *Analysis) LL1() bool {
	_, conflicts := a.CountCells()
	return conflicts == 0
}

// Conflict is a cell that holds two productions or more.
type Conflict struct {
	Nonterminal, Lookahead grammar.Symbol
	Productions            []int
}

// Conflicts lists the conflicts by row and column.
func (a *Analysis) Conflicts() []Conflict {
	var found []Conflict
	for row := range a.Grammar.Nonterminals() {
		_, conflicts := a.Row(row)
		for t := range conflicts.All() {
			found = append(found, Conflict{Nonterminal: row, Lookahead: t, Productions: a.Entry(row, t)})
		}
	}
	return found
}
