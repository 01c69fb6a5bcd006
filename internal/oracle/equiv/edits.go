package equiv

import (
	"slices"

	"lookahead/internal/grammar"
)

// This file lists the edits that may undo a slip, and says how unlikely each slip is.

// edit takes a production out of the written grammar, puts one in, or does both.
type edit struct {
	// removed may be NoProduction, and added may be nil.
	removed int
	added   *grammar.Production
	// cost is greater for a less likely slip.
	cost int
}

// The costs of edits. A production is familiar if the given grammar or the model has it.
const (
	costOfRestoringFamiliar = 0
	costOfSmallChange       = 2
	// A variant of another production is what is lost where ε productions or left recursion are removed.
	costOfAddingVariant = 3
	costOfFillingGap    = 4
	// costOfRemovingFamiliar comes on top of the others.
	costOfRemovingFamiliar = 2
	// costOfNewConflict does too. A change far from the slip often gives the language only by making the grammar
	// ambiguous, which shows as another LL(1) conflict.
	costOfNewConflict = 2
)

func (s *repairSearch) newEdit(removed int, added *grammar.Production, cost int) edit {
	const stepsForAnEdit = 10
	s.target.Budget.Spend(stepsForAnEdit + len(s.familiar))
	if removed != NoProduction && hasProduction(s.familiar, s.written.Productions[removed]) {
		cost += costOfRemovingFamiliar
	}
	return edit{removed: removed, added: added, cost: cost}
}

func hasProduction(productions []grammar.Production, sought grammar.Production) bool {
	return slices.ContainsFunc(productions, func(p grammar.Production) bool {
		return p.Left == sought.Left && slices.Equal(p.Right, sought.Right)
	})
}

// smallEdits lists the edits that need no example to be thought of.
func (s *repairSearch) smallEdits() []edit {
	g := s.written
	var edits []edit
	for p, production := range g.Productions {
		// A nonterminal with no production left would turn into a terminal.
		if len(g.Alternatives(production.Left)) > 1 {
			edits = append(edits, s.newEdit(p, nil, costOfSmallChange))
		}
	}
	edits = append(edits, s.restorations()...)
	for p, production := range g.Productions {
		if s.isCleared[p] {
			continue
		}
		for _, right := range s.variants(production.Right) {
			variant := &grammar.Production{Left: production.Left, Right: right}
			if !hasProduction(g.Productions, *variant) {
				edits = append(edits, s.newEdit(p, variant, costOfSmallChange))
				edits = append(edits, s.newEdit(NoProduction, variant, costOfAddingVariant))
			}
		}
	}
	return edits
}

// restorations puts in each familiar production that is not there: in place of another, or besides them.
func (s *repairSearch) restorations() []edit {
	var edits []edit
	for i, lost := range s.familiar {
		if hasProduction(s.written.Productions, lost) || hasProduction(s.familiar[:i], lost) {
			continue
		}
		for _, p := range s.written.Alternatives(lost.Left) {
			edits = append(edits, s.newEdit(p, &lost, costOfRestoringFamiliar))
		}
		edits = append(edits, s.newEdit(NoProduction, &lost, costOfRestoringFamiliar))
	}
	return edits
}

// variants lists a right side with one symbol dropped, added or replaced, or with two neighbours swapped. The first
// that works is shown, so those that keep the student's own symbols come before those that replace one.
func (s *repairSearch) variants(right []grammar.Symbol) [][]grammar.Symbol {
	const symbolBytes = 4
	symbols := s.symbols()
	s.target.Budget.Allocate(2 * symbolBytes * len(symbols) * len(right) * len(right))
	var all [][]grammar.Symbol
	splice := func(from, to int, inserted ...grammar.Symbol) {
		all = append(all, slices.Concat(right[:from], inserted, right[to:]))
	}
	for at := range right {
		splice(at, at+1)
		if at > 0 {
			splice(at-1, at+1, right[at], right[at-1])
		}
	}
	for _, x := range symbols {
		for at := range len(right) + 1 {
			splice(at, at, x)
		}
	}
	for _, x := range symbols {
		for at := range right {
			splice(at, at+1, x)
		}
	}
	return all
}

// symbols lists all that can stand in a right side.
func (s *repairSearch) symbols() []grammar.Symbol {
	return slices.AppendSeq(slices.Collect(s.written.Nonterminals()), s.written.Terminals())
}
