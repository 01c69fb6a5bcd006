package grammarfile_test

import (
	"errors"
	"reflect"
	"strings"
	"testing"

	"lookahead/internal/grammar"
	"lookahead/internal/grammar/syntax"
	"lookahead/internal/grammar/syntax/grammarfile"
)

// listed writes the rules on one line, the EBNF ones with every terminal quoted.
func listed(file grammarfile.File) string {
	if file.EBNF != nil {
		return strings.Join(strings.Fields(strings.ReplaceAll(file.EBNF.Exact(), "\n", " ; ")), " ")
	}
	var rules []string
	for _, r := range file.Grammar.Rules() {
		rules = append(rules, r.Left+"="+strings.Join(r.Right, "·"))
	}
	return strings.Join(rules, " ")
}

var readings = []struct{ name, text, want, note string }{
	{name: "g.y", text: "%token N\n%%\ns : s '+' N { f('}', \"}\"); /* } */ } | %empty\nt : ';'", want: "s=s·+·N s= t=;"},
	{name: "g.YY", text: "%token <a<b>> P \"+\" N 300 _(\"n\")\n%%\ne[x] : e[l] \"+\" N | \"n\" ;", want: "e=e·+·N e=N"},
	{name: "g.y", text: "%%\ns : 'a' {x} 's' <t>{y} s {z} ; | '\\'' '\\n' ;\n%%\n{", want: `s=a·'s'·s s='·\n`, note: "mid-rule"},
	{name: "g.y", text: "%%\ns : A | error ;", want: "s=A s=error", note: "recovery"},
	{name: "g.y", text: "S -> a S | ε", want: "S=a·S S="},
	{name: "g.y", text: "%%\nE : E + a | a ;\n%%", want: "E=E·+·a E=a"},

	{name: "g.g4", text: "parser grammar P; options { tokenVocab=L; } @parser::members { int i; }\n" +
		"s[int n] returns [int v] locals [int w] @init {f();} : <assoc=right> xs+=A*? t[1] {g();} # L | ;\n" +
		"catch [E e] {} finally {}\nt : 'x'<o=p> ;", want: "s -> 'A'* t | ε ; t -> 'x'"},
	{name: "g.g4", text: "grammar G; a : P '+' '-' ; s : a EOF ; P : '+' ; M : '-' ; fragment Q : ['[;] ;",
		want: "s=a a=P·P·-", note: "start symbol"},
	{name: "g.g4", text: "grammar G; s : l+ ; l : A (N | EOF) ;", want: "s -> l+ ; l -> 'A' ('N' | 'EOF')", note: "EOF"},

	{name: "g.jff", text: jflap("S", "a&lt;B", "S", "λ"), want: "S=a·<·B S= B=B", note: "B has no production"},

	{name: "g.ebnf", text: "(* a (* b *) *) whole number = 2 * digit, {end mark}- ; digit = '0' | \"\\\" ;",
		want: `whole-number -> digit digit 'end-mark'+ ; digit -> '0' | '\'`},
	{name: "g.ebnf", text: "S = [sign] T {\"+\" T}.\nT = id\n  | \"\\\"\" .", want: `S -> [ 'sign' ] T { '+' T } ; T -> 'id' | '"'`},
	{name: "g.ebnf", text: "[1] doc ::= item+ /* x */ [ WFC: so ]\n[2] item\n  ::= name? #x20\n[3] name ::= ch ch*\n[4] ch ::= [eE]",
		want: "doc -> item+ ; item -> name? '#x20' ; name -> 'ch' 'ch'*", note: "character class `[eE]`"},
	{name: "g.ebnf", text: "<a b> ::= <a b> <c>? | ε -- so\n<c> ::= \" \"", want: "<a-b> -> <a-b> <c>? | ε ; <c> -> '␣'"},
	{name: "g.ebnf", text: "d = '0' | '1' ;\nn = d, {d} ;\ne = n | '(', e, ')' ;",
		want: "e -> n | '(' e ')' ; d -> '0' | '1' ; n -> d { d }", note: "start symbol"},
	{name: "g.ebnf", text: "s = id, s | empty ; id = l - 'x' ; l = 'x' | 'y' ;", want: "s=id·s s=empty", note: "exception"},
	{name: "g.ebnf", text: "E -> TE' | ε\nE' -> {a}\nT -> b", want: "E -> T E' | ε ; E' -> { 'a' } ; T -> 'b'", note: "split"},
}

func jflap(sides ...string) string {
	text := `<?xml version="1.0" encoding="ISO-8859-1"?><structure>&#13;<type>grammar</type>`
	for i := 0; i < len(sides); i += 2 {
		text += "\n<production><left>" + sides[i] + "</left><right>" + sides[i+1] + "</right></production>"
	}
	return text + "</structure>"
}

func TestReadings(t *testing.T) {
	for _, c := range readings {
		file, err := grammarfile.Read(c.name, c.text, grammarfile.Options{})
		if err != nil {
			t.Errorf("%s\nis refused: %v", c.text, err)
			continue
		}
		var notes string
		for _, note := range file.Notes {
			notes += note.Text
		}
		hasStrayNotes := c.note == "" && notes != ""
		if listed(file) != c.want || !strings.Contains(notes, c.note) || hasStrayNotes {
			t.Errorf("%s\nis read as %s with notes %q, want %s with %q", c.text, listed(file), notes, c.want, c.note)
		}
	}
}

func TestRefusalsNameTheCause(t *testing.T) {
	for _, c := range []struct {
		name, text, want string
		line             int
	}{
		{name: "g.y", text: "%%\ns : %?{ new } 'a' ;", want: "predicate `{ new }`", line: 2},
		{name: "g.y", text: "%start t\n%%\ns : 'a' ;", want: "start symbol t", line: 1},
		{name: "g.y", text: "%token s\n%%\ns : 'a' ;", want: "declared as a token", line: 3},
		{name: "g.y", text: "%%\n\ns : 'a' { ;", want: "never closed", line: 3},
		{name: "g.g4", text: "grammar G;\ns : {ok()}? A ;", want: "predicate `{ok()}`", line: 2},
		{name: "g.g4", text: "grammar G;\ns : ~A ;", want: "negated set", line: 2},
		{name: "g.g4", text: "grammar G;\ns : A . ;", want: "wildcard", line: 2},
		{name: "g.g4", text: "grammar G;\ns : [a-z] ;", want: "character class `[a-z]`", line: 2},
		{name: "g.g4", text: "grammar G;\ns : A\nt : B ;", want: "ends the rule s", line: 3},
		{name: "g.g4", text: "grammar G; import H;\ns : t ;", want: "import", line: 2},
		{name: "g.g4", text: "lexer grammar L; A : 'a' ;", want: "no parser rule", line: 1},
		{name: "g.jff", text: "<structure><type>pda</type></structure>", want: `"pda"`, line: 1},
		{name: "g.jff", text: jflap("S", "a", "aB", "b"), want: "not context-free", line: 3},
		{name: "g.jff", text: "<structure>\n<production>", want: "not a whole JFLAP file", line: 2},
		{name: "g.ebnf", text: "s ::= [a-z]+", want: "character class `[a-z]`", line: 1},
		{name: "g.ebnf", text: "e ::= f\nf ::= [0-9] | '(' e ')'", want: "character class `[0-9]`", line: 2},
		{name: "g.ebnf", text: "s = 'a', ? any ? ;", want: "special sequence `? any ?`", line: 1},
		{name: "g.ebnf", text: "s = 'a'\n  { 'b' ;", want: "{ has no partner", line: 2},
		{name: "g.ebnf", text: "s = 99999 * 99999 * 'a' ;", want: "repetition factor", line: 1},
	} {
		_, err := grammarfile.Read(c.name, c.text, grammarfile.Options{})
		bad, isBad := errors.AsType[*grammarfile.Error](err)
		if !isBad || !strings.Contains(bad.Error(), c.want) || bad.Line != c.line {
			t.Errorf("%s\ngives %#v, want %q on line %d", c.text, err, c.want, c.line)
		}
	}
}

func TestPrecedenceIsKept(t *testing.T) {
	const text = `%token MINUS "-"
%start e
%left '+' MINUS
%precedence NEG
%%
n : '1' ;
e : e '+' e | "-" {f();} e %prec NEG | n ;`
	file, err := grammarfile.Read("g.y", text, grammarfile.Options{})
	if err != nil {
		t.Fatal(err)
	}
	want := grammar.Precedence{
		Levels: []grammar.PrecedenceLevel{
			{Associativity: grammar.LeftAssociative, Terminals: []string{"+", "-"}},
			{Associativity: grammar.Unassociated, Terminals: []string{"NEG"}},
		},
		OfProduction: map[int]string{2: "NEG"},
	}
	if !reflect.DeepEqual(file.Precedence, want) {
		t.Errorf("the precedence is %v", file.Precedence)
	}
	if !reflect.DeepEqual(file.MidRuleActions, []grammarfile.MidRuleAction{{Production: 2, After: 1}}) {
		t.Errorf("the mid-rule actions are %v", file.MidRuleActions)
	}
	if got := file.Grammar.String(); got != "e -> e + e | - e | n\nn -> 1\n" {
		t.Errorf("the grammar is printed as %q", got)
	}
}

func TestTheFlagKeepsTheReleasedDialect(t *testing.T) {
	file, err := grammarfile.Read("g.ebnf", "L = a {, a}", grammarfile.Options{EBNF: true})
	if err != nil || listed(file) != "L -> 'a' { ',' 'a' }" {
		t.Errorf("got %v, %v", file, err)
	}
}

func fuzzFormat(f *testing.F, name string) {
	for _, c := range readings {
		if strings.EqualFold(c.name, name) {
			f.Add(c.text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		file, err := grammarfile.Read(name, text, grammarfile.Options{})
		if err != nil {
			bad, isBad := errors.AsType[*grammarfile.Error](err)
			if !isBad || bad.Line < 1 || bad.Line > strings.Count(text, "\n")+1 {
				t.Errorf("%#v has no line of the text", err)
			}
			return
		}
		if len(file.Grammar.Alternatives(file.Grammar.Start)) == 0 {
			t.Error("the start symbol has no rule")
		}
		if file.EBNF != nil {
			_, _ = syntax.ParseExact(file.EBNF.Exact()) // either may be refused, but neither may crash
		}
	})
}

func FuzzBison(f *testing.F) { fuzzFormat(f, "g.y") }
func FuzzANTLR(f *testing.F) { fuzzFormat(f, "g.g4") }
func FuzzJFLAP(f *testing.F) { fuzzFormat(f, "g.jff") }
func FuzzEBNF(f *testing.F)  { fuzzFormat(f, "g.ebnf") }
