package lr

import (
	"strconv"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/budget"
	"lookahead/internal/oracle"
)

// Finding is what is known of whether a grammar is ambiguous, which in general cannot be decided.
type Finding uint8

// The findings.
const (
	Unknown Finding = iota
	Unambiguous
	Ambiguous
)

// Verdict is a finding with its evidence.
type Verdict struct {
	Finding Finding
	// Class names a class of unambiguous grammars that this one is in, such as LR(1) or LL(2).
	Class string
	// Sentence has two trees.
	Sentence grammar.Word
	// CheckedTo is, for an unknown one, the length up to which no sentence has two trees.
	CheckedTo int
}

// Ambiguity proves a grammar unambiguous by a table without conflicts, or ambiguous by a sentence with two trees.
func Ambiguity(g *grammar.Grammar) Verdict {
	var canonical *Automaton
	g.Budget.Try(budget.MaxSteps/4, func() { canonical, _ = Build(g, LR1) })
	if canonical != nil && canonical.CountConflicts() == 0 {
		return Verdict{Finding: Unambiguous, Class: LR1.Title()}
	}
	sentence, checkedTo, found := shortAmbiguous(g)
	if !found && canonical != nil {
		g.Budget.Try(budget.MaxSteps/8, func() { sentence, found = canonical.ambiguousExample() })
	}
	if found {
		return Verdict{Finding: Ambiguous, Sentence: sentence}
	}
	const greatestK = 3
	for k := 2; k <= greatestK; k++ {
		isLL := false
		g.Budget.Try(budget.MaxSteps/10, func() { _, isLL, _ = oracle.LLk(g, k) })
		if isLL && oracle.Recursive(oracle.LeftRecursion(g, oracle.Nullable(g, nil))) == nil {
			return Verdict{Finding: Unambiguous, Class: "LL(" + strconv.Itoa(k) + ")"}
		}
	}
	return Verdict{CheckedTo: checkedTo}
}

// shortAmbiguous tries all the sentences, from the shortest, as far as it can list them.
func shortAmbiguous(g *grammar.Grammar) (sentence grammar.Word, checkedTo int, found bool) {
	const longest, mostStrings = 24, 300_000
	sentence, found = oracle.Ambiguous(g, longest, mostStrings)
	if found {
		return sentence, 0, true
	}
	enumeration := oracle.NewEnumeration(g, mostStrings)
	for length := range longest + 1 {
		if _, isListed := enumeration.Of(g.Start, length); !isListed {
			return "", length - 1, false
		}
	}
	return "", longest, false
}

// ambiguousExample completes the examples of some conflicts to sentences, which may be too long to list.
func (a *Automaton) ambiguousExample() (grammar.Word, bool) {
	const mostTried = 12
	shortest := oracle.NewShortest(a.Grammar)
	conflicts := a.Conflicts()
	for _, c := range conflicts[:min(len(conflicts), mostTried)] {
		for _, example := range a.Examples(c) {
			sentence, isComplete := shortest.Complete((example.Prefix + example.Rest).Symbols())
			isShort := example.Exists && isComplete && sentence.Len() <= oracle.MaxChartLength
			if isShort && oracle.NewChart(a.Grammar, sentence).OtherTree() != nil {
				return sentence, true
			}
		}
	}
	return "", false
}
