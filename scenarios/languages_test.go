package scenarios

import (
	"slices"
	"testing"
)

const czechHomework = `id: hw
language: cs
exercises:
  - id: e
    grammar: S -> a
    ask: [ll1, {kind: trace, input: a}, lr-states]
`

const czechSheet = `assignment: hw
student: s001
answers:
  e:
    ll1: ano
    trace: |
      S $ | a $ | 1
      a $ | a $ | srovnání a
      $ | $ | přijetí
    lr-states: |
      0:
        S' -> . S
        přechod(0, S) = 1
        přechod(0, a) = 2
      1:
        S' -> S .
      2:
        S -> a .
`

func TestFormLoadsASheetInTheCoursesWords(t *testing.T) {
	t.Parallel()
	b := formOf(t, czechHomework)
	b.write("by-hand.yaml", czechSheet)
	b.load("by-hand.yaml")
	b.touchAll()
	if asTyped := b.texts(".raw"); len(asTyped) > 0 {
		t.Errorf("these answers fit no fields: %q", asTyped)
	}
	b.requireNoHints()
	if buttons := b.texts(fieldOf("e", "trace") + ".symbols button"); !slices.Contains(buttons, "srovnání") {
		t.Errorf("the trace has the buttons %q", buttons)
	}
	graded := jsonLines[submission](b.desk, b.run("grader", "grade", "hw", b.save(), "--json"))
	if graded[0].Score != 3 {
		t.Errorf("the saved sheet scores %v, want 3", graded[0].Score)
	}
}
