// Package misconception is the oracle with one rule bent. The grader names a misconception when a
// bent oracle gives a student's answer, and the generator makes sure that an exercise exposes it.
package misconception

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

// Name is a misconception's stable code.
type Name string

// The misconceptions.
const (
	OnlyDirectNullable    Name = "only-direct-nullable"
	EpsilonFromPrefix     Name = "epsilon-from-prefix"
	EpsilonForgotten      Name = "epsilon-forgotten"
	NullableLeftRecursion Name = "nullable-left-recursion"
	FirstStops            Name = "first-stops-at-nullable"
	FirstRunsPast         Name = "first-runs-past"
	OnePass               Name = "one-pass"
	EndForgotten          Name = "end-marker-forgotten"
	NotInherited          Name = "follow-not-inherited"
	NullableTail          Name = "follow-nullable-tail"
	Backwards             Name = "follow-backwards"
	Overlooked            Name = "occurrence-overlooked"
	FollowStops           Name = "follow-stops-at-nullable"
	NextIgnored           Name = "follow-ignores-nonterminal"
	TreatedAsLast         Name = "follow-treated-as-last"
	EpsilonInFollow       Name = "epsilon-in-follow"
	EpsilonRuleNowhere    Name = "epsilon-rule-nowhere"
	EpsilonRuleEndOnly    Name = "epsilon-rule-end-only"
	NullableBody          Name = "nullable-body-no-follow"
	FollowAlwaysAdded     Name = "follow-always-added"
	LeftSideFirst         Name = "predict-from-left-side"
	PushOrder             Name = "push-order"
)

// All lists the misconceptions.
func All() []Name {
	names := []Name{OnlyDirectNullable, EpsilonFromPrefix, EpsilonForgotten, OnePass, Overlooked, PushOrder}
	for _, b := range slices.Concat(firstBends, followBends) {
		names = append(names, b.name)
	}
	for _, b := range predictBends {
		names = append(names, b.name)
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// Probe tries several misconceptions on one grammar, and lists the grammar's flows only once.
type Probe struct {
	a             *oracle.Analysis
	first, follow stage // each is zero until needed
}

// NewProbe prepares to try misconceptions on an analysed grammar.
func NewProbe(a *oracle.Analysis) *Probe { return &Probe{a: a} }

func (probe *Probe) firstStage() stage {
	if probe.first.a == nil {
		probe.first = firstStage(probe.a)
	}
	return probe.first
}

func (probe *Probe) followStage() stage {
	if probe.follow.a == nil {
		probe.follow = followStage(probe.a)
	}
	return probe.follow
}

// Exposes reports whether the misconception changes some answer about the grammar.
func (probe *Probe) Exposes(name Name) bool {
	a := probe.a
	g := a.Grammar
	switch name {
	case OnlyDirectNullable:
		return !slices.Equal(directlyNullable(g), a.Nullable)
	case EpsilonFromPrefix:
		return slices.ContainsFunc(g.Productions, func(p grammar.Production) bool { return !a.Nullable[p.Left] && startsNullable(a.Nullable, p.Right) })
	case EpsilonForgotten:
		return slices.Contains(a.Nullable, true)
	case PushOrder:
		return slices.ContainsFunc(g.Productions, func(p grammar.Production) bool { return Lopsided(p.Right) })
	case OnePass:
		return probe.firstStage().onePassFails() || probe.followStage().onePassFails()
	case Overlooked:
		return probe.followStage().needsAnOccurrence()
	}
	for _, b := range predictBends {
		for p := range g.Productions {
			if b.name == name && !b.predict(a, p).Equal(a.Predict[p]) {
				return true
			}
		}
	}
	// A name's first bend is its plain form; the others are only recognised.
	if i := slices.IndexFunc(firstBends, func(b bend) bool { return b.name == name }); i >= 0 {
		return probe.firstStage().changedBy(firstBends[i])
	}
	i := slices.IndexFunc(followBends, func(b bend) bool { return b.name == name })
	return i >= 0 && probe.followStage().changedBy(followBends[i])
}

// Lopsided reports whether pushing a right side in the wrong order shows.
func Lopsided(right []grammar.Symbol) bool {
	for i, s := range right {
		if s != right[len(right)-1-i] {
			return true
		}
	}
	return false
}

func directlyNullable(g *grammar.Grammar) []bool {
	marks := make([]bool, g.Symbols())
	for _, p := range g.Productions {
		marks[p.Left] = marks[p.Left] || len(p.Right) == 0
	}
	return marks
}

func startsNullable(nullable []bool, right []grammar.Symbol) bool {
	return len(right) > 0 && nullable[right[0]]
}

// OfNullable explains why a student has s nullable, or not, against the truth. claimed is their
// whole answer; inFirst says that it comes from the ε in their FIRST sets.
func OfNullable(g *grammar.Grammar, claimed []bool, s grammar.Symbol, inFirst bool) Name {
	switch {
	case claimed[s]:
		if slices.ContainsFunc(g.Alternatives(s), func(p int) bool { return startsNullable(claimed, g.Productions[p].Right) }) {
			return EpsilonFromPrefix
		}
	case slices.Equal(claimed, directlyNullable(g)):
		return OnlyDirectNullable
	case inFirst && !slices.Contains(claimed, true):
		return EpsilonForgotten
	}
	return ""
}

// OfString explains a wrong FIRST of a string, with ε among its members if it was given.
func OfString(a *oracle.Analysis, symbols []grammar.Symbol, given oracle.Set) Name {
	epsilon := a.Grammar.Epsilon()
	first, nullable := a.FirstOf(symbols)
	switch terminals := given.Without(epsilon); {
	case terminals.Equal(first):
		if given.Has(epsilon) && !nullable && startsNullable(a.Nullable, symbols) {
			return EpsilonFromPrefix
		}
	case terminals.Equal(firstOfHead(a, symbols)):
		return FirstStops
	case terminals.Equal(firstOfAll(a, symbols)):
		return FirstRunsPast
	}
	return ""
}

func firstOfHead(a *oracle.Analysis, symbols []grammar.Symbol) oracle.Set {
	first, _ := a.FirstOf(symbols[:min(1, len(symbols))])
	return first
}

// firstOfAll takes every nonterminal for nullable.
func firstOfAll(a *oracle.Analysis, symbols []grammar.Symbol) oracle.Set {
	var all oracle.Set
	for i, s := range symbols {
		if all = all.Union(firstOfHead(a, symbols[i:])); !a.Grammar.IsNonterminal(s) {
			break
		}
	}
	return all
}
