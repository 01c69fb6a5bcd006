package cycle_test

import (
	"slices"
	"strings"
	"testing"

	"lookahead/internal/answer"
	"lookahead/internal/answer/cycle"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/set"
	"lookahead/internal/grammar"
	"lookahead/internal/grammar/syntax"
	"lookahead/internal/kit/markup"
)

// S is left-recursive by way of A.
const indirect = "S -> A a | b; A -> S c"

func shapeFor(rules string) cycle.Shape {
	return cycle.Shape{Shape: set.Shape{
		Vocabulary: grammar.NewVocabulary(syntax.MustParse(rules), grammar.DefaultNotation()),
		Keys:       []answer.Key{{Name: "recursive"}, cycle.Key},
		Members:    set.Nonterminals,
		ByMember:   true,
	}}
}

// sourceOf is what follows the colon of the question's key, on line 1 of a sheet.
func sourceOf(typed string) answer.Source {
	head, body, _ := strings.Cut(typed, "\n")
	return answer.Source{Copies: []raw.Value{{Line: 1, Head: head, Body: markup.Lines("\n" + body)}}}
}

// derivationIn spells the derivation of an answer, or gives the code of its fault.
func derivationIn(shape cycle.Shape, a answer.Answer) string {
	e := a.(set.Answer).Find(cycle.Key.Name)
	switch {
	case e == nil:
		return "blank"
	case !e.IsReadable():
		return string(e.Fault.Code)
	}
	return shape.SpellForms(e.Value)
}

func TestReadDerivations(t *testing.T) {
	shape := shapeFor(indirect)
	for typed, want := range map[string]string{
		"S => A a => S c a":         "S ⇒ A a ⇒ S c a",
		"S→Aa→Sca":                  "S ⇒ A a ⇒ S c a",
		"S ==> A a --> S c a":       "S ⇒ A a ⇒ S c a",
		`"S => A a => S c a"`:       "S ⇒ A a ⇒ S c a",
		"S => A a\n    => S c a":    "S ⇒ A a ⇒ S c a",
		"S =>* S c a":               "S ⇒ S c a",
		"S ⇒⁺ S c a # in two steps": "S ⇒ S c a",
		"S => A => S":               "S ⇒ A ⇒ S", // unlike a set, it keeps its order and its repeats
		"{}":                        "{}",
		"none":                      "{}",
		"":                          "blank",
		"S":                         "cycle-no-arrow",
		"S => A z":                  "unknown-symbol",
	} {
		a := shape.Read(sourceOf("\n  recursive: A, S\n  cycle: " + typed))
		if got := derivationIn(shape, a); got != want {
			t.Errorf("%q: got %q, want %q", typed, got, want)
		}
		if e := a.(set.Answer).Find("recursive"); !e.IsReadable() || shape.Spell(e.Value) != "{S, A}" {
			t.Errorf("%q: the set beside it is %+v, want S and A", typed, e)
		}
	}
}

func TestTerminalsThatLookLikeSignsAreReadAndWritten(t *testing.T) {
	for _, terminal := range []string{"a", "+", "*", "#", ",", "->", "=>", "⇒", "<=>", "<->", "-->", "==>", "->*"} {
		shape := shapeFor("S -> S '" + terminal + "' b | b")
		g := shape.Vocabulary.Grammar
		want := grammar.Words{grammar.WordOf(g.Start), grammar.WordOf(g.Productions[0].Right...)}
		var key set.Answer
		key.Put(cycle.Key.Name, want)
		written := strings.Join(shape.Write(key).Body, "\n")
		for _, typed := range []string{written, "cycle: S → S " + terminal + " b"} {
			e := shape.Read(sourceOf("\n" + typed)).(set.Answer).Find(cycle.Key.Name)
			if !e.IsReadable() || !slices.Equal(e.Value, want) {
				t.Errorf("%q: got %+v, want %s", typed, e, shape.SpellForms(want))
			}
		}
	}
}

func TestNoDerivationIsNotWrittenAsABlank(t *testing.T) {
	shape := shapeFor(indirect)
	for typed, want := range map[string][]string{
		"":              {"recursive:", "cycle:"},
		"\ncycle: none": {"recursive:", "cycle: []"},
	} {
		if got := shape.Write(shape.Read(sourceOf(typed))).Body; !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", typed, got, want)
		}
	}
}

func TestADerivationIsShownWithArrowsOrAsTyped(t *testing.T) {
	shape := shapeFor(indirect)
	for typed, want := range map[string]string{"S -> Aa": "S ⇒ A a", "S -> z": "S -> z"} {
		cells := shape.Show(shape.Read(sourceOf("\ncycle: " + typed))).Cells
		if len(cells) != 1 || cells[0].Given.Flat() != want {
			t.Errorf("%q: got %+v, want one cell with %q", typed, cells, want)
		}
	}
}
