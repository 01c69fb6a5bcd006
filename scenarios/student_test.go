package scenarios

import (
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"lookahead/exercises"
)

// studentTab is a browser in which s001 has opened their link.
type studentTab struct {
	tab
	server *served
	token  string
}

func newStudentTab(t *testing.T, homework string, opening ...string) *studentTab {
	b := newBrowserDesk(t)
	b.write("hw.yaml", homework)
	b.run(buildFor(2)...)
	b.run(append([]string{"grader", "open", "hw"}, opening...)...)
	s := &studentTab{tab: b, token: b.tokens()["s001"], server: b.serve()}
	b.do(chromedp.Navigate(s.server.linkOf(s.token)))
	return s
}

func (s *studentTab) goTo(path string) { s.Helper(); s.do(chromedp.Navigate(s.server.base + path)) }

// awaitText waits, also while one page gives way to another, until an element has a text.
func (s *studentTab) awaitText(selector, text string) {
	s.Helper()
	script := "[...document.querySelectorAll(`" + selector + "`)].map(e => e.value || e.textContent).join()"
	const giveUp = time.Minute // only so that the failure can say what the page has
	for start := time.Now(); ; time.Sleep(20 * time.Millisecond) {
		got, err := chromedp.Run(s.ctx, chromedp.Evaluate[string](script))
		if err == nil && strings.Contains(got, text) {
			return
		}
		if time.Since(start) > giveUp {
			s.Fatalf("%s has %q, want %q (%v)", selector, got, text, err)
		}
	}
}

// awaitStored waits until something that the server has for the student holds a text.
func (s *studentTab) awaitStored(path, text string) {
	s.Helper()
	for {
		_, got, err := s.server.try("GET", "/assignments/hw"+path, s.token, "")
		s.check(err)
		if strings.Contains(got, text) {
			return
		}
		s.check(s.ctx.Err())
		time.Sleep(50 * time.Millisecond)
	}
}

// secondTab opens the form in another tab of the same browser.
func (s *studentTab) secondTab() *studentTab {
	ctx, closeTab := chromedp.NewContext(s.ctx)
	s.Cleanup(closeTab)
	other := &studentTab{tab: tab{s.desk, ctx}, server: s.server, token: s.token}
	other.goTo("/assignments/hw")
	return other
}

// put types an answer without the focus, which would make the tab fetch the draft.
func (s *studentTab) put(selector, text string) {
	s.Helper()
	evaluate[bool](s.tab, `(s, text) => {
		const input = document.querySelector(s);
		input.value = text;
		return changed(input);
	}`, selector, text)
}

func (s *studentTab) chooseKey() {
	s.do(chromedp.SetUploadFiles(chromedp.CSS("input[type=file]"), []string{s.path("out/keys/s001/answers.yaml")}))
}

func (s *studentTab) restartServer() {
	s.server = s.serve("--addr", strings.TrimPrefix(s.server.base, "http://"))
}

func TestStudentsWeekInABrowser(t *testing.T) {
	t.Parallel()
	const terms = "title: Predictive parsing\ndue: 2001-01-15 12:00\ntimezone: UTC\nlate: {percent_per_day: 0}\n"
	s := newStudentTab(t, terms+smallHomework, "--attempts", "2", "--show", "hints")
	s.awaitText(".desk", "Attempts left: 2 of 2")
	s.inspect("student-list")

	s.goTo("/assignments/hw")
	s.fill(firstSet, "id")
	s.fill(`[aria-label="FIRST(L)"]`, "oops")
	s.awaitText(".reading.has-faults", "oops")
	s.awaitText(".actions p", "Draft saved")
	s.do(chromedp.Reload())
	s.awaitText(".reading.has-faults", "oops")
	s.inspect("student-form")
	s.press("#hand-in")
	s.awaitText("dialog .unreadable", "oops")
	s.awaitText("dialog .blank", "Not answered")
	s.inspect("student-check")
	s.press("#yes")
	s.awaitText("#receipt", "days late")
	s.awaitText(".score", "Score: ")
	s.inspect("student-receipt")

	s.goTo("/assignments/hw/upload")
	s.inspect("student-upload")
	s.chooseKey()
	s.press("#check")
	s.awaitText("#summary", "all can be read")
	s.inspect("student-upload-check")
	s.press("#hand-in")
	s.awaitText(".score", "Score: 3 of 3")

	s.goTo("/assignments/hw")
	s.awaitText("#not-taken", "used all your attempts")
	s.inspect("student-no-attempts")

	s.run("grader", "release", "hw")
	s.goTo("/assignments/hw/report")
	evaluate[string](s.tab, `() => document.querySelector("select").value = "e.table"`)
	s.fill("textarea", "Please look at the row of L.")
	s.press("#ask")
	s.awaitText(".request .waiting", "waiting")
	s.inspect("student-report")
	s.press("#leave")
	s.awaitText(".notice", "signed out")
}

func TestStudentsTwoTabsLoseNothing(t *testing.T) {
	t.Parallel()
	s := newStudentTab(t, smallHomework)
	s.goTo("/assignments/hw")
	other := s.secondTab()
	s.put(firstSet, "here")
	s.awaitStored("/draft", "here")
	other.put(firstSet, "there")
	other.awaitText("dialog li", "1.1 ")
	other.inspect("student-conflict")
	other.press("#no")
	s.awaitStored("/draft", "there")
	s.awaitStored("/spare-drafts/1", "here")

	s.put(firstSet, "again")
	s.awaitText("dialog li", "1.1 ")
	evaluate[bool](s.tab, `() => document.querySelector("#yes").dispatchEvent(new MouseEvent("click"))`)
	s.awaitText(firstSet, "there")
	s.awaitStored("/spare-drafts/2", "again")

	s.put(firstSet, "later")
	s.awaitStored("/draft", "later")
	evaluate[bool](other.tab, `() => dispatchEvent(new Event("focus"))`)
	other.awaitText(firstSet, "later")
	other.awaitText(".actions p", "another tab")
}

func TestStudentsWorkOutlivesTheServerAndTheVariant(t *testing.T) {
	t.Parallel()
	s := newStudentTab(t, easyHomework)
	const answer = ".field input"
	s.goTo("/assignments/hw")
	s.server.kill()
	s.put(answer, "offline")
	s.awaitText(".warning", "not on the server yet")
	s.press("#hand-in")
	s.awaitText("#not-taken", "Nothing was handed in")
	s.inspect("student-offline")
	s.restartServer()
	s.awaitStored("/draft", "offline")

	s.server.kill()
	s.put(answer, "unsent")
	s.save() // after this the page lets the student leave
	s.do(chromedp.Navigate("about:blank"))
	s.restartServer()
	s.goTo("/assignments/hw")
	s.awaitText(answer, "unsent")
	s.awaitText(".reading", "unsent")
	s.awaitStored("/draft", "unsent")

	s.run(append(buildFor(2), "--replace", "s001")...)
	fresh := s.secondTab()
	fresh.awaitText("#spared", "replaced")
	fresh.awaitText("#spares", "Download")
	s.awaitStored("/spare-drafts/1", "unsent")
	fresh.put(answer, "anew")
	s.awaitStored("/draft", "anew")
	s.put(answer, "stale")
	s.awaitText(".warning", "have been replaced")
	fresh.do(chromedp.Reload())
	fresh.awaitText(answer, "anew")
	s.awaitStored("/spare-drafts/2", "stale")
	fresh.press("#spares summary")
	fresh.inspect("student-replaced")
}

// The editors for automata, trees and a student's own grammar rebuild their inputs, which must change no draft.
func TestStudentsKeyGoesThroughTheServedForm(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"slr", "own-grammar", "course-ru"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			source, _ := exercises.Source(name)
			source = regexp.MustCompile(`(?m)^id: .*`).ReplaceAllString(source, "id: hw")
			s := newStudentTab(t, source, "--show", "marks")
			s.goTo("/assignments/hw")
			s.chooseKey()
			s.await(".reading > div:not(:empty)")
			s.awaitStored("/draft", "fingerprint")
			saved := s.server.require(200, "GET", "/assignments/hw/draft", s.token, "")

			s.do(chromedp.Reload())
			s.await(".reading > div:not(:empty)")
			if odd := s.texts(".reading[hidden], .reading.has-faults"); len(odd) > 0 {
				t.Errorf("some of the key is not read: %q", odd)
			}
			s.inspect("student-" + name)
			s.press("#hand-in")
			s.await("#yes")
			if problems := s.texts("dialog li"); len(problems) > 0 {
				t.Errorf("the check finds %q", problems)
			}
			s.press("#yes")
			s.awaitText("#receipt", "SHA-256")
			if lost := s.texts(".wrong, .blank, .unreadable"); len(lost) > 0 {
				t.Errorf("the key loses points at %q", lost)
			}
			if now := s.server.require(200, "GET", "/assignments/hw/draft", s.token, ""); now != saved {
				t.Errorf("opening the form changed the draft from %s to %s", saved, now)
			}
		})
	}
}
