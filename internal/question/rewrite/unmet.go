package rewrite

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/budget"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/transform"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/explain"
)

// This file explains to a student that their grammar misses a goal.

// unmetGoal is a violation, with the student's grammar for a subject.
type unmetGoal struct {
	*question.Subject
	transform.Violation
	levels []transform.Level
}

// unmet is the finding on a goal. Its lesson is about that goal, since the language may well be right.
func (q grammarQuestion) unmet(violation transform.Violation, g *grammar.Grammar) *question.Finding {
	const explanationSteps = budget.MaxSteps / 50
	written := &question.Subject{Vocabulary: grammar.NewVocabulary(g.Within(q.Grammar.Budget), q.Notation)}
	found := &question.Finding{
		Message: stateViolation(abridged(violation), written.Vocabulary),
		Lesson:  goalLessons[violation.Goal],
	}
	if violation.Derivation.From != nil {
		found.Message = message.New(found.Code,
			"symbols", found.Get("symbols"), "derivation", outline(written, violation.Derivation))
	}
	// The message speaks of the trees, so they are drawn even if there is no time to find the node at fault.
	var why question.Explanation
	if violation.Tree != nil {
		why.Figure = explain.Marking(written.Vocabulary, violation.Tree)
	}
	if violation.OtherTree != nil {
		why.SecondFigure = explain.Marking(written.Vocabulary, violation.OtherTree)
	}
	goal := unmetGoal{Subject: written, Violation: violation, levels: q.task.Levels}
	q.Grammar.Budget.Try(explanationSteps, func() { why = goal.why() })
	return found.ExplainedBy(why)
}

// abridged keeps as much of a violation's lists as it takes to see the fault.
func abridged(violation transform.Violation) transform.Violation {
	const mostRules, mostUseless = 2, 6
	violation.Rules = violation.Rules[:min(len(violation.Rules), mostRules)]
	if violation.Goal == transform.Reduced {
		violation.Symbols = violation.Symbols[:min(len(violation.Symbols), mostUseless)]
	}
	return violation
}

// why is empty where the violation's own message has the rule and the production.
func (u unmetGoal) why() question.Explanation {
	if isOwnProduction := len(u.Derivation.Steps) == 1; isOwnProduction {
		return question.Explanation{}
	}
	switch u.Code {
	case transform.HasUnproductive:
		return whyUnproductive(u.Subject, u.symbol(0))
	case transform.HasEpsilon:
		return u.whyStartMayNotVanish()
	case transform.HasCycle:
		return wholeForm.whyLoops(u.Subject, u.Derivation)
	case transform.HasLeftRecursion:
		return leftEnd.whyLoops(u.Subject, u.Derivation)
	case transform.HasConflict:
		return u.whyConflict()
	case transform.HasTwoTrees:
		return explain.TwoTrees(u.Vocabulary, u.Tree, u.OtherTree)
	case transform.AmbiguousOperators:
		why := explain.TwoTrees(u.Vocabulary, u.Tree, u.Chart(grammar.WordOf(u.Tree.Yield(u.Grammar)...)).Tree())
		why.SecondFigure = nil // the message announces one tree
		return why
	case transform.WrongGrouping:
		return u.whyMisgrouped()
	default:
		return question.Explanation{}
	}
}

// symbol is one of the violation's Symbols, which may be the end marker.
func (u unmetGoal) symbol(index int) grammar.Symbol {
	x, _ := u.Grammar.Find(u.Symbols[index])
	return x
}

// whyStartMayNotVanish explains why the exception for the start symbol does not hold.
func (u unmetGoal) whyStartMayNotVanish() question.Explanation {
	g := u.Grammar
	if u.Rules[0].Left != g.Name(g.Start) {
		return question.Explanation{}
	}
	return question.Explain("why-start-used", "production", u.Production(productionsUsing(g, g.Start)[0]))
}

// whyConflict says how the lookahead chooses a production that cannot start with it, which is the half of a conflict
// that gets overlooked. Otherwise both start with it.
func (u unmetGoal) whyConflict() question.Explanation {
	left := u.symbol(0)
	lookahead := u.symbol(1)
	data := []string{"of", u.Name(left), "next", u.Name(lookahead)}
	both := question.Explain("why-both-start", data...)
	for _, rule := range abridged(u.Violation).Rules {
		right, _ := u.Grammar.Word(rule.Right)
		if start, canStart := u.Analysis().WhyFirst(right.Symbols(), lookahead); canStart {
			if len(start.Steps) > 0 {
				claim := message.New("why-leads-first", "of", u.SpellWord(right), "next", u.Name(lookahead))
				both = both.ProvedBy(u.Proof(claim, start, 0))
			}
			continue
		}
		production := explain.Production(u.Vocabulary, left, right.Symbols())
		why := question.Explain("why-chosen-on-follower", append(data, "production", production)...)
		if follow, at, isShown := u.Analysis().WhyFollow(left, lookahead); isShown {
			why = why.ProvedBy(u.Proof(message.New("why-comes-after", data...), follow, at, at+1))
		}
		return why
	}
	return both
}

// whyMisgrouped marks the lowest node that has the whole group under it. Its children divide the group.
func (u unmetGoal) whyMisgrouped() question.Explanation {
	var lowest *grammar.Tree
	u.Tree.Spans(u.Grammar, func(node *grammar.Tree, from, to int) {
		if lowest == nil && from <= u.At && u.At+len(u.Symbols) <= to {
			lowest = node
		}
	})
	why := u.ruleOfGrouping().And("why-splits-group", "production", explain.Node(u.Vocabulary, lowest))
	why.Figure = explain.Marking(u.Vocabulary, u.Tree, lowest)
	return why
}

// ruleOfGrouping states what the levels say of the operator in the group and the one outside. It is empty unless
// there are just those two, each with one level.
func (u unmetGoal) ruleOfGrouping() question.Explanation {
	inside := u.operatorsIn(u.Symbols)
	outside := u.operatorsIn(slices.Concat(u.Sentence[:u.At], u.Sentence[u.At+len(u.Symbols):]))
	if len(inside) != 1 || len(outside) != 1 {
		return question.Explanation{}
	}
	inner, outer := inside[0], outside[0]
	data := []string{"operator", inner.name, "other", outer.name}
	switch fixity := u.levels[inner.level].Fixity; {
	case inner.level > outer.level:
		return question.Explain("why-binds-tighter", data...)
	case inner.level == outer.level && fixity == transform.Left:
		return question.Explain("why-groups-left", data...)
	case inner.level == outer.level && fixity == transform.Right:
		return question.Explain("why-groups-right", data...)
	}
	return question.Explanation{}
}

type leveledOperator struct {
	name  string
	level int
}

// operatorsIn lists a token once for each level that it is on.
func (u unmetGoal) operatorsIn(tokens []string) []leveledOperator {
	var operators []leveledOperator
	for _, token := range tokens {
		for i, level := range u.levels {
			if slices.Contains(level.Operators, token) {
				operators = append(operators, leveledOperator{name: token, level: i})
			}
		}
	}
	return operators
}

// outline writes a derivation as its first form and the beginning of its last.
func outline(s *question.Subject, d oracle.Derivation) string {
	const mostShown = 6
	arrow := " ⇒⁺ "
	if len(d.Steps) == 1 {
		arrow = " ⇒ "
	}
	last := d.Result(s.Grammar)
	if len(last) > mostShown {
		return s.Spell(d.From...) + arrow + s.Spell(last[:mostShown]...) + " …"
	}
	return s.Spell(d.From...) + arrow + s.Spell(last...)
}
