package descent

import (
	"slices"
	"strings"
	"unicode"

	"lookahead/internal/oracle"
)

// This file compiles calls, whether of the student's own procedures or of the framework's.

// call compiles a statement that is a call.
func (c *compiler) call() {
	callee := pathAt(c.rest)
	name := callee.name
	hasArguments := c.rest.at(callee.length).is("(")
	looksLikeOwnCall := strings.HasPrefix(name.key, "parse") || c.rest.from(1).spells("(", ")")
	switch {
	case c.isOwnProcedure(name):
		c.emit(c.ownCall())
		if c.usage.mayFail() {
			c.land(c.emit(instruction{op: opOnFailure})) // the result is ignored
		}
	case c.plays(name.key, matches|advances):
		c.emit(c.taking())
	case c.plays(name.key, reportsError):
		c.skip(callee.length)
		c.reportError()
	case c.plays(name.key, prints):
		c.skip(callee.length)
		c.print()
	case name.is("exit") && hasArguments && c.isErrorExit(c.rest.at(callee.length+1)):
		c.skip(callee.length)
		c.reportError()
	case callee.length == 1 && looksLikeOwnCall:
		c.emit(c.ownCall()) // of a procedure that will be found missing
	default:
		c.fail(BadSyntax)
	}
}

// isErrorExit reports whether exit with some status means an error. After a report of one, any status does.
func (c *compiler) isErrorExit(status token) bool {
	followsError := c.code != nil && c.code[len(c.code)-1].op == opError
	return followsError || !status.is("0", ")", "exitsuccess")
}

func (c *compiler) isOwnProcedure(name token) bool {
	isHelper := name.isName() && c.usage.helpers[name.text]
	return isHelper || c.namesNonterminal(name)
}

// ownCall reads a call of one of the student's procedures. Its arguments can only hand the input along.
func (c *compiler) ownCall() instruction {
	callee := pathAt(c.rest)
	c.skip(callee.length)
	if c.onSameLine() && c.take("(") {
		c.plainArguments()
	}
	a, _ := c.nonterminal(callee.name)
	return instruction{op: opCall, callee: c.procedureName(callee.name), nonterminal: a}
}

// plainArguments skips variables and messages, and the bracket that closes them.
func (c *compiler) plainArguments() {
	for c.atPlainArgument() {
		c.skip(1)
	}
	c.expect(")")
}

// atPlainArgument reports whether a part of a variable comes next, or a message after a comma. A symbol of the grammar
// is neither.
func (c *compiler) atPlainArgument() bool {
	if c.at(",", "&", ".") {
		return true
	}
	next := c.next()
	isMessage := next.quoted && c.last.is(",")
	return (next.isName() || isMessage) && !c.Owns(next.text)
}

// taking reads a call that takes a token: match(t), match t, advance() or match(lookahead).
func (c *compiler) taking() instruction {
	callee := pathAt(c.rest)
	c.skip(callee.length)
	if c.onSameLine() && c.take("(") {
		return c.takingInBrackets(callee.name)
	}
	in := c.takingAny()
	endsHere := !c.onSameLine() || c.at(";") || c.atBlockEnd()
	switch {
	case !endsHere && c.terminalLength(c.rest) > 0:
		in.set = oracle.SetOf(c.terminal())
	case !c.plays(callee.name.key, advances):
		c.fail(UnknownToken)
	}
	return in
}

// takingInBrackets reads the rest of such a call, after its opening bracket.
func (c *compiler) takingInBrackets(callee token) instruction {
	mayTakeAny := c.plays(callee.key, advances)
	namesTerminal := c.terminalLength(c.rest) > 0
	if c.at(")") {
		// The bracket is a terminal in match()) and in "advance());", but not in "if (advance())".
		namesTerminal = c.rest.at(1).is(")") && (!mayTakeAny || c.rest.at(2).is(";"))
	}
	in := c.takingAny()
	switch {
	case namesTerminal:
		in.set = oracle.SetOf(c.terminal())
	case c.isCurrentToken(operandAt(c.rest)):
		in.copy = c.currentToken()
	case !mayTakeAny, !c.at(")") && c.plays(callee.key, matches):
		c.fail(UnknownToken)
	}
	c.plainArguments()
	return in
}

// print compiles what follows the name of a statement that prints. Under a condition, to print a complaint is
// to report an error.
func (c *compiler) print() {
	line := c.last.line
	printed := c.restOfStatement()
	for i, t := range printed {
		parses := c.namesNonterminal(t) || c.plays(t.key, matches|advances)
		if parses && printed.at(i+1).is("(") {
			c.failAt(t, BadSyntax) // it does more than print
		}
	}
	isConditional := slices.ContainsFunc(c.code, func(in instruction) bool {
		return in.op == opBranch || in.op == opJump || in.op == opOnFailure
	})
	if isConditional && c.isComplaint(printed) {
		c.emit(instruction{op: opError})
	} else {
		c.printLines = append(c.printLines, line)
	}
}

// isComplaint reports whether a quoted word of complaint is printed before any word of denial: "syntax error" is a
// complaint, and "no error" is not.
func (c *compiler) isComplaint(printed tokens) bool {
	for _, t := range printed {
		text := strings.ReplaceAll(t.text, `\n`, " ")
		for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return !unicode.IsLetter(r) }) {
			if c.plays(folded(word), denies) {
				return false
			}
			if t.quoted && c.plays(folded(word), complains) && !c.Owns(word) {
				return true
			}
		}
	}
	return false
}
