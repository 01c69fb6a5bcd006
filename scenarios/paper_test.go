package scenarios

import (
	"fmt"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
)

const onPaper = `id: hw
title: Úkol č. 1 — Разбор
language: cs
exercises:
  - id: e
    prompt: "Příliš žluťoučký kůň: 50% of $x_1$ & \\input{secret} *stars* <b>"
    grammar: |
      S -> '{' L '}' | '#'
      L -> S L | ε
    ask: [first, follow, table, trace, derivation, tree]
  - id: given
    prompt: |
      | M   | a_1 & $     |
      |-----|-------------|
      | [S] | S -> a \| ε |
      | *A  | {3, 4}      |

      1. [one] 5%
      2. two

      So:

          \end{verbatim} #
    ask: [{kind: choice, prompt: Which row has a conflict, options: [first, second], answer: 2}]
`

func newPaperDesk(t *testing.T, formats string) desk {
	d := newDesk(t)
	d.write("hw.yaml", onPaper)
	d.write("roster.csv", "id,name\ns001,Vzorový Řehoř\ns002,Образцова Жанна\ns003,Sample 😀 Three\n")
	d.run("exgen", "build", "hw.yaml", "--roster", "roster.csv", "--out", "out", "--seed", "x", "--formats", formats)
	return d
}

// requireWords compares without spaces, which a PDF does not keep.
func (d desk) requireWords(file string, words ...string) {
	d.Helper()
	text := strings.Join(strings.Fields(d.pdfText(file)), "")
	for _, word := range words {
		if !strings.Contains(text, strings.ReplaceAll(word, " ", "")) {
			d.Errorf("%s lacks %q", file, word)
		}
	}
}

func TestPDFKeepsItsLetters(t *testing.T) {
	t.Parallel()
	d := newPaperDesk(t, "pdf")
	d.requireWords("out/students/s002/handout.pdf", "Úkol č. 1 — Разбор", "Образцова Жанна", "Příliš žluťoučký kůň", "L -> ε")
	d.requireWords("out/keys/s001/solution.pdf", "Vzorový Řehoř", "⇒")
	d.run("grader", "grade", "hw", "out/keys")
	d.run("grader", "report", "hw", "--out", "reports", "--formats", "pdf")
	// A PDF cannot show the third name, so it has only the id.
	d.requireWords("reports/s003.pdf", "s003", "1 / 1", "✓")

	pages, before := strings.Split(d.pdfText("out/handouts.pdf"), "\f"), -1
	for _, name := range []string{"Řehoř", "Жанна", "s003"} {
		first := slices.IndexFunc(pages, func(page string) bool { return strings.Contains(page, name) })
		if first <= before || first%2 != 0 || !strings.Contains(pages[first], "žluťoučký") {
			t.Errorf("%s starts on page %d, and not on the front of a new sheet", name, first+1)
		}
		before = first
	}
}

func TestLaTeXCompiles(t *testing.T) {
	t.Parallel()
	if _, err := exec.LookPath("xelatex"); err != nil {
		t.Skip("xelatex is not on PATH")
	}
	d := newPaperDesk(t, "tex")
	for _, file := range []string{"out/students/s002/handout.tex", "out/keys/s002/solution.tex"} {
		compile := exec.CommandContext(t.Context(), "xelatex", "-interaction=nonstopmode", "-halt-on-error", file)
		compile.Dir = d.dir
		if log, err := compile.CombinedOutput(); err != nil {
			t.Fatalf("%s: %v\n%s", file, err, log)
		}
	}
	d.requireWords("handout.pdf", "Образцова Жанна", `kůň: 50% of $x_1$ & \input{secret} *stars* <b>`)
	d.requireWords("handout.pdf", "a_1 & $", "[S]", "S -> a |", "*A", "{3, 4}", "[one] 5%", `\end{verbatim} #`)
	d.requireWords("solution.pdf", "Úkol č. 1", "⇒")
}

func TestMarkdownEscapesWhatWasTyped(t *testing.T) {
	t.Parallel()
	text := newPaperDesk(t, "md").read("out/keys/s001/solution.md")
	for _, want := range []string{`50% of \$x\_1\$ \& \\input{secret} \*stars\* \<b\>`, "\n```\n1. S -> { L }\n", "|---|"} {
		if !strings.Contains(text, want) {
			t.Errorf("the solution lacks %q:\n%s", want, text)
		}
	}
}

const withSteps = `id: hw
title: Steps
exercises:
  - id: top
    generate: {with: [ll1], difficulty: medium}
    ask: [trace, derivation]
  - id: own
    generate: {with: [fixable, left-recursion], difficulty: easy}
    ask: [{kind: rewrite, goals: [ll1]}, {kind: trace, from: rewrite}]
  - id: bottom
    grammar: "E -> E + T | T; T -> ( E ) | id"
    ask: [lr-states, lr-table, lr-conflicts, lr-trace]
`

var numberedRow = regexp.MustCompile("(?m)^\\| `\\d+` \\|")

// numberedRows counts, for each question of a handout or a solution in Markdown, those in its answer.
func numberedRows(page string) []int {
	var counts []int
	for _, question := range strings.Split(page, "\n### ")[1:] {
		answer, _, _ := strings.Cut(question, "\n#### ")
		counts = append(counts, len(numberedRow.FindAllString(answer, -1)))
	}
	return counts
}

func (d desk) buildWithSteps(roster string) {
	d.write("hw.yaml", withSteps)
	d.write("roster.csv", "id\n"+roster)
	d.run("exgen", "build", "hw.yaml", "--roster", "roster.csv", "--out", "out", "--seed", "x", "--formats", "md")
}

func TestAClassGetsRowsForItsLongestAnswer(t *testing.T) {
	t.Parallel()
	const students = 12
	const trace, derivation, ownTrace, lrTrace = 0, 1, 3, 7
	d := newDesk(t)
	roster := ""
	for n := range students - 1 {
		roster += fmt.Sprintf("s%d\n", n)
	}
	d.buildWithSteps(roster)
	d.buildWithSteps(fmt.Sprintf("s%d\n", students-1)) // a latecomer, alone on the roster

	rows := numberedRows(d.read("out/students/s0/handout.md"))
	longest := make([]int, len(rows))
	for n := range students {
		if own := numberedRows(d.read(fmt.Sprintf("out/students/s%d/handout.md", n))); !slices.Equal(own, rows) {
			t.Errorf("s%d has %v rows, and s0 has %v", n, own, rows)
		}
		for question, length := range numberedRows(d.read(fmt.Sprintf("out/keys/s%d/solution.md", n))) {
			longest[question] = max(longest[question], length)
		}
	}
	longest[ownTrace] += longest[ownTrace] / 4
	for _, question := range []int{trace, derivation, ownTrace, lrTrace} {
		if spare := rows[question] - longest[question]; spare < 2 || spare > 10 {
			t.Errorf("question %d has %d rows, and needs %d", question, rows[question], longest[question])
		}
	}
}

func TestASolutionHasItsAutomatonOnce(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	d.buildWithSteps("s0\n")
	_, lr, _ := strings.Cut(d.read("out/keys/s0/solution.md"), "### 3.1")
	const fences = 2 // around a listing
	if listings := strings.Count(lr, "```") / fences; listings != 1 || strings.Count(lr, "under question 3.1") != 2 {
		t.Errorf("the automaton is listed %d times in%s", listings, lr)
	}
}

func TestOnlyTheSolutionRepeatsTheModelGrammar(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	d.write("hw.yaml", withSteps)
	d.write("roster.csv", "id\ns0\n")
	d.run("exgen", "build", "hw.yaml", "--roster", "roster.csv", "--out", "out", "--seed", "x", "--formats", "pdf,tex")
	const model = "for the model grammar"
	if strings.Contains(d.read("out/students/s0/handout.tex"), model) {
		t.Error("the handout has the model grammar")
	}
	for _, file := range []string{"out/students/s0/handout.pdf", "out/keys/s0/solution.pdf"} {
		for _, page := range strings.Split(d.pdfText(file), "\f") {
			page = strings.Join(strings.Fields(page), " ")
			if strings.Contains(page, " LR ") && !strings.Contains(page, "1. E -> E + T") {
				t.Errorf("a page of %s lacks its grammar: %s", file, page)
			}
			if strings.Contains(page, "2.2 Trace") && strings.Contains(page, model) != strings.Contains(file, "keys") {
				t.Errorf("%s has this page: %s", file, page)
			}
		}
	}
}
