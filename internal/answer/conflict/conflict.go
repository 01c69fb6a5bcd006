// Package conflict holds the shape of a verdict with its evidence: a nonterminal, productions of it, and a lookahead
// that they share.
package conflict

import (
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/choice"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/answer/set"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// The keys of an answer.
const (
	Verdict     = "verdict"
	Nonterminal = "nonterminal"
	Productions = "productions"
	Lookahead   = "lookahead"
)

// EvidenceKeys lists those that go with a no.
func EvidenceKeys() []string { return []string{Nonterminal, Productions, Lookahead} }

func keys() []answer.Key {
	return []answer.Key{
		answer.NamedKey(Verdict, "key-verdict"),
		answer.NamedKey(Nonterminal, "key-nonterminal"),
		answer.NamedKey(Productions, "key-productions"),
		answer.NamedKey(Lookahead, "key-lookahead"),
	}
}

// Shape is a yes, or a no with a conflict on K symbols of lookahead.
type Shape struct {
	Verdict choice.Shape
	K       int
}

// Value is what stands under one key. Only that key's field is set.
type Value struct {
	Verdict     choice.Chosen
	Nonterminal grammar.Word
	Productions []int
	Lookaheads  grammar.Words
}

// Answer is an answer of this shape.
type Answer = answer.Of[Value]

// None is the answer yes.
func None() Answer {
	var a Answer
	a.Put(Verdict, Value{Verdict: choice.Chosen{choice.Yes}})
	return a
}

// Of is the answer no, with a clash for its evidence.
func Of(clash oracle.Clash) Answer {
	var a Answer
	a.Put(Verdict, Value{Verdict: choice.Chosen{choice.No}})
	a.Put(Nonterminal, Value{Nonterminal: grammar.WordOf(clash.Nonterminal)})
	a.Put(Productions, Value{Productions: clash.Productions[:]})
	a.Put(Lookahead, Value{Lookaheads: grammar.Words{clash.Lookahead}})
	return a
}

func (s Shape) vocabulary() *grammar.Vocabulary { return s.Verdict.Vocabulary }

func (s Shape) lookaheads() set.Shape {
	return set.Shape{Vocabulary: s.vocabulary(), Members: set.Lookaheads, K: s.K}
}

// Holds implements answer.Shape.
func (s Shape) Holds(key string) bool { return reading.For(s.vocabulary()).Holds(keys(), key) }

// Spell writes a value.
func (s Shape) Spell(value Value) string {
	switch {
	case value.Verdict != nil:
		return s.Verdict.Spell(value.Verdict)
	case value.Nonterminal != "":
		return s.vocabulary().SpellWord(value.Nonterminal)
	case value.Lookaheads != nil:
		return strings.Join(s.lookaheads().SpellMembers(value.Lookaheads), ", ")
	}
	return strings.Join(s.spellProductions(value.Productions), ", ")
}

func (s Shape) spellProductions(productions []int) []string {
	var texts []string
	for _, p := range productions {
		texts = append(texts, answer.SpellProduction(s.vocabulary(), p))
	}
	return texts
}

// Write implements answer.Shape.
func (s Shape) Write(a answer.Answer) answer.Written {
	return answer.WriteByKey(keys(), a.(Answer), func(e *answer.Entry[Value]) answer.Written {
		switch {
		case e == nil:
			return answer.Written{}
		case e.Value.Lookaheads != nil:
			return s.lookaheads().Write(answer.Single(e.Value.Lookaheads))
		case e.Value.Productions != nil:
			return answer.List(s.spellProductions(e.Value.Productions))
		case e.Value.Verdict != nil:
			return answer.Written{Head: s.Spell(e.Value)}
		}
		return answer.Written{Head: raw.Quote(s.Spell(e.Value))}
	})
}

// Guide implements answer.Shape.
func (s Shape) Guide() answer.Guide { return answer.Guide{How: message.New("how-conflict")} }

// Control implements answer.Shape.
func (s Shape) Control() answer.Control {
	return answer.Control{Name: "conflict", K: s.K, Keys: keys()}
}

// Paper implements answer.Shape.
func (Shape) Paper(answer.Room) []document.Block { return answer.Rows{Keys: keys()}.Paper() }

// Show implements answer.Shape.
func (s Shape) Show(a answer.Answer) answer.Display { return answer.ShowValues(a.(Answer), s.Spell) }

// LayOut implements answer.Shape.
func (s Shape) LayOut(d answer.Display) []document.Block {
	return answer.Rows{Keys: keys(), Options: s.Verdict.Control().Options}.LayOut(d)
}

// Label implements answer.Shape.
func (Shape) Label(place answer.Place) message.Message { return answer.LabelOf(keys(), place.Key) }

// Locate implements answer.Shape.
func (Shape) Locate(name, _ string) answer.Place { return answer.Place{Key: name} }

// Traits implements answer.Shape.
func (Shape) Traits() answer.Traits { return answer.Traits{Keys: keys(), FindingsGiveKey: true} }
