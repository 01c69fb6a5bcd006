// Package brief keeps the findings on one answer short enough to be read to the end.
package brief

import (
	"slices"
	"strings"

	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// MostWords bounds a finding with its reasons, in English. Each symbol of a formal text counts as a word.
const MostWords = 70

// mostStacks is how many stacks are drawn for one answer.
const mostStacks = 3

// Marks shortens the findings of an answer, and changes nothing else.
func Marks(marks question.Marks) question.Marks {
	giveReasonsOnce(marks.Cells)
	drawMistakesOnce(marks.Cells)
	for _, cell := range marks.Cells {
		if cell.Finding != nil {
			dropLastReasons(cell.Finding)
		}
	}
	return marks
}

// Words is the length of a finding with its reasons.
func Words(f *question.Finding) int {
	sentences := append([]message.Message{f.Message}, f.Reasons...)
	return len(strings.Fields(message.English().Text(sentences...)))
}

// dropLastReasons relies on the reasons being in the order of their importance.
func dropLastReasons(f *question.Finding) {
	for len(f.Reasons) > 0 && Words(f) > MostWords {
		f.Reasons = f.Reasons[:len(f.Reasons)-1]
	}
}

// giveReasonsOnce lets a reason serve all the cells of a row or a set that it explains. The steps of a run keep
// theirs, since the same words are about another state in each.
func giveReasonsOnce(cells []question.Cell) {
	givenUnder := map[string][]message.Message{}
	for _, cell := range cells {
		isStep := cell.Place.Number > 0
		if cell.Finding == nil || isStep {
			continue
		}
		given := givenUnder[cell.Place.Key]
		isGiven := func(reason message.Message) bool { return slices.ContainsFunc(given, reason.Equal) }
		cell.Finding.Reasons = slices.DeleteFunc(cell.Finding.Reasons, isGiven)
		givenUnder[cell.Place.Key] = append(given, cell.Finding.Reasons...)
	}
}

// drawMistakesOnce keeps the stack where a run goes wrong, and not in the wrong rows that come straight after.
func drawMistakesOnce(cells []question.Cell) {
	drawn := 0
	for i, cell := range cells {
		if cell.Finding == nil || cell.Finding.Stack == nil {
			continue
		}
		continuesMistake := i > 0 && cells[i-1].Verdict == question.Wrong
		if continuesMistake || drawn == mostStacks {
			cell.Finding.Stack = nil
		} else {
			drawn++
		}
	}
}
