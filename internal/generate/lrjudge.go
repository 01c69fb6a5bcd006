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
	const onlyEpsilon, unaskedCycle = 2 * fault, 2 * fault
	v.test(a, p.criteria.cheap)
	if p.wants("ll1") {
		_, conflicts := a.CountCells()
		v.addFor("with ll1", fault*conflicts)
	}
	if !p.IsSizedByStates() {
		v.addFor(classSizeConstraint, fault*p.Size.Distance(sizeOf(a)))
	}
	for x := range a.Grammar.Nonterminals() {
		if derivesOnlyEpsilon(a, x) && !p.goal.allowsOnlyEpsilon {
			v.add(onlyEpsilon)
		}
	}
	// A cycle swamps the table with conflicts, so it comes only when asked for.
	if !p.decides("cycle") && v.isOpen() && hasCycle(a) {
		v.add(unaskedCycle)
	}
}

// judgeOtherCostly tests the costly properties other than the four of LR parsing, if any were asked for.
func (p *plan) judgeOtherCostly(a *oracle.Analysis, v *verdict) {
	isOtherCostly := func(name string) bool {
		return propertyNamed(name).isCostly && !slices.Contains(lr.Methods(), lr.Method(name))
	}
	if slices.ContainsFunc(p.With, isOtherCostly) || slices.ContainsFunc(p.Without, isOtherCostly) {
		p.judgeCostly(a, v)
	}
}

func (p *plan) judgeAutomata(sets *oracle.Analysis, v *verdict) {
	if sets.Grammar.End() > mostSurveyedTerminals {
		v.addFor("terminals", unsound)
		return
	}
	goal := p.goal
	s := newSurveyor(sets)
	steps := []func(*surveyor, *verdict){
		goal.judgeCores, goal.judgeClass, goal.judgeStates, goal.judgeConflicts, goal.judgeLessons,
	}
	for _, step := range steps {
		step(s, v)
		if !v.isOpen() {
			return
		}
	}
}

// sizeConstraint is what to loosen where no automaton of the right size is found.
const sizeConstraint = "difficulty, nonterminals or terminals"

// excessCores is how far past the window the LR(0) automaton is, which no other is smaller than.
func (goal *lrGoal) excessCores(s *surveyor) int {
	return excess(s.by(lr.SLR).states, goal.states.High)
}

// judgeCores judges what needs no lookaheads.
func (goal *lrGoal) judgeCores(s *surveyor, v *verdict) {
	const disputedConflict = 2 * fault
	v.addFor(sizeConstraint, fault*goal.excessCores(s))
	// Textbooks differ on whether an accepting state with other items is an LR(0) conflict. That would change the
	// class of a grammar with no other conflict, and the LR(0) table of any.
	if !s.by(lr.SLR).acceptsAmongOthers {
		return
	}
	if goal.method == lr.LR0 || !hasConflict(s, lr.LR0) {
		v.add(disputedConflict)
	}
}

// judgeStates adds what judgeCores has not charged.
func (goal *lrGoal) judgeStates(s *surveyor, v *verdict) {
	outside := goal.states.Distance(s.by(goal.method).states)
	v.addFor(sizeConstraint, fault*(outside-goal.excessCores(s)))
}

// hasConflict saves a survey where the SLR(1) table, which is always at hand, settles the matter.
func hasConflict(s *surveyor, method lr.Method) bool {
	bySLR := s.by(lr.SLR).conflicts() > 0
	switch {
	case bySLR && method == lr.LR0: // a weaker method has the conflict too
		return true
	case !bySLR && method.HasLookaheads(): // a stronger one has none either
		return false
	}
	return s.by(method).conflicts() > 0
}

// judgeClass makes leaving the class dear, since a rare one is hard to get back into.
func (goal *lrGoal) judgeClass(s *surveyor, v *verdict) {
	const outside = 6 * fault
	if goal.fails != "" && !hasConflict(s, goal.fails) {
		v.addFor("without "+string(goal.fails), outside)
	}
	if goal.meets != "" && v.isOpen() && hasConflict(s, goal.meets) {
		v.addFor("with "+string(goal.meets), outside+fault*s.by(goal.meets).conflicts())
	}
}

func (goal *lrGoal) judgeConflicts(s *surveyor, v *verdict) {
	const acceptClash, missingSort = 2 * fault, 3 * fault
	if !goal.conflicts.isSet() {
		return
	}
	table := s.by(goal.method)
	v.add(fault * goal.conflicts.Distance(table.conflicts()))
	// A cell that both accepts and reduces is of neither sort that students are taught.
	if table.acceptClashes {
		v.add(acceptClash)
	}
	if goal.sort.isMissingFrom(table) {
		v.add(missingSort)
	}
}

func (sort conflictSort) isMissingFrom(table survey) bool {
	switch sort {
	case shiftReduce:
		return table.shiftReduce == 0
	case reduceReduce:
		return table.reduceReduce == 0
	}
	return false
}

func (goal *lrGoal) judgeLessons(s *surveyor, v *verdict) {
	const missingLesson = 2 * fault
	for _, isTaught := range goal.lessons {
		if v.isOpen() && !isTaught(s, goal.method) {
			v.add(missingLesson)
		}
	}
}
