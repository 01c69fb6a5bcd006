package oracle

import (
	"slices"

	"lookahead/internal/grammar"
)

// WhyNullable derives ε from a nullable nonterminal, by the production that needs the fewest rounds.
func (a *Analysis) WhyNullable(s grammar.Symbol) Derivation {
	g := a.Grammar
	d := startingFrom(s)
	for _, p := range slices.Concat(NullableRounds(g)...) {
		if g.Productions[p].Left == s {
			d.apply(0, p)
			d.vanish(0, len(g.Productions[p].Right))
		}
	}
	return d
}

// WhyVanishes derives ε from a nullable string.
func WhyVanishes(symbols []grammar.Symbol) Derivation {
	d := Derivation{From: symbols}
	d.vanish(0, len(symbols))
	return d
}

// WhyFirst is a shortest derivation from symbols to a string that starts with t, if there is one.
func (a *Analysis) WhyFirst(symbols []grammar.Symbol, t grammar.Symbol) (Derivation, bool) {
	first := a.firstRoutes(t)
	source := 0
	fewest := noRoute
	for at, s := range symbols {
		if steps := vanishingSteps(at) + first[s].steps; steps < fewest {
			source = at
			fewest = steps
		}
		if !a.Nullable[s] {
			break
		}
	}
	if fewest == noRoute {
		return Derivation{From: symbols}, false
	}
	return derivationOfFirst(first, symbols, source, t), true
}

// WhyFirstAt is WhyFirst where t comes from the symbol at a place, and those before it vanish. They must be able to.
func (a *Analysis) WhyFirstAt(symbols []grammar.Symbol, at int, t grammar.Symbol) Derivation {
	return derivationOfFirst(a.firstRoutes(t), symbols, at, t)
}

func derivationOfFirst(first []route, symbols []grammar.Symbol, source int, t grammar.Symbol) Derivation {
	d := Derivation{From: symbols}
	d.vanish(0, source)
	d.bringToFront(first, 0, symbols[source], t)
	return d
}

// bringToFront rewrites the symbol s, which stands at a place, until t stands there. It takes the firstRoutes of t.
func (d *Derivation) bringToFront(first []route, at int, s, t grammar.Symbol) {
	for s != t {
		f := first[s].flow
		d.apply(at, f.Production)
		d.vanish(at, f.Past)
		s = f.From
	}
}

// WhyFollow is a shortest derivation of a form in which t comes right after s, and the index of
// that s. It starts from the start symbol, unless only an unreachable rule puts t there.
func (a *Analysis) WhyFollow(s, t grammar.Symbol) (d Derivation, at int, ok bool) {
	first := a.firstRoutes(t)
	reach := a.reachRoutes()
	follow := a.followRoutes(first, reach)
	if follow[s].steps == noRoute {
		return Derivation{}, 0, false
	}
	// Go back along the route to the flow that brings t in, and then forward again.
	var inherited []Flow
	f := follow[s].flow
	for f.Inherited {
		inherited = append(inherited, f)
		f = follow[f.From].flow
	}
	d, at = a.derivationOfFollow(f, first, reach, t)
	for _, next := range slices.Backward(inherited) {
		at = d.inherit(next, at)
	}
	return d, at, true
}

// WhyFollowBy is WhyFollow for a derivation whose last use of the FOLLOW rules is a flow that brings t.
func (a *Analysis) WhyFollowBy(f Flow, t grammar.Symbol) (d Derivation, at int) {
	if !f.Inherited {
		return a.derivationOfFollow(f, a.firstRoutes(t), a.reachRoutes(), t)
	}
	d, at, _ = a.WhyFollow(f.From, t)
	at = d.inherit(f, at)
	return d, at
}

// derivationOfFollow derives a form in which t follows the target of a flow that is not inherited.
// It also gives the target's place.
func (a *Analysis) derivationOfFollow(f Flow, first, reach []route, t grammar.Symbol) (d Derivation, at int) {
	g := a.Grammar
	if !f.HasProduction() {
		return startingFrom(g.Start, g.End()), 0
	}
	d, at = a.derivationReaching(reach, g.Productions[f.Production].Left)
	d.apply(at, f.Production)
	at += f.At
	d.vanish(at+1, f.Past)
	d.bringToFront(first, at+1, f.From, t)
	return d, at
}

// inherit rewrites the source of an inherited flow, which stands at a place, so that the target ends what it gives.
// It returns the target's place.
func (d *Derivation) inherit(f Flow, at int) int {
	d.apply(at, f.Production)
	d.vanish(at+f.At+1, f.Past)
	return at + f.At
}

// derivationReaching derives a form that holds s, and gives its place. It starts from s itself if s is unreachable.
func (a *Analysis) derivationReaching(reach []route, s grammar.Symbol) (d Derivation, at int) {
	if s == a.Grammar.Start || reach[s].steps == noRoute {
		return startingFrom(s), 0
	}
	f := reach[s].flow
	d, at = a.derivationReaching(reach, f.From)
	d.apply(at, f.Production)
	return d, at + f.At
}

// Forms gives, for each production that can be used, a short sentential form just after it was.
func (a *Analysis) Forms() [][]grammar.Symbol {
	g := a.Grammar
	var forms [][]grammar.Symbol
	reach := a.reachRoutes()
	for i, p := range g.Productions {
		d, at := a.derivationReaching(reach, p.Left)
		if d.From[0] == g.Start {
			d.apply(at, i)
			forms = append(forms, d.Result(g))
		}
	}
	return forms
}

// SentenceThrough is a short sentence whose parse expands by a production with t as the lookahead.
func (a *Analysis) SentenceThrough(production int, t grammar.Symbol) (grammar.Word, bool) {
	g := a.Grammar
	p := g.Productions[production]
	// One derivation comes to the left side, and another goes on from the right side. Either may bring t.
	toLeft, at := a.derivationReaching(a.reachRoutes(), p.Left)
	fromRight, ok := a.WhyFirst(p.Right, t)
	if !ok && a.Vanishes(p.Right) {
		fromRight = WhyVanishes(p.Right)
		toLeft, at, ok = a.WhyFollow(p.Left, t)
	}
	if !ok || toLeft.From[0] != g.Start {
		return "", false
	}
	form := toLeft.Result(g)
	form = slices.Concat(form[:at], fromRight.Result(g), form[at+1:])
	form = slices.DeleteFunc(form, func(s grammar.Symbol) bool { return s == g.End() })
	return NewShortest(g).Complete(form)
}
