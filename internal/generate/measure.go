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
func MeasureOf(a *oracle.Analysis) Measure {
	sets, cells, _ := sizes(a)
	return Measure{sets + cells, a.Depth()}
}

func sizes(a *oracle.Analysis) (members, cells, conflicts int) {
	for x := range a.Grammar.Nonterminals() {
		members += a.First[x].Len() + a.Follow[x].Len()
	}
	cells, conflicts = a.CountCells()
	return members, cells, conflicts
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
	return levels[len(levels)-1].name
}

// level is a difficulty, with the shape of the grammars that tend to have it.
type level struct {
	name                    string
	work                    Range
	nonterminals, terminals Range
	rounds                  int // the least Depth to aim at
}

var levels = []level{
	{"easy", Range{18, 35}, Range{3, 3}, Range{3, 5}, 3},
	{"medium", Range{36, 59}, Range{4, 5}, Range{5, 6}, 6},
	{"hard", Range{60, 110}, Range{6, 7}, Range{6, 8}, 8},
}

// Difficulties lists the difficulties, from the easiest.
func Difficulties() []string { return []string{levels[0].name, levels[1].name, levels[2].name} }
