package text_test

import (
	"slices"
	"strings"
	"testing"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/text"
	"lookahead/internal/grammar"
	"lookahead/internal/grammar/syntax"
	"lookahead/internal/kit/markup"
)

func vocabulary() *grammar.Vocabulary {
	return grammar.NewVocabulary(syntax.MustParse("S -> a S | b"), grammar.DefaultNotation())
}

func bothShapes() []answer.Shape {
	return []answer.Shape{text.Prose{Vocabulary: vocabulary()}, text.Program{Vocabulary: vocabulary()}}
}

// sourceOf has a copy for each text that follows the colon of the question's key. Each starts on line 1.
func sourceOf(copies ...string) answer.Source {
	var source answer.Source
	for _, typed := range copies {
		head, body, _ := strings.Cut(typed, "\n")
		source.Copies = append(source.Copies, raw.Value{Line: 1, Head: head, Body: markup.Lines("\n" + body)})
	}
	return source
}

func TestTextIsKeptAsTyped(t *testing.T) {
	for _, c := range []struct {
		name, typed, want string
		line              int
	}{
		{"on the key's line", "It is **not** LL(1) # I think", "It is **not** LL(1) # I think", 1},
		{"behind the bar", "| one\n  two", "one\ntwo", 1},
		{"less the common indentation", "|\n    one\n      two\n  three", "  one\n    two\nthree", 2},
		{"with its empty lines", "|\n\n  one\n\n\n  two", "one\n\n\ntwo", 3},
		{"less the sheet's hints", "|\n  ## a hint\n  one", "one", 3},
		{"quoted by the form", `"one\n  two"`, "one\n  two", 1},
	} {
		for _, shape := range bothShapes() {
			e := shape.Read(sourceOf(c.typed)).(text.Answer).Only()
			if !e.IsReadable() || e.Value != c.want || e.Line != c.line {
				t.Errorf("%T, %s: got %+v, want %q on line %d", shape, c.name, e, c.want, c.line)
			}
		}
	}
}

func TestBlanks(t *testing.T) {
	for _, shape := range bothShapes() {
		for _, typed := range []string{"", "|", "~", "null", `""`, "|\n  ## a hint"} {
			if a := shape.Read(sourceOf(typed)); !a.IsBlank() {
				t.Errorf("%T: %q is read as %+v", shape, typed, a)
			}
		}
	}
}

func TestTwoCopiesMustAgree(t *testing.T) {
	shape := text.Prose{Vocabulary: vocabulary()}
	if faults := shape.Read(sourceOf("one", "|\n  one")).Faults(); len(faults) > 0 {
		t.Errorf("the same text twice has the faults %v", faults)
	}
	if faults := shape.Read(sourceOf("one", "two")).Faults(); len(faults) != 1 || faults[0].Code != "given-twice" {
		t.Errorf("two texts have the faults %v, want given-twice", faults)
	}
}

func TestWhatIsWrittenIsReadBackAndShown(t *testing.T) {
	lines := []string{"void parseS() {", "", `  match("b");`, "}"}
	for _, shape := range bothShapes() {
		written := shape.Write(text.Of(strings.Join(lines, "\n")))
		a := shape.Read(sourceOf(written.Head + "\n  " + strings.Join(written.Body, "\n  ")))
		if got := shape.Show(a).Listing; !slices.Equal(got, lines) {
			t.Errorf("%T: got %q, want %q", shape, got, lines)
		}
	}
}

func TestAProgramsProseIsSetAsideOnItsOwnLine(t *testing.T) {
	shape := text.Program{Vocabulary: vocabulary()}
	a := shape.Read(sourceOf("|\n\n  My parser:\n\n  void parseS() { match(\"b\"); }")).(text.Answer)
	if want := []answer.Aside{{Line: 3, Text: "My parser:"}}; !slices.Equal(a.Asides, want) {
		t.Errorf("got %v, want %v", a.Asides, want)
	}
	program := text.Parse(shape.Vocabulary, *a.Only())
	procedure := program.Procedures["parseS"]
	if procedure == nil || procedure.Line != 5 || len(program.Faults) > 0 {
		t.Errorf("got %+v, want parseS on line 5 and no faults", program)
	}
}

func TestAProgramsCellsAreFoundByTheirNames(t *testing.T) {
	for _, place := range []answer.Place{{}, {Key: "S"}} {
		if got := (text.Program{}).Locate(place.Name("parser"), "parser"); got != place {
			t.Errorf("got %+v, want %+v", got, place)
		}
	}
}
