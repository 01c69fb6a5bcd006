package sheet

import (
	"math"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/homework/exercise"
)

// This file takes one answer out of a sheet as plain text, and puts another text in its place.

// Text is what was typed for a question, without the margin of the sheet.
func (a *Answers) Text(exercise, question int) string {
	var texts []string
	for _, value := range a.Of(exercise, question).Copies {
		texts = append(texts, withoutMargin(value.AfterBar().Decoded())...)
	}
	return strings.Join(texts, "\n")
}

func withoutMargin(lines []raw.Line) []string {
	margin := math.MaxInt
	for _, line := range lines {
		if isUnderKey := line.Indent >= 0; isUnderKey {
			margin = min(margin, line.Indent)
		}
	}
	var texts []string
	for i, line := range lines {
		if followsGap := i > 0 && line.Number > lines[i-1].Number+1; followsGap {
			texts = append(texts, "")
		}
		indent := max(line.Indent, margin) - margin
		texts = append(texts, strings.Repeat(" ", indent)+line.Text)
	}
	return texts
}

// Replace puts a text in place of the answer to a question. Its lines are numbered from 1.
func (a *Answers) Replace(exercises []*exercise.Exercise, exercise, question int, text string) {
	source := answer.Source{Copies: []raw.Value{{Line: 1, Head: "|", Body: linesOf(text)}}}
	if err := pastLimit(source.Copies[0].Body); err != nil {
		source = answer.Source{Fault: err.With("typed", "…")}
	}
	a.sources[exercise][question] = source
	a.introduceNeighbours(exercises)
}
