package render

import (
	"fmt"
	"html"
	"html/template"
	"math"
	"strings"

	"lookahead/internal/kit/textfile"
	"lookahead/internal/prose/message"
)

const plotStyle = `
pre { columns: 15rem; white-space: pre-wrap; font-size: .85rem; }
.plot { display: block; width: 100%; min-width: 32rem; }
.plot text { fill: var(--quiet); font-size: 14px; }
.plot .value { fill: var(--ink); }
.plot line { stroke: var(--line); }
.plot rect, .plot circle { fill: var(--accent); }
.plot circle { fill-opacity: .6; stroke: var(--accent); }
.plot .track { fill: var(--panel); stroke: var(--line); }
`

// The frame of a plot with two axes.
const (
	plotWidth  = 800.0
	plotHeight = 300.0
	plotLeft   = 64.0
	plotRight  = 776.0
	plotTop    = 24.0
	plotBottom = 246.0
)

// plot is an SVG picture in the making. All its text passes through safe.
type plot struct{ strings.Builder }

func (*plot) safe(text string) string { return html.EscapeString(textfile.OneLine(text)) }

func (p *plot) text(x, y float64, anchor, class, text string) {
	fmt.Fprintf(p, `<text x="%.1f" y="%.1f" text-anchor="%s" class="%s">%s</text>`, x, y, anchor, class, p.safe(text))
}

func (p *plot) bar(x, y, width, height float64, class string) {
	fmt.Fprintf(p, `<rect x="%.1f" y="%.1f" width="%.1f" height="%.1f" rx="2" class="%s"/>`, x, y, width, height, class)
}

// done gives the picture, with its figures in words for a screen reader.
func (p *plot) done(height float64, words string) template.HTML {
	const frame = `<div class="scroll" tabindex="0">` +
		`<svg class="plot" role="img" aria-label="%s" viewBox="0 0 %.0f %.0f">%s</svg></div>` + "\n"
	return template.HTML(fmt.Sprintf(frame, p.safe(words), plotWidth, height, p.String()))
}

// roundStep is the least of 1, 2 or 5 times a power of ten that covers span in so many steps.
func roundStep(span, steps float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(span/steps)))
	for _, factor := range []float64{1, 2, 5} {
		if factor*power*steps >= span {
			return factor * power
		}
	}
	return 10 * power
}

// axes draws the titles and a scale from 0 to top, and returns where a value lies on that scale.
func (p *plot) axes(across, up string, top, step float64) func(float64) float64 {
	y := func(value float64) float64 { return plotBottom - value/top*(plotBottom-plotTop) }
	for value := 0.0; value <= top*1.0001; value += step {
		fmt.Fprintf(p, `<line x1="%.0f" x2="%.0f" y1="%.1f" y2="%.1f"/>`, plotLeft, plotRight, y(value), y(value))
		p.text(plotLeft-8, y(value)+5, "end", "", message.Number(value))
	}
	p.text((plotLeft+plotRight)/2, plotHeight-8, "middle", "", across)
	fmt.Fprintf(
		p,
		`<text transform="translate(14 %.0f) rotate(-90)" text-anchor="middle">%s</text>`,
		(plotTop+plotBottom)/2,
		p.safe(up),
	)
	return y
}

// scale is the points that the plots run to, which cannot be none. A bonus may take it past the maximum.
func (s *Stats) scale() float64 {
	most := s.OutOf
	for _, x := range s.Scores {
		most = max(most, x.Earned)
	}
	if most == 0 {
		return 1
	}
	return most
}

func (s *Stats) histogram() template.HTML {
	const bins = 10
	var counts [bins]int
	most := 0
	for _, x := range s.Scores {
		bin := min(bins-1, int(x.Final/s.scale()*bins+1e-9))
		counts[bin]++
		most = max(most, counts[bin])
	}
	var p plot
	step := max(1, roundStep(float64(most), 5))
	width := (plotRight - plotLeft) / bins
	y := p.axes("Final score", "Students", math.Ceil(float64(most)/step)*step, step)
	words := "Students by final score."
	edge := func(i int) string { return message.Number(s.scale() * float64(i) / bins) }
	for i, n := range counts {
		x := plotLeft + float64(i)*width
		p.text(x, plotBottom+20, "middle", "", edge(i))
		if n > 0 {
			top := y(float64(n))
			p.bar(x+2, top, width-4, plotBottom-top, "")
			p.text(x+width/2, top-6, "middle", "value", fmt.Sprint(n))
			words += fmt.Sprintf(" From %s to %s: %d.", edge(i), edge(i+1), n)
		}
	}
	p.text(plotRight, plotBottom+20, "middle", "", edge(bins))
	return p.done(plotHeight, words)
}

func (s *Stats) questionBars() template.HTML {
	const (
		row     = 30.0 // its height
		letter  = 8.5  // its width
		longest = 32   // letters of a name
		right   = plotWidth - 160
	)
	var p plot
	left := 0.0
	words := "Mean points per question."
	for _, q := range s.Questions {
		left = max(left, letter*float64(min(longest, len([]rune(q.Name))))+16)
	}
	for i, q := range s.Questions {
		y := float64(i) * row
		value := q.figures()
		p.text(left-10, y+20, "end", "value", textfile.Shortened(q.Name, longest))
		p.bar(left, y+5, right-left, 20, "track")
		if q.Points > 0 {
			p.bar(left, y+5, (right-left)*min(1, q.Mean/q.Points), 20, "")
		}
		p.text(right+10, y+20, "start", "value", value)
		words += " " + q.Name + ": " + value + "."
	}
	return p.done(row*float64(len(s.Questions)), words)
}

// scatter joins the students who would share a spot, so that the page stays small for any class.
func (s *Stats) scatter() template.HTML {
	const levels = 50
	type spot struct{ work, level int }
	var spots []spot
	counts := map[spot]int{}
	least, most := math.MaxInt, 0
	crowd := 1 // the most students on one spot
	for _, x := range s.Scores {
		at := spot{work: x.Work, level: int(math.Round(x.Earned / s.scale() * levels))}
		counts[at]++
		if counts[at] == 1 {
			spots = append(spots, at)
		}
		least = min(least, x.Work)
		most = max(most, x.Work)
		crowd = max(crowd, counts[at])
	}
	var p plot
	y := p.axes("Size of the variant", "Score before lateness", s.scale(), roundStep(s.scale(), 6))
	x := func(work int) float64 {
		return plotLeft + (float64(work-least)+0.5)/float64(most-least+1)*(plotRight-plotLeft)
	}
	step := int(max(1, roundStep(float64(most-least+1), 12)))
	for work := (least + step - 1) / step * step; work <= most; work += step {
		p.text(x(work), plotBottom+24, "middle", "", fmt.Sprint(work))
	}
	unit := min(4.5, 11/math.Sqrt(float64(crowd)))
	for _, at := range spots {
		score := float64(at.level) * s.scale() / levels
		radius := max(1.5, unit*math.Sqrt(float64(counts[at])))
		fmt.Fprintf(&p, `<circle cx="%.1f" cy="%.1f" r="%.1f"/>`, x(at.work), y(score), radius)
	}
	words := fmt.Sprintf("Score against the size of the variant, which runs from %d to %d. ", least, most)
	return p.done(plotHeight, words+s.Fairness())
}
