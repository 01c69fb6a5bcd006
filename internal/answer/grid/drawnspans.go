package grid

import (
	"slices"
	"strconv"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/set"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/kit/tabular"
)

// This file reads a CYK table that is drawn. Its header, of numbers or of the tokens, may stand above it, below it
// or nowhere, and its rows may have numbers, tokens or no names.

// axisNumber is such as 2, "2:", "j=2", "length 2" or "2: b".
var axisNumber = lazy.Regexp(`^(?:\pL+\s*=\s*|\pL{2,}\s*)?(\d{1,3})(?:[.:)]|\s*[:(]\s*\S+)?$`)

// numberOf gives -1 for a text that is no number of a row or a column.
func numberOf(text string) int {
	m := axisNumber().FindStringSubmatch(raw.Unquoted(text))
	if m == nil {
		return -1
	}
	number, _ := strconv.Atoi(m[1]) // it has at most three digits
	return number
}

// spanHeader has the cells that head the columns, and their numbers.
type spanHeader struct {
	cells      []tabular.Cell
	numbers    []int
	isNumbered bool
}

// headerOf reads a row of the tokens or of numbers, with or without a corner.
func (rd spansReader) headerOf(row tabular.Row) (spanHeader, bool) {
	cells := row.Filled()
	tokens := rd.shape.Tokens
	if from := len(cells) - len(tokens); from >= 0 && from <= 1 {
		isToken := func(cell tabular.Cell, token string) bool { return raw.Unquoted(cell.Text) == token }
		if slices.EqualFunc(cells[from:], tokens, isToken) {
			h := spanHeader{cells: cells[from:]}
			for i := range tokens {
				h.numbers = append(h.numbers, i+1)
			}
			return h, true
		}
	}
	if len(cells) > 0 && numberOf(cells[0].Text) < 0 {
		cells = cells[1:]
	}
	h := spanHeader{cells: cells, isNumbered: true}
	for _, cell := range cells {
		if rd.IsNonterminal(cell.Text) {
			return h, false
		}
		h.numbers = append(h.numbers, numberOf(cell.Text))
	}
	isRowWithoutCells := len(cells) == 1 && len(cells) == len(row.Filled()) && len(tokens) > 1
	return h, len(cells) > 0 && !isRowWithoutCells && !slices.Contains(h.numbers, -1)
}

func (rd spansReader) isHeader(row tabular.Row) bool {
	_, is := rd.headerOf(row)
	return is
}

// spanRow is a row without its name. Its number is -1 if it has none.
type spanRow struct {
	raw.Line
	number int
	cells  []tabular.Cell
}

func (rd spansReader) drawn(table tabular.Table) set.Answer {
	var header spanHeader
	var rows []spanRow
	isHeaderBelow := false
	for _, row := range table.Rows {
		switch h, isHeader := rd.headerOf(row); {
		case isHeader && (header.cells == nil || len(rows) == 0 && h.isNumbered):
			header = h
			isHeaderBelow = len(rows) > 0
		case isHeader:
		case rd.IsCaption(row, table.IsAligned()) && !rd.isSet(row.Text), len(rows) == 0 && rd.isInWords(row):
			rd.SetAside(row.Number, row.Text)
		default:
			rows = append(rows, rd.rowOf(row))
		}
	}
	n := len(rd.shape.Tokens)
	hasNumbers := slices.ContainsFunc(rows, func(r spanRow) bool { return r.number >= 0 })
	if len(rows) > n && !hasNumbers {
		return set.Answer{Fault: answer.NewFault("no-header", rows[0].Number, rows[0].Text)}
	}
	var cells []spanCell
	var strays []answer.Fault
	for i, row := range rows {
		switch {
		case !hasNumbers && isHeaderBelow:
			row.number = n - len(rows) + i + 1
		case !hasNumbers:
			row.number = i + 1
		case row.number < 0 && len(row.cells) > 0 && len(strays) < answer.MostStrays:
			strays = append(strays, answer.NewFault("no-such-span", row.Number, row.Text, "n", strconv.Itoa(n)))
		}
		if row.number >= 0 {
			cells = append(cells, rd.cellsOf(row, header, rows, table.IsAligned())...)
		}
	}
	a := rd.shape.placeCells(cells, hasNumbers && header.isNumbered)
	a.Strays = append(a.Strays, strays...)
	return a
}

// isInWords is true of a heading over several columns.
func (rd spansReader) isInWords(row tabular.Row) bool {
	return rd.HasNaturalWord(row.Text) && !slices.ContainsFunc(tabular.Texts(row.Cells), rd.isSet)
}

func (rd spansReader) rowOf(row tabular.Row) spanRow {
	r := spanRow{Line: row.Line, number: -1, cells: row.Filled()}
	if len(r.cells) == 0 || rd.IsNonterminal(r.cells[0].Text) {
		return r
	}
	name := r.cells[0].Text
	r.number = numberOf(name)
	if r.number >= 0 || slices.Contains(rd.shape.Tokens, name) {
		r.cells = r.cells[1:]
	}
	return r
}

// cellsOf gives each cell of a row its column.
func (rd spansReader) cellsOf(row spanRow, header spanHeader, rows []spanRow, isAligned bool) []spanCell {
	texts := tabular.Texts(row.cells)
	columns := len(rd.shape.Tokens)
	if header.cells != nil {
		columns = len(header.cells)
	}
	fit := tabular.Exact
	hasSpareFirstCell := len(texts) > columns && texts[0] == ""
	switch {
	case isAligned && !isTriangle(rows, len(rd.shape.Tokens)) && len(texts) > 0:
		if header.cells == nil {
			header.cells = slices.MaxFunc(rows, func(a, b spanRow) int { return len(a.cells) - len(b.cells) }).cells
		}
		texts, fit = tabular.Under(header.cells, row.cells)
	case hasSpareFirstCell, !isAligned && hasEmptyFirstColumn(rows):
		texts = texts[min(1, len(texts)):]
	}
	var fault answer.Fault
	if fit == tabular.Misfit || len(texts) > columns {
		fault = rowLengthFault(row.Line, len(row.cells), columns)
		texts = make([]string, columns)
	}
	var cells []spanCell
	for i, text := range texts {
		e, given := rd.entry(row.Number, text)
		if !fault.IsZero() {
			e = set.Entry{Line: row.Number, Typed: fault.Get("typed"), Fault: fault, Vague: true}
		} else if !given {
			continue
		}
		if fit == tabular.Nearest && cells == nil {
			e.Doubt = answer.NewFault("row-unaligned", row.Number, row.Text)
		}
		cell := spanCell{row: row.number, column: i + 1, entry: e}
		if header.numbers != nil {
			cell.column = header.numbers[i]
		}
		cells = append(cells, cell)
	}
	return cells
}

// isTriangle reports whether no cell is left out, so that the cells' order places them wherever they stand.
func isTriangle(rows []spanRow, n int) bool {
	shrinks, grows := true, true
	for i, row := range rows[:min(len(rows), n+1)] {
		shrinks = shrinks && len(row.cells) == n-i
		grows = grows && len(row.cells) == n-len(rows)+i+1
	}
	return shrinks || grows
}

// hasEmptyFirstColumn is true where the rows have a place for names, and none is filled in.
func hasEmptyFirstColumn(rows []spanRow) bool {
	const sample = 40
	return len(rows) > 1 && !slices.ContainsFunc(rows[:min(len(rows), sample)], func(r spanRow) bool {
		hasFirstCell := len(r.cells) > 0 && r.cells[0].Text != ""
		return r.number >= 0 || hasFirstCell
	})
}
