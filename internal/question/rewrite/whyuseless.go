package rewrite

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// This file explains why a symbol is productive or reachable, or why it is not.

// whyUnproductive shows a production that looks like a way out, because it does not have its own left side.
// If there is none, it shows the first.
func whyUnproductive(s *question.Subject, x grammar.Symbol) question.Explanation {
	g := s.Grammar
	alternatives := g.Alternatives(x)
	if len(alternatives) == 0 {
		return question.Explanation{}
	}
	looksLikeWayOut := func(p int) bool { return !slices.Contains(g.Productions[p].Right, x) }
	shown := alternatives[max(0, slices.IndexFunc(alternatives, looksLikeWayOut))]
	kept, _ := firstUnproductive(g, shown)
	return question.Explain("why-keeps-unproductive",
		"of", s.Name(x), "production", s.Production(shown), "symbol", s.Name(kept))
}

func firstUnproductive(g *grammar.Grammar, production int) (grammar.Symbol, bool) {
	isProductive := oracle.Productive(g)
	for _, x := range g.Productions[production].Right {
		if !isProductive[x] {
			return x, true
		}
	}
	return 0, false
}

// whyProductive names the production that starts the way to a shortest string. It never relies on its own left side.
func whyProductive(s *question.Subject, x grammar.Symbol) question.Explanation {
	g := s.Grammar
	shortest := oracle.NewShortest(g)
	if shortest.Length[x] == oracle.Endless {
		return question.Explanation{} // its shortest string is too long to count
	}
	p := shortest.Production[x]
	data := []string{"of", s.Name(x), "production", s.Production(p)}
	if !slices.ContainsFunc(g.Productions[p].Right, g.IsNonterminal) {
		return question.Explain("why-ends-at-once", data...)
	}
	why := question.Explain("why-all-productive", data...)
	if d, isShort := derivationToTerminals(g, shortest, x); isShort {
		claim := message.New("why-productive", "of", s.Name(x), "input", s.Spell(d.Result(g)...))
		why = why.ProvedBy(s.Proof(claim, d))
	}
	return why
}

// derivationToTerminals is the leftmost one of a shortest string. It reports false if that has too many steps to read.
func derivationToTerminals(g *grammar.Grammar, shortest oracle.Shortest, x grammar.Symbol) (oracle.Derivation, bool) {
	const mostSteps = 30
	d := oracle.Derivation{From: []grammar.Symbol{x}}
	for range mostSteps {
		form := d.Result(g)
		at := slices.IndexFunc(form, g.IsNonterminal)
		if at < 0 {
			return d, true
		}
		d.Steps = append(d.Steps, oracle.Step{At: at, Production: shortest.Production[form[at]]})
	}
	return d, false
}

func productionsUsing(g *grammar.Grammar, x grammar.Symbol) []int {
	var using []int
	for p, production := range g.Productions {
		if slices.Contains(production.Right, x) {
			using = append(using, p)
		}
	}
	return using
}

// waysIn gives each symbol that is reached, once the unproductive nonterminals are gone, the last production of a
// shortest way to it. The start symbol needs none.
func waysIn(g *grammar.Grammar) map[grammar.Symbol]int {
	isProductive := oracle.Productive(g)
	isGone := func(x grammar.Symbol) bool { return !isProductive[x] }
	ways := map[grammar.Symbol]int{}
	for queue := []grammar.Symbol{g.Start}; len(queue) > 0; queue = queue[1:] {
		for _, p := range g.Alternatives(queue[0]) {
			right := g.Productions[p].Right
			if slices.ContainsFunc(right, isGone) {
				continue
			}
			for _, x := range right {
				if _, isReached := ways[x]; isReached || x == g.Start {
					continue
				}
				ways[x] = p
				if g.IsNonterminal(x) {
					queue = append(queue, x)
				}
			}
		}
	}
	return ways
}

// whyReached explains that a productive symbol is reached once the unproductive ones are gone, or that it is not.
func whyReached(s *question.Subject, x grammar.Symbol) question.Explanation {
	g := s.Grammar
	if x == g.Start {
		return question.Explain("why-start-reached", "of", s.Name(x))
	}
	ways := waysIn(g)
	p, isReached := ways[x]
	if !isReached {
		return whyUnreached(s, x, ways)
	}
	left := g.Productions[p].Left
	why := question.Explain("why-reached-by", "of", s.Name(x), "production", s.Production(p), "symbol", s.Name(left))
	if left == g.Start {
		return why
	}
	d, at := derivationAlong(g, ways, x)
	return why.ProvedBy(s.Proof(message.New("why-reachable", "of", s.Name(x)), d, at))
}

// derivationAlong derives a form that has a symbol, and gives the symbol's place in it.
func derivationAlong(g *grammar.Grammar, ways map[grammar.Symbol]int, x grammar.Symbol) (oracle.Derivation, int) {
	if x == g.Start {
		return oracle.Derivation{From: []grammar.Symbol{x}}, 0
	}
	production := g.Productions[ways[x]]
	d, at := derivationAlong(g, ways, production.Left)
	d.Steps = append(d.Steps, oracle.Step{At: at, Production: ways[x]})
	return d, at + slices.Index(production.Right, x)
}

// whyUnreached names the production that seems to lead to a symbol, and says why it does not.
func whyUnreached(s *question.Subject, x grammar.Symbol, ways map[grammar.Symbol]int) question.Explanation {
	g := s.Grammar
	isOwn := func(p int) bool { return g.Productions[p].Left == x }
	using := slices.DeleteFunc(productionsUsing(g, x), isOwn)
	if len(using) == 0 {
		return question.Explain("why-in-no-other-rule", "of", s.Name(x))
	}
	hasReachedLeftSide := func(p int) bool {
		_, isReached := ways[g.Productions[p].Left]
		return isReached || g.Productions[p].Left == g.Start
	}
	shown := using[max(0, slices.IndexFunc(using, hasReachedLeftSide))]
	data := []string{"of", s.Name(x), "production", s.Production(shown)}
	if unproductive, isGone := firstUnproductive(g, shown); isGone {
		return question.Explain("why-way-is-gone", append(data, "symbol", s.Name(unproductive))...)
	}
	return question.Explain("why-way-is-unreached", append(data, "symbol", s.Name(g.Productions[shown].Left))...)
}
