package rewrite_test

import (
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"lookahead/internal/generate"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/transform"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

// variant is one student's generated exercise, with one question.
type variant struct {
	trial.Homework
	kind string
	task transform.Task
}

func variants(t *testing.T, difficulty, kind string, goals ...transform.Goal) []variant {
	t.Helper()
	source := fmt.Sprintf("id: hw\nexercises:\n  - id: x\n    generate: {difficulty: %s}\n"+
		"    ask: [{kind: %s, goals: %v}]\n", difficulty, kind, goals)
	class := trial.Class(t, source, "lazy")
	var all []variant
	for student := range rounds.Of(20) {
		homework := class(strconv.Itoa(student))
		stored := homework.Variant.Exercises[0]
		var posed struct {
			Substitute *transform.Substitution
			Precedence []transform.Level
		}
		data, _ := json.Marshal(stored.Questions[0])
		if err := json.Unmarshal(data, &posed); err != nil {
			t.Fatal(err)
		}
		task := transform.Task{
			Grammar: stored.Grammar(), Goals: goals, Substitution: posed.Substitute, Levels: posed.Precedence,
		}
		all = append(all, variant{Homework: homework, kind: kind, task: task})
	}
	return all
}

// credit grades some rules, of which the first is for the start symbol.
func (v variant) credit(t *testing.T, rules []grammar.Rule) float64 {
	t.Helper()
	text := v.kind + ": |"
	for _, rule := range rules {
		text += "\n  " + rule.Left + " ->"
		for _, name := range rule.Right {
			if x, isGiven := v.task.Grammar.Find(name); isGiven && v.task.Grammar.IsTerminal(x) {
				name = grammar.Quote(name)
			}
			text += " " + name
		}
		if len(rule.Right) == 0 {
			text += " ε"
		}
	}
	result := v.Answer(t, text)
	if strings.Contains(trial.Flagged(result), "unreadable") {
		t.Errorf("unreadable: %s", text)
	}
	return result.Score
}

func checkMean(t *testing.T, name string, most float64, class []variant, answer func(variant) []grammar.Rule) {
	t.Helper()
	mean := 0.0
	for _, v := range class {
		mean += v.credit(t, answer(v)) / float64(len(class))
	}
	t.Logf("%s: %.3f", name, mean)
	// A few variants say nothing of a class's mean, but a bound of 0 holds for each of them.
	canJudge := most == 0 || !testing.Short()
	if canJudge && mean > most {
		t.Errorf("%s earns a mean of %.3f, want at most %v", name, mean, most)
	}
}

// countedGoals are those that an answer in plain productions can miss.
func countedGoals() []transform.Goal {
	return slices.DeleteFunc(transform.Goals(), func(goal transform.Goal) bool { return goal == transform.BNF })
}

func TestPaddingAndShortCutsDoNotPay(t *testing.T) {
	rounds.NeedsAll(t)
	for _, goal := range countedGoals() {
		t.Run(string(goal), func(t *testing.T) {
			class := variants(t, "medium", "rewrite", goal)
			r := random.New("padding", string(goal))
			checkMean(t, "the given grammar", 0, class, func(v variant) []grammar.Rule {
				return v.task.Grammar.Rules()
			})
			checkMean(t, "padding", 0, class, func(v variant) []grammar.Rule {
				return padded(r, v.task.Grammar.Rules())
			})
			checkMean(t, "all strings", 0.1, class, allStrings)
			// Dropping productions is how useless symbols, and cycles such as A → A, are rightly removed.
			if goal != transform.Reduced && goal != transform.NoCycle {
				checkMean(t, "dropping", 0.25, class, withoutFaultyRules)
				checkMean(t, "dropping and renaming", 0.25, class, func(v variant) []grammar.Rule {
					return renamed(r, withoutFaultyRules(v), "Z")
				})
			}
		})
	}
}

func TestPaddingDoesNotRaiseANearMiss(t *testing.T) {
	for _, goal := range rounds.Among(countedGoals()...) {
		t.Run(string(goal), func(t *testing.T) {
			r := random.New("near miss", string(goal))
			for _, v := range variants(t, "medium", "rewrite", goal) {
				result, err := v.task.Apply()
				if err != nil {
					t.Fatal(err)
				}
				halfway := random.Pick(r, result.Steps).Grammar.Rules()
				more := padded(r, halfway)
				if before, after := v.credit(t, halfway), v.credit(t, more); after > before {
					t.Errorf("%v earns %v, and padded to\n%v it earns %v", halfway, before, more, after)
				}
			}
		})
	}
}

func TestADesignIsNotItsSamples(t *testing.T) {
	for _, difficulty := range generate.Difficulties() {
		class := variants(t, difficulty, "design")
		checkMean(t, difficulty+" samples", 0.1, class, shortestSentences)
		checkMean(t, difficulty+" all strings", 0.1, class, allStrings)
	}
}

func TestLayersByHabitDoNotPay(t *testing.T) {
	rounds.NeedsAll(t)
	usual := []string{"?", "&", "<", "+", "-", "*", "%", "@", "^", "!"}
	for _, difficulty := range generate.Difficulties() {
		class := variants(t, difficulty, "rewrite", transform.Precedence)
		layered := func(v variant, levels []transform.Level) []grammar.Rule {
			v.task.Levels = levels
			result, err := v.task.Apply()
			if err != nil {
				t.Fatal(err)
			}
			return result.Grammar.Rules()
		}
		checkMean(t, difficulty+" written order", 0.2, class, func(v variant) []grammar.Rule {
			return layered(v, transform.OwnLevels(v.task.Grammar))
		})
		checkMean(t, difficulty+" usual order", 0.2, class, func(v variant) []grammar.Rule {
			levels := transform.OwnLevels(v.task.Grammar)
			slices.SortFunc(levels, func(a, b transform.Level) int {
				return slices.Index(usual, a.Operators[0]) - slices.Index(usual, b.Operators[0])
			})
			return layered(v, levels)
		})
	}
}

func TestNoTerminalIsACounter(t *testing.T) {
	r := random.New("counters")
	for range 500 {
		made, err := generate.Make(generate.Request{Counting: true, Difficulty: "hard"}, r)
		if err != nil {
			t.Fatal(err)
		}
		for _, counter := range []string{"n", "m", "k"} {
			if _, isSymbol := made.Grammar.Find(counter); isSymbol {
				t.Fatalf("%s is a terminal of %s", counter, made.Language)
			}
		}
	}
}

func allStrings(v variant) []grammar.Rule {
	rules := []grammar.Rule{{Left: "Z"}}
	for x := range v.task.Grammar.Terminals() {
		rules = append(rules, grammar.Rule{Left: "Z", Right: []string{v.task.Grammar.Name(x), "Z"}})
	}
	return rules
}

func shortestSentences(v variant) []grammar.Rule {
	const samples = 8
	g := v.task.Grammar
	enumeration := oracle.NewEnumeration(g, 200_000)
	var rules []grammar.Rule
	for length := 0; length <= 30 && len(rules) < samples; length++ {
		sentences, _ := enumeration.Of(g.Start, length)
		for _, sentence := range sentences {
			rules = append(rules, grammar.Rule{Left: "S", Right: g.Names(sentence.Symbols())})
		}
	}
	return rules[:min(samples, len(rules))]
}

// withoutFaultyRules keeps the productions with which the goal stays met, and one of each nonterminal at least.
func withoutFaultyRules(v variant) []grammar.Rule {
	g := v.task.Grammar
	rules := g.Rules()
	faults := func(rules []grammar.Rule) int {
		answer := transform.Answer{Grammar: grammar.New(g.Name(g.Start), rules)}
		if v.task.Check(v.task.Goals[0], answer) == nil {
			return 0
		}
		return v.task.Progress(v.task.Goals[0], answer).Left
	}
	for i := len(rules) - 1; i >= 0; i-- {
		fewer := slices.Delete(slices.Clone(rules), i, i+1)
		hasOther := slices.ContainsFunc(fewer, func(r grammar.Rule) bool { return r.Left == rules[i].Left })
		if hasOther && faults(fewer) < faults(rules) {
			rules = fewer
		}
	}
	return rules
}

// padded changes a grammar in a few ways that keep its language and remove no fault.
func padded(r *random.Source, rules []grammar.Rule) []grammar.Rule {
	paddings := []func(*random.Source, []grammar.Rule, string) []grammar.Rule{
		withNewStart, withUnreachable, withCopy, withHelper, renamed,
	}
	for i := range r.Between(1, 3) {
		rules = random.Pick(r, paddings)(r, rules, string(rune('X'+i)))
	}
	return rules
}

func withNewStart(_ *random.Source, rules []grammar.Rule, name string) []grammar.Rule {
	return slices.Concat([]grammar.Rule{{Left: name, Right: []string{rules[0].Left}}}, rules)
}

func withUnreachable(r *random.Source, rules []grammar.Rule, name string) []grammar.Rule {
	return append(slices.Clone(rules), grammar.Rule{Left: name, Right: random.Pick(r, rules).Right})
}

// withCopy duplicates a nonterminal, and uses the copy in about half of the places.
func withCopy(r *random.Source, rules []grammar.Rule, name string) []grammar.Rule {
	original := random.Pick(r, rules).Left
	all := slices.Clone(rules)
	for _, rule := range rules {
		if rule.Left == original {
			all = append(all, grammar.Rule{Left: name, Right: rule.Right})
		}
	}
	for i := range all {
		all[i].Right = slices.Clone(all[i].Right)
		for j, symbol := range all[i].Right {
			if symbol == original && r.Chance(50) {
				all[i].Right[j] = name
			}
		}
	}
	return all
}

// withHelper moves some productions of a nonterminal into a new one.
func withHelper(r *random.Source, rules []grammar.Rule, name string) []grammar.Rule {
	chosen := r.Below(len(rules))
	owner := rules[chosen].Left
	var kept, moved []grammar.Rule
	for i, rule := range rules {
		if rule.Left == owner && (i == chosen || r.Chance(60)) {
			moved = append(moved, grammar.Rule{Left: name, Right: rule.Right})
			rule.Right = []string{name}
		}
		kept = append(kept, rule)
	}
	return append(kept, moved...)
}

func renamed(_ *random.Source, rules []grammar.Rule, prefix string) []grammar.Rule {
	names := map[string]string{}
	for i, rule := range rules {
		names[rule.Left] = prefix + strconv.Itoa(i)
	}
	var all []grammar.Rule
	for _, rule := range rules {
		right := slices.Clone(rule.Right)
		for i, symbol := range right {
			if name, isNonterminal := names[symbol]; isNonterminal {
				right[i] = name
			}
		}
		all = append(all, grammar.Rule{Left: names[rule.Left], Right: right})
	}
	return all
}
