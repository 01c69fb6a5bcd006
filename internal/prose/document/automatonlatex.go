package document

import (
	"fmt"
	"math"
	"strings"
)

// automaton draws with LaTeX's own picture environment, as the trees do.
func (w *latexWriter) automaton(p *picture, scale float64) {
	c := latexCanvas{latexWriter: w, height: float64(p.Height)}
	cell := scale * p.cellOnPaper()
	// LaTeX's typewriter fonts are narrower than the room was measured for, so they can be set a little larger.
	// They come in whole sizes only.
	const enlargement = 1.12
	size := int(enlargement * typeSize * cell * pointsInMillimetre)
	w.line(`{\smallskip\setlength{\unitlength}{%.3fmm}\fontsize{%d}{0}\ttfamily\frenchspacing\thicklines`, cell, size)
	// A file without the package color shows the marks by their signs alone, and has no grounds.
	w.line(`\ifdefined\color\def\ground#1{#1}\else\def\ground#1{}\def\color[#1]#2{}\fi`)
	w.line(`\begin{picture}(%d,%d)`, p.Width, p.Height)
	for _, panel := range p.panels {
		w.line(`\ground{%s}`, c.rule(panel.area, panel.fill()))
	}
	for _, frame := range p.frames {
		c.frame(frame)
	}
	for _, arrow := range p.arrows {
		c.arrow(arrow)
	}
	for _, caption := range p.captions {
		c.caption(caption)
	}
	w.line(`\end{picture}\par}`)
}

// latexCanvas turns a picture over, since LaTeX's y grows upwards.
type latexCanvas struct {
	*latexWriter
	height float64
}

func (c latexCanvas) at(p position) string { return fmt.Sprintf("(%.2f,%.2f)", p.x, c.height-p.y) }

func (c colour) latex() string { return fmt.Sprintf(`\color[RGB]{%d,%d,%d}`, c.red, c.green, c.blue) }

func (c latexCanvas) rule(a area, fill colour) string {
	bottomLeft := position{x: a.x, y: a.y + a.height}
	return fmt.Sprintf(`\put%s{%s\rule{%.2f\unitlength}{%.2f\unitlength}}`,
		c.at(bottomLeft), fill.latex(), a.width, a.height)
}

// straight draws a level or upright line.
func (c latexCanvas) straight(from, to position, mark Mark) {
	width := lineWidthOf(mark)
	line := area{
		position: position{x: min(from.x, to.x) - width/2, y: min(from.y, to.y) - width/2},
		width:    math.Abs(to.x-from.x) + width,
		height:   math.Abs(to.y-from.y) + width,
	}
	c.line("%s", c.rule(line, inkOf(mark, pictureLine)))
}

func (c latexCanvas) frame(f frame) {
	topRight := position{x: f.x + f.width, y: f.y}
	bottomLeft := position{x: f.x, y: f.y + f.height}
	bottomRight := position{x: topRight.x, y: bottomLeft.y}
	c.straight(f.position, topRight, f.mark)
	c.straight(f.position, bottomLeft, f.mark)
	c.straight(topRight, bottomRight, f.mark)
	c.straight(bottomLeft, bottomRight, f.mark)
}

func (c latexCanvas) arrow(a arrow) {
	// LaTeX draws a curve as dots, and its memory holds only so many.
	const dots = 14
	ink := inkOf(a.mark, pictureLine).latex()
	from, bends, end := a.shaft()
	for _, b := range bends {
		c.straight(from, b.from, a.mark)
		c.line(`\put(0,0){%s\linethickness{%.2f\unitlength}\qbezier[%d]%s%s%s}`,
			ink, lineWidthOf(a.mark), dots, c.at(b.from), c.at(b.corner), c.at(b.to))
		from = b.to
	}
	c.straight(from, end, a.mark)
	tip, _, _ := a.head()
	onward := end.towards(tip, 1)
	c.line(`\put%s{%s\vector(%d,%d){0}}`,
		c.at(tip), ink, int(math.Round(onward.x-end.x)), int(math.Round(end.y-onward.y)))
}

func (c latexCanvas) caption(caption caption) {
	text := strings.ReplaceAll(c.escaped(caption.text), " ", `\ `)
	if caption.isName {
		text = `\textsf{\textbf{` + text + "}}"
	}
	c.line(`\put%s{%s%s}`, c.at(caption.position), inkOf(caption.mark, pictureInk).latex(), text)
}
