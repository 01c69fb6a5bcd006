package kinds_test

import (
	"fmt"
	"html"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/answer"
	"lookahead/internal/answer/bottomup"
	"lookahead/internal/answer/text"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/kit/random"
	"lookahead/internal/page/render"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question/kinds"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

// forEveryWay calls check with variants of each way to ask each kind, in languages and notations drawn at random.
// Prose is left out, since only a person marks it.
func forEveryWay(t *testing.T, check func(t *testing.T, h trial.Homework, r *random.Source)) {
	t.Helper()
	for _, kind := range kinds.Names() {
		ways := asked[kind]
		if ways == nil {
			ways = []way{{}}
		}
		for i, way := range ways {
			if testing.Short() && i > 0 {
				break
			}
			t.Run(kind+" "+way.settings+way.generate, func(t *testing.T) {
				t.Parallel()
				r := random.New("pasted", kind, way.settings)
				for n := range rounds.Of(6) {
					language := random.Pick(r, message.Languages())
					source := fmt.Sprintf(oneQuestion, language, notations[n%len(notations)], "easy", way.generate, kind, way.settings)
					h := trial.Set(t, source, fmt.Sprint("pasted", n))
					if _, isProse := h.Opened[0].Questions[0].Shape().(text.Prose); !isProse {
						check(t, h, r)
					}
				}
			})
		}
	}
}

// pasted puts a text under the key of a question.
func pasted(q *exercise.Question, text string) string {
	return q.Name + ": |\n  " + strings.ReplaceAll(strings.Trim(text, "\n"), "\n", "\n  ")
}

// printings gives blocks as the source of a page holds them, in each format.
func printings(c *message.Catalog, blocks []document.Block) map[string]string {
	page := document.Document{Title: message.Plain("TITLE"), Blocks: blocks}
	afterTitle := func(text string) string {
		_, text, _ = strings.Cut(text, "TITLE")
		_, text, _ = strings.Cut(text, "\n")
		return strings.TrimLeft(text, "=")
	}
	return map[string]string{
		"text":     afterTitle(page.PlainText(c)),
		"Markdown": afterTitle(page.Markdown(c)),
		"LaTeX":    strings.TrimSuffix(afterTitle(page.LaTeX(c)), "\\end{document}\n"),
		"HTML":     string(document.Document{Blocks: blocks}.Body(c)),
	}
}

func TestWhatIsPrintedCanBeHandedIn(t *testing.T) {
	forEveryWay(t, func(t *testing.T, h trial.Homework, _ *random.Source) {
		t.Helper()
		q := h.Opened[0].Questions[0]
		shape := q.Shape()
		for format, printed := range printings(h.Catalog(), shape.LayOut(shape.Show(q.Key()))) {
			// An automaton is a picture in these two, and a listing in the others.
			if _, isAutomaton := shape.(bottomup.States); isAutomaton && (format == "HTML" || format == "LaTeX") {
				continue
			}
			if result := h.Answer(t, pasted(q, printed)); result.Score != h.Max() {
				t.Fatalf("as %s, the key scores %v:\n%s\n%s", format, result.Score, printed, trial.Findings(result))
			}
		}
	})
}

func TestAnAnalysisAnswersEverySet(t *testing.T) {
	for _, language := range message.Languages() {
		h := trial.Fixed(t, "S -> A B c; A -> a A | ε; B -> b | ε", "nullable, first, follow", "language: "+language)
		analysis, err := render.Solve(h.Opened[0].Grammar, nil, h.Notation, 1, nil)
		if err != nil {
			t.Fatal(err)
		}
		blocks := analysis.Document().Blocks
		at := slices.IndexFunc(blocks, func(b document.Block) bool {
			table, isTable := b.(document.Table)
			return isTable && slices.ContainsFunc(table.Head, func(m message.Message) bool { return m.Code == "head-follow" })
		})
		for format, printed := range printings(h.Catalog(), blocks[at:at+1]) {
			if result := h.Answer(t, pasted(h.Opened[0].Questions[1], printed)); result.Score != h.Max() {
				t.Errorf("as %s, the sets score %v:\n%s\n%s", format, result.Score, printed, trial.Findings(result))
			}
		}
	}
}

// A layout draws rows of texts. They are written apart from the reader and from the product's own printing.
type layout func(rows [][]string) string

func joinedBy(open, separator, shut string) layout {
	return func(rows [][]string) string {
		lines := make([]string, len(rows))
		for i, row := range rows {
			lines[i] = open + strings.Join(row, separator) + shut
		}
		return strings.Join(lines, "\n")
	}
}

func mapped(rows [][]string, change func(string) string) [][]string {
	changed := make([][]string, len(rows))
	for i, row := range rows {
		for _, text := range row {
			if text != "" {
				text = change(text)
			}
			changed[i] = append(changed[i], text)
		}
	}
	return changed
}

func padded(rows [][]string) [][]string {
	widths := map[int]int{}
	for _, row := range rows {
		for i, text := range row {
			widths[i] = max(widths[i], len([]rune(text)))
		}
	}
	all := make([][]string, len(rows))
	for r, row := range rows {
		for i, text := range row {
			all[r] = append(all[r], fmt.Sprintf("%-*s", widths[i], text))
		}
	}
	return all
}

func withoutBars(rows [][]string) [][]string {
	return mapped(rows, strings.NewReplacer("|", `\|`).Replace)
}

func markdownWith(open, shut string) layout {
	return func(rows [][]string) string {
		rows = mapped(withoutBars(rows), func(text string) string { return open + text + shut })
		rule := slices.Repeat([]string{":-:"}, len(rows[0]))
		return joinedBy("| ", " | ", " |")(slices.Insert(rows, 1, rule))
	}
}

var inLaTeX = strings.NewReplacer(
	"ε", `\varepsilon `, "λ", `\lambda `, "->", `\to `, "{", `\{`, "}", `\}`, "$", `\$`, "#", `\#`, "&", `\&`, "_", `\_`,
	"%", `\%`, "|", `\mid `, " ", `\ `,
)

var layouts = []layout{
	func(rows [][]string) string { return joinedBy("", " | ", "")(padded(withoutBars(rows))) },
	func(rows [][]string) string { return joinedBy("", "    ", "")(padded(rows)) },
	joinedBy("", "\t", ""),
	markdownWith("", ""),
	markdownWith("`", "`"),
	func(rows [][]string) string {
		return "┌────┐\n" + joinedBy("│ ", " │ ", " │\n├────┤")(padded(withoutBars(rows)))
	},
	func(rows [][]string) string {
		rows = mapped(rows, func(text string) string { return "$" + inLaTeX.Replace(text) + "$" })
		return "\\begin{tabular}{|c|c|}\n\\hline\n" + joinedBy("", " & ", ` \\ \hline`)(rows) + "\n\\end{tabular}"
	},
	func(rows [][]string) string {
		cells := joinedBy("<tr>\n  <td>", "</td>\n  <td>", "</td>\n</tr>")(mapped(rows, html.EscapeString))
		return "<table>\n" + cells + "\n</table>"
	},
}

var (
	headings    = []string{"", "", "Answer:", "### My solution", "**Solution**", "Here is what I found.", "Lösung:", "解答："}
	conclusions = []string{"", "", "That completes the exercise.", "(I checked this twice)", "Это всё решение задачи."}
)

// mixed writes an answer in a layout, with markup and remarks, all drawn at random.
func mixed(c *message.Catalog, shape answer.Shape, a answer.Answer, r *random.Source) string {
	blocks := shape.LayOut(shape.Show(a))
	body := printings(c, blocks)["text"]
	if table, isTable := blocks[0].(document.Table); isTable {
		var rows [][]string
		if table.Head != nil {
			rows = append(rows, render.Texts(c, table.Head))
		}
		for _, row := range table.Rows {
			var texts []string
			for _, cell := range row {
				texts = append(texts, c.Text(cell.Text))
			}
			rows = append(rows, texts)
		}
		body = random.Pick(r, layouts)(rows)
	}
	body = strings.Trim(body, "\n")
	if r.Below(3) == 0 {
		body = "```\n" + body + "\n```"
	}
	whole := strings.Trim(random.Pick(r, headings)+"\n"+body+"\n"+random.Pick(r, conclusions), "\n")
	if r.Below(5) == 0 {
		whole = "> " + strings.ReplaceAll(whole, "\n", "\n> ")
	}
	return whole
}

func TestLayoutMarkupAndRemarksKeepTheScore(t *testing.T) {
	rounds.NeedsAll(t)
	forEveryWay(t, func(t *testing.T, h trial.Homework, r *random.Source) {
		t.Helper()
		e := h.Opened[0]
		q := e.Questions[0]
		for _, a := range []answer.Answer{q.Key(), slipping(r)(e, q)} {
			clean := h.Grade(t, h.Sheet(func(*exercise.Exercise, *exercise.Question) answer.Answer { return a }))
			for range rounds.Of(4) {
				typed := mixed(h.Catalog(), q.Shape(), a, r)
				if result := h.Answer(t, pasted(q, typed)); result.Score != clean.Score {
					t.Fatalf("%v became %v:\n%s\n%s", clean.Score, result.Score, typed, trial.Findings(result))
				}
			}
		}
	})
}
