package grid

import (
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/kit/tabular"
)

// axis is the rows or the columns of a grid.
type axis struct {
	keys []answer.Key
	// find may add a key, where the student names the columns. has never does.
	find func(string) (int, bool)
	has  func(string) bool
}

func newAxis(keys []answer.Key, find func(string) (int, bool)) *axis {
	has := func(name string) bool {
		_, known := find(raw.Unquoted(name))
		return known
	}
	return &axis{keys: keys, find: find, has: has}
}

// content is what the reader must know about a table's cells.
type content[V any] interface {
	// isSparse means that most cells are empty, and that a row's name cannot be taken for a column's.
	isSparse() bool
	// fill reads the entry's text, unless it has a fault already. It reports false for an empty cell.
	fill(e *answer.Entry[V], row, column answer.Key) bool
	// ownsMark reports whether the comma or semicolon that ends "M[S, a] = value;" is part of the value.
	ownsMark(value, mark string, row answer.Key) bool
}

// mostCells and mostDoubts bound what a table costs, however often it repeats its rows or its faults.
const mostCells, mostDoubts = 100_000, 50

// reader fills an answer cell by cell. Its outer axis is whichever the student put down the side.
type reader[V any] struct {
	reading.Reader
	content content[V]
	// k is the most symbols in a column's name.
	k            int
	outer, inner *axis
	transposed   bool
	read         answer.Of[V]
}

func (g *reader[V]) transpose() {
	g.outer, g.inner = g.inner, g.outer
	g.transposed = !g.transposed
}

func (g *reader[V]) add(outer, inner int, e answer.Entry[V]) {
	if len(g.read.Entries) == mostCells {
		g.read.Fault = answer.NewFault("limit-nodes", e.Line, e.Typed, "n", strconv.Itoa(mostCells))
		return
	}
	row, column := g.outer.keys[outer], g.inner.keys[inner]
	if g.transposed {
		row, column = column, row
	}
	e.Place = answer.Place{Key: row.Name, Column: column.Name}
	g.read.Add(e, 3*len(g.outer.keys)) // a row of a table has about three filled cells
	last := len(g.read.Entries) - 1
	if !g.content.fill(&g.read.Entries[last], row, column) {
		g.read.Entries = g.read.Entries[:last]
	}
}

func (g *reader[V]) givenUp() bool { return len(g.read.Strays) >= mostDoubts }

// doubt marks the cells that a fault may concern: those where the outer and the inner index pass the tests.
func (g *reader[V]) doubt(fault answer.Fault, outer, inner func(int) bool) {
	if g.givenUp() {
		return
	}
	g.read.Strays = append(g.read.Strays, fault)
	for i := range g.outer.keys {
		for j := range g.inner.keys {
			if outer(i) && inner(j) {
				g.add(i, j, answer.Entry[V]{Fault: fault, Vague: true, Typed: fault.Get("typed")})
			}
		}
	}
}

func only(i int) func(int) bool { return func(j int) bool { return i == j } }

func absent(present []int) func(int) bool {
	return func(i int) bool { return !slices.Contains(present, i) }
}

// withoutCommentLines drops the lines that start with #, unless that may be a lookahead of k symbols.
func withoutCommentLines(rd reading.Reader, lines []raw.Line, k int) []raw.Line {
	return slices.DeleteFunc(lines, func(line raw.Line) bool {
		if line.Text[0] != '#' {
			return false
		}
		cells := tabular.SplitBars(strings.ReplaceAll(line.Text, "\t", "|"), rd.Owns("|"))
		first := cells[0].Text
		isRow := len(cells) > 1
		if isRow && k > 1 && rd.Owns("#") {
			_, err := rd.Split(first)
			return err != nil
		}
		isAlignedRow := strings.HasPrefix(line.Text, "#  ") && !rd.HasNaturalWord(first)
		if line.Text == "#" {
			return true
		}
		isHashKey := first == "#" || strings.HasPrefix(first, "#:")
		return !isHashKey && !isAlignedRow
	})
}

func isNothing(lines []raw.Line) bool {
	isEmptyList := len(lines) == 1 && lines[0].Text == "[]"
	return raw.IsNothing(lines) || isEmptyList
}
