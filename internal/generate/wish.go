package generate

import (
	"slices"

	"lookahead/internal/kit/random"
	"lookahead/internal/oracle/misconception"
)

// wished adds what a request would want if it thought of it, as far as it allows: that the common
// misconceptions are exposed, and, where "is it LL(1)?" is open, that either answer is as likely.
func (p *plan) wished(r *random.Source) *plan {
	p = p.exposingCommonMisconceptions()
	if classes := p.lookaheadClasses(); len(classes) > 0 {
		class := random.Pick(r, classes)
		p = p.changedIfPossible(p.with(class.with).without(class.without))
	}
	if !p.decides("ll1") {
		// Whoever asks only for more lookahead, or for a common prefix, wants a grammar that is not LL(1).
		mayBeLL1 := !p.wants("ll3") && !p.wants("common-prefix")
		isLL1 := mayBeLL1 && r.Chance(p.percentLL1())
		p = p.changedIfPossible(p.Plus("ll1", isLL1))
	}
	return p
}

// changedIfPossible is the plan for a stricter request, or this plan if that request contradicts itself.
func (p *plan) changedIfPossible(stricter Request) *plan {
	changed, err := stricter.plan()
	if err != nil {
		return p
	}
	return changed
}

// commonMisconceptions are exposed by medium and hard exercises unless the request is against it.
// Easy ones expose the first.
var commonMisconceptions = []misconception.Name{
	misconception.EpsilonRuleNowhere,
	misconception.EpsilonRuleEndOnly,
	misconception.NullableTail,
	misconception.FirstStops,
	misconception.NotInherited,
	misconception.OnePass,
	misconception.Overlooked,
}

func (p *plan) exposingCommonMisconceptions() *plan {
	names := commonMisconceptions
	switch {
	case p.EBNF || p.Plain:
		names = nil
	case p.Difficulty == "" || p.Difficulty == "easy":
		names = commonMisconceptions[:1]
	}
	if exposingAll, err := p.exposing(names...).plan(); err == nil {
		return exposingAll
	}
	for _, name := range names {
		p = p.changedIfPossible(p.exposing(name))
	}
	return p
}

// percentLL1 is how many grammars are LL(1) where the request leaves that open. Where the question is which places
// have a conflict, "none" must not pay.
func (p *plan) percentLL1() int {
	const rare = 12
	asksForPlaces := p.Conflicts
	if p.Verdict {
		asksForPlaces = p.EBNF
	}
	if asksForPlaces {
		return rare
	}
	return evenOdds
}

// lookaheadClass is the grammars that have one property and lack another.
type lookaheadClass struct{ with, without string }

// lookaheadClasses lists those to draw from: each least k that the request allows about as often, and that there is
// none.
func (p *plan) lookaheadClasses() []lookaheadClass {
	if !p.Lookahead {
		return nil
	}
	one := lookaheadClass{with: "ll1", without: "first-first"}
	two := lookaheadClass{with: "strong-ll2", without: "ll1"}
	twoButNotStrong := lookaheadClass{with: "ll2", without: "strong-ll2"}
	three := lookaheadClass{with: "strong-ll3", without: "ll2"}
	none := lookaheadClass{with: "nullable", without: "ll3"}
	classes := []lookaheadClass{one, one, two, twoButNotStrong, twoButNotStrong, three, three, none, none}
	// The constructs of that style hardly ever fall between the classes, and searching for that is slow.
	if p.isLanguageStyle() {
		classes = []lookaheadClass{one, two, none}
	}
	return slices.DeleteFunc(classes, func(class lookaheadClass) bool {
		return !p.with(class.with).without(class.without).isConsistent()
	})
}
