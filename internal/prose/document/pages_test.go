package document

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/kit/random"
	"lookahead/internal/prose/message"
	"lookahead/internal/testkit/rounds"
)

func needProgram(t *testing.T, program string) {
	t.Helper()
	if _, err := exec.LookPath(program); err != nil {
		t.Skip(program + " is not on PATH")
	}
}

// typeset gives the PDF that a LaTeX program makes of a document.
func typeset(t *testing.T, program string, d Document) []byte {
	t.Helper()
	needProgram(t, program)
	if testing.Short() {
		t.Skip("it is slow")
	}
	compile := exec.Command(program, "-halt-on-error", "-interaction=nonstopmode", "d.tex")
	compile.Dir = t.TempDir()
	if err := os.WriteFile(filepath.Join(compile.Dir, "d.tex"), []byte(d.LaTeX(message.English())), 0o600); err != nil {
		t.Fatal(err)
	}
	log, err := compile.CombinedOutput()
	if err != nil || bytes.Contains(log, []byte(`Overfull \vbox`)) {
		t.Fatalf("%v: %s", err, log)
	}
	pdf, err := os.ReadFile(filepath.Join(compile.Dir, "d.pdf"))
	if err != nil {
		t.Fatal(err)
	}
	return pdf
}

func pagesOf(t *testing.T, pdf []byte) []string {
	t.Helper()
	needProgram(t, "pdftotext")
	extract := exec.Command("pdftotext", "-layout", "-", "-")
	extract.Stdin = bytes.NewReader(pdf)
	text, err := extract.Output()
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.TrimSuffix(string(text), "\f"), "\f")
}

// In a made-up handout each text is a tag that says where it belongs: Row3q2x is a row in question 3.2.
var tagPattern = regexp.MustCompile(`([A-Z][a-z]+)(\d+)q(\d+)x`)

type tag struct{ part, exercise, question string }

func (t tag) String() string { return t.part + t.exercise + "q" + t.question + "x" }

func (t tag) as(part string) tag { return tag{part: part, exercise: t.exercise, question: t.question} }

func (t tag) text() message.Message { return message.Plain(t.String()) }

// rule is the tag of each line of the exercise's grammar.
func (t tag) rule() tag { return tag{part: "Rule", exercise: t.exercise, question: "0"} }

// madeUpHandout also counts its tags.
type madeUpHandout struct {
	Document
	r      *random.Source
	counts map[tag]int
}

func (h *madeUpHandout) counted(t tag) tag {
	h.counts[t]++
	return t
}

func (h *madeUpHandout) write(t tag) message.Message { return h.counted(t).text() }

func anyHandout(r *random.Source, exercises int) *madeUpHandout {
	h := &madeUpHandout{r: r, counts: map[tag]int{}}
	h.Title = message.Plain("Title")
	for exercise := range exercises {
		at := tag{exercise: fmt.Sprint(exercise), question: "0"}
		var grammar Listing
		for range r.Between(2, 30) {
			grammar.Lines = append(grammar.Lines, h.counted(at.rule()).String()+strings.Repeat(" a", r.Below(9)))
		}
		h.Blocks = append(h.Blocks, Heading{Level: 2, Text: h.write(at.as("Exercise"))}, grammar)
		for question := range r.Between(1, 5) {
			at.question = fmt.Sprint(question + 1)
			h.addQuestion(at, grammar)
		}
	}
	return h
}

func (h *madeUpHandout) addQuestion(at tag, grammar Listing) {
	h.Blocks = append(h.Blocks, Heading{Level: 3, Text: h.write(at.as("Question"))})
	if needsGrammar := h.r.Below(4) > 0; needsGrammar {
		h.Blocks = append(h.Blocks, &Reminder{Title: Formals("Again"), Listing: grammar}, Text(h.write(at.as("Needs"))))
	}
	h.Blocks = append(h.Blocks, Text(message.Plain(strings.Repeat("some words ", h.r.Between(1, 40)))))
	h.Blocks = append(h.Blocks, h.anyFigure(at))
}

func (h *madeUpHandout) anyFigure(at tag) Block {
	row := at.as("Row")
	switch h.r.Below(5) {
	case 0:
		tree := &Tree{Label: h.counted(row).String()}
		for range h.r.Below(30) {
			tree = &Tree{Label: "a", Children: []*Tree{tree}}
		}
		return tree
	case 1:
		state := State{Name: "0"}
		for range h.r.Between(20, 60) { // the tallest are listed and not drawn
			state.Lines = append(state.Lines, StateLine{Text: h.counted(row).String()})
		}
		return &Automaton{States: []State{state}}
	case 2:
		var list List
		for range h.r.Between(1, 60) {
			list.Items = append(list.Items, Item{Text: []message.Message{h.write(row)}})
		}
		return list
	}
	table := Table{Head: []message.Message{h.write(at.as("Head")), {}}, ToFill: h.r.Below(2) == 0}
	for range h.r.Between(1, 60) {
		table.Rows = append(table.Rows, Row(h.write(row), message.Message{}))
	}
	return Field{Paper: []Block{table}}
}

func (h *madeUpHandout) checkPage(t *testing.T, number int, onPage map[tag]int) {
	t.Helper()
	hasContent := false
	for at := range onPage {
		hasContent = hasContent || at.part != "Rule"
		hasGrammar := onPage[at.rule()] == h.counts[at.rule()]
		switch {
		case (at.part == "Rule" || at.part == "Exercise") && !hasGrammar:
			t.Errorf("page %d has %d lines of the grammar of %v", number, onPage[at.rule()], at)
		case at.part == "Row" && h.counts[at.as("Needs")] > 0 && !hasGrammar:
			t.Errorf("page %d has %v without its grammar", number, at)
		case at.part == "Row" && onPage[at.as("Head")] != h.counts[at.as("Head")]:
			t.Errorf("page %d has %v without its head", number, at)
		case (at.part == "Question" || at.part == "Head") && onPage[at.as("Row")] == 0:
			t.Errorf("page %d has %v without what is under it", number, at)
		}
	}
	if !hasContent && number > 1 {
		t.Errorf("page %d is empty", number)
	}
}

func TestEveryPageStandsByItself(t *testing.T) {
	rounds.NeedsAll(t)
	h := anyHandout(random.New("pages"), 25)
	for _, program := range []string{"pdf", "pdflatex", "xelatex"} {
		t.Run(program, func(t *testing.T) {
			var pdf []byte
			if program == "pdf" {
				pdf = pdfOf(t, h.Document)
			} else {
				pdf = typeset(t, program, h.Document)
			}
			printed := map[tag]int{}
			for i, page := range pagesOf(t, pdf) {
				onPage := map[tag]int{}
				for _, match := range tagPattern.FindAllStringSubmatch(page, -1) {
					at := tag{part: match[1], exercise: match[2], question: match[3]}
					onPage[at]++
					printed[at]++
				}
				h.checkPage(t, i+1, onPage)
			}
			for at, count := range h.counts {
				if at.part == "Row" && printed[at] != count {
					t.Errorf("%v is printed %d times and not %d", at, printed[at], count)
				}
			}
		})
	}
}

func TestAQuestionStaysWithItsPlaceToWrite(t *testing.T) {
	var d Document
	for filled := range 34 {
		d.Blocks = append(d.Blocks,
			Room{Lines: filled},
			Heading{Level: 3, Text: message.Plain("Question")},
			Bullets(Formals("one goal", "another")...),
			Field{Paper: []Block{Table{Rows: slices.Repeat([][]Cell{Row(message.Plain("Row"))}, 9), ToFill: true}}},
		)
	}
	for _, page := range pagesOf(t, pdfOf(t, d)) {
		if strings.Count(page, "Row") != 9*strings.Count(page, "Question") {
			t.Errorf("a question is parted from its rows on\n%s", page)
		}
	}
}

// lettersBetween gives the characters of a range, with spaces so that lines can break.
func lettersBetween(first, last rune) string {
	text := ""
	for r := first; r <= last; r++ {
		text += string(r) + " "
	}
	return text
}

func latinLetters() string {
	const names = "Çağrı İşık Łęcka Ștefan Țară Đorđe Győző Əliyev Oʻzbek Nguye\u0302\u0303n Γιώργος Ọlọ́run "
	return names + lettersBetween('À', 'ſ') + lettersBetween('Ǎ', 'ǜ') + lettersBetween('Ạ', 'ỹ')
}

func inEveryFont(text string) Document {
	return Document{Title: message.Plain(text), Blocks: []Block{Text(message.Plain(text), message.Formal(text))}}
}

func TestPdfLaTeXSetsLatinLettersAndSigns(t *testing.T) {
	text := latinLetters() + superscripts + lettersBetween('₀', '₉')
	for _, table := range []map[rune]string{builtLetters, mathSigns, texMath} {
		text += string(slices.Sorted(maps.Keys(table))) + " "
	}
	if tex := inEveryFont(text).LaTeX(message.English()); strings.Contains(tex, "?") {
		t.Errorf("a letter has become a question mark in %s", tex)
	}
	printed := strings.Join(pagesOf(t, typeset(t, "pdflatex", inEveryFont(text))), "")
	if !strings.Contains(printed, "Győző") || !strings.Contains(printed, "Łęcka") {
		t.Errorf("the names are lost in %s", printed)
	}
}

func TestPdfLaTeXSetsLatinLettersBesideCyrillic(t *testing.T) {
	if exec.Command("kpsewhich", "t2aenc.def").Run() != nil {
		t.Skip("LaTeX has no Cyrillic here")
	}
	const others = "ҐґҒғҖҗҘҙҚқҠҡҢңҪҫҮүҰұҲҳҶҷҺһӘәӨөӢӣ «»‘’‚„“”‹›†‡‰€№™ "
	typeset(t, "pdflatex", inEveryFont(others+lettersBetween('Ѐ', 'џ')+lettersBetween('¡', '¿')+latinLetters()))
}

func TestLaTeXSaysWhatItLacks(t *testing.T) {
	for text, want := range map[string]string{
		"Разбор": "texlive-lang-cyrillic",
		"空":      `\DeclareUnicodeCharacter{7A7A}{?}`,
	} {
		if tex := inEveryFont(text).LaTeX(message.English()); !strings.Contains(tex, want) {
			t.Errorf("%s: %q is not in %s", text, want, tex)
		}
	}
	if tex := inEveryFont(latinLetters()).LaTeX(message.English()); strings.Contains(tex, "T2A") {
		t.Error("Latin letters need the package for Cyrillic")
	}
}
