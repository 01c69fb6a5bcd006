package generate

import (
	"slices"

	"lookahead/internal/kit/random"
)

// lrSketch is a sketch that changes mostly by growing, since most other changes take a grammar out of its LR class.
type lrSketch struct{ *sketch }

// newLRSketch is the most promising of a few starts.
func (p *plan) newLRSketch(r *random.Source) lrSketch {
	const starts = 12
	var best *sketch
	least := noLimit
	for range starts {
		s := p.anyLRStart(r)
		if cost := p.judge(s.grammar(), least).cost; cost < least {
			best = s
			least = cost
		}
	}
	return lrSketch{best}
}

func (p *plan) anyLRStart(r *random.Source) *sketch {
	if p.needsCore() {
		return p.newCore(r)
	}
	s := p.newSketch(r)
	needsEpsilon := p.wants("nullable") || p.teachesEpsilon()
	if needsEpsilon && p.wants("lr0") && p.allowsEmptyList() {
		s.plant(r, random.Pick(r, emptyLists))
	}
	return s
}

// emptyLists are patterns for the ε productions that an LR(0) grammar can have.
var emptyLists = []pattern{
	{soleRule("A", "A a …", "ε"), rule("B", "… A b")},
	{soleRule("A", "A a …", "ε"), rule("B", "… A b")},
	{soleRule("A", "A C", "ε"), rule("B", "… A b")},
	{soleRule("A", "C", "ε"), soleRule("C", "A a …"), rule("B", "… A b")},
}

func (s lrSketch) changed(r *random.Source, toward *property) draft {
	if r.Chance(evenOdds) {
		return lrSketch{s.changedInto(new(sketch), r, toward)}
	}
	grown := *s.sketch
	grown.productions = slices.Clone(s.productions)
	grown.grow(r)
	return lrSketch{&grown}
}

// grow adds a terminal to a right side, or an alternative that is empty or has a terminal to tell it by.
func (s *sketch) grow(r *random.Source) {
	const percentNewAlternative = 70
	terminal := s.drawTerminal(r)
	left := s.drawNonterminal(r)
	if s.countAlternatives(left) < mostAlternatives && r.Chance(percentNewAlternative) {
		other := s.drawNonterminal(r)
		closing := s.drawTerminal(r)
		rights := []phrase{
			{}, {}, {terminal}, {terminal, other}, {terminal, other}, {left, terminal}, {terminal, other, closing},
		}
		s.add(left, random.Pick(r, rights))
		return
	}
	longer := &s.productions[r.Below(len(s.productions))]
	if len(longer.Right) < longestRight {
		at := r.Below(len(longer.Right) + 1)
		longer.Right = slices.Insert(slices.Clone(longer.Right), at, terminal)
	}
}
