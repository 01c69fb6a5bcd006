package kinds_test

import (
	"strings"
	"testing"

	"lookahead/internal/testkit/trial"
)

// typed is an answer to one question on a fixed grammar. Its lines have " ¶ " between them.
type typed struct{ rules, ask, answer string }

func (c typed) grade(t *testing.T) (score float64, said string) {
	t.Helper()
	kind, _, _ := strings.Cut(c.ask, ",")
	r := trial.Fixed(t, c.rules, "{kind: "+c.ask+"}").Answer(t, kind+": |\n  "+strings.ReplaceAll(c.answer, " ¶ ", "\n  "))
	return r.Score, trial.Findings(r)
}

const (
	terms       = "E -> E + T | T; T -> ( E ) | id"
	noRecursion = "rewrite, goals: [no-left-recursion]"
	repeating   = "ebnf: S -> A b*; A -> a | c"
	eitherToken = " ¶ void parseA() { if (currentToken == a) acceptIt(); else accept(c); }"
	twoTries    = "S|a a|1 ¶ a b|a a|match ¶ b|a|fail ¶ retreat ¶ S|a a|2 ¶ a c|a a|match ¶ "
)

func TestHowARightAnswerIsWrittenCostsNothing(t *testing.T) {
	const sum = "derivation, input: id + id"
	for _, c := range []typed{
		{terms, noRecursion, "R -> + T R | ε ¶ T -> ( E ) | id ¶ E -> T R"},
		{terms, "rewrite, goals: [ebnf]", "T -> '('E')' | id ¶ E -> T (+T)*"},
		{"S -> a S b | ε", "rewrite, goals: [no-epsilon]", "S -> a S b | a b ¶ S' -> S | ε"},
		{"S -> a S b | ε", "rewrite, goals: [cnf]", "A -> a ¶ B -> b ¶ X -> S B ¶ S -> A X | A B ¶ Z -> A X | A B | ε"},
		{"S -> a b | a c", "rewrite, goals: [left-factored, ll1]", "S -> a X ¶ X -> b | c ¶ X -> b"},
		{"S -> A c; A -> a A b | ε", "design, description: Nested.", "N -> a N b | ε ¶ Top -> N c"},

		{terms, sum, "E =1=> E + T =2=> T + T =4=> id + T =4=> id + id"},
		{terms, sum, "E ⇒₁ E + T ⇒₂ T + T ⇒₄ id + T ⇒₄ id + id"},
		{terms, sum, "E => E + T (E -> E + T) ¶ => T + T (E -> T) ¶ => id + T [T → id] ¶ => id + id (by T -> id)"},
		{terms, sum, "E -> E + T ¶ E -> T ¶ T -> id ¶ T -> id"},
		{terms, sum, "E => E + T ¶ E + T => T + T ¶ T + T => id + T ¶ id + T => id + id"},
		{terms, sum, "(1) (2) (4) (4)"},
		{"S -> A b; A -> a A | ε", "derivation, input: a b", "S => A b => a A b => a ε b => a b"},
		{"S -> A b; A -> a A | ε", "derivation, input: a b", "S => A b => a A b => a ε b = a b"},
		{terms, "tree, input: (id)", "E ¶ └─ T ¶    ├─ ( ¶    ├─ E ¶    │  └─ T ¶    │     └─ id ¶    └─ )"},
		{"S -> S | a", "ambiguity", "one: S => a ¶ two: S => S => a"},
		{"S -> S | a", "ambiguity", "one: | ¶   a ¶   S => a ¶ two: | S[S[a]]"},
		{terms, sum, "id + id ¶ E => E + T => T + T => id + T => id + id"},
		{terms, noRecursion, "E -> T R ¶ R -> + T R | empty ¶ T -> ( E ) | id"},
		{"S -> a A b B; A -> b c; B -> c", "phrases, input: a b c b c", "phrases: abcbc bc c ¶ simple: bc c ¶ handle: b c"},
		{"S -> a S | b", "topdown, transitions: true", "a, a -> pop ¶ b,b/eps ¶ ε, S / a S | b"},
		{"S -> A B c; A -> a | ε; B -> b | ε", "nullable", "A and B"},
		{terms, "follow", "FOLLOW(E) = FOLLOW(T) = {+, ), $}"},
		{"S -> A | b; A -> a", "first", "FIRST(S) = {a, b}, FIRST(A) = {a}"},
		{"S -> A | b; A -> a", "first", "S: a, b; A: a"},
		{terms, "first", "E, T: {(, id}."},
		{"S -> A b; A -> a B; B -> c", "first", "S = A = {a} B = {c}"},
		{"S -> A B; A -> a; B -> b", "follow", "FOLLOW(S) = {$} ¶ FOLLOW(A) = FIRST(B) = {b} ¶ FOLLOW(B) = FOLLOW(S) = {$}"},
		{"S -> T '#' S | ε; T -> 1", "derivation, input: '1 #'", "S => T # S => 1 # S => 1 # # done"},
		{"S -> T '#' S | ε; T -> 1", "derivation, input: '1 #'", "T # S (1) ¶ 1 # S (3) ¶ 1 # (2)"},
		{"S -> T '#' S | ε; T -> 1", "tree, input: '1 #'", "S(T(1) # S(ε))"},
		{"S -> '#'", "topdown, transitions: true", "#, # -> ε ¶ ε, S -> #"},
		{"S -> a S | ε", "trace, input: a", "$S | a$ | ¶ $Sa | a$ | S -> aS ¶ $S | $ | ¶ $ | $ | S -> ε"},
		{"S -> a S | ε", "trace, input: a", "S$ | a$ | ¶ aS$ | a$ | output S -> aS ¶ S$ | $ | match a ¶ $ | $ | output S -> ε"},
		{"S -> a S | ε", "trace, input: a", "S$ | a$ | 1 ¶ aS$ | a$ | ¶ S$ | $ | 2 ¶ $ | $ |"},
		{"ebnf: S -> a | a b", "ll1", "1: starters (both start with a)"},
		{"L -> L , E | E; E -> a", `phrases, input: "E , a"`, "phrases: E, a, E , a ¶ simple: E, a ¶ handle: E"},
		{"S -> a A a a | b A b a; A -> b | ε", "least-k", "ll: LL(2) ¶ strong: strong LL(3)"},

		{"S -> a S | b", "topdown, input: a b", "S|ab|expand ¶ aS|ab|compare ¶ S|b|expand ¶ b|b|compare ¶ ε|ε|accept"},
		{"S -> a S | b", "shift-reduce, input: a b", "$|ab$|shift ¶ $a|b$|shift ¶ $ab|$|reduce ¶ $aS|$|reduce ¶ $S|$|accept"},
		{"S -> a S | b", "shift-reduce, input: a b", "$|ab$|shift ¶ $a|b$|shift ¶ $ab|$|reduce b -> S ¶ $aS|$|aS -> S ¶ $S|$|accept"},
		{"S -> a b | a c", "backtrack, input: a a", twoTries + "c|a|error"},
		{"S -> a b | a c", "backtrack, input: a a", twoTries + "c|a|fail ¶ c|a|retreat ¶ error"},
		{"S -> a b | a c", "backtrack, input: a a", twoTries + "c|a|fail ¶ S|a a|error"},

		{repeating, "calls, input: a b", "parseS, parseA, accept(a), accept(b), accept(EOF)"},
		{repeating, "calls, input: a b", "parse() ¶ parseS() ¶ parseA() ¶ accept(a) ¶ return ¶ accept(b) ¶ accept"},
		{"S -> A b; A -> a | c", "calls, input: a c", "parseS, parseA, accept(a), accept(b), error"},
		{repeating, "parser", "void parseS() { parseA(); while (currentToken == b) acceptIt(); } ¶ void accept(Token t) { if (currentToken == t) scan(); }" + eitherToken},
		{repeating, "parser", `void parseS() throws A, B { parseA(); while ("b".equals(currentToken)) acceptIt(); } # the loop` + eitherToken},
		{repeating, "parser", `void parseS() { parseA(); while ("b" == currentToken.getKind()) acceptIt(); if (currentToken in (a, c)) return error(); }` + eitherToken},
		{"S -> '#' S | a", "parser", "void parseS() { while (currentToken in { # }) accept(#); accept(a); }"},
	} {
		if score, said := c.grade(t); score != 1 {
			t.Errorf("%s scores %.2f:\n%s", c.answer, score, said)
		}
	}
}

func TestLenientReadingRescuesNoWrongAnswer(t *testing.T) {
	const factors = "E -> E + T | T; T -> T * F | F; F -> ( E ) | id"
	const rest = " ¶ T -> F B ¶ B -> * F B | ε ¶ F -> ( E ) | id"
	for _, c := range []struct {
		typed
		says string
		most float64
	}{
		{typed{"S -> a S b | ε", "design, description: Nested.", "S -> a T b ¶ T -> S | ε"}, "ε is in the language", 0.5},
		{typed{"S -> a S b | ε", "design, description: Nested.", "S -> ε | ab | aabb | aaabbb | aaaabbbb | aaaaabbbbb"}, "is in the language", 0.05},
		{typed{terms, noRecursion, "R -> + T | ε ¶ E -> T R ¶ T -> ( E ) | id"}, "id + id + id is in the language", 0.5},
		{typed{terms, noRecursion, "T -> ( E ) | id ¶ E -> E + T | T"}, "E is left-recursive", 0},
		{typed{factors, noRecursion, "E -> T (+ T)* ¶ T -> F (* F)* ¶ F -> ( E ) | id"}, "is EBNF", 0},
		{typed{factors, noRecursion, "E -> T A ¶ A -> + T | ε" + rest}, "first is A -> + T:", 0.5},
		{typed{factors, noRecursion, "E -> T A ¶ A -> + T A" + rest}, "with A -> ε added", 0},
		{typed{factors, noRecursion, "E -> T A ¶ A -> + F A | ε" + rest}, "first is A -> + F A:", 0.5},
		{typed{factors, noRecursion, "E -> T A ¶ A -> + T A" + rest}, "No string of terminals is derived from E, A", 0},
		{typed{"S -> b | a S | ε", "design, description: Any.", "S -> b | X ¶ X -> a X | a | a b"}, "with S -> ε added", 0.5},
		{typed{terms, noRecursion, "E -> XR ¶ R -> +XR | ε"}, ": X is neither", 0},
		{typed{"S -> A | b; A -> a", "first", "FIRST(S) = {b}, FIRST(A) = {a, b}"}, "Missing: a", 0},
		{typed{"S -> a S | ε", "trace, input: a", "S$ | a$ | ¶ aS$ | a$ | ¶ S$ | $ | ¶ $ | $ |"}, "no action", 0.5},
		{typed{terms, "derivation, input: id + id", "E => E => E => E => E"}, "", 0},
		{typed{"S -> a b | a c | a d", "backtrack, input: a d", "fail ¶ retreat ¶ fail ¶ retreat ¶ accept"}, "", 0.1},
		{typed{"S -> a b | a c", "backtrack, input: a a", "S|a a|1 ¶ a b|a a|match ¶ b|a|error"}, "", 0.3},
		{typed{repeating, "calls, input: a b", "parseS, parseA, accept(a), accept(b), accept(b)"}, "ended", 0.8},
		{typed{"S -> a S | A; A -> b", "member, of: [a b, a A, b a, A a]", "a b: sentence ¶ a A: form ¶ b a: sentence ¶ A a: form"}, "No sentence starts with b a", 0},
		{
			typed{"S -> A B | B C; A -> B A | a; B -> C C | b; C -> A B | a", "cyk, input: b a a b a", "M|1|2|3|4|5 ¶ 1|B|A,C|A,C|B|A,C ¶ 2|{}|{}|{}|{} ¶ 3|{}|{}|{} ¶ 4|{}|{} ¶ 5|S"},
			"Missing", 0.4,
		},
	} {
		if score, said := c.grade(t); score > c.most || !strings.Contains(said, c.says) {
			t.Errorf("%s scores %.2f:\n%s", c.answer, score, said)
		}
	}
}

func TestAnAnswerMayStartBehindTheSheetsBar(t *testing.T) {
	for ask, text := range map[string]string{
		"tree, input: a b":           "tree: | S[a S[b]]",
		"derivation, input: a b":     "derivation: | 1 2",
		"trace, input: b":            "trace: | S$ | b$ | 2\n  b$ | b$ | match\n  $ | $ | accept",
		"topdown, input: b":          "topdown: | S$ | b$ | 2 |\n  | b$ | b$ | match |\n  | $ | $ | accept |",
		"topdown, transitions: true": "topdown: | ε, S -> a S | b\n  a, a -> ε\n  b, b -> ε",
		"design, description: Any.":  "design: |S -> a S\n  | b",
		"calls, input: b":            "calls: | parseS()\n  accept(b)",
		"parser":                     "parser: | void parseS() {\n  while (currentToken == a) acceptIt();\n  accept(b); }",
	} {
		if r := trial.Fixed(t, "S -> a S | b", "{kind: "+ask+"}").Answer(t, text); r.Score != 1 {
			t.Errorf("%s scores %.2f:\n%s", text, r.Score, trial.Findings(r))
		}
	}
}

func TestOneSlipCostsOnce(t *testing.T) {
	const sole, parts = "S -> A B; A -> a | ε; B -> b | c", "ebnf: S -> A* d; A -> b | c B; B -> (f A)?"
	for _, c := range []struct{ rules, ask, answers, want string }{
		{sole, "first, predict", "first: {S: [a, b], A: [a, ε], B: [b, c]}\npredict: {1: [a, b], 2: [a], 3: [b, c], 4: [b], 5: [c]}", "first S wrong; predict 1 carried"},
		{sole, "first, predict", "first: {S: [a, b], A: [a, ε], B: [b, c]}\npredict: {1: [a], 2: [a], 3: [b, c], 4: [b], 5: [c]}", "first S wrong; predict 1 wrong"},
		{
			parts, "follow", "follow:\n 1: $\n 2: d\n 3: d\n 4: d\n 5: d\n 6: d\n 7: d\n 8: d",
			"follow 3 wrong; follow 4 carried; follow 5 carried; follow 6 carried; follow 7 carried; follow 8 carried",
		},
		{
			parts, "follow", "follow:\n 1: d\n 2: d\n 3: d\n 4: d\n 5: d\n 6: d\n 7: d\n 8: d",
			"follow 1 wrong; follow 3 wrong; follow 4 wrong; follow 5 wrong; follow 6 wrong; follow 7 wrong; follow 8 wrong",
		},
		{
			"S -> a A; A -> b | c", "{kind: backtrack, input: a c}",
			"backtrack: |\n S|ac|1\n aA|ac|match\n A|c|?\n b|c|fail\n retreat\n A|c|3\n c|c|match\n $|$|accept", "backtrack 3 unreadable",
		},
		{"S -> A b; A -> a | ε", "follow, guards", "follow: {S: [$], A: [b, $]}\nguards: {1: [a], 2: [b, $]}", "follow A wrong; guards 2 carried"},
		{"ebnf: S -> A* d; A -> b c", "first, guards", "first: {1: [b, d], 2: [b, ε], 3: [b]}\nguards: {1: [b, c]}", "guards 1 wrong"},
		{"S -> a", "{kind: topdown, transitions: true}", "topdown: |\n a, a -> what\n ε, S -> a", "topdown a, a -> ε wrong; topdown topdown unreadable"},
	} {
		if got := trial.Flagged(trial.Fixed(t, c.rules, c.ask).Answer(t, c.answers)); got != c.want {
			t.Errorf("%s\nflags %q, want %q", c.answers, got, c.want)
		}
	}
}

func TestADoubtfulReadingThatCostsPointsIsTold(t *testing.T) {
	const plain, list, digits = "S -> a A | b B; A -> c | ε; B -> d", "S -> ( L ) | a; L -> L , S | S", "N -> B N | ε; B -> 0 | 1"
	const head, hash = "|\n M|a|b|c|d|#\n S|1|2|||\n", `notation: {end: "#"}`
	for _, c := range []struct{ rules, ask, settings, answer, want string }{
		{plain, "table", hash, head + " A||3||4\n B||||5|", "row-short"},
		{plain, "table", hash, head + " A|||3||4\n B||||5", ""},
		{plain, "follow", hash, "\n S: a # the start\n A: $\n B: $", "hash-comment"},
		{plain, "follow", hash, "\n S: $ # the start\n A: a\n B: $", ""},
		{plain, "follow", hash, "\n S: {a} # the start\n A: $\n B: $", ""},
		{list, "follow", "", "\n S: $ ) ,\n L: {),}", "bare-comma"},
		{list, `phrases, input: "( S , a )"`, "", "\n phrases: S, a, S,a, (S,a)", "bare-comma"},
		{digits, "table", "", "|\n M|0|1|$\n N|B N|B N|ε\n B|3|1|", "number-or-terminal"},
		{digits, "table", "", "|\n M|0|1|$\n N|1|1|1\n B|3|4|", ""},
		{"R -> R '|' a | a", noRecursion, "", "|\n R -> a X\n X -> | a X | ε", "bare-bar"},
		{"R -> R '|' a | a", noRecursion, "", "|\n R -> a X\n X -> '|' a | ε", ""},
	} {
		kind, _, _ := strings.Cut(c.ask, ",")
		got := ""
		for _, stray := range trial.Fixed(t, c.rules, "{kind: "+c.ask+"}", c.settings).Answer(t, kind+": "+c.answer).Questions[0].Strays {
			got += string(stray.Code)
		}
		if got != c.want {
			t.Errorf("%s\nis told %q, want %q", c.answer, got, c.want)
		}
	}
}
