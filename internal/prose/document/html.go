package document

import (
	"bytes"
	_ "embed" // for the page's template and style
	"fmt"
	"html"
	"html/template"
	"io"
	"slices"
	"strings"
	"sync"

	"lookahead/internal/kit/textfile"
	"lookahead/internal/prose/message"
)

var (
	//go:embed page.html
	pageSource string
	//go:embed page.css
	pageStyle string

	pageTemplate = sync.OnceValue(func() *template.Template {
		return template.Must(template.New("page").Parse(pageSource))
	})
)

// Page is a self-contained web page.
type Page struct {
	Language, Title string
	Body            template.HTML
	Style           template.CSS // besides the style of every page
	Script          template.JS
	Data            template.JS // JSON for the script, as encoding/json escapes it
	// Modules run in order, after Script.
	Modules []template.JS
	// Nonce lets the page's own scripts run under a content security policy. It may be "".
	Nonce string
}

// HTML writes the page.
func (p Page) HTML() ([]byte, error) {
	size := len(p.Body) + len(pageStyle) + len(p.Style) + len(p.Script) + len(p.Data) + 1024
	for _, module := range p.Modules {
		size += len(module)
	}
	out := bytes.NewBuffer(make([]byte, 0, size))
	err := p.execute(out)
	return out.Bytes(), err
}

// pageBuffers spares each of a class's thousands of pages a buffer of its own.
var pageBuffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}

// WriteHTML writes the page to w in one piece.
func (p Page) WriteHTML(w io.Writer) error {
	buffer := pageBuffers.Get().(*bytes.Buffer)
	defer pageBuffers.Put(buffer)
	buffer.Reset()
	if err := p.execute(buffer); err != nil {
		return err
	}
	_, err := buffer.WriteTo(w)
	return err
}

func (p Page) execute(w io.Writer) error {
	p.Style = template.CSS(pageStyle) + p.Style
	p.Title = textfile.OneLine(p.Title)
	return pageTemplate().Execute(w, p)
}

// Page puts the document on a page.
func (d Document) Page(c *message.Catalog) Page {
	return Page{Language: c.Language, Title: c.Text(d.Title), Body: d.Body(c)}
}

// Body writes the document as the content of a page. All its text passes through htmlWriter.text.
func (d Document) Body(c *message.Catalog) template.HTML {
	w := htmlWriter{c: c}
	if !d.Title.IsZero() {
		const usualPageBytes = 24 << 10
		w.Grow(usualPageBytes)
		w.WriteString("<header>")
		w.element("h1", "", d.Title)
		for _, m := range d.Subtitle {
			w.element("p", "quiet", m)
		}
		w.WriteString("</header>\n")
	}
	w.blocks(d.Blocks)
	return template.HTML(w.String())
}

// Inline writes a message as HTML that can stand inside a line.
func Inline(c *message.Catalog, m message.Message) template.HTML {
	w := htmlWriter{c: c}
	w.inline(m)
	return template.HTML(w.String())
}

type htmlWriter struct {
	strings.Builder
	c *message.Catalog
	// spans are those of the message being written. The next one takes their memory.
	spans []message.Span
}

func (w *htmlWriter) text(text string) { w.WriteString(html.EscapeString(textfile.Printable(text))) }

func (w *htmlWriter) open(tag, class string) {
	w.WriteByte('<')
	w.WriteString(tag)
	if class != "" {
		w.WriteString(` class="`)
		w.text(class)
		w.WriteByte('"')
	}
	w.WriteByte('>')
}

func (w *htmlWriter) close(tag string) {
	w.WriteString("</")
	w.WriteString(tag)
	w.WriteByte('>')
}

func (w *htmlWriter) element(tag, class string, messages ...message.Message) {
	w.open(tag, class)
	w.inline(messages...)
	w.close(tag)
}

func (w *htmlWriter) inline(messages ...message.Message) {
	for i, m := range messages {
		if i > 0 {
			w.WriteByte(' ')
		}
		w.spans = w.c.AppendSpans(w.spans[:0], m)
		for _, s := range w.spans {
			if s.Formal && s.Text != "" {
				w.formal(s.Text)
			} else {
				w.text(s.Text)
			}
		}
	}
}

// formal also highlights a subexpression that is marked with ⟦ ⟧, since those signs are easily taken for brackets.
func (w *htmlWriter) formal(text string) {
	w.WriteString("<code>")
	if before, rest, opens := strings.Cut(text, "⟦"); opens {
		if inside, after, closes := strings.Cut(rest, "⟧"); closes {
			w.text(before)
			w.WriteString("<mark>")
			w.text("⟦" + inside + "⟧")
			w.WriteString("</mark>")
			text = after
		}
	}
	w.text(text)
	w.WriteString("</code>")
}

func (w *htmlWriter) mark(m Mark) {
	if m != "" {
		w.WriteString(`<span class="mark" role="img" aria-label="`)
		w.text(w.c.Say(markWords[m]))
		w.WriteString(`">` + m.Sign() + "</span>")
	}
}

func (w *htmlWriter) block(b Block) {
	switch b := b.(type) {
	case Heading:
		w.heading(b)
	case Paragraph:
		w.element("p", string(b.Tone), b.Text...)
	case Listing:
		w.WriteString(`<pre tabindex="0">`)
		w.text(strings.Join(b.Lines, "\n"))
		w.WriteString("</pre>")
	case List:
		w.list(b)
	case Table:
		w.table(b)
	case *Automaton:
		w.automaton(b)
	case *Tree:
		w.tree(b)
	case Fold:
		w.fold(b)
	case Link:
		w.WriteString("<p>")
		w.link(b.Address, b.Text)
		w.WriteString("</p>")
	case Proof:
		w.proof(b)
	case *Flow:
		w.flow(b)
	case *Stack:
		w.stack(b)
	case Field:
		w.WriteString(`<div class="field" data-question="`)
		w.text(b.ID)
		w.WriteString(`"></div>`)
	}
}

func (w *htmlWriter) blocks(blocks []Block) {
	for _, b := range blocks {
		w.block(b)
		w.WriteByte('\n')
	}
}

func (w *htmlWriter) heading(h Heading) {
	fmt.Fprintf(w, "<h%d", h.Level)
	if h.Anchor != "" {
		w.WriteString(` id="` + html.EscapeString(h.Anchor) + `"`)
	}
	w.WriteByte('>')
	w.element("span", "", h.Text)
	if !h.Aside.IsZero() {
		w.WriteByte(' ')
		w.element("span", "aside", h.Aside)
	}
	fmt.Fprintf(w, "</h%d>", h.Level)
}

func (w *htmlWriter) fold(f Fold) {
	w.WriteString("<details>")
	w.element("summary", "", f.Summary)
	w.blocks(f.Blocks)
	w.WriteString("</details>")
}

func (w *htmlWriter) link(address string, text message.Message) {
	w.WriteString(`<a href="` + html.EscapeString(address) + `">`)
	w.inline(text)
	w.WriteString("</a>")
}

func (w *htmlWriter) list(list List) {
	tag := "ul"
	if list.Numbered {
		tag = "ol"
	}
	w.open(tag, "")
	for _, item := range list.Items {
		itemTag := "li"
		if item.Number != "" {
			itemTag += ` value="` + html.EscapeString(item.Number) + `"`
		}
		w.open(itemTag, string(item.Mark))
		w.mark(item.Mark)
		if !item.Lead.IsZero() {
			w.element("strong", "", item.Lead)
			w.WriteString(w.c.AfterLead(item.Lead))
		}
		w.inline(item.Text...)
		for _, detail := range item.Details {
			w.element("p", "", detail)
		}
		w.blocks(item.Blocks)
		w.WriteString("</li>")
	}
	w.WriteString("</" + tag + ">")
}

func (w *htmlWriter) table(t Table) {
	w.WriteString(`<div class="scroll" tabindex="0">`)
	if t.Grid {
		w.open("table", "grid")
	} else {
		w.open("table", "")
	}
	for n, row := range t.withHead() {
		w.WriteString("<tr>")
		for i, cell := range row {
			class := string(cell.Mark)
			if slices.Contains(t.Right, i) {
				class += " flush"
			}
			headsColumn := n == 0 && t.Head != nil
			headsRow := i == 0
			switch {
			case (headsColumn || headsRow) && w.isEmpty(cell):
				w.cell("td", "", class, cell) // a screen reader would announce a heading with no words
			case headsColumn:
				w.cell("th", ` scope="col"`, class, cell)
			case headsRow:
				w.cell("th", ` scope="row"`, class, cell)
			default:
				w.cell("td", "", class, cell)
			}
		}
		w.WriteString("</tr>\n")
	}
	w.WriteString("</table></div>")
}

func (w *htmlWriter) isEmpty(cell Cell) bool { return cell.Mark == "" && w.c.Text(cell.Text) == "" }

func (w *htmlWriter) cell(tag, attributes, class string, cell Cell) {
	w.open(tag+attributes, class)
	if cell.Address != "" {
		w.link(cell.Address, cell.Text)
	} else {
		w.inline(cell.Text)
	}
	w.mark(cell.Mark)
	w.close(tag)
}
