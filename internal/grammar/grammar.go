// Package grammar holds context-free grammars: their symbols and productions, the
// notations that courses write them in, and how they are printed. Package syntax reads them.
package grammar

import (
	"iter"
	"slices"

	"lookahead/internal/kit/budget"
)

// MaxProductions is the most productions that a grammar file may hold.
const MaxProductions = 50_000

// Symbol indexes a grammar's names. Terminals come first, then the end marker and ε,
// then the nonterminals, so that a set of lookaheads is a short run of bits.
type Symbol int32

// Production is one alternative of a nonterminal. An empty right side is ε.
type Production struct {
	Left  Symbol
	Right []Symbol
}

// Rule is a production spelled with names: the form in which grammars are built and rewritten.
type Rule struct {
	Left  string
	Right []string
}

// Grammar is a context-free grammar. It does not change once made.
// Productions are indexed from 0 in code and numbered from 1 for people.
type Grammar struct {
	Start       Symbol
	Productions []Production
	// Budget is what work on this grammar, and on any that is made from it, is counted against. It may be nil.
	Budget *budget.Budget

	names        []string
	end          Symbol
	alternatives [][]int
	size         int
}

// New builds a grammar. A name with a rule is a nonterminal, and so is start; any other is a terminal.
func New(start string, rules []Rule) *Grammar {
	// Until the terminals are counted, the nonterminals have the numbers -1, -2 and so on.
	const usualTerminals = 8
	index := make(map[string]Symbol, len(rules)+usualTerminals)
	nonterminals := make([]string, 0, len(rules)+1)
	nonterminal := func(name string) Symbol {
		s, isKnown := index[name]
		if !isKnown {
			nonterminals = append(nonterminals, name)
			s = Symbol(-len(nonterminals))
			index[name] = s
		}
		return s
	}
	nonterminal(start)
	productions := make([]Production, len(rules))
	size := 0
	for i, r := range rules {
		productions[i].Left = nonterminal(r.Left)
		size += len(r.Right)
	}

	names := make([]string, 0, usualTerminals+2+len(nonterminals))
	symbols := make([]Symbol, 0, size)
	for i, r := range rules {
		from := len(symbols)
		for _, name := range r.Right {
			s, isKnown := index[name]
			if !isKnown {
				s = Symbol(len(names))
				index[name] = s
				names = append(names, name)
			}
			symbols = append(symbols, s)
		}
		productions[i].Right = slices.Clip(symbols[from:])
	}
	terminals := len(names)
	names = append(names, unused(index, "$", "#", "⊣", "EOF"), unused(index, "ε", "λ", "Λ"))

	beforeStart := Symbol(len(names) - 1)
	for i, s := range symbols {
		if s < 0 {
			symbols[i] = beforeStart - s
		}
	}
	for i, p := range productions {
		productions[i].Left = beforeStart - p.Left
	}
	return Numbered(append(names, nonterminals...), terminals, productions)
}

// Numbered builds a grammar from symbols that are already numbered as Symbol describes.
// The first nonterminal is the start symbol.
func Numbered(names []string, terminals int, productions []Production) *Grammar {
	return new(Scratch).Numbered(names, terminals, productions)
}

// Scratch is the memory of one grammar at a time, for a search that builds them by the thousand.
type Scratch struct {
	grammar Grammar
	// slab holds how many alternatives each nonterminal has, and then all their lists.
	slab []int
}

// Numbered is the function of that name, but overwrites the grammar that it gave before.
func (s *Scratch) Numbered(names []string, terminals int, productions []Production) *Grammar {
	start := terminals + 2
	nonterminals := len(names) - start
	g := &s.grammar
	*g = Grammar{
		Start:        Symbol(start),
		Productions:  productions,
		names:        names,
		end:          Symbol(terminals),
		alternatives: slices.Grow(g.alternatives[:0], nonterminals)[:nonterminals],
	}
	slabSize := nonterminals + len(productions)
	s.slab = slices.Grow(s.slab[:0], slabSize)[:slabSize]
	counts := s.slab[:nonterminals]
	free := s.slab[nonterminals:]
	clear(counts)
	for _, p := range productions {
		counts[p.Left-g.Start]++
		g.size += 1 + len(p.Right)
	}
	for i, n := range counts {
		g.alternatives[i] = free[:0:n]
		free = free[n:]
	}
	for i, p := range productions {
		g.alternatives[p.Left-g.Start] = append(g.alternatives[p.Left-g.Start], i)
	}
	return g
}

func unused(taken map[string]Symbol, choices ...string) string {
	for suffix := ""; ; suffix += "'" {
		for _, name := range choices {
			if _, ok := taken[name+suffix]; !ok {
				return name + suffix
			}
		}
	}
}

// Within is the same grammar, with its work counted against a budget.
func (g *Grammar) Within(b *budget.Budget) *Grammar {
	if g.Budget == b {
		return g
	}
	counted := *g
	counted.Budget = b
	return &counted
}

// Derive is New for a grammar that is made from this one, and so shares its budget.
func (g *Grammar) Derive(start string, rules []Rule) *Grammar {
	const stepsForAName = 12 // each is looked up twice, and was copied to get here
	size := 0
	for _, r := range rules {
		size += 2 + len(r.Right)
	}
	g.Budget.Spend(stepsForAName * size)
	derived := New(start, rules)
	derived.Budget = g.Budget
	return derived
}

// Size counts the productions and the symbols of their right sides: the steps of one pass through the grammar.
func (g *Grammar) Size() int { return g.size }

// End is the end marker. Its number is also the count of terminals.
func (g *Grammar) End() Symbol { return g.end }

// Epsilon stands for ε where it is a member of a set. It is never in a right side.
func (g *Grammar) Epsilon() Symbol { return g.end + 1 }

// Symbols is the number of symbols, with the end marker and ε.
func (g *Grammar) Symbols() int { return len(g.names) }

// NonterminalCount is the number of nonterminals.
func (g *Grammar) NonterminalCount() int { return len(g.alternatives) }

// Name is the name of s.
func (g *Grammar) Name(s Symbol) string { return g.names[s] }

// Names spells out symbols. The result is never nil.
func (g *Grammar) Names(symbols []Symbol) []string {
	names := make([]string, len(symbols))
	for i, s := range symbols {
		names[i] = g.names[s]
	}
	return names
}

// Find returns the terminal or nonterminal of this name.
func (g *Grammar) Find(name string) (Symbol, bool) {
	s := Symbol(slices.Index(g.names, name))
	return s, s >= 0 && s != g.end && s != g.Epsilon()
}

// IsTerminal reports whether s is a terminal; the end marker is not one.
func (g *Grammar) IsTerminal(s Symbol) bool { return s < g.end }

// IsNonterminal reports whether s is a nonterminal.
func (g *Grammar) IsNonterminal(s Symbol) bool { return s >= g.Start }

// Terminals yields the terminals in order of first use.
func (g *Grammar) Terminals() iter.Seq[Symbol] { return between(0, g.end) }

// Lookaheads yields the terminals and then the end marker.
func (g *Grammar) Lookaheads() iter.Seq[Symbol] { return between(0, g.end+1) }

// Nonterminals yields the start symbol and then the other nonterminals as written.
func (g *Grammar) Nonterminals() iter.Seq[Symbol] { return between(g.Start, Symbol(len(g.names))) }

func between(from, to Symbol) iter.Seq[Symbol] {
	return func(yield func(Symbol) bool) {
		for s := from; s < to; s++ {
			if !yield(s) {
				return
			}
		}
	}
}

// Alternatives lists the productions of the nonterminal a, as written.
func (g *Grammar) Alternatives(a Symbol) []int { return g.alternatives[a-g.Start] }

// Rules returns a fresh copy of the productions, spelled with names.
func (g *Grammar) Rules() []Rule {
	rules := make([]Rule, len(g.Productions))
	for i, p := range g.Productions {
		rules[i] = Rule{Left: g.names[p.Left], Right: g.Names(p.Right)}
	}
	return rules
}

// Augmented is g with a new start symbol and the production S' -> S #, where # is the end marker.
func (g *Grammar) Augmented() *Grammar {
	// The new start symbol takes the old one's number, so every nonterminal moves up by one.
	moved := func(s Symbol) Symbol {
		if g.IsNonterminal(s) {
			return s + 1
		}
		return s
	}
	productions := []Production{{Left: g.Start, Right: []Symbol{moved(g.Start), g.end}}}
	for _, p := range g.Productions {
		right := make([]Symbol, len(p.Right))
		for i, s := range p.Right {
			right[i] = moved(s)
		}
		productions = append(productions, Production{Left: moved(p.Left), Right: right})
	}
	newStart := Unused(g.names[g.Start], g.names)
	names := slices.Insert(slices.Clone(g.names), int(g.Start), newStart)
	return Numbered(names, int(g.end), productions)
}

// Unaugmented is the inverse of Augmented. The terminals keep their numbers.
func (g *Grammar) Unaugmented() *Grammar {
	if !g.IsAugmented() {
		return g
	}
	return g.Derive(g.Name(g.Productions[0].Right[0]), g.Rules()[1:])
}

// IsAugmented reports whether g spells out its end marker, so that nothing follows its start symbol.
func (g *Grammar) IsAugmented() bool {
	return len(g.Productions) > 0 && slices.Contains(g.Productions[0].Right, g.end)
}

// Unused is name, with as many primes as it takes to be none of the names in use.
func Unused(name string, inUse []string) string {
	for slices.Contains(inUse, name) {
		name += "'"
	}
	return name
}

// Word packs names into a word. It reports false if one is not a symbol of g.
func (g *Grammar) Word(names []string) (Word, bool) {
	symbols := make([]Symbol, len(names))
	for i, name := range names {
		s, ok := g.Find(name)
		if !ok {
			return "", false
		}
		symbols[i] = s
	}
	return WordOf(symbols...), true
}
