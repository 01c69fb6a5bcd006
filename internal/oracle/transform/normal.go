package transform

import (
	"math"
	"slices"
)

// This file holds the rewrites into the normal forms of Chomsky and Greibach.

// Where in a right side of several symbols a normal form allows no terminal.
const (
	fromFirstSymbol  = 0 // Chomsky's
	afterFirstSymbol = 1 // Greibach's
)

// simplify is where both normal forms start.
func (w *work) simplify() {
	w.reduce()
	if w.err == nil && checkNoEpsilon(w.grammar()) != nil {
		w.removeEpsilon()
	}
	w.removeUnits()
	w.reduce()
}

func (w *work) chomsky() {
	w.simplify()
	if w.err != nil {
		return
	}
	w.liftTerminals(fromFirstSymbol)
	w.splitIntoPairs()
}

// replaceRights changes the right sides of the nonterminals that there are now. The change may add others.
func (w *work) replaceRights(change func(a string, r right) right) {
	for _, a := range slices.Clone(w.order) {
		rights := slices.Clone(w.rules[a])
		for i, r := range rights {
			rights[i] = change(a, r)
		}
		w.rules[a] = rights
	}
}

// liftTerminals puts a nonterminal in the place of each terminal of a longer right side, from an index on.
func (w *work) liftTerminals(from int) {
	helpers := map[string]string{} // by their terminals
	helperFor := func(terminal string) string {
		if helpers[terminal] == "" {
			helper := w.nameForTerminal(terminal)
			w.add(helper, len(w.order))
			w.rules[helper] = []right{{terminal}}
			helpers[terminal] = helper
		}
		return helpers[terminal]
	}
	w.replaceRights(func(_ string, r right) right {
		if len(r) <= 1 {
			return r
		}
		lifted := slices.Clone(r)
		for i := from; i < len(r); i++ {
			if !w.isNonterminal(r[i]) {
				lifted[i] = helperFor(r[i])
			}
		}
		return lifted
	})
	if len(helpers) > 0 {
		w.note(LiftTerminals, "", "")
	}
}

// splitIntoPairs turns A → X Y Z into A → X A', A' → Y Z. Right sides with the same tail share its helper.
func (w *work) splitIntoPairs() {
	helpers := map[string]string{} // by the keys of their tails
	var split func(a string, r right) right
	split = func(a string, r right) right {
		if len(r) <= 2 {
			return r
		}
		tail := r[1:]
		helper, isMade := helpers[key(tail)]
		if !isMade {
			helper = w.fresh(a)
			helpers[key(tail)] = helper
			w.rules[helper] = []right{split(a, tail)}
		}
		return right{r[0], helper}
	}
	w.replaceRights(split)
	if len(helpers) > 0 {
		w.note(SplitIntoPairs, "", "")
	}
}

// greibach removes left recursion and then opens each leading nonterminal, which can be exponential.
// After the left-corner transform it takes one round.
func (w *work) greibach() {
	w.simplify()
	if w.err != nil {
		return
	}
	largest := 300 + 10*w.size()
	staysSmall := w.attempt(func(trial *work) bool {
		if trial.isLeftRecursive() {
			trial.removeLeftRecursion()
		}
		return trial.leadWithTerminals(largest)
	})
	if !staysSmall {
		w.leftCorner()
		w.leadWithTerminals(math.MaxInt)
	}
	w.removeUnreachable()
	w.liftTerminals(afterFirstSymbol)
}

// leadWithTerminals opens every leading nonterminal of a grammar without left recursion. It reports false if the
// grammar grows past so many productions.
func (w *work) leadWithTerminals(largest int) bool {
	isDone := map[string]bool{}
	hasChanged := false
	var open func(a string)
	open = func(a string) {
		if isDone[a] {
			return
		}
		next := 0
		for next < len(w.rules[a]) && w.err == nil && w.size() <= largest {
			r := w.rules[a][next]
			if isEmpty(r) || !w.isNonterminal(r[0]) {
				next++
				continue
			}
			open(r[0])
			hasChanged = w.expandFirst(a, r[0])
			next = 0 // the right sides have moved
		}
		isDone[a] = true
	}
	for _, a := range w.order {
		open(a)
	}
	if hasChanged {
		w.note(LeadWithTerminals, "", "")
	}
	return w.size() <= largest
}
