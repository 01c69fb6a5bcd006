package procedures_test

import (
	"testing"

	"lookahead/internal/testkit/marked"
)

func TestOtherRightAnswers(t *testing.T) {
	marked.CheckRight(t, []marked.Right{
		{
			Name:  "a switch in a loop",
			Rules: "ebnf: S -> a (b | c S)* d",
			Ask:   "parser",
			Lines: []string{
				"parser: |",
				"  protected void parseS() {",
				"    accept(a);",
				"    while (currentToken != d)",
				"      switch (currentToken.kind) {",
				"        case b: acceptIt(); break;",
				`        case "c": acceptIt(); parseS(); break;`,
				"        default: report a syntax error",
				"      }",
				"    acceptIt();",
				"  }",
			},
		},
		{
			Name:  "a loop for tail recursion",
			Rules: "S -> a A; A -> b A | ε",
			Ask:   "parser",
			Lines: []string{
				"parser: |",
				`  parseS() { accept("a"); while (currentToken == "b") acceptIt(); }`,
			},
		},
	})
}

func TestWrongAnswersAndTheirFindings(t *testing.T) {
	marked.CheckWrong(t, []marked.Wrong{
		{
			Name:  "calls left out",
			Rules: "ebnf: S -> A b*; A -> a | c",
			Ask:   "{kind: calls, input: a b}",
			Lines: []string{"calls: accept(a), accept(b)"},
			Says:  "A step is skipped",
			Most:  0,
		},
		{
			Name:  "an if for a loop",
			Rules: "ebnf: S -> A b*; A -> a | c",
			Ask:   "parser",
			Lines: []string{
				"parser: |",
				"  void parseS() {",
				"    parseA();",
				"    if (currentToken == b) acceptIt();",
				"  }",
				"  void parseA() { if (currentToken == a) acceptIt(); else accept(c); }",
			},
			Says:  "rejects a b b, which is a sentence. On this input, parseS must follow S -> A b*",
			Least: 0.17,
			Most:  0.5,
		},
		{
			Name:  "a loop that reads nothing",
			Rules: "ebnf: S -> A b*; A -> a | c",
			Ask:   "parser",
			Lines: []string{
				"parser: |",
				"  void parseS() { parseA(); while (currentToken == b) { } }",
				"  void parseA() { if (currentToken == a) acceptIt(); else accept(c); }",
			},
			Says:  "never stops on a b",
			Least: 0.17,
			Most:  0.5,
		},
		{
			Name:  "any token accepted",
			Rules: "ebnf: S -> A b*; A -> a | c",
			Ask:   "parser",
			Lines: []string{
				"parser: |",
				"  void parseS() { parseA(); while (currentToken == b) acceptIt(); }",
				"  void parseA() { acceptIt(); }",
			},
			Says:  "accepts b, which is not a sentence",
			Least: 0.17,
			Most:  0.5,
		},
		{
			Name:  "a statement of another language",
			Rules: "ebnf: S -> A b*; A -> a | c",
			Ask:   "parser",
			Lines: []string{
				"parser: |",
				"  void parseS() { System.exit(0); }",
				"  void parseA() { if (currentToken == a) acceptIt(); else accept(c); }",
			},
			Says:  "System does not fit here",
			Least: 0.17,
			Most:  0.5,
		},
	})
}
