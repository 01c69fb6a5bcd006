package automata_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/answer"
	"lookahead/internal/answer/set"
	"lookahead/internal/grammar"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/kit/random"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

// withMembersToggled adds or drops a nonterminal in a few cells.
func withMembersToggled(r *random.Source, e *exercise.Exercise) set.Answer {
	a := e.Questions[0].Key().(set.Answer)
	for range 3 {
		cell := &a.Entries[r.Below(len(a.Entries))].Value
		member := grammar.Words{grammar.WordOf(random.Pick(r, e.Nonterminals()))}
		if cell.Has(member[0]) {
			*cell = cell.Minus(member)
		} else {
			*cell = cell.Union(member)
		}
	}
	return a
}

func TestReasonsForSpansAreTrue(t *testing.T) {
	r := random.New("spans")
	student := trial.Class(t, "id: hw\nexercises:\n- id: x\n  generate: {}\n  ask: [cyk]", "spans")
	told := map[message.Code]int{}
	for n := range rounds.Of(30) {
		h := student(fmt.Sprint(n))
		e := h.Opened[0]
		derives := func(name, input string) bool {
			symbol, _ := e.Grammar.Find(name)
			return derivedFrom(e.Grammar, grammar.WordOf(symbol), len(strings.Fields(input)))[input+" "]
		}
		for range 6 {
			own := withMembersToggled(r, e)
			has := func(coordinates, name string) bool {
				symbol, _ := e.Grammar.Find(name)
				return slices.ContainsFunc(own.Entries, func(cell set.Entry) bool {
					return cell.Place.Coordinates() == coordinates && cell.Value.Has(grammar.WordOf(symbol))
				})
			}
			isTrue := func(why message.Message) bool {
				switch why.Code {
				case "why-span-own":
					return has(why.Get("one"), why.Get("first")) && has(why.Get("other"), why.Get("second"))
				case "why-span-reversed":
					return has(why.Get("one"), why.Get("second")) && has(why.Get("other"), why.Get("first"))
				case "why-span", "why-span-token":
					return productionNamed(e.Vocabulary, why.Get("production")) >= 0
				}
				denied := strings.Split(why.Get("of")+why.Get("members"), ", ")
				return !slices.ContainsFunc(denied, func(name string) bool { return derives(name, why.Get("input")) })
			}
			result := h.Grade(t, h.Sheet(func(*exercise.Exercise, *exercise.Question) answer.Answer { return own }))
			for _, cell := range result.Questions[0].Cells {
				if cell.Verdict != question.Wrong {
					continue
				}
				for _, why := range cell.Finding.Reasons {
					told[why.Code]++
					if !isTrue(why) {
						t.Errorf("%v is false of\n%s", why, e.Text())
					}
				}
				for _, proof := range cell.Finding.Proofs {
					from, _ := e.Word(proof.Claim.Get("of"))
					to, _ := e.Word(proof.Claim.Get("input"))
					checkProof(t, e.Vocabulary, proof, from, to)
				}
			}
		}
	}
	t.Log(told)
	if told["why-span-own"] == 0 || told["why-span-reversed"] == 0 && !testing.Short() {
		t.Errorf("some reason is never given: %v", told)
	}
}
