package layered_test

import (
	"reflect"
	"slices"
	"testing"

	"lookahead/internal/kit/random"
	"lookahead/internal/prose/document/layered"
	"lookahead/internal/testkit/rounds"
)

// page is about the body of an A4 page.
var page = layered.Size{Width: 62, Height: 87}

// randomGraph may have loops, doubled edges, edges to nowhere, and boxes that the start does not reach.
func randomGraph(r *random.Source, boxes int) layered.Graph {
	var graph layered.Graph
	for range boxes {
		graph.Boxes = append(graph.Boxes, layered.Size{Width: r.Between(4, 12), Height: r.Between(2, 6)})
	}
	for range r.Between(boxes-1, 2*boxes+1) {
		graph.Edges = append(graph.Edges, layered.Edge{
			From:       r.Below(boxes),
			To:         r.Between(layered.Nowhere, boxes-1),
			LabelWidth: r.Between(2, 5),
			NameWidth:  r.Between(1, 3),
			StaysApart: r.Chance(30),
		})
	}
	return graph
}

// chain leads from each box to the next.
func chain(boxes int) layered.Graph {
	graph := layered.Graph{Boxes: slices.Repeat([]layered.Size{{Width: 10, Height: 3}}, boxes)}
	for to := 1; to < boxes; to++ {
		graph.Edges = append(graph.Edges, layered.Edge{From: to - 1, To: to, LabelWidth: 2, NameWidth: 1})
	}
	return graph
}

// drawChecked draws a graph, and checks what must be true of every layout.
func drawChecked(t *testing.T, graph layered.Graph, room layered.Size) layered.Layout {
	t.Helper()
	layout := layered.Draw(graph, room)
	if len(layout.Boxes) != len(graph.Boxes) || len(layout.Routes) != len(graph.Edges) {
		t.Fatalf("boxes or routes are missing\n%+v\n%+v", graph, layout)
	}
	faults := slices.Concat(overlapsIn(layout), faultyRoutes(graph, layout), faultySizes(graph, layout))
	if len(faults) > 0 {
		t.Fatalf("%q\n%+v\n%+v", faults, graph, layout)
	}
	return layout
}

func TestNothingOverlapsAndEveryArrowCanBeFollowed(t *testing.T) {
	r := random.New("drawn graphs")
	for range rounds.Of(30) {
		drawChecked(t, randomGraph(r, r.Between(1, 10)), page)
	}
}

func TestTheSameGraphGivesTheSameLayout(t *testing.T) {
	r := random.New("graphs drawn twice")
	for range rounds.Of(3) {
		graph := randomGraph(r, 6)
		if first, second := layered.Draw(graph, page), layered.Draw(graph, page); !reflect.DeepEqual(first, second) {
			t.Fatalf("%+v\nfirst: %+v\nthen:  %+v", graph, first, second)
		}
	}
}

func TestOnlyAnEdgeWithNoGoodWayIsAStub(t *testing.T) {
	for _, c := range []struct {
		name   string
		to     int
		isStub bool
	}{
		{"back to the start", 0, false},
		{"a loop", 1, false},
		{"to nowhere", layered.Nowhere, true},
	} {
		graph := chain(2)
		graph.Edges = append(graph.Edges, layered.Edge{From: 1, To: c.to, LabelWidth: 2, NameWidth: 1})
		routes := drawChecked(t, graph, page).Routes
		if routes[0].IsStub || routes[1].IsStub != c.isStub {
			t.Errorf("%s: got %+v", c.name, routes)
		}
	}
}

func TestAChainTooLongForOneRowIsFoldedToFit(t *testing.T) {
	if layout := drawChecked(t, chain(8), page); !layout.FitsIn(page) {
		t.Errorf("%+v does not fit in %+v", layout.Size, page)
	}
}

func TestAGraphThatCannotFitIsStillDrawn(t *testing.T) {
	tiny := layered.Size{Width: 5, Height: 5}
	if layout := drawChecked(t, chain(3), tiny); layout.FitsIn(tiny) {
		t.Errorf("%+v fits in %+v, though one box is wider", layout.Size, tiny)
	}
}

// In this crowd, the cheapest way for one of the four edges from box 1 to box 6 would turn back across its own label.
func TestAnArrowKeepsOutOfItsOwnLabel(t *testing.T) {
	graph := layered.Graph{
		Boxes: []layered.Size{
			{Width: 5, Height: 4}, {Width: 9, Height: 2}, {Width: 9, Height: 2}, {Width: 4, Height: 3},
			{Width: 4, Height: 2}, {Width: 5, Height: 2}, {Width: 8, Height: 5},
		},
		Edges: []layered.Edge{
			{From: 3, To: 6, LabelWidth: 4, NameWidth: 2},
			{From: 1, To: 6, LabelWidth: 4, NameWidth: 1, StaysApart: true},
			{From: 1, To: 6, LabelWidth: 5, NameWidth: 1, StaysApart: true},
			{From: 4, To: 0, LabelWidth: 5, NameWidth: 2},
			{From: 1, To: 6, LabelWidth: 5, NameWidth: 3},
			{From: 4, To: 1, LabelWidth: 3, NameWidth: 2, StaysApart: true},
			{From: 6, To: 2, LabelWidth: 5, NameWidth: 1, StaysApart: true},
			{From: 6, To: 0, LabelWidth: 4, NameWidth: 2, StaysApart: true},
			{From: 1, To: 6, LabelWidth: 5, NameWidth: 2, StaysApart: true},
		},
	}
	drawChecked(t, graph, page)
}
