package transform

import (
	"slices"

	"lookahead/internal/oracle"
)

// This file removes empty productions.

func (w *work) nullableNames() []string {
	g := w.grammar()
	return g.Names(oracle.Where(g, oracle.Nullable(g, nil), true))
}

func setOf(names []string) map[string]bool {
	set := make(map[string]bool, len(names))
	for _, name := range names {
		set[name] = true
	}
	return set
}

func (w *work) addEpsilon(a string) { w.set(a, append(w.rules[a], right{})) }

// removeEpsilon gives each right side a copy for each way of leaving out nullable symbols.
// If ε is a sentence, only a start symbol that no right side uses keeps it.
func (w *work) removeEpsilon() {
	w.shortenNullableRuns()
	names := w.nullableNames()
	nullable := setOf(names)
	start := w.start()
	isStartUsed := false
	for _, a := range w.order {
		isNeedless := func(r right) bool { return isEmpty(r) || slices.Equal(r, right{a}) }
		var rights []right
		for _, r := range w.rules[a] {
			isStartUsed = isStartUsed || slices.Contains(r, start)
			rights = append(rights, slices.DeleteFunc(w.omissions(r, nullable), isNeedless)...)
		}
		w.set(a, rights)
	}
	switch {
	case nullable[start] && isStartUsed:
		w.addOptionalStart()
	case nullable[start]:
		w.addEpsilon(start)
	}
	w.prune()
	if w.err == nil { // a nonterminal that derived only ε may be left with nothing but recursion
		g := w.grammar()
		w.remove(g.Names(oracle.Unproductive(g)))
	}
	w.note(RemoveEpsilon, list(names), "")
}

// removeEveryEpsilon also takes ε out of the language, so a new start symbol for it is dropped again.
func (w *work) removeEveryEpsilon() {
	oldStart := w.start()
	w.removeEpsilon()
	if w.start() != oldStart && w.isNonterminal(oldStart) {
		w.order = w.order[1:]
	}
	w.rules[w.start()] = without(w.rules[w.start()], isEmpty)
	w.prune()
}

// omissions lists a right side with each choice of its nullable symbols left out, starting with none.
func (w *work) omissions(r right, nullable map[string]bool) []right {
	prefixes := []right{{}}
	for _, x := range r {
		var longer []right
		for _, prefix := range prefixes {
			w.spend(1 + len(prefix)/2)
			longer = append(longer, followedBy(prefix, x))
			if nullable[x] {
				longer = append(longer, prefix)
			}
		}
		prefixes = longer
	}
	w.build(len(prefixes) * len(r))
	return prefixes
}

// addOptionalStart makes a new start symbol, with S' → S | ε.
func (w *work) addOptionalStart() {
	oldStart := w.start()
	newStart := w.fresh(oldStart)
	others := without(w.order, func(a string) bool { return a == newStart })
	w.order = slices.Insert(others, 0, newStart)
	w.set(newStart, []right{{oldStart}, {}})
}

// shortenNullableRuns moves the end of a right side with many nullable symbols into a helper, since n of them make
// 2ⁿ copies.
func (w *work) shortenNullableRuns() {
	const mostNullable, keptNullable = 5, 2
	nullable := setOf(w.nullableNames())
	for i := 0; i < len(w.order); i++ { //nolint:intrange // it grows meanwhile
		a := w.order[i]
		rights := slices.Clone(w.rules[a])
		for j, r := range rights {
			w.spend(len(r))
			places := placesOf(nullable, r)
			if len(places) <= mostNullable {
				continue
			}
			cut := places[keptNullable]
			helper := w.fresh(a)
			w.rules[helper] = []right{r[cut:]}
			rights[j] = followedBy(r[:cut], helper)
		}
		w.rules[a] = rights
	}
}

// placesOf lists the indices at which a right side has one of some symbols.
func placesOf(symbols map[string]bool, r right) []int {
	var places []int
	for i, x := range r {
		if symbols[x] {
			places = append(places, i)
		}
	}
	return places
}
