package generate

import "lookahead/internal/kit/random"

// chomsky draws grammars in Chomsky normal form until one is reduced and infinite, as about half are.
func (p *plan) chomsky(r *random.Source) Made {
	nonterminals := firstNonterminals(byLevel{easy: 3, medium: 4, hard: 4}[p.levelNumber()])
	terminals := firstTerminals(byLevel{easy: 2, medium: 2, hard: 3}[p.levelNumber()])
	for {
		g := drawChomskyRules(r, nonterminals, terminals).grammar()
		if isReducedAndInfinite(g) {
			return Made{Grammar: lettered(g)}
		}
	}
}

// drawChomskyRules draws two productions A → B C for the start symbol, and one or two for each other nonterminal.
// Those others also get a production A → a, for which they take the terminals in turn.
func drawChomskyRules(r *random.Source, nonterminals, terminals []string) ruleList {
	var rules ruleList
	addPairs := func(left string, fewest int) {
		for range r.Between(fewest, 2) {
			first := random.Pick(r, nonterminals)
			second := random.Pick(r, nonterminals)
			if !rules.has(left, first, second) {
				rules.add(left, first, second)
			}
		}
	}
	addPairs(nonterminals[0], 2)
	for i, left := range nonterminals[1:] {
		addPairs(left, 1)
		rules.add(left, terminals[i%len(terminals)])
	}
	return rules
}
