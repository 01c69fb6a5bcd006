package generate

import (
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/kit/random"
)

// counter is a variable of a formula, and the same as an exponent.
type counter struct{ name, power string }

var counters = []counter{{name: "n", power: "ⁿ"}, {name: "m", power: "ᵐ"}, {name: "k", power: "ᵏ"}}

func (c counter) atLeast(least int) string { return c.name + " ≥ " + strconv.Itoa(least) }

// raise writes a block of terminals with the counter as its exponent.
func (c counter) raise(block string) string {
	if strings.Contains(block, " ") {
		return "(" + block + ")" + c.power
	}
	return block + c.power
}

// No terminal has the name of a counter, since kᵏ could not be read. A language takes at most 18 terminals:
// three counts, each with three blocks of two.
const countedTerminals = "abcdfghijpqrstuvwx"

// blockSupply hands out blocks of terminals that no other block has.
type blockSupply struct {
	source *random.Source
	used   int
}

// next is a block of one terminal, or now and then of two.
func (s *blockSupply) next() string {
	from := s.used
	s.used += random.Pick(s.source, []int{1, 1, 1, 2})
	return strings.Join(strings.Split(countedTerminals[from:s.used], ""), " ")
}

// perhaps is a block or nothing, with even odds.
func (s *blockSupply) perhaps() string {
	if s.source.Chance(evenOdds) {
		return s.next()
	}
	return ""
}

// counting makes a language such as { aⁿ bᵐ cᵐ (d f)ⁿ | n ≥ 1, m ≥ 0 }, with a counter more at each level.
func counting(r *random.Source, level int) Made {
	c := matchedCounts{source: r, blocks: blockSupply{source: r}, last: level}
	pattern, rules := c.from(0)
	return Made{Grammar: rules.grammar(), Language: Language{Formula: setNotation(pattern, c.bounds...)}}
}

// matchedCounts draws a language in which each counter is the exponent of two blocks.
type matchedCounts struct {
	source *random.Source
	blocks blockSupply
	// last is the index of the last counter.
	last   int
	bounds []string
}

// from draws the two blocks of counter i. Those of the later counters stand between them or after them.
func (c *matchedCounts) from(i int) (pattern string, rules ruleList) {
	const percentNested, percentDoubled = 60, 30
	name := nonterminalName(i)
	next := nonterminalName(i + 1)
	least := c.source.Between(0, 2)
	c.bounds = append(c.bounds, counters[i].atLeast(least))
	isNested := i < c.last && c.source.Chance(percentNested)
	isFollowed := i < c.last && !isNested

	open := c.blocks.next()
	// middle stands between the two blocks in the grammar, and inside does in the formula.
	var middle, inside, after string
	var later ruleList
	if isNested {
		middle = next
		inside, later = c.from(i + 1)
	} else {
		middle = c.blocks.perhaps()
		inside = middle
	}
	shut := c.blocks.next()
	if isOneTerminal := len(shut) == 1; isOneTerminal && c.source.Chance(percentDoubled) {
		shut = spaced(shut, shut)
	}

	// self derives the two blocks. If others follow them, it needs a name of its own.
	self := name
	if isFollowed {
		self = name + "'"
		rules.add(name, self, next)
		after, later = c.from(i + 1)
	}
	rules.add(self, open, self, shut)
	rules.add(self, repeated(open, least), middle, repeated(shut, least))
	pattern = spaced(counters[i].raise(open), inside, counters[i].raise(shut), after)
	return pattern, slices.Concat(rules, later)
}
