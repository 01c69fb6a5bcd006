package oracle

import "lookahead/internal/grammar"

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

// leftContext is a nonterminal where a leftmost derivation rewrites it, with the lookaheads that follow it there.
type leftContext struct {
	nonterminal grammar.Symbol
	after       grammar.Words
}

// contextKey is a leftContext that can be a map's key.
type contextKey struct {
	nonterminal grammar.Symbol
	// after has the lookaheads in a row, each closed by ε, which is in none of them.
	after grammar.Word
}

func (c leftContext) key(g *grammar.Grammar) contextKey {
	separator := grammar.WordOf(g.Epsilon())
	const usualBytes = 128
	after := make([]byte, 0, usualBytes)
	for _, w := range c.after {
		after = append(after, w...)
		after = append(after, separator...)
	}
	return contextKey{nonterminal: c.nonterminal, after: grammar.Word(after)}
}

// eachClash goes through the contexts breadth first, from that of the start symbol.
func (s *Sets) eachClash(visit func(Clash) bool) {
	g := s.Grammar
	seen := map[contextKey]bool{}
	var queue []leftContext
	enqueue := func(x grammar.Symbol, after grammar.Words) {
		g.Budget.Spend(stepsToPass * (10 + len(after)))
		c := leftContext{nonterminal: x, after: after}
		if key := c.key(g); !seen[key] {
			s.keep(after)
			seen[key] = true
			queue = append(queue, c)
		}
	}
	enqueue(g.Start, grammar.Words{grammar.WordOf(g.End())})
	for ; len(queue) > 0; queue = queue[1:] {
		c := queue[0]
		row := map[grammar.Word][]int{}
		for _, p := range g.Alternatives(c.nonterminal) {
			if !s.enter(row, c, p, visit) {
				return
			}
			s.eachOccurrence(g.Productions[p].Right, c.after, enqueue)
		}
	}
}

// enter puts a production in a context's row of the table, and visits its clashes with those that are there already.
// It reports whether visit wants more.
func (s *Sets) enter(row map[grammar.Word][]int, c leftContext, production int, visit func(Clash) bool) bool {
	g := s.Grammar
	lookaheads := s.Before(g.Productions[production].Right, c.after)
	g.Budget.Spend(stepsToForm / 4 * len(lookaheads))
	for _, w := range lookaheads {
		for _, earlier := range row[w] {
			g.Budget.Spend(stepsToForm)
			cell := Cell{Nonterminal: c.nonterminal, Lookahead: w}
			if !visit(Clash{Cell: cell, Productions: [2]int{earlier, production}, After: c.after}) {
				return false
			}
		}
		row[w] = append(row[w], production)
	}
	return true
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
	strong = len(s.Table().Conflicts()) == 0
	if strong || s.K == 1 {
		return strong, strong, nil
	}
	clash, err := s.FullClash()
	return false, clash == nil && err == nil, err
}
