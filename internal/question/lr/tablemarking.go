package lr

import (
	"cmp"
	"maps"
	"slices"
	"strconv"

	"lookahead/internal/answer"
	"lookahead/internal/answer/bottomup"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// tableMarking marks a table under one belief. It has a cell for each place that is filled in the key or by the
// student, but only one for a row that is missing or should not be there.
type tableMarking struct {
	*consequences
	q         tableQuestion
	marker    *question.Marker
	answer    bottomup.TableAnswer
	trueTable lr.Table

	written map[answer.Place]*bottomup.TableEntry
	// rowNames are those of the rows that hold something, in the student's order.
	rowNames   []string
	mergedInto []int
	judged     []judgedCell
	// firstRepeat and firstMerge are charged, and any others are carried from them.
	firstRepeat, firstMerge question.Origin
}

// judgedCell is a cell, with what the score must know of it.
type judgedCell struct {
	question.Cell
	cellOf
	// worth is how many of the key's entries it stands for.
	worth int
	// isMove means that the key has a shift or a goto there.
	isMove bool
	given  []bottomup.Action
}

func (k *tableMarking) marks() question.Marks {
	k.written = map[answer.Place]*bottomup.TableEntry{}
	for i, e := range k.answer.Entries {
		k.written[e.Place] = &k.answer.Entries[i]
		if !slices.Contains(k.rowNames, e.Place.Key) {
			k.rowNames = append(k.rowNames, e.Place.Key)
		}
	}
	k.mergedInto = k.matching.mergedInto()
	k.judgeLackingRows()
	lacking := k.judged
	k.judged = nil
	for _, name := range k.rowNames {
		k.judgeRow(name)
	}
	k.judged = append(k.judged, lacking...)
	return k.score()
}

// hasRow reports whether one of the student's states, which may be none, has any entry.
func (k *tableMarking) hasRow(own int) bool {
	return own != none && slices.Contains(k.rowNames, k.names[own])
}

func (k *tableMarking) judgeLackingRows() {
	for state, own := range k.ownOf {
		if k.hasRow(own) {
			continue
		}
		place := answer.Place{Key: bottomup.Missing, Column: strconv.Itoa(len(k.judged) + 1)}
		from := k.lackBlame[state]
		if own != none {
			place = answer.Place{Key: k.names[own]}
			from = k.whyEmpty(own)
		}
		row := judgedCell{Cell: question.WrongCell(place, k.lacking(state)), worth: len(k.trueTable[state])}
		row.own = none
		row.Finding.Code = "lr-row-missing"
		if k.mergedInto[state] != none && !isKnown(from) {
			row.Finding = k.q.merging(state)
			from = k.firstMerge
			k.firstMerge = k.marker.Origin("cell-lacking-state", "")
		}
		if isKnown(from) {
			carry(k.marker, &row.Cell, from)
		}
		if row.worth > 0 {
			k.judged = append(k.judged, row)
		}
	}
}

// lacking is the finding on a true state without a row. A numbering that is only inferred may not be the student's.
func (k *tableMarking) lacking(state int) *question.Finding {
	return k.q.lacking(state, k.belief, func(own int, _ lr.Core) bool { return !k.isInferred && k.hasRow(own) })
}

// whyEmpty names the error through which a state has no entry at all.
func (k *tableMarking) whyEmpty(own int) question.Origin {
	isEmpty := func(actions []lr.Action) bool { return actions == nil }
	var from question.Origin
	for _, symbol := range slices.Sorted(maps.Keys(k.trueTable[k.truthOf[own]])) {
		from = k.carriedFrom(own, symbol, isEmpty)
		if !isKnown(from) {
			break
		}
	}
	return from
}

func (k *tableMarking) judgeRow(name string) {
	own := k.find(name)
	isOfOwnMaking := own != none && isKnown(k.blame[own])
	if own != none && k.truthOf[own] != none || isOfOwnMaking {
		for _, symbol := range k.q.shape.Columns() {
			k.judgeCell(own, symbol)
		}
		return
	}
	row := judgedCell{Cell: question.WrongCell(answer.Place{Key: name}, question.Find("lr-row-extra"))}
	row.own = none
	if own != none && k.isRepeat(own) {
		row.Finding = question.Find("lr-state-repeated", "state", k.nameOf(k.standsFor[own]))
		if k.q.method() == lr.LALR {
			row.Finding.Misconception = misconception.StatesNotMerged
		}
		if isKnown(k.firstRepeat) {
			carry(k.marker, &row.Cell, k.firstRepeat)
		}
		k.firstRepeat = cmp.Or(k.firstRepeat, k.marker.Origin("cell-state", name))
	}
	row.Given = answer.GivenText(name)
	k.judged = append(k.judged, row)
}

// trueActions is what the key has in a cell of the student's.
func (k *tableMarking) trueActions(own int, symbol grammar.Symbol) []lr.Action {
	if k.truthOf[own] == none {
		return nil
	}
	return k.trueTable[k.truthOf[own]][symbol]
}

func (k *tableMarking) judgeCell(own int, symbol grammar.Symbol) {
	place := k.q.shape.PlaceOf(k.names[own], symbol)
	e := k.written[place]
	want := k.trueActions(own, symbol)
	if e == nil && want == nil {
		return
	}
	cell := judgedCell{Cell: question.RightCell(place, nil), cellOf: cellOf{own: own, symbol: symbol}}
	if want != nil {
		cell.worth = 1
		cell.isMove = want[0].Verb == lr.Shift || want[0].Verb == lr.GoTo
	}
	if e != nil {
		cell.given = e.Value.Actions
		cell.Cell = question.CellOf(place, e, func(f bottomup.Filling) string { return bottomup.SpellActions(f.Actions) })
	}
	if cell.Verdict == question.Right && !k.isRight(cell, want) {
		if from := k.whyDifferent(cell, want); isKnown(from) {
			carry(k.marker, &cell.Cell, from)
		} else {
			cell.Charge(k.entryFinding(cell, want))
		}
	}
	k.judged = append(k.judged, cell)
}

// isRight also allows an entry that stands in the row of a repeat, which is charged for being one.
func (k *tableMarking) isRight(cell judgedCell, want []lr.Action) bool {
	if slices.EqualFunc(cell.given, want, k.isTrue) {
		return true
	}
	for other, state := range k.standsFor {
		e := k.written[k.q.shape.PlaceOf(k.names[other], cell.symbol)]
		isInRepeat := k.isRepeat(other) && state == k.truthOf[cell.own] && e != nil
		if cell.given == nil && isInRepeat && slices.EqualFunc(e.Value.Actions, want, k.isTrue) {
			return true
		}
	}
	return false
}

// whyDifferent names the earlier error that a wrong entry follows from, if it does.
func (k *tableMarking) whyDifferent(cell judgedCell, want []lr.Action) question.Origin {
	isGiven := func(actions []lr.Action) bool { return slices.EqualFunc(cell.given, actions, k.isOwn) }
	if from := k.carriedFrom(cell.own, cell.symbol, isGiven); isKnown(from) {
		return from
	}
	// A row that stands for two states has the entries of both, and is the target for both.
	isMergedTarget := func(given bottomup.Action, truth lr.Action) bool {
		isMove := given.To != "" && given.Verb == truth.Verb
		return k.isTrue(given, truth) || isMove && k.ownName(k.mergedInto[truth.Target]) == given.To
	}
	for state, into := range k.mergedInto {
		if into == cell.own {
			want = slices.Concat(want, k.trueTable[state][cell.symbol])
		}
	}
	isAllowed := func(given bottomup.Action) bool {
		return slices.ContainsFunc(want, func(truth lr.Action) bool { return isMergedTarget(given, truth) })
	}
	isComplete := len(cell.given) >= len(k.trueActions(cell.own, cell.symbol))
	if isComplete && !slices.ContainsFunc(cell.given, func(given bottomup.Action) bool { return !isAllowed(given) }) {
		return k.firstMerge
	}
	return question.Origin{}
}

func (k *tableMarking) entryFinding(cell judgedCell, want []lr.Action) *question.Finding {
	state := k.truthOf[cell.own]
	if state == none {
		return question.Find("lr-entry-not-own")
	}
	var named []bottomup.Action
	for _, action := range want {
		named = append(named, bottomup.ActionOf(action, k.nameOf))
	}
	found := question.Find("lr-entry-wrong", "want", bottomup.SpellActions(named))
	if want == nil {
		found = question.Find("lr-entry-extra")
	} else if cell.given == nil {
		found.Code = "lr-entry-missing"
	}
	if hasOnlyOtherTarget(cell.given, named) {
		moved := k.q.spellFew(k.truth.Goto(k.truth.Items(state), cell.symbol))
		return found.Because(message.New("why-lr-kernel",
			"state", k.names[cell.own], "symbol", k.q.Name(cell.symbol), "items", moved))
	}
	return found.Because(k.q.whyNotGiven(state, cell.symbol, cell.given...)...)
}

// hasOnlyOtherTarget is true of a wrong entry that is rightly a single shift or goto.
func hasOnlyOtherTarget(given, want []bottomup.Action) bool {
	return len(given) == 1 && len(want) == 1 && want[0].To != "" && given[0].Verb == want[0].Verb
}
