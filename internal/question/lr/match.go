package lr

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle/lr"
)

// none stands for a state that is not there.
const none = -1

// The weights of the evidence that a student's state is a certain true one.
const (
	// identical is the likeness of states with the same content, and mostForSimilar the most for any others.
	identical, mostForSimilar = 100, 60
	// forTransition is added for each matched state that leads to both on one symbol, and forSuccessor for each
	// that both lead to. Many states share a successor, so that says less.
	forTransition, forSuccessor = 60, 5
	// forStart is added to the start state's match with one that nothing leads to.
	forStart = 40
	enough   = 30
)

// diagram is a student's states, without their content. A transition's target is an index among them.
type diagram struct {
	names       []string
	transitions [][]lr.Transition
}

// index finds the state with a name, or adds it.
func (d *diagram) index(name string) int {
	if at := slices.Index(d.names, name); at >= 0 {
		return at
	}
	d.names = append(d.names, name)
	d.transitions = append(d.transitions, nil)
	return len(d.names) - 1
}

func (d *diagram) connect(from int, symbol grammar.Symbol, to string) {
	target := d.index(to)
	d.transitions[from] = append(d.transitions[from], lr.Transition{Symbol: symbol, To: target})
}

// on gives the first state that a symbol leads to, or none.
func (d *diagram) on(from int, symbol grammar.Symbol) int {
	if to, leads := (lr.State{Transitions: d.transitions[from]}).On(symbol); leads {
		return to
	}
	return none
}

// arrival is a transition, seen from its target.
type arrival struct {
	from   int
	symbol grammar.Symbol
}

func arrivalsOf(transitions [][]lr.Transition) [][]arrival {
	arrivals := make([][]arrival, len(transitions))
	for from, leaving := range transitions {
		for _, t := range leaving {
			arrivals[t.To] = append(arrivals[t.To], arrival{from: from, symbol: t.Symbol})
		}
	}
	return arrivals
}

func transitionsOf(automaton *lr.Automaton) [][]lr.Transition {
	transitions := make([][]lr.Transition, len(automaton.States))
	for state := range transitions {
		transitions[state] = automaton.States[state].Transitions
	}
	return transitions
}

// matching pairs a student's states with the true ones.
type matching struct {
	diagram
	truth *lr.Automaton
	// truthOf gives the true state that each of the student's is, and ownOf the reverse; or none.
	truthOf, ownOf []int
	// standsFor is truthOf, in which a state that repeats another also has that one's true state.
	standsFor []int
}

// similarity is the likeness of two states that share so many of their parts, and together have so many.
func similarity(shared, together int) int { return mostForSimilar * shared / max(1, together) }

// matcher finds a matching. It pairs off the states with the most evidence first, and each pair is evidence for its
// neighbours. So a state with a slip in it is known by its transitions, and a wrong transition by the states.
type matcher struct {
	matching
	// likeness and evidence are indexed by the student's state, and then the true one.
	likeness, evidence     [][]int
	arrivals, trueArrivals [][]arrival
}

// match pairs the states. likeness compares the content of one of the student's with that of a true one.
func match(truth *lr.Automaton, d diagram, likeness func(own, state int) int) matching {
	own, states := len(d.names), len(truth.States)
	truth.Budget.Spend(own * states * (states + 20))
	m := matcher{
		matching: matching{
			diagram: d, truth: truth,
			truthOf: slices.Repeat([]int{none}, own), ownOf: slices.Repeat([]int{none}, states),
		},
		arrivals: arrivalsOf(d.transitions), trueArrivals: arrivalsOf(transitionsOf(truth)),
	}
	for s := range own {
		row := make([]int, states)
		for state := range row {
			row[state] = likeness(s, state)
		}
		m.likeness = append(m.likeness, row)
		m.evidence = append(m.evidence, slices.Clone(row))
		if m.arrivals[s] == nil {
			m.evidence[s][0] += forStart * min(1, row[0])
		}
	}
	m.pairBest(1) // the start first
	for m.pairBest(states) {
	}
	m.improve()
	m.standsFor = slices.Clone(m.truthOf)
	return m.matching
}

// pairBest makes the pair with the most evidence among so many true states, and reports whether any has enough.
func (m *matcher) pairBest(states int) bool {
	most := enough - 1
	bestOwn, bestState := none, none
	for state := range states {
		for own := range m.names {
			if m.ownOf[state] == none && m.truthOf[own] == none && m.evidence[own][state] > most {
				most = m.evidence[own][state]
				bestOwn, bestState = own, state
			}
		}
	}
	if bestOwn == none {
		return false
	}
	m.truthOf[bestOwn] = bestState
	m.ownOf[bestState] = bestOwn
	m.tellNeighbours(bestOwn, bestState)
	return true
}

func (m *matcher) tellNeighbours(own, state int) {
	for _, t := range m.transitions[own] {
		if next, leads := m.truth.States[state].On(t.Symbol); leads {
			m.evidence[t.To][next] += forTransition
		}
	}
	m.truth.Budget.Spend(len(m.arrivals[own]) * len(m.trueArrivals[state]))
	for _, came := range m.arrivals[own] {
		for _, truly := range m.trueArrivals[state] {
			if came.symbol == truly.symbol {
				m.evidence[came.from][truly.from] += forSuccessor
			}
		}
	}
}

// agrees reports whether a transition of the student's is a true one.
func (m matching) agrees(from int, t lr.Transition) bool {
	return m.truthOf[t.To] != none && m.trueTarget(m.truthOf[from], t.Symbol) == m.truthOf[t.To]
}

// trueTarget is where a symbol leads from a true state, which may be none.
func (m matching) trueTarget(state int, symbol grammar.Symbol) int {
	if state == none {
		return none
	}
	if next, leads := m.truth.States[state].On(symbol); leads {
		return next
	}
	return none
}

// support is the evidence for one of the pairs as they stand.
func (m *matcher) support(own int) int {
	if own == none || m.truthOf[own] == none {
		return 0
	}
	total := m.likeness[own][m.truthOf[own]]
	for _, t := range m.transitions[own] {
		if m.agrees(own, t) {
			total += forTransition
		}
	}
	for _, came := range m.arrivals[own] {
		if m.agrees(came.from, lr.Transition{Symbol: came.symbol, To: own}) {
			total += forTransition
		}
	}
	m.truth.Budget.Spend(4 * (len(m.transitions[own]) + len(m.arrivals[own]) + 1))
	return total
}

// improve swaps pairs while that adds to their evidence, since a wrong transition can mislead the first choice.
func (m *matcher) improve() {
	const mostRounds = 4
	for range mostRounds {
		improved := false
		for own := range m.names {
			for state := range m.ownOf {
				improved = m.likeness[own][state] == identical && m.trySwap(own, state) || improved
			}
		}
		if !improved {
			return
		}
	}
}

// trySwap gives a true state to one of the student's, whose own goes to the former holder, if that is better.
func (m *matcher) trySwap(own, state int) bool {
	holder, former := m.ownOf[state], m.truthOf[own]
	if holder == own {
		return false
	}
	before := m.support(own) + m.support(holder)
	m.pair(own, state)
	m.pair(holder, former)
	if m.support(own)+m.support(holder) > before {
		return true
	}
	m.pair(own, former)
	m.pair(holder, state)
	return false
}

// pair sets both directions, of which either may be none.
func (m *matcher) pair(own, state int) {
	if own != none {
		m.truthOf[own] = state
	}
	if state != none {
		m.ownOf[state] = own
	}
}

// findRepeats lets each unmatched state stand for the true one that its place calls for, if it is that one again.
func (m matching) findRepeats(isAgain func(own, state int) bool) {
	for found := true; found; {
		found = false
		for from, leaving := range m.transitions {
			m.truth.Budget.Spend(4 * len(leaving))
			for _, t := range leaving {
				state := m.trueTarget(m.standsFor[from], t.Symbol)
				if m.standsFor[t.To] == none && state != none && m.ownOf[state] != none && isAgain(t.To, state) {
					m.standsFor[t.To] = state
					found = true
				}
			}
		}
	}
}

// isRepeat reports whether a state is a second one for its true state.
func (m matching) isRepeat(own int) bool { return m.truthOf[own] == none && m.standsFor[own] != none }

// mergedInto gives, for each true state that the student lacks, the state with the same cores that their transitions
// lead to in its place; or else none.
func (m matching) mergedInto() []int {
	into := slices.Repeat([]int{none}, len(m.ownOf))
	// The true states are numbered breadth first, so each comes after one that leads to it.
	for state, s := range m.truth.States {
		own := max(m.ownOf[state], into[state])
		if own == none {
			continue
		}
		for _, t := range s.Transitions {
			next := m.on(own, t.Symbol)
			isLacking := m.ownOf[t.To] == none && into[t.To] == none
			if !isLacking || next == none || m.standsFor[next] == none {
				continue
			}
			if haveSameCores(m.truth.States[m.standsFor[next]].Kernel, m.truth.States[t.To].Kernel) {
				into[t.To] = next
			}
		}
	}
	return into
}

func countSharedCores(a, b lr.Items) int {
	shared := 0
	for _, item := range a {
		if _, has := b.Find(item.Core); has {
			shared++
		}
	}
	return shared
}

func haveSameCores(a, b lr.Items) bool { return len(a) == len(b) && countSharedCores(a, b) == len(a) }

// breadthFirst lists the student's states as they are reached from the start, and then the others.
func (m matching) breadthFirst() []int {
	var order []int
	isListed := make([]bool, len(m.names))
	add := func(own int) {
		if own != none && !isListed[own] {
			isListed[own] = true
			order = append(order, own)
		}
	}
	add(m.ownOf[0])
	for done := range m.names {
		if done == len(order) {
			add(slices.Index(isListed, false))
		}
		for _, t := range m.transitions[order[done]] {
			add(t.To)
		}
	}
	return order
}
