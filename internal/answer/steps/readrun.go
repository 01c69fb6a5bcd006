package steps

import (
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/prose/message"
)

type reader struct {
	reading.Reader
	shape Run
}

// machineRows reads a run. Whichever way the student writes a stack, it comes out top first.
func (rd reader) machineRows(t raw.Value) RunAnswer {
	lines := rd.TableLines(t)
	rd.Reader = rd.WithLegend(lines)
	rows := rd.withoutCaptions(rd.rawRows(t, lines))
	rows = rows[:min(len(rows), Max+1)]
	a, rows, sides := rd.states(rows)

	// An action is read without the stack first, since the actions may be what shows its side.
	actions := make([]told, len(rows))
	faults := make([]message.Message, len(rows))
	for i, row := range rows {
		actions[i], faults[i] = rd.rowAction(row, answer.Unnamed)
		a.Entries[i].Value.Action = actions[i].action
	}
	hasOnlyStates := rd.hasOnlyStates(rows)
	a.After = !hasOnlyStates && rd.showsAfter(a.Entries, actions, faults)
	rd.repeatInputs(a, rows, actions)
	rd.orient(a, sides)
	for i, row := range rows {
		top := stateBefore(a, i).Stack
		needsTop := !faults[i].IsZero() || actions[i].isOpen
		if needsTop && top != "" && rd.Grammar.IsNonterminal(top.At(0)) {
			actions[i], faults[i] = rd.rowAction(row, top.At(0))
		}
		if hasOnlyStates && !row.isAlone {
			actions[i].isOpen = true
		}
	}
	if rd.shape.Machine.Recovers {
		rd.settleRecoveries(a, rows, actions, faults)
	}
	rd.closeOpenActions(a, actions)
	for i := range a.Entries {
		e := &a.Entries[i]
		e.Value.Action = actions[i].action
		if actions[i].isOpen && !hasOnlyStates {
			faults[i] = message.New(rd.shape.Machine.unknownAction)
		}
		if e.Fault.IsZero() {
			e.Fault = answer.Located(faults[i], e.Line, e.Typed)
		}
	}
	a.Entries = rd.withoutEndMatch(a.Entries)
	if rd.shape.Machine.MayOmitMatches() {
		a.Entries = rd.withTacitActions(a)
	}
	return a
}

// hasOnlyStates is true of a list of configurations. A parser's table whose actions were left blank is none.
func (rd reader) hasOnlyStates(rows []rawRow) bool {
	if len(rows) < 2 || rd.hasActions(rows) || rd.shape.Machine.Backtracks {
		return false
	}
	return rows[0].hasNoAction || rd.shape.Machine.Guesses
}

// states makes an entry of each row but those that were commented out, and tells which side each stack's top is on.
func (rd reader) states(all []rawRow) (a RunAnswer, rows []rawRow, sides []side) {
	rows = make([]rawRow, 0, len(all))
	// Where every row starts with #, that is a symbol and starts no comment.
	hashComments := slices.ContainsFunc(all, func(r rawRow) bool {
		return !r.broken && !strings.HasPrefix(r.Text, "#")
	})
	for _, row := range all {
		e := RunEntry{Line: row.Number, Typed: strings.Join(strings.Fields(row.Text), " ")}
		top, fault := rd.state(row, &e.Value)
		if row.broken {
			fault = message.New("not-a-row")
		}
		if !fault.IsZero() && strings.HasPrefix(row.Text, "#") && hashComments {
			continue
		}
		e.Fault = answer.Located(fault, e.Line, e.Typed)
		a.Add(e, len(all))
		rows = append(rows, row)
		sides = append(sides, top)
	}
	return a, rows, sides
}

// rowAction reads a row's action as it is usually written, or else from its words. Further cells may complete it:
// "reduce | S -> a".
func (rd reader) rowAction(row rawRow, top grammar.Symbol) (told, message.Message) {
	text := raw.Joined(rd.Lines(row.parts[actionColumn]))
	if rd.Owns(row.parts[actionColumn].Head) {
		text = row.parts[actionColumn].Head
	}
	action, fault := rd.action(text, top)
	isComplete := action.Verb != 0 || len(row.further) == 0
	if fault.IsZero() && isComplete {
		return told{action: action}, rd.withRemarks(row, action)
	}
	if fault.IsZero() {
		text = ""
	}
	if before, after := rd.cutSequel(text); after != "" {
		if action, other := rd.action(before, top); other.IsZero() && action.Verb != 0 {
			rd.SetAside(row.Number, after)
			return told{action: action}, rd.withRemarks(row, action)
		}
	}
	further := slices.DeleteFunc(slices.Clone(row.further), rd.IsEmptyCell)
	for _, whole := range []string{strings.Join(append([]string{text}, further...), " ; "), text} {
		if action, fault := rd.action(strings.Trim(whole, " ;"), top); fault.IsZero() && text == "" {
			return told{action: action}, fault
		}
		loose, ok := rd.looseAction(whole)
		// Remarks beside an empty cell count only if they name a whole action.
		isMereRemark := text == "" && loose.isOpen
		if ok && !isMereRemark {
			return loose, message.Message{}
		}
	}
	return told{action: action}, fault
}

// withRemarks sets aside the cells after a complete action, unless one names another production.
func (rd reader) withRemarks(row rawRow, action machine.Action) message.Message {
	for _, text := range row.further {
		other, fault := rd.action(text, answer.Unnamed)
		_, _, isSpelled := rd.CutArrow(text)
		isProduction := fault.IsZero() && isSpelled && other.Production != answer.NoProduction
		isRival := isProduction && other.Verb == action.Verb
		switch {
		case isRival && other.Production != action.Production, reading.IsHedge(text) && rd.OffersChoice(text):
			return message.New("two-answers")
		case !isRival && !rd.IsEmptyCell(text):
			rd.SetAside(row.Number, text)
		}
	}
	return message.Message{}
}

// withTacitActions completes the textbooks' runs, which may name only the productions, and end with an empty stack
// and no word of accepting.
func (rd reader) withTacitActions(a RunAnswer) []RunEntry {
	rows := a.Entries
	last := len(rows) - 1
	tacit := false
	isBare := func(e RunEntry) bool { return e.Value.Action.Verb == 0 && e.Fault.IsZero() && !e.Value.Stateless }
	if last < 1 {
		return rows
	}
	if !slices.ContainsFunc(rows, func(e RunEntry) bool { return e.Value.Action.Verb == machine.Match }) {
		for i := range rows {
			s := stateBefore(a, i)
			if isBare(rows[i]) && s.Stack != "" && s.Stack.Head(1) == s.Input.Head(1) {
				rows[i].Value.Action = machine.Action{Verb: machine.Match, Symbol: s.Stack.At(0)}
				tacit = true
			}
		}
	}
	end := rows[last]
	isEmptyState := end.Fault.IsZero() && !end.Value.Stateless && end.Value.State == machine.State{}
	mayOmitAccept := tacit || !rd.Notation.RowsShowAfter()
	switch {
	case !isEmptyState || end.Value.Action.Ends():
	case a.After && mayOmitAccept:
		end.Value.Action = machine.Action{Verb: machine.Accept}
		return append(rows, end)
	case tacit && isBare(end):
		rows[last].Value.Action.Verb = machine.Accept
	}
	return rows
}

// showsAfter tells the convention from the first row: with no action it is the starting state, and a first
// row that has moved already shows its result.
func (rd reader) showsAfter(rows []RunEntry, actions []told, faults []message.Message) bool {
	if len(rows) < 2 || !rows[0].Fault.IsZero() {
		return rd.Notation.RowsShowAfter()
	}
	first := rows[0].Value
	g := rd.Grammar
	switch a := first.Action; {
	case !faults[0].IsZero() || actions[0].isOpen:
		return rd.Notation.RowsShowAfter() && first.Stack != grammar.WordOf(g.Start)
	case a.Verb == 0:
		second := rows[1].Value
		return rd.Notation.RowsShowAfter() || showsFirstShift(second) || rd.showsFirstExpansion(second)
	case rd.shape.Machine.BottomUp:
		return showsFirstShift(first)
	case first.Stack == grammar.WordOf(g.Start):
		return false
	}
	return rd.Notation.RowsShowAfter() || rd.showsFirstExpansion(first)
}

// showsFirstShift reports whether a step shifts, and has just one token on its stack.
func showsFirstShift(s Step) bool { return s.Action.Verb == machine.Shift && s.Stack.Len() == 1 }

// showsFirstExpansion reports whether a step expands the start symbol, and has the right side on its stack already.
func (rd reader) showsFirstExpansion(s Step) bool {
	if s.Action.Verb != machine.Expand || s.Action.Production == answer.NoProduction {
		return false
	}
	p := rd.Grammar.Productions[s.Action.Production]
	right := machine.Pushed(rd.Grammar, s.Action.Production)
	if p.Left != rd.Grammar.Start {
		return false
	}
	return s.Stack == right || s.Stack == right.Reversed()
}

// stateBefore is the state in which row i's action is taken.
func stateBefore(a RunAnswer, i int) machine.State {
	if a.After {
		i--
	}
	if i < 0 {
		return machine.State{}
	}
	return a.Entries[i].Value.State
}

// withoutEndMatch takes matching the end marker for accepting, which is what it means.
func (rd reader) withoutEndMatch(rows []RunEntry) []RunEntry {
	for i := max(0, len(rows)-2); i < len(rows); i++ {
		step := &rows[i].Value
		matchesEnd := step.Action.Verb == machine.Match && step.Action.Symbol == rd.Grammar.End()
		if matchesEnd && step.State == (machine.State{}) && rows[i].Fault.IsZero() {
			step.Action = machine.Action{Verb: machine.Accept}
			if rows[len(rows)-1].Value.Action.Verb == machine.Accept {
				return rows[:i+1]
			}
		}
	}
	return rows
}
