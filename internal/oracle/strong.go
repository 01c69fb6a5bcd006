package oracle

import (
	"context"
	"errors"
	"maps"
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/budget"
)

// MaxK is the longest lookahead.
const MaxK = 4

// What it costs to handle a string of a set: to form and sort it, or only to pass over it. Its bytes are those of
// the string, and of its place in a list that is growing.
const (
	stepsToForm = 40
	stepsToPass = 3
	wordBytes   = 80
)

// ErrBudget says that an analysis with k > 1 is too large.
var ErrBudget = errors.New("the lookahead sets are past the step budget of 12 million strings; " +
	"use a smaller k or a smaller grammar")

// mostStrings is how many lookaheads may be formed for an instructor's own grammar.
const mostStrings = 12_000_000

// withinBudget does work on a grammar that has no budget under one of its own, so that a large k is refused
// everywhere. An instructor may wait longer than a student's answer is allowed to take.
func withinBudget(g *grammar.Grammar, work func(*grammar.Grammar)) error {
	if g.Budget.IsRunning() {
		work(g)
		return nil
	}
	own := new(budget.Budget)
	limits := budget.Limits{Steps: 2 * stepsToForm * mostStrings, Bytes: wordBytes * mostStrings}
	if own.RunWithin(context.Background(), limits, func() { work(g.Within(own)) }) != nil {
		return ErrBudget
	}
	return nil
}

// Sets holds the sets of strong LL(k) parsing, as strings of at most K symbols. A FIRST string is
// shorter than K where that is all there is; a FOLLOW string that meets the end closes with one end marker.
type Sets struct {
	Grammar *grammar.Grammar
	K       int
	First   []grammar.Words
	Follow  []grammar.Words
	Predict []grammar.Words // by production

	// kept counts the strings of all the sets.
	kept int
	// endsUnmarked tells, for k > 1 and NoEnd, which nonterminals the input can end after. It is nil otherwise.
	endsUnmarked []bool
}

// Claims are Premises for any k. With k = 1 it is Nullable that says where ε is, and with k > 1 the FIRST sets.
type Claims struct {
	Nullable map[grammar.Symbol]bool
	First    map[grammar.Symbol]grammar.Words
	Follow   map[grammar.Symbol]grammar.Words
	Predict  map[int]grammar.Words
	// With NoEnd, a lookahead that meets the end of the input just stops, and an empty one is left out.
	NoEnd bool
}

// Sets gives the analysis as strings of one symbol.
func (a *Analysis) Sets() *Sets {
	g := a.Grammar
	s := newSets(g, 1)
	for x := range g.Nonterminals() {
		s.First[x], s.Follow[x] = a.FirstWithEpsilon(x).Words(g), a.Follow[x].Words(g)
	}
	for p, set := range a.Predict {
		s.Predict[p] = set.Words(g)
	}
	return s
}

func newSets(g *grammar.Grammar, k int) *Sets {
	n := g.Symbols()
	slab := make([]grammar.Words, 2*n+len(g.Productions))
	return &Sets{Grammar: g, K: k, First: slab[:n], Follow: slab[n : 2*n], Predict: slab[2*n:]}
}

// Premises gives claims about strings of one symbol as bits.
func (c Claims) Premises(g *grammar.Grammar) Premises {
	return Premises{
		Nullable: c.Nullable,
		First:    asBits(g, c.First, SetOf(g.Epsilon())),
		Follow:   asBits(g, c.Follow, Set{}),
		Predict:  asBits(g, c.Predict, Set{}),
		NoEnd:    c.NoEnd,
	}
}

func asBits[K comparable](g *grammar.Grammar, sets map[K]grammar.Words, less Set) map[K]Set {
	if len(sets) == 0 {
		return nil
	}
	bits := make(map[K]Set, len(sets))
	for key, words := range sets {
		bits[key] = SetOfWords(g, words).Minus(less)
	}
	return bits
}

// AnalyseK works out the sets for k symbols of lookahead that follow from the claims.
func AnalyseK(g *grammar.Grammar, k int, given Claims) (*Sets, error) {
	if k == 1 {
		return AnalyseFrom(g, given.Premises(g)).Sets(), nil
	}
	var s *Sets
	if err := withinBudget(g, func(counted *grammar.Grammar) { s = analyseK(counted, k, given) }); err != nil {
		return nil, err
	}
	s.Grammar = g
	return s, nil
}

func analyseK(g *grammar.Grammar, k int, given Claims) *Sets {
	s := newSets(g, k)
	for x, set := range given.First {
		s.First[x] = set
	}
	// FIRST_k(A) ⊇ FIRST_k(α) for A → α.
	s.settle(func(p grammar.Production) bool {
		_, fixed := given.First[p.Left]
		return !fixed && s.grow(&s.First[p.Left], s.FirstOf(p.Right))
	})
	switch {
	case g.IsAugmented():
	case given.NoEnd:
		for _, follow := range Analyse(g).Follow {
			s.endsUnmarked = append(s.endsUnmarked, follow.Has(g.End()))
		}
	default:
		s.Follow[g.Start] = grammar.Words{grammar.WordOf(g.End())}
	}
	for x, set := range given.Follow {
		s.Follow[x] = set
	}
	// FOLLOW_k(B) ⊇ FIRST_k(β · FOLLOW_k(A)) for A → α B β.
	s.settle(func(p grammar.Production) bool {
		grew := false
		s.contexts(p.Right, s.After(p.Left), func(x grammar.Symbol, after grammar.Words) {
			_, fixed := given.Follow[x]
			grew = !fixed && s.grow(&s.Follow[x], s.withoutUnmarkedEnd(after)) || grew
		})
		return grew
	})
	for i, p := range g.Productions {
		s.Predict[i] = s.withoutUnmarkedEnd(s.Before(p.Right, s.After(p.Left)))
		s.keep(s.Predict[i])
	}
	for p, set := range given.Predict {
		s.Predict[p] = set
	}
	return s
}

// After is what a string that ends a production of x is joined with: FOLLOW_k(x), and the empty string where the
// input can end there without a marker.
func (s *Sets) After(x grammar.Symbol) grammar.Words {
	if s.endsUnmarked != nil && s.endsUnmarked[x] {
		return s.Follow[x].Union(grammar.Words{""})
	}
	return s.Follow[x]
}

func (s *Sets) withoutUnmarkedEnd(lookaheads grammar.Words) grammar.Words {
	if s.endsUnmarked == nil {
		return lookaheads
	}
	return lookaheads.Minus(grammar.Words{""})
}

// keep counts strings that stay in memory.
func (s *Sets) keep(words grammar.Words) {
	s.kept += len(words)
	s.Grammar.Budget.Fit(s.kept * wordBytes)
}

func (s *Sets) settle(apply func(grammar.Production) bool) {
	for grew := true; grew; {
		grew = false
		for _, p := range s.Grammar.Productions {
			grew = apply(p) || grew
		}
	}
}

func (s *Sets) grow(set *grammar.Words, more grammar.Words) bool {
	s.Grammar.Budget.Spend(1 + 4*stepsToPass*len(more))
	if more = more.Minus(*set); len(more) > 0 {
		s.keep(more)
		s.Grammar.Budget.Spend(stepsToForm / 2 * (len(*set) + len(more)))
		*set = set.Union(more)
	}
	return len(more) > 0
}

// contexts visits each nonterminal of a right side with the lookaheads that come after it.
func (s *Sets) contexts(right []grammar.Symbol, after grammar.Words, visit func(grammar.Symbol, grammar.Words)) {
	for i, x := range slices.Backward(right) {
		if s.Grammar.IsNonterminal(x) {
			visit(x, after)
		}
		after = s.Before(right[i:i+1], after)
	}
}

// FirstOf is FIRST_k of a string.
func (s *Sets) FirstOf(symbols []grammar.Symbol) grammar.Words {
	return s.Before(symbols, grammar.Words{""})
}

// Before is FIRST_k of a string followed by any member of after.
func (s *Sets) Before(symbols []grammar.Symbol, after grammar.Words) grammar.Words {
	set := grammar.Words{""}
	for _, x := range symbols {
		if s.Grammar.IsNonterminal(x) {
			set = s.concat(set, s.First[x])
		} else {
			set = s.concat(set, grammar.Words{grammar.WordOf(x)})
		}
	}
	return s.concat(set, after)
}

// IsOpen reports whether a lookahead has room for more: it is shorter than k and has not met the end.
func (s *Sets) IsOpen(w grammar.Word) bool {
	return w == "" || w.Len() < s.K && w.Last() != s.Grammar.End()
}

// concat joins each string that is shorter than k with each of rest, and cuts the result to k.
func (s *Sets) concat(set, rest grammar.Words) grammar.Words {
	if len(set) == 1 && set[0] == "" {
		return rest
	}
	s.Grammar.Budget.Spend(stepsToPass * (1 + len(set)))
	if !slices.ContainsFunc(set, s.IsOpen) {
		return set
	}
	// The strings are counted before any is formed, since their number is a product.
	var heads [MaxK + 1]grammar.Words // of rest, by length
	count := 0
	for _, w := range set {
		room := s.K - w.Len()
		if !s.IsOpen(w) {
			count++
			continue
		}
		if heads[room] == nil {
			s.Grammar.Budget.Spend(stepsToPass * len(rest))
			for _, r := range rest {
				heads[room] = append(heads[room], r.Head(room))
			}
			heads[room] = slices.Compact(heads[room])
		}
		count += len(heads[room])
	}
	s.Grammar.Budget.Fit(count * wordBytes)
	s.Grammar.Budget.Spend(count * stepsToForm)

	joined := make(grammar.Words, 0, count)
	for _, w := range set {
		if !s.IsOpen(w) {
			joined = append(joined, w)
			continue
		}
		for _, r := range heads[s.K-w.Len()] {
			joined = append(joined, w+r)
		}
	}
	return grammar.SetOf(joined...)
}

// Table is the strong LL(k) table.
func (s *Sets) Table() Table {
	entries := 0
	for i := range s.Grammar.Productions {
		s.Grammar.Budget.Spend(stepsToForm * len(s.Predict[i]))
		entries += len(s.Predict[i])
	}
	table := make(Table, entries)
	for i, p := range s.Grammar.Productions {
		for _, w := range s.Predict[i] {
			cell := Cell{p.Left, w}
			table[cell] = append(table[cell], i)
		}
	}
	return table
}

// Cells lists the filled cells by row and column.
func (t Table) Cells() []Cell { return slices.SortedFunc(maps.Keys(t), Cell.Compare) }

// Conflicts lists the cells that hold two productions or more.
func (t Table) Conflicts() []Cell {
	return slices.DeleteFunc(t.Cells(), func(c Cell) bool { return len(t[c]) < 2 })
}

// Preferring settles each conflict that holds one of some productions, for the earliest of those in the list.
func (t Table) Preferring(preferred []int) Table {
	settled := maps.Clone(t)
	for cell, productions := range t {
		if i := slices.IndexFunc(preferred, func(p int) bool { return slices.Contains(productions, p) }); i >= 0 {
			settled[cell] = []int{preferred[i]}
		}
	}
	return settled
}

// Columns is the lookaheads of the filled cells.
func (t Table) Columns() grammar.Words {
	var words grammar.Words
	for c := range t {
		words = append(words, c.Lookahead)
	}
	return grammar.SetOf(words...)
}

// Compare orders cells by row and column.
func (c Cell) Compare(d Cell) int {
	if c.Nonterminal != d.Nonterminal {
		return int(c.Nonterminal - d.Nonterminal)
	}
	return grammar.CompareWords(c.Lookahead, d.Lookahead)
}

// Clash is a place where k symbols do not decide between two productions, even knowing what came before.
type Clash struct {
	Cell
	Productions [2]int
	After       grammar.Words // the lookaheads that follow the nonterminal in this place
}

// FullClash tests the grammar for LL(k) proper: in each context of a leftmost derivation, the alternatives
// must have disjoint lookaheads. It returns nil if they do.
func (s *Sets) FullClash() (first *Clash, err error) {
	err = s.EachClash(func(clash Clash) bool {
		first = &clash
		return false
	})
	return first, err
}

// EachClash visits every pair of productions that share a lookahead in some context, while visit returns true.
func (s *Sets) EachClash(visit func(Clash) bool) error {
	return withinBudget(s.Grammar, func(g *grammar.Grammar) {
		counted := *s
		counted.Grammar = g
		counted.eachClash(visit)
	})
}

func (s *Sets) eachClash(visit func(Clash) bool) {
	g := s.Grammar
	type context struct {
		of    grammar.Symbol
		after grammar.Words
	}
	seen := map[grammar.Word]bool{}
	var queue []context
	add := func(x grammar.Symbol, after grammar.Words) {
		key := []byte(grammar.WordOf(x))
		for _, w := range after {
			key = append(append(key, w...), grammar.WordOf(g.Epsilon())...)
		}
		g.Budget.Spend(stepsToPass * (10 + len(after)))
		if !seen[grammar.Word(key)] {
			s.keep(after)
			seen[grammar.Word(key)], queue = true, append(queue, context{x, after})
		}
	}
	add(g.Start, grammar.Words{grammar.WordOf(g.End())})
	for ; len(queue) > 0; queue = queue[1:] {
		c, chosen := queue[0], map[grammar.Word][]int{}
		for _, p := range g.Alternatives(c.of) {
			lookaheads := s.Before(g.Productions[p].Right, c.after)
			g.Budget.Spend(stepsToForm / 4 * len(lookaheads))
			for _, w := range lookaheads {
				for _, other := range chosen[w] {
					g.Budget.Spend(stepsToForm)
					if !visit(Clash{Cell{c.of, w}, [2]int{other, p}, c.after}) {
						return
					}
				}
				chosen[w] = append(chosen[w], p)
			}
			s.contexts(g.Productions[p].Right, c.after, add)
		}
	}
}

// LLk reports whether g is strong LL(k), and whether it is LL(k).
func LLk(g *grammar.Grammar, k int) (strong, full bool, err error) {
	s, err := AnalyseK(g, k, Claims{})
	if err != nil {
		return false, false, err
	}
	return s.Verdicts()
}

// Verdicts reports whether the grammar is strong LL(k), and whether it is LL(k). For k = 1 they are the same.
func (s *Sets) Verdicts() (strong, full bool, err error) {
	if strong = len(s.Table().Conflicts()) == 0; strong || s.K == 1 {
		return strong, strong, nil
	}
	clash, err := s.FullClash()
	return false, clash == nil && err == nil, err
}
