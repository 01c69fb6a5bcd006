// Package tabular finds the rows and columns of a typed table. It is the third stage of reading, and knows nothing
// of what the cells mean.
//
// The same lines can often be cut in several ways. Layouts lists them, and the reader of the cells takes the one
// in which the whole table is coherent.
package tabular

import (
	"iter"
	"strings"

	"lookahead/internal/kit/markup"
)

// Separator is what parts the cells of a table.
type Separator uint8

// The separators. Only the first two can show an empty cell; with the others, a cell's position says where it belongs.
const (
	Bars Separator = iota
	Tabs
	// Gaps are two spaces or more, or any tabs.
	Gaps
	Spaces
)

// Cell is a text, and with Gaps or Spaces the columns of the page that it covers.
type Cell struct {
	Text     string
	From, To int
}

// Row is a line cut into cells. A line that is no part of the table, such as a caption, mostly has one.
type Row struct {
	markup.Line
	Cells []Cell
	// AfterRule means that a line is drawn above it.
	AfterRule bool
}

// Texts gives the texts of cells.
func Texts(cells []Cell) []string {
	texts := make([]string, len(cells))
	for i, cell := range cells {
		texts[i] = cell.Text
	}
	return texts
}

// Filled is the row's cells without the empty ones at its end.
func (r Row) Filled() []Cell {
	cells := r.Cells
	for len(cells) > 0 && cells[len(cells)-1].Text == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

// Table is lines cut by one separator. It has no row for a line that only draws a rule.
type Table struct {
	Separator Separator
	Rows      []Row
}

// IsAligned reports whether empty cells show only by the positions of the others.
func (t Table) IsAligned() bool { return t.Separator >= Gaps }

// Layouts yields the ways to cut lines, the likeliest first. barIsSign means that a bar may be a cell's content.
func Layouts(lines []markup.Line, barIsSign bool) iter.Seq[Table] {
	return func(yield func(Table) bool) {
		var barred, tabbed, texts int
		// A rule in which a subexpression is marked has bars of its own.
		markedRules := 0
		for _, line := range lines {
			if line.Role == markup.Rule {
				continue
			}
			texts++
			if hasBar(line.Text) {
				barred++
				if line.Text[0] != '|' && strings.Contains(line.Text, "⟦") {
					markedRules++
				}
			}
			if strings.Contains(line.Text, "\t") {
				tabbed++
			}
		}
		barsAreContent := barIsSign && tabbed > 0
		if barred > 0 && !barsAreContent {
			// Where bars are the rule, no other reading is offered. A few may be those of a grammar beside the table.
			if !yield(byBars(lines, barIsSign)) {
				return
			}
			if 2*(barred-markedRules) > texts {
				if blanked, ok := withoutMarginBar(lines); ok && !barIsSign {
					yield(byPosition(blanked, Gaps, 4))
				}
				return
			}
		}
		if tabbed > 0 && (!yield(byTabs(lines)) || !yield(byPosition(lines, Gaps, 8))) {
			return
		}
		if yield(byPosition(lines, Gaps, 4)) {
			yield(byPosition(lines, Spaces, 4))
		}
	}
}

// cutRows makes a row of each line that is no rule.
func cutRows(separator Separator, lines []markup.Line, cut func(markup.Line) []Cell) Table {
	table := Table{Separator: separator, Rows: make([]Row, 0, len(lines))}
	afterRule := false
	for _, line := range lines {
		if line.Role != markup.Rule {
			table.Rows = append(table.Rows, Row{Line: line, Cells: cut(line), AfterRule: afterRule})
		}
		afterRule = line.Role == markup.Rule
	}
	return table
}
