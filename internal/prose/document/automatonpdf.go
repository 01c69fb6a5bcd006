package document

import "codeberg.org/go-pdf/fpdf"

func (p *PDF) automaton(drawn *picture, scale float64) {
	canvas := pdfCanvas{PDF: p, cell: scale * drawn.cellOnPaper(), top: p.need(scale * drawn.heightOnPaper())}
	canvas.paint(drawn)
}

// pdfCanvas is the place of a picture on the page, in millimetres.
type pdfCanvas struct {
	*PDF
	cell, top float64
}

func (c pdfCanvas) at(p position) fpdf.PointType {
	return fpdf.PointType{X: margin + p.x*c.cell, Y: c.top + p.y*c.cell}
}

// paint leaves the pen as it found it.
func (c pdfCanvas) paint(p *picture) {
	defer c.pdf.SetLineWidth(c.pdf.GetLineWidth())
	defer c.pdf.SetDrawColor(c.pdf.GetDrawColor())
	defer c.pdf.SetTextColor(c.pdf.GetTextColor())
	for _, panel := range p.panels {
		fill := panel.fill()
		c.pdf.SetFillColor(fill.red, fill.green, fill.blue)
		c.rectangle(panel.area, "F")
	}
	for _, frame := range p.frames {
		c.takePen(frame.mark)
		c.rectangle(frame.area, "D")
	}
	for _, arrow := range p.arrows {
		c.arrow(arrow)
	}
	for _, caption := range p.captions {
		c.caption(caption)
	}
}

func (c pdfCanvas) takePen(mark Mark) {
	ink := inkOf(mark, pictureLine)
	c.pdf.SetDrawColor(ink.red, ink.green, ink.blue)
	c.pdf.SetFillColor(ink.red, ink.green, ink.blue)
	c.pdf.SetLineWidth(lineWidthOf(mark) * c.cell)
}

func (c pdfCanvas) rectangle(a area, style string) {
	corner := c.at(a.position)
	c.pdf.Rect(corner.X, corner.Y, a.width*c.cell, a.height*c.cell, style)
}

func (c pdfCanvas) arrow(a arrow) {
	// The library takes the end of a path for the place where the text goes on.
	defer c.pdf.SetXY(c.pdf.GetXY())
	c.takePen(a.mark)
	start, bends, end := a.shaft()
	c.pdf.MoveTo(c.at(start).XY())
	for _, b := range bends {
		corner := c.at(b.corner)
		to := c.at(b.to)
		c.pdf.LineTo(c.at(b.from).XY())
		c.pdf.CurveTo(corner.X, corner.Y, to.X, to.Y)
	}
	c.pdf.LineTo(c.at(end).XY())
	c.pdf.DrawPath("D")
	tip, left, right := a.head()
	c.pdf.Polygon([]fpdf.PointType{c.at(tip), c.at(left), c.at(right)}, "F")
}

func (c pdfCanvas) caption(caption caption) {
	ink := inkOf(caption.mark, pictureInk)
	c.pdf.SetTextColor(ink.red, ink.green, ink.blue)
	size := typeSize * c.cell * pointsInMillimetre
	font := "mono"
	if caption.isName {
		// The bold font is wider than the one that the room was measured for.
		font = "bold"
		const overhang = 0.25
		room := (widthOf(caption.text) + overhang) * c.cell
		size *= room / max(room, c.width(font, size, caption.text))
	}
	at := c.at(caption.position)
	c.put(at.X, at.Y, font, size, caption.text)
}
