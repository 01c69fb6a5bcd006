package syntax

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"lookahead/internal/grammar"
	"lookahead/internal/grammar/internal/spelling"
	"lookahead/internal/kit/markup"
)

// statement is a left side with all the text up to the next one.
type statement struct {
	line  int
	left  string
	arrow string
	body  []linePart
}

type linePart struct {
	line int
	text string
}

func (s statement) lastPart() *linePart { return &s.body[len(s.body)-1] }

// rules joins the lines into statements and learns the nonterminals from their left sides.
func (r *reader) rules(lines []markup.Line) ([]statement, error) {
	statements, err := r.statements(lines)
	if err != nil {
		return nil, err
	}
	statements = r.withoutClosingSigns(statements)
	for i := range statements {
		s := &statements[i]
		s.left = r.leftName(s.left)
		if r.isGivenTerminal(s.left) {
			return nil, &SyntaxError{Line: s.line, Fault: TerminalRule, Text: s.left}
		}
		r.nonterminals[s.left] = true
	}
	r.joinKnownNames(statements)
	return statements, nil
}

func (r *reader) statements(lines []markup.Line) ([]statement, error) {
	all := make([]statement, 0, min(len(lines), r.Limit))
	for _, line := range lines {
		part := linePart{line: line.Number, text: joinBracketedNames(line.Text)}
		s, opens := r.opening(part)
		// In yacc's style, "id <- expr" may well go on with the rule above.
		isYaccStyle := len(all) > 0 && isColonOrEquals(all[0].arrow)
		arrowMayBeTerminal := isYaccStyle && slices.Contains(backArrows, s.arrow)
		mayGoOn := !opens || arrowMayBeTerminal
		switch {
		case mayGoOn && len(all) > 0 && r.extend(&all[len(all)-1], part):
		case opens:
			all = append(all, s)
		case isName(part.text):
			all = append(all, statement{line: part.line, left: part.text})
		default:
			return nil, notARule(line)
		}
	}
	if len(all) == 0 {
		return nil, &SyntaxError{Line: 1, Fault: NoRules}
	}
	for _, s := range all {
		if len(s.body) == 0 {
			return nil, &SyntaxError{Line: s.line, Fault: NoArrow, Text: s.left}
		}
	}
	return all, nil
}

func notARule(line markup.Line) error {
	for _, arrow := range grammar.Arrows {
		if left, _, found := strings.Cut(line.Text, arrow); found {
			return &SyntaxError{Line: line.Number, Fault: BadLeftSide, Text: strings.TrimSpace(left)}
		}
	}
	return &SyntaxError{Line: line.Number, Fault: NoArrow, Text: line.Text}
}

// extend adds a line without a left side to the rule before it, if it belongs there.
func (r *reader) extend(s *statement, part linePart) bool {
	if len(s.body) == 0 { // a left side alone on its line, as in yacc
		whole, opens := r.opening(linePart{line: part.line, text: s.left + " " + part.text})
		if opens {
			*s = whole
		}
		return opens
	}
	_, unnumbered := grammar.CutNumber(part.text)
	right, repeatsArrow := strings.CutPrefix(unnumbered, s.arrow)
	switch {
	case repeatsArrow && !isColonOrEquals(s.arrow):
		part.text = "| " + right
	case strings.HasPrefix(unnumbered, "|"):
		part.text = unnumbered
	case !r.continues(*s, part.text):
		return false
	}
	s.body = append(s.body, part)
	return true
}

// continues reports whether a line without an arrow belongs to the rule before it.
func (r *reader) continues(s statement, line string) bool {
	before := s.lastPart().text
	switch {
	case line[0] == '/', r.Notation.Or != "" && strings.HasPrefix(line, r.Notation.Or):
		return true
	case slices.ContainsFunc(grammar.Arrows, func(arrow string) bool { return strings.Contains(line, arrow) }):
		return false
	case s.arrow == ":":
		return !strings.HasSuffix(before, ";")
	case s.arrow == "=":
		return !strings.HasSuffix(before, ".") && !strings.HasSuffix(before, ";")
	}
	return line == "." || line == ";" || before == "" || strings.HasSuffix(before, "|")
}

// opening starts a statement with a line that has a left side and an arrow.
func (r *reader) opening(part linePart) (statement, bool) {
	rule, opens := r.cutRule(part.text)
	if !opens {
		return statement{}, false
	}
	body := []linePart{{line: part.line, text: rule.right}}
	return statement{line: part.line, left: rule.left, arrow: rule.arrow, body: body}, true
}

// ruleLine is the first line of a rule, cut at its arrow.
type ruleLine struct{ left, arrow, right string }

// cutRule reads the left side and the arrow that a line starts with.
func (r *reader) cutRule(line string) (rule ruleLine, opens bool) {
	_, text := grammar.CutNumber(strings.TrimPrefix(line, "- "))
	if rule, opens := r.cutUnnumberedRule(text); opens {
		return rule, true
	}
	// A rule's number may have no sign after it. Then only a real arrow shows that this is a rule.
	unnumbered := strings.TrimLeftFunc(text, isDigit)
	if unnumbered != text && strings.TrimSpace(unnumbered) != unnumbered {
		rule, opens := r.cutUnnumberedRule(strings.TrimSpace(unnumbered))
		return rule, opens && !isColonOrEquals(rule.arrow) && !slices.Contains(backArrows, rule.arrow)
	}
	return ruleLine{}, false
}

func isDigit(c rune) bool { return '0' <= c && c <= '9' }

func (r *reader) cutUnnumberedRule(text string) (rule ruleLine, opens bool) {
	for i, c := range text {
		rest := text[i:]
		isBlank := c == ' ' || c == '\t'
		if isBlank {
			rest = trimBlanks(rest)
		}
		if arrow := r.arrowAt(rest); i > 0 && arrow != "" {
			rule = ruleLine{left: text[:i], arrow: arrow, right: strings.TrimSpace(rest[len(arrow):])}
			return rule, isName(rule.left)
		}
		if isBlank {
			break
		}
	}
	return ruleLine{}, false
}

// trimBlanks takes the spaces and tabs off the start. strings.TrimLeft would build its set of them for every word.
func trimBlanks(text string) string {
	for text != "" && (text[0] == ' ' || text[0] == '\t') {
		text = text[1:]
	}
	return text
}

// backArrows point from the right side to the left.
var backArrows = []string{"<--", "<-", "←", "⟵"}

func (r *reader) arrowAt(text string) string {
	if text == "" || text[0] < utf8.RuneSelf && spelling.IsNameRune(rune(text[0])) {
		return ""
	}
	for _, arrows := range [][]string{grammar.Arrows, backArrows, {r.Notation.Arrow, ":", "="}} {
		for _, arrow := range arrows {
			if arrow != "" && strings.HasPrefix(text, arrow) {
				return arrow
			}
		}
	}
	return ""
}

func isName(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	opensAngle := first == '<' || first == '⟨'
	isInSquareBrackets := first == '[' && strings.HasSuffix(word, "]")
	isBracketed := len(word) > 2 && (opensAngle || isInSquareBrackets)
	startsWell := spelling.IsNameRune(first) || isBracketed || first == '$' && len(word) > 1
	isEpsilon := first > unicode.MaxASCII && slices.Contains(spelling.EpsilonLetters, word)
	return word != "" && startsWell && !strings.ContainsFunc(word, endsName) && !isEpsilon
}

func endsName(c rune) bool { return c == ' ' || c == '\t' || c == '|' || c == '"' }

// leftName gives one name to left sides that only look different.
func (r *reader) leftName(name string) string {
	plain := spelling.Latin(name)
	if r.Given != nil {
		for a := range r.Given.Nonterminals() {
			if given := r.Given.Name(a); spelling.Latin(given) == plain || spelling.OtherBrackets(given) == plain {
				return given
			}
		}
	}
	isASCII := !strings.ContainsFunc(plain, func(c rune) bool { return c > unicode.MaxASCII })
	if isASCII && len(strings.TrimRight(plain, "'0123456789")) == 1 {
		return plain
	}
	return name
}

// joinBracketedNames makes one word of a BNF name with spaces, such as <noun phrase>, in a line of BNF.
func joinBracketedNames(line string) string {
	if _, rule := grammar.CutNumber(line); !strings.HasPrefix(rule, "<") && !strings.HasPrefix(rule, "|") {
		return line
	}
	return joinNames(line, func(string) bool { return true })
}

// joinKnownNames does so in the other lines, for the names that have a rule.
func (r *reader) joinKnownNames(statements []statement) {
	for _, s := range statements {
		for i, part := range s.body {
			if strings.Contains(part.text, "<") {
				s.body[i].text = joinNames(part.text, func(name string) bool { return r.nonterminals[name] })
			}
		}
	}
}

func joinNames(line string, isWanted func(name string) bool) string {
	parts := strings.Split(line, "<")
	for i := 1; i < len(parts); i++ {
		name, rest, closed := strings.Cut(parts[i], ">")
		isWords := !strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && r != ' ' })
		joined := strings.ReplaceAll(name, " ", "-") + ">"
		if closed && isWords && name == strings.TrimSpace(name) && isWanted("<"+joined) {
			parts[i] = joined + rest
		}
	}
	return strings.Join(parts, "<")
}
