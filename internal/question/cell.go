package question

import (
	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/prose/document"
)

// Verdict is how a cell stands.
type Verdict string

// The verdicts. A carried cell is wrong, but follows correctly from an earlier error.
const (
	Right      Verdict = "right"
	Carried    Verdict = "carried"
	Wrong      Verdict = "wrong"
	Blank      Verdict = "blank"
	Unreadable Verdict = "unreadable"
)

// Cell is the smallest thing marked.
type Cell struct {
	Place   answer.Place
	Verdict Verdict
	Credit  float64
	Given   answer.Given
	// Finding is nil if the cell is right, and no person need look at it.
	Finding *Finding
}

// RightCell has full credit.
func RightCell(place answer.Place, given answer.Given) Cell {
	return Cell{Place: place, Verdict: Right, Credit: 1, Given: given}
}

// WrongCell has no credit, and no value of the student's.
func WrongCell(place answer.Place, f *Finding) Cell {
	return Cell{Place: place, Verdict: Wrong, Finding: f}
}

// BlankCell was not answered.
func BlankCell(place answer.Place) Cell {
	return Cell{Place: place, Verdict: Blank, Finding: Find("blank")}
}

// UnreadableCell has a fault, and the text that was typed, if it is to be shown.
func UnreadableCell(place answer.Place, fault answer.Fault, typed string) Cell {
	return Cell{
		Place:   place,
		Verdict: Unreadable,
		Given:   answer.GivenText(raw.Excerpt(typed)),
		Finding: &Finding{Message: fault},
	}
}

// CellOf starts a cell from an entry, which may be nil: blank, unreadable, or else right until found otherwise.
// spell writes the entry's value.
func CellOf[V any](place answer.Place, e *answer.Entry[V], spell func(V) string) Cell {
	if !e.IsReadable() {
		return Unanswered(place, e)
	}
	return RightCell(place, answer.GivenText(spell(e.Value)))
}

// Unanswered is the cell of an entry that is nil or unreadable.
func Unanswered[V any](place answer.Place, e *answer.Entry[V]) Cell {
	if e == nil {
		return BlankCell(place)
	}
	return UnreadableCell(place, e.Fault, e.Typed)
}

// Charge makes the cell wrong.
func (c *Cell) Charge(f *Finding) {
	c.Verdict = Wrong
	c.Credit = 0
	c.Finding = f
}

// IsCharged reports whether the cell is the student's own loss: neither right nor carried.
func (c Cell) IsCharged() bool { return c.Verdict != Right && c.Verdict != Carried }

// Shown is the cell as a page shows it.
func (c Cell) Shown() answer.ShownCell {
	return answer.ShownCell{Place: c.Place, Given: c.Given, Mark: document.Mark(c.Verdict)}
}

// Count is the number of cells with a verdict.
func Count(cells []Cell, verdict Verdict) int {
	count := 0
	for _, cell := range cells {
		if cell.Verdict == verdict {
			count++
		}
	}
	return count
}

// First is the first cell with a verdict, or nil.
func First(cells []Cell, verdict Verdict) *Cell {
	for i := range cells {
		if cells[i].Verdict == verdict {
			return &cells[i]
		}
	}
	return nil
}
