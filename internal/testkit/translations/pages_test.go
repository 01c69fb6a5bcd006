package translations

import (
	"encoding/json"
	"html"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"lookahead/exercises"
	"lookahead/internal/answer"
	"lookahead/internal/course"
	"lookahead/internal/grammar"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/homework/grade"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/page/form"
	"lookahead/internal/page/render"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/students"
	"lookahead/internal/testkit/trial"
)

func catalogOf(language string) *message.Catalog { return message.Open(language, grammar.SetNames{}) }

// bundled sets each of the assignments that come with the product. Together they ask every kind of question.
func bundled(t *testing.T, test func(*testing.T, trial.Homework)) {
	names := exercises.Names()
	if testing.Short() {
		names = []string{"ll1", "slr"}
	}
	for _, name := range names {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			source, _ := exercises.Source(name)
			test(t, trial.Set(t, withoutOwnWords(t, source), "translations"))
		})
	}
}

// withoutOwnWords puts a sign in the place of the instructor's titles and prompts, which are not translated.
func withoutOwnWords(t *testing.T, source string) string {
	var root yaml.Node
	if err := yaml.Unmarshal([]byte(source), &root); err != nil {
		t.Fatal(err)
	}
	var replace func(*yaml.Node)
	replace = func(node *yaml.Node) {
		for i, child := range node.Content {
			isValue := node.Kind == yaml.MappingNode && i%2 == 1
			if isValue && slices.Contains([]string{"title", "prompt", "description"}, node.Content[i-1].Value) {
				child.SetString("§")
			}
			replace(child)
		}
	}
	replace(&root)
	text, err := yaml.Marshal(&root)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// instructorsWords are those of the grammars, of the options and model answers in words, and of the notation.
func instructorsWords(h trial.Homework) map[string]bool {
	names := h.Notation.Names
	texts := []string{names.First, names.Follow, names.Predict}
	for i, e := range h.Opened {
		texts = append(texts, h.Exercises[i].ID) // its heading, where it has no title
		texts = append(texts, e.Listing()...)
		for _, q := range e.Questions {
			texts = append(texts, q.From)
			for _, option := range q.Shape().Control().Options {
				texts = append(texts, option.Label.Get("text"))
			}
			if q.Traits.ByPerson {
				texts = append(texts, q.Shape().Write(q.Key()).Body...)
			}
		}
	}
	return wordsIn(texts...)
}

// sheetsKeys are the words before the colons of a blank sheet, its ids, and the heading of an LR table's rows.
func sheetsKeys(h trial.Homework) map[string]bool {
	keys := regexp.MustCompile(`(?m)^ *(?:[^#\s][^:\n]*:|state \|)`).FindAllString(h.Sheet(sheet.Blank), -1)
	return wordsIn(append(keys, h.ID)...)
}

// wrongSheets have a slip in every answer, each student's guess, no answer, and words in the place of each answer.
func wrongSheets(h trial.Homework) []string {
	const slips, guesses = 2, 4
	source := random.New("translations")
	taskOf := func(e *exercise.Exercise, q *exercise.Question) students.Task {
		return students.TaskOf(e, slices.Index(e.Questions, q), source)
	}
	blank := h.Sheet(sheet.Blank)
	sheets := []string{blank, regexp.MustCompile(`(?m)^( {4,}[^#\s][^:\n]*:)$`).ReplaceAllString(blank, "$1 ¤ ¤")}
	for range slips {
		sheets = append(sheets, h.Sheet(func(e *exercise.Exercise, q *exercise.Question) answer.Answer {
			// The first goes wrong with the grammar that it is about, and the second would be quoted in English.
			if q.From != "" || q.Traits.ByPerson {
				return q.Key()
			}
			return taskOf(e, q).Slip()
		}))
	}
	for i := range guesses {
		sheets = append(sheets, h.Sheet(func(e *exercise.Exercise, q *exercise.Question) answer.Answer {
			if q.From != "" || q.Traits.ByPerson {
				return q.Key()
			}
			all := taskOf(e, q).Guesses()
			if len(all) == 0 {
				return q.Key()
			}
			return all[i%len(all)].Answer
		}))
	}
	for i, typed := range sheets {
		sheets[i] = withRussianActions(typed)
	}
	return sheets
}

var lastColumn = regexp.MustCompile(`(?m)\| ([^|\n]+)$`)

// withRussianActions leaves no English in the rows of runs, which a report quotes where it cannot read them.
func withRussianActions(typed string) string {
	return lastColumn.ReplaceAllStringFunc(typed, func(column string) string {
		return "| " + catalogOf("ru").Action(strings.TrimPrefix(column, "| "))
	})
}

// textOf takes the tags out of HTML, and leaves backticks around formal text.
func textOf(page string) string {
	var text strings.Builder
	for page != "" {
		before, rest, _ := strings.Cut(page, "<")
		var tag string
		tag, page, _ = strings.Cut(rest, ">")
		text.WriteString(before)
		if strings.HasPrefix(strings.TrimPrefix(tag, "/"), "code") {
			text.WriteByte('`')
		} else {
			text.WriteByte(' ')
		}
	}
	return html.UnescapeString(text.String())
}

// shown is a document as plain text, and as a screen shows it with all that is folded away.
func shown(d document.Document, c *message.Catalog) string {
	return d.PlainText(c) + textOf(string(d.Body(c)))
}

// formText is what the form's scripts put on the page.
func formText(t *testing.T, h trial.Homework) string {
	type labelled struct{ Label string }
	var data struct {
		Text    map[string]string
		Variant struct {
			Exercises []struct {
				Questions []struct {
					Title, How             string
					Actions                []string
					Keys, Columns, Options []labelled
				}
			}
		}
	}
	if err := json.Unmarshal([]byte(form.Handout(h.Paper).Data), &data); err != nil {
		t.Fatal(err)
	}
	texts := []string{datum.ReplaceAllString(strings.Join(slices.Collect(maps.Values(data.Text)), "\n"), "")}
	for _, e := range data.Variant.Exercises {
		for _, q := range e.Questions {
			texts = append(append(texts, q.Title, textOf(q.How)), q.Actions...)
			for _, key := range slices.Concat(q.Keys, q.Columns, q.Options) {
				texts = append(texts, textOf(key.Label))
			}
		}
	}
	return strings.Join(texts, "\n")
}

func commentsOf(text string) string {
	return strings.Join(regexp.MustCompile(`(?m)^ *##.*`).FindAllString(text, -1), "\n")
}

// reportsOn gives a result's report at each level, and the feedback of the practice page.
func reportsOn(h trial.Homework, result *grade.Result) string {
	var text strings.Builder
	for _, show := range render.Shows() {
		standing := grade.Standing{Submission: 1, Status: grade.Graded, Marked: result.Score}
		report := render.Report{Paper: h.Paper, Show: show, Standing: standing, Result: *result}
		text.WriteString(textOf(string(report.Document().Body(h.Catalog()))))
		if show == render.Hints {
			for i := range result.Questions {
				text.WriteString(report.Feedback(i).PlainText(h.Catalog()))
			}
		}
	}
	return text.String()
}

// checkOf is what grader check prints.
func checkOf(t *testing.T, h trial.Homework, typed string) string {
	answers, _, _ := strings.Cut(typed, "\nabout:")
	typed = answers + "\n" + strings.Join(sheet.AboutLines(h.Assignment, h.Variant), "\n") + "\n"
	checked, err := course.Check(t.Context(), []byte(typed), "")
	if err != nil {
		t.Fatal(err)
	}
	return checked.Document.PlainText(checked.Catalog)
}

var (
	// A question's number, such as 1.5, is no amount.
	scoreWithPoint    = regexp.MustCompile(`\d\.\d+ (?:/|%|von|de|z|из) ?\d|\(\d+\.\d+ \pL+\)`)
	questionWithColon = regexp.MustCompile(`[\pL)]\? ?: `)
)

// proofreader reads the pages of one assignment in one language.
type proofreader struct {
	detector
	t                   *testing.T
	catalog             *message.Catalog
	names, namesAndKeys map[string]bool
	// seen holds the lines so far, of which most come again on other pages.
	seen map[string]bool
}

func (p proofreader) read(page, text string, mayNameKeys bool) {
	lineWord, _, _ := strings.Cut(p.catalog.Say("aside"), " ")
	for line := range strings.Lines(text) {
		if p.seen[line] {
			continue
		}
		p.seen[line] = true
		allowed := p.names
		if quotesSheet := strings.Contains(line, lineWord); mayNameKeys || quotesSheet {
			allowed = p.namesAndKeys
		}
		faults := p.find(line, allowed)
		if strings.Contains(line, message.Unworded) || scoreWithPoint.MatchString(line) {
			faults = append(faults, "a gap or a decimal point")
		}
		if strings.Contains(line, "LL(") && questionWithColon.MatchString(line) {
			faults = append(faults, "a question before a colon")
		}
		if faults != nil {
			p.t.Errorf("the %s in %s has %q: %.300s", page, p.catalog.Language, faults, strings.TrimSpace(line))
		}
	}
}

func TestNoPageHasEnglish(t *testing.T) {
	rounds.NeedsAll(t)
	const withKeys, withoutKeys = true, false
	detectors := map[string]detector{}
	for _, language := range translated() {
		detectors[language] = detectorFor(t, language)
	}
	bundled(t, func(t *testing.T, h trial.Homework) {
		p := proofreader{t: t, names: instructorsWords(h), namesAndKeys: sheetsKeys(h)}
		maps.Copy(p.namesAndKeys, p.names)
		// The sheets are marked once, as a stored result is worded later in any language.
		sheets := append(wrongSheets(h), h.Sheet(sheet.Key))
		var results []*grade.Result
		for _, typed := range sheets {
			results = append(results, h.Grade(t, typed))
		}
		for _, h.Language = range translated() {
			p.detector = detectors[h.Language]
			p.catalog = h.Catalog()
			p.seen = map[string]bool{}
			p.read("handout", shown(h.Handout(), p.catalog), withoutKeys)
			p.read("solution", shown(h.Solution(), p.catalog), withoutKeys)
			for i, typed := range sheets {
				// The finding on what cannot be read may say under which key to write it.
				p.read("report", reportsOn(h, results[i]), strings.Contains(typed, "¤"))
			}
			p.read("form", formText(t, h), withKeys)
			p.read("sheet", commentsOf(h.Sheet(sheet.Blank)), withKeys)
			for _, typed := range sheets {
				p.read("check", checkOf(t, h, typed), withKeys)
			}
		}
	})
}

func TestNoAnalysisHasEnglish(t *testing.T) {
	rounds.NeedsAll(t)
	h := trial.Fixed(t, "E -> E + E | ( E ) | A n; A -> ε; U -> U", "nullable")
	for _, language := range translated() {
		p := proofreader{t: t, catalog: catalogOf(language), seen: map[string]bool{}}
		p.detector = detectorFor(t, language)
		for _, input := range []string{"n + n + n", "( n )", "n )"} {
			for _, method := range []lr.Method{"", lr.LR0, lr.LR1} {
				a, err := render.Solve(h.Opened[0].Grammar, nil, h.Notation, 0, &input)
				if err == nil && method != "" {
					err = a.AddLR(render.LROptions{Method: method})
				}
				if err != nil {
					t.Fatal(err)
				}
				a.Catalog = p.catalog
				p.read("analysis", shown(a.Document(), p.catalog), false)
			}
		}
	}
}

func TestADerivationHasNoEndMarkerWhereThatIsEpsilon(t *testing.T) {
	h := trial.Fixed(t, "S -> a A; A -> b", "follow", "language: cs", "notation: {epsilon: e, end: e}")
	proof := h.Answer(t, "follow: {S: [e], A: []}").Questions[0].Cells[1].Finding.Proofs[0]
	var forms []string
	for _, form := range proof.Forms {
		forms = append(forms, strings.Join(form.Symbols, " "))
	}
	if got := strings.Join(forms, " ⇒ "); got != "S ⇒ a A" {
		t.Error(got)
	}
}

func TestADamagedSheetIsRefusedInItsLanguage(t *testing.T) {
	for _, language := range translated() {
		blank := trial.Fixed(t, "S -> a", "first", "language: "+language).Sheet(sheet.Blank)
		withoutAbout, _, _ := strings.Cut(blank, "\nabout:")
		_, err := course.Check(t.Context(), []byte(withoutAbout), "")
		if want := catalogOf(language).Say("no-about"); err == nil || err.Error() != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
