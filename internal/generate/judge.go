package generate

import (
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/misconception"
)

// The constraints to blame where the number of symbols, or the window for a class's exercises, is in the way.
const (
	symbolsConstraint   = "nonterminals or terminals"
	classSizeConstraint = "the class's size"
)

// accepts reports whether a grammar meets the plan, perhaps with blemishes.
func (p *plan) accepts(g *grammar.Grammar) bool {
	v := p.judge(g, noLimit)
	return v.isFaultless()
}

// judge stops as soon as the cost is past limit, since the grammar is then thrown away.
func (p *plan) judge(g *grammar.Grammar, limit int) verdict {
	v := verdict{limit: limit}
	useless := oracle.CountUseless(g)
	v.add(uselessCost(g, useless.Unproductive, p.criteria.forbidsUnproductive))
	v.add(uselessCost(g, useless.Unreachable, p.criteria.forbidsUnreachable))
	if useless.HasNoSentence {
		v.add(unsound)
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
	return excess(2*useless, g.NonterminalCount()) * fault
}

// judgeProperties tests the cheap properties, and keeps the conflicts few.
func (p *plan) judgeProperties(a *oracle.Analysis, v *verdict) {
	const (
		forbiddenConflict = 2 * fault
		unaskedProperty   = 3 * blemish
		mostConflicts     = 3
	)
	_, conflicts := a.CountCells()
	if p.criteria.wantsLL1 {
		v.addFor("with ll1", forbiddenConflict*conflicts)
	} else if !p.criteria.wantsLeftRecursion {
		v.add(blemish * excess(conflicts, mostConflicts))
	}
	v.test(a, p.criteria.cheap)
	for _, unasked := range p.criteria.unasked {
		if v.isOpen() && unasked.holds(a) {
			v.add(unaskedProperty)
		}
	}
}

// judgeCostly counts the costly properties as failing until the grammar is near enough to be worth testing.
func (p *plan) judgeCostly(a *oracle.Analysis, v *verdict) {
	const nearEnough, untested = 2 * fault, 16 * fault
	if v.cost < nearEnough {
		v.test(a, p.criteria.costly)
	} else {
		v.add(untested)
	}
}

// judgeWork wants the grammar to be as much work as the rest of its class, and as its difficulty says.
func (p *plan) judgeWork(a *oracle.Analysis, v *verdict) {
	size := sizeOf(a)
	v.addFor(classSizeConstraint, missedWindowCost(p.Size.Distance(size)))
	if p.Difficulty == "" || !v.isOpen() {
		return
	}
	m := Measure{Size: size, Depth: a.Depth()}
	if distance := p.level.work.Distance(m.Work()); distance > 0 {
		v.addFor("difficulty "+p.Difficulty, missedWindowCost(distance))
	}
	missingRounds := max(0, p.level.leastDepth-m.Depth)
	v.add(blemish * missingRounds)
}

// missedWindowCost is a fault for the first step outside a window, and half of one for each further step.
func missedWindowCost(distance int) int {
	if distance == 0 {
		return 0
	}
	return fault + (distance-1)*fault/2
}

// judgeExposure counts the misconceptions as hidden until all else is met.
func (p *plan) judgeExposure(a *oracle.Analysis, v *verdict) {
	if !v.isFaultless() {
		v.add(fault * len(p.Exposes))
		return
	}
	probe := misconception.NewProbe(a)
	for _, name := range p.Exposes {
		if v.isOpen() && !probe.Exposes(name) {
			v.addFor("exposes "+string(name), fault)
		}
	}
}
