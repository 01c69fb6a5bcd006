package exercises_test

import (
	"regexp"
	"strings"
	"testing"

	"lookahead/internal/homework/grade"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/page/render"
	"lookahead/internal/prose/document"
	"lookahead/internal/testkit/trial"
)

// pagesOf is all that a student reads: the sheet, the handout, the solution, and the report on somebody else's answers.
func pagesOf(t *testing.T, own, other trial.Homework) string {
	report := render.Report{Paper: own.Paper, Show: render.Answers, Standing: grade.Standing{Status: grade.Graded}, Result: *own.Grade(t, other.Sheet(sheet.Key))}
	text := own.Sheet(sheet.Blank)
	for _, d := range []document.Document{own.Handout(), own.Solution(), report.Document()} {
		text += d.PlainText(own.Catalog())
	}
	return text
}

func TestNotationShowsOnEveryPageAndInMarking(t *testing.T) {
	const rules, ask = "S -> A b; A -> a A | ε", "first, follow, predict, table, {kind: trace, input: b}, {kind: rewrite, goals: [no-epsilon]}"
	h := trial.Fixed(t, rules, ask, `notation: {epsilon: λ, end: "#", arrow: "::=", or: /, epsilon_in_first: false, table_rows: terminals,`,
		`  table_cells: production, stack_top: right, trace_rows: after, names: {first: starters, follow: Siguientes, predict: SD}}`)
	key := h.Sheet(sheet.Key)
	text := pagesOf(t, h, h) + key
	if usual := regexp.MustCompile(`.*(ε|\$|->|FIRST|FOLLOW|PREDICT).*`).FindString(text); usual != "" {
		t.Errorf("the default notation shows in: %s", usual)
	}
	for _, want := range []string{"A: [a]\n", "M | S | A\n", "b | S ::= A b | A ::= λ\n", "# S | b # |\n", "# b A | b # | S ::= A b\n", "S ::= A b / b\n", "starters(A)", "Siguientes(S)"} {
		if !strings.Contains(regexp.MustCompile(` +`).ReplaceAllString(text, " "), want) {
			t.Errorf("%q is nowhere in\n%s", want, key)
		}
	}
	if flagged := trial.Flagged(h.Grade(t, key)); flagged != "" {
		t.Errorf("the key has %s", flagged)
	}
	endIsEpsilon := trial.Fixed(t, rules, "follow", "notation: {end: ε}")
	if flagged := trial.Flagged(endIsEpsilon.Answer(t, "follow: {S: [ε], A: [b]}")); flagged != "" {
		t.Errorf("where ε ends the input, ε in FOLLOW gives %s", flagged)
	}
}
