package practice

import (
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"lookahead/exercises"
	"lookahead/internal/generate"
	"lookahead/internal/page/render"
	"lookahead/internal/question/kinds"
	"lookahead/internal/testkit/rounds"
)

func TestEveryKindLeadsToAQuestionOfIt(t *testing.T) {
	for _, source := range rounds.Among(fixedSets, "course-cs", "course-de", "course-es") {
		v := visit(t, source)
		want := v.server.Assignments[0]
		for _, kind := range kinds.Names() {
			page := v.open("/kind/" + kind)
			if page.language() != want.Language {
				t.Errorf("%s of %s is in %s", kind, want.ID, page.language())
			}
			if kinds.Named(kind).Traits().Grammarless {
				continue
			}
			made := v.task(page)
			if made.question().Traits.Name != kind || made.Notation != want.Notation {
				t.Errorf("%s of %s leads to %s, in %v", kind, want.ID, made.question().Traits.Name, made.Notation)
			}
			feedback := v.answer(page, 0, render.Marks, made.sheetWith(made.question().Key()))
			if !strings.Contains(feedback.html, `data-outcome="right"`) {
				t.Errorf("at %s the key gets\n%s", page.address, feedback.html)
			}
		}
	}
}

func TestTheServersOwnDrillsHaveEveryDifficulty(t *testing.T) {
	v := visit(t)
	for kind := range v.server.drills.byKind {
		for _, difficulty := range rounds.Among(generate.Difficulties()...) {
			v.open("/kind/" + kind + "/" + difficulty + "/seed")
		}
	}
}

func TestAKindThatOnlyATeacherWritesLeadsToTopics(t *testing.T) {
	v := visit(t)
	if got := v.open("/kind/choice?lang=es").path(); !strings.HasPrefix(got, "/exercise/course-es/teoria/") {
		t.Errorf("a choice leads to %s", got)
	}
	if page := v.open("/kind/text"); !strings.Contains(page.html, `value="ll1/own"`) {
		t.Errorf("a text leads to %s", page.address)
	}
}

func TestEveryBundledQuestionOffersAnotherOfItsKind(t *testing.T) {
	for _, name := range rounds.Among(exercises.Names()...) {
		v := visit(t, name)
		for _, topic := range v.server.topics {
			page := v.open("/exercise/" + topic.path() + "/easy/seed")
			for i, ask := range topic.exercise().Ask {
				for _, link := range v.answer(page, i, render.Answers, "answers:").offers() {
					if got := v.task(v.follow(page, link)).question().Traits.Name; got != kindOf(ask) {
						t.Errorf("%s of %s offers a %s", ask.Name, topic.path(), got)
					}
				}
			}
		}
	}
}

func TestAnotherQuestionKeepsTheSettingsButNotTheFixedGrammar(t *testing.T) {
	v := visit(t, `id: hw
exercises:
- id: x
  ebnf: S -> zebra { zebra }
  ask: [first]
- id: y
  grammar: S -> zebra S | zebra
  ask:
  - {kind: rewrite, name: a, goals: [left-factored]}
  - {kind: rewrite, name: b, goals: [cnf]}
  - {kind: tree, input: zebra zebra}`)
	for path, want := range map[string]string{
		"/kind/rewrite?like=y.b": "Chomsky", "/kind/tree?like=y.tree": "Parse tree", "/kind/first?like=gone": "FIRST",
	} {
		if page := v.open(path); !strings.Contains(page.html, want) || strings.Contains(page.html, "zebra") {
			t.Errorf("%s leads to %s, which should have %q and a new grammar", path, page.address, want)
		}
	}
	if operators := v.task(v.open("/kind/guards")).Opened[0].EBNF.Operators(); !operators[0].IsWirth() {
		t.Errorf("the course's style of EBNF has become %v", operators)
	}
}

func TestTheFirstPageFollowsTheSyllabus(t *testing.T) {
	page := visit(t, `id: hw
exercises:
- {id: last, generate: {}, ask: [lr-closure]}
- {id: middle, generate: {}, ask: [member, {kind: first, points: 2}]}
- {id: early, generate: {}, ask: [{kind: tree, points: 0}]}`).open("/")
	got := page.all(`(?:<section><h2>|name="topic" value=")([^<"]*)`)
	want := []string{
		"Grammars, derivations and trees", "hw/early", "Predictive parsing", "hw/middle", "LR parsing", "hw/last",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestEveryKindIsInOneChapter(t *testing.T) {
	var listed []string
	for _, c := range syllabus {
		listed = append(listed, c.kinds...)
	}
	slices.Sort(listed)
	if !slices.Equal(listed, slices.Sorted(slices.Values(kinds.Names()))) {
		t.Errorf("the syllabus has %q", listed)
	}
}

func TestTheFirstPagesFormsWorkFromAnyAddress(t *testing.T) {
	v := visit(t)
	for path, status := range map[string]int{
		"/": http.StatusOK, "/kind/text": http.StatusOK,
		"/aim/nothing": http.StatusNotFound, "/kind/nothing": http.StatusNotFound, "/a/b%2Fc/d/": http.StatusNotFound,
		"/aim/push-order/follow/seed": http.StatusNotFound, "/kind/first/brutal/seed": http.StatusNotFound,
	} {
		page := v.follow(v.open("/"), mount+path)
		actions := page.all(`action="([^"#]*)`)
		picked := v.follow(page, actions[0]+"?topic=ll1/own&difficulty=easy")
		analysis, _ := page.address.Parse(actions[1]) // a bad address fails below
		analysed := v.send(http.MethodPost, analysis, url.Values{"grammar": {"S -> a"}}.Encode())
		if page.status != status || picked.status != http.StatusOK || analysed.status != http.StatusOK {
			t.Errorf("%s gives %d, and its forms %d and %d", path, page.status, picked.status, analysed.status)
		}
	}
}
