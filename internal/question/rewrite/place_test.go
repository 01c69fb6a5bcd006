package rewrite_test

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"

	"lookahead/internal/answer"
	"lookahead/internal/answer/rules"
	"lookahead/internal/grammar"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle/transform"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/testkit/marked"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

// solved is an exercise with a right answer to it.
type solved struct {
	*exercise.Exercise
	right *grammar.Grammar
}

func (s solved) mark(t *testing.T, g *grammar.Grammar) question.Marks {
	t.Helper()
	q := s.Questions[0]
	return marked.Directly(t, q.Subject, q.Question, answer.Single(rules.Value{Grammar: g}))
}

func modelOf(e *exercise.Exercise) *grammar.Grammar {
	return e.Questions[0].Key().(rules.Answer).Only().Value.Grammar
}

// generated sets a class an exercise, and answers each variant with its model.
func generated(t *testing.T, ask string, count int) []solved {
	t.Helper()
	class := trial.Class(t, "id: hw\nexercises:\n  - id: x\n    generate: {}\n    ask: ["+ask+"]\n", "places")
	var all []solved
	for i := range count {
		e := class(fmt.Sprint("s", i)).Opened[0]
		all = append(all, solved{Exercise: e, right: modelOf(e)})
	}
	return all
}

// inOwnWords renames and reorders a right answer, so that its likeness to the model is of no help.
func inOwnWords(r *random.Source, s solved) solved {
	rename := func(name string) string {
		if x, _ := s.right.Find(name); s.right.IsNonterminal(x) {
			return "N" + strconv.Itoa(int(x))
		}
		return name
	}
	all := s.right.Rules()
	random.Shuffle(r, all)
	for i, rule := range all {
		all[i].Left = rename(rule.Left)
		for j, name := range rule.Right {
			rule.Right[j] = rename(name)
		}
	}
	s.right = grammar.New(rename(s.right.Name(s.right.Start)), all)
	return s
}

func solvedRewrites(t *testing.T, each int) []solved {
	t.Helper()
	var all []solved
	for _, goals := range [][]transform.Goal{
		{transform.NoLeftRecursion}, {transform.LeftFactored}, {transform.NoEpsilon, transform.NoUnit},
		{transform.LL1}, {transform.CNF}, {transform.Precedence},
	} {
		list := strings.ReplaceAll(fmt.Sprint(goals), " ", ", ")
		all = append(all, generated(t, "{kind: rewrite, goals: "+list+"}", each)...)
	}
	return all
}

var (
	// tunedSlips are those that the search for a repair was designed for, and heldOutSlips are not.
	tunedSlips = []trial.SlipKind{
		trial.LostProduction, trial.EmptyProduction, trial.LostSymbol, trial.WrongSymbol, trial.SwappedSymbols,
	}
	heldOutSlips = []trial.SlipKind{
		trial.DoubledSymbol, trial.StrayProduction, trial.MirroredRight, trial.TwoWrongSymbols, trial.WrongLeftSide,
	}
)

type placeTally struct{ slips, named, right int }

func TestThePlaceToLookFirstIsRightNineTimesInTen(t *testing.T) {
	rounds.NeedsAll(t)
	r := random.New("places")
	each := rounds.Of(6)
	for _, set := range []struct {
		name      string
		exercises []solved
	}{
		{"rewrite", solvedRewrites(t, each)},
		{"design", generated(t, "design", 6*each)},
	} {
		for _, slips := range []struct {
			name       string
			kinds      []trial.SlipKind
			leastNamed float64
		}{{"tuned", tunedSlips, 0.8}, {"held-out", heldOutSlips, 0.6}} {
			t.Run(set.name+"/"+slips.name, func(t *testing.T) {
				var all placeTally
				for _, kind := range slips.kinds {
					tally := tallyPlaces(t, r, set.exercises, kind)
					t.Logf("%s: %+v", kind, tally)
					if !testing.Short() && 10*tally.right < 9*tally.named {
						t.Errorf("%s: too often wrong", kind)
					}
					all.slips += tally.slips
					all.named += tally.named
					all.right += tally.right
				}
				t.Logf("in all: %+v", all)
				if 10*all.right < 9*all.named || float64(all.named) < slips.leastNamed*float64(all.slips) {
					t.Error("too often wrong or silent")
				}
			})
		}
	}
}

// tallyPlaces makes a slip in each exercise. Every other answer is in the student's own words.
func tallyPlaces(t *testing.T, r *random.Source, exercises []solved, kind trial.SlipKind) placeTally {
	t.Helper()
	const tries = 10
	var tally placeTally
	for i, s := range exercises {
		if i%2 == 1 {
			s = inOwnWords(r, s)
		}
		for range tries {
			slip, isMade := trial.Slipped(r, s.right, kind)
			if !isMade {
				continue
			}
			language := s.mark(t, slip.Grammar).Cells[0]
			if language.Verdict == question.Right || language.Finding.Review {
				continue
			}
			tally.slips++
			if place, isNamed := checkLanguageFinding(t, s, slip.Grammar, language.Finding); isNamed {
				tally.named++
				if isPlaceOf(place, slip) {
					tally.right++
				} else {
					t.Logf("misplaced: %s\nright: %s\nwritten: %s",
						message.English().Text(place), s.right, slip.Grammar)
				}
			}
			break
		}
	}
	return tally
}

func isSameRule(a, b grammar.Rule) bool { return a.Left == b.Left && slices.Equal(a.Right, b.Right) }

// isPlaceOf holds a named production to be the very one that is wrong. A rule may be named only if it lacks one.
func isPlaceOf(place message.Message, slip trial.Slip) bool {
	if place.Code == "why-add" {
		return place.Get("of") == slip.Lacking
	}
	return slip.Wrong >= 0 && isSameRule(marked.Rule(place.Get("production")), slip.Grammar.Rules()[slip.Wrong])
}

// checkLanguageFinding tests the witness and the promised repair by brute force, and gives the place if one is named.
func checkLanguageFinding(
	t *testing.T, s solved, written *grammar.Grammar, found *question.Finding,
) (place message.Message, isNamed bool) {
	t.Helper()
	const longest = 5
	language := trial.Sentences(s.Grammar, longest)
	if len(found.Reasons) > 0 && found.Reasons[0].Code == "why-start-taken" {
		written = grammar.New(found.Reasons[0].Get("of"), written.Rules())
	}
	if witness := marked.Symbols(found.Get("sentence")); len(witness) <= longest {
		spaced := strings.Join(append(witness, ""), " ")
		isLacking := found.Code == "language-lacks"
		if language[spaced] != isLacking || trial.Sentences(written, longest)[spaced] == isLacking {
			t.Errorf("%v is false of\n%s", found.Message, written)
		}
	}
	said := marked.Said(t, found)
	place = said[len(said)-1]
	if !slices.Contains([]message.Code{"why-add", "why-remove", "why-replace"}, place.Code) {
		return place, false
	}
	mended := written.Rules()
	if place.Code != "why-add" {
		blamed := place.Get("production")
		isBlamed := func(rule grammar.Rule) bool { return isSameRule(rule, marked.Rule(blamed)) }
		mended = slices.DeleteFunc(mended, isBlamed)
		if found.Code == "language-extra" && found.Figure != nil {
			nodes := slices.Compact(marked.Nodes(found.Figure))
			if len(nodes) != 1 || !isSameRule(marked.Rule(nodes[0]), marked.Rule(blamed)) {
				t.Errorf("%s is blamed, but the tree marks %q", blamed, nodes)
			}
		}
	}
	if place.Code != "why-remove" {
		mended = append(mended, marked.Rule(place.Get("want")))
	}
	if !maps.Equal(language, trial.Sentences(grammar.New(written.Name(written.Start), mended), longest)) {
		t.Errorf("%v does not give the language of\n%s\nfrom\n%s", place, s.Grammar, written)
	}
	return place, true
}
