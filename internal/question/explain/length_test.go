package explain_test

import (
	"fmt"
	"strings"
	"testing"

	"lookahead/internal/answer"
	"lookahead/internal/kit/random"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/testkit/marked"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/students"
	"lookahead/internal/testkit/trial"
)

// Each symbol counts as a word. marked.Said refuses any one finding of over 70.
func TestFindingsOnGeneratedExercisesAreShort(t *testing.T) {
	rounds.NeedsAll(t)
	const mostOnAverage = 35
	for _, ask := range []string{
		"member", "derivation", "{kind: derivation, order: any, form: true}", "tree", "ambiguity", "ambiguous",
		"{kind: useless, terminals: true}", "{kind: recursion, evidence: true}", "design",
		"{kind: rewrite, goals: [no-left-recursion]}", "{kind: rewrite, goals: [ll1]}", "{kind: rewrite, goals: [cnf]}",
		"{kind: rewrite, goals: [precedence]}", "{kind: rewrite, goals: [unambiguous, lalr]}",
	} {
		t.Run(ask, func(t *testing.T) {
			exercise := "id: hw\nexercises:\n  - id: x\n    generate: {difficulty: hard}\n    ask: [" + ask + "]\n"
			class := trial.Class(t, exercise, "length")
			var words, findings int
			for i := range rounds.Of(3) {
				task := students.TaskOf(class(fmt.Sprint("s", i)).Opened[0], 0, random.New("length", fmt.Sprint(i)))
				for _, found := range findingsOnSlipAndGuesses(t, task) {
					words += len(strings.Fields(message.English().Text(marked.Said(t, found)...)))
					findings++
				}
			}
			if t.Logf("%d words in %d findings", words, findings); findings == 0 || words > mostOnAverage*findings {
				t.Fail()
			}
		})
	}
}

func findingsOnSlipAndGuesses(t *testing.T, task students.Task) []*question.Finding {
	t.Helper()
	answers := []answer.Answer{task.Slip()}
	for _, guess := range task.Guesses() {
		answers = append(answers, guess.Answer)
	}
	var findings []*question.Finding
	for _, a := range answers {
		for _, cell := range marked.Directly(t, task.Question.Subject, task.Question.Question, a).Cells {
			if cell.Verdict == question.Wrong {
				findings = append(findings, cell.Finding)
			}
		}
	}
	return findings
}
