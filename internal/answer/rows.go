package answer

import (
	"slices"
	"strings"

	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Rows is the plain layout: a listing or trees if there are any, or else a row of values for each key.
type Rows struct {
	// Keys is nil for one row, which is headed "Answer".
	Keys []Key
	// OfMembers means that the values are sets whose members may be marked one by one.
	OfMembers bool
	// Options give their labels to the values that name them.
	Options []Key
}

// LayOut is Shape.LayOut.
func (r Rows) LayOut(d Display) []document.Block {
	if d.Listing != nil {
		return []document.Block{document.Listing{Lines: d.Listing}}
	}
	if d.Trees == nil {
		return []document.Block{r.table(d.Cells)}
	}
	var trees []document.Block
	for _, tree := range d.Trees {
		trees = append(trees, tree)
	}
	return trees
}

// Paper is Shape.Paper.
func (r Rows) Paper() []document.Block {
	table := r.table(nil)
	table.ToFill = true
	return []document.Block{table}
}

func (r Rows) table(cells []ShownCell) document.Table {
	var table document.Table
	if r.Keys == nil {
		table.Rows = append(table.Rows, r.row(message.New("head-answer"), cells))
	}
	for _, key := range r.Keys {
		var own []ShownCell
		for _, cell := range cells {
			if cell.Place.Key == key.Name {
				own = append(own, cell)
			}
		}
		table.Rows = append(table.Rows, r.row(key.Label, own))
	}
	return table
}

// row shows what the student gave. A member that they left out has a cell, but no place in the row.
func (r Rows) row(heading message.Message, cells []ShownCell) []document.Cell {
	row := document.Row(heading)
	lacksMembers := false
	for _, cell := range cells {
		isKeysValue := r.Keys != nil && cell.Place.Member == ""
		if cell.Given != nil || isKeysValue {
			row = append(row, r.value(cell))
		}
		if cell.Mark == document.Wrong || cell.Mark == document.Carried {
			lacksMembers = r.OfMembers
		}
	}
	switch {
	case len(row) > 1:
		return row
	case lacksMembers:
		// Members are only found missing from a set that was given, so it was given empty.
		return append(row, document.Cell{Text: message.Formal("{}")})
	}
	return append(row, document.Cell{})
}

func (r Rows) value(cell ShownCell) document.Cell {
	shown := cell.OnPage()
	label := LabelOf(r.Options, cell.Given.Flat())
	switch {
	case !label.IsZero():
		shown.Text = label
	case cell.Mark != document.Unreadable && r.namesOptions(cell.Given):
		shown.Text = message.Terms(cell.Given.Flat())
	}
	return shown
}

// namesOptions reports whether a value is a list of options.
func (r Rows) namesOptions(given Given) bool {
	isOther := func(name string) bool { return LabelOf(r.Options, name).IsZero() }
	return r.Options != nil && !slices.ContainsFunc(strings.Split(given.Flat(), ", "), isOther)
}
