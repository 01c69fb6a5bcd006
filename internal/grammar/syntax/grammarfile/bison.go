package grammarfile

import (
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/lazy"
)

// onlyInBison finds a declaration or an action.
var onlyInBison = lazy.Regexp(`(?m)^\s*%[a-z{]|%prec|%\?|(^|\s)\{`)

// readBisonOrText also takes grammar text that only borrows yacc's %%, as in "E : E + T ;" with its bare +.
func readBisonOrText(text string, o Options) (File, error) {
	file, err := readBison(text)
	if err == nil || onlyInBison().MatchString(text) {
		return file, err
	}
	if plain, textErr := readText(text, o); textErr == nil {
		return plain, nil
	}
	return File{}, err
}

// scanBison cuts the declarations and the rules into tokens. It stops at the second %%, where the program starts.
func scanBison(text string) ([]token, error) {
	s := newScanner(text)
	inRules := false
	for s.skipBlanks(); s.rest != ""; s.skipBlanks() {
		var err error
		switch {
		case s.at("%%") && inRules:
			return s.tokens, nil
		case s.at("%%"):
			inRules = true
			s.emit(sign, 2)
		case s.at("//"), s.at("#") && s.startsLine:
			s.skipLine()
		case s.at("/*"):
			err = s.skipBetween("/*", "*/")
		case s.at("%{"):
			err = s.skipBetween("%{", "%}")
		case s.at("%") && nameLength(s.rest[1:], "-") > 0:
			s.emit(directive, 1+nameLength(s.rest[1:], "-"))
		case s.at("{"):
			err = s.emitCode()
		case s.at("<"):
			err = s.emitAnnotation('<', '>')
		case s.at("["):
			err = s.emitAnnotation('[', ']')
		case s.at("'"), s.at(`"`):
			err = s.emitLiteral()
		case s.at(`_("`): // an alias that is to be translated
			s.skip(len("_("))
		case s.at(".") && nameLength(s.rest[1:], ".-") > 0:
			s.emit(identifier, 1+nameLength(s.rest[1:], ".-"))
		case nameLength(s.rest, ".-") > 0:
			s.emit(identifier, nameLength(s.rest, ".-"))
		default:
			s.emitSign("%?")
		}
		if err != nil {
			return nil, err
		}
	}
	return s.tokens, nil
}

type bisonReader struct {
	cursor
	notebook
	names       namer
	declared    map[string]bool
	start       token
	levels      []bisonLevel
	productions []bisonProduction
	file        File
}

type bisonLevel struct {
	associativity grammar.Associativity
	terminals     []token
}

type bisonProduction struct {
	left  token
	right []token
	// precedence is the operand of %prec, if there is one.
	precedence token
}

var associativities = map[string]grammar.Associativity{
	"%left":       grammar.LeftAssociative,
	"%right":      grammar.RightAssociative,
	"%nonassoc":   grammar.Nonassociative,
	"%binary":     grammar.Nonassociative,
	"%precedence": grammar.Unassociated,
}

func readBison(text string) (File, error) {
	tokens, err := scanBison(text)
	if err != nil {
		return File{}, err
	}
	r := &bisonReader{cursor: cursor{tokens: tokens}, names: newNamer(), declared: map[string]bool{}}
	for !r.isDone() && !r.take("%%") {
		if t := r.next(); t.kind == directive {
			r.declaration(t)
		}
	}
	for !r.isDone() {
		switch {
		case r.take(";"):
		case r.peek().kind == directive:
			r.declaration(r.next())
		default:
			if err := r.rule(); err != nil {
				return File{}, err
			}
		}
	}
	return r.result()
}

// declaration reads what follows a directive. Those that concern only the generated code are passed over.
func (r *bisonReader) declaration(keyword token) {
	operands := r.operands()
	associativity, isLevel := associativities[keyword.text]
	switch {
	case keyword.text == "%token" || keyword.text == "%term":
		r.declareTokens(operands)
	case isLevel:
		r.levels = append(r.levels, bisonLevel{associativity: associativity, terminals: operands})
		for _, t := range operands {
			r.declared[t.text] = r.declared[t.text] || t.kind == identifier
		}
	case keyword.text == "%start" && len(operands) > 0:
		r.start = operands[0]
		if len(operands) > 1 {
			r.note(keyword.line, "%%start names several symbols, and a grammar has one; took %s", r.start.text)
		}
	case keyword.text == "%no-default-prec":
		r.file.Precedence.OnlyExplicit = true
	}
}

// operands gives the names and literals of a declaration, without types and token numbers.
func (r *bisonReader) operands() []token {
	var operands []token
	for !r.isDone() && r.peek().kind != directive && !r.peek().is("%%", ";") {
		if t := r.next(); t.kind == literal || t.kind == identifier && !isNumber(t) {
			operands = append(operands, t)
		}
	}
	return operands
}

func isNumber(t token) bool { return t.kind == identifier && '0' <= t.text[0] && t.text[0] <= '9' }

func (r *bisonReader) declareTokens(operands []token) {
	for i, t := range operands {
		if t.kind == identifier {
			r.declared[t.text] = true
		} else if i > 0 && operands[i-1].kind == identifier && t.isString {
			r.names.addAlias(operands[i-1], t)
		}
	}
}

// atRule reports whether a left side is next. The semicolon before it is optional.
func (r *bisonReader) atRule() bool {
	afterName := r.ahead(1)
	if afterName.kind == annotation { // a named reference, as in exp[result] :
		afterName = r.ahead(2)
	}
	return r.peek().kind == identifier && afterName.is(":")
}

func (r *bisonReader) rule() error {
	if !r.atRule() {
		return errorAt(r.peek().line, "expected a rule, but found %s; write it as name : symbols ;", r.peek().shown())
	}
	left := r.next()
	for !r.take(":") {
		r.next()
	}
	for {
		if err := r.alternative(left); err != nil {
			return err
		}
		for r.take(";") { // yacc lets a bar follow the semicolon
		}
		if !r.take("|") {
			return nil
		}
	}
}

func (r *bisonReader) alternative(left token) error {
	production := bisonProduction{left: left}
	var action token // the last one, until something follows it
	for !r.isDone() && !r.peek().is("|", ";") && !r.atRule() {
		t := r.next()
		isSymbol := t.kind == literal && t.text != "" || t.kind == identifier && !isNumber(t)
		if action.kind == code && (isSymbol || t.kind == code) {
			r.leaveOutAction(action, len(production.right))
			action = token{}
		}
		switch {
		case isSymbol:
			production.right = append(production.right, t)
		case t.kind == code:
			action = t
		case t.kind == annotation, t.kind == directive && t.text == "%empty":
		case t.is("=") && r.peek().kind == code: // the oldest yacc's way to start an action
		case t.kind == directive && t.text == "%prec":
			production.precedence = r.next()
		case t.kind == directive && isForGLR(t.text):
			r.next()
		case t.is("%?"):
			return errorAt(t.line, "the predicate %s cannot be part of a context-free grammar; remove it", r.peek().shown())
		default:
			return errorAt(t.line, "%s cannot stand in a rule; put quotes around it if it is a terminal", t.shown())
		}
	}
	r.productions = append(r.productions, production)
	return nil
}

// isForGLR reports whether a directive in a rule is advice to a generalized parser. Each has one operand.
func isForGLR(name string) bool {
	return name == "%dprec" || name == "%merge" || strings.HasPrefix(name, "%expect")
}

func (r *bisonReader) leaveOutAction(action token, after int) {
	r.file.MidRuleActions = append(r.file.MidRuleActions, MidRuleAction{Production: len(r.productions), After: after})
	r.note(action.line, "left out the mid-rule actions; bison puts an empty nonterminal in the place of each, "+
		"which changes no sentence but may cause a conflict")
}

func (r *bisonReader) result() (File, error) {
	if len(r.productions) == 0 {
		return File{}, errorAt(max(1, r.lastLine), "there is no rule after the %%%%; write one as name : symbols ;")
	}
	hasRule := map[string]bool{}
	for _, p := range r.productions {
		if r.declared[p.left.text] {
			return File{}, errorAt(p.left.line, "%s is declared as a token, so it cannot have a rule; rename one", p.left.text)
		}
		hasRule[p.left.text] = true
		r.names.used[spellingOf(p.left)] = true
		for _, t := range p.right {
			r.names.used[spellingOf(t)] = true
		}
	}
	if r.start.kind == endOfFile {
		r.start = r.productions[0].left
	}
	if !hasRule[r.start.text] {
		return File{}, errorAt(r.start.line, "the start symbol %s has no rule; correct its name or add one", r.start.text)
	}
	rules := make([]grammar.Rule, len(r.productions))
	for i, p := range r.productions {
		rules[i] = grammar.Rule{Left: p.left.text, Right: r.namesOf(p.right)}
		r.noteOddTerminals(p.right, hasRule)
	}
	r.file.Grammar = grammar.New(r.start.text, rules)
	r.namePrecedence()
	r.file.Notes = r.notes
	return r.file, nil
}

func (r *bisonReader) namesOf(symbols []token) []string {
	names := make([]string, len(symbols))
	for i, t := range symbols {
		names[i] = r.names.name(spellingOf(t))
	}
	return names
}

func (r *bisonReader) noteOddTerminals(right []token, hasRule map[string]bool) {
	for _, t := range right {
		switch {
		case t.kind == literal || hasRule[t.text] || r.declared[t.text]:
		case t.text == "error":
			r.note(t.line, "read error as a terminal; a grammar cannot hold bison's recovery from errors")
		default:
			r.note(t.line, "read %s as a terminal, since it has no rule; declare it with %%token or add its rule", t.text)
		}
	}
}

func (r *bisonReader) namePrecedence() {
	precedence := &r.file.Precedence
	for _, level := range r.levels {
		named := grammar.PrecedenceLevel{Associativity: level.associativity, Terminals: r.namesOf(level.terminals)}
		precedence.Levels = append(precedence.Levels, named)
	}
	for i, p := range r.productions {
		if p.precedence.kind == endOfFile {
			continue
		}
		if precedence.OfProduction == nil {
			precedence.OfProduction = map[int]string{}
		}
		precedence.OfProduction[i] = r.names.name(spellingOf(p.precedence))
	}
}
