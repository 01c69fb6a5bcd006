package course

import (
	"context"
	"strings"

	"lookahead/internal/homework/grade"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/prose/message"
	"lookahead/internal/store"
)

// This file marks what reviewers have retyped in place of what students typed. Every marking of a file comes this
// way, so a retyping outlasts a regrade, a rebuild, and another hand-in that has the same answer.

// The notes that tell a student of a retyping.
const (
	retypedFile     message.Code = "retyped-file"
	retypedQuestion message.Code = "retyped-question"
)

// wholeFile is what a retyping of a submission as a whole stands for.
func wholeFile(s store.Submission, variant int64) store.Retyped {
	return store.Retyped{Student: s.Student, Variant: variant, Original: s.SHA256}
}

// retypingOfFile gives the sheet that a reviewer typed in place of a file, or nil.
func (x examiner) retypingOfFile(s store.Submission) (*store.Retyping, error) {
	if len(x.retypings) == 0 || s.Student == "" {
		return nil, nil
	}
	variant, err := x.directory.currentVariant(s.Student)
	if err != nil {
		return nil, err
	}
	if retyping, isRetyped := x.retypings[wholeFile(s, variant.ID)]; isRetyped {
		return &retyping, nil
	}
	return nil, nil
}

// slot is where a question is in an assignment.
type slot struct {
	// name is EXERCISE.QUESTION.
	name string
	// question counts within the exercise, and index through all of them.
	exercise, question, index int
}

func (r readSheet) slots() []slot {
	var all []slot
	for i, e := range r.paper.Opened {
		for j, q := range e.Questions {
			all = append(all, slot{name: e.Stored.ID + "." + q.Name, exercise: i, question: j, index: len(all)})
		}
	}
	return all
}

func (r readSheet) text(at slot) string { return r.answers.Text(at.exercise, at.question) }

// retyped is what a retyping of an answer stands for. Where nothing is under the question's key, the answer was
// elsewhere in the file, so the retyping is for this one file.
func (r readSheet) retyped(at slot) store.Retyped {
	original := r.hash
	if text := r.text(at); text != "" {
		original = hashOf([]byte(text))
	}
	return store.Retyped{Student: r.student, Variant: r.variant, Question: at.name, Original: original}
}

// markWithRetypings marks a sheet, and notes in the result which answers were retyped and what they were before.
func (x examiner) markWithRetypings(ctx context.Context, read readSheet) (*grade.Result, error) {
	type replaced struct {
		slot
		original string
	}
	var all []replaced
	if len(x.retypings) > 0 {
		for _, at := range read.slots() {
			if retyping, isRetyped := x.retypings[read.retyped(at)]; isRetyped {
				all = append(all, replaced{slot: at, original: read.text(at)})
				read.answers.Replace(read.paper.Opened, at.exercise, at.question, retyping.Text)
			}
		}
	}
	result, err := grade.MarkAnswers(ctx, x.assignment, read.paper.Opened, read.answers)
	if err != nil {
		return nil, err
	}
	for _, r := range all {
		result.Notes = append(result.Notes, message.New(retypedQuestion, "question", r.name))
		marked := &result.Questions[r.index]
		marked.Notes = append(marked.Notes, notesOfOriginal(r.original)...)
	}
	return result, nil
}

// longestOriginal bounds what a report quotes of a retyped answer, in characters.
const longestOriginal = 4000

func notesOfOriginal(text string) []message.Message {
	if text == "" {
		return []message.Message{message.New("retyped-from-nothing")}
	}
	notes := []message.Message{message.New("retyped-from")}
	for line := range strings.Lines(textfile.Shortened(text, longestOriginal)) {
		line = strings.TrimSpace(line)
		if line != "" {
			notes = append(notes, message.Formal(line))
		}
	}
	return notes
}
