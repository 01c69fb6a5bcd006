package render

import (
	"context"
	"slices"
	"strconv"

	"lookahead/internal/homework/exercise"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// This file has what a page adds for a question about the student's own grammar.

// prompt asks the question, and first names the one whose answer it is about.
func (q item) prompt() []document.Block {
	if q.From == "" {
		return q.FullPrompt()
	}
	source := strconv.Itoa(q.exerciseNumber) + "." + strconv.Itoa(q.Source()+1)
	return append(q.FromNote(source), q.FullPrompt()...)
}

// numberedGrammar shows the grammar that a question is opened on, with the numbers that its answer uses.
func numberedGrammar(q *exercise.Question, intro message.Code) []document.Block {
	start := q.Subject.Name(q.Subject.Grammar.Start)
	return []document.Block{document.Say(intro, "start", start), exercise.ListingOf(q.Subject)}
}

// modelGrammar shows the grammar that a key is about, unless that is the exercise's.
func modelGrammar(q item) []document.Block {
	if q.From == "" {
		return nil
	}
	return numberedGrammar(q.Question, "own-model")
}

// sharesSource reports whether two questions are about the same answer.
func (q item) sharesSource(other item) bool {
	return q.exercise == other.exercise && q.From == other.From
}

// isFirstOnSource reports whether no earlier question is about the same answer.
func (p Paper) isFirstOnSource(q item) bool {
	return !slices.ContainsFunc(p.items()[:q.index], q.sharesSource)
}

// asMarked is a question on the grammar that its cells are about. It reports false if the student gave none.
func (r Report) asMarked(q item) (marked item, hasGrammar bool) {
	q.Question, hasGrammar = q.AsMarked(r.Result.Questions[q.index].Detail)
	return q, hasGrammar
}

// ownGrammar shows the student's grammar as it was read, if the question was marked on it.
func (r Report) ownGrammar(q item) []document.Block {
	marked, hasGrammar := r.asMarked(q)
	if q.From == "" || !hasGrammar {
		return nil
	}
	return numberedGrammar(marked.Question, "own-read")
}

// hasShownOwnGrammar reports whether an earlier question was marked on the same grammar.
func (r Report) hasShownOwnGrammar(q item) bool {
	return slices.ContainsFunc(r.items()[:q.index], func(earlier item) bool {
		return q.sharesSource(earlier) && r.Result.Questions[earlier.index].Own != nil
	})
}

// ownWorking explains the key that Report.model shows. A student's grammar may make that too costly.
func (r Report) ownWorking(q item) []document.Block {
	marked, hasGrammar := r.asMarked(q)
	if q.From == "" || !hasGrammar {
		return working(q)
	}
	var blocks []document.Block
	_ = marked.Subject.Grammar.Budget.Run(context.Background(), func() { blocks = working(marked) }) // nil if spent
	return blocks
}
