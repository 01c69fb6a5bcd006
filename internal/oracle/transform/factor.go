package transform

import (
	"slices"
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

// factor takes out common prefixes. It also uncovers those behind a nonterminal, where that comes to an end soon.
func (w *work) factor() {
	w.factorPlainly(map[string]string{})
	w.attempt(func(trial *work) bool {
		if !trial.factorDeeply(cautious, mostFactoringRounds) {
			return false
		}
		staysSmall := trial.size() <= w.size()*3/2+4
		return staysSmall && !trial.vanishesTwice()
	})
}

// vanishesTwice reports whether a nonterminal has two nullable alternatives. The grammar is then ambiguous,
// and uncovering prefixes has only moved the conflict.
func (w *work) vanishesTwice() bool {
	a := oracle.Analyse(w.grammar())
	vanishes := map[grammar.Symbol]bool{}
	for _, p := range a.Grammar.Productions {
		if !a.Vanishes(p.Right) {
			continue
		}
		if vanishes[p.Left] {
			return true
		}
		vanishes[p.Left] = true
	}
	return false
}

// factorPlainly takes out the common prefixes that are in plain sight. helpers holds those made so far, by the
// keyOfSet of their right sides, so that each is made once.
func (w *work) factorPlainly(helpers map[string]string) {
	for i := 0; i < len(w.order) && w.err == nil; i++ {
		a := w.order[i]
		w.set(a, w.rules[a])                   // a production that is written twice has no prefix to take out
		for j := 0; j < len(w.rules[a]); j++ { //nolint:intrange // it shrinks meanwhile
			if sharesStart(w.rules[a], j) {
				w.factorAlternative(a, j, helpers)
			}
		}
	}
}

// sharesStart reports whether another right side starts with the same symbol as the one with an index.
func sharesStart(rights []right, index int) bool {
	if len(rights[index]) == 0 {
		return false
	}
	for i, r := range rights {
		if i != index && startsWith(r, rights[index][0]) {
			return true
		}
	}
	return false
}

// factorAlternative turns A → α β | α γ into A → α A', A' → β | γ, for the alternatives that start like the one with
// an index. The new alternative takes that one's place.
func (w *work) factorAlternative(a string, index int, helpers map[string]string) {
	rights := w.rules[a]
	first := rights[index][0]
	group := make([]right, 0, len(rights))
	others := make([]right, 0, len(rights))
	for _, r := range rights {
		if startsWith(r, first) {
			group = append(group, r)
		} else {
			others = append(others, r)
		}
	}
	prefix := commonPrefix(group)
	rests := make([]right, len(group))
	for i, r := range group {
		rests[i] = r[len(prefix):]
	}
	restsKey := keyOfSet(rests)
	helper := helpers[restsKey]
	if !w.isNonterminal(helper) {
		helper = w.fresh(a)
		helpers[restsKey] = helper
		w.set(helper, rests)
	}
	w.set(a, slices.Insert(others, index, followedBy(prefix, helper)))
	w.note(Factor, strings.Join(prefix, " "), a)
}

// commonPrefix is the longest string with which all the right sides start.
func commonPrefix(rights []right) right {
	prefix := rights[0]
	for _, r := range rights[1:] {
		length := 0
		for length < min(len(prefix), len(r)) && prefix[length] == r[length] {
			length++
		}
		prefix = prefix[:length]
	}
	return prefix
}

// manner is how far deep factoring may go.
type manner uint8

const (
	// cautious does only what can be called factoring.
	cautious manner = iota
	// bold also unrolls recursion, and goes on until no nullable nonterminal starts like what follows it.
	bold
)

const mostFactoringRounds = 40

// factorDeeply replaces leading nonterminals until no two alternatives start with the same terminal, and reports
// whether it got there within so many rounds. It gives up where the grammar keeps growing.
func (w *work) factorDeeply(how manner, rounds int) bool {
	helpers := map[string]string{}
	joined := map[pair]string{}
	largest := largestFactored(w.size())
	for round := range rounds {
		w.factorPlainly(helpers)
		a := oracle.Analyse(w.grammar())
		if w.size() > largest || leftRecursive(a.Grammar, a.Nullable) != nil {
			return false
		}
		if w.uncoverPrefix(a, how) {
			continue
		}
		if how == bold && w.absorbFollower(a, joined) {
			continue
		}
		if round > 0 { // the earlier rounds may have replaced every use of a nonterminal
			w.removeUnreachable()
		}
		return true
	}
	return false
}

// largestFactored is how many productions a grammar of some size may grow to on its way to LL(1).
func largestFactored(size int) int { return 30 + 3*size }

// uncoverPrefix opens the first leading nonterminal that hides a common prefix, and reports whether there is one.
func (w *work) uncoverPrefix(a *oracle.Analysis, how manner) bool {
	g := a.Grammar
	for i, p := range g.Productions {
		if !hasLeadingNonterminal(g, p) || !hidesPrefix(a, i) {
			continue
		}
		leading := p.Right[0]
		// Opening one that leads back to the left side unrolls a recursion.
		if how == cautious && oracle.Uses(g, leading, p.Left) {
			continue
		}
		w.expandFirst(g.Name(p.Left), g.Name(leading))
		w.note(SubstituteFirst, g.Name(leading), g.Name(p.Left))
		return true
	}
	return false
}

func hasLeadingNonterminal(g *grammar.Grammar, p grammar.Production) bool {
	return len(p.Right) > 0 && g.IsNonterminal(p.Right[0])
}

// hidesPrefix reports whether a production's leading nonterminal is to be opened, because another alternative can
// start with the same terminal.
func hidesPrefix(a *oracle.Analysis, production int) bool {
	g := a.Grammar
	p := g.Productions[production]
	first, _ := a.FirstOf(p.Right)
	for _, other := range g.Alternatives(p.Left) {
		rival := g.Productions[other].Right
		if other == production || !first.Meets(a.FirstWithEpsilon(rival...)) {
			continue
		}
		// Of two leading nonterminals, the one that can start with the other is opened first.
		if !canStart(g, rival[0], p.Right[0], map[grammar.Symbol]bool{}) {
			return true
		}
	}
	return false
}

// canStart reports whether the first symbols of right sides lead from one symbol to another.
func canStart(g *grammar.Grammar, from, with grammar.Symbol, seen map[grammar.Symbol]bool) bool {
	if from == with {
		return true
	}
	if seen[from] || !g.IsNonterminal(from) {
		return false
	}
	seen[from] = true
	return slices.ContainsFunc(g.Alternatives(from), func(p int) bool {
		r := g.Productions[p].Right
		return len(r) > 0 && canStart(g, r[0], with, seen)
	})
}

// absorbFollower finds B X in a right side, where B can vanish and starts like X, and makes one nonterminal of the two.
// The conflict is then between alternatives, where factoring can reach it. It reports whether there was such a pair.
func (w *work) absorbFollower(a *oracle.Analysis, joined map[pair]string) bool {
	neighbours, isFound := firstFollowConflict(a)
	if !isFound {
		return false
	}
	helper := w.helperFor(neighbours, joined)
	for _, b := range w.order {
		from := 0
		if b == helper {
			from = 1 // at the start of its own right side, the helper would be left-recursive
		}
		rights := slices.Clone(w.rules[b])
		for i, r := range rights {
			rights[i] = neighbours.replacedIn(r, from, helper)
		}
		w.set(b, rights)
	}
	w.note(AbsorbFollower, neighbours.String(), helper)
	w.removeUnreachable()
	return true
}

// firstFollowConflict finds B X, where B is nullable and starts like what follows it in the right side.
func firstFollowConflict(a *oracle.Analysis) (neighbours pair, isFound bool) {
	for _, p := range a.Grammar.Productions {
		for i := 0; i+1 < len(p.Right); i++ {
			x := p.Right[i]
			if a.Nullable[x] && a.First[x].Meets(a.FirstWithEpsilon(p.Right[i+1:]...)) {
				return pairAt(a.Grammar, p.Right, i), true
			}
		}
	}
	return pair{}, false
}
