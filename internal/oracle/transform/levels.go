package transform

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

// This file tests whether levels of precedence suit a grammar.

// CheckLevels refuses levels that do not name each of the grammar's operators once, or that would change its language.
func CheckLevels(g *grammar.Grammar, levels []Level) error {
	unlisted := writtenLevels(operatorGrammar(g, levels))
	if unlisted == nil {
		return errors.New("precedence needs an operator grammar; " +
			"give it productions such as E -> E + E, or layers such as E -> E + T | T")
	}
	for _, level := range levels {
		for _, operator := range level.Operators {
			i := indexOfOperator(unlisted, operator, level.Fixity)
			if i < 0 {
				return fmt.Errorf("%q is not a %s operator of the grammar, or is listed twice; correct the levels",
					operator, level.Fixity)
			}
			unlisted = slices.Delete(unlisted, i, i+1)
		}
	}
	if len(unlisted) > 0 {
		return fmt.Errorf("the operator %q has no level; add it to the levels", unlisted[0].Operators[0])
	}
	return checkLanguageKept(g, levels)
}

// indexOfOperator finds an operator among writtenLevels, where each has its own level and every binary one is Left.
func indexOfOperator(written []Level, operator string, fixity Fixity) int {
	if fixity == Right {
		fixity = Left
	}
	return slices.IndexFunc(written, func(level Level) bool {
		return level.Operators[0] == operator && level.Fixity == fixity
	})
}

// checkLanguageKept looks for a sentence with two operators that only one of the grammar and its layering has.
// a + ! b is lost if ! is looser than +, and a < b < c is gained if the grammar had E → T < T.
func checkLanguageKept(g *grammar.Grammar, levels []Level) error {
	if !oracle.Productive(g)[g.Start] {
		return nil
	}
	w := newWork(g)
	w.layer(levels)
	layered := w.grammar()
	shortest := oracle.NewShortest(g)
	e, _ := g.Find(expression(operatorGrammar(g, levels)))
	// A binary and a unary operator add themselves and one operand to the shortest sentence.
	forTwoOperators := shortest.Length[e] + 2
	withTwoOperators := shortest.Length[g.Start] + forTwoOperators
	if lost := sentenceOnlyIn(g, layered, withTwoOperators); lost != nil {
		return fmt.Errorf("no tree of the sentence %q groups by these levels; make the unary operators the tightest",
			strings.Join(lost, " "))
	}
	if hasOperatorsOf(g, levels) {
		return nil // layers only restrict where the operators may stand
	}
	if gained := sentenceOnlyIn(layered, g, withTwoOperators+forTwoOperators); gained != nil {
		return fmt.Errorf("these levels allow %q, which the grammar does not derive; "+
			"keep the unary operators on their levels, and let every binary one repeat", strings.Join(gained, " "))
	}
	return nil
}

// sentenceOnlyIn finds a short sentence of one grammar that the other lacks.
func sentenceOnlyIn(g, other *grammar.Grammar, longest int) []string {
	const mostEnumerated, longestTried = 20_000, 40
	recogniser := oracle.NewRecogniser(oracle.Analyse(other))
	enumeration := oracle.NewEnumeration(g, mostEnumerated)
	for n := 1; n <= min(longest, longestTried); n++ {
		sentences, _ := enumeration.Of(g.Start, n)
		for _, sentence := range sentences {
			names := g.Names(sentence.Symbols())
			if own, isKnown := other.Word(names); !isKnown || !recogniser.Accepts(own.Symbols()) {
				return names
			}
		}
	}
	return nil
}
