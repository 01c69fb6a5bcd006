package generate

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/lr"
)

// Where the question is whether a grammar is ambiguous, its looks must not tell. So two grammars are made that differ
// in one terminal of one production, one ambiguous and one not, and a coin chooses between them.

// leavesAmbiguityOpen reports whether both twins could meet the request.
func (p *plan) leavesAmbiguityOpen() bool {
	return !p.EBNF && p.with("ambiguous").isConsistent() && p.without("ambiguous").isConsistent()
}

// eitherTwin makes a grammar that is as likely to be ambiguous as not.
func (p *plan) eitherTwin(r *random.Source) (Made, error) {
	const mostPairs = 40
	isAmbiguous := r.Chance(evenOdds)
	withAmbiguity, err := p.with("ambiguous").plan()
	if err != nil {
		return Made{}, err
	}
	// To change a terminal of a programming language would make nonsense of it.
	if p.isLanguageStyle() {
		return p.withoutTwin(isAmbiguous, r)
	}
	for range mostPairs {
		made, err := withAmbiguity.search(r, wishBudget)
		if err != nil {
			break
		}
		twin := p.unambiguousTwin(made.Grammar, r)
		if twin == nil {
			continue
		}
		if isAmbiguous {
			return made, nil
		}
		return Made{Grammar: lettered(twin)}, nil
	}
	return p.withoutTwin(isAmbiguous, r)
}

// withoutTwin is for a request that has no twins. Its grammars at least have a conflict whatever the verdict.
func (p *plan) withoutTwin(isAmbiguous bool, r *random.Source) (Made, error) {
	request := p.Plus("ambiguous", isAmbiguous)
	request.Twins = false
	if !isAmbiguous {
		made, err := Make(request.without("ll1"), r)
		if err == nil {
			return made, nil
		}
	}
	return Make(request, r)
}

// unambiguousTwin changes one terminal so that the grammar is LR(1), and looks as it did. It may find none.
func (p *plan) unambiguousTwin(g *grammar.Grammar, r *random.Source) *grammar.Grammar {
	looks := looksOf(g)
	candidates := withOneTerminalChanged(g)
	random.Shuffle(r, candidates)
	for _, twin := range candidates {
		if !slices.Equal(looksOf(twin), looks) || !p.accepts(twin) {
			continue
		}
		if automaton, err := lr.Build(twin, lr.LR1); err == nil && automaton.CountConflicts() == 0 {
			return twin
		}
	}
	return nil
}

// looksOf is what can be seen without parsing: which of the cheap properties hold, and which terminals are in use.
func looksOf(g *grammar.Grammar) []bool {
	a := oracle.Analyse(g)
	var looks []bool
	for _, prop := range properties {
		if !prop.isCostly {
			looks = append(looks, prop.holds(a))
		}
	}
	for terminal := range g.Terminals() {
		uses := func(production grammar.Production) bool { return slices.Contains(production.Right, terminal) }
		looks = append(looks, slices.ContainsFunc(g.Productions, uses))
	}
	return looks
}

// withOneTerminalChanged lists every grammar that has another terminal in one place.
func withOneTerminalChanged(g *grammar.Grammar) []*grammar.Grammar {
	names := make([]string, g.Symbols())
	for s := range names {
		names[s] = g.Name(grammar.Symbol(s))
	}
	var all []*grammar.Grammar
	for i, production := range g.Productions {
		for at, old := range production.Right {
			for terminal := range g.Terminals() {
				if !g.IsTerminal(old) || terminal == old {
					continue
				}
				productions := slices.Clone(g.Productions)
				productions[i].Right = slices.Clone(production.Right)
				productions[i].Right[at] = terminal
				all = append(all, grammar.Numbered(names, int(g.End()), productions))
			}
		}
	}
	return all
}
