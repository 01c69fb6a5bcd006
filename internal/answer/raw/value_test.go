package raw_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/answer/raw"
	"lookahead/internal/kit/markup"
)

// valueOf is what follows a key's colon on line 1 of a sheet.
func valueOf(typed string) raw.Value {
	head, body, _ := strings.Cut(typed, "\n")
	return raw.Value{Line: 1, Head: head, Body: markup.Lines("\n" + body)}
}

func textOf(value raw.Value) string { return raw.Joined(value.Written()) }

func TestOnlyTheSheetsOwnTextIsBlank(t *testing.T) {
	for _, typed := range []string{"", "null", "|", "|2-", "| # a table", "## a hint", "|\n  ## a hint\n  ##"} {
		if !valueOf(typed).IsBlank() {
			t.Errorf("%q is not blank", typed)
		}
	}
	for _, typed := range []string{"{}", "#", `""`, ">", "| a", "a ## a hint", "|\n  a"} {
		if valueOf(typed).IsBlank() {
			t.Errorf("%q is blank", typed)
		}
	}
	if !(raw.Value{Head: `""`, Flow: true}).IsBlank() {
		t.Error("an empty string inside brackets is not blank")
	}
}

func TestLinesAreTheSameHoweverTheyAreWritten(t *testing.T) {
	want := []string{"a b", "c"}
	for name, typed := range map[string]string{
		"in a block":      "|\n  a b\n\n  c",
		"bare":            "a b\n  c",
		"in one string":   `"a b\nc"`,
		"behind the bar":  "| a b\n  c",
		"among the hints": "a b ## a hint\n  ## another\n  c",
		"with hard space": "a\u00a0b\n  c",
	} {
		var got []string
		for _, line := range valueOf(typed).AfterBar().Lines() {
			got = append(got, line.Text)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}

func TestItemsKeepTheirLines(t *testing.T) {
	for typed, want := range map[string][]string{
		"[*, +, #]":                    {"1: *", "1: +", "1: #"},
		"[E', ',', [a, b]]":            {"1: E'", "1: ','", "1: [a, b]"},
		"[a,\n\n  b]":                  {"1: a", "3: b"},
		"\n  - a\n  # a note\n  - - b": {"2: a", "4: - b"},
	} {
		items, isList := valueOf(typed).Items()
		var got []string
		for _, item := range items {
			got = append(got, fmt.Sprintf("%d: %s", item.Line, textOf(item)))
		}
		if !isList || !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", typed, got, want)
		}
	}
}

func TestWhatIsNoList(t *testing.T) {
	for _, typed := range []string{"", "a, b", "[a, b", "[a] b", "- a", "\n  - a\n  b"} {
		if items, isList := valueOf(typed).Items(); isList {
			t.Errorf("%q is the list %v", typed, items)
		}
	}
}

func findKey(name string) (int, bool) {
	index := slices.Index([]string{"S", "A", ":"}, name)
	return index, index >= 0
}

// spellPairs writes "S is a" for each pair, with a ? after a key that is unknown.
func spellPairs(pairs []raw.Pair) string {
	var texts []string
	for _, pair := range pairs {
		if pair.Key < 0 {
			pair.Name += "?"
		}
		texts = append(texts, pair.Name+" is "+strings.Join(strings.Fields(textOf(pair.Value)), " "))
	}
	return strings.Join(texts, "; ")
}

func TestPairsNeedNotBeValidYAML(t *testing.T) {
	for _, c := range []struct{ name, typed, want string }{
		{"end marker", "S: a, #", "S is a, #"},
		{"signs of YAML", "S: {*, +}", "S is {*, +}"},
		{"equals sign", "S = a", "S is a"},
		{"no space", "S:a", "S is a"},
		{"full-width colon", "S：a", "S is a"},
		{"colon as a key", ":: a", ": is a"},
		{"line out of place", "S: a\n     A: b", "S is a; A is b"},
		{"value that runs on", "S: a,\nb\nA: c", "S is a, b; A is c"},
		{"comment", "# a note\nS: a", "S is a"},
		{"unknown key", "S: a\nX: b", "S is a; X? is b"},
	} {
		if got := spellPairs(valueOf("\n"+c.typed).Pairs(findKey, false)); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestDeeperKeysBelongToTheKeyAbove(t *testing.T) {
	value := valueOf("\nS:\n  X: a\n  A: b")
	if got, want := spellPairs(value.Pairs(findKey, true)), "S is X: a; A is b"; got != want {
		t.Errorf("Pairs nests only unknown keys: got %q, want %q", got, want)
	}
	if got, want := spellPairs(value.StrictPairs(findKey)), "S is X: a A: b"; got != want {
		t.Errorf("StrictPairs nests all keys: got %q, want %q", got, want)
	}
}

func TestAHashStartsACommentOnlyBeforeWords(t *testing.T) {
	isSymbol := func(word string) bool { return word == "a" || word == "b" }
	for typed, want := range map[string]string{
		"a # my note":    "a",
		"a, #":           "a, #",
		"{a, #, b}":      "{a, #, b}",
		"a # b":          "a # b",
		"a # # my note":  "a #",
		"a#note":         "a#note",
		"'a # no note'":  "'a # no note'",
		"a' # it's mine": "a'",
	} {
		if got := raw.Uncommented(typed, isSymbol); got != want {
			t.Errorf("%q: got %q, want %q", typed, got, want)
		}
	}
}

func TestSplitBars(t *testing.T) {
	for typed, want := range map[string][]string{
		"S | 1 |":    {"S", "1", ""},
		"a '|' | b":  {"a '|'", "b"},
		`a \| b | c`: {"a '|' b", "c"},
		"E'|T'":      {"E'", "T'"},
	} {
		if got := raw.SplitBars(typed); !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", typed, got, want)
		}
	}
}

func TestCutName(t *testing.T) {
	for _, c := range []struct{ typed, name, rest string }{
		{"first: S: a", "first", "S: a"},
		{`"a: b": c`, "a: b", "c"},
		{"first：a", "first", "a"},
		{"no key", "", "no key"},
	} {
		if name, rest := raw.CutName(c.typed); name != c.name || rest != c.rest {
			t.Errorf("%q: got %q and %q, want %q and %q", c.typed, name, rest, c.name, c.rest)
		}
	}
}

func TestTeXInQuotesIsNoEscape(t *testing.T) {
	for _, want := range []string{`\epsilon`, `A \to a`, `A \rightarrow \varepsilon`, `\{\$\}`} {
		if got := raw.Unquoted(`"` + want + `"`); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
