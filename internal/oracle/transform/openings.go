package transform

import (
	"fmt"
	"slices"
)

// This file lists what to try first where the goals' own rewrites do not reach them.

// opening is a rewrite that comes before those of the goals.
type opening func(*work)

// noOpening leaves everything to the goals' own rewrites.
func noOpening(*work) {}

// openings are in the order of how plain their results are.
func (t Task) openings() []opening {
	var openings []opening
	isAgainstAmbiguity := slices.ContainsFunc(t.Goals, Goal.IsAgainstAmbiguity)
	if isAgainstAmbiguity {
		openings = append(openings,
			(*work).reduce,
			(*work).layerByFixity,
			(*work).removeEpsilon,
			(*work).removeUnits,
			(*work).towardLL1,
		)
	}
	if t.WithoutSearch || t.Contradiction() != nil {
		return openings
	}
	if isAgainstAmbiguity || t.has(LL1) {
		openings = append(openings, (*work).searchLL1)
	}
	return openings
}

// layerByFixity gives an operator grammar one level for its binary operators, and one for each sort of unary ones.
// No precedence is asked for, and with few layers the language is quickly proved to be the same.
func (w *work) layerByFixity() {
	var levels []Level
	for _, level := range writtenLevels(w.grammar()) {
		last := len(levels) - 1
		if last >= 0 && levels[last].Fixity == level.Fixity {
			levels[last].Operators = append(levels[last].Operators, level.Operators...)
		} else {
			levels = append(levels, level)
		}
	}
	if levels != nil {
		w.layer(levels)
	}
}

// Contradiction says why no grammar can meet the goals together, where that is known; otherwise it is nil.
// The tree of x + x + … + x, grouped to the left, has ever more nodes above its first x, which takes left recursion.
func (t Task) Contradiction() error {
	forbidsLeftRecursion := func(goal Goal) bool { return goal == LL1 || goal == NoLeftRecursion || goal == GNF }
	needsLeftRecursion := func(level Level) bool { return level.Fixity == Left || level.Fixity == Postfix }
	goal := slices.IndexFunc(t.Goals, forbidsLeftRecursion)
	level := slices.IndexFunc(t.Levels, needsLeftRecursion)
	if goal < 0 || level < 0 || !t.has(Precedence) {
		return nil
	}
	how := "groups to the left"
	if t.Levels[level].Fixity == Postfix {
		how = "is postfix"
	}
	return fmt.Errorf("precedence cannot be combined with %[1]s here: %[2]q %[3]s, and only a left-recursive grammar "+
		"has such trees; ask for precedence and for %[1]s in two questions, or give only right and prefix levels",
		t.Goals[goal], t.Levels[level].Operators[0], how)
}
