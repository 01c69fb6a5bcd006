package scenarios

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"lookahead/internal/web/practice"
)

// learner practises FOLLOW sets in a browser, and may forget the end marker.
type learner struct{ tab }

// mountPractice serves the bundled topics under a path, as a course's server does.
func mountPractice(d desk) string {
	bundled, err := practice.Bundled()
	d.check(err)
	handler, err := practice.New(practice.Options{Assignments: bundled})
	d.check(err)
	server := httptest.NewServer(http.StripPrefix("/practice", handler))
	d.Cleanup(server.Close)
	return server.URL + "/practice/"
}

// click follows a link or sends a form, and waits for the next page and its modules.
func (l learner) click(selector string) {
	l.Helper()
	evaluate[bool](l.tab, `() => Boolean(document.body.className = "left")`)
	l.do(chromedp.Click(chromedp.CSS(selector)), chromedp.WaitVisible(chromedp.CSS("body:not(.left) h1")))
	evaluate[bool](l.tab, `async () => {
		while (document.readyState !== "complete") await new Promise(wake => setTimeout(wake, 10));
		return true;
	}`)
}

// typeSets types the true FOLLOW sets, less some members.
func (l learner) typeSets(forgotten ...string) {
	l.Helper()
	l.write("grammar.txt", l.texts("pre")[0])
	solved := jsonLines[struct{ Follow map[string][]string }](l.desk, l.run("exgen", "solve", "grammar.txt", "--json"))
	for name, members := range solved[0].Follow {
		members = slices.DeleteFunc(members, func(member string) bool { return slices.Contains(forgotten, member) })
		input := fmt.Sprintf(`[aria-label="FOLLOW(%s)"]`, name)
		evaluate[string](l.tab, `s => document.querySelector(s).value = ""`, input)
		l.fill(input, "{"+strings.Join(members, " ")+"}")
	}
}

// expect presses a button of the FOLLOW question, and requires some words in the feedback.
func (l learner) expect(level, words string) {
	l.Helper()
	const field = `.field[data-question$="/follow"] `
	evaluate[string](l.tab, `s => document.querySelector(s).textContent = ""`, field+".feedback")
	l.press(field + "[data-level=" + level + "]")
	if feedback := l.await(field + ".feedback"); !strings.Contains(feedback, words) {
		l.Fatalf("the feedback lacks %q: %s", words, feedback)
	}
}

func TestPracticeAimsUntilAMistakeIsPast(t *testing.T) {
	t.Parallel()
	l := learner{newBrowserDesk(t)}
	home := mountPractice(l.desk)
	const offer, uncounted, past = ".next a", "does not count", "You have got past this mistake."
	l.do(chromedp.Navigate(home))
	l.click(`[value="ll1/own"]`)
	l.typeSets("$")
	l.expect("marks", "tests for this mistake")
	l.click(offer)

	// A mended answer does not count.
	l.typeSets("$")
	l.expect("hints", "starts again. So far: 0 of 2.")
	l.inspect("practice-aim-repeated")
	l.typeSets()
	l.expect("marks", uncounted)
	l.click(offer)

	// Nor does one after the solution, though the page is loaded again.
	l.expect("answers", uncounted)
	l.do(chromedp.Navigate(evaluate[string](l.tab, `() => location.href`)))
	l.typeSets()
	l.expect("marks", uncounted)
	l.click(offer)

	// A hint on a blank answer gives only the rule. One exercise counts once.
	l.expect("hints", "Score: 0")
	l.typeSets()
	l.expect("marks", "on your own. So far: 1 of 2.")
	l.expect("marks", "So far: 1 of 2.")
	l.click(offer)
	l.typeSets()
	l.expect("marks", past)
	l.inspect("practice-aim-past")

	// The same mistake on any exercise starts the count again.
	l.click("nav a:last-child")
	l.click(`[value="ll1/own"]`)
	l.typeSets("$")
	l.expect("marks", "tests for this mistake")
	l.click(offer)
	if standing := l.texts(".standing")[0]; standing != "So far: 0 of 2." {
		t.Errorf("the next exercise says %q", standing)
	}

	l.do(chromedp.Navigate(home + "aim/reduce-on-follow?lang=ru"))
	l.inspect("practice-aim-russian")
	l.do(chromedp.Navigate(home + "kind/follow?lang=cs"))
	l.expect("answers", "Zkuste další otázku")
	l.click(offer)
	l.expect("answers", "Zkuste další otázku")
}
