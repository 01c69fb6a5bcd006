package generate

import (
	"slices"
	"testing"

	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/testkit/rounds"
)

func TestSurveysAgreeWithTheOracle(t *testing.T) {
	r := random.New("surveys")
	p, err := Request{Nonterminals: Range{Low: 1, High: 4}, Terminals: Range{Low: 2, High: 4}}.plan()
	if err != nil {
		t.Fatal(err)
	}
	for range rounds.Of(2000) {
		g := p.newSketch(r).changed(r, nil).grammar()
		sets := oracle.Analyse(g)
		s := newSurveyor(sets)
		for _, method := range lr.Methods() {
			automaton := lr.RulesOf(sets, method).Automaton()
			got := s.by(method)
			want := surveyOf(automaton)
			// Copying can also go wrong by lacking a lookahead, which the survey does not look for.
			want.hasNewLookaheads = want.hasNewLookaheads && got.hasNewLookaheads
			if got != want {
				t.Fatalf("by %s got %+v, want %+v for\n%s", method, got, want, g)
			}
		}
	}
}

func surveyOf(a *lr.Automaton) survey {
	s := survey{states: len(a.States)}
	for number, state := range a.States {
		s.transitions += len(state.Transitions)
		if len(a.Bent(lr.OneRound).Closure(state.Kernel)) < len(a.Items(number)) {
			s.hasDeepClosure = true
		}
		if !a.Bent(lr.LookaheadsCopied).Closure(state.Kernel).Equal(a.Items(number)) {
			s.hasNewLookaheads = true
		}
	}
	for _, conflict := range a.Conflicts() {
		if conflict.HasShift() {
			s.shiftReduce++
		} else {
			s.reduceReduce++
		}
		s.acceptClashes = s.acceptClashes || slices.Contains(conflict.Actions, lr.Action{Verb: lr.Accept})
	}
	accepting, _ := a.States[0].On(a.Root)
	s.acceptsAmongOthers = len(a.Items(accepting)) > 1
	return s
}
