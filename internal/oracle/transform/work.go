package transform

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/grammar"
)

type right = []string

// work is a grammar being rewritten. A right side is never changed in place, so copies can share them.
type work struct {
	// source is the grammar that it started as, whose budget it draws on.
	source *grammar.Grammar
	order  []string // the nonterminals, from the start symbol
	rules  map[string][]right
	taken  map[string]bool // every name ever used
	steps  []Step
	err    error
	// withoutEpsilon chooses the methods that add no empty production.
	withoutEpsilon bool
	// quiet keeps no steps.
	quiet bool
	// built is the bytes of the right sides that have been made.
	built int
}

func newWork(g *grammar.Grammar) *work {
	w := &work{source: g, rules: map[string][]right{}, taken: map[string]bool{}}
	for s := range g.Symbols() {
		w.taken[g.Name(grammar.Symbol(s))] = true
	}
	for a := range g.Nonterminals() {
		w.order, w.rules[g.Name(a)] = append(w.order, g.Name(a)), []right{}
	}
	for _, r := range g.Rules() {
		w.rules[r.Left] = append(w.rules[r.Left], r.Right)
	}
	return w
}

// clone is a copy that can be rewritten by itself.
func (w *work) clone() *work {
	w.spend(len(w.taken))
	return &work{
		source: w.source, order: slices.Clone(w.order), rules: maps.Clone(w.rules), taken: maps.Clone(w.taken),
		steps: slices.Clip(w.steps), withoutEpsilon: w.withoutEpsilon, quiet: w.quiet,
	}
}

// attempt runs f on a copy, and keeps the copy only if f says so and nothing blew up.
func (w *work) attempt(f func(*work) bool) bool {
	c := w.clone()
	if !f(c) || c.err != nil {
		return false
	}
	*w = *c
	return true
}

// spend counts the handling of so many names.
func (w *work) spend(names int) {
	const stepsForAName = 5
	w.source.Budget.Spend(stepsForAName * names)
}

// build counts a right side that is about to be made, and all that have been.
func (w *work) build(length int) {
	const nameBytes, overhead = 16, 4
	w.built += nameBytes * (overhead + length)
	w.source.Budget.Fit(w.built)
	w.spend(overhead + length)
}

func (w *work) start() string { return w.order[0] }

func (w *work) isNonterminal(name string) bool { return w.rules[name] != nil }

func (w *work) size() int {
	w.spend(len(w.rules))
	n := 0
	for _, rights := range w.rules {
		n += len(rights)
	}
	return n
}

func (w *work) grammar() *grammar.Grammar {
	const usualAlternatives = 3
	rules := make([]grammar.Rule, 0, usualAlternatives*len(w.order))
	for _, a := range w.order {
		for _, r := range w.rules[a] {
			rules = append(rules, grammar.Rule{Left: a, Right: r})
		}
	}
	return w.source.Derive(w.start(), rules)
}

func key(r right) string { return strings.Join(r, "\x00") }

// set gives a nonterminal its right sides, each once, with ε last.
func (w *work) set(a string, rights []right) {
	for _, r := range rights {
		w.spend(4 + len(r))
	}
	kept := distinctNonEmpty(rights)
	if slices.ContainsFunc(rights, func(r right) bool { return len(r) == 0 }) {
		kept = append(kept, right{})
	}
	if w.rules[a] = kept; len(kept) > grammar.MaxProductions {
		w.rules[a], w.err = kept[:1], ErrTooLarge
	}
}

func distinctNonEmpty(rights []right) []right {
	kept := make([]right, 0, len(rights))
	isRepeat := func(r right) bool {
		return slices.ContainsFunc(kept, func(earlier right) bool { return slices.Equal(earlier, r) })
	}
	// Comparing each with each is quicker than making keys, but only for a few.
	const few = 12
	if len(rights) > few {
		seen := make(map[string]bool, len(rights))
		isRepeat = func(r right) bool {
			k := key(r)
			wasSeen := seen[k]
			seen[k] = true
			return wasSeen
		}
	}
	for _, r := range rights {
		if len(r) > 0 && !isRepeat(r) {
			kept = append(kept, slices.Clip(r))
		}
	}
	return kept
}

// fresh makes a nonterminal after a, named like it with primes, or with a number where primes would pile up.
func (w *work) fresh(a string) string {
	stem, closing := strings.TrimRight(a, "'"), ""
	if inner, ok := strings.CutSuffix(a, ">"); ok && a[0] == '<' {
		stem, closing = strings.TrimRight(inner, "'"), ">"
	}
	name := stem + "'" + closing
	if w.taken[name] {
		name = stem + "''" + closing
	}
	for n := 1; w.taken[name]; n++ {
		name = stem + strconv.Itoa(n) + closing
		w.spend(3)
	}
	w.spend(len(w.order) / 2)
	at := slices.Index(w.order, a) + 1
	for at < len(w.order) && strings.HasPrefix(w.order[at], stem) && w.order[at] != stem {
		at++
	}
	return w.add(name, at)
}

func (w *work) add(name string, at int) string {
	w.taken[name], w.rules[name], w.order = true, []right{}, slices.Insert(w.order, at, name)
	return name
}

// note records a step. A large grammar's steps are not kept, since each holds the whole grammar.
func (w *work) note(code Method, of, in string) {
	const mostKept = 200_000
	if n := w.size(); n > grammar.MaxProductions {
		w.err = ErrTooLarge
	} else if !w.quiet && n*len(w.steps) < mostKept {
		w.steps = append(w.steps, Step{Code: code, Of: of, In: in, Grammar: w.grammar()})
	}
}

// remove drops nonterminals with every production that mentions them.
func (w *work) remove(gone []string) {
	isGone := make(map[string]bool, len(gone))
	for _, a := range gone {
		isGone[a] = true
		delete(w.rules, a)
	}
	if isGone[w.start()] {
		w.rules[w.start()], w.err, isGone[w.start()] = []right{}, ErrEmpty, false
	}
	w.order = slices.DeleteFunc(slices.Clone(w.order), func(a string) bool { return isGone[a] })
	for _, a := range w.order {
		w.rules[a] = slices.DeleteFunc(slices.Clone(w.rules[a]), func(r right) bool {
			w.spend(2 + len(r))
			return slices.ContainsFunc(r, func(x string) bool { return isGone[x] })
		})
	}
}

// prune drops the nonterminals that have no production left, which would otherwise pass for terminals.
func (w *work) prune() {
	for w.err == nil {
		empty := slices.DeleteFunc(slices.Clone(w.order), func(a string) bool { return len(w.rules[a]) > 0 })
		if len(empty) == 0 {
			return
		}
		w.remove(empty)
	}
}

func startsWith(r right, x string) bool { return len(r) > 0 && r[0] == x }

// expandFirst replaces b by its right sides wherever it starts one of a's.
func (w *work) expandFirst(a, b string) bool {
	var rights []right
	found := false
	for _, r := range w.rules[a] {
		if !startsWith(r, b) {
			rights = append(rights, r)
			continue
		}
		for _, body := range w.rules[b] {
			w.build(len(body) + len(r))
			found, rights = true, append(rights, slices.Concat(body, r[1:]))
		}
		if len(rights) > grammar.MaxProductions {
			w.err = ErrTooLarge
			return false
		}
	}
	if found {
		w.set(a, rights)
	}
	return found
}

func list(names []string) string { return strings.Join(names, ", ") }
