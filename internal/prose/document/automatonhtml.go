package document

import (
	"fmt"
	"strings"

	"lookahead/internal/prose/message"
)

// automaton draws one, with its listing as the text alternative. One that is too large for a page is printed as
// the listing.
func (w *htmlWriter) automaton(a *Automaton) {
	listing := a.listing(w.c)
	p := a.picture()
	switch {
	case len(a.States) == 0:
	case p == nil:
		w.block(listing)
	case p.fitsOnPaper():
		w.picture(p, "drawing-automaton", listing)
	default:
		w.open("div", "on-screen")
		w.picture(p, "drawing-automaton", listing)
		w.WriteString("</div>")
		w.open("div", "on-paper")
		w.block(listing)
		w.WriteString("</div>")
	}
}

// svgCell is the size of a cell in the picture's own coordinates, which are pixels at full size.
const svgCell = 18.0

func (p position) svg() string { return fmt.Sprintf("%.1f %.1f", p.x*svgCell, p.y*svgCell) }

func (a area) svg() string {
	return fmt.Sprintf(`x="%.1f" y="%.1f" width="%.1f" height="%.1f"`,
		a.x*svgCell, a.y*svgCell, a.width*svgCell, a.height*svgCell)
}

// picture shrinks with the page until its type would be too small, and from there on it scrolls.
func (w *htmlWriter) picture(p *picture, title message.Code, alternative Listing) {
	const rim, leastScale = 6, 0.72
	width := float64(p.Width)*svgCell + 2*rim
	height := float64(p.Height)*svgCell + 2*rim
	w.WriteString(`<div class="scroll" tabindex="0"><svg class="automaton" role="img" aria-label="`)
	w.text(w.c.Say(title))
	fmt.Fprintf(w, `" viewBox="%d %d %.0f %.0f" width="%.0f" height="%.0f"`, -rim, -rim, width, height, width, height)
	fmt.Fprintf(w, ` font-size="%.1f" style="--least:%.0fpx;--printed:%.0fmm"><desc>`,
		typeSize*svgCell, leastScale*width, p.cellOnPaper()*width/svgCell)
	w.text(strings.Join(alternative.Lines, "\n"))
	w.WriteString("</desc>")
	for _, panel := range p.panels {
		w.shape("rect", string(panel.part), panel.mark, panel.svg()+"/")
	}
	for _, frame := range p.frames {
		w.shape("rect", "frame", frame.mark, frame.svg()+"/")
	}
	for _, arrow := range p.arrows {
		w.arrow(arrow)
	}
	for _, c := range p.captions {
		class := "words"
		if c.isName {
			class = "name"
		}
		w.shape("text", class, c.mark, fmt.Sprintf(`x="%.1f" y="%.1f"`, c.x*svgCell, c.y*svgCell))
		w.text(c.text)
		w.WriteString("</text>")
	}
	w.WriteString("</svg></div>")
}

func (w *htmlWriter) shape(tag, class string, mark Mark, attributes string) {
	if mark.Sign() != "" {
		class += " marked " + string(mark)
	}
	fmt.Fprintf(w, `<%s class="%s" %s>`, tag, class, attributes)
}

func (w *htmlWriter) arrow(a arrow) {
	start, bends, end := a.shaft()
	path := "M" + start.svg()
	for _, b := range bends {
		path += "L" + b.from.svg() + "Q" + b.corner.svg() + " " + b.to.svg()
	}
	w.shape("path", "shaft", a.mark, fmt.Sprintf(`d="%sL%s"/`, path, end.svg()))
	tip, left, right := a.head()
	w.shape("path", "head", a.mark, fmt.Sprintf(`d="M%sL%sL%sZ"/`, tip.svg(), left.svg(), right.svg()))
}
