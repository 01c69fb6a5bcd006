package generate

import (
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
)

// pattern is a few rules that tend to give a grammar some property. Its symbols are placeholders: capital letters
// stand for nonterminals, small letters for terminals, and … for one more symbol of any sort, or none.
type pattern []patternRule

type patternRule struct {
	left   string
	rights [][]string
	// isSole means that the nonterminal keeps none of the alternatives that it had.
	isSole bool
}

const optionalSymbol = "…"

// rule gives a nonterminal more alternatives. Each is symbols with spaces between them, or ε.
func rule(left string, alternatives ...string) patternRule {
	made := patternRule{left: left}
	for _, alternative := range alternatives {
		made.rights = append(made.rights, rightSideOf(alternative))
	}
	return made
}

// soleRule gives a nonterminal these alternatives and no others.
func soleRule(left string, alternatives ...string) patternRule {
	made := rule(left, alternatives...)
	made.isSole = true
	return made
}

// rightSideOf gives the symbols of a text such as "a B", and none for "ε".
func rightSideOf(text string) []string {
	if text == "ε" {
		return nil
	}
	return strings.Fields(text)
}

// planting is a pattern being written into a sketch.
type planting struct {
	*sketch
	// These give the numbers of the symbols that A, B, C and a, b, c stand for.
	nonterminalOrder, terminalOrder []int
}

// plant writes a pattern into the sketch, with symbols drawn for its placeholders.
func (s *sketch) plant(r *random.Source, rules pattern) {
	nonterminalOrder := r.Order(s.nonterminals)
	terminalOrder := r.Order(s.terminals)
	p := planting{sketch: s, nonterminalOrder: nonterminalOrder, terminalOrder: terminalOrder}
	for _, planted := range rules {
		left := p.symbolFor(planted.left)
		s.makeRoom(r, left, planted)
		for _, right := range planted.rights {
			s.add(left, p.fillIn(r, right))
		}
	}
}

// symbolFor gives different letters different symbols, as far as the sketch has enough.
func (p planting) symbolFor(placeholder string) grammar.Symbol {
	letter := int(placeholder[0])
	if isTerminal := letter >= 'a'; isTerminal {
		return grammar.Symbol(p.terminalOrder[(letter-'a')%p.terminals])
	}
	return p.nonterminalAt(p.nonterminalOrder[(letter-'A')%p.nonterminals])
}

// fillIn turns placeholders into a right side.
func (p planting) fillIn(r *random.Source, placeholders []string) phrase {
	const percentPresent, percentTerminal = 60, 35
	right := make(phrase, 0, len(placeholders))
	for _, placeholder := range placeholders {
		switch {
		case placeholder != optionalSymbol:
			right = append(right, p.symbolFor(placeholder))
		case r.Chance(percentPresent):
			right = append(right, p.drawSymbol(r, percentTerminal))
		}
	}
	return right
}

// makeRoom drops alternatives of a nonterminal until, with those of the rule, it would have two or three at most.
func (s *sketch) makeRoom(r *random.Source, left grammar.Symbol, planted patternRule) {
	for {
		old := s.alternatives(left)
		if len(old) == 0 {
			return
		}
		hasRoom := !planted.isSole && len(old)+len(planted.rights) <= r.Between(2, mostAlternatives)
		if hasRoom {
			return
		}
		s.remove(random.Pick(r, old))
	}
}
