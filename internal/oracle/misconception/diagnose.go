package misconception

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

// OfFirst explains the wrong FIRST sets among a student's, which hold no ε here.
// a holds their premises; sets is indexed by symbol.
func OfFirst(a *oracle.Analysis, sets []oracle.Set, wrong []grammar.Symbol) []Name {
	return firstStage(a).diagnose(sets, wrong)
}

// OfFollow explains the wrong FOLLOW sets among a student's.
func OfFollow(a *oracle.Analysis, sets []oracle.Set, wrong []grammar.Symbol) []Name {
	names := followStage(a).diagnose(sets, wrong)
	for i, x := range wrong {
		if sets[x].Has(a.Grammar.Epsilon()) {
			names[i] = EpsilonInFollow
		}
	}
	return names
}

// diagnosis looks for the misconceptions behind one student's sets.
type diagnosis struct {
	stage
	given []oracle.Set // by symbol
	wrong []grammar.Symbol
	// names has the best explanation so far for each of the wrong ones, and support the weight of its evidence.
	names   []Name
	support []int
}

// diagnose prefers a rule bent throughout, then an occurrence overlooked, then a rule bent in some places.
func (s stage) diagnose(given []oracle.Set, wrong []grammar.Symbol) []Name {
	d := &diagnosis{
		stage:   s,
		given:   given,
		wrong:   wrong,
		names:   make([]Name, len(wrong)),
		support: make([]int, len(wrong)),
	}
	for _, b := range s.bends {
		d.tryThroughout(b)
	}
	down, up := s.onePasses()
	d.tryOnePass(down)
	d.tryOnePass(up)
	for i, x := range wrong {
		if d.names[i] == "" {
			d.names[i] = d.explainAlone(x)
		}
	}
	return d.names
}

// followsBy reports whether the student's set for x is what some flows make of the student's other sets.
func (d *diagnosis) followsBy(flows []oracle.Flow, x grammar.Symbol) bool {
	return d.given[x].Equal(d.inflow(flows, x, d.given))
}

// evidence is what each of the student's sets says of a misconception.
type evidence struct {
	// explains reports whether the set for x is as the misconception would make it, and differs for that reason.
	explains func(x grammar.Symbol) bool
	// refutes reports whether the set for x shows that the student knows better.
	refutes func(x grammar.Symbol) bool
}

// tryThroughout supposes that the student bends a rule wherever it applies.
func (d *diagnosis) tryThroughout(b bend) {
	bent := d.bentBy(b)
	if len(bent.dropped) == 0 && len(bent.added) == 0 {
		return
	}
	flows := bent.applied()
	settled := d.a.Settle(flows)
	mattersTo := func(x grammar.Symbol) bool {
		return !d.inflow(flows, x, d.given).Equal(d.inflow(d.flows, x, d.given))
	}
	explains := func(x grammar.Symbol) bool {
		if d.given[x].Equal(settled[x]) && !settled[x].Equal(d.sound[x]) {
			return true
		}
		// A mistake in another set may have been carried into this one as well.
		return d.followsBy(flows, x) && mattersTo(x)
	}
	refutes := func(x grammar.Symbol) bool { return mattersTo(x) && d.given[x].Equal(d.sound[x]) }
	d.weigh(b.name, evidence{explains: explains, refutes: refutes})
}

// tryOnePass supposes that the student stopped after a pass, which must then give every one of their sets.
func (d *diagnosis) tryOnePass(afterPass []oracle.Set) {
	if !sameSets(afterPass, d.given) {
		return
	}
	d.weigh(OnePass, evidence{
		explains: func(x grammar.Symbol) bool { return !afterPass[x].Equal(d.sound[x]) },
		refutes:  func(grammar.Symbol) bool { return false },
	})
}

// weigh believes a misconception unless more sets refute it than it explains. It then names it for each wrong set
// that it explains, and that has no explanation with as much support.
func (d *diagnosis) weigh(name Name, e evidence) {
	var explained []int
	for i, x := range d.wrong {
		if e.explains(x) {
			explained = append(explained, i)
		}
	}
	if len(explained) == 0 {
		return
	}
	refutations := 0
	for x := range d.a.Grammar.Nonterminals() {
		if !e.explains(x) && e.refutes(x) {
			refutations++
		}
		if refutations > len(explained) {
			return
		}
	}
	support := 2*len(explained) - refutations
	for _, i := range explained {
		if support > d.support[i] {
			d.names[i] = name
			d.support[i] = support
		}
	}
}

// explainAlone looks for a slip that gives the student's set for x, whatever they did elsewhere.
func (d *diagnosis) explainAlone(x grammar.Symbol) Name {
	if d.followsBy(d.flows, x) { // the mistake is carried from another set
		return ""
	}
	if d.byOccurrence {
		for flows := range d.withoutEachOccurrence(x) {
			if d.followsBy(flows, x) {
				return Overlooked
			}
		}
	}
	for _, b := range d.bends {
		if !b.whole && d.followsPartlyBy(b, x) {
			return b.name
		}
	}
	return ""
}

// followsPartlyBy reports whether making a bend in just some of its places gives the student's set for x.
func (d *diagnosis) followsPartlyBy(b bend, x grammar.Symbol) bool {
	bent := d.bentBy(b)
	set := d.inflow(bent.kept, x, d.given)
	// Each flow in doubt is taken to be used if the student has all that it brings.
	for _, f := range slices.Concat(bent.dropped, bent.added) {
		brought := d.inflow([]oracle.Flow{f}, x, d.given)
		if brought.Minus(d.given[x]).IsEmpty() {
			set = set.Union(brought)
		}
	}
	return set.Equal(d.given[x])
}
