package ll_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/answer"
	"lookahead/internal/answer/set"
	"lookahead/internal/grammar"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/homework/grade"
	"lookahead/internal/kit/random"
	"lookahead/internal/page/render"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/testkit/marked"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/students"
	"lookahead/internal/testkit/trial"
)

// spoiled drops members from the sets of a key and adds others, which may be of the wrong sort.
func spoiled(r *random.Source, q *exercise.Question, k int) set.Answer {
	a := q.Key().(set.Answer)
	g := q.Subject.Grammar
	for i, e := range a.Entries {
		members := slices.DeleteFunc(slices.Clone(e.Value), func(grammar.Word) bool { return r.Chance(25) })
		for range r.Below(3) {
			var symbols []grammar.Symbol
			for range r.Below(k + 1) {
				symbols = append(symbols, grammar.Symbol(r.Below(int(g.End())+1)))
			}
			if at := slices.Index(symbols, g.End()); at >= 0 {
				symbols = symbols[:at+1]
			}
			members = append(members, grammar.WordOf(symbols...))
		}
		a.Entries[i].Value = grammar.SetOf(members...)
	}
	return a
}

// eachWrongSet marks spoiled answers, and visits each finding on a set with the key's set and the student's.
func eachWrongSet(
	t *testing.T,
	h trial.Homework,
	r *random.Source,
	k int,
	visit func(j judge, f *question.Finding, want, given grammar.Words),
) {
	t.Helper()
	answers := map[string]set.Answer{}
	result := h.Grade(t, h.Sheet(func(_ *exercise.Exercise, q *exercise.Question) answer.Answer {
		answers[q.Name] = spoiled(r, q, k)
		return answers[q.Name]
	}))
	own := func(label message.Code, cell string) grammar.Words {
		return answers[strings.TrimPrefix(string(label), "cell-")].Find(cell).Value
	}
	for i, q := range h.Opened[0].Questions {
		j := judge{Subject: q.Subject, sets: q.Subject.Sets(k), own: own}
		for _, cell := range result.Questions[i].Cells {
			if cell.Verdict == question.Wrong {
				key := cell.Place.Key
				visit(j, cell.Finding, q.Key().(set.Answer).Find(key).Value, answers[q.Name].Find(key).Value)
			}
		}
	}
}

func TestEveryReasonForASetIsTrue(t *testing.T) {
	r := random.New("claims")
	seen := map[message.Code]bool{}
	for round := range rounds.Of(1500) {
		g := trial.AnyGrammar(r)
		k := 1 + round%3/2
		source := fmt.Sprintf("id: hw\nexercises:\n- id: x\n  grammar: %q\n  ask: [{kind: first, k: %d}, "+
			"{kind: follow, k: %[2]d}, {kind: predict, k: %[2]d}, {kind: first, name: of, of: [S S], k: %[2]d}]", g.String(), k)
		if len(trial.Sentences(g, 6)) == 0 {
			continue // the product refuses a grammar without sentences
		}
		eachWrongSet(
			t,
			trial.Set(t, source, "seed"),
			r,
			k,
			func(j judge, f *question.Finding, want, given grammar.Words) {
				var told grammar.Words
				for _, reason := range f.Reasons {
					seen[reason.Code] = true
					told = told.Union(j.words(reason.Get("member")))
					if meanings[reason.Code] == nil || !j.isTrue(reason) {
						t.Fatalf("%s is false: %s\n%s", reason.Code, message.English().Text(reason), g)
					}
				}
				differing := want.Minus(given).Union(given.Minus(want))
				if len(differing) <= 4 && !slices.Equal(told, differing) {
					t.Fatalf("not every member has its reason: %s\n%s", render.Explain(message.English(), f), g)
				}
				for _, proof := range f.Proofs {
					if fault := j.faultIn(proof); fault != "" {
						t.Fatalf("%s in %+v\n%s", fault, proof, g)
					}
				}
			},
		)
	}
	for code := range meanings {
		isNeverDrawn := code == "not-terminals" || code == "not-so-long"
		if !seen[code] && !isNeverDrawn && !testing.Short() {
			t.Errorf("no answer brought out %s", code)
		}
	}
}

const setsOfAClass = "id: hw\nexercises: [{id: x, generate: {difficulty: hard, ebnf: %t}, ask: [%s]}]"

var askedSets = []struct {
	isEBNF bool
	k      int
	ask    string
}{
	{k: 1, ask: "first, follow, predict"},
	{k: 2, ask: "{kind: first, k: 2}, {kind: follow, k: 2}, {kind: predict, k: 2}"},
	{k: 3, ask: "{kind: follow, k: 3}, {kind: predict, k: 3}"},
	{k: 1, isEBNF: true, ask: "first, follow, predict"},
}

func TestAWrongSetNeverTakesOverSeventyWords(t *testing.T) {
	r := random.New("words")
	for _, asked := range askedSets {
		student := trial.Class(t, fmt.Sprintf(setsOfAClass, asked.isEBNF, asked.ask), "words")
		for _, who := range assignment.Numbered(rounds.Of(20)) {
			eachWrongSet(t, student(who.ID), r, asked.k, func(_ judge, f *question.Finding, _, _ grammar.Words) {
				if len(f.Reasons) == 0 {
					t.Errorf("no reason for %s", message.English().Text(f.Message))
				}
				for _, language := range message.Languages() {
					text := render.Explain(message.Open(language, grammar.SetNames{}), f)
					if len(strings.Fields(text)) > 70 || strings.Contains(text, message.Unworded) {
						t.Error(text)
					}
				}
			})
		}
	}
}

func TestOneSlipInASetTakesAboutThirtyWords(t *testing.T) {
	r := random.New("slips")
	for _, asked := range askedSets[:2] {
		student := trial.Class(t, fmt.Sprintf(setsOfAClass, asked.isEBNF, asked.ask), "words")
		words, slips := 0, 0
		for _, who := range assignment.Numbered(rounds.Of(50)) {
			h := student(who.ID)
			result := h.Grade(t, h.Sheet(func(e *exercise.Exercise, q *exercise.Question) answer.Answer {
				return students.TaskOf(e, slices.Index(e.Questions, q), r).Slip()
			}))
			for _, q := range result.Questions {
				if cell := question.First(q.Cells, question.Wrong); cell != nil {
					words += len(strings.Fields(render.Explain(message.English(), cell.Finding)))
					slips++
				}
			}
		}
		t.Logf("k = %d: %d words on average", asked.k, words/slips)
		if words/slips > 36 {
			t.Errorf("k = %d: %d words on average", asked.k, words/slips)
		}
	}
}

// The sets of an EBNF grammar's rules are those of its plain expansion, and every member must have a reason that
// names more than the member.
func TestTheSolutionExplainsEverySubexpression(t *testing.T) {
	student := trial.Class(t, fmt.Sprintf(setsOfAClass, true, "first, follow, predict"), "parts")
	for _, who := range assignment.Numbered(rounds.Of(60)) {
		for _, q := range student(who.ID).Opened[0].Questions {
			j := judge{Subject: q.Subject}
			key := q.Key().(set.Answer)
			for i, item := range q.Work()[0].(document.List).Items {
				var told grammar.Words
				for _, reason := range item.Details {
					told = told.Union(j.words(reason.Get("member")))
					if fault := j.faultInPart(reason); fault != "" {
						t.Errorf("%s: %s", fault, message.English().Text(reason))
					}
				}
				if !slices.Equal(told, key.Entries[i].Value) {
					t.Errorf(
						"%s has the reasons %s",
						message.English().Text(item.Lead),
						message.English().Text(item.Details...),
					)
				}
			}
		}
	}
}

// faultInPart checks what a reason says of the subexpressions that it names.
func (j judge) faultInPart(reason message.Message) string {
	members := j.words(reason.Get("member"))
	for _, part := range j.Parts() {
		text := j.EBNF.Subexpression(j.Notation, part.Expr)
		vanishing := append(strings.Split(reason.Get("vanished"), ", "), reason.Get("entered"))
		if slices.Contains(vanishing, text) && !part.Nullable {
			return text + " cannot vanish"
		}
		if text == reason.Get("symbol") && len(members.Minus(part.Starters.Words(j.Grammar))) > 0 {
			return text + " does not start so"
		}
	}
	return ""
}

func TestTheRuleAndTheProductionAreNamed(t *testing.T) {
	const lists = "S -> a A | ε; A -> B b | S C S; B -> c D; C -> b S d | f a; D -> S | g B"
	const ring = "S -> A x; A -> a B | a; B -> b A"
	wrong := func(rules, ask, line, says string) marked.Wrong {
		return marked.Wrong{Name: says, Rules: rules, Ask: ask, Lines: []string{line}, Says: says, Most: 0.9}
	}
	marked.CheckWrong(t, []marked.Wrong{
		wrong(lists, "follow", "follow: {S: b d f $, A: b d f $, B: b, C: a, D: b}",
			"In A -> S C S, S can vanish after C, so whatever follows A follows C. You have b, d, f, $ in FOLLOW(A)."),
		wrong("S -> a b | c a b", "{kind: first, k: 2}", "first: {S: [a, c]}", "S cannot derive just a, c."),
		// The other way round the ring is true too, but explains nothing.
		wrong(ring, "follow", "follow: {S: $, A: {}, B: b}", "In S -> A x, x can come right after A."),
		wrong("S -> A B; A -> ε; B -> ε | b", "nullable", "nullable: A, B", "You have A, B as nullable."),
		wrong("S -> A b; A -> ε", "nullable", "nullable: A, S", "In S -> A b, b is a terminal."),
		wrong("ebnf: S -> a? (b | c)* d", "{kind: first, of: [S]}", "first: {1: a}", "In a? (b | c)* d, a? can vanish"),
	})
}

func TestACarriedSetNamesTheSlipAndNotAnotherCarriedSet(t *testing.T) {
	h := trial.Fixed(t, "S -> A B; A -> a C B | ε; B -> b | c C A; C -> d", "follow")
	findings := trial.Findings(h.Answer(t, "follow: {S: {}, A: b c, B: b c, C: a b c}"))
	if strings.Count(findings, "your slip (FOLLOW(S))") != 3 {
		t.Error(findings)
	}
}

func flowOf(result *grade.Result) *document.Flow {
	for _, cell := range result.Questions[0].Cells {
		if cell.Finding != nil && cell.Finding.Flow != nil {
			return cell.Finding.Flow
		}
	}
	return nil
}

func TestTheMissedArrowIsMarked(t *testing.T) {
	h := trial.Fixed(t, "S -> A x; A -> a B; B -> b C; C -> c", "follow")
	flow := flowOf(h.Answer(t, "follow: {S: $, A: x, B: x, C: {}}"))
	var arrows []string
	for _, edge := range flow.Edges {
		arrows = append(
			arrows,
			fmt.Sprint(flow.Sets[edge.From].Members, flow.Sets[edge.To].Members, edge.Label, edge.Mark),
		)
	}
	if want := []string{"{x}{x}A -> a B", "{x}{}B -> b Cwrong"}; !slices.Equal(arrows, want) {
		t.Errorf("got %q, want %q", arrows, want)
	}
	if flowOf(h.Answer(t, "follow: {S: $, A: x, B: x, C: x c}")) != nil {
		t.Error("an extra member is drawn as a missed arrow")
	}
}
