package syntax_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/grammar"
	"lookahead/internal/grammar/syntax"
	"lookahead/internal/kit/random"
	"lookahead/internal/testkit/rounds"
)

// listed writes a grammar without the printer, which is under test too.
func listed(g *grammar.Grammar) string {
	var rules []string
	for _, r := range g.Rules() {
		rules = append(rules, r.Left+"="+strings.Join(r.Right, "·"))
	}
	return strings.Join(rules, " ")
}

func parses(t *testing.T, want string, noted bool, texts ...string) {
	t.Helper()
	for _, text := range texts {
		g, notes, err := syntax.Parse(text, syntax.Options{})
		if err != nil {
			t.Errorf("%q: %v", text, err)
		} else if listed(g) != want || noted != (len(notes) > 0) {
			t.Errorf("%q is read as %s with notes %v, want %s", text, listed(g), notes, want)
		}
	}
}

func TestParseSpellings(t *testing.T) {
	const want = "S=a·S·b S="
	for _, arrow := range []string{"->", "→", "::=", "-->", "⟶", "=>", `\to`, `\rightarrow`, "&rarr;", "- >"} {
		parses(t, want, false, "S "+arrow+" a S b | ε")
	}
	for _, empty := range []string{"ϵ", "𝜀", "𝜺", "𝝴", "λ", "Λ", "eps", "epsilon", "EPSILON", "lambda", `\epsilon`, `\varepsilon`, `\lambda`, "''", `""`, "~", "空", "/* empty */", ""} {
		parses(t, want, false, "S -> a S b | "+empty, "S -> a S b\nS -> "+empty, "S -> a S b\n  | "+empty)
	}
	parses(t, want, false, "S : a S b\n  | ;", "S\n  : a S b\n  |\n  ;", "S = a S b | ε.", "1. S -> a S b\n2) S -> ε", "(1) S -> a S b | ε", "S -> a S b | ε # nested pairs", "# pairs\nS -> 'a' S \"b\" | ε")
	parses(t, want, true, "S -> aSb | ε", "S→aSb|λ", "S -> a S b | e", "S -> a S b / ε", "S -> aSb/ε")
	parses(t, "S=a·A A=b", false, "S -> a А\nA -> b", "S -> a A\nА -> b", "S -> a A, A -> b")
	parses(t, "S=a·A A=b", true, "S -> a A.\nA -> b.")
	parses(t, "T=(·E·) T=int·Y E=T Y=", true, "T→(E)|intY\nE→T\nY→ε")
	parses(t, "S=S·(·S·)·S S=", true, "S -> S (S) S | ε")
	parses(t, "E=T·E' E'=+·T·E' E'= T=id", true, "E -> TE’\nE′ -> +TE´ | ε\nT -> id")
	long := "<" + strings.Repeat("long-", 20) + "name>"
	parses(t, "<s>=a·"+long+" "+long+"=b", true, "<s> ::= a"+long+"\n"+long+" ::= b")
	parses(t, "S=ab S=ac", true, "S -> ab | ac")
	parses(t, "S=id S=num", false, "S -> id | num")
	parses(t, "S=a", true, "S -> a # b c")
	parses(t, "S=a S= S=b", true, "S -> a || b")
	parses(t, "S=ID·D D=x", false, "S -> ID D\nD -> x")
	for _, name := range []string{"B''", "E1", "term_tail", "stmt-list", "<expr>"} {
		parses(t, fmt.Sprintf("S=a·%s %[1]s=b", name), false, fmt.Sprintf("S -> a %s\n%[1]s -> b", name))
	}
	for _, sign := range []string{",", ";", "{", "}", "[", "]", "#", "-", "=", ":", "e", "λ", "7"} {
		parses(t, fmt.Sprintf("S=%s·S·%[1]s S=%[1]s S=a", sign), false, fmt.Sprintf("S -> %s S %[1]s | %[1]s | a", sign))
	}
}

func TestParseMarkupAndLayouts(t *testing.T) {
	const want = "S=a·A S= A=*·b"
	parses(t, want, false,
		"S <- a A | ε\nA <- * b",
		"* S ← a A | ε\n* A ← * b",
		"S -> a A\n  -> ε\nA -> * b",
		"S -> a A | ε\nA -> * b /* starred */",
		"*S* -> *a A* | ε\n*A* -> *\\* b*",
		"1. S -> a A    3. A -> * b\n2. S -> ε",
		"G = ({S, A}, {a, b, *}, {S → a A | ε, A → * b}, S)",
		"| Left | Right |\n|---|---|\n| S | a A |\n| | ε |\n| A | * b |",
		"\\begin{align*}\nS &\\to a A \\mid \\epsilon \\\\\nA &\\to * \\texttt{b}\n\\end{align*}",
	)
	parses(t, want, true,
		"Answer:\nS -> a A | ε\nA -> * b",
		"S -> a A | ε   (P1)\nA -> * b   (P2)",
		"S -> a A | ε,\nA -> * b.",
	)
	parses(t, "S=write·(·S·)·; S=x·;·S", true, "S -> write(S); | x; S")
	parses(t, "S=(·S·) S=(·) S=S·sq)", true, "S -> ( S ) | () | S sq)")
	parses(t, "S=a·g·d S=A·b A=nil", true, "S -> agd | Ab\nA -> nil")
	parses(t, "S=a·S S=empty", true, "S -> a S | empty")
	parses(t, "T=T·->·T T=int", true, "T -> T -> T | int")
	parses(t, "s=t·->·t t=a", false, "s : t -> t ;\nt : a ;")
	parses(t, "S=$·a·$ S=b·$", false, "S -> $ a $ | b $")
	parses(t, `S=\frac·S·S S=\alpha`, false, `S -> \frac S S | \alpha`)
	if g := syntax.MustParse("G = (N, T, P, S); A -> a; S -> A b"); g.Name(g.Start) != "S" {
		t.Errorf("the declared start symbol is not taken: %s", g)
	}
}

func TestParseFaults(t *testing.T) {
	for text, want := range map[string]syntax.Fault{"# none": syntax.NoRules, "S -> a\nb c": syntax.NoArrow, "S -> aA A->b": syntax.HoldsArrow, "a S -> b": syntax.BadLeftSide, "S -> " + strings.Repeat("|", grammar.MaxProductions): syntax.TooLarge} {
		_, _, err := syntax.Parse(text, syntax.Options{})
		if bad := (*syntax.SyntaxError)(nil); !errors.As(err, &bad) || bad.Fault != want {
			t.Errorf("%.20q is refused with %v, want %s", text, err, want)
		}
	}
}

func TestTextQuotesOnlyWhatItMust(t *testing.T) {
	for _, text := range []string{"S -> fn str := e ; S | a / b | e | ε\n", "S -> 'aSb' | '|' | '#' | 'λ'\n", "S -> a ';'\nA -> b ';'\nB -> ';'\n"} {
		if got := syntax.MustParse(strings.ReplaceAll(text, " ; ", " ';' ")).String(); got != text {
			t.Errorf("%q is printed as %q", text, got)
		}
	}
}

func TestTextReadsBack(t *testing.T) {
	nonterminals := []string{"S", "A", "E'", "expr", "<list>", "D"}
	terminals := strings.Fields(`a b d e id fn str := -> => , ; . { } [ ] ( ) # - = : | || / // /* λ ε eps ~ 1 01 $ ' " a' aSb ID (S) expr; x. < > <= \mid А`)
	r := random.New("text")
	for range rounds.Of(5000) {
		var rules []grammar.Rule
		names := nonterminals[:r.Between(1, len(nonterminals))]
		var symbols []string
		for range 3 {
			symbols = append(symbols, random.Pick(r, terminals))
		}
		symbols = append(symbols, random.Pick(r, names))
		for _, left := range names {
			for range r.Between(1, 2) {
				rule := grammar.Rule{Left: left}
				for range r.Below(4) {
					rule.Right = append(rule.Right, random.Pick(r, symbols))
				}
				rules = append(rules, rule)
			}
		}
		g := grammar.New("S", rules)
		n := grammar.DefaultNotation()
		n.Epsilon = random.Pick(r, []string{"ε", "ε", "λ", "e"})
		n.Arrow = random.Pick(r, []string{"->", "→", "::="})
		n.Or = random.Pick(r, []string{"|", "|", "/"})
		text := grammar.NewVocabulary(g, n).Text()
		back, notes, err := syntax.Parse(text, syntax.Options{Notation: n})
		if err != nil {
			t.Fatalf("%s: %v", text, err)
		}
		isUnexpected := func(note syntax.Note) bool { return !strings.Contains(note.Text, "has no rule") }
		if listed(back) != listed(g) || slices.ContainsFunc(notes, isUnexpected) {
			t.Fatalf("%sin %v is read as %s with notes %v", text, n, listed(back), notes)
		}
	}
}

var grammarSeeds = []string{"G[S]: P = { $S \\to a$,  A → b; }", "| A | B |\n|-|-|\n| 1 | S | → | a<br>b |\n| | c |",
	"E -> TE'\nE' -> +TE' | ε\nT -> '(' E ')' / id # a remark", "s : a s\n | /* empty */ ;", "<a b> ::= <a b> \"x\" | λ.", "1. S = {a [b]} (c | d)* e?, A -> b"}

func fuzzReader(f *testing.F, ebnf bool) {
	given := syntax.MustParse("E -> E + T | '(' id ')' | '#' ';'; T -> a")
	for _, seed := range grammarSeeds {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, o := range []syntax.Options{{}, {Given: given, Notation: grammar.DefaultNotation()}} {
			g, _, _, err := syntax.Read(text, ebnf, o)
			var bad *syntax.SyntaxError
			namesALine := errors.As(err, &bad) && 1 <= bad.Line && bad.Line <= strings.Count(text, "\n")+1
			if err != nil && !namesALine {
				t.Errorf("%v has no line of the text", err)
			} else if err == nil && g.String() == "\n" {
				t.Error("a grammar without rules was accepted")
			}
		}
	})
}

func FuzzParse(f *testing.F)     { fuzzReader(f, false) }
func FuzzParseEBNF(f *testing.F) { fuzzReader(f, true) }

func BenchmarkParseFloods(b *testing.B) {
	floods := []struct{ start, repeated string }{
		{start: "S -> S", repeated: "a"},
		{start: "S -> ", repeated: "Sa"},
		{start: "S -> a\n", repeated: "| a b c d e f g h i # so so\n"},
		{start: "S -> a", repeated: ", S -> a b c d e f g h i"},
		{start: "S -> ", repeated: "'"},
		{start: strings.Repeat("A", 1<<18) + " -> ", repeated: "a"},
	}
	for _, flood := range floods {
		text := flood.start + strings.Repeat(flood.repeated, (1<<20-len(flood.start))/len(flood.repeated))
		b.Run(flood.repeated, func(b *testing.B) {
			for b.Loop() {
				if _, _, err := syntax.Parse(text, syntax.Options{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func TestAMistypedNonterminalIsPointedOut(t *testing.T) {
	for text, want := range map[string]int{"Stmt -> print Exp\nExpr -> id": 1, "S -> a B": 1, "S -> a 'B'": 0, "S -> if ID": 0, "stmt -> If id": 0} {
		if _, notes, err := syntax.Parse(text, syntax.Options{}); err != nil || len(notes) != want {
			t.Errorf("%q gives %v, %v", text, notes, err)
		}
	}
}
