package grid

import (
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Table is the shape of an LL(k) parse table.
type Table struct {
	Vocabulary *grammar.Vocabulary
	K          int
	// Rows has a key for each nonterminal. Columns has one for each lookahead, or none if the student names them.
	Rows, Columns []answer.Key
}

// NewTable has a row for each nonterminal. With k > 1 the columns would give the lookaheads away, so it has none.
func NewTable(v *grammar.Vocabulary, k int) Table {
	s := Table{Vocabulary: v, K: k, Rows: make([]answer.Key, 0, v.Grammar.NonterminalCount())}
	for x := range v.Grammar.Nonterminals() {
		s.Rows = append(s.Rows, answer.Key{Name: v.Name(x), Word: grammar.WordOf(x)})
	}
	if k == 1 {
		s.Columns = make([]answer.Key, 0, v.Grammar.End()+1)
		for t := range v.Grammar.Lookaheads() {
			s.Columns = append(s.Columns, answer.Key{Name: v.Name(t), Word: grammar.WordOf(t)})
		}
	}
	return s
}

// Filling is what one cell of a parse table holds.
type Filling struct {
	// Cell is set even where the entry is unreadable.
	Cell        oracle.Cell
	Productions []int
}

// TableAnswer is an answer of the shape Table.
type TableAnswer = answer.Of[Filling]

// TableEntry is one of its entries.
type TableEntry = answer.Entry[Filling]

// PlaceOf is the place of a table's cell.
func PlaceOf(v *grammar.Vocabulary, cell oracle.Cell) answer.Place {
	return answer.Place{Key: v.Name(cell.Nonterminal), Column: v.SpellWord(cell.Lookahead)}
}

// AnswerOf gives a parse table as an answer.
func (s Table) AnswerOf(table oracle.Table) TableAnswer {
	var a TableAnswer
	for _, cell := range table.Cells() {
		filling := Filling{Cell: cell, Productions: table[cell]}
		a.Add(TableEntry{Place: PlaceOf(s.Vocabulary, cell), Value: filling}, len(table))
	}
	return a
}

// SpellProductions writes the content of a cell.
func (s Table) SpellProductions(productions []int) string {
	texts := make([]string, len(productions))
	for i, production := range productions {
		texts[i] = answer.SpellProduction(s.Vocabulary, production)
	}
	return strings.Join(texts, ", ")
}

// SpellEntry writes an entry, as it was typed if it has no productions of the grammar to show.
func (s Table) SpellEntry(e *TableEntry) string {
	if !e.IsReadable() || slices.Contains(e.Value.Productions, answer.NoProduction) {
		return raw.Excerpt(e.Typed)
	}
	return s.SpellProductions(e.Value.Productions)
}

// Read implements answer.Shape.
func (s Table) Read(source answer.Source) answer.Answer {
	rd := reading.For(s.Vocabulary)
	readCopy := func(t raw.Value) TableAnswer { return s.readCopy(rd, t) }
	return reading.Merged(rd, source, readCopy, s.SpellEntry)
}

// Holds implements answer.Shape.
func (s Table) Holds(key string) bool { return reading.For(s.Vocabulary).Holds(s.Rows, key) }

func (s Table) frame() *frame {
	return &frame{rows: s.Rows, columns: s.Columns, transposed: s.Vocabulary.Notation.RowsAreTerminals()}
}

// Write implements answer.Shape.
func (s Table) Write(a answer.Answer) answer.Written {
	frame := s.frame()
	texts := map[answer.Place]string{}
	for _, e := range a.(TableAnswer).Entries {
		frame.withColumn(answer.Key{Name: e.Place.Column, Word: e.Value.Cell.Lookahead})
		texts[e.Place] = s.SpellEntry(&e)
	}
	if s.K > 1 {
		frame.sortColumns()
	}
	return frame.write(texts, s.heading)
}

func (s Table) heading(column answer.Key) string {
	if strings.Contains(column.Name, "|") {
		return s.Vocabulary.SpellApart("|", column.Word.Symbols()...)
	}
	return column.Name
}

// Guide implements answer.Shape.
func (s Table) Guide() answer.Guide {
	how := answer.How("how-grid-productions", s.Vocabulary)
	if s.K > 1 {
		how.Code = "how-grid-productions-k"
	}
	return answer.Guide{How: how, Example: s.example()}
}

// example is the corner of the real table, filled with productions that the grammar does not have.
func (s Table) example() []string {
	const shownColumns = 2
	frame := s.frame()
	frame.rows = frame.rows[:1]
	frame.columns = frame.columns[:min(shownColumns, len(frame.columns))]
	if s.K > 1 {
		for _, lookahead := range answer.MadeUp(s.Vocabulary, "x z", "z x") {
			frame.withColumn(answer.Key{Name: lookahead})
		}
	}
	fillings := []string{"97", "98, 99"}
	if s.Vocabulary.Notation.CellsAreProductions() {
		example := Table{Vocabulary: answer.ExampleVocabulary(s.Vocabulary.Notation)}
		single := example.SpellProductions([]int{0})
		conflict := example.SpellProductions([]int{1, 2})
		fillings = answer.MadeUp(s.Vocabulary, single, conflict)
	}
	texts := map[answer.Place]string{}
	for i, column := range frame.columns {
		texts[answer.Place{Key: frame.rows[0].Name, Column: column.Name}] = fillings[i]
	}
	return frame.write(texts, s.heading).Body
}

// Control implements answer.Shape.
func (s Table) Control() answer.Control {
	return answer.Control{
		Name: "grid", Members: "productions", K: s.K, Transposed: s.frame().transposed,
		Keys: s.Rows, Columns: s.Columns, NeedsNoExample: true,
	}
}

// Paper implements answer.Shape.
func (s Table) Paper(answer.Room) []document.Block { return toFill(s.table(nil)) }

// Show implements answer.Shape.
func (s Table) Show(a answer.Answer) answer.Display {
	show := func(e *TableEntry) answer.Given { return answer.GivenText(s.SpellEntry(e)) }
	return answer.ShowEntries(a.(TableAnswer), show)
}

// LayOut implements answer.Shape.
func (s Table) LayOut(d answer.Display) []document.Block { return []document.Block{s.table(d.Cells)} }

func (s Table) table(cells []answer.ShownCell) document.Table {
	const roomForColumns = 9
	frame := s.frame()
	for _, cell := range cells {
		if name := cell.Place.Column; name != "" {
			lookahead, _ := s.Vocabulary.Word(name) // it only orders the columns
			frame.withColumn(answer.Key{Name: name, Word: lookahead})
		}
	}
	if s.K > 1 {
		frame.sortColumns()
	}
	if len(cells) == 0 && len(frame.columns) == 0 {
		frame.columns = make([]answer.Key, roomForColumns)
	}
	return frame.table(cells)
}

// Label implements answer.Shape.
func (Table) Label(place answer.Place) message.Message { return place.TableLabel() }

// Locate implements answer.Shape.
func (s Table) Locate(name, _ string) answer.Place {
	return answer.LocateInTable(answer.Names(s.Rows), name)
}

// Traits implements answer.Shape.
func (Table) Traits() answer.Traits { return answer.Traits{HasEmptyCells: true, FindingsGiveKey: true} }
