// Package transform does the textbook rewrites of a grammar step by step, and tests whether a grammar meets their
// goals.
package transform

import (
	"errors"
	"fmt"
	"slices"

	"lookahead/internal/grammar"
)

// Goal is a form that a grammar may be asked to have.
type Goal string

// The goals.
const (
	Substitute      Goal = "substitute"
	Precedence      Goal = "precedence"
	BNF             Goal = "bnf"
	Reduced         Goal = "reduced"
	NoEpsilon       Goal = "no-epsilon"
	NoCycle         Goal = "no-cycle"
	NoUnit          Goal = "no-unit"
	NoLeftRecursion Goal = "no-left-recursion"
	LeftFactored    Goal = "left-factored"
	LL1             Goal = "ll1"
	GNF             Goal = "gnf"
	CNF             Goal = "cnf"
	EBNF            Goal = "ebnf"
	Unambiguous     Goal = "unambiguous"
	LR0             Goal = "lr0"
	SLR             Goal = "slr"
	LALR            Goal = "lalr"
	LR1             Goal = "lr1"
)

// Goals lists the goals in the order in which they are worked toward.
func Goals() []Goal {
	return []Goal{
		Substitute, Precedence, BNF, Reduced, NoEpsilon, NoCycle, NoUnit, NoLeftRecursion, LeftFactored, LL1, GNF, CNF,
		EBNF, Unambiguous, LR0, SLR, LALR, LR1,
	}
}

// Task is a grammar and what is to be made of it.
type Task struct {
	Grammar *grammar.Grammar
	// EBNF is set if the grammar was given in EBNF; Grammar is then its expansion.
	EBNF         *grammar.EBNF
	Goals        []Goal
	Substitution *Substitution
	Levels       []Level
	// WithoutSearch leaves out the search for an LL(1) grammar, which is slow where it fails.
	WithoutSearch bool
}

func (t Task) has(goal Goal) bool { return slices.Contains(t.Goals, goal) }

// Step is one rewrite: a stable code, the nonterminals that it is about, and the grammar after it.
type Step struct {
	Code    Method
	Of, In  string
	Grammar *grammar.Grammar
	EBNF    *grammar.EBNF // if the step gives EBNF
}

// Result is a rewritten grammar and how it came about.
type Result struct {
	Grammar *grammar.Grammar
	EBNF    *grammar.EBNF // for the goal ebnf
	Steps   []Step
	// Unmet holds the goals that the rewrites did not reach.
	Unmet []Violation
}

// ErrEmpty says that there is nothing to rewrite.
var ErrEmpty = errors.New("the grammar has no sentence, so no useful production would be left; " +
	"give its start symbol a way to end")

// ErrTooLarge says that a rewrite blew up.
var ErrTooLarge = fmt.Errorf("the rewritten grammar would be past the limit of %d productions; "+
	"start from a smaller one", grammar.MaxProductions)

// Apply works toward the goals by the textbook's methods, and where those fall short, after each opening in turn.
// If nothing reaches them all, the result is the textbook's.
func (t Task) Apply() (*Result, error) {
	textbook, err := t.applyAfter(noOpening)
	if err != nil || textbook.Unmet == nil {
		return textbook, err
	}
	for _, open := range t.openings() {
		if result, err := t.applyAfter(open); err == nil && result.Unmet == nil {
			return result, nil
		}
	}
	return textbook, nil
}

// applyAfter makes one attempt at the goals.
func (t Task) applyAfter(open opening) (*Result, error) {
	w := newWork(t.Grammar)
	w.withoutEpsilon = t.has(NoEpsilon) || t.has(CNF) || t.has(GNF)
	t.rewriteGivenProductions(w)
	if w.err == nil {
		open(w)
	}
	t.rewriteInRounds(w)
	if t.has(EBNF) { // a rule with no way out has nothing to repeat around
		w.removeUnproductive()
	}
	if w.err != nil {
		return nil, w.err
	}
	return t.resultOf(w), nil
}

// rewriteGivenProductions does the rewrites that are about the productions as given, and so come once, and first.
func (t Task) rewriteGivenProductions(w *work) {
	if t.EBNF != nil {
		w.note(ExpandEBNF, "", "")
	}
	if t.has(Substitute) {
		w.substitute(t)
	}
	if t.has(Precedence) && w.err == nil {
		w.layer(t.Levels)
	}
}

// rewriteInRounds goes round the goals a few times, since reaching one may undo another.
func (t Task) rewriteInRounds(w *work) {
	rewrites := map[Goal]func(){
		Reduced:         w.reduce,
		NoEpsilon:       w.removeEpsilon,
		NoCycle:         w.removeCycles,
		NoUnit:          w.removeUnits,
		NoLeftRecursion: w.removeLeftRecursion,
		LeftFactored:    w.factor,
		LL1:             w.towardLL1,
		GNF:             w.greibach,
		CNF:             w.chomsky,
	}
	const rounds = 4
	for round := range rounds {
		for _, goal := range Goals() {
			rewrite := rewrites[goal]
			if rewrite == nil || !t.has(goal) || w.err != nil {
				continue
			}
			// Factoring also uncovers prefixes that its test lets pass.
			isFirstFactoring := round == 0 && goal == LeftFactored
			if isFirstFactoring || t.Check(goal, Answer{Grammar: w.grammar()}) != nil {
				rewrite()
			}
		}
	}
}

// resultOf writes the grammar in the notation that is asked for, and lists the goals that it misses.
func (t Task) resultOf(w *work) *Result {
	result := &Result{Grammar: w.grammar()}
	if t.has(EBNF) {
		result.EBNF = w.repetition()
		result.Grammar = result.EBNF.Plain
	}
	result.Steps = w.steps
	answer := Answer{Grammar: result.Grammar, EBNF: result.EBNF}
	for _, goal := range t.Goals {
		if violation := t.Check(goal, answer); violation != nil {
			result.Unmet = append(result.Unmet, *violation)
		}
	}
	return result
}
