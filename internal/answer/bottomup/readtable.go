package bottomup

import (
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/kit/markup"
	"lookahead/internal/kit/tabular"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/message"
)

// Read implements answer.Shape.
func (s Table) Read(source answer.Source) answer.Answer {
	rd := s.reader()
	show := func(e *TableEntry) string { return e.Shown(spellFilling) }
	return reading.Merged(rd.Reader, source, rd.table, show)
}

// table reads plain data, a list of cells, or a table that is drawn.
func (rd reader) table(t raw.Value) TableAnswer {
	lines := rd.TableLines(t)
	const mostLines = 50 * MostStates // a list of cells has a line for each
	if len(lines) > mostLines {
		return TableAnswer{Fault: tooManyStates(t.Line, "")}
	}
	rd.Reader = rd.WithLegend(lines)
	f := &filler{reader: rd}
	if !f.readData(t) && !f.readListed(lines) {
		f.read = rd.drawnTable(lines)
	}
	states := map[string]bool{}
	for _, e := range f.read.Entries {
		states[e.Place.Key] = true
		for _, action := range e.Value.Actions {
			states[action.To] = true
		}
	}
	if len(states) > MostStates {
		return TableAnswer{Fault: tooManyStates(t.Line, "")}
	}
	rd.settleBareStates(f.read.Entries)
	f.read.Entries = rd.withoutShiftOfEnd(f.read.Entries)
	return f.read
}

// filler fills a table cell by cell.
type filler struct {
	reader
	read TableAnswer
}

func (f *filler) stray(code message.Code, line int, text string, data ...string) {
	f.read.Strays = append(f.read.Strays, answer.NewFault(code, line, text, data...))
}

func (f *filler) fill(state string, symbol grammar.Symbol, line int, text string) {
	text = strings.TrimSpace(text)
	isEmptySign := len(text) == 1 && strings.Contains("-._", text)
	if f.IsEmptyCell(text) || isEmptySign {
		return
	}
	e := TableEntry{Place: f.subject.PlaceOf(state, symbol), Line: line, Typed: text, Value: Filling{Symbol: symbol}}
	actions, isRead := f.actions(text)
	lacksState := func(a Action) bool { return a.Verb == lr.Shift && a.To == "" }
	if !isRead || slices.ContainsFunc(actions, lacksState) {
		e.Fault = answer.NewFault("lr-not-an-entry", line, text)
		f.read.Entries = append(f.read.Entries, e)
		return
	}
	for _, action := range actions {
		if action.Verb == lr.Shift && f.Grammar.IsNonterminal(symbol) {
			action.Verb = lr.GoTo
		}
		// Nothing accepts on a nonterminal, so such a word is the name of a state.
		if name, isName := stateName(text); action.Verb == lr.Accept && isName && f.Grammar.IsNonterminal(symbol) {
			action = Action{Verb: lr.GoTo, To: name}
		}
		if action.Verb != lr.Reject {
			e.Value.Actions = append(e.Value.Actions, action)
		}
	}
	if e.Value.Actions != nil {
		f.read.Entries = append(f.read.Entries, e)
	}
}

// settleBareStates decides what a state alone means under a terminal. It is a shift in a table that writes every
// shift so. Beside s3, a 2 may as well be a reduction, as some textbooks print it.
func (rd reader) settleBareStates(entries []TableEntry) {
	hasShift := func(e TableEntry) bool {
		return slices.ContainsFunc(e.Value.Actions, func(a Action) bool { return a.Verb == lr.Shift })
	}
	spellsShifts := slices.ContainsFunc(entries, hasShift)
	for i, e := range entries {
		isBare := len(e.Value.Actions) == 1 && e.Value.Actions[0].Verb == lr.GoTo
		switch {
		case !isBare || rd.Grammar.IsNonterminal(e.Value.Symbol):
		case spellsShifts:
			entries[i].Value.Actions = nil
			entries[i].Fault = answer.NewFault("lr-not-an-entry", e.Line, e.Typed)
		default:
			e.Value.Actions[0].Verb = lr.Shift
		}
	}
}

// readData reads {0: {a: [s2], S: [1]}}, and reports whether the answer has that form.
func (f *filler) readData(t raw.Value) bool {
	rows, isData := pairsOf(t)
	hasCells := false
	for _, row := range rows {
		cells, isMapping := pairsOf(row.Value)
		isData = isData && isMapping && !strings.ContainsAny(row.Name, "|[(")
		hasCells = hasCells || len(cells) > 0
	}
	if !isData || !hasCells && t.IsBlock() {
		return false
	}
	for _, row := range rows {
		state, isName := stateName(row.Name)
		if !isName {
			f.stray("lr-state-name", row.Value.Line, row.Name)
			continue
		}
		cells, _ := pairsOf(row.Value)
		for _, cell := range cells {
			if symbol, isSymbol := f.symbol(grammar.Tidy(cell.Name)); isSymbol {
				f.fill(state, symbol, cell.Value.Line, textOf(cell.Value))
			} else {
				f.stray("unknown-symbol", cell.Value.Line, cell.Name, "word", raw.Excerpt(cell.Name))
			}
		}
	}
	return true
}

var listedCell = lazy.Regexp(gotoCallPattern + `\s*(?:=|:)\s*`)

// readListed reads ACTION[0, a] = s2, and reports whether the answer has that form.
func (f *filler) readListed(lines []raw.Line) bool {
	startsWithCell := func(line raw.Line) bool {
		at := listedCell().FindStringIndex(line.Text)
		return at != nil && at[0] == 0
	}
	if !slices.ContainsFunc(lines, startsWithCell) {
		return false
	}
	for _, line := range lines {
		switch {
		case startsWithCell(line):
			f.readListedLine(line)
		case f.isRemark(line.Text) || f.IsLegend(line.Text):
			f.SetAside(line.Number, line.Text)
		default:
			f.stray("lr-not-an-entry", line.Number, line.Text)
		}
	}
	return true
}

func (f *filler) readListedLine(line raw.Line) {
	texts := listedCell().Split(line.Text, -1)[1:]
	for i, match := range listedCell().FindAllStringSubmatch(line.Text, -1) {
		state, isName := stateName(match[1])
		symbol, isSymbol := f.symbol(match[2])
		if isName && isSymbol && i < len(texts) {
			f.fill(state, symbol, line.Number, strings.TrimRight(texts[i], ",; "))
		} else {
			f.stray("lr-not-an-entry", line.Number, line.Text)
		}
	}
}

// withoutShiftOfEnd reads the table of a textbook that shifts the end marker, into a state that only accepts.
func (rd reader) withoutShiftOfEnd(entries []TableEntry) []TableEntry {
	// onlyAccepts has each state that has a row.
	onlyAccepts := map[string]bool{}
	accept := []Action{{Verb: lr.Accept}}
	for _, e := range entries {
		soFar, isKnown := onlyAccepts[e.Place.Key]
		onlyAccepts[e.Place.Key] = (soFar || !isKnown) && slices.Equal(e.Value.Actions, accept)
	}
	for i, e := range entries {
		actions := e.Value.Actions
		shiftsEnd := e.Value.Symbol == rd.Grammar.End() && len(actions) > 0 && actions[0].Verb == lr.Shift
		if !shiftsEnd || !onlyAccepts[actions[0].To] {
			continue
		}
		last := actions[0].To
		actions[0] = accept[0]
		slices.SortFunc(entries[i].Value.Actions, compareActions)
		return slices.DeleteFunc(entries, func(other TableEntry) bool { return other.Place.Key == last })
	}
	return entries
}

// drawnTable takes the layout with the fewest faults. Bars may also part only ACTION from GOTO, with the columns
// lined up between them.
func (rd reader) drawnTable(lines []raw.Line) TableAnswer {
	read := func(trial reading.Reader, table tabular.Table) (TableAnswer, int) {
		d := drawing{filler: filler{reader: reader{Reader: trial, subject: rd.subject}}, isAligned: table.IsAligned()}
		for _, row := range table.Rows {
			d.readRow(row)
		}
		return d.read, d.faults()
	}
	barred := rd.Trial()
	a := reading.Coherent(barred, lines, read)
	if len(a.Faults()) > 0 && !rd.Owns("|") {
		unbarred := rd.Trial()
		other := reading.Coherent(unbarred, withoutBars(lines), read)
		if len(other.Faults()) == 0 && other.HasEntries() && !hasDoubt(other) {
			rd.Adopt(unbarred)
			return other
		}
	}
	rd.Adopt(barred)
	return a
}

func hasDoubt(a TableAnswer) bool {
	return slices.ContainsFunc(a.Entries, func(e TableEntry) bool { return !e.Doubt.IsZero() })
}

// withoutBars puts a space for each bar, so that every entry stays where it is on the page.
func withoutBars(lines []raw.Line) []raw.Line {
	var unbarred []raw.Line
	for _, line := range lines {
		blanked := raw.LineOf(line.Number, line.Margin+strings.ReplaceAll(line.Text, "|", " "))
		if blanked.Text != "" && line.Role != markup.Rule {
			unbarred = append(unbarred, blanked)
		}
	}
	return unbarred
}
