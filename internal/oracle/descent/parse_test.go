package descent_test

import (
	"slices"
	"strings"
	"testing"

	"lookahead/internal/answer/text"
	"lookahead/internal/grammar"
	"lookahead/internal/grammar/syntax"
	"lookahead/internal/oracle/descent"
)

func vocabulary() *grammar.Vocabulary {
	return grammar.NewVocabulary(syntax.MustParse("S -> a A | '(' S ')'\nA -> b A | ε"), grammar.DefaultNotation())
}

const soundA = "\nvoid parseA() { while (currentToken == b) accept(b); }"

func TestAnUnclosedCallCostsOnlyItsProcedure(t *testing.T) {
	// What follows error is never read, so it cannot be at fault.
	for call, faulty := range map[string]bool{"accept(a;": true, "match(a": true, "error({;": false, "error(": false} {
		p := descent.Parse(vocabulary(), text.CommonNames(), "void parseS() { "+call+" }"+soundA, 1)
		if s := p.Procedures["parseS"]; s == nil || (s.Fault != nil) != faulty {
			t.Errorf("with %s, parseS is %+v", call, s)
		}
		if a := p.Procedures["parseA"]; a == nil || a.Fault != nil {
			t.Errorf("with %s, parseA is %+v", call, a)
		}
	}
}

func TestWhatTakesNoPartInParsingIsSetAside(t *testing.T) {
	lines := []string{
		"My parser:",
		"```c",
		"void match(int t) {",
		"  if (tok == t) tok = scan(); }",
		"void S() {",
		`  printf("in S");`,
		"  match(a); A(); }",
		"int main() { S(); }",
		"```",
	}
	p := descent.Parse(vocabulary(), text.CommonNames(), strings.Join(lines, "\n"), 1)
	if want := []int{1, 3, 6, 8}; !slices.Equal(p.Aside, want) || p.Faults != nil {
		t.Errorf("the lines %v are set aside, want %v; the faults are %v", p.Aside, want, p.Faults)
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		`void parseS() { if (currentToken in {"a"}) { accept("a"); parseA(); } else error({; }` + soundA,
		"S() throws E, F { switch (token) { case a: acceptIt(); A(); break; case '(': match('('); S(); match(')'); return; default: error(); } }",
		"void accept(Token t) { x } # note\nparseA() { do { accept(b); continue; } while (!(b != token || token == EOF)); /* c */ }",
		"accept(parseS() {}",
		"```py\ndef S(self):\n  t = peek()\n  if t in ('a',): return eat(t) and A()\n  match t:\n    case _: raise E\n```",
		"procedure A; begin case sym of b: begin advance; A end; else { no } end; repeat i := i + 1 until s[i] <> b end.",
		"<pre>1. S()\n2.   if tok = a then print 'error' elsif LPAREN = tok then tok = next() end if\n3. end S</pre>",
	} {
		f.Add(seed)
	}
	v := vocabulary()
	input, _ := v.Word("( a b b )")
	f.Fuzz(func(t *testing.T, typed string) {
		p := descent.Parse(v, text.CommonNames(), typed, 1)
		lines := p.Aside
		for _, fault := range p.Faults {
			lines = append(lines, fault.Line)
		}
		last := 1 + strings.Count(typed, "\n")
		if slices.ContainsFunc(lines, func(line int) bool { return line < 1 || line > last }) {
			t.Errorf("the lines %v are named, of %d", lines, last)
		}
		descent.Calls(v, p, input)
	})
}
