// Package grid holds the shapes that are tables: a parse table, and the table of CYK.
package grid

import (
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/grammar"
	"lookahead/internal/prose/document"
)

// corner stands at the top left of a typed table.
const corner = "M"

// frame is the rows and the columns of a table.
type frame struct {
	rows, columns []answer.Key
	// transposed means that it is written with its columns down the side.
	transposed bool
}

// withColumn adds a column that an answer has and the question lacks.
func (f *frame) withColumn(column answer.Key) {
	if !slices.ContainsFunc(f.columns, func(known answer.Key) bool { return known.Name == column.Name }) {
		f.columns = append(slices.Clip(f.columns), column)
	}
}

// sortColumns orders the columns by their lookaheads.
func (f *frame) sortColumns() {
	f.columns = slices.Clone(f.columns)
	slices.SortStableFunc(f.columns, func(a, b answer.Key) int { return grammar.CompareWords(a.Word, b.Word) })
}

// write draws the table with bars. heading writes a column's name.
func (f *frame) write(texts map[answer.Place]string, heading func(answer.Key) string) answer.Written {
	header := []string{corner}
	for _, column := range f.columns {
		header = append(header, heading(column))
	}
	rows := [][]string{header}
	for _, key := range f.rows {
		row := []string{key.Name}
		for _, column := range f.columns {
			row = append(row, texts[answer.Place{Key: key.Name, Column: column.Name}])
		}
		rows = append(rows, row)
	}
	if f.transposed {
		rows = Transpose(rows)
	}
	lines := document.Align(rows, " | ")
	if len(rows[0]) == 1 {
		// The student names the columns, and needs to see what parts them.
		for i := range lines {
			lines[i] += " |"
		}
	}
	return answer.Block(lines)
}

// table puts cells on a page.
func (f *frame) table(cells []answer.ShownCell) document.Table {
	at := make(map[answer.Place]answer.ShownCell, len(cells))
	for _, cell := range cells {
		if cell.Mark == document.Blank {
			cell.Mark = "" // it would show which cells to fill
		}
		at[cell.Place] = cell
	}
	width := 1 + len(f.columns)
	header := make([]document.Cell, 1, width)
	for _, column := range f.columns {
		header = append(header, document.Cell{Text: column.Heading()})
	}
	rows := [][]document.Cell{header}
	for _, key := range f.rows {
		row := make([]document.Cell, 1, width)
		row[0].Text = key.Heading()
		for _, column := range f.columns {
			row = append(row, at[answer.Place{Key: key.Name, Column: column.Name}].OnPage())
		}
		rows = append(rows, row)
	}
	if f.transposed {
		rows = Transpose(rows)
	}
	table := document.Table{Grid: true, Rows: rows[1:]}
	for _, cell := range rows[0] {
		table.Head = append(table.Head, cell.Text)
	}
	return table
}

func toFill(table document.Table) []document.Block {
	table.ToFill = true
	return []document.Block{table}
}

// Transpose swaps the rows and the columns of a table whose rows are equally long.
func Transpose[T any](rows [][]T) [][]T {
	columns := make([][]T, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			columns[i] = append(columns[i], cell)
		}
	}
	return columns
}
