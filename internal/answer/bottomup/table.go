package bottomup

import (
	"slices"
	"strconv"

	"lookahead/internal/answer"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Table is the shape of ACTION and GOTO. Each entry is a cell that is not empty.
type Table struct {
	Subject
	// Rows is the number of states where the question shows them, or else 0.
	Rows int
}

// Filling is what one cell holds. Its state is the key of its place.
type Filling struct {
	Symbol  grammar.Symbol
	Actions []Action
}

type (
	// TableAnswer is an answer of the shape Table.
	TableAnswer = answer.Of[Filling]
	// TableEntry is one of its entries.
	TableEntry = answer.Entry[Filling]
)

// Columns lists the terminals, the end marker and the nonterminals, less the new start symbol.
func (s Subject) Columns() []grammar.Symbol {
	g := s.Speller
	isGoal := func(symbol grammar.Symbol) bool { return g.Name(symbol) == g.Goal }
	return slices.DeleteFunc(slices.AppendSeq(slices.Collect(g.Lookaheads()), g.Nonterminals()), isGoal)
}

// PlaceOf is the place of a table's cell.
func (s Subject) PlaceOf(state string, symbol grammar.Symbol) answer.Place {
	return answer.Place{Key: state, Column: s.vocabulary().Name(symbol)}
}

// AnswerOf gives a table as an answer.
func (s Table) AnswerOf(table lr.Table) TableAnswer {
	var a TableAnswer
	for state, row := range table {
		for _, symbol := range s.Columns() {
			filling := Filling{Symbol: symbol}
			for _, action := range row[symbol] {
				filling.Actions = append(filling.Actions, ActionOf(action, strconv.Itoa))
			}
			if filling.Actions != nil {
				a.Entries = append(a.Entries, TableEntry{Place: s.PlaceOf(strconv.Itoa(state), symbol), Value: filling})
			}
		}
	}
	return a
}

func spellFilling(f Filling) string { return SpellActions(f.Actions) }

// grid has a row for each state that the cells name, or else so many empty rows.
func (s Table) grid(cells []answer.ShownCell, emptyRows int) (names []string, rows [][]answer.ShownCell) {
	var columns []string
	for _, symbol := range s.Columns() {
		columns = append(columns, s.vocabulary().Name(symbol))
	}
	for state := range emptyRows {
		names = append(names, strconv.Itoa(state))
		rows = append(rows, make([]answer.ShownCell, len(columns)))
	}
	for _, cell := range cells {
		column := slices.Index(columns, cell.Place.Column)
		if cell.Place.Key == Missing || column < 0 {
			continue
		}
		if !slices.Contains(names, cell.Place.Key) {
			names = append(names, cell.Place.Key)
			rows = append(rows, make([]answer.ShownCell, len(columns)))
		}
		rows[slices.Index(names, cell.Place.Key)][column] = cell
	}
	return names, rows
}

// Write implements answer.Shape. A blank table has a few rows, unless the states are shown.
func (s Table) Write(a answer.Answer) answer.Written {
	const fewRows = 4
	emptyRows := 0
	if a.IsBlank() {
		emptyRows = max(s.Rows, fewRows)
	}
	texts := [][]string{s.header()}
	names, rows := s.grid(s.Show(a).Cells, emptyRows)
	for i, row := range rows {
		line := []string{names[i]}
		for _, cell := range row {
			line = append(line, cell.Given.Flat())
		}
		texts = append(texts, line)
	}
	return answer.Block(document.Align(texts, " | "))
}

func (s Table) header() []string {
	header := []string{"state"}
	for _, symbol := range s.Columns() {
		header = append(header, s.vocabulary().SpellApart("|#", symbol))
	}
	return header
}

// Guide implements answer.Shape.
func (s Table) Guide() answer.Guide {
	// The columns are the real ones, and the states and the production have numbers that are too high to be.
	lookaheads := slices.Collect(s.Speller.Lookaheads())
	row := make([]string, len(s.Columns()))
	row[0] = "s97"
	row[len(lookaheads)-1] = "r98"
	row[len(row)-1] = "99"
	example := document.Align([][]string{s.header(), append([]string{"96"}, row...)}, " | ")
	return answer.Guide{How: answer.How("how-lr-table", s.vocabulary()), Example: example}
}

// Control implements answer.Shape.
func (s Table) Control() answer.Control {
	control := answer.Control{Name: "lr-table", Method: string(s.Method)}
	for _, symbol := range s.Columns() {
		column := answer.Key{Name: s.vocabulary().Name(symbol), Word: grammar.WordOf(symbol)}
		control.Columns = append(control.Columns, column)
	}
	for state := range s.Rows {
		control.Keys = append(control.Keys, answer.Key{Name: strconv.Itoa(state)})
	}
	return control
}

// Show implements answer.Shape.
func (Table) Show(a answer.Answer) answer.Display {
	return answer.ShowValues(a.(TableAnswer), spellFilling)
}

// LayOut implements answer.Shape.
func (s Table) LayOut(d answer.Display) []document.Block {
	return []document.Block{s.onPage(d.Cells, 0)}
}

func (s Table) onPage(cells []answer.ShownCell, emptyRows int) document.Table {
	table := document.Table{Grid: true, Head: []message.Message{message.New("head-state")}}
	for _, symbol := range s.Columns() {
		table.Head = append(table.Head, message.Formal(s.vocabulary().Name(symbol)))
	}
	names, rows := s.grid(cells, emptyRows)
	for i, row := range rows {
		shown := document.Row(message.Formal(names[i]))
		for _, cell := range row {
			shown = append(shown, cell.OnPage())
		}
		table.Rows = append(table.Rows, shown)
	}
	return table
}

// Label implements answer.Shape.
func (Table) Label(place answer.Place) message.Message { return label(place) }

// Locate implements answer.Shape.
func (Table) Locate(name, question string) answer.Place { return locate(name, question) }

// Traits implements answer.Shape.
func (Table) Traits() answer.Traits { return answer.Traits{HasEmptyCells: true} }
