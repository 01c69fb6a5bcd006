// Package stepwise marks answers that are lists of steps: a parser's run, a derivation, a parser's calls.
//
// Marking has two passes. First each of the student's steps is judged twice over: does it follow from the student's
// own step before it, and is it a step of a right answer? The result is a Step. Then Mark turns the Steps into cells:
//
//   - A step of a right answer is right, also where it comes after a gap or a detour and so does not follow.
//   - Any other step that does not follow from the one before is wrong. That is the slip, and it is charged once.
//   - A step that follows, but is in no right answer because of an earlier slip, is carried.
//   - Each step that was left out, in the middle or at the end, is a wrong cell of its own.
//
// Only a slip is carried: a fault that is far from what the step before gives is Fatal. And a right step earns its
// credit only where it shows knowledge; see score.go.
//
// For the run of a machine, the first pass is Run.Mark.
package stepwise

import (
	"lookahead/internal/answer"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/brief"
)

// Step is one of the student's steps, judged.
type Step struct {
	// Cell is the step as it was read: unreadable, or else right until found otherwise. Mark gives it its number.
	Cell question.Cell
	// Fault says why the step does not follow from the one before; nil if it does.
	Fault *question.Finding
	// Skipped is how many steps, taken in between, would make it follow. It is charged as it stands on a detour;
	// on track, the gap to the last right step says what was left out.
	Skipped int
	// StepsLeft is how many steps a right answer has after this one, or OffTrack if none has this step.
	StepsLeft int
	// ByOwnTable is set where the action is wrong, but is what the student's own table says. It names that entry.
	ByOwnTable *question.Origin
	// Fatal marks a fault from which nothing is carried, such as a dead end or another start.
	Fatal bool
	// HasOtherStart marks a first step that is not from the start which the question gives.
	HasOtherStart bool
	// Ends means that the student's answer stops here by its own account, as at "accept".
	Ends bool
	// IsGivenAway marks a step that can be copied from the question, such as reading a token or accepting.
	// Any other step is a decision.
	IsGivenAway bool
	// IsGuessable marks a step that is one of a few possible, such as a production's number without its form.
	IsGuessable bool
}

// OffTrack is the StepsLeft of a step that is in no right answer.
const OffTrack = -1

// StepOf starts the judging of an entry. spell writes its value.
func StepOf[V any](e answer.Entry[V], spell func(V) answer.Given) Step {
	step := Step{StepsLeft: OffTrack}
	if e.IsReadable() {
		step.Cell = question.RightCell(answer.Place{}, spell(e.Value))
	} else {
		step.Cell = question.Unanswered(answer.Place{}, &e)
	}
	return step
}

func (s Step) isReadable() bool { return s.Cell.Verdict != question.Unreadable }

// follows reports whether the step comes directly from the student's step before it.
func (s Step) follows() bool { return s.Fault == nil && s.Skipped == 0 }

// Key is what Mark must know about a right answer.
type Key struct {
	// Length counts its steps.
	Length int
	// Describe writes the step that has so many left after it, or gives "". It is nil where right answers differ.
	Describe func(stepsLeft int) string
	// Explain says why that step is taken, and draws the state before it. It may be nil.
	Explain func(stepsLeft int) ([]message.Message, *document.Stack)
}

// DeadEnd is the code of a step that is legal, but after which the goal is out of reach.
const DeadEnd message.Code = "step-dead-end"

// The codes of the findings on steps that a student left out.
const (
	skippedStep message.Code = "step-skipped"
	// MissingStep is for those at the end.
	MissingStep message.Code = "step-missing"
)

// Mark turns judged steps into cells and a score. fault is that of the answer as a whole, if it has one.
func Mark(m *question.Marker, steps []Step, key Key, fault answer.Fault) question.Marks {
	if len(steps) == 0 {
		return unanswered(key, fault)
	}
	t := newTally(m, key, true)
	t.addAll(steps)
	if t.isGuesswork() {
		t = newTally(m, key, false)
		t.addAll(steps)
	}
	return brief.Marks(t.score())
}

// unanswered has a blank or an unreadable cell for each step of the key.
func unanswered(key Key, fault answer.Fault) question.Marks {
	cells := make([]question.Cell, key.Length)
	for i := range cells {
		place := answer.Place{Number: i + 1}
		if fault.IsZero() {
			cells[i] = question.BlankCell(place)
		} else {
			cells[i] = question.UnreadableCell(place, fault, fault.Get("typed"))
		}
	}
	return question.Mean(cells...)
}
