package ll

import (
	"lookahead/internal/answer/choice"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/mark"
)

// This file has the form that ll1 takes on an EBNF grammar.

// conditions lists the ways to fail, in the order of their options. They come after the option that all hold.
var conditions = []struct {
	oracle.Condition
	option, why message.Code
}{
	{Condition: oracle.SharedStarters, option: "option-starters", why: "why-condition-starters"},
	{Condition: oracle.SharedFollow, option: "option-follow", why: "why-condition-follow"},
	{Condition: oracle.TwoEmpty, option: "option-empty", why: "why-condition-empty"},
}

const allHold = 0

// WhyFails words an LL(1) condition that fails at a subexpression.
func WhyFails(v *grammar.Vocabulary, failure oracle.Failure) message.Message {
	return message.New(conditions[indexOf(failure)].why, "set", v.Set(failure.Shared.Words(v.Grammar)))
}

func indexOf(failure oracle.Failure) int {
	for i, c := range conditions {
		if c.Condition == failure.Condition {
			return i
		}
	}
	panic("no option for the condition " + failure.Condition)
}

type conditionsQuestion struct {
	basis
	mark.Cancelling
}

func newConditions(b basis, parts []*oracle.Part) conditionsQuestion {
	options := []choice.Option{allHold: {Name: "holds", Label: message.New("option-holds"), Words: "conditions-hold"}}
	for _, c := range conditions {
		options = append(options, choice.Option{Name: string(c.Condition), Label: message.New(c.option)})
	}
	want := func(key int) (chosen choice.Chosen) {
		for _, failure := range parts[key].Failures() {
			chosen = append(chosen, 1+indexOf(failure))
		}
		if chosen == nil {
			return choice.Chosen{allHold}
		}
		return chosen
	}
	why := func(key int) []message.Message { return b.whyConditions(parts[key]) }
	shape := choice.Shape{Vocabulary: b.Vocabulary, Keys: b.partKeys(parts), Options: options, Several: true}
	choices := mark.Choices{Options: shape, Want: want, Why: why}
	return conditionsQuestion{basis: b, Cancelling: mark.Cancelling{Choices: choices, Ordinary: allHold}}
}

func (q conditionsQuestion) Prompt() []document.Block {
	return question.Paragraph(q.ask("ask-ll1-ebnf"))
}
