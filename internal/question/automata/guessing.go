// Package automata holds the kinds of question about parsers for any grammar: the two pushdown automata,
// backtracking descent, and CYK.
package automata

import (
	"lookahead/internal/answer"
	"lookahead/internal/answer/steps"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/stepwise"
)

// automatonRun is what the questions about a run of either pushdown automaton share.
type automatonRun struct {
	*question.Subject
	input grammar.Word
	shape steps.Run
}

func openRun(s *question.Subject, input question.Names, m *steps.Machine) (automatonRun, error) {
	word, err := input.Open(s)
	return automatonRun{Subject: s, input: word, shape: steps.Run{Vocabulary: s.Vocabulary, Machine: m}}, err
}

func (r automatonRun) Shape() answer.Shape { return r.shape }

// poseRun draws the input of a run of either automaton.
func poseRun(p *question.Poser, setting question.Input) (question.Names, error) {
	input, err := p.Sentence(setting, func(input grammar.Word) int { return shortestRun(p.Subject, input) })
	return p.NamesOf(input), err
}

// shortestRun counts the rows of a shortest run of either automaton: one for each node and each token, and the last.
func shortestRun(s *question.Subject, input grammar.Word) int {
	return s.TreeSize(input) + input.Len() + 1
}

// position is how many tokens a state has read. It reports false if what the state has left is no end of the
// input, or its stack is too high to parse.
func (r automatonRun) position(s machine.State) (int, bool) {
	read := r.input.Len() - s.Input.Len()
	isAnEnd := read >= 0 && r.input.From(read) == s.Input
	return read, isAnEnd && s.Stack.Len() <= 2*oracle.MaxChartLength
}

func illegal(reasons ...message.Message) stepwise.Ruling {
	return stepwise.Ruling{Fault: question.Find("step-illegal").Because(reasons...)}
}

// whyNotMatched explains an illegal match, which may only have named the wrong token.
func whyNotMatched(v *grammar.Vocabulary, s machine.State) message.Message {
	if s.Stack != "" && s.Stack.Head(1) == s.Input.Head(1) {
		return stepwise.WhyMatches(v, machine.Action{Verb: machine.Match, Symbol: s.Stack.At(0)})
	}
	return stepwise.WhyNoMatch(v, s)
}
