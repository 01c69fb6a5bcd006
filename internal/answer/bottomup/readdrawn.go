package bottomup

import (
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/tabular"
)

// drawing reads a table with a header, in one layout. ACTION and GOTO may each have a table of their own.
type drawing struct {
	filler
	isAligned bool
	// corner heads the states. header has the other headings, and columns their symbols.
	corner  string
	header  []tabular.Cell
	columns []grammar.Symbol
	// above is the state of the last row.
	above string
	// rowStart is the index of that row's first entry.
	rowStart int
}

func (d *drawing) faults() int {
	const withoutHeader = 1 << 20
	if d.header == nil {
		return withoutHeader
	}
	// A layout with a doubt is worse than one without, and better than one with a fault.
	faults := 2 * len(d.read.Faults())
	if hasDoubt(d.read) {
		faults++
	}
	return faults
}

func (d *drawing) readRow(row tabular.Row) {
	filled := row.Filled()
	if len(filled) == 0 || isRuledOff(filled) || d.takeHeader(row) || d.isUpperHeader(filled) {
		return
	}
	state, isName := stateName(filled[0].Text)
	isFurther := filled[0].Text == "" && d.above != ""
	isCaption := d.IsLegend(row.Text) || d.IsCaption(row, d.isAligned) || d.isGoalRule(row.Text)
	isRowOfState := isName && len(filled) > 1 && d.header != nil && !d.IsLegend(row.Text)
	switch {
	case isCaption && !isRowOfState:
		d.SetAside(row.Number, row.Text)
	case d.header == nil:
		d.stray("lr-no-header", row.Number, row.Text)
	case isFurther:
		d.addToRowAbove(row)
	case !isName:
		d.stray("lr-state-name", row.Number, row.Text)
	default:
		d.above = state
		d.rowStart = len(d.read.Entries)
		d.readCells(row)
	}
}

// isRuledOff is true of the line under a Markdown header, whose cells may be single dashes.
func isRuledOff(cells []tabular.Cell) bool {
	return strings.Contains(cells[0].Text, "--") && strings.Trim(strings.Join(tabular.Texts(cells), ""), "-: ") == ""
}

// isGoalRule is true of S' → S, which may stand with the grammar's numbered productions.
func (d *drawing) isGoalRule(text string) bool {
	_, text = grammar.CutNumber(text)
	left, right, _ := d.CutArrow(text)
	core, isCore := d.core(left, right, "")
	return isCore && core.Production == 0
}

// isUpperHeader is true of a row that says only "state", "ACTION" and "GOTO".
func (d *drawing) isUpperHeader(cells []tabular.Cell) bool {
	for word := range strings.FieldsSeq(strings.Join(tabular.Texts(cells), " ")) {
		if !isTableWord(strings.TrimSuffix(word, ":")) {
			return false
		}
	}
	return true
}

var tableWords = reading.Words("lr-table")

func isTableWord(word string) bool {
	return isAmong(word, stateWords()) || isGotoLabel(word) || isAmong(word, tableWords())
}

// takeHeader makes a row the header if its cells are different symbols, and reports whether they are.
func (d *drawing) takeHeader(row tabular.Row) bool {
	cells := row.Filled()
	corner := cells[0].Text
	// Below the first header, a row that starts with a name is a state's, whatever its cells look like.
	if _, isName := stateName(corner); isName && d.header != nil && corner != d.corner && !isTableWord(corner) {
		return false
	}
	// Where a terminal is named state, the header has that word twice.
	isRepeated := isTableWord(corner) && slices.Contains(tabular.Texts(cells[1:]), corner)
	if isRepeated || d.isCorner(corner) {
		cells = cells[1:]
	}
	columns, areSymbols := d.columnsOf(cells)
	if !areSymbols {
		return false
	}
	d.corner = corner
	d.header = cells
	d.columns = columns
	d.above = ""
	return true
}

// isCorner reports whether a header's first cell stands above the states. No table starts with a goto, so the S of
// "S | a | b" means "state".
func (d *drawing) isCorner(text string) bool {
	symbol, isSymbol := d.symbol(text)
	if !isSymbol || text == d.corner {
		return true
	}
	return d.Grammar.IsNonterminal(symbol) && d.header == nil
}

// columnsOf reads different symbols that are not all digits, which would be a row of gotos. A column that must stay
// empty, such as that of the new start symbol, gets answer.Unnamed.
func (d *drawing) columnsOf(cells []tabular.Cell) (columns []grammar.Symbol, areSymbols bool) {
	for _, cell := range cells {
		symbol, isSymbol := d.heading(cell.Text)
		switch {
		case cell.Text == "" || cell.Text == d.subject.Speller.Goal:
			symbol = answer.Unnamed
		case !isSymbol || slices.Contains(columns, symbol):
			return nil, false
		case !isDigits(cell.Text):
			areSymbols = true
		}
		columns = append(columns, symbol)
	}
	return columns, areSymbols
}

// heading reads a symbol, perhaps after the word ACTION or GOTO.
func (d *drawing) heading(text string) (grammar.Symbol, bool) {
	if symbol, isSymbol := d.symbol(text); isSymbol {
		return symbol, true
	}
	word, rest := cutLetters(text)
	symbol, isSymbol := d.symbol(rest)
	return symbol, isSymbol && isTableWord(word)
}

// textsOf gives a row's text under each column. It keeps the fault of a row that does not fit.
func (d *drawing) textsOf(row tabular.Row) ([]string, tabular.Fit) {
	cells := row.Filled()[1:]
	texts := tabular.Texts(cells)
	fit := tabular.Exact
	if d.isAligned && len(cells) > 0 && len(cells) != len(d.columns) {
		texts, fit = tabular.Under(d.header, cells)
		if nameIsUnderSymbol := row.Cells[0].To > d.header[0].From; nameIsUnderSymbol {
			fit = tabular.Misfit
		}
	}
	for i, text := range texts {
		if i >= len(d.columns) || text != "" && d.columns[i] == answer.Unnamed {
			fit = tabular.Misfit
		}
	}
	if fit == tabular.Misfit {
		given, wanted := strconv.Itoa(len(cells)), strconv.Itoa(len(d.columns))
		d.stray("row-length", row.Number, row.Text, "n", given, "columns", wanted)
		return nil, fit
	}
	return texts, fit
}

func (d *drawing) readCells(row tabular.Row) {
	texts, fit := d.textsOf(row)
	for i, text := range texts {
		d.fill(d.above, d.columns[i], row.Number, text)
	}
	if fit != tabular.Nearest {
		return
	}
	for i := d.rowStart; i < len(d.read.Entries); i++ {
		d.read.Entries[i].Doubt = answer.NewFault("row-unaligned", row.Number, row.Text)
	}
}

// addToRowAbove reads a row without a name, which holds the further actions of conflicts.
func (d *drawing) addToRowAbove(row tabular.Row) {
	texts, _ := d.textsOf(row)
	for i, text := range texts {
		if text == "" {
			continue
		}
		place := d.subject.PlaceOf(d.above, d.columns[i])
		inRow := slices.IndexFunc(d.read.Entries[d.rowStart:], func(e TableEntry) bool { return e.Place == place })
		at := d.rowStart + inRow
		if inRow < 0 || !d.read.Entries[at].IsReadable() {
			d.stray("lr-state-name", row.Number, row.Text)
			return
		}
		both := d.read.Entries[at].Typed + "\n" + text
		d.read.Entries = slices.Delete(d.read.Entries, at, at+1)
		d.fill(d.above, d.columns[i], row.Number, both)
	}
}
