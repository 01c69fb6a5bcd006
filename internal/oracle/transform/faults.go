package transform

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

// This file counts how far a grammar is from a goal.
//
// Each count is of things that padding cannot make fewer. Empty productions, for example, are not counted, because
// A → ε and B → ε can become A → N, B → N and N → ε. Nullable nonterminals are, and that trick only adds one.

// Progress is how many faults against a goal the given grammar has, and how many an answer has.
type Progress struct {
	Given, Left int
}

// Removed is the share of the given faults that are gone, from 0 to 1.
func (p Progress) Removed() float64 {
	if p.Left >= p.Given {
		return 0
	}
	return float64(p.Given-p.Left) / float64(p.Given)
}

// Progress counts the faults of an answer that has the task's language and misses the goal.
// Given is 0 for a goal whose faults are not counted.
func (t Task) Progress(goal Goal, answer Answer) Progress {
	given := Answer{Grammar: t.Grammar, EBNF: t.EBNF}
	// The goal is missed, so there is a fault even where the count does not find it.
	left := max(1, t.faults(goal, answer))
	return Progress{Given: t.faults(goal, given), Left: left}
}

func (t Task) faults(goal Goal, answer Answer) int {
	answer = t.counted(answer)
	g := answer.Grammar
	switch goal {
	case Substitute:
		return t.substitutionFaults(answer)
	case Precedence:
		return t.misgroupedOperators(g)
	case Reduced:
		return uselessNonterminals(g)
	case NoEpsilon:
		return nullableNonterminals(g)
	case NoCycle:
		return len(oracle.Recursive(oracle.Cycles(g, oracle.Nullable(g, nil))))
	case NoUnit:
		return unitPairs(g)
	case NoLeftRecursion:
		return len(leftRecursive(g, oracle.Nullable(g, nil)))
	case LeftFactored:
		return t.countUnhidden(answer, func(a Answer) int { return len(t.commonPrefixes(a)) })
	case LL1:
		return t.countUnhidden(answer, func(a Answer) int { return len(oracle.Analyse(a.Grammar).Conflicts()) })
	case GNF:
		return nullableNonterminals(g) + leadingNonterminals(g) + misplacedTerminals(g, afterFirstSymbol)
	case CNF:
		return nullableNonterminals(g) + unitPairs(g) + longRightSides(g) + misplacedTerminals(g, fromFirstSymbol)
	case EBNF:
		return len(t.unrepeated(answer))
	case BNF:
		// An answer that still has an operator is not read, so there is nothing to count.
	case Unambiguous, LR0, SLR, LALR, LR1:
		// Conflicts are counted by state, and a grammar can have fewer states without being any nearer.
	}
	return 0
}

// uselessNonterminals counts those that take part in no derivation of a sentence.
func uselessNonterminals(g *grammar.Grammar) int {
	w := newQuietWork(g)
	w.reduce()
	return g.NonterminalCount() - len(w.order)
}

// nullableNonterminals leaves out a start symbol that no right side uses, since that may derive ε.
func nullableNonterminals(g *grammar.Grammar) int {
	nullable := oracle.Nullable(g, nil)
	if !usesStart(g) {
		nullable[g.Start] = false
	}
	return len(oracle.Where(g, nullable, true))
}

// unitPairs counts the pairs of nonterminals where unit productions lead from the first to the second.
func unitPairs(g *grammar.Grammar) int {
	pairs := 0
	for a := range g.Nonterminals() {
		reached := map[grammar.Symbol]bool{}
		for queue := []grammar.Symbol{a}; len(queue) > 0; queue = queue[1:] {
			for _, p := range g.Alternatives(queue[0]) {
				right := g.Productions[p].Right
				isUnit := len(right) == 1 && g.IsNonterminal(right[0])
				if isUnit && !reached[right[0]] {
					reached[right[0]] = true
					queue = append(queue, right[0])
				}
			}
		}
		pairs += len(reached)
	}
	return pairs
}

// longRightSides counts the different right sides of more than two symbols.
func longRightSides(g *grammar.Grammar) int {
	long := map[grammar.Word]bool{}
	for _, p := range g.Productions {
		if len(p.Right) > 2 {
			long[grammar.WordOf(p.Right...)] = true
		}
	}
	return len(long)
}

// misplacedTerminals counts the different terminals in right sides of several symbols, from an index on.
// A terminal counts once, because the steps before its replacement copy it many times.
func misplacedTerminals(g *grammar.Grammar, from int) int {
	misplaced := map[grammar.Symbol]bool{}
	for _, p := range g.Productions {
		if len(p.Right) < 2 {
			continue
		}
		for _, x := range p.Right[from:] {
			if g.IsTerminal(x) {
				misplaced[x] = true
			}
		}
	}
	return len(misplaced)
}

// leadingNonterminals counts the different nonterminals that start a right side.
func leadingNonterminals(g *grammar.Grammar) int {
	leading := map[grammar.Symbol]bool{}
	for _, p := range g.Productions {
		if hasLeadingNonterminal(g, p) {
			leading[p.Right[0]] = true
		}
	}
	return len(leading)
}

// substitutionFaults counts the missing right sides. Those that should be gone count as one, since several can be
// moved into one helper.
func (t Task) substitutionFaults(answer Answer) int {
	extra, missing := t.substitutionErrors(answer)
	return len(missing) + min(1, len(extra))
}

// OnlyDrops reports whether every production of a grammar is one of the task's.
func (t Task) OnlyDrops(g *grammar.Grammar) bool {
	given := newWork(t.Grammar).rules
	for _, rule := range g.Rules() {
		isSame := func(r right) bool { return slices.Equal(r, rule.Right) }
		if !slices.ContainsFunc(given[rule.Left], isSame) {
			return false
		}
	}
	return true
}
