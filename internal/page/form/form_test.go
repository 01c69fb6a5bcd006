package form_test

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/page/form"
	"lookahead/internal/prose/document"
	"lookahead/internal/testkit/trial"
)

// scriptData is the part of DATA that these tests read.
type scriptData struct {
	Student  string
	Variant  variant
	Salt     string
	Index    map[string]int
	Variants []variant
}

type variant struct {
	Fingerprint string
	Exercises   []struct {
		Terminals, Nonterminals []string
		Questions               []struct{ Name, Title string }
	}
}

func dataOf(t *testing.T, page document.Page) scriptData {
	t.Helper()
	var data scriptData
	if err := json.Unmarshal([]byte(page.Data), &data); err != nil {
		t.Fatal(err)
	}
	return data
}

func htmlOf(t *testing.T, page document.Page) string {
	t.Helper()
	html, err := page.HTML()
	if err != nil {
		t.Fatal(err)
	}
	return string(html)
}

func TestAHandoutDescribesItsSymbolsAndQuestions(t *testing.T) {
	h := trial.Fixed(t, "S -> a A; A -> b | ε", "nullable, {kind: table, name: grid}")
	data := dataOf(t, form.Handout(h.Paper))
	if data.Student != "s001" || data.Variant.Fingerprint != h.Variant.Fingerprint {
		t.Errorf("the page is for %s, with the variant %s", data.Student, data.Variant.Fingerprint)
	}
	e := data.Variant.Exercises[0]
	if !slices.Equal(e.Terminals, []string{"a", "b"}) || !slices.Equal(e.Nonterminals, []string{"S", "A"}) {
		t.Errorf("the symbols are %q and %q", e.Terminals, e.Nonterminals)
	}
	if len(e.Questions) != 2 || e.Questions[1].Name != "grid" || e.Questions[1].Title != "Parse table" {
		t.Errorf("the questions are %v", e.Questions)
	}
}

func TestAHiddenGrammarIsNowhereInThePage(t *testing.T) {
	h := trial.Fixed(t, "S -> z Concealed | a; Concealed -> m S", "{kind: design, description: Any.}")
	page := form.Handout(h.Paper)
	if strings.Contains(htmlOf(t, page), "Concealed") {
		t.Error("a hidden nonterminal shows")
	}
	if got := dataOf(t, page).Variant.Exercises[0].Terminals; !slices.Equal(got, []string{"a", "m", "z"}) {
		t.Errorf("the terminals %q are not in alphabetical order", got)
	}
}

func TestTheClassPageFindsStudentsWithoutNamingThem(t *testing.T) {
	for by, opened := range map[form.OpenBy]map[string]string{
		form.ByID: {
			"ada-sample": "ada-sample", "bo-sample": "bo-sample", "cy": "cy", "cy@example.org": "cy",
			"di-sample": "di-sample", "ada@example.org": "", "twice-used": "", "": "",
		},
		form.ByEmail: {
			"ada@example.org": "ada-sample", "ada-sample": "", "ada-login": "", "cy": "cy", "cy@example.org": "cy",
			"twice-used": "", "bo-sample": "bo-sample", "di-sample": "di-sample", "": "",
		},
		form.ByAnyName: {
			"ada-sample": "ada-sample", "ada@example.org": "ada-sample", "ada-login": "ada-sample",
			"twice-used": "", "": "",
		},
	} {
		t.Run(string(by), func(t *testing.T) { checkClassPage(t, by, opened) })
	}
}

// checkClassPage takes whose handout each text is to open, or "" for nobody's.
func checkClassPage(t *testing.T, by form.OpenBy, opened map[string]string) {
	roster := []assignment.Student{
		{ID: "ada-sample", Name: "Ada Sample", Email: "Ada@example.org", Links: assignment.Links{Login: "ada-login"}},
		{ID: "cy", Email: "Cy@example.org"},
		{ID: "di-sample", Links: assignment.Links{Login: "twice-used"}},
		{ID: "bo-sample", Name: "Bo Sample", Links: assignment.Links{Login: "twice-used"}},
	}
	homeworkOf := trial.Class(t, "id: hw\nexercises:\n- id: x\n  generate: {difficulty: easy}\n  ask: [first]", "seed")
	class := form.NewClassPage(homeworkOf("anybody").Assignment, "seed", by)
	fingerprints := map[string]string{}
	for _, student := range roster {
		h := homeworkOf(student.ID)
		h.Student = student
		class.Add(form.Of(h.Paper).Entry())
		fingerprints[student.ID] = h.Variant.Fingerprint
	}
	page := class.Page()

	html := htmlOf(t, page)
	for _, private := range []string{"ada-sample", "Ada Sample", "example.org", "twice-used"} {
		if strings.Contains(html, private) {
			t.Errorf("the page holds %s", private)
		}
	}
	data := dataOf(t, page)
	for typed, student := range opened {
		want := fingerprints[student]
		if got := data.find(typed); got != want {
			t.Errorf("%q finds the variant %q, want %q", typed, got, want)
		}
	}
}

// find looks a name up as the page's script does, and gives a fingerprint or "".
func (d scriptData) find(typed string) string {
	sum := sha256.Sum256([]byte(d.Salt + "\n" + typed))
	i, found := d.Index[hex.EncodeToString(sum[:12])]
	if !found || i < 0 {
		return ""
	}
	return d.Variants[i].Fingerprint
}
