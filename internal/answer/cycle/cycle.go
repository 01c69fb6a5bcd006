// Package cycle holds the shape of some sets of nonterminals with, as evidence, a short derivation on one line.
package cycle

import (
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/set"
	"lookahead/internal/grammar"
)

// Key is what the derivation stands under.
var Key = answer.NamedKey("cycle", "key-cycle")

// Shape has Key among its keys. Its answer is a set.Answer whose value there is the derivation's sentential forms, in
// their order. No forms say that there is no such derivation.
type Shape struct{ set.Shape }

// SpellForms writes a derivation.
func (s Shape) SpellForms(forms grammar.Words) string {
	if len(forms) == 0 {
		return s.Spell(nil)
	}
	texts := make([]string, len(forms))
	for i, form := range forms {
		texts[i] = s.Vocabulary.SpellApart("#", form.Symbols()...)
	}
	return strings.Join(texts, " "+s.arrows()[0]+" ")
}

// Write implements answer.Shape.
func (s Shape) Write(a answer.Answer) answer.Written {
	sets := s.Shape
	sets.Keys = slices.DeleteFunc(slices.Clone(s.Keys), func(key answer.Key) bool { return key.Name == Key.Name })
	written := sets.Write(a)
	derivation := answer.WriteByKey([]answer.Key{Key}, a.(set.Answer), func(e *set.Entry) answer.Written {
		switch {
		case e == nil:
			return answer.Written{}
		case len(e.Value) == 0:
			return answer.List(nil)
		}
		return answer.Written{Head: raw.Quote(s.SpellForms(e.Value))}
	})
	written.Body = append(written.Body, derivation.Body...)
	return written
}

// Guide implements answer.Shape.
func (s Shape) Guide() answer.Guide {
	example := answer.MadeUp(s.Vocabulary, s.Keys[0].Name+": X, Y", Key.Name+": X => Y x => X z x")
	return answer.Guide{How: answer.How("how-cycle", s.Vocabulary), Example: example}
}

// Control implements answer.Shape.
func (s Shape) Control() answer.Control {
	control := s.Shape.Control()
	control.Members = "cycle"
	return control
}

// Show implements answer.Shape.
func (s Shape) Show(a answer.Answer) answer.Display {
	display := s.Shape.Show(a)
	for i, cell := range display.Cells {
		if e := a.(set.Answer).Find(Key.Name); cell.Place.Key == Key.Name && e.IsReadable() {
			display.Cells[i].Given = answer.GivenText(s.SpellForms(e.Value))
		}
	}
	return display
}
