package generate

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle/misconception"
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
	return fmt.Sprintf("found no such grammar in %d steps; loosen %q, which was the hardest to meet with the rest", budget, e.Constraint)
}

// Make makes a grammar that meets the request. The same source gives the same grammar.
func Make(request Request, r *random.Source) (Made, error) {
	if request.Difficulty == "" && request.Nonterminals == (Range{}) && request.Terminals == (Range{}) {
		request.Difficulty = "medium"
	}
	p, err := request.plan()
	if err != nil {
		return Made{}, err
	}
	if request.Operators {
		return p.operators(r), nil
	}
	if request.Counting {
		return p.described(r), nil
	}
	if request.Chomsky {
		return p.chomsky(r), nil
	}
	if request.IsLR() {
		return p.makeLR(r)
	}
	if request.Twins && p.leavesAmbiguityOpen() {
		return p.eitherTwin(r)
	}
	if request.Asked != "" {
		return eitherVerdict(request, r)
	}
	if made, err := p.wished(r).search(r, wishBudget); err == nil {
		return made, nil
	}
	return p.search(r, budget)
}

// eitherVerdict lets a coin say whether the grammar has the property that is asked about, as far as the rest allows.
func eitherVerdict(request Request, r *random.Source) (Made, error) {
	asked := request.Asked
	request.Asked = ""
	if made, err := Make(request.Plus(asked, r.Chance(50)), r); err == nil {
		return made, nil
	}
	return Make(request, r)
}

// wished adds what a request would want if it thought of it, as far as it allows: that the common
// misconceptions are exposed, and, where "is it LL(1)?" is open, that either answer is as likely.
func (p *plan) wished(r *random.Source) *plan {
	wish := func(request Request) bool {
		more, err := request.plan()
		if err == nil {
			p = more
		}
		return err == nil
	}
	exposing := func(names ...misconception.Name) Request {
		request := p.Request
		request.Exposes = slices.Concat(request.Exposes, names)
		return request
	}
	names := common
	switch {
	case p.EBNF || p.Plain:
		names = nil
	case p.Difficulty == "" || p.Difficulty == "easy":
		names = common[:1]
	}
	if allAtOnce := wish(exposing(names...)); !allAtOnce {
		for _, name := range names {
			wish(exposing(name))
		}
	}
	if classes := p.lookaheadClasses(); len(classes) > 0 {
		class := random.Pick(r, classes)
		wish(p.Plus(class.with, true).Plus(class.without, false))
	}
	if _, known := p.facts["ll1"]; !known {
		// Whoever asks only for more lookahead wants a grammar that needs it.
		wish(p.Plus("ll1", !p.wants("ll3") && !p.wants("common-prefix") && r.Chance(p.percentLL1())))
	}
	return p
}

// percentLL1 is how many grammars are LL(1) where the request leaves that open. Where the question is which places
// have a conflict, "none" must not pay.
func (p *plan) percentLL1() int {
	const even, rare = 50, 12
	asksForPlaces := p.Conflicts && !p.Verdict || p.Verdict && p.EBNF
	if asksForPlaces {
		return rare
	}
	return even
}

// lookaheadClass is the grammars that have one property and lack another.
type lookaheadClass struct{ with, without string }

// lookaheadClasses lists those to draw from: each least k that the request allows about as often, and that there is
// none.
func (p *plan) lookaheadClasses() []lookaheadClass {
	if !p.Lookahead {
		return nil
	}
	one := lookaheadClass{with: "ll1", without: "first-first"}
	two := lookaheadClass{with: "strong-ll2", without: "ll1"}
	twoButNotStrong := lookaheadClass{with: "ll2", without: "strong-ll2"}
	three := lookaheadClass{with: "strong-ll3", without: "ll2"}
	none := lookaheadClass{with: "nullable", without: "ll3"}
	classes := []lookaheadClass{one, one, two, twoButNotStrong, twoButNotStrong, three, three, none, none}
	if p.Style == "language" { // its constructs hardly ever fall between the classes, and searching for that is slow
		classes = []lookaheadClass{one, two, none}
	}
	return slices.DeleteFunc(classes, func(class lookaheadClass) bool {
		return !p.Plus(class.with, true).Allows(class.without, false)
	})
}

func (p *plan) search(r *random.Source, limit int) (Made, error) {
	var best Made
	least, obstacles := fault, map[string]int{}
	var verdicts memo
	for steps := 0; steps < limit && least > 0 && (best.Grammar == nil || steps < polish*least); {
		d := p.start(r)
		v := verdicts.judge(p, d, math.MaxInt)
		var discarded draft
		for idle := 0; idle < patience && v.cost > 0; idle++ {
			steps++
			next := neighbour(d, discarded, r, v.lacks)
			discarded = next
			if nv := verdicts.judge(p, next, v.cost); nv.cost <= v.cost {
				if nv.cost < v.cost {
					idle = 0
				}
				discarded = d
				d, v = next, nv
			}
		}
		// The order of the productions matters to some misconceptions, so the finished grammar is judged again.
		if obstacles[v.failing]++; v.cost < least {
			if made := d.finished(); p.judge(made.Grammar, math.MaxInt).cost < fault {
				best, least = made, v.cost
			}
		}
	}
	if best.Grammar == nil {
		return best, p.obstacle(obstacles)
	}
	return best, nil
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

func (p *plan) start(r *random.Source) draft {
	if p.EBNF {
		return p.newRegular(r)
	}
	if p.Style == "language" {
		return newProgram(r, p.wants("unreachable"))
	}
	if p.goal != nil && (p.needsCore() || !p.wants("fixable")) {
		return p.newLRSketch(r)
	}
	if p.wants("fixable") {
		return p.spoiled(r)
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
