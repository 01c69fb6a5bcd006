package document

// This file has the blocks that cannot break across pages, and shrink instead.

// rowToWriteIn is the height of a table's row or a ruled line that is filled in by hand, in millimetres.
const rowToWriteIn = 7.5

// Space is a blank frame to draw in, as tall as so many ruled lines.
type Space struct{ Lines int }

// TallestSpace is the lines of a Space that leaves enough of a page for a question and its grammar.
const TallestSpace = 26

// drawing is a Space, a Tree or the picture of an Automaton.
type drawing interface {
	Block
	// heightOnPaper is in millimetres, where it has a page to itself.
	heightOnPaper() float64
}

// scaled is a drawing at the size that its page has room for.
type scaled struct {
	drawing drawing
	scale   float64
}

func (Space) block()    {}
func (*picture) block() {}
func (scaled) block()   {}

func (s scaled) height() float64 { return s.scale * s.drawing.heightOnPaper() }

func (s Space) heightOnPaper() float64 { return rowToWriteIn * float64(s.Lines) }

func (p *picture) heightOnPaper() float64 { return p.cellOnPaper() * float64(p.Height) }

// The measures of a tree at its full size, in millimetres.
const treeCharWidth, treeLevelHeight = 2.2, 10.0

// scaleOnPaper shrinks a tree until it fits a page.
func (t *Tree) scaleOnPaper() float64 {
	_, width, levels := t.layout()
	return min(1, bodyWidth/(width*treeCharWidth), bodyHeight/(treeLevelHeight*float64(levels)))
}

func (t *Tree) heightOnPaper() float64 {
	_, _, levels := t.layout()
	return t.scaleOnPaper() * treeLevelHeight * float64(levels)
}
