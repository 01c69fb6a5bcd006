package generate

import (
	"maps"
	"slices"

	"lookahead/internal/kit/random"
	"lookahead/internal/oracle/lr"
)

// lrGoal is what a grammar's LR automata must be like.
type lrGoal struct {
	// method is that of the automaton that is sized.
	method lr.Method
	states Range
	// meets is the weakest method that must have no conflict, and fails the strongest that must have one.
	// Either may be empty.
	meets, fails lr.Method
	// conflicts is the window for the number of conflict cells by the method.
	conflicts Range
	sort      conflictSort
	lessons   []lesson
	// allowsOnlyEpsilon lets a nonterminal derive nothing but ε.
	allowsOnlyEpsilon bool
}

// conflictSort is a sort of conflict that the table must have.
type conflictSort int

const (
	anySort conflictSort = iota
	shiftReduce
	reduceReduce
)

// fewConflicts is as many cells as a student can be asked to find and explain.
var fewConflicts = Range{Low: 1, High: 4}

// lrLevel is a difficulty for LR parsing.
type lrLevel struct {
	// The least number of LR(0) states: as a rule, in a grammar that is LR(1) but not SLR(1), and in one that is
	// LR(1) but not LALR(1).
	usual, beyondSLR, beyondLALR int
	// split is the states that the canonical LR(1) automaton has on top.
	split                   int
	nonterminals, terminals Range
}

var lrLevels = map[string]lrLevel{
	"easy": {
		usual:        7,
		beyondSLR:    9,
		beyondLALR:   13,
		split:        2,
		nonterminals: Range{Low: 2, High: 3},
		terminals:    Range{Low: 2, High: 4},
	},
	"medium": {
		usual:        10,
		beyondSLR:    11,
		beyondLALR:   14,
		split:        3,
		nonterminals: Range{Low: 3, High: 3},
		terminals:    Range{Low: 3, High: 5},
	},
	"hard": {
		usual:        13,
		beyondSLR:    13,
		beyondLALR:   16,
		split:        4,
		nonterminals: Range{Low: 3, High: 4},
		terminals:    Range{Low: 4, High: 6},
	},
}

// makeLR searches for the grammar that is best for teaching. Where the request leaves no room for that, it gives up
// first what was only wished for, then the size, and last the lessons.
func (p *plan) makeLR(r *random.Source) (Made, error) {
	const someMoreStates, manyMoreStates = 3, 40
	const someMoreSymbols, manyMoreSymbols = 1, 3
	states := p.stateWindow()

	wished := p.wishedLR(r).aimedAt(states)
	wished.wishForConflictSort(r)
	asked := p.aimedAt(states)
	larger := p.aimedAt(Range{Low: states.Low, High: states.High + someMoreStates})
	larger.loosen(someMoreSymbols)
	for _, attempt := range []*plan{wished, asked, larger} {
		if made, err := attempt.search(r, wishBudget); err == nil {
			return made, nil
		}
	}

	bare := p.aimedAt(Range{Low: 1, High: states.High + manyMoreStates})
	bare.goal.lessons = nil
	bare.goal.conflicts = Range{}
	bare.loosen(manyMoreSymbols)
	return bare.search(r, budget)
}

// loosen makes room for many properties at once, of which each may need symbols of its own.
func (p *plan) loosen(moreSymbols int) {
	p.goal.allowsOnlyEpsilon = true
	p.level.nonterminals.Low++
	p.level.nonterminals.High += moreSymbols
	p.level.terminals.High += moreSymbols
}

// bounds gives the weakest method that must have no conflict, and the strongest that must have one.
func (p *plan) bounds() (meets, fails lr.Method) {
	for _, method := range lr.Methods() {
		if meets == "" && p.wants(string(method)) {
			meets = method
		}
		if p.forbids(string(method)) {
			fails = method
		}
	}
	return meets, fails
}

// method is that of the automaton that students build, or else the weakest that the request names as sufficient.
// The LR(0) automaton, which SLR(1) shares, stands in where there is neither.
func (r Request) method() lr.Method {
	if r.Automaton != "" {
		return r.Automaton
	}
	for _, method := range lr.Methods() {
		if slices.Contains(r.With, string(method)) {
			return method
		}
	}
	return lr.SLR
}

// stateWindow depends on the request alone and on no draw, so that a whole class has the same window.
func (p *plan) stateWindow() Range {
	level := lrLevels[p.level.name]
	least := level.usual
	switch {
	case p.needsRoomBeyond(lr.LALR):
		least = level.beyondLALR
	case p.needsRoomBeyond(lr.SLR):
		least = level.beyondSLR
	}
	// Each further symbol leads to a state of its own, and a nonterminal needs one more for its productions.
	least += excess(p.Terminals.Low, level.terminals.Low)
	least += 2 * excess(p.Nonterminals.Low, level.nonterminals.High)
	if p.needsEmptyTwins() {
		least += 2
	}
	if p.method() == lr.LR1 {
		least += level.split
	}
	const statesForOneOfLeeway = 7
	leeway := max(1, least/statesForOneOfLeeway)
	return Range{Low: least, High: least + leeway}
}

// needsRoomBeyond reports whether some of the grammars may have to be LR(1) with a conflict by a weaker method.
func (p *plan) needsRoomBeyond(method lr.Method) bool {
	if p.forbids("lr1") {
		return false
	}
	if p.decides(string(method)) {
		return p.forbids(string(method))
	}
	return p.Classes
}

// wishing is the plan with a property asked for or against, if the rest allows that.
func (p *plan) wishing(name string, holds bool) *plan {
	request := p.Plus(name, holds)
	request.Automaton = p.method()
	return p.changedIfPossible(request)
}

// wishedLR decides what the request leaves open about the grammar's class.
func (p *plan) wishedLR(r *random.Source) *plan {
	if p.Classes {
		return p.inAnyClass(r)
	}
	method := string(p.method())
	switch {
	case p.Automaton == "" && (p.Conflicts || p.Verdict):
		p = p.wishing("ll1", r.Chance(p.percentLL1()))
	case p.Verdict:
		p = p.wishing(method, r.Chance(evenOdds))
	case p.Automaton != "":
		p = p.wishing(method, !p.Conflicts)
	}
	if p.method() == lr.LR0 {
		return p
	}
	// Lookaheads teach nothing where the parser does without them.
	const isLR0 = false
	return p.wishing("lr0", isLR0)
}

// inAnyClass makes each weakest method about as likely, and that there is none.
func (p *plan) inAnyClass(r *random.Source) *plan {
	methods := lr.Methods()
	for _, weakest := range r.Order(len(methods) + 1) {
		request := p.Request
		request.Automaton = p.method()
		for i, method := range methods {
			request = request.Plus(string(method), i >= weakest)
		}
		class, err := request.plan()
		if err != nil {
			continue
		}
		// An LL(1) grammar beyond LALR(1) is a curiosity that needs a nonterminal with only ε.
		isLL1 := class.wants("lalr") && r.Chance(evenOdds)
		return class.wishing("ll1", isLL1)
	}
	return p
}

// wishForConflictSort makes both sorts occur across a class.
func (p *plan) wishForConflictSort(r *random.Source) {
	// Merging states never makes a shift/reduce conflict.
	comesFromMerging := p.goal.method == lr.LALR && p.wants("lr1")
	if !p.Conflicts || !p.goal.conflicts.isSet() || comesFromMerging {
		return
	}
	p.goal.sort = random.Pick(r, []conflictSort{shiftReduce, reduceReduce})
	// By LR(0) two reductions clash on every terminal and on the end marker.
	if p.goal.method == lr.LR0 && p.goal.sort == reduceReduce {
		p.level.terminals = exactly(fewConflicts.High - 1)
	}
}

// aimedAt is a copy of the plan with its goal for the automaton.
func (p *plan) aimedAt(states Range) *plan {
	goal := &lrGoal{method: p.method(), states: states, lessons: p.lessons()}
	goal.meets, goal.fails = p.bounds()
	goal.allowsOnlyEpsilon = p.needsOnlyEpsilon() || p.needsOnlyEpsilonForLR()
	asksForConflicts := p.Conflicts && p.Automaton != "" && !p.wants(string(goal.method))
	if asksForConflicts || p.forbids(string(goal.method)) {
		goal.conflicts = fewConflicts
	}

	aimed := *p
	aimed.goal = goal
	aimed.Difficulty = p.level.name
	aimed.facts = maps.Clone(p.facts)
	aimed.level.nonterminals = lrLevels[p.level.name].nonterminals
	aimed.level.terminals = lrLevels[p.level.name].terminals
	// The goal judges these, so they are marked as asked by nobody and are not tested again.
	for _, method := range lr.Methods() {
		if known, isKnown := p.facts[string(method)]; isKnown {
			aimed.facts[string(method)] = fact{holds: known.holds}
		}
	}
	aimed.criteria = aimed.newCriteria()
	return &aimed
}

// needsOnlyEpsilonForLR reports whether the class can be had only with a nonterminal that derives nothing but ε.
func (p *plan) needsOnlyEpsilonForLR() bool {
	if p.wants("lr0") {
		hasNoOtherEpsilon := p.wants("nullable") && !p.allowsEmptyList()
		return hasNoOtherEpsilon || p.wants("nullable-tail")
	}
	return p.needsEmptyTwins()
}

// allowsEmptyList reports whether A → A a | ε may occur, which is how an LR(0) grammar has an ε that is a choice.
func (p *plan) allowsEmptyList() bool {
	return !p.forbids("left-recursion") && !p.forbids("first-follow") && !p.forbids("nullable-prefix")
}
