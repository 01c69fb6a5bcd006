// Package equiv decides whether two grammars generate the same language, as far as that can be done.
//
// It has three honest outcomes. Different comes with a witness that a general parser has confirmed against
// both grammars, Equal only with a proof, and Undecided with the length up to which they are known to agree.
// Every budget counts steps, so the outcome never depends on the machine.
//
// The question whether ε is a sentence is settled first. All else is done on grammars in proper form (side.go),
// in the order that checker.go gives. Witnesses come from three searches:
//
//   - enumerate.go lists all the strings of each length, and so finds a shortest witness.
//   - hash.go compares hashes of all the sentences of a length, where there are too many to list.
//   - sample.go parses long random sentences.
//
// There are three kinds of proof, and each file begins with the reason why its own is valid:
//
//   - shape.go: the grammars differ only in names and order.
//   - include.go: each language is within the other, by induction on derivations.
//   - bisimulation.go: the languages have the same derivatives.
//
// The proofs guess which nonterminals correspond from the strings that have been listed. A wrong guess can lose a
// proof, but cannot make a false one. Where they fail, rewritten.go tries them again after a textbook rewrite.
package equiv

import "lookahead/internal/grammar"

// Verdict is an outcome.
type Verdict string

// The outcomes.
const (
	Equal     Verdict = "equal"
	Different Verdict = "different"
	Undecided Verdict = "undecided"
)

// Result is what is known about two languages.
type Result struct {
	Verdict Verdict
	// Witness is in just one language: the first's if InFirst. Shortest means that no shorter one exists.
	Witness           []string
	InFirst, Shortest bool
	// CheckedTo is the length up to which the languages agree; -1 if they differ on ε.
	CheckedTo int
	// Sampled means that long random sentences of each, which use every production, are in the other.
	Sampled bool

	// checker keeps what was worked out, for the methods that explain the verdict. It is nil if a grammar could not
	// be put in proper form.
	checker *checker
}

// Compare compares the languages of two grammars.
// The work is counted against the first one's budget.
func Compare(first, second *grammar.Grammar) Result {
	c, err := newChecker(first, second.Within(first.Budget))
	if err != nil {
		return Result{Verdict: Undecided, CheckedTo: noLength}
	}
	result := c.decide()
	result.CheckedTo = c.agreed
	result.checker = c
	return result
}
