package document

import (
	"bytes"
	"slices"
	"strings"
	"time"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/dejavu/dejavusansbold"
	"codeberg.org/go-fonts/dejavu/dejavusansmono"
	"codeberg.org/go-pdf/fpdf"

	"lookahead/internal/kit/textfile"
	"lookahead/internal/prose/message"
)

// An A4 page, in millimetres, and the size of its text in points.
const (
	pageWidth  = 210.0
	pageHeight = 297.0
	margin     = 18.0
	bodyWidth  = pageWidth - 2*margin
	bodyHeight = pageHeight - 2*margin
	blockGap   = 2.0
	lineHeight = 5.2
	fontSize   = 10.0
)

// ascent is the part of a line's height that is above its baseline.
const ascent = 0.72

// PDF is documents being set on pages.
type PDF struct {
	pdf    *fpdf.Fpdf
	c      *message.Catalog
	footer string
	first  int // the number of pages before the current document
	// reminder is what a new page starts with, or nil. listings are those that stand whole on this page.
	reminder *Reminder
	listings []Listing
	// pageTop is where this page's own text starts.
	pageTop float64
}

// NewPDF starts a file. It carries no date, so the same documents give the same bytes.
func NewPDF(c *message.Catalog) *PDF {
	p := &PDF{pdf: fpdf.New("P", "mm", "A4", ""), c: c}
	// fpdf writes into a font's bytes, which every PDF of the process would share.
	p.pdf.AddUTF8FontFromBytes("sans", "", bytes.Clone(dejavusans.TTF))
	p.pdf.AddUTF8FontFromBytes("bold", "", bytes.Clone(dejavusansbold.TTF))
	p.pdf.AddUTF8FontFromBytes("mono", "", bytes.Clone(dejavusansmono.TTF))
	p.pdf.SetCreator("Lookahead", false)
	p.pdf.SetCatalogSort(true)
	p.pdf.SetCreationDate(time.Unix(0, 0).UTC())
	p.pdf.SetModificationDate(time.Unix(0, 0).UTC())
	p.pdf.SetMargins(margin, margin, margin)
	p.pdf.SetAutoPageBreak(false, 0)
	p.pdf.SetDrawColor(130, 138, 150)
	return p
}

// Add sets a document. It starts on an odd page, which is a new sheet also when printed on both sides.
func (p *PDF) Add(d Document) {
	if p.pdf.PageNo()%2 == 1 {
		p.pdf.AddPage()
	}
	p.footer = p.c.Text(d.Title) + " · " + p.c.Text(d.Subtitle...)
	p.first = p.pdf.PageNo()
	p.reminder = nil
	p.newPage()
	p.flow(0, "bold", 17, 8, d.Title)
	for _, m := range d.Subtitle {
		p.flow(0, "sans", fontSize, lineHeight, m)
	}
	for _, passage := range passagesOf(d.Blocks, p.c, p.height) {
		p.passage(passage)
	}
}

// Bytes finishes the file.
func (p *PDF) Bytes() ([]byte, error) {
	var out bytes.Buffer
	err := p.pdf.Output(&out)
	return out.Bytes(), err
}

// drawable keeps text to what the library can take: valid, and within the basic plane.
func drawable(text string) string {
	return strings.Map(func(r rune) rune { return min(r, '\ufffd') }, textfile.OneLine(text))
}

func (p *PDF) width(font string, size float64, text string) float64 {
	p.pdf.SetFont(font, "", size)
	return p.pdf.GetStringWidth(drawable(text))
}

func (p *PDF) put(x, baseline float64, font string, size float64, text string) {
	p.pdf.SetFont(font, "", size)
	p.pdf.Text(x, baseline, drawable(text))
}

func (p *PDF) down(height float64) { p.pdf.SetY(p.pdf.GetY() + height) }

// word is text that is set in one font, at a distance from the start of its line.
type word struct {
	x          float64
	font, text string
}

// lines breaks messages to a width, and returns the width of the longest line.
func (p *PDF) lines(font string, size, width float64, messages ...message.Message) (lines [][]word, longest float64) {
	x := 0.0
	var line []word
	for _, next := range p.words(font, messages) {
		inked := p.width(next.font, size, strings.TrimRight(next.text, " "))
		overflows := x > 0 && inked > 0 && x+inked > width
		isPunctuation := strings.IndexAny(next.text, ".,:;") == 0 // which stays with the word before it
		if overflows && !isPunctuation {
			lines = append(lines, line)
			line = nil
			x = 0
		}
		next.x = x
		line = append(line, next)
		if inked > 0 {
			longest = max(longest, x+inked)
		}
		x += p.width(next.font, size, next.text)
	}
	return append(lines, line), longest
}

// words cuts messages wherever a line may end: after a space, and within a very long word.
func (p *PDF) words(font string, messages []message.Message) []word {
	const longestWord = 60
	var words []word
	for _, m := range messages {
		for _, s := range append(p.c.Spans(m), message.Span{Text: " "}) {
			own := font
			if s.Formal {
				own = "mono"
			}
			for piece := range strings.SplitAfterSeq(s.Text, " ") {
				for chunk := range slices.Chunk([]rune(piece), longestWord) {
					words = append(words, word{font: own, text: string(chunk)})
				}
			}
		}
	}
	return words
}

// set draws a line, with each run of words in one font as one text.
func (p *PDF) set(x, top, size, height float64, line []word) {
	for i := 0; i < len(line); {
		run := line[i]
		for i++; i < len(line) && line[i].font == run.font; i++ {
			run.text += line[i].text
		}
		p.put(x+run.x, top+height*ascent, run.font, size, run.text)
	}
}

func (p *PDF) flow(indent float64, font string, size, height float64, messages ...message.Message) {
	lines, _ := p.lines(font, size, bodyWidth-indent, messages...)
	for _, line := range lines {
		p.set(margin+indent, p.need(height), size, height, line)
		p.down(height)
	}
}

func (p *PDF) block(b Block) {
	p.down(blockGap)
	switch b := b.(type) {
	case Heading:
		p.heading(b)
	case Paragraph:
		if b.Tone == Score {
			p.flow(0, "bold", 14, 8, b.Text...)
		} else {
			p.flow(0, "sans", fontSize, lineHeight, b.Text...)
		}
	case Listing:
		p.listing(b)
	case List:
		for i, item := range b.Items {
			p.put(margin+1, p.need(lineHeight)+lineHeight*ascent, "sans", fontSize, b.bullet(i, "•"))
			p.flow(itemIndent, "sans", fontSize, lineHeight, item.sentences()...)
			for _, detail := range item.Details {
				p.flow(12, "sans", fontSize-1, lineHeight, detail)
			}
		}
	case Table:
		p.table(b)
	case scaled:
		p.drawing(b)
	case Room:
		p.room(b)
	}
}

func (p *PDF) drawing(s scaled) {
	switch d := s.drawing.(type) {
	case *picture:
		p.automaton(d, s.scale)
	case *Tree:
		p.tree(d, s.scale)
	case Space:
		p.pdf.Rect(margin, p.need(s.height()), bodyWidth, s.height(), "D")
	}
	p.down(s.height())
}

// The indents, in millimetres.
const listingIndent, itemIndent = 5, 7

func (p *PDF) listing(l Listing) {
	page := p.pdf.PageNo()
	for _, line := range l.Lines {
		p.flow(listingIndent, "mono", fontSize, lineHeight, message.Formal(line))
	}
	if isWhole := p.pdf.PageNo() == page; isWhole {
		p.listings = append(p.listings, l)
	}
}

// headingLine is the height of a line of a heading, in millimetres.
const headingLine = 7

func (h Heading) fontSize() float64 { return 18 - 2*float64(h.Level) }

func (p *PDF) heading(h Heading) {
	const asideSize = 9
	size := h.fontSize()
	p.down(size / 4)
	top := p.need(headingLine)
	aside := p.c.Text(h.Aside)
	p.put(pageWidth-margin-p.width("sans", asideSize, aside), top+5, "sans", asideSize, aside)
	p.flow(0, "bold", size, headingLine, h.Text)
	if h.Level == 2 {
		p.rule(p.pdf.GetY())
	}
}

func (p *PDF) room(r Room) {
	for range r.Lines {
		p.rule(p.need(rowToWriteIn) + rowToWriteIn)
		p.down(rowToWriteIn)
	}
}

// rule draws a line across the page.
func (p *PDF) rule(y float64) { p.pdf.Line(margin, y, pageWidth-margin, y) }
