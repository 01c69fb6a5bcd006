package lr_test

import (
	"errors"
	"fmt"
	"iter"
	"maps"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/grammar"
	"lookahead/internal/grammar/syntax"
	"lookahead/internal/kit/budget"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

// parse reads a grammar with ";" between its rules.
func parse(t testing.TB, text string) *grammar.Grammar {
	t.Helper()
	g, _, _, err := syntax.Read(strings.ReplaceAll(text, ";", "\n"), false, syntax.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func build(t testing.TB, g *grammar.Grammar, method lr.Method) *lr.Automaton {
	t.Helper()
	a, err := lr.Build(g, method)
	if err != nil {
		t.Fatal(err)
	}
	return a
}

// reduced is a grammar without its useless productions. It reports false if none is left.
func reduced(g *grammar.Grammar) (*grammar.Grammar, bool) {
	productive := oracle.Productive(g)
	reachable := oracle.Reachable(g, productive)
	var rules []grammar.Rule
	for index, rule := range g.Rules() {
		p := g.Productions[index]
		if reachable[p.Left] && !slices.ContainsFunc(p.Right, func(s grammar.Symbol) bool { return !productive[s] }) {
			rules = append(rules, rule)
		}
	}
	return grammar.New(g.Name(g.Start), rules), len(rules) > 0
}

// reducedGrammars yields random ones that have at least three productions.
func reducedGrammars(seed string, count int) iter.Seq[*grammar.Grammar] {
	return func(yield func(*grammar.Grammar) bool) {
		r := random.New(seed)
		for left := rounds.Of(count); left > 0; {
			g, _ := reduced(trial.AnyGrammar(r))
			if len(g.Productions) < 3 {
				continue
			}
			left--
			if !yield(g) {
				return
			}
		}
	}
}

func coresOf(items lr.Items) []lr.Core {
	var cores []lr.Core
	for _, item := range items.Sorted() {
		cores = append(cores, item.Core)
	}
	return cores
}

// dump writes each row as its filled cells, in the order of the symbols.
func dump(a *lr.Automaton) []string {
	var lines []string
	for _, row := range a.Table() {
		var cells []string
		for _, symbol := range slices.Sorted(maps.Keys(row)) {
			cells = append(cells, a.Name(symbol)+strings.Trim(fmt.Sprint(row[symbol]), "]"))
		}
		lines = append(lines, strings.ReplaceAll(strings.Join(cells, " "), "[", ":"))
	}
	return lines
}

const (
	expressions = "E -> E + T | T; T -> T * F | F; F -> ( E ) | id"
	pairs       = "S -> C C; C -> c C | d"
)

// The tables are those of the dragon book's chapter 4. Its LALR states 36, 47 and 89 are 3, 4 and 6 here.
func TestTextbookTables(t *testing.T) {
	for _, c := range []struct {
		rules  string
		method lr.Method
		want   []string
	}{
		{expressions, lr.SLR, []string{
			"(:s4 id:s5 E:1 T:2 F:3", "+:s6 $:acc", "+:r2 *:s7 ):r2 $:r2", "+:r4 *:r4 ):r4 $:r4",
			"(:s4 id:s5 E:8 T:2 F:3", "+:r6 *:r6 ):r6 $:r6", "(:s4 id:s5 T:9 F:3", "(:s4 id:s5 F:10",
			"+:s6 ):s11", "+:r1 *:s7 ):r1 $:r1", "+:r3 *:r3 ):r3 $:r3", "+:r5 *:r5 ):r5 $:r5",
		}},
		{pairs, lr.LR1, []string{
			"c:s3 d:s4 S:1 C:2", "$:acc", "c:s6 d:s7 C:5", "c:s3 d:s4 C:8", "c:r3 d:r3", "$:r1",
			"c:s6 d:s7 C:9", "$:r3", "c:r2 d:r2", "$:r2",
		}},
		{pairs, lr.LALR, []string{
			"c:s3 d:s4 S:1 C:2", "$:acc", "c:s3 d:s4 C:5", "c:s3 d:s4 C:6", "c:r3 d:r3 $:r3", "$:r1", "c:r2 d:r2 $:r2",
		}},
		{"S -> a", lr.LR0, []string{"a:s2 S:1", "$:acc", "a:r1 $:r1"}},
	} {
		if got := dump(build(t, parse(t, c.rules), c.method)); !slices.Equal(got, c.want) {
			t.Errorf("%s by %s gives\n%s", c.rules, c.method, strings.Join(got, "\n"))
		}
	}
}

func TestConflictsByEachMethod(t *testing.T) {
	for rules, want := range map[string][]int{
		pairs:                                   {0, 0, 0, 0},
		expressions:                             {2, 0, 0, 0},
		"S -> L = R | R; L -> * R | id; R -> L": {1, 1, 0, 0},
		"S -> a A d | b B d | a B e | b A e; A -> c; B -> c": {6, 2, 2, 0},
		"S -> i S e S | i S | a":                             {1, 1, 1, 1},
	} {
		for i, method := range lr.Methods() {
			a := build(t, parse(t, rules), method)
			if a.CountConflicts() != want[i] || len(a.Conflicts()) != want[i] {
				t.Errorf("%s by %s has the conflicts %v, want %d", rules, method, a.Conflicts(), want[i])
			}
		}
	}
}

func TestAGrammarIsAugmentedOnce(t *testing.T) {
	for rules, want := range map[string]string{
		"S -> a":             "S' -> S",
		"E -> a E'; E' -> b": "E'' -> E",
		"S' -> S; S -> a":    "S' -> S",
		"S -> S'; S' -> a":   "S'' -> S",
	} {
		g := lr.Augment(parse(t, rules))
		if got := g.Goal + " -> " + g.Name(g.Root); got != want {
			t.Errorf("%s starts with %s, want %s", rules, got, want)
		}
	}
	for g := range reducedGrammars("augmented", 100) {
		for _, method := range lr.Methods() {
			plain := build(t, g, method)
			spelled := build(t, g.Augmented(), method)
			if len(plain.States) != len(spelled.States) || plain.CountConflicts() != spelled.CountConflicts() {
				t.Fatalf("%v by %s changes when its end marker is spelled out", g.Rules(), method)
			}
		}
	}
}

func TestLALRIsCanonicalLRMerged(t *testing.T) {
	r := random.New("merged")
	for range rounds.Of(2000) {
		g := trial.AnyGrammar(r)
		canonical := build(t, g, lr.LR1)
		merged := map[string]lr.Items{}
		for state := range canonical.States {
			items := canonical.Items(state)
			cores := fmt.Sprint(coresOf(items))
			for _, item := range items {
				merged[cores] = merged[cores].With(item)
			}
		}
		a := build(t, g, lr.LALR)
		for state := range a.States {
			items := a.Items(state)
			if len(merged) != len(a.States) || !items.Equal(merged[fmt.Sprint(coresOf(items))]) {
				t.Fatalf("state %d of %v is not the merged one", state, g.Rules())
			}
			if !maps.EqualFunc(a.Row(state), a.RowOf(items, a.States[state].Transitions), slices.Equal) {
				t.Fatalf("the row of state %d of %v does not follow from its items", state, g.Rules())
			}
		}
	}
}

func TestCellsAreTheRowOfACTION(t *testing.T) {
	for g := range reducedGrammars("cells", 200) {
		for _, method := range lr.Methods() {
			a := build(t, g, method)
			for state, row := range a.Table() {
				maps.DeleteFunc(row, func(s grammar.Symbol, _ []lr.Action) bool { return g.IsNonterminal(s) })
				cells := lr.Row{}
				for lookahead, actions := range a.Cells(state) {
					cells[lookahead] = slices.Clone(actions)
				}
				if !maps.EqualFunc(row, cells, slices.Equal) {
					t.Fatalf("state %d of %v by %s has %v, want %v", state, g.Rules(), method, cells, row)
				}
			}
		}
	}
}

// wordsUpTo lists every string of terminals.
func wordsUpTo(g *grammar.Grammar, length int) []grammar.Word {
	words := []grammar.Word{""}
	for i := 0; i < len(words) && words[i].Len() < length; i++ {
		for terminal := range g.Terminals() {
			words = append(words, words[i]+grammar.WordOf(terminal))
		}
	}
	return words
}

func TestRunsAgreeWithEarley(t *testing.T) {
	for g := range reducedGrammars("runs", 400) {
		earley := oracle.NewRecogniser(oracle.Analyse(g))
		for _, method := range lr.Methods() {
			a := build(t, g, method)
			parser := lr.Parser{Augmented: a.Augmented, Table: a.Table()}
			for _, input := range wordsUpTo(g, 4) {
				steps, err := parser.Run(input, 200)
				if err != nil && a.CountConflicts() > 0 {
					continue
				}
				viable, isSentence := earley.Prefix(input.Symbols())
				read := input.Len() - steps[len(steps)-1].Input.Len()
				if err != nil || lr.Accepted(steps) != isSentence || read != viable {
					t.Fatalf("%v by %s on %v: read %d, %v", g.Rules(), method, g.Names(input.Symbols()), read, err)
				}
			}
		}
	}
}

func TestAVastAutomatonIsStoppedByTheBudget(t *testing.T) {
	// A state has to know which of the letters have been read, so there is one for each subset.
	var text strings.Builder
	const letters = 18
	for i := range letters {
		fmt.Fprintf(&text, "S -> A%d; A%[1]d -> b%[1]d;", i)
		for j := range letters {
			if i != j {
				fmt.Fprintf(&text, "A%d -> a%d A%[1]d;", i, j)
			}
		}
	}
	g := parse(t, text.String()).Within(new(budget.Budget))
	limits := budget.Limits{Steps: 2_000_000, Bytes: budget.MaxBytes}
	if err := g.Budget.RunWithin(t.Context(), limits, func() { build(t, g, lr.LR1) }); !errors.Is(err, budget.ErrSteps) {
		t.Errorf("got %v", err)
	}
}

func TestAmbiguity(t *testing.T) {
	for rules, want := range map[string]lr.Finding{
		expressions:              lr.Unambiguous,
		"E -> E + E | id":        lr.Ambiguous,
		"S -> a S a | b S b | ε": lr.Unknown,
	} {
		if got := lr.Ambiguity(parse(t, rules)); got.Finding != want {
			t.Errorf("%s: got %+v", rules, got)
		}
	}
}

func BenchmarkBuild(b *testing.B) {
	entries := trial.Corpus[corpusEntry](b, "grammars.json")
	largest := slices.MaxFunc(entries, func(x, y corpusEntry) int { return len(x.Productions) - len(y.Productions) })
	for _, method := range lr.Methods() {
		b.Run(string(method), func(b *testing.B) {
			for b.Loop() {
				build(b, largest.Grammar(), method)
			}
		})
	}
}
