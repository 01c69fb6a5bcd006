package generate

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle/lr"
)

// lesson tests for something that building a method's automaton can teach.
type lesson func(*surveyor, lr.Method) bool

func deepClosure(s *surveyor, method lr.Method) bool   { return s.by(method).hasDeepClosure }
func sharedState(s *surveyor, method lr.Method) bool   { return s.by(method).hasSharedState() }
func newLookaheads(s *surveyor, method lr.Method) bool { return s.by(method).hasNewLookaheads }

func emptyProduction(s *surveyor, _ lr.Method) bool {
	isEmpty := func(p grammar.Production) bool { return len(p.Right) == 0 }
	return slices.ContainsFunc(s.sets.Grammar.Productions, isEmpty)
}

// mergedStates reports whether LALR(1) merges some LR(1) states. They must be few, since most students find the
// LALR(1) automaton by merging.
func mergedStates(s *surveyor, _ lr.Method) bool {
	cores := s.by(lr.SLR).states
	merged := s.by(lr.LR1).states - cores
	return merged > 0 && merged <= cores/2
}

// lessons lists what the automaton must give a student the chance to get wrong.
func (p *plan) lessons() []lesson {
	lessons := []lesson{deepClosure, sharedState}
	if p.teachesEpsilon() {
		lessons = append(lessons, emptyProduction)
	}
	if p.method().HasLookaheads() {
		lessons = append(lessons, newLookaheads, mergedStates)
	}
	return lessons
}

// teachesEpsilon reports whether the grammar should have an ε production.
func (p *plan) teachesEpsilon() bool {
	if p.forbids("nullable") || p.level.name == "easy" {
		return false
	}
	return !p.wants("lr0") || p.allowsEmptyList()
}
