package oracle

import (
	"slices"
	"strings"

	"lookahead/internal/grammar"
)

// Productive marks the symbols that derive some string of terminals.
func Productive(g *grammar.Grammar) []bool {
	marked := make([]bool, g.Symbols())
	for t := range g.Terminals() {
		marked[t] = true
	}
	return closure(g, marked, nil)
}

// Reachable marks the symbols that stand in some sentential form. With usable given, only
// productions made of usable symbols count.
func Reachable(g *grammar.Grammar, usable []bool) []bool {
	reached := make([]bool, g.Symbols())
	reached[g.Start] = true
	queue := make([]grammar.Symbol, 0, g.NonterminalCount())
	queue = append(queue, g.Start)
	for i := 0; i < len(queue); i++ {
		for _, p := range g.Alternatives(queue[i]) {
			right := g.Productions[p].Right
			if usable != nil && !allMarked(usable, right) {
				continue
			}
			for _, s := range right {
				if !reached[s] && g.IsNonterminal(s) {
					queue = append(queue, s)
				}
				reached[s] = true
			}
		}
	}
	return reached
}

// Uses reports whether a derives, in one step or more, a form that holds x.
func Uses(g *grammar.Grammar, a, x grammar.Symbol) bool {
	seen := make([]bool, g.Symbols())
	for queue := []grammar.Symbol{a}; len(queue) > 0; queue = queue[1:] {
		for _, p := range g.Alternatives(queue[0]) {
			for _, s := range g.Productions[p].Right {
				if !seen[s] && g.IsNonterminal(s) {
					queue = append(queue, s)
				}
				seen[s] = true
			}
		}
	}
	return seen[x]
}

// Unproductive lists the nonterminals that derive no string of terminals.
func Unproductive(g *grammar.Grammar) []grammar.Symbol { return unmarked(g, Productive(g)) }

// Unreachable lists the nonterminals that stand in no sentential form.
func Unreachable(g *grammar.Grammar) []grammar.Symbol { return unmarked(g, Reachable(g, nil)) }

func unmarked(g *grammar.Grammar, marks []bool) []grammar.Symbol { return Where(g, marks, false) }

// Useless counts the nonterminals that are useless in each way.
type Useless struct {
	Unproductive, Unreachable int
	// HasNoSentence means that the start symbol is among the unproductive.
	HasNoSentence bool
}

// CountUseless counts what Unproductive and Unreachable list.
func CountUseless(g *grammar.Grammar) Useless {
	if isSmall(g) {
		return smallUseless(g)
	}
	unproductive := Unproductive(g)
	return Useless{
		Unproductive:  len(unproductive),
		Unreachable:   len(Unreachable(g)),
		HasNoSentence: slices.Contains(unproductive, g.Start),
	}
}

// UselessWarnings says which nonterminals are useless. With any, the textbook rules can disagree with the definitions.
func UselessWarnings(g *grammar.Grammar) []string {
	var warnings []string
	if unproductive := Unproductive(g); len(unproductive) > 0 {
		warnings = append(warnings, uselessWarning(g, "unproductive", unproductive))
	}
	if unreachable := Unreachable(g); len(unreachable) > 0 {
		warnings = append(warnings, uselessWarning(g, "unreachable", unreachable))
	}
	return warnings
}

func uselessWarning(g *grammar.Grammar, way string, useless []grammar.Symbol) string {
	const mostNamed = 12
	names := g.Names(useless[:min(len(useless), mostNamed)])
	if len(useless) > mostNamed {
		names = append(names, "...")
	}
	return way + ": " + strings.Join(names, ", ") +
		"; the sets follow the textbook rules for every production, so they may differ from the definitions"
}

// Where lists the nonterminals whose mark has the given value.
func Where(g *grammar.Grammar, marks []bool, value bool) []grammar.Symbol {
	var found []grammar.Symbol
	for a := range g.Nonterminals() {
		if marks[a] == value {
			found = append(found, a)
		}
	}
	return found
}
