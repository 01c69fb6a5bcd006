package ll

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// whyConditions explains which LL(1) conditions fail at a subexpression, or that they all hold.
func (b basis) whyConditions(part *oracle.Part) []message.Message {
	var reasons []message.Message
	for _, failure := range part.Failures() {
		switch failure.Condition {
		case oracle.SharedStarters:
			reasons = append(reasons, b.whyStartAlike(part))
		case oracle.SharedFollow:
			reasons = append(reasons, b.whyStartsAndFollows(part, failure.Shared)...)
		case oracle.TwoEmpty:
			reasons = append(reasons, b.whyTwoEmpty(part))
		}
	}
	switch {
	case reasons != nil:
		return reasons
	case !part.Decides():
		return question.Say("why-conditions-hold")
	}
	var directors []string
	for _, item := range part.Items {
		directors = append(directors, b.Set(item.Director().Words(b.Grammar)))
	}
	if part.Expr.Op == grammar.Alternation {
		return question.Say("condition-alternatives-apart", "sets", question.Listed(directors))
	}
	return question.Say("condition-body-apart",
		"one", b.spellPart(part.Items[0]), "starters", directors[0], "followers", b.Set(part.Follow.Words(b.Grammar)))
}

func (b basis) whyStartAlike(part *oracle.Part) message.Message {
	for i, one := range part.Items {
		for _, other := range part.Items[i+1:] {
			if both := one.Starters.Intersect(other.Starters); !both.IsEmpty() {
				return message.New("condition-start-alike", "one", b.spellPart(one), "other", b.spellPart(other),
					"member", b.someMembers(both.Words(b.Grammar)))
			}
		}
	}
	return message.Message{}
}

// whyStartsAndFollows names an item that starts with a shared token, and says why that token also follows.
func (b basis) whyStartsAndFollows(part *oracle.Part, tokens oracle.Set) []message.Message {
	token := tokens.Words(b.Grammar)[0]
	starts := func(item *oracle.Part) bool { return item.Starters.Has(token.At(0)) }
	one := part.Items[slices.IndexFunc(part.Items, starts)]
	clash := message.New("condition-starts-and-follows",
		"one", b.spellPart(one), "of", b.spellPart(part), "member", b.SpellWord(token))
	return append([]message.Message{clash}, b.working(b.partAccount(part, followOfParts), grammar.Words{token})...)
}

func (b basis) whyTwoEmpty(part *oracle.Part) message.Message {
	empty := slices.DeleteFunc(slices.Clone(part.Items), isSolid)
	if part.Expr.Op == grammar.Alternation {
		return message.New("condition-both-vanish", "one", b.spellPart(empty[0]), "other", b.spellPart(empty[1]))
	}
	return message.New("condition-body-vanishes", "one", b.spellPart(empty[0]), "of", b.spellPart(part))
}
