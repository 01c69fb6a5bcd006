package transform

import (
	"slices"

	"lookahead/internal/grammar"
)

// repetition writes each nonterminal as one EBNF rule.
func (w *work) repetition() *grammar.EBNF {
	var definitions []grammar.Definition
	for _, a := range w.order {
		definitions = append(definitions, grammar.Definition{Left: a, Body: withoutEndRecursion(a, w.rules[a])})
	}
	e := grammar.NewEBNF(definitions)
	e.Plain.Budget = w.source.Budget
	w.steps = append(w.steps, Step{Code: UseRepetition, Grammar: e.Plain, EBNF: e})
	return e
}

// withoutEndRecursion writes a nonterminal's right sides as one expression. With A → A α | β A | A γ A | δ,
// an A is an X = β* δ α*, or several with a γ between each two.
func withoutEndRecursion(a string, rights []right) *grammar.Expr {
	var after, before, between, bases []right // the α, the β, the γ and the δ
	for _, r := range rights {
		last := len(r) - 1
		switch {
		case slices.Equal(r, right{a}): // A → A adds nothing
		case startsWith(r, a) && endsWith(r, a):
			between = append(between, r[1:last])
		case startsWith(r, a):
			after = append(after, r[1:])
		case endsWith(r, a):
			before = append(before, r[:last])
		default:
			bases = append(bases, r)
		}
	}
	// Each use of X gets nodes of its own, so that the expression is a tree.
	operand := func() *grammar.Expr { return sequence(repeated(before), choice(bases), repeated(after)) }
	if between == nil {
		return operand()
	}
	return sequence(operand(), star(sequence(choice(between), operand())))
}

// sequence of no items is ε.
func sequence(items ...*grammar.Expr) *grammar.Expr { return grammar.Join(grammar.Sequence, items...) }

func star(item *grammar.Expr) *grammar.Expr {
	return &grammar.Expr{Op: grammar.Star, Items: []*grammar.Expr{item}}
}

// repeated writes any number of the right sides, in any order.
func repeated(rights []right) *grammar.Expr {
	if rights == nil {
		return sequence()
	}
	return star(choice(rights))
}

// choice writes alternatives. If one of them is empty, the others are an option.
func choice(rights []right) *grammar.Expr {
	var alternatives []*grammar.Expr
	for _, r := range without(rights, isEmpty) {
		var leaves []*grammar.Expr
		for _, name := range r {
			leaves = append(leaves, grammar.Named(name))
		}
		alternatives = append(alternatives, sequence(leaves...))
	}
	if len(alternatives) == 0 {
		return sequence()
	}
	alternation := grammar.Join(grammar.Alternation, alternatives...)
	if slices.ContainsFunc(rights, isEmpty) {
		return &grammar.Expr{Op: grammar.Optional, Items: []*grammar.Expr{alternation}}
	}
	return alternation
}
