package render

import (
	"errors"
	"fmt"
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/prose/message"
)

// Analysis is all that exgen solve and the practice page say about a grammar.
type Analysis struct {
	// Catalog words the listings of its Document, if they are not to be in English.
	Catalog *message.Catalog
	*grammar.Vocabulary
	// Grammar is the one that both the vocabulary and the sets are of.
	Grammar *grammar.Grammar
	EBNF    *grammar.EBNF
	*oracle.Analysis
	// K holds the sets for a longer lookahead, if one was asked for.
	K           *oracle.Sets
	Strong, LLk bool

	HasInput, Accepted bool
	Input              grammar.Word
	// Trace is the parser's run. It stops short, without an action, where it meets a conflict.
	Trace    []machine.Row
	Warnings []string

	// lr is set by AddLR.
	lr *lrAnalysis
}

// Solve analyses a grammar. k is 0, and input nil, where they are not asked for.
func Solve(g *grammar.Grammar, ebnf *grammar.EBNF, n grammar.Notation, k int, input *string) (*Analysis, error) {
	a := &Analysis{
		Vocabulary: grammar.NewVocabulary(g, n),
		Grammar:    g,
		EBNF:       ebnf,
		Analysis:   oracle.Analyse(g),
		Warnings:   oracle.UselessWarnings(g),
	}
	var err error
	if k > 0 {
		if a.K, err = oracle.AnalyseK(g, k, oracle.Claims{}); err == nil {
			a.Strong, a.LLk, err = a.K.Verdicts()
		}
	}
	if err == nil && input != nil {
		err = a.run(*input)
	}
	return a, err
}

func (a *Analysis) sets() *oracle.Sets {
	if a.K != nil {
		return a.K
	}
	return a.Sets()
}

func (a *Analysis) run(text string) (err error) {
	g := a.Grammar
	if a.Input, err = a.Word(grammar.Tidy(text)); err != nil {
		return fmt.Errorf("the input: %w; write the grammar's terminals with spaces between them", err)
	}
	a.HasInput = true
	if a.Input != "" && a.Input.Last() == g.End() {
		a.Input = a.Input.Head(a.Input.Len() - 1)
	}
	if i := slices.IndexFunc(a.Input.Symbols(), func(s grammar.Symbol) bool { return !g.IsTerminal(s) }); i >= 0 {
		return fmt.Errorf("the input holds %s, which is not a terminal; write terminals only", a.Name(a.Input.At(i)))
	}
	parser := machine.PredictiveOf(a.sets())
	a.Trace, err = parser.Run(a.Input)
	switch {
	case errors.Is(err, machine.ErrConflict):
		cell := parser.Cell(a.Trace[len(a.Trace)-1].State)
		a.Warnings = append(a.Warnings, fmt.Sprintf("the trace stops at the conflict in M[%s, %s]; "+
			"whether the input is a sentence was decided by a general parser",
			a.Name(cell.Nonterminal), a.SpellWord(cell.Lookahead)))
		a.Accepted = oracle.NewRecogniser(a.Analysis).Accepts(a.Input.Symbols())
	case err != nil:
		return fmt.Errorf("%w; give a shorter input, or remove the grammar's useless symbols", err)
	default:
		a.Accepted = machine.Accepted(a.Trace)
	}
	return nil
}
