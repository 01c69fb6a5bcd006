package brief_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/answer"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/homework/grade"
	"lookahead/internal/kit/random"
	"lookahead/internal/page/render"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/brief"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/students"
	"lookahead/internal/testkit/trial"
)

var asked = []string{
	"trace", "trace, input: rejected", "trace, recover: true", "trace, k: 2",
	"topdown", "topdown, transitions: true", "shift-reduce", "shift-reduce, transitions: true",
	"backtrack", "backtrack, order: any", "cyk", "calls", "calls, input: rejected", "parser",
	"lr-closure", "lr-closure, method: lr1", "lr-states", "lr-states, method: lalr",
	"lr-states, method: lr1, closures: true", "lr-table", "lr-table, method: lalr, given: automaton",
	"lr-table, precedence: random", "lr-conflicts", "lr-conflicts, method: lr0", "lr-conflicts, method: lalr",
	"lr-conflicts, precedence: random", "lr-trace", "lr-trace, input: rejected", "lr-class",
}

// faultySheets has sheets with one slip, and then the sheets of students who guess.
func faultySheets(h trial.Homework, r *random.Source) (slips, guesses []string) {
	sheetOf := func(a answer.Answer) string {
		return h.Sheet(func(*exercise.Exercise, *exercise.Question) answer.Answer { return a })
	}
	task := students.TaskOf(h.Opened[0], 0, r)
	slips = []string{sheetOf(task.Slip())}
	for range 6 {
		slips = append(slips, h.Miscopied(r))
	}
	for _, guess := range task.Guesses() {
		guesses = append(guesses, sheetOf(guess.Answer))
	}
	return slips, guesses
}

func wrongCells(result *grade.Result) []question.Cell {
	isOther := func(cell question.Cell) bool { return cell.Verdict != question.Wrong }
	return slices.DeleteFunc(slices.Clone(result.Questions[0].Cells), isOther)
}

func TestFindingsOnSlipsAndGuesses(t *testing.T) {
	rounds.NeedsAll(t)
	for _, ask := range asked {
		t.Run(ask, func(t *testing.T) {
			r := random.New("brief", ask)
			student := trial.Class(t, "id: hw\nexercises:\n- id: x\n  generate: {}\n  ask: [{kind: "+ask+"}]", "brief")
			var words, findings, longest int
			for n := range rounds.Of(4) {
				h := student(fmt.Sprint(n))
				slips, guesses := faultySheets(h, r)
				for i, text := range slices.Concat(slips, guesses) {
					result := h.Grade(t, text)
					checkFindings(t, result)
					checkNothingLeaks(t, h, result)
					if i >= len(slips) {
						continue
					}
					checkSlipIsExplained(t, result)
					for _, cell := range wrongCells(result) {
						words += brief.Words(cell.Finding)
						longest = max(longest, brief.Words(cell.Finding))
						findings++
					}
				}
			}
			const mostOnAverage = 40
			mean := words / max(1, findings)
			t.Logf("%d findings on slips have %d words on average, and at most %d", findings, mean, longest)
			if (findings == 0 || mean > mostOnAverage) && !testing.Short() {
				t.Errorf("%d findings have %d words on average", findings, mean)
			}
		})
	}
}

func checkFindings(t *testing.T, result *grade.Result) {
	t.Helper()
	stacks := 0
	for _, cell := range wrongCells(result) {
		text := render.Explain(message.English(), cell.Finding)
		if len(strings.Fields(text)) > brief.MostWords || strings.Contains(text, message.Unworded) {
			t.Errorf("too long, or not worded: %s", text)
		}
		if cell.Finding.Stack != nil {
			stacks++
		}
	}
	if stacks > 3 {
		t.Errorf("%d stacks are drawn for\n%s", stacks, trial.Findings(result))
	}
}

// checkSlipIsExplained wants a reason for the first wrong cell, and no talk of many faults after just one.
func checkSlipIsExplained(t *testing.T, result *grade.Result) {
	t.Helper()
	saysItAll := []message.Code{
		"step-start", "step-no-action", "step-no-state", "step-after-end", "step-skipped", "step-missing",
		"lr-state-unlisted", "lr-transition-extra", "lr-row-extra", "lr-unknown-state", "lr-states-merged",
		"lr-state-repeated", "lr-conflict-extra", "step-after-leap", "step-unconnected",
	}
	cells := wrongCells(result)
	if len(cells) == 0 {
		return
	}
	if first := cells[0].Finding; len(first.Reasons) == 0 && !slices.Contains(saysItAll, first.Code) {
		t.Errorf("no reason in\n%s", trial.Findings(result))
	}
	blamesMany := func(cell question.Cell) bool { return cell.Finding.Code == "step-off-track" }
	if at := slices.IndexFunc(cells, blamesMany); at == 0 || at == 1 {
		t.Errorf("too much is said to have gone wrong in\n%s", trial.Findings(result))
	}
}

// checkNothingLeaks wants none of the reasons, stacks or proofs at the lower levels of a report.
func checkNothingLeaks(t *testing.T, h trial.Homework, result *grade.Result) {
	t.Helper()
	english := message.English()
	for _, show := range []render.Show{render.Marks, render.Hints} {
		page := string(render.Report{Paper: h.Paper, Show: show, Result: *result}.Feedback(0).Body(english))
		if strings.Contains(page, `class="machine"`) || strings.Contains(page, `class="proof"`) {
			t.Errorf("a stack or a proof is shown at the level %v", show)
		}
		for _, cell := range wrongCells(result) {
			for _, why := range cell.Finding.Reasons {
				if strings.Contains(page, string(document.Inline(english, why))) {
					t.Errorf("%v is shown at the level %v", why, show)
				}
			}
		}
	}
}
