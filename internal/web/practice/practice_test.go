package practice_test

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"lookahead/exercises"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/web/practice"
)

const source = `id: hw
exercises:
- id: fixed
  grammar: S -> a S | zebra
  ask: [first]
- id: drawn
  generate: {with: [ll1]}
  ask: [first]
- id: essay
  ask: [{kind: text, prompt: Why, answer: Because.}]
`

func parsed(t testing.TB) *assignment.Assignment {
	t.Helper()
	a, err := assignment.Parse("hw.yaml", source)
	if err != nil {
		t.Fatal(err)
	}
	return a
}

type site struct{ http.Handler }

func newSite(t testing.TB, options practice.Options) site {
	t.Helper()
	options.Assignments = []*assignment.Assignment{parsed(t)}
	handler, err := practice.New(options)
	if err != nil {
		t.Fatal(err)
	}
	return site{Handler: handler}
}

func (s site) request(method, path, body string) *httptest.ResponseRecorder {
	response := httptest.NewRecorder()
	s.ServeHTTP(response, httptest.NewRequest(method, path, strings.NewReader(body)))
	return response
}

func (s site) get(path string) *httptest.ResponseRecorder { return s.request(http.MethodGet, path, "") }

func (s site) post(path, body string) *httptest.ResponseRecorder {
	return s.request(http.MethodPost, path, body)
}

func TestHomeOffersWhatAProgramCanMark(t *testing.T) {
	home := newSite(t, practice.Options{}).get("/").Body.String()
	for topic, want := range map[string]bool{"hw/fixed": true, "hw/drawn": true, "hw/essay": false} {
		if got := strings.Contains(home, topic); got != want {
			t.Errorf("%s is offered: %v", topic, got)
		}
	}
}

func TestEachNewExerciseHasALinkThatGivesItAgain(t *testing.T) {
	s := newSite(t, practice.Options{})
	const pick = "/new?topic=hw/drawn&difficulty=easy"
	link := s.get(pick).Header().Get("Location")
	if !strings.HasPrefix(link, "./exercise/hw/drawn/easy/") || link == s.get(pick).Header().Get("Location") {
		t.Fatalf("%q is not a fresh link", link)
	}
	first := s.get("/exercise/hw/drawn/easy/one")
	if first.Code != http.StatusOK {
		t.Fatalf("the status is %d", first.Code)
	}
	if s.get("/exercise/hw/drawn/easy/one").Body.String() != first.Body.String() {
		t.Error("one link gives two exercises")
	}
	if s.get("/exercise/hw/drawn/easy/two").Body.String() == first.Body.String() {
		t.Error("two links give one exercise")
	}
}

func TestOnlyTheSolutionGivesTheKeyAway(t *testing.T) {
	s := newSite(t, practice.Options{})
	for show, want := range map[string]bool{"marks": false, "hints": false, "answers": true} {
		response := s.post("/exercise/hw/fixed/easy/seed/0/"+show, "answers:\n  fixed:\n    first: {S: [a]}")
		if response.Code != http.StatusOK || strings.Contains(response.Body.String(), "zebra") != want {
			t.Errorf("%s gives %d:\n%s", show, response.Code, response.Body)
		}
	}
}

func TestUnknownPagesAreNotFound(t *testing.T) {
	s := newSite(t, practice.Options{})
	for _, path := range []string{
		"/nowhere",
		"/new",
		"/exercise/hw/essay/easy/seed",
		"/exercise/hw/fixed/brutal/seed",
	} {
		if got := s.get(path).Code; got != http.StatusNotFound {
			t.Errorf("%s gives %d", path, got)
		}
	}
}

func TestBadAnswersAreRefused(t *testing.T) {
	s := newSite(t, practice.Options{})
	for _, c := range []struct {
		name, path, body string
		want             int
	}{
		{name: "no such question", path: "1/marks", want: http.StatusNotFound},
		{name: "a negative question", path: "-1/marks", want: http.StatusNotFound},
		{name: "no such feedback", path: "0/everything", want: http.StatusNotFound},
		{name: "not a sheet", path: "0/marks", body: "Hello.", want: http.StatusBadRequest},
		{name: "too long", path: "0/marks", body: strings.Repeat("a", 1<<17), want: http.StatusRequestEntityTooLarge},
	} {
		if got := s.post("/exercise/hw/fixed/easy/seed/"+c.path, c.body).Code; got != c.want {
			t.Errorf("%s gives %d, want %d", c.name, got, c.want)
		}
	}
}

func TestOwnGrammarsAreAnalysedOnlyWhereAllowed(t *testing.T) {
	typed := func(rules, input string) string { return url.Values{"grammar": {rules}, "input": {input}}.Encode() }
	if got := newSite(t, practice.Options{}).post("/analyse", typed("S -> a", "")).Code; got == http.StatusOK {
		t.Error("a grammar is analysed though that is not allowed")
	}
	s := newSite(t, practice.Options{OwnGrammars: true})
	for _, c := range []struct {
		rules, input, says string
		want               int
	}{
		{rules: "S -> a S | b", input: "a b", says: "FOLLOW", want: http.StatusOK},
		{rules: "S -> a S | b", input: "x", says: "Not a symbol of this grammar: x", want: http.StatusBadRequest},
		{rules: strings.Repeat("S -> a\n", 1000), says: "That is too large", want: http.StatusBadRequest},
	} {
		response := s.post("/analyse", typed(c.rules, c.input))
		_, analysis, _ := strings.Cut(response.Body.String(), `<div id="analysis">`)
		if response.Code != c.want || !strings.Contains(analysis, c.says) {
			t.Errorf("want %d and %q, got %d:\n%s", c.want, c.says, response.Code, analysis)
		}
	}
}

func TestAFixedExerciseIsWarnedOf(t *testing.T) {
	warnings := practice.Revealed(parsed(t))
	if len(warnings) != 1 || !strings.HasPrefix(warnings[0], "exercise fixed ") {
		t.Errorf("got %q", warnings)
	}
}

func TestEveryBundledAssignmentIsOffered(t *testing.T) {
	bundled, err := practice.Bundled()
	if want := len(exercises.Names()); err != nil || len(bundled) != want {
		t.Errorf("got %d of %d assignments: %v", len(bundled), want, err)
	}
}
