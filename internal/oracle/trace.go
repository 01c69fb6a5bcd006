package oracle

import (
	"errors"

	"lookahead/internal/grammar"
)

// Verb is what a parsing machine does in one step.
type Verb uint8

// The verbs. The zero value is no action, as in the first row of a trace that shows states after actions.
const (
	Expand Verb = iota + 1
	Match
	Accept
	Reject
	Shift
	Reduce
	Fail    // a backtracking parser finds that the alternative it is trying does not fit
	Retreat // and goes back to the latest choice that has another
	Call    // a recursive-descent parser enters a procedure
)

// Action is a verb with what it acts on.
type Action struct {
	Verb       Verb
	Production int            // for Expand and Reduce
	Symbol     grammar.Symbol // for Match, Shift and Call
}

// Ends reports whether the machine stops with this action.
func (a Action) Ends() bool { return a.Verb == Accept || a.Verb == Reject }

// State is a stack, top first, and the input not yet read. Neither holds the end marker.
type State struct{ Stack, Input grammar.Word }

// Row is a state and the action taken in it.
type Row struct {
	State
	Action Action
}

// Machine is the table-driven predictive parser, with K symbols of lookahead.
type Machine struct {
	Grammar *grammar.Grammar
	Table   Table
	K       int
}

// Begin is the state in which the machine starts.
func (m Machine) Begin(input grammar.Word) State {
	return State{grammar.WordOf(m.Grammar.Start), input}
}

// Cell is the table cell that decides in a state with a nonterminal on top.
func (m Machine) Cell(s State) Cell {
	return Cell{s.Stack.At(0), (s.Input.Head(m.K) + grammar.WordOf(m.Grammar.End())).Head(m.K)}
}

// Actions lists what the machine may do in s: one action, unless the table has a conflict there.
func (m Machine) Actions(s State) []Action {
	switch {
	case s.Stack == "" && s.Input == "":
		return []Action{{Verb: Accept}}
	case s.Stack == "":
	case m.Grammar.IsNonterminal(s.Stack.At(0)):
		var actions []Action
		for _, p := range m.Table[m.Cell(s)] {
			actions = append(actions, Action{Verb: Expand, Production: p})
		}
		if actions != nil {
			return actions
		}
	case s.Stack.Head(1) == s.Input.Head(1):
		return []Action{{Verb: Match, Symbol: s.Stack.At(0)}}
	}
	return []Action{{Verb: Reject}}
}

// Apply is the state after an action. It does as it is told, legal or not, so that it can follow a student.
func (m Machine) Apply(s State, a Action) State {
	switch a.Verb {
	case Expand:
		return State{grammar.WordOf(m.Grammar.Productions[a.Production].Right...) + s.Stack.From(1), s.Input}
	case Match:
		return State{s.Stack.From(1), s.Input.From(1)}
	default:
		return s
	}
}

// MaxTraceSymbols bounds the symbols in all the stacks of a trace. Nullable nonterminals can make
// a trace exponential in the grammar, and a table with useless symbols can loop.
const MaxTraceSymbols = 5_000_000

// The reasons why a run has no trace.
var (
	ErrConflict  = errors.New("the parser comes to a table cell with a conflict")
	ErrLongTrace = errors.New("the trace is too long to write out")
)

// Run traces the machine on an input. The last row accepts or rejects.
// With an error come the rows so far, the last of them without an action.
func (m Machine) Run(input grammar.Word) ([]Row, error) { return m.RunFor(input, MaxTraceSymbols) }

// RunFor is Run for at most so many steps.
func (m Machine) RunFor(input grammar.Word, steps int) ([]Row, error) {
	var rows []Row
	for s, size := m.Begin(input), 0; ; {
		actions := m.Actions(s)
		if len(actions) > 1 {
			return append(rows, Row{State: s}), ErrConflict
		}
		if size += s.Stack.Len() + 10; size > MaxTraceSymbols || len(rows) >= steps {
			return append(rows, Row{State: s}), ErrLongTrace
		}
		rows = append(rows, Row{s, actions[0]})
		if actions[0].Ends() {
			return rows, nil
		}
		s = m.Apply(s, actions[0])
	}
}

// Accepted reports whether a trace ends by accepting.
func Accepted(rows []Row) bool { return rows[len(rows)-1].Action.Verb == Accept }

// Expansions lists the productions that a trace applies.
func Expansions(rows []Row) []int {
	var productions []int
	for _, r := range rows {
		if r.Action.Verb == Expand {
			productions = append(productions, r.Action.Production)
		}
	}
	return productions
}
