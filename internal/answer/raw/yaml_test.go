package raw_test

import (
	"maps"
	"slices"
	"testing"

	"gopkg.in/yaml.v3"

	"lookahead/internal/answer/raw"
	"lookahead/internal/kit/random"
	"lookahead/internal/testkit/rounds"
)

// These tests compare with yaml.v3, on text that is valid YAML.

func byYAML[T string | []string | map[string]string](t *testing.T, text string) T {
	t.Helper()
	var value T
	if err := yaml.Unmarshal([]byte(text), &value); err != nil {
		t.Fatalf("yaml.v3 refuses %q: %v", text, err)
	}
	return value
}

// awkwardText is made of pieces that mean something to YAML, or that it allows only as escapes.
func awkwardText(r *random.Source) string {
	pieces := []string{
		"a", "E'", "ε", "$", "1", "no", "null", "~", " ", "\t", "\n", ",", ":", "#", "-", "*", "|", "[", "}", `"`, "'",
		`\`, `\epsilon`, "😀", "\x01", "\x7f", "\u0085", "\u009f", "\u2028", "\ufeff", "\uffff",
	}
	text := ""
	for range r.Between(1, 4) {
		text += random.Pick(r, pieces)
	}
	return text
}

func TestQuotedTextIsReadBack(t *testing.T) {
	r := random.New("quoted texts")
	for range rounds.Of(500) {
		text := awkwardText(r)
		quoted := raw.Quote(text)
		if got := byYAML[string](t, quoted); got != text {
			t.Fatalf("yaml.v3 reads %s as %q, want %q", quoted, got, text)
		}
		if got := byYAML[[]string](t, "["+quoted+"]"); !slices.Equal(got, []string{text}) {
			t.Fatalf("yaml.v3 reads [%s] as %q, want only %q", quoted, got, text)
		}
		if got := raw.Unquoted(quoted); got != text {
			t.Fatalf("Unquoted reads %s as %q, want %q", quoted, got, text)
		}
	}
}

func TestWhatYAMLTakesForNoStringIsQuoted(t *testing.T) {
	for _, text := range []string{"yes", "N", "Off", "true", "null", "~", "12", "1e3", ".inf", ""} {
		if got, want := raw.Quote(text), `"`+text+`"`; got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestScalarsAgreeWithYAML(t *testing.T) {
	for _, text := range []string{`""`, `'E'''`, `'a\n'`, `"a\n\"b\""`, `"\u03b5\x41"`, `"a" # note`, "'a\n  b'"} {
		got, isScalar := raw.Scalar(text)
		if want := byYAML[string](t, text); !isScalar || got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestListsAgreeWithYAML(t *testing.T) {
	for _, text := range []string{
		"[]", "[a, b c,]", `[E', "]", ',']`, "[a] # note", "[a,\n # note\n b]", "- a\n- 'b: c'", "- a # note\n\n- b",
	} {
		items, isList := valueOf("\n" + text).Items()
		var got []string
		for _, item := range items {
			got = append(got, raw.Bare(textOf(item)))
		}
		if want := byYAML[[]string](t, text); !isList || !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestMappingsAgreeWithYAML(t *testing.T) {
	for _, text := range []string{
		"S: a\nA: b c", "S:\n  a\nA: b # note", `':': "a: b"`, `{"S":"a, b", "A": "}"}`, "{S: a,\n X: b}",
	} {
		got := map[string]string{}
		for _, pair := range valueOf("\n"+text).Pairs(findKey, false) {
			got[pair.Name] = raw.Bare(textOf(pair.Value))
		}
		if want := byYAML[map[string]string](t, text); !maps.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}
