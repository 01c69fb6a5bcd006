package descent

// extent is a way to show how far a block reaches.
type extent uint8

const (
	// byBrackets is that of C and Pascal: braces, or begin and end, or else a single statement.
	byBrackets extent = iota
	// byCloser is that of "if ... then ... end if".
	byCloser
	// byIndentation is Python's.
	byIndentation
)

// styleOf chooses the extent of those blocks of a procedure that do not show their own. They have closers if there
// are more than its begins, its case statements and the procedure itself account for.
func styleOf(body tokens) extent {
	if body.at(0).is("{") {
		return byBrackets
	}
	spareEnds := 0
	if !body.at(0).is("begin") {
		spareEnds-- // one end may be the procedure's own
	}
	for i, t := range body {
		switch {
		case standsAsTerminal(body, i) && !t.is("of"): // as in match(end)
		case closesConditional(body, i):
			return byCloser
		case t.is("begin", "of"):
			spareEnds--
		case t.is("end"):
			spareEnds++
		}
	}
	switch {
	case spareEnds > 0:
		return byCloser
	case body.at(0).is("begin"):
		return byBrackets
	}
	return byIndentation
}

// standsAsTerminal reports whether the token at i is placed like an argument, a side of a comparison or a label.
func standsAsTerminal(ts tokens, i int) bool {
	return ts.at(i-1).is("(", ",", "=", "==", "!=", "case") || ts.at(i+1).is(")", ",", ":")
}

// closesConditional reports whether the token at i can only close an if or a while, as fi and "end while" do.
func closesConditional(ts tokens, i int) bool {
	if ts[i].is("end") {
		return ts.at(i+1).is("if", "while") && !ts.endsLine(i+1)
	}
	return ts[i].is("fi", "od", "endif", "endwhile")
}

// body compiles the statements of the procedure.
func (c *compiler) body() {
	head := c.def.head[0]
	isUnindented := c.next().first && c.next().indent <= head.indent
	switch {
	case c.at("{", "begin"):
		c.bracketed()
	case c.style == byCloser, isUnindented:
		c.statementsUntil()
		c.takeCloser()
	default:
		c.indented(head)
		c.takeCloser()
	}
	if c.onSameLine() && c.next().text == c.def.name.text { // END Term
		c.skip(1)
	}
	c.take(";", ".")
}

// bracketed compiles statements in braces, or between begin and end.
func (c *compiler) bracketed() {
	switch {
	case c.atComment():
		c.skip(c.rest.group("{", "}"))
	case c.take("{"):
		c.statementsUntil()
		c.expect("}")
	default:
		c.expect("begin")
		c.statementsUntil()
		if !c.takeCloser() {
			c.fail(BadSyntax)
		}
	}
}

// atComment reports whether a comment in braces comes next, as Pascal has them.
func (c *compiler) atComment() bool {
	if !c.def.rest.at(0).is("begin") || c.rest.group("{", "}") == 0 {
		return false
	}
	first := c.rest.at(1)
	isCall := c.namesNonterminal(first) && c.rest.at(2).is("(", ";", "}")
	isStatement := isCall || first.is("if", "while", "return") || c.plays(first.key, matches|advances|reportsError)
	return !isStatement
}

// block compiles what a header such as an if governs, and says how its end was found.
func (c *compiler) block(header token) extent {
	hasWord := c.take("then", "do")
	hasColon := c.take(":")
	for c.atComment() {
		c.bracketed()
	}
	startsBelow := c.next().first && c.next().indent > header.indent
	// Pseudo-code leaves out begin and end where the indentation is plain. C's missing braces are a mistake.
	isPseudoCode := hasWord || !c.def.rest.at(0).is("{")
	switch {
	case c.at("{", "begin"):
		c.bracketed()
		return byBrackets
	case c.style == byCloser:
		c.statementsUntil()
		return byCloser
	case hasColon, c.style == byIndentation, startsBelow && isPseudoCode:
		c.indented(header)
		return byIndentation
	}
	c.statement()
	return byBrackets
}

// indented compiles the statements on a header's line, and those that are indented below it.
func (c *compiler) indented(header token) {
	isOutdented := func() bool { return c.next().first && c.next().indent <= header.indent }
	// A branch that holds only a comment is empty, but one whose statements have lost their indentation is not plain.
	if !c.atBlockEnd() && isOutdented() && c.next().line <= c.last.line+1 {
		c.fail(BadIndentation)
	}
	for !c.atBlockEnd() && !isOutdented() {
		c.statement()
	}
}

// statementsUntil compiles statements up to the end of any block, or one of some words.
func (c *compiler) statementsUntil(words ...string) {
	for !c.atBlockEnd() && !c.at(words...) {
		c.statement()
	}
}

func (c *compiler) atBlockEnd() bool {
	return len(c.rest) == 0 || c.at("}", "else", "otherwise", "until") || c.at(elseIfs...) || c.at(closers...)
}

// closeBlock takes the closer that a block needs, if it needs one.
func (c *compiler) closeBlock(e extent) {
	if e == byCloser && !c.takeCloser() {
		c.fail(BadSyntax)
	}
}

// takeCloser takes end, fi, "end while" or the like.
func (c *compiler) takeCloser() bool {
	if !c.take(closers...) {
		return false
	}
	namesBlock := c.at("if", "while", "case", "switch", "loop", "do") || c.at(introducers...)
	// In "end if x then", the word starts the next statement instead.
	isLastWord := c.rest.endsLine(1) || c.rest.at(1).is(";", "end", "else")
	if namesBlock && c.onSameLine() && isLastWord {
		c.skip(1)
	}
	return true
}
