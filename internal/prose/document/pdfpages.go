package document

import (
	"slices"
	"strconv"

	"lookahead/internal/kit/textfile"
	"lookahead/internal/prose/message"
)

// This file breaks a PDF into pages.

func (p *PDF) passage(passage passage) {
	p.reminder = passage.reminder
	if p.lacksReminder() {
		p.need(reminderGap + p.reminder.height() + passage.kept)
	} else {
		p.need(passage.kept)
	}
	// A new page has started with the reminder, so it is only lacking if the passage starts further down.
	if p.lacksReminder() {
		p.down(reminderGap)
		p.remind()
	}
	for _, b := range passage.blocks() {
		p.block(b)
	}
}

func (p *PDF) lacksReminder() bool {
	return p.reminder != nil && !slices.ContainsFunc(p.listings, func(l Listing) bool { return p.reminder.isOf(l) })
}

// need starts a new page unless there is room, and returns where the room begins.
func (p *PDF) need(height float64) float64 {
	y := p.pdf.GetY()
	isPageEmpty := y <= p.pageTop+blockGap
	if y+height > pageHeight-margin && !isPageEmpty {
		p.newPage()
	}
	return p.pdf.GetY()
}

func (p *PDF) newPage() {
	p.pdf.AddPage()
	footer := textfile.Shortened(p.footer, 110) + " · " + strconv.Itoa(p.pdf.PageNo()-p.first)
	p.put(margin, pageHeight-10, "sans", 7, footer)
	p.listings = nil
	if p.reminder != nil {
		p.remind()
	}
	p.pageTop = p.pdf.GetY()
}

func (p *PDF) remind() {
	r := p.reminder
	top := p.pdf.GetY()
	p.pdf.SetFillColor(grey.red, grey.green, grey.blue)
	p.pdf.Rect(margin, top, bodyWidth, r.height()-reminderGap, "F")

	left := margin + reminderPadding
	baseline := top + reminderPadding + reminderLine*ascent
	p.put(left, baseline, "sans", reminderType, r.title(p.c))
	for _, row := range r.rows() {
		baseline += reminderLine
		p.put(left, baseline, "mono", reminderType, row)
	}
	p.down(r.height())
	p.listings = append(p.listings, r.Listing)
}

// height is the ruler of a PDF.
func (p *PDF) height(b Block) float64 {
	height := blockGap
	switch b := b.(type) {
	case Heading:
		height += b.fontSize()/4 + headingLine*p.lineCount(0, "bold", b.fontSize(), b.Text)
	case Paragraph:
		height += lineHeight * p.lineCount(0, "sans", fontSize, b.Text...)
	case Listing:
		for _, line := range b.Lines {
			height += lineHeight * p.lineCount(listingIndent, "mono", fontSize, message.Formal(line))
		}
	case List:
		for _, item := range b.Items {
			height += lineHeight * p.lineCount(itemIndent, "sans", fontSize, item.sentences()...)
			height += lineHeight * float64(len(item.Details))
		}
	case Table:
		table := p.sized(b)
		for _, row := range b.withHead() {
			height += table.rowHeight(row)
		}
	case Room:
		height += rowToWriteIn * float64(b.Lines)
	case scaled:
		height += b.height()
	}
	return height
}

func (p *PDF) lineCount(indent float64, font string, size float64, messages ...message.Message) float64 {
	lines, _ := p.lines(font, size, bodyWidth-indent, messages...)
	return float64(len(lines))
}
