package generate

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/transform"
)

// This file holds the test for each property.

// someRightSide reports whether any production's right side passes the test.
func someRightSide(g *grammar.Grammar, test func(right phrase) bool) bool {
	return slices.ContainsFunc(g.Productions, func(p grammar.Production) bool { return test(p.Right) })
}

// someTwoAlternatives reports whether any two alternatives of a nonterminal pass the test, either way round.
func someTwoAlternatives(g *grammar.Grammar, test func(p, q grammar.Production) bool) bool {
	for i, p := range g.Productions {
		for _, j := range g.Alternatives(p.Left) {
			if i != j && test(p, g.Productions[j]) {
				return true
			}
		}
	}
	return false
}

// hasFirstFirstConflict looks for A → α | β where FIRST(α) meets FIRST(β), if only in ε.
func hasFirstFirstConflict(a *oracle.Analysis) bool {
	return someTwoAlternatives(a.Grammar, func(p, q grammar.Production) bool {
		return a.FirstWithEpsilon(p.Right...).Meets(a.FirstWithEpsilon(q.Right...))
	})
}

// hasFirstFollowConflict looks for A → α | β where α is nullable and FIRST(β) meets FOLLOW(A).
func hasFirstFollowConflict(a *oracle.Analysis) bool {
	return someTwoAlternatives(a.Grammar, func(p, q grammar.Production) bool {
		first, _ := a.FirstOf(q.Right)
		return a.Vanishes(p.Right) && first.Meets(a.Follow[p.Left])
	})
}

// hasCommonPrefix looks for A → X α | X β.
func hasCommonPrefix(a *oracle.Analysis) bool {
	return someTwoAlternatives(a.Grammar, func(p, q grammar.Production) bool {
		return len(p.Right) > 0 && len(q.Right) > 0 && p.Right[0] == q.Right[0]
	})
}

func hasNullable(a *oracle.Analysis) bool { return slices.Contains(a.Nullable, true) }

// hasNullablePrefix looks for A → B X α where B is nullable.
func hasNullablePrefix(a *oracle.Analysis) bool {
	return someRightSide(a.Grammar, func(right phrase) bool { return len(right) > 1 && a.Nullable[right[0]] })
}

// hasNullableTail looks for A → α B C where C is nullable, so that B inherits FOLLOW(A) although it is not last.
func hasNullableTail(a *oracle.Analysis) bool {
	return someRightSide(a.Grammar, func(right phrase) bool {
		last := len(right) - 1
		return last > 0 && a.Nullable[right[last]] && a.Grammar.IsNonterminal(right[last-1])
	})
}

// hasNullableBody looks for a right side that derives ε without being empty.
func hasNullableBody(a *oracle.Analysis) bool {
	return someRightSide(a.Grammar, func(right phrase) bool { return len(right) > 0 && a.Vanishes(right) })
}

// hasUnitProduction looks for A → B.
func hasUnitProduction(a *oracle.Analysis) bool {
	g := a.Grammar
	return someRightSide(g, func(right phrase) bool { return len(right) == 1 && g.IsNonterminal(right[0]) })
}

const anyRecursion = ^oracle.Recursion(0)

// someRecursion reports whether any nonterminal is recursive in one of the ways.
func someRecursion(byNonterminal []oracle.Recursion, ways oracle.Recursion) bool {
	return slices.ContainsFunc(byNonterminal, func(how oracle.Recursion) bool { return how&ways != 0 })
}

func hasLeftRecursion(a *oracle.Analysis) bool {
	return someRecursion(oracle.LeftRecursion(a.Grammar, a.Nullable), anyRecursion)
}

func hasIndirectLeftRecursion(a *oracle.Analysis) bool {
	return someRecursion(oracle.LeftRecursion(a.Grammar, a.Nullable), oracle.Indirect)
}

func hasHiddenLeftRecursion(a *oracle.Analysis) bool {
	return someRecursion(oracle.LeftRecursion(a.Grammar, a.Nullable), oracle.Hidden)
}

func hasRightRecursion(a *oracle.Analysis) bool {
	return someRecursion(oracle.RightRecursion(a.Grammar, a.Nullable), anyRecursion)
}

// hasFollowCycle uses that B inherits FOLLOW(A) exactly when B can end a right side of A.
func hasFollowCycle(a *oracle.Analysis) bool {
	return someRecursion(oracle.RightRecursion(a.Grammar, a.Nullable), oracle.Indirect)
}

// hasCycle looks for A ⇒⁺ A.
func hasCycle(a *oracle.Analysis) bool {
	return someRecursion(oracle.Cycles(a.Grammar, a.Nullable), anyRecursion)
}

func hasUnproductive(a *oracle.Analysis) bool { return oracle.Unproductive(a.Grammar) != nil }
func hasUnreachable(a *oracle.Analysis) bool  { return oracle.Unreachable(a.Grammar) != nil }

func isLL(k int) func(*oracle.Analysis) bool {
	return func(a *oracle.Analysis) bool {
		isStrong, isFull := classifyLL(a, k)
		return isStrong || isFull
	}
}

func isStrongLL(k int) func(*oracle.Analysis) bool {
	return func(a *oracle.Analysis) bool {
		isStrong, _ := classifyLL(a, k)
		return isStrong
	}
}

// classifyLL tells whether the grammar is strong LL(k), and whether it is LL(k).
func classifyLL(a *oracle.Analysis, k int) (isStrong, isFull bool) {
	if a.LL1() {
		return true, true
	}
	isStrong, isFull, _ = oracle.LLk(a.Grammar, k) // no generated grammar comes near the budget
	return isStrong, isFull
}

func isFixable(a *oracle.Analysis) bool { return transform.Fixable(a.Grammar) }

// ShortAmbiguity is the most tokens in the sentence with two trees that an ambiguous grammar is known by.
const ShortAmbiguity = 7

func hasShortAmbiguity(a *oracle.Analysis) bool {
	const ambiguityBudget = 60_000
	if a.LL1() {
		return false
	}
	_, found := oracle.Ambiguous(a.Grammar, ShortAmbiguity, ambiguityBudget)
	return found
}
