package generate_test

import (
	"fmt"
	"hash/fnv"
	"slices"
	"strconv"
	"strings"
	"testing"

	"lookahead/internal/generate"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

// lrClass is the grammars for which one method is the weakest that has no conflict, or for which none is.
type lrClass struct {
	name string
	// method is the one whose automaton is sized.
	method        lr.Method
	with, without []string
}

var lrClasses = []lrClass{
	{"lr0", lr.LR0, []string{"lr0"}, nil},
	{"slr", lr.SLR, []string{"slr"}, []string{"lr0"}},
	{"lalr", lr.LALR, []string{"lalr"}, []string{"slr"}},
	{"lr1", lr.LR1, []string{"lr1"}, []string{"lalr"}},
	{"none", lr.SLR, nil, []string{"lr1"}},
}

func (c lrClass) request(difficulty string) generate.Request {
	return generate.Request{With: c.with, Without: c.without, Difficulty: difficulty}
}

func automatonOf(g *grammar.Grammar, method lr.Method) *lr.Automaton {
	return lr.RulesOf(oracle.Analyse(g), method).Automaton()
}

func classOf(g *grammar.Grammar) string {
	for _, method := range lr.Methods() {
		if automatonOf(g, method).CountConflicts() == 0 {
			return string(method)
		}
	}
	return "none"
}

// variants makes each grammar by itself, so that nothing but the generator keeps them apart.
func variants(t *testing.T, request generate.Request, count int) []*grammar.Grammar {
	t.Helper()
	var all []*grammar.Grammar
	for i := range count {
		made, err := generate.Make(request, random.New("lr", strconv.Itoa(i)))
		if err != nil {
			t.Fatalf("%+v: %v", request, err)
		}
		all = append(all, made.Grammar)
	}
	return all
}

// shapeOf is the same for two automata whose graphs are the same, whatever their symbols and numbers.
func shapeOf(a *lr.Automaton) uint64 {
	colours := make([]uint64, len(a.States))
	for range a.States {
		next := make([]uint64, len(colours))
		for number, state := range a.States {
			var targets []uint64
			for _, transition := range state.Transitions {
				targets = append(targets, colours[transition.To])
			}
			slices.Sort(targets)
			hash := fnv.New64a()
			fmt.Fprint(hash, len(state.Complete), targets)
			next[number] = hash.Sum64()
		}
		colours = next
	}
	return colours[0]
}

func TestEachLRClassIsMetEvenlyAndWithVariety(t *testing.T) {
	count := rounds.Of(200)
	for _, class := range lrClasses {
		for _, difficulty := range rounds.Among(generate.Difficulties()...) {
			t.Run(class.name+"/"+difficulty, func(t *testing.T) {
				shapes := map[uint64]bool{}
				var states []int
				for _, g := range variants(t, class.request(difficulty), count) {
					if got := classOf(g); got != class.name {
						t.Fatalf("this is %s:\n%s", got, g)
					}
					a := automatonOf(g, class.method)
					checkLessons(t, a, difficulty)
					shapes[shapeOf(a)] = true
					states = append(states, len(a.States))
				}
				t.Logf("%d to %d states, %d distinct automata", slices.Min(states), slices.Max(states), len(shapes))
				if slices.Max(states)*100 > slices.Min(states)*115 {
					t.Error("the sizes are uneven")
				}
				if len(shapes) < count/3 {
					t.Error("too many automata are alike")
				}
			})
		}
	}
}

func checkLessons(t *testing.T, a *lr.Automaton, difficulty string) {
	t.Helper()
	exposes := func(bend lr.Bend) bool {
		return slices.ContainsFunc(a.States, func(s lr.State) bool {
			return !a.Bent(bend).Closure(s.Kernel).Equal(a.Closure(s.Kernel))
		})
	}
	transitions := 0
	for _, state := range a.States {
		transitions += len(state.Transitions)
	}
	cores := automatonOf(a.Grammar, lr.LR0)
	accepting, _ := cores.States[0].On(a.Root)
	isMerged := len(automatonOf(a.Grammar, lr.LR1).States) > len(cores.States)
	for name, isMet := range map[string]bool{
		"a deep closure":            exposes(lr.OneRound),
		"a state reached twice":     transitions >= len(a.States),
		"an ε item":                 difficulty == "easy" || exposes(lr.NoEmptyItem),
		"new lookaheads":            !a.Method.HasLookaheads() || exposes(lr.LookaheadsCopied),
		"merged states":             !a.Method.HasLookaheads() || isMerged,
		"a class beyond any debate": len(cores.Items(accepting)) == 1 || cores.CountConflicts() > 0,
	} {
		if !isMet {
			t.Fatalf("by %s this lacks %s:\n%s", a.Method, name, a.Grammar)
		}
	}
}

func TestConflictsAreFewAndOfBothSorts(t *testing.T) {
	for _, method := range lr.Methods() {
		for _, difficulty := range rounds.Among(generate.Difficulties()...) {
			hasShift := map[bool]bool{}
			request := generate.Request{Automaton: method, Conflicts: true, Difficulty: difficulty}
			for _, g := range variants(t, request, 20) {
				a := automatonOf(g, method)
				checkLessons(t, a, difficulty)
				conflicts := a.Conflicts()
				if len(conflicts) < 1 || len(conflicts) > 4 {
					t.Fatalf("%d conflicts by %s in\n%s", len(conflicts), method, g)
				}
				hasShift[conflicts[0].HasShift()] = true
			}
			if len(hasShift) < 2 {
				t.Errorf("%s, %s: only one sort of conflict", method, difficulty)
			}
		}
	}
}

func TestAnAutomatonHasNoConflictUnlessAsked(t *testing.T) {
	for _, method := range lr.Methods() {
		forbidden := generate.Request{Automaton: method, Conflicts: true, With: []string{string(method)}}
		open := generate.Request{Automaton: method}
		for _, g := range slices.Concat(variants(t, open, 10), variants(t, forbidden, 5)) {
			if automatonOf(g, method).CountConflicts() > 0 {
				t.Fatalf("a conflict by %s in\n%s", method, g)
			}
		}
	}
}

func TestClassesAreSpread(t *testing.T) {
	counts := map[string]int{}
	for _, g := range variants(t, generate.Request{Classes: true}, 100) {
		counts[classOf(g)]++
		if oracle.Analyse(g).LL1() {
			counts["ll1"]++
		}
	}
	for _, name := range []string{"ll1", "lr0", "slr", "lalr", "lr1", "none"} {
		if counts[name] < 8 {
			t.Errorf("too few are %s: %v", name, counts)
		}
	}
}

func TestLRMixturesAreMetOrRefusedAtOnce(t *testing.T) {
	source := random.New("mixtures")
	for range rounds.Of(60) {
		class := random.Pick(source, lrClasses)
		other := generate.Request{}.Plus(random.Pick(source, simple), source.Chance(60))
		request := class.request(random.Pick(source, generate.Difficulties()))
		request.With = slices.Concat(request.With, other.With)
		request.Without = slices.Concat(request.Without, other.Without)
		if request.Check() != nil {
			continue
		}
		made, err := generate.Make(request, source)
		if err != nil {
			t.Fatalf("%+v: %v", request, err)
		}
		confirm(t, other, newPlain(made.Grammar.Data()))
		if got := classOf(made.Grammar); got != class.name {
			t.Errorf("%+v gave a grammar that is %s", request, got)
		}
	}
}

func TestHardLRMixturesAreMet(t *testing.T) {
	if testing.Short() {
		t.Skip("they take long searches")
	}
	for _, request := range []generate.Request{
		{With: []string{"lr1", "ll1"}, Without: []string{"lalr"}},
		{With: []string{"lalr", "ll1"}, Without: []string{"slr"}},
		{With: []string{"lr0", "follow-cycle", "nullable-tail", "first-follow"}},
		{With: []string{"slr", "nullable-body", "indirect-left-recursion"}, Without: []string{"lr0", "first-follow"}},
		{With: []string{"lr1"}, Without: []string{"lalr"}, Nonterminals: generate.Range{Low: 2, High: 2}},
	} {
		holding := generate.Holding(oracle.Analyse(variants(t, request, 1)[0]))
		for _, name := range slices.Concat(request.With, request.Without) {
			if slices.Contains(holding, name) != slices.Contains(request.With, name) {
				t.Errorf("%+v gave a grammar that is wrong about %s", request, name)
			}
		}
	}
}

func TestLRRefusalsAreTheorems(t *testing.T) {
	source := random.New("lr theorems")
	for range rounds.Of(3000) {
		g := trial.AnyGrammar(source)
		if newPlain(g.Data()).properties()["repeat"] {
			continue
		}
		holding := generate.Holding(oracle.Analyse(g))
		var request generate.Request
		for _, name := range slices.Concat(simple, strings.Fields("ll2 lr0 slr lalr lr1")) {
			request = request.Plus(name, slices.Contains(holding, name))
		}
		if err := request.Check(); err != nil {
			t.Fatalf("%v, but here is one:\n%s", err, g)
		}
	}
}

func TestLRRefusals(t *testing.T) {
	for reason, request := range map[string]generate.Request{
		"every SLR(1) grammar is LALR(1)": {With: []string{"slr"}, Without: []string{"lr1"}},
		"no ambiguous grammar is LR(1)":   {With: []string{"lalr", "ambiguous"}},
		"every LL(1) grammar is LR(1)":    {With: []string{"ll1"}, Without: []string{"lr1"}},
		`unknown method "lr2"`:            {Automaton: "lr2"},
	} {
		if err := request.Check(); err == nil || !strings.Contains(err.Error(), reason) {
			t.Errorf("%+v: got %v, want %s", request, err, reason)
		}
	}
}

func BenchmarkLRClass(b *testing.B) {
	for _, class := range lrClasses {
		for _, difficulty := range generate.Difficulties() {
			b.Run(class.name+"/"+difficulty, func(b *testing.B) {
				for i := 0; b.Loop(); i++ {
					if _, err := generate.Make(class.request(difficulty), random.New(strconv.Itoa(i))); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
