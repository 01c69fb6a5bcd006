package exercise

import (
	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/question"
)

// IsPlain reports whether the question is about a grammar without EBNF, with at most one symbol of lookahead.
func (q *Question) IsPlain() bool {
	return !q.Traits.Grammarless && q.Subject.EBNF == nil && q.lookahead() <= 1
}

// MarkAlone marks an answer as if it stood in a sheet whose other answers are right. It is written and read again,
// since a notation may write two answers alike. The caller runs it within the budget.
func (q *Question) MarkAlone(given answer.Answer) question.Marks {
	written := q.Shape().Write(given)
	typed := raw.Value{Line: 1, Head: written.Head}
	for i, line := range written.Body {
		typed.Body = append(typed.Body, raw.LineOf(typed.Line+1+i, "  "+line))
	}
	read := q.Shape().Read(answer.Source{Copies: []raw.Value{typed}})
	return q.Mark(&question.Marker{Question: q.Name, K: q.lookahead()}, read)
}
