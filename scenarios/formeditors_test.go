package scenarios

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

const treesAndTraces = `id: hw
exercises:
  - id: e
    grammar: |
      S -> id L
      L -> + id L | ε
    ask:
      - {kind: table, name: longer, k: 2}
      - table
      - {kind: trace, input: id}
      - {kind: derivation, input: id + id + id}
      - {kind: tree, input: id + id}
  - id: sums
    grammar: E -> E + E | x
    ask: [ambiguity, {kind: ambiguity, name: derivations, order: rightmost}]
  - {id: lr, grammar: S -> a, ask: [lr-table, lr-trace]}
  - {id: given, grammar: T -> b, ask: [{kind: lr-trace, given: table}]}
`

// pressLabelled presses the first of the buttons that has a text.
func (b tab) pressLabelled(buttons, text string) {
	b.Helper()
	const pressIt = `(s, text) => !([...document.querySelectorAll(s)].find(e => e.textContent === text).click())`
	evaluate[bool](b, pressIt, buttons, text)
}

// requireRight saves the sheet, and wants full marks for one question of the exercise e.
func (b tab) requireRight(question string) {
	b.Helper()
	saved := b.save()
	for _, q := range jsonLines[submission](b.desk, b.run("grader", "grade", "hw", saved, "--json"))[0].Questions {
		if q.Exercise == "e" && q.Name == question && q.Score == q.Max {
			return
		}
	}
	b.Errorf("%s is not right in\n%s", question, b.read(saved))
}

// resize waits until the page has been drawn at the new width.
func (b tab) resize(width int64) {
	b.do(chromedp.EmulateViewport(width, 700))
	b.settle()
}

func (b tab) settle() {
	evaluate[bool](b, `async () => {
		for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
		return true;
	}`)
}

// isInSight reports whether all of an element is in the window, with nothing in front of it.
func (b tab) isInSight(selector string) bool {
	return evaluate[bool](b, `s => {
		const element = document.querySelector(s), box = element.getBoundingClientRect();
		const corners = [[box.left + 5, box.top + 5], [box.right - 5, box.bottom - 5]];
		return box.width > 0 && corners.every(corner => element.contains(document.elementFromPoint(...corner)));
	}`, selector)
}

func TestTreeIsBuiltByClickingAndByTyping(t *testing.T) {
	t.Parallel()
	b := formOf(t, treesAndTraces)
	tree := fieldOf("e", "tree")
	for _, symbol := range []string{"S", "id", "L"} {
		b.pressLabelled(tree+".symbols button", symbol)
	}
	b.requireTexts(tree+".node", "S", "id", "L")
	b.pressLabelled(tree+".node", "L")
	b.do(chromedp.KeyEvent("+ id L" + kb.Enter + "ε"))
	b.requireTexts(tree+"textarea", "S[id L[+ id L[ε]]]")
	b.requireRight("tree")

	// The arrow keys lead to the root, where the child L is deleted and typed again.
	b.focus(tree + ".node[aria-current=true]")
	b.do(chromedp.KeyEvent(kb.ArrowUp + kb.ArrowUp + " " + kb.End + kb.Backspace))
	b.requireTexts(tree+"textarea", "S[id]")
	b.do(chromedp.KeyEvent("L"))
	b.requireTexts(tree+"textarea", "S[id L[+ id L[ε]]]")

	// No production has these children, and the form must not say so.
	b.retype(tree+"[name=children]", "+ +")
	b.requireTexts(tree + ":is(.unknown, .tree-note):not(:empty), " + tree + "[aria-invalid=true]")
	b.press(tree + ".undo")
	b.requireRight("tree")

	b.retype(tree+"textarea", "S[id L[+")
	b.requireTexts(tree+".node", "S", "id", "L", "+")
	b.requireTexts(tree+".tree-note", "A bracket is still open.")
}

func TestTreeKeepsTextThatItCannotDraw(t *testing.T) {
	t.Parallel()
	b := formOf(t, treesAndTraces)
	tree := fieldOf("e", "tree")
	b.write("outline.yaml", "answers:\n  e:\n    tree: |\n      S => id L => id + id L\n      => id + id\n")
	b.load("outline.yaml")
	b.requireTexts(tree + "input:enabled")
	b.touchAll()
	b.requireTexts(tree+"textarea", "S => id L => id + id L\n=> id + id")
	b.requireRight("tree")
}

// The tree is built in the drawing alone, so the grader must read it as the form writes it.
func TestTreeOfAwkwardSymbolsIsMarkedAsDrawn(t *testing.T) {
	t.Parallel()
	b := formOf(t, `id: hw
exercises:
  - id: e
    grammar: |
      S -> '[' A ']' '#'
      A -> '(' ',' B
      B -> '{' '|' '*' | ε
    ask: [{kind: tree, input: "[ ( , { | * ] #"}]
`)
	b.focus(fieldOf("e", "tree") + "input")
	b.do(chromedp.KeyEvent(strings.Join([]string{"S", "[ A ] #", "( , B", "{ | *"}, kb.Enter)))
	b.requireRight("tree")
}

func TestNewRowStartsAsACopy(t *testing.T) {
	t.Parallel()
	b := formOf(t, treesAndTraces)
	trace, derivation, lr := fieldOf("e", "trace"), fieldOf("e", "derivation"), fieldOf("lr", "lr-trace")
	b.typeSteps(lr, "0 | a $ | s2")
	b.requireTexts(lr+"input", "0", "a $", "s2", "0", "a $", "")

	// The Enter after the last step leaves a copy, which must cost nothing.
	b.typeSteps(trace, "S $ | id $ | 1\nid L $ | id $ | match\nL $ | $ | 3\n$ | $ | accept")
	b.requireTexts(trace+".copy input", "$", "$", "")
	b.requireRight("trace")

	b.focus(derivation + "input")
	b.do(chromedp.KeyEvent("S" + kb.Enter + kb.Backspace + "id L"))
	for _, replacement := range []string{"+ id L", "+ id L", ""} {
		b.do(chromedp.KeyEvent(kb.Enter + kb.Backspace + replacement))
	}
	b.requireRight("derivation")

	// One production may come twice in a row, so its number is typed each time.
	evaluate[bool](b, `() => !localStorage.clear()`)
	b.do(chromedp.Reload())
	b.focus(derivation + "input")
	b.do(chromedp.KeyEvent(strings.Join([]string{"1", "2", "2", "3"}, kb.Enter)))
	b.requireRight("derivation")
}

func TestRemovedRowsComeBackInTheirPlaces(t *testing.T) {
	t.Parallel()
	b := formOf(t, treesAndTraces)
	derivation := fieldOf("e", "derivation")
	b.focus(derivation + "input")
	b.do(chromedp.KeyEvent(strings.Join([]string{"1", "2", "3", "4"}, kb.Enter)))
	for _, row := range []int{3, 1} {
		b.press(fmt.Sprintf("%str:nth-child(%d) [aria-label='Remove this row']", derivation, row))
	}
	b.requireTexts(derivation+"input", "2", "4")
	b.press(derivation + ".restore")
	b.press(derivation + ".restore")
	b.requireTexts(derivation+"input", "1", "2", "3", "4")
	b.requireTexts(derivation + ".restore")
}

func TestGrammarAndTableStayInView(t *testing.T) {
	t.Parallel()
	b := formOf(t, treesAndTraces)
	const grammar, table = "#shown-grammar pre", "#shown-table table"
	b.typeGrid(fieldOf("e", "table"), "M | id | + | $\nS | 3 | |\nL | | | 1")
	b.fill(lrCell(fieldOf("lr", "lr-table"), 0, 0), "s9")
	b.resize(1000)
	for field, want := range map[string]struct{ rule, cells string }{
		fieldOf("e", "trace"):        {"L -> + id L", "3 1"}, // the student's entries, though they are wrong
		fieldOf("lr", "lr-trace"):    {"S -> a", "s9"},
		fieldOf("given", "lr-trace"): {"T -> b", "s2 1 acc r1"},
	} {
		b.focus(field + "input")
		b.settle()
		cells := strings.Join(strings.Fields(strings.Join(b.texts(table+" td"), " ")), " ")
		if rules := b.texts(grammar)[0]; !strings.Contains(rules, want.rule) || cells != want.cells {
			t.Errorf("beside %s are %q and the cells %q", field, rules, cells)
		}
		if !b.isInSight(grammar) || !b.isInSight(table) || !b.isInSight(field+"input") {
			t.Errorf("at %s something is out of sight", field)
		}
	}

	b.resize(390)
	b.focus(fieldOf("e", "trace") + "input")
	b.settle()
	for i, part := range []string{grammar, table} {
		opener := fmt.Sprintf(".openers :nth-child(%d)", i+1)
		if b.isInSight(part) || !b.isInSight(opener) {
			t.Errorf("on a phone %s is not behind a button", part)
		}
		b.do(chromedp.Click(chromedp.CSS(opener)))
		if !b.isInSight(part) {
			t.Errorf("a tap does not show %s", part)
		}
	}
}

func TestTraceFitsAPhone(t *testing.T) {
	t.Parallel()
	b := formOf(t, treesAndTraces)
	trace := fieldOf("e", "trace")
	b.resize(390)
	long := strings.Repeat("+ id ", 20) + "$"
	b.typeSteps(trace, "+ id + id + id + id + id L $ | + id + id + id + id + id $ | match +\nL $ | "+long+" | 2")
	b.settle()
	for _, column := range []string{"stack", "input", "action"} {
		if !b.isInSight(trace + ".copy [name=" + column + "]") {
			t.Errorf("the new row's %s is out of sight", column)
		}
	}
	b.requireTexts(trace+`tr:not(.copy) td[data-whole]:not([data-whole=""]) input`, long)
}
