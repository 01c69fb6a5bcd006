package document

import (
	"slices"
	"strings"

	"lookahead/internal/kit/lazy"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/prose/message"
)

// Markdown writes the document with the tables of GitHub's dialect.
func (d Document) Markdown(c *message.Catalog) string {
	w := markdownWriter{c: c}
	w.paragraph("<!-- generator: Lookahead -->")
	w.paragraph("# " + w.inline(d.Title))
	for _, m := range d.Subtitle {
		w.paragraph(w.inline(m))
	}
	for _, b := range flat(d.Blocks) {
		w.block(b)
	}
	return strings.TrimSuffix(w.String(), "\n")
}

type markdownWriter struct {
	strings.Builder
	c *message.Catalog
}

func (w *markdownWriter) paragraph(lines ...string) {
	w.WriteString(strings.Join(lines, "\n") + "\n\n")
}

var (
	markup     = lazy.Regexp("[\\\\`*_\\[\\]<>&#~$!]|^[-+=]")
	numbered   = lazy.Regexp(`^(\d+)([.)] )`)
	listMarker = lazy.Regexp(`^([-+*]|\d+[.)]) `)
)

// fence is a run of backticks longer than any in the text.
func fence(text, least string) string {
	for strings.Contains(text, least) {
		least += "`"
	}
	return least
}

func (w *markdownWriter) inline(messages ...message.Message) string {
	var texts []string
	for _, m := range messages {
		text := ""
		for _, s := range w.c.Spans(m) {
			s.Text = textfile.OneLine(s.Text)
			switch {
			case !s.Formal:
				text += markup().ReplaceAllString(s.Text, `\$0`)
			case strings.Contains(s.Text, "`"):
				text += fence(s.Text, "`") + " " + s.Text + " " + fence(s.Text, "`")
			case s.Text != "":
				text += "`" + s.Text + "`"
			}
		}
		texts = append(texts, text)
	}
	return strings.TrimSpace(strings.Join(texts, " "))
}

func (w *markdownWriter) code(lines []string) {
	text := textfile.Printable(strings.Join(lines, "\n"))
	w.paragraph(fence(text, "```"), text, fence(text, "```"))
}

func (w *markdownWriter) block(b Block) {
	switch b := b.(type) {
	case Heading:
		text := strings.Repeat("#", b.Level) + " " + w.inline(b.Text)
		if !b.Aside.IsZero() {
			text += " (" + w.inline(b.Aside) + ")"
		}
		w.paragraph(text)
	case Paragraph:
		w.paragraph(w.prose(b.Text...))
	case Listing:
		w.code(b.Lines)
	case *Automaton:
		w.code(b.listing(w.c).Lines)
	case *Tree:
		w.code(b.outline("", ""))
	case List:
		w.list(b)
	case Table:
		w.table(b)
	case Field:
		for _, b := range b.Paper {
			w.block(b)
		}
	}
}

func (w *markdownWriter) list(list List) {
	var lines []string
	for i, item := range list.Items {
		bullet := "- "
		if list.Numbered {
			bullet = list.bullet(i, "") + " "
		}
		lines = append(lines, bullet+strings.TrimSpace(item.Mark.Sign()+" "+w.prose(item.sentences()...)))
		lines = append(lines, w.details(item, strings.Repeat(" ", len(bullet)))...)
	}
	w.paragraph(lines...)
}

// details writes what stands under an item as an inner list. A line of an instructor's own inner list comes with its
// marker, and gets no second one.
func (w *markdownWriter) details(item Item, indent string) []string {
	var lines []string
	for i, detail := range item.Details {
		marker, words := w.markerOf(detail)
		// A list that starts at another number than 1 would be read as more of the item's sentence.
		needsGap := i == 0 && numbered().MatchString(marker) && marker != "1. "
		if needsGap {
			lines = append(lines, "")
		}
		lines = append(lines, indent+marker+w.prose(words))
	}
	return lines
}

// markerOf takes the marker, such as "* " or "3) ", off a line. One that has none gets a dash.
func (w *markdownWriter) markerOf(line message.Message) (marker string, words message.Message) {
	if spans := w.c.Spans(line); len(spans) == 1 && !spans[0].Formal {
		if marker := listMarker().FindString(spans[0].Text); marker != "" {
			return marker, message.Plain(strings.TrimPrefix(spans[0].Text, marker))
		}
	}
	return "- ", line
}

// prose writes sentences so that a number at their start does not open a list.
func (w *markdownWriter) prose(messages ...message.Message) string {
	return numbered().ReplaceAllString(w.inline(messages...), `$1\$2`)
}

func (w *markdownWriter) table(t Table) {
	rows := t.withHead()
	width := t.width()
	if t.Head == nil { // Markdown has no table without a head
		rows = slices.Concat([][]Cell{nil}, rows)
	}
	var lines []string
	for _, row := range rows {
		texts := make([]string, width)
		for i, cell := range row {
			texts[i] = strings.ReplaceAll(w.inline(cell.sentences()...), "|", `\|`)
		}
		lines = append(lines, "| "+strings.Join(texts, " | ")+" |")
	}
	w.paragraph(slices.Insert(lines, 1, "|"+strings.Repeat("---|", width))...)
}
