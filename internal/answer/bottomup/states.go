package bottomup

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// States is the shape of an automaton. Each entry is a state, under its name.
type States struct{ Subject }

// State is the items of a state, as far as they are listed, and its transitions.
type State struct {
	Items       lr.Items
	Transitions []Transition
}

// Transition leads to the state with a name.
type Transition struct {
	Symbol grammar.Symbol
	To     string
}

type (
	// StatesAnswer is an answer of the shape States.
	StatesAnswer = answer.Of[State]
	// StateEntry is one of its entries.
	StateEntry = answer.Entry[State]
)

// AnswerOf gives an automaton as an answer.
func (States) AnswerOf(automaton *lr.Automaton) StatesAnswer {
	var a StatesAnswer
	for number, state := range automaton.States {
		written := State{Items: automaton.Items(number)}
		for _, t := range state.Transitions {
			written.Transitions = append(written.Transitions, Transition{Symbol: t.Symbol, To: strconv.Itoa(t.To)})
		}
		a.Put(strconv.Itoa(number), written)
	}
	return a
}

// SpellTransition writes goto(0, a) = 3.
func (s States) SpellTransition(from string, t Transition) string {
	return fmt.Sprintf("goto(%s, %s) = %s", from, s.vocabulary().SpellApart(",|", t.Symbol), t.To)
}

func (s States) lines(e *StateEntry) []string {
	lines := s.Speller.Items(e.Value.Items)
	for _, t := range e.Value.Transitions {
		lines = append(lines, s.SpellTransition(e.Place.Key, t))
	}
	return lines
}

// SpellEntry writes a state on one line.
func (s States) SpellEntry(e *StateEntry) string { return strings.Join(s.lines(e), ";  ") }

// Write implements answer.Shape.
func (s States) Write(a answer.Answer) answer.Written {
	var lines []string
	for _, e := range a.(StatesAnswer).Entries {
		lines = append(lines, e.Place.Key+":")
		for _, line := range s.lines(&e) {
			lines = append(lines, "  "+line)
		}
	}
	return answer.Block(lines)
}

// Guide implements answer.Shape.
func (s States) Guide() answer.Guide {
	example, automaton := s.example()
	shape := States{Subject: example}
	a := shape.AnswerOf(automaton)
	a.Entries = a.Entries[:2]
	return answer.Guide{How: answer.How("how-lr-states", s.vocabulary()), Example: shape.Write(a).Body, HasTerms: true}
}

// Control implements answer.Shape.
func (s States) Control() answer.Control {
	return answer.Control{Name: "states", Method: string(s.Method), NeedsNoExample: true}
}

// Paper implements answer.Shape.
func (States) Paper() []document.Block {
	const mostOfAPage = 26
	return answer.Lines(mostOfAPage)
}

// Show implements answer.Shape.
func (s States) Show(a answer.Answer) answer.Display {
	states := a.(StatesAnswer)
	d := answer.ShowEntries(states, func(e *StateEntry) answer.Given { return answer.GivenText(s.SpellEntry(e)) })
	d.Automaton = s.Draw(states.Entries)
	return d
}

// Draw has a box for each entry, in the same order, and then an empty one for each other state that is named.
// The lines of a box are its kernel and then its other items, and the edges are in the order of the entries.
func (s States) Draw(entries []StateEntry) *document.Automaton {
	if len(entries) == 0 {
		return nil
	}
	drawn := &document.Automaton{}
	for _, e := range entries {
		box := document.State{Name: e.Place.Key}
		for _, item := range e.Value.Items {
			box.Lines = append(box.Lines, document.StateLine{Text: s.Speller.Item(item), IsAdded: !item.IsKernel()})
		}
		if !e.IsReadable() {
			unread := document.StateLine{Text: raw.Excerpt(e.Typed), IsAdded: true, Mark: document.Unreadable}
			box.Lines = append(box.Lines, unread)
		}
		drawn.States = append(drawn.States, box)
	}
	for from, e := range entries {
		for _, t := range e.Value.Transitions {
			to := slices.IndexFunc(drawn.States, func(box document.State) bool { return box.Name == t.To })
			if to < 0 {
				to = len(drawn.States)
				drawn.States = append(drawn.States, document.State{Name: t.To})
			}
			drawn.Edges = append(drawn.Edges, document.Edge{From: from, To: to, Label: s.vocabulary().Name(t.Symbol)})
		}
	}
	return drawn
}

// LayOut implements answer.Shape.
func (States) LayOut(d answer.Display) []document.Block {
	if d.Automaton == nil {
		return nil
	}
	return []document.Block{d.Automaton}
}

// Label implements answer.Shape.
func (States) Label(place answer.Place) message.Message { return label(place) }

// Locate implements answer.Shape.
func (States) Locate(name, question string) answer.Place { return locate(name, question) }

// Traits implements answer.Shape.
func (States) Traits() answer.Traits { return answer.Traits{HasEmptyCells: true} }
