package steps

import (
	"lookahead/internal/answer"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/prose/document"
)

// Calls is the shape of what a recursive-descent parser does: its calls, and the tokens that it accepts.
type Calls struct {
	sequence
	Vocabulary *grammar.Vocabulary
}

// CallsAnswer is an answer of the shape Calls.
type CallsAnswer = answer.Of[machine.Action]

// CallsEntry is one of its entries.
type CallsEntry = answer.Entry[machine.Action]

// CallsOf is the answer that lists actions.
func CallsOf(actions []machine.Action) CallsAnswer {
	var a CallsAnswer
	for _, action := range actions {
		a.Add(CallsEntry{Value: action}, len(actions))
	}
	return a
}

// Read implements answer.Shape.
func (s Calls) Read(source answer.Source) answer.Answer {
	rd := callsReader{Reader: reading.For(s.Vocabulary)}
	return readSteps(rd.Reader, source, rd.calls, s.Spell)
}

// Spell writes an action as the parser's statement.
func (s Calls) Spell(a machine.Action) answer.Given {
	names := s.Vocabulary.Notation.Parser.OrDefault()
	switch {
	case a.Verb == machine.Call:
		return answer.Given{s.Vocabulary.ProcedureName(a.Symbol) + "()"}
	case a.Verb == machine.Match && a.Symbol == answer.Unnamed:
		return answer.Given{names.Advance + "()"}
	case a.Verb == machine.Match:
		return answer.Given{names.Match + "(" + s.Vocabulary.SpellApart("(),;#", a.Symbol) + ")"}
	}
	return answer.Given{"error"}
}

// Write implements answer.Shape.
func (s Calls) Write(a answer.Answer) answer.Written { return writeSteps(a.(CallsAnswer), s.Spell) }

// Guide implements answer.Shape.
func (s Calls) Guide() answer.Guide {
	names := s.Vocabulary.Notation.Parser.OrDefault()
	symbols := answer.MadeUp(s.Vocabulary, "X", "x")
	return answer.Guide{
		How:     answer.How("how-steps-calls", s.Vocabulary),
		Example: []string{names.ProcedureFor(symbols[0]) + "()", names.Match + "(" + symbols[1] + ")"},
	}
}

// Control implements answer.Shape.
func (Calls) Control() answer.Control {
	return answer.Control{Name: "steps", Run: "calls", Actions: []string{"error"}, Columns: oneColumn()}
}

// Show implements answer.Shape.
func (s Calls) Show(a answer.Answer) answer.Display { return showSteps(a.(CallsAnswer), s.Spell, 1) }

// LayOut implements answer.Shape.
func (Calls) LayOut(d answer.Display) []document.Block {
	return columns{answer.ActionsKey("step", "head-step")}.layOut(d)
}
