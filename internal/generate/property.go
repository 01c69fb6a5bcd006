package generate

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/oracle/transform"
)

// property is a test on a finished grammar.
type property struct {
	name  string
	holds func(*oracle.Analysis) bool
	// plainly, if set, is a quicker test that finds only the plain cases. It serves where the property is wanted.
	plainly func(*oracle.Analysis) bool
	// costly tests run only on grammars that pass the others.
	costly bool
	// patterns each give the property, or go far toward it. Capitals are distinct nonterminals, small
	// letters are terminals, and ... is any run of symbols.
	patterns []string
}

var properties = []property{
	{name: "ll1", holds: (*oracle.Analysis).LL1},
	{name: "first-first", holds: firstFirst, patterns: []string{"A>a...|a...", "A>a...|B...;B>a..."}},
	{name: "first-follow", holds: firstFollow, patterns: []string{"B>...Aa;A>a...|", "B>...AC;C>a...;A>a...|"}},
	{name: "nullable", holds: func(a *oracle.Analysis) bool { return slices.Contains(a.Nullable, true) }, patterns: []string{"A>"}},
	{name: "nullable-prefix", holds: someRight(func(a *oracle.Analysis, right []grammar.Symbol) bool {
		return len(right) > 1 && a.Nullable[right[0]]
	}), patterns: []string{"A>Ba...;B>", "A>BC...;B>"}},
	{name: "nullable-tail", holds: someRight(func(a *oracle.Analysis, right []grammar.Symbol) bool {
		n := len(right)
		return n > 1 && a.Nullable[right[n-1]] && a.Grammar.IsNonterminal(right[n-2])
	}), patterns: []string{"A>...BC;C>"}},
	{name: "nullable-body", holds: someRight(func(a *oracle.Analysis, right []grammar.Symbol) bool {
		return len(right) > 0 && a.Vanishes(right)
	}), patterns: []string{"A>BC;B>;C>", "A>BC;B>;C>", "A>B;B>"}},
	{name: "follow-cycle", holds: followCycle, patterns: []string{"A>a...B;B>b...A"}},
	{name: "left-recursion", holds: recursive(oracle.LeftRecursion, ^oracle.Recursion(0)), patterns: []string{"A>Aa...", "A>AB..."}},
	{name: "right-recursion", holds: recursive(oracle.RightRecursion, ^oracle.Recursion(0)), patterns: []string{"A>a...A"}},
	{name: "indirect-left-recursion", holds: recursive(oracle.LeftRecursion, oracle.Indirect), patterns: []string{"A>Ba...;B>Ab..."}},
	{name: "hidden-left-recursion", holds: recursive(oracle.LeftRecursion, oracle.Hidden), patterns: []string{"A>BAa;B>", "A>BAa;B>", "A>BAa;!B>", "!A>BAa;!B>"}},
	{name: "common-prefix", holds: somePair(func(_ *oracle.Analysis, p, q grammar.Production) bool {
		return len(p.Right) > 0 && len(q.Right) > 0 && p.Right[0] == q.Right[0]
	}), patterns: []string{"A>ab...|ac...", "A>aB...|aC", "A>Ba...|Bb...", "A>Ba...|Bb...;!B>"}},
	{name: "unit", holds: someRight(func(a *oracle.Analysis, right []grammar.Symbol) bool {
		return len(right) == 1 && a.Grammar.IsNonterminal(right[0])
	}), patterns: []string{"A>B"}},
	{name: "cycle", holds: recursive(oracle.Cycles, ^oracle.Recursion(0)), patterns: []string{"A>B;B>A", "A>AB;B>", "A>BC;B>A;C>"}},
	{name: "unproductive", holds: func(a *oracle.Analysis) bool { return oracle.Unproductive(a.Grammar) != nil },
		patterns: []string{"!A>aA...|BaA", "!A>aB...;!B>bA...|CA"}},
	{name: "unreachable", holds: func(a *oracle.Analysis) bool { return oracle.Unreachable(a.Grammar) != nil }},
	{name: "ll2", holds: llk(2, false), costly: true, patterns: contextPatterns},
	{name: "strong-ll2", holds: llk(2, true), costly: true, patterns: []string{"A>ab...|ac..."}},
	{name: "ll3", holds: llk(3, false), costly: true, patterns: append([]string{"A>abc...|abd...", "A>aBcab|bBacb;!B>ca|c"}, contextPatterns...)},
	{name: "strong-ll3", holds: llk(3, true), costly: true, patterns: []string{"A>abc...|abd...", "A>aB...|aC...;B>bc;C>bd"}},
	{name: "ambiguous", holds: ambiguous, costly: true, patterns: []string{"A>AaA", "A>aA|Ab", "A>aA|aAbA", "A>aB|Cb;B>b;C>a", "A>BC;B>a|;C>a|"}},
	{name: "fixable", holds: fixable, plainly: transform.PlainlyFixable, costly: true},
	lrProperty(lr.LR0), lrProperty(lr.SLR), lrProperty(lr.LALR), lrProperty(lr.LR1),
}

// contextPatterns need to know which occurrence of B is being expanded, as LL(k) does and strong LL(k) does not.
var contextPatterns = []string{"A>aBcd|bBdd;!B>c|", "A>aBcc|bBdc;!B>d|", "A>aBcdd|bBddd;!B>c|", "A>aBcda|bBdab;!B>c|"}

// Properties lists the names of the properties.
func Properties() []string {
	names := make([]string, len(properties))
	for i, p := range properties {
		names[i] = p.name
	}
	return names
}

func propertyNamed(name string) *property {
	return &properties[slices.IndexFunc(properties, func(p property) bool { return p.name == name })]
}

// Holding lists the properties that an analysed grammar has.
func Holding(a *oracle.Analysis) []string {
	names := []string{}
	for _, p := range properties {
		if p.holds(a) {
			names = append(names, p.name)
		}
	}
	return names
}

func someRight(test func(*oracle.Analysis, []grammar.Symbol) bool) func(*oracle.Analysis) bool {
	return func(a *oracle.Analysis) bool {
		return slices.ContainsFunc(a.Grammar.Productions, func(p grammar.Production) bool { return test(a, p.Right) })
	}
}

// somePair tests each two alternatives of a nonterminal, both ways round.
func somePair(test func(a *oracle.Analysis, p, q grammar.Production) bool) func(*oracle.Analysis) bool {
	return func(a *oracle.Analysis) bool {
		g := a.Grammar
		for i, p := range g.Productions {
			for _, j := range g.Alternatives(p.Left) {
				if i != j && test(a, p, g.Productions[j]) {
					return true
				}
			}
		}
		return false
	}
}

var firstFirst = somePair(func(a *oracle.Analysis, p, q grammar.Production) bool {
	return a.FirstWithEpsilon(p.Right...).Meets(a.FirstWithEpsilon(q.Right...))
})

var firstFollow = somePair(func(a *oracle.Analysis, p, q grammar.Production) bool {
	first, _ := a.FirstOf(q.Right)
	return a.Vanishes(p.Right) && first.Meets(a.Follow[p.Left])
})

// followCycle uses that B inherits FOLLOW(A) exactly when B can end a right side of A.
func followCycle(a *oracle.Analysis) bool {
	return slices.ContainsFunc(oracle.RightRecursion(a.Grammar, a.Nullable), func(how oracle.Recursion) bool { return how&oracle.Indirect != 0 })
}

func recursive(find func(*grammar.Grammar, []bool) []oracle.Recursion, ways oracle.Recursion) func(*oracle.Analysis) bool {
	return func(a *oracle.Analysis) bool {
		return slices.ContainsFunc(find(a.Grammar, a.Nullable), func(how oracle.Recursion) bool { return how&ways != 0 })
	}
}

func llk(k int, strong bool) func(*oracle.Analysis) bool {
	return func(a *oracle.Analysis) bool {
		if a.LL1() {
			return true
		}
		isStrong, isFull, _ := oracle.LLk(a.Grammar, k) // no generated grammar comes near the budget
		return isStrong || isFull && !strong
	}
}

func fixable(a *oracle.Analysis) bool { return transform.Fixable(a.Grammar) }

// ShortAmbiguity is the most tokens in the sentence with two trees that an ambiguous grammar is known by.
const ShortAmbiguity = 7

func ambiguous(a *oracle.Analysis) bool {
	if a.LL1() {
		return false
	}
	_, found := oracle.Ambiguous(a.Grammar, ShortAmbiguity, 60_000)
	return found
}
