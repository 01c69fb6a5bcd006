package lr

import (
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/bottomup"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/question"
	"lookahead/internal/question/brief"
)

// isGuesswork reports whether fewer than half of the shifts and gotos are sound. They are what tells the rows
// apart: without them, anybody could write a row of reductions for each production.
func (k *tableMarking) isGuesswork() bool {
	moves, sound := 0, 0
	for state, s := range k.truth.States {
		if k.ownOf[state] != none || !isKnown(k.lackBlame[state]) {
			moves += len(s.Transitions)
		}
	}
	for _, cell := range k.judged {
		if cell.isMove && !cell.IsCharged() {
			sound++
		}
	}
	return moves-sound > max(1, sound)
}

// score is out of the key's entries, and of those others that are charged.
func (k *tableMarking) score() question.Marks {
	var marks question.Marks
	// Where the states are known from elsewhere, a right row is no luck.
	isLuck := k.isGuesswork() && k.isInferred
	if !k.isGuesswork() {
		k.nameMisconception()
	}
	earned := 0.0
	worth := 0
	for _, cell := range k.judged {
		if isLuck && !cell.IsCharged() {
			cell.Credit = 0
			marks.Notes = question.Say("lr-rows-unearned")
		}
		if cell.IsCharged() {
			cell.worth = max(1, cell.worth)
		}
		earned += cell.Credit * float64(cell.worth)
		worth += cell.worth
		marks.Cells = append(marks.Cells, cell.Cell)
	}
	// Text that fits no cell may be a wrong entry, so it cannot be free.
	if strays := k.answer.Strays; len(strays) > 0 {
		marks.Cells = append(marks.Cells, question.UnreadableCell(answer.Place{}, strays[0], strays[0].Get("typed")))
		worth++
	}
	marks.Credit = earned / float64(max(1, worth))
	marks.Claims = []question.Claim{k.claim()}
	return brief.Marks(marks)
}

// claim is the belief that the table was made from, with the cells that differ from the key.
func (k *tableMarking) claim() claim {
	c := claim{belief: k.belief}
	c.isInferred = false
	c.cells = map[cellOf]ownEntry{}
	if k.isGuesswork() {
		return c
	}
	for _, cell := range k.judged {
		if cell.own == none || cell.Verdict == question.Right || cell.Verdict == question.Unreadable {
			continue
		}
		entry := ownEntry{from: k.marker.Origin("cell-state-on", cell.Place.Coordinates())}
		for _, given := range cell.given {
			action := lr.Action{Verb: given.Verb, Target: given.Production}
			if given.To != "" {
				action.Target = k.find(given.To)
			}
			entry.actions = append(entry.actions, action)
		}
		c.cells[cell.cellOf] = entry
	}
	return c
}

var reduceBends = []bent{
	{name: misconception.ReduceEverywhere, bend: lr.ReduceEverywhere},
	{name: misconception.ReduceOnFirst, bend: lr.ReduceOnFirst},
	{name: misconception.ReduceOnFollow, bend: lr.ReduceOnFollow},
}

// nameMisconception looks for a bent rule that gives all the reductions of the student's table.
func (k *tableMarking) nameMisconception() {
	isWrongEntry := func(cell judgedCell) bool { return cell.Verdict == question.Wrong && cell.own != none }
	if !slices.ContainsFunc(k.judged, isWrongEntry) {
		return
	}
	for _, one := range reduceBends {
		table := make(lr.Table, len(k.trueTable))
		for state, s := range k.truth.States {
			table[state] = k.truth.Bent(one.bend).RowOf(s.Complete, s.Transitions)
		}
		if !k.hasReductionsOf(table) {
			continue
		}
		for _, cell := range k.judged {
			state := none
			if isWrongEntry(cell) {
				state = k.truthOf[cell.own]
			}
			if state != none && !slices.Equal(table[state][cell.symbol], k.trueTable[state][cell.symbol]) {
				cell.Finding.Misconception = one.name
			}
		}
		return
	}
}

// hasReductionsOf reports whether the student reduces just where a table does. Where that has a shift as well,
// they may have kept the shift alone.
func (k *tableMarking) hasReductionsOf(table lr.Table) bool {
	reduces := func(action lr.Action) bool { return action.Verb == lr.Reduce }
	for state, own := range k.ownOf {
		if own == none {
			continue
		}
		for symbol := range k.truth.Lookaheads() {
			e := k.written[k.q.shape.PlaceOf(k.names[own], symbol)]
			studentReduces := e != nil && slices.ContainsFunc(e.Value.Actions, func(action bottomup.Action) bool {
				return action.Verb == lr.Reduce
			})
			actions := table[state][symbol]
			mayKeepShift := len(actions) > 1 && !reduces(actions[0])
			if studentReduces != slices.ContainsFunc(actions, reduces) && !mayKeepShift {
				return false
			}
		}
	}
	return true
}
