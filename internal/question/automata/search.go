package automata

import (
	"lookahead/internal/answer"
	"lookahead/internal/answer/steps"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/brief"
	"lookahead/internal/question/stepwise"
)

// searchQuestion is the form of backtrack in which the student picks the alternatives.
type searchQuestion struct{ automatonRun }

func (q searchQuestion) Prompt() []document.Block {
	return stepwise.Prompt(q.shape, q.AskAbout("ask-backtrack-any", q.input))
}

func (q searchQuestion) Size() int { return shortestRun(q.Subject, q.input) }

// runInWrittenOrder shows how to fail and retreat. It reports false if the run is too long to learn from.
func (q searchQuestion) runInWrittenOrder() ([]machine.Row, bool) {
	const mostRows = 40
	rows := machine.NewSearch(q.Grammar, q.input).Run(mostRows)
	return rows, machine.Accepted(rows)
}

func (q searchQuestion) Key() answer.Answer {
	if rows, isShort := q.runInWrittenOrder(); isShort {
		return q.shape.Key(rows)
	}
	return topDownQuestion(q).Key()
}

func (q searchQuestion) Work() []document.Block {
	if rows, isShort := q.runInWrittenOrder(); isShort {
		return []document.Block{stepwise.Explained(q.shape, rows, q.why)}
	}
	return topDownQuestion(q).Work()
}

func (q searchQuestion) why(row machine.Row) message.Message {
	if row.Action.Verb == machine.Fail && machine.NewSearch(q.Grammar, q.input).From(row.State).IsTooLong() {
		return message.New("why-stack-too-long")
	}
	return backtrackQuestion(q).why(row)
}

// Mark takes any run that keeps the rules and accepts. Whether rows show the state before or after their action is
// read from the first, which may itself be the slip, so a run that does badly is also tried the other way.
func (q searchQuestion) Mark(m *question.Marker, given answer.Answer) question.Marks {
	const half = 0.5
	a := given.(steps.RunAnswer)
	if !a.HasEntries() {
		return stepwise.Mark(m, nil, stepwise.Key{Length: q.Size()}, a.Fault)
	}
	marks := q.markRows(m, a.Entries, a.After)
	if marks.Credit >= half || len(a.Entries) <= 2 {
		return marks
	}
	if other := q.markRows(m, a.Entries, !a.After); other.Credit > half {
		return other
	}
	return marks
}

func (q searchQuestion) markRows(m *question.Marker, rows []steps.RunEntry, showsAfter bool) question.Marks {
	f := &searchFollower{
		run:        q.automatonRun,
		showsAfter: showsAfter,
		sound:      []machine.Search{machine.NewSearch(q.Grammar, q.input)},
		tally:      newSearchTally(m, q.automatonRun),
	}
	for _, row := range inPlainWords(rows) {
		f.judge(row)
	}
	return brief.Marks(f.tally.score())
}

// inPlainWords reads an error that the run goes on from as a failure, and several retreats in a row as the last.
func inPlainWords(rows []steps.RunEntry) []steps.RunEntry {
	var plain []steps.RunEntry
	for i, row := range rows {
		isBeforeRetreat := i+1 < len(rows) && rows[i+1].Value.Action.Verb == machine.Retreat
		if isBeforeRetreat && row.Value.Action.Verb == machine.Retreat {
			continue
		}
		if isBeforeRetreat && row.Value.Action.Verb == machine.Reject {
			row.Value.Action.Verb = machine.Fail
		}
		plain = append(plain, row)
	}
	return plain
}
