package scenarios

import (
	"os"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

// axeVariable names the path of axe-core's axe.min.js, which .ci/run installs.
const axeVariable = "LOOKAHEAD_AXE"

const axeViolations = `async () => (await axe.run({ resultTypes: ["violations"] })).violations.map(violation =>
	violation.id + ", " + violation.nodes.length + " times, as in " + violation.nodes[0].html.slice(0, 200))`

// violationsOfAxe runs all of axe-core's default rules on the page as it is now. It finds nothing without axe-core.
func (b tab) violationsOfAxe() []string {
	b.Helper()
	path := os.Getenv(axeVariable)
	if path == "" {
		return nil
	}
	script, err := os.ReadFile(path)
	b.check(err)
	evaluate[bool](b, "() => {\nif (!window.axe) {\n"+string(script)+"\n}\nreturn true }")
	return evaluate[[]string](b, axeViolations)
}

func needAxe(t *testing.T) {
	t.Helper()
	if os.Getenv(axeVariable) == "" {
		t.Skip(axeVariable + " is not set")
	}
}

func (b tab) unfoldAll() {
	evaluate[bool](b, `() => [...document.querySelectorAll("details")].every(fold => fold.open = true)`)
}

func TestAxeFindsAFault(t *testing.T) {
	t.Parallel()
	needAxe(t)
	b := smallForm(t)
	evaluate[bool](b, `() => !document.querySelector("main").append(document.createElement("button"))`)
	if found := strings.Join(b.violationsOfAxe(), "\n"); !strings.Contains(found, "button-name") {
		t.Errorf("for a button without a name, axe finds %q", found)
	}
}

// The tests that fill in each shape inspect their pages too. These are the states that they do not pass through.
func TestAxePassesTheFormInEveryState(t *testing.T) {
	t.Parallel()
	needAxe(t)
	b := formOf(t, treesAndTraces)
	b.unfoldAll()
	b.inspect("blank")

	b.load("out/keys/s001/answers.yaml")
	trace := fieldOf("e", "trace")
	b.press(trace + "tr:nth-child(2) [aria-label='Remove this row']")
	b.press(trace + ".add")
	b.retype(fieldOf("e", "tree")+"textarea", "S => what")
	b.focus(trace + "input")
	evaluate[bool](b, `() => [...document.querySelectorAll(".openers button")].every(opener => !opener.click())`)
	b.inspect("edited")

	b.choose("out/students/s001/answers.yaml")
	b.await("dialog")
	b.inspect("asking")
}

func TestAxePassesReportsAndPractice(t *testing.T) {
	t.Parallel()
	needAxe(t)
	b := newBrowserDesk(t)
	b.run("grader", "demo")
	b.open("demo/reports/s003.html")
	b.unfoldAll()
	b.inspect("report")

	b.write("hw.yaml", treesAndTraces)
	home := servePractice(b.desk, "hw.yaml")
	b.do(chromedp.Navigate(home))
	b.inspect("practice-start")
	b.do(chromedp.Navigate(home + "/exercise/hw/e/easy/seed"))
	for question, text := range map[string]string{"table": "3", "trace": "L $", "derivation": "id", "tree": "L"} {
		field := fieldOf("e", question)
		b.fill(field+"input", text)
		b.press(field + "[data-level=answers]")
		b.await(field + ".feedback")
	}
	b.unfoldAll()
	b.inspect("practice-feedback")
}
