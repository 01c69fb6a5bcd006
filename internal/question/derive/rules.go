package derive

import (
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/answer/tree"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// rules is a grammar as the student sees it. In EBNF a nonterminal is rewritten, in one step, to any string that its
// right side describes, and the helpers of the expansion do not exist.
type rules struct{ *question.Subject }

// firstHelper is 0 for a plain grammar.
func (r rules) firstHelper() grammar.Symbol {
	if r.EBNF == nil {
		return 0
	}
	return r.EBNF.FirstHelper()
}

func (r rules) isHelper(s grammar.Symbol) bool { return r.EBNF != nil && s >= r.firstHelper() }

// allows reports whether one step can rewrite a symbol to a string.
func (r rules) allows(left grammar.Symbol, right []grammar.Symbol) bool {
	g := r.Grammar
	if !g.IsNonterminal(left) || r.isHelper(left) {
		return false
	}
	if r.EBNF != nil {
		return describes(g, r.EBNF.Rules[left-g.Start].Body, right)
	}
	g.Budget.Spend(len(g.Alternatives(left)))
	isIt := func(p int) bool { return slices.Equal(g.Productions[p].Right, right) }
	return slices.ContainsFunc(g.Alternatives(left), isIt)
}

// isStep reports whether one step in an order turns a form into another.
func (r rules) isStep(from, to grammar.Word, o order) bool {
	return slices.ContainsFunc(r.replacements(from, to, o), r.isLegal)
}

// derives reports whether any steps turn one string into another.
func (r rules) derives(from, to grammar.Word) bool {
	return r.chart(to, anyOrder).Steps(from.Symbols(), 0) < oracle.Endless
}

// chart knows the derivations of a string in an order. The order matters only if the string has nonterminals:
// a leftmost derivation has rewritten nothing beyond the first one that it leaves.
func (r rules) chart(target grammar.Word, o order) *oracle.Chart {
	chartRules := oracle.ChartRules{FirstHelper: r.firstHelper()}
	if next := o.rewritable(r.Grammar, target); len(next) > 0 {
		switch o {
		case leftmost:
			chartRules.Expands = func(from, _ int) bool { return from <= next[0] }
		case rightmost:
			chartRules.Expands = func(_, to int) bool { return to > next[0] }
		}
	}
	return oracle.NewChartBy(r.Grammar, target, chartRules)
}

// fewestSteps is the length of a shortest derivation of a string in an order, or oracle.Endless.
func (r rules) fewestSteps(target grammar.Word, o order) int {
	return r.chart(target, o).Steps([]grammar.Symbol{r.Grammar.Start}, 0)
}

func (r rules) withoutHelpers(t *grammar.Tree) *grammar.Tree {
	if r.EBNF == nil {
		return t
	}
	return r.EBNF.WithoutHelpers(t)
}

// spellForms writes a derivation.
func (r rules) spellForms(forms []grammar.Word) string {
	texts := make([]string, len(forms))
	for i, form := range forms {
		texts[i] = r.Spell(form.Symbols()...)
	}
	return strings.Join(texts, " ⇒ ")
}

// workedDerivation gives a tree's derivation, with the number of each step's production if they have any.
func (r rules) workedDerivation(root *grammar.Tree, o order) []message.Message {
	forms := tree.Forms(r.Grammar, root, o == rightmost)
	work := message.New("work-derivation", "derivation", r.spellForms(forms))
	if r.EBNF != nil {
		return []message.Message{work}
	}
	var numbers []string
	for _, p := range root.Productions(r.Grammar, o == rightmost) {
		numbers = append(numbers, strconv.Itoa(p+1))
	}
	oneOrMany := strconv.Itoa(min(2, len(numbers)))
	work = work.Nesting("using", "using-productions").With("productions", strings.Join(numbers, ", "), "p", oneOrMany)
	return []message.Message{work}
}

// sentenceSearch looks for a sentence whose tree suits the difficulty. In EBNF a long sentence may have a flat tree,
// which anybody could copy from the question.
func (r rules) sentenceSearch(p *question.Poser, o order) question.InputSearch {
	search := p.SentenceSearch(func(input grammar.Word) int { return r.fewestSteps(input, o) })
	if r.EBNF == nil {
		return search
	}
	// A rule of EBNF takes many tokens in one step, and an easy grammar needs a long sentence for its tree to branch.
	search.Tokens.High = max(search.Tokens.High, 13)
	judgeExpansion := search.Judge
	search.Judge = func(sentence grammar.Word, productions []int) (grammar.Word, int) {
		_, distance := judgeExpansion(sentence, productions)
		root := r.withoutHelpers(grammar.LeftmostTree(r.Grammar, productions))
		return sentence, distance + r.lackOfSteps(root, o)
	}
	return search
}

// lackOfSteps is 0 if a tree's leaves take so many steps to derive that the first, which anybody can take, is a
// small part of them.
func (r rules) lackOfSteps(root *grammar.Tree, o order) int {
	const wanted = 6
	steps := len(root.Inner(false))
	leaves := grammar.WordOf(root.Yield(r.Grammar)...)
	if steps >= wanted && leaves.Len() <= oracle.MaxChartLength {
		steps = r.fewestSteps(leaves, o) // there may be a smaller tree
	}
	return max(0, wanted-steps)
}
