package grid

import (
	"strconv"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/answer/set"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Spans is the shape of a CYK table: a row for each length, a column for each start, and nonterminals in the cells.
type Spans struct {
	Vocabulary *grammar.Vocabulary
	// Tokens is the input.
	Tokens []string
}

// SpanPlace is the place of a span.
func SpanPlace(span oracle.Span) answer.Place {
	return answer.Place{Key: strconv.Itoa(span.Length), Column: strconv.Itoa(span.Start + 1)}
}

// Cell is the shape of one cell.
func (s Spans) Cell() set.Shape {
	return set.Shape{Vocabulary: s.Vocabulary, Members: set.Nonterminals}
}

func (s Spans) frame() *frame {
	var f frame
	for i, token := range s.Tokens {
		number := strconv.Itoa(i + 1)
		f.rows = append(f.rows, answer.Key{Name: number})
		f.columns = append(f.columns, answer.Key{Name: number, Label: message.Formal(number + ": " + token)})
	}
	return &f
}

// Read implements answer.Shape. The answer is a set.Answer.
func (s Spans) Read(source answer.Source) answer.Answer {
	rd := reading.For(s.Vocabulary).WithoutEndMarker()
	readCopy := func(t raw.Value) set.Answer { return s.readCopy(rd, t) }
	return reading.Merged(rd, source, readCopy, func(e *set.Entry) string { return e.Shown(s.Cell().Spell) })
}

// spansContent reads the cells of a CYK table.
type spansContent struct{ cell set.Shape }

func (spansContent) isSparse() bool { return false }

func (spansContent) ownsMark(_, _ string, _ answer.Key) bool { return false }

func (c spansContent) fill(e *set.Entry, _, _ answer.Key) bool {
	if !e.Fault.IsZero() {
		return true
	}
	read, given := c.cell.ReadOne(raw.Value{Line: e.Line, Head: e.Typed})
	e.Value = read.Value
	e.Fault = read.Fault
	return given
}

// Holds implements answer.Shape.
func (s Spans) Holds(key string) bool { return reading.For(s.Vocabulary).Holds(s.frame().rows, key) }

// Write implements answer.Shape.
func (s Spans) Write(a answer.Answer) answer.Written {
	texts := map[answer.Place]string{}
	for _, e := range a.(set.Answer).Entries {
		texts[e.Place] = "{}"
		if len(e.Value) > 0 {
			texts[e.Place] = strings.Join(s.Cell().SpellMembers(e.Value), ", ")
		}
	}
	return s.frame().write(texts, func(column answer.Key) string { return column.Name })
}

// Guide implements answer.Shape.
func (s Spans) Guide() answer.Guide {
	return answer.Guide{
		How: answer.How("how-grid-nonterminals", s.Vocabulary),
		Example: answer.MadeUp(s.Vocabulary,
			"M | 1    | 2",
			"1 | X, Y | {}",
			"2 | X    |",
		),
	}
}

// Control implements answer.Shape.
func (s Spans) Control() answer.Control {
	frame := s.frame()
	return answer.Control{
		Name:           "grid",
		Members:        "nonterminals",
		Keys:           frame.rows,
		Columns:        frame.columns,
		NeedsNoExample: true,
	}
}

// Paper implements answer.Shape.
func (s Spans) Paper(answer.Room) []document.Block { return toFill(s.frame().table(nil)) }

// Show implements answer.Shape.
func (s Spans) Show(a answer.Answer) answer.Display {
	return answer.ShowValues(a.(set.Answer), s.Cell().Spell)
}

// LayOut implements answer.Shape.
func (s Spans) LayOut(d answer.Display) []document.Block {
	return []document.Block{s.frame().table(d.Cells)}
}

// Label implements answer.Shape.
func (Spans) Label(place answer.Place) message.Message { return place.TableLabel() }

// Locate implements answer.Shape.
func (s Spans) Locate(name, _ string) answer.Place {
	return answer.LocateInTable(answer.Names(s.frame().rows), name)
}

// Traits implements answer.Shape.
func (Spans) Traits() answer.Traits { return answer.Traits{HasEmptyCells: true, FindingsGiveKey: true} }
