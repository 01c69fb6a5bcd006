package generate

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
)

// phrase is a string of symbols.
type phrase = []grammar.Symbol

// sketch is a draft in the abstract style. Its symbols are numbered as a grammar's are: the terminals, the end marker,
// ε, and then the nonterminals, of which the first is the start symbol.
type sketch struct {
	terminals, nonterminals int
	names                   []string
	productions             []grammar.Production
}

// A sketch grows no further than this, except by a pattern.
const (
	longestRight     = 4
	mostAlternatives = 3
)

// newSketch draws a grammar of about the right size, and plants in it a pattern for each property that is wanted.
func (p *plan) newSketch(r *random.Source) *sketch {
	s := &sketch{}
	s.nonterminals = p.drawNonterminalCount(r)
	s.terminals = p.drawTerminalCount(r, s.nonterminals)
	s.nameSymbols()
	s.drawProductions(r)
	s.connect(r)
	for _, name := range p.propertiesToPlant() {
		if patterns := propertyNamed(name).patterns; patterns != nil {
			s.plant(r, random.Pick(r, patterns))
		}
	}
	return s
}

func (p *plan) drawNonterminalCount(r *random.Source) int {
	if p.Nonterminals.isSet() {
		return min(maxNonterminals, p.Nonterminals.draw(r))
	}
	usual := p.level.nonterminals
	if p.wants("unproductive") || p.wants("unreachable") {
		usual.High += 2 // room for the useless ones
	}
	count := usual.draw(r)
	// Where only the terminals say how large the grammar is, it gets as many nonterminals, or up to two fewer.
	if p.Terminals.isSet() && p.Difficulty == "" {
		const fewest = 3
		count = max(fewest, p.Terminals.Low-r.Between(0, 2))
	}
	return min(maxNonterminals, count)
}

func (p *plan) drawTerminalCount(r *random.Source, nonterminals int) int {
	counts := p.level.terminals
	switch {
	case p.Terminals.isSet():
		counts = p.Terminals
	case p.Nonterminals.isSet():
		counts = Range{Low: nonterminals + 1, High: nonterminals + 2}
	}
	return min(maxTerminals, counts.draw(r))
}

// drawProductions gives the start symbol one or two alternatives, and every other nonterminal two.
func (s *sketch) drawProductions(r *random.Source) {
	for i := range s.nonterminals {
		fewest := 2
		if i == 0 {
			fewest = 1
		}
		for range r.Between(fewest, 2) {
			s.add(s.nonterminalAt(i), s.drawRight(r))
		}
	}
}

// connect puts each nonterminal into a production of an earlier one, so that all are reachable. It goes first only
// in a right side that is empty.
func (s *sketch) connect(r *random.Source) {
	for i := 1; i < s.nonterminals; i++ {
		earlierProductions := 2*i - 1 // at least: see drawProductions
		user := &s.productions[r.Below(earlierProductions)]
		length := len(user.Right)
		if length < longestRight {
			at := r.Between(min(1, length), length)
			user.Right = slices.Insert(user.Right, at, s.nonterminalAt(i))
		}
	}
}

// propertiesToPlant lists what the misconceptions need, and then what was asked for. A misconception that needs only
// a nullable symbol gets no pattern, since small changes soon bring one about.
func (p *plan) propertiesToPlant() []string {
	var names []string
	for _, name := range p.Exposes {
		if needed := exposureNeeds[name]; needed != "" && needed != "nullable" {
			names = append(names, needed)
		}
	}
	return append(names, p.With...)
}

// nameSymbols must be called whenever the number of symbols has changed.
func (s *sketch) nameSymbols() {
	s.names = slices.Concat(firstTerminals(s.terminals), []string{"$", "ε"}, firstNonterminals(s.nonterminals))
}

func (s *sketch) nonterminalAt(i int) grammar.Symbol {
	const endAndEpsilon = 2
	return grammar.Symbol(s.terminals + endAndEpsilon + i)
}

func (s *sketch) start() grammar.Symbol { return s.nonterminalAt(0) }

func (s *sketch) isTerminal(symbol grammar.Symbol) bool { return int(symbol) < s.terminals }

// drawSymbol draws first the sort of a symbol, and then one of that sort.
func (s *sketch) drawSymbol(r *random.Source, percentTerminal int) grammar.Symbol {
	if r.Chance(percentTerminal) {
		return grammar.Symbol(r.Below(s.terminals))
	}
	return s.nonterminalAt(r.Below(s.nonterminals))
}

func (s *sketch) drawTerminal(r *random.Source) grammar.Symbol    { return s.drawSymbol(r, always) }
func (s *sketch) drawNonterminal(r *random.Source) grammar.Symbol { return s.drawSymbol(r, never) }

// drawRight draws a short right side. It mostly starts with a terminal, which keeps conflicts few.
func (s *sketch) drawRight(r *random.Source) phrase {
	const percentTerminalFirst, percentTerminalLater = 85, 40
	lengths := []int{0, 1, 1, 2, 2, 2, 3}
	right := make(phrase, random.Pick(r, lengths))
	percentTerminal := percentTerminalFirst
	for i := range right {
		right[i] = s.drawSymbol(r, percentTerminal)
		percentTerminal = percentTerminalLater
	}
	return right
}

func (s *sketch) add(left grammar.Symbol, right phrase) {
	s.productions = append(s.productions, grammar.Production{Left: left, Right: right})
}

func (s *sketch) remove(production int) {
	s.productions = slices.Delete(s.productions, production, production+1)
}

func (s *sketch) countAlternatives(a grammar.Symbol) int {
	count := 0
	for _, p := range s.productions {
		if p.Left == a {
			count++
		}
	}
	return count
}

// alternatives gives the indexes of a nonterminal's productions.
func (s *sketch) alternatives(a grammar.Symbol) []int {
	const usualAlternatives = 4
	found := make([]int, 0, usualAlternatives)
	for i, p := range s.productions {
		if p.Left == a {
			found = append(found, i)
		}
	}
	return found
}

func (s *sketch) grammar() *grammar.Grammar {
	return grammar.Numbered(s.names, s.terminals, s.productions)
}

func (s *sketch) hash() uint64 {
	return mix(hashOf(s.start(), s.productions), uint64(s.nonterminals))
}

func (s *sketch) finished() Made { return Made{Grammar: lettered(s.grammar())} }
