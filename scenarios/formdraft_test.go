package scenarios

import (
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

const firstSet = `[aria-label="FIRST(S)"]`

func TestLoadingASheetAsksAndCanBeUndone(t *testing.T) {
	t.Parallel()
	b := smallForm(t)
	b.fill(firstSet, "mine")
	b.choose("out/keys/s001/answers.yaml")
	if asked := b.await("dialog li"); !strings.HasPrefix(asked, "1.1 ") {
		t.Errorf("the form asks about %q", asked)
	}
	b.do(chromedp.KeyEvent(kb.Escape))
	b.await(".actions p")
	b.requireTexts(firstSet, "mine")

	b.load("out/keys/s001/answers.yaml")
	b.retype(firstSet, "later")
	loaded := b.answers()
	b.press("#restore")
	if got := b.answers(); !slices.Equal(got, []string{"mine"}) {
		t.Errorf("the earlier answers are %q", got)
	}
	b.press("#restore")
	b.do(chromedp.Reload())
	if got := b.answers(); !slices.Equal(got, loaded) {
		t.Errorf("the form holds %q, want %q", got, loaded)
	}
}

// warnsOnLeaving reports whether the browser would ask before it closes the page.
func (b tab) warnsOnLeaving() bool {
	return evaluate[bool](b, `() => !dispatchEvent(new Event("beforeunload", {cancelable: true}))`)
}

func TestWorkOutlivesAReloadWithoutStorage(t *testing.T) {
	t.Parallel()
	for name, script := range map[string]string{
		"full": `for (let size = 1 << 22; size >= 1; size >>= 1) {
			try { localStorage.setItem("filler" + size, "x".repeat(size)); } catch {}
		}`,
		"refused": `for (const name of ["localStorage", "sessionStorage"]) {
			Object.defineProperty(window, name, { get() { throw new DOMException("", "SecurityError"); } });
		}`,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			b := newBrowserDesk(t)
			b.write("hw.yaml", smallHomework)
			b.run(buildFor(1)...)
			params := page.AddScriptToEvaluateOnNewDocumentParams{Source: script}
			_, err := chromedp.Call(b.ctx, page.AddScriptToEvaluateOnNewDocument, params)
			b.check(err)
			b.open("out/class.html")
			b.do(chromedp.KeyEvent("s001" + kb.Enter))
			if said := b.await(".warning"); !strings.Contains(said, "keeps no draft") || b.warnsOnLeaving() {
				t.Errorf("a blank form says %q, or holds the student back", said)
			}
			b.fill(firstSet, "id")
			if !b.warnsOnLeaving() {
				t.Error("the page can be closed with unsaved work")
			}
			b.save()
			if b.warnsOnLeaving() {
				t.Fatal("the page cannot be closed after saving")
			}
			b.do(chromedp.Reload())
			b.await(".warning")
			b.requireTexts(firstSet, "id")
		})
	}
}

func TestClassPageRemembersTheStudentUntilTold(t *testing.T) {
	t.Parallel()
	b := smallForm(t)
	b.open("out/class.html")
	b.do(chromedp.KeyEvent("s001" + kb.Enter))
	b.await("#save")
	const oddText = "id \ufffd \u2028 #"
	b.fill(firstSet, oddText)
	b.do(chromedp.Reload())
	b.await("#save")
	b.requireTexts(firstSet, oddText)
	b.press("#change-student")
	b.do(chromedp.WaitVisible(chromedp.CSS("#student")))
}

func TestUnreadableDraftIsNotOverwritten(t *testing.T) {
	t.Parallel()
	b := smallForm(t)
	const draft, old = `() => localStorage.getItem(localStorage.key(0))`, "answers:\n  gone:\n    first: id\n"
	evaluate[bool](b, `text => !localStorage.setItem(localStorage.key(0), text)`, old)
	b.do(chromedp.Reload())
	b.fill(firstSet, "id")
	if kept := evaluate[string](b, draft); kept != old {
		t.Errorf("the draft has become %q", kept)
	}
	if rescued := b.read(b.download("#rescue", "draft.yaml")); rescued != old {
		t.Errorf("the student gets %q", rescued)
	}
	if kept := evaluate[string](b, draft); !strings.Contains(kept, `"S": "id"`) {
		t.Errorf("afterwards the draft is %q", kept)
	}
}

func TestPracticeAnswersOutliveAReload(t *testing.T) {
	t.Parallel()
	b := newBrowserDesk(t)
	b.write("hw.yaml", smallHomework)
	b.do(chromedp.Navigate(servePractice(b.desk, "hw.yaml") + "/exercise/hw/e/easy/seed"))
	b.fill(firstSet, "id")
	b.do(chromedp.Reload())
	b.requireTexts(firstSet, "id")
}
