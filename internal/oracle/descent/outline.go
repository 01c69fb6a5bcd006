package descent

import "slices"

// definition is a procedure's head, with all that follows it up to the next.
type definition struct {
	head tokens
	name token
	rest tokens
}

// outline cuts a program at the heads of its procedures, so that a fault in one cannot spoil another.
func (d *dialect) outline(all tokens) (preamble tokens, definitions []definition) {
	preamble = all
	bodyStart := 0
	openBraces := 0
	for i := 0; i < len(all); i++ {
		openBraces += all[i].braceChange()
		if !all.startsStatement(i) {
			continue
		}
		last := len(definitions) - 1
		isOutside := true // of any procedure's body
		if last >= 0 {
			isOutside = openBraces <= 0 && all[i].indent <= definitions[last].name.indent
		}
		head, found := d.headAt(all[i:], isOutside)
		if !found {
			continue
		}
		if last < 0 {
			preamble = all[:i]
		} else {
			definitions[last].rest = all[bodyStart:i]
		}
		bodyStart = i + len(head.head)
		head.rest = all[bodyStart:]
		definitions = append(definitions, head)
		openBraces = 0
		i = bodyStart - 1
	}
	return preamble, definitions
}

// headAt reads the head that tokens start with:
//
//	{word} name [parameters] [result], and then a brace
//	{word} introducer name [parameters] [result], and then a colon, a semicolon, begin or a new line
//	nonterminal's name [parameters], and then begin or an indented line; only outside other procedures
func (d *dialect) headAt(ts tokens, isOutside bool) (definition, bool) {
	nameAt := nameInHead(ts)
	if nameAt < 0 {
		return definition{}, false
	}
	name := ts[nameAt]
	parameters := ts.from(nameAt+1).group("(", ")")
	end := nameAt + 1 + parameters
	if parameters > 0 {
		end += resultLength(ts.from(end))
	}
	isNonterminal := d.namesNonterminal(name)
	isBareNonterminal := isNonterminal && isOutside && nameAt == 0
	isIntroduced := slices.ContainsFunc(ts[:nameAt], func(t token) bool { return t.is(introducers...) })
	after := ts.at(end)

	var isHead bool
	switch {
	case after.is("{"):
		isHead = parameters > 0 || isIntroduced || isBareNonterminal
	case after.is(";"):
		// In C this declares a procedure that is defined later, and Pascal says so with forward.
		isHead = isIntroduced && !ts.at(nameAt-1).is("void") && !ts.at(end+1).is("forward")
		end++
	case isIntroduced && (parameters > 0 || isNonterminal):
		isHead = after.is(":", "=", "is", "begin") || ts.endsLine(end)
	case isBareNonterminal:
		if after.is(":") {
			end++
		}
		body := ts.at(end)
		isIndented := body.first && body.indent > name.indent
		isHead = body.is("begin") || isIndented
	}
	if !isHead {
		return definition{}, false
	}
	if ts.at(end).is(":", "=", "is") {
		end++
	}
	return definition{head: ts[:end], name: name}, true
}

// nameInHead is the index of the last of the words that a line starts with, as in "static Node *Parser::term";
// or -1 if they cannot be those of a head.
func nameInHead(ts tokens) int {
	const mostWords = 8
	nameAt := -1
	for i, t := range ts[:min(len(ts), mostWords)] {
		switch {
		case i > 0 && (t.first || t.is("begin", "is")):
			return nameAt
		case t.is(keywords...):
			return -1
		case t.isName():
			nameAt = i
		case i == 0 || !t.is("*", "&", "::"):
			return nameAt
		}
	}
	return -1
}

// resultLength measures what may follow the parameters: "throws A, B", "-> bool", ": boolean;" or "const".
func resultLength(ts tokens) int {
	switch first := ts.at(0); {
	case first.is("throws"):
		length := 2
		for ts.at(length).is(",", ".") && ts.at(length+1).isName() {
			length += 2
		}
		return min(length, len(ts))
	case first.is("->") && ts.at(1).isName():
		return 2
	case first.is(":") && ts.at(1).is("void", "bool", "boolean"):
		return 2
	case first.is("const", "bool", "error") && !first.first:
		return 1
	}
	return 0
}

// isCutOff reports whether what follows a procedure is statements that a misplaced brace or indentation has cut off
// from it. All else there is set aside: declarations, prose, and a driver that calls the start symbol's procedure.
func (d *dialect) isCutOff(outside tokens) bool {
	first := outside.at(0)
	if first.is("else", "case") || first.is(elseIfs...) {
		return true
	}
	startsWithStatement := d.looksLikeStatement(outside)
	openBraces := 0
	for i, t := range outside {
		openBraces += t.braceChange()
		// A brace too many is the procedure's real end.
		if startsWithStatement && openBraces < 0 {
			return true
		}
		if outside.startsStatement(i) && d.isParsing(outside[i:]) {
			return true
		}
	}
	return false
}

// looksLikeStatement reports whether tokens start as a statement of a parser may.
func (d *dialect) looksLikeStatement(ts tokens) bool {
	first := ts.at(0)
	if d.namesNonterminal(first) && ts.at(1).is("(") {
		return true
	}
	return first.is("if", "while", "do", "switch", "return") || d.plays(first.key, matches|advances|reportsError)
}

// isParsing reports whether tokens start with a statement that no driver has: one that matches a terminal, or calls
// the procedure of a nonterminal other than the start symbol.
func (d *dialect) isParsing(ts tokens) bool {
	call := pathAt(ts)
	arguments := ts.from(call.length)
	if call.length == 0 || !arguments.at(0).is("(") {
		return false
	}
	end := arguments.group("(", ")")
	if !arguments.endsLine(end) && !arguments.at(end).is(";", "}") {
		return false // prose about a procedure
	}
	if a, ok := d.nonterminal(call.name); ok {
		return a != d.Grammar.Start
	}
	terminal, length := d.terminalAt(arguments[1:])
	return d.plays(call.name.key, matches) && length > 0 && terminal != d.Grammar.End()
}
