package kinds_test

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/answer"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/homework/grade"
	"lookahead/internal/kit/random"
	"lookahead/internal/question"
	"lookahead/internal/question/kinds"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/students"
	"lookahead/internal/testkit/trial"
)

// guesser is one way of guessing, for a whole class.
type guesser struct {
	tactic students.Tactic
	manner string
}

// classroom has the credit that each guesser has earned from each variant.
type classroom struct {
	credits map[guesser][]float64
	chances []float64
	// wrongCells counts those of all the guessers, and diagnosed those for which a misconception is named.
	wrongCells, diagnosed int
}

func (c *classroom) note(who guesser, result *grade.Result) {
	c.credits[who] = append(c.credits[who], result.Score)
	for _, cell := range result.Questions[0].Cells {
		if cell.Verdict == question.Wrong {
			c.wrongCells++
		}
		if cell.Finding != nil && cell.Finding.Misconception != "" {
			c.diagnosed++
		}
	}
}

// sit has every guesser answer one variant. classmate is another student's key.
func (c *classroom) sit(t *testing.T, h trial.Homework, classmate string, r *random.Source) {
	t.Helper()
	task := students.TaskOf(h.Opened[0], 0, r)
	c.chances = append(c.chances, task.Chance())
	for _, guess := range task.Guesses() {
		text := h.Sheet(func(*exercise.Exercise, *exercise.Question) answer.Answer { return guess.Answer })
		c.note(guesser{tactic: guess.Tactic, manner: guess.Manner}, h.Grade(t, text))
	}
	if example := task.Question.Shape().Guide().Example; example != nil {
		typed := task.Question.Name + ": |\n  " + strings.Join(example, "\n  ")
		c.note(guesser{tactic: students.Copy, manner: "the example"}, h.Answer(t, typed))
	}
	if classmate != "" && h.Opened[0].Stored.HasGrammar() {
		c.note(guesser{tactic: students.Neighbour, manner: "a classmate"}, h.Answer(t, classmate))
	}
}

func typedKey(h trial.Homework) string {
	q := h.Opened[0].Questions[0]
	written := q.Shape().Write(q.Key())
	return strings.Join(append([]string{q.Name + ": " + written.Head}, written.Body...), "\n  ")
}

func mean(values []float64) float64 {
	sum := 0.0
	for _, value := range values {
		sum += value
	}
	return sum / float64(len(values))
}

// check logs the best of the tactics that list or copy, and of the others.
func (c *classroom) check(t *testing.T) {
	t.Helper()
	best := map[float64]float64{}
	byName := func(a, b guesser) int {
		return cmp.Or(cmp.Compare(a.tactic, b.tactic), cmp.Compare(a.manner, b.manner))
	}
	for _, who := range slices.SortedFunc(maps.Keys(c.credits), byName) {
		earned := mean(c.credits[who])
		most := who.tactic.Most()
		best[most] = max(best[most], earned)
		if chance := mean(c.chances); chance > 0 && most > students.Copy.Most() {
			// A blind guess earns its chance only on average, so it is allowed two and a half standard errors more.
			most = chance + 2.5*math.Sqrt(chance*(1-chance)/float64(len(c.credits[who])))
		}
		if earned > most {
			t.Errorf("%s %s earns %.2f, and may earn %.2f", who.tactic, who.manner, earned, most)
		}
	}
	const mostDiagnosed = 0.05
	if share := float64(c.diagnosed) / float64(max(1, c.wrongCells)); share > mostDiagnosed {
		t.Errorf("a misconception is named for %.2f of the guessed cells", share)
	}
	t.Logf("listing or copying earns %.2f, and other guesses %.2f", best[students.Copy.Most()], best[students.AtRandom.Most()])
}

// forEveryClass runs a test on a class of each way to ask each kind.
func forEveryClass(t *testing.T, size int, test func(*testing.T, []trial.Homework)) {
	for _, kind := range kinds.Names() {
		for _, way := range waysToAsk(kind) {
			t.Run(kind+" "+way.settings+way.generate, func(t *testing.T) {
				t.Parallel()
				var class []trial.Homework
				for _, difficulty := range []string{"easy", "medium", "hard"} {
					source := fmt.Sprintf(oneQuestion, "en", "", difficulty, way.generate, kind, way.settings)
					student := trial.Class(t, source, difficulty)
					for n := range size / 3 {
						class = append(class, student(fmt.Sprint(n)))
					}
				}
				test(t, class)
			})
		}
	}
}

func TestCreditFollowsKnowledge(t *testing.T) {
	rounds.NeedsAll(t)
	const classSize = 36
	forEveryClass(t, classSize, func(t *testing.T, class []trial.Homework) {
		r := random.New("guess")
		room := classroom{credits: map[guesser][]float64{}}
		classmate := ""
		for _, h := range class {
			checkSlipCostsOneCell(t, h, r)
			room.sit(t, h, classmate, r)
			classmate = typedKey(h)
		}
		if !class[0].Opened[0].Questions[0].Traits.Grammarless {
			room.check(t)
		}
	})
}

func checkSlipCostsOneCell(t *testing.T, h trial.Homework, r *random.Source) {
	t.Helper()
	if h.Opened[0].Questions[0].Shape().Traits().ListsRightCells {
		return // a grammar's cells are its language and its goals, and one production may spoil several
	}
	text := h.Sheet(slipping(r))
	result := h.Grade(t, text)
	cells := result.Questions[0].Cells
	charged := len(cells) - question.Count(cells, question.Right) - question.Count(cells, question.Carried)
	if charged != 1 {
		t.Errorf("one slip is charged %d times:\n%s\n%s", charged, trial.Findings(result), text)
	}
}
