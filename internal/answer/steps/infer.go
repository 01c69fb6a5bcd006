package steps

import (
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle/machine"
)

// This file completes a run by its rows: an action whose words are unknown, and a cell that was not repeated.
// It uses only what the student wrote, and never the right run.

// between is the action that turns one state into the next, if there is one.
func (rd reader) between(before, after machine.State) (machine.Action, bool) {
	token := before.Input.Head(1)
	if token != "" && after.Input == before.Input.From(1) {
		if rd.shape.Machine.BottomUp {
			return machine.Action{Verb: machine.Shift, Symbol: token.At(0)}, after.Stack == token+before.Stack
		}
		return machine.Action{Verb: machine.Match, Symbol: token.At(0)}, before.Stack == token+after.Stack
	}
	verb := rd.shape.Machine.applies()
	production := slices.IndexFunc(rd.Grammar.Productions, func(p grammar.Production) bool {
		left, right := grammar.WordOf(p.Left), grammar.WordOf(p.Right...)
		if verb == machine.Reduce {
			return after.Stack.Head(1) == left && before.Stack == right.Reversed()+after.Stack.From(1)
		}
		right = grammar.WordOf(slices.DeleteFunc(right.Symbols(), rd.isEnd)...)
		return before.Stack.Head(1) == left && after.Stack == right+before.Stack.From(1)
	})
	return machine.Action{Verb: verb, Production: production}, production >= 0
}

// isFinal reports whether the machine accepts in a state.
func (rd reader) isFinal(s machine.State) bool {
	if rd.shape.Machine.BottomUp {
		return s == machine.State{Stack: grammar.WordOf(rd.Grammar.Start)}
	}
	return s == machine.State{}
}

// shown is the action of row i, as the states around it show it.
func (rd reader) shown(a RunAnswer, i int) (machine.Action, bool) {
	from, to := i, i+1
	if a.After {
		from, to = i-1, i
	}
	hasState := func(at int) bool {
		isInRun := at >= 0 && at < len(a.Entries)
		return isInRun && a.Entries[at].Fault.IsZero() && !a.Entries[at].Value.Stateless
	}
	if !hasState(from) {
		return machine.Action{}, false
	}
	before := a.Entries[from].Value.State
	if i == len(a.Entries)-1 && rd.isFinal(before) {
		return machine.Action{Verb: machine.Accept}, true
	}
	if !hasState(to) {
		return machine.Action{}, false
	}
	return rd.between(before, a.Entries[to].Value.State)
}

// closeOpenActions gives each action that its words left open. Where the next row is wrong and shows nothing,
// a word means what it meant in other rows.
func (rd reader) closeOpenActions(a RunAnswer, actions []told) {
	meanings := map[string]machine.Verb{}
	for i := range actions {
		t := &actions[i]
		if !t.isOpen {
			continue
		}
		if action, ok := rd.shown(a, i); ok && (t.action.Verb == 0 || t.action.Verb == action.Verb) {
			meanings[t.word] = action.Verb
			*t = told{action: action}
		}
	}
	for i := range actions {
		if t := &actions[i]; t.isOpen && (a.After || i+1 < len(actions)) {
			rd.closeByTop(t, stateBefore(a, i), meanings[t.word])
		}
	}
}

// closeByTop is for a row that the run goes on from. Often the machine has only one sort of move there.
func (rd reader) closeByTop(t *told, s machine.State, meaning machine.Verb) {
	m := rd.shape.Machine
	hasTerminalOnTop := s.Stack != "" && !rd.Grammar.IsNonterminal(s.Stack.At(0))
	switch {
	case t.action.Verb == 0 && m.BottomUp && meaning == machine.Shift && t.word != "":
		*t = told{action: machine.Action{Verb: machine.Shift, Symbol: answer.Unnamed}}
	case t.action.Verb == 0 && m.MayOmitMatches() && hasTerminalOnTop:
		*t = told{action: machine.Action{Verb: machine.Match, Symbol: answer.Unnamed}}
	case t.action.Verb == machine.Expand && s.Stack != "" && !hasTerminalOnTop:
		if alternatives := rd.Grammar.Alternatives(s.Stack.At(0)); len(alternatives) == 1 {
			*t = told{action: machine.Action{Verb: machine.Expand, Production: alternatives[0]}}
		}
	}
}

var dittoWords = reading.Words("ditto")

func (rd reader) isDitto(t raw.Value) bool {
	isSign := slices.Contains([]string{`"`, "〃", `-"-`, "-//-"}, t.Head)
	return !rd.Owns(t.Head) && (isSign || slices.Contains(dittoWords(), t.Head))
}

// withDittoMarks copies the cell above into each that has a mark for "the same".
func (rd reader) withDittoMarks(rows []rawRow) {
	for i := 1; i < len(rows); i++ {
		for _, c := range []column{stackColumn, inputColumn} {
			if rd.isDitto(rows[i].parts[c]) {
				rows[i].parts[c] = rows[i-1].parts[c]
			}
		}
	}
}

// repeatInputs fills an input that was left blank after a move that reads nothing. After any other move, a blank
// is the empty input.
func (rd reader) repeatInputs(a RunAnswer, rows []rawRow, actions []told) {
	for i := 1; i < len(rows); i++ {
		leading := actions[i-1]
		if a.After {
			leading = actions[i]
		}
		verb := leading.action.Verb
		readsNothing := verb == machine.Expand || verb == machine.Reduce || verb == machine.Fail
		step := &a.Entries[i].Value
		if readsNothing && !step.Stateless && rd.isBlank(rows[i].parts[inputColumn]) {
			step.Input = a.Entries[i-1].Value.Input
		}
	}
}
