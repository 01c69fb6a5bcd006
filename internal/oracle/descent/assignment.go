package descent

var assignmentSigns = []string{"=", ":=", "<-", "←"}

// takeStep compiles a statement that moves the position in the input on by one: ++i, i++, i += 1 or i = i + 1.
func (c *compiler) takeStep() bool {
	length := c.stepLength(c.rest)
	if length == 0 {
		return false
	}
	c.skip(length)
	c.emit(c.takingAny())
	return true
}

// stepLength measures the step that tokens start with; 0 if there is none.
func (c *compiler) stepLength(ts tokens) int {
	prefixLength := 0
	if ts.at(0).is("++") {
		prefixLength = 1
	}
	position := pathAt(ts.from(prefixLength))
	if !c.usage.positions[position.name.key] {
		return 0
	}
	after := ts.from(position.length)
	switch {
	case prefixLength > 0, after.spells("++"):
		return position.length + 1
	case after.spells("+=", "1"):
		return position.length + 2
	case after.at(0).is(assignmentSigns...):
		again := pathAt(after.from(1))
		if again.name.key == position.name.key && after.from(1+again.length).spells("+", "1") {
			return position.length + 1 + again.length + 2
		}
	}
	return 0
}

// takeAssignment compiles the assignments that have a meaning in a parser: "t = lookahead" makes a copy,
// "lookahead = nextToken()" takes a token, and "error = true" reports an error.
func (c *compiler) takeAssignment() bool {
	start := c.next()
	isDeclared := start.isName() && c.rest.at(1).isName() && !c.rest.at(1).first
	targetAt := 0
	if isDeclared {
		targetAt = 1 // after the type
	}
	target := operandAt(c.rest.from(targetAt))
	signAt := targetAt + target.length
	if target.length == 0 || !c.rest.at(signAt).is(assignmentSigns...) {
		return false
	}
	c.skip(signAt + 1)
	variable := target.variable()
	source := operandAt(c.rest)
	setsCurrentToken := !isDeclared && c.isCurrentToken(target) && !c.copies[variable]

	switch {
	case c.plays(variable, reportsError) && c.take("1", "true"):
		c.emit(instruction{op: opError})
	case setsCurrentToken && c.plays(pathAt(c.rest).name.key, advances):
		c.assignedAdvance(start)
	case variable != "" && c.mayCopy(source):
		c.skip(source.length)
		c.copies[variable] = true
		c.emit(instruction{op: opCopy, copy: variable})
	default:
		c.failAt(start, BadSyntax)
	}
	return true
}

// assignedAdvance compiles the call in "lookahead = nextToken()", a statement with the given start.
func (c *compiler) assignedAdvance(start token) {
	c.skip(pathAt(c.rest).length)
	if c.take("(") {
		c.plainArguments()
	}
	// At the start of a procedure it may as well be the scanner's first call, which takes nothing.
	if c.code == nil {
		c.failAt(start, BadSyntax)
	}
	c.emit(c.takingAny())
}

// mayCopy reports whether an operand is the current token itself, not a copy, and there is room for one more copy.
func (c *compiler) mayCopy(source operand) bool {
	return c.isNamedToken(source) && !c.copies[source.variable()] && len(c.copies) < maxCopies
}
