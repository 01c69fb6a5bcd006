package generate_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"lookahead/exercises"
	"lookahead/internal/cli"
	"lookahead/internal/course"
	"lookahead/internal/generate"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/page/render"
	"lookahead/internal/store"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

// simple lists the properties that the plain oracle can decide.
var simple = strings.Fields(`ll1 first-first first-follow nullable nullable-prefix nullable-tail nullable-body
	follow-cycle left-recursion right-recursion indirect-left-recursion hidden-left-recursion common-prefix unit cycle
	unproductive unreachable`)

// allowedBy gives, for each flaw of a grammar, the property that must be asked for if it is to occur.
var allowedBy = map[string]string{"unproductive": "unproductive", "unreachable": "unreachable", "renaming": "unit"}

// confirm fails the test unless the plain oracle finds that its grammar meets the request.
func confirm(t *testing.T, r generate.Request, p *plain) {
	t.Helper()
	has := p.properties()
	without := slices.Concat(r.Without, []string{"repeat"})
	for flaw, property := range allowedBy {
		if !slices.Contains(r.With, property) {
			without = append(without, flaw)
		}
	}
	for _, name := range slices.Concat(r.With, []string{"recursion"}, without) {
		if has[name] == slices.Contains(without, name) {
			t.Fatalf("%+v gave a grammar that is wrong about %s: %v", r, name, p.rules)
		}
	}
}

func TestRandomRequestsAreMetOrRefusedAtOnce(t *testing.T) {
	source := random.New("requests")
	for range rounds.Of(150) {
		r := generate.Request{Difficulty: random.Pick(source, generate.Difficulties())}
		for _, i := range source.Order(len(simple))[:source.Between(1, 4)] {
			r = r.Plus(simple[i], source.Chance(60))
		}
		if r.Check() != nil {
			continue
		}
		made, err := generate.Make(r, source)
		if err != nil {
			t.Errorf("%+v: %v", r, err)
			continue
		}
		confirm(t, r, newPlain(made.Grammar.Data()))
		if got := generate.MeasureOf(oracle.Analyse(made.Grammar)).Difficulty(); got != r.Difficulty {
			t.Errorf("%+v gave a grammar that is %s", r, got)
		}
	}
}

// No grammar at all may have a combination that is refused as a contradiction.
func TestRefusalsAreTheorems(t *testing.T) {
	source := random.New("theorems")
	for range rounds.Of(3000) {
		g := trial.AnyGrammar(source)
		has := newPlain(g.Data()).properties()
		var r generate.Request
		for _, name := range simple {
			r = r.Plus(name, has[name])
		}
		if err := r.Check(); err != nil && !has["repeat"] {
			t.Fatalf("%v, but here is one:\n%s", err, g)
		}
		listed := generate.Holding(oracle.Analyse(g))
		for _, name := range simple {
			if slices.Contains(listed, name) != has[name] {
				t.Fatalf("%s is wrong for\n%s", name, g)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	err := generate.Request{With: []string{"ll1", "left-recursion"}}.Check()
	if err == nil || !strings.Contains(err.Error(), "ll1 and with left-recursion, because no left-recursive grammar") {
		t.Errorf("got %v", err)
	}
}

func TestASearchThatFindsNothingSaysWhatToDo(t *testing.T) {
	if testing.Short() {
		t.Skip("it uses up the whole budget of a search")
	}
	tooSmallToBeHard := generate.Request{
		Difficulty:   "hard",
		Nonterminals: generate.Range{Low: 1, High: 1},
		Terminals:    generate.Range{Low: 2, High: 2},
	}
	_, err := generate.Make(tooSmallToBeHard, random.New())
	var budget *generate.BudgetError
	if !errors.As(err, &budget) || !strings.Contains(err.Error(), "loosen") {
		t.Errorf("got %v", err)
	}
}

func TestStylesAndRareCombinations(t *testing.T) {
	for _, r := range []generate.Request{
		{With: []string{"ll1", "follow-cycle", "nullable-prefix", "nullable-body"}},
		{With: []string{"ll1", "common-prefix"}},
		{With: []string{"ll1"}, Style: "language"},
		{With: []string{"left-recursion"}, Style: "language", Difficulty: "hard"},
		{With: []string{"ll1"}, Nonterminals: generate.Range{Low: 9, High: 9}},
	} {
		shapes := set{}
		for made, err := range generate.Many(r, "styles", 6) {
			if err != nil {
				t.Fatalf("%+v: %v", r, err)
			}
			confirm(t, r, newPlain(made.Grammar.Data()))
			if r.Nonterminals.Distance(made.Grammar.NonterminalCount()) == 0 {
				shapes[made.Grammar.String()] = true
			}
		}
		if len(shapes) != 6 {
			t.Errorf("%+v gave %v", r, shapes)
		}
	}
}

func TestEveryMisconceptionCanBeExposed(t *testing.T) {
	for _, name := range misconception.All() {
		made, err := generate.Make(generate.Request{Exposes: []misconception.Name{name}}, random.New(string(name)))
		if err != nil || !misconception.NewProbe(oracle.Analyse(made.Grammar)).Exposes(name) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

// noWarnings is an observer of a job that fails the test on any warning.
type noWarnings struct{ *testing.T }

func (o noWarnings) Warn(w course.Warning)                   { o.Errorf("%#v", w) }
func (o noWarnings) Start(course.Phase, int) course.Progress { return o }
func (noWarnings) Step()                                     {}
func (noWarnings) Done()                                     {}

func TestAClassOfAThousandIsFair(t *testing.T) {
	if testing.Short() {
		t.Skip("it builds a class of a thousand")
	}
	source, _ := exercises.Source("ll1")
	a, err := assignment.Parse("ll1", source)
	if err != nil {
		t.Fatal(err)
	}
	var sizes, rows []int
	shapes := map[string]string{}
	exposing := 0
	each := func(paper render.Paper) error {
		e := paper.Variant.Exercises[0]
		p := newPlain(e.Data)
		input := trial.InputOf(t, e.Questions[5])
		confirm(t, generate.Request{With: []string{"ll1", "nullable"}}, p)
		n, accepted, empty := p.rows(input)
		if !accepted || !empty || len(input) < 4 || len(input) > 9 {
			return fmt.Errorf("the input %v does not suit %v", input, p.rules)
		}
		if other, taken := shapes[p.shape()]; taken {
			return fmt.Errorf("%s and %s have the same grammar", other, paper.Student.ID)
		}
		if has := p.properties(); has["nullable-prefix"] && has["nullable-tail"] {
			exposing++
		}
		shapes[p.shape()] = paper.Student.ID
		sizes = append(sizes, p.size())
		rows = append(rows, n)
		return nil
	}
	dir := t.TempDir()
	db, err := store.Open(t.Context(), dir+"/course.db", store.Options{Create: true})
	if err != nil {
		t.Fatal(err)
	}
	defer db.Close()
	plan, err := course.PlanBuild(t.Context(), a, "fair")
	if err != nil {
		t.Fatal(err)
	}
	c := course.Course{DB: db, Observer: noWarnings{T: t}}
	built, err := c.Build(t.Context(), course.BuildRequest{Plan: plan, Roster: assignment.Numbered(1000)})
	if err != nil {
		t.Fatal(err)
	}
	if _, err := built.Publish(t.Context(), course.PublishRequest{Out: cli.Folder(dir), Each: each}); err != nil {
		t.Fatal(err)
	}
	for _, all := range [][]int{sizes, rows} {
		slices.Sort(all)
		if median := all[500]; all[0]*100 < median*85 || all[999]*100 > median*115 {
			t.Errorf("%d to %d is not within 15%% of %d", all[0], all[999], median)
		}
	}
	if exposing < 1000 {
		t.Errorf("only %d exercises can expose the common mistakes with nullable symbols", exposing)
	}
}

func TestRejectedInputsFailLate(t *testing.T) {
	const source = "{id: hw, exercises: [{id: x, generate: {}, ask: [{kind: trace, input: rejected}]}]}"
	student := trial.Class(t, source, "seed")
	for i := range rounds.Of(30) {
		e := student(fmt.Sprint(i)).Variant.Exercises[0]
		if rows, accepted, _ := newPlain(e.Data).rows(trial.InputOf(t, e.Questions[0])); accepted || rows < 6 {
			t.Errorf("%v on %v: %d rows, accepted %v", trial.InputOf(t, e.Questions[0]), e.Productions, rows, accepted)
		}
	}
}
