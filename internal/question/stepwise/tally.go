package stepwise

import (
	"slices"
	"strconv"

	"lookahead/internal/answer"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// tally goes through judged steps in order, and makes their cells.
type tally struct {
	marker *question.Marker
	key    Key
	// isTrusted means that the faults are few enough to be slips. Only then is a step carried from an earlier one.
	isTrusted bool

	cells []countedCell
	// faults counts the steps that do not follow, for no known reason, and decisions those that are right.
	faults, decisions int
	// stepsLeft is how many steps a right answer has after the student's last right step.
	stepsLeft int
	// detour counts the student's steps since then. Each stands in for one step of the key, which is therefore not
	// charged a second time as left out.
	detour int
	// slip is what the detour comes from; nil while the student is on track.
	slip *question.Origin
	// fatal is the cell of the detour's first fatal fault, or nil.
	fatal *question.Cell
	// isOtherExercise means that the answer sets out from another start, and goes on from there.
	isOtherExercise bool
	// isCutShort means that the answer has come to its own end on a detour.
	isCutShort bool
}

func newTally(m *question.Marker, key Key, isTrusted bool) *tally {
	return &tally{marker: m, key: key, isTrusted: isTrusted, stepsLeft: key.Length}
}

func (t *tally) addAll(steps []Step) {
	t.cells = slices.Grow(t.cells, len(steps))
	t.isOtherExercise = len(steps) > 1 && steps[0].HasOtherStart && steps[1].StepsLeft == OffTrack
	for _, step := range steps {
		switch {
		case !step.isReadable():
			t.addSlip(step.Cell)
		case t.isRight(step):
			t.addRight(step)
		case step.Fault != nil:
			t.addFault(step)
		case t.canCarry(step):
			t.addCarried(step)
		default:
			step.Cell.Charge(t.whyNotCarried())
			t.addToDetour(step.Cell)
		}
	}
	t.addMissingEnd(steps[len(steps)-1])
}

// isGuesswork reports whether there are several faults, and at least as many as right decisions.
func (t *tally) isGuesswork() bool { return t.faults > 1 && t.faults >= t.decisions }

// passedOver counts the steps of a right answer between the student's last right step and this one.
// It is negative for a step that goes back.
func (t *tally) passedOver(step Step) int { return t.stepsLeft - step.StepsLeft - 1 }

// isRight reports whether a step earns its credit as a step of a right answer.
func (t *tally) isRight(step Step) bool {
	if step.StepsLeft == OffTrack {
		return false
	}
	switch passed := t.passedOver(step); {
	case passed > 0:
		// It is further on. What was passed over is charged, and the step itself is not.
		return true
	case passed == 0:
		// It is the next right step. After a detour it need not follow: the student has found the way back.
		return step.Fault == nil || t.detour > 0
	default:
		// It is further from the goal, as on a longer right run of a machine that guesses. That must be by
		// sound steps alone.
		return step.follows() && t.detour == 0
	}
}

// canCarry reports whether a step that has no fault, but is off track, goes back to a slip that may be carried.
func (t *tally) canCarry(step Step) bool {
	switch {
	case t.fatal != nil:
		return false
	case step.ByOwnTable != nil:
		return true
	case t.slip == nil:
		return false
	}
	// A slip in the student's own table was judged where it was made, so guessing here does not undo it.
	slipIsInAnotherQuestion := t.slip.Question != t.marker.Question
	return t.isTrusted || slipIsInAnotherQuestion
}

// whyNotCarried is the finding on a step that has no fault of its own, and yet earns nothing.
func (t *tally) whyNotCarried() *question.Finding {
	switch {
	case t.fatal != nil && t.fatal.Finding.Code == DeadEnd:
		return question.Find("step-after-dead-end", "n", strconv.Itoa(t.fatal.Place.Number))
	case t.fatal != nil:
		return question.Find("step-after-leap", "n", strconv.Itoa(t.fatal.Place.Number))
	case t.slip != nil && t.faults > 1:
		return question.Find("step-off-track")
	}
	found := question.Find("step-unconnected")
	if t.stepsLeft > 0 {
		t.explainDueStep(found, t.stepsLeft-1)
	}
	return found
}

// explainDueStep says why a step of the key is taken, if it is due straight after the student's last.
func (t *tally) explainDueStep(found *question.Finding, stepsLeft int) {
	if t.detour == 0 && t.key.Explain != nil {
		found.Reasons, found.Stack = t.key.Explain(stepsLeft)
	}
}

// add gives a cell the next number.
func (t *tally) add(cell question.Cell) {
	cell.Place = answer.Place{Number: len(t.cells) + 1}
	t.cells = append(t.cells, countedCell{Cell: cell})
}

// noteWorth says of the last cell, which is right or carried, how much knowledge its step shows.
func (t *tally) noteWorth(step Step) {
	last := &t.cells[len(t.cells)-1]
	last.isDecision = !step.IsGivenAway
	last.isLuck = t.isOtherExercise || step.IsGuessable && !t.isTrusted && t.faults > 0
}

func (t *tally) addToDetour(cell question.Cell) {
	t.add(cell)
	t.detour++
}

// addSlip adds a cell from which later steps may be carried.
func (t *tally) addSlip(cell question.Cell) {
	t.addToDetour(cell)
	slip := t.marker.Origin("cell-step", strconv.Itoa(len(t.cells)))
	t.slip = &slip
}

func (t *tally) addFault(step Step) {
	if step.Fault.Misconception == "" {
		t.faults++
	}
	step.Cell.Charge(step.Fault)
	t.addSlip(step.Cell)
	if step.Fatal && t.fatal == nil {
		added := t.cells[len(t.cells)-1].Cell
		t.fatal = &added
	}
}

// addRight ends any detour.
func (t *tally) addRight(step Step) {
	if !step.follows() {
		t.addLeftOut(skippedStep, t.passedOver(step)-t.detour, step.StepsLeft+1)
	}
	t.add(step.Cell)
	t.noteWorth(step)
	if !step.IsGivenAway {
		t.decisions++
	}
	t.stepsLeft = step.StepsLeft
	t.detour = 0
	t.slip = nil
	t.fatal = nil
}

func (t *tally) addCarried(step Step) {
	// Steps that are skipped on a detour are in no right answer, so there is none to show.
	for range step.Skipped {
		t.addToDetour(question.WrongCell(answer.Place{}, question.Find(skippedStep)))
	}
	if step.ByOwnTable != nil {
		t.slip = step.ByOwnTable
	}
	cell := step.Cell
	cell.Credit = 0
	t.marker.Carry(&cell, *t.slip, "")
	cell.Finding.Code = "step-carried"
	t.addToDetour(cell)
	t.noteWorth(step)
}

// addLeftOut charges so many steps of the key, of which the last has stepsLeft after it. The count is negative
// where a detour was longer than what it stands for, and then nothing is charged.
func (t *tally) addLeftOut(code message.Code, count, stepsLeft int) {
	for before := count - 1; before >= 0; before-- {
		found := question.Find(code)
		if t.key.Describe != nil {
			if want := t.key.Describe(stepsLeft + before); want != "" {
				found.Message = found.With("want", want).Nesting("shown", "step-was")
			}
		}
		if opensGap := before == count-1; opensGap {
			t.explainDueStep(found, stepsLeft+before)
		}
		t.add(question.WrongCell(answer.Place{}, found))
	}
}

// addMissingEnd charges the steps that the student never came to.
func (t *tally) addMissingEnd(last Step) {
	missing := t.stepsLeft - t.detour
	if t.cells[len(t.cells)-1].Verdict == question.Carried {
		// A carried run may rightly be shorter than the key, but it must come to its own end.
		if last.Ends || t.stepsLeft <= 0 {
			t.isCutShort = true
			return
		}
		missing = max(1, missing)
	}
	t.addLeftOut(MissingStep, missing, 0)
}
