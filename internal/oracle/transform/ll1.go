package transform

import (
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

// This file works toward LL(1) in the textbook's way: remove left recursion, then factor.

// towardLL1 is a best effort: whether a language has an LL(1) grammar is undecidable.
func (w *work) towardLL1() {
	w.prepareForFactoring()
	if w.err != nil {
		return
	}
	isReached := w.attempt(func(trial *work) bool {
		return trial.factorDeeply(bold, mostFactoringRounds) && trial.isLL1()
	})
	if !isReached {
		w.factor()
	}
}

func (w *work) isLL1() bool { return oracle.Analyse(w.grammar()).LL1() }

func (w *work) prepareForFactoring() {
	w.reduce()
	if w.err == nil && w.isLeftRecursive() {
		w.removeLeftRecursion()
		w.reduce()
	}
}

// Fixable reports whether g is not LL(1), and the textbook's rewrites find an LL(1) grammar for its language.
func Fixable(g *grammar.Grammar) bool {
	if oracle.Analyse(g).LL1() {
		return false
	}
	w := newQuietWork(g)
	w.towardLL1()
	return w.err == nil && w.isLL1()
}

// PlainlyFixable is Fixable within a few rounds of factoring. It is much quicker, since nearly all of Fixable's time
// goes to grammars that keep growing.
func PlainlyFixable(a *oracle.Analysis) bool {
	if a.LL1() {
		return false
	}
	w := newQuietWork(a.Grammar)
	w.prepareForFactoring()
	rounds := min(2*a.Grammar.NonterminalCount(), mostFactoringRounds)
	isFactored := w.err == nil && w.factorDeeply(bold, rounds)
	return isFactored && w.err == nil && w.isLL1()
}
