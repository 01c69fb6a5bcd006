package transform

import (
	"maps"
	"slices"
	"strings"

	"lookahead/internal/grammar"
)

// work is a grammar being rewritten. A right side is never changed in place, so copies can share them.
type work struct {
	// source is the grammar that it started as, whose budget it draws on.
	source *grammar.Grammar
	order  []string // the nonterminals, from the start symbol
	rules  map[string][]right
	taken  map[string]bool // every name ever used
	steps  []Step
	// err is ErrEmpty or ErrTooLarge, once a rewrite has failed.
	err error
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
		w.order = append(w.order, g.Name(a))
		w.rules[g.Name(a)] = []right{}
	}
	for _, r := range g.Rules() {
		w.rules[r.Left] = append(w.rules[r.Left], r.Right)
	}
	return w
}

// newQuietWork is for callers that want only the resulting grammar.
func newQuietWork(g *grammar.Grammar) *work {
	w := newWork(g)
	w.quiet = true
	return w
}

// clone is a copy that can be rewritten by itself.
func (w *work) clone() *work {
	w.spend(len(w.taken))
	return &work{
		source:         w.source,
		order:          slices.Clone(w.order),
		rules:          maps.Clone(w.rules),
		taken:          maps.Clone(w.taken),
		steps:          slices.Clip(w.steps),
		withoutEpsilon: w.withoutEpsilon,
		quiet:          w.quiet,
	}
}

// attempt rewrites a copy, and keeps it only if the rewrite reports success and nothing blew up.
func (w *work) attempt(rewrite func(*work) bool) bool {
	trial := w.clone()
	if !rewrite(trial) || trial.err != nil {
		return false
	}
	*w = *trial
	return true
}

// rightOverhead is what a right side costs besides its symbols, counted in names.
const rightOverhead = 4

// spend counts the handling of so many names.
func (w *work) spend(names int) {
	const stepsForAName = 5
	w.source.Budget.Spend(stepsForAName * names)
}

// build counts a right side that is about to be made, and all that have been.
func (w *work) build(length int) {
	const nameBytes = 16
	w.built += nameBytes * (rightOverhead + length)
	w.source.Budget.Fit(w.built)
	w.spend(rightOverhead + length)
}

func (w *work) start() string { return w.order[0] }

func (w *work) isNonterminal(name string) bool { return w.rules[name] != nil }

// size counts the productions. Like grammar, it draws on the budget at each call.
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

// set gives a nonterminal its right sides, each once, with ε last.
func (w *work) set(a string, rights []right) {
	for _, r := range rights {
		w.spend(rightOverhead + len(r))
	}
	kept := distinctNonEmpty(rights)
	if slices.ContainsFunc(rights, isEmpty) {
		kept = append(kept, right{})
	}
	if len(kept) > grammar.MaxProductions {
		w.err = ErrTooLarge
		kept = kept[:1] // so that whatever runs before the error is seen has little to do
	}
	w.rules[a] = kept
}

// rewriteRights changes every right side, and reports whether any is different.
func (w *work) rewriteRights(change func(right) right) bool {
	hasChanged := false
	for _, a := range w.order {
		var rights []right
		for _, r := range w.rules[a] {
			changed := change(r)
			hasChanged = hasChanged || !slices.Equal(changed, r)
			rights = append(rights, changed)
		}
		w.set(a, rights)
	}
	return hasChanged
}

// note records a step. A large grammar's steps are not kept, since each holds the whole grammar.
func (w *work) note(code Method, of, in string) {
	const mostKeptProductions = 200_000
	size := w.size()
	if size > grammar.MaxProductions {
		w.err = ErrTooLarge
		return
	}
	if !w.quiet && size*len(w.steps) < mostKeptProductions {
		w.steps = append(w.steps, Step{Code: code, Of: of, In: in, Grammar: w.grammar()})
	}
}

// remove drops nonterminals with every production that mentions them.
func (w *work) remove(nonterminals []string) {
	gone := make(map[string]bool, len(nonterminals))
	for _, a := range nonterminals {
		gone[a] = true
		delete(w.rules, a)
	}
	// A grammar keeps its start symbol even when it has no sentence.
	if start := w.start(); gone[start] {
		w.err = ErrEmpty
		w.rules[start] = []right{}
		gone[start] = false
	}
	isGone := func(x string) bool { return gone[x] }
	w.order = without(w.order, isGone)
	for _, a := range w.order {
		w.rules[a] = without(w.rules[a], func(r right) bool {
			w.spend(2 + len(r))
			return slices.ContainsFunc(r, isGone)
		})
	}
}

// prune drops the nonterminals that have no production left, which would otherwise pass for terminals.
func (w *work) prune() {
	for w.err == nil {
		empty := without(w.order, func(a string) bool { return len(w.rules[a]) > 0 })
		if len(empty) == 0 {
			return
		}
		w.remove(empty)
	}
}

// expandFirst replaces b by its right sides wherever it starts one of a's, and reports whether it did so anywhere.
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
			rights = append(rights, slices.Concat(body, r[1:]))
			found = true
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
