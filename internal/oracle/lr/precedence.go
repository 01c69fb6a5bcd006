package lr

import (
	"slices"

	"lookahead/internal/grammar"
)

// Settle gives the actions of a cell that declared precedence leaves, as bison does. A production has the level of
// its last terminal, unless it names another. The higher level wins, and on one level the associativity decides.
// What is left may be nothing, which is an error, or still a conflict.
func (g Augmented) Settle(declared grammar.Precedence, lookahead grammar.Symbol, actions []Action) []Action {
	ofToken := levelOf(declared, g.Name(lookahead))
	if len(actions) < 2 || actions[0].Verb != Shift || ofToken < 0 {
		return actions
	}
	shifts := true
	var reductions []Action
	for _, action := range actions[1:] {
		if !shifts { // an earlier reduction has won, and precedence does not choose among reductions
			reductions = append(reductions, action)
			continue
		}
		switch g.weigh(declared, ofToken, action) {
		case undecided:
			reductions = append(reductions, action)
		case reductionWins:
			shifts = false
			reductions = append(reductions, action)
		case bothLose:
			return nil
		case shiftWins:
		}
	}
	if shifts {
		return slices.Concat(actions[:1], reductions)
	}
	return reductions
}

// ruling is what precedence says of a shift against one other action.
type ruling uint8

const (
	undecided ruling = iota
	shiftWins
	reductionWins
	bothLose
)

// weigh sets an action against the shift of a token, whose level is given.
func (g Augmented) weigh(declared grammar.Precedence, ofToken int, action Action) ruling {
	if action.Verb != Reduce {
		return undecided
	}
	ofProduction := g.levelOfProduction(declared, action.Target)
	switch {
	case ofProduction < 0:
		return undecided
	case ofProduction < ofToken:
		return shiftWins
	case ofProduction > ofToken:
		return reductionWins
	}
	switch declared.Levels[ofToken].Associativity {
	case grammar.Unassociated:
		return undecided
	case grammar.Nonassociative:
		return bothLose
	case grammar.LeftAssociative:
		return reductionWins
	default:
		return shiftWins
	}
}

// levelOf gives -1 for a terminal that has no level.
func levelOf(declared grammar.Precedence, terminal string) int {
	return slices.IndexFunc(declared.Levels, func(level grammar.PrecedenceLevel) bool {
		return slices.Contains(level.Terminals, terminal)
	})
}

func (g Augmented) levelOfProduction(declared grammar.Precedence, production int) int {
	if named, isExplicit := declared.OfProduction[production-1]; isExplicit {
		return levelOf(declared, named)
	}
	for _, symbol := range slices.Backward(g.Right(production)) {
		if g.IsTerminal(symbol) && !declared.OnlyExplicit {
			return levelOf(declared, g.Name(symbol))
		}
	}
	return -1
}

// Settled is the table after declared precedence has chosen where it can, with the conflicts that are left.
func (a *Automaton) Settled(declared grammar.Precedence) (Table, []Conflict) {
	table := a.Table()
	var left []Conflict
	for _, c := range a.Conflicts() {
		c.Actions = a.Settle(declared, c.Lookahead, c.Actions)
		table[c.State][c.Lookahead] = c.Actions
		if len(c.Actions) == 0 {
			delete(table[c.State], c.Lookahead)
		}
		if len(c.Actions) > 1 {
			left = append(left, c)
		}
	}
	return table, left
}
