// Package raw holds the text of a sheet as it was typed: its lines, and the lists and mappings that they form.
//
// Students write what the textbook prints, and much of that is a YAML error or, worse, is changed by YAML in
// silence: "S: a, #" loses a member. So the text is kept, and cut up only as far as its reader asks.
package raw

import (
	"slices"
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/markup"
	"lookahead/internal/kit/textfile"
)

// MaxDepth is the deepest nesting in a sheet.
const MaxDepth = 64

// Line is a line of a sheet without its indentation. Inside a flow collection it is one item, which may span lines.
type Line = markup.Line

// LineOf splits a line of a file into its margin and its text.
func LineOf(number int, typed string) Line { return markup.LineOf(number, typed) }

// Value is what stands under a key: the rest of the key's line, and the lines that belong to it.
type Value struct {
	Line int
	Head string
	Body []Line
	// Flow means that it stood inside brackets, as in JSON, where "" is a blank and not ε.
	Flow bool
	// Peeled means that its markup is gone, except inside quotes.
	Peeled bool
}

// IsBlank reports whether there is nothing but the blank sheet's own comments.
func (t Value) IsBlank() bool {
	return t.writtenHead() == "" && !slices.ContainsFunc(t.Body, isWritten)
}

// Written is the lines without a block scalar's header, a null, and the blank sheet's comments.
func (t Value) Written() []Line {
	lines := slices.Grow([]Line(nil), len(t.Body))
	if head := t.writtenHead(); head != "" {
		lines = append(lines, Line{Number: t.Line, Indent: -1, Text: head})
	}
	for _, line := range t.Body {
		if isWritten(line) {
			lines = append(lines, line)
		}
	}
	return lines
}

func isWritten(line Line) bool { return line.Text != "##" && !strings.HasPrefix(line.Text, "## ") }

// writtenHead is what the student wrote on the key's own line.
func (t Value) writtenHead() string {
	head := t.Head
	if before, _, found := strings.Cut(head, " ## "); found && !strings.ContainsAny(before, `"'`) {
		head = strings.TrimSpace(before)
	}
	isEmptyString := t.Flow && (head == `""` || head == "''")
	isComment := strings.HasPrefix(head, "## ")
	if isComment || head == "null" || isEmptyString || t.IsBlock() {
		return ""
	}
	return head
}

// IsBlock reports whether the head is a block scalar's header, such as "|" or ">-".
func (t Value) IsBlock() bool {
	const longestHeader = len("|2-")
	header := strings.TrimSpace(t.Head)
	isLiteral := strings.HasPrefix(header, "|")
	isFolded := strings.HasPrefix(header, ">") && len(t.Body) > 0
	if !isLiteral && !isFolded {
		return false
	}
	header, _, _ = strings.Cut(header, " #")
	header = strings.TrimSpace(header)
	return len(header) <= longestHeader && strings.Trim(header[1:], "+-123456789") == ""
}

// AfterBar takes an answer that starts on its key's line, behind the blank sheet's own "|".
func (t Value) AfterBar() Value {
	rest, barred := strings.CutPrefix(t.Head, "|")
	rest = strings.TrimSpace(rest)
	isInline := !t.Flow && !t.IsBlock()
	if barred && isInline && !strings.HasPrefix(rest, ",") {
		t.Head = rest
	}
	return t
}

// Joined puts lines back together, with the empty lines between them.
func Joined(lines []Line) string {
	if len(lines) == 1 {
		return lines[0].Text
	}
	var b strings.Builder
	for i, line := range lines {
		if i > 0 {
			above := lines[i-1]
			breaks := line.Number - above.Number - strings.Count(above.Text, "\n")
			b.WriteString(strings.Repeat("\n", max(1, breaks)))
			b.WriteString(strings.Repeat(" ", max(1, line.Indent)))
		}
		b.WriteString(line.Text)
	}
	return b.String()
}

// Decoded is the answer's lines of text, whether they came as a block, as one quoted string, or bare.
func (t Value) Decoded() []Line {
	lines := t.Written()
	opensQuote := len(lines) > 0 && strings.ContainsAny(lines[0].Text[:1], `"'`)
	if t.IsBlock() || !opensQuote {
		return lines
	}
	content, ok := Scalar(Joined(lines))
	if !ok || content == "" {
		return lines
	}
	number := lines[0].Number
	lines = lines[:0]
	for line := range strings.Lines(content) {
		if inner := LineOf(number, line); inner.Text != "" {
			lines = append(lines, inner)
		}
	}
	return lines
}

// Lines is Decoded with the word processor's changes undone.
func (t Value) Lines() []Line {
	lines := t.Decoded()
	for i := range lines {
		lines[i].Text = strings.TrimSpace(grammar.Tidy(lines[i].Text))
	}
	return slices.DeleteFunc(lines, func(line Line) bool { return line.Text == "" })
}

// Unindented splits a line into the width of its indentation and its text. A tab reaches the next multiple of four.
func Unindented(line string) (indent int, text string) {
	cut := LineOf(0, line)
	return cut.Indent, cut.Text
}

// Undashed takes off the dash that starts an item of a list.
func Undashed(text string) (string, bool) {
	if text == "-" || strings.HasPrefix(text, "- ") || strings.HasPrefix(text, "-\t") {
		return strings.TrimSpace(text[1:]), true
	}
	return text, false
}

// Items reads a list, in brackets or with dashes.
func (t Value) Items() ([]Value, bool) {
	lines := t.Written()
	for len(lines) > 0 && lines[0].Text[0] == '#' {
		lines = lines[1:]
	}
	if len(lines) == 0 {
		return nil, false
	}
	var items []Value
	if lines[0].Text[0] == '[' {
		parts, ok := SplitFlow(lines)
		for _, part := range parts {
			items = append(items, Value{Line: part.Number, Head: part.Text, Flow: true})
		}
		return items, ok
	}
	if lines[0].Indent < 0 {
		return nil, false
	}
	for _, line := range lines {
		switch rest, dashed := Undashed(line.Text); {
		case line.Text[0] == '#':
		case dashed && line.Indent <= lines[0].Indent+1:
			items = append(items, Value{Line: line.Number})
			if last := &items[len(items)-1]; rest != "" {
				dash := len(line.Text) - len(rest)
				last.Body = []Line{{
					Number: line.Number,
					Indent: line.Indent + dash,
					Margin: line.Margin + strings.Repeat(" ", dash),
					Text:   rest,
				}}
			}
		case len(items) > 0 && line.Indent > lines[0].Indent:
			items[len(items)-1].Body = append(items[len(items)-1].Body, line)
		default:
			return nil, false
		}
	}
	return items, true
}

// Excerpt is as much of a typed text as a message quotes, on one line.
func Excerpt(typed string) string { return textfile.OneLine(textfile.Shortened(typed, 160)) }
