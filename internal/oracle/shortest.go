package oracle

import "lookahead/internal/grammar"

// Endless is the length given to a symbol that derives no sentence, or none of a length that can be counted.
const Endless = 1 << 30

// Shortest knows a shortest string of terminals for each symbol.
type Shortest struct {
	grammar *grammar.Grammar
	// Length is that string's length, by symbol.
	Length []int
	// Production starts its derivation; following these never loops.
	Production []int
}

// NewShortest finds the shortest strings of g.
func NewShortest(g *grammar.Grammar) Shortest {
	var s Shortest
	s.Refill(g)
	return s
}

// Refill finds the shortest strings of another grammar. It reuses the memory, so nothing may hold on to the old ones.
func (s *Shortest) Refill(g *grammar.Grammar) {
	s.grammar = g
	s.Length = zeroed(s.Length, g.Symbols())
	s.Production = zeroed(s.Production, g.Symbols())
	for t := range g.Terminals() {
		s.Length[t] = 1
	}
	for a := range g.Nonterminals() {
		s.Length[a] = Endless
	}
	for changed := true; changed; {
		changed = false
		g.Budget.Spend(g.Size())
		for i, p := range g.Productions {
			if n := s.Of(p.Right); n < s.Length[p.Left] {
				s.Length[p.Left] = n
				s.Production[p.Left] = i
				changed = true
			}
		}
	}
}

// Of is the length of the shortest string of terminals that symbols derive.
func (s Shortest) Of(symbols []grammar.Symbol) int {
	n := 0
	for _, x := range symbols {
		n = min(n+s.Length[x], Endless)
	}
	return n
}

// Complete replaces each nonterminal by its shortest string, unless the result is too long to show.
func (s Shortest) Complete(form []grammar.Symbol) (grammar.Word, bool) {
	const longest = 10_000
	if s.Of(form) > longest {
		return "", false
	}
	return grammar.WordOf(s.appendYield(nil, form)...), true
}

func (s Shortest) appendYield(out, form []grammar.Symbol) []grammar.Symbol {
	for _, x := range form {
		if s.grammar.IsTerminal(x) {
			out = append(out, x)
		} else if s.Length[x] > 0 {
			out = s.appendYield(out, s.grammar.Productions[s.Production[x]].Right)
		}
	}
	return out
}
