package rewrite_test

import (
	"testing"

	"lookahead/internal/testkit/marked"
)

func TestOtherRightAnswers(t *testing.T) {
	marked.CheckRight(t, []marked.Right{
		{
			Name:  "right recursion under other names",
			Rules: "E -> E + T | T; T -> T * F | F; F -> ( E ) | id",
			Ask:   "{kind: rewrite, goals: [no-left-recursion]}",
			Lines: []string{
				"rewrite: |",
				"  Sum -> T + Sum | T",
				"  T -> F | F * T",
				"  F -> id | (Sum)",
			},
		},
		{
			Name:  "EBNF in mixed notation",
			Rules: "E -> E + T | T; T -> T * F | F; F -> ( E ) | id",
			Ask:   "{kind: rewrite, goals: [ebnf]}",
			Lines: []string{
				"rewrite: |",
				"  E ::= T {+ T}",
				"  T ::= (F '*')* F",
				"  F ::= ( E ) | id",
			},
		},
		{
			Name:  "a new start symbol",
			Rules: "S -> a S b | ε",
			Ask:   "{kind: rewrite, goals: [no-epsilon]}",
			Lines: []string{
				"rewrite: |",
				"  Z -> S | ε",
				"  S -> a b | a S b",
			},
		},
		{
			Name:  "precedence with a helper",
			Rules: "E -> E + E | E ^ E | i",
			Ask:   "{kind: rewrite, precedence: [{left: +}, {right: ^}]}",
			Lines: []string{
				"rewrite: |",
				"  E -> E + P | P",
				"  P -> i R",
				"  R -> ^ P | ε",
			},
		},
		{
			Name:  "another LL(1) design",
			Rules: "S -> a S b | ε",
			Ask:   "{kind: design, description: As many of each., goals: [ll1]}",
			Lines: []string{
				"design: |",
				"  X -> a Y | ε",
				"  Y -> X b",
			},
		},
	})
}

func TestWrongAnswersAndTheirFindings(t *testing.T) {
	marked.CheckWrong(t, []marked.Wrong{
		{
			Name:  "left recursion renamed",
			Rules: "E -> E + T | T; T -> ( E ) | id",
			Ask:   "{kind: rewrite, goals: [no-left-recursion]}",
			Lines: []string{
				"rewrite: |",
				"  X -> X + Y | Y",
				"  Y -> (X) | id",
			},
			Says: "X is left-recursive: X ⇒ X + Y",
			Most: 0,
		},
		{
			Name:  "sentences lost",
			Rules: "E -> E + T | T; T -> ( E ) | id",
			Ask:   "{kind: rewrite, goals: [no-left-recursion]}",
			Lines: []string{"rewrite: E -> id"},
			Says:  "is in the language, but your grammar cannot derive it",
			Most:  0.01,
		},
		{
			Name:  "a string added",
			Rules: "E -> E + T | T; T -> ( E ) | id",
			Ask:   "{kind: rewrite, goals: [no-left-recursion]}",
			Lines: []string{
				"rewrite: |",
				"  E -> T R",
				"  R -> + T R | + | ε",
				"  T -> (E) | id",
			},
			Says: "derives id +, which is not in the language. Its tree in your grammar is below. " +
				"The place to look first is R -> +: without it, the language is right.",
			Least: 0.17,
			Most:  0.5,
		},
		{
			Name:  "EBNF not asked for",
			Rules: "E -> E + T | T; T -> ( E ) | id",
			Ask:   "{kind: rewrite, goals: [no-left-recursion]}",
			Lines: []string{
				"rewrite: |",
				"  E -> T {+ T}",
				"  T -> (E) | id",
			},
			Says: "is EBNF",
			Most: 0,
		},
		{
			Name:  "a common prefix behind a nonterminal",
			Rules: "S -> a b | a c",
			Ask:   "{kind: rewrite, goals: [left-factored]}",
			Lines: []string{
				"rewrite: |",
				"  S -> X | a c",
				"  X -> a b",
			},
			Says: "can both start with a",
			Most: 0,
		},
		{
			Name:  "the wrong associativity",
			Rules: "E -> E + E | E * E | i",
			Ask:   `{kind: rewrite, precedence: [{left: +}, {left: "*"}]}`,
			Lines: []string{
				"rewrite: |",
				"  E -> T + E | T",
				"  T -> T * i | i",
			},
			Says:  "In ⟦i + i⟧ + i, i + i belongs together",
			Least: 0.375,
			Most:  0.375,
		},
		{
			Name:  "everything listed",
			Rules: "S -> a S | A | b; A -> A c",
			Ask:   "useless",
			Lines: []string{"useless: {unproductive: [S, A], unreachable: [S, A]}"},
			Says:  "S -> b leaves no nonterminal, so S is productive",
			Most:  0,
		},
	})
}
