package automata

import (
	"maps"
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/grid"
	"lookahead/internal/answer/set"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/brief"
	"lookahead/internal/question/mark"
)

// spanCell is a marked cell with its span, which may run past the end of the input.
type spanCell struct {
	question.Cell
	span oracle.Span
}

func (q cykQuestion) Mark(m *question.Marker, given answer.Answer) question.Marks {
	return brief.Marks(q.markSpans(m, given.(set.Answer)))
}

// markSpans counts the spans that are filled in the key or by the student, and carries errors from shorter spans.
func (q cykQuestion) markSpans(m *question.Marker, a set.Answer) question.Marks {
	truth := q.cyk.Table()
	cells, own := q.compare(a, truth)
	plain := make([]question.Cell, len(cells))
	for i, cell := range cells {
		plain[i] = cell.Cell
	}
	if question.Count(plain, question.Wrong) > 1 && mark.AreAllAlike(setsOf(a)) {
		return question.AsOneGuess(plain)
	}
	carried := q.withCarried(m, cells, own, truth)
	isGuesswork := question.Count(carried, question.Wrong) > max(1, question.Count(carried, question.Right))
	if isGuesswork || !q.showsWork(a, own) {
		return question.Mean(plain...)
	}
	return question.Mean(carried...)
}

func setsOf(a set.Answer) []grammar.Words {
	var sets []grammar.Words
	for _, e := range a.Entries {
		sets = append(sets, e.Value)
	}
	return sets
}

// withCarried goes from the short spans to the long. A wrong set is carried if it follows from the slips within its
// span, and is itself a slip if it is close to that. Any other is a guess, on which nothing may build.
func (q cykQuestion) withCarried(m *question.Marker, cells []spanCell, own, truth oracle.CYKTable) []question.Cell {
	founded := maps.Clone(truth)
	var slips []spanCell
	marked := make([]question.Cell, len(cells))
	for i, cell := range cells {
		marked[i] = cell.Cell
		given, isInTriangle := own[cell.span]
		if cell.Verdict != question.Wrong || !isInTriangle {
			continue
		}
		derived := q.cyk.Cell(founded, cell.span)
		if !mark.IsClose(given, derived) {
			continue
		}
		if from, found := lastWithin(slips, cell.span); found && slices.Equal(given, derived) {
			m.Carry(&marked[i], m.Origin("cell-table", from.Coordinates()), q.Set(truth[cell.span]))
		}
		founded[cell.span] = given
		slips = append(slips, cell)
	}
	return marked
}

// compare gives the cells, and the student's table with the true set wherever theirs is blank or unreadable.
func (q cykQuestion) compare(a set.Answer, truth oracle.CYKTable) ([]spanCell, oracle.CYKTable) {
	entries := map[answer.Place]*set.Entry{}
	for i, e := range a.Entries {
		entries[e.Place] = &a.Entries[i]
	}
	own := maps.Clone(truth)
	reasons := spanReasons{cykQuestion: q, truth: truth, listed: oracle.CYKTable{}}
	var cells []spanCell
	// A typed table is a square, so a student can fill a cell outside the triangle.
	for length := 1; length <= q.cyk.Input.Len(); length++ {
		for start := range q.cyk.Input.Len() {
			span := oracle.Span{Start: start, Length: length}
			place := grid.SpanPlace(span)
			want, isInTriangle := truth[span]
			e := entries[place]
			isEmpty := e == nil || e.Vague || e.IsReadable() && len(e.Value) == 0
			if len(want) == 0 && isEmpty {
				continue
			}
			e = grid.EntryOrEmpty(a, e)
			cell := question.CellOf(place, e, q.shape.Cell().Spell)
			if e.IsReadable() {
				reasons.listed[span] = want.Minus(want.Minus(e.Value))
			}
			switch {
			case !e.IsReadable():
			case !isInTriangle:
				cell.Charge(question.Find("entry-extra").Because(message.New("why-span-outside")))
			case !slices.Equal(e.Value, want):
				own[span] = e.Value
				cell.Charge(reasons.finding(span, e.Value))
			}
			cells = append(cells, spanCell{Cell: cell, span: span})
		}
	}
	return cells, own
}

// lastWithin finds the last of some cells that lies within a span.
func lastWithin(cells []spanCell, span oracle.Span) (answer.Place, bool) {
	for _, inner := range slices.Backward(cells) {
		if span.Contains(inner.span) {
			return inner.Place, true
		}
	}
	return answer.Place{}, false
}

// showsWork reports whether a table joins two spans somewhere, or else rightly finds that its first row joins none.
// Empty rows above an empty second row follow from it, but anybody can write them.
func (q cykQuestion) showsWork(a set.Answer, own oracle.CYKTable) bool {
	firstRow := grid.SpanPlace(oracle.Span{Length: 1}).Key
	if !slices.ContainsFunc(a.Entries, func(e set.Entry) bool { return e.Place.Key != firstRow }) {
		return false
	}
	joinsNone := true
	for start := range q.cyk.Input.Len() - 1 {
		pair := oracle.Span{Start: start, Length: 2}
		joined := q.cyk.Cell(own, pair)
		if slices.ContainsFunc(joined, own[pair].Has) {
			return true
		}
		joinsNone = joinsNone && len(joined) == 0
	}
	return joinsNone
}
