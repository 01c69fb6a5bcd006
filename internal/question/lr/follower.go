package lr

import (
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/bottomup"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/question"
	"lookahead/internal/question/stepwise"
)

// follower goes through a student's rows and judges each from the one before. It always goes on from what the
// student wrote, so that a slip is found in one row only.
type follower struct {
	*consequences
	q traceQuestion
	// expected lists what the next row may show. The first is what the true table gives.
	expected []outcome
	previous bottomup.Step
	// wasSound means that the previous row had no fault.
	wasSound bool
}

// outcome is a stack and an input, and the error in the student's own table that gives them, if one does.
type outcome struct {
	bottomup.Step
	from question.Origin
}

func (f *follower) marks(m *question.Marker, a bottomup.RunAnswer) question.Marks {
	key := f.q.steps
	f.expected = []outcome{{Step: f.q.shape.StepOf(key[0], f.nameOf)}}
	judged := make([]stepwise.Step, len(a.Entries))
	for i, e := range a.Entries {
		f.truth.Budget.Spend(200 + 50*len(e.Value.States))
		judged[i] = f.judge(e, i == 0)
	}
	isKeyRow := func(row, step int) bool {
		return a.Entries[row].IsReadable() && f.isKeyRow(a.Entries[row].Value, key[step])
	}
	for i, stepsLeft := range stepwise.Align(len(judged), len(key), isKeyRow) {
		judged[i].StepsLeft = stepsLeft
	}
	describe := func(stepsLeft int) string {
		if stepsLeft >= len(key) {
			return ""
		}
		return strings.Join(f.q.shape.SpellStep(f.q.shape.StepOf(key[len(key)-1-stepsLeft], f.nameOf)), " | ")
	}
	right := stepwise.Key{Length: len(key), Describe: describe, Explain: f.explainKeyStep}
	return stepwise.Mark(m, judged, right, a.Fault)
}

// stateOf is the true state that a name stands for, or none.
func (f *follower) stateOf(name string) int {
	if own := f.find(name); own != none {
		return f.standsFor[own]
	}
	return none
}

func (f *follower) isKeyRow(row bottomup.Step, key lr.Step) bool {
	if !row.HasAction || !f.isTrueAction(row.Action, key.Action) {
		return false
	}
	if row.States == nil {
		return true
	}
	isState := func(name string, state int) bool { return f.stateOf(name) == state }
	hasSymbols := !row.HasSymbols || row.Symbols == key.Symbols
	return row.Input == key.Input && hasSymbols && slices.EqualFunc(row.States, key.States, isState)
}

// isTrueAction allows a shift that leaves its state to the next row's stack.
func (f *follower) isTrueAction(given bottomup.Action, want lr.Action) bool {
	return given == bottomup.Action{Verb: lr.Shift} && want.Verb == lr.Shift || f.isTrue(given, want)
}

// shows reports whether a row has a stack and an input.
func (f *follower) shows(row, want bottomup.Step) bool {
	isSame := func(a, b string) bool { return a == b || f.stateOf(a) != none && f.stateOf(a) == f.stateOf(b) }
	hasSymbols := !row.HasSymbols || !want.HasSymbols || row.Symbols == want.Symbols
	return row.Input == want.Input && hasSymbols && slices.EqualFunc(row.States, want.States, isSame)
}

func (f *follower) judge(e bottomup.RunEntry, isFirst bool) stepwise.Step {
	step := stepwise.StepOf(e, f.q.shape.SpellStep)
	row := e.Value
	if !e.IsReadable() {
		// Suppose that it was right, so that the next row is not charged for it too.
		f.moveOn(f.withTrueAction(f.expected[0].Step))
		return step
	}
	step.Ends = row.HasAction && (row.Action.Verb == lr.Accept || row.Action.Verb == lr.Reject)
	step.IsGivenAway = row.Action.Verb != lr.Reduce
	if row.States == nil {
		action := row.Action
		row = f.expected[0].Step
		row.Action = action
		row.HasAction = true
	} else {
		f.judgeStack(&step, row, isFirst)
	}
	if step.Fault == nil {
		f.judgeAction(&step, row)
	}
	f.moveOn(row)
	f.wasSound = step.Fault == nil
	return step
}

func (f *follower) judgeStack(step *stepwise.Step, row bottomup.Step, isFirst bool) {
	for _, may := range f.expected {
		if f.shows(row, may.Step) {
			if isKnown(may.from) {
				step.ByOwnTable = &may.from
			}
			if f.previous.HasAction && (f.previous.Action.Verb == lr.Accept || f.previous.Action.Verb == lr.Reject) {
				step.Fault = question.Find("step-after-end")
			}
			return
		}
	}
	step.Skipped = f.stepsSkippedTo(row)
	if step.Skipped > 0 {
		return
	}
	want := f.expected[0].Step
	want.HasSymbols = want.HasSymbols && row.HasSymbols
	texts := f.q.shape.SpellStep(want)
	step.Fault = question.Find("step-state", "stack", texts[0], "input", texts[1])
	if isFirst {
		step.Fault.Code = "step-start"
		step.HasOtherStart = len(row.States) != 1 || !stepwise.IsWithin(row.Input, want.Input, 1)
	}
	step.Fault.Because(f.whyOutcome(want)...)
	step.Fault.Stack = f.draw(want, 0)
	if action := f.previous.Action; action.Verb == lr.Reduce && action.Production != answer.NoProduction && f.wasSound {
		step.Fault.Misconception = f.reductionMisconception(row)
	}
	isSlip := stepwise.IsWithin(row.Input, want.Input, 1) && countUnshared(row.States, want.States) <= 2
	step.Fatal = step.HasOtherStart || !isSlip && step.Fault.Misconception == ""
}

// countUnshared is how many states the longer of two stacks has above their common bottom.
func countUnshared(a, b []string) int {
	shared := 0
	for shared < min(len(a), len(b)) && a[shared] == b[shared] {
		shared++
	}
	return max(len(a), len(b)) - shared
}

// reductionMisconception explains the stack that a row shows after a reduction.
func (f *follower) reductionMisconception(row bottomup.Step) misconception.Name {
	before := f.previous.States
	kept := len(before) - len(f.truth.Right(f.previous.Action.Production))
	pushed := len(row.States) - 1
	switch {
	case row.Input != f.previous.Input:
		return ""
	case kept > 0 && slices.Equal(row.States, before[:kept]):
		return misconception.GotoSkipped
	case pushed != kept && pushed > 0 && pushed <= len(before) && slices.Equal(row.States[:pushed], before[:pushed]):
		// The symbol on top shows that a goto was meant. Without symbols, the state on top must be one's target.
		left := f.truth.Left(f.previous.Action.Production)
		hasLeft := row.HasSymbols && row.Symbols != "" && row.Symbols.Last() == left
		if hasLeft || f.isTargetOn(left, f.stateOf(row.States[pushed])) {
			return misconception.PopsWrongNumber
		}
	}
	return ""
}

func (f *follower) isTargetOn(symbol grammar.Symbol, state int) bool {
	leadsThere := func(s lr.State) bool { return slices.Contains(s.Transitions, lr.Transition{Symbol: symbol, To: state}) }
	return slices.ContainsFunc(f.truth.States, leadsThere)
}

// stepsSkippedTo counts the right steps that lead on to a row, if a few do; otherwise it gives 0.
func (f *follower) stepsSkippedTo(row bottomup.Step) int {
	const mostSkipped = 4
	reached := f.expected[0].Step
	for count := 1; count <= mostSkipped; count++ {
		reached = f.outcomes(f.withTrueAction(reached))[0].Step
		if f.shows(row, reached) {
			return count
		}
	}
	return 0
}

func (f *follower) lookahead(row bottomup.Step) grammar.Symbol {
	return f.q.parser.Lookahead(lr.Configuration{Input: row.Input})
}

func top(row bottomup.Step) string { return row.States[len(row.States)-1] }

// trueEntry is what the true table has for a state of the student's. Of a conflict it is the first action.
func (f *follower) trueEntry(name string, symbol grammar.Symbol) lr.Action {
	if state := f.stateOf(name); state != none && f.q.parser.Table[state][symbol] != nil {
		return f.q.parser.Table[state][symbol][0]
	}
	return lr.Action{Verb: lr.Reject}
}

func (f *follower) withTrueAction(row bottomup.Step) bottomup.Step {
	row.Action = bottomup.ActionOf(f.trueEntry(top(row), f.lookahead(row)), f.nameOf)
	row.HasAction = true
	return row
}

// judgeAction allows what the true table says. What the student's own says is wrong, but no new error.
func (f *follower) judgeAction(step *stepwise.Step, row bottomup.Step) {
	if !row.HasAction {
		step.Fault = question.Find("step-no-action")
		return
	}
	lookahead := f.lookahead(row)
	want := f.trueEntry(top(row), lookahead)
	state := f.stateOf(top(row))
	if state != none && f.isTrueAction(row.Action, want) {
		return
	}
	isGiven := func(action lr.Action) bool {
		return f.isOwn(row.Action, action) || row.Action == bottomup.Action{Verb: action.Verb}
	}
	from := f.carriedFrom(f.find(top(row)), lookahead, func(actions []lr.Action) bool {
		return slices.ContainsFunc(actions, isGiven) || actions == nil && row.Action.Verb == lr.Reject
	})
	switch {
	case isKnown(from):
		step.ByOwnTable = &from
	case state == none:
		step.Fault = question.Find("lr-unknown-state", "state", top(row))
	default:
		step.Fault = question.Find("step-action", "want", bottomup.ActionOf(want, f.nameOf).String())
		step.Fault.Because(f.q.whyNotGiven(state, lookahead, row.Action)...)
		step.Fault.Stack = f.draw(row, 1)
	}
}

func (f *follower) moveOn(row bottomup.Step) {
	if !row.HasAction {
		row = f.withTrueAction(row)
	}
	f.previous = row
	f.expected = f.outcomes(row)
}

// outcomes lists what a row's action may lead to. It does as it is told, legal or not.
func (f *follower) outcomes(row bottomup.Step) []outcome {
	next := bottomup.Step{States: row.States, Symbols: row.Symbols, HasSymbols: row.HasSymbols, Input: row.Input}
	var pushed grammar.Symbol
	switch action := row.Action; {
	case action.Verb == lr.Shift && row.Input != "":
		pushed = row.Input.At(0)
		next.Input = row.Input.From(1)
	case action.Verb == lr.Reduce && action.Production != answer.NoProduction:
		pushed = f.truth.Left(action.Production)
		kept := max(1, len(row.States)-len(f.truth.Right(action.Production)))
		next.States = row.States[:kept]
		next.Symbols = row.Symbols.Head(kept - 1)
	default:
		return []outcome{{Step: next}}
	}
	next.Symbols += grammar.WordOf(pushed)
	pushing := func(name string, from question.Origin) outcome {
		result := outcome{Step: next, from: from}
		result.States = append(slices.Clip(next.States), name)
		return result
	}
	var all []outcome
	if row.Action.To != "" {
		all = append(all, pushing(row.Action.To, question.Origin{}))
	}
	target := bottomup.Missing
	if state := f.trueTarget(f.stateOf(top(next)), pushed); state != none {
		target = f.nameOf(state)
	}
	all = append(all, pushing(target, question.Origin{}))
	for _, entry := range f.entries(f.find(top(next)), pushed) {
		if len(entry.actions) > 0 && (entry.actions[0].Verb == lr.Shift || entry.actions[0].Verb == lr.GoTo) {
			all = append(all, pushing(f.ownName(entry.actions[0].Target), entry.from))
		}
	}
	return all
}
