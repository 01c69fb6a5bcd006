package grammarfile

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"lookahead/internal/grammar"
)

func scanANTLR(text string) ([]token, error) {
	s := newScanner(text)
	inLexerRule := false
	for s.skipBlanks(); s.rest != ""; s.skipBlanks() {
		var err error
		switch {
		case s.at("//"):
			s.skipLine()
		case s.at("/*"):
			err = s.skipBetween("/*", "*/")
		case s.at("{"):
			err = s.emitCode()
		case s.at("'"), s.at(`"`):
			err = s.emitLiteral()
		case s.at("[") && inLexerRule: // a set of characters, in which [ is one like any other
			s.emit(lexical, setLength(s.rest))
		case s.at("["):
			err = s.emitAnnotation('[', ']')
		case s.at("<"):
			err = s.emitAnnotation('<', '>')
		case s.at("@"):
			s.emit(directive, 1+nameLength(s.rest[1:], ""))
		case nameLength(s.rest, "") > 0:
			s.emit(identifier, nameLength(s.rest, ""))
		default:
			if s.at(":") && len(s.tokens) > 0 {
				inLexerRule = isTokenName(s.tokens[len(s.tokens)-1])
			}
			inLexerRule = inLexerRule && !s.at(";")
			s.emitSign("::", "+=", "..", "->")
		}
		if err != nil {
			return nil, err
		}
	}
	return s.tokens, nil
}

// setLength is the length of the set of characters that text starts with, or of the line if it is not closed.
func setLength(text string) int {
	for i := 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case ']', '\n':
			return i + 1
		}
	}
	return len(text)
}

// isTokenName reports whether a name is a lexer rule's, which ANTLR tells by the capital.
func isTokenName(t token) bool {
	first, _ := utf8.DecodeRuneInString(t.text)
	return t.kind == identifier && unicode.IsUpper(first)
}

type antlrReader struct {
	cursor
	notebook
	names       namer
	leaves      leaves
	definitions []definition
	imports     bool
}

// readANTLR reads the parser rules. The lexer rules only tell which literal is which token.
func readANTLR(text string) (File, error) {
	tokens, err := scanANTLR(text)
	if err != nil {
		return File{}, err
	}
	r := &antlrReader{cursor: cursor{tokens: tokens}, names: newNamer(), leaves: leaves{}}
	for !r.isDone() {
		if err := r.statement(); err != nil {
			return File{}, err
		}
	}
	if len(r.definitions) == 0 {
		return File{}, errorAt(1, "there is no parser rule, only lexer rules or none; give the parser's grammar, "+
			"whose rules start with a small letter")
	}
	if err := r.checkRulesExist(); err != nil {
		return File{}, err
	}
	r.settleEnds()
	file := fileOf(r.definitions, r.leaves, r.names)
	file.Notes = r.notes
	return file, nil
}

var (
	antlrHeaders   = []string{"grammar", "lexer", "parser", "import", "mode"}
	antlrModifiers = []string{"fragment", "public", "private", "protected"}
)

func (r *antlrReader) statement() error {
	first := r.next()
	beforeName := r.peek().kind == identifier
	switch {
	case first.is(";"), slices.Contains(antlrModifiers, first.text) && beforeName:
	case first.kind == directive, first.text == "catch":
		// This is @parser::members { ... }, or a handler after a rule.
		for !r.isDone() && r.peek().kind != code {
			r.next()
		}
		r.next()
	case first.kind == identifier && r.peek().kind == code: // options, tokens, channels, finally
		r.next()
	case slices.Contains(antlrHeaders, first.text) && beforeName:
		r.imports = r.imports || first.text == "import"
		r.untilSemicolon()
	case isTokenName(first):
		body := r.untilSemicolon()
		if definesOneLiteral(body) {
			r.names.addAlias(first, body[1])
		}
	case first.kind == identifier:
		return r.parserRule(first)
	default:
		return errorAt(first.line, "expected a rule, but found %s; write it as name : symbols ;", first.shown())
	}
	return nil
}

// definesOneLiteral reports whether the body of a token's rule is : 'text', perhaps with a command such as -> skip.
func definesOneLiteral(body []token) bool {
	if len(body) < 2 || body[1].kind != literal {
		return false
	}
	return len(body) == 2 || body[2].is("->")
}

func (r *antlrReader) untilSemicolon() []token {
	var passed []token
	for !r.isDone() && !r.take(";") {
		passed = append(passed, r.next())
	}
	return passed
}

func (r *antlrReader) parserRule(left token) error {
	for !r.take(":") { // arguments, returns, locals, options and @init
		t := r.next()
		isStraySign := t.kind == sign && !t.is(",", ".")
		if t.kind == endOfFile || t.kind == literal || isStraySign {
			return errorAt(t.line, "expected the : of the rule %s, but found %s; write it as name : symbols ;",
				left.text, t.shown())
		}
	}
	body, err := r.alternatives(0)
	if err != nil {
		return err
	}
	if t := r.next(); !t.is(";") {
		return errorAt(t.line, "expected the ; that ends the rule %s, but found %s; add it", left.text, t.shown())
	}
	r.definitions = append(r.definitions, definition{left: left, body: body})
	return nil
}

func (r *antlrReader) alternatives(depth int) (*grammar.Expr, error) {
	var alternatives, items []*grammar.Expr
	for {
		if !r.isDone() && !r.peek().is("|", ")", ";", ":") {
			item, err := r.element(depth)
			if err != nil {
				return nil, err
			}
			items = append(items, item)
			continue
		}
		alternatives = append(alternatives, grammar.Join(grammar.Sequence, items...))
		items = nil
		if !r.take("|") {
			return grammar.Join(grammar.Alternation, alternatives...), nil
		}
	}
}

// element reads one item. A label, an action or an option is an empty one.
func (r *antlrReader) element(depth int) (*grammar.Expr, error) {
	t := r.next()
	var item *grammar.Expr
	switch {
	case t.kind == code && r.peek().is("?"):
		return nil, unrepresentable(t, "predicate")
	case t.kind == annotation && t.text[0] == '[':
		return nil, unrepresentable(t, "character class")
	case t.is("~"):
		return nil, unrepresentable(t, "negated set")
	case t.is("."):
		return nil, unrepresentable(t, "wildcard")
	case t.is(".."):
		return nil, unrepresentable(t, "range")
	case t.kind == code, t.kind == annotation:
		return emptyString(), nil
	case t.is("#"), t.kind == identifier && r.peek().is("=", "+="):
		r.next()
		return emptyString(), nil
	case t.kind == identifier, t.kind == literal && t.text != "":
		item = r.leaves.add(t)
		takesArguments := t.kind == identifier && !isTokenName(t)
		if next := r.peek(); next.kind == annotation && (takesArguments || next.text[0] == '<') {
			r.next()
		}
	case t.is("(") && depth < maxNesting:
		var err error
		if item, err = r.block(t, depth+1); err != nil {
			return nil, err
		}
	default:
		return nil, errorAt(t.line, "%s cannot stand here in a parser rule; put quotes around it if it is a terminal",
			t.shown())
	}
	if r.peek().is("*", "+", "?") {
		item = applied(postfixOperators[r.next().text], item)
		r.take("?") // not greedy, which leaves the language as it is
	}
	return item, nil
}

func (r *antlrReader) block(opener token, depth int) (*grammar.Expr, error) {
	if r.peek().text == "options" && r.ahead(1).kind == code {
		r.next()
		r.next()
	}
	r.take(":")
	inner, err := r.alternatives(depth)
	if err == nil && !r.take(")") {
		err = errorAt(opener.line, "the ( is never closed; add its )")
	}
	return inner, err
}

func unrepresentable(t token, what string) error {
	return errorAt(t.line, "the %s %s cannot be part of a context-free grammar; remove it, or list the tokens "+
		"that may stand there", what, t.shown())
}

func (r *antlrReader) checkRulesExist() error {
	hasRule := map[string]bool{}
	for _, d := range r.definitions {
		hasRule[d.left.text] = true
	}
	for _, d := range r.definitions {
		for _, t := range r.leaves.in(d.body) {
			switch {
			case t.kind == literal || isTokenName(t) || hasRule[t.text]:
			case r.imports:
				return errorAt(t.line, "%s has no rule here, and an import is not followed; copy the rule in", t.text)
			default:
				r.note(t.line, "read %s as a terminal, since it has no rule; correct its name or add its rule", t.text)
			}
		}
	}
	return nil
}

// settleEnds drops the EOF that ends an entry rule, since every sentence ends there anyway. ANTLR has no start
// symbol, so the first such rule is taken, or else the first of all.
func (r *antlrReader) settleEnds() {
	isUsed := usedByOthers(r.definitions, r.leaves)
	start := -1
	for i, d := range r.definitions {
		if !isUsed[d.left.text] && r.dropEnd(d.body) && start < 0 {
			start = i
		}
		for _, t := range r.leaves.in(d.body) {
			if isEOF(t) {
				r.note(t.line, "read EOF as a terminal where it does not end a rule that no other rule uses")
			}
		}
	}
	if start > 0 {
		left := r.definitions[start].left
		r.note(left.line, "took %s for the start symbol, since it ends in EOF", left.text)
		r.definitions = movedToFront(r.definitions, start)
	}
}

func isEOF(t token) bool { return t.kind == identifier && t.text == "EOF" }

// dropEnd removes EOF from the end of each alternative, and reports whether there was one.
func (r *antlrReader) dropEnd(x *grammar.Expr) bool {
	dropped := false
	switch {
	case x.Op == grammar.Leaf && isEOF(r.leaves[x]):
		*x = *emptyString()
		return true
	case x.Op == grammar.Sequence && len(x.Items) > 0:
		dropped = r.dropEnd(x.Items[len(x.Items)-1])
		if last := x.Items[len(x.Items)-1]; last.Op == grammar.Sequence && len(last.Items) == 0 {
			x.Items = x.Items[:len(x.Items)-1]
		}
	case x.Op == grammar.Optional && isEOF(r.leaves[x.Items[0]]):
		*x = *emptyString()
		return true
	case x.Op == grammar.Alternation:
		for _, alternative := range x.Items {
			dropped = r.dropEnd(alternative) || dropped
		}
	}
	return dropped
}
