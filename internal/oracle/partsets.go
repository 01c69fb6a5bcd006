package oracle

import (
	"maps"
	"slices"

	"lookahead/internal/grammar"
)

// PartSets holds FIRST and FOLLOW of subexpressions. FIRST has ε where one is nullable.
type PartSets struct {
	First, Follow map[*Part]grammar.Words
	// NoEnd is as in Premises.
	NoEnd bool
}

// Director is the lookaheads on which a parser enters the subexpression.
func (s PartSets) Director(p *Part) grammar.Words { return followedBy(s.First[p], s.Follow[p]) }

// followedBy is FIRST of one thing followed by another.
func followedBy(first, next grammar.Words) grammar.Words {
	if !first.Has("") {
		return first
	}
	return withoutEpsilon(first).Union(next)
}

func withoutEpsilon(words grammar.Words) grammar.Words { return words.Minus(grammar.Words{""}) }

// PartSetsFrom works out the least sets that obey the rules, except for the given ones, which it takes as they are.
func PartSetsFrom(g *grammar.Grammar, parts []*Part, given PartSets) PartSets {
	sets := PartSets{First: map[*Part]grammar.Words{}, Follow: map[*Part]grammar.Words{}, NoEnd: given.NoEnd}
	maps.Copy(sets.First, given.First)
	maps.Copy(sets.Follow, given.Follow)
	s := partSolver{PartSets: sets, g: g, given: given, bodies: map[string]*Part{}}
	for _, p := range parts {
		if p.Parent == nil {
			s.bodies[g.Name(p.Owner)] = p
		}
	}
	if !given.NoEnd {
		s.addFollow(s.bodies[g.Name(g.Start)], grammar.Words{grammar.WordOf(g.End())})
	}
	for {
		s.grew = false
		for _, p := range parts {
			s.passFollowOn(p)
			s.addFirst(p, s.firstByRule(p))
		}
		if !s.grew {
			return sets
		}
	}
}

// partSolver grows the sets of subexpressions.
type partSolver struct {
	PartSets
	g     *grammar.Grammar
	given PartSets
	// bodies has the whole body of each nonterminal's rule, by name.
	bodies map[string]*Part
	grew   bool
}

func (s *partSolver) addFirst(p *Part, more grammar.Words) {
	if _, isGiven := s.given.First[p]; !isGiven {
		s.add(s.First, p, more)
	}
}

func (s *partSolver) addFollow(p *Part, more grammar.Words) {
	if _, isGiven := s.given.Follow[p]; !isGiven {
		s.add(s.Follow, p, more)
	}
}

func (s *partSolver) add(sets map[*Part]grammar.Words, p *Part, more grammar.Words) {
	if len(more.Minus(sets[p])) > 0 {
		sets[p] = sets[p].Union(more)
		s.grew = true
	}
}

// firstByRule is FIRST of a subexpression, from the sets of its items as they stand.
func (s *partSolver) firstByRule(p *Part) grammar.Words {
	op := p.Expr.Op
	if op == grammar.Leaf {
		return s.firstOfName(p.Expr.Name)
	}
	var first grammar.Words
	if op == grammar.Sequence || isSkippable(op) {
		first = grammar.Words{""}
	}
	for _, item := range slices.Backward(p.Items) {
		if op == grammar.Sequence {
			first = followedBy(s.First[item], first)
		} else {
			first = first.Union(s.First[item])
		}
	}
	return first
}

func (s *partSolver) firstOfName(name string) grammar.Words {
	if body, isNonterminal := s.bodies[name]; isNonterminal {
		return s.First[body]
	}
	terminal, _ := s.g.Find(name)
	return grammar.Words{grammar.WordOf(terminal)}
}

// passFollowOn takes FOLLOW of a subexpression to its items, or from a nonterminal to the body of its rule.
func (s *partSolver) passFollowOn(p *Part) {
	op := p.Expr.Op
	after := s.Follow[p]
	if body, isNonterminal := s.bodies[p.Expr.Name]; op == grammar.Leaf && isNonterminal {
		s.addFollow(body, after)
	}
	for _, item := range slices.Backward(p.Items) {
		s.addFollow(item, after)
		switch op {
		case grammar.Sequence:
			after = followedBy(s.First[item], after)
		case grammar.Star, grammar.Plus: // another round may follow
			s.addFollow(item, withoutEpsilon(s.First[item]))
		default:
		}
	}
}
