package document

import "slices"

// The measures of a table, in millimetres.
const (
	padding         = 1.8
	narrowestColumn = 9
	widestGridCell  = 30 // to fill in
)

// naturalWidths is the width of each column when no cell wraps.
func (p *PDF) naturalWidths(t Table) []float64 {
	const endless = 1e6
	var widths []float64
	for _, row := range t.withHead() {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, narrowestColumn)
			}
			_, textWidth := p.lines("sans", fontSize, endless, cell.sentences()...)
			widths[i] = max(widths[i], textWidth+2*padding+0.1)
		}
	}
	return widths
}

// columns sizes a table to the page: smaller type first, and then the widest columns wrap.
func (p *PDF) columns(t Table) (widths []float64, size float64) {
	const smallestScale = 0.7
	widths = p.naturalWidths(t)
	scale := max(smallestScale, min(1, bodyWidth/sum(widths)))
	for i := range widths {
		widths[i] = (widths[i]-2*padding)*scale + 2*padding
	}
	for sum(widths) > bodyWidth {
		widest := slices.Index(widths, slices.Max(widths))
		widths[widest] *= 0.95
	}
	if t.ToFill {
		// The columns that are written in share the rest of the page.
		spare := (bodyWidth - sum(widths)) / float64(max(1, len(widths)-1))
		for i := 1; i < len(widths); i++ {
			widths[i] += spare
			if t.Grid {
				widths[i] = min(widths[i], widestGridCell)
			}
		}
	}
	return widths, fontSize * scale
}

// cellLines breaks a cell's text to its column, and returns the width of the longest line.
func (p *PDF) cellLines(cell Cell, columnWidth, size float64) (lines [][]word, longest float64) {
	return p.lines("sans", size, columnWidth-2*padding, cell.sentences()...)
}

// pdfTable is a table that has been sized to the page.
type pdfTable struct {
	*PDF
	Table
	widths []float64
	size   float64
}

func (p *PDF) sized(t Table) pdfTable {
	widths, size := p.columns(t)
	return pdfTable{PDF: p, Table: t, widths: widths, size: size}
}

func (t pdfTable) rowHeight(row []Cell) (height float64) {
	for i, cell := range row {
		lines, _ := t.cellLines(cell, t.widths[i], t.size)
		height = max(height, lineHeight*float64(len(lines))+1.2)
	}
	if t.ToFill {
		return max(height, rowToWriteIn)
	}
	return height
}

// table repeats the head on each page that the table goes on to.
func (p *PDF) table(t Table) {
	table := p.sized(t)
	for n, row := range t.withHead() {
		isHead := n == 0 && t.Head != nil
		page := p.pdf.PageNo()
		p.need(table.rowHeight(row))
		if startsPage := p.pdf.PageNo() != page; startsPage && t.Head != nil && !isHead {
			table.row(Row(t.Head...), true)
		}
		table.row(row, isHead)
	}
}

func (t pdfTable) row(row []Cell, isHead bool) {
	height := t.rowHeight(row)
	x := margin
	y := t.pdf.GetY()
	for i, cell := range row {
		headsRow := i == 0 && t.Grid
		t.pdf.Rect(x, y, t.widths[i], height, t.cellStyle(cell.Mark, isHead || headsRow))

		lines, longest := t.cellLines(cell, t.widths[i], t.size)
		left := x + padding + t.indent(i, t.widths[i]-2*padding-longest)
		top := y + (height-lineHeight*float64(len(lines)))/2
		for k, line := range lines {
			t.set(left, top+lineHeight*float64(k), t.size, lineHeight, line)
		}
		x += t.widths[i]
	}
	t.down(height)
}

// indent is how much of a cell's spare width goes before its text.
func (t Table) indent(column int, spare float64) float64 {
	switch {
	case t.Grid:
		return spare / 2
	case slices.Contains(t.Right, column) && !t.ToFill:
		return spare
	}
	return 0
}

type colour struct{ red, green, blue int }

var (
	grey  = colour{red: 240, green: 242, blue: 246}
	green = colour{red: 232, green: 245, blue: 236}
	amber = colour{red: 255, green: 244, blue: 214}
	red   = colour{red: 253, green: 228, blue: 228}

	fills = map[Mark]colour{"right": green, "carried": amber, "wrong": red, "unreadable": red, "blank": grey}
)

// cellStyle sets the colour of a cell that has one, and returns the library's name for how to draw its box.
func (p *PDF) cellStyle(mark Mark, isHead bool) string {
	const border, fillAndBorder = "D", "FD"
	fill, marked := fills[mark]
	if !marked && !isHead {
		return border
	}
	if !marked {
		fill = grey
	}
	p.pdf.SetFillColor(fill.red, fill.green, fill.blue)
	return fillAndBorder
}

func (p *PDF) tree(t *Tree, shrunk float64) {
	// How far below the top of a level an edge ends, the label has its baseline, and the next edges start.
	const edgeEnd, baseline, edgeStart = 0.4, 4, 5.2
	nodes, _, _ := t.layout()
	scale := shrunk * t.scaleOnPaper()
	size := fontSize * scale
	top := p.need(shrunk * t.heightOnPaper())
	at := func(n placed, below float64) (x, y float64) {
		return margin + n.x*treeCharWidth*scale, top + (float64(n.y)*treeLevelHeight+below)*scale
	}
	for _, n := range nodes {
		if n.parent != noParent {
			fromX, fromY := at(nodes[n.parent], edgeStart)
			toX, toY := at(n, edgeEnd)
			p.pdf.Line(fromX, fromY, toX, toY)
		}
		x, y := at(n, baseline)
		p.put(x-p.width("mono", size, n.text())/2, y, "mono", size, n.text())
	}
}
