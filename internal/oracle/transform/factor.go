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
	w.attempt(func(c *work) bool {
		return c.factorDeeply(false) && c.size() <= w.size()*3/2+4 && !c.vanishesTwice()
	})
}

// vanishesTwice reports whether a nonterminal has two nullable alternatives. The grammar is then ambiguous,
// and uncovering prefixes has only moved the conflict.
func (w *work) vanishesTwice() bool {
	a, seen := oracle.Analyse(w.grammar()), map[grammar.Symbol]bool{}
	return slices.ContainsFunc(a.Grammar.Productions, func(p grammar.Production) bool {
		again := seen[p.Left] && a.Vanishes(p.Right)
		seen[p.Left] = seen[p.Left] || a.Vanishes(p.Right)
		return again
	})
}

// factorPlainly turns A → α β | α γ into A → α A', A' → β | γ. Helpers with the same right sides are made once.
func (w *work) factorPlainly(helpers map[string]string) {
	for i := 0; i < len(w.order) && w.err == nil; i++ {
		a := w.order[i]
		w.set(a, w.rules[a])
		for j := 0; j < len(w.rules[a]); j++ { //nolint:intrange // it shrinks meanwhile
			rights := w.rules[a]
			if !sharesStart(rights, j) {
				continue
			}
			shares := func(r right) bool { return len(rights[j]) > 0 && startsWith(r, rights[j][0]) }
			group := slices.DeleteFunc(slices.Clone(rights), func(r right) bool { return !shares(r) })
			n := 1
			for !slices.ContainsFunc(group, func(r right) bool { return len(r) <= n || len(group[0]) <= n || r[n] != group[0][n] }) {
				n++
			}
			var rests []right
			var keys []string
			for _, r := range group {
				rests, keys = append(rests, r[n:]), append(keys, key(r[n:]))
			}
			slices.Sort(keys)
			helper := helpers[strings.Join(keys, "\x01")]
			if !w.isNonterminal(helper) {
				helper = w.fresh(a)
				helpers[strings.Join(keys, "\x01")] = helper
				w.set(helper, rests)
			}
			factored := append(slices.Clone(group[0][:n]), helper)
			w.set(a, slices.Insert(slices.DeleteFunc(slices.Clone(rights), shares), j, factored))
			w.note(Factor, strings.Join(factored[:n], " "), a)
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

// factorDeeply replaces leading nonterminals until no two alternatives start with the same terminal, and with
// bold also until no nullable nonterminal starts like what follows it. It gives up where the grammar keeps growing.
func (w *work) factorDeeply(bold bool) bool {
	return w.factorInRounds(bold, mostFactoringRounds)
}

const mostFactoringRounds = 40

func (w *work) factorInRounds(bold bool, rounds int) bool {
	helpers := map[string]string{}
	most, rewritten := 30+3*w.size(), false
	for range rounds {
		w.factorPlainly(helpers)
		a := oracle.Analyse(w.grammar())
		if w.size() > most || oracle.Recursive(oracle.LeftRecursion(a.Grammar, a.Nullable)) != nil {
			return false
		}
		if !w.uncoverPrefix(a, bold) && (!bold || !w.absorbFollow(a, helpers)) {
			if rewritten {
				w.removeUseless(RemoveUnreachable, oracle.Unreachable)
			}
			return true
		}
		rewritten = true
	}
	return false
}

// uncoverPrefix opens a leading nonterminal that hides a common prefix. Opening one that leads back to the
// nonterminal in hand unrolls a recursion, which is more than factoring, and is done only if bold.
func (w *work) uncoverPrefix(a *oracle.Analysis, bold bool) bool {
	g := a.Grammar
	for i, p := range g.Productions {
		for _, j := range g.Alternatives(p.Left) {
			q := g.Productions[j]
			first, _ := a.FirstOf(p.Right)
			if i == j || !first.Meets(a.FirstWithEpsilon(q.Right...)) || !g.IsNonterminal(p.Right[0]) ||
				!bold && oracle.Uses(g, p.Right[0], p.Left) {
				continue
			}
			// Of two leading nonterminals, the one that can start with the other is opened first.
			if x := p.Right[0]; !g.IsNonterminal(q.Right[0]) || !canStart(a, q.Right[0], x, map[grammar.Symbol]bool{}) {
				w.expandFirst(g.Name(p.Left), g.Name(x))
				w.note(SubstituteFirst, g.Name(x), g.Name(p.Left))
				return true
			}
		}
	}
	return false
}

func canStart(a *oracle.Analysis, from, with grammar.Symbol, seen map[grammar.Symbol]bool) bool {
	if from == with || seen[from] || !a.Grammar.IsNonterminal(from) {
		return from == with
	}
	seen[from] = true
	return slices.ContainsFunc(a.Grammar.Alternatives(from), func(p int) bool {
		r := a.Grammar.Productions[p].Right
		return len(r) > 0 && canStart(a, r[0], with, seen)
	})
}

// absorbFollow finds B X in a right side, where B can vanish and starts like X, and makes one nonterminal of the two.
// The conflict is then between alternatives, where factoring can reach it.
func (w *work) absorbFollow(a *oracle.Analysis, helpers map[string]string) bool {
	g := a.Grammar
	for _, p := range g.Productions {
		for i := 0; i+1 < len(p.Right); i++ {
			if !a.Nullable[p.Right[i]] || !a.First[p.Right[i]].Meets(a.FirstWithEpsilon(p.Right[i+1:]...)) {
				continue
			}
			pair := g.Names(p.Right[i : i+2])
			helper := helpers["\x02"+key(pair)]
			if !w.isNonterminal(helper) {
				helper = w.fresh(pair[0])
				helpers["\x02"+key(pair)] = helper
				for _, r := range w.rules[pair[0]] {
					w.rules[helper] = append(w.rules[helper], append(slices.Clip(r), pair[1]))
				}
			}
			for _, b := range w.order {
				rights := slices.Clone(w.rules[b])
				for j, r := range rights {
					for k := 0; k+1 < len(r); k++ {
						if r[k] == pair[0] && r[k+1] == pair[1] && (b != helper || k > 0) {
							r = slices.Concat(r[:k], right{helper}, r[k+2:])
						}
					}
					rights[j] = r
				}
				w.set(b, rights)
			}
			w.note(AbsorbFollower, strings.Join(pair, " "), helper)
			w.removeUseless(RemoveUnreachable, oracle.Unreachable)
			return true
		}
	}
	return false
}

// towardLL1 is a best effort: whether a language has an LL(1) grammar is undecidable.
func (w *work) towardLL1() {
	w.prepareForFactoring()
	if w.err == nil && !w.attempt(func(c *work) bool { return c.factorDeeply(true) && oracle.Analyse(c.grammar()).LL1() }) {
		w.factor()
	}
}

func (w *work) prepareForFactoring() {
	w.reduce()
	if w.err == nil && w.isLeftRecursive() {
		w.removeLeftRecursion()
		w.reduce()
	}
}

// PlainlyFixable is Fixable within a few rounds of factoring. Nearly all of that one's time goes to grammars that
// keep growing.
func PlainlyFixable(a *oracle.Analysis) bool {
	if a.LL1() {
		return false
	}
	w := newWork(a.Grammar)
	w.quiet = true
	w.prepareForFactoring()
	rounds := min(2*a.Grammar.NonterminalCount(), mostFactoringRounds)
	isFactored := w.err == nil && w.factorInRounds(true, rounds)
	return isFactored && w.err == nil && oracle.Analyse(w.grammar()).LL1()
}

// Fixable reports whether g is not LL(1), and the textbook's rewrites find an LL(1) grammar for its language.
func Fixable(g *grammar.Grammar) bool {
	if oracle.Analyse(g).LL1() {
		return false
	}
	w := newWork(g)
	w.quiet = true
	w.towardLL1()
	return w.err == nil && oracle.Analyse(w.grammar()).LL1()
}
