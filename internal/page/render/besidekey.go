package render

import (
	"cmp"
	"slices"

	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// ExerciseBesideKey is an exercise of one student, in parts that the staff's page sets side by side.
type ExerciseBesideKey struct {
	Title        string
	Introduction []document.Block
	Questions    []QuestionBesideKey
}

// QuestionBesideKey is what was asked, what the student answered with its marks, and a right answer.
type QuestionBesideKey struct {
	// Index counts the questions of all the exercises, from 0.
	Index  int
	Title  message.Message
	Anchor string
	// Work is empty if the student has no graded sheet.
	Prompt, Work, Key []document.Block
}

// BesideKey gives every question with its key, whatever the report's level, so it is never for a student.
func (r Report) BesideKey() []ExerciseBesideKey {
	exercises := make([]ExerciseBesideKey, len(r.Opened))
	for i, e := range r.Opened {
		spec := r.Exercises[i]
		exercises[i] = ExerciseBesideKey{Title: cmp.Or(spec.Title, spec.ID), Introduction: e.Introduction(spec.Prompt)}
	}
	for _, q := range r.items() {
		exercise := &exercises[q.exerciseNumber-1]
		exercise.Questions = append(exercise.Questions, r.questionBesideKey(q))
	}
	return exercises
}

func (r Report) questionBesideKey(q item) QuestionBesideKey {
	beside := QuestionBesideKey{Index: q.index, Title: q.title(), Anchor: q.anchor(), Prompt: q.prompt()}
	if isMarked := q.index < len(r.Result.Questions); isMarked {
		beside.Work = slices.Concat(r.ownGrammar(q), r.marked(q))
		// The key to a question on the student's own grammar is worked out on that grammar.
		if marked, hasGrammar := r.asMarked(q); hasGrammar {
			beside.Key = unmarked(marked.Shape(), marked.Key())
			return beside
		}
	}
	beside.Key = slices.Concat(modelGrammar(q), unmarked(q.Shape(), q.Key()))
	return beside
}
