package bottomup_test

import (
	"fmt"
	"strings"
	"testing"

	"lookahead/internal/answer"
	"lookahead/internal/answer/bottomup"
	"lookahead/internal/answer/raw"
	"lookahead/internal/grammar"
	"lookahead/internal/grammar/syntax"
	"lookahead/internal/oracle/lr"
)

// shapes gives the five shapes on a plain grammar, and on one whose terminals are the readers' own signs.
func shapes() []answer.Shape {
	subject := func(rules string, method lr.Method) bottomup.Subject {
		return bottomup.SubjectOf(grammar.NewVocabulary(syntax.MustParse(rules), grammar.DefaultNotation()), method)
	}
	var all []answer.Shape
	for _, s := range []bottomup.Subject{
		subject("S -> a S | b | ε", lr.SLR),
		subject("S -> a ',' S '|' | '[' '#' ']' | 1 | '.' '=' | '(' '->' ')'", lr.LR1),
	} {
		all = append(all,
			bottomup.ItemSets{Subject: s, Keys: []answer.Key{{Name: "closure"}, {Name: "goto"}}},
			bottomup.States{Subject: s},
			bottomup.Table{Subject: s},
			bottomup.Conflicts{Subject: s, AsksChoice: true},
			bottomup.Run{Subject: s})
	}
	return all
}

// typed takes the first line for the rest of the key's line, and the others for what is under it.
func typed(text string) answer.Source {
	head, body, _ := strings.Cut(text, "\n")
	value := raw.Value{Line: 1, Head: strings.TrimSpace(head)}
	for i, line := range strings.Split(body, "\n") {
		if parsed := raw.LineOf(i+2, line); parsed.Text != "" {
			value.Body = append(value.Body, parsed)
		}
	}
	return answer.Source{Copies: []raw.Value{value}}
}

// example is a text that is read, with a part that may be repeated to make it long.
type example struct{ start, repeated string }

var examples = []example{
	{"\nclosure:\n", "[S -> a . S, a/b], "},
	{"\nI0 = ", "closure({S -> .b}) = "},
	{"\n0:\nS -> ", ". , "},
	{"\n0:\n", "S -> "},
	{"\n0:\n", "S -> . a S  goto 2\ngoto(0, a) = 1; 0 --b--> 2\n"},
	{"\nState 0\n0 $accept: . S $end\n", "2 | . b\n$default reduce 1\n"},
	{"\nstate | items | a | S\n", "0 | S -> . b | 1 | 2\n"},
	{`{0: {goto: {a: 1}, items: [`, `"S -> • b , $", `},
	{"\nstate | a | $ | S\n0 | s1 | s2 | 3\n", "  | r1 | r2 |\n"},
	{"\n   a   $   S\n", "0  s1  s2\n"},
	{"\n", "ACTION[0, a] = s1/r2, "},
	{"{0: {a: [s2], S: [1]}}\n", "1: {$: [acc]}\n"},
	{"\n", "State 3 has a shift/reduce conflict (s3, r2) on a: shift\n"},
	{"\n3, a: ", "s/r "},
	{"\n", "0 a 2 | b $ | r2, goto 4\n0a2S | $ | 4\n"},
	{"\n1 | 01(10) | a b | $ | shift a\n0 ", "a 2 "},
	{"\n", "- {stack: [0, a, 2], input: [b], action: s3}\n"},
}

func FuzzRead(f *testing.F) {
	for _, e := range examples {
		f.Add(e.start + e.repeated + e.repeated)
	}
	all := shapes()
	f.Fuzz(func(t *testing.T, text string) {
		for _, shape := range all {
			a := shape.Read(typed(text))
			shape.LayOut(shape.Show(a))
			for _, fault := range a.Faults() {
				if fault.Get("line") == "" {
					t.Errorf("%s has no line", fault.Code)
				}
			}
		}
	})
}

// BenchmarkReadLongText shows whether reading is linear: then both lengths are read at about the same bytes a second.
func BenchmarkReadLongText(b *testing.B) {
	all := shapes()
	for i, e := range examples {
		for _, bytes := range []int{500, 8000} {
			b.Run(fmt.Sprintf("example %d/%d bytes", i+1, bytes), func(b *testing.B) {
				text := e.start + strings.Repeat(e.repeated, bytes/len(e.repeated))
				b.SetBytes(int64(len(text)))
				for b.Loop() {
					for _, shape := range all {
						shape.Read(typed(text))
					}
				}
			})
		}
	}
}
