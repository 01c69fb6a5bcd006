package oracle

import (
	"slices"

	"lookahead/internal/grammar"
)

// MaxK is the longest lookahead.
const MaxK = 4

// Sets holds the sets of strong LL(k) parsing, as strings of at most K symbols. A FIRST string is
// shorter than K where that is all there is; a FOLLOW string that meets the end closes with one end marker.
type Sets struct {
	Grammar *grammar.Grammar
	K       int
	First   []grammar.Words
	Follow  []grammar.Words
	Predict []grammar.Words // by production

	// kept counts the strings of all the sets.
	kept int
	// endsUnmarked tells, for k > 1 and NoEnd, which nonterminals the input can end after. It is nil otherwise.
	endsUnmarked []bool
}

// Sets gives the analysis as strings of one symbol.
func (a *Analysis) Sets() *Sets {
	g := a.Grammar
	s := newSets(g, 1)
	for x := range g.Nonterminals() {
		s.First[x] = a.FirstWithEpsilon(x).Words(g)
		s.Follow[x] = a.Follow[x].Words(g)
	}
	for p, set := range a.Predict {
		s.Predict[p] = set.Words(g)
	}
	return s
}

func newSets(g *grammar.Grammar, k int) *Sets {
	n := g.Symbols()
	slab := make([]grammar.Words, 2*n+len(g.Productions))
	return &Sets{Grammar: g, K: k, First: slab[:n], Follow: slab[n : 2*n], Predict: slab[2*n:]}
}

// AnalyseK works out the sets for k symbols of lookahead that follow from the claims.
func AnalyseK(g *grammar.Grammar, k int, given Claims) (*Sets, error) {
	if k == 1 {
		return AnalyseFrom(g, given.Premises(g)).Sets(), nil
	}
	s := newSets(g, k)
	err := withinBudget(g, func(counted *grammar.Grammar) {
		s.Grammar = counted
		s.findFirst(given.First)
		s.placeEnd(given.NoEnd)
		s.findFollow(given.Follow)
		s.findPredict(given.Predict)
	})
	if err != nil {
		return nil, err
	}
	s.Grammar = g
	return s, nil
}

func (s *Sets) findFirst(given map[grammar.Symbol]grammar.Words) {
	for x, set := range given {
		s.First[x] = set
	}
	// FIRST_k(A) ⊇ FIRST_k(α) for A → α.
	s.settle(func(p grammar.Production) bool {
		if _, isGiven := given[p.Left]; isGiven {
			return false
		}
		return s.grow(&s.First[p.Left], s.FirstOf(p.Right))
	})
}

// placeEnd says where the input can end: after the start symbol, unless a production spells that out.
func (s *Sets) placeEnd(isUnmarked bool) {
	g := s.Grammar
	if g.IsAugmented() {
		return
	}
	if !isUnmarked {
		s.Follow[g.Start] = grammar.Words{grammar.WordOf(g.End())}
		return
	}
	for _, follow := range Analyse(g).Follow {
		s.endsUnmarked = append(s.endsUnmarked, follow.Has(g.End()))
	}
}

func (s *Sets) findFollow(given map[grammar.Symbol]grammar.Words) {
	for x, set := range given {
		s.Follow[x] = set
	}
	// FOLLOW_k(B) ⊇ FIRST_k(β · FOLLOW_k(A)) for A → α B β.
	s.settle(func(p grammar.Production) bool {
		grew := false
		s.eachOccurrence(p.Right, s.After(p.Left), func(x grammar.Symbol, after grammar.Words) {
			if _, isGiven := given[x]; isGiven {
				return
			}
			if s.grow(&s.Follow[x], s.withoutUnmarkedEnd(after)) {
				grew = true
			}
		})
		return grew
	})
}

func (s *Sets) findPredict(given map[int]grammar.Words) {
	// PREDICT_k(A → α) is FIRST_k(α · FOLLOW_k(A)).
	for i, p := range s.Grammar.Productions {
		s.Predict[i] = s.withoutUnmarkedEnd(s.Before(p.Right, s.After(p.Left)))
		s.keep(s.Predict[i])
	}
	for p, set := range given {
		s.Predict[p] = set
	}
}

// After is what a string that ends a production of x is joined with: FOLLOW_k(x), and the empty string where the
// input can end there without a marker.
func (s *Sets) After(x grammar.Symbol) grammar.Words {
	if s.endsUnmarked != nil && s.endsUnmarked[x] {
		return s.Follow[x].Union(grammar.Words{""})
	}
	return s.Follow[x]
}

func (s *Sets) withoutUnmarkedEnd(lookaheads grammar.Words) grammar.Words {
	if s.endsUnmarked == nil {
		return lookaheads
	}
	return withoutEpsilon(lookaheads)
}

// settle applies a rule to every production, until it reports of none that a set grew.
func (s *Sets) settle(apply func(grammar.Production) bool) {
	for grew := true; grew; {
		grew = false
		for _, p := range s.Grammar.Productions {
			if apply(p) {
				grew = true
			}
		}
	}
}

// grow adds strings to a set, and reports whether any was new.
func (s *Sets) grow(set *grammar.Words, more grammar.Words) bool {
	s.Grammar.Budget.Spend(1 + 4*stepsToPass*len(more))
	added := more.Minus(*set)
	if len(added) == 0 {
		return false
	}
	s.keep(added)
	s.Grammar.Budget.Spend(stepsToForm / 2 * (len(*set) + len(added)))
	*set = set.Union(added)
	return true
}

// eachOccurrence visits each nonterminal of a right side with the lookaheads that come after it.
func (s *Sets) eachOccurrence(right []grammar.Symbol, after grammar.Words, visit func(grammar.Symbol, grammar.Words)) {
	for i, x := range slices.Backward(right) {
		if s.Grammar.IsNonterminal(x) {
			visit(x, after)
		}
		after = s.Before(right[i:i+1], after)
	}
}
