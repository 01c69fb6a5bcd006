package generate

import (
	"slices"
	"strings"

	"lookahead/internal/kit/random"
)

// Language describes a language exactly, which sample sentences cannot do. It has no words of its own, so that a
// handout can be in any course's language.
type Language struct {
	// Formula is in set notation, such as { aⁿ bᵐ | n > m, m ≥ 0 }. It is empty if the clauses say it all.
	Formula string
	// Clauses all hold of every sentence, and any string of which they all hold is a sentence.
	Clauses []Clause
}

// Clause is one statement about a language. It is stored with variants, so a field can be added but never changed.
type Clause struct {
	Form ClauseForm `json:"form"`
	// Of, In and Choices are terminals with spaces between them, and perhaps a Hole.
	Of      string   `json:"of,omitempty"`
	In      string   `json:"in,omitempty"`
	Choices []string `json:"choices,omitempty"`
}

// ClauseForm is what a clause says. Each family of languages declares its own.
type ClauseForm string

// Hole stands for the contents of a bracket or a statement, as in while id do … end.
const Hole = "…"

// family draws a language of one sort, with its grammar. The level is easy, medium or hard.
type family func(r *random.Source, level int) Made

var families = []family{counting, inequality, palindromes, brackets, dataLists, statementLists}

// described draws a language for a student to design a grammar for.
func (p *plan) described(r *random.Source) Made {
	drawLanguage := random.Pick(r, families)
	return drawLanguage(r, p.levelNumber())
}

// setNotation writes { pattern | conditions }.
func setNotation(pattern string, conditions ...string) string {
	if len(conditions) == 0 {
		return "{ " + pattern + " }"
	}
	return "{ " + pattern + " | " + strings.Join(conditions, ", ") + " }"
}

// some draws n different items, in random order.
func some[T comparable](r *random.Source, items []T, n int) []T {
	shuffled := slices.Clone(items)
	random.Shuffle(r, shuffled)
	return shuffled[:n]
}
