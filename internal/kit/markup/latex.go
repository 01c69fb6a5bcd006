package markup

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"lookahead/internal/kit/lazy"
)

var (
	texName = lazy.Regexp(`^\\([A-Za-z]+)\*?`)
	// alignedSign finds an & that only lines up a sign, as in "A &\to a" and "FIRST(A) & = & \{a\}".
	alignedSign = lazy.Regexp(`&\s*\$?\s*` +
		`(?:=|::=|->|→|⇒|\\(?:to|(?:long)?rightarrow|Rightarrow|implies)\b)` +
		`\s*\$?\s*(&?)`)
	// index finds a subscript or a superscript in braces, or a prime that is written as a superscript.
	index = lazy.Regexp(`([_^])\{([^{}]*)\}|\^('+)`)
)

// texReader peels LaTeX. Groups and environments may run over several lines.
type texReader struct {
	Options
	// ampersand is what an & becomes.
	ampersand string
	// linesUpSigns means that some & stands before an arrow or an equals sign, so it parts no cells.
	linesUpSigns bool
	// groups has an item for each open brace.
	groups []texGroup
	// hiddenGroups counts those whose braces are not shown. Inside one, no bare braces are.
	hiddenGroups int
	// nestedTables counts the open tables. An inner one only breaks the lines of a cell.
	nestedTables int

	rest string
	out  strings.Builder
}

type texGroup struct {
	isHidden bool
	// after stands in the place of the closing brace.
	after string
}

func peelLaTeX(lines []Line, o Options) {
	r := &texReader{Options: o, ampersand: "&"}
	var isLaTeX, escapesEnd, hasRowEnds bool
	for _, line := range lines {
		isLaTeX = isLaTeX || texCommand().MatchString(line.Text)
		escapesEnd = escapesEnd || strings.Contains(line.Text, `\$`) || strings.Contains(line.Text, `\begin{tabular`)
		isRow := strings.Contains(line.Text, `\\`) && strings.Contains(line.Text, "&")
		hasRowEnds = hasRowEnds || isRow
		if m := alignedSign().FindStringSubmatch(line.Text); m != nil {
			r.linesUpSigns = r.linesUpSigns || m[1] == "&" || !strings.HasPrefix(m[0], "& $")
		}
	}
	if r.linesUpSigns && (isLaTeX || hasRowEnds) {
		r.ampersand = " "
	} else if hasRowEnds { // rows that were pasted without their environment
		r.ampersand = string(cellMark)
	}
	dollars := formulas{Options: o, escapesEnd: escapesEnd && (isLaTeX || hasRowEnds)}
	for i := range lines {
		text := dollars.peel(lines[i].Text)
		isFormula := len(text) != len(lines[i].Text)
		if isLaTeX && strings.HasPrefix(text, "%") && !o.owns("%") {
			text = ""
		}
		if isLaTeX || hasRowEnds || isFormula || strings.HasSuffix(text, `\\`) {
			text = r.line(text)
		}
		lines[i].Text = text
	}
}

func (r *texReader) line(text string) string {
	// Where a line writes its braces \{, its bare ones only group. Otherwise they are a set's.
	// So do those of a line that wraps each sign, as in {-}{>}.
	escapesBraces := strings.Contains(text, `\}`) || strings.Contains(text, "{-}{>}")
	isLaTeX := texCommand().MatchString(text) || r.hiddenGroups > 0 || r.nestedTables > 0
	r.rest = plainIndexes(text)
	r.out.Reset()
	for r.rest != "" {
		c := r.rest[0]
		if c == '\\' {
			r.backslash(escapesBraces, isLaTeX)
			continue
		}
		r.rest = r.rest[1:]
		switch {
		case c == '{':
			r.openBrace(escapesBraces)
		case c == '}':
			r.closeBrace()
		case c == '&':
			r.out.WriteString(r.ampersand)
		case c == '~' && isLaTeX && r.isTie(escapesBraces):
			r.out.WriteByte(' ')
		default:
			r.out.WriteByte(c)
		}
	}
	return r.out.String()
}

// plainIndexes writes A_{1} as A_1, and A^{\prime} as A'.
func plainIndexes(text string) string {
	if !strings.ContainsAny(text, "_^") {
		return text
	}
	text = strings.NewReplacer(`\prime `, "'", `\prime`, "'").Replace(text)
	return index().ReplaceAllStringFunc(text, func(match string) string {
		m := index().FindStringSubmatch(match)
		if primes := m[2] + m[3]; primes != "" && strings.Trim(primes, "' ") == "" {
			return strings.ReplaceAll(primes, " ", "")
		}
		return m[1] + m[2]
	})
}

func (r *texReader) openBrace(escapesBraces bool) {
	startsWithStyle := false
	if m := texName().FindStringSubmatch(r.rest); m != nil {
		_, isCommand := commands[m[1]]
		startsWithStyle = slices.Contains(declarations, m[1]) || isCommand && !commands[m[1]].showsArgument
	}
	if escapesBraces || startsWithStyle || r.hiddenGroups > 0 {
		r.openHidden("")
		return
	}
	r.groups = append(r.groups, texGroup{after: "}"})
	r.out.WriteByte('{')
}

func (r *texReader) openHidden(after string) {
	r.groups = append(r.groups, texGroup{isHidden: true, after: after})
	r.hiddenGroups++
}

func (r *texReader) closeBrace() {
	if len(r.groups) == 0 {
		r.out.WriteByte('}')
		return
	}
	group := r.groups[len(r.groups)-1]
	r.groups = r.groups[:len(r.groups)-1]
	if group.isHidden {
		r.hiddenGroups--
	}
	r.out.WriteString(group.after)
}

// isTie reports whether the ~ just read is LaTeX's hard space, and not a terminal or a member of a set.
func (r *texReader) isTie(escapesBraces bool) bool {
	isMember := escapesBraces && r.standsAsMember()
	return !r.owns("~") && !isMember
}

// backslash reads a command. The escapes that LaTeX shares with Markdown are left for that.
func (r *texReader) backslash(escapesBraces, isLaTeX bool) {
	if m := texName().FindStringSubmatch(r.rest); m != nil {
		r.named(m[1], m[0])
		return
	}
	_, size := utf8.DecodeRuneInString(r.rest[1:])
	escaped := r.rest[:1+size]
	r.rest = r.rest[1+size:]
	bareBracesGroup := escapesBraces || r.nestedTables > 0 || r.hiddenGroups > 0
	switch sign := escaped[1:]; {
	case sign == `\`:
		r.skipOptional()
		isInCellGroup := len(r.groups) > 0 && r.groups[len(r.groups)-1].after == makesCell
		breaksInsideCell := r.nestedTables == 1 && isInCellGroup
		if r.nestedTables > 1 || breaksInsideCell {
			r.out.WriteRune(softBreakMark)
		} else {
			r.out.WriteRune(breakMark)
		}
	case (sign == "{" || sign == "}") && bareBracesGroup:
		r.out.WriteString(sign)
	case sign == "" && isLaTeX, strings.Contains(" ,;:!", sign) && isLaTeX:
		r.out.WriteByte(' ')
	case sign == "|" && r.nestedTables > 0:
		r.out.WriteRune(barMark)
	default:
		r.out.WriteString(escaped)
	}
}

// makesCell is what closes the group of a command whose lines are all in one cell.
const makesCell = " "

func (r *texReader) named(name, typed string) {
	if r.owns(typed) {
		r.out.WriteString(typed)
		r.rest = r.rest[len(typed):]
		return
	}
	sign, isSign := signs[name]
	known, hasArguments := commands[name]
	if !hasArguments {
		typed = strings.TrimSuffix(typed, "*") // which is then a sign of its own, as in ⇒*
	}
	r.rest = r.rest[len(typed):]
	switch {
	case isSign:
		r.rest = strings.TrimPrefix(r.rest, "{}")
		r.out.WriteString(sign)
	case slices.Contains(declarations, name):
	case hasArguments:
		if name == "makecell" || name == "shortstack" {
			known.after = makesCell
		}
		r.withArguments(known)
	case name == "multicolumn":
		span, _ := strconv.Atoi(r.argument()) // 0 if it is no number
		const widest = 50
		after := strings.Repeat(string(cellMark), max(0, min(span, widest)-1))
		r.withArguments(command{dropped: 1, showsArgument: true, after: after})
	case name == "verb" && r.rest != "":
		text, rest, _ := strings.Cut(r.rest[1:], r.rest[:1])
		r.out.WriteString(strings.ReplaceAll(text, "|", string(barMark)))
		r.rest = rest
	case name == "begin" || name == "end":
		r.environment(name == "begin")
	default:
		r.out.WriteString(typed)
	}
}

func (r *texReader) withArguments(c command) {
	r.skipOptional()
	for range c.dropped {
		r.argument()
	}
	r.out.WriteString(c.before)
	if rest, opens := strings.CutPrefix(strings.TrimLeft(r.rest, " "), "{"); opens && c.showsArgument {
		r.rest = rest
		r.openHidden(c.after)
	}
}

func (r *texReader) environment(begins bool) {
	name := r.argument()
	arguments, isTable := tables[name]
	if begins {
		r.skipOptional()
		for range arguments {
			r.argument()
		}
	}
	switch {
	case isTable && !r.linesUpSigns && begins:
		r.nestedTables++
		if r.nestedTables == 1 {
			r.ampersand = string(cellMark)
			r.out.WriteRune(tableStartMark)
		}
	case isTable && r.nestedTables > 0:
		r.nestedTables--
		if r.nestedTables == 0 {
			r.out.WriteRune(tableEndMark)
		}
	case begins && r.nestedTables == 0 && !strings.HasPrefix(name, "verbatim"):
		r.ampersand = " "
	}
}

// longestArgument keeps a line of unclosed braces linear.
const longestArgument = 2000

// argument takes an argument in braces, and gives what is inside; "" if none follows.
func (r *texReader) argument() string {
	text := strings.TrimLeft(r.rest, " ")
	if !strings.HasPrefix(text, "{") {
		return ""
	}
	depth := 0
	end := min(len(text), longestArgument)
	for i := range end {
		switch text[i] {
		case '{':
			depth++
		case '}':
			depth--
		}
		if depth == 0 {
			r.rest = text[i+1:]
			return text[1:i]
		}
	}
	r.rest = text[end:]
	return ""
}

// option finds an optional argument, such as [2pt], [h!] or [\text{lm}].
var option = lazy.Regexp(`^\[(?:[\w!.=, \-*]|\\\w+\{\w*\}){0,30}\]`)

func (r *texReader) skipOptional() { r.rest = r.rest[len(option().FindString(r.rest)):] }

// standsAsMember tells a ~ in a set, which means ε, from LaTeX's hard space.
func (r *texReader) standsAsMember() bool {
	before := r.out.String()
	after := strings.TrimLeft(r.rest, " ")
	endsMember := strings.HasPrefix(after, ",") || strings.HasPrefix(after, `\}`)
	isAfterSpace := strings.HasSuffix(before, " ") && !strings.HasSuffix(before, ", ")
	startsWord := strings.HasSuffix(before, "{") || isAfterSpace
	return endsMember || startsWord && after != r.rest
}
