package form

import (
	"html/template"
	"slices"

	"lookahead/internal/homework/exercise"
	"lookahead/internal/page/render"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// This file tells own.js what it needs to make a question's rows follow the student's own grammar.

// ownField describes a question about the student's own grammar.
type ownField struct {
	// From names the question whose answer it is about.
	From string `json:"from"`
	// Gap is the text in a label that each nonterminal takes the place of.
	Gap string `json:"gap"`
	// Paper is the room to print while no grammar is typed. It is empty where the inputs serve.
	Paper template.HTML `json:"paper,omitempty"`
}

// production is one of the exercise's, which a rewrite keeps if it leaves the nonterminal out.
type production struct {
	Left  string   `json:"left"`
	Right []string `json:"right"`
}

var ownTexts = []message.Code{"form-own-empty", "form-own-unsure", "form-own-read", "form-own-row", "form-own-stale"}

func describeOwn(q *exercise.Question, catalog *message.Catalog) *ownField {
	if q.From == "" {
		return nil
	}
	own := &ownField{From: q.From, Gap: question.Gap}
	if q.OwnRows() != exercise.Once {
		own.Paper = document.Document{Blocks: render.Room(q)}.Body(catalog)
	}
	return own
}

// givenProductions is nil unless the student sees plain productions, and a question is about a rewrite of them.
func givenProductions(e *exercise.Exercise) []production {
	isAboutOwn := func(q *exercise.Question) bool { return q.From != "" }
	if e.Stored.Hidden || e.EBNF != nil || !slices.ContainsFunc(e.Questions, isAboutOwn) {
		return nil
	}
	var given []production
	for _, rule := range e.Grammar.Rules() {
		given = append(given, production{Left: rule.Left, Right: rule.Right})
	}
	return given
}

func (f field) isAboutOwn() bool { return f.Own != nil }
