package lr

import (
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/bottomup"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/stepwise"
)

// draw shows a row's stack with a box for each state, and stresses the state on top and so many tokens.
func (f *follower) draw(row bottomup.Step, lookahead int) *document.Stack {
	drawing := &document.Stack{Deciding: 1, Input: stepwise.NamesWithEnd(f.q.Vocabulary, row.Input)}
	drawing.Lookahead = min(lookahead, len(drawing.Input))
	for depth, box := range slices.Backward(row.States) {
		if hasSymbol := row.HasSymbols && depth > 0 && depth <= row.Symbols.Len(); hasSymbol {
			box = f.q.Name(row.Symbols.At(depth-1)) + " " + box
		}
		drawing.Symbols = append(drawing.Symbols, box)
	}
	return drawing
}

// explainKeyStep is stepwise.Key.Explain.
func (f *follower) explainKeyStep(stepsLeft int) ([]message.Message, *document.Stack) {
	key := f.q.steps
	if stepsLeft >= len(key) {
		return nil, nil
	}
	step := key[len(key)-1-stepsLeft]
	reasons := f.q.whyEntry(step.Top(), f.q.parser.Lookahead(step.Configuration))
	return reasons, f.draw(f.q.shape.StepOf(step, f.nameOf), 1)
}

// whyOutcome says how the previous row's action gives the stack that is wanted.
func (f *follower) whyOutcome(want bottomup.Step) []message.Message {
	action := f.previous.Action
	switch {
	case action.Verb == lr.Shift && f.previous.Input != "":
		return question.Say("why-lr-shifted", "token", f.q.Name(f.previous.Input.At(0)), "state", top(want))
	case action.Verb != lr.Reduce || action.Production == answer.NoProduction:
		return nil
	}
	reasons := []message.Message{f.q.whyPopped(action.Production)}
	isDeepEnough := len(f.previous.States) > len(f.truth.Right(action.Production))
	if isDeepEnough && top(want) != bottomup.Missing {
		uncovered := want.States[len(want.States)-2]
		left := f.q.Name(f.truth.Left(action.Production))
		reasons = append(reasons, message.New("why-lr-uncovered", "state", uncovered, "left", left, "goto", top(want)))
	}
	return reasons
}
