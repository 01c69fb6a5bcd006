package derive

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/budget"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/explain"
	"lookahead/internal/question/stepwise"
)

// This file explains a wrong step of a derivation. A wrong node of a tree has the same reasons.

// reasonSteps is what the reasons of one finding may cost.
const reasonSteps = budget.MaxSteps / 100

// replacement is a step, legal or not: the nonterminal at a place of a form, and what is put there.
type replacement struct {
	at    int
	left  grammar.Symbol
	right []grammar.Symbol
}

// replacements lists the ways to read a change of form as the replacing of one nonterminal that an order allows.
func (r rules) replacements(from, to grammar.Word, o order) []replacement {
	grown := to.Len() - from.Len() + 1
	if grown < 0 {
		return nil
	}
	var all []replacement
	for _, at := range o.rewritable(r.Grammar, from) {
		r.Grammar.Budget.Spend(8 + from.Len()/8)
		if keepsTheRest := from.Head(at) == to.Head(at) && from.From(at+1) == to.From(at+grown); keepsTheRest {
			all = append(all, replacement{at: at, left: from.At(at), right: to.From(at).Head(grown).Symbols()})
		}
	}
	return all
}

func (r rules) isLegal(step replacement) bool { return r.allows(step.left, step.right) }

// deadEnd is the finding on a legal step to a form from which the input does not follow.
func (d *deriver) deadEnd(reached grammar.Word) *question.Finding {
	return d.withReasons(question.Find("step-dead-end"), func() []message.Message {
		return append(d.whyOutOfReach(reached, d.input), d.betterProduction(reached)...)
	})
}

// withReasons explains the first few faults. A student reads no more, and the rest would use up the budget.
func (d *deriver) withReasons(found *question.Finding, reasons func() []message.Message) *question.Finding {
	const mostExplained = 5
	if d.explained < mostExplained {
		d.explained++
		d.Grammar.Budget.Try(reasonSteps, func() { found.Because(reasons()...) })
	}
	return found
}

// betterProduction names the production of a step, and one of the same nonterminal that leads to the input.
func (d *deriver) betterProduction(reached grammar.Word) []message.Message {
	readings := d.replacements(d.form, reached, d.order)
	taken := readings[slices.IndexFunc(readings, d.isLegal)]
	for _, right := range d.rightSides(taken.left) {
		if d.isViable(d.rewritten(taken.at, right)) {
			return question.Say("why-use-instead",
				"production", explain.Production(d.Vocabulary, taken.left, taken.right),
				"want", explain.Production(d.Vocabulary, taken.left, right))
		}
	}
	return nil
}

// whyOutOfReach says why a form does not derive a goal. It is nil if it does, though not in the order asked.
func (r rules) whyOutOfReach(form, goal grammar.Word) []message.Message {
	const mostShown = 16
	isTerminalOf := func(w grammar.Word, at int) bool { return at < w.Len() && r.Grammar.IsTerminal(w.At(at)) }
	countSettled := func(a, b grammar.Word) int {
		count := 0
		for isTerminalOf(a, count) && count < b.Len() && a.At(count) == b.At(count) {
			count++
		}
		return count
	}
	front := countSettled(form, goal)
	rest, wanted := form.From(front), goal.From(front)
	if isTerminalOf(rest, 0) && wanted != "" {
		beginning := func(w grammar.Word) string { return r.SpellWord(w.Head(front + 1)) }
		return question.Say("why-other-start", "form", beginning(form), "input", beginning(goal))
	}
	back := countSettled(rest.Reversed(), wanted.Reversed())
	rest = rest.Head(rest.Len() - back)
	wanted = wanted.Head(wanted.Len() - back)
	if isTerminalOf(rest.Reversed(), 0) && wanted != "" {
		ending := func(w grammar.Word) string { return r.SpellWord(w.From(w.Len() - back - 1)) }
		return question.Say("why-other-end", "form", ending(form), "input", ending(goal))
	}
	switch {
	case rest == "":
		return question.Say("why-nothing-left", "input", r.SpellWord(wanted))
	case rest.Len()+wanted.Len() > mostShown || r.derives(rest, wanted):
		return nil
	}
	return question.Say("why-cannot-give", "form", r.SpellWord(rest), "input", r.SpellWord(wanted))
}

// illegal is the finding on a production that is not one of the nonterminal to rewrite next.
func (d *deriver) illegal() *question.Finding {
	why := whyNotNext[d.order]
	if !d.HasNonterminal(d.form) {
		why = "why-all-terminals"
	}
	return question.Find("step-illegal").Because(message.New(why, "form", d.SpellWord(d.form)))
}

// notDerived is the finding on a form that no step gives.
func (d *deriver) notDerived(shown grammar.Word) *question.Finding {
	found := question.Find("step-not-derived", "form", d.SpellWord(d.form))
	return d.withReasons(found, func() []message.Message { return d.whyNotDerived(shown) })
}

func (d *deriver) whyNotDerived(shown grammar.Word) []message.Message {
	const longestNamed = 12
	readings := append(d.replacements(d.form, shown, d.order), d.replacements(d.form, shown, anyOrder)...)
	if len(readings) == 0 || len(readings[0].right) > longestNamed {
		return question.Say("why-one-at-a-time")
	}
	step := readings[0]
	right := grammar.WordOf(step.right...)
	if left := grammar.WordOf(step.left); left != right && d.derives(left, right) {
		return question.Say("why-several-steps", "of", d.Name(step.left), "string", d.SpellWord(right))
	}
	notAllowed := d.notAllowed(step.left, step.right)
	return append([]message.Message{notAllowed.Message}, notAllowed.Reasons...)
}

// notAllowed is the finding on a string to which no step rewrites a symbol.
func (r rules) notAllowed(left grammar.Symbol, right []grammar.Symbol) *question.Finding {
	if r.EBNF != nil {
		return question.Find("node-not-described", "of", r.Name(left), "string", r.Spell(right...))
	}
	found := question.Find("node-no-production", "production", explain.Production(r.Vocabulary, left, right))
	if !r.Grammar.IsNonterminal(left) {
		return found.Because(message.New("why-terminal", "member", r.Name(left)))
	}
	r.Grammar.Budget.Spend(r.Grammar.Size())
	isFar := func(p int) bool {
		return !stepwise.IsWithin(grammar.WordOf(right...), grammar.WordOf(r.Grammar.Productions[p].Right...), 1)
	}
	if near := slices.DeleteFunc(slices.Clone(r.Grammar.Alternatives(left)), isFar); len(near) == 1 {
		found.Because(message.New("why-close-to", "production", r.Production(near[0])))
	}
	return found
}
