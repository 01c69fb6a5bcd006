package descent

import "lookahead/internal/oracle"

var (
	equalSigns   = []string{"==", "===", "=", "matches", "is", "equals", "in", "∈", `\in`}
	unequalSigns = []string{"!=", "!==", "≠", "<>", "∉", `\notin`}
)

// condition reads the test of an if or a loop. Brackets around it are optional.
func (c *compiler) condition() test {
	t := c.conjunction()
	for c.take("||", "or", "∨") {
		t = joined(onEither, t, c.conjunction())
	}
	return t
}

func (c *compiler) conjunction() test {
	t := c.factor()
	for c.take("&&", "and", "∧") {
		t = joined(onBoth, t, c.factor())
	}
	return t
}

func (c *compiler) factor() test {
	defer c.nest()()
	callee := pathAt(c.rest)
	name := callee.name.key
	after := c.rest.at(callee.length)
	isToken := c.isNamedToken(operandAt(c.rest))
	isCall := after.is("(") && !isToken
	switch {
	case !isToken && c.atMirrored():
		return c.mirrored()
	case c.take("!", "not", "¬"):
		return negation(c.factor(), c.Grammar)
	case c.take("("):
		t := c.condition()
		c.expect(")")
		return t
	case c.take("true", "1"):
		return tokenIn(everyToken(c.Grammar), "")
	case c.take("false", "0", "none", "null"):
		return tokenIn(oracle.Set{}, "")
	case isCall && c.isOwnProcedure(callee.name):
		return c.withResult(test{kind: onCall, step: c.ownCall()})
	case isCall && c.plays(name, matches):
		return c.withResult(test{kind: onTaking, step: c.taking()})
	case isCall && c.plays(name, namesToken) && !c.plays(name, advances): // peek(a)
		c.skip(callee.length + 1)
		set := c.terminals()
		c.expect(")")
		return tokenIn(set, "")
	case c.usage.positions[name] && after.is("<", ">=", "==", "!=") && !isToken:
		return c.bound()
	}
	return c.comparison()
}

// withResult reads the "== true" or "== 0" that may follow a call.
func (c *compiler) withResult(call test) test {
	if !c.at("==", "!=") {
		return call
	}
	isEqual := c.at("==")
	c.skip(1)
	isTrue := c.at("true", "1")
	c.expect("true", "1", "false", "0")
	if isEqual != isTrue {
		return negation(call, c.Grammar)
	}
	return call
}

// bound reads a comparison of the position with the length of the input, which is a test for its end.
func (c *compiler) bound() test {
	c.skip(pathAt(c.rest).length)
	isAtEnd := c.at(">=", "==")
	c.skip(1)
	length := pathAt(c.rest)
	if !length.name.is("len", "length", "strlen", "size", "n") {
		c.fail(BadTest)
	}
	c.skip(length.length)
	c.skip(c.rest.group("(", ")"))
	atEnd := tokenIn(oracle.SetOf(c.Grammar.End()), "")
	if isAtEnd {
		return atEnd
	}
	return negation(atEnd, c.Grammar)
}

// atMirrored reports whether a test has the terminal first: "a" == currentToken, or "a".equals(currentToken).
func (c *compiler) atMirrored() bool {
	length := c.terminalLength(c.rest)
	if length == 0 {
		return false
	}
	after := c.rest.from(length)
	var otherSide tokens
	switch {
	case after.spells(".", "equals"):
		otherSide = after.from(3) // past the bracket too
	case after.at(0).is("==", "===", "=", "!=", "!==", "≠"):
		otherSide = after.from(1)
	default:
		return false
	}
	return c.next().quoted || c.isCurrentToken(operandAt(otherSide))
}

func (c *compiler) mirrored() test {
	set := oracle.SetOf(c.terminal())
	if c.take(".") {
		c.expect("equals")
		c.expect("(")
		t := tokenIn(set, c.currentToken())
		c.expect(")")
		return t
	}
	if c.at(unequalSigns...) {
		set = everyToken(c.Grammar).Minus(set)
	}
	c.skip(1)
	return tokenIn(set, c.currentToken())
}

// comparison reads a test that has the current token first.
func (c *compiler) comparison() test {
	copyName := c.currentToken()
	if c.take(".") {
		c.expect("equals")
		c.expect("(")
		t := tokenIn(oracle.SetOf(c.terminal()), copyName)
		c.expect(")")
		return t
	}
	isNegated, isMembership := c.relation()
	set := c.compared(isMembership)
	if isNegated {
		set = everyToken(c.Grammar).Minus(set)
	}
	return tokenIn(set, copyName)
}

// relation reads ==, "not in", "is not" or the like.
func (c *compiler) relation() (isNegated, isMembership bool) {
	isNegated = c.take("not")
	if c.take(unequalSigns...) {
		return true, c.last.is("∉", `\notin`)
	}
	if !c.take(equalSigns...) {
		c.fail(BadTest)
	}
	if c.last.is("is") {
		// With nothing after it to compare with, not is itself the terminal.
		isComparedAfter := c.terminalLength(c.rest.from(1)) > 0 || c.rest.at(1).is("in")
		isNegated = isComparedAfter && c.take("not")
		c.take("in")
	}
	return isNegated, c.last.is("in", "∈", `\in`)
}

// compared reads a terminal or a set of them.
func (c *compiler) compared(isMembership bool) oracle.Set {
	switch {
	case c.atSet(isMembership):
		return c.bracketedSet()
	case isMembership && c.next().quoted && c.terminalLength(c.rest) == 0:
		return c.characters()
	}
	return oracle.SetOf(c.terminal())
}

var closingBrackets = map[string]string{"{": "}", "[": "]", "(": ")"}

// bracketedSet reads terminals in brackets.
func (c *compiler) bracketedSet() oracle.Set {
	shut := closingBrackets[c.next().text]
	c.skip(1)
	// The closing bracket may also be the first member, as in {}, a}.
	isShutAMember := c.Owns(shut) && c.rest.at(1).is(shut, ",")
	var set oracle.Set
	if !c.at(shut) || isShutAMember {
		set = c.terminals()
	}
	c.expect(shut)
	return set
}

// atSet tells a bracket that opens a set from one that is a terminal.
func (c *compiler) atSet(isMembership bool) bool {
	if !c.at("{", "[", "(") {
		return false
	}
	if isMembership || !c.Owns(c.next().text) {
		return true
	}
	length := c.terminalLength(c.rest.from(1))
	return length > 0 && (c.rest.at(1).quoted || c.rest.at(1+length).is(","))
}

// characters reads a string of terminals, as in: token in "+-".
func (c *compiler) characters() oracle.Set {
	var set oracle.Set
	for _, r := range c.next().text {
		t, ok := c.spelledTerminal(string(r))
		if !ok {
			c.fail(UnknownToken)
			return set
		}
		set = set.With(t)
	}
	c.skip(1)
	return set
}

// terminals reads terminals with commas between them, and perhaps after them.
func (c *compiler) terminals() oracle.Set {
	set := oracle.SetOf(c.terminal())
	for c.take(",") {
		// A bracket after a comma closes the list, unless it is a terminal that is placed like a member.
		isMember := c.Owns(c.next().text) && c.rest.at(1).is(",", ")", "]", "}")
		if c.at(")", "]", "}") && !isMember {
			break
		}
		set = set.With(c.terminal())
	}
	return set
}
