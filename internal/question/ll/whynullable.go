package ll

import (
	"slices"
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// This file explains why a symbol or a string can vanish, or why it cannot.

// epsilon is the set of the empty string alone.
var epsilon = grammar.Words{""}

// firstSolid is the index of the first symbol that cannot vanish, or -1.
func (b basis) firstSolid(symbols []grammar.Symbol) int {
	return slices.IndexFunc(symbols, func(s grammar.Symbol) bool { return !b.Analysis().Nullable[s] })
}

// saysNullable reports whether the student has said that a nonterminal can vanish, by a list or by an ε in FIRST.
func (b belief) saysNullable(x grammar.Symbol) bool {
	return b.ownSet(setName{stage: question.NullableStage, nonterminal: x}).Has("") ||
		b.ownSet(setName{stage: question.FirstStage, nonterminal: x}).Has("")
}

// vanishing is the cause by which a nullable nonterminal vanishes: if there is one, a production all of whose
// symbols the student knows to be nullable.
func (b basis) vanishing(x grammar.Symbol, own belief) cause {
	g := b.Grammar
	production := b.Analysis().WhyNullable(x).Steps[0].Production
	rule := message.New("cause-all-vanish")
	if len(g.Productions[production].Right) == 0 {
		return cause{
			members: epsilon,
			rule:    message.New("cause-empty", "of", b.Name(x), "production", b.Production(production)),
		}
	}
	isUnknown := func(s grammar.Symbol) bool { return !b.Analysis().Nullable[s] || !own.saysNullable(s) }
	for _, p := range g.Alternatives(x) {
		if !slices.ContainsFunc(g.Productions[p].Right, isUnknown) {
			production = p
			rule = message.New("cause-yours-vanish")
			break
		}
	}
	right := g.Productions[production].Right
	rule = rule.With("of", b.Name(x), "production", b.Production(production), "vanished", b.spellEach(right))
	prove := func(grammar.Word) document.Proof {
		return b.Proof(
			message.New("proof-vanish", "of", b.Name(x)),
			b.inFull(oracle.WhyVanishes(right).FromLeftSide(g, production)),
		)
	}
	return cause{members: epsilon, rule: rule, prove: prove}
}

// inFull replaces each leap of a derivation by the production by which that symbol starts to vanish.
func (b basis) inFull(d oracle.Derivation) oracle.Derivation {
	forms := d.Forms(b.Grammar)
	full := oracle.Derivation{From: d.From}
	for i, step := range d.Steps {
		if step.Production != oracle.Vanish {
			full.Steps = append(full.Steps, step)
			continue
		}
		for _, inner := range b.Analysis().WhyNullable(forms[i][step.At]).Steps {
			inner.At += step.At
			full.Steps = append(full.Steps, inner)
		}
	}
	return full
}

// spellEach lists symbols, each once.
func (b basis) spellEach(symbols []grammar.Symbol) string {
	var names []string
	for _, s := range symbols {
		names = question.AddNew(names, b.Name(s))
	}
	return strings.Join(names, ", ")
}

// whySolid explains that a nonterminal cannot vanish, by the production that comes nearest to it.
func (b basis) whySolid(x grammar.Symbol) message.Message {
	g := b.Grammar
	nearest := -1
	mostVanishing := -1
	for _, p := range g.Alternatives(x) {
		right := g.Productions[p].Right
		vanishing := 0
		for _, s := range right {
			if b.Analysis().Nullable[s] {
				vanishing++
			}
		}
		if vanishing > mostVanishing {
			nearest = p
			mostVanishing = vanishing
		}
	}
	if nearest < 0 {
		return message.New("why-part-nullable-false")
	}
	// To say that x cannot vanish because x cannot would tell nothing, so another symbol is blamed where one can be.
	right := g.Productions[nearest].Right
	solid := slices.IndexFunc(right, func(s grammar.Symbol) bool { return s != x && !b.Analysis().Nullable[s] })
	reason := message.New("not-nullable", "of", b.Name(x), "production", b.Production(nearest))
	if solid < 0 {
		return reason.Nesting("obstacle", "solid-again").With("solid", b.Name(x))
	}
	return b.blaming(reason, right[solid])
}

// whyStringIsSolid explains that a string cannot vanish.
func (b basis) whyStringIsSolid(symbols []grammar.Symbol) message.Message {
	return b.blaming(message.New("not-vanishing", "of", b.Spell(symbols...)), symbols[b.firstSolid(symbols)])
}

func (b basis) blaming(reason message.Message, solid grammar.Symbol) message.Message {
	reason = reason.With("solid", b.Name(solid))
	if b.Grammar.IsNonterminal(solid) {
		return reason.Nesting("obstacle", "solid-nonterminal")
	}
	return reason.Nesting("obstacle", "solid-terminal")
}

// whyNullable explains the verdict on one symbol of the list of nullable nonterminals.
func (b basis) whyNullable(s grammar.Symbol, own belief) question.Explanation {
	switch {
	case !b.Grammar.IsNonterminal(s):
		return question.Explanation{Reasons: question.Say("why-terminal", "member", b.Name(s))}
	case !b.Analysis().Nullable[s]:
		return question.Explanation{Reasons: []message.Message{b.whySolid(s)}}
	}
	return b.why(account{causes: []cause{b.vanishing(s, own)}}, own, "", true)
}
