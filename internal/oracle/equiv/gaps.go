package equiv

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

// This file reads a lost production off a sentence that a grammar lacks. If the grammar derives a A d, and the
// sentence is a b c d, then A has a gap at b c, and any right side that derives b c fills it.

// gap is a part of a sentence. The start symbol derives the rest, with the nonterminal in that part's place.
type gap struct {
	nonterminal grammar.Symbol
	from, to    int
}

// tryFillingGaps adds a production. If the grammar has false sentences too, it must take the place of another.
func (s *repairSearch) tryFillingGaps() {
	for removed := NoProduction; removed < len(s.written.Productions); removed++ {
		hasFalseSentence := s.isCleared[NoProduction]
		isWorthTrying := removed == NoProduction || hasFalseSentence
		if isWorthTrying && !s.isCleared[removed] && s.couldMatter(costOfFillingGap) {
			s.tryAll(s.fillings(removed))
		}
	}
}

// fillings lists the edits that take out a production, or NoProduction, and fill a gap in the shortest lost sentence.
func (s *repairSearch) fillings(removed int) []edit {
	g := s.without(removed)
	sentence, isFound := s.shortestLostBy(g)
	if !isFound {
		return nil
	}
	finder := gapFinder{grammar: g, chart: oracle.NewChart(g, grammar.WordOf(sentence...)), symbols: s.symbols()}
	var edits []edit
	for _, at := range finder.gaps(len(sentence)) {
		if removed != NoProduction && at.nonterminal != s.written.Productions[removed].Left {
			continue
		}
		for _, right := range finder.rightSides(at) {
			added := &grammar.Production{Left: at.nonterminal, Right: right}
			edits = append(edits, s.newEdit(removed, added, costOfFillingGap))
		}
	}
	return edits
}

func (s *repairSearch) shortestLostBy(g *grammar.Grammar) (sentence []grammar.Symbol, isFound bool) {
	recogniser := recogniserOf(g)
	for _, known := range s.examples {
		isShorter := !isFound || len(known.tokens) < len(sentence)
		if known.isSentence && isShorter && !recogniser.Accepts(known.tokens) {
			sentence = known.tokens
			isFound = true
		}
	}
	return sentence, isFound
}

type gapFinder struct {
	grammar *grammar.Grammar
	chart   *oracle.Chart
	symbols []grammar.Symbol
}

// gaps works down from the start symbol, which has the whole sentence for a gap.
func (f gapFinder) gaps(length int) []gap {
	all := []gap{{nonterminal: f.grammar.Start, to: length}}
	isListed := map[gap]bool{all[0]: true}
	for i := 0; i < len(all); i++ {
		for _, p := range f.grammar.Alternatives(all[i].nonterminal) {
			for _, inner := range f.gapsWithin(all[i], f.grammar.Productions[p].Right) {
				if !isListed[inner] {
					isListed[inner] = true
					all = append(all, inner)
				}
			}
		}
	}
	return all
}

// gapsWithin gives each nonterminal of a right side what its neighbours leave of a gap.
func (f gapFinder) gapsWithin(outer gap, right []grammar.Symbol) []gap {
	var inner []gap
	for at, x := range right {
		if !f.grammar.IsNonterminal(x) {
			continue
		}
		for _, from := range f.ends(right[:at], outer.from, outer.to) {
			for to := from; to <= outer.to; to++ {
				if slices.Contains(f.ends(right[at+1:], to, outer.to), outer.to) {
					inner = append(inner, gap{nonterminal: x, from: from, to: to})
				}
			}
		}
	}
	return inner
}

// ends lists each place, up to a limit, such that the symbols derive the sentence between from and there.
func (f gapFinder) ends(symbols []grammar.Symbol, from, limit int) []int {
	const stepsForASymbol = 2
	ends := []int{from}
	for _, x := range symbols {
		f.grammar.Budget.Spend(stepsForASymbol + len(ends)*(limit-from))
		var next []int
		for to := from; to <= limit; to++ {
			reaches := func(start int) bool { return start <= to && f.chart.Derives(x, start, to) }
			if slices.ContainsFunc(ends, reaches) {
				next = append(next, to)
			}
		}
		ends = next
	}
	return ends
}

// rightSides lists strings of symbols that derive a gap's part of the sentence, the shortest first. Nullable
// symbols make them endless, so there is a limit.
func (f gapFinder) rightSides(at gap) [][]grammar.Symbol {
	const mostRightSides, longest = 150, 6
	var all [][]grammar.Symbol
	var extend func(right []grammar.Symbol, from, symbolsLeft int)
	extend = func(right []grammar.Symbol, from, symbolsLeft int) {
		if symbolsLeft == 0 {
			if from == at.to {
				all = append(all, slices.Clone(right))
			}
			return
		}
		f.grammar.Budget.Spend(len(f.symbols) * (1 + at.to - from))
		for _, x := range f.symbols {
			for to := from; to <= at.to && len(all) < mostRightSides; to++ {
				if f.chart.Derives(x, from, to) {
					extend(append(right, x), to, symbolsLeft-1)
				}
			}
		}
	}
	for length := range longest + 1 {
		extend(nil, at.from, length)
	}
	return all
}
