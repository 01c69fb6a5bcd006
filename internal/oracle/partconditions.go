package oracle

import "lookahead/internal/grammar"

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
	var failures []Failure
	if shared := p.sharedStarters(); !shared.IsEmpty() {
		failures = append(failures, Failure{Condition: SharedStarters, Shared: shared})
	}
	if shared := p.sharedFollow(); !shared.IsEmpty() {
		failures = append(failures, Failure{Condition: SharedFollow, Shared: shared})
	}
	if p.waysToEmpty() > 1 {
		failures = append(failures, Failure{Condition: TwoEmpty})
	}
	return failures
}

// sharedStarters is the lookaheads that start two alternatives or more.
func (p *Part) sharedStarters() Set {
	var seen, shared Set
	for _, item := range p.Items {
		shared = shared.Union(seen.Intersect(item.Starters))
		seen = seen.Union(item.Starters)
	}
	return shared
}

// sharedFollow is the lookaheads that follow the subexpression, and also start something that it can do without.
func (p *Part) sharedFollow() Set {
	if p.Expr.Op != grammar.Alternation {
		return p.Starters.Intersect(p.Follow)
	}
	var shared Set
	for _, empty := range p.Items {
		for _, other := range p.Items {
			if empty.Nullable && other != empty {
				shared = shared.Union(other.Starters.Intersect(p.Follow))
			}
		}
	}
	return shared
}

// waysToEmpty counts the choices that read nothing: each nullable item, and under * + ? the choice to go on past it.
func (p *Part) waysToEmpty() int {
	ways := 0
	if p.Expr.Op != grammar.Alternation {
		ways++
	}
	for _, item := range p.Items {
		if item.Nullable {
			ways++
		}
	}
	return ways
}
