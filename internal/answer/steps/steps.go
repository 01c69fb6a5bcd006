// Package steps holds the shapes that are lists of steps: a machine's run, a derivation, and a parser's calls.
package steps

import (
	"strconv"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Max is the most steps in an answer.
const Max = reading.MaxSteps

// sequence is what the shapes share: their cells are numbered rows.
type sequence struct{}

// Label implements answer.Shape.
func (sequence) Label(place answer.Place) message.Message {
	return message.New("cell-step", "cell", strconv.Itoa(place.Number))
}

// Locate implements answer.Shape.
func (sequence) Locate(name, _ string) answer.Place {
	number, _ := strconv.Atoi(name) // written by Place.Name
	return answer.Place{Number: number}
}

// Traits implements answer.Shape.
func (sequence) Traits() answer.Traits { return answer.Traits{Sequence: true} }

// Holds implements answer.Shape. The rows of a run may be plain data, with keys such as stack.
func (sequence) Holds(key string) bool {
	return columnNamed(key) != otherColumn || !reading.IsWord(key)
}

// readSteps reads every copy of an answer with read. spell writes the columns of a step.
func readSteps[V any](
	rd reading.Reader, source answer.Source, read func(raw.Value) answer.Of[V], spell func(V) answer.Given,
) answer.Of[V] {
	readCopy := func(t raw.Value) answer.Of[V] {
		hasOuterBars := len(t.Body) > 0 && strings.HasPrefix(t.Body[0].Text, "|")
		if !hasOuterBars {
			t = t.AfterBar()
		}
		a := read(t)
		if len(a.Entries) > Max {
			fault := answer.NewFault("too-many-steps", t.Line, a.Entries[0].Typed, "n", strconv.Itoa(Max))
			return answer.Of[V]{Fault: fault}
		}
		return a
	}
	return reading.Agreed(rd, source, readCopy, func(e *answer.Entry[V]) string {
		return e.Shown(func(step V) string { return spell(step).Flat() })
	})
}

// writeSteps writes a row for each step, with bars between its columns.
func writeSteps[V any](a answer.Of[V], spell func(V) answer.Given) answer.Written {
	var rows [][]string
	for _, e := range a.Entries {
		rows = append(rows, spell(e.Value))
	}
	return answer.Block(document.Align(rows, " | "))
}

// showSteps gives a cell for each step, numbered from first.
func showSteps[V any](a answer.Of[V], spell func(V) answer.Given, first int) answer.Display {
	d := answer.ShowEntries(a, func(e *answer.Entry[V]) answer.Given { return spell(e.Value) })
	for i := range d.Cells {
		d.Cells[i].Place = answer.Place{Number: first + i}
	}
	return d
}

// columns are those of a table of steps, after the step's number.
type columns []answer.Key

func oneColumn() columns { return columns{answer.NamedKey("step", "head-step")} }

func (c columns) table(cells []answer.ShownCell) document.Table {
	table := document.Table{Head: []message.Message{{}}}
	for _, column := range c {
		table.Head = append(table.Head, column.Label)
	}
	if len(c) > 1 {
		table.Right = []int{2} // the input, which shrinks from the left
	}
	for _, cell := range cells {
		table.Rows = append(table.Rows, cell.RowOnPage(cell.Place.Number, c))
	}
	return table
}

func (c columns) layOut(d answer.Display) []document.Block { return []document.Block{c.table(d.Cells)} }
