package stepwise

import (
	"strconv"

	"lookahead/internal/answer"
	"lookahead/internal/answer/steps"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// Prompt adds the course's conventions for a run to what is asked.
func Prompt(shape steps.Run, ask message.Message) []document.Block {
	top := message.New("top-left")
	if shape.TopIsRight() {
		top = message.New("top-right")
	}
	rows := message.New("rows-before")
	if shape.Vocabulary.Notation.RowsShowAfter() {
		rows = message.New("rows-after")
	}
	return question.Paragraph(ask, top, rows)
}

// Explained shows a run with the reason for each row.
func Explained(shape steps.Run, rows []machine.Row, why func(machine.Row) message.Message) document.Table {
	const inputColumn = 2
	table := document.Table{
		Head:  []message.Message{{}, message.New("head-stack"), message.New("head-input"), message.New("head-reason")},
		Right: []int{inputColumn},
	}
	for i, row := range rows {
		texts := document.Formals(strconv.Itoa(i+1), shape.SpellStack(row.Stack), shape.SpellInput(row.Input))
		table.Rows = append(table.Rows, document.Row(append(texts, why(row))...))
	}
	return table
}

// WrongAction is the ruling of a deterministic parser on any action but the one that it wants.
func WrongAction(shape steps.Run, want machine.Action, why message.Message) Ruling {
	return Ruling{Fault: question.Find("step-action", "want", shape.SpellAction(want)).Because(why)}
}

// OtherState is the finding on a row that does not show the state to which an action has led.
func OtherState(shape steps.Run, action machine.Action, want machine.State) *question.Finding {
	found := question.Find("step-state", "stack", shape.SpellStack(want.Stack), "input", shape.SpellInput(want.Input))
	found.Stack = DrawResult(shape.Vocabulary, action, want)
	return found.Because(WhyEffect(shape.Vocabulary, action)...)
}

// Top writes the top of a stack, which is the end marker if it is empty.
func Top(v *grammar.Vocabulary, s machine.State) string { return firstOrEnd(v, s.Stack) }

func firstOrEnd(v *grammar.Vocabulary, w grammar.Word) string {
	if w == "" {
		return v.Name(v.Grammar.End())
	}
	return v.Name(w.At(0))
}

// WhyNoMatch says that the top of a top-down parser's stack is not the next token.
func WhyNoMatch(v *grammar.Vocabulary, s machine.State) message.Message {
	return message.New("why-no-match", "top", Top(v, s), "next", firstOrEnd(v, s.Input))
}

// WhyMatches says why a top-down parser matches a token.
func WhyMatches(v *grammar.Vocabulary, a machine.Action) message.Message {
	return message.New("why-matches", "top", v.Name(a.Symbol))
}

// WhyEffect says what an action does to the stack and the input. It is silent on one that does nothing to them.
func WhyEffect(v *grammar.Vocabulary, a machine.Action) []message.Message {
	if a.Production == answer.NoProduction {
		return nil
	}
	switch a.Verb {
	case machine.Expand:
		return question.Say("why-expand", "production", v.Production(a.Production))
	case machine.Reduce:
		return question.Say("why-reduce", "production", v.Production(a.Production))
	case machine.Match:
		return question.Say("why-match")
	case machine.Shift:
		return question.Say("why-shift")
	case machine.Skip:
		return question.Say("why-skip")
	case machine.Pop:
		return question.Say("why-pop")
	case machine.Retreat:
		return question.Say("why-retreat")
	default:
		return nil
	}
}
