package generate

import (
	"slices"

	"lookahead/internal/oracle"
	"lookahead/internal/oracle/lr"
)

// lrStages are the steps of judging a grammar for LR parsing, from the cheapest.
func (p *plan) lrStages() []func(*oracle.Analysis, *verdict) {
	return []func(*oracle.Analysis, *verdict){
		p.judgeShape, judgeInfinity, p.judgeLooksForLR, p.judgeAutomata,
		p.judgeOtherCostly, p.judgeExposure, p.judgeVariety,
	}
}

// judgeLooksForLR judges what can be seen without an automaton.
func (p *plan) judgeLooksForLR(a *oracle.Analysis, v *verdict) {
	v.test(a, p.criteria.cheap)
	g := a.Grammar
	if p.wants("ll1") {
		_, _, conflicts := sizes(a)
		v.add(fault*conflicts, "with ll1")
	}
	if !p.IsSizedByStates() {
		members, cells, _ := sizes(a)
		v.add(fault*p.Size.Distance(members+cells), "the class's size")
	}
	for x := range g.Nonterminals() {
		isOnlyEpsilon := a.Nullable[x] && a.First[x].IsEmpty()
		if isOnlyEpsilon && !p.goal.allowsOnlyEpsilon {
			v.add(2*fault, "")
		}
	}
	// A cycle swamps the table with conflicts, so it comes only when asked for.
	_, isDecided := p.facts["cycle"]
	if !isDecided && v.cost <= v.limit && propertyNamed("cycle").holds(a) {
		v.add(2*fault, "")
	}
}

// judgeOtherCostly tests the costly properties other than the four of LR parsing, if any were asked for.
func (p *plan) judgeOtherCostly(a *oracle.Analysis, v *verdict) {
	isOtherCostly := func(name string) bool {
		return propertyNamed(name).costly && !slices.Contains(lr.Methods(), lr.Method(name))
	}
	if slices.ContainsFunc(p.With, isOtherCostly) || slices.ContainsFunc(p.Without, isOtherCostly) {
		p.judgeCostly(a, v)
	}
}

func (p *plan) judgeAutomata(sets *oracle.Analysis, v *verdict) {
	if sets.Grammar.End() > mostSurveyedTerminals {
		v.add(unsound, "terminals")
		return
	}
	goal := p.goal
	s := newSurveyor(sets)
	steps := []func(*surveyor, *verdict){
		goal.judgeCores, goal.judgeClass, goal.judgeStates, goal.judgeConflicts, goal.judgeLessons,
	}
	for _, step := range steps {
		step(s, v)
		if v.cost > v.limit {
			return
		}
	}
}

// sizeConstraint is what to loosen where no automaton of the right size is found.
const sizeConstraint = "difficulty, nonterminals or terminals"

// excessCores is how far past the window the LR(0) automaton is, which no other is smaller than.
func (goal *lrGoal) excessCores(s *surveyor) int { return max(0, s.by(lr.SLR).states-goal.states.High) }

// judgeCores judges what needs no lookaheads.
func (goal *lrGoal) judgeCores(s *surveyor, v *verdict) {
	v.add(fault*goal.excessCores(s), sizeConstraint)
	// Textbooks differ on whether an accepting state with other items is an LR(0) conflict. That would change the
	// class of a grammar with no other conflict, and the LR(0) table of any.
	cores := s.by(lr.SLR)
	if cores.acceptsAmongOthers && (goal.method == lr.LR0 || !hasConflict(s, lr.LR0)) {
		v.add(2*fault, "")
	}
}

// judgeStates adds what judgeCores has not charged.
func (goal *lrGoal) judgeStates(s *surveyor, v *verdict) {
	outside := goal.states.Distance(s.by(goal.method).states)
	v.add(fault*(outside-goal.excessCores(s)), sizeConstraint)
}

// hasConflict saves a survey where the SLR(1) table, which is always at hand, settles the matter.
func hasConflict(s *surveyor, method lr.Method) bool {
	bySLR := s.by(lr.SLR).conflicts() > 0
	isSettled := method == lr.LR0 && bySLR || method.HasLookaheads() && !bySLR
	if isSettled {
		return bySLR
	}
	return s.by(method).conflicts() > 0
}

// judgeClass makes leaving the class dear, since a rare one is hard to get back into.
func (goal *lrGoal) judgeClass(s *surveyor, v *verdict) {
	const outside = 6 * fault
	if goal.fails != "" && !hasConflict(s, goal.fails) {
		v.add(outside, "without "+string(goal.fails))
	}
	if goal.meets != "" && v.cost <= v.limit && hasConflict(s, goal.meets) {
		v.add(outside+fault*s.by(goal.meets).conflicts(), "with "+string(goal.meets))
	}
}

func (goal *lrGoal) judgeConflicts(s *surveyor, v *verdict) {
	if goal.conflicts == (Range{}) {
		return
	}
	table := s.by(goal.method)
	v.add(fault*goal.conflicts.Distance(table.conflicts()), "")
	// A cell that both accepts and reduces is of neither sort that students are taught.
	if table.acceptClashes {
		v.add(2*fault, "")
	}
	lacksSort := goal.sort == shiftReduce && table.shiftReduce == 0 ||
		goal.sort == reduceReduce && table.reduceReduce == 0
	if lacksSort {
		v.add(3*fault, "")
	}
}

func (goal *lrGoal) judgeLessons(s *surveyor, v *verdict) {
	for _, isTaught := range goal.lessons {
		if v.cost <= v.limit && !isTaught(s, goal.method) {
			v.add(2*fault, "")
		}
	}
}
