package equiv

import (
	"errors"
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/transform"
)

// side is one of the two grammars: as given, and in proper form over the terminals of both.
type side struct {
	given      *grammar.Grammar
	analysis   *oracle.Analysis
	recogniser *oracle.Recogniser

	// proper has the given language less ε, and no ε productions, cycles or useless symbols. It is nil if that
	// language is empty. The fields below are about it.
	proper   *grammar.Grammar
	shortest oracle.Shortest
	// unitOrder lists the nonterminals so that B comes before A where A → B.
	unitOrder []grammar.Symbol
	// derived holds the strings that each symbol derives.
	derived []byLength
	// suffixes holds those of each production's right side, from each place on but the last.
	suffixes [][]byLength
}

// byLength holds a set of strings for each length, from 0 to the greatest that has been grown.
type byLength []node

// newSide takes the sorted names of the terminals of both grammars.
func newSide(given *grammar.Grammar, terminals []string) (*side, error) {
	analysis := oracle.Analyse(given)
	s := &side{given: given, analysis: analysis, recogniser: oracle.NewRecogniser(analysis)}
	proper, err := transform.Proper(given)
	if errors.Is(err, transform.ErrEmpty) {
		return s, nil
	}
	if err != nil {
		return nil, err
	}
	s.proper = overTerminals(proper, terminals).Within(given.Budget)
	s.shortest = oracle.NewShortest(s.proper)
	s.unitOrder = unitOrder(s.proper)
	s.derived = make([]byLength, s.proper.Symbols())
	s.suffixes = make([][]byLength, len(s.proper.Productions))
	for i, p := range s.proper.Productions {
		s.suffixes[i] = make([]byLength, len(p.Right)-1)
	}
	return s, nil
}

// overTerminals numbers a grammar's symbols anew, so that a terminal has the same number on both sides.
func overTerminals(g *grammar.Grammar, terminals []string) *grammar.Grammar {
	names := symbolNames(terminals, g)
	numbers := make([]grammar.Symbol, g.Symbols())
	for t := range g.Terminals() {
		index, _ := slices.BinarySearch(terminals, g.Name(t))
		numbers[t] = grammar.Symbol(index)
	}
	// The nonterminals come last in either numbering.
	shift := grammar.Symbol(len(names) - g.Symbols())
	for a := range g.Nonterminals() {
		numbers[a] = a + shift
	}
	productions := renumbered(g.Productions, func(x grammar.Symbol) grammar.Symbol { return numbers[x] })
	return grammar.Numbered(names, len(terminals), productions)
}

// symbolNames lists terminals and g's nonterminals as grammar.Numbered takes them.
func symbolNames(terminals []string, g *grammar.Grammar) []string {
	endAndEpsilon := []string{"", ""} // never shown
	nonterminals := g.Names(slices.Collect(g.Nonterminals()))
	return slices.Concat(terminals, endAndEpsilon, nonterminals)
}

// renumbered copies productions, with a new number for each symbol.
func renumbered(productions []grammar.Production, number func(grammar.Symbol) grammar.Symbol) []grammar.Production {
	copies := make([]grammar.Production, len(productions))
	for i, p := range productions {
		right := make([]grammar.Symbol, len(p.Right))
		for at, x := range p.Right {
			right[at] = number(x)
		}
		copies[i] = grammar.Production{Left: number(p.Left), Right: right}
	}
	return copies
}

// unitOrder lists the nonterminals of a grammar without cycles so that B comes before A where A → B.
func unitOrder(g *grammar.Grammar) []grammar.Symbol {
	order := make([]grammar.Symbol, 0, g.NonterminalCount())
	isVisited := make([]bool, g.Symbols())
	var visit func(a grammar.Symbol)
	visit = func(a grammar.Symbol) {
		if isVisited[a] {
			return
		}
		isVisited[a] = true
		for _, p := range g.Alternatives(a) {
			right := g.Productions[p].Right
			if len(right) == 1 && g.IsNonterminal(right[0]) {
				visit(right[0])
			}
		}
		order = append(order, a)
	}
	for a := range g.Nonterminals() {
		visit(a)
	}
	return order
}

// accepts asks a general parser about the grammar as it was given.
func (s *side) accepts(sentence []string) bool {
	word, isKnown := s.given.Word(sentence)
	if !isKnown {
		return false
	}
	tokens := word.Symbols()
	// A terminal of the other grammar may have the name of a nonterminal of this one.
	if slices.ContainsFunc(tokens, s.given.IsNonterminal) {
		return false
	}
	return s.recogniser.Accepts(tokens)
}

// isLeftRecursive is for a grammar without ε productions.
func isLeftRecursive(g *grammar.Grammar) bool {
	noneNullable := make([]bool, g.Symbols())
	return len(oracle.Recursive(oracle.LeftRecursion(g, noneNullable))) > 0
}
