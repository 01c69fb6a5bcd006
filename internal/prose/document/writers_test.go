package document

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"codeberg.org/go-fonts/dejavu/dejavusans"

	"lookahead/internal/kit/random"
	"lookahead/internal/prose/message"
)

// withTextEverywhere has one text in each place of each kind of block, and says in how many places.
func withTextEverywhere(text string) (d Document, places int) {
	plain := message.Plain(text)
	item := Item{Mark: "wrong", Lead: plain, Text: Formals(text), Details: []message.Message{plain}}
	return Document{
		Title:    plain,
		Subtitle: []message.Message{plain},
		Blocks: []Block{
			Heading{Level: 2, Text: plain, Aside: plain},
			Text(plain, message.Formal(text)),
			Listing{Lines: []string{text}},
			List{Items: []Item{item}},
			Table{Head: []message.Message{plain}, Rows: [][]Cell{Row(plain)}},
			&Tree{Label: text, Children: []*Tree{{Label: text, Wrong: true}}},
		},
	}, 14
}

func TestHTMLShowsMarkupAsText(t *testing.T) {
	const typed = `<b a="1">&amp;`
	d, places := withTextEverywhere(typed)
	decoder := xml.NewDecoder(strings.NewReader(string(d.Body(message.English()))))
	var shown strings.Builder
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			t.Fatalf("the body is not well formed: %v", err)
		}
		if text, ok := token.(xml.CharData); ok {
			shown.Write(text)
		}
	}
	const inTreeTitle = 2 // the drawing is also described in words
	if got := strings.Count(shown.String(), typed); got != places+inTreeTitle {
		t.Errorf("the text shows %d times in %s", got, &shown)
	}
}

func TestLaTeXEscapesEveryPlace(t *testing.T) {
	d, places := withTextEverywhere(`\x{%ε`)
	tex := d.LaTeX(message.English())
	if got := strings.Count(tex, `\textbackslash{}x\{\%\ensuremath{\varepsilon}`); got != places {
		t.Errorf("the text shows %d times in %s", got, tex)
	}
}

func TestAnInnerListHasOneMarkerInMarkdown(t *testing.T) {
	for source, want := range map[string]string{
		"- a\n  - b\n  - c\n- d":      "- a\n  - b\n  - c\n- d\n",
		"1. a\n   * b*\n   * c\n2. d": "1. a\n   * b\\*\n   * c\n2. d\n",
		"- a\n  1. b\n  2. c\n- d":    "- a\n  1. b\n  2. c\n- d\n",
		"- a\n\n  3) b\n  4) c\n- d":  "- a\n\n  3) b\n  4) c\n- d\n",
	} {
		if got := (Document{Blocks: ReadMarkdown(source)}).Markdown(message.English()); !strings.HasSuffix(got, want) {
			t.Errorf("%q gives\n%s", source, got)
		}
	}
}

func TestTablesInMarkdownAndPlainText(t *testing.T) {
	d := Document{Blocks: []Block{Table{
		Head:  []message.Message{message.Plain("*Stack*"), message.Plain("Input")},
		Rows:  [][]Cell{{{Text: message.Formal("a|`b"), Mark: "right"}, {Text: message.Formal("ε")}}},
		Right: []int{1},
	}}}
	markdown := "| \\*Stack\\* | Input |\n|---|---|\n| `` a\\|`b `` ✓ | `ε` |\n"
	if got := d.Markdown(message.English()); !strings.HasSuffix(got, markdown) {
		t.Errorf("got\n%s\nwant\n%s", got, markdown)
	}
	plain := "  *Stack*  Input\n  --------------\n  a|`b ✓       ε\n"
	if got := d.PlainText(message.English()); got != plain {
		t.Errorf("got\n%s\nwant\n%s", got, plain)
	}
}

func TestPlainTextWrapsBetweenFormalTexts(t *testing.T) {
	const rule, count = "S -> a S b", 40
	paragraph := Text(Formals(slices.Repeat([]string{rule}, count)...)...)
	text := Document{Blocks: []Block{paragraph}}.PlainText(message.English())
	if got := strings.Count(text, rule); got != count {
		t.Errorf("%d rules are whole in\n%s", got, text)
	}
	for line := range strings.SplitSeq(text, "\n") {
		if len(line) > textWidth {
			t.Errorf("a line has %d characters", len(line))
		}
	}
}

func anyTree(r *random.Source, depth int) *Tree {
	tree := &Tree{Label: strings.Repeat("ε", r.Between(1, 12))}
	for range r.Below(depth + 1) {
		tree.Children = append(tree.Children, anyTree(r, depth-1))
	}
	return tree
}

func TestLabelsOfATreeNeitherOverlapNorStickOut(t *testing.T) {
	r := random.New("trees")
	for range 200 {
		nodes, width, levels := anyTree(r, 4).layout()
		usedUpTo := make([]float64, levels) // the nodes of a level come from left to right
		for _, n := range nodes {
			half := float64(utf8.RuneCountInString(n.Label)) / 2
			if n.x-half <= usedUpTo[n.y] || n.x+half >= width {
				t.Fatalf("a label is at %v ± %v, after %v, in a width of %v", n.x, half, usedUpTo[n.y], width)
			}
			usedUpTo[n.y] = n.x + half
		}
	}
}

func pdfOf(t *testing.T, d Document) []byte {
	t.Helper()
	pdf := NewPDF(message.English())
	pdf.Add(d)
	data, err := pdf.Bytes()
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestAPDFDoesNotDependOnThoseBeforeIt(t *testing.T) {
	font := bytes.Clone(dejavusans.TTF)
	d, _ := withTextEverywhere("abc")
	other, _ := withTextEverywhere("kůň Жε")
	first := pdfOf(t, d)
	pdfOf(t, other)
	if !bytes.Equal(pdfOf(t, d), first) || !bytes.Equal(dejavusans.TTF, font) {
		t.Error("writing a PDF changed the shared font, or the next PDF")
	}
}

func TestPDFHoldsItsText(t *testing.T) {
	const typed = "kůň(Жε"
	d, places := withTextEverywhere(typed)
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("pdftotext is not on PATH")
	}
	extract := exec.Command("pdftotext", "-", "-")
	extract.Stdin = bytes.NewReader(pdfOf(t, d))
	text, err := extract.Output()
	const inFooter = 2
	if got := strings.Count(string(text), typed); err != nil || got != places+inFooter {
		t.Errorf("the text shows %d times in %s: %v", got, text, err)
	}
}
