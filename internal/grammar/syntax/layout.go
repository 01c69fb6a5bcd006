package syntax

import (
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/grammar/internal/spelling"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/kit/markup"
)

// Layout is a grammar's text with at most one rule to a line. Labels, declarations and the header of a table are
// lines with the role of a heading.
type Layout struct {
	Lines []markup.Line
	// Start is the start symbol, if the text declares one.
	Start string
}

// LayOut finds the rules in lines that have been peeled.
func LayOut(lines []markup.Line, o Options) Layout { return newReader(o).layOut(lines) }

// LeftSide gives the nonterminal whose rule a line of a Layout opens.
func LeftSide(line string, o Options) (name string, opens bool) {
	r := reader{Options: o}
	s, opens := r.cutRule(joinBracketedNames(line))
	if !opens {
		return "", false
	}
	return r.leftName(s.left), true
}

// RightSide gives what follows the arrow of a line that opens a rule, and the whole of any other line.
func RightSide(line string, o Options) string {
	r := reader{Options: o}
	if s, opens := r.cutRule(line); opens {
		return s.right
	}
	return line
}

// IsComment reports whether a whole line is a comment.
func IsComment(line string) bool {
	isBlock := strings.HasPrefix(line, "/*") && strings.HasSuffix(line, "*/") && line != spelling.EmptyComment
	return isBlock || line == "%%" || strings.HasPrefix(line, "#") || strings.HasPrefix(line, "//")
}

// layouter is the state of layOut.
type layouter struct {
	*reader
	Layout
	// usesArrows means that the rules are written with arrows, so that a colon ends a label and = a declaration.
	usesArrows bool
	// inSet means that the { of a set of rules is open.
	inSet bool
	// afterColumns means that the line before held rules side by side.
	afterColumns bool
	// isShared means that some line held several rules.
	isShared bool
	// uses counts each word of the text, once it is needed.
	uses   map[string]int
	source []markup.Line
}

func (r *reader) layOut(lines []markup.Line) Layout {
	lines = r.withoutTables(lines)
	l := &layouter{reader: r, source: lines, usesArrows: r.usesArrows(lines)}
	l.Lines = make([]markup.Line, 0, len(lines))
	for i, line := range lines {
		if line.Role == markup.Heading || IsComment(line.Text) {
			l.Lines = append(l.Lines, line)
		} else {
			l.add(line, lines[i+1:])
		}
	}
	if l.isShared {
		l.sortByNumber()
	}
	return l.Layout
}

func isColonOrEquals(arrow string) bool { return arrow == ":" || arrow == "=" }

// usesArrows tells a grammar with arrows from one in yacc's or Wirth's style, where an arrow may be a terminal.
func (r *reader) usesArrows(lines []markup.Line) bool {
	holdsArrow := false
	hasRuleWithoutArrow := false
	for _, line := range lines {
		s, opens := r.cutRule(line.Text)
		switch {
		case IsComment(line.Text):
		case opens && !isColonOrEquals(s.arrow):
			return true
		case hasArrow(line.Text):
			holdsArrow = holdsArrow || !strings.HasSuffix(line.Text, " ;") && line.Text[0] != '|'
		case opens && s.right != "" && s.right != "{" && !declaration().MatchString(line.Text):
			hasRuleWithoutArrow = true
		}
	}
	return holdsArrow && !hasRuleWithoutArrow
}

func hasArrow(text string) bool {
	return strings.Contains(text, "->") || strings.Contains(text, "→") || strings.Contains(text, "::=") ||
		strings.Contains(text, " <- ") || strings.Contains(text, "←")
}

func (r *reader) opensRule(text string) bool {
	_, opens := r.cutRule(text)
	return opens
}

// opensArrowRule is opensRule for a rule with an arrow, not with : or =.
func (r *reader) opensArrowRule(text string) bool {
	s, opens := r.cutRule(text[:min(len(text), longestHead)])
	return opens && !isColonOrEquals(s.arrow)
}

const (
	// longestHead bounds a left side with its number and its arrow, which keeps a long line linear.
	longestHead = 300
	// shortestLabel is the fewest letters of a word such as "Answer" or "Rules" that is taken for no name.
	shortestLabel = 4
)

var (
	// declaration is a part of G = (N, T, P, S), or all of it.
	declaration = lazy.Regexp(`^[\pL][\pL\pN_'()\[\]]{0,12}\s*=\s*(?:\{.*\}|[(<⟨].*,.*,.*[)>⟩])`)
	// tupleEnd is the start symbol that ends a grammar's tuple.
	tupleEnd = lazy.Regexp(`,\s*([\pL<][\pL\pN_'>]*)\s*[)⟩][\s,.;:\pL]*$`)
	// setEnd closes a set of rules, and perhaps the tuple around it.
	setEnd = lazy.Regexp(`\}(?:\s*(?:,\s*[\pL<][\pL\pN_'>]*\s*)?[)⟩>])?\s*[.,;]?$`)
	// namedStart is the G[S] of Chinese and Russian books.
	namedStart = lazy.Regexp(`^G\S{0,2}?[\[(]([^\s\])]+)[\])]$`)
)

func (l *layouter) add(line markup.Line, below []markup.Line) {
	if !l.inSet && l.opensArrowRule(line.Text) {
		l.addRules(line)
		return
	}
	if !l.usesArrows {
		if name, isAlone := strings.CutSuffix(line.Text, ":"); isAlone && l.isLabel(name) && l.startsRule(below) {
			line.Role = markup.Heading
		}
		l.Lines = append(l.Lines, line)
		return
	}
	if !l.inSet {
		line.Text = l.cutSetStart(line, below)
	}
	if end := setEnd().FindStringIndex(line.Text); l.inSet && end != nil && l.closesSet(line.Text, below) {
		l.learnStart(line.Text[end[0]:])
		line.Text = strings.TrimSpace(line.Text[:end[0]])
		l.inSet = false
	}
	if l.inSet && len(below) > 0 && l.opensArrowRule(below[0].Text) && !strings.HasSuffix(line.Text, " ,") {
		line.Text = strings.TrimSuffix(line.Text, ",")
	}
	line.Text = l.cutLabel(line)
	if line.Text != "" {
		l.addRules(line)
	}
}

func (l *layouter) startsRule(lines []markup.Line) bool {
	isColonBelow := len(lines) > 1 && isName(lines[0].Text) && lines[1].Text[0] == ':'
	return isColonBelow || len(lines) > 0 && l.opensRule(lines[0].Text)
}

func (l *layouter) addHeading(line markup.Line, text string) {
	line.Text = strings.TrimSpace(text)
	line.Role = markup.Heading
	if line.Text != "" {
		l.Lines = append(l.Lines, line)
	}
}

func (l *layouter) learnStart(tuple string) {
	if m := tupleEnd().FindStringSubmatch(tuple); m != nil {
		l.Start = m[1]
	}
}

// cutSetStart takes off the "P = {" before a set of rules, and the declarations that have no rules in them.
func (l *layouter) cutSetStart(line markup.Line, below []markup.Line) string {
	text := line.Text
	if text[0] == '|' {
		return text
	}
	for i, c := range text[:min(len(text), 4*longestHead)] {
		if c != '{' {
			continue
		}
		if hasArrow(text[:i]) {
			break
		}
		rest := strings.TrimSpace(text[i+1:])
		if l.opensArrowRule(rest) || rest == "" && len(below) > 0 && l.opensArrowRule(below[0].Text) {
			l.addHeading(line, text[:i])
			l.inSet = true
			return rest
		}
	}
	if declaration().MatchString(text) && !hasArrow(text) {
		l.learnStart(text)
		l.addHeading(line, text)
		return ""
	}
	return text
}

// closesSet tells the set's own brace from a terminal at the end of a rule.
func (l *layouter) closesSet(text string, below []markup.Line) bool {
	isLast := len(below) == 0 || !l.opensArrowRule(below[0].Text) && below[0].Text[0] != '|' && below[0].Text[0] != '}'
	return isLast || strings.Count(text, "}") > strings.Count(text, "{") && !l.isGivenTerminal("}") && l.Given != nil
}

// cutLabel takes off what stands before a colon, if that is a label and no left side.
func (l *layouter) cutLabel(line markup.Line) string {
	text := line.Text
	label, rest, found := strings.Cut(text, ":")
	label = strings.TrimSpace(label)
	rest = strings.TrimSpace(rest)
	isArrow := strings.HasPrefix(rest, ":") || strings.HasPrefix(rest, "=")
	if !found || isArrow || l.opensArrowRule(text) || hasArrow(label) || strings.Contains(label, "|") {
		return text
	}
	if m := namedStart().FindStringSubmatch(label); m != nil {
		l.Start = m[1]
	}
	switch {
	case l.opensArrowRule(rest):
		l.addHeading(line, label+":")
		return rest
	case rest == "" && (!isName(label) || l.usesOf(label) < 2), isName(label) && l.isLabel(label):
		if isName(rest) && l.usesOf(rest) > 1 && strings.EqualFold(label, "start") {
			l.Start = rest
		}
		l.addHeading(line, text)
		return ""
	}
	return text
}

// isLabel reports whether the text before a colon is a word that no rule uses.
func (l *layouter) isLabel(name string) bool {
	name = strings.TrimSpace(name)
	isGiven := false
	if l.Given != nil {
		_, isGiven = l.Given.Find(name)
	}
	return len(name) >= shortestLabel && name[0] != '<' && name[0] != '|' && !isGiven && l.usesOf(name) < 2
}

func (l *layouter) usesOf(name string) int {
	if l.uses == nil {
		l.uses = map[string]int{}
		isGap := func(c rune) bool { return !spelling.IsNameRune(c) && !strings.ContainsRune("'<>-", c) }
		for _, line := range l.source {
			text := strings.ReplaceAll(line.Text, "->", " ")
			isBareLabel := strings.HasSuffix(text, ":")
			for word := range strings.FieldsFuncSeq(text, isGap) {
				if !isBareLabel || l.uses[word] == 0 {
					l.uses[word]++
				}
			}
		}
	}
	return l.uses[name]
}

// addRules gives a line of its own to each rule that follows another after a comma, a semicolon or a gap.
func (l *layouter) addRules(line markup.Line) {
	first, opens := l.cutRule(line.Text)
	if !opens && l.afterColumns && line.Text[0] == '|' {
		line.Text = "… " + line.Text // it could go on with any of the columns, so it must not be read
	}
	l.afterColumns = false
	mayHoldMore := opens && !isColonOrEquals(first.arrow) && strings.Count(line.Text, first.arrow) > 1
	if !mayHoldMore || l.isGivenTerminal(first.arrow) {
		l.Lines = append(l.Lines, line)
		return
	}
	for {
		end, next := l.nextRule(line.Text, first.arrow)
		if next == 0 {
			break
		}
		rule := line
		rule.Text = line.Text[:end]
		l.Lines = append(l.Lines, rule)
		l.isShared = true
		l.afterColumns = strings.TrimSpace(line.Text[end:next]) == ""
		line.Text = line.Text[next:]
	}
	l.Lines = append(l.Lines, line)
}

// nextRule finds where a line's first rule ends and its second starts; 0 if there is none. It does not look into
// a comment, or into brackets that end the line, where a remark may well cite rules.
func (l *layouter) nextRule(text, arrow string) (end, next int) {
	body := strings.Index(text, arrow) + len(arrow)
	depth := 0
	for i := body; i < len(text)-1; i++ {
		c := text[i]
		isGap := c == '\t' || c == ' ' && (text[i+1] == ' ' || text[i+1] == '\t')
		switch {
		case text[i-1] == ' ' && l.opensComment(text[i:]):
			return 0, 0
		case text[i-1] == ' ' && grammar.QuotedLength(text[i:]) > 0:
			i += grammar.QuotedLength(text[i:]) - 1
		case c == '(':
			depth++
		case c == ')':
			depth--
		case depth > 0 && strings.HasSuffix(text, ")"):
		case isGap || c == ',' || c == ';':
			rest := strings.TrimLeft(text[i+1:], " \t")
			before := strings.TrimRight(text[:i], " \t")
			s, opens := l.cutRule(rest[:min(len(rest), longestHead)])
			if isGap && (len(before) <= body || strings.HasSuffix(before, "|")) {
				opens = false
			}
			if opens && s.arrow == arrow && !strings.ContainsAny(s.left, ",;") {
				return len(before), len(text) - len(rest)
			}
			i = len(text) - len(rest) - 1
		}
	}
	return 0, 0
}

func (l *layouter) opensComment(text string) bool {
	return slices.ContainsFunc([]string{"#", "//", "/*", "--"}, func(sign string) bool {
		return strings.HasPrefix(text, sign+" ") && !l.isGivenTerminal(sign) && (l.Given != nil || sign != "--")
	})
}

// sortByNumber puts rules that were numbered down their columns in the order of their numbers.
func (l *layouter) sortByNumber() {
	numberOf := func(line markup.Line) int {
		digits, _ := grammar.CutNumber(line.Text)
		number, _ := strconv.Atoi(digits) // 0 if it has none
		return number
	}
	seen := map[int]bool{0: true}
	for _, line := range l.Lines {
		if line.Role == markup.Plain && seen[numberOf(line)] {
			return
		}
		seen[numberOf(line)] = true
	}
	slices.SortStableFunc(l.Lines, func(a, b markup.Line) int { return numberOf(a) - numberOf(b) })
}
