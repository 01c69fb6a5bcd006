package descent

import (
	"maps"
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle/machine"
)

// interpreter is a program with its procedures laid end to end.
type interpreter struct {
	g     *grammar.Grammar
	code  []instruction
	owner []string // each instruction's procedure
	start int      // the place of the start symbol's procedure
	steps int      // what it has used of testBudget
}

// link lays out a program. A call of a procedure that is missing or unreadable is an error.
func link(v *grammar.Vocabulary, p Program) *interpreter {
	// The place 0 holds an error, where the run starts if the start symbol has no procedure.
	m := &interpreter{g: v.Grammar, code: []instruction{{op: opError}}, owner: []string{""}}
	entries := map[string]int{}
	for _, name := range slices.Sorted(maps.Keys(p.Procedures)) {
		procedure := p.Procedures[name]
		if procedure == nil || procedure.code == nil {
			continue
		}
		entries[name] = len(m.code)
		for _, in := range procedure.code {
			in.target += entries[name]
			m.code = append(m.code, in)
			m.owner = append(m.owner, name)
		}
	}
	const stepsForAnInstruction = 20
	m.g.Budget.Spend(stepsForAnInstruction * len(m.code))
	for i, in := range m.code {
		if in.op != opCall {
			continue
		}
		if entry, found := entries[in.callee]; found {
			m.code[i].target = entry
		} else {
			m.code[i].op = opError
		}
	}
	m.start = entries[v.ProcedureName(v.Grammar.Start)]
	return m
}

// Outcome is what a parser does with an input.
type Outcome string

// The outcomes. A parser that has read a token and wants the next has none yet.
const (
	running Outcome = ""
	Accepts Outcome = "accepts"
	Rejects Outcome = "rejects"
	Loops   Outcome = "loops"
)

// state is a parser between two tokens: its stack of places to go on from, and the instruction that it did last.
type state struct {
	stack   []int
	outcome Outcome
	at      int
}

func (m *interpreter) initial() state { return state{stack: []int{m.start}} }

// read runs until the token is taken. A run that takes no token for many times the length of the code never will.
// visit, which may be nil, is told of each call and of the taking.
func (m *interpreter) read(s state, t grammar.Symbol, visit func(*instruction)) state {
	if s.outcome != running {
		return s
	}
	stack := slices.Clone(s.stack)
	at := s.at
	patience := 200 + 20*len(m.code) + 4*len(stack)
	for left := patience; len(stack) > 0; left-- {
		top := &stack[len(stack)-1]
		in := &m.code[*top]
		if in.op != opReturn {
			at = *top
		}
		*top++
		m.steps++
		m.g.Budget.Spend(2)
		takes := in.op == opAccept && in.set.Has(t)
		if visit != nil && (takes || in.op == opCall) {
			visit(in)
		}
		switch {
		case left == 0:
			return state{outcome: Loops, at: at}
		case in.op == opError, in.op == opAccept && !takes:
			return state{outcome: Rejects, at: at}
		case takes && t != m.g.End():
			return state{stack: m.trimmed(stack), outcome: running, at: at}
		case takes && in.set.Len() > 1: // any token is asked for, but there is none
			return state{outcome: Rejects, at: at}
		case in.op == opReturn:
			stack = stack[:len(stack)-1]
		case in.op == opFail:
			stack = m.afterFailure(stack)
			if len(stack) == 0 {
				return state{outcome: Rejects, at: at}
			}
		case in.op == opCall:
			stack = append(stack, in.target)
		case in.op == opJump, in.op == opBranch && !in.set.Has(t):
			*top = in.target
		}
	}
	if t != m.g.End() {
		return state{outcome: Rejects, at: at}
	}
	return state{outcome: Accepts, at: at}
}

// afterFailure goes back to the nearest caller that looks at its call's result. The stack is empty if none does.
func (m *interpreter) afterFailure(stack []int) []int {
	for top := len(stack) - 2; top >= 0; top-- {
		if in := &m.code[stack[top]]; in.op == opOnFailure {
			stack[top] = in.target
			return stack[:top+1]
		}
	}
	return nil
}

// trimmed drops the procedures that will only pass on their callee's result, so that right recursion makes no new
// states.
func (m *interpreter) trimmed(stack []int) []int {
	return slices.DeleteFunc(stack, func(at int) bool {
		if in := &m.code[at]; in.op == opOnFailure {
			return m.leadsTo(at+1) == opReturn && m.leadsTo(in.target) == opFail
		}
		return m.leadsTo(at) == opReturn
	})
}

// leadsTo is the first thing that the code does from a place, other than to jump.
func (m *interpreter) leadsTo(at int) opcode {
	const mostJumps = 8
	for jumps := 0; m.code[at].op == opJump && jumps < mostJumps; jumps++ {
		at = m.code[at].target
	}
	return m.code[at].op
}

// Calls lists what a parser does on an input: its calls and the tokens it accepts, and an error if it rejects.
func Calls(v *grammar.Vocabulary, p Program, input grammar.Word) []machine.Action {
	m := link(v, p)
	actions := []machine.Action{{Verb: machine.Call, Symbol: v.Grammar.Start}}
	s := m.initial()
	for _, t := range append(input.Symbols(), v.Grammar.End()) {
		s = m.read(s, t, func(in *instruction) {
			if in.op == opAccept {
				actions = append(actions, machine.Action{Verb: machine.Match, Symbol: t})
			} else if in.nonterminal != noSymbol {
				actions = append(actions, machine.Action{Verb: machine.Call, Symbol: in.nonterminal})
			}
		})
	}
	if s.outcome != Accepts {
		actions = append(actions, machine.Action{Verb: machine.Reject})
	}
	return actions
}
