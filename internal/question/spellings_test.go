package question_test

import (
	"strings"
	"testing"

	"lookahead/internal/trial"
)

// typed is an answer to one question on a fixed grammar. Its lines have " ¶ " between them.
type typed struct{ rules, ask, answer string }

func (c typed) grade(t *testing.T) (score float64, said string) {
	t.Helper()
	kind, _, _ := strings.Cut(c.ask, ",")
	r := trial.Fixed(t, c.rules, "{kind: "+c.ask+"}").Answer(t, kind+": |\n  "+strings.ReplaceAll(c.answer, " ¶ ", "\n  "))
	return r.Score, findings(r)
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
		{typed{factors, noRecursion, "E -> T A ¶ A -> + T | ε" + rest}, "first is A -> + T.", 0.5},
		{typed{factors, noRecursion, "E -> T A ¶ A -> + T A" + rest}, "first is A -> + T A.", 0},
		{typed{factors, noRecursion, "E -> T A ¶ A -> + F A | ε" + rest}, "first is A -> + F A.", 0.5},
		{typed{terms, "derivation, input: id + id", "E => E => E => E => E"}, "", 0},
		{typed{"S -> a b | a c | a d", "backtrack, input: a d", "fail ¶ retreat ¶ fail ¶ retreat ¶ accept"}, "", 0.1},
		{typed{"S -> a b | a c", "backtrack, input: a a", "S|a a|1 ¶ a b|a a|match ¶ b|a|error"}, "", 0.3},
		{typed{repeating, "calls, input: a b", "parseS, parseA, accept(a), accept(b), accept(b)"}, "ended", 0.8},
		{typed{"S -> a S | A; A -> b", "member, of: [a b, a A, b a, A a]", "a b: sentence ¶ a A: form ¶ b a: sentence ¶ A a: form"}, "It is neither", 0},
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
