package text

import (
	"lookahead/internal/answer"
	"lookahead/internal/prose/document"
)

// Paper implements answer.Shape.
func (Program) Paper(room answer.Room) []document.Block {
	const usualLines = 30
	return answer.Lines(room.RowsOr(usualLines))
}

// Length implements answer.Measured.
func (s Program) Length(a answer.Answer) int { return answer.LinesByHand(s.Show(a).Listing) }

// Paper implements answer.Shape.
func (Prose) Paper(room answer.Room) []document.Block {
	const fewestLines = 10
	return answer.Lines(room.RowsAtLeast(fewestLines))
}

// Length implements answer.Measured.
func (s Prose) Length(a answer.Answer) int { return answer.LinesByHand(s.Show(a).Listing) }
