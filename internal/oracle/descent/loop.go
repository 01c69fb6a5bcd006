package descent

// This file compiles loops.

// loop compiles a round of a loop, and the jumps that repeat and leave it.
func (c *compiler) loop(round func()) {
	outerBreaks := c.breaks
	outerContinues := c.continues
	c.breaks = &[]int{}
	c.continues = &[]int{}
	top := len(c.code)
	round()
	c.emit(instruction{op: opJump, target: top})
	c.land(*c.breaks...)
	c.breaks = outerBreaks
	c.continues = outerContinues
}

func (c *compiler) leaveUnless(t test) { *c.breaks = append(*c.breaks, c.branch(t)...) }

func (c *compiler) whileLoop(header token) {
	c.leaveUnless(c.condition())
	c.closeBlock(c.block(header))
	c.land(*c.continues...)
}

// loopWithLastTest compiles do ... while, or repeat ... until.
func (c *compiler) loopWithLastTest(header token) {
	c.skip(1)
	if header.is("repeat") {
		c.take(":")
		c.statementsUntil("until")
	} else {
		c.block(header)
	}
	c.land(*c.continues...)
	if c.take("until") {
		c.leaveUnless(negation(c.condition(), c.Grammar))
	} else {
		c.expect("while")
		c.leaveUnless(c.condition())
	}
	c.take(";")
}

// atEndlessLoop reports whether "for {", "for (;;)" or "loop" comes next.
func (c *compiler) atEndlessLoop() bool {
	switch {
	case c.at("for"):
		return c.rest.at(1).is("{") || c.rest.from(2).spells(";", ";", ")")
	case c.at("loop"):
		return c.rest.at(1).is("{", ":") || c.rest.endsLine(1)
	}
	return false
}

func (c *compiler) endlessLoop(header token) {
	c.skip(1)
	c.skip(c.rest.group("(", ")"))
	c.closeBlock(c.block(header))
	c.land(*c.continues...)
}
