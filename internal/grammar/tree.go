package grammar

// Tree is a parse tree. A leaf is a terminal, ε, or a nonterminal that is not expanded.
type Tree struct {
	Symbol   Symbol
	Children []*Tree
}

// Expand gives t the children of production p: its right side, or ε.
func (t *Tree) Expand(g *Grammar, p int) {
	t.Children = nil
	for _, s := range g.Productions[p].Right {
		t.Children = append(t.Children, &Tree{Symbol: s})
	}
	if t.Children == nil {
		t.Children = []*Tree{{Symbol: g.Epsilon()}}
	}
}

// LeftmostTree is the tree of the leftmost derivation that applies these productions.
func LeftmostTree(g *Grammar, productions []int) *Tree {
	root := &Tree{Symbol: g.Start}
	open := []*Tree{root}
	for _, p := range productions {
		t := open[len(open)-1]
		open = open[:len(open)-1]
		t.Expand(g, p)
		for i := len(t.Children) - 1; i >= 0; i-- {
			if g.IsNonterminal(t.Children[i].Symbol) {
				open = append(open, t.Children[i])
			}
		}
	}
	return root
}

// Yield is the leaves from left to right, without ε.
func (t *Tree) Yield(g *Grammar) []Symbol {
	var leaves []Symbol
	var walk func(*Tree)
	walk = func(t *Tree) {
		if len(t.Children) == 0 && t.Symbol != g.Epsilon() {
			leaves = append(leaves, t.Symbol)
		}
		for _, c := range t.Children {
			walk(c)
		}
	}
	walk(t)
	return leaves
}
