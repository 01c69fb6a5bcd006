package bottomup

import (
	"lookahead/internal/answer"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// rowsOnPage has a numbered row for each cell, whose texts stand under the columns.
func rowsOnPage(columns []answer.Key, cells []answer.ShownCell) document.Table {
	table := document.Table{Head: []message.Message{{}}}
	for _, column := range columns {
		table.Head = append(table.Head, column.Label)
	}
	for i, cell := range cells {
		table.Rows = append(table.Rows, cell.RowOnPage(i+1, columns))
	}
	return table
}
