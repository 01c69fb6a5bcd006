package oracle_test

import (
	"slices"
	"strconv"
	"testing"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

// padded adds an unreachable rule that is too long for a small grammar, and fills one cell.
func padded(g *grammar.Grammar) *grammar.Grammar {
	padding := grammar.Rule{Left: "Padding"}
	for i := range 70 {
		padding.Right = append(padding.Right, "t"+strconv.Itoa(i))
	}
	return grammar.New("S", append(g.Rules(), padding))
}

func TestSmallGrammarsAreAnalysedAsLargeOnesAre(t *testing.T) {
	r := random.New("small")
	var small oracle.Analysis
	for range rounds.Of(5000) {
		g := trial.AnyGrammar(r)
		wide := padded(g)
		small.Reanalyse(g)
		large := oracle.Analyse(wide)
		check := func(what string, isSame bool) {
			if !isSame {
				t.Fatalf("%s differs for\n%s", what, g)
			}
		}
		sameSet := func(s, l oracle.Set) bool {
			return slices.Equal(g.Names(slices.Collect(s.All())), wide.Names(slices.Collect(l.All())))
		}
		smallRecursion := oracle.LeftRecursion(g, small.Nullable)
		largeRecursion := oracle.LeftRecursion(wide, large.Nullable)
		for x := range g.Nonterminals() {
			y, _ := wide.Find(g.Name(x))
			check("nullable", small.Nullable[x] == large.Nullable[y])
			check("FIRST", sameSet(small.First[x], large.First[y]))
			check("FOLLOW", sameSet(small.Follow[x], large.Follow[y]))
			check("recursion", smallRecursion[x] == largeRecursion[y])
		}
		for p := range g.Productions {
			check("PREDICT", sameSet(small.Predict[p], large.Predict[p]))
		}
		check("infinity", small.Infinite() == large.Infinite())

		filled, conflicts := small.CountCells()
		largeFilled, largeConflicts := large.CountCells()
		check("the table", filled+1 == largeFilled && conflicts == largeConflicts)

		useless := oracle.CountUseless(g)
		useless.Unreachable++
		check("uselessness", useless == oracle.CountUseless(wide))

		shown := len(oracle.NullableRounds(g)) + len(small.Rounds(small.FirstFlows())) +
			len(small.Rounds(small.FollowFlows()))
		check("depth", small.Depth() == shown)
	}
}
