package oracle

import (
	"maps"
	"slices"

	"lookahead/internal/grammar"
)

// Cell is a place in a parse table.
type Cell struct {
	Nonterminal grammar.Symbol
	Lookahead   grammar.Word
}

// Compare orders cells by row and column.
func (c Cell) Compare(d Cell) int {
	if c.Nonterminal != d.Nonterminal {
		return int(c.Nonterminal - d.Nonterminal)
	}
	return grammar.CompareWords(c.Lookahead, d.Lookahead)
}

// Table holds the filled cells of a parse table: the productions to choose from, in order.
type Table map[Cell][]int

// Table is the strong LL(k) table.
func (s *Sets) Table() Table {
	entries := 0
	for i := range s.Grammar.Productions {
		s.Grammar.Budget.Spend(stepsToForm * len(s.Predict[i]))
		entries += len(s.Predict[i])
	}
	table := make(Table, entries)
	for i, p := range s.Grammar.Productions {
		for _, w := range s.Predict[i] {
			cell := Cell{Nonterminal: p.Left, Lookahead: w}
			table[cell] = append(table[cell], i)
		}
	}
	return table
}

// Cells lists the filled cells by row and column.
func (t Table) Cells() []Cell { return slices.SortedFunc(maps.Keys(t), Cell.Compare) }

// Conflicts lists the cells that hold two productions or more.
func (t Table) Conflicts() []Cell {
	return slices.DeleteFunc(t.Cells(), func(c Cell) bool { return len(t[c]) < 2 })
}

// Preferring settles each conflict that holds one of some productions, for the earliest of those in the list.
func (t Table) Preferring(preferred []int) Table {
	settled := maps.Clone(t)
	for cell, productions := range t {
		for _, p := range preferred {
			if slices.Contains(productions, p) {
				settled[cell] = []int{p}
				break
			}
		}
	}
	return settled
}

// Columns is the lookaheads of the filled cells.
func (t Table) Columns() grammar.Words {
	var words grammar.Words
	for c := range t {
		words = append(words, c.Lookahead)
	}
	return grammar.SetOf(words...)
}
