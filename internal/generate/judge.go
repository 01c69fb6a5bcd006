package generate

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/misconception"
)

// A grammar's cost is the sum of what is amiss. Anything that breaks the request outweighs all blemishes.
const (
	blemish = 1
	fault   = 100
	// unsound is the least cost of a grammar with useless symbols that were not asked for, which is judged no further.
	unsound = 1000 * fault
)

// verdict is a grammar's cost and one constraint that it fails, in the words of the request.
type verdict struct {
	cost, limit int
	failing     string
	// lacks is a property to plant.
	lacks *property
}

func (v *verdict) add(cost int, constraint string) {
	if v.cost += cost; cost >= fault && v.failing == "" {
		v.failing = constraint
	}
}

// isOpen reports whether the grammar may still be kept.
func (v *verdict) isOpen() bool { return v.cost <= v.limit }

// judge stops as soon as the cost is past limit, since the grammar is then thrown away.
func (p *plan) judge(g *grammar.Grammar, limit int) verdict {
	v := verdict{limit: limit}
	useless := oracle.CountUseless(g)
	v.add(uselessCost(g, useless.Unproductive, p.criteria.forbidsUnproductive), "")
	v.add(uselessCost(g, useless.Unreachable, p.criteria.forbidsUnreachable), "")
	if useless.HasNoSentence {
		v.add(unsound, "")
	}
	if v.cost >= unsound {
		return v
	}
	a := &p.analysis
	a.Reanalyse(g)
	if p.goal != nil {
		return p.judgeForLR(a, v)
	}
	// The stages are called by name, since a list of them would move every verdict to the heap.
	p.judgeProperties(a, &v)
	if v.isOpen() {
		p.judgeLooks(a, &v)
	}
	if v.isOpen() {
		p.judgeShape(a, &v)
	}
	if v.isOpen() {
		p.judgeWork(a, &v)
	}
	if v.isOpen() {
		judgeInfinity(a, &v)
	}
	if v.isOpen() {
		p.judgeShortest(a, &v)
	}
	if v.isOpen() {
		p.judgeCostly(a, &v)
	}
	if v.isOpen() {
		p.judgeExposure(a, &v)
	}
	if v.isOpen() {
		p.judgeVariety(a, &v)
	}
	return v
}

func (p *plan) judgeForLR(a *oracle.Analysis, v verdict) verdict {
	for _, stage := range p.lrStages() {
		stage(a, &v)
		if !v.isOpen() {
			break
		}
	}
	return v
}

// uselessCost lets up to half of the nonterminals be useless in a way that was asked for.
func uselessCost(g *grammar.Grammar, useless int, isForbidden bool) int {
	if isForbidden {
		return useless * unsound
	}
	return max(0, 2*useless-g.NonterminalCount()) * fault
}

func (p *plan) judgeProperties(a *oracle.Analysis, v *verdict) {
	_, conflicts := a.CountCells()
	if p.criteria.wantsLL1 {
		v.add(2*fault*conflicts, "with ll1")
	} else if !p.criteria.wantsLeftRecursion {
		v.add(blemish*max(0, conflicts-3), "")
	}
	v.test(a, p.criteria.cheap)
	for _, prop := range p.criteria.unasked {
		if v.isOpen() && prop.holds(a) {
			v.add(3*blemish, "")
		}
	}
}

func (v *verdict) test(a *oracle.Analysis, demands []demand) {
	for i := range demands {
		d := &demands[i]
		if !v.isOpen() || d.test(a) == d.holds {
			continue
		}
		v.add(4*fault, d.asked[0])
		if d.holds && len(d.property.patterns) > 0 && (v.lacks == nil || len(d.reasons) == 0) {
			v.lacks = d.property
		}
	}
}

// judgeCostly counts the costly properties as failing until they are tested.
func (p *plan) judgeCostly(a *oracle.Analysis, v *verdict) {
	if v.cost < 2*fault {
		v.test(a, p.criteria.costly)
	} else {
		v.add(16*fault, "")
	}
}

func (p *plan) judgeWork(a *oracle.Analysis, v *verdict) {
	outside := func(far int) int { return (far + min(1, far)) * fault / 2 }
	members, cells, _ := sizes(a)
	if v.add(outside(p.Size.Distance(members+cells)), "the class's size"); p.Difficulty != "" && v.cost <= v.limit {
		m := Measure{members + cells, a.Depth()}
		if far := p.level.work.Distance(m.Work()); far > 0 {
			v.add(outside(far), "difficulty "+p.Difficulty)
		}
		v.add(blemish*max(0, p.level.rounds-m.Depth), "")
	}
}

// judgeExposure counts the misconceptions as hidden until all else is met.
func (p *plan) judgeExposure(a *oracle.Analysis, v *verdict) {
	if v.cost >= fault {
		v.add(fault*len(p.Exposes), "")
		return
	}
	probe := misconception.NewProbe(a)
	for _, name := range p.Exposes {
		if v.isOpen() && !probe.Exposes(name) {
			v.add(fault, "exposes "+string(name))
		}
	}
}

// judgeShape asks whether the grammar is worth doing.
func (p *plan) judgeShape(a *oracle.Analysis, v *verdict) {
	g := a.Grammar
	var used oracle.Set
	for i, prod := range g.Productions {
		for j, s := range prod.Right {
			if g.IsTerminal(s) && !used.Has(s) {
				used = used.With(s)
			}
			if j > 0 && prod.Right[j-1] == s {
				v.add(blemish, "")
			}
		}
		alternatives := g.Alternatives(prod.Left)
		isEarlierTwin := func(j int) bool { return j < i && slices.Equal(g.Productions[j].Right, prod.Right) }
		isRepeated := slices.ContainsFunc(alternatives, isEarlierTwin)
		isUnit := len(prod.Right) == 1 && g.IsNonterminal(prod.Right[0])
		isSelfLoop := isUnit && prod.Right[0] == prod.Left
		// A nonterminal whose only production is A → B is just another name for B.
		isUnwantedAlias := isUnit && len(alternatives) == 1 && !p.criteria.wantsUnit
		if isRepeated || isSelfLoop || isUnwantedAlias {
			v.add(4*fault, "")
		}
	}
	v.add(2*fault*p.Terminals.Distance(used.Len()), "terminals")
	if !p.EBNF { // whose expansion has helpers
		v.add(2*fault*p.Nonterminals.Distance(g.NonterminalCount()), "nonterminals")
	}
	cells, _ := a.CountCells()
	all := g.NonterminalCount() * (used.Len() + 1)
	v.add(fault*Range{(all*minFill + 99) / 100, all * maxFill / 100}.Distance(cells), "nonterminals or terminals")
}

func judgeInfinity(a *oracle.Analysis, v *verdict) {
	if !a.Infinite() {
		v.add(3*fault, "")
	}
}

// The share of a table's cells that are filled, in percent.
const minFill, maxFill = 25, 75

func (p *plan) judgeLooks(a *oracle.Analysis, v *verdict) {
	g := a.Grammar
	if !p.isAbstract() {
		return
	}
	lone, nullable := 0, 0
	for x := range g.Nonterminals() {
		if a.Nullable[x] {
			nullable++
		}
		if a.First[x].IsEmpty() && a.Nullable[x] && !p.criteria.allowsOnlyEpsilon {
			v.add(fault, "")
		}
		alternatives := g.Alternatives(x)
		if len(alternatives) == 1 {
			lone++
			if !slices.ContainsFunc(g.Productions[alternatives[0]].Right, g.IsNonterminal) {
				v.add(6*blemish, "")
			}
		}
	}
	n := g.NonterminalCount()
	v.add(2*blemish*(max(0, lone-(n+1)/4)+max(0, nullable-(n+2)/2)), "")
}

// judgeShortest wants a short sentence, since a language without one gives no short inputs to trace.
func (p *plan) judgeShortest(a *oracle.Analysis, v *verdict) {
	if g := a.Grammar; p.isAbstract() {
		p.shortest.Refill(g)
		v.add(blemish*min(5, max(0, p.shortest.Length[g.Start]-4)), "")
	}
}

// isAbstract reports whether the grammars are plain ones over letters.
func (p *plan) isAbstract() bool { return p.Style != "language" && !p.EBNF }

// judgeVariety wants the FOLLOW sets to differ. It waits until all else is met, so as not to stand in the way.
func (p *plan) judgeVariety(a *oracle.Analysis, v *verdict) {
	if !p.Plain && p.Style != "language" && v.cost < fault {
		v.add(blemish*max(0, mostEqualFollows(a)-max(1, a.Grammar.NonterminalCount()/2)), "")
	}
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

// needsOnlyEpsilon allows a nonterminal that derives only ε. That is silly, but nothing else gives a common prefix
// without a FIRST/FIRST conflict, or hidden left recursion without a FIRST/FOLLOW one.
func (p *plan) needsOnlyEpsilon() bool {
	return p.wants("common-prefix") && p.forbids("first-first") || p.wants("hidden-left-recursion") && p.forbids("first-follow")
}
