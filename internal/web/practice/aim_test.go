package practice

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/answer"
	"lookahead/internal/homework/believer"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/page/render"
	"lookahead/internal/testkit/rounds"
)

func allMisconceptions() []misconception.Name {
	return slices.Concat(misconception.All(), misconception.OfLR())
}

func (t task) sheetWith(a answer.Answer) string {
	fill := func(*exercise.Exercise, *exercise.Question) answer.Answer { return a }
	return string(sheet.Write(t.Assignment, t.Variant, t.Opened, fill))
}

func (t task) question() *exercise.Question { return t.Opened[0].Questions[0] }

const withoutEnd = "id: hw\nnotation: {end_in_follow: false}\nexercises: [{id: x, generate: {}, ask: [first]}]"

func TestEveryMisconceptionIsExposedInEveryNotation(t *testing.T) {
	rounds.NeedsAll(t)
	for _, source := range rounds.Among("course-es", "ll1", "course-de", "course-cs", "course-ru", withoutEnd) {
		v := visit(t, source)
		for _, name := range allMisconceptions() {
			if !canShow(name, v.server.Assignments[0].Notation) {
				continue
			}
			asks := v.server.drills.byMisconception[string(name)].Ask
			if asks == nil {
				t.Errorf("%s has no drill", name)
			}
			for _, ask := range asks {
				v.checkExposure(v.open(fmt.Sprintf("/aim/%s/%s/seed", name, kindOf(ask))), name)
			}
		}
	}
}

func (v visitor) checkExposure(page shownPage, name misconception.Name) {
	v.Helper()
	made := v.task(page)
	if want := v.server.Assignments[0]; page.language() != want.Language || made.Notation != want.Notation {
		v.Errorf("%s is not in the language and notation of %s", page.address, want.ID)
	}
	for _, held := range believer.Answers(name, made.question()) {
		feedback := v.answer(page, 0, render.Marks, made.sheetWith(held))
		if !slices.Equal(feedback.named(), []string{string(name)}) {
			v.Errorf("%s names %q", page.address, feedback.named())
			continue
		}
		next := v.follow(feedback, feedback.offers()[0])
		want := fmt.Sprintf("/aim/%s/%s/", name, made.question().Traits.Name)
		if !strings.HasPrefix(next.path(), want) {
			v.Errorf("%s offers %s", page.address, next.address)
		}
	}
	feedback := v.answer(page, 0, render.Marks, made.sheetWith(made.question().Key()))
	if feedback.named() != nil || !strings.Contains(feedback.html, `data-outcome="right"`) {
		v.Errorf("at %s the key gets\n%s", page.address, feedback.html)
	}
}

func TestWhatIsNoMistakeInANotationLeadsToItsKind(t *testing.T) {
	for _, c := range []struct{ source, misconception, want string }{
		{source: "course-es", misconception: "epsilon-forgotten", want: "/kind/first/"},
		{source: "course-cs", misconception: "epsilon-in-follow", want: "/kind/follow/"},
		{source: withoutEnd, misconception: "end-marker-forgotten", want: "/kind/follow/"},
	} {
		if got := visit(t, c.source).open("/aim/" + c.misconception).path(); !strings.HasPrefix(got, c.want) {
			t.Errorf("%s leads to %s", c.misconception, got)
		}
	}
}

func TestAnAimPrefersAKindThatTheCourseAsks(t *testing.T) {
	for source, want := range map[string]string{"course-ru": "/table/", "derivations": "/predict/"} {
		if got := visit(t, source).open("/aim/epsilon-rule-nowhere").path(); !strings.Contains(got, want) {
			t.Errorf("%s leads to %s", source, got)
		}
	}
}

func TestTheLanguageIsKeptFromPageToPage(t *testing.T) {
	all, one := visit(t), visit(t, "course-ru")
	for _, c := range []struct {
		visitor    visitor
		path, want string
	}{
		{visitor: all, path: "/aim/push-order", want: "en"},
		{visitor: all, path: "/aim/push-order?lang=de", want: "de"},
		{visitor: all, path: "/aim/goto-skipped?lang=tlh", want: "en"},
		{visitor: all, path: "/kind/cyk?lang=cs", want: "cs"},
		{visitor: all, path: "/kind/cyk?assignment=course-es", want: "es"},
		{visitor: all, path: "/exercise/course-es/predictivo/easy", want: "es"},
		{visitor: one, path: "/kind/cyk?lang=de", want: "ru"},
	} {
		page := c.visitor.open(c.path)
		feedback := c.visitor.answer(page, 0, render.Answers, "answers:")
		links := append(page.all(`data-(?:home|fresh)="([^"]*)"`), feedback.offers()...)
		if len(links) != 3 || page.language() != c.want {
			t.Errorf("%s is in %s, with the links %q", c.path, page.language(), links)
		}
		for _, link := range links {
			if next := c.visitor.follow(page, link); next.status != http.StatusOK || next.language() != c.want {
				t.Errorf("from %s, %s gives %d in %s", c.path, link, next.status, next.language())
			}
		}
	}
}

const fixedSets = `id: hw
exercises:
- id: x
  grammar: |
    S -> A B c
    A -> a | ε
    B -> b | ε
  ask: [follow]`

func TestEachMistakeHasItsOffer(t *testing.T) {
	v := visit(t, fixedSets)
	page := v.open("/exercise/hw/x/easy")
	for _, c := range []struct {
		sets string
		show render.Show
		want []string
	}{
		{sets: "S: $, A: b c, B: c", show: render.Answers},
		{sets: "S: $", show: render.Hints},
		{sets: "S: $", show: render.Answers, want: []string{"/kind/follow/"}},
		{sets: "S: $, A: b c, B: a c", show: render.Marks, want: []string{"/kind/follow/"}},
		{sets: "S: $, A: b, B: c", show: render.Marks, want: []string{"/aim/follow-stops-at-nullable/"}},
		{
			sets: "S: none, A: b, B: a c", show: render.Hints,
			want: []string{"/aim/end-marker-forgotten/", "/aim/follow-stops-at-nullable/", "/kind/follow/"},
		},
	} {
		feedback := v.answer(page, 0, c.show, "answers:\n  x:\n    follow: {"+c.sets+"}")
		var got []string
		for _, link := range feedback.offers() {
			got = append(got, v.follow(feedback, link).path())
		}
		if !slices.EqualFunc(got, c.want, strings.HasPrefix) {
			t.Errorf("%s is offered %q, want %q", c.sets, got, c.want)
		}
	}
}

func TestACheckDoesNotExplainTheMistakes(t *testing.T) {
	v := visit(t, fixedSets)
	page := v.open("/exercise/hw/x/easy")
	for show, want := range map[render.Show]bool{render.Marks: false, render.Hints: true} {
		feedback := v.answer(page, 0, show, "answers:\n  x:\n    follow: {S: none, A: b, B: c}")
		if got := strings.Contains(feedback.html, "You left out the end marker"); got != want {
			t.Errorf("%s gives\n%s", show, feedback.html)
		}
	}
}
