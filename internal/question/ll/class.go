package ll

import (
	"slices"
	"strconv"

	"lookahead/internal/answer"
	"lookahead/internal/answer/choice"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/mark"
)

// class is LL(1), LL(k) or strong LL(k), as a question about one grammar.
type class struct {
	basis
	// inContext is set for LL(k) proper. There two productions clash only if they share a lookahead in one and the
	// same context, and not whenever they share a cell of the table.
	inContext bool
	// wantsEvidence means that every clash matters. For a verdict alone the first is enough.
	wantsEvidence bool

	known   clashes
	isKnown bool
}

// clashes has each pair of productions that a lookahead does not decide between. They show that a grammar is not in
// the class.
type clashes []oracle.Clash

// What it costs to keep a clash, and to compare a student's evidence with it.
const (
	clashSteps = 20
	clashBytes = 200
)

func (c *class) question(withEvidence bool) question.Question {
	name := "LL(" + strconv.Itoa(c.k) + ")"
	verdict := choice.Shape{Vocabulary: c.Vocabulary, Options: choice.YesNo(), Property: name}
	c.wantsEvidence = withEvidence
	if withEvidence {
		return newEvidence(c, verdict)
	}
	return &verdictQuestion{class: c, Choices: mark.Choices{
		Options: verdict,
		Want:    func(int) choice.Chosen { return choice.Chosen{c.verdict()} },
		Why:     func(int) []message.Message { return c.whyVerdict().Reasons },
	}}
}

func (c *class) askVerdict() message.Message {
	switch {
	case c.k == 1:
		return c.ask("ask-ll1")
	case c.inContext:
		return c.ask("ask-llk")
	}
	return c.ask("ask-strong-llk")
}

func (c *class) trueClashes() clashes {
	switch {
	case c.isKnown:
	case c.inContext:
		// Posing has shown that the search ends, so it costs the student nothing.
		c.Grammar.Budget.Waive(func() { c.known = c.clashesFrom(belief{}) })
	default:
		c.known = c.clashesFrom(belief{})
	}
	c.isKnown = true
	return c.known
}

func (c *class) clashesFrom(own belief) clashes {
	if c.inContext {
		return c.clashesInContext(c.setsFrom(own))
	}
	var found clashes
	table := c.tableFrom(own)
	for _, cell := range table.Conflicts() {
		productions := table[cell]
		if !c.wantsEvidence {
			return clashes{{Cell: cell, Productions: [2]int(productions)}}
		}
		pairs := len(productions) * len(productions) / 2
		c.Grammar.Budget.Spend(clashSteps * pairs)
		c.Grammar.Budget.Fit(clashBytes * (len(found) + pairs))
		for i, later := range productions {
			for _, earlier := range productions[:i] {
				found = append(found, oracle.Clash{Cell: cell, Productions: [2]int{earlier, later}})
			}
		}
	}
	return found
}

// clashesInContext keeps the first context of each clash.
func (c *class) clashesInContext(sets *oracle.Sets) clashes {
	type identity struct {
		cell        oracle.Cell
		productions [2]int
	}
	var found clashes
	seen := map[identity]bool{}
	// The error is about the budget, which posing has checked.
	_ = sets.EachClash(func(clash oracle.Clash) bool {
		if id := (identity{cell: clash.Cell, productions: clash.Productions}); !seen[id] {
			seen[id] = true
			found = append(found, clash)
		}
		return c.wantsEvidence
	})
	return found
}

func (all clashes) where(holds func(oracle.Clash) bool) clashes {
	return slices.DeleteFunc(slices.Clone(all), func(clash oracle.Clash) bool { return !holds(clash) })
}

func (c *class) verdict() int {
	if len(c.trueClashes()) == 0 {
		return choice.Yes
	}
	return choice.No
}

func (c *class) whyVerdict() question.Explanation {
	switch all := c.trueClashes(); {
	case len(all) > 0:
		return c.whyClash(all[0])
	case c.k == 1:
		return question.Explain("why-ll1")
	}
	return question.Explain("why-k-suffices", "n", strconv.Itoa(c.k))
}

func (c *class) whyClash(clash oracle.Clash) question.Explanation {
	if c.inContext {
		return question.Explain("why-k-clash", "n", strconv.Itoa(c.k), "of", c.Name(clash.Nonterminal),
			"set", c.Set(clash.After), "member", c.SpellWord(clash.Lookahead),
			"productions", c.ProductionList(clash.Productions[:]))
	}
	entry := c.ProductionList(entryOf(c.truth(), clash.Cell))
	conflict := question.Explain("why-conflict", "cell", c.coordinates(clash.Cell), "productions", entry)
	return conflict.Join(c.whyConflict(clash.Cell, clash.Productions[:], belief{}))
}

// carryVerdict carries a wrong verdict that is true of the student's own sets or table.
func (c *class) carryVerdict(m *question.Marker, cell *question.Cell) {
	if cell.Verdict != question.Wrong {
		return
	}
	givesOtherVerdict := func(own belief) bool {
		return (len(c.clashesFrom(own)) == 0) != (c.verdict() == choice.Yes)
	}
	if from, carried := carriedFrom(c.mistakenBeliefs(m, question.VerdictStage), givesOtherVerdict); carried {
		m.Carry(cell, from, cell.Finding.Get("want"))
	}
}

// verdictQuestion asks only yes or no.
type verdictQuestion struct {
	*class
	mark.Choices
}

func (q *verdictQuestion) Prompt() []document.Block { return q.prompt(q.askVerdict()) }

func (q *verdictQuestion) Mark(m *question.Marker, given answer.Answer) question.Marks {
	cell := q.Choices.Mark(m, given).Cells[0]
	if cell.Verdict == question.Wrong {
		cell.Finding.Proofs = q.whyVerdict().Proofs
	}
	q.carryVerdict(m, &cell)
	return question.Mean(cell)
}
