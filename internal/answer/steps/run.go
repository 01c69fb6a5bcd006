package steps

import (
	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/prose/document"
)

// Run is the shape of a machine's run: rows of a stack, an input and an action.
type Run struct {
	sequence
	Vocabulary *grammar.Vocabulary
	Machine    *Machine
}

// Step is a row of a run. Whichever way it was written, its stack is top first.
type Step struct {
	machine.Row
	// Stateless means that the row has only an action.
	Stateless bool
}

// RunEntry is a row as it was read.
type RunEntry = answer.Entry[Step]

// RunAnswer is an answer of the shape Run.
type RunAnswer struct {
	answer.Of[Step]
	// After means that each row shows the state after its action, and not before it.
	After bool
}

// RunOf writes rows in either convention. Where rows show states after their actions, the first has a state alone,
// and the last state stands twice.
func RunOf(rows []machine.Row, after bool) RunAnswer {
	a := RunAnswer{After: after}
	var previous machine.Action
	for _, row := range rows {
		shown := row
		if after {
			shown.Action = previous
		}
		a.Add(RunEntry{Value: Step{Row: shown}}, len(rows)+1)
		previous = row.Action
	}
	if after {
		a.Entries = append(a.Entries, RunEntry{Value: Step{Row: rows[len(rows)-1]}})
	}
	return a
}

// Key writes rows in the course's convention.
func (s Run) Key(rows []machine.Row) RunAnswer {
	return RunOf(rows, s.Vocabulary.Notation.RowsShowAfter())
}

// Read implements answer.Shape.
func (s Run) Read(source answer.Source) answer.Answer {
	rd := reader{Reader: reading.For(s.Vocabulary), shape: s}
	var run RunAnswer
	found := false
	readCopy := func(t raw.Value) answer.Of[Step] {
		one := rd.machineRows(t)
		if !found { // the first copy that has rows is the one that is kept
			run.After = one.After
			found = one.HasEntries()
		}
		return one.Of
	}
	steps := readSteps(rd.Reader, source, readCopy, s.Spell)
	run.Of = steps
	return run
}

// TopIsRight reports how the stack is written.
func (s Run) TopIsRight() bool { return s.Vocabulary.Notation.TopIsRight() || s.Machine.BottomUp }

// Spell writes the columns of a row.
func (s Run) Spell(step Step) answer.Given {
	if step.Stateless {
		return answer.Given{"", "", s.SpellAction(step.Action)}
	}
	return answer.Given{s.SpellStack(step.Stack), s.SpellInput(step.Input), s.SpellAction(step.Action)}
}

// SpellStack writes a stack with its bottom marker, and its top on the course's side.
func (s Run) SpellStack(stack grammar.Word) string {
	// An augmented grammar's first production supplies the marker itself.
	if g := s.Vocabulary.Grammar; !g.IsAugmented() || stack != grammar.WordOf(g.Start) {
		stack = s.withEnd(stack)
	}
	if s.TopIsRight() {
		stack = stack.Reversed()
	}
	return s.Vocabulary.SpellApart(`|"`, stack.Symbols()...)
}

// SpellInput writes what is left to read, with the end marker.
func (s Run) SpellInput(input grammar.Word) string {
	return s.Vocabulary.SpellApart(`|"`, s.withEnd(input).Symbols()...)
}

func (s Run) withEnd(w grammar.Word) grammar.Word {
	if s.Vocabulary.Notation.EndIsEpsilon() {
		return w
	}
	return w + grammar.WordOf(s.Vocabulary.Grammar.End())
}

// verbNames are the words that a key uses in every language.
var verbNames = map[machine.Verb]string{
	machine.Match: "match", machine.Accept: "accept", machine.Reject: "error",
	machine.Shift: "shift", machine.Fail: "fail", machine.Retreat: "retreat",
	machine.Skip: "error, skip", machine.Pop: "error, pop",
}

// SpellAction writes an action.
func (s Run) SpellAction(a machine.Action) string {
	takesToken := a.Verb == machine.Match || a.Verb == machine.Shift
	switch {
	case a.Verb == machine.Expand:
		return answer.SpellProduction(s.Vocabulary, a.Production)
	case a.Verb == machine.Reduce:
		return "reduce " + answer.SpellProduction(s.Vocabulary, a.Production)
	case a.Verb == machine.Accept && s.Machine.Recovers:
		return "done" // the run is over, but an input with errors is not accepted
	case takesToken && a.Symbol != answer.Unnamed:
		return verbNames[a.Verb] + " " + s.Vocabulary.SpellApart("|#", a.Symbol)
	}
	return verbNames[a.Verb]
}

// Write implements answer.Shape.
func (s Run) Write(a answer.Answer) answer.Written { return writeSteps(a.(RunAnswer).Of, s.Spell) }

// Guide implements answer.Shape.
func (s Run) Guide() answer.Guide {
	example := Run{Vocabulary: answer.ExampleVocabulary(s.Vocabulary.Notation), Machine: s.Machine}
	key := example.Key(s.Machine.exampleRun(example.Vocabulary))
	lines := answer.MadeUp(s.Vocabulary, example.Write(key).Body...)
	return answer.Guide{How: answer.How(s.Machine.how, s.Vocabulary), Example: lines, HasTerms: true}
}

func runColumns() columns {
	return columns{
		answer.NamedKey("stack", "head-stack"),
		answer.NamedKey("input", "head-input"),
		answer.ActionsKey("action", "head-action"),
	}
}

// Control implements answer.Shape.
func (s Run) Control() answer.Control {
	return answer.Control{Name: "steps", Run: s.Machine.name, Actions: s.Machine.actions, Columns: runColumns()}
}

// Show implements answer.Shape.
func (s Run) Show(a answer.Answer) answer.Display { return showSteps(a.(RunAnswer).Of, s.Spell, 1) }

// LayOut implements answer.Shape.
func (Run) LayOut(d answer.Display) []document.Block { return runColumns().layOut(d) }
