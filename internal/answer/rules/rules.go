// Package rules holds the shape of a grammar that a student writes.
package rules

import (
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Shape is a grammar over the exercise's terminals.
type Shape struct {
	Vocabulary *grammar.Vocabulary
	// EBNF means that it is to be written in EBNF.
	EBNF bool
	// AllowsEBNF means that it may be written either in plain productions or in EBNF.
	AllowsEBNF bool
	// Aspects are what the grammar is marked on, such as its language. Each is a cell.
	Aspects []answer.Key
	// Given holds the productions that a nonterminal keeps if the answer leaves it out. It is nil where the
	// student has seen none.
	Given []grammar.Rule
}

// Value is a grammar. If it was written in EBNF, Grammar is its expansion.
type Value struct {
	Grammar *grammar.Grammar
	EBNF    *grammar.EBNF
	// Kept lists the nonterminals whose rules are the given ones, which come after the student's own.
	Kept []string
	// Completed is set for an answer that is a grammar by itself, and may also be only the rules that changed.
	// It is the answer with the rest of the given rules.
	Completed *Value
	// AsEBNF is set for plain productions that can be read as EBNF too, where that is allowed. That happens when
	// the signs are terminals, as in E -> T ('+' T)* over the terminals ( ) + *.
	AsEBNF *Value
}

// StartingFrom is the same rules with another start symbol.
func (v Value) StartingFrom(start string) Value {
	if v.EBNF == nil {
		return Value{Grammar: grammar.New(start, v.Grammar.Rules()), Kept: v.Kept}
	}
	reordered := v.EBNF.StartingFrom(start)
	return Value{Grammar: reordered.Plain, EBNF: reordered, Kept: v.Kept}
}

// Answer is an answer of this shape.
type Answer = answer.Of[Value]

// Entry is its one entry.
type Entry = answer.Entry[Value]

// Lines writes the grammar in a notation, a rule to a line.
func (v Value) Lines(notation grammar.Notation) []string {
	if v.EBNF != nil {
		return v.EBNF.Lines(notation, nil)
	}
	text := grammar.NewVocabulary(v.Grammar, notation).Text()
	return strings.Split(strings.TrimSpace(text), "\n")
}

// Spell writes a grammar.
func (s Shape) Spell(v Value) string { return strings.Join(v.Lines(s.Vocabulary.Notation), "\n") }

// Read implements answer.Shape.
func (s Shape) Read(source answer.Source) answer.Answer {
	rd := reader{Reader: reading.For(s.Vocabulary), shape: s}
	return reading.Keyed[Value]{Reader: rd.Reader, Value: rd.grammar, Show: s.Spell}.Read(source)
}

// Holds implements answer.Shape.
func (Shape) Holds(key string) bool { return !reading.IsWord(key) }

// Write implements answer.Shape.
func (s Shape) Write(a answer.Answer) answer.Written {
	e := a.(Answer).Only()
	if e == nil {
		return answer.Block(nil)
	}
	return answer.Block(e.Value.Lines(s.Vocabulary.Notation))
}

// Guide implements answer.Shape.
func (s Shape) Guide() answer.Guide {
	notation := s.Vocabulary.Notation
	if s.EBNF {
		example := "X " + notation.Arrow + " x (y " + notation.Or + " '+' z)*"
		return answer.Guide{How: answer.How("how-grammar-ebnf", s.Vocabulary), Example: []string{example}}
	}
	example := Value{Grammar: answer.ExampleVocabulary(notation).Grammar}
	return answer.Guide{How: answer.How("how-grammar", s.Vocabulary), Example: example.Lines(notation)}
}

// Control implements answer.Shape.
func (s Shape) Control() answer.Control { return answer.Control{Name: "grammar", EBNF: s.EBNF} }

// Show implements answer.Shape.
func (s Shape) Show(a answer.Answer) answer.Display { return answer.ShowListing(a.(Answer), s.Spell) }

// LayOut implements answer.Shape.
func (Shape) LayOut(d answer.Display) []document.Block { return answer.Rows{}.LayOut(d) }

// Label implements answer.Shape.
func (s Shape) Label(place answer.Place) message.Message { return answer.LabelOf(s.Aspects, place.Key) }

// Locate implements answer.Shape.
func (Shape) Locate(name, _ string) answer.Place { return answer.Place{Key: name} }

// Traits implements answer.Shape.
func (Shape) Traits() answer.Traits { return answer.Traits{FreeText: true, ListsRightCells: true} }
