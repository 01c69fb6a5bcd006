package oracle

import (
	"iter"
	"slices"

	"lookahead/internal/grammar"
)

// Tree is a smallest parse tree of the input, or nil.
func (c *Chart) Tree() *grammar.Tree {
	if !c.Accepts() {
		return nil
	}
	// Nullable symbols can make even the smallest tree exponential. A node's bytes include those of drawing it.
	const nodeBytes = 4096
	c.g.Budget.Fit(nodeBytes * c.Steps([]grammar.Symbol{c.g.Start}, 0))
	return c.smallestTree(c.g.Start, 0, len(c.input))
}

func (c *Chart) smallestTree(s grammar.Symbol, from, to int) *grammar.Tree {
	tree := &grammar.Tree{Symbol: s}
	least := *c.at(s, from, to)
	if least == 0 { // the symbol stands in the input
		return tree
	}
	for e := range c.expansions(s, from, to) {
		if e.cost == least {
			c.expand(tree, e)
			break
		}
	}
	return tree
}

// expansion is a first step from a nonterminal toward a part of the input.
type expansion struct {
	production int
	// cuts share out that part: symbol i of the right side derives input[cuts[i]:cuts[i+1]].
	cuts []int
	// cost is the least of any derivation that starts so.
	cost int32
}

// expand gives a node the children of an expansion, each with its smallest tree.
func (c *Chart) expand(node *grammar.Tree, e expansion) {
	const stepsForANode = 20
	c.g.Budget.Spend(stepsForANode * len(e.cuts))
	node.Expand(c.g, e.production)
	for i, s := range c.g.Productions[e.production].Right {
		node.Children[i] = c.smallestTree(s, e.cuts[i], e.cuts[i+1])
	}
}

// expansions yields each way to begin deriving input[from:to] from s. One's cuts are overwritten by the next.
func (c *Chart) expansions(s grammar.Symbol, from, to int) iter.Seq[expansion] {
	return func(yield func(expansion) bool) {
		for _, p := range c.g.Alternatives(s) {
			cuts := make([]int, 0, len(c.g.Productions[p].Right)+1)
			begun := expansion{production: p, cuts: append(cuts, from), cost: c.rules.cost(s)}
			if !c.cutRest(begun, to, yield) {
				return
			}
		}
	}
}

// cutRest yields each way to make the cuts that an expansion still lacks, the latest cuts first.
// It reports whether yield wants more.
func (c *Chart) cutRest(begun expansion, to int, yield func(expansion) bool) bool {
	placed := len(begun.cuts) - 1
	from := begun.cuts[placed]
	rest := c.g.Productions[begun.production].Right[placed:]
	if len(rest) == 0 {
		return from != to || yield(begun)
	}
	for cut := to; cut >= from; cut-- {
		canCut := c.Derives(rest[0], from, cut) && c.costsByEnd(rest[1:], cut)[to] < Endless
		if !canCut {
			continue
		}
		longer := begun
		longer.cuts = append(longer.cuts, cut)
		longer.cost += *c.at(rest[0], from, cut)
		if !c.cutRest(longer, to, yield) {
			return false
		}
	}
	return true
}

// OtherTree is a parse tree that differs from Tree, or nil if the input has only one.
func (c *Chart) OtherTree() *grammar.Tree {
	root := c.Tree()
	if root == nil || !c.vary(root, 0) {
		return nil
	}
	return root
}

// vary gives another expansion to the first node of a tree that has one, and reports whether any has.
// The tree's leaves start at input[from].
func (c *Chart) vary(tree *grammar.Tree, from int) bool {
	g := c.g
	if !g.IsNonterminal(tree.Symbol) {
		return false
	}
	own := expansion{production: tree.Production(g), cuts: c.cutsOf(tree, from)}
	to := from + len(tree.Yield(g))
	isLeaf := len(tree.Children) == 0
	for e := range c.expansions(tree.Symbol, from, to) {
		if isLeaf || !c.lookAlike(e, own) {
			c.expand(tree, e)
			return true
		}
	}
	for i, child := range tree.Children {
		if c.vary(child, own.cuts[i]) {
			return true
		}
	}
	return false
}

// cutsOf gives the places in the input where a node's children start and end.
func (c *Chart) cutsOf(node *grammar.Tree, from int) []int {
	cuts := make([]int, 0, len(node.Children)+1)
	cuts = append(cuts, from)
	end := from
	for _, child := range node.Children {
		if child.Symbol != c.g.Epsilon() {
			end += len(child.Yield(c.g))
			cuts = append(cuts, end)
		}
	}
	return cuts
}

// lookAlike reports whether two expansions are the same in a tree, which cannot tell a production from its duplicate.
func (c *Chart) lookAlike(a, b expansion) bool {
	productions := c.g.Productions
	return slices.Equal(productions[a.production].Right, productions[b.production].Right) && slices.Equal(a.cuts, b.cuts)
}
