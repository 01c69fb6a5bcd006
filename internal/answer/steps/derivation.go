package steps

import (
	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/prose/document"
)

// Derivation is the shape of a derivation: its sentential forms, or else the productions that it uses.
type Derivation struct {
	sequence
	Vocabulary *grammar.Vocabulary
	// FormsOnly means that a production does not tell a step: EBNF has none, and in a free order it lacks a place.
	FormsOnly bool
}

// Rewriting is a step of a derivation: the form that it gives, or with ByNumber the production that it uses.
type Rewriting struct {
	Form       grammar.Word
	ByNumber   bool
	Production int
}

// DerivationAnswer is an answer of the shape Derivation.
type DerivationAnswer = answer.Of[Rewriting]

// DerivationEntry is one of its entries.
type DerivationEntry = answer.Entry[Rewriting]

// DerivationOf is the answer that lists forms.
func DerivationOf(forms []grammar.Word) DerivationAnswer {
	var a DerivationAnswer
	for _, form := range forms {
		a.Add(DerivationEntry{Value: Rewriting{Form: form}}, len(forms))
	}
	return a
}

// Read implements answer.Shape.
func (s Derivation) Read(source answer.Source) answer.Answer {
	rd := derivationReader{Reader: reading.For(s.Vocabulary).WithoutEndMarker(), formsOnly: s.FormsOnly}
	return readSteps(rd.Reader, source, rd.derivation, s.Spell)
}

// ReadOne reads a single derivation, such as one that stands for a tree.
func (s Derivation) ReadOne(t raw.Value) DerivationAnswer {
	return derivationReader{Reader: reading.For(s.Vocabulary), formsOnly: s.FormsOnly}.derivation(t)
}

// Spell writes a step.
func (s Derivation) Spell(step Rewriting) answer.Given {
	if step.ByNumber {
		return answer.Given{answer.SpellProduction(s.Vocabulary, step.Production)}
	}
	return answer.Given{s.Vocabulary.SpellApart("|#", step.Form.Symbols()...)}
}

// Write implements answer.Shape.
func (s Derivation) Write(a answer.Answer) answer.Written {
	var lines []string
	for i, e := range a.(DerivationAnswer).Entries {
		line := s.Spell(e.Value).Flat()
		if i > 0 && !e.Value.ByNumber {
			line = "=> " + line
		}
		lines = append(lines, line)
	}
	return answer.Block(lines)
}

// Guide implements answer.Shape.
func (s Derivation) Guide() answer.Guide {
	how := answer.How("how-steps-derivation", s.Vocabulary)
	if s.FormsOnly {
		how = answer.How("how-steps-forms", s.Vocabulary)
	}
	return answer.Guide{How: how, Example: answer.MadeUp(s.Vocabulary, "X", "=> x Y", "=> x z")}
}

// Control implements answer.Shape.
func (Derivation) Control() answer.Control {
	return answer.Control{Name: "steps", Run: "derivation", Columns: oneColumn()}
}

// Show implements answer.Shape.
func (s Derivation) Show(a answer.Answer) answer.Display {
	derivation := a.(DerivationAnswer)
	first := 1
	if derivation.HasEntries() && derivation.Entries[0].Value.Form == grammar.WordOf(s.Vocabulary.Grammar.Start) {
		first = 0 // the start symbol is no step
	}
	return showSteps(derivation, s.Spell, first)
}

// LayOut implements answer.Shape.
func (Derivation) LayOut(d answer.Display) []document.Block { return oneColumn().layOut(d) }
