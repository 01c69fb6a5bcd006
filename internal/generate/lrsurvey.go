package generate

import (
	"math/bits"
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/lr"
)

// The search looks at hundreds of small automata for each grammar that it keeps, and needs only a few figures of
// each. This file finds those several times as fast as package lr builds an automaton, by keeping no closure, no
// transition and no table. A test holds the two to the same figures.

// survey is what the search needs to know of an automaton.
type survey struct {
	states, transitions int
	// The conflict cells of each sort. One where the parser could accept counts as reduce/reduce.
	shiftReduce, reduceReduce int
	acceptClashes             bool
	// acceptsAmongOthers means that the state with S' → S • has other items.
	acceptsAmongOthers bool
	// hasDeepClosure means that some closure needs more than one round.
	hasDeepClosure bool
	// hasNewLookaheads means that some item has a lookahead which the items that it brings in have not.
	hasNewLookaheads bool
}

func (s survey) conflicts() int { return s.shiftReduce + s.reduceReduce }

// hasSharedState reports whether two transitions lead to one state. A tree has one transition fewer than states.
func (s survey) hasSharedState() bool { return s.transitions >= s.states }

func (s *survey) add(state survey) {
	s.states++
	s.transitions += state.transitions
	s.shiftReduce += state.shiftReduce
	s.reduceReduce += state.reduceReduce
	s.acceptClashes = s.acceptClashes || state.acceptClashes
	s.acceptsAmongOthers = s.acceptsAmongOthers || state.acceptsAmongOthers
	s.hasDeepClosure = s.hasDeepClosure || state.hasDeepClosure
	s.hasNewLookaheads = s.hasNewLookaheads || state.hasNewLookaheads
}

// lookaheads is a set of terminals and the end marker, a bit for each.
type lookaheads uint64

// mostSurveyedTerminals leaves a bit for the end marker.
const mostSurveyedTerminals = 63

func lookaheadsOf(set oracle.Set) lookaheads {
	var all lookaheads
	for symbol := range set.All() {
		all |= 1 << symbol
	}
	return all
}

func (l lookaheads) includes(other lookaheads) bool { return other&^l == 0 }

func (l lookaheads) count() int { return bits.OnesCount64(uint64(l)) }

// dotted is a production with a dot. Those of one production stand in a row, so moving the dot adds 1 to the index.
type dotted struct {
	left, next grammar.Symbol
	isComplete bool
	// beyond is FIRST of what comes after the next symbol.
	beyond           lookaheads
	isBeyondNullable bool
}

// The indexes of S' → • S and S' → S •.
const (
	starting = iota
	accepting
)

type surveyedItem struct {
	dotted     int
	lookaheads lookaheads
}

type surveyedState struct {
	kernel []surveyedItem
	survey survey
	// isPending means that the state is new, or has gained a lookahead, since it was last expanded.
	isPending bool
}

// surveyor surveys one grammar's automata, each at most once.
type surveyor struct {
	sets   *oracle.Analysis
	dotted []dotted
	// firstDotted gives, by a production's index, the index of A → • α.
	firstDotted []int
	// surveys has a place for each of lr.Methods. One that has no states has not been made yet.
	surveys [4]survey

	// The rest is working memory for one automaton.
	method       lr.Method
	states       []surveyedState
	kernels      []surveyedItem
	items, moved []surveyedItem
	// brought gives, for a nonterminal, the index in items of its first production, or 0.
	brought []int
}

func newSurveyor(sets *oracle.Analysis) *surveyor {
	const usualStates = 32
	g := sets.Grammar
	s := &surveyor{
		sets:        sets,
		dotted:      make([]dotted, 0, g.Size()+2),
		firstDotted: make([]int, len(g.Productions)),
		states:      make([]surveyedState, 0, usualStates),
		kernels:     make([]surveyedItem, 0, 2*usualStates),
		items:       make([]surveyedItem, 0, 2*len(g.Productions)),
		moved:       make([]surveyedItem, 0, len(g.Productions)),
		brought:     make([]int, g.Symbols()),
	}
	s.addDotted(grammar.Production{Right: phrase{g.Start}})
	for index, p := range g.Productions {
		s.firstDotted[index] = len(s.dotted)
		s.addDotted(p)
	}
	return s
}

func (s *surveyor) addDotted(p grammar.Production) {
	for dot, next := range p.Right {
		first, isNullable := s.sets.FirstOf(p.Right[dot+1:])
		d := dotted{left: p.Left, next: next, beyond: lookaheadsOf(first), isBeyondNullable: isNullable}
		s.dotted = append(s.dotted, d)
	}
	s.dotted = append(s.dotted, dotted{left: p.Left, isComplete: true})
}

// by surveys the automaton of a method.
func (s *surveyor) by(method lr.Method) survey {
	whole := &s.surveys[slices.Index(lr.Methods(), method)]
	if whole.states > 0 {
		return *whole
	}
	s.method = method
	s.states = s.states[:0]
	s.kernels = s.kernels[:0]
	start := surveyedItem{dotted: starting}
	if method.HasLookaheads() {
		start.lookaheads = s.end()
	}
	s.reach([]surveyedItem{start})
	for again := true; again; {
		again = false
		for i := 0; i < len(s.states); i++ { //nolint:intrange // it grows meanwhile
			if s.states[i].isPending {
				s.expand(i)
				again = true
			}
		}
	}
	for _, state := range s.states {
		whole.add(state.survey)
	}
	return *whole
}

func (s *surveyor) end() lookaheads { return 1 << s.sets.Grammar.End() }

// reach adds the state with a kernel, unless it is known. LALR(1) knows a state by its cores, and joins lookaheads.
func (s *surveyor) reach(kernel []surveyedItem) {
	isSame := func(a, b surveyedItem) bool {
		return a.dotted == b.dotted && (s.method == lr.LALR || a.lookaheads == b.lookaheads)
	}
	for i := range s.states {
		state := &s.states[i]
		if state.kernel[0].dotted != kernel[0].dotted || !slices.EqualFunc(state.kernel, kernel, isSame) {
			continue
		}
		for j, item := range kernel {
			if !state.kernel[j].lookaheads.includes(item.lookaheads) {
				state.kernel[j].lookaheads |= item.lookaheads
				state.isPending = true
			}
		}
		return
	}
	s.kernels = append(s.kernels, kernel...)
	s.states = append(s.states, surveyedState{kernel: s.kernels[len(s.kernels)-len(kernel):], isPending: true})
}

// expand surveys one state, and reaches the state that each of its transitions leads to.
func (s *surveyor) expand(state int) {
	s.states[state].isPending = false
	kernel := s.states[state].kernel
	var found survey
	s.close(kernel, &found)
	found.acceptsAmongOthers = kernel[0].dotted == accepting && len(kernel) > 1
	s.countConflicts(&found)

	// The order of the items makes kernels that are equal as sets equal as lists.
	slices.SortFunc(s.items, func(a, b surveyedItem) int { return a.dotted - b.dotted })
	for i, item := range s.items {
		d := &s.dotted[item.dotted]
		leavesAlike := func(other surveyedItem) bool {
			return !s.dotted[other.dotted].isComplete && s.dotted[other.dotted].next == d.next
		}
		if d.isComplete || slices.ContainsFunc(s.items[:i], leavesAlike) {
			continue
		}
		s.moved = s.moved[:0]
		for _, other := range s.items[i:] {
			if leavesAlike(other) {
				s.moved = append(s.moved, surveyedItem{dotted: other.dotted + 1, lookaheads: other.lookaheads})
			}
		}
		s.reach(s.moved)
		found.transitions++
	}
	s.states[state].survey = found
}

// close leaves the closure of a kernel in items.
func (s *surveyor) close(kernel []surveyedItem, found *survey) {
	g := s.sets.Grammar
	clear(s.brought)
	s.items = append(s.items[:0], kernel...)
	for again := true; again; {
		again = false
		found.hasNewLookaheads = false
		for i := 0; i < len(s.items); i++ { // it grows meanwhile
			item := s.items[i]
			d := &s.dotted[item.dotted]
			if d.isComplete || !g.IsNonterminal(d.next) {
				continue
			}
			alternatives := g.Alternatives(d.next)
			if s.brought[d.next] == 0 {
				s.brought[d.next] = len(s.items)
				for _, index := range alternatives {
					s.items = append(s.items, surveyedItem{dotted: s.firstDotted[index]})
				}
				if isSecondRound := i >= len(kernel); isSecondRound {
					found.hasDeepClosure = true
				}
			}
			// The productions of one nonterminal stand in a row, and all have the same lookaheads.
			brought := s.items[s.brought[d.next]:][:len(alternatives)]
			if gained := s.passed(item) &^ brought[0].lookaheads; gained != 0 {
				for j := range brought {
					brought[j].lookaheads |= gained
				}
				again = true
			}
			if !brought[0].lookaheads.includes(item.lookaheads) {
				found.hasNewLookaheads = true
			}
		}
	}
}

// passed is FIRST(β a) for an item A → α • B β with the lookaheads a.
func (s *surveyor) passed(item surveyedItem) lookaheads {
	d := &s.dotted[item.dotted]
	switch {
	case !s.method.HasLookaheads():
		return 0
	case d.isBeyondNullable:
		return d.beyond | item.lookaheads
	}
	return d.beyond
}

func (s *surveyor) countConflicts(found *survey) {
	var shifted, reduced, reducedTwice lookaheads
	for _, item := range s.items {
		d := &s.dotted[item.dotted]
		if d.isComplete {
			on := s.reducesOn(item)
			reducedTwice |= reduced & on
			reduced |= on
		} else if s.sets.Grammar.IsTerminal(d.next) {
			shifted |= 1 << d.next
		}
	}
	found.shiftReduce = (reduced & shifted).count()
	found.reduceReduce = (reducedTwice &^ shifted).count()
	found.acceptClashes = s.items[0].dotted == accepting && reducedTwice&s.end() != 0
}

func (s *surveyor) reducesOn(item surveyedItem) lookaheads {
	switch {
	case item.dotted == accepting:
		return s.end()
	case s.method == lr.LR0:
		allTerminals := s.end() - 1 // their bits are those below the end marker's
		return allTerminals | s.end()
	case s.method == lr.SLR:
		return lookaheadsOf(s.sets.Follow[s.dotted[item.dotted].left])
	}
	return item.lookaheads
}
