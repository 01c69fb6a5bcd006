package transform

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

// leftRecursive lists the nonterminals A with A ⇒⁺ A α.
func leftRecursive(g *grammar.Grammar, nullable []bool) []grammar.Symbol {
	return oracle.Recursive(oracle.LeftRecursion(g, nullable))
}

func (w *work) isLeftRecursive() bool {
	g := w.grammar()
	return leftRecursive(g, oracle.Nullable(g, nil)) != nil
}

// removeLeftRecursion first tries the grammar as it is. The method is sure to work only without ε productions
// and cycles, so failing that they go first. It can be exponential, and then the left-corner transform is used.
func (w *work) removeLeftRecursion() {
	w.removeUnproductive()
	if w.err != nil {
		return
	}
	largest := 200 + 20*w.size()
	inOrder := func(trial *work) bool { return trial.eliminateInOrder(largest) && !trial.isLeftRecursive() }
	if w.attempt(inOrder) {
		return
	}
	if len(w.nullableNames()) > 0 {
		w.removeEpsilon()
	}
	w.removeCycles()
	if w.attempt(inOrder) {
		return
	}
	w.removeUnits()
	w.leftCorner()
}

// eliminateInOrder takes the nonterminals in order. Where an earlier one that leads back to A starts a right
// side of A it is replaced by its own right sides, and then A's direct recursion is removed. It reports false if the
// grammar grows past so many productions.
func (w *work) eliminateInOrder(largest int) bool {
	g := w.grammar()
	component := oracle.LeftComponents(g, oracle.Nullable(g, nil))
	for a := range g.Nonterminals() {
		for earlier := g.Start; earlier < a; earlier++ {
			if component[earlier] != component[a] {
				continue
			}
			hasExpanded := w.expandFirst(g.Name(a), g.Name(earlier))
			if !hasExpanded {
				continue
			}
			w.note(SubstituteFirst, g.Name(earlier), g.Name(a))
			if w.size() > largest {
				return false
			}
		}
		w.eliminateDirect(g.Name(a))
	}
	return true
}

// eliminateDirect turns A → A α | β into A → β A', A' → α A' | ε; or, without ε, into A → β | β A', A' → α | α A'.
func (w *work) eliminateDirect(a string) {
	var tails, bases []right
	for _, r := range w.rules[a] {
		if !startsWith(r, a) {
			bases = append(bases, r)
		} else if len(r) > 1 {
			tails = append(tails, r[1:])
		}
	}
	if len(bases) == len(w.rules[a]) {
		return
	}
	if tails == nil { // the only recursion is A → A
		w.set(a, bases)
		w.note(RemoveCycles, a, "")
		return
	}
	helper := w.fresh(a)
	if w.withoutEpsilon {
		w.set(a, slices.Concat(bases, eachFollowedBy(bases, helper)))
		w.set(helper, slices.Concat(tails, eachFollowedBy(tails, helper)))
		w.note(RemoveDirectWithoutEpsilon, a, helper)
		return
	}
	w.set(a, eachFollowedBy(bases, helper))
	w.set(helper, eachFollowedBy(tails, helper))
	w.addEpsilon(helper)
	w.note(RemoveDirectRecursion, a, helper)
}

func eachFollowedBy(rights []right, x string) []right {
	longer := make([]right, len(rights))
	for i, r := range rights {
		longer[i] = followedBy(r, x)
	}
	return longer
}

// leftCorner removes left recursion from a grammar without ε and unit productions in polynomial size
// (Rosenkrantz and Lewis).
func (w *work) leftCorner() {
	oldRules := w.rules
	originals := slices.Clone(w.order)
	w.rules = map[string][]right{}
	for _, a := range originals {
		w.rules[a] = []right{}
	}
	for _, a := range originals {
		w.addLeftCornerRules(a, oldRules)
	}
	w.note(LeftCorner, "", "")
	w.removeUnreachable()
	if w.withoutEpsilon {
		w.removeEpsilon()
	}
}

// addLeftCornerRules makes the new rules of one nonterminal A. Its left corners are A itself and the nonterminals with
// which it can begin. For each corner B, a helper A/B derives what is left of an A that has begun with a B:
//
//	A/A → ε
//	A   → t β A/B   for each B → t β that starts with a terminal
//	A/C → β A/B     for each B → C β that starts with a nonterminal
func (w *work) addLeftCornerRules(a string, oldRules map[string][]right) {
	corners := []string{a}
	restAfter := map[string]string{a: w.fresh(a)}
	w.rules[restAfter[a]] = []right{{}}
	for i := 0; i < len(corners) && w.err == nil; i++ {
		b := corners[i]
		for _, r := range oldRules[b] {
			startsWithNonterminal := len(r) > 0 && oldRules[r[0]] != nil
			if !startsWithNonterminal {
				w.rules[a] = append(w.rules[a], followedBy(r, restAfter[b]))
				continue
			}
			c := r[0]
			if restAfter[c] == "" {
				restAfter[c] = w.fresh(a)
				corners = append(corners, c)
			}
			helper := restAfter[c]
			w.rules[helper] = append(w.rules[helper], followedBy(r[1:], restAfter[b]))
		}
	}
}
