package render

import (
	"slices"
	"strconv"

	"lookahead/internal/prose/document"
)

// drawnAutomata is those that a solution has drawn so far. Each can fill a page, so it is drawn once in an exercise.
type drawnAutomata []drawnAutomaton

type drawnAutomaton struct {
	*document.Automaton
	under item
}

// withoutRepeats puts a reference in the place of each automaton that an earlier question has.
func (d *drawnAutomata) withoutRepeats(q item, blocks []document.Block) []document.Block {
	var kept []document.Block
	for _, b := range blocks {
		automaton, isAutomaton := b.(*document.Automaton)
		if !isAutomaton {
			kept = append(kept, b)
			continue
		}
		earlier := slices.IndexFunc(*d, func(drawn drawnAutomaton) bool {
			return drawn.under.exercise == q.exercise && drawn.IsSameAs(automaton)
		})
		if earlier < 0 {
			*d = append(*d, drawnAutomaton{Automaton: automaton, under: q})
			kept = append(kept, b)
			continue
		}
		if last := len(kept) - 1; last >= 0 && announcesAutomaton(kept[last]) {
			kept = kept[:last]
		}
		kept = append(kept, document.Say("automaton-drawn-above", "question", (*d)[earlier].under.numberInHandout()))
	}
	return kept
}

// announcesAutomaton reports whether a block only points at the drawing under it.
func announcesAutomaton(b document.Block) bool {
	paragraph, isParagraph := b.(document.Paragraph)
	if !isParagraph || len(paragraph.Text) != 1 {
		return false
	}
	code := paragraph.Text[0].Code
	return code == "lr-work-numbers" || code == "lr-given-automaton"
}

// numberInHandout is such as 2.1.
func (q item) numberInHandout() string {
	return strconv.Itoa(q.exerciseNumber) + "." + strconv.Itoa(1+slices.Index(q.exercise.Questions, q.Question))
}
