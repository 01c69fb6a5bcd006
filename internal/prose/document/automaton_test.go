package document

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"lookahead/internal/grammar"
	"lookahead/internal/grammar/syntax"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/message"
)

const expressions = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id"

func automatonBy(t testing.TB, g *grammar.Grammar, method lr.Method) *Automaton {
	t.Helper()
	built, err := lr.Build(g, method)
	if err != nil {
		t.Fatal(err)
	}
	return AutomatonOf(grammar.NewVocabulary(g, grammar.DefaultNotation()), built)
}

// lectureAutomata are of the sorts and sizes that a course shows. The last is a student's, with marks.
func lectureAutomata(t testing.TB) []*Automaton {
	by := func(method lr.Method, text string) *Automaton { return automatonBy(t, syntax.MustParse(text), method) }
	marked := by(lr.SLR, "S -> ( L ) | x\nL -> S | L , S")
	marked.States[0].Lines[1].Mark = Wrong
	marked.States[0].Lines[2].Mark = Blank
	marked.States[3].Mark = Carried
	marked.States[1].Mark = Right
	marked.Edges[1].Mark = Wrong
	marked.States = append(marked.States, State{Name: "I9", Mark: Wrong})
	marked.Edges = append(marked.Edges, Edge{From: 4, To: 99, Label: "x", Mark: Unreadable})
	return []*Automaton{
		by(lr.SLR, expressions),
		by(lr.LR1, "S -> C C\nC -> c C | d"),
		by(lr.LALR, "S -> L = R | R\nL -> * R | id\nR -> L"),
		by(lr.LR1, "S -> a A d | b B d | a B e | b A e\nA -> c\nB -> c"),
		by(lr.SLR, "S -> if E then S | if E then S else S | other\nE -> cond"),
		by(lr.LR1, expressions),
		by(lr.SLR, "S -> a S b S | ε"),
		by(lr.LALR, "E -> E + E | E * E | ( E ) | id"),
		by(lr.SLR, "P -> begin L end\nL -> L , S | S\nS -> id = E | while E do S | P\nE -> E + id | id | num"),
		marked,
	}
}

func documentOf(automata ...*Automaton) Document {
	d := Document{Title: message.Plain("Automata")}
	for _, a := range automata {
		d.Blocks = append(d.Blocks, a)
	}
	return d
}

// With LOOKAHEAD_PICTURES set to a folder, this leaves the pictures there to look at.
func TestTheAutomataOfALectureFitOnAPage(t *testing.T) {
	automata := lectureAutomata(t)
	for i, a := range automata {
		p := a.picture()
		t.Logf("%d states in %v, at %.1f pt", len(a.States), p.Size, typeSize*p.cellOnPaper()*pointsInMillimetre)
		if !p.fitsOnPaper() {
			t.Errorf("automaton %d takes %v", i, p.Size)
		}
		if !reflect.DeepEqual(p, a.picture()) {
			t.Errorf("automaton %d is drawn differently the second time", i)
		}
	}
	folder := os.Getenv("LOOKAHEAD_PICTURES")
	if folder == "" {
		return
	}
	d := documentOf(automata...)
	page, err := d.Page(message.English()).HTML()
	if err != nil {
		t.Fatal(err)
	}
	files := map[string][]byte{"html": page, "pdf": pdfOf(t, d), "tex": []byte(d.LaTeX(message.English()))}
	for extension, data := range files {
		if err := os.WriteFile(filepath.Join(folder, "automata."+extension), data, 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func smallAutomaton() *Automaton {
	return &Automaton{
		States: []State{
			{Name: "A", Lines: []StateLine{{Text: "S' → • S"}, {Text: "S → • <a>", IsAdded: true, Mark: Wrong}}},
			{Name: "B", Mark: Carried},
		},
		Edges: []Edge{{To: 1, Label: "S", Mark: Right}, {From: 1, To: 7, Label: "&"}, {From: -1, Label: "lost"}},
	}
}

func TestAnAutomatonIsListedInTextAndMarkdown(t *testing.T) {
	want := []string{
		"State A", "    S' → • S", "  + S → • <a> ✗", "  on S to state B ✓", "", "State B ↳", "  on & to state ?",
	}
	d := documentOf(smallAutomaton())
	if got := d.Markdown(message.English()); !strings.Contains(got, strings.Join(want, "\n")) {
		t.Errorf("got\n%s", got)
	}
	text := d.PlainText(message.English())
	for _, line := range want {
		if !strings.Contains(text, line+"\n") {
			t.Errorf("%q is not in\n%s", line, text)
		}
	}
}

func TestTheSVGShowsEveryTextWithItsSignAndColour(t *testing.T) {
	type text struct {
		Class string `xml:"class,attr"`
		Text  string `xml:",chardata"`
	}
	var drawn struct {
		Alternative string `xml:"svg>desc"`
		Texts       []text `xml:"svg>text"`
	}
	body := Document{Blocks: []Block{smallAutomaton()}}.Body(message.English())
	if err := xml.Unmarshal([]byte(body), &drawn); err != nil {
		t.Fatal(err)
	}
	want := []text{
		{"name", "A"}, {"words", "S' → • S"}, {"words marked wrong", "S → • <a> ✗"}, {"name marked carried", "B ↳"},
		{"words marked right", "S ✓"}, {"words", "&"}, {"name", "?"},
	}
	if !slices.Equal(drawn.Texts, want) || !strings.Contains(drawn.Alternative, "on S to state B") {
		t.Errorf("got %v", drawn)
	}
}

// anyAutomaton keeps to no rule: its edges may be doubled, and lead from and to states that are not there.
func anyAutomaton(r *random.Source, states, edges int) *Automaton {
	marks := []Mark{"", "", "", "", Wrong, Carried, Blank}
	a := &Automaton{}
	for i := range states {
		state := State{Name: strings.Repeat("q", r.Below(3)) + strconv.Itoa(i), Mark: random.Pick(r, marks)}
		for range r.Below(5) {
			text := strings.Repeat(random.Pick(r, []string{"a ", "\\", "\n", "%"}), r.Below(r.Between(1, 40)))
			state.Lines = append(state.Lines, StateLine{Text: text, IsAdded: r.Chance(50), Mark: random.Pick(r, marks)})
		}
		a.States = append(a.States, state)
	}
	for range edges {
		a.Edges = append(a.Edges, Edge{
			From:  r.Between(-1, states),
			To:    r.Between(-1, states),
			Label: strings.Repeat("x", r.Below(6)),
			Mark:  random.Pick(r, marks),
		})
	}
	return a
}

func TestWhatIsTooLargeToDrawIsListed(t *testing.T) {
	r := random.New("large automata")
	long := strings.Repeat("x", 100_000)
	for name, a := range map[string]*Automaton{
		"many states": anyAutomaton(r, 500, 100),
		"many edges":  anyAutomaton(r, 3, 5000),
		"long line":   {States: []State{{Name: "0", Lines: []StateLine{{Text: long}}}}},
		"long name":   {States: []State{{Name: long}}},
		"long label":  {States: []State{{Name: "0"}}, Edges: []Edge{{Label: long}}},
	} {
		d := documentOf(a)
		pdfOf(t, d)
		for _, written := range []string{string(d.Body(message.English())), d.LaTeX(message.English())} {
			isDrawn := strings.Contains(written, "<svg") || strings.Contains(written, "{picture}")
			if isDrawn || !strings.Contains(written, "State") {
				t.Errorf("%s: it is not listed", name)
			}
		}
	}
}

func TestAPictureLeavesThePDFsPenAsItWas(t *testing.T) {
	p := NewPDF(message.English())
	p.Add(documentOf())
	pen := func() string {
		return fmt.Sprint(p.pdf.GetDrawColor()) + fmt.Sprint(p.pdf.GetTextColor()) + fmt.Sprint(p.pdf.GetLineWidth())
	}
	before := pen()
	p.Add(documentOf(smallAutomaton(), &Automaton{}))
	if pen() != before {
		t.Errorf("the pen was %s and is %s", before, pen())
	}
}

func TestLaTeXWithAutomataCompiles(t *testing.T) {
	r := random.New("compiled automata")
	automata := append(lectureAutomata(t)[5:], smallAutomaton(), &Automaton{})
	automata = append(automata, anyAutomaton(r, 9, 20), anyAutomaton(r, 50, 9))
	tex := documentOf(automata...).LaTeX(message.English())
	for _, program := range []string{"pdflatex", "xelatex"} {
		t.Run(program, func(t *testing.T) {
			if _, err := exec.LookPath(program); err != nil || testing.Short() {
				t.Skip("it is slow, and needs " + program)
			}
			compile := exec.Command(program, "-halt-on-error", "-interaction=nonstopmode", "automata.tex")
			compile.Dir = t.TempDir()
			if err := os.WriteFile(filepath.Join(compile.Dir, "automata.tex"), []byte(tex), 0o600); err != nil {
				t.Fatal(err)
			}
			if log, err := compile.CombinedOutput(); err != nil || bytes.Contains(log, []byte("Overfull")) {
				t.Errorf("%v: %s", err, log)
			}
		})
	}
}

func BenchmarkAutomatonPicture(b *testing.B) {
	for name, a := range map[string]*Automaton{
		"12 states":    automatonBy(b, syntax.MustParse(expressions), lr.SLR),
		"22 states":    automatonBy(b, syntax.MustParse(expressions), lr.LR1),
		"at the limit": anyAutomaton(random.New("limit"), mostDrawnStates, mostDrawnEdges),
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				a.picture()
			}
		})
	}
}
