package sample_test

import (
	"strings"
	"testing"

	"lookahead/internal/homework/sample"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/kit/random"
	"lookahead/internal/testkit/trial"
)

const (
	rules = "S -> A B c | d T f; T -> C B; A -> a | ε; B -> b | ε; C -> g h"
	ask   = "nullable, first, follow, predict, table, {kind: trace, input: d g h b f}"
)

func TestWithoutASlipTheSheetIsTheKey(t *testing.T) {
	h := trial.Fixed(t, rules, ask)
	if got := h.Sheet(sample.None.Filler()); got != h.Sheet(sheet.Key) {
		t.Error(got)
	}
}

func TestEachSlipIsFoundWhereItWasMade(t *testing.T) {
	h := trial.Fixed(t, rules, ask)
	for _, c := range []struct {
		slip           sample.Slip
		question, says string
	}{
		{slip: sample.FirstStopsAtNullable, question: "first", says: "first-stops-at-nullable"},
		{slip: sample.FollowNotThroughNullable, question: "follow", says: "follow-nullable-tail"},
		{slip: sample.EpsilonRuleUnderEndOnly, question: "predict", says: "epsilon-rule-end-only"},
		{slip: sample.PushedBackwards, question: "trace", says: "push-order"},
		{slip: sample.MemberDropped, question: "follow", says: "Missing"},
		{slip: sample.Unfinished, question: "trace", says: "A right answer goes on further"},
	} {
		result := h.Grade(t, h.Sheet(c.slip.Filler()))
		if flagged := trial.Flagged(result); !strings.HasPrefix(flagged, c.question+" ") {
			t.Errorf("slip %d flags %q, want %s first", c.slip, flagged, c.question)
		}
		if findings := trial.Findings(result); !strings.Contains(findings, c.says) {
			t.Errorf("slip %d is not told %q:\n%s", c.slip, c.says, findings)
		}
	}
}

func TestEverySlipIsDrawn(t *testing.T) {
	r := random.New("slips")
	drawn := map[sample.Slip]bool{}
	for range 200 {
		drawn[sample.Any(r)] = true
	}
	for slip := sample.None; slip <= sample.Unfinished; slip++ {
		if !drawn[slip] {
			t.Errorf("slip %d is never drawn", slip)
		}
	}
}
