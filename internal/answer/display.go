package answer

import (
	"strconv"
	"strings"

	"lookahead/internal/answer/raw"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Display is an answer ready for a page. A key, a marked answer and a blank all take this form.
type Display struct {
	Cells []ShownCell
	// Listing is a grammar, a program or prose, and Trees is parse trees.
	Listing []string
	Trees   []*document.Tree
	// Automaton is states and transitions.
	Automaton *document.Automaton
}

// ShownCell is a value in its place, with its mark if it has one.
type ShownCell struct {
	Place Place
	Given Given
	Mark  document.Mark
}

// Given is a value as it was read, in the course's notation: one text, or a row's stack, input and action.
// It is nil if the student gave none.
type Given []string

// GivenText is a value of one text.
func GivenText(text string) Given {
	if text == "" {
		return nil
	}
	return Given{text}
}

// Flat is the value as the database holds it, with tabs between a row's texts.
func (g Given) Flat() string { return strings.Join(g, "\t") }

// ParseGiven is the inverse of Given.Flat.
func ParseGiven(flat string) Given {
	if flat == "" {
		return nil
	}
	return strings.Split(flat, "\t")
}

// OnPage is the cell as a table shows it.
func (c ShownCell) OnPage() document.Cell {
	return document.Cell{Text: message.Formal(c.Given.Flat()), Mark: c.Mark}
}

// RowOnPage is the cell as a numbered row of a table, with one of its texts under each column.
func (c ShownCell) RowOnPage(number int, columns []Key) []document.Cell {
	row := make([]document.Cell, 1, 1+len(columns))
	row[0].Text = message.Formal(strconv.Itoa(number))
	texts := make([]string, len(columns))
	copy(texts, c.Given)
	// A row that is one text under several columns says that there is none, as a list of conflicts may.
	isOneTerm := len(c.Given) == 1 && len(columns) > 1
	for i, column := range columns {
		text := message.Formal(texts[i])
		// What could not be read is quoted as it was typed.
		if c.Mark != document.Unreadable && (column.HoldsActions || isOneTerm) {
			text = message.Action(texts[i])
		}
		row = append(row, document.Cell{Text: text})
	}
	row[len(row)-1].Mark = c.Mark
	return row
}

// ShowEntries gives a cell for each entry. show writes one that is readable.
func ShowEntries[V any](a Of[V], show func(*Entry[V]) Given) Display {
	var d Display
	for i := range a.Entries {
		e := &a.Entries[i]
		cell := ShownCell{Place: e.Place}
		switch {
		case e.Vague:
			cell.Mark = document.Unreadable
		case !e.Fault.IsZero():
			cell.Mark = document.Unreadable
			cell.Given = GivenText(raw.Excerpt(e.Typed))
		default:
			cell.Given = show(e)
		}
		d.Cells = append(d.Cells, cell)
	}
	return d
}

// ShowValues is ShowEntries where each value is one text.
func ShowValues[V any](a Of[V], show func(V) string) Display {
	return ShowEntries(a, func(e *Entry[V]) Given { return GivenText(show(e.Value)) })
}

// ShowListing is ShowValues where the value is many lines, which a page gives as a listing.
func ShowListing[V any](a Of[V], show func(V) string) Display {
	d := ShowValues(a, show)
	for _, e := range a.Entries {
		if e.IsReadable() {
			d.Listing = strings.Split(show(e.Value), "\n")
		}
	}
	return d
}
