package equiv

import "lookahead/internal/grammar"

// This file proves two languages equal where the grammars differ only in names, order and repeated nonterminals.
//
// The nonterminals of both grammars start in one class. Classes are split until the members of each have the same
// right sides, class for class. A tree of one member can then be copied for any other, by induction on its height,
// so they all derive the same strings. The languages are equal if the start symbols are still in one class.

// sameShape takes two proper grammars over the same terminals.
func sameShape(a, b *grammar.Grammar) bool {
	first := classified{grammar: a, classOf: make([]int, a.Symbols())}
	second := classified{grammar: b, classOf: make([]int, b.Symbols())}
	classesBefore := 0
	for first.classOf[a.Start] == second.classOf[b.Start] {
		classes := map[signature]int{}
		first.refine(classes)
		second.refine(classes)
		// Classes never merge, so the same number means that none was split.
		if len(classes) == classesBefore {
			return true
		}
		classesBefore = len(classes)
	}
	return false
}

// classified is a grammar with a class for each nonterminal.
type classified struct {
	grammar *grammar.Grammar
	classOf []int
}

// signature is what two nonterminals must share to stay in one class.
type signature struct {
	class      int
	rightSides formsKey
}

// refine moves each nonterminal to the class of its signature. A new signature is given the next class.
func (c *classified) refine(classes map[signature]int) {
	const stepsForASymbol = 15
	g := c.grammar
	g.Budget.Spend(stepsForASymbol * g.Size())
	refined := make([]int, g.Symbols())
	for a := range g.Nonterminals() {
		key := signature{class: c.classOf[a], rightSides: keyOf(g, c.rightSides(a))}
		class, isKnown := classes[key]
		if !isKnown {
			class = len(classes)
			classes[key] = class
		}
		refined[a] = class
	}
	c.classOf = refined
}

// rightSides is the set of a's right sides with each nonterminal replaced by its class. The classes are numbered
// from the start symbol on, so that none is taken for a terminal.
func (c *classified) rightSides(a grammar.Symbol) grammar.Words {
	g := c.grammar
	var all grammar.Words
	for _, p := range g.Alternatives(a) {
		right := make([]grammar.Symbol, len(g.Productions[p].Right))
		for at, x := range g.Productions[p].Right {
			right[at] = x
			if g.IsNonterminal(x) {
				right[at] = g.Start + grammar.Symbol(c.classOf[x])
			}
		}
		all = append(all, grammar.WordOf(right...))
	}
	return grammar.SetOf(all...)
}

// formsKey stands for a set of forms as the key of a map, which a slice cannot be.
type formsKey grammar.Word

// keyOf joins the forms with an end marker after each. No form holds one, so different sets have different keys.
func keyOf(g *grammar.Grammar, forms grammar.Words) formsKey {
	endMarker := grammar.WordOf(g.End())
	var joined []byte
	for _, form := range forms {
		joined = append(joined, form...)
		joined = append(joined, endMarker...)
	}
	return formsKey(joined)
}
