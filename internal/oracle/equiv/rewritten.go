package equiv

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/transform"
)

// This file tries the proofs on a grammar after a textbook rewrite. Such a rewrite keeps the language, so what is
// proved of its result holds for the grammar too.

// mostRewritten is the most productions before and after a rewrite that is tried.
const mostRewritten = 100

// provesInclusion proves that one side's language is within the other's. An operator grammar is tried in its flat
// form first. It takes a deep automaton to see that E * E is an E of a layered grammar, but not that a row of
// operands is.
func (c *checker) provesInclusion(small, big *side, budget int) bool {
	flat := c.flattened(small)
	if flat != nil && isIncluded(flat, big, retryBudget) {
		return true
	}
	return isIncluded(small, big, budget)
}

// flattened is the side with repetition in place of direct recursion, so that E → E + E | i is E → i (+ i)*.
// It is nil if no production is recursive at both ends, or if the budget does not reach.
func (c *checker) flattened(s *side) *side {
	productions := s.proper.Productions
	if len(productions) > mostRewritten || !slices.ContainsFunc(productions, isRecursiveAtBothEnds) {
		return nil
	}
	return c.rewritten(s, transform.EBNF)
}

func isRecursiveAtBothEnds(p grammar.Production) bool {
	last := len(p.Right) - 1
	return last > 0 && p.Right[0] == p.Left && p.Right[last] == p.Left
}

// rewritten is the side after a rewrite, with its strings grown as far as those of the other sides.
// It is nil if the budget does not reach.
func (c *checker) rewritten(s *side, goal transform.Goal) *side {
	result, err := transform.Task{Grammar: s.given, Goals: []transform.Goal{goal}}.Apply()
	if err != nil || len(result.Grammar.Productions) > mostRewritten {
		return nil
	}
	rewritten, err := newSide(result.Grammar, c.terminals)
	if err != nil || rewritten.proper == nil {
		return nil
	}
	c.tries.allowMore(quickBudget / 2)
	for length := range c.grown + 1 {
		rewritten.grow(c.tries, length)
		if c.tries.isSpent() {
			return nil
		}
	}
	return rewritten
}

// equalWithoutLeftRecursion tries the proof again once a left-recursive side is rid of that. Its helpers then
// have partners in an answer that went on to factor them.
func (c *checker) equalWithoutLeftRecursion() bool {
	first := c.withoutLeftRecursion(c.first)
	if first == nil {
		return false
	}
	second := c.withoutLeftRecursion(c.second)
	if second == nil {
		return false
	}
	if first == c.first && second == c.second {
		return false // that proof has been tried
	}
	return isIncluded(first, second, retryBudget) && isIncluded(second, first, retryBudget)
}

// withoutLeftRecursion is the side itself if it needs no rewrite or is too large for one, and nil if that fails.
func (c *checker) withoutLeftRecursion(s *side) *side {
	if !s.isSmallAndLeftRecursive() {
		return s
	}
	return c.rewritten(s, transform.NoLeftRecursion)
}

func (s *side) isSmallAndLeftRecursive() bool {
	return len(s.proper.Productions) <= mostRewritten && isLeftRecursive(s.proper)
}

func (c *checker) eitherIsTextbookRewrite() bool {
	return c.isTextbookRewrite(c.first, c.second) || c.isTextbookRewrite(c.second, c.first)
}

// isTextbookRewrite reports whether the answer is what the textbook's method makes of the original, for some order of
// its left-recursive nonterminals. On a very ambiguous grammar the result is too tangled for the general proofs.
func (c *checker) isTextbookRewrite(original, answer *side) bool {
	const (
		mostProductions = 20
		mostRecursive   = 4 // which have 24 orders
	)
	g := original.given
	recursive := oracle.Recursive(oracle.LeftRecursion(g, original.analysis.Nullable))
	if len(g.Productions) > mostProductions || len(recursive) > mostRecursive {
		return false
	}
	if !original.isSmallAndLeftRecursive() || answer.isSmallAndLeftRecursive() {
		return false
	}
	search := textbookSearch{terminals: c.terminals, answer: answer, isFactored: map[string]bool{}}
	for _, order := range permutations(g.Names(recursive)) {
		if search.leadsToAnswer(inOrder(g, order)) {
			return true
		}
	}
	return false
}

// textbookSearch looks for a rewrite that has the shape of an answer.
type textbookSearch struct {
	terminals []string
	answer    *side
	// isFactored holds the text of each result for which factoring has been tried.
	isFactored map[string]bool
}

// leadsToAnswer removes left recursion from a grammar: alone, then with its ε productions, then with factoring.
func (s textbookSearch) leadsToAnswer(g *grammar.Grammar) bool {
	plain := s.rewrite(g, transform.NoLeftRecursion)
	if s.isAnswer(plain) {
		return true
	}
	if s.isAnswer(s.rewrite(g, transform.NoEpsilon, transform.NoLeftRecursion)) {
		return true
	}
	// Factoring a tangled result is slow, so it is tried only on one that is near the answer's size, and new.
	if plain == nil {
		return false
	}
	text := plain.String()
	if s.isFactored[text] {
		return false
	}
	s.isFactored[text] = true
	return s.isAnswer(s.rewrite(g, transform.LeftFactored, transform.NoLeftRecursion))
}

// rewrite gives nil if it fails, or if the result is more than twice the answer's size.
func (s textbookSearch) rewrite(g *grammar.Grammar, goals ...transform.Goal) *grammar.Grammar {
	result, err := transform.Task{Grammar: g, Goals: goals}.Apply()
	if err != nil || len(result.Grammar.Productions) > 2*len(s.answer.given.Productions) {
		return nil
	}
	return result.Grammar
}

// isAnswer takes a result of rewrite.
func (s textbookSearch) isAnswer(g *grammar.Grammar) bool {
	if g == nil {
		return false
	}
	candidate, err := newSide(g, s.terminals)
	if err != nil || candidate.proper == nil {
		return false
	}
	return sameShape(candidate.proper, s.answer.proper)
}

// inOrder moves the rules of the named nonterminals to the end, in that order.
func inOrder(g *grammar.Grammar, order []string) *grammar.Grammar {
	rules := g.Rules()
	slices.SortStableFunc(rules, func(p, q grammar.Rule) int {
		return slices.Index(order, p.Left) - slices.Index(order, q.Left)
	})
	return g.Derive(g.Name(g.Start), rules)
}

func permutations(names []string) [][]string {
	if len(names) < 2 {
		return [][]string{names}
	}
	var all [][]string
	for i, first := range names {
		others := slices.Concat(names[:i], names[i+1:])
		for _, rest := range permutations(others) {
			all = append(all, append([]string{first}, rest...))
		}
	}
	return all
}
