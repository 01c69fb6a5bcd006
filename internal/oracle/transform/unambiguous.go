package transform

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/budget"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/lr"
)

// This file tests the goals that rule out ambiguity: unambiguous itself, and the LR classes.

// IsAgainstAmbiguity reports whether the goal is unambiguous or an LR class.
func (goal Goal) IsAgainstAmbiguity() bool {
	return slices.Contains([]Goal{Unambiguous, LR0, SLR, LALR, LR1}, goal)
}

// Doubt says that a goal is neither proved nor refuted.
type Doubt struct {
	// CheckedTo is the length up to which every sentence was tried.
	CheckedTo int
}

// LRConflict is a cell of an LR table with several actions, told without the numbers of states.
type LRConflict struct {
	Method lr.Method
	// Prefix is a shortest string of symbols that leads to the state.
	Prefix    grammar.Word
	Lookahead grammar.Symbol
	HasShift  bool
	// Items has one for each action.
	Items []DottedRule
}

// DottedRule is an LR item.
type DottedRule struct {
	grammar.Rule
	Dot int
}

func checkLR(g *grammar.Grammar, method lr.Method) *Violation {
	automaton, err := lr.Build(g, method)
	if err != nil {
		return &Violation{Code: TooManyStates}
	}
	conflicts := automaton.Conflicts()
	if len(conflicts) == 0 {
		return nil
	}
	first := conflicts[0]
	conflict := &LRConflict{
		Method:    method,
		Prefix:    automaton.Prefixes()[first.State],
		Lookahead: first.Lookahead,
		HasShift:  first.HasShift(),
	}
	for _, core := range automaton.Causes(first) {
		rule := grammar.Rule{Left: automaton.Goal, Right: g.Names(automaton.Right(core.Production))}
		if core.Production > 0 { // production 0 is the automaton's own, for its goal
			rule.Left = g.Name(automaton.Left(core.Production))
		}
		conflict.Items = append(conflict.Items, DottedRule{Rule: rule, Dot: core.Dot})
	}
	if conflict.HasShift {
		return &Violation{Code: HasShiftReduce, Conflict: conflict}
	}
	return &Violation{Code: HasReduceReduce, Conflict: conflict}
}

// checkUnambiguous gives neither a violation nor a doubt where it has a proof.
func checkUnambiguous(g *grammar.Grammar) (*Violation, *Doubt) {
	// A useless production is in no tree, but its conflicts would stand in the way of a proof.
	w := newQuietWork(g)
	w.reduce()
	if w.err != nil {
		return nil, nil // there is no sentence
	}
	useful := w.grammar()
	verdict := lr.Ambiguity(useful)
	sentence := verdict.Sentence
	isAmbiguous := verdict.Finding == lr.Ambiguous
	if verdict.Finding == lr.Unknown {
		const stepsForLongSentences = budget.MaxSteps / 10
		g.Budget.Try(stepsForLongSentences, func() { sentence, isAmbiguous = longAmbiguous(useful) })
	}
	switch {
	case isAmbiguous:
		names := useful.Names(sentence.Symbols())
		own, _ := g.Word(names)
		chart := oracle.NewChart(g, own)
		return &Violation{Code: HasTwoTrees, Sentence: names, Tree: chart.Tree(), OtherTree: chart.OtherTree()}, nil
	case verdict.Finding == lr.Unknown:
		return nil, &Doubt{CheckedTo: max(0, verdict.CheckedTo)}
	}
	return nil, nil
}

// longAmbiguous tries random sentences, which reach further than a list of all can.
func longAmbiguous(g *grammar.Grammar) (grammar.Word, bool) {
	const tries, shortest, ofEachLength = 100, 6, 4
	sampler := oracle.NewSampler(g, random.New("ambiguity"))
	for i := range tries {
		sentence, _, isFound := sampler.Sentence(shortest + i/ofEachLength)
		if isFound && sentence.Len() <= oracle.MaxChartLength && oracle.NewChart(g, sentence).OtherTree() != nil {
			return sentence, true
		}
	}
	return "", false
}
