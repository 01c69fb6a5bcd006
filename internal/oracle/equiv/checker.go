package equiv

import (
	"slices"

	"lookahead/internal/grammar"
)

// This file puts the searches and the proofs in order, the cheapest first.

// The lengths to which strings are listed, and the limits on the steps of the tries. A step takes a few tens of
// nanoseconds.
const (
	quickLength = 6 // enough to pair nonterminals, and to refute most slips, before a proof is tried
	quickBudget = 150_000
	deepLength  = 64
	deepBudget  = 400_000
)

// noLength comes before the length of ε.
const noLength = -1

// checker is one comparison.
type checker struct {
	first, second *side
	// terminals holds the names of the terminals of both grammars, sorted. A terminal's index is its symbol.
	terminals []string
	tries     *tries
	// grown is the greatest length whose strings are all known.
	grown int
	// agreed is the greatest length up to which the languages are known to agree.
	agreed int
}

func newChecker(first, second *grammar.Grammar) (*checker, error) {
	terminals := slices.Concat(terminalNames(first), terminalNames(second))
	slices.Sort(terminals)
	terminals = slices.Compact(terminals)

	firstSide, err := newSide(first, terminals)
	if err != nil {
		return nil, err
	}
	secondSide, err := newSide(second, terminals)
	if err != nil {
		return nil, err
	}
	return &checker{
		first:     firstSide,
		second:    secondSide,
		terminals: terminals,
		tries:     newTries(first.Budget),
		grown:     noLength,
		agreed:    noLength,
	}, nil
}

func terminalNames(g *grammar.Grammar) []string {
	return g.Names(slices.Collect(g.Terminals()))
}

func (c *checker) sides() []*side { return []*side{c.first, c.second} }

// bothHaveProperForm reports whether each language has a sentence besides ε, which every proof takes for granted.
func (c *checker) bothHaveProperForm() bool {
	return c.first.proper != nil && c.second.proper != nil
}

func (c *checker) decide() Result {
	epsilon := []string{}
	if result, differs := c.confirm(epsilon); differs {
		return result
	}
	c.agreed = 0

	if c.isPlainlyEqual() {
		return Result{Verdict: Equal}
	}
	if result, isDecided := c.enumerateAndProve(); isDecided {
		return result
	}
	if c.bothHaveProperForm() && c.equalWithoutLeftRecursion() {
		return Result{Verdict: Equal}
	}
	if result, differs := c.enumerate(deepLength, deepBudget); differs {
		return result
	}
	if result, differs := c.compareHashes(); differs {
		return result
	}
	return c.sample()
}

// isPlainlyEqual tries the proofs that need no strings to be listed.
func (c *checker) isPlainlyEqual() bool {
	if c.first.proper == nil && c.second.proper == nil {
		return true
	}
	return c.bothHaveProperForm() && sameShape(c.first.proper, c.second.proper)
}

// stage is a round of listing strings and then trying the proofs that they guide.
type stage struct {
	length                         int
	enumerationBudget, proofBudget int
	triesTextbook                  bool
}

// enumerateAndProve decides most pairs. Short strings can make the wrong nonterminals look alike, so a failed proof
// is tried again if longer ones tell some of them apart.
func (c *checker) enumerateAndProve() (result Result, isDecided bool) {
	length := c.pairingLength()
	stages := []stage{
		{length: length, enumerationBudget: quickBudget, proofBudget: proofBudget, triesTextbook: true},
		{length: 2 * length, enumerationBudget: 2 * quickBudget, proofBudget: retryBudget},
	}
	alikeBefore := -1 // unlike any count, so that the first stage tries the proofs
	for _, stage := range stages {
		if result, differs := c.enumerate(stage.length, stage.enumerationBudget); differs {
			return result, true
		}
		if !c.bothHaveProperForm() {
			continue
		}
		alikeNow := c.countAlike()
		if alikeNow != alikeBefore && c.provesEqual(stage.proofBudget) {
			return Result{Verdict: Equal}, true
		}
		if stage.triesTextbook && c.eitherIsTextbookRewrite() {
			return Result{Verdict: Equal}, true
		}
		alikeBefore = alikeNow
	}
	return Result{}, false
}

// provesEqual tries the two general proofs. The budget is for each direction of inclusion.
func (c *checker) provesEqual(budget int) bool {
	if c.provesInclusion(c.first, c.second, budget) && c.provesInclusion(c.second, c.first, budget) {
		return true
	}
	return c.bisimilar()
}

// pairingLength is a length at which every nonterminal has shown a few strings.
func (c *checker) pairingLength() int {
	const pastShortest = 3
	length := quickLength
	for _, s := range c.sides() {
		for _, x := range s.unitOrder {
			length = max(length, s.shortest.Length[x]+pastShortest)
		}
	}
	return min(length, deepLength/2) // the second stage doubles it
}

// countAlike counts the pairs of nonterminals that look alike. The count only falls as more strings are known.
func (c *checker) countAlike() int {
	count := 0
	for _, x := range c.first.unitOrder {
		for _, y := range c.second.unitOrder {
			if alike(c.first, x, c.second, y) {
				count++
			}
		}
	}
	return count
}

// confirm asks a general parser whether a string is in just one language. It is the only way to the verdict
// Different, so no fault in a search can give a false witness.
func (c *checker) confirm(sentence []string) (result Result, differs bool) {
	inFirst := c.first.accepts(sentence)
	inSecond := c.second.accepts(sentence)
	if inFirst == inSecond {
		return Result{}, false
	}
	return Result{
		Verdict:  Different,
		Witness:  sentence,
		InFirst:  inFirst,
		Shortest: len(sentence) == c.agreed+1,
	}, true
}

// spelled gives the names of terminals.
func (c *checker) spelled(word []grammar.Symbol) []string {
	names := make([]string, len(word))
	for i, t := range word {
		names[i] = c.terminals[t]
	}
	return names
}
