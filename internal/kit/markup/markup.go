// Package markup peels Markdown, LaTeX and HTML off text, and folds look-alike letters, so that what is left is
// what a person would see on the page. It is the second stage of reading, and serves answers and grammars alike.
//
// It knows nothing of grammars, except which signs are symbols here: where * is a terminal, it is no bullet.
// Tables of every markup come out as rows with bars. Inside their cells a bar is written \| and a line break \n.
// Text in quotes is left as it is, and so is markup that is not known, so that a later stage can name it.
package markup

import (
	"slices"
	"strings"
	"unicode"

	"lookahead/internal/kit/lazy"
)

// Line is a line of text, with its place in the file.
type Line struct {
	// Number counts from 1. Lines that markup has parted share a number.
	Number int
	// Margin is the white space before the text, and Indent is its width.
	Indent int
	Margin string
	Text   string
	Role   Role
}

// Role is what peeling has found a line to be.
type Role uint8

// The roles.
const (
	Plain Role = iota
	// Rule only draws a line, such as |---|---| or \hline.
	Rule
	// Heading was marked up as one.
	Heading
)

// LineOf splits a line of a file into its margin and its text. A tab reaches the next multiple of four.
func LineOf(number int, typed string) Line {
	line := Line{Number: number}
	for i, r := range typed {
		switch {
		case r == '\t':
			line.Indent += 4 - line.Indent%4
		case r == '\u200b' || r == '\ufeff':
		case unicode.IsSpace(r):
			line.Indent++
		default:
			line.Margin = typed[:i]
			line.Text = strings.TrimRightFunc(typed[i:], unicode.IsSpace)
			return line
		}
	}
	return Line{Number: number}
}

// Lines splits a text into those of its lines that have anything on them.
func Lines(text string) []Line {
	const mostReserved = 4096 // the lines may all be blank
	lines := make([]Line, 0, min(strings.Count(text, "\n")+1, mostReserved))
	number := 0
	for typed := range strings.Lines(text) {
		number++
		if line := LineOf(number, typed); line.Text != "" {
			lines = append(lines, line)
		}
	}
	return lines
}

// Options is what peeling must know about the text.
type Options struct {
	// Owns reports whether a sign or a word is a symbol here. It may be nil.
	Owns func(string) bool
	// HasEndMarker means that a $ may be the end marker, and not only the edge of a formula.
	HasEndMarker bool
	// KeepDashes leaves the "- " of a list, for a reader that follows YAML's nesting.
	KeepDashes bool
}

func (o Options) owns(sign string) bool { return o.Owns != nil && o.Owns(sign) }

// Peel removes the markup from lines, and may reuse the slice. No line of the result is empty.
func Peel(lines []Line, o Options) []Line {
	for i := range lines {
		lines[i].Text = strings.TrimSpace(withTypstArrows(Fold(lines[i].Text)))
	}
	lines = withoutEmpty(lines)
	lines = peelBlocks(lines, o)
	if slices.ContainsFunc(lines, mayHaveInlineMarkup) {
		var quoted quotations
		quoted.hide(lines)
		peelHTML(lines, o)
		peelLaTeX(lines, o)
		lines = assemble(lines)
		for i := range lines {
			lines[i].Text = strings.TrimSpace(quoted.restore(peelMarkdown(lines[i].Text, o)))
		}
		lines = withoutEmpty(lines)
	}
	for i, line := range lines {
		if isRule(line.Text, o) {
			lines[i].Role = Rule
		}
	}
	return lines
}

var typstArrow = lazy.Regexp(`\barrow(?:\.(?:r|double|long)\b)+`)

// withTypstArrows draws the arrows that Typst spells out.
func withTypstArrows(text string) string {
	if !strings.Contains(text, "arrow.") {
		return text
	}
	return typstArrow().ReplaceAllStringFunc(text, func(name string) string {
		if strings.Contains(name, "double") {
			return "⇒"
		}
		return "→"
	})
}

// mayHaveInlineMarkup spares plain text, which is nearly all, the cost of looking closer.
func mayHaveInlineMarkup(line Line) bool {
	text := line.Text
	if strings.ContainsAny(text, "\\`<&") || strings.Count(text, "*") > 1 || strings.Count(text, "_") > 1 {
		return true
	}
	// The $ that opens a formula has something right after it. An end marker in "S $ | a $" has not.
	for rest := text; ; {
		_, after, found := strings.Cut(rest, "$")
		if !found || after == "" {
			return false
		}
		if !strings.ContainsAny(after[:1], " ,]}") {
			return true
		}
		rest = after
	}
}

func withoutEmpty(lines []Line) []Line {
	return slices.DeleteFunc(lines, func(line Line) bool { return line.Text == "" })
}

const (
	horizontals = "-=_─━═┄╌—–"
	verticals   = "|+:┌┐└┘├┤┬┴┼╔╗╚╝╠╣╦╩╬┏┓┗┛┣┫┳┻╋╞╡╪╟╢╫╒╕╘╛╤╧╭╮╰╯┡┩╇"
)

// isRule reports whether a line only draws a line. A dash or two is a value, and a row of signs may be a header.
func isRule(text string, o Options) bool {
	if strings.Trim(text, horizontals+verticals+" \t") != "" {
		return false
	}
	strokes := 0
	for _, r := range text {
		if strings.ContainsRune(horizontals, r) {
			strokes++
		}
	}
	cells := strings.FieldsFunc(text, func(r rune) bool { return r == '|' || unicode.IsSpace(r) })
	if slices.ContainsFunc(cells, o.owns) && len(slices.Compact(cells)) > 1 {
		return false
	}
	isJoined := strings.Contains(text, "|-") || strings.Contains(text, "-|") || strings.Contains(text, ":-")
	isLong := strokes >= 3 && !strings.Contains(text, " - ")
	return isJoined || isLong || strings.ContainsAny(text, "─━═")
}
