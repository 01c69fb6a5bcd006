package course

import (
	"testing"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/store"
)

func TestADecisionKeepsItsPointsWhileTheQuestionIsWorthLess(t *testing.T) {
	decision := store.Decision{Base: 3, Comments: []int64{1}}
	lowered := underReview{item: assignment.Item{Points: 1}}
	if o := overrideOf(decision, lowered, []store.Comment{{ID: 1, Points: -0.5}}); o.Points != 2.5 {
		t.Errorf("the override has %v points, and would keep them when the question is worth 3 again", o.Points)
	}
}
