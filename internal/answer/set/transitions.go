package set

import (
	"lookahead/internal/answer"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Transitions is the shape of a pushdown automaton's transitions, one to a line.
type Transitions struct {
	Vocabulary *grammar.Vocabulary
	// BottomUp means that a transition may pop any string, and not just one symbol.
	BottomUp bool
}

// TransitionsAnswer is an answer of that shape.
type TransitionsAnswer = answer.Of[[]machine.Transition]

// Read implements answer.Shape.
func (s Transitions) Read(source answer.Source) answer.Answer {
	rd := transitionsReader{Reader: reading.For(s.Vocabulary), isBottomUp: s.BottomUp}
	return reading.Keyed[[]machine.Transition]{Reader: rd.Reader, Value: rd.value, Show: s.Spell}.Read(source)
}

// Holds implements answer.Shape.
func (s Transitions) Holds(key string) bool { return reading.For(s.Vocabulary).Holds(nil, key) }

// SpellMember writes a transition as "a, X -> α".
func (s Transitions) SpellMember(t machine.Transition) string {
	v := s.Vocabulary
	read := v.SpellApart(",|#=", t.Read.Symbols()...)
	pop := v.SpellApart(",|#=", t.Pop.Symbols()...)
	push := v.SpellApart("|#", t.Push.Symbols()...)
	return read + ", " + pop + " " + v.Notation.Arrow + " " + push
}

// SpellMembers writes each transition.
func (s Transitions) SpellMembers(all []machine.Transition) []string {
	return spellEach(all, s.SpellMember)
}

// Spell writes transitions in braces.
func (s Transitions) Spell(all []machine.Transition) string { return inBraces(s.SpellMembers(all)) }

// Write implements answer.Shape.
func (s Transitions) Write(a answer.Answer) answer.Written {
	e := a.(TransitionsAnswer).Only()
	if e == nil {
		return answer.Block(nil)
	}
	return answer.Block(s.SpellMembers(e.Value))
}

// Guide implements answer.Shape.
func (s Transitions) Guide() answer.Guide {
	example := answer.ExampleVocabulary(s.Vocabulary.Notation)
	x := answer.ExampleWord(example, "x")
	start := grammar.WordOf(example.Grammar.Start)
	right := answer.ExampleWord(example, "x Y")
	how := answer.How("how-set-transitions", s.Vocabulary)
	transitions := []machine.Transition{{Pop: start, Push: right}, {Read: x, Pop: x}}
	if s.BottomUp {
		how = answer.How("how-set-transitions-bottom-up", s.Vocabulary)
		transitions = []machine.Transition{{Read: x, Push: x}, {Pop: right, Push: start}}
	}
	lines := Transitions{Vocabulary: example}.SpellMembers(transitions)
	return answer.Guide{How: how, Example: answer.MadeUp(s.Vocabulary, lines...)}
}

// Control implements answer.Shape.
func (Transitions) Control() answer.Control {
	return answer.Control{Name: "set", Members: "transitions"}
}

// Show implements answer.Shape.
func (s Transitions) Show(a answer.Answer) answer.Display {
	transitions := a.(TransitionsAnswer)
	d := answer.ShowValues(transitions, s.Spell)
	for _, e := range transitions.Entries {
		if e.IsReadable() {
			d.Listing = s.SpellMembers(e.Value)
		}
	}
	return d
}

// LayOut implements answer.Shape.
func (Transitions) LayOut(d answer.Display) []document.Block {
	return answer.Rows{OfMembers: true}.LayOut(d)
}

// Label implements answer.Shape.
func (Transitions) Label(place answer.Place) message.Message {
	if place.IsWhole() {
		return message.Message{}
	}
	return message.Formal(place.Member)
}

// Locate implements answer.Shape.
func (Transitions) Locate(name, question string) answer.Place { return locateMember(name, question) }

// Traits implements answer.Shape.
func (Transitions) Traits() answer.Traits {
	return answer.Traits{CellsAreMembers: true, UnmarkedListing: true, FindingsGiveKey: true}
}
