package stepwise

import (
	"lookahead/internal/answer"
	"lookahead/internal/answer/steps"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/prose/document"
)

// Draw shows a state, and stresses so many symbols at the top of its stack and at the start of its input.
func Draw(v *grammar.Vocabulary, s machine.State, deciding, lookahead int) *document.Stack {
	symbols := NamesWithEnd(v, s.Stack)
	input := NamesWithEnd(v, s.Input)
	return &document.Stack{
		Symbols: symbols, Deciding: min(deciding, len(symbols)),
		Input: input, Lookahead: min(lookahead, len(input)),
	}
}

// NamesWithEnd names the symbols of a stack or an input, and then the end marker if the course has one.
func NamesWithEnd(v *grammar.Vocabulary, w grammar.Word) []string {
	var names []string
	for _, symbol := range w.Symbols() {
		names = append(names, v.Name(symbol))
	}
	if !v.Notation.EndIsEpsilon() {
		names = append(names, v.Name(v.Grammar.End()))
	}
	return names
}

// DrawMove shows the state in which an action is taken, and stresses what decides whether it may be.
// k tokens choose an expansion, which is 0 for a parser without a table.
func DrawMove(shape steps.Run, move machine.Row, k int) *document.Stack {
	v := shape.Vocabulary
	hasNonterminalOnTop := move.Stack != "" && v.Grammar.IsNonterminal(move.Stack.At(0))
	switch {
	case move.Action.Verb == machine.Reduce && move.Action.Production != answer.NoProduction:
		handle := v.Grammar.Productions[move.Action.Production].Right
		return Draw(v, move.State, min(len(handle), move.Stack.Len()), 0)
	case shape.Machine.BottomUp:
		return Draw(v, move.State, 0, 1)
	case hasNonterminalOnTop:
		return Draw(v, move.State, 1, k)
	}
	return Draw(v, move.State, 1, 1)
}

// DrawResult shows the state that an action has led to, and stresses what the action has put on the stack.
func DrawResult(v *grammar.Vocabulary, action machine.Action, result machine.State) *document.Stack {
	pushed := 0
	switch {
	case action.Production == answer.NoProduction:
	case action.Verb == machine.Shift, action.Verb == machine.Reduce:
		pushed = 1
	case action.Verb == machine.Expand:
		pushed = machine.Pushed(v.Grammar, action.Production).Len()
	}
	return Draw(v, result, pushed, 0)
}
