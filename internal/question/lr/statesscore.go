package lr

import (
	"cmp"
	"slices"
	"strconv"

	"lookahead/internal/answer"
	"lookahead/internal/answer/bottomup"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/document"
	"lookahead/internal/question"
	"lookahead/internal/question/brief"
)

// isPlain is true of a true state with one item, which can be copied from the grammar.
func (k *statesMarking) isPlain(state int) bool { return len(k.truth.Items(state)) == 1 }

// isGuesswork reports whether several of the states that take work are wrong or lacking, and more than are sound.
func (k *statesMarking) isGuesswork() bool {
	sound, unsound := 0, 0
	mergedInto := k.mergedInto()
	for state, own := range k.ownOf {
		own = max(own, mergedInto[state])
		switch {
		case k.isPlain(state):
		case own != none && k.showsWork(own):
			sound++
		default:
			unsound++
		}
	}
	charged := len(k.cells) - question.Count(k.cells, question.Right) - question.Count(k.cells, question.Carried)
	isOneSlip := charged == 1 && k.hasHalf()
	return unsound > max(1, sound) && !isOneSlip || sound == 0 && !k.hasHalf()
}

// showsWork reports whether a state's items are sound, and either are several or have their transitions.
func (k *statesMarking) showsWork(own int) bool {
	return k.hasSoundItems[own] && (len(k.answer.Entries[own].Value.Items) > 1 || !k.cells[own].IsCharged())
}

// hasHalf reports whether at least half as many states are sound as there are true ones.
func (k *statesMarking) hasHalf() bool {
	sound := question.Count(k.cells, question.Right) + question.Count(k.cells, question.Carried)
	return 2*sound >= len(k.ownOf)
}

// lackingCells has a cell for each true state that the student has not even named.
func (k *statesMarking) lackingCells() []question.Cell {
	k.lackBlame = make([]question.Origin, len(k.ownOf))
	trueArrivals := arrivalsOf(transitionsOf(k.truth))
	mergedInto := k.mergedInto()
	mayCarry := k.isTrusted && k.hasHalf()
	// What lies beyond a state that is simply left out is work not done, unless that is the only fault.
	isOnlyFault := !slices.ContainsFunc(k.cells, question.Cell.IsCharged) && k.countFrontier(trueArrivals) == 1
	var cells []question.Cell
	for state, own := range k.ownOf {
		if own != none {
			continue
		}
		place := answer.Place{Key: bottomup.Missing, Column: strconv.Itoa(len(cells) + 1)}
		cell := question.WrongCell(place, k.lacking(state))
		from := k.whyLacking(state, trueArrivals[state])
		if into := mergedInto[state]; into != none {
			cell.Finding = k.q.merging(state)
			from = cmp.Or(k.blame[into], from)
		}
		if isKnown(from) && mayCarry {
			carry(k.marker, &cell, from)
			k.lackBlame[state] = from
		} else if mayCarry && (isOnlyFault || mergedInto[state] != none) {
			k.lackBlame[state] = k.marker.Origin("cell-lacking-state", "")
		}
		cells = append(cells, cell)
	}
	return cells
}

// countFrontier counts the lacking states that one of the student's should lead to.
func (k *statesMarking) countFrontier(trueArrivals [][]arrival) int {
	count := 0
	isFromOwn := func(came arrival) bool { return k.ownOf[came.from] != none }
	for state, own := range k.ownOf {
		if own == none && slices.ContainsFunc(trueArrivals[state], isFromOwn) {
			count++
		}
	}
	return count
}

// whyLacking names the error through which the student's own items do not call for a true state.
func (k *statesMarking) whyLacking(state int, trueArrivals []arrival) question.Origin {
	var from question.Origin
	for _, came := range trueArrivals {
		own := k.ownOf[came.from]
		switch {
		case own == none:
			from = cmp.Or(from, k.lackBlame[came.from])
		case !k.isListed(own):
			from = cmp.Or(from, k.blame[own])
		case k.isSameState(k.moved(arrival{from: own, symbol: came.symbol}), k.truth.States[state].Kernel):
			return question.Origin{}
		default:
			from = cmp.Or(from, k.blame[own])
		}
	}
	return from
}

// marks is out of the true states, and of those others that are charged.
func (k *statesMarking) marks() question.Marks {
	lacking := k.lackingCells()
	var marks question.Marks
	earned := 0.0
	worth := len(k.ownOf)
	for own, cell := range k.cells {
		state := k.truthOf[own]
		switch {
		case state == none && cell.IsCharged():
			worth++
		case state == none:
		case !k.isTrusted && k.isPlain(state) && !cell.IsCharged():
			k.cells[own].Credit = 0
			marks.Notes = question.Say("lr-states-unearned")
		default:
			earned += cell.Credit
		}
	}
	for _, cell := range lacking {
		earned += cell.Credit
	}
	marks.Cells = slices.Concat(k.cells, lacking)
	// Text that fits no state may be one, so it cannot be free.
	if strays := k.answer.Strays; len(strays) > 0 {
		marks.Cells = append(marks.Cells, question.UnreadableCell(answer.Place{}, strays[0], strays[0].Get("typed")))
		worth++
	}
	marks.Credit = earned / float64(worth)
	marks.Automaton = k.drawing()
	own := k.belief
	if !k.isTrusted {
		own = believing(k.matching)
	}
	marks.Claims = []question.Claim{claim{belief: own, from: k.firstBlame()}}
	return brief.Marks(marks)
}

// drawing is the student's automaton with its faults marked.
func (k *statesMarking) drawing() *document.Automaton {
	drawn := k.q.shape.Draw(k.answer.Entries)
	edge := 0
	for own := range drawn.States {
		box := &drawn.States[own]
		if verdict := k.cells[own].Verdict; verdict != question.Right {
			box.Mark = document.Mark(verdict)
		}
		if k.isListed(own) {
			markLines(box, k.answer.Entries[own].Value.Items, k.wrongItems[own])
		}
		for _, t := range k.transitions[own] {
			if k.wrongTransitions[cellOf{own: own, symbol: t.Symbol}] {
				drawn.Edges[edge].Mark = document.Wrong
			}
			edge++
		}
	}
	return drawn
}

func markLines(box *document.State, listed, wrong lr.Items) {
	for line, item := range listed {
		if _, isWrong := wrong.Find(item.Core); isWrong {
			box.Lines[line].Mark = document.Wrong
		}
	}
}
