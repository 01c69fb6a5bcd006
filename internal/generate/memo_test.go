package generate

import (
	"testing"

	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/transform"
	"lookahead/internal/testkit/rounds"
)

func planOf(t *testing.T, request Request) *plan {
	t.Helper()
	p, err := request.plan()
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestRememberedAndShortenedVerdictsAgreeWithWholeOnes(t *testing.T) {
	for _, style := range Styles() {
		p := planOf(t, Request{With: []string{"ll1", "nullable"}, Difficulty: "medium", Style: style})
		r := random.New("memo", style)
		var verdicts memo
		d := p.start(r)
		for range rounds.Of(20_000) {
			next := d.changed(r, nil)
			limit := random.Pick(r, []int{0, fault, 10 * fault, noLimit})
			got := verdicts.judge(p, next, limit)
			want := p.judge(next.grammar(), noLimit)
			areBothRefused := got.cost > limit && want.cost > limit
			areSame := got.cost == want.cost && got.failing == want.failing && got.lacks == want.lacks
			if !areBothRefused && !areSame {
				t.Fatalf("within %d got %+v, want %+v, for\n%s", limit, got, want, next.grammar())
			}
			if want.cost < unsound && r.Chance(5) {
				d = next
			}
		}
	}
}

func TestPlainlyFixableGrammarsAreFixable(t *testing.T) {
	p := planOf(t, Request{With: []string{"fixable"}, Difficulty: "easy"})
	r := random.New("plainly")
	found := 0
	for range rounds.Of(400) {
		g := p.spoiled(r).changed(r, nil).grammar()
		if !transform.PlainlyFixable(oracle.Analyse(g)) {
			continue
		}
		found++
		if !transform.Fixable(g) {
			t.Fatalf("not fixable:\n%s", g)
		}
	}
	if found == 0 {
		t.Fatal("no grammar was plainly fixable")
	}
}

func TestADiscardedSketchLeavesNoTraceInTheNext(t *testing.T) {
	p := planOf(t, Request{With: []string{"ll1", "nullable"}, Difficulty: "medium"})
	reusing, copying := random.New("discarded"), random.New("discarded")
	got, want := p.start(reusing), p.start(copying)
	var discarded draft
	for round := range rounds.Of(2000) {
		toward := propertyNamed("nullable")
		discarded = neighbour(got, discarded, reusing, toward)
		next := want.changed(copying, toward)
		if isKept := round%3 == 0; isKept {
			got, discarded = discarded, got
			want = next
		}
		if got.grammar().String() != want.grammar().String() {
			t.Fatalf("got\n%s\nwant\n%s", got.grammar(), want.grammar())
		}
	}
}
