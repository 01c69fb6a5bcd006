package oracle

import (
	"slices"

	"lookahead/internal/grammar"
)

// Part holds the sets of a subexpression of an EBNF grammar.
type Part struct {
	Expr     *grammar.Expr
	Parent   *Part // nil for a rule's whole body
	Owner    grammar.Symbol
	Items    []*Part
	Nullable bool
	Starters Set
	Follow   Set
}

// Director is the lookaheads on which a parser enters the subexpression.
func (p *Part) Director() Set {
	if p.Nullable {
		return p.Starters.Union(p.Follow)
	}
	return p.Starters
}

// Parts lists the subexpressions from left to right, each before its items.
// The analysis is of e.Plain, or of the grammar that e was made from.
func Parts(e *grammar.EBNF, a *Analysis) []*Part {
	var parts []*Part
	for i, rule := range e.Rules {
		owner := a.Grammar.Start + grammar.Symbol(i)
		parts = appendWithItems(parts, &Part{Expr: rule.Body, Owner: owner, Follow: a.Follow[owner]})
	}
	// Starters go up from the items, and then FOLLOW comes down to them.
	for _, p := range slices.Backward(parts) {
		p.findStarters(a)
	}
	for _, p := range parts {
		p.passFollowDown()
	}
	return parts
}

// appendWithItems lists a part, and then makes and lists all those within it.
func appendWithItems(parts []*Part, p *Part) []*Part {
	parts = append(parts, p)
	for _, x := range p.Expr.Items {
		item := &Part{Expr: x, Parent: p, Owner: p.Owner}
		p.Items = append(p.Items, item)
		parts = appendWithItems(parts, item)
	}
	return parts
}

// isSkippable reports whether an operator lets its item be left out.
func isSkippable(op grammar.Op) bool { return op == grammar.Star || op == grammar.Optional }

// findStarters works out Starters and Nullable from those of the items.
func (p *Part) findStarters(a *Analysis) {
	switch p.Expr.Op {
	case grammar.Leaf:
		s, _ := a.Grammar.Find(p.Expr.Name)
		p.Starters, p.Nullable = a.FirstOf([]grammar.Symbol{s})
	case grammar.Sequence:
		for _, item := range p.Items {
			p.Starters = p.Starters.Union(item.Starters)
			if !item.Nullable {
				return
			}
		}
		p.Nullable = true
	default:
		p.Nullable = isSkippable(p.Expr.Op)
		for _, item := range p.Items {
			p.Starters = p.Starters.Union(item.Starters)
			p.Nullable = p.Nullable || item.Nullable
		}
	}
}

// passFollowDown works out FOLLOW of the items.
func (p *Part) passFollowDown() {
	after := p.Follow
	for _, item := range slices.Backward(p.Items) {
		switch p.Expr.Op {
		case grammar.Sequence:
			item.Follow = after
			after = item.Director()
		case grammar.Star, grammar.Plus: // another round may follow
			item.Follow = after.Union(item.Starters)
		default:
			item.Follow = after
		}
	}
}
