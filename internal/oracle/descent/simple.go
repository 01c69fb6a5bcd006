package descent

import "slices"

// simple compiles a statement that holds no other.
func (c *compiler) simple() {
	switch {
	case c.takeIdle():
	case c.take("return"):
		c.result()
	case c.breaks != nil && c.take("break"):
		*c.breaks = append(*c.breaks, c.jump())
	case c.continues != nil && c.take("continue"):
		*c.continues = append(*c.continues, c.jump())
	case c.take("throw", "raise"):
		c.reportError()
	case c.takeStep(), c.takeAssignment():
	default:
		if c.at("call") && c.rest.at(1).isName() {
			c.skip(1)
		}
		c.call()
	}
}

// takeIdle takes a statement that does nothing.
func (c *compiler) takeIdle() bool {
	first := c.next()
	if c.namesNonterminal(first) {
		return false
	}
	isAlone := c.rest.endsStatement(1)
	isDocumentation := first.quoted && c.code == nil && !c.Owns(first.text)
	switch {
	case isAlone && (first.is("pass", "skip", "nothing", "nop", "ε", "epsilon") || isDocumentation):
		c.skip(1)
	case c.rest.spells("do", "nothing"):
		c.skip(2)
	case c.take("global", "nonlocal"):
		c.restOfStatement()
	default:
		return false
	}
	return true
}

// restOfStatement skips to the end of a statement whose words do not matter, and returns them.
func (c *compiler) restOfStatement() tokens {
	start := c.rest
	for c.onSameLine() && !c.at(";", "}", "else", "case", "end", "fi", "endif") {
		arguments := c.rest.group("(", ")")
		if arguments > 0 && !slices.ContainsFunc(c.rest[:arguments], func(t token) bool { return t.is("}") }) {
			c.skip(arguments)
		} else {
			c.skip(1)
		}
	}
	return start[:len(start)-len(c.rest)]
}

func (c *compiler) reportError() {
	c.emit(instruction{op: opError})
	c.restOfStatement()
}

// result compiles what follows return.
func (c *compiler) result() {
	value := c.next()
	callee := pathAt(c.rest).name
	isNothing := value.is("none", "null", "0") && c.rest.endsStatement(1)
	switch {
	case !c.onSameLine() || c.at(";") || c.atBlockEnd():
	case c.plays(callee.key, reportsError) && !c.isOwnProcedure(callee):
		c.call()
	case isNothing && !c.usage.testsCalls:
		if value.is("0") && c.usage.returnsNonzero {
			c.fail(BadSyntax) // nothing shows which number means success
		}
		c.skip(1)
	case c.isOwnProcedure(callee) && c.isSingleCall():
		c.emit(c.ownCall()) // a failure passes through to the caller
	case c.plays(callee.key, matches|advances) && c.isSingleCall() && !c.usage.mayFail():
		c.emit(c.taking())
	default:
		c.returnsResult = true
		failing := c.branch(c.condition())
		c.emit(instruction{op: opReturn})
		c.land(failing...)
		c.emit(instruction{op: opFail})
		return
	}
	c.emit(instruction{op: opReturn})
}

// isSingleCall reports whether the call that comes next ends its statement.
func (c *compiler) isSingleCall() bool {
	end := pathAt(c.rest).length
	end += c.rest.from(end).group("(", ")")
	return !c.rest.at(end).is("&&", "and", "||", "or", "==", "!=")
}
