package lr_test

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"testing"

	"lookahead/internal/answer"
	"lookahead/internal/answer/bottomup"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/question"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

func shuffle[T any](r *random.Source, items []T) {
	for i := range items {
		j := r.Below(i + 1)
		items[i], items[j] = items[j], items[i]
	}
}

// renaming gives the key's states other names.
func renaming(r *random.Source) func(string) string {
	const states = 26
	names := make([]string, states)
	isLettered := r.Chance(40)
	for i := range names {
		names[i] = strconv.Itoa(i)
		if isLettered {
			names[i] = string(rune('A' + i))
		}
	}
	shuffle(r, names)
	return func(name string) string {
		if number, err := strconv.Atoi(name); err == nil && number < states {
			return names[number]
		}
		return name
	}
}

// renamed is a key with other names, and in another order where the order is free.
func renamed(key answer.Answer, name func(string) string, r *random.Source) answer.Answer {
	switch a := key.(type) {
	case bottomup.StatesAnswer:
		for i, e := range a.Entries {
			a.Entries[i].Place.Key = name(e.Place.Key)
			for j, t := range e.Value.Transitions {
				e.Value.Transitions[j].To = name(t.To)
			}
			shuffle(r, e.Value.Items)
			shuffle(r, e.Value.Transitions)
		}
		shuffle(r, a.Entries)
	case bottomup.TableAnswer:
		for i, e := range a.Entries {
			a.Entries[i].Place.Key = name(e.Place.Key)
			for j, action := range e.Value.Actions {
				e.Value.Actions[j].To = name(action.To)
			}
		}
		shuffle(r, a.Entries)
	case bottomup.ConflictsAnswer:
		for i, e := range a.Entries {
			a.Entries[i].Place.Key = name(e.Place.Key)
		}
		shuffle(r, a.Entries)
	case bottomup.RunAnswer:
		for i, e := range a.Entries {
			a.Entries[i].Value.Action.To = name(e.Value.Action.To)
			for j, state := range e.Value.States {
				e.Value.States[j] = name(state)
			}
		}
	}
	return key
}

// forEachVariant asks some kinds by each method. Each kind's text has a %s for the method.
func forEachVariant(t *testing.T, ask string, check func(trial.Homework, *random.Source)) {
	t.Helper()
	for _, method := range lr.Methods() {
		source := "id: hw\nexercises:\n- id: x\n  generate: {}\n  ask: [" + fmt.Sprintf(ask, method) + "]"
		student := trial.Class(t, source, "numbering")
		r := random.New(string(method), ask)
		for n := range rounds.Of(30) {
			check(student(fmt.Sprint(n)), r)
		}
	}
}

func TestAnyNumberingEarnsFullMarks(t *testing.T) {
	for _, ask := range rounds.Among(
		"{kind: lr-states, method: %[1]s}, {kind: lr-table, method: %[1]s}, {kind: lr-trace, method: %[1]s}",
		"{kind: lr-states, method: %[1]s}, {kind: lr-conflicts, method: %[1]s}",
		"{kind: lr-table, method: %[1]s}, {kind: lr-conflicts, method: %[1]s}",
		"{kind: lr-table, method: %[1]s, given: automaton}",
		"{kind: lr-trace, method: %[1]s, given: nothing, stack: states}",
		"{kind: lr-trace, method: %[1]s, input: rejected}",
	) {
		forEachVariant(t, ask, func(h trial.Homework, r *random.Source) {
			name := renaming(r)
			text := h.Sheet(
				func(_ *exercise.Exercise, q *exercise.Question) answer.Answer { return renamed(q.Key(), name, r) },
			)
			if result := h.Grade(t, text); result.Score != h.Max() || trial.Flagged(result) != "" {
				t.Fatalf("%s scores %v:\n%s\n%s", ask, result.Score, trial.Findings(result), withoutComments(text))
			}
		})
	}
}

// slips are the ways to spoil an automaton in one place. Each reports false if the state does not allow it.
var slips = map[string]func(a *bottomup.StatesAnswer, at int) bool{
	"an item is left out": func(a *bottomup.StatesAnswer, at int) bool {
		items := &a.Entries[at].Value.Items
		*items = (*items)[1:]
		return len(*items) > 0
	},
	"a transition is left out": func(a *bottomup.StatesAnswer, at int) bool {
		transitions := &a.Entries[at].Value.Transitions
		hasSome := len(*transitions) > 0
		*transitions = (*transitions)[min(1, len(*transitions)):]
		return hasSome
	},
	"a state is left out": func(a *bottomup.StatesAnswer, at int) bool {
		a.Entries = slices.Delete(a.Entries, at, at+1)
		return true
	},
	"a state is left out with the ways to it": func(a *bottomup.StatesAnswer, at int) bool {
		name := a.Entries[at].Place.Key
		a.Entries = slices.Delete(a.Entries, at, at+1)
		for i := range a.Entries {
			leadsThere := func(t bottomup.Transition) bool { return t.To == name }
			a.Entries[i].Value.Transitions = slices.DeleteFunc(a.Entries[i].Value.Transitions, leadsThere)
		}
		return true
	},
	"a state is repeated": func(a *bottomup.StatesAnswer, at int) bool {
		again := a.Entries[at]
		again.Place.Key = "99"
		again.Value.Transitions = slices.Clone(again.Value.Transitions)
		isReached := false
		for _, e := range a.Entries {
			for i, t := range e.Value.Transitions {
				if t.To == a.Entries[at].Place.Key && isReached && e.Place.Key != t.To {
					e.Value.Transitions[i].To = "99"
					a.Entries = append(a.Entries, again)
					return true
				}
				isReached = isReached || t.To == a.Entries[at].Place.Key && e.Place.Key != t.To
			}
		}
		return false
	},
}

func countCharged(cells []question.Cell) int {
	return len(cells) - question.Count(cells, question.Right) - question.Count(cells, question.Carried)
}

func TestOneSlipInAnAutomatonIsOneCell(t *testing.T) {
	forEachVariant(t, "{kind: lr-states, method: %s, closures: true}", func(h trial.Homework, _ *random.Source) {
		for name, slip := range slips {
			source := random.New(name, fmt.Sprint(h.Variant.Fingerprint))
			a := h.Opened[0].Questions[0].Key().(bottomup.StatesAnswer)
			if !slip(&a, source.Below(len(a.Entries))) {
				continue
			}
			spoiled := renamed(a, renaming(source), source)
			text := h.Sheet(func(*exercise.Exercise, *exercise.Question) answer.Answer { return spoiled })
			if result := h.Grade(t, text); countCharged(result.Questions[0].Cells) != 1 {
				t.Fatalf("%s:\n%s\n%s", name, trial.Findings(result), withoutComments(text))
			}
		}
	})
}

// A student with a misconception builds a wrong automaton, and from it a table that is right for that automaton.
func TestWhatFollowsFromAMisconceptionIsCarried(t *testing.T) {
	bends := map[lr.Bend]string{
		lr.OneRound: "closure-one-round", lr.NoEmptyItem: "epsilon-item-forgotten",
		lr.LookaheadsCopied: "lookaheads-copied", lr.LookaheadsLost: "lookaheads-lost",
	}
	exposed, chargedOnce := 0, 0
	ask := "{kind: lr-states, method: %[1]s, closures: true}, {kind: lr-table, method: %[1]s}"
	forEachVariant(t, ask, func(h trial.Homework, _ *random.Source) {
		e := h.Opened[0]
		states, table := e.Questions[0].Shape().(bottomup.States), e.Questions[1].Shape().(bottomup.Table)
		truth, _ := e.Automaton(states.Method)
		if states.Method == lr.LALR {
			return // its lookaheads do not come by closure
		}
		for bend, misconception := range bends {
			own := truth.Bent(bend).Automaton()
			answers := map[string]answer.Answer{"lr-states": states.AnswerOf(own), "lr-table": table.AnswerOf(own.Table())}
			text := h.Sheet(func(_ *exercise.Exercise, q *exercise.Question) answer.Answer { return answers[q.Name] })
			result := h.Grade(t, text)
			cells := result.Questions[0].Cells
			if countCharged(cells) == 0 {
				continue
			}
			exposed++
			if countCharged(cells) > 1 {
				continue // so little of the automaton is left that it is not carried
			}
			chargedOnce++
			// Two misconceptions may give the same closure.
			if named := question.First(cells, question.Wrong).Finding.Misconception; named == "" {
				t.Fatalf("%s is not named:\n%s\n%s", misconception, trial.Findings(result), withoutComments(text))
			}
			if countCharged(result.Questions[1].Cells) > 0 {
				t.Fatalf("%s is charged in the table:\n%s\n%s", misconception, trial.Findings(result), withoutComments(text))
			}
		}
	})
	t.Logf("%d of %d are charged once", chargedOnce, exposed)
	if 10*chargedOnce < 7*exposed {
		t.Errorf("only %d of %d are charged once", chargedOnce, exposed)
	}
}

func withoutComments(sheet string) string {
	return regexp.MustCompile(`(?m)^ *##.*\n|(?s)\nabout:.*`).ReplaceAllString(sheet, "")
}
