package course

import (
	"errors"
	"math"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/page/render"
	"lookahead/internal/platform"
	"lookahead/internal/store"
)

// typedSheet is what a student typed in a marked submission. It is read from the stored bytes, because the marks
// leave out some of it, such as working.
type typedSheet struct {
	// answers are by the question's full name. A blank one is "".
	answers map[string]string
	isBlank bool
}

// readSheet is a student's sheet, cut into the answers to their variant.
type readSheet struct {
	student string
	variant int64
	// hash is that of the file.
	hash    string
	paper   render.Paper
	answers *sheet.Answers
}

// readAgain reads a stored submission, or the sheet that a reviewer typed in its place. The answers are the
// student's own, also where they have been retyped. It gives nil for one that has no marks or can no longer be read.
func (h *homework) readAgain(s store.Submission) (*readSheet, error) {
	variant, err := h.tx.VariantOfSubmission(s.ID)
	if errors.Is(err, store.ErrNotFound) {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	paper, err := openPaper(h.Assignment, assignment.Student{ID: s.Student}, variant)
	if err != nil {
		return nil, err
	}
	data, err := h.markedText(s)
	if err != nil {
		return nil, err
	}
	read, refusal := sheet.Read(data, h.Language)
	if refusal != nil {
		return nil, nil //nolint:nilerr // the release that marked it may have read more than this one
	}
	answers, refusal := read.Answers(paper.Opened)
	if refusal != nil {
		return nil, nil //nolint:nilerr // as above
	}
	return &readSheet{student: s.Student, variant: variant.ID, hash: s.SHA256, paper: paper, answers: answers}, nil
}

// markedText is the sheet that a submission's marks come from.
func (h *homework) markedText(s store.Submission) ([]byte, error) {
	retypings, err := h.tx.RetypingsOf(h.ID, s.Student)
	if err != nil {
		return nil, err
	}
	if retyping, isRetyped := retypings[wholeFile(s, s.Variant)]; isRetyped {
		return []byte(retyping.Text), nil
	}
	data, err := h.tx.Bytes(s.ID)
	return platform.File{Path: s.File, Data: data}.Sheet(), err
}

// typedIn gives nil where readAgain does.
func (h *homework) typedIn(s store.Submission) (*typedSheet, error) {
	read, err := h.readAgain(s)
	if err != nil || read == nil {
		return nil, err
	}
	paper := read.paper
	answers := read.answers
	typed := &typedSheet{answers: map[string]string{}, isBlank: !hasAnything(paper.Opened, answers)}
	for i, e := range paper.Opened {
		for j, q := range e.Questions {
			text := comparableText(q, answers.Of(i, j))
			if q.From != "" && text != "" {
				// The same sets are another answer once the grammar that they are about has changed.
				text += typed.answers[e.Stored.ID+"."+q.From]
			}
			typed.answers[e.Stored.ID+"."+q.Name] = text
		}
	}
	return typed, nil
}

// comparableText writes an answer so that it stays the same when it is moved, or the spaces in a line are widened.
func comparableText(q *exercise.Question, source answer.Source) string {
	if q.IsUntouched(source) {
		return ""
	}
	var text strings.Builder
	for _, value := range source.Copies {
		writeLines(&text, value.Decoded())
	}
	return text.String()
}

// writeLines keeps the indentation of lines against each other, since it has a meaning in a tree or a program.
func writeLines(text *strings.Builder, lines []raw.Line) {
	margin := math.MaxInt
	for _, line := range lines {
		if isUnderKey := line.Indent >= 0; isUnderKey {
			margin = min(margin, line.Indent)
		}
	}
	for _, line := range lines {
		if line.Indent > margin {
			text.WriteString(strings.Repeat(" ", line.Indent-margin))
		}
		text.WriteString(strings.Join(strings.Fields(line.Text), " "))
		text.WriteByte('\n')
	}
}
