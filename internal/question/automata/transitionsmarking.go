package automata

import (
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/set"
	"lookahead/internal/answer/steps"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/brief"
	"lookahead/internal/question/mark"
)

// Mark lets a line that cannot be read cost only the transitions that it would have given.
func (q transitionsQuestion) Mark(m *question.Marker, given answer.Answer) question.Marks {
	e := given.(set.TransitionsAnswer).Only()
	if e == nil || !e.IsReadable() && len(e.Value) == 0 {
		return question.Mean(question.Unanswered(answer.Place{}, e))
	}
	members := mark.Members[machine.Transition, []machine.Transition]{
		Truth:       q.truthAsWritten(e.Value),
		Compare:     machine.TransitionOrder(q.Grammar),
		Place:       q.placeOf,
		SpellMember: q.shape.SpellMember,
		Spell:       q.shape.Spell,
		Why:         q.whyTransition,
	}
	backwards := q.pushedBackwards(e.Value)
	cells, score := members.Count(m, &answer.Entry[[]machine.Transition]{Value: q.turnedRound(e.Value, backwards)})
	score.Found -= q.chargeBackwards(m, cells, backwards)

	marks := question.Marks{Cells: cells, Credit: score.Credit()}
	if !e.IsReadable() {
		marks.Cells = append(marks.Cells, question.UnreadableCell(answer.Place{}, e.Fault, ""))
	}
	marks.Listing = q.shape.SpellMembers(e.Value[:min(len(e.Value), steps.Max)])
	return brief.Marks(marks)
}

func (q transitionsQuestion) placeOf(t machine.Transition) answer.Place {
	return answer.Place{Member: q.shape.SpellMember(t)}
}

// whyTransition gives the rule for a transition's sort, and the production behind a missing one.
func (q transitionsQuestion) whyTransition(t machine.Transition, belongs bool) []message.Message {
	if t.Read != "" {
		return question.Say(q.whyReading)
	}
	rule := question.Say(q.whyApplying)
	if !belongs {
		return rule
	}
	return append(question.Say("why-transition-of", "production", q.Production(q.productionOf(t))), rule...)
}

// productionOf is the production that gives a true transition which reads nothing.
func (q transitionsQuestion) productionOf(t machine.Transition) int {
	left, right := t.Pop, t.Push
	if q.shape.BottomUp {
		left, right = right, left
	}
	q.Grammar.Budget.Spend(q.Grammar.Size())
	withRight := func(right grammar.Word) int {
		return slices.IndexFunc(q.Grammar.Productions, func(p grammar.Production) bool {
			return grammar.WordOf(p.Left) == left && grammar.WordOf(p.Right...) == right
		})
	}
	if production := withRight(right); production >= 0 {
		return production
	}
	return withRight(right.Reversed()) // the student keeps the top of the stack on the other side
}

func withPushReversed(t machine.Transition) machine.Transition {
	t.Push = t.Push.Reversed()
	return t
}

// pushedBackwards lists the true transitions that the student has written with the right side reversed, if they
// have written none in the right order. That is one misconception, and not a false transition for each missing one.
func (q transitionsQuestion) pushedBackwards(given []machine.Transition) []machine.Transition {
	q.Grammar.Budget.Spend(len(q.truth) * (len(q.truth) + len(given)))
	var backwards []machine.Transition
	for _, t := range q.truth {
		reversed := withPushReversed(t)
		switch {
		case slices.Contains(q.truth, reversed):
			// It is true either way round, so it tells nothing.
		case slices.Contains(given, t):
			return nil
		case slices.Contains(given, reversed):
			backwards = append(backwards, t)
		}
	}
	return backwards
}

// turnedRound is the student's transitions, with the true ones in place of those that were pushed backwards.
func (q transitionsQuestion) turnedRound(given, backwards []machine.Transition) []machine.Transition {
	meant := slices.Clone(given)
	for _, t := range backwards {
		meant[slices.Index(given, withPushReversed(t))] = t
	}
	slices.SortFunc(meant, machine.TransitionOrder(q.Grammar))
	return meant
}

// chargeBackwards gives those transitions their cells as they were written, and tells the credit that is lost.
// The first is wrong, and the others are carried from it.
func (q transitionsQuestion) chargeBackwards(
	m *question.Marker, cells []question.Cell, backwards []machine.Transition,
) (lost float64) {
	for i, t := range backwards {
		place := q.placeOf(t)
		cell := &cells[slices.IndexFunc(cells, func(c question.Cell) bool { return c.Place == place })]
		written := withPushReversed(t)
		cell.Place = q.placeOf(written)
		cell.Given = answer.GivenText(q.shape.SpellMember(written))

		want := q.shape.SpellMember(t)
		cell.Charge(question.Find("transition-reversed", "want", want))
		if i == 0 {
			cell.Finding.Misconception = misconception.PushOrder
			cell.Finding.Because(message.New("why-expand", "production", q.Production(q.productionOf(t))))
		} else {
			first := q.shape.SpellMember(withPushReversed(backwards[0]))
			m.Carry(cell, m.Origin("cell-string", first), want)
		}
		lost += 1 - cell.Credit
	}
	return lost
}
