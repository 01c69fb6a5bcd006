package generate

import (
	"fmt"
	"maps"
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
)

// draft is a grammar under way, in one style.
type draft interface {
	grammar() *grammar.Grammar
	// changed is a copy with one small change, toward the property if one is given.
	changed(r *random.Source, toward *property) draft
	// finished is the grammar with its symbols named and its productions in order.
	finished() Made
}

// The search counts the grammars that it judges, so its result never depends on the clock.
const (
	budget     = 150_000
	wishBudget = 20_000 // for what is wished for but was not asked
	patience   = 200    // changes without gain before starting afresh
	polish     = 250    // for each blemish, before it is put up with
)

// BudgetError says that no grammar was found, and which constraint stood in the way most often.
type BudgetError struct{ Constraint string }

func (e *BudgetError) Error() string {
	return fmt.Sprintf("found no such grammar in %d steps; loosen %q, which was the hardest to meet with the rest",
		budget, e.Constraint)
}

// search climbs from one fresh draft after another, and keeps the best grammar that has no fault. It stops at one
// that has no blemish either, when the best one's blemishes have had their share of steps, or at the limit.
func (p *plan) search(r *random.Source, mostSteps int) (Made, error) {
	c := climber{plan: p}
	var best Made
	bestCost := fault
	// obstacles counts, for each constraint, the climbs that ended with it unmet.
	obstacles := map[string]int{}
	for c.steps < mostSteps {
		top, v := c.climb(r)
		if v.failing != "" {
			obstacles[v.failing]++
		}
		if v.cost < bestCost {
			// The order of the productions matters to some misconceptions, so the finished grammar is judged again.
			made := top.finished()
			if p.accepts(made.Grammar) {
				best = made
				bestCost = v.cost
			}
		}
		isGoodEnough := best.Grammar != nil && c.steps >= polish*bestCost
		if isGoodEnough {
			break
		}
	}
	if best.Grammar == nil {
		return Made{}, p.budgetError(obstacles)
	}
	return best, nil
}

// climber is what the climbs of one search share.
type climber struct {
	plan     *plan
	verdicts memo
	steps    int
}

// climb starts from a fresh draft and takes each change that does not raise the cost, until nothing is amiss or
// patience runs out.
func (c *climber) climb(r *random.Source) (draft, verdict) {
	current := c.plan.start(r)
	currentVerdict := c.verdicts.judge(c.plan, current, noLimit)
	var discarded draft
	for idle := 0; idle < patience && currentVerdict.cost > 0; idle++ {
		c.steps++
		next := neighbour(current, discarded, r, currentVerdict.lacks)
		nextVerdict := c.verdicts.judge(c.plan, next, currentVerdict.cost)
		if nextVerdict.cost > currentVerdict.cost {
			discarded = next
			continue
		}
		if nextVerdict.cost < currentVerdict.cost {
			idle = 0
		}
		discarded = current
		current = next
		currentVerdict = nextVerdict
	}
	return current, currentVerdict
}

// neighbour is a changed copy of a draft. Where it can, it takes the memory of a discarded one, which may be nil.
func neighbour(d, discarded draft, r *random.Source, toward *property) draft {
	s, isSketch := d.(*sketch)
	spare, hasSpare := discarded.(*sketch)
	if isSketch && hasSpare {
		return s.changedInto(spare, r, toward)
	}
	return d.changed(r, toward)
}

// start draws a first draft, in the style that suits the plan.
func (p *plan) start(r *random.Source) draft {
	isForLR := p.goal != nil
	switch {
	case p.EBNF:
		return p.newRegular(r)
	case p.isLanguageStyle():
		return p.newProgram(r)
	case isForLR && p.needsCore():
		return p.newLRSketch(r)
	case p.wants("fixable"):
		return p.spoiled(r)
	case isForLR:
		return p.newLRSketch(r)
	}
	return p.newSketch(r)
}

// budgetError blames the constraint that most climbs ended on; of several, the first in the alphabet.
func (p *plan) budgetError(obstacles map[string]int) error {
	if len(obstacles) == 0 {
		return &BudgetError{Constraint: symbolsConstraint}
	}
	constraints := slices.Sorted(maps.Keys(obstacles))
	hardest := slices.MaxFunc(constraints, func(a, b string) int { return obstacles[a] - obstacles[b] })
	if p.isLanguageStyle() {
		hardest += ", or style language"
	}
	return &BudgetError{Constraint: hardest}
}
