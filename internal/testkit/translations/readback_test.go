package translations

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"lookahead/internal/answer"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/homework/grade"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/testkit/trial"
)

// copied is a sheet whose runs, conflicts and transitions are copied from the worked solution.
func copied(h trial.Homework, c *message.Catalog) string {
	var text strings.Builder
	text.WriteString("answers:\n")
	for _, e := range h.Opened {
		text.WriteString("  " + e.Stored.ID + ":\n")
		for _, q := range e.Questions {
			written := asPrinted(q, c)
			text.WriteString("    " + q.Name + ": " + written.Head + "\n")
			for _, line := range written.Body {
				text.WriteString("      " + line + "\n")
			}
		}
	}
	return text.String()
}

func asPrinted(q *exercise.Question, c *message.Catalog) answer.Written {
	shape := q.Shape()
	written := shape.Write(q.Key())
	switch control := shape.Control(); control.Name {
	case "steps":
		if control.Actions == nil {
			return written
		}
		table := shape.LayOut(shape.Show(q.Key()))[0].(document.Table)
		var lines []string
		for _, row := range table.Rows {
			var texts []string
			for _, cell := range row[len(row)-len(control.Columns):] {
				texts = append(texts, c.Text(cell.Text))
			}
			lines = append(lines, strings.TrimRight(strings.Join(texts, " | "), "| "))
		}
		return answer.Block(lines)
	case "states":
		return answer.Block(answer.Guide{Example: written.Body, HasTerms: true}.ExampleIn(c))
	}
	return written
}

func TestWhatASolutionPrintsEarnsFullMarks(t *testing.T) {
	bundled(t, func(t *testing.T, h trial.Homework) {
		want := h.Grade(t, h.Sheet(sheet.Key))
		for _, language := range message.Languages() {
			typed := copied(h, catalogOf(language))
			got := h.Grade(t, typed)
			if got.Score != want.Score || trial.Flagged(got) != trial.Flagged(want) {
				t.Errorf("%s: %s\n%s", language, trial.Findings(got), typed)
			}
		}
	})
}

// Each option is typed by the word that the sheet asks for, and by the label that the form and the solution show.
func TestEveryPrintedOptionIsRead(t *testing.T) {
	bundled(t, func(t *testing.T, h trial.Homework) {
		for _, e := range h.Opened {
			for _, q := range e.Questions {
				if q.From == "" {
					checkOptions(t, h, e, q)
				}
			}
		}
	})
}

func checkOptions(t *testing.T, h trial.Homework, e *exercise.Exercise, q *exercise.Question) {
	control := q.Shape().Control()
	readAs := func(text string) string {
		typed := "answers:\n  " + e.Stored.ID + ":\n    " + q.Name + ": " + text + "\n"
		if control.Keys != nil {
			// Every key gets the text, since a line among others is more easily taken for a remark.
			lines := q.Shape().Write(answer.Blank(q.Shape())).Body
			typed = "answers:\n  " + e.Stored.ID + ":\n    " + q.Name + ":\n      " +
				strings.Join(lines, " "+text+"\n      ") + " " + text + "\n"
		}
		for _, marked := range h.Grade(t, typed).Questions {
			if marked.Exercise == e.Stored.ID && marked.Name == q.Name && marked.Cells[0].Verdict != "unreadable" {
				return marked.Cells[0].Given.Flat()
			}
		}
		return ""
	}
	for _, option := range control.Options {
		for _, language := range message.Languages() {
			c := catalogOf(language)
			for _, printed := range []string{c.Terms(option.Name), c.Text(option.Label)} {
				isInstructors := option.Label.Get("text") == printed
				if got := readAs(printed); got != option.Name && !isInstructors {
					t.Errorf("%s: %q is read as %q, want %q", q.Name, printed, got, option.Name)
				}
			}
		}
	}
}

var markedTerm = regexp.MustCompile(`<([^<>]+)>`)

// readingOf lists what was read in each cell, with its verdict.
func readingOf(result *grade.Result) string {
	var cells []string
	for _, cell := range result.Questions[0].Cells {
		cells = append(cells, cell.Given.Flat()+" "+string(cell.Verdict))
	}
	return strings.Join(cells, "\n") + fmt.Sprint(result.Questions[0].Strays)
}

// These are the terms that a bundled assignment's key may happen to lack. Each stands between < and >.
func TestEveryPrintedTermIsReadAsInEnglish(t *testing.T) {
	const sums = "E -> E + E | n"
	const choices = "{kind: lr-conflicts, method: slr, precedence: [{left: ['+']}]}"
	const closure = `{kind: lr-closure, method: lr0, items: ["S' -> . S"], symbol: a}`
	for _, c := range []struct{ rules, ask, typed string }{
		{rules: "S -> a", ask: "{kind: trace, input: a a}",
			typed: "trace: |\n  S $ | a a $ | 1\n  a $ | a a $ | <match a>\n  $ | a $ | <error>"},
		{rules: "S -> a A b; A -> c", ask: "{kind: trace, input: b a b, recover: true}",
			typed: "trace: |\n  S $ | b a b $ | <skip>\n  S $ | a b $ | 1\n  a A b $ | a b $ | <match>\n" +
				"  A b $ | b $ | <pop>\n  b $ | b $ | <match>\n  $ | $ | <done>"},
		{rules: "S -> a b", ask: "{kind: calls, input: a a}", typed: "calls: |\n  parseS()\n  accept(a)\n  <error>"},
		{rules: "S -> a", ask: "{kind: lr-trace, method: slr, input: a}",
			typed: "lr-trace: |\n  0 | a $ | <shift>\n  0 a 2 | $ | <reduce 1>\n  0 S 1 | $ | <accept>"},
		{rules: "S -> a", ask: "{kind: lr-trace, method: slr, input: a a}",
			typed: "lr-trace: |\n  0 | a a $ | <shift> 2\n  0 a 2 | a $ | <error>"},
		{rules: "S -> a", ask: "{kind: lr-conflicts, method: slr}", typed: "lr-conflicts: <none>"},
		{rules: "S -> a", ask: "{kind: lr-conflicts, method: slr}", typed: "lr-conflicts:\n  - {state: <none>}"},
		{rules: sums, ask: choices, typed: "lr-conflicts: |\n  4 | + | <shift/reduce> | <reduce>"},
		{rules: sums, ask: choices, typed: "lr-conflicts: |\n  4 | + | <reduce/reduce> | <shift>"},
		{rules: sums, ask: choices, typed: "lr-conflicts: |\n  4 | + | <shift/reduce, reduce/reduce> | <error>"},
		{rules: "S -> a | a b", ask: "{kind: ll1, evidence: true}",
			typed: "ll1:\n  verdict: <no>\n  nonterminal: S\n  productions: 1, 2\n  lookahead: a"},
		{rules: "S -> a | b", ask: "{kind: ll1, evidence: true}", typed: "ll1:\n  verdict: <yes>"},
		{rules: "ebnf: S -> (a | a b) c", ask: "ll1", typed: "ll1:\n  1: <starters, follow, empty>"},
		{rules: "S -> a", ask: closure,
			typed: "lr-closure: |\n  <closure>(I):\n  S' -> . S\n  S -> . a\n  <goto>(<closure>(I), a):\n  S -> a ."},
	} {
		h := trial.Fixed(t, c.rules, c.ask)
		typedIn := func(language string) string {
			return markedTerm.ReplaceAllStringFunc(c.typed, func(term string) string {
				return catalogOf(language).Action(strings.Trim(term, "<>"))
			})
		}
		want := readingOf(h.Answer(t, typedIn("en")))
		if strings.Contains(want, "unreadable") || strings.Contains(want, "blank") {
			t.Errorf("%s\nis read as\n%s", typedIn("en"), want)
		}
		for _, language := range translated() {
			if got := readingOf(h.Answer(t, typedIn(language))); got != want {
				t.Errorf("%s\nis read as\n%s\nwant\n%s", typedIn(language), got, want)
			}
		}
	}
}

func TestTheWordsOfTheCoursesAreRead(t *testing.T) {
	run := func(match string) string {
		return "trace: |\n  S $ | a $ | 1\n  a $ | a $ | " + match + "\n  $ | $ | aceptar"
	}
	for _, c := range []struct{ rules, ask, typed string }{
		{rules: "S -> a", ask: "{kind: trace, input: a}", typed: run("coincidencia")},
		{rules: "S -> a", ask: "{kind: trace, input: a}", typed: run("coincidencia a")},
		{rules: "S -> a", ask: "{kind: trace, input: a}", typed: run("avanzar")},
		{rules: "S -> a", ask: "{kind: trace, input: a}", typed: run("extraer")},
		{rules: "S -> a", ask: "{kind: trace, input: a}", typed: run("extraer y avanzar")},
		{rules: "S -> a", ask: "{kind: trace, input: a}", typed: run("emparejar a")},
		{rules: "S -> a b", ask: "{kind: member, of: [b a]}", typed: "member:\n  b a: ninguno de estos"},
		{rules: "S -> S a | b", ask: "least-k", typed: "least-k:\n  ll: ani jedno\n  strong: ninguna de las dos"},
		{rules: "S -> a", ask: "nullable", typed: "nullable: нет"},
		{rules: "S -> a", ask: "conflicts", typed: "conflicts: нет"},
		{rules: "S -> a", ask: "useless", typed: "useless:\n  unproductive: нет\n  unreachable: prázdná množina"},
		{rules: "S -> a A; A -> ε", ask: "nullable", typed: "nullable:\n  S: нет\n  A: да"},
		{rules: "ebnf: S -> (a | b) c", ask: "ll1", typed: "ll1:\n  1: erfüllt"},
		{rules: "ebnf: S -> (a | b) c", ask: "ll1", typed: "ll1:\n  1: ja"},
		{rules: "S -> a | a b", ask: "{kind: ll1, evidence: true}",
			typed: "ll1:\n  Sí o no: no\n  No terminal: S\n  Dos producciones: 1, 2\n  Anticipación: a"},
	} {
		if result := trial.Fixed(t, c.rules, c.ask).Answer(t, c.typed); trial.Flagged(result) != "" {
			t.Errorf("%s\n%s", c.typed, trial.Findings(result))
		}
	}
}
