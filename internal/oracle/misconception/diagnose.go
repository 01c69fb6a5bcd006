package misconception

import (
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
}

func firstStage(a *oracle.Analysis) stage  { return stage{a, a.FirstFlows(), firstBends, a.First} }
func followStage(a *oracle.Analysis) stage { return stage{a, a.FollowFlows(), followBends, a.Follow} }

// changes splits the flows into those that b keeps, drops and adds.
func (s stage) changes(b bend) (kept, dropped, added []oracle.Flow) {
	kept = make([]oracle.Flow, 0, len(s.flows)+4)
	for _, f := range s.flows {
		if b.drop != nil && b.drop(s.a, f) {
			dropped = append(dropped, f)
		} else {
			kept = append(kept, f)
		}
	}
	for p := 0; b.add != nil && p < len(s.a.Grammar.Productions); p++ {
		for i := range s.a.Grammar.Productions[p].Right {
			added = append(added, b.add(s.a, p, i)...)
		}
	}
	return kept, dropped, added
}

func (s stage) changedBy(b bend) bool {
	kept, _, added := s.changes(b)
	return !slices.EqualFunc(s.a.Settle(append(kept, added...)), s.sound, oracle.Set.Equal)
}

// onePasses gives the sets after one sweep down the productions, and after one sweep up.
func (s stage) onePasses() [2][]oracle.Set {
	up := slices.Clone(s.flows)
	slices.SortStableFunc(up, func(f, g oracle.Flow) int {
		if f.Production < 0 || g.Production < 0 {
			return f.Production - g.Production
		}
		return g.Production - f.Production
	})
	var passes [2][]oracle.Set
	for i, flows := range [2][]oracle.Flow{s.flows, up} {
		passes[i] = make([]oracle.Set, len(s.sound))
		s.a.Pass(flows, passes[i])
	}
	return passes
}

func (s stage) onePassFails() bool {
	down := make([]oracle.Set, len(s.sound))
	s.a.Pass(s.flows, down)
	return !slices.EqualFunc(down, s.sound, oracle.Set.Equal)
}

// local is what the flows put into x's set from the other sets as they stand.
func (s stage) local(flows []oracle.Flow, x grammar.Symbol, sets []oracle.Set) oracle.Set {
	var set oracle.Set
	for _, f := range flows {
		if f.To == x && (!f.Inherited || f.From != x) {
			set = set.Union(s.a.Brings(f, sets))
		}
	}
	return set
}

// withoutOccurrence calls visit with the flows less those of each occurrence of x, if it has several.
func (s stage) withoutOccurrence(x grammar.Symbol, visit func([]oracle.Flow) bool) bool {
	for _, f := range s.flows {
		if f.To != x || f.Production < 0 || f.Past > 0 {
			continue
		}
		rest := slices.DeleteFunc(slices.Clone(s.flows), func(g oracle.Flow) bool { return g.Production == f.Production && g.At == f.At })
		if slices.ContainsFunc(rest, func(g oracle.Flow) bool { return g.To == x }) && visit(rest) {
			return true
		}
	}
	return false
}

func (s stage) needsAnOccurrence() bool {
	for x := range s.a.Grammar.Nonterminals() {
		if s.withoutOccurrence(x, func(flows []oracle.Flow) bool { return !s.a.Settle(flows)[x].Equal(s.sound[x]) }) {
			return true
		}
	}
	return false
}

// OfFirst explains the wrong FIRST sets among a student's, which hold no ε here.
// a holds their premises; sets is indexed by symbol.
func OfFirst(a *oracle.Analysis, sets []oracle.Set, wrong []grammar.Symbol) []Name {
	return firstStage(a).diagnose(sets, wrong, false)
}

// OfFollow explains the wrong FOLLOW sets among a student's.
func OfFollow(a *oracle.Analysis, sets []oracle.Set, wrong []grammar.Symbol) []Name {
	names := followStage(a).diagnose(sets, wrong, true)
	for i, x := range wrong {
		if sets[x].Has(a.Grammar.Epsilon()) {
			names[i] = EpsilonInFollow
		}
	}
	return names
}

// diagnose prefers a rule bent throughout, then an occurrence overlooked, then a rule bent in some places.
func (s stage) diagnose(sets []oracle.Set, wrong []grammar.Symbol, occurrences bool) []Name {
	names, support := make([]Name, len(wrong)), make([]int, len(wrong))
	// A bend is believed if it explains as many sets as there are sets that show the student knows better.
	weigh := func(name Name, explains, refutes func(grammar.Symbol) bool) {
		var explained []int
		for i, x := range wrong {
			if explains(x) {
				explained = append(explained, i)
			}
		}
		balance := len(explained)
		for x := range s.a.Grammar.Nonterminals() {
			if balance >= 0 && len(explained) > 0 && !explains(x) && refutes(x) {
				balance--
			}
		}
		for _, i := range explained {
			if weight := len(explained) + balance; balance >= 0 && weight > support[i] {
				names[i], support[i] = name, weight
			}
		}
	}
	for _, b := range s.bends {
		kept, dropped, added := s.changes(b)
		if len(dropped)+len(added) == 0 {
			continue
		}
		flows := append(kept, added...)
		settled := s.a.Settle(flows)
		shows := func(x grammar.Symbol) bool { return !s.local(flows, x, sets).Equal(s.local(s.flows, x, sets)) }
		weigh(b.name, func(x grammar.Symbol) bool {
			return sets[x].Equal(settled[x]) && !settled[x].Equal(s.sound[x]) || sets[x].Equal(s.local(flows, x, sets)) && shows(x)
		}, func(x grammar.Symbol) bool { return shows(x) && sets[x].Equal(s.sound[x]) })
	}
	for _, pass := range s.onePasses() {
		if slices.EqualFunc(pass, sets, oracle.Set.Equal) {
			weigh(OnePass, func(x grammar.Symbol) bool { return !pass[x].Equal(s.sound[x]) }, func(grammar.Symbol) bool { return false })
		}
	}
	for i, x := range wrong {
		if names[i] != "" || sets[x].Equal(s.local(s.flows, x, sets)) {
			continue
		}
		if occurrences && s.withoutOccurrence(x, func(flows []oracle.Flow) bool { return sets[x].Equal(s.local(flows, x, sets)) }) {
			names[i] = Overlooked
		} else if j := slices.IndexFunc(s.bends, func(b bend) bool { return !b.whole && s.partly(b, x, sets) }); j >= 0 {
			names[i] = s.bends[j].name
		}
	}
	return names
}

// partly reports whether bending b in just some of its places gives the student's set for x.
func (s stage) partly(b bend, x grammar.Symbol, sets []oracle.Set) bool {
	kept, dropped, added := s.changes(b)
	set := s.local(kept, x, sets)
	for _, f := range slices.Concat(dropped, added) {
		if brings := s.local([]oracle.Flow{f}, x, sets); brings.Minus(sets[x]).IsEmpty() {
			set = set.Union(brings)
		}
	}
	return set.Equal(sets[x])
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
