package generate

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
)

// program is a draft in the language style: a start symbol, and a rule for each construct in use.
type program struct {
	// roots holds the start symbol, and then any construct that is written down although nothing uses it.
	roots []*word
	// rules are in the order in which their constructs are met.
	rules []programRule
}

type programRule struct {
	left   *word
	rights form
}

func (p *plan) newProgram(r *random.Source) *program {
	roots := []*word{random.Pick(r, constructs().starts)}
	if p.wants("unreachable") {
		roots = append(roots, random.Pick(r, constructs().byName))
	}
	return completed(r, roots, nil)
}

// completed keeps the rules that the roots lead to, and draws one for each construct that is in use and has none.
func completed(r *random.Source, roots []*word, known []programRule) *program {
	rules := make([]programRule, 0, len(known)+2)
	use := func(w *word) {
		if w.isConstruct() && indexOfRule(rules, w) < 0 {
			rules = append(rules, programRule{left: w})
		}
	}
	done := 0
	for _, root := range roots {
		use(root)
		for ; done < len(rules); done++ {
			left := rules[done].left
			if i := indexOfRule(known, left); i >= 0 {
				rules[done] = known[i]
			} else {
				rules[done].rights = left.draw(r, nil)
			}
			for _, right := range rules[done].rights {
				for _, w := range right {
					use(w)
				}
			}
		}
	}
	return &program{roots: roots, rules: rules}
}

func indexOfRule(rules []programRule, left *word) int {
	return slices.IndexFunc(rules, func(rule programRule) bool { return rule.left == left })
}

// changed draws one rule afresh, or now and then several.
func (p *program) changed(r *random.Source, _ *property) draft {
	const percentOneMore = 30
	rules := slices.Clone(p.rules)
	for again := true; again; again = r.Chance(percentOneMore) {
		rule := &rules[r.Below(len(rules))]
		rule.rights = rule.left.draw(r, rule.rights)
	}
	return completed(r, p.roots, rules)
}

func (p *program) hash() uint64 {
	var hash uint64
	for _, rule := range p.rules {
		for _, right := range rule.rights {
			hash = mix(hash, productionMark+uint64(rule.left.number))
			for _, w := range right {
				hash = mix(hash, uint64(w.number))
			}
		}
	}
	return hash
}

// grammar numbers the symbols as grammar.New would, which takes several times as long to look up their names.
func (p *program) grammar() *grammar.Grammar {
	const usualSymbols = 24
	symbols := make([]*word, 0, usualSymbols)
	productionCount := 0
	totalLength := 0
	for _, rule := range p.rules {
		productionCount += len(rule.rights)
		for _, right := range rule.rights {
			totalLength += len(right)
			for _, w := range right {
				if !w.isConstruct() && !slices.Contains(symbols, w) {
					symbols = append(symbols, w)
				}
			}
		}
	}
	terminals := len(symbols)
	symbols = append(symbols, endWord, epsilonWord)
	for _, rule := range p.rules {
		symbols = append(symbols, rule.left)
	}
	names := make([]string, len(symbols))
	for i, w := range symbols {
		names[i] = w.name
	}

	symbolOf := func(w *word) grammar.Symbol { return grammar.Symbol(slices.Index(symbols, w)) }
	productions := make([]grammar.Production, 0, productionCount)
	rights := make([]grammar.Symbol, 0, totalLength) // one array holds them all
	for _, rule := range p.rules {
		left := symbolOf(rule.left)
		for _, right := range rule.rights {
			from := len(rights)
			for _, w := range right {
				rights = append(rights, symbolOf(w))
			}
			productions = append(productions, grammar.Production{Left: left, Right: slices.Clip(rights[from:])})
		}
	}
	return grammar.Numbered(names, terminals, productions)
}

func (p *program) finished() Made {
	g := p.grammar()
	return Made{Grammar: grammar.New(g.Name(g.Start), g.Rules())}
}
