package generate

import "slices"

// The numbers of the difficulties. Some families of grammars have one more of something at each.
const (
	easy = iota
	medium
	hard
)

// byLevel is a count for each difficulty.
type byLevel [hard + 1]int

// level is a difficulty, with the shape of the grammars that tend to have it.
type level struct {
	name                    string
	work                    Range
	nonterminals, terminals Range
	// leastDepth is the Measure.Depth to aim at.
	leastDepth int
}

var levels = []level{
	easy: {
		name:         "easy",
		work:         Range{Low: 18, High: 35},
		nonterminals: Range{Low: 3, High: 3},
		terminals:    Range{Low: 3, High: 5},
		leastDepth:   3,
	},
	medium: {
		name:         "medium",
		work:         Range{Low: 36, High: 59},
		nonterminals: Range{Low: 4, High: 5},
		terminals:    Range{Low: 5, High: 6},
		leastDepth:   6,
	},
	hard: {
		name:         "hard",
		work:         Range{Low: 60, High: 110},
		nonterminals: Range{Low: 6, High: 7},
		terminals:    Range{Low: 6, High: 8},
		leastDepth:   8,
	},
}

// Difficulties lists the difficulties, from the easiest.
func Difficulties() []string {
	return []string{levels[easy].name, levels[medium].name, levels[hard].name}
}

// levelNamed gives the medium level for a request that names none.
func levelNamed(difficulty string) level {
	for _, l := range levels {
		if l.name == difficulty {
			return l
		}
	}
	return levels[medium]
}

// levelNumber is easy, medium or hard.
func (p *plan) levelNumber() int { return slices.Index(Difficulties(), p.level.name) }
