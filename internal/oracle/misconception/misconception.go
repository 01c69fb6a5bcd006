// Package misconception is the oracle with one rule bent. The grader names a misconception when a
// bent oracle gives a student's answer, and the generator makes sure that an exercise exposes it.
package misconception

import "slices"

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
