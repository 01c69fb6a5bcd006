package layered

// exit is a way for an arrow to leave its box: a straight piece, with the label above it or to its right.
type exit struct {
	port    Point
	heading heading
	length  int
	label   Rect
	// shelf is the points that no other line may touch, if it is to keep out of the label.
	shelf Rect
	cost  int
}

// covers reports whether a point is on the straight piece.
func (x exit) covers(p Point) bool {
	piece := Rect{Point: x.port}.union(Rect{Point: x.port.plus(steps[x.heading], x.length)})
	return piece.distance(Rect{Point: p}) == 0
}

// exits lists those that are still free for an edge.
func (r *router) exits(e int) []exit {
	const perRowAstray, perColumnAstray, mostPassed = 12, 11, 3
	edge := r.Edges[e]
	box := r.boxes[edge.From]
	var exits []exit
	add := func(x exit, astray int) {
		if x, isFree := r.priced(x); isFree {
			x.cost += astray
			exits = append(exits, x)
		}
	}
	bestRow := r.bestRow(e)
	for y := box.Y + 1; y < box.bottom(); y++ {
		astray := perRowAstray * abs(y-bestRow)
		for passed := range mostPassed + 1 {
			add(sideExit(Point{X: box.right(), Y: y}, east, passed, edge.LabelWidth), astray+passed)
			add(sideExit(Point{X: box.X, Y: y}, west, passed, edge.LabelWidth), astray+passed)
		}
	}
	for x := box.X + 1; x+edge.LabelWidth <= box.right(); x++ {
		astray := perColumnAstray * abs(x-box.centre().X)
		add(uprightExit(Point{X: x, Y: box.bottom()}, south, edge.LabelWidth), astray)
		add(uprightExit(Point{X: x, Y: box.Y}, north, edge.LabelWidth), astray)
	}
	return exits
}

// sideExit passes some points before its label begins, since other lines may run there.
func sideExit(port Point, h heading, passed, labelWidth int) exit {
	x := exit{port: port, heading: h, length: passed + labelWidth}
	if h == east {
		x.label = rect(port.X+passed, port.Y-1, labelWidth, 1)
		x.shelf = rect(x.label.X+1, port.Y, labelWidth-1, 0)
	} else {
		x.label = rect(port.X-x.length, port.Y-1, labelWidth, 1)
		x.shelf = rect(x.label.X, port.Y, labelWidth-1, 0)
	}
	return x
}

func uprightExit(port Point, h heading, labelWidth int) exit {
	end := port.plus(steps[h], 1)
	return exit{
		port:    port,
		heading: h,
		length:  1,
		label:   rect(port.X, min(port.Y, end.Y), labelWidth, 1),
		shelf:   rect(end.X, end.Y, labelWidth, 0),
	}
}

// priced gives an exit its cost, and reports whether it is free.
func (r *router) priced(x exit) (exit, bool) {
	const underLineCost = 30
	if !r.grid.isFree(x.shelf) {
		return x, false
	}
	for i := 1; i <= x.length; i++ {
		s := r.grid.at(x.port.plus(steps[x.heading], i))
		if s.use != free && !s.isAcross(x.heading) {
			return x, false
		}
		x.cost += s.cost()
	}
	if r.grid.at(Point{X: x.label.X + 1, Y: x.label.Y}).use == level {
		x.cost += underLineCost
	}
	return x, true
}

// bestRow shares out a side among the arrows that leave by it, in the order of their targets, so that none cross.
// Within its share, each aims at its target.
func (r *router) bestRow(e int) int {
	edge := r.Edges[e]
	box := r.boxes[edge.From]
	aim := r.boxes[edge.To].centre().Y
	goesLeft := func(edge Edge) bool { return r.column[edge.To] < r.column[edge.From] }
	above, below := 0, 0
	for _, other := range r.arrows {
		sibling := r.Edges[other]
		goesStraightOn := r.column[sibling.To] == r.column[edge.From] && abs(r.row[sibling.To]-r.row[edge.From]) == 1
		if other == e || sibling.From != edge.From || goesLeft(sibling) != goesLeft(edge) || goesStraightOn {
			continue
		}
		if r.boxes[sibling.To].centre().Y < aim {
			above++
		} else {
			below++
		}
	}
	first := box.Y + 1
	last := box.bottom() - 1
	if !goesLeft(edge) {
		first += loopRows * r.sides[edge.From].loops
		last -= r.sides[edge.From].stubs
	}
	spacing := 1
	if last-first >= 2*(above+below) {
		spacing = 2
	}
	return min(max(aim, first+spacing*above), last-spacing*below)
}
