package lr

import (
	"slices"
	"strconv"

	"lookahead/internal/answer"
	"lookahead/internal/answer/bottomup"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/question"
	"lookahead/internal/question/mark"
)

// conflictsMarking marks a list of conflicts under one belief. Each that is true or is listed is a cell, and one
// that is false cancels one that is found.
type conflictsMarking struct {
	*consequences
	q      conflictsQuestion
	marker *question.Marker
}

func (k conflictsMarking) marks(a bottomup.ConflictsAnswer) question.Marks {
	truth := k.q.truth()
	score := mark.Score{Sought: len(truth)}
	if k.q.method() == lr.LR0 {
		score.Others = len(k.ownOf) - len(truth)
	}
	var cells []question.Cell
	isListed := make([]bool, len(truth))
	for _, e := range a.Entries {
		if e.Place.IsWhole() {
			continue
		}
		own := k.find(e.Place.Key)
		at := slices.IndexFunc(truth, func(c conflict) bool {
			return own != none && c.state == k.standsFor[own] && c.Lookahead == e.Value.Lookahead
		})
		if at < 0 {
			cells = append(cells, k.judgeFalse(e, own))
			score.False += 1 - cells[len(cells)-1].Credit
			continue
		}
		cells = append(cells, k.judgeTrue(e, own, truth[at]))
		if !isListed[at] {
			score.Found += cells[len(cells)-1].Credit
		}
		isListed[at] = true
	}
	for at, c := range truth {
		if !isListed[at] {
			cells = append(cells, k.judgeUnlisted(c, at))
			score.Found += cells[len(cells)-1].Credit
		}
	}
	if len(a.Strays) > 0 {
		cells = append(cells, question.UnreadableCell(answer.Place{}, a.Strays[0], a.Strays[0].Get("typed")))
		score.False += float64(len(a.Strays))
	}
	if cells == nil {
		cells = append(cells, question.RightCell(answer.Place{}, answer.Given{bottomup.None}))
	}
	return question.Marks{Cells: cells, Credit: score.Credit()}
}

func (k conflictsMarking) startCell(e bottomup.ConflictEntry) question.Cell {
	if !e.IsReadable() {
		return question.Unanswered(e.Place, &e)
	}
	return question.RightCell(e.Place, k.q.shape.SpellEntry(&e))
}

// hasSortOf allows either sort of a conflict that has both.
func hasSortOf(given, want bottomup.Conflict) bool {
	inventsShiftReduce := given.ShiftReduce && !want.ShiftReduce
	inventsReduceReduce := given.ReduceReduce && !want.ReduceReduce
	return !inventsShiftReduce && !inventsReduceReduce
}

func fits(given, want bottomup.Conflict) bool {
	return hasSortOf(given, want) && (!want.HasChoice || given.Chosen() == want.Chosen())
}

func (k conflictsMarking) judgeTrue(e bottomup.ConflictEntry, own int, want conflict) question.Cell {
	const forPlaceAndSort = 0.5
	cell := k.startCell(e)
	if !e.IsReadable() || fits(e.Value, want.Conflict) {
		return cell
	}
	switch from := k.whyListed(own, e.Value); {
	case isKnown(from):
		carry(k.marker, &cell, from)
	case !hasSortOf(e.Value, want.Conflict):
		cell.Charge(k.q.explainConflict(question.Find("lr-conflict-sort", "want", want.Sort()), want.first))
	default:
		found := question.Find("lr-conflict-choice", "want", want.Chosen())
		cell.Charge(found.Because(k.q.whySettled(want.state, want.Lookahead)...))
		cell.Credit = forPlaceAndSort
	}
	return cell
}

func (k conflictsMarking) judgeFalse(e bottomup.ConflictEntry, own int) question.Cell {
	cell := k.startCell(e)
	if !e.IsReadable() {
		return cell
	}
	if from := k.whyListed(own, e.Value); isKnown(from) {
		carry(k.marker, &cell, from)
		return cell
	}
	cell.Charge(question.Find("lr-conflict-extra"))
	if own != none && k.standsFor[own] != none {
		cell.Finding.Because(k.q.whyNoConflict(k.standsFor[own], e.Value.Lookahead)...)
	}
	return cell
}

func (k conflictsMarking) judgeUnlisted(c conflict, index int) question.Cell {
	own := k.ownOf[c.state]
	place := answer.Place{Key: bottomup.Missing, Column: strconv.Itoa(index + 1)}
	from := k.lackBlame[c.state]
	if own != none {
		place = k.q.shape.PlaceOfConflict(k.names[own], c.Conflict)
		from = k.carriedFrom(own, c.first.Lookahead, func(actions []lr.Action) bool { return len(actions) <= 1 })
	}
	cell := question.WrongCell(place, question.Find("lr-conflict-missing", "want", c.Sort()))
	if isKnown(from) {
		carry(k.marker, &cell, from)
	} else {
		k.q.explainConflict(cell.Finding, c.first).Because(k.q.whySettled(c.state, c.first.Lookahead)...)
	}
	return cell
}

// whyListed names the error that gives the student's own table a conflict as they list it, if one does.
func (k conflictsMarking) whyListed(own int, given bottomup.Conflict) question.Origin {
	lookaheads := []grammar.Symbol{given.Lookahead}
	if given.Lookahead == answer.Unnamed {
		lookaheads = slices.Collect(k.truth.Lookaheads())
	}
	hasIt := func(actions []lr.Action) bool {
		held := withSortOf(bottomup.Conflict{Lookahead: given.Lookahead}, actions)
		return len(actions) > 1 && fits(given, k.q.withChoiceOf(held, actions))
	}
	for _, lookahead := range lookaheads {
		if from := k.carriedFrom(own, lookahead, hasIt); isKnown(from) {
			return from
		}
	}
	return question.Origin{}
}
