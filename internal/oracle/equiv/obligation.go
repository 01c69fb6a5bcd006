package equiv

import "slices"

// This file checks that an automaton accepts every string of an obligation.
//
// The strings are endlessly many, but the states are not. So it works out, for each term and each state from which
// that is read, all the states in which the term's strings can end. This is done as a parser would do it that
// remembers its calls: a term is expanded once for each state, and whoever needs it there waits for its ends. The
// obligation is met if no string leads to the dead state, and every whole string ends in a state that accepts.

// call is a term that is read from a state.
type call struct {
	// ends holds the states found so far in which its strings can end.
	ends []state
	// waiting holds what is to be read from each of them.
	waiting []remainder
}

type callKey struct {
	term term
	from state
}

// remainder is what is left to read of one expansion of a call.
type remainder struct {
	of    *call
	terms []term
}

// task is to read a remainder from a state.
type task struct {
	remainder
	from state
}

// place identifies a remainder by the address of its next term. All the finished ones of a call have the same place.
type place struct {
	of   *call
	next *term
}

func (r remainder) isFinished() bool { return len(r.terms) == 0 }

func (r remainder) place() place {
	if r.isFinished() {
		return place{of: r.of}
	}
	return place{of: r.of, next: &r.terms[0]}
}

type obligationCheck struct {
	opener    *opener
	automaton *automaton
	// root is the call of the whole obligation.
	root  *call
	calls map[callKey]*call
	// reached holds the states in which each place has been come to.
	reached map[place][]state
	// queue is first in, first out, so short strings come first. They reach small states, which spare most others.
	queue []task

	// The steps of the check are its own, and those that the automaton has taken since it began.
	ownSteps, automatonStepsBefore int
}

// checkObligation reports whether all the strings of some terms are accepted as forms of the opener's goal.
// It gives up once its steps are past the budget.
func checkObligation(terms []term, o *opener, m *automaton, budget int) (isMet bool, steps int) {
	c := obligationCheck{
		opener:               o,
		automaton:            m,
		root:                 &call{},
		calls:                map[callKey]*call{},
		reached:              map[place][]state{},
		automatonStepsBefore: m.steps,
	}
	c.enqueue(remainder{of: c.root, terms: terms}, m.start(o.goal))
	for ; len(c.queue) > 0; c.queue = c.queue[1:] {
		t := c.readLetters(c.queue[0])
		c.countTask()
		if c.isRejected(t) || c.steps() > budget {
			return false, c.steps()
		}
		c.pursue(t)
	}
	return true, c.steps()
}

func (c *obligationCheck) steps() int {
	return c.ownSteps + c.automaton.steps - c.automatonStepsBefore
}

// countTask counts one task against the check's own budget, and against that of the whole answer.
func (c *obligationCheck) countTask() {
	const (
		taskBytes        = 96 // in a list that is growing
		stepsForATask    = 40
		ownStepsForATask = 4
	)
	whole := c.automaton.grammar.Budget
	whole.Fit(len(c.queue) * taskBytes)
	whole.Spend(stepsForATask)
	c.ownSteps += ownStepsForATask
}

func (c *obligationCheck) enqueue(r remainder, from state) {
	c.queue = append(c.queue, task{remainder: r, from: from})
}

// readLetters moves the automaton over the letters with which a task begins.
func (c *obligationCheck) readLetters(t task) task {
	for t.from != dead && !t.isFinished() && t.terms[0].isLetter() {
		t.from = c.automaton.move(t.from, t.terms[0].symbol)
		t.terms = t.terms[1:]
		c.ownSteps++
	}
	return t
}

// isRejected reports whether a task has come upon a string that the automaton does not accept.
func (c *obligationCheck) isRejected(t task) bool {
	if t.from == dead {
		return true
	}
	isWholeString := t.of == c.root && t.isFinished()
	return isWholeString && !c.automaton.accepts(t.from)
}

// pursue takes a task that does not begin with a letter, and queues those that follow from it.
func (c *obligationCheck) pursue(t task) {
	const statesInAStep = 4
	at := t.place()
	earlier := c.reached[at]
	// Whatever is accepted from a smaller state is accepted from this one, so a check from there covers this too.
	isCovering := func(q state) bool { return c.automaton.isSubset(q, t.from) }
	if slices.ContainsFunc(earlier, isCovering) {
		return
	}
	c.reached[at] = append(earlier, t.from)
	c.ownSteps += len(earlier) / statesInAStep

	if t.isFinished() {
		c.endCall(t.of, t.from)
	} else {
		c.awaitCall(t)
	}
}

// stepsToResume is the cost of queueing a remainder that has waited for a call.
const stepsToResume = 12

// endCall notes a new state in which a call can end, and lets all who wait for it go on from there.
func (c *obligationCheck) endCall(ended *call, end state) {
	c.automaton.grammar.Budget.Spend(stepsToResume * len(ended.waiting))
	ended.ends = append(ended.ends, end)
	for _, r := range ended.waiting {
		c.enqueue(r, end)
	}
}

// awaitCall calls a task's next term. What comes after that goes on from each end, now or when it is found.
func (c *obligationCheck) awaitCall(t task) {
	const stepsToCall = 20
	called := c.callOf(t.terms[0], t.from)
	c.automaton.grammar.Budget.Spend(stepsToCall + stepsToResume*len(called.ends))
	after := remainder{of: t.of, terms: t.terms[1:]}
	called.waiting = append(called.waiting, after)
	for _, end := range called.ends {
		c.enqueue(after, end)
	}
}

// callOf gives the one call of a term from a state. If that is new, it queues the term's expansions.
func (c *obligationCheck) callOf(t term, from state) *call {
	key := callKey{term: t, from: from}
	if known, isKnown := c.calls[key]; isKnown {
		return known
	}
	called := &call{}
	c.calls[key] = called
	for _, terms := range c.opener.expansions(t) {
		c.enqueue(remainder{of: called, terms: terms}, from)
	}
	return called
}
