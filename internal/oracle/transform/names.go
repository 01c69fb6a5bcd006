package transform

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// This file names the nonterminals that the rewrites add.

// fresh makes a nonterminal after a, named like it with primes, or with a number where primes would pile up.
func (w *work) fresh(a string) string {
	stem, closing := splitName(a)
	name := stem + "'" + closing
	if w.taken[name] {
		name = stem + "''" + closing
	}
	const namesForATry = 3
	for n := 1; w.taken[name]; n++ {
		name = stem + strconv.Itoa(n) + closing
		w.spend(namesForATry)
	}
	w.add(name, w.placeAfter(a, stem))
	return name
}

// splitName gives what stands before and after a name's primes: A” has "A" and "", and <list'> has "<list" and ">".
func splitName(name string) (stem, closing string) {
	if inner, isClosed := strings.CutSuffix(name, ">"); isClosed && name[0] == '<' {
		return strings.TrimRight(inner, "'"), ">"
	}
	return strings.TrimRight(name, "'"), ""
}

// placeAfter is the place in the order after a nonterminal and the helpers that it has already.
func (w *work) placeAfter(a, stem string) int {
	w.spend(len(w.order) / 2)
	isHelper := func(name string) bool { return strings.HasPrefix(name, stem) && name != stem }
	at := slices.Index(w.order, a) + 1
	for at < len(w.order) && isHelper(w.order[at]) {
		at++
	}
	return at
}

// add makes a nonterminal without productions, at a place in the order.
func (w *work) add(name string, at int) {
	w.taken[name] = true
	w.rules[name] = []right{}
	w.order = slices.Insert(w.order, at, name)
}

// nameForTerminal is T_a for the terminal a. Where that is taken or is no word, as T_+, it is T1, T2 and so on.
func (w *work) nameForTerminal(terminal string) string {
	isSign := func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	name := "T_" + terminal
	for n := 1; w.taken[name] || strings.ContainsFunc(name, isSign); n++ {
		name = "T" + strconv.Itoa(n)
	}
	return name
}

// nameForLayer is E1 for the first layer under E, with primes if that is taken.
func (w *work) nameForLayer(top string, depth int) string {
	name := top + strconv.Itoa(depth)
	for w.taken[name] {
		name += "'"
	}
	return name
}
