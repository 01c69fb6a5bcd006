package sheet_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"lookahead/exercises"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

// everyShape is bundled assignments that between them have an answer of each shape.
func everyShape(t *testing.T) []trial.Homework {
	var all []trial.Homework
	for name := range strings.FieldsSeq("ll1 ambiguity automata derivations descent normal-forms course-ru") {
		source, _ := exercises.Source(name)
		all = append(all, trial.Set(t, source, "seed"))
	}
	return all
}

// sameAsKey checks that a text is read as the key's own sheet is, with its owner and its about section.
func sameAsKey(t *testing.T, h trial.Homework, how, text string) {
	t.Helper()
	summary := func(text string) string {
		result := h.Grade(t, text)
		s, _ := sheet.Read([]byte(text), h.Language)
		about, err := s.About()
		described, _ := json.Marshal(about)
		marks := fmt.Sprintln(result.Score, trial.Flagged(result), result.Strays)
		return marks + fmt.Sprintln(s.Assignment, s.Student, s.Fingerprint, err) + string(described)
	}
	if got, want := summary(text), summary(h.Sheet(sheet.Key)); got != want {
		t.Errorf("%s, %s: read as\n%.300s\nwant\n%.300s", h.ID, how, got, want)
	}
}

// style is a combination of the encoder's options.
type style struct {
	scalars, collections, tags yaml.Style
	indent                     int
}

func (s style) save(t *testing.T, text string) string {
	var root yaml.Node
	if err := yaml.Unmarshal([]byte(text), &root); err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	encoder := yaml.NewEncoder(&out)
	encoder.SetIndent(s.indent)
	err := encoder.Encode(restyled(root.Content[0], func(n *yaml.Node) {
		*n = yaml.Node{Kind: n.Kind, Tag: n.Tag, Value: n.Value, Content: n.Content, Style: s.collections | s.tags}
		if n.Kind == yaml.ScalarNode {
			n.Style = s.scalars | s.tags
		}
	}))
	if err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestEveryStyleOfTheEncoderIsRead(t *testing.T) {
	scalars := []yaml.Style{0, yaml.SingleQuotedStyle, yaml.DoubleQuotedStyle, yaml.LiteralStyle, yaml.FoldedStyle}
	indents := rounds.Among(2, 4, 7)
	for _, h := range everyShape(t) {
		key := h.Sheet(sheet.Key)
		for _, scalar := range scalars {
			for _, collections := range rounds.Among(0, yaml.FlowStyle) {
				for _, tags := range rounds.Among(0, yaml.TaggedStyle) {
					for _, indent := range indents {
						s := style{scalars: scalar, collections: collections, tags: tags, indent: indent}
						sameAsKey(t, h, fmt.Sprintf("%+v", s), s.save(t, key))
					}
				}
			}
		}
	}
}

func TestWhatOtherLibrariesWriteIsRead(t *testing.T) {
	h := trial.Fixed(t, small, "predict, table, ll1")
	for how, text := range map[string]string{
		"canonical": `%YAML 1.1
%TAG !y! tag:yaml.org,2002:
--- !y!map {
  ? !y!str "answers"
  : !y!map {
    ? !y!str "x"
    : !y!map {
      ? !y!str "ll1"
      : !y!bool "true",
      ? !y!str "predict"
      : !y!map { ? !y!int "1" : !y!seq [!y!str "a",], ? !y!int "2" : [b], 3: [c], 4: [$] },
      ? !y!str "table"
      : !y!str "M | a | b | c | $\nS | 1 |\
        \ 2\nA | | | 3 | A -> \u03B5\n",
    },
  },
  ? !y!str "student"
  : !y!str "s001",
}
...
`,
		"Python's types": `about: &id001
  S: {a: !!python/tuple [1], b: [!!int '2']}
answers: !!python/object/apply:collections.OrderedDict
- - - x
    - ll1: ! "true"
      predict: !!omap
      - 1: !!set {a: null}
      - 2: !!python/tuple [b]
      - 3: !!set
          ? c
      - 4: [!!binary JA==]
      table:
        <<: *id001
        A: {c: [3], $: [4]}
student: !!python/unicode 's001'
`,
		"folded": `answers:
  ? x
  : ll1: >-
      yes
    predict: {1: [a], 2: [b],
      3: [c], 4: [$]}
    table: >
      M | a | b |
      c | $

      S | 1 | 2

      A | | | A -> c
      S | 4
assignment:
  hw
student: |-
  s001
`,
	} {
		perfect(t, h, how, text)
		if s, _ := sheet.Read([]byte(text), "en"); s.Student != "s001" {
			t.Errorf("%s: the student is %q", how, s.Student)
		}
	}
}

func TestTypedTextSurvivesBesideTags(t *testing.T) {
	for right, typed := range map[string]string{
		"'*' | +": "{*, +}", "a | '#'": "a, #", "'!=' | '=='": "!=, ==", "'~' | ε": "~, ε", "'01'": "01",
		"! | a": "! a", "? | a": "{?, a}", "& | x | b": "&x b", "ε": `"\epsilon"`,
		"a | b": "[a b]", "'!' | 'b'": "!!b",
	} {
		h := trial.Fixed(t, "S -> c A; A -> "+right, "first, ll1")
		marked(t, h, "", each("first: @\n  S: !!python/tuple [c]\n  A: "+typed+"\nll1: !!bool 'true'", "", "!!map")...)
		marked(t, h, "", "first: &id001\n  A: "+typed+"\n  S: c\nll1: yes")
	}
}

func TestAnAliasReachesOverTypedText(t *testing.T) {
	h := trial.Fixed(t, "S -> A; A -> B; B -> '*' | +", "first")
	marked(t, h, "", "first:\n  S: &both ['*', +]\n  A: {*, +}\n  B: *both")
}

func TestFaultsKeepTheirLinesInYAML(t *testing.T) {
	h := trial.Fixed(t, small, "first, table")
	told := faults(t, h, "? first\n: !!map\n  S: !!seq [a, b]\n\n  A: !!str q\ntable: !!str |\n  M | a\n  S | zz")
	for _, want := range []string{"Line 7, q", "Line 10, zz"} {
		if !strings.Contains(told, want) {
			t.Errorf("told %q, want %q", told, want)
		}
	}
}

func TestLinesTypedIntoASavedSheetStayApart(t *testing.T) {
	h := trial.Fixed(t, small, "first, table")
	perfect(t, h, "sorted", "answers:\n  x:\n    first: >\n      S: a, b\n      A: c, ε\n    table: >\n"+
		"      M | a | b | c | $\n      S | 1 | 2 | |\n      A | | | 3 | 4\nassignment: hw\n")
}
