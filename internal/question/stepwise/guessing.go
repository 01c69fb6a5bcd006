package stepwise

import (
	"lookahead/internal/answer/steps"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/question"
)

// This file has what the follower does for a Guessing parser only. Such a parser has many right runs, so a row is
// not compared with the key: it is on track if its action is legal and the input can still be accepted after it.

// judgeGuess sets the step's StepsLeft. move is the row's action with the state in which it is taken.
func (f *follower) judgeGuess(step *Step, row steps.Step, move machine.Row, isLegal bool) {
	// reached is the state that the row ought to show.
	reached := f.state
	if f.showsAfter && isLegal {
		reached = f.result(move.State, move.Action)
	}

	showsOtherResult := f.showsAfter && !row.Stateless && reached != row.State
	if isLegal && !showsOtherResult {
		step.StepsLeft = f.rowsAfter(move)
		// A move in a state that was doomed already is not the cause.
		if step.StepsLeft == OffTrack && step.Fault == nil && f.rowsFrom(move.State) != OffTrack {
			step.Fault = f.deadEnd(move)
			step.Fatal = true
		}
	}

	if !row.Stateless {
		f.noteJump(reached, row.State)
		if f.hasJumped {
			step.StepsLeft = OffTrack
			step.Fatal = true
		}
	}
}

// deadEnd explains the first few dead ends, each within a small part of the budget. To explain one takes further
// parses, which must not keep the run from being marked.
func (f *follower) deadEnd(move machine.Row) *question.Finding {
	const mostExplained, stepsForOne = 5, 2_000_000
	found := question.Find(DeadEnd)
	f.deadEnds++
	if f.deadEnds <= mostExplained {
		f.run.Shape.Vocabulary.Grammar.Budget.Try(stepsForOne, func() { found = f.guessing.DeadEnd(move) })
	}
	return found
}

// noteJump watches for a state that is nearer to accepting than the one reached. Anybody can write down an easy
// state, so the rows from there earn nothing, until one shows a state of the key's run.
func (f *follower) noteJump(reached, shown machine.State) {
	switch {
	case f.run.hasState(shown):
		f.hasJumped = false
	case !f.hasJumped && reached != shown:
		f.hasJumped = f.isNearer(shown, reached)
	}
}

// isNearer reports whether both states can accept, and the first in fewer rows.
func (f *follower) isNearer(state, than machine.State) bool {
	far := f.rowsFrom(than)
	if far == OffTrack {
		return false
	}
	near := f.rowsFrom(state)
	return near != OffTrack && near < far
}

// rowsFrom is the fewest rows that accept from a state: one for each production and each token, and the last.
func (f *follower) rowsFrom(s machine.State) int {
	productions := f.guessing.ProductionsLeft(s)
	if productions >= oracle.Endless {
		return OffTrack
	}
	return productions + s.Input.Len() + 1
}

// rowsAfter is the fewest rows that must follow a legal move, in the student's notation.
func (f *follower) rowsAfter(move machine.Row) int {
	rows := 0
	if move.Action.Verb != machine.Accept {
		rows = f.rowsFrom(f.parser.Apply(move.State, move.Action))
	}
	if rows != OffTrack && f.omitsMatches {
		rows -= move.Input.Len()
	}
	return rows
}
