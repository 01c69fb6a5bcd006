package answer

import (
	"slices"
	"strings"
	"unicode"

	"lookahead/internal/grammar"
)

// Line is a line of a sheet without its indentation. Inside a flow collection it is one item, which may span lines.
type Line struct {
	Number, Indent int
	Text           string
}

// Typed is what stands under a key: the rest of the key's line, and the lines that belong to it.
type Typed struct {
	Line int
	Head string
	Body []Line
	// Flow means that it stood inside brackets, as in JSON, where "" is a blank and not ε.
	Flow bool
}

// IsBlank reports whether there is nothing but the blank sheet's own comments.
func (t Typed) IsBlank() bool { return len(t.raw()) == 0 }

// raw is the lines without a block scalar's header, a null, and the blank sheet's comments.
func (t Typed) raw() []Line {
	head := t.Head
	if strings.HasPrefix(head, "## ") {
		head = ""
	} else if before, _, found := strings.Cut(head, " ## "); found && !strings.ContainsAny(before, `"'`) {
		head = strings.TrimSpace(before)
	}
	lines := slices.Grow([]Line(nil), len(t.Body))
	if head != "" && head != "null" && !t.isBlock() && (!t.Flow || head != `""` && head != "''") {
		lines = append(lines, Line{t.Line, -1, head})
	}
	for _, line := range t.Body {
		if line.Text != "##" && !strings.HasPrefix(line.Text, "## ") {
			lines = append(lines, line)
		}
	}
	return lines
}

// isBlock reports whether the head is a block scalar's header, such as "|" or ">-".
func (t Typed) isBlock() bool {
	header, _, _ := strings.Cut(t.Head, " #")
	header = strings.TrimSpace(header)
	return header != "" && (header[0] == '|' || header[0] == '>' && len(t.Body) > 0) && len(header) < 4 && strings.Trim(header[1:], "+-123456789") == ""
}

// afterBar takes an answer that starts on its key's line, behind the blank sheet's own "|".
func (t Typed) afterBar() Typed {
	rest, barred := strings.CutPrefix(t.Head, "|")
	if rest = strings.TrimSpace(rest); barred && !t.Flow && !t.isBlock() && !strings.HasPrefix(rest, ",") {
		t.Head = rest
	}
	return t
}

// joined puts lines back together, with the empty lines between them.
func joined(lines []Line) string {
	if len(lines) == 1 {
		return lines[0].Text
	}
	var b strings.Builder
	for i, line := range lines {
		if i > 0 {
			b.WriteString(strings.Repeat("\n", max(1, line.Number-lines[i-1].Number-strings.Count(lines[i-1].Text, "\n"))))
			b.WriteString(strings.Repeat(" ", max(1, line.Indent)))
		}
		b.WriteString(line.Text)
	}
	return b.String()
}

// text is the answer's lines of text, whether they came as a block, as one quoted string, or bare.
func (t Typed) text() []Line {
	lines := t.raw()
	if len(lines) == 0 || t.isBlock() || lines[0].Text[0] != '"' && lines[0].Text[0] != '\'' {
		return lines
	}
	content, ok := Scalar(joined(lines))
	if !ok || content == "" {
		return lines
	}
	number := lines[0].Number
	lines = lines[:0]
	for line := range strings.Lines(content) {
		if indent, text := Unindented(line); text != "" {
			lines = append(lines, Line{number, indent, text})
		}
	}
	return lines
}

// lines is text with the word processor's changes undone.
func (t Typed) lines() []Line {
	lines := t.text()
	for i := range lines {
		lines[i].Text = strings.TrimSpace(grammar.Tidy(lines[i].Text))
	}
	return slices.DeleteFunc(lines, func(line Line) bool { return line.Text == "" })
}

// Unindented splits a line into the width of its indentation and its text. A tab reaches the next multiple of four.
func Unindented(line string) (indent int, text string) {
	for i, r := range line {
		switch {
		case r == '\t':
			indent += 4 - indent%4
		case r == '\u200b' || r == '\ufeff':
		case unicode.IsSpace(r):
			indent++
		default:
			return indent, strings.TrimRightFunc(line[i:], unicode.IsSpace)
		}
	}
	return 0, ""
}

func undashed(text string) (string, bool) {
	if text == "-" || strings.HasPrefix(text, "- ") || strings.HasPrefix(text, "-\t") {
		return strings.TrimSpace(text[1:]), true
	}
	return text, false
}

// items reads a list, in brackets or with dashes.
func (t Typed) items() ([]Typed, bool) {
	lines := t.raw()
	for len(lines) > 0 && lines[0].Text[0] == '#' {
		lines = lines[1:]
	}
	if len(lines) == 0 {
		return nil, false
	}
	var items []Typed
	if lines[0].Text[0] == '[' {
		parts, ok := SplitFlow(lines)
		for _, part := range parts {
			items = append(items, Typed{Line: part.Number, Head: part.Text, Flow: true})
		}
		return items, ok
	}
	if lines[0].Indent < 0 {
		return nil, false
	}
	for _, line := range lines {
		switch rest, dashed := undashed(line.Text); {
		case line.Text[0] == '#':
		case dashed && line.Indent <= lines[0].Indent+1:
			items = append(items, Typed{Line: line.Number})
			if last := &items[len(items)-1]; rest != "" {
				last.Body = []Line{{line.Number, line.Indent + len(line.Text) - len(rest), rest}}
			}
		case len(items) > 0 && line.Indent > lines[0].Indent:
			items[len(items)-1].Body = append(items[len(items)-1].Body, line)
		default:
			return nil, false
		}
	}
	return items, true
}

// pair is a key, as typed and as known, and what stands under it.
type pair struct {
	key   int // -1 if unknown
	name  string
	value Typed
}

// pairs reads a mapping. Keys are known by find, not by indentation, so a line that is out of
// place is still read. With nested, a deeper line with an unknown key belongs to the key above.
func (t Typed) pairs(find func(string) (int, bool), nested bool) []pair {
	lines, flow := t.text(), false
	if len(lines) > 0 && lines[0].Text[0] == '{' {
		if parts, ok := SplitFlow(lines); ok {
			lines, flow = parts, true
		}
	}
	var pairs []pair
	indent := 0
	for i, line := range lines {
		text, dashed := undashed(line.Text)
		key, name, rest := cutKey(text, find)
		last := len(pairs) - 1
		open := key < 0 && last >= 0 && !flow
		// A value that runs on may start a line with #, so its own reader decides what is a comment.
		runsOn := open && name == "" && (line.Indent > indent || strings.HasSuffix(lines[i-1].Text, ","))
		switch {
		case !runsOn && key < 0 && line.Text[0] == '#' && (name != "#" || rest == ""):
		case runsOn, open && (nested && line.Indent > indent || name == "" && (dashed || strings.Trim(text, "]}, ") == "")):
			pairs[last].value.Body = append(pairs[last].value.Body, line)
		default:
			pairs, indent = append(pairs, pair{key, name, Typed{Line: line.Number, Head: rest, Flow: flow}}), line.Indent
		}
	}
	return pairs
}

// cutKey finds the known key that text starts with. Since ":" and "=" may be symbols, it tries each as the
// separator. Failing that, name is whatever stands before a colon, or "" with all the text as the rest.
func cutKey(text string, find func(string) (int, bool)) (key int, name, rest string) {
	if quotedEnd(text) == 0 || !strings.ContainsAny(text, ":=") {
		text = tidyKey(text)
	}
	const mostTries = 6
	unknown := -1
	for _, separator := range []string{": ", ":", "="} {
		at := max(0, quotedEnd(text)-1)
		for range mostTries {
			i := strings.Index((text + " ")[min(at+1, len(text)):], separator)
			if i < 0 {
				break
			}
			at += 1 + i
			name = Unquoted(strings.TrimSpace(text[:at]))
			if key, ok := find(grammar.Tidy(name)); ok {
				return key, name, strings.TrimSpace(text[at+1:])
			}
			if unknown < 0 && (separator == ": " || separator == ":" && !strings.ContainsAny(name, " ,") || strings.HasSuffix(name, ")")) {
				unknown = at
			}
		}
	}
	if unknown < 0 || strings.IndexByte("[{", text[0]) >= 0 && unknown > 1 {
		return -1, "", text
	}
	return -1, Unquoted(strings.TrimSpace(text[:unknown])), strings.TrimSpace(text[unknown+1:])
}

// tidyKey undoes a full-width colon or a tab after the key, and leaves quoted values as they are.
func tidyKey(text string) string {
	if strings.Contains(text, ":\t") || strings.Contains(text, "：") || strings.Contains(text, ":\u00a0") {
		return strings.NewReplacer(":\t", ": ", "：", ": ", ":\u00a0", ": ").Replace(text)
	}
	return text
}

// CutName cuts a line of a sheet's outline into a key and the rest. The key is "" if there is none.
func CutName(text string) (name, rest string) {
	text = tidyKey(text)
	from := quotedEnd(text)
	if i := strings.IndexByte(text[from:], ':'); i >= 0 && from+i > 0 {
		return Unquoted(strings.TrimSpace(grammar.Tidy(text[:from+i]))), strings.TrimSpace(text[from+i+1:])
	}
	return "", text
}

// Bare is a value without its comment and its quotes, where no # is a symbol.
func Bare(text string) string { return Unquoted(uncommented(text, func(string) bool { return false })) }
