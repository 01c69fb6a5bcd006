package rewrite

import (
	"slices"
	"strconv"

	"lookahead/internal/answer"
	"lookahead/internal/answer/rules"
	"lookahead/internal/oracle/equiv"
	"lookahead/internal/oracle/transform"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// This file turns the goals that a grammar meets, or comes near, into credit.

// nearMissCredit is what a missed goal approaches as its faults are removed. The rest is for meeting it.
const nearMissCredit = 0.75

// goalMarks is the cells of the goals. Of those that count toward the score, met are right.
type goalMarks struct {
	cells        []question.Cell
	met, counted int
	// parts is the credit of the missed goals together, and notes say how many faults each has left.
	parts float64
	notes []message.Message
}

// checkGoals marks each goal. In a rewrite, a goal that the given grammar meets earns nothing, and counts only if
// the answer breaks it.
func (q grammarQuestion) checkGoals(written rules.Value, compared equiv.Result, keepsLanguage bool) goalMarks {
	task, checked := q.toCheck(written, compared)
	earning := task.Goals
	if !q.isHidden {
		earning = failedGoals(task)
	}
	// A design has no given faults to remove.
	earnsParts := keepsLanguage && !q.isHidden

	var goals goalMarks
	for _, goal := range task.Goals {
		cell := question.Cell{Place: answer.Place{Key: string(goal)}, Verdict: question.Right}
		earns := slices.Contains(earning, goal)
		violation, doubt := task.Judge(goal, checked)
		if doubt != nil {
			cell.Finding = question.Find("unambiguous-likely", "n", strconv.Itoa(doubt.CheckedTo))
			cell.Finding.Review = true
		}
		if violation != nil {
			cell.Charge(q.unmet(*violation, written.Grammar))
			goals.counted++
			if earns && earnsParts {
				cell.Credit = goals.addPart(goal, task.Progress(goal, checked))
			}
		} else if earns {
			cell.Credit = 1
			goals.met++
			goals.counted++
		}
		goals.cells = append(goals.cells, cell)
	}
	return goals
}

// toCheck is the task and the answer as the goals are checked on them.
func (q grammarQuestion) toCheck(written rules.Value, compared equiv.Result) (transform.Task, transform.Answer) {
	task := q.task
	checked := transform.Answer{Grammar: written.Grammar, EBNF: written.EBNF}
	if q.isHidden {
		// The student cannot know which nonterminals are new, so none is.
		task.Grammar = written.Grammar.Within(q.Grammar.Budget)
		task.EBNF = written.EBNF
	} else {
		checked.Renamed = compared.Renamed()
	}
	return task, checked
}

// addPart gives a missed goal its part for the faults that were removed, and tells the student the counts.
func (goals *goalMarks) addPart(goal transform.Goal, progress transform.Progress) float64 {
	if progress.Given == 0 {
		return 0
	}
	note := message.New(faultCodes[goal], "left", strconv.Itoa(progress.Left), "given", strconv.Itoa(progress.Given))
	goals.notes = append(goals.notes, note)
	part := nearMissCredit * progress.Removed()
	goals.parts += part
	return part
}

// creditForLanguageKept is the mean of the language and the goals that count. The given grammar has the language
// too, so in a rewrite the language earns no more than the goals do together.
func (q grammarQuestion) creditForLanguageKept(goals goalMarks) (float64, []message.Message) {
	earned := float64(goals.met) + goals.parts
	language := 1.0
	if !q.isHidden {
		language = min(1, earned)
	}
	if language == 0 {
		return 0, append(question.Say("no-goal-met"), goals.notes...)
	}
	return (language + earned) / float64(1+goals.counted), goals.notes
}

// creditForOtherLanguage is half of the languages' overlap, times the share of the goals that are met.
func (q grammarQuestion) creditForOtherLanguage(
	written rules.Value, compared equiv.Result, goals goalMarks,
) (float64, []message.Message) {
	meetsNoGoal := goals.met == 0 && goals.counted > 0
	switch {
	case !q.isHidden && goals.met == 0:
		return 0, question.Say("no-goal-met")
	case meetsNoGoal || compared.Verdict != equiv.Different:
		return 0, nil
	case q.isShortCut(written):
		return 0, question.Say("only-dropped")
	}
	overlap := compared.Overlap()
	shareMet := float64(max(1, goals.met)) / float64(max(1, goals.counted))
	return overlap / 2 * shareMet, question.Say("overlap", "percent", message.Decimals(100*overlap, 0))
}

// isShortCut reports whether a rewrite has only left productions out. Where the whole task is to remove useless
// symbols, that is the method, and leaving out too much is a slip like any other.
func (q grammarQuestion) isShortCut(written rules.Value) bool {
	if q.isHidden || !q.task.OnlyDrops(written.Grammar) {
		return false
	}
	return !slices.Equal(failedGoals(q.task), []transform.Goal{transform.Reduced})
}
