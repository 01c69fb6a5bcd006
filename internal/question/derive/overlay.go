package derive

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/question"
	"lookahead/internal/question/explain"
)

// overlay words the differences between a student's tree and the right one that it is laid over.
type overlay struct {
	treeQuestion
	toInput *oracle.Chart
	key     *grammar.Tree
	// isAstray holds the nodes under a wrong one. Their twins stand in another context.
	isAstray map[*grammar.Tree]bool
}

// passDown notes whether a node's children are under a wrong node.
func (o overlay) passDown(node *grammar.Tree, isWrong bool) {
	for _, child := range node.Children {
		o.isAstray[child] = isWrong || o.isAstray[node]
	}
}

// difference is nil if a node has its twin's production. It calls the node's production a dead end only if that is
// so: where the sentence has several trees, another of them may have it.
func (o overlay) difference(node, twin *grammar.Tree) *question.Finding {
	right := node.Right(o.Grammar)
	if slices.Equal(right, twin.Right(o.Grammar)) {
		return nil
	}
	data := []string{"production", explain.Node(o.Vocabulary, node), "want", explain.Node(o.Vocabulary, twin)}
	found := question.Find("node-differs", data...)
	if o.isAstray[node] {
		return found
	}
	o.Grammar.Budget.Try(reasonSteps, func() {
		form := o.formWith(twin, right)
		if o.toInput.Steps(form, 0) >= oracle.Endless {
			found = question.Find("node-wrong", data...)
			found.Because(o.whyOutOfReach(grammar.WordOf(form...), o.input)...)
		}
	})
	return found
}

// formWith follows the key's leftmost derivation up to one of its nodes, and rewrites that to another right side.
func (o overlay) formWith(twin *grammar.Tree, right []grammar.Symbol) []grammar.Symbol {
	var form []grammar.Symbol
	isPast := false
	var walk func(node *grammar.Tree)
	walk = func(node *grammar.Tree) {
		switch {
		case node == twin:
			form = append(form, right...)
			isPast = true
		case node.Symbol == o.Grammar.Epsilon():
		case isPast || len(node.Children) == 0:
			form = append(form, node.Symbol)
		default:
			for _, child := range node.Children {
				walk(child)
			}
		}
	}
	walk(o.key)
	return form
}
