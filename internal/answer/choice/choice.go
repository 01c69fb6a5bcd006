// Package choice holds the shape of a choice among options.
package choice

import (
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Option is one thing to choose.
type Option struct {
	// Name is what a sheet holds.
	Name  string
	Label message.Message
	// Others are other spellings, and Words names a list of more in every language.
	Others []string
	Words  message.WordList
}

// The indexes of the options of YesNo.
const (
	Yes = iota
	No
)

// YesNo is the options of a question with a verdict for its answer.
func YesNo() []Option {
	return []Option{
		Yes: {Name: "yes", Label: message.New("option-yes"), Others: []string{"✔", "✓", "✅"}, Words: "yes"},
		No:  {Name: "no", Label: message.New("option-no"), Others: []string{"✘", "✗", "✖", "❌", "×"}, Words: "no"},
	}
}

// Shape is a choice, or one under each key.
type Shape struct {
	Vocabulary *grammar.Vocabulary
	Keys       []answer.Key
	Options    []Option
	// Several means that more than one option may be chosen.
	Several bool
	// Property is what a verdict is about, such as LL(1), so that it can be given in a sentence. It may be "".
	Property string
}

// Chosen is the indexes of options, in order.
type Chosen []int

// Answer is an answer of this shape.
type Answer = answer.Of[Chosen]

// Entry is one of its entries.
type Entry = answer.Entry[Chosen]

// Read implements answer.Shape.
func (s Shape) Read(source answer.Source) answer.Answer {
	rd := reader{Reader: reading.For(s.Vocabulary), shape: s}
	keyed := reading.Keyed[Chosen]{Reader: rd.Reader, Keys: s.Keys, Value: rd.choice, Show: s.Spell}
	return keyed.Read(source)
}

// Holds implements answer.Shape.
func (s Shape) Holds(key string) bool { return reading.For(s.Vocabulary).Holds(s.Keys, key) }

func (s Shape) names(chosen Chosen) []string {
	names := make([]string, len(chosen))
	for i, option := range chosen {
		names[i] = s.Options[option].Name
	}
	return names
}

// Spell writes the names of the chosen options.
func (s Shape) Spell(chosen Chosen) string { return strings.Join(s.names(chosen), ", ") }

func (s Shape) optionKeys() []answer.Key {
	keys := make([]answer.Key, len(s.Options))
	for i, option := range s.Options {
		keys[i] = answer.Key{Name: option.Name, Label: option.Label}
	}
	return keys
}

// Write implements answer.Shape.
func (s Shape) Write(a answer.Answer) answer.Written {
	return answer.WriteByKey(s.Keys, a.(Answer), func(e *Entry) answer.Written {
		switch {
		case e == nil:
			return answer.Written{}
		case s.Several:
			return answer.List(s.names(e.Value))
		}
		return answer.Written{Head: s.Spell(e.Value)}
	})
}

// Guide implements answer.Shape.
func (s Shape) Guide() answer.Guide {
	how := message.New("how-choice", "options", strings.Join(answer.Names(s.optionKeys()), ", "))
	if s.Several {
		how.Code = "how-choice-several"
	}
	return answer.Guide{How: how, Repeats: true}
}

// Control implements answer.Shape.
func (s Shape) Control() answer.Control {
	return answer.Control{Name: "choice", Several: s.Several, Keys: s.Keys, Options: s.optionKeys()}
}

func (s Shape) rows() answer.Rows { return answer.Rows{Keys: s.Keys, Options: s.optionKeys()} }

// Paper implements answer.Shape.
func (s Shape) Paper(answer.Room) []document.Block { return s.rows().Paper() }

// Show implements answer.Shape.
func (s Shape) Show(a answer.Answer) answer.Display { return answer.ShowValues(a.(Answer), s.Spell) }

// LayOut implements answer.Shape.
func (s Shape) LayOut(d answer.Display) []document.Block { return s.rows().LayOut(d) }

// Label implements answer.Shape.
func (s Shape) Label(place answer.Place) message.Message { return answer.LabelOf(s.Keys, place.Key) }

// Locate implements answer.Shape.
func (s Shape) Locate(name, _ string) answer.Place { return answer.LocateKey(s.Keys, name) }

// Traits implements answer.Shape.
func (s Shape) Traits() answer.Traits { return answer.Traits{Keys: s.Keys, FindingsGiveKey: true} }
