package document

import (
	"cmp"
	"strconv"
	"unicode/utf8"

	"lookahead/internal/prose/message"
)

// placed is a node of a tree with its position: x in characters from the left, y in levels from the top.
type placed struct {
	*Tree
	x      float64
	y      int
	parent int // index in the layout
}

// noParent is the parent of the root.
const noParent = -1

// layout gives each subtree a strip of its own and centres each node over its children.
// The nodes come in preorder.
func (t *Tree) layout() (nodes []placed, width float64, levels int) {
	var l treeLayout
	width = l.place(t, 0, 0, noParent)
	return l.nodes, width, l.levels
}

type treeLayout struct {
	nodes  []placed
	levels int
}

// place lays out a subtree in a strip that starts at left, and returns the strip's width.
func (l *treeLayout) place(t *Tree, left float64, level, parent int) float64 {
	const gap = 2.5 // between two labels
	self := len(l.nodes)
	l.nodes = append(l.nodes, placed{Tree: t, y: level, parent: parent})
	l.levels = max(l.levels, level+1)
	labelWidth := float64(utf8.RuneCountInString(t.Label)) + gap
	if len(t.Children) == 0 {
		l.nodes[self].x = left + labelWidth/2
		return labelWidth
	}

	firstChild := self + 1
	lastChild := firstChild
	childrenWidth := 0.0
	for _, child := range t.Children {
		lastChild = len(l.nodes)
		childrenWidth += l.place(child, left+childrenWidth, level+1, self)
	}
	centre := (l.nodes[firstChild].x + l.nodes[lastChild].x) / 2

	// A long label would stick out on the left, so all that is under it moves to the right.
	shift := max(0, left+labelWidth/2-centre)
	for i := firstChild; i < len(l.nodes); i++ {
		l.nodes[i].x += shift
	}
	l.nodes[self].x = centre + shift
	return max(childrenWidth+shift, l.nodes[self].x+labelWidth/2-left)
}

// outline draws the tree with one node to a line.
func (t *Tree) outline(first, rest string) []string {
	lines := []string{first + t.text()}
	for i, child := range t.Children {
		if i == len(t.Children)-1 {
			lines = append(lines, child.outline(rest+"└─ ", rest+"   ")...)
		} else {
			lines = append(lines, child.outline(rest+"├─ ", rest+"│  ")...)
		}
	}
	return lines
}

// text is a node's label, with a sign if it is wrong.
func (t *Tree) text() string {
	if t.Wrong {
		return t.Label + "✗"
	}
	return t.Label
}

func (t Table) width() int {
	width := 1
	for _, row := range t.withHead() {
		width = max(width, len(row))
	}
	return width
}

// bullet is what stands before item i: its number, its mark, or else plain.
func (l List) bullet(i int, plain string) string {
	if l.Numbered {
		return l.number(i) + "."
	}
	return cmp.Or(l.Items[i].Mark.Sign(), plain)
}

func (l List) number(i int) string { return cmp.Or(l.Items[i].Number, strconv.Itoa(i+1)) }

// sentences is the item's lead and its text.
func (item Item) sentences() []message.Message {
	if item.Lead.IsZero() {
		return item.Text
	}
	return append([]message.Message{item.Lead, message.Plain("–")}, item.Text...)
}

// sentences is the cell's text and its mark.
func (c Cell) sentences() []message.Message {
	if c.Mark == "" {
		return []message.Message{c.Text}
	}
	return []message.Message{c.Text, message.Plain(c.Mark.Sign())}
}

func sum(lengths []float64) (total float64) {
	for _, length := range lengths {
		total += length
	}
	return total
}
