package derive_test

import (
	"testing"

	"lookahead/internal/testkit/marked"
)

func TestOtherRightAnswers(t *testing.T) {
	marked.CheckRight(t, []marked.Right{
		{
			Name:  "derivation as forms",
			Rules: "E -> E + E | i",
			Ask:   "{kind: derivation, input: i + i + i}",
			Lines: []string{"derivation: E => E+E => E+E+E => i+E+E => i+i+E => i+i+i"},
		},
		{
			Name:  "derivation as numbers",
			Rules: "E -> E + E | i",
			Ask:   "{kind: derivation, input: i + i + i}",
			Lines: []string{"derivation: 1, 2, 1, 2, 2"},
		},
		{
			Name:  "rightmost derivation as a list",
			Rules: "E -> E + E | i",
			Ask:   "{kind: derivation, order: rightmost, input: i + i + i}",
			Lines: []string{"derivation: [1, 1, 2, 2, 2]"},
		},
		{
			Name:  "tree in parentheses",
			Rules: "E -> E + E | i",
			Ask:   "{kind: tree, input: i + i + i}",
			Lines: []string{"tree: E(E(i) + E(E(i) + E(i)))"},
		},
		{
			Name:  "tree in labelled brackets",
			Rules: "E -> E + E | i",
			Ask:   "{kind: tree, input: i + i + i}",
			Lines: []string{"tree: [E [E [E i] + [E i]] + [E i]]"},
		},
		{
			Name:  "tree as plain data",
			Rules: "E -> E + E | i",
			Ask:   "{kind: tree, input: i + i}",
			Lines: []string{
				"tree:",
				"  E:",
				"    - E: [i]",
				"    - +",
				"    - E: [i]",
			},
		},
		{
			Name:  "a tree and a derivation",
			Rules: "E -> E + E | i",
			Ask:   "ambiguity",
			Lines: []string{
				"ambiguity:",
				"  one: E[E[i] + E[E[i] + E[E[i] + E[i]]]]",
				"  two: E => E+E => i+E => i+E+E => i+E+E+E => i+i+E+E => i+i+i+E => i+i+i+i",
			},
		},
	})
}

func TestWrongAnswersAndTheirFindings(t *testing.T) {
	marked.CheckWrong(t, []marked.Wrong{
		{
			Name:  "not leftmost",
			Rules: "E -> E + E | i",
			Ask:   "{kind: derivation, input: i + i}",
			Lines: []string{"derivation: E => E + E => E + i => i + i"},
			Says:  "another nonterminal than the leftmost",
			Least: 0.23,
			Most:  0.67,
		},
		{
			Name:  "a number after the last nonterminal",
			Rules: "E -> E + E | i",
			Ask:   "{kind: derivation, input: i + i}",
			Lines: []string{"derivation: 1, 2, 2, 1"},
			Says:  "i + i has no nonterminal left",
			Most:  0.75,
		},
		{
			Name:  "steps skipped",
			Rules: "E -> E + E | i",
			Ask:   "{kind: derivation, input: i + i + i}",
			Lines: []string{"derivation: E => i + i + i"},
			Says:  "A step is skipped",
			Most:  0.2,
		},
		{
			Name:  "a node that is no production",
			Rules: "E -> E + E | i",
			Ask:   "{kind: tree, input: i + i + i}",
			Lines: []string{"tree: E[i + i + i]"},
			Says:  "E -> i + i + i is not a production",
			Most:  0,
		},
		{
			Name:  "a sentence with one tree",
			Rules: "E -> E + E | i",
			Ask:   "ambiguity",
			Lines: []string{"ambiguity: {one: 'E[i]', two: 'E[E[i] + E[i]]'}"},
			Says:  "has only one tree",
			Most:  0,
		},
	})
}
