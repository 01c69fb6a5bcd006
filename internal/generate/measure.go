package generate

import "lookahead/internal/oracle"

// Measure is the work of solving a grammar.
type Measure struct {
	// Size is the members of all FIRST and FOLLOW sets, ε not counted, plus the filled table cells.
	Size int
	// Depth is the rounds that nullable, FIRST and FOLLOW take to settle, added up.
	Depth int
}

// MeasureOf measures an analysed grammar.
func MeasureOf(a *oracle.Analysis) Measure { return Measure{Size: sizeOf(a), Depth: a.Depth()} }

// sizeOf is Measure.Size, which is quicker to find than the depth.
func sizeOf(a *oracle.Analysis) int {
	members := 0
	for x := range a.Grammar.Nonterminals() {
		members += a.First[x].Len() + a.Follow[x].Len()
	}
	cells, _ := a.CountCells()
	return members + cells
}

// Work counts each round as two members, since it means going through the productions again.
func (m Measure) Work() int { return m.Size + 2*m.Depth }

// Difficulty names the level that the work falls in.
func (m Measure) Difficulty() string {
	for _, l := range levels {
		if m.Work() <= l.work.High {
			return l.name
		}
	}
	return levels[hard].name
}
