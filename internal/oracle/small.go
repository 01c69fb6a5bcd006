package oracle

import (
	"math/bits"
	"slices"

	"lookahead/internal/grammar"
)

// This file applies the same rules as the rest of the package to small grammars, of which the generator judges
// millions. A set of their symbols is one machine word, and going through the productions until nothing changes costs
// less than building a graph would.

// The most that a small grammar has. The size bounds the passes, which are not counted one by one.
const (
	smallSymbols = 64
	smallSize    = 200
)

func isSmall(g *grammar.Grammar) bool { return g.Symbols() <= smallSymbols && g.Size() <= smallSize }

// smallSets is the sets of a small grammar, and the rounds that they took.
type smallSets struct {
	nullable mask
	// first has each terminal as its own FIRST.
	first, follow masks
	rounds        int
}

func (s *smallSets) findNullable(g *grammar.Grammar) {
	for {
		before := s.nullable
		for _, p := range g.Productions {
			if before.hasAll(p.Right) {
				s.nullable |= only(p.Left)
			}
		}
		if s.nullable == before {
			return
		}
		s.rounds++
	}
}

func (s *smallSets) findFirst(g *grammar.Grammar) {
	for t := range g.Lookaheads() {
		s.first[t] = only(t)
	}
	// For A → α X β with α nullable, FIRST(A) ⊇ FIRST(X).
	var sources masks
	terminals := terminalsOf(g)
	for _, p := range g.Productions {
		for _, x := range p.Right {
			s.first[p.Left] |= only(x) & terminals
			sources[p.Left] |= only(x)
			if !s.nullable.has(x) {
				break
			}
		}
	}
	s.rounds += s.first.settle(g, &sources)
}

// findFollow takes the end marker to be in FOLLOW of the start symbol already, if it belongs there.
func (s *smallSets) findFollow(g *grammar.Grammar) {
	// For A → α B β, FOLLOW(B) ⊇ FIRST(β); if β is nullable, FOLLOW(B) ⊇ FOLLOW(A).
	var sources masks
	for _, p := range g.Productions {
		var rest mask
		inherited := only(p.Left)
		for _, x := range slices.Backward(p.Right) {
			s.follow[x] |= rest
			sources[x] |= inherited
			if !s.nullable.has(x) {
				rest = 0
				inherited = 0
			}
			rest |= s.first[x]
		}
	}
	s.rounds += s.follow.settle(g, &sources)
}

// predict is FIRST(α) for A → α, with FOLLOW(A) if α is nullable.
func (s *smallSets) predict(p grammar.Production) mask {
	var first mask
	for _, x := range p.Right {
		first |= s.first[x]
		if !s.nullable.has(x) {
			return first
		}
	}
	return first | s.follow[p.Left]
}

// fillSmall works out the true sets, in the memory of any that the analysis had.
func (a *Analysis) fillSmall() {
	g := a.Grammar
	g.Budget.Spend(closurePasses * g.Size())
	var sets smallSets
	if a.EndFollowsStart() {
		sets.follow[g.Start] = only(g.End())
	}
	sets.findNullable(g)
	sets.findFirst(g)
	sets.findFollow(g)

	a.smallRounds = sets.rounds
	a.Nullable = zeroed(a.Nullable, g.Symbols())
	a.First = zeroed(a.First, g.Symbols())
	a.Follow = zeroed(a.Follow, g.Symbols())
	a.Predict = zeroed(a.Predict, len(g.Productions))
	for x := range g.Nonterminals() {
		a.Nullable[x] = sets.nullable.has(x)
		a.First[x].low = uint64(sets.first[x])
		a.Follow[x].low = uint64(sets.follow[x])
	}
	for i, p := range g.Productions {
		a.Predict[i].low = uint64(sets.predict(p))
	}
}

// zeroed is n zero values, in the memory of old if that is enough.
func zeroed[T bool | int | Set](old []T, n int) []T {
	if cap(old) < n {
		return make([]T, n)
	}
	clear(old[:n])
	return old[:n]
}

// smallCells is CountCells for a small grammar.
func (a *Analysis) smallCells() (filled, conflicts int) {
	for row := range a.Grammar.Nonterminals() {
		var once, twice uint64
		for _, p := range a.Grammar.Alternatives(row) {
			twice |= once & a.Predict[p].low
			once |= a.Predict[p].low
		}
		filled += bits.OnesCount64(once)
		conflicts += bits.OnesCount64(twice)
	}
	return filled, conflicts
}

func smallProductive(g *grammar.Grammar) mask {
	g.Budget.Spend(closurePasses * g.Size())
	terminals := terminalsOf(g) &^ only(g.End())
	return terminals.closed(g)
}

// smallUseless is CountUseless for a small grammar.
func smallUseless(g *grammar.Grammar) Useless {
	var uses masks
	for _, p := range g.Productions {
		for _, x := range p.Right {
			uses[p.Left] |= only(x)
		}
	}
	missing := func(m mask) int {
		nonterminals := m >> g.Start
		return g.NonterminalCount() - bits.OnesCount64(uint64(nonterminals))
	}
	productive := smallProductive(g)
	return Useless{
		Unproductive:  missing(productive),
		Unreachable:   missing(uses.reach(only(g.Start))),
		HasNoSentence: !productive.has(g.Start),
	}
}

// smallInfinite is Infinite for a small grammar.
func (a *Analysis) smallInfinite() bool {
	g := a.Grammar
	productive := smallProductive(g)
	solid := terminalsOf(g)
	for x := range g.Nonterminals() {
		if a.isSolid(x) {
			solid |= only(x)
		}
	}
	// A grows by X if X stands beside a solid symbol in a right side of A.
	var uses, growsBy masks
	for _, p := range g.Productions {
		if !productive.hasAll(p.Right) {
			continue
		}
		var before mask
		for _, x := range p.Right {
			if solid.has(x) {
				growsBy[p.Left] |= before
			}
			if before&solid != 0 {
				growsBy[p.Left] |= only(x)
			}
			before |= only(x)
		}
		uses[p.Left] |= before
	}
	reached := uses.reach(only(g.Start))
	for x := range g.Nonterminals() {
		// The language is infinite if something that x grows by leads back to x.
		grownBy := growsBy[x] &^ terminalsOf(g)
		if reached.has(x) && uses.reach(grownBy).has(x) {
			return true
		}
	}
	return false
}

// smallComponents is componentOf for a small grammar.
func smallComponents(g *grammar.Grammar, edges []edge) []grammar.Symbol {
	var steps, reached masks
	for _, e := range edges {
		steps[e.from] |= only(e.to)
	}
	label := make([]grammar.Symbol, g.Symbols())
	for x := range g.Nonterminals() {
		reached[x] = steps.reach(only(x))
		// Two symbols are in one component exactly when they reach the same ones.
		label[x] = grammar.Symbol(slices.Index(reached[:], reached[x]))
	}
	return label
}
