package transform_test

import (
	"maps"
	"slices"
	"testing"

	"lookahead/internal/grammar"
	"lookahead/internal/grammar/syntax"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/equiv"
	"lookahead/internal/oracle/transform"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

// These are the sorts of grammar that courses ask to have made LL(1).
func TestTheSearchFindsLL1Grammars(t *testing.T) {
	for _, rules := range []string{
		"P -> Q c | Q d; Q -> P d | c",
		"S -> S [ S ] S | ε",
		"E -> E + E | E * E | - E | ( E ) | x",
		"S -> x = R; R -> x | R + R | n",
		"A -> B a; B -> d a b | c B b | A c b",
		"S -> S a | B c | d; B -> S e | f",
		"S -> a | b C; C -> S | a d",
		"A -> A B | B; B -> B d | e",
		"S -> S S + | S S * | a",
		"S -> S s S | id = E | print ( L ); E -> id | num | E + E; L -> E | L , E",
		"S -> A a b; A -> a A | ε",
		"R -> R + R | R R | R * | ( R ) | a",
	} {
		g := syntax.MustParse(rules)
		result, err := transform.Task{Grammar: g, Goals: goalsOf("ll1")}.Apply()
		if err != nil || !oracle.Analyse(result.Grammar).LL1() {
			t.Errorf("%s: no LL(1) grammar was found: %v", rules, err)
		} else if equiv.Compare(g, result.Grammar).Verdict == equiv.Different {
			t.Errorf("%s: the language is not that of\n%s", rules, result.Grammar)
		}
	}
}

func TestOpeningsKeepTheLanguage(t *testing.T) {
	rounds.NeedsAll(t)
	r := random.New("openings")
	found := 0
	for i := range rounds.Of(600) {
		g := trial.AnyGrammar(r)
		goals := []string{"ll1", "ll1", "slr"}[i%3]
		result, err := transform.Task{Grammar: g, Goals: goalsOf(goals)}.Apply()
		if err != nil || result.Unmet != nil {
			continue
		}
		if goals == "ll1" && !oracle.Analyse(g).LL1() && !transform.Fixable(g) {
			found++
		}
		want := trial.Sentences(g, 5)
		for _, step := range result.Steps {
			if !maps.Equal(want, trial.Sentences(step.Grammar, 5)) {
				t.Fatalf("%s: the step %s changes the language of\n%s\nto that of\n%s", goals, step.Code, g, step.Grammar)
			}
		}
	}
	t.Logf("%d grammars needed the search", found)
}

func TestEachLRClassHoldsMore(t *testing.T) {
	classes := goalsOf("lr0 slr lalr lr1 unambiguous")
	for weakest, rules := range []string{
		"S -> ( S ) | x",
		"E -> T + E | T; T -> x",
		"S -> L = R | R; L -> * R | x; R -> L",
		"S -> a A d | b B d | a B f | b A f; A -> c; B -> c",
		"S -> a S a | b S b | ε",
		"S -> S S | a",
	} {
		for i, goal := range classes {
			violation := transform.Task{}.Check(goal, transform.Answer{Grammar: syntax.MustParse(rules)})
			if isMet := violation == nil; isMet != (i >= weakest) {
				t.Errorf("%s: %s is met: %v", rules, goal, isMet)
			}
		}
	}
}

func TestLayersAreFound(t *testing.T) {
	g := syntax.MustParse("S -> x = E; E -> E + T | T; T -> F ^ T | F; F -> - F | ( E ) | x")
	var operators []string
	for _, level := range transform.OwnLevels(g) {
		operators = append(operators, level.Operators...)
	}
	if !slices.Equal(operators, []string{"+", "^", "-"}) {
		t.Errorf("the operators are %v", operators)
	}
	for _, g := range []*grammar.Grammar{
		syntax.MustParse("E -> T < T | T; T -> T + F | F; F -> x"),
		syntax.MustParse("E -> E < T | T; T -> T + F | F; F -> ( T ) | x"),
	} {
		if transform.CheckLevels(g, transform.OwnLevels(g)) == nil {
			t.Errorf("levels that add sentences are allowed for\n%s", g)
		}
	}
}
