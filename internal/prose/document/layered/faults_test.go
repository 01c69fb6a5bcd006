package layered_test

import (
	"fmt"
	"slices"

	"lookahead/internal/prose/document/layered"
)

// extent is a rectangle, or a level or upright line.
type extent struct{ left, top, right, bottom float64 }

func extentOf(r layered.Rect) extent {
	return between(r.Point, layered.Point{X: r.X + r.Width, Y: r.Y + r.Height})
}

func between(a, b layered.Point) extent {
	return extent{
		left:   float64(min(a.X, b.X)),
		top:    float64(min(a.Y, b.Y)),
		right:  float64(max(a.X, b.X)),
		bottom: float64(max(a.Y, b.Y)),
	}
}

// overlaps is not so for two that only touch.
func (e extent) overlaps(o extent) bool {
	return e.left < o.right && o.left < e.right && e.top < o.bottom && o.top < e.bottom
}

func (e extent) touches(o extent) bool {
	return e.left <= o.right && o.left <= e.right && e.top <= o.bottom && o.top <= e.bottom
}

func linesOf(points []layered.Point) (lines []extent) {
	for i := 1; i < len(points); i++ {
		lines = append(lines, between(points[i-1], points[i]))
	}
	return lines
}

// overlapsIn finds any box, label or name that sticks out or has something else in it.
func overlapsIn(layout layered.Layout) (faults []string) {
	var things []extent
	lines := linesOf(layout.Start)
	for _, box := range layout.Boxes {
		things = append(things, extentOf(box))
	}
	for _, route := range layout.Routes {
		things = append(things, extentOf(route.Label))
		lines = append(lines, linesOf(route.Points)...)
		if route.IsStub {
			name := extentOf(route.Name)
			name.top -= 0.5
			name.bottom += 0.5
			things = append(things, name)
		}
	}
	all := slices.Concat(things, lines)
	for i, e := range all {
		if e.left < 0 || e.top < 0 || e.right > float64(layout.Width) || e.bottom > float64(layout.Height) {
			faults = append(faults, fmt.Sprint(e, " sticks out"))
		}
		if i < len(things) && slices.ContainsFunc(all[i+1:], e.overlaps) {
			faults = append(faults, fmt.Sprint(e, " has something in it"))
		}
	}
	return faults
}

// faultyRoutes finds the arrows that a reader could not follow from the right box to the right box.
func faultyRoutes(graph layered.Graph, layout layered.Layout) (faults []string) {
	isOn := func(p layered.Point, box int) bool { return between(p, p).touches(extentOf(layout.Boxes[box])) }
	for i, route := range layout.Routes {
		edge := graph.Edges[i]
		lines := linesOf(route.Points)
		if !isOn(route.Points[0], edge.From) || !route.IsStub && !isOn(route.Points[len(lines)], edge.To) {
			faults = append(faults, fmt.Sprint("edge ", i, " misses a box"))
		}
		if !slices.ContainsFunc(lines, extentOf(route.Label).touches) {
			faults = append(faults, fmt.Sprint("edge ", i, " is away from its label"))
		}
		for k, other := range layout.Routes {
			mayMerge := edge.To == graph.Edges[k].To && !edge.StaysApart && !graph.Edges[k].StaysApart
			if k == i || mayMerge {
				continue
			}
			// Two lines that neither end nor turn on each other can only cross.
			for _, corner := range other.Points {
				if slices.ContainsFunc(lines, between(corner, corner).touches) {
					faults = append(faults, fmt.Sprint("edge ", k, " runs into edge ", i))
				}
			}
		}
	}
	return faults
}

// faultySizes finds the boxes, labels and names that have less room than they asked for.
func faultySizes(graph layered.Graph, layout layered.Layout) (faults []string) {
	for i, least := range graph.Boxes {
		if !least.FitsIn(layout.Boxes[i].Size) {
			faults = append(faults, fmt.Sprint("box ", i, " is too small"))
		}
	}
	for i, edge := range graph.Edges {
		route := layout.Routes[i]
		if route.Label.Width < edge.LabelWidth || route.IsStub && route.Name.Width < edge.NameWidth {
			faults = append(faults, fmt.Sprint("edge ", i, " has too little room for its text"))
		}
	}
	return faults
}
