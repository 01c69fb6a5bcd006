package transform

import (
	"fmt"
	"slices"
	"strconv"

	"lookahead/internal/grammar"
)

// Substitution replaces a nonterminal by its right sides in some productions of one other.
type Substitution struct {
	Nonterminal string `json:"nonterminal"`
	Productions []int  `json:"productions"`
}

// Substitutions lists each production with each other nonterminal in it.
func Substitutions(g *grammar.Grammar) []*Substitution {
	var all []*Substitution
	for i, p := range g.Productions {
		for j, x := range p.Right {
			if !g.IsNonterminal(x) || x == p.Left {
				continue
			}
			isFirstUse := slices.Index(p.Right, x) == j
			if isFirstUse {
				all = append(all, &Substitution{Nonterminal: g.Name(x), Productions: []int{i}})
			}
		}
	}
	return all
}

// NewSubstitution reads where to substitute: in is a production's number, or a nonterminal for all its productions.
// Either name may be "", for the first that fits.
func NewSubstitution(g *grammar.Grammar, nonterminal, in string) (*Substitution, error) {
	var found *Substitution
	for _, s := range Substitutions(g) {
		p := s.Productions[0]
		namesLeftSide := in == g.Name(g.Productions[p].Left)
		fitsNonterminal := nonterminal == "" || nonterminal == s.Nonterminal
		fitsPlace := in == "" || namesLeftSide || in == strconv.Itoa(p+1)
		if !fitsNonterminal || !fitsPlace {
			continue
		}
		if found == nil {
			found = s
		} else if namesLeftSide && s.Nonterminal == found.Nonterminal {
			found.Productions = append(found.Productions, p)
		}
	}
	if found == nil {
		return nil, fmt.Errorf("there is nowhere to substitute %q in %q; name a nonterminal, "+
			"and a production's number or another nonterminal whose right side holds it", nonterminal, in)
	}
	return found, nil
}

// substituted is the nonterminal that changes, and its right sides afterwards.
func (s *Substitution) substituted(g *grammar.Grammar) (left string, rights []right) {
	replaced, _ := g.Find(s.Nonterminal)
	a := g.Productions[s.Productions[0]].Left
	for _, p := range g.Alternatives(a) {
		prefixes := []right{{}}
		for _, x := range g.Productions[p].Right {
			if x == replaced && slices.Contains(s.Productions, p) {
				prefixes = product(prefixes, rightsOf(g, replaced))
			} else {
				prefixes = product(prefixes, []right{{g.Name(x)}})
			}
		}
		rights = append(rights, prefixes...)
	}
	return g.Name(a), rights
}

func rightsOf(g *grammar.Grammar, a grammar.Symbol) []right {
	var rights []right
	for _, p := range g.Alternatives(a) {
		rights = append(rights, g.Names(g.Productions[p].Right))
	}
	return rights
}

// product puts each ending after each prefix. It takes just enough prefixes to show that a grammar is too large.
func product(prefixes, endings []right) []right {
	var all []right
	for _, prefix := range prefixes[:min(len(prefixes), grammar.MaxProductions+1)] {
		for _, ending := range endings {
			all = append(all, slices.Concat(prefix, ending))
		}
	}
	return all
}

func (w *work) substitute(t Task) {
	left, rights := t.Substitution.substituted(t.Grammar)
	w.set(left, rights)
	w.note(SubstituteAsked, t.Substitution.Nonterminal, left)
}

func (t Task) checkSubstitution(answer Answer) *Violation {
	extra, missing := t.substitutionErrors(answer)
	switch {
	case len(extra) > 0:
		return &Violation{Code: SubstitutionExtra, Rules: extra[:1]}
	case len(missing) > 0:
		return &Violation{Code: SubstitutionMissing, Rules: missing[:1]}
	}
	return nil
}

// substitutionErrors compares the answer's productions of the changed nonterminal with those that it should have.
func (t Task) substitutionErrors(answer Answer) (extra, missing []grammar.Rule) {
	left, want := t.Substitution.substituted(t.Grammar)
	var have []right
	for _, r := range answer.Grammar.Rules() {
		for i, name := range r.Right {
			r.Right[i] = answer.original(name)
		}
		if answer.original(r.Left) == left {
			have = append(have, r.Right)
		}
	}
	return rulesNotAmong(left, have, want), rulesNotAmong(left, want, have)
}

// rulesNotAmong makes a rule of each right side that the others lack, once.
func rulesNotAmong(left string, rights, others []right) []grammar.Rule {
	isKnown := map[string]bool{}
	for _, r := range others {
		isKnown[key(r)] = true
	}
	var rules []grammar.Rule
	for _, r := range rights {
		if !isKnown[key(r)] {
			isKnown[key(r)] = true
			rules = append(rules, grammar.Rule{Left: left, Right: r})
		}
	}
	return rules
}
