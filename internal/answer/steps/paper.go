package steps

import (
	"lookahead/internal/answer"
	"lookahead/internal/prose/document"
)

// Paper implements answer.Shape.
func (Run) Paper(room answer.Room) []document.Block { return runColumns().paper(room) }

// Length implements answer.Measured.
func (Run) Length(a answer.Answer) int { return len(a.(RunAnswer).Entries) }

// Paper implements answer.Shape.
func (Derivation) Paper(room answer.Room) []document.Block { return oneColumn().paper(room) }

// Length implements answer.Measured.
func (Derivation) Length(a answer.Answer) int { return len(a.(DerivationAnswer).Entries) }

// Paper implements answer.Shape.
func (Calls) Paper(room answer.Room) []document.Block { return oneColumn().paper(room) }

// Length implements answer.Measured.
func (Calls) Length(a answer.Answer) int { return len(a.(CallsAnswer).Entries) }

func (c columns) paper(room answer.Room) []document.Block {
	const usualRows = 24
	cells := make([]answer.ShownCell, room.RowsOr(usualRows))
	for i := range cells {
		cells[i].Place.Number = i + 1
	}
	table := c.table(cells)
	table.ToFill = true
	return []document.Block{table}
}
