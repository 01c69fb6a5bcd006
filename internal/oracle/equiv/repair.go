package equiv

import (
	"cmp"
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

// This file finds the place of a slip by undoing it: it looks for a change to one production that is proved to give
// the right language. Where changes in two places would do, and neither is much likelier, it names none.

// NoProduction is the Removed of a repair that only adds.
const NoProduction = -1

// Repair is a change that gives the second grammar the first one's language.
type Repair struct {
	// Removed is the production to take out, or NoProduction.
	Removed int
	// Added is the production to put in, or nil.
	Added *grammar.Rule
	// Mended is the grammar after the change.
	Mended *grammar.Grammar
}

// Repair finds the one place where the second of two different grammars went wrong, if it can be told.
// model is a right answer, or nil. isAllowed may refuse a mended grammar for other reasons than its language.
func (r Result) Repair(model *grammar.Grammar, isAllowed func(*grammar.Grammar) bool) (repair Repair, found bool) {
	const mostProductions = 60
	if r.Verdict != Different || len(r.checker.second.given.Productions) > mostProductions {
		return Repair{}, false
	}
	isFinished := r.checker.first.given.Budget.Try(explanationSteps, func() {
		s := newRepairSearch(r, model, isAllowed)
		s.tryAll(s.smallEdits())
		s.tryFillingGaps()
		repair, found = s.clearWinner()
	})
	return repair, found && isFinished
}

// rivalMargin is how much costlier than the best a repair in another place may be, and still cast doubt on it.
const rivalMargin = 1

// example is a string on which a repair is tested before the costly comparison.
type example struct {
	tokens     []grammar.Symbol
	isSentence bool
}

type repairSearch struct {
	target, model *grammar.Grammar
	isAllowed     func(*grammar.Grammar) bool
	// written is the second grammar, with the terminals of both. names are those of its symbols.
	written *grammar.Grammar
	names   []string
	// familiar holds the productions of the target and the model that can be written with those symbols.
	familiar []grammar.Production

	// examples grows by the witness against each repair that fails. The one that last refuted a repair is first.
	examples []example
	// isCleared holds the productions without which a false sentence is still derived, so that changing them is of
	// no use. NoProduction is cleared once the written grammar is known to have a false sentence.
	isCleared map[int]bool
	// working holds the edits that give the language, the cheapest first.
	working []edit
}

func newRepairSearch(r Result, model *grammar.Grammar, isAllowed func(*grammar.Grammar) bool) *repairSearch {
	target := r.checker.first.given
	second := r.checker.second.given
	terminals := r.checker.terminals
	s := &repairSearch{target: target, model: cmp.Or(model, target), isAllowed: isAllowed, isCleared: map[int]bool{}}
	s.names = symbolNames(terminals, second)
	// The rules are numbered by looking their names up in written, so it starts with symbols and no productions.
	s.written = grammar.Numbered(s.names, len(terminals), nil)
	s.written = s.withProductions(s.numbered(second.Rules()))
	s.familiar = s.numbered(slices.Concat(target.Rules(), s.model.Rules()))
	s.learn(r)
	return s
}

// numbered leaves out the rules that have a symbol which the written grammar lacks.
func (s *repairSearch) numbered(rules []grammar.Rule) []grammar.Production {
	var productions []grammar.Production
	for _, rule := range rules {
		s.target.Budget.Spend(len(s.names) * (1 + len(rule.Right)))
		left, hasLeft := s.written.Find(rule.Left)
		right, hasRight := s.written.Word(rule.Right)
		if hasLeft && hasRight && s.written.IsNonterminal(left) {
			productions = append(productions, grammar.Production{Left: left, Right: right.Symbols()})
		}
	}
	return productions
}

func (s *repairSearch) withProductions(productions []grammar.Production) *grammar.Grammar {
	const stepsForAGrammar, stepsForAProduction = 20, 4
	s.target.Budget.Spend(stepsForAGrammar + stepsForAProduction*len(productions))
	g := grammar.Numbered(s.names, int(s.written.End()), productions)
	g.Budget = s.target.Budget
	return g
}

// without is the written grammar less a production, or all of it for NoProduction.
func (s *repairSearch) without(production int) *grammar.Grammar {
	return s.edited(edit{removed: production})
}

func (s *repairSearch) edited(e edit) *grammar.Grammar {
	productions := slices.Clone(s.written.Productions)
	if e.removed != NoProduction {
		productions = slices.Delete(productions, e.removed, e.removed+1)
	}
	if e.added != nil {
		productions = append(productions, *e.added)
	}
	return s.withProductions(productions)
}

func recogniserOf(g *grammar.Grammar) *oracle.Recogniser {
	return oracle.NewRecogniser(oracle.Analyse(g))
}

// learn keeps the witness of a comparison with the target as an example.
func (s *repairSearch) learn(compared Result) {
	witness, _ := s.written.Word(compared.Witness)
	learnt := example{tokens: witness.Symbols(), isSentence: compared.InFirst}
	s.examples = slices.Insert(s.examples, 0, learnt)
	if learnt.isSentence || !recogniserOf(s.written).Accepts(learnt.tokens) {
		return
	}
	// The written grammar derives a false sentence, so a repair must take out a production that this needs.
	s.isCleared[NoProduction] = true
	for p := range s.written.Productions {
		s.isCleared[p] = s.isCleared[p] || recogniserOf(s.without(p)).Accepts(learnt.tokens)
	}
}

// tryAll keeps those edits that work and could still win or be a rival.
func (s *repairSearch) tryAll(edits []edit) {
	byCost := func(a, b edit) int { return cmp.Compare(a.cost, b.cost) }
	slices.SortStableFunc(edits, byCost)
	for _, e := range edits {
		if !s.couldMatter(e.cost) {
			return
		}
		if s.isOutdone(e) || s.isCleared[e.removed] || !s.works(e) {
			continue
		}
		if conflictsIn(s.edited(e)) > conflictsIn(s.written) {
			e.cost += costOfNewConflict
		}
		s.working = append(s.working, e)
		slices.SortStableFunc(s.working, byCost)
	}
}

// isOutdone reports whether the best edit so far is in the same place and costs no more.
func (s *repairSearch) isOutdone(e edit) bool {
	if len(s.working) == 0 {
		return false
	}
	best := s.working[0]
	return best.cost <= e.cost && s.isSamePlace(best, e)
}

func conflictsIn(g *grammar.Grammar) int { return len(oracle.Analyse(g).Conflicts()) }

// couldMatter reports whether an edit of this cost could be the best, or a rival to it.
func (s *repairSearch) couldMatter(cost int) bool {
	return len(s.working) == 0 || cost <= s.working[0].cost+rivalMargin
}

// works reports whether an edit is proved to give the target's language, and is allowed.
func (s *repairSearch) works(e edit) bool {
	recogniser := recogniserOf(s.edited(e))
	for i, known := range s.examples {
		if recogniser.Accepts(known.tokens) != known.isSentence {
			s.examples[0], s.examples[i] = s.examples[i], s.examples[0]
			return false
		}
	}
	mended := s.repairOf(e).Mended
	compared := CompareWithModel(s.target, s.model, mended)
	if compared.Verdict == Different {
		s.learn(compared)
	}
	return compared.Verdict == Equal && s.isAllowed(mended)
}

func (s *repairSearch) repairOf(e edit) Repair {
	g := s.edited(e)
	rules := g.Rules()
	repair := Repair{Removed: e.removed, Mended: g.Derive(g.Name(g.Start), rules)}
	if e.added != nil {
		repair.Added = &rules[len(rules)-1]
	}
	return repair
}

// isSamePlace reports whether two edits are in one rule, and do not take out two different productions of it.
func (s *repairSearch) isSamePlace(a, b edit) bool {
	if a.removed != NoProduction && b.removed != NoProduction {
		return a.removed == b.removed
	}
	return s.leftSideOf(a) == s.leftSideOf(b)
}

func (s *repairSearch) leftSideOf(e edit) grammar.Symbol {
	if e.removed == NoProduction {
		return e.added.Left
	}
	return s.written.Productions[e.removed].Left
}

// clearWinner is the cheapest repair, unless it has a rival.
func (s *repairSearch) clearWinner() (Repair, bool) {
	if len(s.working) == 0 {
		return Repair{}, false
	}
	best := s.working[0]
	isRival := func(e edit) bool { return s.couldMatter(e.cost) && !s.isSamePlace(best, e) }
	if slices.ContainsFunc(s.working, isRival) {
		return Repair{}, false
	}
	return s.repairOf(best), true
}
