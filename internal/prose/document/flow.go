package document

import (
	"cmp"
	"math"
	"slices"

	"lookahead/internal/prose/message"
)

// Flow is a student's sets, with an arrow wherever one must pass its members on to another.
type Flow struct {
	Sets  []FlowSet `json:"sets"`
	Edges []Edge    `json:"edges"`
}

// FlowSet is one box of a Flow.
type FlowSet struct {
	Name    message.Message `json:"name"`
	Members string          `json:"members"`
}

func (*Flow) block() {}

// The finding's reason names the production of the marked arrow.
func (*Flow) standIn() []Block { return nil }

func (w *htmlWriter) flow(f *Flow) {
	var boxes []State
	for _, set := range f.Sets {
		boxes = append(boxes, State{Name: w.c.Text(set.Name), Lines: []StateLine{{Text: set.Members}}})
	}
	var inWords Listing
	for _, edge := range f.Edges {
		inclusion := boxes[edge.From].Name + " ⊆ " + boxes[edge.To].Name
		inWords.Lines = append(inWords.Lines, inclusion+": "+withSign(edge.Label, edge.Mark))
	}
	w.picture(flowPicture(boxes, f.Edges), "drawing-flow", inWords)
	w.element("div", "quiet", message.New("flow-caption"))
}

// flowPicture stands the boxes in one column, which fits a phone. Each arrow leaves its box to the right, under its
// label, runs up or down in a lane of its own and comes back. Short arrows have the inner lanes.
func flowPicture(boxes []State, edges []Edge) *picture {
	const portHeight, gap, laneWidth, labelIndent, labelRise = 1.1, 0.7, 0.8, 0.5, 0.24
	span := func(e Edge) int { return max(e.From-e.To, e.To-e.From) }
	edges = slices.Clone(edges)
	slices.SortStableFunc(edges, func(a, b Edge) int { return cmp.Compare(span(a), span(b)) })

	boxWidth, labelWidth := 0.0, 0.0
	for _, box := range boxes {
		boxWidth = max(boxWidth, float64(box.size().Width))
	}
	for _, edge := range edges {
		labelWidth = max(labelWidth, widthOf(withSign(edge.Label, edge.Mark))+2*labelIndent)
	}

	p := &picture{}
	leaves := make([]float64, len(edges))
	arrives := make([]float64, len(edges))
	top := gap
	for i, box := range boxes {
		ports := portsOf(i, edges)
		height := max(float64(box.size().Height), portHeight*float64(len(ports)))
		p.addState(box, area{position: position{y: top}, width: boxWidth, height: height})
		for n, e := range ports {
			y := top + height*(float64(n)+0.5)/float64(len(ports))
			if edges[e].From == i {
				leaves[e] = y
			} else {
				arrives[e] = y
			}
		}
		top += height + gap
	}
	for e, edge := range edges {
		lane := boxWidth + labelWidth + laneWidth*float64(e)
		p.arrows = append(p.arrows, arrow{mark: edge.Mark, points: []position{
			{x: boxWidth, y: leaves[e]}, {x: lane, y: leaves[e]}, {x: lane, y: arrives[e]}, {x: boxWidth, y: arrives[e]},
		}})
		p.captions = append(p.captions, caption{
			position: position{x: boxWidth + labelIndent, y: leaves[e] - labelRise},
			text:     withSign(edge.Label, edge.Mark),
			mark:     edge.Mark,
		})
	}
	p.Width = int(math.Ceil(boxWidth + labelWidth + laneWidth*float64(len(edges))))
	p.Height = int(math.Ceil(top - gap))
	return p
}

// portsOf lists the edges at a box from its top to its bottom, so that they do not cross there: those that run
// upwards from the innermost lane out, and then those that run downwards from the outermost in.
func portsOf(box int, edges []Edge) []int {
	var up, down []int
	for e, edge := range edges {
		switch {
		case max(edge.From, edge.To) == box:
			up = append(up, e)
		case min(edge.From, edge.To) == box:
			down = append(down, e)
		}
	}
	slices.Reverse(down)
	return append(up, down...)
}
