package document

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// The measures of a drawn tree, in pixels.
const (
	svgCharWidth   = 9.0
	svgLevelHeight = 46
	svgMargin      = 16
	svgLabelHeight = 22
)

// pixels is the centre of a node's label.
func (n placed) pixels() (x float64, y int) {
	return n.x * svgCharWidth, n.y*svgLevelHeight + svgMargin
}

func (w *htmlWriter) tree(t *Tree) {
	nodes, width, levels := t.layout()
	fmt.Fprintf(w, `<div class="scroll" tabindex="0"><svg class="tree" role="img" width="%.0f" height="%d"><title>`,
		width*svgCharWidth, (levels-1)*svgLevelHeight+2*svgMargin)
	w.text(strings.Join(t.outline("", ""), "\n"))
	w.WriteString(`</title><path d="`)
	for _, n := range nodes[1:] {
		fromX, fromY := nodes[n.parent].pixels()
		toX, toY := n.pixels()
		fmt.Fprintf(w, "M%.0f %dL%.0f %d", fromX, fromY+svgLabelHeight/2, toX, toY-svgLabelHeight/2-1)
	}
	w.WriteString(`"/>`)
	for _, n := range nodes {
		w.treeLabel(n)
	}
	w.WriteString("</svg></div>")
}

// treeLabel writes a node's label, in a box if it is wrong.
func (w *htmlWriter) treeLabel(n placed) {
	const centreToBaseline = 5
	x, y := n.pixels()
	label := n.text()
	if n.Wrong {
		boxWidth := (float64(utf8.RuneCountInString(label)) + 1) * svgCharWidth
		fmt.Fprintf(w, `<rect x="%.0f" y="%d" width="%.0f" height="%d" rx="4"/>`,
			x-boxWidth/2, y-svgLabelHeight/2, boxWidth, svgLabelHeight)
	}
	class := ""
	if len(n.Children) == 0 {
		class = ` class="leaf"`
	}
	fmt.Fprintf(w, `<text x="%.0f" y="%d"%s>`, x, y+centreToBaseline, class)
	w.text(label)
	w.WriteString("</text>")
}
