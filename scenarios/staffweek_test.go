package scenarios

import (
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

// followOnStaffPage uses a link or a button by keyboard, and waits for the page that comes of it.
func (b tab) followOnStaffPage(selector string) {
	b.Helper()
	evaluate[bool](b, `() => window.isLeft = true`)
	b.focus(selector)
	b.pressEnter()
	for ; ; time.Sleep(20 * time.Millisecond) {
		// The question fails while there is no page to ask.
		hasArrived, _ := chromedp.Run(b.ctx, chromedp.Evaluate[bool](`!window.isLeft && document.readyState == "complete"`))
		if hasArrived {
			return
		}
		b.check(b.ctx.Err())
	}
}

// awaitOnStaffPage waits until an element has a phrase. It fails after a while, with what the element has.
func (b tab) awaitOnStaffPage(selector, phrase string) {
	b.Helper()
	text := evaluate[string](b, `async (s, phrase) => {
		const text = () => document.querySelector(s)?.textContent.replace(/\s+/g, " ") ?? "";
		for (let i = 0; i < 600 && !text().includes(phrase); i++) await new Promise(wake => setTimeout(wake, 50));
		return text();
	}`, selector, phrase)
	if !strings.Contains(text, phrase) {
		b.Fatalf("%s has %q, and not %q", selector, text, phrase)
	}
}

func TestStaffGoThroughTheWeekInABrowser(t *testing.T) {
	t.Parallel()
	b := newBrowserDesk(t)
	// Each of these would leave an element behind if it were taken for HTML.
	const (
		markupID   = `a/b?c#<blink>"`
		markupName = `</option></td><blink>Eve</blink> {{.}}`
		markupFile = `'"><blink>.yaml`
		prose      = `</textarea><blink>It is so</blink>`
	)
	quoted := func(text string) string { return `"` + strings.ReplaceAll(text, `"`, `""`) + `"` }
	b.write("roster.csv", "id,name\ns001,Antonín Dvořák\ns002,Bea Late\ns003,Cy Absent\n"+
		quoted(markupID)+","+quoted(markupName)+"\n")
	b.write("hw.yaml", staffHomework)
	b.run("exgen", "build", "hw.yaml", "--roster", "roster.csv", "--out", "out", "--seed", "x")
	tokens := b.tokens()
	s := b.serve()
	look := func(name string) {
		t.Helper()
		if len(b.texts("blink")) > 0 {
			t.Errorf("%s: a student's text has become markup", name)
		}
		b.inspect("staff-" + name)
	}
	b.do(chromedp.Navigate(s.linkOf(b.staffToken("Ada"))))
	b.followOnStaffPage("h2 a")

	b.fill("[name=attempts]", "two")
	b.followOnStaffPage("#open")
	b.awaitOnStaffPage("#hand-ins .form-problem", "“two” is not a number")
	evaluate[string](b, `() => document.querySelector("[name=attempts]").value = "2"`)
	b.followOnStaffPage("#open")
	b.awaitOnStaffPage("#state", "Attempts: 2")

	// A hand-in shows up by itself, and disturbs neither the focus nor what is being typed.
	b.fill("[name=attempts]", "9")
	typed := b.texts("[name=attempts]")
	b.focus("#student-1 a")
	const submissions = "/api/assignments/hw/submissions"
	s.require(http.StatusCreated, "POST", submissions, tokens["s002"], b.withOwnProse("s002", prose))
	b.awaitOnStaffPage("#student-1", "days late")
	focused := evaluate[string](b, `() => document.activeElement.textContent`)
	if focused != "s002" || !slices.Equal(b.texts("[name=attempts]"), typed) {
		t.Errorf("the focus is on %q, and the field has %q", focused, b.texts("[name=attempts]"))
	}
	look("class")
	b.fill("[name=find]", "dvorak")
	b.awaitOnStaffPage("#matching", "1 of 4")
	if ids := b.texts("#live-students tbody a"); !slices.Equal(ids, []string{"s001"}) {
		t.Errorf("the filter leaves %q", ids)
	}

	b.followOnStaffPage(".class-tabs a[href$=files]")
	b.write("in/s001.yaml", b.keySheetOf("s001"))
	b.write("in/"+markupFile, strings.ReplaceAll(b.keySheetOf("s003"), "s003", "<blink>"))
	b.check(zipFolder(b.path("in.zip"), b.path("in")))
	b.do(chromedp.SetUploadFiles(chromedp.CSS("[name=upload]"), []string{b.path("in.zip")}))
	b.followOnStaffPage("#upload button")
	b.awaitOnStaffPage("#run", "1 graded, 1 unmatched")
	b.awaitOnStaffPage("[id^=file-]", markupFile)
	look("files")
	b.fill("[id^=file-] [name=student]", markupID)
	b.followOnStaffPage("[id^=file-] button")

	b.followOnStaffPage(".class-tabs a")
	b.followOnStaffPage("#student-3 a")
	b.awaitOnStaffPage("h1", markupName+" ("+markupID+")")
	look("student-with-markup")
	b.followOnStaffPage("[value=excuse]")
	b.awaitOnStaffPage("#score", "excused")

	b.followOnStaffPage(".class-tabs a")
	b.followOnStaffPage("#student-1 a")
	b.awaitOnStaffPage("#q1-3 .student-work", prose)
	b.awaitOnStaffPage("#q1-3 .answer-key", "Because of the end marker.")
	b.fill("[name=deadline]", "2999-01-01")
	b.followOnStaffPage("[value=extend]")
	b.press("#q1-3 [id^=points] summary")
	b.fill("#q1-3 [name=points]", "0,5")
	b.followOnStaffPage("#q1-3 [value=set]")
	b.awaitOnStaffPage("#q1-3 .form-problem", "Give a reason")
	look("student")
	b.fill("#q1-3 [name=reason]", prose)
	b.followOnStaffPage("#q1-3 [value=set]")
	b.awaitOnStaffPage("#score", "2.5 of 3")

	const report = "/api/assignments/hw/report"
	b.followOnStaffPage("[value=revoke]")
	s.require(http.StatusUnauthorized, "GET", report, tokens["s002"], "")
	b.followOnStaffPage("[value=make]")
	token := strings.TrimPrefix(b.texts("#link input")[0], s.linkOf(""))

	b.followOnStaffPage(".class-tabs a")
	b.followOnStaffPage("#close")
	b.followOnStaffPage("#ask-release")
	b.awaitOnStaffPage("#cautions", "has not passed for 1 of")
	look("release")
	s.require(http.StatusForbidden, "GET", report, token, "")
	b.followOnStaffPage("#confirm")
	s.require(http.StatusOK, "GET", report, token, "")

	b.followOnStaffPage(".class-tabs a[href$=statistics]")
	look("statistics")
	b.followOnStaffPage(".class-tabs a[href$=downloads]")
	look("downloads")
	b.write("canvas.csv", "Student,ID,SIS User ID,SIS Login ID,Section\n\"Late, Bea\",7,s002,s002,A\n")
	b.do(chromedp.SetUploadFiles(chromedp.CSS("#canvas input"), []string{b.path("canvas.csv")}))
	b.followOnStaffPage("#canvas button")
	b.awaitOnStaffPage(".notice", "canvas.csv has no column")
	look("warned-export")
	evaluate[bool](b, `() => !!(document.querySelector("#save").onkeydown = event => event.target.click())`)
	want := b.run("grader", "export", "hw", "--format", "canvas", "--template", "canvas.csv")
	if got := b.read(b.download("#save", "hw-canvas.csv")); got != want {
		t.Errorf("got %q, want %q", got, want)
	}

	b.followOnStaffPage(".menu a[href$=log]")
	b.awaitOnStaffPage("#log", "reports released with answers")
	look("log")
	b.followOnStaffPage(".menu a")
	b.awaitOnStaffPage(".assignment-card", "Released with answers")
	look("home")
}
