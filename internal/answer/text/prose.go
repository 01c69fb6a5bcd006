package text

import (
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/grammar"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Prose is the shape of an answer in words.
type Prose struct {
	verbatim
	Vocabulary *grammar.Vocabulary
}

// Guide implements answer.Shape.
func (s Prose) Guide() answer.Guide { return answer.Guide{How: answer.How("how-text", s.Vocabulary)} }

// Control implements answer.Shape.
func (Prose) Control() answer.Control { return answer.Control{Name: "text"} }

// LayOut implements answer.Shape.
func (Prose) LayOut(d answer.Display) []document.Block {
	if d.Listing == nil {
		return answer.Rows{}.LayOut(d)
	}
	return []document.Block{document.Text(message.Plain(strings.Join(d.Listing, " ")))}
}

// Label implements answer.Shape. Prose is one cell.
func (Prose) Label(answer.Place) message.Message { return message.Message{} }

// Locate implements answer.Shape.
func (Prose) Locate(_, _ string) answer.Place { return answer.Place{} }

// Traits implements answer.Shape.
func (Prose) Traits() answer.Traits { return answer.Traits{FreeText: true} }
