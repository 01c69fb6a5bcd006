package transform

import "lookahead/internal/grammar"

// This file sees through the nonterminals that an answer adds, which can hide a fault without removing it.

// isNew reports whether one of the answer's symbols is a nonterminal that the task's grammar does not have.
func (t Task) isNew(answer Answer, x grammar.Symbol) bool {
	if !answer.Grammar.IsNonterminal(x) {
		return false
	}
	given, isGiven := t.Grammar.Find(answer.original(answer.Grammar.Name(x)))
	return !isGiven || !t.Grammar.IsNonterminal(given)
}

// countUnhidden counts faults in an answer as it is written and with its helpers put back, and gives the larger
// count. Otherwise two nonterminals could hand the same faulty alternatives to one helper, and so halve their faults.
func (t Task) countUnhidden(answer Answer, count func(Answer) int) int {
	answer = t.withOperatorsMatched(answer)
	g := answer.Grammar
	written := newWork(g)
	for _, a := range written.order {
		written.set(a, written.rules[a]) // a production that is written twice is not in conflict with itself
	}
	unhidden := newWork(g)
	for a := range g.Nonterminals() {
		unhidden.set(g.Name(a), t.unhiddenRights(answer, a, map[grammar.Symbol]bool{a: true}))
	}
	asWritten := count(Answer{Grammar: written.grammar(), Renamed: answer.Renamed})
	unhidden.dropAbandoned(g)
	if unhidden.err != nil {
		return asWritten
	}
	return max(asWritten, count(Answer{Grammar: unhidden.grammar(), Renamed: answer.Renamed}))
}

// unhiddenRights lists a nonterminal's right sides, with those of a new nonterminal N in place of A → N.
func (t Task) unhiddenRights(answer Answer, a grammar.Symbol, seen map[grammar.Symbol]bool) []right {
	g := answer.Grammar
	var rights []right
	for _, p := range g.Alternatives(a) {
		symbols := g.Productions[p].Right
		isHelperAlone := len(symbols) == 1 && t.isNew(answer, symbols[0])
		if !isHelperAlone {
			rights = append(rights, g.Names(symbols))
		} else if !seen[symbols[0]] {
			seen[symbols[0]] = true
			rights = append(rights, t.unhiddenRights(answer, symbols[0], seen)...)
		}
	}
	return rights
}

// dropAbandoned removes the nonterminals that a right side of an earlier grammar used, and none uses now.
func (w *work) dropAbandoned(earlier *grammar.Grammar) {
	w.prune()
	if w.err != nil {
		return
	}
	wasUsed := usedNames(earlier)
	isUsed := usedNames(w.grammar())
	var abandoned []string
	for _, a := range w.order[1:] {
		if wasUsed[a] && !isUsed[a] {
			abandoned = append(abandoned, a)
		}
	}
	w.remove(abandoned)
}

func usedNames(g *grammar.Grammar) map[string]bool {
	used := map[string]bool{}
	for _, p := range g.Productions {
		for _, x := range p.Right {
			used[g.Name(x)] = true
		}
	}
	return used
}
