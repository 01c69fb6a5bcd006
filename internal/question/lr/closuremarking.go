package lr

import (
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/bottomup"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/brief"
	"lookahead/internal/question/mark"
)

// Mark has a cell for each item that is true or is listed, but none for those that the question gives.
func (q closureQuestion) Mark(m *question.Marker, given answer.Answer) question.Marks {
	a := given.(bottomup.ItemsAnswer)
	closure, next := q.truth()
	first := setMarking{q: q, marker: m, key: closureKey, truth: closure, free: q.items, base: q.items}
	first.judge(a.Find(closureKey))

	second := setMarking{q: q, marker: m, key: gotoKey, truth: next, base: q.automaton.Goto(closure, q.symbol)}
	if isKnown(first.blame) {
		second.base = q.automaton.Goto(first.given, q.symbol)
		second.blame = first.blame
	}
	second.judge(a.Find(gotoKey))
	return brief.Marks(question.Marks{
		Cells:  slices.Concat(first.cells, second.cells),
		Credit: first.score.Plus(second.score).Credit(),
	})
}

// setMarking marks one closure. An item that is wrong is carried if the student's other items make it so.
type setMarking struct {
	q      closureQuestion
	marker *question.Marker
	key    string
	// base is what the student had to start from, and free what earns nothing because it is given.
	truth, base, free lr.Items

	given lr.Items
	cells []question.Cell
	score mark.Score
	// blame is the slip that items may be carried from.
	blame question.Origin
}

func (k *setMarking) judge(e *answer.Entry[lr.Items]) {
	sought := slices.DeleteFunc(slices.Clone(k.truth), k.isFree)
	added := len(k.truth) - len(k.truth.Kernel())
	k.score = mark.Score{Sought: len(sought), Others: max(1, len(k.q.Grammar.Productions)-added)}
	if !e.IsReadable() {
		k.cells = append(k.cells, question.Unanswered(answer.Place{Key: k.key}, e))
		k.blame = question.Origin{}
		return
	}
	k.given = union(k.free, e.Value)
	extra := differenceOf(k.given, k.truth).extra
	all := slices.Concat(sought, extra)
	for _, item := range all {
		k.cells = append(k.cells, k.judgeItem(item.Core))
	}
	k.carryAndDiagnose(all)
	for i, cell := range k.cells {
		if i < len(sought) {
			k.score.Found += cell.Credit
		} else {
			k.score.False += 1 - cell.Credit
		}
	}
	if k.cells == nil {
		k.cells = append(
			k.cells,
			question.RightCell(answer.Place{Key: k.key}, answer.GivenText(k.q.written.Spell(e.Value))),
		)
	}
}

func (k *setMarking) isFree(item lr.Item) bool {
	given, has := k.free.Find(item.Core)
	return has && given.Lookaheads.Equal(item.Lookaheads)
}

func (k *setMarking) judgeItem(core lr.Core) question.Cell {
	place := answer.Place{Key: k.key, Member: k.q.written.Speller.Core(core)}
	given, isListed := k.given.Find(core)
	want, belongs := k.truth.Find(core)
	if !isListed {
		missing := question.Find("member-missing", "member", k.q.spellItem(want))
		return question.WrongCell(place, missing.Because(k.why(core)...))
	}
	cell := question.RightCell(place, answer.GivenText(k.q.spellItem(given)))
	if !belongs {
		cell.Charge(question.Find("member-extra", "member", k.q.spellItem(given)).Because(k.why(core)...))
	} else if !given.Lookaheads.Equal(want.Lookaheads) {
		cell.Charge(question.Find("lr-lookaheads", "items", k.q.spellItem(want)).Because(k.why(core)...))
	}
	return cell
}

// why explains an item that the student has otherwise than it should be.
func (k *setMarking) why(core lr.Core) []message.Message {
	switch {
	case !core.IsKernel():
		return k.q.whyClosure(k.truth, k.given, core)
	case k.key == closureKey:
		return question.Say("why-lr-not-in-front")
	}
	closure, _ := k.q.truth()
	return []message.Message{k.q.whyMoved(closure, k.q.symbol, core)}
}

// follows reports whether the student has an item, or lacks it, just as their other items demand.
func (k *setMarking) follows(core lr.Core) bool {
	want, isDemanded := k.base.Find(core)
	for _, item := range k.given {
		next, goesOn := k.q.automaton.Next(item.Core)
		if core.IsKernel() || !goesOn || next != k.q.automaton.Left(core.Production) {
			continue
		}
		// A left-recursive item adds lookaheads to itself, but is no reason for being there.
		isDemanded = isDemanded || item.Core != core
		want.Lookaheads = want.Lookaheads.Union(k.q.automaton.Passed(item))
	}
	given, isListed := k.given.Find(core)
	return isListed == isDemanded && (!isListed || given.Lookaheads.Equal(want.Lookaheads))
}

// carryAndDiagnose carries the wrong items that follow, if more is right than is wrong for no such reason.
func (k *setMarking) carryAndDiagnose(all lr.Items) {
	var slips, consequences []int
	for i, cell := range k.cells {
		switch {
		case cell.Verdict == question.Right:
		case k.follows(all[i].Core):
			consequences = append(consequences, i)
		default:
			slips = append(slips, i)
		}
	}
	if slips == nil && consequences != nil && !isKnown(k.blame) {
		slips, consequences = consequences[:1], consequences[1:]
	}
	name := k.q.closureMisconception(k.base, k.given)
	right := question.Count(k.cells, question.Right)
	hasOwnWork := len(k.given) > len(k.free)
	if isSlip := name != "" || len(slips) <= right && hasOwnWork; !isSlip {
		k.blame = question.Origin{}
		return
	}
	for _, i := range slips {
		k.cells[i].Finding.Misconception = name
	}
	if slips != nil {
		k.blame = k.marker.Origin("cell-string", k.key)
	}
	for _, i := range consequences {
		carry(k.marker, &k.cells[i], k.blame)
	}
}
