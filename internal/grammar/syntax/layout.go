package syntax

import (
	"strings"

	"lookahead/internal/grammar/internal/spelling"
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

func (l *layouter) add(line markup.Line, below []markup.Line) {
	if !l.inSet && l.opensArrowRule(line.Text) {
		l.addRules(line)
		return
	}
	if !l.usesArrows {
		name, isAlone := strings.CutSuffix(line.Text, ":")
		endsInTerminal := strings.HasSuffix(name, " ") && l.opensRule(name) // as in "T = :"
		if isAlone && !endsInTerminal && l.isLabel(name) && l.startsRule(below) {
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
	if l.inSet && l.startsArrowRule(below) && !strings.HasSuffix(line.Text, " ,") {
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

func (l *layouter) startsArrowRule(lines []markup.Line) bool {
	return len(lines) > 0 && l.opensArrowRule(lines[0].Text)
}

func (l *layouter) addHeading(line markup.Line, text string) {
	line.Text = strings.TrimSpace(text)
	line.Role = markup.Heading
	if line.Text != "" {
		l.Lines = append(l.Lines, line)
	}
}
