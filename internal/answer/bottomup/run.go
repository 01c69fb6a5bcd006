package bottomup

import (
	"strconv"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Run is the shape of an LR parser's run: rows of a stack, an input and the action that is taken on them.
type Run struct {
	Subject
	// StatesAlone means that a key's stacks have no symbols. An answer may have them or not.
	StatesAlone bool
}

// Step is a row of a run.
type Step struct {
	// States is the stack from the bottom up. Symbols counts only with HasSymbols.
	States     []string
	Symbols    grammar.Word
	HasSymbols bool
	Input      grammar.Word
	// Action counts only with HasAction.
	Action    Action
	HasAction bool
}

type (
	// RunAnswer is an answer of the shape Run.
	RunAnswer = answer.Of[Step]
	// RunEntry is one of its entries.
	RunEntry = answer.Entry[Step]
)

// StepOf names the states of a step.
func (s Run) StepOf(step lr.Step, nameOf func(state int) string) Step {
	row := Step{Symbols: step.Symbols, HasSymbols: !s.StatesAlone, Input: step.Input}
	row.Action = ActionOf(step.Action, nameOf)
	row.HasAction = true
	for _, state := range step.States {
		row.States = append(row.States, nameOf(state))
	}
	return row
}

// AnswerOf gives a run as an answer.
func (s Run) AnswerOf(steps []lr.Step) RunAnswer {
	var a RunAnswer
	for _, step := range steps {
		a.Add(RunEntry{Value: s.StepOf(step, strconv.Itoa)}, len(steps))
	}
	return a
}

// SpellStep writes the columns of a row.
func (s Run) SpellStep(step Step) answer.Given {
	const marks = `|"`
	var stack []string
	for i, state := range step.States {
		stack = append(stack, state)
		if step.HasSymbols && i < step.Symbols.Len() {
			stack = append(stack, s.vocabulary().SpellApart(marks, step.Symbols.At(i)))
		}
	}
	input := step.Input.Symbols()
	if !s.vocabulary().Notation.EndIsEpsilon() {
		input = append(input, s.Speller.End())
	}
	action := ""
	if step.HasAction {
		action = step.Action.String()
	}
	return answer.Given{strings.Join(stack, " "), s.vocabulary().SpellApart(marks, input...), action}
}

// Write implements answer.Shape.
func (s Run) Write(a answer.Answer) answer.Written {
	var rows [][]string
	for _, e := range a.(RunAnswer).Entries {
		rows = append(rows, s.SpellStep(e.Value))
	}
	return answer.Block(document.Align(rows, " | "))
}

// Guide implements answer.Shape.
func (s Run) Guide() answer.Guide {
	const enoughSteps = 10
	example, automaton := s.example()
	shape := Run{Subject: example, StatesAlone: s.StatesAlone}
	parser := lr.Parser{Augmented: automaton.Augmented, Table: automaton.Table()}
	// By LR(0) the example's run ends at a conflict, and its first row still shows the form.
	steps, err := parser.Run(answer.ExampleWord(example.vocabulary(), "x z"), enoughSteps)
	if err != nil {
		steps = steps[:len(steps)-1]
	}
	return s.guide("how-lr-run", shape.Write(shape.AnswerOf(steps)))
}

func runColumns() []answer.Key {
	return []answer.Key{
		answer.NamedKey("stack", "head-stack"),
		answer.NamedKey("input", "head-input"),
		answer.ActionsKey("action", "head-action"),
	}
}

func runColumnNames() []string { return answer.Names(runColumns()) }

// Control implements answer.Shape.
func (s Run) Control() answer.Control {
	actions := []string{"shift", "reduce", "accept", "error"}
	return answer.Control{Name: "steps", Run: "lr", Method: string(s.Method), Actions: actions, Columns: runColumns()}
}

// Show implements answer.Shape.
func (s Run) Show(a answer.Answer) answer.Display {
	return answer.ShowEntries(a.(RunAnswer), func(e *RunEntry) answer.Given { return s.SpellStep(e.Value) })
}

// LayOut implements answer.Shape.
func (Run) LayOut(d answer.Display) []document.Block {
	const inputColumn = 2
	table := rowsOnPage(runColumns(), d.Cells)
	table.Right = []int{inputColumn}
	return []document.Block{table}
}

// Label implements answer.Shape.
func (Run) Label(place answer.Place) message.Message {
	return message.New("cell-step", "cell", strconv.Itoa(place.Number))
}

// Locate implements answer.Shape.
func (Run) Locate(name, _ string) answer.Place {
	number, _ := strconv.Atoi(name) // written by Place.Name
	return answer.Place{Number: number}
}

// Traits implements answer.Shape.
func (Run) Traits() answer.Traits { return answer.Traits{Sequence: true} }
