package course

import (
	"os"
	"path/filepath"
	"testing"

	"lookahead/internal/homework/grade"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/testkit/trial"
)

// The field for retyping starts with the student's text, so what the reviewer leaves alone must be read as before.
func TestRetypingAnAnswerAsItIsChangesNoMark(t *testing.T) {
	t.Parallel()
	paths, err := filepath.Glob("../../exercises/*.yaml")
	check(t, err)
	if len(paths) == 0 {
		t.Fatal("no exercises")
	}
	if testing.Short() {
		paths = paths[:2]
	}
	for _, path := range paths {
		source, err := os.ReadFile(path)
		check(t, err)
		h := trial.Set(t, string(source), "seed")
		read, _ := sheet.Read(sheet.Write(h.Assignment, h.Variant, h.Opened, sheet.Key), h.Language)
		answers, _ := read.Answers(h.Opened)
		for i, e := range h.Opened {
			for j := range e.Questions {
				answers.Replace(h.Opened, i, j, answers.Text(i, j))
			}
		}
		result, err := grade.MarkAnswers(t.Context(), h.Assignment, h.Opened, answers)
		check(t, err)
		for index, q := range result.Questions {
			if q.Score != q.Max {
				t.Errorf("%s: question %d, %s, has %v of %v", path, index, q.FullName(), q.Score, q.Max)
			}
		}
	}
}
