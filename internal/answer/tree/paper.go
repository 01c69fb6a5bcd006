package tree

import (
	"lookahead/internal/answer"
	"lookahead/internal/grammar"
	"lookahead/internal/prose/document"
)

// Paper implements answer.Shape.
func (s Shape) Paper(room answer.Room) []document.Block {
	var blocks []document.Block
	if s.WithSentence {
		blocks = answer.Rows{Keys: []answer.Key{sentenceKey()}}.Paper()
	}
	if s.Keys == nil {
		return append(blocks, s.placeForOne(room))
	}
	for _, key := range s.Keys {
		blocks = append(blocks, document.Text(key.Label), s.placeForOne(room))
	}
	return blocks
}

// placeForOne is blank space for a tree, or ruled lines for the derivation that stands for it.
func (s Shape) placeForOne(room answer.Room) document.Block {
	const usualRows = 12
	rows := room.RowsOr(usualRows)
	if s.AsDerivations {
		return document.Room{Lines: rows}
	}
	return document.Space{Lines: min(rows, document.TallestSpace)}
}

// Length implements answer.Measured. It is that of the largest tree, since each gets the whole room.
func (s Shape) Length(a answer.Answer) int {
	largest := 0
	for _, e := range a.(Answer).Entries {
		largest = max(largest, s.lengthOfOne(e.Value))
	}
	return largest
}

func (s Shape) lengthOfOne(t *grammar.Tree) int {
	if s.AsDerivations {
		return 1 + expansions(t) // the start symbol takes a line too
	}
	// A level takes a row for its labels, and a third of one for the edges.
	return levels(t) * 4 / 3
}

func levels(t *grammar.Tree) int {
	below := 0
	for _, child := range t.Children {
		below = max(below, levels(child))
	}
	return 1 + below
}

func expansions(t *grammar.Tree) int {
	if len(t.Children) == 0 {
		return 0
	}
	count := 1
	for _, child := range t.Children {
		count += expansions(child)
	}
	return count
}
