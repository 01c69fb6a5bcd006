package oracle

import (
	"slices"

	"lookahead/internal/grammar"
)

// WhyNullable derives ε from a nullable nonterminal, by the production that needs the fewest rounds.
func (a *Analysis) WhyNullable(s grammar.Symbol) Derivation {
	g := a.Grammar
	d := Derivation{From: []grammar.Symbol{s}}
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

// route is the cheapest way found for a lookahead to get into a set: by a flow, in so many steps.
type route struct {
	flow  Flow
	steps int
}

const noRoute = 1 << 30

// routes finds the cheapest route into each set. enter prices a flow that is not inherited.
func (a *Analysis) routes(flows []Flow, enter func(Flow) int) []route {
	best := make([]route, a.Grammar.Symbols())
	for i := range best {
		best[i].steps = noRoute
	}
	for changed := true; changed; {
		changed = false
		a.Grammar.Budget.Spend(len(flows))
		for _, f := range flows {
			steps := best[f.From].steps
			if !f.Inherited {
				steps = enter(f)
			}
			if steps += 1 + min(f.Past, 1); steps < best[f.To].steps {
				best[f.To], changed = route{f, steps}, true
			}
		}
	}
	return best
}

func (a *Analysis) firstRoutes(t grammar.Symbol) []route {
	best := a.routes(a.FirstFlows(), func(f Flow) int {
		if f.From == t {
			return 0
		}
		return noRoute
	})
	best[t].steps = 0
	return best
}

// lead extends d until t stands in place of the symbol s at index at.
func (d *Derivation) lead(best []route, at int, s, t grammar.Symbol) {
	for s != t {
		f := best[s].flow
		d.apply(at, f.Production)
		d.vanish(at, f.Past)
		s = f.From
	}
}

// WhyFirst is a shortest derivation from symbols to a string that starts with t, if there is one.
func (a *Analysis) WhyFirst(symbols []grammar.Symbol, t grammar.Symbol) (Derivation, bool) {
	best := a.firstRoutes(t)
	at, steps := 0, noRoute
	for i, s := range symbols {
		if n := best[s].steps + min(i, 1); n < steps {
			at, steps = i, n
		}
		if !a.Nullable[s] {
			break
		}
	}
	if steps == noRoute {
		return Derivation{From: symbols}, false
	}
	return leadingTo(best, symbols, at, t), true
}

// WhyFirstAt is WhyFirst where t comes from the symbol at a place, and those before it vanish. They must be able to.
func (a *Analysis) WhyFirstAt(symbols []grammar.Symbol, at int, t grammar.Symbol) Derivation {
	return leadingTo(a.firstRoutes(t), symbols, at, t)
}

func leadingTo(best []route, symbols []grammar.Symbol, at int, t grammar.Symbol) Derivation {
	d := Derivation{From: symbols}
	d.vanish(0, at)
	d.lead(best, 0, symbols[at], t)
	return d
}

// WhyFollow is a shortest derivation of a form in which t comes right after s, and the index of
// that s. It starts from the start symbol, unless only an unreachable rule puts t there.
func (a *Analysis) WhyFollow(s, t grammar.Symbol) (d Derivation, at int, ok bool) {
	g := a.Grammar
	first, reach := a.firstRoutes(t), a.reachRoutes()
	best := a.routes(a.FollowFlows(), func(f Flow) int {
		if f.Production < 0 {
			return first[f.From].steps - 1
		}
		return first[f.From].steps + min(reach[g.Productions[f.Production].Left].steps, noRoute/2)
	})
	if best[s].steps >= noRoute-1 {
		return d, 0, false
	}
	chain := []Flow{best[s].flow}
	for chain[len(chain)-1].Inherited {
		chain = append(chain, best[chain[len(chain)-1].From].flow)
	}
	d, at = a.entering(chain[len(chain)-1], first, reach, t)
	for _, f := range slices.Backward(chain[:len(chain)-1]) {
		at = d.inherit(f, at)
	}
	return d, at, true
}

// WhyFollowBy is WhyFollow for a derivation whose last use of the FOLLOW rules is a flow that brings t.
func (a *Analysis) WhyFollowBy(f Flow, t grammar.Symbol) (d Derivation, at int) {
	if !f.Inherited {
		return a.entering(f, a.firstRoutes(t), a.reachRoutes(), t)
	}
	d, at, _ = a.WhyFollow(f.From, t)
	at = d.inherit(f, at)
	return d, at
}

// entering derives a form in which t follows the target of a flow that is not inherited.
func (a *Analysis) entering(f Flow, first, reach []route, t grammar.Symbol) (d Derivation, at int) {
	g := a.Grammar
	if f.Production < 0 {
		return Derivation{From: []grammar.Symbol{g.Start, g.End()}}, 0
	}
	d, at = a.reach(reach, g.Productions[f.Production].Left)
	d.Approach = len(d.Steps)
	d.apply(at, f.Production)
	at += f.At
	d.vanish(at+1, f.Past)
	d.lead(first, at+1, f.From, t)
	return d, at
}

// inherit rewrites the source of an inherited flow, which stands at a place, so that the target ends what it gives.
// It returns the target's place.
func (d *Derivation) inherit(f Flow, at int) int {
	d.apply(at, f.Production)
	d.vanish(at+f.At+1, f.Past)
	return at + f.At
}

// reachRoutes finds the fewest steps from the start symbol to a form that holds each nonterminal.
func (a *Analysis) reachRoutes() []route {
	g := a.Grammar
	flows := []Flow{{To: g.Start, Production: -1}}
	for i, p := range g.Productions {
		for j, s := range p.Right {
			if g.IsNonterminal(s) {
				flows = append(flows, Flow{To: s, From: p.Left, Inherited: true, Production: i, At: j})
			}
		}
	}
	return a.routes(flows, func(Flow) int { return -1 })
}

func (a *Analysis) reach(best []route, s grammar.Symbol) (d Derivation, at int) {
	if s == a.Grammar.Start || best[s].steps == noRoute {
		return Derivation{From: []grammar.Symbol{s}}, 0
	}
	f := best[s].flow
	d, at = a.reach(best, f.From)
	d.apply(at, f.Production)
	return d, at + f.At
}

// Forms gives, for each production that can be used, a short sentential form just after it was.
func (a *Analysis) Forms() [][]grammar.Symbol {
	var forms [][]grammar.Symbol
	routes := a.reachRoutes()
	for p, prod := range a.Grammar.Productions {
		if d, at := a.reach(routes, prod.Left); d.From[0] == a.Grammar.Start {
			d.apply(at, p)
			forms = append(forms, d.Result(a.Grammar))
		}
	}
	return forms
}

// SentenceThrough is a short sentence whose parse expands by production p with t as the lookahead.
func (a *Analysis) SentenceThrough(p int, t grammar.Symbol) (grammar.Word, bool) {
	g := a.Grammar
	prod := g.Productions[p]
	d, at := a.reach(a.reachRoutes(), prod.Left)
	rest, ok := a.WhyFirst(prod.Right, t)
	if !ok && a.Vanishes(prod.Right) {
		rest = WhyVanishes(prod.Right)
		d, at, ok = a.WhyFollow(prod.Left, t)
	}
	if !ok || d.From[0] != g.Start {
		return "", false
	}
	form := d.Result(g)
	form = slices.Concat(form[:at], rest.Result(g), form[at+1:])
	return NewShortest(g).Complete(slices.DeleteFunc(form, func(s grammar.Symbol) bool { return s == g.End() }))
}
