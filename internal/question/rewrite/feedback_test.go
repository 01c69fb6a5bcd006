package rewrite_test

import (
	"strings"
	"testing"

	"lookahead/internal/page/render"
	"lookahead/internal/prose/document"
	"lookahead/internal/testkit/trial"
)

func TestWhatAStudentReads(t *testing.T) {
	const keepTheLanguage = "keep every sentence"
	for _, c := range []struct {
		name, rules, ask, answer string
		says, neverSays          []string
	}{
		{
			name:      "the rule that lacks a production is blamed",
			rules:     "S -> A; A -> a b B | c d | ε; B -> f | b A",
			ask:       "{kind: rewrite, goals: [no-epsilon, no-unit]}",
			answer:    "S -> a b B | c d | ε; A -> a b B | c d; B -> f | b A",
			says:      []string{"the rule of B: with B -> b added", keepTheLanguage},
			neverSays: []string{"first is A -> a b B"},
		},
		{
			name:      "swapped levels get advice on levels",
			rules:     "E -> E + E | E - E | num",
			ask:       `{kind: rewrite, precedence: [{left: "-"}, {left: "+"}]}`,
			answer:    "E -> E + T | T; T -> T - F | F; F -> num",
			says:      []string{"+ must bind tighter than -. E -> E + T splits it.", "Give each level a nonterminal"},
			neverSays: []string{keepTheLanguage},
		},
		{
			name:      "a repair must not undo the goal",
			rules:     "S -> a A | b A | A c; A -> d | ε",
			ask:       "{kind: rewrite, goals: [no-epsilon]}",
			answer:    "S -> a A | b A | A c; A -> d",
			says:      []string{"your grammar cannot derive it"},
			neverSays: []string{"look first"},
		},
		{
			name:   "a change elsewhere would make it ambiguous",
			rules:  "E -> E + T | T; T -> T * F | F; F -> ( E ) | id",
			ask:    "{kind: rewrite, goals: [no-left-recursion]}",
			answer: "E -> T A; A -> + T | ε; T -> F B; B -> * F B | ε; F -> ( E ) | id",
			says:   []string{"look first is A -> + T: with A -> + T A instead"},
		},
		{
			name:      "two places would do",
			rules:     "S -> a S | b c d",
			ask:       "{kind: design, description: Some a and then b c d.}",
			answer:    "X -> a X | b Y; Y -> c",
			says:      []string{"which is not in the language"},
			neverSays: []string{"look first"},
		},
		{
			name:      "hidden left recursion",
			rules:     "S -> N A a; A -> S b | c; N -> n | ε",
			ask:       "{kind: rewrite, goals: [no-left-recursion]}",
			answer:    "S -> N A a; A -> S b | c; N -> n | ε",
			says:      []string{"In S -> N A a, N can vanish, so S can start with A."},
			neverSays: []string{keepTheLanguage},
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			homework := trial.Fixed(t, c.rules, c.ask)
			key := homework.Opened[0].Questions[0].Name
			result := homework.Answer(t, key+": |\n  "+strings.ReplaceAll(c.answer, "; ", "\n  "))
			// The opening lesson is the same at every level, and the practice page gives it with the hints.
			report := render.Report{Paper: homework.Paper, Result: *result, Show: render.Hints}
			for _, page := range []document.Document{report.Document(), report.Feedback(0)} {
				read := strings.Join(strings.Fields(trial.Findings(result)+" "+page.PlainText(homework.Catalog())), " ")
				for _, text := range c.says {
					if !strings.Contains(read, text) {
						t.Errorf("%q is not in: %s", text, read)
					}
				}
				for _, text := range c.neverSays {
					if strings.Contains(read, text) {
						t.Errorf("%q is in: %s", text, read)
					}
				}
			}
		})
	}
}
