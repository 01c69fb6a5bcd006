package automata

import (
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/steps"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/stepwise"
)

// searchFollower judges the rows of a run in which the student picks the alternatives. It keeps all the searches that
// the rows so far may stand for, since only the row after a retreat shows how far that went.
type searchFollower struct {
	run automatonRun
	// showsAfter means that a row shows the state after its action.
	showsAfter bool
	// sound are the searches that have kept the rules; there is always one. slipped go on from the student's last slip.
	sound, slipped []machine.Search
	// unexplained counts the charged rows for which the sound searches have not moved. Each stands in for a row that
	// then seems to be left out.
	unexplained int
	// previous is the action of the last row, or none if that could not be read.
	previous machine.Action
	tally    *searchTally
}

const (
	// mostLeftOut is how many rows a student may leave out and still be followed.
	mostLeftOut = 3
	// mostSearches bounds the readings that are kept. A run has one for each expansion that a retreat may pass over.
	mostSearches = 200
)

func (f *searchFollower) judge(e steps.RunEntry) {
	f.judgeRow(e)
	f.previous = machine.Action{}
	if e.IsReadable() {
		f.previous = e.Value.Action
	}
}

func (f *searchFollower) judgeRow(e steps.RunEntry) {
	cell := stepwise.StepOf(e, f.run.shape.Spell).Cell
	row := e.Value
	if !e.IsReadable() {
		f.unexplained++
		f.tally.addCharged(cell)
		return
	}
	if isStart := f.showsAfter && row.Action.Verb == 0 && f.tally.isEmpty(); isStart {
		f.judgeStart(cell, row)
		return
	}

	if sound := f.following(f.sound, row); sound != nil {
		f.slipped = f.following(f.slipped, row)
		f.sound = sound
		f.unexplained = 0
		f.tally.addRight(cell, row.Action, sound[0])
		return
	}
	if slipped := f.following(f.slipped, row); slipped != nil {
		f.slipped = slipped
		f.followAction(row.Action)
		f.tally.addCarried(cell, row.Action, slipped[0])
		return
	}
	if sound, leftOut := f.catchUp(row); sound != nil {
		f.chargeGap(leftOut - f.unexplained)
		f.sound = sound
		f.slipped = nil
		f.unexplained = 0
		f.tally.addRight(cell, row.Action, sound[0])
		return
	}
	f.judgeFault(cell, row)
}

// chargeGap charges the rows that were left out. It explains the first where the rows so far leave no doubt about
// its state, and gives its reason if the search has no choice there.
func (f *searchFollower) chargeGap(count int) {
	for i := range count {
		found := question.Find("step-skipped")
		if isCertain := len(f.sound) == 1 && f.unexplained == 0; isCertain && i == 0 {
			search := f.sound[0]
			moves := search.Moves()
			due := machine.Row{State: search.State, Action: moves[0].Action}
			found.Stack = stepwise.DrawMove(f.run.shape, due, 0)
			if len(moves) == 1 {
				found.Because(searchQuestion{automatonRun: f.run}.why(due))
			}
		}
		f.tally.addCharged(question.WrongCell(answer.Place{}, found))
	}
}

// judgeStart judges a first row that has only a state.
func (f *searchFollower) judgeStart(cell question.Cell, row steps.Step) {
	start := f.sound[0]
	if row.State == start.State {
		f.tally.addRight(cell, row.Action, start)
		return
	}
	cell.Charge(f.otherState(machine.Action{}, start.State))
	f.tally.addCharged(cell)
}

// following gives what the searches become by a row; nil if it is no move of theirs.
func (f *searchFollower) following(searches []machine.Search, row steps.Step) []machine.Search {
	if row.Stateless && needsState(row.Action) {
		return nil
	}
	showsAfter := !row.Stateless && f.showsAfter
	if f.showsBefore(row) {
		isElsewhere := func(s machine.Search) bool { return s.State != row.State }
		searches = slices.DeleteFunc(slices.Clone(searches), isElsewhere)
	}
	return afterMoves(searches, func(move machine.Move) bool {
		return isAction(row.Action, move.Action) && (!showsAfter || move.After.State == row.State)
	})
}

// showsBefore reports whether a row tells the state in which its action is taken. That of a retreat does not matter.
func (f *searchFollower) showsBefore(row steps.Step) bool {
	return !row.Stateless && !f.showsAfter && row.Action.Verb != machine.Retreat
}

// afterMoves takes each move of the searches that fits.
func afterMoves(searches []machine.Search, fits func(machine.Move) bool) []machine.Search {
	var all []machine.Search
	for _, search := range searches {
		for _, move := range search.Moves() {
			if fits(move) && len(all) < mostSearches {
				all = append(all, move.After)
			}
		}
	}
	return all
}

func afterAction(searches []machine.Search, written machine.Action) []machine.Search {
	return afterMoves(searches, func(move machine.Move) bool { return isAction(written, move.Action) })
}

// isAction allows for a match that does not name its token.
func isAction(written, action machine.Action) bool {
	if written.Symbol == answer.Unnamed {
		written.Symbol = action.Symbol
	}
	return written == action
}

func needsState(a machine.Action) bool { return a.Verb == machine.Expand || a.Verb == machine.Match }

// followAction moves the sound searches by a row's action alone, in case its state was only miscopied.
func (f *searchFollower) followAction(action machine.Action) {
	if sound := afterAction(f.sound, action); sound != nil {
		f.sound = sound
	} else {
		f.unexplained++
	}
}

// catchUp finds the fewest moves after which a row follows, and gives the searches after that row.
func (f *searchFollower) catchUp(row steps.Step) (sound []machine.Search, leftOut int) {
	if row.Stateless && f.unexplained == 0 && row.Action.Verb != machine.Retreat {
		return nil, 0 // a bare "fail" would fit somewhere ahead of any state
	}
	ahead := f.sound
	for leftOut = 1; leftOut <= mostLeftOut; leftOut++ {
		ahead = afterMoves(ahead, func(machine.Move) bool { return true })
		if sound := f.following(ahead, row); sound != nil {
			return sound, leftOut
		}
	}
	return nil, 0
}

// judgeFault charges a row that follows from nothing. If it is near to one that would, the next may be carried.
func (f *searchFollower) judgeFault(cell question.Cell, row steps.Step) {
	before := f.sound[0]
	if f.slipped != nil {
		before = f.slipped[0]
	}
	var fault *question.Finding
	fault, f.slipped = f.faultOf(before, row)
	cell.Charge(fault)
	f.tally.addCharged(cell)
	f.followAction(row.Action)
}

// faultOf says what is wrong with a row, and gives the searches from which the student may go on.
func (f *searchFollower) faultOf(before machine.Search, row steps.Step) (*question.Finding, []machine.Search) {
	switch {
	case before.HasEnded():
		return question.Find("step-after-end"), nil
	case row.Action.Verb == 0:
		return question.Find("step-no-action"), nil
	case row.Action.Production == answer.NoProduction:
		return illegal(message.New("why-no-production")).Fault, nil
	case row.Stateless && needsState(row.Action):
		return question.Find("step-no-state"), nil
	}

	if f.showsBefore(row) && row.State != before.State {
		return f.otherState(f.previous, before.State), afterAction(miscopied(before, row.State), row.Action)
	}
	if after := afterAction([]machine.Search{before}, row.Action); after != nil {
		return f.otherState(row.Action, after[0].State), miscopied(after[0], row.State)
	}
	fault := illegal(f.whyIllegal(before, row.Action)).Fault
	fault.Stack = stepwise.DrawMove(f.run.shape, machine.Row{State: before.State, Action: row.Action}, 0)
	return fault, []machine.Search{before.Take(row.Action)}
}

// miscopied is the search in the state that a row shows, if that is near enough to be a slip.
func miscopied(s machine.Search, shown machine.State) []machine.Search {
	if stepwise.IsNear(shown.Stack, s.Stack) && stepwise.IsWithin(shown.Input, s.Input, 1) {
		return []machine.Search{s.From(shown)}
	}
	return nil
}

func (f *searchFollower) otherState(cause machine.Action, want machine.State) *question.Finding {
	found := stepwise.OtherState(f.run.shape, cause, want)
	if f.tally.isEmpty() {
		found.Code = "step-start"
	}
	return found
}

func (f *searchFollower) whyIllegal(s machine.Search, a machine.Action) message.Message {
	v := f.run.Vocabulary
	switch {
	case s.HasFailed():
		return message.New("why-retreat")
	case a.Verb == machine.Match:
		return whyNotMatched(v, s.State)
	case a.Verb == machine.Accept:
		return message.New("why-not-done")
	case a.Verb != machine.Expand:
		return message.New("why-no-failure")
	case s.Stack.Head(1) == grammar.WordOf(v.Grammar.Productions[a.Production].Left):
		return message.New("why-tried", "production", v.Production(a.Production))
	}
	return message.New("why-not-on-top", "top", stepwise.Top(v, s.State), "production", v.Production(a.Production))
}
