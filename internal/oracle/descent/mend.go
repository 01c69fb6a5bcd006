package descent

import (
	"maps"
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle/machine"
)

// LineToMend finds the line of a procedure where one change makes a failing parser right. It reports false if there
// is no such line, as when a statement is missing, or if there are several. Where a parser comes to grief is often
// far from its mistake, so only a change that works shows the place.
func LineToMend(v *grammar.Vocabulary, student, model Program, name string, failed grammar.Word) (int, bool) {
	own := student.Procedures[name]
	right := model.Procedures[name]
	if own == nil || right == nil {
		return 0, false
	}
	witnesses := []grammar.Word{failed}
	works := func(mended Program) bool {
		// The inputs on which earlier tries failed rule out most others, without a whole test.
		for _, input := range witnesses {
			if accepts(v, mended, input) != accepts(v, model, input) {
				return false
			}
		}
		failure := Test(v, mended, model)
		if failure != nil {
			witnesses = append(witnesses, failure.Input)
		}
		return failure == nil
	}

	var lines []int
	for at, in := range own.code {
		mends := func(change instruction) bool { return works(student.withInstruction(name, at, change)) }
		if !slices.Contains(lines, in.line) && slices.ContainsFunc(changesOf(in, at, right.code), mends) {
			lines = append(lines, in.line)
		}
		if len(lines) > 1 {
			return 0, false
		}
	}
	if len(lines) == 0 {
		return 0, false
	}
	return lines[0], true
}

func accepts(v *grammar.Vocabulary, p Program, input grammar.Word) bool {
	actions := Calls(v, p, input)
	return actions[len(actions)-1].Verb != machine.Reject
}

// changesOf lists what might be meant in place of an instruction: one of the model's tests for a test, and one of its
// statements, or nothing at all, for a statement.
func changesOf(in instruction, at int, model []instruction) []instruction {
	var changes []instruction
	if in.takesOrCalls() || in.op == opError {
		changes = append(changes, instruction{op: opJump, target: at + 1})
	}
	for _, other := range model {
		switch {
		case in.op == opBranch && other.op == opBranch:
			other.target = in.target
			changes = append(changes, other)
		case in.takesOrCalls() && other.takesOrCalls():
			changes = append(changes, other)
		}
	}
	return changes
}

// withInstruction is a copy of the program with one instruction of a procedure replaced.
func (p Program) withInstruction(name string, at int, in instruction) Program {
	changed := *p.Procedures[name]
	changed.code = slices.Clone(changed.code)
	changed.code[at] = in
	p.Procedures = maps.Clone(p.Procedures)
	p.Procedures[name] = &changed
	return p
}
