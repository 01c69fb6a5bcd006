package exercise_test

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/answer"
	"lookahead/internal/grammar"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/homework/grade"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/kit/random"
	"lookahead/internal/page/form"
	"lookahead/internal/page/render"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/kinds"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

const (
	listGrammar = "L -> L , x | x"
	toLL1       = "{kind: rewrite, goals: [ll1]}"
	ownRewrite  = "rewrite: |\n  L -> x More\n  More -> , L | ε\n"
	ownFirst    = "first:\n  L: x\n  More: \"',', ε\"\n"
	ownFollow   = "follow:\n  L: $\n  More: $\n"
	ownTable    = "table: |\n  M | x | , | $\n  L | 1 | |\n  More | | 2 | 3\n"
	ownTrace    = "trace: |\n  L $ | x , x $ | 1\n  x More $ | x , x $ | match\n  More $ | , x $ | 2\n" +
		"  , L $ | , x $ | match\n  L $ | x $ | 1\n  x More $ | x $ | match\n  More $ | $ | 3\n  $ | $ | accept\n"
	wholeChain = toLL1 + ", {kind: first, from: rewrite}, {kind: follow, from: rewrite}, " +
		`{kind: table, from: rewrite}, {kind: trace, from: rewrite, input: "x , x"}`
)

// outcomes gives each question's score, with a ? where it waits for a person.
func outcomes(r *grade.Result) string {
	var all []string
	for _, q := range r.Questions {
		outcome := message.Number(q.Score)
		if slices.ContainsFunc(q.Cells, grade.NeedsPerson) {
			outcome += "?"
		}
		all = append(all, outcome)
	}
	return strings.Join(all, " ")
}

func reportOn(h trial.Homework, r *grade.Result, show render.Show) string {
	return render.Report{Paper: h.Paper, Show: show, Result: *r}.Document().PlainText(message.English())
}

func TestAnswersAreMarkedOnTheOwnGrammar(t *testing.T) {
	const onFirst = toLL1 + ", {kind: first, from: rewrite}"
	for _, c := range []struct{ name, grammar, ask, answers, want string }{
		{"all right", listGrammar, wholeChain, ownRewrite + ownFirst + ownFollow + ownTable + ownTrace, "1 1 1 1 1"},
		{"the grammar last", listGrammar, wholeChain, ownFirst + ownTable + ownRewrite, "1 1 0 1 0"},
		{
			"a slip is carried", listGrammar, wholeChain,
			ownRewrite + ownFirst + "follow:\n  L: $, x\n  More: $, x\n" +
				"table: |\n  M | x | , | $\n  L | 1 | |\n  More | 3 | 2 | 3\n" + ownTrace,
			"1 1 0.5 1 1",
		},
		{
			"numbered as written", listGrammar, wholeChain,
			"rewrite: |\n  R -> ε | , x R\n  L -> x R\ntable: |\n  M | x | , | $\n  R | | 2 | 1\n  L | 3 | |\n",
			"1 0 0 1 0",
		},
		{
			"a forgotten ε is charged once, and the trace ends in an error", listGrammar, wholeChain,
			"rewrite: |\n  L -> x More\n  More -> , L\nfirst:\n  L: x\n  More: \"','\"\n" + ownFollow +
				"table: |\n  M | x | , | $\n  L | 1 | |\n  More | | 2 |\n" +
				strings.Replace(ownTrace, "3\n  $ | $ | accept", "error", 1),
			"0 1 1 1 1",
		},
		{
			"a conflict leaves the trace to a person", listGrammar, wholeChain,
			"rewrite: L -> x , L | x\ntable: |\n  M | x | , | $\n  L | 1, 2 | |\ntrace: |\n  L $ | x , x $ | 1\n",
			"0 0 0 0.75 0?",
		},
		{"an unreadable grammar", listGrammar, wholeChain, "rewrite: L -> x Q ->\n" + ownFirst, "0? 0? 0 0 0"},
		{"no grammar", listGrammar, wholeChain, "first:\n  More: x\n" + ownTable, "0 0? 0 0? 0"},
		{
			"a much smaller grammar", "S -> ( L ) | x; L -> L , S | S", onFirst + ", {kind: table, from: rewrite}",
			"rewrite: S -> x\nfirst:\n  S: x\ntable: |\n  M | x\n  S | 1\n", "0 0.05 0.05",
		},
		{
			"rules that are not reached", "S -> ( L ) | x; L -> L , S | S", onFirst,
			"rewrite: |\n  S -> x\n  A -> ( x | ) x\n  B -> , x | x x\nfirst:\n  S: x\n  A: (, )\n  B: \"',', x\"\n",
			"0 0.05",
		},
		{
			"a grammar of the model's size whose sets can be read off", "S -> ( L ) | x; L -> L , S | S", onFirst,
			"rewrite: |\n  S -> ( A | x A\n  A -> , B | ) B\n  B -> x x\n" +
				"first:\n  S: (, x\n  A: \"',', )\"\n  B: x\n",
			"0 0.25",
		},
		{
			"a small right grammar", "S -> S a | B; B -> C; C -> ε", onFirst,
			"rewrite: S -> a S | ε\nfirst:\n  S: a, ε\n", "1 1",
		},
		{
			"only the rules that changed", "S -> ( L ); L -> L , x | x", toLL1 + ", {kind: predict, from: rewrite}",
			"rewrite: |\n  L -> x R\n  R -> , x R | ε\npredict:\n  1: x\n  2: \"','\"\n  3: )\n  4: (\n", "1 1",
		},
		{
			"nonterminals named as questions", listGrammar, wholeChain,
			"rewrite: |\n  X -> x Table\n  Table -> , X | ε\nfirst:\n  X: x\n  Table: \"',', ε\"\n" +
				"follow:\n  X:\n  Table: $\ntable:\n  X: {x: 1}\n  Table: {\",\": 2, $: 3}\n",
			"1 1 0.5 1 0",
		},
		{
			"the blank sheet's row is left over", listGrammar, wholeChain,
			"rewrite: |\n  A -> x B\n  B -> , A | ε\nfirst:\n  L:\n  A: x\n  B: \"',', ε\"\nfollow:\n  L:\n" +
				"table: |\n  M | x | , | $\n  L | | |\n  A | 1 | |\n  B | | 2 | 3\n",
			"1 1 0 1 0",
		},
		{
			"no claim passes between grammars", listGrammar,
			"{kind: follow, name: given}, " + toLL1 + ", {kind: follow, from: rewrite}",
			"given:\n  L: \"',', $\"\n" + ownRewrite + "follow:\n  L: \"',', $\"\n  More: $\n", "1 1 0.5",
		},
		{
			"a design, and a rewrite of it", "S -> a S b | ε",
			"{kind: design, description: Matched.}, {kind: rewrite, goals: [no-epsilon], from: design}, " +
				"{kind: first, from: rewrite}",
			"design: P -> a P b | ε\nrewrite: |\n  Z -> P | ε\n  P -> a P b | a b\nfirst:\n  Z: a, ε\n  P: a\n",
			"1 1 1",
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			h := trial.Fixed(t, c.grammar, c.ask)
			result := h.Answer(t, c.answers)
			if got := outcomes(result); got != c.want {
				t.Errorf("got %s, want %s\n%s", got, c.want, trial.Findings(result))
			}
			if report := reportOn(h, result, render.Hints); strings.Contains(report, "L'") {
				t.Errorf("the model shows in\n%s", report)
			}
		})
	}
}

func TestTheOwnGrammarOfAnEBNFAnswer(t *testing.T) {
	h := trial.Fixed(t, listGrammar, "{kind: rewrite, goals: [ebnf]}, {kind: parser, from: rewrite}")
	if got := outcomes(h.Grade(t, h.Sheet(sheet.Key))); got != "1 1" {
		t.Errorf("the key gets %s", got)
	}
	h = trial.Fixed(t, "ebnf: L -> x (',' x)*", "{kind: rewrite, goals: [bnf, ll1]}, {kind: table, from: rewrite}")
	if got := outcomes(h.Answer(t, ownRewrite+ownTable)); got != "1 1" {
		t.Errorf("a table on the plain answer gets %s", got)
	}
}

func TestFromIsRefused(t *testing.T) {
	for ask, want := range map[string]string{
		"{kind: first, from: rewrite}, " + toLL1:                                "no earlier question",
		"first, {kind: follow, from: first}":                                    "is no grammar",
		toLL1 + ", {kind: text, prompt: Why, from: rewrite}":                    "leave out from",
		toLL1 + ", {kind: first, of: [L x], from: rewrite}":                     "terminals only",
		toLL1 + ", {kind: guards, from: rewrite}":                               "terminals only",
		"{kind: rewrite, goals: [ebnf]}, {kind: follow, from: rewrite}":         "terminals only",
		"{kind: rewrite, goals: [cnf]}, {kind: trace, from: rewrite, input: x}": "model answer to rewrite",
	} {
		source := fmt.Sprintf("id: hw\nexercises:\n  - id: x\n    grammar: %s\n    ask: [%s]\n", listGrammar, ask)
		a, err := assignment.Parse("hw.yaml", source)
		if err == nil {
			err = (&assignment.Maker{Assignment: a}).Aim()
		}
		if err == nil || !strings.Contains(err.Error(), want) || !strings.HasPrefix(err.Error(), "hw.yaml:5:") {
			t.Errorf("%s: got %v, want %q", ask, err, want)
		}
	}
}

// sourceFor is a grammar and a rewrite of it whose model answer suits a kind. Any other kind gets an LL(1) one.
var sourceFor = map[string]struct{ grammar, goals, settings string }{
	"cyk":       {goals: "cnf"},
	"phrases":   {goals: "no-unit"},
	"rewrite":   {settings: ", goals: [no-epsilon]"},
	"ambiguity": {grammar: "S -> S , S | ( S ) | x", goals: "no-left-recursion"},
}

// askedOfOwn sets each kind that can be asked about a rewrite.
func askedOfOwn(t *testing.T, check func(t *testing.T, h trial.Homework)) {
	for _, kind := range kinds.Names() {
		// The gaps of guards are in a parser for the model, and the items of lr-closure are the model's.
		// lr-conflicts needs a further question, and is tested with its family.
		isRefused := kind == "guards" || kind == "lr-closure" || kind == "lr-conflicts"
		if traits := kinds.Named(kind).Traits(); traits.Grammarless || traits.HidesGrammar || isRefused {
			continue
		}
		t.Run(kind, func(t *testing.T) {
			source := sourceFor[kind]
			if source.grammar == "" {
				source.grammar = "S -> ( L ) | x; L -> L , S | S"
			}
			if source.goals == "" {
				source.goals = "ll1"
			}
			const ask = "{kind: rewrite, name: own, goals: [%s]}, {kind: %s, from: own%s}"
			check(t, trial.Fixed(t, source.grammar, fmt.Sprintf(ask, source.goals, kind, source.settings)))
		})
	}
}

func TestEveryKindCanBeAboutTheOwnGrammar(t *testing.T) {
	askedOfOwn(t, func(t *testing.T, h trial.Homework) {
		key := h.Sheet(sheet.Key)
		if got := outcomes(h.Grade(t, key)); strings.ReplaceAll(got, "?", "") != "1 1" {
			t.Errorf("the key gets %s:\n%s", got, key)
		}
		if got := outcomes(h.Grade(t, h.Sheet(sheet.Blank))); got != "0 0" {
			t.Errorf("the blank sheet gets %s", got)
		}

		read, _ := sheet.Read([]byte(key), "en")
		about, _ := read.About()
		public, refusal := about.Open()
		if refusal != nil {
			t.Fatal(refusal)
		}
		answers, _ := read.Answers(public)
		reading, err := render.Read(t.Context(), public, answers)
		if err != nil || reading.Unreadable+reading.Blank > 0 {
			t.Errorf("the key is read from the sheet alone as %+v, %v", reading, err)
		}
	})
}

// A model with other names and more rules must leave all that a student is given as it was.
func TestNothingOfTheModelIsHandedOut(t *testing.T) {
	handedOut := func(h trial.Homework) string {
		page := form.Handout(h.Paper)
		return h.Sheet(sheet.Blank) + h.Handout().PlainText(message.English()) + string(page.Body) + string(page.Data)
	}
	askedOfOwn(t, func(t *testing.T, h trial.Homework) {
		before := handedOut(h)
		stored, _ := json.Marshal(h.Variant.Exercises[0])
		const model = `"secret":{"grammar":{"start":"S","productions":[`
		larger := strings.Replace(string(stored), model, model+`["S",["Extra"]],["Extra",["x","x"]],`, 1)
		var other exercise.Stored
		if err := json.Unmarshal([]byte(larger), &other); err != nil || larger == string(stored) {
			t.Fatalf("no other model: %v, in %s", err, stored)
		}
		h.Variant.Exercises[0] = other
		var err error
		if h.Opened, err = h.Open(h.Variant); err != nil {
			t.Fatal(err)
		}
		if after := handedOut(h); after != before {
			t.Errorf("the model changes\n%s\nto\n%s", before, after)
		}
	})
}

// handWritten has a grammar that suits each kind, and some that lack a terminal or the input.
var handWritten = []string{
	"P -> x | ( P Rest\nRest -> ) | , P Rest",
	"P -> x | ( P )",
	"P -> x | O A\nA -> P C | P B\nB -> K A\nO -> (\nC -> )\nK -> ,",
	"P -> P P | ( | ) | , | x",
	"P -> x | P , P | ( P )",
	"P -> x | ( M )\nM -> M , P | P",
}

func randomGrammar(r *random.Source) string {
	symbols := []string{"S", "A", "B", "(", ")", ",", "x", "x"}
	var rules []grammar.Rule
	for _, left := range symbols[:3] {
		for range r.Between(1, 2) {
			rule := grammar.Rule{Left: left}
			for range r.Below(4) {
				rule.Right = append(rule.Right, random.Pick(r, symbols))
			}
			rules = append(rules, rule)
		}
	}
	return grammar.New("S", rules).String()
}

// Students write grammars that no instructor would: cyclic, empty, or without the input. On each, the question either
// waits for a person, or has a key that is marked right and a report that can be made from what is stored.
func TestAnyOwnGrammarIsWorkedOrWaits(t *testing.T) {
	rounds.NeedsAll(t)
	askedOfOwn(t, func(t *testing.T, h trial.Homework) {
		r := random.New(t.Name())
		grammars := slices.Clone(handWritten)
		for range rounds.Of(60) {
			grammars = append(grammars, randomGrammar(r))
		}
		worked := 0
		for _, rules := range grammars {
			text := "own: |\n  " + strings.ReplaceAll(strings.TrimSpace(rules), "\n", "\n  ") + "\n"
			blank := h.Answer(t, text)
			q, hasGrammar := h.Opened[0].Questions[1].AsMarked(roundTrip(t, blank.Questions[1].Detail))
			if !hasGrammar {
				continue
			}
			worked++
			text += q.Name + ": " + lines(q.Shape().Write(q.Key()))
			result := h.Answer(t, text)
			marked := result.Questions[1]
			if slices.ContainsFunc(marked.Cells, question.Cell.IsCharged) || math.IsNaN(marked.Score) {
				t.Fatalf("%s\nis marked %s", text, trial.Findings(result))
			}
			render.Report{Paper: h.Paper, Show: render.Answers, Result: *result}.Feedback(1)
		}
		if worked == 0 {
			t.Error("every grammar waits for a person")
		}
	})
}

func roundTrip(t *testing.T, detail question.Detail) (stored question.Detail) {
	encoded, _ := json.Marshal(detail)
	if err := json.Unmarshal(encoded, &stored); err != nil {
		t.Fatal(err)
	}
	return stored
}

func lines(w answer.Written) string { return strings.Join(append([]string{w.Head}, w.Body...), "\n  ") }

func TestGeneratedExercisesHaveOwnGrammars(t *testing.T) {
	for _, exercise := range rounds.Among(
		"generate: {}, ask: [design, {kind: first, from: design}, {kind: tree, from: design}]",
		"generate: {with: [fixable, left-recursion]}, ask: ["+toLL1+
			", {kind: follow, from: rewrite}, {kind: table, from: rewrite}, {kind: trace, from: rewrite}]",
	) {
		variantOf := trial.Class(t, "id: hw\nexercises:\n  - {id: x, "+exercise+"}", "seed")
		for student := range rounds.Of(10) {
			h := variantOf(fmt.Sprint(student))
			if key := h.Grade(t, h.Sheet(sheet.Key)); key.Score != h.Max() {
				t.Errorf("the key gets %s:\n%s", outcomes(key), h.Sheet(sheet.Key))
			}
		}
	}
}
