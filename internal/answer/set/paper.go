package set

import (
	"lookahead/internal/answer"
	"lookahead/internal/prose/document"
)

// Paper implements answer.Shape.
func (Transitions) Paper(room answer.Room) []document.Block {
	const usualLines = 10
	return answer.Lines(room.RowsOr(usualLines))
}

// Length implements answer.Measured.
func (s Transitions) Length(a answer.Answer) int { return answer.LinesByHand(s.Show(a).Listing) }
