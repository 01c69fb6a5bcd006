package form

import (
	"slices"

	"lookahead/internal/answer/bottomup"
	"lookahead/internal/answer/grid"
	"lookahead/internal/answer/steps"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/question"
)

// tableFor names the question that asks for the table on which a trace runs. It is "" if there is none.
func tableFor(trace *exercise.Question, questions []*exercise.Question) string {
	i := slices.IndexFunc(questions, func(table *exercise.Question) bool { return runsOn(trace, table) })
	if i < 0 {
		return ""
	}
	return questions[i].Name
}

// runsOn wants the same grammar and the same method or lookahead, since any other table would mislead.
func runsOn(trace, table *exercise.Question) bool {
	if trace.From != table.From {
		return false
	}
	switch run := trace.BlankShape().(type) {
	case bottomup.Run:
		lrTable, isLRTable := table.BlankShape().(bottomup.Table)
		return isLRTable && lrTable.Method == run.Method
	case steps.Run:
		llTable, isLLTable := table.BlankShape().(grid.Table)
		isPredictive := run.Machine == steps.Predictive || run.Machine == steps.PanicMode
		return isLLTable && isPredictive && llTable.K == lookaheadOf(trace)
	}
	return false
}

func lookaheadOf(q *exercise.Question) int {
	if withLookahead, has := q.Question.(question.WithLookahead); has {
		return withLookahead.Lookahead()
	}
	return 1
}
