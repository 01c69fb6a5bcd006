package grid

import (
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/kit/markup"
)

// This file reads a parse table that is listed cell by cell: "M[S, a] = 1, M[S, b] = M[A, b] = 2".

var cellName = lazy.Regexp(`["']?\pL*\s*[\[(]\s*([^,\s\[(]+)\s*(?:,|\]\[)\s*(\S.*?)\s*[\])]["']?\s*(?::=|=|:|←)\s*`)

// listedCell is a cell that a line names, with its value.
type listedCell struct {
	row, column int
	value       string
}

// listedCells gives nil unless every name in a line is that of a cell. before is the text in front of the first.
func (g *reader[V]) listedCells(text string) (cells []listedCell, before string) {
	const mostOnALine, longest = 40, 4000
	if !strings.ContainsAny(text, "[(") || len(text) > longest {
		return nil, ""
	}
	names := cellName().FindAllStringSubmatchIndex(text, mostOnALine)
	cells = make([]listedCell, len(names))
	end := len(text)
	for i := len(names) - 1; i >= 0; i-- {
		m := names[i]
		cell, known := g.cellNamed(raw.Unquoted(text[m[2]:m[3]]), raw.Unquoted(text[m[4]:m[5]]))
		if !known {
			return nil, ""
		}
		cell.value = g.withoutClosingMark(strings.TrimSpace(text[m[1]:end]), cell.row)
		if m[1] == end && end < len(text) {
			cell.value = cells[i+1].value
		}
		cells[i] = cell
		end = m[0]
	}
	if len(cells) == 0 {
		return nil, ""
	}
	return cells, strings.TrimSpace(text[:end])
}

// cellNamed takes a row and a column in either order.
func (g *reader[V]) cellNamed(first, second string) (listedCell, bool) {
	if !g.outer.has(first) {
		first, second = second, first
	}
	row, isRow := g.outer.find(first)
	column, isColumn := g.inner.find(second)
	return listedCell{row: row, column: column}, isRow && isColumn
}

func (g *reader[V]) withoutClosingMark(value string, row int) string {
	if last := len(value) - 1; last >= 0 && (value[last] == ',' || value[last] == ';') {
		if !g.content.ownsMark(value[:last], value[last:], g.outer.keys[row]) {
			value = value[:last]
		}
	}
	return raw.Unquoted(strings.Join(strings.Fields(value), " "))
}

// isAside reports whether a line among listed cells is a heading or a remark.
func (g *reader[V]) isAside(line raw.Line) bool {
	return line.Role == markup.Heading || g.IsRemark(line.Text) || strings.HasSuffix(line.Text, ":")
}

func (g *reader[V]) listed(lines []raw.Line) answer.Of[V] {
	var bad []raw.Line
	for _, line := range lines {
		cells, before := g.listedCells(line.Text)
		namesUnknownCell := cells == nil && cellName().MatchString(line.Text)
		isSpoilt := reading.IsHedge(before) || namesUnknownCell
		switch {
		case line.Role == markup.Rule:
		case cells != nil && !isSpoilt:
			g.SetAside(line.Number, before)
			for _, cell := range cells {
				g.add(cell.row, cell.column, answer.Entry[V]{Line: line.Number, Typed: cell.value})
			}
		case !isSpoilt && g.isAside(line):
			g.SetAside(line.Number, line.Text)
		case len(bad) < mostDoubts:
			bad = append(bad, line)
		}
	}
	for _, line := range bad {
		g.doubt(answer.NewFault("not-an-entry", line.Number, line.Text), absent(nil), absent(nil))
	}
	return g.read
}
