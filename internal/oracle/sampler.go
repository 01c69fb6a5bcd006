package oracle

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
)

// Sampler draws sentences of a grammar.
type Sampler struct {
	Grammar  *grammar.Grammar
	shortest Shortest
	source   *random.Source
}

// NewSampler prepares to draw sentences of g.
func NewSampler(g *grammar.Grammar, r *random.Source) Sampler {
	return Sampler{Grammar: g, shortest: NewShortest(g), source: r}
}

// Sentence draws a sentence of at most length tokens, and gives its leftmost derivation.
// It leans toward using the whole length. It fails if the language has no sentence so short.
func (s Sampler) Sentence(length int) (sentence grammar.Word, productions []int, ok bool) {
	return s.Complete([]grammar.Symbol{s.Grammar.Start}, length)
}

// Complete is Sentence from any string of symbols.
func (s Sampler) Complete(form []grammar.Symbol, length int) (sentence grammar.Word, productions []int, ok bool) {
	g := s.Grammar
	spare := length - s.shortest.Of(form)
	if spare < 0 {
		return "", nil, false
	}
	// After so many steps a cycle is being followed, and only the shortest way out is taken.
	mostFreeSteps := 6*length + 20
	// Nullable symbols can make even that way exponential.
	mostSteps := 100*length + 1000
	var tokens []grammar.Symbol
	stack := grammar.WordOf(form...).Reversed().Symbols()
	for len(stack) > 0 {
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if top == g.End() { // an augmented grammar derives it, but it is no part of a sentence
			continue
		}
		if g.IsTerminal(top) {
			tokens = append(tokens, top)
			continue
		}
		if len(productions) > mostSteps {
			return "", nil, false
		}
		p := s.shortest.Production[top]
		if len(productions) < mostFreeSteps {
			p = s.choose(top, spare)
		}
		spare -= s.extraTokens(g.Productions[p])
		productions = append(productions, p)
		g.Budget.Spend(2 + 2*len(g.Productions[p].Right))
		for _, x := range slices.Backward(g.Productions[p].Right) {
			stack = append(stack, x)
		}
	}
	return grammar.WordOf(tokens...), productions, true
}

// extraTokens is how much longer a production's shortest string is than that of its left side.
func (s Sampler) extraTokens(p grammar.Production) int {
	return s.shortest.Of(p.Right) - s.shortest.Length[p.Left]
}

// choose draws a production that the spare tokens are enough for. One that uses some of them is twice as likely.
func (s Sampler) choose(a grammar.Symbol, spare int) int {
	g := s.Grammar
	var choices []int
	for _, p := range g.Alternatives(a) {
		g.Budget.Spend(2 + len(g.Productions[p].Right)/2)
		extra := s.extraTokens(g.Productions[p])
		if extra > spare {
			continue
		}
		choices = append(choices, p)
		if extra > 0 {
			choices = append(choices, p)
		}
	}
	return random.Pick(s.source, choices)
}

// Slip changes, drops, adds or swaps one symbol, in the later part of a word that is not empty.
// The result may still be a sentence.
func (s Sampler) Slip(w grammar.Word) grammar.Word {
	const (
		drop = iota
		add
		swap
		change
		kinds
	)
	symbols := w.Symbols()
	at := s.source.Between(len(symbols)/2, len(symbols)-1)
	terminal := grammar.Symbol(s.source.Below(int(s.Grammar.End())))
	kind := s.source.Below(kinds)
	if kind == swap && at == 0 {
		kind = change
	}
	switch kind {
	case drop:
		symbols = slices.Delete(symbols, at, at+1)
	case add:
		symbols = slices.Insert(symbols, at, terminal)
	case swap:
		symbols[at-1], symbols[at] = symbols[at], symbols[at-1]
	case change:
		symbols[at] = terminal
	}
	return grammar.WordOf(symbols...)
}
