package set

import (
	"cmp"
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Cells is the shape of a set of cells of an LL(1) table.
type Cells struct{ Vocabulary *grammar.Vocabulary }

// CellsAnswer is an answer of that shape.
type CellsAnswer = answer.Of[[]oracle.Cell]

// CompareCells orders the members of such a set: by row, and then by lookahead.
func CompareCells(a, b oracle.Cell) int {
	return cmp.Or(cmp.Compare(a.Nonterminal, b.Nonterminal), cmp.Compare(a.Lookahead, b.Lookahead))
}

// Read implements answer.Shape.
func (s Cells) Read(source answer.Source) answer.Answer {
	rd := &cellsReader{Reader: reading.For(s.Vocabulary)}
	return reading.Keyed[[]oracle.Cell]{Reader: rd.Reader, Value: rd.value, Show: s.Spell}.Read(source)
}

// Holds implements answer.Shape.
func (s Cells) Holds(key string) bool { return reading.For(s.Vocabulary).Holds(nil, key) }

// SpellMember writes a cell as its nonterminal and its lookahead.
func (s Cells) SpellMember(cell oracle.Cell) string {
	v := s.Vocabulary
	return v.Name(cell.Nonterminal) + " " + v.SpellApart(",;{}", cell.Lookahead.Symbols()...)
}

// Spell writes cells in braces.
func (s Cells) Spell(cells []oracle.Cell) string { return inBraces(spellEach(cells, s.SpellMember)) }

// Write implements answer.Shape.
func (s Cells) Write(a answer.Answer) answer.Written {
	e := a.(CellsAnswer).Only()
	if e == nil {
		return answer.Written{}
	}
	return answer.List(spellEach(e.Value, s.SpellMember))
}

// Guide implements answer.Shape.
func (s Cells) Guide() answer.Guide {
	example := answer.MadeUp(s.Vocabulary, "X x, Y z")
	return answer.Guide{How: answer.How("how-set-cells", s.Vocabulary), Example: example}
}

// Control implements answer.Shape.
func (Cells) Control() answer.Control { return answer.Control{Name: "set", Members: "cells", K: 1} }

// Paper implements answer.Shape.
func (Cells) Paper(answer.Room) []document.Block { return answer.Rows{}.Paper() }

// Show implements answer.Shape.
func (s Cells) Show(a answer.Answer) answer.Display {
	return answer.ShowValues(a.(CellsAnswer), s.Spell)
}

// LayOut implements answer.Shape.
func (Cells) LayOut(d answer.Display) []document.Block { return answer.Rows{OfMembers: true}.LayOut(d) }

// Label implements answer.Shape.
func (Cells) Label(place answer.Place) message.Message { return place.TableLabel() }

// Locate implements answer.Shape.
func (s Cells) Locate(name, _ string) answer.Place {
	g := s.Vocabulary.Grammar
	return answer.LocateInTable(g.Names(slices.Collect(g.Nonterminals())), name)
}

// Traits implements answer.Shape.
func (Cells) Traits() answer.Traits {
	return answer.Traits{CellsAreMembers: true, FindingsGiveKey: true}
}
