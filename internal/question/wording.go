package question

import (
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/grammar"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Say is a list of one message, which is what most reasons are.
func Say(code message.Code, data ...string) []message.Message {
	return []message.Message{message.New(code, data...)}
}

// Paragraph is sentences as the only block of a prompt or a working.
func Paragraph(sentences ...message.Message) []document.Block {
	return []document.Block{document.Text(sentences...)}
}

// OwnWords turns an instructor's text into paragraphs, lists, tables and code.
func OwnWords(text string) []document.Block { return document.ReadMarkdown(text) }

// Subscript is the k in FIRST₂, and nothing for one symbol of lookahead.
func Subscript(k int) string {
	if k <= 1 {
		return ""
	}
	return string('₀' + rune(k))
}

// Listed joins formal texts that may hold commas, and stops where a reader would.
func Listed(texts []string) string {
	const most = 8
	if len(texts) > most {
		texts = append(texts[:most:most], "…")
	}
	return strings.Join(texts, ";  ")
}

// WithSigns makes a message whose wording may use the course's signs for ε and the end marker.
func (s *Subject) WithSigns(code message.Code, data ...string) message.Message {
	return message.New(code, data...).With("epsilon", s.Spell(), "end", s.Name(s.Grammar.End()))
}

// AskAbout is the message that asks a question about an input.
func (s *Subject) AskAbout(code message.Code, input grammar.Word) message.Message {
	return s.WithSigns(code, "input", s.SpellWord(input))
}

// ProductionList writes productions out.
func (s *Subject) ProductionList(productions []int) string {
	texts := make([]string, len(productions))
	for i, p := range productions {
		texts[i] = s.Production(p)
	}
	return Listed(texts)
}

// StringKeys has a key for each string. label is the wording of its label.
func (s *Subject) StringKeys(words []grammar.Word, label message.Code, k int) []answer.Key {
	keys := make([]answer.Key, len(words))
	subscript := Subscript(k)
	for i, w := range words {
		name := s.SpellWord(w)
		keys[i] = answer.Key{Name: name, Word: w, Label: message.New(label, "cell", name, "k", subscript)}
	}
	return keys
}

// DrawTree is a parse tree of the input, for a page.
func (s *Subject) DrawTree(input grammar.Word) *document.Tree {
	return document.TreeOf(s.Vocabulary, s.Chart(input).Tree(), nil)
}
