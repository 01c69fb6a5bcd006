package lr

import (
	"slices"

	"lookahead/internal/oracle/lr"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// difference is how a set of items differs from the one that is wanted.
type difference struct {
	missing, extra lr.Items
	// otherLookaheads holds the wanted items whose cores are there with other lookaheads.
	otherLookaheads lr.Items
}

func differenceOf(given, want lr.Items) difference {
	var d difference
	for _, wanted := range want {
		switch item, has := given.Find(wanted.Core); {
		case !has:
			d.missing = append(d.missing, wanted)
		case !item.Lookaheads.Equal(wanted.Lookaheads):
			d.otherLookaheads = append(d.otherLookaheads, wanted)
		}
	}
	for _, item := range given {
		if _, isWanted := want.Find(item.Core); !isWanted {
			d.extra = append(d.extra, item)
		}
	}
	return d
}

func (d difference) isEmpty() bool { return len(d.missing)+len(d.extra)+len(d.otherLookaheads) == 0 }

// finding words the difference. Its first part is the finding, and why explains an item of that part. Any other
// parts come after as reasons.
func (b basis) finding(d difference, why func(lr.Core) []message.Message) *question.Finding {
	var parts []message.Message
	if d.missing != nil {
		parts = append(parts, message.New("lr-items-missing", "items", b.spellFew(d.missing)))
	}
	if d.extra != nil {
		parts = append(parts, message.New("lr-items-extra", "items", b.spellFew(d.extra)))
	}
	if d.otherLookaheads != nil {
		parts = append(parts, message.New("lr-lookaheads", "items", b.spellFew(d.otherLookaheads)))
	}
	first := slices.Concat(d.missing, d.extra, d.otherLookaheads)[0]
	found := &question.Finding{Message: parts[0]}
	return found.Because(why(first.Core)...).Because(parts[1:]...)
}

// whyAdded names the items of a closure that bring in an item.
func (b basis) whyAdded(closure lr.Items, added lr.Item) []message.Message {
	var reasons []message.Message
	if added.IsKernel() {
		return nil
	}
	left := b.automaton.Left(added.Production)
	for _, item := range closure {
		if next, goesOn := b.automaton.Next(item.Core); !goesOn || next != left {
			continue
		}
		reason := message.New("why-lr-closure", "item", b.spellItem(item), "left", b.Name(left))
		if !b.method().HasLookaheads() {
			return []message.Message{reason}
		}
		reason.Code = "why-lr-closure-lookaheads"
		reasons = append(reasons, reason.With("set", b.Set(b.automaton.Passed(item).Words(b.Grammar))))
	}
	return reasons
}

// bent is a misconception, with the bend of the oracle that it is.
type bent struct {
	name misconception.Name
	bend lr.Bend
}

var closureBends = []bent{
	{name: misconception.EmptyItemForgotten, bend: lr.NoEmptyItem},
	{name: misconception.ClosureOneRound, bend: lr.OneRound},
	{name: misconception.LookaheadsLost, bend: lr.LookaheadsLost},
	{name: misconception.LookaheadsCopied, bend: lr.LookaheadsCopied},
}

// closureMisconception names the bent rule that gives a wrong closure, if one does.
func (b basis) closureMisconception(kernel, given lr.Items) misconception.Name {
	gives := func(one bent) bool { return b.automaton.Bent(one.bend).Closure(kernel).Equal(given) }
	if at := slices.IndexFunc(closureBends, gives); at >= 0 && len(given) > len(kernel) {
		return closureBends[at].name
	}
	return ""
}

// union has the items of both sets, and changes neither.
func union(a, b lr.Items) lr.Items {
	joined := slices.Clone(a)
	for _, item := range b {
		joined = joined.With(item)
	}
	return joined
}
