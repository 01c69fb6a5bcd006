package ll

import (
	"slices"
	"strconv"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// This file gives the account of a FOLLOW set of a plain grammar.

func (b basis) followAccount(x grammar.Symbol, reader student) account {
	against := func(w grammar.Word) message.Message {
		if reason := b.whyNotBackwards(x, w); !reason.IsZero() && reader.suspected == misconception.Backwards {
			return reason
		}
		return b.whyNoFollower(x, w)
	}
	a := account{against: orElse(b.lookaheadMisfit, against)}
	if x == b.Grammar.Start {
		a.causes = append(a.causes, b.endCause())
	}
	if b.k > 1 {
		for _, u := range b.usesOf(x) {
			a.causes = append(a.causes, b.longFollowCauses(x, u)...)
		}
		return a
	}
	flows := b.analysis().FollowFlows()
	for _, f := range flows {
		isIdle := f.Inherited && f.From == x
		if f.To == x && f.Production >= 0 && !isIdle {
			a.causes = append(a.causes, b.followCause(f))
		}
	}
	b.markCircular(a.causes, x, question.FollowStage, flows)
	return a
}

func (b basis) endCause() cause {
	g := b.Grammar
	return cause{
		members: grammar.Words{b.endAlone()},
		rule:    message.New("why-end", "of", b.Name(g.Start), "end", b.Name(g.End())),
	}
}

// followCause words one use of the FOLLOW rules, for one symbol of lookahead.
func (b basis) followCause(f oracle.Flow) cause {
	after := b.Grammar.Productions[f.Production].Right[f.At+1:]
	vanished := b.spellEach(after[:f.Past])
	var c cause
	switch {
	case f.Inherited && f.Past == 0:
		c = b.followersOf(f.From, message.New("cause-last"))
	case f.Inherited:
		c = b.followersOf(f.From, message.New("cause-last-past", "vanished", vanished))
	case f.Past == 0:
		c = b.startsOf(f.From, message.New("cause-next"))
	default:
		c = b.startsOf(f.From, message.New("cause-next-past", "vanished", vanished))
	}
	c.rule = c.rule.With("of", b.Name(f.To), "production", b.Production(f.Production))
	if f.Past > 0 || c.source != nil {
		c.prove = func(w grammar.Word) document.Proof {
			d, at := b.Analysis().WhyFollowBy(f, w.At(0))
			return b.Proof(b.followClaim(f.To, w), d, at, at+1)
		}
	}
	return c
}

func (b basis) followClaim(x grammar.Symbol, w grammar.Word) message.Message {
	return message.New("proof-follow", "of", b.Name(x), "member", b.SpellWord(w))
}

// followersOf is the cause that a rule gives when it passes on FOLLOW of a left side.
func (b basis) followersOf(left grammar.Symbol, rule message.Message) cause {
	return cause{
		rule:    rule.With("left", b.Name(left)),
		members: b.truth().Follow[left],
		source:  &setName{stage: question.FollowStage, nonterminal: left},
	}
}

// use is an occurrence of a nonterminal in a right side.
type use struct {
	production int
	left       grammar.Symbol
	// rest is the symbols after it.
	rest []grammar.Symbol
}

func (b basis) usesOf(x grammar.Symbol) []use {
	var uses []use
	b.Grammar.Budget.Spend(b.Grammar.Size())
	for i, p := range b.Grammar.Productions {
		for at, s := range p.Right {
			if s == x {
				uses = append(uses, use{production: i, left: p.Left, rest: p.Right[at+1:]})
			}
		}
	}
	return uses
}

// longFollowCauses gives what one occurrence adds for k > 1.
func (b basis) longFollowCauses(x grammar.Symbol, u use) []cause {
	place := []string{"of", b.Name(x), "production", b.Production(u.production)}
	if len(u.rest) == 0 && u.left == x {
		return nil // the set would pass on to itself
	}
	if len(u.rest) == 0 {
		return []cause{b.followersOf(u.left, message.New("cause-last", place...))}
	}
	starts, _ := b.splitByLength(b.truth().FirstOf(u.rest))
	next := cause{members: starts, rule: message.New("cause-next-string", place...).With("string", b.Spell(u.rest...))}
	filled := b.filledCause(u)
	filled.prove = func(w grammar.Word) document.Proof {
		pieces := b.pieces(u.rest, b.truth().After(u.left))
		return document.Proof{
			Claim: message.New("why-follow-k", place...).With("member", b.SpellWord(w), "pieces", pieces),
		}
	}
	return []cause{next, filled}
}

// filledCause gives the lookaheads that the end of a right side leaves room in, for what follows its left side.
func (b basis) filledCause(u use) cause {
	sets := b.truth()
	starts, _ := b.splitByLength(sets.FirstOf(u.rest))
	return cause{
		members: sets.Before(u.rest, sets.After(u.left)).Minus(starts),
		rule: message.New("cause-filled", "production", b.Production(u.production), "string", b.Spell(u.rest...),
			"left", b.Name(u.left), "n", strconv.Itoa(b.k)),
	}
}

// whyNoFollower names the production that seems to put a string after x, if there is one, or else the places of x.
func (b basis) whyNoFollower(x grammar.Symbol, w grammar.Word) message.Message {
	const mostPlaces = 3
	uses := b.usesOf(x)
	var productions []int
	for _, u := range uses {
		if reason := b.whyNotFrom(x, u, w); !reason.IsZero() {
			return reason
		}
		productions = question.AddNew(productions, u.production)
	}
	if reason := b.whyNotBackwards(x, w); !reason.IsZero() {
		return reason
	}
	switch {
	case len(uses) == 0:
		return message.New("why-unused", "of", b.Name(x))
	case len(productions) > mostPlaces:
		return message.New("not-follow-anywhere", "of", b.Name(x))
	}
	return message.New("not-follow", "of", b.Name(x), "productions", b.ProductionList(productions))
}

// whyNotFrom is the reason if one symbol that cannot vanish is all that keeps a token from following an occurrence.
func (b basis) whyNotFrom(x grammar.Symbol, u use, w grammar.Word) message.Message {
	at := b.firstSolid(u.rest)
	if b.k > 1 || at < 0 {
		return message.Message{}
	}
	place := []string{"production", b.Production(u.production), "solid", b.Name(u.rest[at])}
	if _, blocks := b.blocker(u.rest, w); blocks {
		return message.New("not-past", place...)
	}
	if b.firstSolid(u.rest[at+1:]) < 0 && b.truth().Follow[u.left].Has(w) {
		return message.New("not-last", place...).With("of", b.Name(x), "left", b.Name(u.left))
	}
	return message.Message{}
}

// whyNotBackwards is the reason if the string follows a nonterminal that ends one of x's own right sides.
func (b basis) whyNotBackwards(x grammar.Symbol, w grammar.Word) message.Message {
	for _, p := range b.Grammar.Alternatives(x) {
		for _, s := range slices.Backward(b.Grammar.Productions[p].Right) {
			if b.Grammar.IsNonterminal(s) && b.truth().Follow[s].Has(w) {
				return message.New("not-backwards", "of", b.Name(x), "production", b.Production(p), "symbol", b.Name(s))
			}
			if !b.Analysis().Nullable[s] {
				break
			}
		}
	}
	return message.Message{}
}
