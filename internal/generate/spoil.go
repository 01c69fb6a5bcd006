package generate

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
)

// spoiled starts from an LL(1) grammar and undoes the textbook rewrites, so that a way back is known.
func (p *plan) spoiled(r *random.Source) *sketch {
	const percentLeftRecursive, percentAlsoUnfactored = 70, 60
	s := p.newSketch(r)
	ll1, err := searchLL1(r, s.nonterminals)
	if err != nil {
		return s
	}
	s.terminals = int(ll1.End())
	s.productions = slices.Clone(ll1.Productions)
	s.nameSymbols()

	isLeftRecursive := p.wantsOrDraws(r, "left-recursion", percentLeftRecursive)
	if isLeftRecursive {
		s.addLeftRecursion(r, oracle.Analyse(ll1))
	}
	// It must be spoiled in at least one of the two ways.
	if !isLeftRecursive || p.wantsOrDraws(r, "common-prefix", percentAlsoUnfactored) {
		s.addCommonPrefix(r)
	}
	return s
}

// searchLL1 finds an LL(1) grammar with so many nonterminals.
func searchLL1(r *random.Source, nonterminals int) (*grammar.Grammar, error) {
	request := Request{With: []string{"ll1"}, Nonterminals: exactly(nonterminals)}
	p, err := request.plan()
	if err != nil {
		return nil, err
	}
	made, err := p.search(r, wishBudget)
	return made.Grammar, err
}

// wantsOrDraws reports whether the grammar is to have a property. Chance decides where the plan does not.
func (p *plan) wantsOrDraws(r *random.Source, name string, percent int) bool {
	if p.decides(name) {
		return p.wants(name)
	}
	return r.Chance(percent)
}

// addLeftRecursion adds A → A t or A → A t X. Removing the recursion gives A' → t A' | ε, which has no conflict if t
// cannot follow A.
func (s *sketch) addLeftRecursion(r *random.Source, sets *oracle.Analysis) {
	const attempts, percentTerminal = 20, 30
	for range attempts {
		left := s.nonterminalAt(r.Below(s.nonterminals))
		terminal := grammar.Symbol(r.Below(s.terminals))
		if sets.Follow[left].Has(terminal) || sets.Nullable[left] {
			continue
		}
		right := phrase{left, terminal, s.drawSymbol(r, percentTerminal)}
		length := r.Between(2, len(right))
		s.productions = slices.Insert(s.productions, 0, grammar.Production{Left: left, Right: right[:length]})
		return
	}
}

// addCommonPrefix undoes left factoring at one production, which has several symbols and is not left-recursive.
func (s *sketch) addCommonPrefix(r *random.Source) {
	for _, index := range r.Order(len(s.productions)) {
		p := s.productions[index]
		if len(p.Right) < 2 || p.Right[0] == p.Left {
			continue
		}
		last := p.Right[len(p.Right)-1]
		looksFactored := last != p.Left && s.countAlternatives(last) == 2
		if looksFactored && r.Chance(evenOdds) {
			s.expandLastSymbol(index)
		} else {
			s.addSibling(r, index)
		}
		return
	}
}

// expandLastSymbol replaces A → α B with A → α β for each B → β.
func (s *sketch) expandLastSymbol(index int) {
	p := s.productions[index]
	last := len(p.Right) - 1
	var expanded []grammar.Production
	for _, alternative := range s.alternatives(p.Right[last]) {
		right := slices.Concat(p.Right[:last], s.productions[alternative].Right)
		expanded = append(expanded, grammar.Production{Left: p.Left, Right: right})
	}
	s.productions = slices.Replace(s.productions, index, index+1, expanded...)
}

// addSibling puts A → α t after A → α β, where neither α nor β is empty.
func (s *sketch) addSibling(r *random.Source, index int) {
	p := s.productions[index]
	shared := r.Between(1, len(p.Right)-1)
	right := slices.Concat(p.Right[:shared], phrase{s.drawTerminal(r)})
	s.productions = slices.Insert(s.productions, index+1, grammar.Production{Left: p.Left, Right: right})
}
