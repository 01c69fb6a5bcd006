package scenarios

import (
	"bufio"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"os"
	"regexp"
	"runtime"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// servePractice runs grader practice on a free port, and gives its address. At the end of the test it must stop cleanly
// on an interrupt, having written no file.
func servePractice(d desk, args ...string) string {
	before := len(d.files("."))
	p := d.command(append([]string{"grader", "practice", "--addr", "127.0.0.1:0"}, args...)...)
	p.Stdout, p.Cancel = nil, func() error { return p.Process.Signal(os.Interrupt) }
	if runtime.GOOS == "windows" {
		d.Skip("a process cannot be sent an interrupt here")
	}
	stdout, err := p.StdoutPipe()
	d.check(err)
	d.check(p.Start())
	d.Cleanup(func() {
		if _ = p.Wait(); p.ProcessState.ExitCode() != 0 || strings.Contains(p.stderr.String(), "panic") || len(d.files(".")) != before {
			d.Errorf("the server ended with %v, leaving %d files:\n%s", p.ProcessState, len(d.files("."))-before, &p.stderr)
		}
	})
	line, err := bufio.NewReader(stdout).ReadString('\n')
	d.check(err)
	return regexp.MustCompile(`http://[\d.:]+`).FindString(line)
}

// request posts a body, or gets the page if there is none.
func (d desk) request(address, body string) (status int, page string) {
	method := http.MethodPost
	if body == "" {
		method = http.MethodGet
	}
	r, err := http.NewRequestWithContext(d.Context(), method, address, strings.NewReader(body))
	var response *http.Response
	if err == nil {
		response, err = http.DefaultClient.Do(r)
	}
	if err != nil {
		d.Error(err)
		return 0, ""
	}
	defer response.Body.Close()
	text, _ := io.ReadAll(response.Body) // a page that is cut short fails the test that reads it
	return response.StatusCode, string(text)
}

func TestPracticeRound(t *testing.T) {
	t.Parallel()
	b := newBrowserDesk(t)
	home := servePractice(b.desk)
	b.do(chromedp.Navigate(home))
	b.inspect("practice-home")
	b.press("[name=difficulty][value=easy]")
	b.do(chromedp.Click(chromedp.CSS(`[value="ll1/own"]`)), chromedp.WaitVisible(chromedp.CSS(".symbols")))
	grammar, link := b.texts("pre")[0], evaluate[string](b, `() => document.querySelector("nav a").href`)
	b.write("grammar.txt", grammar)
	solved := jsonLines[struct {
		Start  string
		Follow map[string][]string
	}](b.desk, b.run("exgen", "solve", "grammar.txt", "--json"))[0]
	b.check(os.Remove(b.path("grammar.txt")))

	follow := fieldOf("own", "follow")
	ask := func(level string) string {
		evaluate[bool](b, `s => !(document.querySelector(s).textContent = "")`, follow+".feedback")
		b.press(follow + "[data-level=" + level + "]")
		return b.await(follow + ".feedback")
	}
	for name, members := range solved.Follow {
		if name == solved.Start { // the end marker is forgotten
			members = []string{strings.ReplaceAll(strings.Join(members, " "), "$", "")}
		}
		b.fill(fmt.Sprintf(`%s [aria-label="FOLLOW(%s)"]`, follow, name), "{"+strings.Join(members, " ")+"}")
	}
	marks, hint, solution := ask("marks"), ask("hints"), ask("answers")
	if !strings.Contains(marks, "✗") || strings.Contains(marks, "Score: 1 of 1") || strings.Contains(marks, "end of the input") {
		t.Errorf("the check says: %s", marks)
	}
	if !strings.Contains(hint, "start symbol") || strings.Contains(hint, "How to get there") {
		t.Errorf("the hint says: %s", hint)
	}
	if !strings.Contains(solution, "How to get there") {
		t.Errorf("the solution says: %s", solution)
	}
	b.inspect("practice-exercise")
	b.focus(fmt.Sprintf(`%s [aria-label="FOLLOW(%s)"]`, follow, solved.Start))
	if b.do(chromedp.KeyEvent(kb.End + kb.ArrowLeft + " $")); !strings.Contains(ask("marks"), "Score: 1 of 1") {
		t.Errorf("the mended answer gets: %s", ask("marks"))
	}
	if b.do(chromedp.Navigate(link)); b.texts("pre")[0] != grammar {
		t.Errorf("the link leads to\n%s\nand not\n%s", b.texts("pre")[0], grammar)
	}

	b.do(chromedp.Navigate(home))
	b.fill("[name=grammar]", "E -> E + E | <b>")
	b.fill("[name=input]", "<b> + <b> + <b>")
	b.do(chromedp.Click(chromedp.CSS("#analyse")), chromedp.WaitVisible(chromedp.CSS("#analysis svg")))
	if analysis := b.texts("#analysis")[0]; !strings.Contains(analysis, "second tree") || len(b.texts("#analysis .grid")) != 1 || len(b.texts("b")) > 0 {
		t.Errorf("the analysis says: %s", analysis)
	}
	b.inspect("practice-analysis")
}

func TestPracticeServesEveryTopic(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	home := servePractice(d)
	_, page := d.request(home, "")
	topics := regexp.MustCompile(`value="([^"/]+/[^"]+)"`).FindAllStringSubmatch(page, -1)
	for _, topic := range topics {
		for _, difficulty := range []string{"easy", "medium", "hard"} {
			link := home + "/exercise/" + topic[1] + "/" + difficulty + "/seed"
			if status, page := d.request(link+"/0/answers", "answers:"); status != http.StatusOK || strings.Contains(page, "⁇") {
				t.Errorf("%s gives %d: %s", link, status, page)
			}
		}
	}
	if len(topics) < 30 {
		t.Errorf("there are only %d topics", len(topics))
	}
}

func TestPracticeIsBounded(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	d.write("hw.yaml", "language: de\n"+easyHomework)
	open, closed := servePractice(d), servePractice(d, "hw.yaml", "--no-own-grammars")
	own := func(grammar, k string) string { return url.Values{"grammar": {grammar}, "k": {k}}.Encode() }
	var wide []string
	for i := range 90 {
		wide = append(wide, fmt.Sprintf("t%d S S", i))
	}
	for _, c := range []struct {
		address, body string
		status        int
		says          string
	}{
		{open + "/analyse", own("S -> a S | b", "2"), http.StatusOK, "FIRST₂"},
		{open + "/analyse", own("S -> a\nno arrow", "1"), http.StatusBadRequest, "Line 2"},
		{open + "/analyse", own("S -> a"+strings.Repeat(" | a S", 200), "1"), http.StatusBadRequest, "too large"},
		{open + "/analyse", own("S -> ε | "+strings.Join(wide, " | "), "4"), http.StatusBadRequest, "past the limit"},
		{open + "/analyse", own(strings.Repeat("S -> a\n", 20000), "1"), http.StatusRequestEntityTooLarge, "too large"},
		{open + "/exercise/ll1/own/easy/x/6/marks", "answers:", http.StatusNotFound, "no such exercise"},
		{open + "/exercise/ll1/own/trivial/x", "", http.StatusNotFound, "no such exercise"},
		{closed + "/analyse", own("S -> a", "1"), http.StatusMethodNotAllowed, ""},
		{closed + "/exercise/ll1/own/easy/x", "", http.StatusNotFound, `lang="de"`},
		{closed + "/new?topic=hw/own&difficulty=hard", "", http.StatusOK, "Aufgabe 1"},
	} {
		if status, page := d.request(c.address, c.body); status != c.status || !strings.Contains(page, c.says) {
			t.Errorf("%s gives %d, and should give %d with %q:\n%.2000s", c.address, status, c.status, c.says, page[max(0, strings.Index(page, "<main>")):])
		}
	}
	if _, page := d.request(closed, ""); strings.Contains(page, "<textarea") {
		t.Error("the form for a grammar is there though it is switched off")
	}
	var crowd sync.WaitGroup
	for range 150 {
		crowd.Go(func() {
			if status, _ := d.request(open+"/exercise/ll1/own/easy/x", ""); status != http.StatusOK && status != http.StatusServiceUnavailable {
				t.Errorf("one of a crowd got %d", status)
			}
		})
	}
	crowd.Wait()
}
