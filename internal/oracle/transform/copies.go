package transform

import (
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/grammar"
)

// This file finds the nonterminals that have the same rules under different names.

// copiedNonterminals gives, for each new nonterminal, the given common prefixes of which it is a copy.
// A x | A y is not factored by writing A x | B y with a copy B of A.
func (t Task) copiedNonterminals(answer Answer) map[grammar.Symbol][]grammar.Symbol {
	// The methods for these goals make copies in good faith, such as T_a → a beside A → a.
	if slices.ContainsFunc([]Goal{CNF, GNF, NoUnit, NoEpsilon, NoCycle}, t.has) {
		return nil
	}
	g := answer.Grammar
	classes := copyClasses(g)
	prefixesByClass := map[int][]grammar.Symbol{}
	for a := range g.Nonterminals() {
		if !t.isNew(answer, a) && t.isCommonPrefix(answer.original(g.Name(a))) {
			prefixesByClass[classes[a]] = append(prefixesByClass[classes[a]], a)
		}
	}
	originals := map[grammar.Symbol][]grammar.Symbol{}
	for a := range g.Nonterminals() {
		if t.isNew(answer, a) {
			originals[a] = prefixesByClass[classes[a]]
		}
	}
	return originals
}

// isCommonPrefix reports whether a symbol starts two alternatives of one of the task's nonterminals.
func (t Task) isCommonPrefix(name string) bool {
	g := t.Grammar
	starts := map[grammar.Symbol]bool{} // the nonterminals that have one such alternative so far
	for _, p := range g.Productions {
		if len(p.Right) == 0 || g.Name(p.Right[0]) != name {
			continue
		}
		if starts[p.Left] {
			return true
		}
		starts[p.Left] = true
	}
	return false
}

// copyClasses gives each symbol a number. Nonterminals share one if they have the same rules, up to such copies.
func copyClasses(g *grammar.Grammar) []int {
	classes := make([]int, g.Symbols())
	for x := range g.Terminals() {
		classes[x] = -1 - int(x) // each terminal has a class of its own, below those of the nonterminals
	}
	// All nonterminals start in one class, which is split until the members of each have the same rules.
	classCount := 1
	for {
		numbers := map[string]int{}
		refined := slices.Clone(classes)
		for a := range g.Nonterminals() {
			rules := rulesByClass(g, a, classes)
			if _, isKnown := numbers[rules]; !isKnown {
				numbers[rules] = len(numbers)
			}
			refined[a] = numbers[rules]
		}
		if len(numbers) == classCount {
			return refined
		}
		classes = refined
		classCount = len(numbers)
	}
}

// rulesByClass spells a nonterminal's set of right sides, with each symbol's class for its name.
func rulesByClass(g *grammar.Grammar, a grammar.Symbol, classes []int) string {
	var rights []string
	for _, p := range g.Alternatives(a) {
		var numbers []string
		for _, x := range g.Productions[p].Right {
			numbers = append(numbers, strconv.Itoa(classes[x]))
		}
		rights = append(rights, strings.Join(numbers, " "))
	}
	slices.Sort(rights)
	return strings.Join(slices.Compact(rights), "|")
}

// mergeCopies keeps the first of the nonterminals that have the same rules.
func (w *work) mergeCopies() {
	g := w.grammar()
	classes := copyClasses(g)
	firstByClass := map[int]grammar.Symbol{}
	originals := map[string]string{}
	var copies []string
	for a := range g.Nonterminals() {
		if first, isCopy := firstByClass[classes[a]]; isCopy {
			originals[g.Name(a)] = g.Name(first)
			copies = append(copies, g.Name(a))
		} else {
			firstByClass[classes[a]] = a
		}
	}
	if copies == nil {
		return
	}
	w.rewriteRights(func(r right) right { return renamed(r, originals) })
	w.remove(copies)
	w.note(MergeCopies, list(copies), "")
}
