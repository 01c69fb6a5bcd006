package layered

import "slices"

// way is a path from a box to the target's border, or to an arrow that leads there.
type way struct {
	exit exit
	path []Point
	cost int
}

// visit is a point that an A* search has come to.
type visit struct {
	at      Point
	heading heading
	cost    int
	before  int // the index of the visit before it, or none
	exit    int
	isEnd   bool
}

const none = -1

// search is the working memory for one way.
type search struct {
	exits  []exit
	visits []visit
	// waiting has the visits by the least that a way through them can cost. Costs are small, so no heap is needed.
	waiting [][]int
	// lowest is the first of those lists that may hold any.
	lowest int
	// isDone is kept for each point and heading.
	isDone []bool
}

// cost is that of stepping on a point that is not solid.
func (s spot) cost() int {
	const overLabelCost = 12
	switch {
	case s.use != free:
		return stepCost + crossingCost
	case s.isOverLabel:
		return stepCost + overLabelCost
	}
	return stepCost
}

func (s *search) reset(points, limit int) {
	if s.isDone == nil {
		s.isDone = make([]bool, points*int(headings))
		s.waiting = make([][]int, treeStubCost+1)
	}
	clear(s.isDone)
	s.visits = s.visits[:0]
	s.lowest = 0
	s.waiting = s.waiting[:limit+1]
	for cost := range s.waiting {
		s.waiting[cost] = s.waiting[cost][:0]
	}
}

// add drops a visit that cannot end within the limit.
func (s *search) add(v visit, target Rect) {
	least := v.cost
	if !v.isEnd {
		least += stepCost * target.distance(Rect{Point: v.at})
	}
	if least < len(s.waiting) {
		s.waiting[least] = append(s.waiting[least], len(s.visits))
		s.visits = append(s.visits, v)
		s.lowest = min(s.lowest, least)
	}
}

func (s *search) take() (index int, isLeft bool) {
	for ; s.lowest < len(s.waiting); s.lowest++ {
		if list := s.waiting[s.lowest]; len(list) > 0 {
			s.waiting[s.lowest] = list[:len(list)-1]
			return list[len(list)-1], true
		}
	}
	return none, false
}

// cheapestWay reports false if there is none that is better than a stub.
func (r *router) cheapestWay(e int, exits []exit) (way, bool) {
	s := &r.search
	s.reset(len(r.grid.spots), r.limit(e))
	s.exits = exits
	for i, x := range exits {
		end := x.port.plus(steps[x.heading], x.length)
		s.add(visit{at: end, heading: x.heading, cost: x.cost, before: none, exit: i}, r.boxes[r.Edges[e].To])
	}
	for {
		index, isLeft := s.take()
		if !isLeft {
			return way{}, false
		}
		v := s.visits[index]
		if v.isEnd {
			return s.wayTo(index, exits[v.exit]), true
		}
		isDone := &s.isDone[r.grid.index(v.at)*int(headings)+int(v.heading)]
		if *isDone {
			continue
		}
		*isDone = true
		r.step(e, index, v.heading)
		if isCrossing := r.grid.at(v.at).use != free; !isCrossing {
			r.step(e, index, (v.heading+1)%headings)
			r.step(e, index, (v.heading+headings-1)%headings)
		}
	}
}

// step goes on from a visit by one point, if it can.
func (r *router) step(e, index int, h heading) {
	const perStepOffCentre, mergeCost, mostEarlyCost = 3, 30, 3
	target := r.boxes[r.Edges[e].To]
	from := r.search.visits[index]
	next := visit{at: from.at.plus(steps[h], 1), heading: h, cost: from.cost, before: index, exit: from.exit}
	// The arrow's own exit is not on the grid yet. To cross it would be to run through the label.
	if r.search.exits[from.exit].covers(next.at) {
		return
	}
	if h != from.heading {
		next.cost += bendCost
	}
	if !h.isLevel() {
		// Short arrows come first. If they climb late, the longer ones find room to climb before them.
		next.cost += min(mostEarlyCost, max(0, target.gap(Rect{Point: next.at}).X))
	}
	end := next
	end.isEnd = true

	s := r.grid.at(next.at)
	if target.hasPort(next.at) {
		offCentre := abs(next.at.X - target.centre().X)
		if h.isLevel() {
			offCentre = abs(next.at.Y - target.centre().Y)
		}
		end.cost += stepCost + perStepOffCentre*offCentre
		r.search.add(end, target)
	}
	if s.isAcross(h) && r.mayMerge(e, int(s.edge)) {
		end.cost += mergeCost
		r.search.add(end, target)
	} else if s.use == free || s.isAcross(h) {
		next.cost += s.cost()
		r.search.add(next, target)
	}
}

func (r *router) mayMerge(e, other int) bool {
	a, b := r.Edges[e], r.Edges[other]
	return a.To == b.To && !a.StaysApart && !b.StaysApart
}

func (s *search) wayTo(index int, x exit) way {
	found := way{exit: x, cost: s.visits[index].cost}
	for ; index != none; index = s.visits[index].before {
		found.path = append(found.path, s.visits[index].at)
	}
	for i := x.length - 1; i >= 0; i-- {
		found.path = append(found.path, x.port.plus(steps[x.heading], i))
	}
	slices.Reverse(found.path)
	return found
}
