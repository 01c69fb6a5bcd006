package descent

import "slices"

// path is a name with what it is reached through, as in self.lexer.peek or p->token.
type path struct {
	name   token
	length int
}

// pathAt reads the path that tokens start with. Its length is 0 if there is none.
func pathAt(ts tokens) path {
	const longest = 9
	if !ts.at(0).isName() {
		return path{}
	}
	length := 1
	for length < longest {
		link := ts.at(length)
		goesOn := link.is(".", "->", "::") && link.glued && ts.at(length+1).isName()
		if !goesOn {
			break
		}
		length += 2
	}
	return path{name: ts[length-1], length: length}
}

// operand is something that may be the current token: tok, peek().kind, input[pos] or *cursor.
type operand struct {
	// names are those of its variables, fields and functions, and called are those of the functions alone.
	names, called []string
	// position is the variable that it is indexed by or pointed at with.
	position string
	length   int
}

// operandAt reads the operand that tokens start with. Its length is 0 if there is none.
func operandAt(ts tokens) operand {
	const mostNames = 6
	if pointer := pathAt(ts.from(1)); ts.at(0).is("*") && pointer.length > 0 {
		return operand{position: pointer.name.key, length: 1 + pointer.length}
	}
	var o operand
	at := 0
	for len(o.names) < mostNames {
		name := ts.at(at)
		if !name.isName() || name.is("equals") { // tok.equals(a) is a comparison of tok
			break
		}
		o.names = append(o.names, name.key)
		o.length = at + 1
		o.takeSuffix(name.key, ts.from(o.length))
		if link := ts.at(o.length); !link.is(".", "->") || !link.glued {
			break
		}
		at = o.length + 1
	}
	return o
}

// takeSuffix adds what may come after one of the operand's names: an index, as in s[i] and s.charAt(i), or ().
func (o *operand) takeSuffix(name string, after tokens) {
	index := pathAt(after.from(1))
	isCharAt := name == "charat" && after.at(0).is("(")
	opensIndex := isCharAt || after.at(0).is("[")
	switch {
	case opensIndex && index.length > 0 && after.at(1+index.length).is("]", ")"):
		o.position = index.name.key
		o.length += index.length + 2
	case after.spells("(", ")"):
		o.called = append(o.called, name)
		o.length += 2
	}
}

// tokenFields are the names of what tells a token's terminal, and selves are those of the parser itself.
var (
	tokenFields = []string{
		"kind", "type", "tag", "code", "class", "id", "name", "value", "text", "lexeme", "spelling", "symbol",
		"getkind", "gettype", "gettag", "getvalue", "gettext", "tokentype",
	}
	selves = []string{"self", "this"}
)

// isNamedToken reports whether an operand is the current token by its name, or by its place in the input.
func (d *dialect) isNamedToken(o operand) bool {
	takesToken := slices.ContainsFunc(o.called, func(name string) bool {
		return d.plays(name, advances) && d.course.roles[name]&namesToken == 0
	})
	if takesToken {
		return false
	}
	for _, name := range slices.Backward(o.names) {
		if d.plays(name, namesToken) {
			return true
		}
		if !slices.Contains(tokenFields, name) {
			break
		}
	}
	return o.position != ""
}

// variable is the name of an operand that is a plain variable, perhaps with a token's field; or empty.
func (o operand) variable() string {
	names := o.names
	if len(names) > 1 && slices.Contains(selves, names[0]) {
		names = names[1:]
	}
	if len(names) == 2 && slices.Contains(tokenFields, names[1]) {
		names = names[:1]
	}
	if len(names) != 1 || o.position != "" || slices.Contains(o.called, names[0]) {
		return ""
	}
	return names[0]
}

// currentToken reads the current token. If it is read from a copy, it gives that variable's name.
func (c *compiler) currentToken() (copyName string) {
	o := operandAt(c.rest)
	variable := o.variable()
	switch {
	case variable != "" && c.copies[variable]:
		copyName = variable
	case c.isNamedToken(o):
	case variable != "" && c.usage.mayHoldToken(variable):
		c.usage.tokenVariable = variable
	default:
		c.fail(BadTest)
	}
	c.skip(o.length)
	return copyName
}

// isCurrentToken reports whether an operand is already known to be the current token.
func (c *compiler) isCurrentToken(o operand) bool {
	if c.isNamedToken(o) {
		return true
	}
	variable := o.variable()
	return variable != "" && (c.copies[variable] || variable == c.usage.tokenVariable)
}
