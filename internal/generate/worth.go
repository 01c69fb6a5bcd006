package generate

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

// This file holds the stages of judging that ask whether a grammar is worth doing, whatever its properties.

// judgeShape wants no pointless production, the right number of symbols, and a table neither bare nor crowded.
func (p *plan) judgeShape(a *oracle.Analysis, v *verdict) {
	const (
		pointlessProduction = 4 * fault
		miscountedSymbol    = 2 * fault
	)
	g := a.Grammar
	var usedTerminals oracle.Set
	for index, production := range g.Productions {
		for at, s := range production.Right {
			if g.IsTerminal(s) && !usedTerminals.Has(s) {
				usedTerminals = usedTerminals.With(s)
			}
			if isDoubled := at > 0 && production.Right[at-1] == s; isDoubled {
				v.add(blemish)
			}
		}
		if p.isPointless(g, index) {
			v.add(pointlessProduction)
		}
	}
	terminals := usedTerminals.Len()
	v.addFor("terminals", miscountedSymbol*p.Terminals.Distance(terminals))
	// The expansion of an EBNF grammar has helpers, which the request does not count.
	if !p.EBNF {
		v.addFor("nonterminals", miscountedSymbol*p.Nonterminals.Distance(g.NonterminalCount()))
	}
	filled, _ := a.CountCells()
	columns := terminals + 1 // with the end marker
	v.addFor(symbolsConstraint, fault*wellFilled(g.NonterminalCount()*columns).Distance(filled))
}

// isPointless reports whether a production repeats an earlier one, is A → A, or only renames a nonterminal.
func (p *plan) isPointless(g *grammar.Grammar, index int) bool {
	production := &g.Productions[index]
	alternatives := g.Alternatives(production.Left)
	for _, other := range alternatives {
		if other < index && slices.Equal(g.Productions[other].Right, production.Right) {
			return true
		}
	}
	isUnit := len(production.Right) == 1 && g.IsNonterminal(production.Right[0])
	if !isUnit {
		return false
	}
	isSelfLoop := production.Right[0] == production.Left
	// A nonterminal whose only production is A → B is just another name for B.
	isUnwantedAlias := len(alternatives) == 1 && !p.criteria.wantsUnit
	return isSelfLoop || isUnwantedAlias
}

// wellFilled is how many of a table's cells should be filled.
func wellFilled(cells int) Range {
	const leastPercent, mostPercent = 25, 75
	return Range{Low: divideRoundingUp(cells*leastPercent, 100), High: cells * mostPercent / 100}
}

func judgeInfinity(a *oracle.Analysis, v *verdict) {
	const finiteLanguage = 3 * fault
	if !a.Infinite() {
		v.add(finiteLanguage)
	}
}

// judgeLooks wants most nonterminals to have a choice of productions, and not too many to be nullable.
func (p *plan) judgeLooks(a *oracle.Analysis, v *verdict) {
	const (
		// fixedString is the cost of a nonterminal that is only a name for one string of terminals.
		fixedString = 6 * blemish
		oneTooMany  = 2 * blemish
	)
	if !p.isAbstract() {
		return
	}
	g := a.Grammar
	var withoutChoice, nullable int
	for x := range g.Nonterminals() {
		if a.Nullable[x] {
			nullable++
		}
		if derivesOnlyEpsilon(a, x) && !p.criteria.allowsOnlyEpsilon {
			v.add(fault)
		}
		alternatives := g.Alternatives(x)
		if len(alternatives) == 1 {
			withoutChoice++
			if !slices.ContainsFunc(g.Productions[alternatives[0]].Right, g.IsNonterminal) {
				v.add(fixedString)
			}
		}
	}
	aboutAQuarter := (g.NonterminalCount() + 1) / 4
	justOverHalf := g.NonterminalCount()/2 + 1
	v.add(oneTooMany * excess(withoutChoice, aboutAQuarter))
	v.add(oneTooMany * excess(nullable, justOverHalf))
}

func derivesOnlyEpsilon(a *oracle.Analysis, x grammar.Symbol) bool {
	return a.Nullable[x] && a.First[x].IsEmpty()
}

// judgeShortest wants a short sentence, since a language without one gives no short inputs to trace.
func (p *plan) judgeShortest(a *oracle.Analysis, v *verdict) {
	const shortEnough, mostBlemishes = 4, 5
	if !p.isAbstract() {
		return
	}
	p.shortest.Refill(a.Grammar)
	length := p.shortest.Length[a.Grammar.Start]
	v.add(blemish * min(mostBlemishes, excess(length, shortEnough)))
}

// judgeVariety wants the FOLLOW sets to differ. It waits until all else is met, so as not to stand in the way.
func (p *plan) judgeVariety(a *oracle.Analysis, v *verdict) {
	if p.Plain || p.isLanguageStyle() || !v.isFaultless() {
		return
	}
	half := max(1, a.Grammar.NonterminalCount()/2)
	v.add(blemish * excess(mostEqualFollows(a), half))
}

// mostEqualFollows is the size of the largest group of nonterminals with one FOLLOW set. Where it is large, that
// set is a good guess for all.
func mostEqualFollows(a *oracle.Analysis) int {
	most := 0
	for x := range a.Grammar.Nonterminals() {
		equal := 0
		for y := range a.Grammar.Nonterminals() {
			if a.Follow[x].Equal(a.Follow[y]) {
				equal++
			}
		}
		most = max(most, equal)
	}
	return most
}
