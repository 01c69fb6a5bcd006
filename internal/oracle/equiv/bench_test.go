package equiv_test

import (
	"slices"
	"testing"
	"time"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/budget"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle/equiv"
	"lookahead/internal/testkit/trial"
)

type answer struct {
	given, written *grammar.Grammar
}

// BenchmarkClassroomPairs compares 1,000 generated grammars with a correct textbook rewrite of each, and with that
// rewrite after one slip. It reports the median and the slowest pair, whose targets are 2 ms and 1 s.
func BenchmarkClassroomPairs(b *testing.B) {
	const count = 1000
	r := random.New("classroom")
	var correct, slipped []answer
	for i := range count {
		w, err := trial.NewRewrite(r, trial.TextbookGoals[i%len(trial.TextbookGoals)])
		if err != nil {
			b.Fatal(err)
		}
		correct = append(correct, answer{given: w.Given, written: w.Written})
		slipped = append(slipped, answer{given: w.Given, written: trial.Spoiled(r, w.Written)})
	}
	b.Run("correct", func(b *testing.B) {
		verdicts := timePairs(b, correct)
		b.ReportMetric(100*float64(verdicts[equiv.Equal])/count, "%proved")
		if verdicts[equiv.Different] > 0 {
			b.Error("a correct rewrite was called different")
		}
	})
	b.Run("slipped", func(b *testing.B) {
		verdicts := timePairs(b, slipped)
		decided := count - verdicts[equiv.Undecided]
		b.ReportMetric(100*float64(decided)/count, "%decided")
	})
}

func timePairs(b *testing.B, pairs []answer) (verdicts map[equiv.Verdict]int) {
	b.Helper()
	var times []time.Duration
	mostSteps := 0
	for b.Loop() {
		verdicts = map[equiv.Verdict]int{}
		for _, p := range pairs {
			start := time.Now()
			var counter budget.Budget
			compare := func() {
				result := equiv.Compare(p.given.Within(&counter), p.written)
				verdicts[result.Verdict]++
			}
			if err := counter.Run(b.Context(), compare); err != nil {
				b.Errorf("a classroom pair is refused: %v", err)
			}
			mostSteps = max(mostSteps, counter.Used())
			times = append(times, time.Since(start))
		}
	}
	slices.Sort(times)
	b.ReportMetric(times[len(times)/2].Seconds()*1000, "median-ms")
	b.ReportMetric(times[len(times)-1].Seconds()*1000, "slowest-ms")
	b.ReportMetric(float64(mostSteps)/1e6, "most-Msteps")
	return verdicts
}
