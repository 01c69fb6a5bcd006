package stepwise

import (
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/steps"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// Parser is a machine whose run a student writes as rows of a stack, an input and an action.
// It is also either Deterministic or Guessing.
type Parser interface {
	// Apply is the state after an action. It does as it is told, legal or not, so that it can follow a student.
	Apply(machine.State, machine.Action) machine.State
	// Check judges an action in a state. It is asked once for each row, in order.
	Check(machine.State, machine.Action) Ruling
}

// Ruling is a parser's judgement of an action. The zero value allows it.
type Ruling struct {
	Fault *question.Finding
	// ByOwnTable is set, and Fault is not, where a wrong action is what the student's own table says.
	ByOwnTable *question.Origin
}

// Deterministic is a Parser that has one right run.
type Deterministic interface {
	// Next is the right action in a state.
	Next(machine.State) machine.Action
}

// Remembering is a Deterministic parser whose next action depends on those that it has taken.
type Remembering interface {
	Parser
	Deterministic
	// Twin has the same past, and can be run ahead without changing this one.
	Twin() Remembering
}

// Guessing is a Parser that has choices. Any run that accepts is right.
type Guessing interface {
	// ProductionsLeft is the fewest productions that must still be applied in order to accept, or oracle.Endless.
	ProductionsLeft(machine.State) int
	// DeadEnd explains a legal move that loses an input which could still have been accepted.
	DeadEnd(machine.Row) *question.Finding
}

// Run is a question that asks for a parser's run.
type Run struct {
	Shape steps.Run
	// Rows is a right run, each row with the state before its action.
	Rows []machine.Row
	// NewParser makes a parser that has not yet been told of any action.
	NewParser func() Parser
	// Why says what makes a deterministic parser act as it does in a row.
	Why func(machine.Row) message.Message
	// K is how many tokens choose an expansion, or 0 for a parser without a table.
	K int
}

// Mark marks the rows in the convention that they seem to be in: with the state before the action, or after it.
// That shows in the first row, which may itself be the slip, so a run that does badly is also tried in the other.
func (r Run) Mark(m *question.Marker, a steps.RunAnswer) question.Marks {
	const half = 0.5
	marks := r.markAsRead(m, a)
	if marks.Credit >= half || len(a.Entries) <= 2 {
		return marks
	}
	a.After = !a.After
	if other := r.markAsRead(m, a); other.Credit > half {
		return other
	}
	return marks
}

func (r Run) markAsRead(m *question.Marker, a steps.RunAnswer) question.Marks {
	f := newFollower(r, a)
	judged := make([]Step, len(a.Entries))
	for i, row := range a.Entries {
		judged[i] = f.judge(row, i == 0)
	}

	keyRows := f.keyInStudentsNotation(a)
	key := Key{Length: len(keyRows)}
	if f.guessing == nil {
		// There is one right run, so a row is on track if it is a row of that run.
		f.alignWithKey(judged, a.Entries, keyRows)
	} else if len(judged) > 0 && judged[0].Fault == nil && a.Entries[0].Value.Action.Verb == 0 {
		// The follower has found the rows that are on track from their actions. The starting state has none.
		judged[0].StepsLeft = len(keyRows) - 1
	}
	// A student who has taken another right way did not leave out the key's steps.
	if f.guessing == nil || r.keepsToKey(judged, a.Entries) {
		key.Describe = func(stepsLeft int) string { return r.describe(keyRows, stepsLeft) }
		key.Explain = f.explainKeyMove
	}
	return Mark(m, judged, key, a.Fault)
}

// keepsToKey reports whether each row that is on track shows a state of the key's run.
func (r Run) keepsToKey(judged []Step, rows []steps.RunEntry) bool {
	for i, step := range judged {
		row := rows[i].Value
		if step.StepsLeft != OffTrack && !row.Stateless && !r.hasState(row.State) {
			return false
		}
	}
	return true
}

func (r Run) hasState(s machine.State) bool {
	return slices.ContainsFunc(r.Rows, func(row machine.Row) bool { return row.State == s })
}

func (r Run) describe(keyRows []steps.RunEntry, stepsLeft int) string {
	if stepsLeft >= len(keyRows) {
		return ""
	}
	return strings.Join(r.Shape.Spell(keyRows[len(keyRows)-1-stepsLeft].Value), " | ")
}

// explainKeyMove is Key.Explain. A row that only shows the starting state has no move to explain.
func (f *follower) explainKeyMove(stepsLeft int) ([]message.Message, *document.Stack) {
	moves := f.keyMoves()
	if stepsLeft >= len(moves) {
		return nil, nil
	}
	move := moves[len(moves)-1-stepsLeft]
	drawing := DrawMove(f.run.Shape, move, f.run.K)
	if f.guessing != nil {
		return WhyEffect(f.run.Shape.Vocabulary, move.Action), drawing
	}
	return []message.Message{f.run.Why(move)}, drawing
}

// keyMoves is the right run, without the matches if the student leaves those unsaid.
func (f *follower) keyMoves() []machine.Row {
	isUnsaid := func(row machine.Row) bool { return f.omitsMatches && row.Action.Verb == machine.Match }
	return slices.DeleteFunc(slices.Clone(f.run.Rows), isUnsaid)
}

// keyInStudentsNotation is the right run as this student would have written it.
func (f *follower) keyInStudentsNotation(a steps.RunAnswer) []steps.RunEntry {
	key := steps.RunOf(f.keyMoves(), f.showsAfter).Entries
	omitsStart := f.showsAfter && a.HasEntries() && a.Entries[0].Value.Action.Verb != 0
	if omitsStart {
		return key[1:]
	}
	return key
}

// alignWithKey sets StepsLeft for the rows that are rows of the key.
func (f *follower) alignWithKey(judged []Step, rows, key []steps.RunEntry) {
	aligned := Align(len(rows), len(key), func(i, j int) bool { return f.isKeyRow(rows[i], key[j].Value) })
	for i, stepsLeft := range aligned {
		// A retreat, or a fail without a state, would fit in many places. It counts only just after a row that is
		// on track.
		row := rows[i].Value
		fitsAnywhere := row.Action.Verb == machine.Retreat || row.Action.Verb == machine.Fail && row.Stateless
		const mostSkipped = 1
		followsRightRow := i > 0 && judged[i-1].StepsLeft != OffTrack
		isAnchored := followsRightRow && judged[i-1].StepsLeft-stepsLeft-1 <= mostSkipped
		if !fitsAnywhere || isAnchored {
			judged[i].StepsLeft = stepsLeft
		}
	}
}

func (f *follower) isKeyRow(e steps.RunEntry, key steps.Step) bool {
	row := e.Value
	if row.Action.Symbol == answer.Unnamed {
		row.Action.Symbol = key.Action.Symbol
	}
	if !e.IsReadable() || row.Action != key.Action {
		return false
	}
	switch {
	case row.Action.Verb == machine.Retreat && !f.showsAfter:
		return true // the state that is being left does not matter
	case row.Stateless && (row.Action.Ends() || row.Action.Verb == machine.Fail):
		return true
	}
	return f.afterOmittedMatches(row.State) == key.State
}
