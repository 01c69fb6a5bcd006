package misconception

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

// bend changes which flows make up the FIRST or FOLLOW sets. It may drop flows, add flows, or both.
type bend struct {
	name Name
	// drop reports whether the bent rule misses a flow.
	drop func(*oracle.Analysis, oracle.Flow) bool
	// add gives the flows that only the bent rule sees.
	add addition
	// whole means that the bend is too loose to be believed in only some of its places.
	whole bool
}

// addition gives flows for one place in a right side.
type addition func(*oracle.Analysis, occurrence) []oracle.Flow

// occurrence is a symbol in a right side: left → before symbol rest.
type occurrence struct {
	left, symbol grammar.Symbol
	before, rest []grammar.Symbol
}

// Where two bends explain an answer equally well, the earlier is named.
var firstBends = []bend{
	{name: NullableLeftRecursion, drop: isPastLeftRecursion},
	{name: FirstStops, drop: isPastNullable},
	{name: FirstRunsPast, add: firstPastNonterminals},
}

var followBends = []bend{
	{name: EndForgotten, drop: isEndMarker},
	{name: NullableTail, drop: isInheritedPastNullable},
	{name: NotInherited, drop: isInherited},
	{name: NotInherited, drop: isInherited, add: atNonterminals(inheritOnlyEnd), whole: true},
	{name: FollowStops, drop: isPastNullable},
	{name: NextIgnored, drop: isFirstOfNonterminal},
	{name: Backwards, drop: isInherited, add: atNonterminals(inheritBackwards), whole: true},
	{name: Backwards, add: atNonterminals(inheritBackwards)},
	{name: TreatedAsLast, add: atNonterminals(inheritAsIfLast)},
	{name: TreatedAsLast, drop: isFirstOfNonterminal, add: atNonterminals(inheritAsIfLast), whole: true},
	{name: FirstRunsPast, add: atNonterminals(followPastNonterminals), whole: true},
}

// plainBend finds a name's first bend, which is its plain form. The others are only recognised.
func plainBend(bends []bend, name Name) (bend, bool) {
	i := slices.IndexFunc(bends, func(b bend) bool { return b.name == name })
	if i < 0 {
		return bend{}, false
	}
	return bends[i], true
}

func isEndMarker(_ *oracle.Analysis, f oracle.Flow) bool { return !f.HasProduction() }

func isInherited(_ *oracle.Analysis, f oracle.Flow) bool { return f.Inherited }

func isPastNullable(_ *oracle.Analysis, f oracle.Flow) bool { return f.Past > 0 }

func isInheritedPastNullable(_ *oracle.Analysis, f oracle.Flow) bool {
	return f.Inherited && f.Past > 0
}

// isPastLeftRecursion picks out what β gives to FIRST(A) in A → A β, where A is nullable.
func isPastLeftRecursion(a *oracle.Analysis, f oracle.Flow) bool {
	return f.Past > 0 && a.Grammar.Productions[f.Production].Right[0] == f.To
}

// isFirstOfNonterminal picks out what FIRST(C) gives to FOLLOW(B) in A → α B C β.
func isFirstOfNonterminal(a *oracle.Analysis, f oracle.Flow) bool {
	return !f.Inherited && a.Grammar.IsNonterminal(f.From)
}

// firstPastNonterminals puts FIRST(X) in FIRST(A) for A → α X β, where α is all nonterminals but is not nullable.
func firstPastNonterminals(a *oracle.Analysis, o occurrence) []oracle.Flow {
	g := a.Grammar
	for _, s := range o.before {
		if !g.IsNonterminal(s) {
			return nil
		}
	}
	if a.Vanishes(o.before) {
		return nil
	}
	return []oracle.Flow{{To: o.left, From: o.symbol, Inherited: g.IsNonterminal(o.symbol)}}
}

// atNonterminals passes over the terminals, which have no FOLLOW.
func atNonterminals(add addition) addition {
	return func(a *oracle.Analysis, o occurrence) []oracle.Flow {
		if !a.Grammar.IsNonterminal(o.symbol) {
			return nil
		}
		return add(a, o)
	}
}

// inheritOnlyEnd takes just the end marker from FOLLOW(A) to FOLLOW(B), for A → α B β with β nullable.
func inheritOnlyEnd(a *oracle.Analysis, o occurrence) []oracle.Flow {
	end := a.Grammar.End()
	if !a.Vanishes(o.rest) || !a.Follow[o.left].Has(end) {
		return nil
	}
	return []oracle.Flow{{To: o.symbol, From: end}}
}

// inheritBackwards puts FOLLOW(B) in FOLLOW(A), for A → α B β with β nullable.
func inheritBackwards(a *oracle.Analysis, o occurrence) []oracle.Flow {
	if !a.Vanishes(o.rest) {
		return nil
	}
	return []oracle.Flow{{To: o.left, From: o.symbol, Inherited: true}}
}

// inheritAsIfLast puts FOLLOW(A) in FOLLOW(B), for A → α B β with β not nullable.
func inheritAsIfLast(a *oracle.Analysis, o occurrence) []oracle.Flow {
	if a.Vanishes(o.rest) {
		return nil
	}
	return []oracle.Flow{{To: o.symbol, From: o.left, Inherited: true}}
}

// followPastNonterminals puts in FOLLOW(B), for A → α B β, what β would start with if every nonterminal were nullable.
func followPastNonterminals(a *oracle.Analysis, o occurrence) []oracle.Flow {
	var flows []oracle.Flow
	for t := range firstOfAll(a, o.rest).All() {
		flows = append(flows, oracle.Flow{To: o.symbol, From: t})
	}
	return flows
}
