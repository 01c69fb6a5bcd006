package generate

import (
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/kit/random"
)

// inequality makes a language such as { aⁿ b cᵐ | n > 2m, m ≥ 0 }.
func inequality(r *random.Source, level int) Made {
	const percentUnequal, percentBounded = 25, 33
	blocks := byLevel{easy: 2, medium: 2, hard: 3}[level]
	switch {
	case level == easy:
		const factor = 1
		return newComparison(r, blocks).exceeding(r, factor)
	case level == hard:
		c := newComparison(r, blocks)
		factor := r.Between(1, 2)
		return c.exceeding(r, factor)
	case r.Chance(percentUnequal):
		return newComparison(r, blocks).unequal(r)
	case r.Chance(percentBounded):
		return newComparison(r, blocks).bounded(r)
	}
	c := newComparison(r, blocks)
	factor := r.Between(2, 3)
	return c.exceeding(r, factor)
}

// countedBlock is a block of terminals with its exponent.
type countedBlock struct {
	counter
	terminals string
}

// comparison is a pattern in which the block at one end is compared with the others.
type comparison struct {
	pattern string
	major   countedBlock
	// middle stands once between the major block and the minor ones, which are listed from the outside in.
	middle      string
	minors      []countedBlock
	majorIsLast bool
}

func newComparison(r *random.Source, blocks int) comparison {
	c := comparison{majorIsLast: r.Chance(evenOdds)}
	beforeMiddle := 0
	if c.majorIsLast {
		beforeMiddle = blocks - 2
	}
	supply := blockSupply{source: r}
	var all []countedBlock
	for i, counter := range counters[:blocks] {
		block := countedBlock{counter: counter, terminals: supply.next()}
		all = append(all, block)
		c.pattern = spaced(c.pattern, counter.raise(block.terminals))
		if i == beforeMiddle {
			c.middle = supply.perhaps()
			c.pattern = spaced(c.pattern, c.middle)
		}
	}
	if !c.majorIsLast {
		slices.Reverse(all)
	}
	c.minors = all[:blocks-1]
	c.major = all[blocks-1]
	return c
}

// around is a right side with so many major blocks on their side of the inner symbols, and minor on the other.
func (c comparison) around(majors int, inner, minor string) string {
	major := repeated(c.major.terminals, majors)
	if c.majorIsLast {
		return spaced(minor, inner, major)
	}
	return spaced(major, inner, minor)
}

func (c comparison) made(rules ruleList, conditions ...string) Made {
	return Made{Grammar: rules.grammar(), Language: Language{Formula: setNotation(c.pattern, conditions...)}}
}

// times writes a multiple of a counter, such as 2m.
func (c counter) times(factor int) string {
	if factor == 1 {
		return c.name
	}
	return strconv.Itoa(factor) + c.name
}

// exceeding has the major count reach the sum of the minor ones, of which the outermost counts factor times.
func (c comparison) exceeding(r *random.Source, factor int) Made {
	var rules ruleList
	var terms, bounds []string
	for i, minor := range c.minors {
		name := nonterminalName(i)
		next := nonterminalName(i + 1)
		least := r.Below(2)
		rules.add(name, c.around(factor, name, minor.terminals))
		rules.add(name, c.around(factor*least, next, repeated(minor.terminals, least)))
		terms = append(terms, minor.times(factor))
		bounds = append(bounds, minor.atLeast(least))
		factor = 1
	}
	// The last nonterminal derives the major blocks that no minor one is matched with.
	surplus := nonterminalName(len(c.minors))
	leastSurplus := r.Between(0, 2)
	rules.add(surplus, c.around(1, surplus, ""))
	rules.add(surplus, c.around(leastSurplus, c.middle, ""))

	sum := strings.Join(terms, " + ")
	relationBySurplus := []string{0: " ≥ " + sum, 1: " > " + sum, 2: " ≥ " + sum + " + 2"}
	conditions := []string{c.major.name + relationBySurplus[leastSurplus]}
	conditions = append(conditions, bounds...)
	return c.made(rules, conditions...)
}

// unequal has the two counts differ. A derives a surplus of major blocks, and B one of minor blocks.
func (c comparison) unequal(r *random.Source) Made {
	minor := c.minors[0]
	least := r.Below(2)
	var rules ruleList
	rules.add("S", c.around(1, "S", minor.terminals))
	rules.add("S", c.around(least+1, "A", repeated(minor.terminals, least)))
	rules.add("S", c.around(least, "B", repeated(minor.terminals, least+1)))
	rules.add("A", c.around(1, "A", ""))
	rules.add("A", c.middle)
	rules.add("B", c.around(0, "B", minor.terminals))
	rules.add("B", c.middle)
	return c.made(rules, "n ≠ m", counters[0].atLeast(least), counters[1].atLeast(least))
}

// bounded has the major count lie between two neighbouring multiples of the minor one.
func (c comparison) bounded(r *random.Source) Made {
	minor := c.minors[0]
	low := r.Between(1, 2)
	var rules ruleList
	rules.add("S", c.around(low, "S", minor.terminals))
	rules.add("S", c.around(low+1, "S", minor.terminals))
	rules.add("S", c.middle)
	return c.made(rules, minor.times(low)+" ≤ "+c.major.name+" ≤ "+minor.times(low+1), minor.atLeast(0))
}
