package bottomup

import (
	"strconv"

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
		texts := make([]string, 1+len(columns))
		texts[0] = strconv.Itoa(i + 1)
		copy(texts[1:], cell.Given)
		row := document.Row(document.Formals(texts...)...)
		row[len(row)-1].Mark = cell.Mark
		table.Rows = append(table.Rows, row)
	}
	return table
}
