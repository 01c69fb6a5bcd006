package equiv

import (
	"lookahead/internal/grammar"
	"lookahead/internal/kit/budget"
	"lookahead/internal/oracle"
)

// This file tells more about two grammars once there is a verdict.

// explanationSteps is for each thing that only explains a verdict, and is left out if it would cost more.
const explanationSteps = budget.MaxSteps / 6

// Overlap is the share of the sentences of either language that are in both. It counts up to the length
// at which the first language has a hundred, and at least two past the witness, as far as the budget allows.
func (r Result) Overlap() float64 {
	const (
		enoughSentences = 100
		pastWitness     = 2
		longest         = 200 // so long that listing the first few of aⁿ bⁿ earns little
	)
	c := r.checker
	if c == nil {
		return 0
	}
	count := c.countEpsilon()
	counted := map[nodePair]float64{}
	for length := 1; length <= longest; length++ {
		hasEnough := count.inFirst >= enoughSentences && length > len(r.Witness)+pastWitness
		if hasEnough || !c.growTo(length, deepBudget) {
			break
		}
		first := c.first.sentences(length)
		second := c.second.sentences(length)
		count.inFirst += c.tries.countCommon(first, first, counted)
		count.inSecond += c.tries.countCommon(second, second, counted)
		count.inBoth += c.tries.countCommon(first, second, counted)
	}
	inEither := count.inFirst + count.inSecond - count.inBoth
	return count.inBoth / max(1, inEither)
}

// sentenceCount is in floating point because the number of sentences can outgrow any integer.
type sentenceCount struct {
	inFirst, inSecond, inBoth float64
}

// countEpsilon counts the sentences of length 0, which the proper forms lack.
func (c *checker) countEpsilon() sentenceCount {
	var count sentenceCount
	if c.first.accepts(nil) {
		count.inFirst = 1
	}
	if c.second.accepts(nil) {
		count.inSecond = 1
	}
	count.inBoth = min(count.inFirst, count.inSecond)
	return count
}

// Renamed finds the second grammar's new names for nonterminals of the first that it lacks, by the strings that they
// derive. It maps each new name to the old one.
func (r Result) Renamed() map[string]string {
	oldNames := map[string]string{}
	if r.checker == nil || !r.checker.bothHaveProperForm() {
		return oldNames
	}
	first, second := r.checker.first, r.checker.second
	stepsToFindName := second.given.Symbols() / 2
	isTaken := map[grammar.Symbol]bool{}
	for y := range second.proper.Nonterminals() {
		newName := second.proper.Name(y)
		// A name that the first grammar has too stands for itself.
		_, isIdentified := first.given.Find(newName)
		for x := range first.proper.Nonterminals() {
			second.given.Budget.Spend(stepsToFindName)
			oldName := first.proper.Name(x)
			_, isKept := second.given.Find(oldName)
			if isIdentified || isKept || isTaken[x] {
				continue
			}
			if alike(first, x, second, y) {
				oldNames[newName] = oldName
				isTaken[x] = true
				isIdentified = true
			}
		}
	}
	return oldNames
}

// Tree is the witness's tree in the grammar that has it, if it is small enough to draw.
func (r Result) Tree() (*grammar.Grammar, *grammar.Tree) {
	const (
		longestWitness  = 24
		mostProductions = 200
	)
	g := r.checker.second.given
	if r.InFirst {
		g = r.checker.first.given
	}
	if len(r.Witness) > longestWitness || len(g.Productions) > mostProductions {
		return g, nil
	}
	witness, _ := g.Word(r.Witness)
	var tree *grammar.Tree
	g.Budget.Try(explanationSteps, func() { tree = oracle.NewChart(g, witness).Tree() })
	return g, tree
}
