package conflict_test

import (
	"strings"
	"testing"

	"lookahead/internal/answer"
	"lookahead/internal/answer/choice"
	"lookahead/internal/answer/conflict"
	"lookahead/internal/answer/raw"
	"lookahead/internal/grammar"
	"lookahead/internal/grammar/syntax"
	"lookahead/internal/kit/markup"
	"lookahead/internal/oracle"
)

// Productions 1 and 2 of this grammar clash on a.
const clashing = "S -> a b | a c | A; A -> d"

func shapeFor(rules string, k int) conflict.Shape {
	v := grammar.NewVocabulary(syntax.MustParse(rules), grammar.DefaultNotation())
	return conflict.Shape{Verdict: choice.Shape{Vocabulary: v, Options: choice.YesNo(), Property: "LL(1)"}, K: k}
}

// sourceOf is what follows the colon of the question's key, on line 1 of a sheet.
func sourceOf(typed string) answer.Source {
	head, body, _ := strings.Cut(typed, "\n")
	return answer.Source{Copies: []raw.Value{{Line: 1, Head: head, Body: markup.Lines("\n" + body)}}}
}

// summary gives the verdict, nonterminal, productions and lookahead. A blank is _, and a fault is its code.
func summary(shape conflict.Shape, a answer.Answer) string {
	var cells []string
	for _, key := range append([]string{conflict.Verdict}, conflict.EvidenceKeys()...) {
		switch e := a.(conflict.Answer).Find(key); {
		case e == nil:
			cells = append(cells, "_")
		case e.IsReadable():
			cells = append(cells, shape.Spell(e.Value))
		default:
			cells = append(cells, string(e.Fault.Code))
		}
	}
	return strings.Join(cells, " / ")
}

func TestRead(t *testing.T) {
	shape := shapeFor(clashing, 1)
	for _, c := range []struct{ name, typed, want string }{
		{"full", "\nverdict: no\nnonterminal: S\nproductions: 1, 2\nlookahead: a", "no / S / 1, 2 / a"},
		{"JSON", `{"verdict": "no", "nonterminal": "S", "productions": [1, 2]}`, "no / S / 1, 2 / _"},
		{"blank", "\nverdict:\nnonterminal:\nproductions:\nlookahead:", "_ / _ / _ / _"},
		{"bare yes", "yes", "yes / _ / _ / _"},
		{"bare no", "no", "no / _ / _ / _"},
		{"nothing beside a yes", "\nverdict: yes\nnonterminal: -\nproductions: none\nlookahead: {}", "yes / _ / _ / _"},
		{"evidence implies no", "\nlookahead: a", "no / _ / _ / a"},
		{"unclear verdict", "\nverdict: yes or no", "unknown-option / _ / _ / _"},
		{"terminal as nonterminal", "\nnonterminal: a\nlookahead: a", "no / not-one-nonterminal / _ / a"},
		{"unknown symbol", "\nproductions: S -> z\nlookahead: z", "no / _ / unknown-symbol / unknown-symbol"},
		{"right sides of nothing", "\nproductions: a b, a c", "no / _ / not-a-production / _"},
		{
			"evidence in words", "No. Both alternatives start with a.",
			"no / evidence-in-words / evidence-in-words / evidence-in-words",
		},
	} {
		if got := summary(shape, shape.Read(sourceOf(c.typed))); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestWaysToListProductions(t *testing.T) {
	shape := shapeFor(clashing, 1)
	for _, productions := range []string{
		"2, 1, 2", "1 and 2", "[1, 2]", "S -> a b, S -> a c", "S -> a b | a c", "a b, a c",
		"\n  - S -> a b\n  - 2", "|\n  S -> a b\n  S -> a c",
	} {
		// The nonterminal comes last, and still tells whose right sides they are.
		a := shape.Read(sourceOf("\nproductions: " + productions + "\nnonterminal: S"))
		if got, want := summary(shape, a), "no / S / 1, 2 / _"; got != want {
			t.Errorf("%q: got %q, want %q", productions, got, want)
		}
	}
}

func TestWhatIsWrittenIsReadBack(t *testing.T) {
	for _, c := range []struct {
		rules, lookahead string
		k                int
	}{
		{clashing, "a", 1},
		{"S -> a b c | a b d", "a b", 2},
		{"S -> - a | - b", "-", 1},
		{"S -> none a | none b", "none", 1},
		{"S -> '#' a | '#' b", "'#'", 1},
		{"S -> ',' a | ',' b", "','", 1},
	} {
		shape := shapeFor(c.rules, c.k)
		v := shape.Verdict.Vocabulary
		lookahead, err := v.Word(c.lookahead)
		if err != nil {
			t.Fatal(err)
		}
		cell := oracle.Cell{Nonterminal: v.Grammar.Start, Lookahead: lookahead}
		clash := conflict.Of(oracle.Clash{Cell: cell, Productions: [2]int{0, 1}})
		for _, a := range []answer.Answer{clash, conflict.None(), answer.Blank(shape)} {
			written := shape.Write(a)
			typed := written.Head + "\n" + strings.Join(written.Body, "\n")
			if got, want := summary(shape, shape.Read(sourceOf(typed))), summary(shape, a); got != want {
				t.Errorf("%q: got %q, want %q", typed, got, want)
			}
		}
	}
}
