package ll

import (
	"slices"
	"strconv"

	"lookahead/internal/answer/set"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/mark"
)

// This file explains sets as a teacher would: by the rule and the one production that is responsible, starting from
// what the student has right. Each sort of set has a file that gives its account.

// account is why one set holds what it does.
type account struct {
	// causes together give all its members.
	causes []cause
	// against says why a string is no member. The datum "member" is added later, since one reason may serve several.
	against func(grammar.Word) message.Message
}

// student is what is known of the reader of a reason. The zero value knows nothing, as in a worked solution.
type student struct {
	own belief
	// suspected is the misconception that gives their answer, if one does.
	suspected misconception.Name
}

// cause is one use of a textbook rule.
type cause struct {
	rule    message.Message
	members grammar.Words
	// source is the set whose members the rule passes on; nil if they stand in the production itself.
	source *setName
	// circular holds the members that the source has only from the very set that is being explained.
	circular grammar.Words
	// prove shows in full how a member gets there. It may be nil.
	prove func(grammar.Word) document.Proof
}

// setName names the FIRST or the FOLLOW set of a nonterminal, or of a subexpression.
type setName struct {
	stage       question.Stage
	nonterminal grammar.Symbol
	part        *oracle.Part
}

// ownSet is the student's answer for a set; nil if they gave none.
func (b belief) ownSet(name setName) grammar.Words {
	for _, c := range b.sets {
		isSame := c.part == name.part && (c.part != nil || c.nonterminal == name.nonterminal)
		isItsRule := name.part == nil && c.part != nil && c.part.Parent == nil && c.part.Owner == name.nonterminal
		if c.stage == name.stage && (isSame || isItsRule) {
			return c.set
		}
	}
	return nil
}

// mostReasons is how many are given for what a set lacks, and again for what it has too many.
const mostReasons = 4

// explain gives as few reasons as will serve for the missing members, and then those against the extra ones.
func (b basis) explain(a account, own belief, missing, extra grammar.Words) question.Explanation {
	var e question.Explanation
	covers := b.cover(a, own, missing)
	for _, c := range covers[:min(len(covers), mostReasons)] {
		e.Reasons = append(e.Reasons, b.reasonFor(c))
		if c.prove != nil {
			e.Proofs = append(e.Proofs, c.prove(c.explained[0]))
		}
	}
	e.Reasons = append(e.Reasons, b.reasonsAgainst(a, extra)...)
	return e
}

// working gives the reasons for all the members of a set, for a worked solution.
func (b basis) working(a account, members grammar.Words) []message.Message {
	var reasons []message.Message
	for _, c := range b.cover(a, belief{}, members) {
		reasons = append(reasons, b.reasonFor(c))
	}
	return reasons
}

// why explains that one string is a member, or that it is not.
func (b basis) why(a account, own belief, w grammar.Word, belongs bool) question.Explanation {
	if belongs {
		return b.explain(a, own, grammar.Words{w}, nil)
	}
	return b.explain(a, own, nil, grammar.Words{w})
}

// chosenCause is a cause with the members that it is to explain.
type chosenCause struct {
	cause
	explained grammar.Words
	// isOwn means that the student has them all in the source.
	isOwn bool
}

// isBetterThan prefers more members, and then a cause that asks the student to take nothing on trust.
func (c chosenCause) isBetterThan(other chosenCause) bool {
	if len(c.explained) != len(other.explained) {
		return len(c.explained) > len(other.explained)
	}
	isPlain := func(c chosenCause) bool { return c.isOwn || c.source == nil }
	return isPlain(c) && !isPlain(other)
}

// cover chooses, again and again, the cause that explains most of the members that are left.
func (b basis) cover(a account, own belief, members grammar.Words) []chosenCause {
	var chosen []chosenCause
	for len(members) > 0 {
		var best chosenCause
		for _, c := range a.causes {
			b.Grammar.Budget.Spend(len(members) + len(c.members))
			if next := c.explaining(members, own); next.isBetterThan(best) {
				best = next
			}
		}
		if len(best.explained) == 0 {
			break
		}
		chosen = append(chosen, best)
		members = members.Minus(best.explained)
	}
	return chosen
}

func (c cause) explaining(members grammar.Words, own belief) chosenCause {
	brought := shared(members, c.members)
	founded := chosenCause{cause: c, explained: brought.Minus(c.circular)}
	if c.source == nil {
		return founded
	}
	fromOwn := chosenCause{cause: c, explained: shared(brought, own.ownSet(*c.source)), isOwn: true}
	if fromOwn.isBetterThan(founded) {
		return fromOwn
	}
	return founded
}

func (b basis) someMembers(members grammar.Words) string {
	return mark.SomeMembers(set.Shape{Vocabulary: b.Vocabulary}, members)
}

func shared(a, b grammar.Words) grammar.Words { return a.Minus(a.Minus(b)) }

func (b basis) reasonFor(c chosenCause) message.Message {
	reason := c.rule.With("member", b.someMembers(c.explained))
	if c.source == nil {
		return reason
	}
	if c.isOwn {
		reason = reason.Nesting("source", "source-yours")
	} else {
		reason = reason.Nesting("source", "source-holds")
	}
	if c.source.stage == question.FirstStage {
		reason = reason.Nesting("set", "cell-first")
	} else {
		reason = reason.Nesting("set", "cell-follow")
	}
	cell := b.Name(c.source.nonterminal)
	if c.source.part != nil {
		cell = b.spellPart(c.source.part)
	}
	return reason.With("cell", cell, "k", b.subscript())
}

// reasonsAgainst gives each reason once, for all the strings that it is true of.
func (b basis) reasonsAgainst(a account, extra grammar.Words) []message.Message {
	const mostLookedAt = 24
	var reasons []message.Message
	var served []grammar.Words
	for _, w := range extra[:min(len(extra), mostLookedAt)] {
		reason := a.against(w)
		i := slices.IndexFunc(reasons, reason.Equal)
		if i < 0 {
			i = len(reasons)
			reasons = append(reasons, reason)
			served = append(served, nil)
		}
		served[i] = append(served[i], w)
	}
	for i := range reasons {
		reasons[i] = reasons[i].With("member", b.someMembers(served[i]))
	}
	return reasons[:min(len(reasons), mostReasons)]
}

// misfit says why a string is of the wrong sort for any set; it is zero for one that is not.
func (b basis) misfit(w grammar.Word) message.Message {
	switch {
	case slices.ContainsFunc(w.Symbols(), b.Grammar.IsNonterminal):
		return message.New("not-terminals")
	case w.Len() > b.k:
		return message.New("not-so-long", "n", strconv.Itoa(b.k))
	}
	return message.Message{}
}

// lookaheadMisfit is misfit for a FOLLOW set or a predict set.
func (b basis) lookaheadMisfit(w grammar.Word) message.Message {
	if reason := b.misfit(w); !reason.IsZero() {
		return reason
	}
	end := b.Grammar.End()
	switch {
	case b.omitsEnd() && slices.Contains(w.Symbols(), end):
		return message.New("why-no-end", "end", b.Name(end))
	case b.omitsEnd() && w == "":
		return message.New("why-epsilon-no-lookahead")
	case w == "":
		return message.New("why-epsilon-lookahead", "end", b.Name(end))
	case !b.omitsEnd() && b.truth().IsOpen(w):
		return message.New("not-so-short", "n", strconv.Itoa(b.k), "end", b.Name(end))
	}
	return message.Message{}
}

// orElse makes account.against: a string's misfit if it has one, and otherwise what the set's own rule says.
func orElse(misfit, against func(grammar.Word) message.Message) func(grammar.Word) message.Message {
	return func(w grammar.Word) message.Message {
		if reason := misfit(w); !reason.IsZero() {
			return reason
		}
		return against(w)
	}
}
