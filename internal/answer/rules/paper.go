package rules

import (
	"lookahead/internal/answer"
	"lookahead/internal/prose/document"
)

// Paper implements answer.Shape.
func (Shape) Paper(room answer.Room) []document.Block {
	const fewestLines = 10
	return answer.Lines(room.RowsAtLeast(fewestLines))
}

// Length implements answer.Measured.
func (s Shape) Length(a answer.Answer) int { return answer.LinesByHand(s.Show(a).Listing) }
