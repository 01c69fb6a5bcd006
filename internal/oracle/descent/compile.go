package descent

import "slices"

// compiler turns one procedure into instructions.
type compiler struct {
	*dialect
	scanner
	usage *usage
	def   definition
	style extent
	code  []instruction
	depth int
	// breaks and continues collect the jumps out of the innermost loop or switch; nil outside one.
	breaks, continues *[]int
	// copies are the variables that have been given the current token.
	copies map[string]bool
	// returnsResult means that some return has said whether the procedure succeeded.
	returnsResult bool
	// printLines are the lines of the statements that only print.
	printLines []int
}

func newCompiler(d *dialect, u *usage, def definition) *compiler {
	return &compiler{dialect: d, scanner: scanner{last: def.name}, usage: u, def: def, copies: map[string]bool{}}
}

func (c *compiler) emit(in instruction) int {
	in.line = c.last.line
	c.code = append(c.code, in)
	return len(c.code) - 1
}

// jump emits a jump that is yet to be landed.
func (c *compiler) jump() int { return c.emit(instruction{op: opJump}) }

// takingAny is the instruction that takes the current token, whatever it is.
func (c *compiler) takingAny() instruction {
	return instruction{op: opAccept, set: everyToken(c.Grammar)}
}

// land makes jumps lead to the next instruction.
func (c *compiler) land(jumps ...int) {
	for _, j := range jumps {
		c.code[j].target = len(c.code)
	}
}

// procedure compiles the body, and returns the tokens that follow it.
func (c *compiler) procedure() (outside tokens) {
	all := c.def.rest
	listingEnd := slices.IndexFunc(all, func(t token) bool { return t.is(fence) })
	if listingEnd < 0 {
		listingEnd = len(all)
	}
	c.rest = all[:listingEnd]
	c.style = styleOf(c.rest)
	c.body()
	if c.usage.testsCalls && c.returnsResult {
		c.emit(instruction{op: opFail}) // to return nothing is not to return true
	} else {
		c.emit(instruction{op: opReturn})
	}
	outside = all[listingEnd-len(c.rest):]
	if c.fault == nil {
		c.checkCopies()
	}
	return outside
}

// nest counts a level of nesting, which the function that it returns undoes.
func (c *compiler) nest() (unnest func()) {
	c.depth++
	if c.depth > maxDepth {
		c.fail(BadSyntax)
	}
	return func() { c.depth-- }
}

func (c *compiler) statement() {
	defer c.nest()()
	header := c.next()
	switch {
	case c.take(";"):
	case c.at("{", "begin"):
		c.bracketed()
	case c.take("if"):
		c.conditional(header)
	case c.take("while"):
		c.loop(func() { c.whileLoop(header) })
	case c.at("do") && !c.rest.at(1).is("nothing"), c.at("repeat"):
		c.loop(func() { c.loopWithLastTest(header) })
	case c.atEndlessLoop():
		c.loop(func() { c.endlessLoop(header) })
	case c.atSelection():
		c.selection()
	default:
		c.simple()
		c.take(";")
	}
}

// conditional compiles what follows an if.
func (c *compiler) conditional(header token) {
	var toEnd []int
	for {
		otherwise := c.branch(c.condition())
		extent := c.block(header)
		if !c.atElseOf(header, extent) {
			c.land(otherwise...)
			c.closeBlock(extent)
			break
		}
		toEnd = append(toEnd, c.jump())
		c.land(otherwise...)
		if c.next().first {
			header = c.next()
		}
		if !c.takeElseIf() {
			c.expect("else", "otherwise")
			c.closeBlock(c.block(header))
			break
		}
	}
	c.land(toEnd...)
}

// atElseOf reports whether an else comes next that belongs to the if whose branch has just been read.
func (c *compiler) atElseOf(header token, branch extent) bool {
	if c.last.is("end") && c.rest.spells(";", "else") {
		c.skip(1)
	}
	if !c.at("else", "otherwise") && !c.at(elseIfs...) {
		return false
	}
	goesByLayout := branch == byIndentation || c.style == byIndentation
	isOutdented := c.next().first && c.next().indent < header.indent
	belongsToOuterIf := goesByLayout && isOutdented
	return !belongsToOuterIf
}

func (c *compiler) takeElseIf() bool {
	if c.rest.spells("else", "if") && !c.rest.endsLine(1) {
		c.skip(2)
		return true
	}
	return c.take(elseIfs...)
}
