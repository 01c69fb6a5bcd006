package answer

import (
	"strings"

	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// ExampleIn is the guide's example with its actions and other terms in a language.
func (g Guide) ExampleIn(c *message.Catalog) []string {
	const bar = " | "
	if !g.HasTerms {
		return g.Example
	}
	rows := make([][]string, len(g.Example))
	for i, line := range g.Example {
		// A row whose last column is empty has lost the space after its last bar.
		rows[i] = strings.Split(line+" ", bar)
		for j, cell := range rows[i] {
			rows[i][j] = c.Action(strings.TrimRight(cell, " "))
		}
		if indentation, call, isTransition := strings.Cut(rows[i][0], "goto("); isTransition {
			rows[i][0] = indentation + c.Terms("goto") + "(" + call
		}
	}
	return document.Align(rows, bar)
}
