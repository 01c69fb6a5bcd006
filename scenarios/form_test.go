package scenarios

import (
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"gopkg.in/yaml.v3"
)

const everyShape = `id: hw
title: Every shape
exercises:
  - id: own
    generate: {with: [ll1, nullable], difficulty: easy, style: language}
    ask: [nullable, first, table, ll1, trace, {kind: table, name: longer, k: 2}, member, derivation, tree, calls, parser]
  - id: sums
    grammar: E -> E + E | ( E ) | id
    ask:
      - conflicts
      - ambiguity
      - {kind: ambiguity, name: derivations, order: leftmost}
      - {kind: topdown, transitions: true}
      - {kind: rewrite, goals: [no-left-recursion]}
      - {kind: choice, prompt: "Which hold?", options: [It is left-recursive, It is LL(1), It is ambiguous], answer: [1, 3]}
      - {kind: text, prompt: "Why?", answer: It has two trees for one sentence., points: 0}
  - {id: normal, generate: {difficulty: easy}, ask: [cyk]}
`

func fieldOf(exercise, question string) string {
	return fmt.Sprintf(`[data-question="%s/%s"] `, exercise, question)
}

// typeKey types each answer of a key into the form, through the inputs that a student would use.
func (b tab) typeKey(file string) {
	var key struct {
		Answers map[string]map[string]yaml.Node
	}
	b.check(yaml.Unmarshal([]byte(b.read(file)), &key))
	tables := map[string]string{} // they wait for the states that their rows follow
	for exercise, answers := range key.Answers {
		for question, answer := range answers {
			switch field := fieldOf(exercise, question); {
			case len(b.texts(field+".states")) > 0:
				b.typeStates(field, answer.Value)
			case len(b.texts(field+".lr-table")) > 0:
				tables[field] = answer.Value
			case len(b.texts(field+".grid")) > 0:
				b.typeGrid(field, answer.Value)
			case answer.Kind == yaml.ScalarNode && len(b.texts(field+".steps")) > 0:
				b.typeSteps(field, answer.Value)
			case answer.Kind == yaml.MappingNode:
				for i := 1; i < len(answer.Content); i += 2 {
					b.typeValue(fmt.Sprintf("%s .keyed > tr:nth-child(%d) ", field, i/2+1), answer.Content[i])
				}
			default:
				b.typeValue(field, &answer)
			}
		}
	}
	for field, drawn := range tables {
		b.typeLRTable(field, drawn)
	}
}

func (b tab) typeValue(place string, answer *yaml.Node) {
	texts := []string{answer.Value}
	if answer.Kind == yaml.SequenceNode {
		b.check(answer.Decode(&texts))
	}
	switch {
	case len(b.texts(place+".options")) > 0:
		for _, option := range texts {
			b.press(fmt.Sprintf("%s input[value=%q]", place, option))
		}
	case len(b.texts(place+".tree-editor")) > 0:
		b.fill(place+"textarea", answer.Value)
	case len(b.texts(place+".steps")) > 0:
		b.typeSteps(place, strings.ReplaceAll(answer.Value, " => ", "\n"))
	case answer.Kind == yaml.SequenceNode:
		b.fill(place+"input", "{"+strings.Join(texts, ", ")+"}")
	default:
		b.fill(place+":is(textarea, input)", answer.Value)
	}
}

func (b tab) typeGrid(field, drawn string) {
	open := len(b.texts(field+"th input")) > 0
	for i, line := range strings.Split(strings.TrimSpace(drawn), "\n") {
		for j, text := range strings.Split(line, "|") {
			if i == 0 && open && j > len(b.texts(field+"th input")) {
				b.press(field + ".scroll + button")
			}
			if text = strings.TrimSpace(text); j > 0 && text != "" && (i > 0 || open) {
				b.fill(fmt.Sprintf("%s tr:nth-child(%d) > :nth-child(%d) input", field, i+1, j+1), text)
			}
		}
	}
}

// typeSteps never leaves the keyboard: Tab goes to the next column, and Enter to the next row, which it adds.
func (b tab) typeSteps(field, rows string) {
	b.focus(field + "input")
	for line := range strings.Lines(rows) {
		for j, text := range strings.Split(line, "|") {
			if j > 0 {
				b.do(chromedp.KeyEvent(kb.Tab))
			}
			b.retype(":focus", strings.TrimSpace(text))
		}
		b.do(chromedp.KeyEvent(kb.Enter))
	}
}

// requireFull grades one sheet, which must be valid YAML and have every cell right that a program can mark.
func (d desk) requireFull(id, file, student string) {
	d.Helper()
	var tree yaml.Node
	d.check(yaml.Unmarshal([]byte(d.read(file)), &tree))
	s := jsonLines[submission](d, d.run("grader", "grade", id, file, "--json"))[0]
	if s.Status != "graded" || s.Student != student {
		d.Fatalf("%s: got %+v", file, s)
	}
	for _, q := range s.Questions {
		if q.Score != q.Max && q.Name != "text" {
			d.Errorf("%s.%s scores %v of %v: %+v\n%s", q.Exercise, q.Name, q.Score, q.Max, q.Cells, d.read(file))
		}
	}
}

// touchAll edits each answer without changing it, so that the form writes it from its inputs.
func (b tab) touchAll() {
	evaluate[bool](b, `() => [...document.querySelectorAll(".control")].every(c => c.querySelector("input, textarea").dispatchEvent(new Event("input", {bubbles: true})))`)
}

// answers is all that the form shows as answered. It proposes the names of states and the copies of rows itself.
func (b tab) answers() []string {
	texts := b.texts(".control :is(input[type=text], textarea, input:checked):not(.state-name, .copy *)")
	return slices.DeleteFunc(texts, func(text string) bool { return text == "" })
}

func TestFormOfEveryShapeEarnsFullMarks(t *testing.T) {
	t.Parallel()
	b := newBrowserDesk(t)
	b.write("hw.yaml", everyShape)
	b.run(buildFor(2)...)
	b.open("out/students/s001/handout.html")
	if blank := jsonLines[submission](b.desk, b.run("grader", "grade", "hw", b.save(), "--json"))[0]; blank.Status != "graded" || blank.Score != 0 {
		t.Errorf("an untouched form gives %+v", blank)
	}
	b.typeKey("out/keys/s001/answers.yaml")
	if hints := strings.Join(b.texts(".unknown"), ""); hints != "" {
		t.Errorf("the key gets the hints %q", hints)
	}
	b.inspect("handout")
	typed, saved := b.answers(), b.save()
	b.requireFull("hw", saved, "s001")
	b.run("grader", "check", saved)

	trimmed := func(texts []string) string { return strings.Join(strings.Fields(strings.Join(texts, " | ")), " ") }
	if b.do(chromedp.Reload()); trimmed(b.answers()) != trimmed(typed) {
		t.Errorf("the draft holds\n%q\nand not\n%q", b.answers(), typed)
	}
	if b.open("out/students/s002/handout.html"); len(b.answers()) > 0 || !strings.Contains(b.load(saved), "not your sheet") || len(b.answers()) > 0 {
		t.Errorf("another student's form shows %q", b.answers())
	}
	evaluate[bool](b, `() => !localStorage.clear()`)
	b.open("out/students/s001/handout.html")
	if len(b.answers()) > 0 || b.load(saved) != "Your sheet is loaded." || trimmed(b.answers()) != trimmed(typed) {
		t.Errorf("the loaded sheet shows\n%q\nand not\n%q", b.answers(), typed)
	}
	if b.touchAll(); b.read(b.save()) != b.read(saved) {
		t.Error("the sheet changed on its way through the form")
	}
}

// Signs that YAML, tables and sets have their own uses for, in a notation with every setting changed.
const awkward = `id: awkward
notation: {epsilon: λ, end: "#", arrow: "::=", or: "/", epsilon_in_first: false, table_rows: terminals, table_cells: production, stack_top: right, trace_rows: after}
exercises:
  - id: "no"
    grammar: |
      S ::= '{' L '}' / '[' L ']' / ':' / null
      L ::= S M / λ
      M ::= ',' S M / '|' S M / λ
    ask: [nullable, first, follow, predict, table, trace, {kind: table, name: longer, k: 2}, {kind: follow, name: "2", k: 2}, member, derivation, tree,
      calls, parser, topdown, shift-reduce, backtrack, phrases, {kind: rewrite, goals: [no-epsilon]}]
  - id: lr
    grammar: |
      S ::= '{' L '}' / '[' L ']' / ':' / '.' / null
      L ::= L ',' S / L '|' S / L '/' S / λ
    ask: [lr-closure, {kind: lr-states, method: lalr}, {kind: lr-table, method: lalr}, {kind: lr-conflicts, method: lalr},
      {kind: lr-trace, method: lalr}]
`

func TestKeysOfAllAssignmentsPassThroughTheForm(t *testing.T) {
	t.Parallel()
	b := newBrowserDesk(t)
	b.write("awkward", awkward)
	for _, a := range append(jsonLines[struct{ Name string }](b.desk, b.run("exgen", "list", "--json")), struct{ Name string }{"awkward"}) {
		b.run("exgen", "build", a.Name, "--students", "1", "--out", a.Name+"-out", "--seed", "x")
		b.open(a.Name + "-out/students/s001/handout.html")
		if b.load(a.Name + "-out/students/s001/answers.yaml"); len(b.answers()) > 0 {
			t.Errorf("%s: the blank sheet shows %q", a.Name, b.answers())
		}
		b.load(a.Name + "-out/keys/s001/answers.yaml")
		if odd := strings.Join(b.texts(".raw, .unknown"), ""); odd != "" {
			t.Errorf("%s: the key does not fit the fields, or gets hints: %q", a.Name, odd)
		}
		b.touchAll()
		b.requireFull(a.Name, b.save(), "s001")
	}
}

const ownHomework = `id: hw
exercises:
  - id: e
    grammar: L -> L , x | x
    ask:
      - {kind: rewrite, goals: [ll1]}
      - {kind: first, from: rewrite}
      - {kind: predict, from: rewrite}
      - {kind: table, from: rewrite}
      - {kind: trace, from: rewrite, input: x}
`

func (b tab) requireRows(field, want string) {
	b.Helper()
	if got := strings.Join(b.texts(field+".control th[scope=row]"), "; "); got != want {
		b.Errorf("%shas the rows %q, want %q", field, got, want)
	}
}

func TestFormFollowsTheOwnGrammar(t *testing.T) {
	t.Parallel()
	b := newBrowserDesk(t)
	b.write("hw.yaml", ownHomework)
	b.run(buildFor(1)...)
	b.open("out/students/s001/handout.html")
	rewrite, first := fieldOf("e", "rewrite"), fieldOf("e", "first")
	predict, table := fieldOf("e", "predict"), fieldOf("e", "table")
	b.requireRows(first, "")
	pdf, err := chromedp.Run(b.ctx, chromedp.PrintToPDF())
	b.check(err)
	b.write("printed.pdf", string(pdf))

	b.fill(rewrite+"textarea", "L -> x More\nMore -> , L | ε")
	b.requireRows(first, "FIRST(L); FIRST(More)")
	b.requireRows(predict, "1. L -> x More; 2. More -> , L; 3. More -> ε")
	b.requireRows(table, "L; More")
	for field, sets := range map[string][]string{first: {"x", "',', ε"}, predict: {"x", "','", "$"}} {
		for i, set := range sets {
			b.fill(fmt.Sprintf("%s.control tr:nth-child(%d) input", field, i+1), set)
		}
	}
	b.typeGrid(table+".control ", "M | , | x | $\nL | | 1 |\nMore | 2 | | 3")
	b.typeSteps(fieldOf("e", "trace"), "L $ | x $ | 1\nx More $ | x $ | match\nMore $ | $ | 3\n$ | $ | accept")
	if hints := strings.Join(b.texts(".unknown, .own .notice"), ""); hints != "" {
		t.Errorf("a right answer gets the hints %q", hints)
	}
	b.inspect("own-grammar")
	typed := b.answers()

	// A row that holds text outlives its nonterminal, even through a reload.
	b.retype(rewrite+"textarea", "L -> x R\nR -> , L | ε")
	b.do(chromedp.Reload())
	b.requireRows(table, "L; R; More")
	if said := b.await(first + ".own .notice"); !strings.Contains(said, "More") {
		t.Errorf("a row that is left over gets the notice %q", said)
	}
	b.retype(rewrite+"textarea", typed[0])
	b.requireRows(table, "L; More")
	if !slices.Equal(b.answers(), typed) {
		t.Errorf("the form holds\n%q\nand not\n%q", b.answers(), typed)
	}
	saved := b.save()
	b.requireFull("hw", saved, "s001")
	if checked := b.run("grader", "check", saved); !strings.Contains(checked, "3. More -> ε") {
		t.Errorf("the check says:\n%s", checked)
	}
	b.run("grader", "report", "hw", "--out", "reports")
	for name, report := range b.files("reports") {
		if !strings.Contains(report, "3. More") || strings.Contains(report, "L&#39;") {
			t.Errorf("%s is not about the student's grammar:\n%s", name, report)
		}
	}

	b.press(first + ".own-row summary")
	b.fill(first+".own-row input", "Extra")
	b.press(first + ".own-row button")
	b.requireRows(first, "FIRST(L); FIRST(More); FIRST(Extra)")

	b.open("out/class.html")
	b.do(chromedp.KeyEvent("s001" + kb.Enter))
	b.await("#save")
	b.load("out/keys/s001/answers.yaml")
	b.requireRows(table, "L; L'")
	b.touchAll()
	b.requireFull("hw", b.save(), "s001")
	if text := b.pdfText("printed.pdf"); strings.Count(text, "FIRST(____)") != 8 {
		t.Errorf("the printed page says:\n%s", text)
	}
}

func TestPracticeFollowsTheOwnGrammar(t *testing.T) {
	t.Parallel()
	b := newBrowserDesk(t)
	b.write("hw.yaml", ownHomework)
	b.do(chromedp.Navigate(servePractice(b.desk, "hw.yaml") + "/exercise/hw/e/easy/seed"))
	first := fieldOf("e", "first")
	b.fill(fieldOf("e", "rewrite")+"textarea", "L -> x More\nMore -> , L | ε")
	b.fill(first+".control tr:nth-child(1) input", "x")
	b.fill(first+".control tr:nth-child(2) input", "','")
	b.press(first + "[data-level=answers]")
	said := b.await(first + ".feedback")
	if !strings.Contains(said, "0.5") || !strings.Contains(said, "FIRST(More)") || strings.Contains(said, "L'") {
		t.Errorf("the feedback is %q", said)
	}
}

const smallHomework = "id: hw\nexercises:\n  - id: e\n    grammar: |\n      S -> id L\n      L -> ',' id L | ε\n    ask: [first, table, {kind: trace, input: id}]\n"

func smallForm(t *testing.T) tab {
	b := newBrowserDesk(t)
	b.write("hw.yaml", smallHomework)
	b.run(buildFor(1)...)
	b.open("out/students/s001/handout.html")
	return b
}

// selectAll lets the next key replace the text of the input that has the focus.
func (b tab) selectAll() { evaluate[bool](b, `() => !document.activeElement.select()`) }

func TestFormHelpsWithTyping(t *testing.T) {
	t.Parallel()
	b := smallForm(t)
	first, table, trace := fieldOf("e", "first"), fieldOf("e", "table"), fieldOf("e", "trace")
	b.focus(first + "tr:nth-child(2) input")
	b.do(chromedp.Click(chromedp.CSS(first+".symbols :nth-child(2)")), chromedp.Click(chromedp.CSS(first+".symbols :nth-child(3)")))
	b.do(chromedp.KeyEvent(kb.ArrowUp + "i"))
	if hint := b.texts(first + ".unknown")[0]; hint != "" {
		t.Errorf("half a symbol gets the hint %q", hint)
	}
	if b.do(chromedp.KeyEvent("f")); b.texts(first + ".unknown")[0] != "Not a symbol of this grammar: if" || len(b.texts("[aria-invalid=true]")) != 1 {
		t.Errorf("an unknown symbol gets the hint %q", b.texts(first+".unknown"))
	}
	b.do(chromedp.KeyEvent(kb.Backspace + "d"))

	b.focus(table + "input")
	b.do(chromedp.KeyEvent("1" + kb.Enter + kb.ArrowRight + "2" + kb.ArrowRight + "3"))
	b.focus(trace + "input")
	for _, row := range []string{"S $\tid $\t1", "a mistake", "L $\t$\t3", "$\t$\taccept"} {
		b.selectAll()
		b.do(chromedp.KeyEvent(row + kb.Enter))
	}
	b.press(trace + "tbody tr:nth-child(2) [aria-label='Remove this row']")
	b.press(trace + "tbody tr:nth-child(1) [aria-label='Insert a row below']")
	b.selectAll()
	b.do(chromedp.KeyEvent("id L $\tid $\tmatch"))
	b.requireFull("hw", b.save(), "s001")
}

func TestFormKeepsWhatItCannotShow(t *testing.T) {
	t.Parallel()
	b := smallForm(t)
	const byHand = "assignment: hw\nstudent: s001\nanswers:\n  e:\n    first:\n      FIRST(S) = {id}\n      L: ',', eps\n    table:\n      M[S, id] = 1\n"
	b.write("by-hand.yaml", byHand)
	b.write("stray.yaml", byHand+"    tabel: 1\n")
	b.write("data.json", `{"student": "s001", "answers": {"e": {"first": {"S": ["id"], "L": [",", "ε"]}, "table": {"S": {"id": [1]}}}}}`)
	if said := b.load("stray.yaml"); !strings.Contains(said, "nothing was loaded") || len(b.answers()) > 0 {
		t.Errorf("a sheet with a stray key: %q, %q", said, b.answers())
	}
	for _, file := range []string{"by-hand.yaml", "data.json"} {
		b.load(file)
		b.touchAll()
		score := func(file string) float64 {
			return jsonLines[submission](b.desk, b.run("grader", "grade", "hw", file, "--json"))[0].Score
		}
		if before, after := score(file), score(b.save()); len(b.texts(".raw")) != 2 || before < 1.3 || after != before {
			t.Errorf("%s scores %v, and after the form %v, which shows %q", file, before, after, b.answers())
		}
	}
}

func TestFormPrintsAsAPaperHandout(t *testing.T) {
	t.Parallel()
	b := smallForm(t)
	pdf, err := chromedp.Run(b.ctx, chromedp.PrintToPDF())
	b.check(err)
	b.write("printed.pdf", string(pdf))
	text := b.pdfText("printed.pdf")
	if !strings.Contains(text, "FIRST(S)") || !strings.Contains(text, "22") || strings.Contains(text, "answers.yaml") || strings.Contains(text, "Add a row") {
		t.Errorf("the printed page says:\n%s", text)
	}
}

func (d desk) pdfText(file string) string {
	if _, err := exec.LookPath("pdftotext"); err != nil {
		d.Skip("pdftotext is not on PATH")
	}
	text, err := exec.CommandContext(d.Context(), "pdftotext", "-layout", d.path(file), "-").Output()
	d.check(err)
	return string(text)
}

func TestClassPageFindsAStudent(t *testing.T) {
	t.Parallel()
	b := newBrowserDesk(t)
	b.write("hw.yaml", easyHomework)
	b.write("roster.csv", "id,name,email\nx1001,Sample Öne,one@example.edu\nX1001,Sample Twin,\nŽ-77,Sample Three,\n")
	b.run("exgen", "build", "hw.yaml", "--roster", "roster.csv", "--out", "out", "--seed", "a secret",
		"--open-by", "any")
	for _, secret := range []string{"x1001", "X1001", "Ž-77", "Sample", "example.edu", "a secret"} {
		if strings.Contains(b.read("out/class.html"), secret) {
			t.Errorf("the class page holds %q", secret)
		}
	}
	b.open("out/class.html")
	if b.do(chromedp.KeyEvent("x1002" + kb.Enter)); !strings.Contains(b.await(".unknown"), "no handout for that id") {
		t.Error("a stranger is not told")
	}
	b.inspect("class")
	for typed, student := range map[string]string{"x1001": "x1001", "X1001": "X1001", " ž-77 ": "Ž-77", "One@Example.edu": "x1001"} {
		evaluate[bool](b, `() => !localStorage.clear() && !sessionStorage.clear()`)
		b.open("out/class.html")
		b.enter(typed)
		b.do(chromedp.KeyEvent(kb.Enter))
		b.await("#save")
		for name := range b.files("out/keys") {
			if key := "out/keys/" + name; strings.HasSuffix(key, ".yaml") && strings.Contains(strings.ReplaceAll(b.read(key), `"`, ""), "\nstudent: "+student+"\n") {
				b.typeKey(key)
			}
		}
		b.requireFull("hw", b.save(), student)
	}
}

// If both opened the handout, trying every number would show which one goes with the email.
func TestClassPageKnowsAStudentByOneName(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		flags                   []string
		opens, refused, refusal string
	}{
		{opens: "1001", refused: "one@example.edu", refusal: "for that id"},
		{flags: []string{"--open-by", "email"}, opens: "One@example.edu", refused: "1001", refusal: "for that address"},
	} {
		// Each has a browser of its own, which holds no draft.
		b := newBrowserDesk(t)
		b.write("hw.yaml", easyHomework)
		b.write("roster.csv", "id,name,email\n1001,Sample One,one@example.edu\n1002,Sample Two,two@example.edu\n")
		b.run(append([]string{"exgen", "build", "hw.yaml", "--roster", "roster.csv", "--out", "out"}, c.flags...)...)
		b.open("out/class.html")
		b.do(chromedp.KeyEvent(c.refused + kb.Enter))
		if said := b.await(".unknown"); !strings.Contains(said, c.refusal) {
			t.Errorf("%s is told %q", c.refused, said)
		}
		b.open("out/class.html")
		b.do(chromedp.KeyEvent(c.opens + kb.Enter))
		b.await("#save")
		b.typeKey("out/keys/1001/answers.yaml")
		b.requireFull("hw", b.save(), "1001")
	}
}

// The pages are made from the same description whatever the key is, so a key that differs must leave them as they are.
func TestPagesHoldNoKey(t *testing.T) {
	t.Parallel()
	pages := func(answer, hidden string) string {
		d := newDesk(t)
		d.write("hw.yaml", "id: hw\nexercises:\n  - id: theory\n    ask:\n      - {kind: choice, prompt: Which, options: [one, two], answer: "+answer+"}\n"+
			"      - {kind: text, prompt: Why, answer: because of "+answer+"}\n"+
			"  - {id: hidden, grammar: '"+hidden+"', ask: [{kind: design, description: Balanced., samples: [a b]}]}\n")
		d.run(buildFor(1)...)
		text := d.read("out/students/s001/handout.html") + d.read("out/class.html")
		_, fingerprint, _ := strings.Cut(d.read("out/keys/s001/answers.yaml"), "fingerprint: ")
		return strings.ReplaceAll(text, fingerprint[:15], "")
	}
	if pages("1", "S -> a S b | a b") != pages("2", "Hidden -> a b | a Hidden b | a a b b") {
		t.Error("the pages differ where only the keys do")
	}
}
