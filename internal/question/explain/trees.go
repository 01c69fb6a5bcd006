// Package explain draws and spells parse trees for the findings of the families derive and rewrite.
package explain

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/prose/document"
	"lookahead/internal/question"
)

// Production writes a left side and a right side, which need not be a production of the grammar.
func Production(v *grammar.Vocabulary, left grammar.Symbol, right []grammar.Symbol) string {
	return v.Name(left) + " " + v.Notation.Arrow + " " + v.SpellApart("|", right...)
}

// Node writes a node with its children as a production.
func Node(v *grammar.Vocabulary, node *grammar.Tree) string {
	return Production(v, node.Symbol, node.Right(v.Grammar))
}

// Marking draws a tree with some of its nodes marked.
func Marking(v *grammar.Vocabulary, root *grammar.Tree, nodes ...*grammar.Tree) *document.Tree {
	isMarked := map[*grammar.Tree]bool{}
	for _, node := range nodes {
		isMarked[node] = true
	}
	return document.TreeOf(v, root, isMarked)
}

// TwoTrees draws two different trees of one sentence, and names and marks the node at which they part.
func TwoTrees(v *grammar.Vocabulary, one, other *grammar.Tree) question.Explanation {
	a, b := parting(v.Grammar, one, other)
	covered := v.Spell(a.Yield(v.Grammar)...)
	why := question.Explain("why-two-productions", "string", covered, "production", Node(v, a), "other", Node(v, b))
	if slices.Equal(a.Right(v.Grammar), b.Right(v.Grammar)) {
		why = question.Explain("why-two-divisions", "string", covered, "production", Node(v, a))
	}
	why.Figure = Marking(v, one, a)
	why.SecondFigure = Marking(v, other, b)
	return why
}

// parting finds the first nodes that have the same leaves in two trees, but use different productions or divide the
// leaves differently among their children. They are nil if the trees are the same.
func parting(g *grammar.Grammar, one, other *grammar.Tree) (a, b *grammar.Tree) {
	isAlike := func(x, y *grammar.Tree) bool { return x.Symbol == y.Symbol && slices.Equal(x.Yield(g), y.Yield(g)) }
	if !slices.EqualFunc(one.Children, other.Children, isAlike) {
		return one, other
	}
	for i, child := range one.Children {
		if a, b := parting(g, child, other.Children[i]); a != nil {
			return a, b
		}
	}
	return nil, nil
}
