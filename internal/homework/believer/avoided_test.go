package believer_test

import (
	"slices"
	"testing"

	"lookahead/exercises"
	"lookahead/internal/answer"
	"lookahead/internal/homework/believer"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/homework/grade"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/question"
	"lookahead/internal/testkit/trial"
)

func isAvoided(t *testing.T, name misconception.Name, q *exercise.Question, marked grade.Question) bool {
	t.Helper()
	avoided, err := believer.IsAvoided(t.Context(), name, q, marked.Cells)
	if err != nil {
		t.Fatal(err)
	}
	return avoided
}

// The key must rule out just those misconceptions that a believer's sheet, written out and graded, is told of.
func TestTheKeyAvoidsWhatABelieversSheetShows(t *testing.T) {
	names := slices.Concat(misconception.All(), misconception.OfLR())
	bundled := []string{"course-cs", "course-de", "ll1", "llk", "ebnf", "lalr", "own-grammar"}
	if testing.Short() {
		bundled = []string{"course-cs"} // its notation hides two misconceptions
	}
	exposed := 0
	for _, id := range bundled {
		source, _ := exercises.Source(id)
		homework := trial.Set(t, source, "seed")
		key := homework.Grade(t, homework.Sheet(sheet.Key)).Questions
		blank := homework.Grade(t, homework.Sheet(sheet.Blank)).Questions
		var asked []*exercise.Question
		for _, e := range homework.Opened {
			asked = append(asked, e.Questions...)
		}
		for i, q := range asked {
			for _, name := range names {
				shows := q.IsPlain() && believersSheetShows(t, homework, name, q, i)
				if shows {
					exposed++
				}
				if got := isAvoided(t, name, q, key[i]); got != shows {
					t.Errorf("%s %s: the key avoids %s: %v, want %v", id, key[i].FullName(), name, got, shows)
				}
				if isAvoided(t, name, q, blank[i]) {
					t.Errorf("%s %s: a blank avoids %s", id, key[i].FullName(), name)
				}
			}
		}
	}
	if exposed == 0 {
		t.Error("no question exposes anything")
	}
}

func believersSheetShows(
	t *testing.T, homework trial.Homework, name misconception.Name, q *exercise.Question, position int,
) bool {
	shows := false
	for _, held := range believer.Answers(name, q) {
		fill := func(_ *exercise.Exercise, other *exercise.Question) answer.Answer {
			if other == q {
				return held
			}
			return other.Key()
		}
		marked := homework.Grade(t, homework.Sheet(fill)).Questions[position]
		isNamed := func(c question.Cell) bool { return c.Verdict == question.Wrong && c.Finding.Misconception == name }
		if !slices.ContainsFunc(marked.Cells, isNamed) {
			continue
		}
		shows = true
		if isAvoided(t, name, q, marked) {
			t.Errorf("%s: a believer avoids %s", marked.FullName(), name)
		}
	}
	return shows
}

func TestOnlyTheCellsThatWouldShowItCount(t *testing.T) {
	// A student who stops at the nullable A leaves b out of FIRST(S), and has the other sets right.
	homework := trial.Fixed(t, "S -> A b | C; A -> a | ε; C -> c", "first")
	for sets, want := range map[string]bool{
		"S: a, b, c\n  A: a, ε\n  C: c": true,
		"S: a, b, c\n  A: a, ε\n  C: b": true,
		"S: b\n  A: a, ε\n  C: c":       false,
		"A: a, ε\n  C: c":               false,
	} {
		marked := homework.Answer(t, "first:\n  "+sets).Questions[0]
		if got := isAvoided(t, misconception.FirstStops, homework.Opened[0].Questions[0], marked); got != want {
			t.Errorf("%q: got %v, want %v", sets, got, want)
		}
	}
}
