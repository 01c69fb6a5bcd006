package oracle

import (
	"slices"
	"strings"

	"lookahead/internal/grammar"
)

// Vanish in place of a production takes a nullable nonterminal to ε, in however many steps.
const Vanish = -1

// Step rewrites the nonterminal at one place of a sentential form.
type Step struct{ At, Production int }

// Derivation is a string of symbols and the steps taken from it.
type Derivation struct {
	From  []grammar.Symbol
	Steps []Step
}

// Forms is the string that the derivation starts from, and then the string after each step.
func (d Derivation) Forms(g *grammar.Grammar) [][]grammar.Symbol {
	forms := [][]grammar.Symbol{d.From}
	const symbolBytes = 16 // with its spelling
	symbols := 0
	for i, step := range d.Steps {
		form := forms[i]
		symbols += len(form)
		g.Budget.Fit(symbols * symbolBytes)
		g.Budget.Spend(5 + len(form)/4)
		var right []grammar.Symbol
		if step.Production != Vanish {
			right = g.Productions[step.Production].Right
		}
		forms = append(forms, slices.Concat(form[:step.At], right, form[step.At+1:]))
	}
	return forms
}

// Result is the string that the derivation ends in.
func (d Derivation) Result(g *grammar.Grammar) []grammar.Symbol { return d.Forms(g)[len(d.Steps)] }

// Spell writes the derivation, with one ⇒* for each run of vanishing symbols.
func (d Derivation) Spell(v *grammar.Vocabulary) string {
	forms := d.ShownForms(v)
	var b strings.Builder
	b.WriteString(v.Spell(forms[0]...))
	for i, step := range d.Steps {
		nextVanishes := i+1 < len(d.Steps) && d.Steps[i+1].Production == Vanish
		switch {
		case step.Production != Vanish:
			b.WriteString(" ⇒ ")
		case nextVanishes:
			continue
		default:
			b.WriteString(" ⇒* ")
		}
		b.WriteString(v.Spell(forms[i+1]...))
	}
	return b.String()
}

// ShownForms is Forms, less the end marker in a course that writes it as ε: "S ε" would look like a slip.
func (d Derivation) ShownForms(v *grammar.Vocabulary) [][]grammar.Symbol {
	forms := d.Forms(v.Grammar)
	if !v.Notation.EndIsEpsilon() {
		return forms
	}
	for i, form := range forms {
		if last := len(form) - 1; last >= 0 && form[last] == v.Grammar.End() {
			forms[i] = form[:last]
		}
	}
	return forms
}

// FromLeftSide puts the step by a production before a derivation that starts from its right side.
func (d Derivation) FromLeftSide(g *grammar.Grammar, production int) Derivation {
	first := Step{At: 0, Production: production}
	return Derivation{
		From:  []grammar.Symbol{g.Productions[production].Left},
		Steps: append([]Step{first}, d.Steps...),
	}
}

// startingFrom is a derivation of no steps yet.
func startingFrom(symbols ...grammar.Symbol) Derivation { return Derivation{From: symbols} }

func (d *Derivation) apply(at, production int) {
	d.Steps = append(d.Steps, Step{At: at, Production: production})
}

// vanish takes so many symbols to ε, from a place on.
func (d *Derivation) vanish(at, count int) {
	for range count {
		d.apply(at, Vanish)
	}
}

// DerivationOf is a tree's leftmost or rightmost derivation.
func DerivationOf(g *grammar.Grammar, tree *grammar.Tree, rightmost bool) Derivation {
	d := startingFrom(tree.Symbol)
	form := []*grammar.Tree{tree}
	for _, node := range tree.Inner(rightmost) {
		at := slices.Index(form, node)
		d.apply(at, node.Production(g))
		children := node.Children[:len(node.Right(g))] // a leaf for ε is no part of a form
		form = slices.Replace(form, at, at+1, children...)
	}
	return d
}
