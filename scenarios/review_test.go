package scenarios

import (
	"fmt"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

const reviewedHomework = `
id: hw
title: Left recursion
exercises:
  - id: e
    grammar: |
      S -> S a | b
    ask:
      - {kind: text, name: why, points: 2, prompt: "Why is this grammar not LL(1)?", answer: It is left recursive.}
      - {kind: rewrite, name: fix, points: 2, goals: [no-left-recursion]}
      - {kind: first, name: first, from: fix, points: 1}
`

func reviewedSheet(student, why, grammar string) string {
	const text = "assignment: hw\nstudent: %s\nanswers:\n  e:\n    why: |\n      %s\n    fix: |\n      %s\n" +
		"      T -> a T | ε\n    first:\n      S: b\n      T: a, ε\n"
	return fmt.Sprintf(text, student, why, grammar)
}

// reviewer is one of the staff in a browser of their own.
type reviewer struct{ tab }

func newReviewer(s *served, name string) reviewer {
	r := reviewer{openBrowser(s.desk)}
	r.do(chromedp.Navigate(s.linkOf(s.staffToken(name))))
	r.do(chromedp.Navigate(s.base + "/staff/review"))
	return r
}

// leaveBy does something that loads another page, and waits for it.
func (r reviewer) leaveBy(act func()) {
	r.Helper()
	evaluate[bool](r.tab, `() => window.isOldPage = true`)
	act()
	const isNewPage = `!window.isOldPage && document.readyState === "complete"`
	for {
		// The question fails if it comes between two pages.
		if isLoaded, _ := chromedp.Run(r.ctx, chromedp.Evaluate[bool](isNewPage)); isLoaded {
			return
		}
		r.check(r.ctx.Err())
	}
}

func (r reviewer) follow(selector string) {
	r.Helper()
	r.leaveBy(func() { r.focus(selector); r.pressEnter() })
}

// keys is as a keyboard's. chromedp.KeyEvent also types a letter when a script has prevented that.
func (r reviewer) keys(keys string) {
	r.Helper()
	for _, key := range strings.Split(keys, "") {
		press := input.DispatchKeyEventParams{Type: "keyDown", Key: key, Text: key}
		_, err := chromedp.Call(r.ctx, input.DispatchKeyEvent, press)
		r.check(err)
	}
}

func (r reviewer) replace(selector, text string) {
	r.Helper()
	evaluate[bool](r.tab, `s => !(document.querySelector(s).value = "")`, selector)
	r.fill(selector, text)
}

func (r reviewer) sees(selector, want string) {
	r.Helper()
	if got := strings.Join(strings.Fields(strings.Join(r.texts(selector), " ")), " "); !strings.Contains(got, want) {
		page := strings.Fields(r.texts("main")[0])
		r.Fatalf("%s has %q, want %q in it. The page: %s", selector, got, want, page)
	}
}

func TestTwoReviewersEmptyTheQueue(t *testing.T) {
	d := newDesk(t)
	d.write("hw.yaml", reviewedHomework)
	d.run(buildFor(5)...)
	const markup = `<img src=x onerror="throw 1"></textarea> I do not know.`
	d.write("in/s001.yaml", reviewedSheet("s001", "S calls itself first.", "S -> b T"))
	d.write("in/s002.yaml", reviewedSheet("s002", "S  calls itself first.", "S -> b T"))
	d.write("in/s003.yaml", reviewedSheet("s003", markup, "S ~~ b T"))
	d.write("in/s004.pdf", "%PDF-1.7 a scan")
	d.write("in/s005.yaml", reviewedSheet("s005", "Both rules start with b.", "S -> b T"))
	d.run("grader", "grade", "hw", "in")
	s := d.serve()
	ann, bob := newReviewer(s, "Ann"), newReviewer(s, "Bob")
	ann.sees("h2 .aside", "7 waiting")
	ann.inspect("review-course")

	ann.follow(".review-start")
	bob.follow(".review-start")
	ann.sees("#members legend", "2 students")
	ann.sees("#key", "It is left recursive.")
	ann.keys("cNames the left recursion")
	ann.fill("[name=new-points]", "1,5")
	ann.sees("#total", "1.5 / 2")
	ann.leaveBy(ann.pressEnter)
	ann.sees("#typed", markup)
	ann.inspect("review-prose")

	bob.keys("fnGood enough")
	bob.follow("[value=decide]")
	bob.sees("[role=alert]", "Ann got to the work")
	bob.sees("[name=note]", "Good enough")
	bob.inspect("review-conflict")
	bob.keys("w")
	bob.sees("#unsaved", "not saved")

	ann.leaveBy(func() { ann.keys("j") })
	ann.sees("#typed", "Both rules")
	ann.leaveBy(func() { ann.keys("k") })
	ann.keys("nNo reason is given")
	ann.follow("[value=decide]")
	ann.keys("1")
	ann.leaveBy(ann.pressEnter)
	ann.sees("h2 .aside", "3 waiting")
	ann.inspect("review-assignment")

	ann.follow(".review-start")
	ann.replace("[name=retyped]", "S -> b T\nT -> a T | ε")
	ann.follow("[value=try]")
	ann.sees("#trial table", "e.first 0 1 / 1")
	ann.inspect("review-retyping")
	ann.follow("[value=retype]")
	ann.sees("h2 .aside", "1 waiting")

	ann.follow("a[href*='/files/']")
	ann.replace("[name=retyped]", "nothing like a sheet")
	ann.follow("[value=retype]")
	ann.sees("[role=alert]", "cannot be marked")
	ann.replace("[name=retyped]", reviewedSheet("s004", "It is left recursive.", "S -> b T"))
	ann.follow("[value=try]")
	ann.inspect("review-file")
	ann.follow("[value=retype]")
	ann.sees("#state", "retyped, and now graded")

	_, err := d.database("course.db").Exec(`INSERT INTO requests (assignment, student, question, at, text)
		VALUES ('hw', 's003', 'e.why', '2027-01-01T00:00:00Z', 'Please <b>look</b> again.')`)
	d.check(err)
	list := s.base + "/staff/assignments/hw/review/questions/e.why"
	bob.do(chromedp.Navigate(list + "/next"))
	bob.sees("blockquote", "Please <b>look</b> again.")
	bob.keys("aIt gives no reason.")
	bob.inspect("review-request")
	bob.follow("[value=reply]")
	bob.sees("h2 .aside", "Nothing waits")

	d.run("grader", "override", "hw", "s002", "e.why", "0.5", "--reason", "Copied")
	bob.do(chromedp.Navigate(list))
	bob.replace(".review-comment [name=points]", "2")
	bob.follow("[value=change]")
	bob.sees("#decided", "2 Names the left recursion")
	bob.inspect("review-list")

	d.run("grader", "regrade", "hw")
	grades := s.require(http.StatusOK, "GET", "/api/assignments/hw/grades", d.staffToken("Ann"), "")
	var scores []string
	for _, match := range regexp.MustCompile(`"earned": ?([\d.]+)`).FindAllStringSubmatch(grades, -1) {
		scores = append(scores, match[1])
	}
	if want := []string{"5", "3.5", "3", "5", "5"}; !slices.Equal(scores, want) {
		t.Errorf("the scores are %v, want %v", scores, want)
	}
}
