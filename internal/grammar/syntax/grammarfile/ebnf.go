package grammarfile

import (
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/grammar/syntax"
)

// readEBNF reads the dialects of ISO 14977, Wirth and the W3C, and the mixtures of them that people write.
func readEBNF(text string, o Options) (File, error) {
	tokens, err := scanEBNF(text)
	var rules []ebnfRule
	if err == nil {
		rules, err = cutRules(tokens)
	}
	// Arrows and bare terminals are a course's way of writing, in which symbols may also run together.
	isCourseText := err != nil || rules[0].sign.is("->", "→", "-->") && !dialectOf(rules).quotes
	if isCourseText {
		if file, textErr := readText(text, Options{Notation: o.Notation, EBNF: true}); textErr == nil {
			return file, nil
		}
	}
	if err != nil {
		return File{}, err
	}
	r := &ebnfReader{dialect: dialectOf(rules), leaves: leaves{}}
	var definitions []definition
	for _, rule := range rules {
		body, err := r.body(rule)
		if err != nil {
			return File{}, err
		}
		definitions = append(definitions, definition{left: rule.left, body: body})
	}
	definitions, err = r.withoutLexicalRules(r.startFirst(definitions))
	if err != nil {
		return File{}, err
	}
	file := fileOf(definitions, r.leaves, newNamer())
	file.Notes = r.notes
	return file, nil
}

type ebnfReader struct {
	cursor
	notebook
	dialect
	leaves leaves
	// copied counts the symbols that repetition factors have added.
	copied int
}

func (r *ebnfReader) body(rule ebnfRule) (*grammar.Expr, error) {
	r.cursor = cursor{tokens: r.prepared(rule.body), lastLine: rule.left.line}
	body, err := r.alternatives(0)
	if err == nil && !r.isDone() {
		return nil, withoutPartner(r.peek())
	}
	return body, err
}

func withoutPartner(t token) error {
	return errorAt(t.line, "the %s has no partner or nothing to act on; write '%[1]s' for a terminal", t.text)
}

func (r *ebnfReader) alternatives(depth int) (*grammar.Expr, error) {
	var alternatives []*grammar.Expr
	for {
		sequence, err := r.sequence(depth)
		if err != nil {
			return nil, err
		}
		alternatives = append(alternatives, sequence)
		if !r.take("|") {
			return grammar.Join(grammar.Alternation, alternatives...), nil
		}
	}
}

func (r *ebnfReader) sequence(depth int) (*grammar.Expr, error) {
	var items []*grammar.Expr
	for !r.isDone() && !r.peek().is("|", ")", "]", "}") {
		if r.commas && len(items) > 0 && r.peek().is(",") && !r.ahead(1).is("|", ")", "]", "}") {
			if comma := r.next(); !r.onlyCommas {
				r.note(comma.line, "read a comma between two items as joining them; write ',' for a terminal")
			}
			continue
		}
		item, err := r.term(depth, len(items) == 0)
		if err != nil {
			return nil, err
		}
		items = append(items, item)
	}
	return grammar.Join(grammar.Sequence, items...), nil
}

// term reads an item with its operators.
func (r *ebnfReader) term(depth int, isFirst bool) (*grammar.Expr, error) {
	if isNumber(r.peek()) && r.ahead(1).is("*") && startsItem(r.ahead(2)) && depth < maxNesting {
		return r.repeated(depth + 1)
	}
	item, err := r.primary(depth, isFirst)
	if err != nil {
		return nil, err
	}
	const mostOperators = 2
	for range mostOperators {
		operator := r.peek()
		if !operator.is("*", "+", "?") {
			break
		}
		if standsBetween := operator.spaced && r.ahead(1).spaced && startsItem(r.ahead(1)); standsBetween {
			if !r.quotes {
				return nil, withoutPartner(operator)
			}
			r.note(operator.line, "read the %s between two items as an operator; write '%[1]s' for a terminal", operator.text)
		}
		item = applied(postfixOperators[r.next().text], item)
	}
	isRepetition := item.Op == grammar.Star && item.Wirth
	if isRepetition && r.peek().is("-") && !startsItem(r.ahead(1)) { // ISO's { x }- is all but the empty string
		r.next()
		return applied(grammar.Plus, item.Items[0]), nil
	}
	return item, nil
}

// repeated reads ISO's 3 * x.
func (r *ebnfReader) repeated(depth int) (*grammar.Expr, error) {
	factor := r.next()
	r.next()
	item, err := r.term(depth, false)
	if err != nil {
		return nil, err
	}
	size := 0
	item.Walk(func(*grammar.Expr) { size++ })
	times, err := strconv.Atoi(factor.text)
	if err != nil || times > (grammar.MaxProductions-r.copied)/size {
		return nil, errorAt(factor.line, "the repetition factor %s is too large or no number; write { } around the item",
			factor.shown())
	}
	r.copied += times * size
	return grammar.Join(grammar.Sequence, slices.Repeat([]*grammar.Expr{item}, times)...), nil
}

var closers = map[string]string{"(": ")", "[": "]", "{": "}"}

// lexicalSigns are the operators that only make sense on characters.
var lexicalSigns = map[string]string{
	"-": "exception", "..": "range", "...": "range", "…": "range", "~": "negation", "!": "negation", "^": "negation",
	".": "wildcard", "&": "predicate",
}

func (r *ebnfReader) primary(depth int, isFirst bool) (*grammar.Expr, error) {
	t := r.next()
	switch {
	case t.is("(", "[", "{"):
		return r.group(t, depth+1)
	case t.kind == literal && t.text == "":
		return emptyString(), nil
	case t.kind == identifier && !r.hasRule[t.text]:
		return r.wordWithoutRule(t, isFirst), nil
	case t.kind != sign:
		return r.leaves.add(t), nil
	case t.is("*", "+", "?") && !isFirst, t.is(r.firstSign):
		return nil, errorAt(t.line, "the %s cannot stand here; start each rule on a new line, and write '%[1]s' for "+
			"a terminal", t.text)
	case lexicalSigns[t.text] != "" && r.quotes:
		t.kind = lexical
		t.what = lexicalSigns[t.text]
		return r.leaves.add(t), nil
	case r.quotes:
		r.note(t.line, "read the bare %s as a terminal; put quotes around it if it is one", t.text)
	}
	t.kind = literal
	return r.leaves.add(t), nil
}

// wordWithoutRule reads a token's name, or a word for the empty string.
func (r *ebnfReader) wordWithoutRule(t token, isFirst bool) *grammar.Expr {
	isAlone := isFirst && (r.isDone() || r.peek().is("|", ")", "]", "}"))
	word := strings.Trim(t.text, "<>")
	switch {
	case word == "ε" || word == "ϵ":
		return emptyString()
	case isAlone && word != "e" && syntax.IsEpsilon(word): // among other symbols, λ or eps is a terminal
		return emptyString()
	case isAlone && (word == "e" || syntax.MayMeanEpsilon(word)):
		r.note(t.line, "read %s as a terminal; write ε if it means the empty string, or else quote it", t.text)
	}
	return r.leaves.add(t)
}

func (r *ebnfReader) group(opener token, depth int) (*grammar.Expr, error) {
	if depth > maxNesting {
		return nil, errorAt(opener.line, "the brackets are more than %d deep; give the inner ones a rule", maxNesting)
	}
	inner, err := r.alternatives(depth)
	if err != nil {
		return nil, err
	}
	if !r.take(closers[opener.text]) {
		return nil, withoutPartner(opener)
	}
	if opener.is("(") {
		if !r.quotes && inner.Op != grammar.Alternation && !r.peek().is("*", "+", "?") {
			r.note(opener.line, "read ( ) as a group that changes nothing; write '(' and ')' for terminals")
		}
		return inner, nil
	}
	// In { x }+ the braces only group, or the + would say nothing.
	if opener.is("{") && r.peek().is("+", "*") && !r.peek().spaced {
		return inner, nil
	}
	wrapped := applied(grammar.Optional, inner)
	if opener.is("{") {
		wrapped = applied(grammar.Star, inner)
	}
	wrapped.Wirth = true
	return wrapped, nil
}
