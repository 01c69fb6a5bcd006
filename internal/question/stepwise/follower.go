package stepwise

import (
	"lookahead/internal/answer"
	"lookahead/internal/answer/steps"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// follower goes through a student's rows and judges each from the one before. It always goes on from what the
// student wrote, right or wrong, so that a slip is found in one row only.
type follower struct {
	run    Run
	parser Parser
	// One of these two is the parser again, and the other is nil.
	deterministic Deterministic
	guessing      Guessing

	// showsAfter means that a row shows the state after its action.
	showsAfter bool
	// omitsMatches means that the student reads input without any row for a match, as some textbooks do.
	omitsMatches bool

	// state is where the student's rows so far have led.
	state machine.State
	// previous is the last action, with the state in which it was taken.
	previous machine.Row
	// hasJumped means that the student has leapt to an easier state, and is not yet back on the key's run.
	hasJumped bool
	deadEnds  int
}

func newFollower(run Run, a steps.RunAnswer) *follower {
	f := &follower{run: run, parser: run.NewParser(), showsAfter: a.After, state: run.Rows[0].State}
	f.deterministic, _ = f.parser.(Deterministic)
	f.guessing, _ = f.parser.(Guessing)
	f.omitsMatches = run.Shape.Machine.MayOmitMatches() && readsWithoutMatching(a.Entries, run.Rows)
	if !a.HasEntries() {
		f.showsAfter = run.Shape.Vocabulary.Notation.RowsShowAfter()
	}
	return f
}

// readsWithoutMatching reports whether the input gets shorter although no row is a match.
// The last row alone does not show that, unless the other rows are all there: anybody ends with an empty input.
func readsWithoutMatching(rows []steps.RunEntry, key []machine.Row) bool {
	isComplete := len(rows) >= len(machine.Expansions(key))
	shrinks := false
	skipped := 0
	for i, row := range rows {
		if row.Value.Action.Verb == machine.Match {
			return false
		}
		if row.Value.Action.Verb == machine.Skip {
			skipped++
		}
		isTelling := !row.Value.Stateless && (i < len(rows)-1 || isComplete)
		if isTelling && row.Value.Input.Len()+skipped < rows[0].Value.Input.Len() {
			shrinks = true
		}
	}
	return shrinks
}

// judge judges the next row, and moves on. A row has at most one fault: the first that is found.
func (f *follower) judge(e steps.RunEntry, isFirst bool) Step {
	step := StepOf(e, f.run.Shape.Spell)
	step.Ends = e.Value.Action.Ends()
	// A backtracking parser always sets out with the first production.
	isFirstTry := f.run.Shape.Machine.Backtracks && f.previous.Action.Verb == 0
	step.IsGivenAway = isGivenAway(e.Value.Action) || isFirstTry
	row := e.Value
	row.State = f.afterOmittedMatches(row.State)
	// Where rows show states after actions, the first row may be the starting state alone.
	mayBeStart := f.showsAfter && isFirst

	switch {
	case !e.IsReadable():
		if f.deterministic != nil && !mayBeStart {
			// Suppose that it was right, so that the next row is not charged for it too.
			f.take(f.state, f.deterministic.Next(f.state))
		}
	case mayBeStart && row.Action.Verb == 0:
		f.checkStart(&step, row.State)
		f.state = row.State
	default:
		f.judgeMove(&step, row, isFirst)
	}
	return step
}

// judgeMove judges a row that does something.
func (f *follower) judgeMove(step *Step, row steps.Step, isFirst bool) {
	if f.previous.Action.Ends() {
		step.blame(question.Find("step-after-end"))
	} else if row.Stateless && needsState(row.Action) {
		step.blame(question.Find("step-no-state"))
	}

	if remembering, is := f.parser.(Remembering); is && !f.showsAfter {
		step.Skipped = f.catchUp(remembering, row)
	}

	// The action is judged in the state that the row shows before it, if it shows one.
	before := f.state
	if !f.showsAfter && !row.Stateless && row.Action.Verb != machine.Retreat {
		f.checkStateBefore(step, row.State, isFirst)
		before = row.State
	}

	action := withToken(row.Action, before)
	ruling := f.checkAction(before, action)
	move := machine.Row{State: before, Action: action}
	if ruling.Fault != nil {
		ruling.Fault.Stack = DrawMove(f.run.Shape, move, f.run.K)
	}
	step.blame(ruling.Fault)
	step.ByOwnTable = ruling.ByOwnTable

	if f.guessing != nil {
		f.judgeGuess(step, row, move, ruling.Fault == nil)
	}

	f.take(before, action)
	if f.showsAfter && !row.Stateless {
		f.checkState(step, row.State)
		f.state = row.State
	}
}

// blame gives the step a fault, which may be nil, unless it has one already.
func (s *Step) blame(fault *question.Finding) {
	if s.Fault == nil {
		s.Fault = fault
	}
}

// isGivenAway is true of the actions that only read the input or end the run, and of a row without one.
func isGivenAway(a machine.Action) bool {
	appliesProduction := a.Verb == machine.Expand || a.Verb == machine.Reduce
	backtracks := a.Verb == machine.Fail || a.Verb == machine.Retreat
	return !appliesProduction && !backtracks && !a.Recovers()
}

// needsState reports whether a row with this action must show a stack and an input.
func needsState(a machine.Action) bool {
	return !a.Ends() && a.Verb != machine.Fail && a.Verb != machine.Retreat
}

// withToken fills in the token of a match or a shift that does not name it.
func withToken(a machine.Action, s machine.State) machine.Action {
	if a.Symbol == answer.Unnamed && s.Input != "" {
		a.Symbol = s.Input.At(0)
	}
	return a
}

// checkStart compares the first state shown with the true one. A run from another stack, or on an input that is
// more than miscopied, is another exercise, so nothing is carried from it.
func (f *follower) checkStart(step *Step, shown machine.State) {
	step.Fault = f.stateFault(shown)
	step.HasOtherStart = shown.Stack != f.state.Stack || !IsWithin(shown.Input, f.state.Input, 1)
	step.Fatal = step.HasOtherStart
}

// checkStateBefore compares the state that a row shows before its action with where the previous row led.
func (f *follower) checkStateBefore(step *Step, shown machine.State, isFirst bool) {
	step.Skipped += f.stepsSkippedTo(shown)
	switch {
	case step.Fault != nil:
	case step.Skipped > 0:
		// The state is right, only early. That holds for a first row too, and Mark charges what was skipped.
	case isFirst:
		f.checkStart(step, shown)
	default:
		f.checkState(step, shown)
	}
}

// checkState compares a state with where the previous action led.
func (f *follower) checkState(step *Step, shown machine.State) {
	fault := f.stateFault(shown)
	step.blame(fault)
	if fault != nil && fault.Misconception == "" && !f.isSlip(shown) {
		step.Fatal = true
	}
}

// mostSkipped is how many steps a student may leave out and still be followed.
const mostSkipped = 4

// catchUp takes the right steps that lead on to a row, if a few do, and counts them. Since a step such as "fail"
// leaves the state as it is, the row's action must fit too.
func (f *follower) catchUp(parser Remembering, row steps.Step) int {
	fits := func(p Remembering, state machine.State) bool {
		anyStateWillDo := row.Stateless || row.Action.Verb == machine.Retreat
		return p.Next(state) == withToken(row.Action, state) && (anyStateWillDo || state == row.State)
	}
	if fits(parser, f.state) || row.Stateless && row.Action.Ends() {
		return 0
	}
	twin := parser.Twin()
	state := f.state
	for count := 1; count <= mostSkipped; count++ {
		action := twin.Next(state)
		if action.Ends() {
			break
		}
		state = twin.Apply(state, action)
		if fits(twin, state) {
			f.parser = twin
			f.deterministic = twin
			f.state = state
			return count
		}
	}
	return 0
}

// stepsSkippedTo counts the right steps that lead on to a state, if a few do; otherwise it gives 0.
func (f *follower) stepsSkippedTo(shown machine.State) int {
	if _, remembers := f.parser.(Remembering); remembers || f.deterministic == nil {
		return 0
	}
	state := f.state
	for count := 1; count <= mostSkipped && state != shown; count++ {
		action := f.deterministic.Next(state)
		if action.Ends() {
			break
		}
		state = f.result(state, action)
		if state == shown {
			return count
		}
	}
	return 0
}

func (f *follower) checkAction(s machine.State, a machine.Action) Ruling {
	switch {
	case a.Verb == 0:
		return Ruling{Fault: question.Find("step-no-action")}
	case a.Production == answer.NoProduction:
		return Ruling{Fault: question.Find("step-illegal").Because(message.New("why-no-production"))}
	}
	return f.parser.Check(s, a)
}

// take moves on by an action. One whose production is not the grammar's leaves the state as it is.
func (f *follower) take(s machine.State, a machine.Action) {
	f.previous = machine.Row{State: s, Action: a}
	f.state = s
	if a.Production != answer.NoProduction {
		f.state = f.result(s, a)
	}
}

// result is the state after an action, as this student would show it.
func (f *follower) result(s machine.State, a machine.Action) machine.State {
	return f.afterOmittedMatches(f.parser.Apply(s, a))
}

// afterOmittedMatches takes the matches that the student leaves unsaid, if that is their notation.
func (f *follower) afterOmittedMatches(s machine.State) machine.State {
	if !f.omitsMatches {
		return s
	}
	g := f.run.Shape.Vocabulary.Grammar
	for s.Stack != "" && g.IsTerminal(s.Stack.At(0)) && s.Stack.Head(1) == s.Input.Head(1) {
		s = machine.State{Stack: s.Stack.From(1), Input: s.Input.From(1)}
	}
	return s
}

// stateFault says how a state differs from where the previous action led; nil if it does not.
func (f *follower) stateFault(shown machine.State) *question.Finding {
	if shown == f.state {
		return nil
	}
	action := f.previous.Action
	found := OtherState(f.run.Shape, action, f.state)
	if action.Verb == 0 {
		found.Code = "step-start"
	}
	if f.omitsMatches {
		found.Stack.Deciding = 0 // some of what was pushed may be matched already
	}
	isExpansion := action.Verb == machine.Expand && action.Production != answer.NoProduction
	if isExpansion && f.isPushedBackwards(shown) {
		found.Misconception = misconception.PushOrder
	}
	return found
}

// isPushedBackwards reports whether a state is what the previous expansion gives with its right side reversed.
func (f *follower) isPushedBackwards(shown machine.State) bool {
	right := f.run.Shape.Vocabulary.Grammar.Productions[f.previous.Action.Production].Right
	backwards := f.previous.State
	backwards.Stack = grammar.WordOf(right...).Reversed() + backwards.Stack.From(1)
	return misconception.Lopsided(right) && shown == f.afterOmittedMatches(backwards)
}
