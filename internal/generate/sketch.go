package generate

import (
	"slices"
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
)

// No terminal is e, which some courses write for ε, nor l or o, which look like digits, nor n or y, which YAML 1.1 reads as no and yes.
const (
	nonterminalNames = "SABCDEFGHJKLMNPQRTUV"
	terminalNames    = "abcdfghijkmpqrstuvwx"
)

// sketch is a draft in the abstract style.
type sketch struct {
	terminals, nonterminals int
	names                   []string
	productions             []grammar.Production
}

const maxRight = 4

func (p *plan) newSketch(r *random.Source) *sketch {
	count := func(asked, usual Range, most int) int {
		if asked == (Range{}) {
			asked = usual
		}
		return min(most, r.Between(asked.Low, asked.High))
	}
	usual := p.level.nonterminals
	if p.wants("unproductive") || p.wants("unreachable") {
		usual.High += 2
	}
	s := &sketch{nonterminals: count(p.Nonterminals, usual, maxNonterminals)}
	usual = p.level.terminals
	if p.Nonterminals != (Range{}) {
		usual = Range{s.nonterminals + 1, s.nonterminals + 2}
	} else if p.Terminals != (Range{}) && p.Difficulty == "" {
		s.nonterminals = min(maxNonterminals, max(3, p.Terminals.Low-r.Below(3)))
	}
	s.terminals = count(p.Terminals, usual, maxTerminals)
	s.name()
	for i := range s.nonterminals {
		for range r.Between(1+min(i, 1), 2) {
			s.productions = append(s.productions, grammar.Production{Left: s.nonterminalAt(i), Right: s.right(r)})
		}
	}
	// Each nonterminal is used by an earlier one, so that all are reachable.
	for i := 1; i < s.nonterminals; i++ {
		if prod := &s.productions[r.Below(2*i-1)]; len(prod.Right) < maxRight {
			prod.Right = slices.Insert(prod.Right, r.Between(min(1, len(prod.Right)), len(prod.Right)), s.nonterminalAt(i))
		}
	}
	var needed []string
	for _, name := range p.Exposes {
		if needs := exposureNeeds[name]; needs != "" && needs != "nullable" {
			needed = append(needed, needs)
		}
	}
	for _, name := range append(needed, p.With...) {
		if patterns := propertyNamed(name).patterns; patterns != nil {
			s.plant(r, random.Pick(r, patterns))
		}
	}
	return s
}

func (s *sketch) name() {
	s.names = slices.Concat(strings.Split(terminalNames[:s.terminals], ""), []string{"$", "ε"}, strings.Split(nonterminalNames[:s.nonterminals], ""))
}

func (s *sketch) nonterminalAt(i int) grammar.Symbol { return grammar.Symbol(s.terminals + 2 + i) }

func (s *sketch) symbol(r *random.Source, percentTerminal int) grammar.Symbol {
	if r.Chance(percentTerminal) {
		return grammar.Symbol(r.Below(s.terminals))
	}
	return s.nonterminalAt(r.Below(s.nonterminals))
}

func (s *sketch) right(r *random.Source) []grammar.Symbol {
	right := make([]grammar.Symbol, random.Pick(r, []int{0, 1, 1, 2, 2, 2, 3}))
	for i := range right {
		right[i] = s.symbol(r, 85-45*min(i, 1))
	}
	return right
}

func (s *sketch) grammar() *grammar.Grammar {
	return grammar.Numbered(s.names, s.terminals, s.productions)
}

func (s *sketch) hash() uint64 {
	return mix(hashOf(s.nonterminalAt(0), s.productions), uint64(s.nonterminals))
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

func (s *sketch) changed(r *random.Source, toward *property) draft {
	return s.changedInto(new(sketch), r, toward)
}

// changedInto is changed, and overwrites another sketch with the copy.
func (s *sketch) changedInto(c *sketch, r *random.Source, toward *property) *sketch {
	productions := append(c.productions[:0], s.productions...)
	*c = *s
	c.productions = productions
	if toward != nil && r.Chance(25) {
		c.plant(r, random.Pick(r, toward.patterns))
		return c
	}
	for again := true; again; again = r.Chance(25) {
		c.change(r)
	}
	return c
}

func (s *sketch) change(r *random.Source) {
	i := r.Below(len(s.productions))
	prod := &s.productions[i]
	right := append(make([]grammar.Symbol, 0, maxRight), prod.Right...)
	siblings := s.countAlternatives(prod.Left)
	switch n, dice := len(right), r.Below(100); {
	case dice < 40 && n > 0:
		right[r.Below(n)] = s.symbol(r, 55)
	case dice < 58 && n < maxRight-r.Below(2):
		right = slices.Insert(right, r.Below(n+1), s.symbol(r, 45))
	case dice < 72 && n > 0:
		at := r.Below(n)
		right = slices.Delete(right, at, at+1)
	case dice < 78 && n > 1:
		at := r.Below(n - 1)
		right[at], right[at+1] = right[at+1], right[at]
	case dice < 86 && siblings < 3:
		s.productions = append(s.productions, grammar.Production{Left: prod.Left, Right: s.right(r)})
		return
	case dice < 94 && siblings > 1:
		s.productions = slices.Delete(s.productions, i, i+1)
		return
	default:
		right = s.right(r)
	}
	prod.Right = slices.Clip(right)
}

// plant writes a property's pattern into the sketch. A rule marked ! replaces all the alternatives of its nonterminal.
func (s *sketch) plant(r *random.Source, pattern string) {
	capitals, smalls := r.Order(s.nonterminals), r.Order(s.terminals)
	symbol := func(letter byte) grammar.Symbol {
		if letter >= 'a' {
			return grammar.Symbol(smalls[int(letter-'a')%s.terminals])
		}
		return s.nonterminalAt(capitals[int(letter-'A')%s.nonterminals])
	}
	for rule := range strings.SplitSeq(strings.ReplaceAll(pattern, "...", "."), ";") {
		rule, alone := strings.CutPrefix(rule, "!")
		left, bodies := symbol(rule[0]), strings.Split(rule[2:], "|")
		for old := s.alternatives(left); len(old) > 0 && (alone || len(old)+len(bodies) > 2+r.Below(2)); old = s.alternatives(left) {
			i := random.Pick(r, old)
			s.productions = slices.Delete(s.productions, i, i+1)
		}
		for _, body := range bodies {
			right := make([]grammar.Symbol, 0, len(body))
			for _, letter := range []byte(body) {
				if letter != '.' {
					right = append(right, symbol(letter))
				} else if r.Chance(60) {
					right = append(right, s.symbol(r, 35))
				}
			}
			s.productions = append(s.productions, grammar.Production{Left: left, Right: right})
		}
	}
}

func (s *sketch) finished() Made { return Made{Grammar: lettered(s.grammar())} }

// lettered names the symbols in the order in which a reader meets them, and puts each ε production last.
func lettered(g *grammar.Grammar) *grammar.Grammar {
	names := map[grammar.Symbol]string{}
	var order []grammar.Symbol
	terminals := 0
	name := func(s grammar.Symbol) string {
		if _, met := names[s]; !met && g.IsTerminal(s) {
			names[s], terminals = terminalNames[terminals:terminals+1], terminals+1
		} else if !met {
			names[s], order = nonterminalNames[len(order):len(order)+1], append(order, s)
		}
		return names[s]
	}
	var rules []grammar.Rule
	done := 0
	for root := range g.Nonterminals() {
		for name(root); done < len(order); done++ {
			alternatives := slices.Clone(g.Alternatives(order[done]))
			slices.SortStableFunc(alternatives, func(p, q int) int {
				return min(1, len(g.Productions[q].Right)) - min(1, len(g.Productions[p].Right))
			})
			for _, p := range alternatives {
				rule := grammar.Rule{Left: names[order[done]]}
				for _, s := range g.Productions[p].Right {
					rule.Right = append(rule.Right, name(s))
				}
				rules = append(rules, rule)
			}
		}
	}
	return grammar.New(rules[0].Left, rules)
}
