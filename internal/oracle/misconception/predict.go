package misconception

import (
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

// predictBend is another way to make the predict set of production p.
type predictBend struct {
	name    Name
	predict func(a *oracle.Analysis, p int) oracle.Set
}

// Where two bends give the same set, the earlier is named.
var predictBends = []predictBend{
	{name: EpsilonRuleNowhere, predict: emptyRuleNowhere},
	{name: EpsilonRuleEndOnly, predict: emptyRuleAtEndOnly},
	{name: NullableBody, predict: followOnlyIfEmpty},
	{name: EpsilonInFollow, predict: epsilonForFollow},
	{name: EndForgotten, predict: withoutEnd},
	{name: FirstStops, predict: withFirst(firstOfHead)},
	{name: FirstRunsPast, predict: withFirst(firstOfAll)},
	{name: FollowAlwaysAdded, predict: alwaysWithFollow},
	{name: LeftSideFirst, predict: withFirstOfLeftSide},
}

func isEmptyRule(a *oracle.Analysis, p int) bool { return len(a.Grammar.Productions[p].Right) == 0 }

func emptyRuleNowhere(a *oracle.Analysis, p int) oracle.Set {
	if isEmptyRule(a, p) {
		return oracle.Set{}
	}
	return a.Predict[p]
}

func emptyRuleAtEndOnly(a *oracle.Analysis, p int) oracle.Set {
	if isEmptyRule(a, p) {
		return oracle.SetOf(a.Grammar.End())
	}
	return a.Predict[p]
}

func followOnlyIfEmpty(a *oracle.Analysis, p int) oracle.Set {
	if isEmptyRule(a, p) {
		return a.Predict[p]
	}
	first, _ := a.FirstOf(a.Grammar.Productions[p].Right)
	return first
}

func epsilonForFollow(a *oracle.Analysis, p int) oracle.Set {
	return a.FirstWithEpsilon(a.Grammar.Productions[p].Right...)
}

func withoutEnd(a *oracle.Analysis, p int) oracle.Set { return a.Predict[p].Without(a.Grammar.End()) }

func alwaysWithFollow(a *oracle.Analysis, p int) oracle.Set {
	return a.Predict[p].Union(a.Follow[a.Grammar.Productions[p].Left])
}

func withFirstOfLeftSide(a *oracle.Analysis, p int) oracle.Set {
	if isEmptyRule(a, p) {
		return a.Predict[p]
	}
	return a.Predict[p].Union(a.First[a.Grammar.Productions[p].Left])
}

// withFirst is the true rule, with another way to find FIRST of the right side.
func withFirst(first func(*oracle.Analysis, []grammar.Symbol) oracle.Set) func(*oracle.Analysis, int) oracle.Set {
	return func(a *oracle.Analysis, p int) oracle.Set {
		production := a.Grammar.Productions[p]
		set := first(a, production.Right)
		if a.Vanishes(production.Right) {
			return set.Union(a.Follow[production.Left])
		}
		return set
	}
}

// changesASet reports whether the bend gives some production a wrong set.
func (b predictBend) changesASet(a *oracle.Analysis) bool {
	for p := range a.Grammar.Productions {
		if !b.predict(a, p).Equal(a.Predict[p]) {
			return true
		}
	}
	return false
}

// OfPredict explains a wrong predict set, or the wrong places of a production in a table.
func OfPredict(a *oracle.Analysis, p int, given oracle.Set) Name {
	if given.Has(a.Grammar.Epsilon()) {
		return EpsilonInFollow
	}
	for _, b := range predictBends {
		if given.Equal(b.predict(a, p)) && !given.Equal(a.Predict[p]) {
			return b.name
		}
	}
	return ""
}
