package misconception

import (
	"cmp"
	"iter"
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

// stage is the working out of FIRST or of FOLLOW, from the premises in a.
type stage struct {
	a     *oracle.Analysis
	flows []oracle.Flow
	bends []bend
	sound []oracle.Set // what the unbent rules give
	// byOccurrence means that a student searches the right sides for a nonterminal, and so can overlook it in one.
	byOccurrence bool
}

func firstStage(a *oracle.Analysis) stage {
	return stage{a: a, flows: a.FirstFlows(), bends: firstBends, sound: a.First}
}

func followStage(a *oracle.Analysis) stage {
	return stage{a: a, flows: a.FollowFlows(), bends: followBends, sound: a.Follow, byOccurrence: true}
}

func (s stage) isSound(sets []oracle.Set) bool { return sameSets(sets, s.sound) }

func sameSets(a, b []oracle.Set) bool { return slices.EqualFunc(a, b, oracle.Set.Equal) }

// bentFlows is what a bend makes of the flows.
type bentFlows struct{ kept, dropped, added []oracle.Flow }

// applied is the flows of the bent rules.
func (b bentFlows) applied() []oracle.Flow { return append(b.kept, b.added...) }

func (s stage) bentBy(b bend) bentFlows {
	const usuallyAdded = 4
	kept := make([]oracle.Flow, 0, len(s.flows)+usuallyAdded)
	var dropped []oracle.Flow
	for _, f := range s.flows {
		if b.drop != nil && b.drop(s.a, f) {
			dropped = append(dropped, f)
		} else {
			kept = append(kept, f)
		}
	}
	return bentFlows{kept: kept, dropped: dropped, added: s.addedBy(b)}
}

func (s stage) addedBy(b bend) []oracle.Flow {
	if b.add == nil {
		return nil
	}
	var added []oracle.Flow
	for _, p := range s.a.Grammar.Productions {
		for at, symbol := range p.Right {
			o := occurrence{left: p.Left, before: p.Right[:at], symbol: symbol, rest: p.Right[at+1:]}
			added = append(added, b.add(s.a, o)...)
		}
	}
	return added
}

// setsUnder is the sets that come of a bend made in all its places.
func (s stage) setsUnder(b bend) []oracle.Set { return s.a.Settle(s.bentBy(b).applied()) }

// onePass is the sets after applying each flow only once.
func (s stage) onePass(flows []oracle.Flow) []oracle.Set {
	sets := make([]oracle.Set, len(s.sound))
	s.a.Pass(flows, sets)
	return sets
}

// onePasses gives the sets after one sweep down the productions, and after one sweep up.
func (s stage) onePasses() (down, up []oracle.Set) {
	upwards := slices.Clone(s.flows)
	ofProductions := upwards
	if len(upwards) > 0 && !upwards[0].HasProduction() { // the end marker comes first either way
		ofProductions = upwards[1:]
	}
	slices.SortStableFunc(ofProductions, func(f, g oracle.Flow) int { return cmp.Compare(g.Production, f.Production) })
	return s.onePass(s.flows), s.onePass(upwards)
}

// inflow is what the flows put into x's set from the other sets as they stand.
func (s stage) inflow(flows []oracle.Flow, x grammar.Symbol, sets []oracle.Set) oracle.Set {
	var set oracle.Set
	for _, f := range flows {
		isFromItself := f.Inherited && f.From == x
		if f.To == x && !isFromItself {
			set = set.Union(s.a.Brings(f, sets))
		}
	}
	return set
}

// place is where a FOLLOW flow's target stands in the grammar.
type place struct{ production, at int }

func placeOf(f oracle.Flow) place { return place{production: f.Production, at: f.At} }

// withoutEachOccurrence yields the flows less those of one occurrence of x, for each that is not all that x has.
func (s stage) withoutEachOccurrence(x grammar.Symbol) iter.Seq[[]oracle.Flow] {
	return func(yield func([]oracle.Flow) bool) {
		for _, f := range s.flows {
			// Of the flows of one occurrence, just the first steps over nothing.
			beginsOccurrence := f.HasProduction() && f.Past == 0
			if f.To != x || !beginsOccurrence {
				continue
			}
			rest := slices.DeleteFunc(slices.Clone(s.flows), func(g oracle.Flow) bool { return placeOf(g) == placeOf(f) })
			hasOthers := slices.ContainsFunc(rest, func(g oracle.Flow) bool { return g.To == x })
			if hasOthers && !yield(rest) {
				return
			}
		}
	}
}
