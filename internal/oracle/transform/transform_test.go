package transform_test

import (
	"errors"
	"maps"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/grammar/syntax"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/transform"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

func goalsOf(text string) []transform.Goal {
	var goals []transform.Goal
	for name := range strings.FieldsSeq(text) {
		goals = append(goals, transform.Goal(name))
	}
	return goals
}

func TestEveryStepKeepsTheLanguage(t *testing.T) {
	r := random.New("rewrites")
	alwaysReached := []string{
		"reduced", "no-epsilon", "no-unit", "no-cycle", "no-left-recursion", "left-factored", "cnf", "gnf",
		"substitute", "no-left-recursion no-epsilon", "reduced no-epsilon no-unit no-cycle", "cnf no-left-recursion",
	}
	all := slices.Concat(alwaysReached, []string{"ll1", "ebnf", "no-left-recursion left-factored"})
	for i := range rounds.Of(1500) {
		g := trial.AnyGrammar(r)
		goals := all[i%len(all)]
		substitution, _ := transform.NewSubstitution(g, "", "")
		if goals == "substitute" && substitution == nil {
			continue
		}
		task := transform.Task{Grammar: g, Goals: goalsOf(goals), Substitution: substitution}
		result, err := task.Apply()
		if errors.Is(err, transform.ErrEmpty) && !oracle.Productive(g)[g.Start] {
			continue
		}
		if err != nil {
			t.Fatalf("%s: %v, for\n%s", goals, err, g)
		}
		if result.Unmet != nil && slices.Contains(alwaysReached, goals) {
			t.Fatalf("%s: a goal is unmet for\n%s", goals, g)
		}
		want := trial.Sentences(g, 4)
		for _, step := range append(result.Steps, transform.Step{Code: "the end", Grammar: result.Grammar}) {
			if len(step.Grammar.Productions) < 150 && !maps.Equal(want, trial.Sentences(step.Grammar, 4)) {
				t.Fatalf("%s: the step %s changes the language of\n%s\nto that of\n%s", goals, step.Code, g, step.Grammar)
			}
		}
	}
}

func TestModelSolutions(t *testing.T) {
	for _, c := range []struct{ goals, given, want string }{
		{
			goals: "no-left-recursion",
			given: "E -> E + T | T; T -> T * F | F; F -> ( E ) | i",
			want:  "E -> T E'; E' -> + T E' | ε; T -> F T'; T' -> * F T' | ε; F -> ( E ) | i",
		},
		{
			goals: "no-left-recursion no-epsilon",
			given: "A -> A a | b",
			want:  "A -> b | b A'; A' -> a | a A'",
		},
		{
			goals: "no-left-recursion",
			given: "S -> A a; A -> S d | b",
			want:  "S -> A a; A -> b A'; A' -> a d A' | ε",
		},
		{
			goals: "no-left-recursion",
			given: "M -> M x | M'; M' -> y",
			want:  "M -> M' M''; M' -> y; M'' -> x M'' | ε",
		},
		{
			goals: "left-factored",
			given: "C -> i x t C f C | i x t C | a",
			want:  "C -> i x t C C' | a; C' -> f C | ε",
		},
		{
			goals: "left-factored",
			given: "M -> x | N; N -> x y",
			want:  "M -> x M'; M' -> y | ε",
		},
		{
			goals: "reduced",
			given: "S -> a | A B; A -> a; B -> b B",
			want:  "S -> a",
		},
		{
			goals: "no-epsilon",
			given: "S -> a S b | ε",
			want:  "S' -> S | ε; S -> a S b | a b",
		},
		{
			goals: "ll1",
			given: "S -> A a b; A -> a | ε",
			want:  "S -> A' b; A' -> a A''; A'' -> a | ε",
		},
		{
			goals: "precedence",
			given: "E -> E + E | E * E | ( E ) | i",
			want:  "E -> E + E1 | E1; E1 -> E1 * E2 | E2; E2 -> ( E ) | i",
		},
	} {
		g := syntax.MustParse(c.given)
		result, err := transform.Task{Grammar: g, Goals: goalsOf(c.goals), Levels: transform.OwnLevels(g)}.Apply()
		want := syntax.MustParse(c.want).String()
		if err != nil || result.Unmet != nil || result.Grammar.String() != want {
			t.Errorf("%s of %s: %v, %+v\n%s", c.goals, c.given, err, result.Unmet, result.Grammar)
		}
	}
}

func TestLL1SaysWhenItFails(t *testing.T) {
	danglingElse := syntax.MustParse("C -> i x t C f C | i x t C | a")
	result, err := transform.Task{Grammar: danglingElse, Goals: goalsOf("ll1")}.Apply()
	if err != nil || len(result.Unmet) != 1 || strings.Join(result.Unmet[0].Symbols, " ") != "C' f" {
		t.Errorf("%v, %+v", err, result)
	}
}

func TestLevelsThatLoseSentencesAreRefused(t *testing.T) {
	g := syntax.MustParse("E -> E + E | ! E | ( E ) | i")
	sum := transform.Level{Fixity: transform.Left, Operators: []string{"+"}}
	not := transform.Level{Fixity: transform.Prefix, Operators: []string{"!"}}
	err := transform.CheckLevels(g, []transform.Level{not, sum})
	if err == nil || !strings.Contains(err.Error(), `"i + ! i"`) {
		t.Errorf("a loose prefix operator: %v", err)
	}
	if err := transform.CheckLevels(g, []transform.Level{sum, not}); err != nil {
		t.Errorf("a tight prefix operator: %v", err)
	}
}

func TestEveryTwoOperatorsAreTriedTogether(t *testing.T) {
	operators := strings.Fields("+ - * % & @ ^ < > ?")
	g := syntax.MustParse("S -> let x := E in x end; E -> x | y | z | E " + strings.Join(operators, " E | E ") + " E")
	task := transform.Task{Grammar: g, Goals: goalsOf("precedence"), Levels: transform.OwnLevels(g)}
	for i := range rounds.Of(len(operators)) {
		other := transform.Task{Grammar: g, Goals: task.Goals, Levels: transform.OwnLevels(g)}
		other.Levels[i].Fixity = transform.Right
		written, err := other.Apply()
		if err != nil || written.Unmet != nil {
			t.Fatal(err, written)
		}
		if v := task.Check(transform.Precedence, transform.Answer{Grammar: written.Grammar}); v == nil {
			t.Errorf("%s may group to the right", operators[i])
		}
	}
}
