package generate

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/random"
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
	budget   = 150_000
	patience = 250   // changes without gain before starting afresh
	polish   = 6_000 // after this many, blemishes are put up with
)

// BudgetError says that no grammar was found, and which constraint stood in the way most often.
type BudgetError struct{ Constraint string }

func (e *BudgetError) Error() string {
	return fmt.Sprintf("found no such grammar in %d steps; loosen %q, which was the hardest to meet with the rest", budget, e.Constraint)
}

// Make makes a grammar that meets the request. The same source gives the same grammar.
func Make(request Request, r *random.Source) (Made, error) {
	p, err := request.settled(r)
	if err != nil {
		return Made{}, err
	}
	var best draft
	least, obstacles := fault, map[string]int{}
	for steps := 0; steps < budget && least > 0 && (best == nil || steps < polish); {
		d := p.start(r)
		v := p.judge(d.grammar(), math.MaxInt)
		for idle := 0; idle < patience && v.cost > 0; idle++ {
			steps++
			next := d.changed(r, v.lacks)
			if nv := p.judge(next.grammar(), v.cost); nv.cost <= v.cost {
				if nv.cost < v.cost {
					idle = 0
				}
				d, v = next, nv
			}
		}
		if obstacles[v.failing]++; v.cost < least {
			best, least = d, v.cost
		}
	}
	if best == nil {
		return Made{}, p.obstacle(obstacles)
	}
	// The order of the productions matters to some misconceptions, so the oracle has the last word.
	made := best.finished()
	if p.judge(made.Grammar, math.MaxInt).cost >= fault {
		return Make(request, r)
	}
	return made, nil
}

// settled makes the choices that a request leaves open.
func (r Request) settled(source *random.Source) (*plan, error) {
	if r.Difficulty == "" && r.Nonterminals == (Range{}) && r.Terminals == (Range{}) {
		r.Difficulty = "medium"
	}
	p, err := r.plan()
	if err != nil {
		return nil, err
	}
	if p.Difficulty != "" && p.Difficulty != "easy" {
		for _, name := range common {
			if needs, ok := exposureNeeds[name]; !ok || !p.forbids(needs) {
				p.wishes = append(p.wishes, name)
			}
		}
	} else if !p.forbids("nullable") {
		p.wishes = common[4:5]
	}
	// Where "is it LL(1)?" is open, both answers are equally likely; a grammar that needs
	// more lookahead is wanted when only more is asked for.
	if _, known := p.facts["ll1"]; !known {
		deep := p.wants("ll3")
		if toss := r.Plus("ll1", !deep && source.Chance(50)); toss.Check() == nil && !p.wants("common-prefix") && len(r.With)+len(r.Without) < 4 {
			tossed, _ := toss.plan() // checked above
			if p.forbids("unproductive") && p.forbids("unreachable") {
				tossed.wishes = p.wishes
				return tossed, nil
			}
		}
	}
	return p, nil
}

func (p *plan) start(r *random.Source) draft {
	if p.Style == "language" {
		return newProgram(r, p.wants("unreachable"))
	}
	return p.newSketch(r)
}

func (p *plan) obstacle(counts map[string]int) error {
	delete(counts, "")
	if len(counts) == 0 {
		return &BudgetError{"nonterminals or terminals"}
	}
	names := slices.SortedFunc(maps.Keys(counts), func(a, b string) int { return cmp.Or(counts[b]-counts[a], cmp.Compare(a, b)) })
	if p.Style == "language" {
		return &BudgetError{names[0] + ", or style language"}
	}
	return &BudgetError{names[0]}
}
