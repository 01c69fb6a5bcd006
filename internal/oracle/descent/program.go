// Package descent reads, prints and tests recursive-descent parsers.
//
// It prints Java-like pseudo-code, and reads the styles of C, Java, Python and Pascal, in any mixture. Reading has
// these steps: take off the markup (unwrap.go), cut the text into tokens (lex.go) and into definitions (outline.go),
// note the habits of the whole program (usage.go), and compile each procedure (compile.go). A statement either has
// a meaning for parsing or is a fault; only printing is passed over.
//
// A student's text is only ever run by this package's step-limited interpreter.
package descent

import (
	"maps"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

type opcode uint8

const (
	opCall   opcode = iota
	opReturn        // leaves the procedure
	opAccept        // takes the current token, which must be in the set
	opBranch        // jumps unless the current token is in the set
	opJump
	opError
	opFail      // leaves procedures up to the first whose next instruction is opOnFailure
	opOnFailure // jumps if the call before it failed
	opCopy      // notes that a variable is given the current token
)

// instruction is one step of a procedure. A test on the current token is just the set of tokens that pass it.
type instruction struct {
	op  opcode
	set oracle.Set
	// target is where a jump leads, as an index into the code.
	target int
	// callee is the procedure that is called, and nonterminal is its nonterminal; noSymbol for a helper.
	callee      string
	nonterminal grammar.Symbol
	// copy is the variable that the current token is read from or copied to, if any.
	copy string
	line int
}

func (in instruction) takesOrCalls() bool { return in.op == opAccept || in.op == opCall }

// Procedure is one procedure, compiled.
type Procedure struct {
	Name string
	Line int
	// Fault is set if it could not be read. It then has no code.
	Fault *SyntaxError
	code  []instruction
}

// Program holds procedures by name. A nonterminal's procedure has the name that Vocabulary.ProcedureName gives it.
type Program struct {
	Procedures map[string]*Procedure
	// Faults lists all that could not be read, in order.
	Faults []*SyntaxError
	// Aside lists the lines that take no part in parsing: prose, declarations, printing, and the heads of the driver
	// and of the framework's procedures.
	Aside []int
}

// Fault is the reason why a program could not be read. Its values are stable codes.
type Fault string

// The faults of a program.
const (
	BadSyntax        Fault = "program-syntax"
	UnknownToken     Fault = "program-token"
	BadTest          Fault = "program-test"
	OutsideProcedure Fault = "program-outside"
	DefinedTwice     Fault = "program-twice"
	Undefined        Fault = "program-undefined"
	NoProcedures     Fault = "program-none"
	Misnamed         Fault = "program-misnamed"
	BadIndentation   Fault = "program-indentation"
	StaleCopy        Fault = "program-stale-copy"
	TooLarge         Fault = "program-too-large"
)

// SyntaxError says where and why a program could not be read.
type SyntaxError struct {
	Line int
	Code Fault
	Text string
}

// With is the program with one procedure of another in place of its own, and with the other's helpers besides.
func (p Program) With(other Program, name string) Program {
	mixed := Program{Procedures: map[string]*Procedure{}}
	maps.Copy(mixed.Procedures, other.Procedures)
	maps.Copy(mixed.Procedures, p.Procedures)
	mixed.Procedures[name] = other.Procedures[name]
	return mixed
}

func everyToken(g *grammar.Grammar) oracle.Set {
	var all oracle.Set
	for t := range g.Lookaheads() {
		all = all.With(t)
	}
	return all
}
