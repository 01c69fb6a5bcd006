package marked

import (
	"encoding/json"
	"strings"
	"testing"

	"lookahead/internal/answer"
	"lookahead/internal/grammar"
	"lookahead/internal/page/render"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// This file is for tests of what findings claim.

// Open opens a stored question on any grammar, without the checks that an assignment makes.
func Open(t *testing.T, g *grammar.Grammar, kind question.Kind, stored string) (*question.Subject, question.Question) {
	t.Helper()
	posed := kind.NewPosed()
	if err := json.Unmarshal([]byte(stored), posed); err != nil {
		t.Fatal(err)
	}
	s := question.NewSubject(g.Within(nil), nil, grammar.DefaultNotation())
	q, err := posed.Open(s, nil)
	if err != nil {
		t.Fatal(err)
	}
	return s, q
}

// Directly marks an answer that is given as values, within the budget that a typed one has.
func Directly(t *testing.T, s *question.Subject, q question.Question, given answer.Answer) question.Marks {
	t.Helper()
	var marks question.Marks
	if err := s.Grammar.Budget.Run(t.Context(), func() { marks = q.Mark(&question.Marker{}, given) }); err != nil {
		t.Fatal(err)
	}
	return marks
}

// Said is a finding's message and its reasons. It fails the test if they are not worded, or too long to be read.
func Said(t *testing.T, found *question.Finding) []message.Message {
	t.Helper()
	const mostWords = 70
	text := render.Explain(message.English(), found)
	if words := len(strings.Fields(text)); words > mostWords || strings.Contains(text, message.Unworded) {
		t.Errorf("%d words: %s", words, text)
	}
	return append([]message.Message{found.Message}, found.Reasons...)
}

// Symbols reads a string of symbols back from a datum.
func Symbols(text string) []string {
	if text == "ε" {
		return nil
	}
	names := strings.Fields(text)
	for i, name := range names {
		if quoted := len(name) > 2 && strings.ContainsAny(name[:1], `'"`); quoted {
			names[i] = name[1 : len(name)-1]
		}
	}
	return names
}

// Rule reads a production back from a datum.
func Rule(text string) grammar.Rule {
	left, right, _ := strings.Cut(text, " -> ")
	return grammar.Rule{Left: left, Right: Symbols(right)}
}

// Nodes writes the marked nodes of a figure as productions.
func Nodes(figure *document.Tree) []string {
	var marked, children []string
	for _, child := range figure.Children {
		children = append(children, child.Label)
		marked = append(marked, Nodes(child)...)
	}
	if figure.Wrong {
		marked = append(marked, figure.Label+" -> "+strings.Join(children, " "))
	}
	return marked
}
