package machine

import (
	"errors"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

// Predictive is the table-driven predictive parser, with K symbols of lookahead.
type Predictive struct {
	Grammar *grammar.Grammar
	Table   oracle.Table
	K       int
	// Synch is set for a parser that recovers from errors in panic mode, and holds the synchronising cells.
	Synch Synch
}

// PredictiveOf is the parser that runs on the table which the sets give.
func PredictiveOf(sets *oracle.Sets) Predictive {
	return Predictive{Grammar: sets.Grammar, Table: sets.Table(), K: sets.K}
}

// Begin is the state in which the machine starts.
func (m Predictive) Begin(input grammar.Word) State {
	return State{grammar.WordOf(m.Grammar.Start), input}
}

// Cell is the table cell that decides in a state with a nonterminal on top.
func (m Predictive) Cell(s State) oracle.Cell {
	ahead := s.Input.Head(m.K)
	if ahead.Len() < m.K {
		ahead += grammar.WordOf(m.Grammar.End())
	}
	return oracle.Cell{Nonterminal: s.Stack.At(0), Lookahead: ahead}
}

// Actions lists what the machine may do in s: one action, unless the table has a conflict there.
func (m Predictive) Actions(s State) []Action { return m.appendActions(nil, s) }

func (m Predictive) appendActions(actions []Action, s State) []Action {
	switch {
	case s.Stack == "" && s.Input == "":
		return append(actions, Action{Verb: Accept})
	case s.Stack == "":
	case m.Grammar.IsNonterminal(s.Stack.At(0)):
		productions := m.Table[m.Cell(s)]
		for _, p := range productions {
			actions = append(actions, Action{Verb: Expand, Production: p})
		}
		if len(productions) > 0 {
			return actions
		}
	case s.Stack.Head(1) == s.Input.Head(1):
		return append(actions, Action{Verb: Match, Symbol: s.Stack.At(0)})
	}
	if m.Synch != nil {
		return append(actions, m.recovery(s))
	}
	return append(actions, Action{Verb: Reject})
}

// Apply is the state after an action. It does as it is told, legal or not, so that it can follow a student.
func (m Predictive) Apply(s State, a Action) State {
	switch a.Verb {
	case Expand:
		return State{Pushed(m.Grammar, a.Production) + s.Stack.From(1), s.Input}
	case Match:
		return State{s.Stack.From(1), s.Input.From(1)}
	case Skip:
		return State{s.Stack, s.Input.From(1)}
	case Pop:
		return State{s.Stack.From(1), s.Input}
	default:
		return s
	}
}

// Pushed is what expanding by a production puts on the stack. The end marker of an augmented grammar's first
// production becomes the stack's bottom, which a State does not hold.
func Pushed(g *grammar.Grammar, production int) grammar.Word {
	right := grammar.WordOf(g.Productions[production].Right...)
	if right != "" && right.Last() == g.End() {
		return right.Head(right.Len() - 1)
	}
	return right
}

// MaxTraceSymbols bounds the symbols in all the stacks of a trace. Nullable nonterminals can make
// a trace exponential in the grammar, and a table with useless symbols can loop.
const MaxTraceSymbols = 5_000_000

// What a row costs. A symbol's bytes include those of showing it.
const (
	stepsForARow = 20
	symbolBytes  = 100
	// symbolsForARow is what a row counts for besides its stack.
	symbolsForARow = 10
)

// The reasons why a run has no trace.
var (
	ErrConflict  = errors.New("the parser comes to a table cell with a conflict")
	ErrLongTrace = errors.New("the trace is too long to write out")
)

// Run traces the machine on an input. The last row accepts or rejects.
// With an error come the rows so far, the last of them without an action.
func (m Predictive) Run(input grammar.Word) ([]Row, error) { return m.RunFor(input, MaxTraceSymbols) }

// RunFor is Run for at most so many steps.
func (m Predictive) RunFor(input grammar.Word, steps int) ([]Row, error) {
	const usualRows = 24
	return m.RunOver(make([]Row, 0, usualRows), input, steps)
}

// RunOver is RunFor, and overwrites the rows of an earlier run.
func (m Predictive) RunOver(earlier []Row, input grammar.Word, steps int) ([]Row, error) {
	rows := earlier[:0]
	actions := make([]Action, 0, 1)
	s := m.Begin(input)
	symbols := 0
	for {
		actions = m.appendActions(actions[:0], s)
		if len(actions) > 1 {
			return append(rows, Row{State: s}), ErrConflict
		}
		symbols += s.Stack.Len() + symbolsForARow
		if symbols > MaxTraceSymbols || len(rows) >= steps {
			return append(rows, Row{State: s}), ErrLongTrace
		}
		m.Grammar.Budget.Spend(stepsForARow + s.Stack.Len()/4)
		m.Grammar.Budget.Fit(symbols * symbolBytes)
		rows = append(rows, Row{State: s, Action: actions[0]})
		if actions[0].Ends() {
			return rows, nil
		}
		s = m.Apply(s, actions[0])
	}
}
