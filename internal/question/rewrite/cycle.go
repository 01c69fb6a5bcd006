package rewrite

import (
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/cycle"
	"lookahead/internal/answer/set"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/document"
	"lookahead/internal/question"
)

// cycleShare is the part of the credit that the evidence carries.
const cycleShare = 1.0 / 3

// cycleQuestion asks for the recursive nonterminals, and for a derivation that shows one to be left-recursive.
type cycleQuestion struct {
	groupsQuestion
	withCycle cycle.Shape
}

func newCycleQuestion(groups groupsQuestion) cycleQuestion {
	shape := cycle.Shape{Shape: groups.shape}
	shape.Keys = append(slices.Clip(shape.Keys), cycle.Key)
	return cycleQuestion{groupsQuestion: groups, withCycle: shape}
}

func (q cycleQuestion) Shape() answer.Shape { return q.withCycle }

func (q cycleQuestion) Prompt() []document.Block {
	return question.Paragraph(q.WithSigns(q.ask), q.WithSigns("ask-cycle"))
}

func (q cycleQuestion) Key() answer.Answer {
	a := q.groupsQuestion.Key().(set.Answer)
	a.Put(cycle.Key.Name, q.modelCycle())
	return a
}

// modelCycle is the forms of a shortest cycle of the first left-recursive nonterminal; nil if there is none.
func (q cycleQuestion) modelCycle() grammar.Words {
	derivation, exists := q.modelLoop()
	if !exists {
		return nil
	}
	var forms grammar.Words
	for _, form := range derivation.Forms(q.Grammar) {
		forms = append(forms, grammar.WordOf(form...))
	}
	return forms
}

func (q cycleQuestion) modelLoop() (oracle.Derivation, bool) {
	recursive := oracle.Recursive(oracle.LeftRecursion(q.Grammar, q.Analysis().Nullable))
	if recursive == nil {
		return oracle.Derivation{}, false
	}
	return q.Analysis().WhyRecursive(recursive[0], false)
}

// Mark pays nothing for saying that there is no cycle, since the lists say so already. A false one still costs.
func (q cycleQuestion) Mark(m *question.Marker, given answer.Answer) question.Marks {
	marks := q.groupsQuestion.Mark(m, given)
	model := q.modelCycle()
	e := given.(set.Answer).Find(cycle.Key.Name)
	cell := question.CellOf(answer.Place{Key: cycle.Key.Name}, e, q.withCycle.SpellForms)
	if e.IsReadable() {
		if flaw := q.flawOf(e.Value); flaw != nil {
			cell.Charge(flaw)
		}
	}
	earned := cell.Credit
	if model == nil {
		earned *= marks.Credit
	}
	marks.Credit += cycleShare * (earned - marks.Credit)
	marks.Cells = append(marks.Cells, cell)
	return marks
}

// flawOf is nil for any derivation A ⇒⁺ A α.
func (q cycleQuestion) flawOf(forms grammar.Words) *question.Finding {
	if len(forms) == 0 {
		loop, exists := q.modelLoop()
		if !exists {
			return nil
		}
		found := question.Find("cycle-missing", "derivation", outline(q.Subject, loop))
		return found.ExplainedBy(leftEnd.whyLoops(q.Subject, loop))
	}
	first, last := forms[0], forms[len(forms)-1]
	if first.Len() != 1 || !q.Grammar.IsNonterminal(first.At(0)) {
		return question.Find("cycle-start")
	}
	for i, form := range forms[1:] {
		if !q.isStep(forms[i], form) {
			return question.Find("cycle-step", "from", q.SpellWord(forms[i]), "to", q.SpellWord(form))
		}
	}
	if len(forms) == 1 || last.Head(1) != first {
		return question.Find("cycle-open", "form", q.SpellWord(last), "of", q.SpellWord(first))
	}
	return nil
}

// isStep reports whether one production leads from a form to the next. Nullable symbols may vanish besides, or instead.
func (q cycleQuestion) isStep(from, to grammar.Word) bool {
	g := q.Grammar
	if from != to && q.shrinksTo(from, to) {
		return true
	}
	for i, x := range from.Symbols() {
		if !g.IsNonterminal(x) {
			continue
		}
		for _, p := range g.Alternatives(x) {
			if q.shrinksTo(from.Head(i)+grammar.WordOf(g.Productions[p].Right...)+from.From(i+1), to) {
				return true
			}
		}
	}
	return false
}

// shrinksTo reports whether leaving out nullable symbols, or none, turns one form into another.
func (q cycleQuestion) shrinksTo(from, to grammar.Word) bool {
	q.Grammar.Budget.Spend(1 + from.Len())
	kept := 0
	for i := range from.Len() {
		if kept < to.Len() && to.At(kept) == from.At(i) {
			kept++
		} else if !q.Analysis().Nullable[from.At(i)] {
			return false
		}
	}
	return kept == to.Len()
}
