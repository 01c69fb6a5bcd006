package stepwise

import (
	"slices"

	"lookahead/internal/question"
)

// countedCell is a cell, with how much knowledge it shows if it is right or carried.
type countedCell struct {
	question.Cell
	// isDecision means that the step could not be copied from the question.
	isDecision bool
	// isLuck means that it is one of a few possible in an answer that is mostly guessed, or that it belongs to a run
	// from another start.
	isLuck bool
}

func (c countedCell) showsKnowledge() bool { return c.isDecision && !c.isLuck }

// stretches cuts the cells wherever two in a row are charged. One charged cell is a slip within a stretch.
func stretches(cells []countedCell) [][]countedCell {
	var all [][]countedCell
	from := 0
	for i := 1; i < len(cells); i++ {
		if cells[i-1].IsCharged() && cells[i].IsCharged() {
			all = append(all, cells[from:i])
			from = i
		}
	}
	return append(all, cells[from:])
}

// withholdUnearned takes the credit from the steps that are right by luck, and from each stretch that has no
// decision, such as an "accept" that no run has reached. It reports whether there were any.
func (t *tally) withholdUnearned() (withheld bool) {
	if !slices.ContainsFunc(t.cells, countedCell.IsCharged) && !t.isCutShort {
		return false // a right answer may have nothing to decide
	}
	for _, stretch := range stretches(t.cells) {
		isEarned := slices.ContainsFunc(stretch, countedCell.showsKnowledge)
		for i, cell := range stretch {
			if !cell.IsCharged() && (cell.isLuck || !isEarned) {
				stretch[i].Credit = 0
				withheld = true
			}
		}
	}
	return withheld
}

// expectedLength is the number of steps that full credit takes: the key's, unless one slip ended the run early
// through no further fault. Half of the work must then be there, or a slip in the first rows would be a short cut.
func (t *tally) expectedLength(charged int) int {
	hasHalfOfTheWork := 2*(len(t.cells)-charged) >= t.key.Length
	if t.isCutShort && charged <= 1 && hasHalfOfTheWork {
		return min(t.key.Length, len(t.cells))
	}
	return t.key.Length
}

// score is out of the key's length, or of the right and the charged cells if those are more.
// A long detour earns nothing extra: carried cells count only as far as the key has steps to spare.
func (t *tally) score() question.Marks {
	marks := question.Marks{Cells: make([]question.Cell, 0, len(t.cells))}
	if t.withholdUnearned() {
		marks.Notes = question.Say("steps-unearned")
	}
	var right, charged int
	var forRight, forCarried float64
	for _, cell := range t.cells {
		marks.Cells = append(marks.Cells, cell.Cell)
		switch cell.Verdict {
		case question.Right:
			right++
			forRight += cell.Credit
		case question.Carried:
			forCarried += cell.Credit
		default:
			charged++
		}
	}

	length := t.expectedLength(charged)
	if len(t.cells) < length {
		marks.Notes = append(marks.Notes, question.Say("run-short")...)
	}
	right = min(right, length)
	spare := max(0, length-right-charged)
	earned := min(forRight, float64(length)) + min(forCarried, float64(spare)*t.marker.Carried)
	marks.Credit = earned / float64(max(length, right+charged))
	return marks
}
