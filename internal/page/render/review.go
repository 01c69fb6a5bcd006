package render

import (
	"slices"

	"lookahead/internal/homework/exercise"
	"lookahead/internal/homework/grade"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Review is what a reviewer needs beside one answer. It gives everything away.
type Review struct {
	Catalog *message.Catalog
	// Question has the grammar and the prompt. Key is a right answer, or the instructor's model.
	Question, Key document.Document
	// Marked is the answer as it was read, with its findings. It is empty if there are no marks.
	Marked document.Document
	// IsProse means that the marks say nothing but that a person has to give them.
	IsProse bool
}

// Review lays out the question with an index, in English. marks are those of all the questions, or nil.
func (p Paper) Review(index int, marks []grade.Question) Review {
	english := *p.Assignment
	english.Language = "en"
	p.Assignment = &english
	r := Report{Paper: p, Show: Answers, Result: grade.Result{Questions: marks}}
	q := p.items()[index]

	review := Review{Catalog: p.Catalog(), IsProse: q.Traits.ByPerson}
	review.Question.Blocks = q.exercise.Introduction(p.Exercises[q.exerciseNumber-1].Prompt)
	if q.exercise.Stored.Hidden {
		review.Question.Blocks = append(review.Question.Blocks, exercise.ListingOf(q.exercise.Subject))
	}
	review.Question.Blocks = append(review.Question.Blocks, q.prompt()...)
	keyed := q
	keysGrammar := modelGrammar(q)
	if marks != nil {
		review.Question.Blocks = append(review.Question.Blocks, r.ownGrammar(q)...)
		review.Marked.Blocks = r.marked(q)
		if marked, hasGrammar := r.asMarked(q); hasGrammar {
			keyed = marked
			keysGrammar = nil
		}
	}
	review.Key.Blocks = slices.Concat(keysGrammar, unmarked(keyed.Shape(), keyed.Key()))
	return review
}
