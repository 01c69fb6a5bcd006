package question

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/budget"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/lr"
)

// Subject is the grammar that an exercise is about, in the course's notation. It works out each truth about the
// grammar once, and is for one goroutine.
type Subject struct {
	*grammar.Vocabulary
	// EBNF is set if the grammar was given so. The vocabulary then has its expansion.
	EBNF *grammar.EBNF

	analysis *oracle.Analysis
	sets     [oracle.MaxK + 1]*oracle.Sets
	ruled    *grammar.EBNF
	parts    []*oracle.Part
	automata map[lr.Method]*lr.Automaton
}

// NewSubject opens a grammar, which must not be shared, and gives it a budget. ebnf may be nil.
func NewSubject(g *grammar.Grammar, ebnf *grammar.EBNF, notation grammar.Notation) *Subject {
	g.Budget = new(budget.Budget)
	return &Subject{Vocabulary: grammar.NewVocabulary(g, notation), EBNF: ebnf, automata: map[lr.Method]*lr.Automaton{}}
}

// Analysis is the grammar's true sets for one symbol of lookahead.
func (s *Subject) Analysis() *oracle.Analysis {
	if s.analysis == nil {
		s.analysis = oracle.Analyse(s.Grammar)
	}
	return s.analysis
}

// Sets is the true sets for k symbols of lookahead, or nil if they are past the oracle's budget.
// A question is posed only where they are within it.
func (s *Subject) Sets(k int) *oracle.Sets {
	switch {
	case s.sets[k] != nil:
	case k == 1:
		s.sets[k] = s.Analysis().Sets()
	default:
		s.Grammar.Budget.Waive(func() { s.sets[k], _ = oracle.AnalyseK(s.Grammar, k, oracle.Claims{}) })
	}
	return s.sets[k]
}

// Automaton is the grammar's LR automaton by a method. What is later asked of it counts against the grammar's budget.
func (s *Subject) Automaton(method lr.Method) (*lr.Automaton, error) {
	if s.automata[method] == nil {
		built, err := lr.Build(s.Grammar, method)
		if err != nil {
			return nil, err
		}
		built.Rules = lr.RulesOf(s.Analysis(), method)
		s.automata[method] = built
	}
	return s.automata[method], nil
}

// Chart holds the parse trees of a string of symbols.
func (s *Subject) Chart(input grammar.Word) *oracle.Chart { return oracle.NewChart(s.Grammar, input) }

// AsEBNF is the grammar with one rule for each nonterminal.
func (s *Subject) AsEBNF() *grammar.EBNF {
	if s.EBNF != nil {
		return s.EBNF
	}
	if s.ruled == nil {
		s.ruled = s.Grammar.AsEBNF()
	}
	return s.ruled
}

// Parts lists the subexpressions of the grammar as EBNF, with their sets.
func (s *Subject) Parts() []*oracle.Part {
	if s.parts == nil {
		s.parts = oracle.Parts(s.AsEBNF(), s.Analysis())
	}
	return s.parts
}

// Nonterminals lists those that the student sees, which in EBNF leaves out the helpers.
func (s *Subject) Nonterminals() []grammar.Symbol {
	all := make([]grammar.Symbol, 0, s.Grammar.NonterminalCount())
	all = slices.AppendSeq(all, s.Grammar.Nonterminals())
	if s.EBNF != nil {
		return all[:len(s.EBNF.Rules)]
	}
	return all
}

// HasNonterminal reports whether a string is more than terminals.
func (s *Subject) HasNonterminal(w grammar.Word) bool {
	return slices.ContainsFunc(w.Symbols(), s.Grammar.IsNonterminal)
}

// Singles is the set that has each symbol as a member.
func Singles(symbols []grammar.Symbol) grammar.Words {
	words := make(grammar.Words, len(symbols))
	for i, s := range symbols {
		words[i] = grammar.WordOf(s)
	}
	return grammar.SetOf(words...)
}
