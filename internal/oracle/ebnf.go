package oracle

import "lookahead/internal/grammar"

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

// Parts lists the subexpressions from left to right, each before its items. a analyses e.Plain, or the grammar that e was made from.
func Parts(e *grammar.EBNF, a *Analysis) []*Part {
	var all []*Part
	var build func(x *grammar.Expr, parent *Part, owner grammar.Symbol) *Part
	build = func(x *grammar.Expr, parent *Part, owner grammar.Symbol) *Part {
		p := &Part{Expr: x, Parent: parent, Owner: owner, Nullable: x.Op == grammar.Sequence || x.Op == grammar.Star || x.Op == grammar.Optional}
		if all = append(all, p); x.Op == grammar.Leaf {
			s, _ := a.Grammar.Find(x.Name)
			p.Starters, p.Nullable = a.FirstOf([]grammar.Symbol{s})
		}
		for _, item := range x.Items {
			q := build(item, p, owner)
			if p.Items = append(p.Items, q); x.Op != grammar.Sequence {
				p.Starters, p.Nullable = p.Starters.Union(q.Starters), p.Nullable || q.Nullable
			} else if p.Nullable {
				p.Starters, p.Nullable = p.Starters.Union(q.Starters), q.Nullable
			}
		}
		return p
	}
	for i, d := range e.Rules {
		owner := a.Grammar.Start + grammar.Symbol(i)
		build(d.Body, nil, owner).Follow = a.Follow[owner]
	}
	for _, p := range all {
		after := p.Follow
		for i := len(p.Items) - 1; i >= 0; i-- {
			switch q := p.Items[i]; p.Expr.Op {
			case grammar.Sequence:
				q.Follow = after
				after = q.Director()
			case grammar.Star, grammar.Plus: // another round may follow
				q.Follow = after.Union(q.Starters)
			default:
				q.Follow = after
			}
		}
	}
	return all
}

// Condition is one of the LL(1) conditions on an EBNF operator. Its values are stable codes.
type Condition string

// The conditions, named by how they fail.
const (
	SharedStarters Condition = "starters" // two alternatives start alike
	SharedFollow   Condition = "follow"   // what may be skipped starts like what follows it
	TwoEmpty       Condition = "empty"    // ε comes in two ways: two nullable alternatives, or a nullable body under * + ?
)

// Failure is a condition that does not hold, with the lookaheads that show it.
type Failure struct {
	Condition Condition
	Shared    Set
}

// Decides reports whether a parser has a choice to make at the subexpression.
func (p *Part) Decides() bool { return p.Expr.Op >= grammar.Alternation }

// Failures lists the LL(1) conditions that fail at the subexpression itself.
func (p *Part) Failures() []Failure {
	if !p.Decides() {
		return nil
	}
	var starters, follow Set
	empty := 0
	if p.Expr.Op != grammar.Alternation {
		empty, follow = 1, p.Starters.Intersect(p.Follow)
	}
	for _, q := range p.Items {
		if q.Nullable {
			empty++
		}
		for _, other := range p.Items {
			if other != q {
				starters = starters.Union(q.Starters.Intersect(other.Starters))
			}
			if other != q && q.Nullable {
				follow = follow.Union(other.Starters.Intersect(p.Follow))
			}
		}
	}
	var failures []Failure
	if !starters.IsEmpty() {
		failures = append(failures, Failure{SharedStarters, starters})
	}
	if !follow.IsEmpty() {
		failures = append(failures, Failure{SharedFollow, follow})
	}
	if empty > 1 {
		failures = append(failures, Failure{Condition: TwoEmpty})
	}
	return failures
}
