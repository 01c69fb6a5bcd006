package transform

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

// reduce removes the unproductive nonterminals first, since that can leave others unreachable.
func (w *work) reduce() {
	w.removeUnproductive()
	w.removeUnreachable()
}

func (w *work) removeUnproductive() { w.removeUseless(RemoveUnproductive, oracle.Unproductive) }

func (w *work) removeUnreachable() { w.removeUseless(RemoveUnreachable, oracle.Unreachable) }

func (w *work) removeUseless(code Method, find func(*grammar.Grammar) []grammar.Symbol) {
	g := w.grammar()
	if w.err != nil {
		return
	}
	if useless := g.Names(find(g)); len(useless) > 0 {
		w.remove(useless)
		w.note(code, list(useless), "")
	}
}

func (w *work) isUnit(r right) bool { return len(r) == 1 && w.isNonterminal(r[0]) }

func (w *work) removeUnits() { w.removeUnitsOf(w.order, RemoveUnits) }

// removeUnitsOf gives each of the nonterminals, in place of its unit productions, what they lead to.
func (w *work) removeUnitsOf(nonterminals []string, code Method) {
	// All the new right sides are found from the old rules, before any is set.
	replacements := map[string][]right{}
	var changed []string
	for _, a := range nonterminals {
		if slices.ContainsFunc(w.rules[a], w.isUnit) {
			replacements[a] = w.rightsPastUnits(a)
			changed = append(changed, a)
		}
	}
	for _, a := range changed {
		w.set(a, replacements[a])
	}
	w.prune()
	if changed != nil {
		w.note(code, list(changed), "")
	}
}

// rightsPastUnits lists the other right sides of a nonterminal and of all to which its unit productions lead.
func (w *work) rightsPastUnits(a string) []right {
	var rights []right
	seen := map[string]bool{}
	var gather func(b string)
	gather = func(b string) {
		seen[b] = true
		w.spend(len(w.rules[b]))
		for _, r := range w.rules[b] {
			if !w.isUnit(r) {
				w.build(0) // the right side itself is shared
				rights = append(rights, r)
			} else if !seen[r[0]] {
				gather(r[0])
			}
		}
	}
	gather(a)
	return rights
}

// removeCycles needs ε gone first where a cycle passes nullable symbols; what is left of it is unit productions.
func (w *work) removeCycles() {
	if _, passesNullable := w.cyclic(); passesNullable {
		w.removeEpsilon()
	}
	names, _ := w.cyclic()
	w.removeUnitsOf(names, RemoveCycles)
}

// cyclic lists the nonterminals A with A ⇒⁺ A, and reports whether one of those derivations passes nullable symbols.
func (w *work) cyclic() (names []string, passesNullable bool) {
	g := w.grammar()
	ways := oracle.Cycles(g, oracle.Nullable(g, nil))
	isHidden := func(way oracle.Recursion) bool { return way&oracle.Hidden != 0 }
	return g.Names(oracle.Recursive(ways)), slices.ContainsFunc(ways, isHidden)
}

// Proper is a grammar for the language less ε, without empty productions, cycles and useless symbols.
// The error is ErrEmpty if nothing is left.
func Proper(g *grammar.Grammar) (*grammar.Grammar, error) {
	w := newQuietWork(g)
	w.reduce()
	hasEpsilon := slices.ContainsFunc(g.Productions, func(p grammar.Production) bool { return len(p.Right) == 0 })
	if w.err == nil && hasEpsilon {
		w.removeEveryEpsilon()
	}
	if w.err == nil {
		w.removeCycles()
		w.reduce()
	}
	if w.err != nil {
		return nil, w.err
	}
	return w.grammar(), nil
}
