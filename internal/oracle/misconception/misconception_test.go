package misconception

import (
	"slices"
	"testing"

	"lookahead/internal/grammar"
	"lookahead/internal/grammar/syntax"
	"lookahead/internal/oracle"
)

// The wrong answers here are worked out from the manual's table of how each rule is bent, and not by the bends.

func analyse(rules string) *oracle.Analysis { return oracle.Analyse(syntax.MustParse(rules)) }

func symbolsOf(t *testing.T, a *oracle.Analysis, text string) []grammar.Symbol {
	t.Helper()
	symbols, err := grammar.NewVocabulary(a.Grammar, grammar.DefaultNotation()).Split(text)
	if err != nil {
		t.Fatal(err)
	}
	return symbols
}

// wrongSet is an answer in which one nonterminal's set is wrong.
type wrongSet struct {
	rules, of, members string
	want               Name
}

type diagnoser func(*oracle.Analysis, []oracle.Set, []grammar.Symbol) []Name

func (c wrongSet) check(t *testing.T, a *oracle.Analysis, truth []oracle.Set, diagnose diagnoser) {
	t.Helper()
	wrong := symbolsOf(t, a, c.of)
	sets := slices.Clone(truth)
	sets[wrong[0]] = oracle.SetOf(symbolsOf(t, a, c.members)...)
	if got := diagnose(a, sets, wrong)[0]; got != c.want {
		t.Errorf("{%s} for %s in %s: got %q, want %q", c.members, c.of, c.rules, got, c.want)
	}
	if c.want != "" && !NewProbe(a).Exposes(c.want) {
		t.Errorf("%s does not expose %s", c.rules, c.want)
	}
}

func TestWrongFirstSets(t *testing.T) {
	for _, c := range []wrongSet{
		{rules: "S -> A b; A -> a | ε", of: "S", members: "a", want: FirstStops},
		{rules: "S -> A b; A -> a", of: "S", members: "a b", want: FirstRunsPast},
		{rules: "S -> S a | b | ε", of: "S", members: "b", want: NullableLeftRecursion},
		{rules: "S -> A | b; A -> a", of: "S", members: "b", want: OnePass},
		{rules: "S -> a b", of: "S", members: "b", want: ""},
	} {
		a := analyse(c.rules)
		c.check(t, a, a.First, OfFirst)
	}
}

func TestWrongFollowSets(t *testing.T) {
	for _, c := range []wrongSet{
		{rules: "S -> a S b | c", of: "S", members: "b", want: EndForgotten},
		{rules: "S -> a A; A -> b", of: "A", members: "", want: NotInherited},
		{rules: "S -> A B; A -> a; B -> b | ε", of: "A", members: "b", want: NullableTail},
		{rules: "S -> A B c; A -> a; B -> b | ε", of: "A", members: "b", want: FollowStops},
		{rules: "S -> A B | x A c; A -> a; B -> b", of: "A", members: "c", want: NextIgnored},
		{rules: "S -> A c | x A; A -> a", of: "S", members: "c $", want: Backwards},
		{rules: "S -> A c; A -> a", of: "A", members: "c $", want: TreatedAsLast},
		{rules: "S -> A b | x A c; A -> a", of: "A", members: "b", want: Overlooked},
		{rules: "S -> A B; A -> a; B -> b | ε", of: "A", members: "b ε", want: EpsilonInFollow},
		{rules: "S -> A c; A -> a", of: "A", members: "a", want: ""},
	} {
		a := analyse(c.rules)
		c.check(t, a, a.Follow, OfFollow)
	}
}

func TestWrongPredictSets(t *testing.T) {
	a := analyse("S -> A x | y A; A -> B | c; B -> b | ε")
	const nullableBody, terminalBody, emptyBody = 2, 3, 5 // A -> B, A -> c and B -> ε
	for _, c := range []struct {
		production int
		members    string
		want       Name
	}{
		{production: emptyBody, members: "", want: EpsilonRuleNowhere},
		{production: emptyBody, members: "$", want: EpsilonRuleEndOnly},
		{production: emptyBody, members: "ε", want: EpsilonInFollow},
		{production: emptyBody, members: "x", want: EndForgotten},
		{production: nullableBody, members: "b", want: NullableBody},
		{production: terminalBody, members: "c x $", want: FollowAlwaysAdded},
		{production: terminalBody, members: "b c", want: LeftSideFirst},
		{production: terminalBody, members: "c", want: ""}, // which is right
	} {
		given := oracle.SetOf(symbolsOf(t, a, c.members)...)
		if got := OfPredict(a, c.production, given); got != c.want {
			t.Errorf("{%s} for production %d: got %q, want %q", c.members, c.production+1, got, c.want)
		}
	}
}

func TestWrongNullables(t *testing.T) {
	a := analyse("S -> A x; A -> B; B -> b | ε")
	for _, c := range []struct {
		claimed, wrong string
		inFirst        bool
		want           Name
	}{
		{claimed: "B", wrong: "A", want: OnlyDirectNullable},
		{claimed: "S A B", wrong: "S", want: EpsilonFromPrefix},
		{claimed: "", wrong: "B", inFirst: true, want: EpsilonForgotten},
		{claimed: "", wrong: "B", want: ""},
	} {
		claimed := make([]bool, a.Grammar.Symbols())
		for _, s := range symbolsOf(t, a, c.claimed) {
			claimed[s] = true
		}
		if got := OfNullable(a.Grammar, claimed, symbolsOf(t, a, c.wrong)[0], c.inFirst); got != c.want {
			t.Errorf("%+v: got %q", c, got)
		}
	}
}

func TestATrivialGrammarExposesOnlyWhatEveryGrammarDoes(t *testing.T) {
	a := analyse("S -> a")
	exposed := slices.DeleteFunc(All(), func(name Name) bool { return !NewProbe(a).Exposes(name) })
	if want := []Name{EndForgotten, FollowAlwaysAdded}; !slices.Equal(exposed, want) {
		t.Errorf("got %v, want %v", exposed, want)
	}
}
