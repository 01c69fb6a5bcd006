package text

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle/descent"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Program is the shape of a recursive-descent parser. Its cells have the names of procedures for their keys.
type Program struct {
	verbatim
	Vocabulary *grammar.Vocabulary
}

// CommonNames is what courses in any language call the parts of a parser.
var CommonNames = sync.OnceValue(func() descent.Lexicon {
	return descent.NewLexicon(descent.Names{
		Match:      message.Words("program-match"),
		Advance:    message.Words("program-advance"),
		Token:      message.Words("program-token"),
		Error:      message.Words("program-error"),
		Print:      message.Words("program-print"),
		Complaints: message.Words("program-complaint"),
		Denials:    message.Words("program-denial"),
	})
})

// Read implements answer.Shape. The whole text is kept, and the lines that take no part in parsing are noted.
func (s Program) Read(source answer.Source) answer.Answer {
	rd := reading.For(s.Vocabulary)
	readProgram := func(t raw.Value) (Entry, bool) {
		// In a typeset listing, unlike a verbatim one, LaTeX's signs are escaped.
		if slices.ContainsFunc(t.Body, func(line raw.Line) bool { return strings.HasSuffix(line.Text, `\par`) }) {
			t = raw.Value{Line: t.Line, Head: "|", Body: rd.Lines(t)}
		}
		e, given := read(t)
		if given {
			lines := strings.Split(e.Typed, "\n")
			for _, number := range Parse(s.Vocabulary, e).Aside {
				rd.SetAside(number, lines[number-e.Line])
			}
		}
		return e, given
	}
	return reading.Keyed[string]{Reader: rd, Value: readProgram, Show: asItIs}.Read(source)
}

// Parse compiles the program that an entry holds.
func Parse(v *grammar.Vocabulary, e Entry) descent.Program {
	return descent.Parse(v, CommonNames(), e.Typed, e.Line)
}

// Guide implements answer.Shape.
func (s Program) Guide() answer.Guide {
	names := s.Vocabulary.Notation.Parser.OrDefault()
	procedureFor := func(name string) string { return names.ProcedureFor(answer.MadeUp(s.Vocabulary, name)[0]) }
	example := answer.MadeUp(s.Vocabulary,
		fmt.Sprintf(`void %s() {`, procedureFor("X")),
		fmt.Sprintf(`  if (%s in {"x", "y"}) { %s(); %s(); } else %s();`,
			names.Token, names.Advance, procedureFor("Y"), names.Error),
		fmt.Sprintf(`  while (%s == "z") { %s("z"); }`, names.Token, names.Match),
		`}`,
	)
	return answer.Guide{How: answer.How("how-program", s.Vocabulary), Example: example}
}

// Control implements answer.Shape.
func (Program) Control() answer.Control { return answer.Control{Name: "program"} }

// LayOut implements answer.Shape.
func (Program) LayOut(d answer.Display) []document.Block { return answer.Rows{}.LayOut(d) }

// Label implements answer.Shape.
func (Program) Label(place answer.Place) message.Message {
	if place.IsWhole() {
		return message.Message{}
	}
	return message.Formal(place.Key)
}

// Locate implements answer.Shape.
func (Program) Locate(name, question string) answer.Place {
	if name == question {
		return answer.Place{}
	}
	return answer.Place{Key: name}
}

// Traits implements answer.Shape.
func (Program) Traits() answer.Traits { return answer.Traits{FreeText: true, ListsRightCells: true} }
