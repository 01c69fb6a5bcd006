// Package tree holds the shape of a parse tree.
package tree

import (
	"strconv"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/answer/steps"
	"lookahead/internal/grammar"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Shape is a parse tree, or one under each key.
type Shape struct {
	Vocabulary *grammar.Vocabulary
	Keys       []answer.Key
	// Rightmost means that a derivation which stands for a tree is a rightmost one, and not a leftmost one.
	Rightmost bool
	// AsDerivations means that the trees are asked for, written and shown as their derivations.
	AsDerivations bool
	// FormsOnly means that the productions have no numbers by which to give a derivation, as in EBNF.
	FormsOnly bool
	// WithSentence adds a place for the sentence that the trees are of.
	WithSentence bool
}

// Answer is an answer of this shape.
type Answer = answer.Of[*grammar.Tree]

// Entry is one of its entries.
type Entry = answer.Entry[*grammar.Tree]

// Read implements answer.Shape.
func (s Shape) Read(source answer.Source) answer.Answer {
	rd := reader{Reader: reading.For(s.Vocabulary).WithoutEndMarker(), shape: s}
	keyed := reading.Keyed[*grammar.Tree]{Reader: rd.Reader, Keys: s.Keys, Value: rd.tree, Show: s.Spell, Nested: true}
	keyed.SetsAside = rd.setsAside
	if s.Keys == nil || len(source.Copies) != 1 || !source.Fault.IsZero() {
		return keyed.Read(source)
	}
	a, isUnkeyed := rd.unkeyed(source.Copies[0])
	if !isUnkeyed {
		return keyed.Read(source)
	}
	inOrder := func(raw.Value) Answer { return a }
	return reading.Merged(rd.Reader, source, inOrder, func(e *Entry) string { return e.Shown(s.Spell) })
}

// Holds implements answer.Shape.
func (s Shape) Holds(key string) bool { return reading.For(s.Vocabulary).Holds(s.places(), key) }

// places are the keys that a sheet and a form have.
func (s Shape) places() []answer.Key {
	if s.WithSentence {
		return append([]answer.Key{sentenceKey()}, s.Keys...)
	}
	return s.Keys
}

// Brackets is the pair that a tree is written with: the first whose halves are not terminals.
func Brackets(v *grammar.Vocabulary) string {
	for _, pair := range []string{"[]", "()", "{}"} {
		if !v.Owns(pair[:1]) && !v.Owns(pair[1:]) {
			return pair
		}
	}
	return "[]"
}

// Spell writes a tree in brackets.
func (s Shape) Spell(t *grammar.Tree) string {
	var out strings.Builder
	s.write(&out, t, Brackets(s.Vocabulary))
	return out.String()
}

func (s Shape) write(out *strings.Builder, t *grammar.Tree, brackets string) {
	out.WriteString(s.Vocabulary.SpellApart(brackets+"#", t.Symbol))
	if len(t.Children) == 0 {
		return
	}
	out.WriteByte(brackets[0])
	for i, child := range t.Children {
		if i > 0 {
			out.WriteByte(' ')
		}
		s.write(out, child, brackets)
	}
	out.WriteByte(brackets[1])
}

func (s Shape) spellDerivation(t *grammar.Tree) string {
	var texts []string
	for _, form := range Forms(s.Vocabulary.Grammar, t, s.Rightmost) {
		texts = append(texts, s.Vocabulary.SpellApart("|#", form.Symbols()...))
	}
	return strings.Join(texts, " => ")
}

// Write implements answer.Shape.
func (s Shape) Write(a answer.Answer) answer.Written {
	trees := a.(Answer)
	written := answer.WriteByKey(s.Keys, trees, func(e *Entry) answer.Written {
		switch {
		case e == nil:
			return answer.Block(nil)
		case s.AsDerivations:
			return answer.Block([]string{s.spellDerivation(e.Value)})
		}
		return answer.Block([]string{s.Spell(e.Value)})
	})
	if s.WithSentence {
		written.Body = append([]string{s.sentenceLine(trees)}, written.Body...)
	}
	return written
}

// Guide implements answer.Shape.
func (s Shape) Guide() answer.Guide {
	guide := s.treeGuide()
	if len(s.Keys) > 0 {
		guide.Key = s.Keys[0]
	}
	if s.WithSentence {
		guide.How = guide.How.Nesting("how", guide.How.Code)
		guide.How.Code = "how-with-sentence"
		guide.Repeats = true
	}
	return guide
}

func (s Shape) treeGuide() answer.Guide {
	if s.AsDerivations {
		return steps.Derivation{Vocabulary: s.Vocabulary}.Guide()
	}
	pair := Brackets(s.Vocabulary)
	epsilon := answer.ExampleVocabulary(s.Vocabulary.Notation).Spell()
	example := strings.NewReplacer("[", pair[:1], "]", pair[1:]).Replace("X[x Y[" + epsilon + "]]")
	return answer.Guide{How: answer.How("how-tree", s.Vocabulary), Example: answer.MadeUp(s.Vocabulary, example)}
}

// Control implements answer.Shape.
func (s Shape) Control() answer.Control {
	var control answer.Control
	if s.AsDerivations {
		control = steps.Derivation{}.Control()
	}
	control.Name = "tree"
	control.Keys = s.places()
	return control
}

// Show implements answer.Shape.
func (s Shape) Show(a answer.Answer) answer.Display {
	trees := a.(Answer)
	d := answer.ShowValues(trees, s.Spell)
	for _, e := range trees.Entries {
		if !e.IsReadable() {
			continue
		}
		if s.AsDerivations {
			d.Listing = append(d.Listing, s.spellDerivation(e.Value))
		} else {
			d.Trees = append(d.Trees, document.TreeOf(s.Vocabulary, e.Value, nil))
		}
	}
	return d
}

// LayOut implements answer.Shape.
func (s Shape) LayOut(d answer.Display) []document.Block { return answer.Rows{Keys: s.Keys}.LayOut(d) }

// Label implements answer.Shape. Where there are keys each tree is a cell, and otherwise each node.
func (s Shape) Label(place answer.Place) message.Message {
	if place.Number == 0 {
		return answer.LabelOf(s.Keys, place.Key)
	}
	return message.Formal(strconv.Itoa(place.Number) + " " + place.Key)
}

// Locate implements answer.Shape.
func (s Shape) Locate(name, _ string) answer.Place {
	counted, symbol, isNode := strings.Cut(name, " ")
	number, err := strconv.Atoi(counted)
	if !isNode || err != nil {
		return answer.LocateKey(s.Keys, name)
	}
	return answer.Place{Number: number, Key: symbol}
}

// Traits implements answer.Shape.
func (s Shape) Traits() answer.Traits {
	return answer.Traits{Keys: s.Keys, ListsRightCells: s.Keys != nil}
}
