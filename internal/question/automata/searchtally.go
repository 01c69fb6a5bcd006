package automata

import (
	"strconv"

	"lookahead/internal/answer"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/question"
	"lookahead/internal/question/stepwise"
)

// searchTally makes the cells of a run in which the student picks the alternatives. A wrong turn that is given up by
// the rules is right, but anybody can take one. So only the rows that come nearer to accepting than any before earn.
type searchTally struct {
	marker *question.Marker
	run    automatonRun
	chart  *oracle.Chart

	cells []question.Cell
	// shortest counts the rows of a shortest run, and rowsLeft those after the nearest state so far.
	shortest, rowsLeft int
	earned             float64
	// advances counts the rows that have earned, and expansions those of them that apply a production.
	advances, expansions int
	// charged counts the charged cells, and lastCharged those since the last advance.
	charged, lastCharged int
	slip                 question.Origin
}

func newSearchTally(m *question.Marker, run automatonRun) *searchTally {
	t := &searchTally{marker: m, run: run, chart: run.Chart(run.input)}
	t.shortest = t.rowsFrom(machine.Predictive{Grammar: run.Grammar}.Begin(run.input))
	t.rowsLeft = t.shortest
	return t
}

// rowsFrom is the fewest rows that accept from a state without a retreat, or at least oracle.Endless.
func (t *searchTally) rowsFrom(s machine.State) int {
	read, fits := t.run.position(s)
	if !fits {
		return oracle.Endless
	}
	return t.chart.Steps(s.Stack.Symbols(), read) + s.Input.Len() + 1
}

func (t *searchTally) isEmpty() bool { return len(t.cells) == 0 }

func (t *searchTally) add(cell question.Cell) {
	cell.Place = answer.Place{Number: len(t.cells) + 1}
	t.cells = append(t.cells, cell)
}

func (t *searchTally) addRight(cell question.Cell, action machine.Action, after machine.Search) {
	t.add(cell)
	rowsLeft := t.rowsFrom(after.State)
	if action.Verb == machine.Accept {
		rowsLeft = 0
	}
	if rowsLeft >= t.rowsLeft {
		return
	}
	t.rowsLeft = rowsLeft
	t.earned += cell.Credit
	t.advances++
	t.lastCharged = 0
	if action.Verb == machine.Expand {
		t.expansions++
	}
}

func (t *searchTally) addCarried(cell question.Cell, action machine.Action, after machine.Search) {
	cell.Credit = 0
	t.marker.Carry(&cell, t.slip, "")
	cell.Finding.Code = "step-carried"
	t.addRight(cell, action, after)
}

func (t *searchTally) addCharged(cell question.Cell) {
	t.add(cell)
	t.charged++
	t.lastCharged++
	t.slip = t.marker.Origin("cell-step", strconv.Itoa(len(t.cells)))
}

// score is out of a shortest run, or of the advances and the charged cells if those are more.
func (t *searchTally) score() question.Marks {
	// A row that has been charged is not charged again as missing.
	for range t.rowsLeft - t.lastCharged {
		t.addCharged(question.WrongCell(answer.Place{}, question.Find(stepwise.MissingStep)))
	}
	marks := question.Marks{Cells: t.cells}
	// The start symbol has few alternatives, and the matches after it can be copied from the question.
	isGuess := t.expansions <= 1 && t.charged > 1
	if isGuess && t.earned > 0 {
		marks.Notes = question.Say("steps-unearned")
		return marks
	}
	marks.Credit = t.earned / float64(max(t.shortest, t.advances+t.charged))
	return marks
}
