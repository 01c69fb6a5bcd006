package descent

import "lookahead/internal/oracle"

// arm is a label of a switch, with the place of its statements.
type arm struct {
	tokens oracle.Set
	start  int
}

// atSelection reports whether a switch comes next, or Pascal's "case token of", or Python's "match token:".
func (c *compiler) atSelection() bool {
	subject := c.rest.from(1)
	length := max(operandAt(subject).length, subject.group("(", ")"))
	after := subject.at(length)
	switch {
	case c.at("case"):
		return after.is("of")
	case c.at("match"):
		return length > 0 && after.is(":")
	}
	return c.at("switch")
}

// selection compiles the arms in order, so that one can fall through into the next, and the tests after them.
func (c *compiler) selection() {
	header := c.next()
	c.skip(1)
	isBracketed := c.take("(")
	copyName := c.currentToken()
	if isBracketed {
		c.expect(")")
	}
	c.take(":", "of")
	hasBraces := c.take("{")

	var toEnd []int
	if header.is("switch") { // elsewhere a break leaves the loop around it
		outer := c.breaks
		c.breaks = &toEnd
		defer func() { c.breaks = outer }()
	}
	fallsThrough := isBracketed && hasBraces && header.is("switch") // as in C
	dispatch := c.jump()
	var arms []arm
	var otherwise []arm // the default, if there is one; it is tried last wherever it is written
	for c.inSelection(header, hasBraces) {
		label := c.next()
		if c.takeDefault() {
			otherwise = []arm{{tokens: everyToken(c.Grammar), start: len(c.code)}}
		} else {
			arms = append(arms, arm{tokens: c.label(), start: len(c.code)})
		}
		hasArrow := c.last.is("->")
		isEmpty := c.armStatements(header, label, hasBraces)
		// Labels in a row share the statements of the last, except in Go.
		sharesNextArm := isEmpty && header.is("switch") && !c.def.head[0].is("func")
		runsOn := fallsThrough || sharesNextArm
		if hasArrow || !runsOn {
			toEnd = append(toEnd, c.jump())
		}
	}
	c.closeSelection(header, hasBraces)
	toEnd = append(toEnd, c.jump())
	c.land(dispatch)
	for _, a := range append(arms, otherwise...) {
		others := everyToken(c.Grammar).Minus(a.tokens) // a branch jumps unless the token is in its set
		c.emit(instruction{op: opBranch, set: others, target: a.start, copy: copyName})
	}
	c.land(toEnd...)
}

// inSelection reports whether another arm comes next.
func (c *compiler) inSelection(header token, hasBraces bool) bool {
	atCloser := c.at(closers...) && !c.atBareLabel() // "end:" is the label for a terminal
	if len(c.rest) == 0 || c.at("}") || atCloser {
		return false
	}
	if hasBraces || header.is("case") || !c.next().first {
		return true
	}
	if c.at("case", "default") { // these may stand right under the header
		return c.next().indent >= header.indent
	}
	return c.next().indent > header.indent
}

func (c *compiler) closeSelection(header token, hasBraces bool) {
	switch {
	case hasBraces:
		c.expect("}")
	case header.is("case"):
		c.closeBlock(byCloser)
	case c.next().indent >= header.indent:
		c.takeCloser()
	}
}

func (c *compiler) takeDefault() bool {
	if c.rest.spells("case", "_") && !c.Owns("_") {
		c.skip(2)
	} else if !c.take("default", "else", "otherwise") {
		return false
	}
	c.take(":", "->")
	return true
}

// label reads "case a, b:", where Pascal has no case.
func (c *compiler) label() oracle.Set {
	if !c.take("case") && !c.atBareLabel() {
		c.fail(BadSyntax)
	}
	set := oracle.SetOf(c.terminal())
	for c.take(",", "|") {
		set = set.With(c.terminal())
	}
	c.expect(":", "->")
	return set
}

func (c *compiler) atBareLabel() bool {
	length := c.terminalLength(c.rest)
	return length > 0 && c.rest.at(length).is(":", ",")
}

// atLabel reports whether the next arm starts here. Pascal's case starts a selection inside this arm instead.
func (c *compiler) atLabel() bool {
	if c.atBareLabel() {
		return true
	}
	return c.at("case", "default") && !c.atSelection()
}

// armStatements compiles the statements after a label, and reports whether there are none.
func (c *compiler) armStatements(header, label token, hasBraces bool) (isEmpty bool) {
	goesByLayout := !hasBraces && !header.is("case")
	isEmpty = true
	for !c.atBlockEnd() && !c.atLabel() {
		isOutdented := c.next().first && c.next().indent <= label.indent && c.next().indent <= header.indent
		if goesByLayout && isOutdented {
			break
		}
		c.statement()
		isEmpty = false
	}
	return isEmpty
}
