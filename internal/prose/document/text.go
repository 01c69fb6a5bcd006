package document

import (
	"slices"
	"strings"
	"unicode/utf8"

	"lookahead/internal/kit/textfile"
	"lookahead/internal/prose/message"
)

const textWidth = 96

// underlines holds the sign under the headings of each level that has one.
var underlines = map[int]string{2: "=", 3: "-"}

// PlainText writes the document for a terminal or a text file.
func (d Document) PlainText(c *message.Catalog) string {
	w := textWriter{c: c}
	if !d.Title.IsZero() {
		w.heading(c.Text(d.Title), "=")
	}
	for _, m := range d.Subtitle {
		w.line(c.Text(m))
	}
	for _, b := range flat(d.Blocks) {
		w.block(b)
	}
	return strings.TrimLeft(textfile.Printable(w.String()), "\n")
}

type textWriter struct {
	strings.Builder
	c *message.Catalog
}

func (w *textWriter) line(text string) {
	w.WriteString(strings.TrimRight(text, " "))
	w.WriteByte('\n')
}

func (w *textWriter) heading(text, rule string) {
	w.line(textfile.OneLine(text))
	if rule != "" {
		w.line(strings.Repeat(rule, min(textWidth, utf8.RuneCountInString(text))))
	}
}

func (w *textWriter) block(b Block) {
	if field, ok := b.(Field); ok {
		for _, b := range field.Paper {
			w.block(b)
		}
		return
	}
	w.line("")
	switch b := b.(type) {
	case Heading:
		text := w.c.Text(b.Text)
		if !b.Aside.IsZero() {
			text += " (" + w.c.Text(b.Aside) + ")"
		}
		w.heading(text, underlines[b.Level])
	case Paragraph:
		w.wrapped("", "", b.Text...)
	case Listing:
		w.indented(b.Lines)
	case *Automaton:
		w.indented(b.listing(w.c).Lines)
	case *Tree:
		w.indented(b.outline("", ""))
	case List:
		w.list(b)
	case Table:
		w.indented(b.aligned(w.c))
	}
}

func (w *textWriter) indented(lines []string) {
	for _, line := range lines {
		w.line("  " + line)
	}
}

func (w *textWriter) list(list List) {
	for i, item := range list.Items {
		bullet := list.bullet(i, "-") + " "
		if !item.Lead.IsZero() {
			bullet += w.c.Text(item.Lead) + w.c.AfterLead(item.Lead)
		}
		w.wrapped("  "+bullet, "    ", item.Text...)
		for _, detail := range item.Details {
			w.wrapped("      ", "        ", detail)
		}
	}
}

// wrapped fills lines, breaking formal text only where it would not fit on a line of its own.
func (w *textWriter) wrapped(first, rest string, messages ...message.Message) {
	const glue = "\x00" // stands for a space at which no line may end
	var text strings.Builder
	for _, m := range messages {
		for _, s := range w.c.PlainSpans(m) {
			s.Text = strings.ReplaceAll(s.Text, glue, "")
			if s.Formal && utf8.RuneCountInString(s.Text) < textWidth/2 {
				s.Text = strings.ReplaceAll(s.Text, " ", glue)
			}
			text.WriteString(s.Text)
		}
		text.WriteByte(' ')
	}
	var words []string // of the line that is being filled
	margin := first
	width := utf8.RuneCountInString(margin)
	endLine := func() { w.line(margin + strings.ReplaceAll(strings.Join(words, " "), glue, " ")) }
	for word := range strings.FieldsSeq(text.String()) {
		wordWidth := utf8.RuneCountInString(word)
		if len(words) > 0 && width+wordWidth > textWidth {
			endLine()
			words = words[:0]
			margin = rest
			width = utf8.RuneCountInString(margin)
		}
		words = append(words, word)
		width += wordWidth + len(" ")
	}
	endLine()
}

// texts words the head, if there is one, and the rows, with each mark after its cell.
func (t Table) texts(c *message.Catalog) [][]string {
	var rows [][]string
	for _, row := range t.withHead() {
		texts := make([]string, len(row))
		for i, cell := range row {
			texts[i] = strings.TrimSpace(textfile.OneLine(c.Text(cell.Text)) + " " + cell.Mark.Sign())
		}
		rows = append(rows, texts)
	}
	return rows
}

func (t Table) withHead() [][]Cell {
	if t.Head == nil {
		return t.Rows
	}
	return slices.Concat([][]Cell{Row(t.Head...)}, t.Rows)
}

func (t Table) aligned(c *message.Catalog) []string {
	gap := "  "
	if t.Grid {
		gap = " | "
	}
	lines := Align(t.texts(c), gap, t.Right...)
	if t.Head != nil {
		width := 0
		for _, line := range lines {
			width = max(width, utf8.RuneCountInString(line))
		}
		lines = slices.Insert(lines, 1, strings.Repeat("-", width))
	}
	return lines
}

// Align pads the cells of each column to one width and joins them with gap.
// The columns listed in right are set flush right.
func Align(rows [][]string, gap string, right ...int) []string {
	var widths []int
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	lines := make([]string, len(rows))
	for n, row := range rows {
		var b strings.Builder
		for i, cell := range row {
			if i > 0 {
				b.WriteString(gap)
			}
			pad := strings.Repeat(" ", widths[i]-utf8.RuneCountInString(cell))
			if slices.Contains(right, i) {
				b.WriteString(pad + cell)
			} else {
				b.WriteString(cell + pad)
			}
		}
		lines[n] = strings.TrimRight(b.String(), " ")
	}
	return lines
}
