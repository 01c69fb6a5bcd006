package generate

import (
	"slices"
	"strings"

	"lookahead/internal/grammar"
)

// The names of symbols in the abstract style. No terminal is e, which some courses write for ε, nor l or o, which look
// like digits, nor n or y, which YAML 1.1 reads as no and yes.
const (
	nonterminalNames = "SABCDEFGHJKLMNPQRTUV"
	terminalNames    = "abcdfghijkmpqrstuvwx"
)

func nonterminalName(i int) string { return nonterminalNames[i : i+1] }
func terminalName(i int) string    { return terminalNames[i : i+1] }

func firstNonterminals(count int) []string { return strings.Split(nonterminalNames[:count], "") }
func firstTerminals(count int) []string    { return strings.Split(terminalNames[:count], "") }

// lettered names the symbols in the order in which a reader meets them, and puts each ε production last.
func lettered(g *grammar.Grammar) *grammar.Grammar {
	l := lettering{g: g, names: map[grammar.Symbol]string{}}
	written := 0
	// Any root after the start symbol is new only if it is unreachable.
	for root := range g.Nonterminals() {
		l.meet(root)
		for ; written < len(l.nonterminals); written++ {
			l.writeRules(l.nonterminals[written])
		}
	}
	return grammar.New(l.rules[0].Left, l.rules)
}

// lettering is a grammar being written out under new names.
type lettering struct {
	g     *grammar.Grammar
	names map[grammar.Symbol]string
	// The symbols that have been met, in that order.
	nonterminals, terminals []grammar.Symbol
	rules                   []grammar.Rule
}

// meet gives a symbol the next free letter, unless it has one.
func (l *lettering) meet(s grammar.Symbol) {
	if _, isNamed := l.names[s]; isNamed {
		return
	}
	if l.g.IsTerminal(s) {
		l.names[s] = terminalName(len(l.terminals))
		l.terminals = append(l.terminals, s)
	} else {
		l.names[s] = nonterminalName(len(l.nonterminals))
		l.nonterminals = append(l.nonterminals, s)
	}
}

func (l *lettering) writeRules(left grammar.Symbol) {
	var rights []phrase
	for _, index := range l.g.Alternatives(left) {
		rights = append(rights, l.g.Productions[index].Right)
	}
	slices.SortStableFunc(rights, emptyLast)
	for _, right := range rights {
		written := grammar.Rule{Left: l.names[left]}
		for _, s := range right {
			l.meet(s)
			written.Right = append(written.Right, l.names[s])
		}
		l.rules = append(l.rules, written)
	}
}

// emptyLast orders right sides so that ε comes after all others, which count as equal.
func emptyLast[Right ~[]Symbol, Symbol any](a, b Right) int {
	return min(1, len(b)) - min(1, len(a))
}
