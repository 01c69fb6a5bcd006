package automata

import (
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/set"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// transitionsQuestion is the form of topdown or shift-reduce that asks for the automaton itself.
type transitionsQuestion struct {
	*question.Subject
	shape    set.Transitions
	truth    []machine.Transition
	ask, why message.Code
	// whyReading is the rule for the transitions of terminals, and whyApplying for those of productions.
	whyReading, whyApplying message.Code
}

func topDownTransitions(s *question.Subject) transitionsQuestion {
	return transitionsQuestion{
		Subject: s,
		shape:   set.Transitions{Vocabulary: s.Vocabulary},
		truth:   machine.Transitions(s.Grammar),
		ask:     "ask-topdown-transitions",
		why:     "why-transitions",

		whyReading:  "why-transition-match",
		whyApplying: "why-transition-expand",
	}
}

func bottomUpTransitions(s *question.Subject) transitionsQuestion {
	return transitionsQuestion{
		Subject: s,
		shape:   set.Transitions{Vocabulary: s.Vocabulary, BottomUp: true},
		truth:   machine.BottomUpTransitions(s.Grammar),
		ask:     "ask-bottom-up-transitions",
		why:     "why-bottom-up-transitions",

		whyReading:  "why-transition-shift",
		whyApplying: "why-transition-reduce",
	}
}

// readTransitions reads the key transitions, which leaves no use for an input.
func readTransitions(keys yamlkeys.Mapping) bool {
	isAsked := keys.Flag("transitions", false)
	if isAsked && keys.Has("input") {
		keys.Fail(keys.LineOf("input"),
			"the transitions do not depend on an input; leave it out, or ask for the run in a second question")
	}
	return isAsked
}

func (q transitionsQuestion) Shape() answer.Shape { return q.shape }

func (q transitionsQuestion) Prompt() []document.Block { return question.Paragraph(q.WithSigns(q.ask)) }

func (q transitionsQuestion) Key() answer.Answer { return answer.Single(q.truth) }

func (q transitionsQuestion) Work() []document.Block { return []document.Block{document.Say(q.why)} }

// truthAsWritten is the right transitions with the top of the stack on the student's side. A student who keeps it on
// the left pops each right side backwards.
func (q transitionsQuestion) truthAsWritten(given []machine.Transition) []machine.Transition {
	if !q.shape.BottomUp {
		return q.truth
	}
	backwards := slices.Clone(q.truth)
	lead := 0
	for i, t := range q.truth {
		backwards[i].Pop = t.Pop.Reversed()
		if slices.Contains(given, t) {
			lead--
		}
		if slices.Contains(given, backwards[i]) {
			lead++
		}
	}
	if lead <= 0 {
		return q.truth
	}
	slices.SortFunc(backwards, machine.TransitionOrder(q.Grammar))
	return backwards
}
