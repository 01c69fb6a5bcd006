package render

import (
	"cmp"
	"strconv"

	"lookahead/internal/homework/exercise"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// This file says which grammar the printed pages of a question must show.

// givenReminder is of the exercise's grammar. A question about the student's own has none, since the numbers of the
// given productions would mislead.
func (p Paper) givenReminder(q item) []document.Block {
	if q.From != "" || !q.exercise.Stored.HasGrammar() {
		return nil
	}
	return p.reminder(q, "grammar-intro")
}

// modelReminder is of the model grammar that a key is about. Only a solution may show it.
func (p Paper) modelReminder(q item) []document.Block {
	if q.From == "" {
		return nil
	}
	return p.reminder(q, "own-model")
}

func (p Paper) reminder(q item, intro message.Code) []document.Block {
	spec := p.Exercises[q.exerciseNumber-1]
	title := message.New("exercise", "n", strconv.Itoa(q.exerciseNumber), "title", cmp.Or(spec.Title, spec.ID))
	start := q.Subject.Name(q.Subject.Grammar.Start)
	return []document.Block{&document.Reminder{
		Title:   []message.Message{title, message.Plain("·"), message.New(intro, "start", start)},
		Listing: exercise.ListingOf(q.Subject),
	}}
}
