package generate

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
)

// regular is a draft in EBNF. It is judged by its expansion.
type regular struct {
	nonterminals, terminals []string
	bodies                  []*grammar.Expr
	// operators are drawn from with even odds.
	operators []grammar.EBNFOperator
}

// The names of the symbols in the language style.
var (
	regularConstructs = []string{"Block", "Stmt", "Expr", "Item", "Args", "Type", "Decl", "Name"}
	regularTokens     = []string{"id", "num", ";", ",", "do", "end", "if", "then", "let", "in", ":=", "print"}
)

// fewestOperators is how many a grammar needs to be an exercise in EBNF. Each adds a helper to its expansion.
const fewestOperators = 2

func (p *plan) newRegular(r *random.Source) *regular {
	// A sketch serves only to say how many symbols there are.
	s := p.newSketch(r)
	nonterminals := s.nonterminals
	if !p.Nonterminals.isSet() {
		const fewestRules = 2
		nonterminals = max(fewestRules, nonterminals-fewestOperators)
	}
	d := &regular{operators: p.weightedOperators()}
	if p.isLanguageStyle() {
		d.nonterminals = regularConstructs[:min(nonterminals, len(regularConstructs))]
		d.terminals = some(r, regularTokens, min(s.terminals, len(regularTokens)))
	} else {
		d.nonterminals = firstNonterminals(nonterminals)
		d.terminals = firstTerminals(s.terminals)
	}
	for range d.nonterminals {
		d.bodies = append(d.bodies, d.drawBody(r))
	}
	return d
}

// drawBody draws the right side of a rule: two short alternatives, or one that is longer.
func (d *regular) drawBody(r *random.Source) *grammar.Expr {
	const percentCompound = 40
	alternatives := make([]*grammar.Expr, r.Between(1, 2))
	for i := range alternatives {
		length := r.Between(1, 2)
		if len(alternatives) == 1 {
			length++
		}
		items := make([]*grammar.Expr, length)
		for at := range items {
			if r.Chance(percentCompound) {
				items[at] = d.drawCompound(r)
			} else {
				items[at] = d.drawLeaf(r, percentTerminalAt[at])
			}
		}
		alternatives[i] = grammar.Join(grammar.Sequence, items...)
	}
	return grammar.Join(grammar.Alternation, alternatives...)
}

// percentTerminalAt is how likely a leaf is to be a terminal, by its place in a sequence.
var percentTerminalAt = []int{75, 40, 5}

// drawCompound draws a group of two alternatives, or an operator with its operand.
func (d *regular) drawCompound(r *random.Source) *grammar.Expr {
	const percentGroup = 20
	if r.Chance(percentGroup) {
		const alternatives = 2
		return d.drawGroup(r, alternatives)
	}
	operator := random.Pick(r, d.operators)
	alternatives := random.Pick(r, []int{1, 1, 1, 2})
	return operator.Apply(d.drawGroup(r, alternatives))
}

// drawGroup draws so many alternatives of one or two leaves each. Operators never nest.
func (d *regular) drawGroup(r *random.Source, count int) *grammar.Expr {
	alternatives := make([]*grammar.Expr, count)
	for i := range alternatives {
		leaves := make([]*grammar.Expr, r.Between(1, 2))
		for at := range leaves {
			leaves[at] = d.drawLeaf(r, percentTerminalAt[at])
		}
		alternatives[i] = grammar.Join(grammar.Sequence, leaves...)
	}
	return grammar.Join(grammar.Alternation, alternatives...)
}

func (d *regular) drawLeaf(r *random.Source, percentTerminal int) *grammar.Expr {
	if r.Chance(percentTerminal) {
		return grammar.Named(random.Pick(r, d.terminals))
	}
	return grammar.Named(random.Pick(r, d.nonterminals))
}

// changed draws one rule afresh, or gives one of its leaves another symbol.
func (d *regular) changed(r *random.Source, _ *property) draft {
	const percentRedrawn, percentTerminal = 35, 60
	changed := *d
	changed.bodies = slices.Clone(d.bodies)
	i := r.Below(len(d.bodies))
	if r.Chance(percentRedrawn) {
		changed.bodies[i] = d.drawBody(r)
		return &changed
	}
	var leaves []*grammar.Expr
	changed.bodies[i] = copyOfExpr(d.bodies[i], func(leaf *grammar.Expr) { leaves = append(leaves, leaf) })
	leaf := random.Pick(r, leaves)
	leaf.Name = d.drawLeaf(r, percentTerminal).Name
	return &changed
}

// copyOfExpr makes a deep copy, and visits each leaf of the copy.
func copyOfExpr(x *grammar.Expr, visit func(leaf *grammar.Expr)) *grammar.Expr {
	copied := &grammar.Expr{Op: x.Op, Name: x.Name, Wirth: x.Wirth}
	for _, item := range x.Items {
		copied.Items = append(copied.Items, copyOfExpr(item, visit))
	}
	if x.Op == grammar.Leaf {
		visit(copied)
	}
	return copied
}

func (d *regular) ebnf() *grammar.EBNF {
	definitions := make([]grammar.Definition, len(d.bodies))
	for i, body := range d.bodies {
		definitions[i] = grammar.Definition{Left: d.nonterminals[i], Body: body}
	}
	return grammar.NewEBNF(definitions)
}

// grammar gives a draft with too few operators no sentence, so that it is thrown away.
func (d *regular) grammar() *grammar.Grammar {
	expansion := d.ebnf().Plain
	helpers := expansion.NonterminalCount() - len(d.bodies)
	if helpers < fewestOperators {
		return grammar.New("S", nil)
	}
	return expansion
}

func (d *regular) finished() Made {
	e := d.ebnf()
	return Made{Grammar: e.Plain, EBNF: e}
}
