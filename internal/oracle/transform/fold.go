package transform

import (
	"slices"

	"lookahead/internal/grammar"
)

// This file holds the rewrites that put one nonterminal in the place of several symbols.

// pair is two neighbours in a right side, by their names.
type pair struct{ first, second string }

func pairAt(g *grammar.Grammar, symbols []grammar.Symbol, i int) pair {
	return pair{first: g.Name(symbols[i]), second: g.Name(symbols[i+1])}
}

func (p pair) String() string { return p.first + " " + p.second }

// replacedIn is a right side with a helper wherever the pair stands, from an index on.
func (p pair) replacedIn(r right, from int, helper string) right {
	for i := from; i+1 < len(r); i++ {
		if r[i] == p.first && r[i+1] == p.second {
			r = slices.Concat(r[:i], right{helper}, r[i+2:])
		}
	}
	return r
}

// helperFor is the nonterminal that stands for a pair B X. If joined has none, one is made, with H → β X for each
// B → β.
func (w *work) helperFor(p pair, joined map[pair]string) string {
	if helper := joined[p]; w.isNonterminal(helper) {
		return helper
	}
	helper := w.fresh(p.first)
	joined[p] = helper
	for _, r := range w.rules[p.first] {
		w.rules[helper] = append(w.rules[helper], followedBy(r, p.second))
	}
	return helper
}

// join puts a helper wherever the pair stands. Folding a helper into its own rule can lose sentences, as H → H would.
// It cannot where no left recursion results, since the rules then have only one solution.
func (c *candidate) join(p pair) bool {
	helper := c.helperFor(p, c.joined)
	c.rewriteRights(func(r right) right { return p.replacedIn(r, 0, helper) })
	c.note(JoinPair, p.String(), helper)
	return !c.isLeftRecursive()
}

// dropSecondRepetitions turns X R into X, where R is a repetition and X always ends in R. That is what makes
// E → x R, R → + E R | ε ambiguous: either R can take the next +.
func (w *work) dropSecondRepetitions() {
	for _, repetition := range w.order {
		ending := w.endingIn(repetition)
		if !w.isRepetition(repetition, ending) {
			continue
		}
		hasDropped := w.rewriteRights(func(r right) right {
			var kept right
			for _, x := range r {
				isSecond := x == repetition && len(kept) > 0 && ending[kept[len(kept)-1]]
				if !isSecond {
					kept = append(kept, x)
				}
			}
			return kept
		})
		if hasDropped {
			w.note(DropRepetition, repetition, "")
		}
	}
}

// endingIn marks a nonterminal, and those whose every right side ends in a marked one.
func (w *work) endingIn(last string) map[string]bool {
	ending := map[string]bool{}
	for _, a := range w.order {
		ending[a] = true
	}
	endsOtherwise := func(r right) bool { return len(r) == 0 || !ending[r[len(r)-1]] }
	for hasShrunk := true; hasShrunk; {
		hasShrunk = false
		w.spend(len(w.order))
		for _, a := range w.order {
			if a != last && ending[a] && slices.ContainsFunc(w.rules[a], endsOtherwise) {
				ending[a] = false
				hasShrunk = true
			}
		}
	}
	return ending
}

// isRepetition reports whether a nonterminal has an empty right side, and all its others end in itself again.
func (w *work) isRepetition(a string, endingInIt map[string]bool) bool {
	endsOtherwise := func(r right) bool { return len(r) > 0 && !endingInIt[r[len(r)-1]] }
	return slices.ContainsFunc(w.rules[a], isEmpty) && !slices.ContainsFunc(w.rules[a], endsOtherwise)
}
