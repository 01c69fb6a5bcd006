package ll

import (
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// This file serves the courses that put no end marker in FOLLOW. Their sets and tables are asked as they write
// them. A verdict and a trace must still be true of the grammar, so there the end of the input is a lookahead, and
// it is put back into whatever the student has claimed.

// unmarkedSets holds the true sets of such a course, once they are worked out.
type unmarkedSets struct {
	analysis *oracle.Analysis
	sets     *oracle.Sets
}

// courseOmitsEnd reports whether the course's sets differ from the complete ones. An augmented grammar's do not.
// Nor do longer lookaheads where the end is written as ε, since those just stop in any case.
func (b basis) courseOmitsEnd() bool {
	endIsSilent := b.k > 1 && b.Notation.EndIsEpsilon()
	return b.Notation.NoEndInFollow && !b.Grammar.IsAugmented() && !endIsSilent
}

// omitsEnd reports whether this question is about sets without the end marker.
func (b basis) omitsEnd() bool { return b.unmarked != nil }

// asTaught is the basis of a question that asks for sets as the course writes them.
func (b basis) asTaught() basis {
	if b.courseOmitsEnd() {
		b.unmarked = &unmarkedSets{}
	}
	return b
}

// analysis is the true sets for one symbol of lookahead.
func (b basis) analysis() *oracle.Analysis {
	if !b.omitsEnd() {
		return b.Analysis()
	}
	if b.unmarked.analysis == nil {
		b.unmarked.analysis = oracle.AnalyseFrom(b.Grammar, oracle.Premises{NoEnd: true})
	}
	return b.unmarked.analysis
}

// truth is the true sets for the question's lookahead.
func (b basis) truth() *oracle.Sets {
	if !b.omitsEnd() {
		return b.Sets(b.k)
	}
	if b.unmarked.sets == nil {
		// They are no larger than the complete sets, which posing has found to be within the budget.
		b.Grammar.Budget.Waive(func() {
			b.unmarked.sets, _ = oracle.AnalyseK(b.Grammar, b.k, oracle.Claims{NoEnd: true})
		})
	}
	return b.unmarked.sets
}

func (b basis) endAlone() grammar.Word { return grammar.WordOf(b.Grammar.End()) }

// closed gives the end marker to a lookahead that stops short.
func (b basis) closed(w grammar.Word) grammar.Word {
	if w != "" && w.Len() < b.k && w.Last() != b.Grammar.End() {
		return w + b.endAlone()
	}
	return w
}

// completeClaim puts the end of the input back into a claim that was made without it.
func (b basis) completeClaim(c setClaim) setClaim {
	switch {
	case c.stage < question.FollowStage || c.part != nil:
		return c
	case c.stage == question.FollowStage:
		c.truth = b.truth().Follow[c.nonterminal]
	default:
		c.truth = b.truth().Predict[c.production]
	}
	var members grammar.Words
	for _, w := range c.set {
		members = append(members, b.closed(w))
	}
	if c.truth.Has(b.endAlone()) {
		members = append(members, b.endAlone())
	}
	c.set = grammar.SetOf(members...)
	return c
}

// completeTable is a table of this question as a parser needs it, with its entries for the end of the input.
func (b basis) completeTable(table oracle.Table) oracle.Table {
	if !b.omitsEnd() {
		return table
	}
	complete := oracle.Table{}
	for _, cell := range table.Cells() {
		complete[oracle.Cell{Nonterminal: cell.Nonterminal, Lookahead: b.closed(cell.Lookahead)}] = table[cell]
	}
	for x := range b.Grammar.Nonterminals() {
		atEnd := oracle.Cell{Nonterminal: x, Lookahead: b.endAlone()}
		complete[atEnd] = entryOf(b.Sets(b.k), atEnd)
	}
	return complete
}

// endReminder is a sentence for the prompt of a question that treats the end of the input otherwise than the
// textbook does, or than the course does. It is nil for most courses.
func (b basis) endReminder() []message.Message {
	switch {
	case b.omitsEnd():
		return []message.Message{b.endRule()}
	case b.courseOmitsEnd():
		return []message.Message{b.ask("end-counts-here")}
	}
	return nil
}
