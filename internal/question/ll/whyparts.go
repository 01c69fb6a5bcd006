package ll

import (
	"slices"
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// This file gives the accounts of the sets of a subexpression.

func (b basis) partAccount(part *oracle.Part, which partSet) account {
	switch which {
	case firstOfParts:
		against := func(w grammar.Word) message.Message { return b.whyNoStartOfPart(part, w) }
		causes := b.startCausesOfPart(part)
		if part.Nullable {
			causes = append(causes, cause{members: epsilon, rule: b.whyPartVanishes(part)})
		}
		return account{causes: causes, against: orElse(b.starterMisfit, against)}
	case followOfParts:
		against := func(w grammar.Word) message.Message { return b.whyNoFollowerOfPart(part, w) }
		return account{causes: b.followCausesOfPart(part), against: orElse(b.lookaheadMisfit, against)}
	}
	return b.directorAccount(part)
}

func (b basis) directorAccount(part *oracle.Part) account {
	causes := b.startCausesOfPart(part)
	if part.Nullable {
		for _, c := range b.followCausesOfPart(part) {
			// What follows counts only because the subexpression can vanish, so that is said first.
			c.rule = message.New("cause-entered-by-follow", "entered", b.spellPart(part)).
				Nesting("then", c.rule.Code).With(c.rule.Data...)
			causes = append(causes, c)
		}
	}
	against := func(w grammar.Word) message.Message {
		switch {
		case part.Nullable:
			return message.New("not-entered-nullable", "of", b.spellPart(part))
		case part.Follow.Has(w.At(0)):
			return message.New("not-entered-solid", "of", b.spellPart(part))
		}
		return b.whyNoStartOfPart(part, w)
	}
	return account{causes: causes, against: orElse(b.lookaheadMisfit, against)}
}

// spellPart writes a subexpression alone. That takes a look at each symbol of the grammar.
func (b basis) spellPart(part *oracle.Part) string {
	b.Grammar.Budget.Spend(b.Grammar.Symbols())
	return b.AsEBNF().Subexpression(b.Notation, part.Expr)
}

func (b basis) spellParts(parts []*oracle.Part) string {
	var texts []string
	for _, part := range parts {
		texts = question.AddNew(texts, b.spellPart(part))
	}
	return strings.Join(texts, ", ")
}

// symbolOf is the symbol that a subexpression is, if it is just one.
func (b basis) symbolOf(part *oracle.Part) (grammar.Symbol, bool) {
	if part.Expr.Op != grammar.Leaf {
		return 0, false
	}
	return b.Grammar.Find(part.Expr.Name)
}

// definition is the rule's whole body for a subexpression that is a nonterminal, and any other as it is.
func (b basis) definition(part *oracle.Part) *oracle.Part {
	x, isSymbol := b.symbolOf(part)
	for _, body := range b.Parts() {
		if isSymbol && body.Parent == nil && body.Owner == x {
			return body
		}
	}
	return part
}

// startsOfPart is startsOf for any subexpression.
func (b basis) startsOfPart(part *oracle.Part, rule message.Message) cause {
	if s, isSymbol := b.symbolOf(part); isSymbol {
		return b.startsOf(s, rule)
	}
	return cause{
		rule:    rule.With("symbol", b.spellPart(part)),
		members: part.Starters.Words(b.Grammar),
		source:  &setName{stage: question.FirstStage, part: part},
	}
}

// startCausesOfPart has a cause for each symbol that can come first in a subexpression.
func (b basis) startCausesOfPart(part *oracle.Part) []cause {
	top := b.definition(part)
	var causes []cause
	var descend func(inner *oracle.Part, vanished []*oracle.Part)
	descend = func(inner *oracle.Part, vanished []*oracle.Part) {
		if inner.Expr.Op == grammar.Leaf {
			causes = append(causes, b.startsOfPart(inner, b.whyComesFirst(top, inner, vanished)))
		}
		for _, item := range inner.Items {
			descend(item, vanished)
			if inner.Expr.Op != grammar.Sequence {
				continue
			}
			if !item.Nullable {
				return
			}
			vanished = append(slices.Clip(vanished), item)
		}
	}
	descend(top, nil)
	return causes
}

func (b basis) whyComesFirst(top, leaf *oracle.Part, vanished []*oracle.Part) message.Message {
	switch {
	case vanished != nil:
		return message.New("cause-starts-past", "production", b.spellPart(top), "vanished", b.spellParts(vanished))
	case leaf == top && leaf.Parent == nil:
		return message.New("cause-starts", "production", b.marked(leaf))
	case leaf == top:
		return message.New("cause-itself")
	case leaf.Parent.Expr.Op == grammar.Sequence:
		return message.New("cause-starts", "production", b.spellPart(leaf.Parent))
	case leaf.Parent.Expr.Op == grammar.Alternation:
		return message.New("cause-alternative", "production", b.spellPart(leaf.Parent))
	}
	return message.New("cause-inside", "production", b.spellPart(leaf.Parent))
}

func isNullable(part *oracle.Part) bool { return part.Nullable }

func isSolid(part *oracle.Part) bool { return !part.Nullable }

func (b basis) whyPartVanishes(part *oracle.Part) message.Message {
	part = b.definition(part)
	of := b.spellPart(part)
	switch part.Expr.Op {
	case grammar.Star:
		return message.New("cause-no-round", "of", of)
	case grammar.Optional:
		return message.New("cause-left-out", "of", of)
	case grammar.Alternation:
		empty := part.Items[slices.IndexFunc(part.Items, isNullable)]
		return message.New("cause-alternative-vanishes", "of", of, "vanished", b.spellPart(empty))
	}
	return message.New("cause-string-vanishes", "of", of)
}

func (b basis) whyPartIsSolid(part *oracle.Part) message.Message {
	part = b.definition(part)
	if part.Expr.Op == grammar.Alternation {
		return message.New("not-any-alternative", "of", b.spellPart(part))
	}
	solid := part
	if len(part.Items) > 0 {
		solid = part.Items[slices.IndexFunc(part.Items, isSolid)]
	}
	reason := message.New("not-vanishing", "of", b.spellPart(part))
	if s, isSymbol := b.symbolOf(solid); isSymbol {
		return b.blaming(reason, s)
	}
	return reason.Nesting("obstacle", "solid-nonterminal").With("solid", b.spellPart(solid))
}

func (b basis) whyNoStartOfPart(part *oracle.Part, w grammar.Word) message.Message {
	if w == "" {
		return b.whyPartIsSolid(part)
	}
	top := b.definition(part)
	sequences := top.Items
	if top.Expr.Op == grammar.Sequence {
		sequences = []*oracle.Part{top}
	}
	for _, sequence := range sequences {
		if sequence.Expr.Op != grammar.Sequence {
			continue
		}
		if solid := blockerAmong(sequence.Items, w); solid != nil {
			return message.New("not-past", "production", b.spellPart(sequence), "solid", b.spellPart(solid))
		}
	}
	return message.New("not-start", "of", b.spellPart(top))
}

// blockerAmong is blocker for the items of a sequence; nil if there is none.
func blockerAmong(items []*oracle.Part, w grammar.Word) *oracle.Part {
	at := slices.IndexFunc(items, isSolid)
	if at < 0 {
		return nil
	}
	for _, next := range items[at+1:] {
		if next.Starters.Has(w.At(0)) {
			return items[at]
		}
		if !next.Nullable {
			break
		}
	}
	return nil
}

// placesOf lists where a subexpression stands. A rule's whole body stands wherever its nonterminal does.
func (b basis) placesOf(part *oracle.Part) []*oracle.Part {
	if part.Parent != nil {
		return []*oracle.Part{part}
	}
	var places []*oracle.Part
	for _, other := range b.Parts() {
		if x, isSymbol := b.symbolOf(other); isSymbol && x == part.Owner {
			places = append(places, other)
		}
	}
	return places
}

func (b basis) followCausesOfPart(part *oracle.Part) []cause {
	var causes []cause
	if part.Parent == nil && part.Owner == b.Grammar.Start {
		causes = append(causes, b.endCause())
	}
	for _, place := range b.placesOf(part) {
		inRule, _ := b.causesAfter(place)
		for _, c := range inRule {
			ownFollow := setName{stage: question.FollowStage, nonterminal: part.Owner}
			if isIdle := part.Parent == nil && c.source != nil && *c.source == ownFollow; !isIdle {
				causes = append(causes, c)
			}
		}
	}
	return causes
}

// causesAfter goes outward from a subexpression through all that can come next in its rule. It also gives the item
// that stops it from ending the rule; nil if nothing does.
func (b basis) causesAfter(part *oracle.Part) (causes []cause, solid *oracle.Part) {
	b.Grammar.Budget.Spend(b.Grammar.Size())
	place := []string{"of", b.spellPart(part), "production", b.marked(part)}
	var vanished []*oracle.Part
	// past chooses the wording for whether anything has had to vanish so far.
	past := func(direct, after message.Code) message.Message {
		if vanished == nil {
			return message.New(direct, place...)
		}
		return message.New(after, place...).With("vanished", b.spellParts(vanished))
	}
	for inner := part; inner.Parent != nil; inner = inner.Parent {
		switch parent := inner.Parent; parent.Expr.Op {
		case grammar.Star, grammar.Plus:
			rule := message.New("cause-again", "of", b.spellPart(part), "string", b.spellPart(parent))
			causes = append(causes, cause{members: inner.Starters.Words(b.Grammar), rule: rule})
		case grammar.Sequence:
			for _, next := range parent.Items[slices.Index(parent.Items, inner)+1:] {
				causes = append(causes, b.startsOfPart(next, past("cause-next", "cause-next-past")))
				if !next.Nullable {
					return causes, next
				}
				vanished = append(vanished, next)
			}
		}
	}
	return append(causes, b.followersOf(part.Owner, past("cause-can-end", "cause-last-past"))), nil
}

func (b basis) whyNoFollowerOfPart(part *oracle.Part, w grammar.Word) message.Message {
	places := b.placesOf(part)
	for _, place := range places {
		_, solid := b.causesAfter(place)
		if solid == nil {
			continue
		}
		about := []string{"production", b.marked(place), "solid", b.spellPart(solid)}
		if solid.Follow.Has(w.At(0)) && b.truth().Follow[place.Owner].Has(w) {
			return message.New("not-last", about...).With("of", b.spellPart(place), "left", b.Name(place.Owner))
		}
		if solid.Follow.Has(w.At(0)) {
			return message.New("not-past", about...)
		}
	}
	if part.Parent == nil {
		return message.New("not-follow-anywhere", "of", b.Name(part.Owner))
	}
	return message.New("not-follow-part", "of", b.spellPart(part))
}
