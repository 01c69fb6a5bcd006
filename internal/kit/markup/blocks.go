package markup

import (
	"slices"
	"strings"

	"lookahead/internal/kit/lazy"
)

// This file peels what stands at the start of a line: fences, quote marks, bullets and heading marks.

func peelBlocks(lines []Line, o Options) []Line {
	const deepest = 4
	lines = Uncomment(lines, o)
	for range deepest {
		if !peelLeaders(lines, o) {
			break
		}
		lines = withoutEmpty(lines)
	}
	for i := range lines {
		line := &lines[i]
		title := strings.TrimLeft(line.Text, "#")
		hashes := len(line.Text) - len(title)
		if isFence(line.Text) {
			line.Text = ""
		} else if hashes > 1 && strings.HasPrefix(title, " ") {
			// A single # may be a symbol or start a comment, so it is left to the reader.
			line.Text = strings.TrimSpace(title)
			line.Role = Heading
		}
	}
	return withoutEmpty(lines)
}

// commentSigns start a comment in the languages in which parsers and papers are written.
var commentSigns = []string{"//", "--", "%", ";;"}

// Uncomment uncovers a text that was copied out of a program's comment, with the same sign before every line.
// Peel does this too. It is for a reader that must look at the lines first.
func Uncomment(lines []Line, o Options) []Line {
	for _, sign := range commentSigns {
		isBare := func(line Line) bool {
			rest, starts := strings.CutPrefix(line.Text, sign)
			isPartOfRule := strings.HasPrefix(rest, "-") || strings.HasPrefix(rest, ">")
			isDashesOfRule := isPartOfRule && sign == "--"
			return !starts || isDashesOfRule
		}
		if len(lines) < 2 || slices.ContainsFunc(lines, isBare) || o.owns(sign) {
			continue
		}
		for i, line := range lines {
			lines[i] = LineOf(line.Number, line.Margin+strings.Repeat(" ", len(sign))+line.Text[len(sign):])
		}
		return withoutEmpty(lines)
	}
	return lines
}

// isFence is false for code that starts and ends on one line.
func isFence(text string) bool {
	if strings.HasPrefix(text, "~~~") {
		return true
	}
	return strings.HasPrefix(text, "```") && !strings.Contains(strings.TrimLeft(text, "`"), "`")
}

// leaderOf is the bullet or the quote mark that a line starts with, or "".
func leaderOf(text string) string {
	for _, leader := range [...]string{">", "*", "-", "+", "•", "◦", "▪", "·", "‣"} {
		rest, starts := strings.CutPrefix(text, leader)
		if !starts {
			continue
		}
		isEmptyQuote := rest == "" && leader == ">"
		isSpaced := rest != "" && (rest[0] == ' ' || rest[0] == '\t')
		if isEmptyQuote || isSpaced {
			return leader
		}
	}
	return ""
}

// statement finds the start of a key with its value or of a rule, or of more markup: FIRST(A) =, A ->, **A**.
var statement = lazy.Regexp(`^(?:<?\pL[\pL\pN_'<>-]*\s*(?:[(\[].*?[)\]]\s*)?(=|:|->|<-|→|←|⇒)|` +
	"\\*\\*\\pL|`|\\$\\\\?\\pL.*\\$|=>|⇒)")

var labelledSet = lazy.Regexp(`^\pL{3,}[(\[]`)

// isStatement is false where the sign is itself a symbol, as in a stack that holds "- A =".
func isStatement(text string, o Options) bool {
	m := statement().FindStringSubmatch(text)
	isRow := strings.Contains(text, "$ ") && strings.ContainsAny(text, "|\t") && !strings.HasPrefix(text, "`")
	return m != nil && !isRow && (!o.owns(m[1]) || labelledSet().MatchString(text))
}

// peelLeaders takes one leader off each line that has one, and reports whether any had. A sign that is a symbol here
// is a leader only where a statement follows it, or where every line starts with it.
func peelLeaders(lines []Line, o Options) bool {
	var isEverywhere bool
	if len(lines) > 1 {
		first := leaderOf(lines[0].Text)
		differs := func(line Line) bool { return leaderOf(line.Text) != first }
		isEverywhere = first != "" && !slices.ContainsFunc(lines, differs)
	}
	peeled := false
	for i := range lines {
		line := &lines[i]
		leader := leaderOf(line.Text)
		isKeptDash := leader == "-" && o.KeepDashes
		if leader == "" || isKeptDash {
			continue
		}
		rest := strings.TrimSpace(line.Text[len(leader):])
		isCell := strings.HasPrefix(rest, "|") && leader != ">"
		hasGap := strings.HasPrefix(line.Text[len(leader):], "  ") || strings.Contains(line.Text, "\t")
		mayBeSymbol := o.owns(leader) && !isEverywhere
		isRowName := mayBeSymbol && hasGap && !labelledSet().MatchString(rest)
		isSymbol := mayBeSymbol && !isStatement(rest, o)
		if isCell || isRowName || isSymbol {
			continue
		}
		// What is peeled becomes margin, so that the text stays in its column.
		blanks := line.Text[len(leader) : len(line.Text)-len(rest)]
		line.Margin += " " + blanks
		line.Indent += 1 + len(blanks)
		line.Text = rest
		peeled = true
	}
	return peeled
}
