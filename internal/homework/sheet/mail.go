package sheet

import (
	"strings"
	"unicode/utf8"

	"lookahead/internal/answer/raw"
)

// The widths between which the longest line of a mailed sheet lies. A mail program wraps at 72 to 80 columns.
const (
	leastMailWidth = 64
	mostMailWidth  = 80
)

// wrapping is how a mail program has broken a sheet's long lines.
type wrapping struct {
	// characters and bytes are the most that any line has. Programs count the one or the other.
	characters, bytes int
	// keepsIndent means that the rest of a line is indented like its start, and not put at the margin.
	keepsIndent bool
	// keepsSpaces means that nothing was taken out at a break, which may then be inside a word.
	keepsSpaces bool
}

// unwrapped joins the lines that a mail program broke. Every line keeps its number, since an empty one is left for
// each that was joined to the one before.
func unwrapped(text string) string {
	if hasOwnLongLine(text) {
		return text
	}
	lines := strings.Split(text, "\n")
	w, isWrapped := wrappingOf(lines)
	if !isWrapped {
		return text
	}
	var out strings.Builder
	inAbout := false
	for i := 0; i < len(lines); {
		start := raw.LineOf(0, lines[i])
		if start.Text != "" && start.Indent == 0 && topKey(start) != "" {
			inAbout = topKey(start) == keyAbout
		}
		out.WriteString(lines[i])
		end := i + 1
		for end < len(lines) && w.continues(start, lines[end-1:], inAbout) {
			out.WriteString(w.rest(lines[end-1], lines[end]))
			end++
		}
		out.WriteString(strings.Repeat("\n", end-i))
		i = end
	}
	return out.String()
}

// hasOwnLongLine reports whether a comment or the about section still has a line that mail would have broken.
func hasOwnLongLine(text string) bool {
	for line := range strings.Lines(text) {
		if len(line) <= mostMailWidth || utf8.RuneCountInString(strings.TrimRight(line, " \n")) <= mostMailWidth {
			continue
		}
		line = strings.TrimSpace(line)
		if isOwnComment(line) || strings.Contains(line, `{"`) {
			return true
		}
	}
	return false
}

// wrappingOf looks for breaks that no person and no YAML library would make, and learns from them.
func wrappingOf(lines []string) (w wrapping, isWrapped bool) {
	w = widthOf(lines)
	if w.characters < leastMailWidth {
		return w, false
	}
	var atMargin, atIndent, verbatim int
	for i := 1; i < len(lines); i++ {
		before, line := raw.LineOf(0, lines[i-1]), raw.LineOf(0, lines[i])
		if before.Indent == 0 || !w.isFull(lines[i-1], line) || isStructure(line) {
			continue
		}
		isOwnLine := isOwnComment(before.Text) || strings.HasPrefix(before.Text, ownNotation)
		mayBeYAML := keyEnd(line.Text) >= 0 || strings.IndexByte(`]}?:"`, line.Text[0]) >= 0
		opensBareKey := keyEnd(line.Text) >= 0 && line.Text[0] != '"'
		switch {
		case line.Indent <= 1 && before.Indent > 1 && isOwnLine:
			atMargin++
		case line.Indent == 0 && !mayBeYAML && !areAlike(before.Text, line.Text):
			atMargin++
		case line.Indent == before.Indent && isOwnLine && !opensBareKey:
			atIndent++
		default:
			continue
		}
		if strings.HasSuffix(lines[i-1], " ") || w.room(lines[i-1]) == 0 {
			verbatim++
		}
	}
	breaks := atMargin + atIndent
	w.keepsIndent = atIndent > atMargin
	// A few lines may end at the last column by chance.
	w.keepsSpaces = verbatim == breaks && breaks > 2
	return w, breaks > 0
}

// areAlike reports whether two lines are rules, or rows of one table. Pasted text has such lines at the margin.
func areAlike(first, second string) bool {
	bars := strings.Count(first, "|")
	// A row may leave out the bar before an empty last cell.
	hasAsMany := strings.Count(second, "|") >= max(1, bars-1)
	areRowsAlike := bars > 0 && hasAsMany
	return areRowsAlike || areRules(first, second)
}

func areRules(first, second string) bool {
	return ruleStart().MatchString(first) && ruleStart().MatchString(second)
}

// widthOf finds the longest line that mail may have left.
func widthOf(lines []string) wrapping {
	var w wrapping
	for _, line := range lines {
		if n := utf8.RuneCountInString(line); n <= mostMailWidth+1 {
			w.characters = max(w.characters, n)
			w.bytes = max(w.bytes, len(line))
		}
	}
	return w
}

// room is how many columns are left after a text.
func (w wrapping) room(text string) int {
	room := w.characters - utf8.RuneCountInString(text)
	if w.bytes <= mostMailWidth {
		return min(room, w.bytes-len(text))
	}
	return room
}

// isFull reports whether before had no room for the first word of line. Some programs count the space after it too.
func (w wrapping) isFull(before string, line raw.Line) bool {
	extended := strings.TrimRight(before, " ") + " " + firstWord(line.Text)
	return line.Text != "" && (w.room(extended) <= 1 || w.room(before) == 0)
}

// isStructure reports whether a line is plainly the start of one of the sheet's own.
func isStructure(line raw.Line) bool {
	isAboutLine := line.Indent > 0 && (strings.HasPrefix(line.Text, `- {"`) || line.Text == "exercises:")
	isTopKey := topKey(line) != "" && line.Text[0] != '"'
	isMarker := line.Text == "---" || line.Text == "..." || isFence(line)
	return isOwnComment(line.Text) || isTopKey || isAboutLine || isMarker
}

// continues reports whether lines[1] is more of the line that began as start, and so far ends with lines[0].
func (w wrapping) continues(start raw.Line, lines []string, inAbout bool) bool {
	before := lines[0]
	line := raw.LineOf(0, lines[1])
	if start.Text == "" || line.Text == "" || isStructure(line) {
		return false
	}
	isFull := w.isFull(before, line)
	// The spaces that line up a table's bars go with the break, so the line before need not look full.
	isRestOfRow := line.Text[0] == '|' && start.Text[0] != '|' && strings.Count(start.Text, "|") > 1
	switch {
	case inAbout && strings.Contains(start.Text, `{"`):
		return line.Indent <= start.Indent
	case line.Indent == 0 && start.Indent > 0:
		return isFull || isRestOfRow
	case line.Indent == 0:
		isBrokenTopKey := !w.keepsIndent && topKey(start) != ""
		return isFull && (isOwnComment(start.Text) || isBrokenTopKey)
	case w.keepsSpaces && !w.keepsIndent:
		isAfterGap := line.Indent != start.Indent || isRestOfRow
		return w.room(before) == 0 && isAfterGap && !startsAnswerLine(line, start, lines[2:])
	case w.keepsIndent && line.Indent == start.Indent:
		return isRestOfRow || isFull && !startsAnswerLine(line, start, lines[2:])
	}
	return false
}

// startsAnswerLine tells an indented line of its own from the rest of the full line before it.
func startsAnswerLine(line, start raw.Line, following []string) bool {
	hasKey := keyEnd(line.Text) >= 0
	if isOwnComment(start.Text) {
		// A comment may end in "for example:", but then another comment or the real key comes next.
		next := raw.Line{}
		if len(following) > 0 {
			next = raw.LineOf(0, following[0])
		}
		return hasKey && (next.Text == "" || next.Indent != start.Indent)
	}
	isRow := strings.Count(line.Text, "|") >= max(2, strings.Count(start.Text, "|"))
	isAsLong := 2*len(line.Text) > len(start.Text) && !strings.ContainsAny(start.Text, "|,")
	isStep := strings.HasPrefix(line.Text, "- ") || strings.HasPrefix(line.Text, "=>")
	return hasKey || isRow || isAsLong || isStep || areRules(start.Text, line.Text)
}

// rest is what a continuing line adds to the one before it, with the space that the break took.
func (w wrapping) rest(before, continued string) string {
	if w.keepsSpaces && !w.keepsIndent {
		return continued
	}
	line := raw.LineOf(0, continued)
	if strings.HasSuffix(before, " ") {
		return line.Text
	}
	return " " + line.Text
}
