package oracle_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"lookahead/internal/grammar"
	"lookahead/internal/grammar/syntax"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

type entry struct {
	ID string
	grammar.Data
	Expected struct {
		Nullable      []string
		First, Follow map[string][]string
		LL1, Reduced  bool
		LeftRecursive []string `json:"left_recursive"`
		StrongLL2     *bool    `json:"strong_ll2"`
		LL2           *bool
	}
}

func sameNames(g *grammar.Grammar, got []grammar.Symbol, want []string) bool {
	return slices.Equal(slices.Sorted(slices.Values(g.Names(got))), slices.Sorted(slices.Values(want)))
}

func TestCorpus(t *testing.T) {
	for _, e := range slices.Concat(trial.Corpus[entry](t, "grammars.json"), trial.Corpus[entry](t, "pitfalls.json")) {
		g := e.Grammar()
		want := e.Expected
		a := oracle.Analyse(g)
		check := func(what string, holds bool) {
			if !holds {
				t.Errorf("%s: %s differs", e.ID, what)
			}
		}
		check("nullable", sameNames(g, oracle.Where(g, a.Nullable, true), want.Nullable))
		check("left recursion", sameNames(g, oracle.Recursive(oracle.LeftRecursion(g, a.Nullable)), want.LeftRecursive))
		check("ll1", a.LL1() == want.LL1)
		check("reduced", (oracle.UselessWarnings(g) == nil) == want.Reduced)
		for x := range g.Nonterminals() {
			check("FIRST of "+g.Name(x), sameNames(g, slices.Collect(a.First[x].All()), want.First[g.Name(x)]))
			check("FOLLOW of "+g.Name(x), sameNames(g, slices.Collect(a.Follow[x].All()), want.Follow[g.Name(x)]))
		}
		if want.LL2 != nil {
			strong, full, err := oracle.LLk(g, 2)
			check("LL(2)", err == nil && full == *want.LL2 && strong == *want.StrongLL2)
		}
	}
}

// Grammars on which other tools went wrong.
func TestPitfalls(t *testing.T) {
	for _, c := range []struct{ rules, of, first, follow, verdicts string }{
		{"T -> P z; P -> x Q | ε; Q -> y P | ε", "Q", "{y, ε}", "{z}", "ll1 strong2 full2"},
		{"T -> M z; M -> M y | ε", "M", "{y, ε}", "{z, y}", "left"},
		{"T -> M; M -> x | ε", "T", "{x, ε}", "{$}", "ll1 strong2 full2"},
		{"T -> M N; M -> x | ε; N -> y | ε; D -> T z", "M", "{x, ε}", "{y, z, $}", "ll1 strong2 full2"},
		{"T -> M z; M -> P | Q; P -> ε; Q -> ε", "M", "{ε}", "{z}", ""},
		{"T -> M N; M -> x | ε; N -> y", "T", "{x, y}", "{$}", "ll1 strong2 full2"},
		{"M -> O M z | x; O -> y | ε", "O", "{y, ε}", "{x, y}", "left"},
		{"P -> x Q; Q -> P y | y", "Q", "{x, y}", "{y, $}", "ll1 strong2 full2"},
		{"T -> x M x x | y M y x; M -> y | ε", "M", "{y, ε}", "{x, y}", "full2"},
	} {
		g := syntax.MustParse(c.rules)
		v := grammar.NewVocabulary(g, grammar.DefaultNotation())
		a := oracle.Analyse(g)
		x, _ := g.Find(c.of)
		if got := v.Set(a.Sets().First[x]); got != c.first {
			t.Errorf("%s: FIRST(%s) is %s, want %s", c.rules, c.of, got, c.first)
		}
		if got := v.Set(a.Sets().Follow[x]); got != c.follow {
			t.Errorf("%s: FOLLOW(%s) is %s, want %s", c.rules, c.of, got, c.follow)
		}
		if got := verdictsOn(a); got != c.verdicts {
			t.Errorf("%s: the verdicts are %q, want %q", c.rules, got, c.verdicts)
		}
	}
}

// verdictsOn names those that hold of LL(1), strong LL(2), LL(2) and left recursion.
func verdictsOn(a *oracle.Analysis) string {
	var verdicts []string
	note := func(verdict string, holds bool) {
		if holds {
			verdicts = append(verdicts, verdict)
		}
	}
	strong, full, _ := oracle.LLk(a.Grammar, 2)
	note("ll1", a.LL1())
	note("strong2", strong)
	note("full2", full)
	note("left", oracle.Recursive(oracle.LeftRecursion(a.Grammar, a.Nullable)) != nil)
	return strings.Join(verdicts, " ")
}

// forms is the sentential forms of at most so many symbols that from derives in one step or more, by brute force.
func forms(g *grammar.Grammar, from grammar.Word, longest int) map[grammar.Word]bool {
	seen := map[grammar.Word]bool{}
	for queue := []grammar.Word{from}; len(queue) > 0; queue = queue[1:] {
		form := queue[0]
		for i, s := range form.Symbols() {
			for _, p := range g.Productions {
				if p.Left != s {
					continue
				}
				next := form.Head(i) + grammar.WordOf(p.Right...) + form.From(i+1)
				if next.Len() <= longest && !seen[next] {
					seen[next] = true
					queue = append(queue, next)
				}
			}
		}
	}
	return seen
}

// shown is what short sentential forms show of each nonterminal.
type shown struct {
	nullable, leftRecursive []bool
	first, follow           []oracle.Set
}

func shownByShortForms(g *grammar.Grammar) shown {
	s := shown{
		nullable:      make([]bool, g.Symbols()),
		leftRecursive: make([]bool, g.Symbols()),
		first:         make([]oracle.Set, g.Symbols()),
		follow:        make([]oracle.Set, g.Symbols()),
	}
	for x := range g.Nonterminals() {
		for w := range forms(g, grammar.WordOf(x), 5) {
			switch {
			case w == "":
				s.nullable[x] = true
			case w.At(0) == x:
				s.leftRecursive[x] = true
			case g.IsTerminal(w.At(0)):
				s.first[x] = s.first[x].With(w.At(0))
			}
		}
	}
	start := grammar.WordOf(g.Start, g.End())
	fromStart := forms(g, start, 6)
	fromStart[start] = true
	for w := range fromStart {
		for i := range w.Len() - 1 {
			x := w.At(i)
			next := w.At(i + 1)
			if g.IsNonterminal(x) && !g.IsNonterminal(next) {
				s.follow[x] = s.follow[x].With(next)
			}
		}
	}
	return s
}

// Short forms show that the sets lack nothing. That they hold nothing more is shown by TestReasonsReplay.
func TestSetsHoldWhatDerivationsShow(t *testing.T) {
	r := random.New("derivations")
	grammars := rounds.Of(300)
	exact := 0
	for range grammars {
		g := trial.AnyGrammar(r)
		a := oracle.Analyse(g)
		recursion := oracle.LeftRecursion(g, a.Nullable)
		want := shownByShortForms(g)
		for x := range g.Nonterminals() {
			switch {
			case want.nullable[x] && !a.Nullable[x]:
				t.Fatalf("%s is not found nullable in\n%s", g.Name(x), g)
			case want.leftRecursive[x] && recursion[x] == 0:
				t.Fatalf("%s is not found left-recursive in\n%s", g.Name(x), g)
			case !want.first[x].Minus(a.First[x]).IsEmpty():
				t.Fatalf("FIRST(%s) lacks a member in\n%s", g.Name(x), g)
			case !want.follow[x].Minus(a.Follow[x]).IsEmpty():
				t.Fatalf("FOLLOW(%s) lacks a member in\n%s", g.Name(x), g)
			}
		}
		isFirstExact := slices.EqualFunc(want.first, a.First, oracle.Set.Equal)
		// An unreachable rule can add to FOLLOW what no sentential form shows.
		isFollowExact := oracle.Unreachable(g) != nil || slices.EqualFunc(want.follow, a.Follow, oracle.Set.Equal)
		if isFirstExact && isFollowExact {
			exact++
		}
	}
	if exact < grammars*9/10 {
		t.Errorf("short derivations gave the oracle's sets for only %d of %d grammars", exact, grammars)
	}
}

// replay checks each step by itself, and returns the last form.
func replay(t *testing.T, g *grammar.Grammar, d oracle.Derivation) []grammar.Symbol {
	t.Helper()
	form := d.From
	for _, step := range d.Steps {
		var right []grammar.Symbol
		if step.Production != oracle.Vanish {
			p := g.Productions[step.Production]
			right = p.Right
			if p.Left != form[step.At] {
				t.Fatalf("production %d does not apply to %v in\n%s", step.Production+1, g.Names(form), g)
			}
		} else if !trial.Sentences(grammar.New(g.Name(form[step.At]), g.Rules()), 0)[""] {
			t.Fatalf("%s cannot vanish in\n%s", g.Name(form[step.At]), g)
		}
		form = slices.Concat(form[:step.At], right, form[step.At+1:])
	}
	return form
}

func TestReasonsReplay(t *testing.T) {
	r := random.New("reasons")
	for range rounds.Of(1500) {
		g := trial.AnyGrammar(r)
		a := oracle.Analyse(g)
		for x := range g.Nonterminals() {
			if a.Nullable[x] && len(replay(t, g, a.WhyNullable(x))) > 0 {
				t.Fatalf("%s does not vanish in\n%s", g.Name(x), g)
			}
			for member := range a.First[x].All() {
				if d, ok := a.WhyFirst([]grammar.Symbol{x}, member); !ok || replay(t, g, d)[0] != member {
					t.Fatalf("no reason for %s in FIRST(%s) of\n%s", g.Name(member), g.Name(x), g)
				}
			}
			for member := range a.Follow[x].All() {
				d, at, ok := a.WhyFollow(x, member)
				form := replay(t, g, d)
				if !ok || form[at] != x || form[at+1] != member {
					t.Fatalf("no reason for %s in FOLLOW(%s) of\n%s", g.Name(member), g.Name(x), g)
				}
				if oracle.Unreachable(g) == nil && d.From[0] != g.Start {
					t.Fatalf("the reason for %s in FOLLOW(%s) starts elsewhere in\n%s", g.Name(member), g.Name(x), g)
				}
			}
		}
	}
}

func allStrings(g *grammar.Grammar, longest int) []grammar.Word {
	words := []grammar.Word{""}
	for i := 0; i < len(words) && words[i].Len() < longest; i++ {
		for t := range g.Terminals() {
			words = append(words, words[i]+grammar.WordOf(t))
		}
	}
	return words
}

func spelled(g *grammar.Grammar, w grammar.Word) string {
	return strings.Join(append(g.Names(w.Symbols()), ""), " ")
}

func TestParsersAgreeWithBruteForce(t *testing.T) {
	const (
		longest = 4
		plenty  = 1 << 30
	)
	r := random.New("parsers")
	for range rounds.Of(250) {
		g := trial.AnyGrammar(r)
		a := oracle.Analyse(g)
		language := trial.Sentences(g, longest)
		enumeration := oracle.NewEnumeration(g, plenty)
		shortestAmbiguous, _ := oracle.Ambiguous(g, longest, plenty)
		predictive, hasPredictive := predictiveParser(g)
		for _, w := range allStrings(g, longest) {
			check := func(parser string, accepts bool) {
				if accepts != language[spelled(g, w)] {
					t.Fatalf("%s is wrong on %q in\n%s", parser, spelled(g, w), g)
				}
			}
			chart := oracle.NewChart(g, w)
			listed, _ := enumeration.Of(g.Start, w.Len())
			check("the recogniser", oracle.NewRecogniser(a).Accepts(w.Symbols()))
			check("the chart", chart.Accepts())
			check("the enumeration", slices.Contains(listed, w))
			if hasPredictive {
				rows, err := predictive.Run(w)
				if err != nil {
					t.Fatalf("%v, on %q in\n%s", err, spelled(g, w), g)
				}
				check("the predictive parser", machine.Accepted(rows))
			}
			checkTrees(t, g, w, chart)
			if chart.OtherTree() != nil && w.Len() < shortestAmbiguous.Len() {
				t.Fatalf("%q is shorter than the shortest sentence with two trees in\n%s", spelled(g, w), g)
			}
		}
	}
}

// predictiveParser has the least lookahead, up to 3, that leaves a reduced grammar's table without conflicts.
func predictiveParser(g *grammar.Grammar) (machine.Predictive, bool) {
	if oracle.UselessWarnings(g) != nil {
		return machine.Predictive{}, false
	}
	for k := 1; k <= 3; k++ {
		sets, _ := oracle.AnalyseK(g, k, oracle.Claims{})
		if len(sets.Table().Conflicts()) == 0 {
			return machine.PredictiveOf(sets), true
		}
	}
	return machine.Predictive{}, false
}

// checkTrees wants each tree of a chart to be a parse of its input, and the two to differ.
func checkTrees(t *testing.T, g *grammar.Grammar, input grammar.Word, chart *oracle.Chart) {
	t.Helper()
	const (
		rightmost    = false
		noProduction = -1
	)
	var earlier []int
	for i, tree := range []*grammar.Tree{chart.Tree(), chart.OtherTree()} {
		if tree == nil {
			continue
		}
		productions := tree.Productions(g, rightmost)
		if grammar.WordOf(tree.Yield(g)...) != input || slices.Contains(productions, noProduction) {
			t.Fatalf("tree %d of %q is wrong in\n%s", i, spelled(g, input), g)
		}
		if slices.Equal(productions, earlier) {
			t.Fatalf("the two trees of %q are the same in\n%s", spelled(g, input), g)
		}
		earlier = productions
	}
}

func TestLongerLookaheadsAreStartsOfSentences(t *testing.T) {
	r := random.New("lookaheads")
	for range rounds.Of(200) {
		g := trial.AnyGrammar(r)
		if oracle.UselessWarnings(g) != nil || oracle.NewShortest(g).Length[g.Start] > 2 {
			continue
		}
		sets, _ := oracle.AnalyseK(g, 2, oracle.Claims{})
		want := map[string]bool{}
		for sentence := range trial.Sentences(g, 5) {
			tokens := strings.Fields(sentence)
			want[strings.Join(append(tokens[:min(2, len(tokens))], ""), " ")] = true
		}
		for _, w := range sets.First[g.Start] {
			length, accepted := oracle.NewRecogniser(oracle.Analyse(g)).Prefix(w.Symbols())
			mustBeSentence := w.Len() < sets.K
			if length < w.Len() || mustBeSentence && !accepted {
				t.Fatalf("no sentence starts with %q in\n%s", spelled(g, w), g)
			}
			delete(want, spelled(g, w))
		}
		if len(want) > 0 {
			t.Fatalf("FIRST_2 lacks %v in\n%s", want, g)
		}
	}
}

func TestSetsPastOneWord(t *testing.T) {
	var rules []string
	for i := range 200 {
		n := strconv.Itoa(i)
		rules = append(rules, "N"+n+" -> t"+n+" | N"+strconv.Itoa(i+1))
	}
	g := syntax.MustParse(strings.Join(rules, "; ") + "; N200 -> ε")
	a := oracle.Analyse(g)
	for x := range g.Nonterminals() {
		if want := 200 - int(x-g.Start); a.First[x].Len() != want || !a.Follow[x].Equal(oracle.SetOf(g.End())) {
			t.Fatalf("FIRST(%s) has %d members, not %d", g.Name(x), a.First[x].Len(), want)
		}
	}
}
