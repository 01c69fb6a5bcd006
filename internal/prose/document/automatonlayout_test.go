package document

import (
	"slices"
	"strings"
	"testing"

	"lookahead/internal/grammar/syntax"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/testkit/rounds"
)

func anyGrammarText(r *random.Source) string {
	nonterminals := []string{"S", "A", "B"}[:r.Between(1, 3)]
	terminals := []string{"a", "b", "c", "id", "while"}
	symbols := slices.Concat(nonterminals, terminals)
	var rules []string
	for _, left := range nonterminals {
		rules = append(rules, left+" -> "+random.Pick(r, terminals))
		for range r.Between(1, 2) {
			rule := left + " -> " + random.Pick(r, symbols)
			for range r.Between(1, 3) {
				rule += " " + random.Pick(r, symbols)
			}
			rules = append(rules, rule)
		}
	}
	return strings.Join(rules, "\n")
}

func TestMostAutomataOfRandomGrammarsFitOnAPage(t *testing.T) {
	r := random.New("drawn grammars")
	usual, fitting := 0, 0
	for range rounds.Of(150) {
		text := anyGrammarText(r)
		a := automatonBy(t, syntax.MustParse(text), random.Pick(r, []lr.Method{lr.SLR, lr.LALR, lr.LR1}))
		if len(a.States) <= 25 {
			usual++
			if a.picture().fitsOnPaper() {
				fitting++
			}
		}
	}
	t.Logf("%d of %d with up to 25 states fit on a page", fitting, usual)
	if 100*fitting < 90*usual {
		t.Error("too few fit")
	}
}

func TestNoCaptionSticksOutOfMalformedAutomata(t *testing.T) {
	r := random.New("drawn faults")
	for round := range rounds.Of(150) {
		a := anyAutomaton(r, r.Between(1, 14), r.Below(30))
		p := a.picture()
		for _, c := range p.captions {
			if c.x < 0 || c.x+widthOf(c.text) > float64(p.Width) {
				t.Fatalf("round %d: %q sticks out", round, c.text)
			}
		}
	}
}
