package lr_test

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"lookahead/internal/answer"
	"lookahead/internal/answer/bottomup"
	"lookahead/internal/grammar"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/testkit/marked"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

// claims checks the reasons on one variant against its automaton.
type claims struct {
	*testing.T
	trial.Homework
	*exercise.Exercise
	automaton *lr.Automaton
	speller   lr.Speller
	told      map[message.Code]int
}

// eachVariant runs a check on the variants of a kind by some methods, and wants each of some reasons to come up.
func eachVariant(t *testing.T, kind string, methods []lr.Method, wanted []message.Code, check func(claims)) {
	t.Helper()
	told := map[message.Code]int{}
	for _, method := range methods {
		ask := fmt.Sprintf("{kind: %s, method: %s}", kind, method)
		source := "id: hw\nexercises:\n- id: x\n  generate: {}\n  ask: [" + ask + "]"
		student := trial.Class(t, source, "why")
		for n := range rounds.Of(10) {
			h := student(fmt.Sprint(n))
			e := h.Opened[0]
			automaton, err := lr.Build(e.Grammar, method)
			if err != nil {
				t.Fatal(err)
			}
			speller := lr.SpellerOf(e.Vocabulary)
			check(claims{T: t, Homework: h, Exercise: e, automaton: automaton, speller: speller, told: told})
		}
	}
	t.Log(told)
	for _, code := range wanted {
		if told[code] == 0 && !testing.Short() {
			t.Errorf("%s is never given", code)
		}
	}
}

// check marks an answer, and tests each reason on a wrong cell.
func (c claims) check(a answer.Answer, holds func(answer.Place, message.Message) bool) {
	c.Helper()
	sheet := c.Sheet(func(*exercise.Exercise, *exercise.Question) answer.Answer { return a })
	for _, cell := range c.Grade(c.T, sheet).Questions[0].Cells {
		if cell.Verdict != question.Wrong {
			continue
		}
		for _, why := range cell.Finding.Reasons {
			c.told[why.Code]++
			if !holds(cell.Place, why) {
				c.Errorf("%v is false at %v of\n%s", why, cell.Place, sheet)
			}
		}
	}
}

// named finds the item that a reason names, with or without its lookaheads.
func (c claims) named(items lr.Items, why message.Message) (lr.Item, bool) {
	for _, item := range items {
		if why.Get("item") == c.speller.Core(item.Core) || why.Get("item") == c.speller.Item(item) {
			return item, true
		}
	}
	return lr.Item{}, false
}

func (c claims) hasNext(item lr.Item, name string) bool {
	next, goesOn := c.automaton.Next(item.Core)
	return goesOn && c.Grammar.Name(next) == name
}

func (c claims) setIn(why message.Message) oracle.Set {
	var set oracle.Set
	members := strings.Split(strings.Trim(why.Get("set"), "{}"), ", ")
	for lookahead := range c.Grammar.Lookaheads() {
		if slices.Contains(members, c.Vocabulary.Name(lookahead)) {
			set = set.With(lookahead)
		}
	}
	return set
}

// withSlip loses an item, adds one, or changes one's lookaheads.
func (c claims) withSlip(r *random.Source, items lr.Items) lr.Items {
	items = slices.Clone(items)
	at := r.Below(len(items))
	switch {
	case r.Chance(30) && len(items) > 1:
		return slices.Delete(items, at, at+1)
	case r.Chance(60) && c.automaton.Method.HasLookaheads():
		other := oracle.SetOf(random.Pick(r, slices.Collect(c.Grammar.Lookaheads())))
		items[at].Lookaheads = random.Pick(r, []oracle.Set{other, other.Union(items[at].Lookaheads)})
		return items
	}
	production := r.Between(1, len(c.Grammar.Productions))
	core := lr.Core{Production: production, Dot: min(r.Below(2), len(c.automaton.Right(production)))}
	return items.With(lr.Item{Core: core, Lookaheads: items[at].Lookaheads})
}

// holdsOfClosure tests a reason about a true set of items, for which the student has given another.
func (c claims) holdsOfClosure(truth, given lr.Items, why message.Message) bool {
	left := why.Get("left")
	item, isTrue := c.named(truth, why)
	isCaller := isTrue && c.hasNext(item, left)
	switch why.Code {
	case "why-lr-closure":
		return isCaller
	case "why-lr-closure-own":
		_, isGiven := given.Find(item.Core)
		return isCaller && isGiven
	case "why-lr-not-added":
		return !slices.ContainsFunc(truth, func(item lr.Item) bool { return c.hasNext(item, left) })
	case "why-lr-first-after":
		first, _ := c.Analysis().FirstOf(c.automaton.Beyond(item.Core))
		return isCaller && c.setIn(why).Minus(first).IsEmpty()
	case "why-lr-passed-on":
		vanishes := c.Analysis().Vanishes(c.automaton.Beyond(item.Core))
		return isCaller && vanishes && c.setIn(why).Minus(item.Lookaheads).IsEmpty()
	case "why-lr-not-passed":
		return !slices.ContainsFunc(truth, func(item lr.Item) bool {
			isAdded := !item.IsKernel() && c.speller.LeftName(item.Production) == left
			return isAdded && item.Lookaheads.Meets(c.setIn(why))
		})
	}
	return true
}

func TestReasonsForClosuresAreTrue(t *testing.T) {
	r := random.New("closures")
	wanted := []message.Code{
		"why-lr-closure-own", "why-lr-not-added", "why-lr-first-after", "why-lr-passed-on", "why-lr-not-passed",
		"why-lr-moved-from",
	}
	eachVariant(t, "lr-closure", []lr.Method{lr.LR0, lr.LR1}, wanted, func(c claims) {
		key := c.Exercise.Questions[0].Key().(bottomup.ItemsAnswer)
		for range 20 {
			own := bottomup.ItemsAnswer{Entries: slices.Clone(key.Entries)}
			slipped := &own.Entries[r.Below(2)].Value
			*slipped = c.withSlip(r, *slipped)
			c.check(own, func(place answer.Place, why message.Message) bool {
				if why.Code == "why-lr-moved-from" {
					item, isTrue := c.named(key.Entries[0].Value, why)
					hasSymbol := c.hasNext(item, why.Get("symbol"))
					item.Dot++
					return isTrue && hasSymbol && c.speller.Core(item.Core) == place.Member
				}
				// The items that the question gives count as the student's, written or not.
				truth := key.Find(place.Key).Value
				given := own.Find(place.Key).Value
				if place.Key == key.Entries[0].Place.Key {
					given = slices.Concat(given, truth.Kernel())
				}
				return c.holdsOfClosure(truth, given, why)
			})
		}
	})
}

func TestReasonsForStatesAreTrue(t *testing.T) {
	r := random.New("states")
	wanted := []message.Code{"why-lr-leads", "why-lr-closure-own", "why-lr-kernel"}
	eachVariant(t, "lr-states, closures: true", []lr.Method{lr.LR0, lr.LALR, lr.LR1}, wanted, func(c claims) {
		for range 10 {
			own := c.Exercise.Questions[0].Key().(bottomup.StatesAnswer)
			at := r.Below(len(own.Entries))
			own.Entries[at].Value.Items = c.withSlip(r, own.Entries[at].Value.Items)
			if r.Chance(20) {
				own.Entries = slices.Delete(own.Entries, at, at+1)
			}
			c.check(own, func(place answer.Place, why message.Message) bool {
				switch why.Code {
				case "why-lr-leads":
					item, isThere := c.named(own.Find(why.Get("state")).Value.Items, why)
					return isThere && c.hasNext(item, why.Get("symbol"))
				case "why-lr-kernel":
					symbol, _ := c.Grammar.Find(why.Get("symbol"))
					moved := c.automaton.Goto(own.Find(why.Get("state")).Value.Items, symbol)
					return len(moved) > 0 && strings.Contains(why.Get("items"), c.speller.Item(moved[0]))
				}
				state := own.Find(place.Key)
				if state == nil {
					return true
				}
				return c.holdsOfClosure(c.automaton.Closure(state.Value.Items.Kernel()), state.Value.Items, why)
			})
		}
	})
}

// holdsOfEntry tests a reason about a cell of the table against the cell's actions.
func (c claims) holdsOfEntry(state int, symbol grammar.Symbol, why message.Message) bool {
	row := c.automaton.Row(state)
	item, isThere := c.named(c.automaton.Items(state), why)
	reduction := lr.Action{Verb: lr.Reduce, Target: item.Production}
	switch why.Code {
	case "why-lr-no-entry":
		return row[symbol] == nil
	case "why-lr-move":
		return isThere && c.hasNext(item, c.Grammar.Name(symbol))
	case "why-lr-not-complete":
		return !isThere
	case "why-lr-goto-column":
		return c.Grammar.IsNonterminal(symbol)
	case "why-lr-accept":
		return slices.Contains(row[symbol], lr.Action{Verb: lr.Accept})
	case "why-lr-only-follow", "why-lr-only-lookaheads":
		for lookahead := range c.Grammar.Lookaheads() {
			if slices.Contains(row[lookahead], reduction) != c.setIn(why).Has(lookahead) {
				return false
			}
		}
		return isThere && !c.setIn(why).Has(symbol)
	}
	return isThere && slices.Contains(row[symbol], reduction)
}

func TestReasonsForEntriesAreTrue(t *testing.T) {
	r := random.New("entries")
	wanted := []message.Code{"why-lr-move", "why-lr-not-complete", "why-lr-only-follow", "why-lr-only-lookaheads"}
	eachVariant(t, "lr-table, given: automaton", lr.Methods(), wanted, func(c claims) {
		shape := c.Exercise.Questions[0].Shape().(bottomup.Table)
		for range 15 {
			table := c.automaton.Table()
			state := r.Below(len(table))
			symbol := random.Pick(r, slices.Collect(c.Grammar.Lookaheads()))
			production := r.Between(1, len(c.Grammar.Productions))
			if complete := c.automaton.States[state].Complete; len(complete) > 0 && r.Chance(70) {
				production = max(1, complete[0].Production)
			}
			table[state][symbol] = []lr.Action{{Verb: lr.Reduce, Target: production}}
			c.check(shape.AnswerOf(table), func(place answer.Place, why message.Message) bool {
				return place == shape.PlaceOf(strconv.Itoa(state), symbol) && c.holdsOfEntry(state, symbol, why)
			})
		}
	})
}

func TestThePrecedenceThatChoosesIsNamed(t *testing.T) {
	const rules = "E -> E + E | E ^ E | n"
	const ask = `{kind: lr-conflicts, precedence: [{left: "+"}, {right: "^"}]}`
	var cases []marked.Wrong
	for _, says := range []string{
		"^ binds tighter than +, so the parser shifts",
		"^ binds tighter than +, so the parser reduces",
		"+ followed by + groups to the left, so the parser reduces",
		"^ followed by ^ groups to the right, so the parser shifts",
	} {
		cases = append(cases, marked.Wrong{
			Name: says, Rules: rules, Ask: ask, Lines: []string{"lr-conflicts: none"}, Says: says,
		})
	}
	marked.CheckWrong(t, cases)
}
