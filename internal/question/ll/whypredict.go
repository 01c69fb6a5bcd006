package ll

import (
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// This file gives the account of a production's predict set, which also explains the table and its conflicts.

func (b basis) predictAccount(production int) account {
	against := func(w grammar.Word) message.Message { return b.whyNotChosen(production, w) }
	return account{causes: b.predictCauses(production), against: orElse(b.lookaheadMisfit, against)}
}

func (b basis) predictCauses(production int) []cause {
	p := b.Grammar.Productions[production]
	passesFollowOn := b.followersOf(
		p.Left,
		message.New("cause-chosen-by-follow", "production", b.Production(production)),
	)
	switch {
	case b.k > 1 && len(p.Right) == 0:
		return []cause{passesFollowOn}
	case b.k > 1:
		return b.longPredictCauses(production)
	}
	causes := b.startCauses(b.rightSide(production))
	if b.firstSolid(p.Right) >= 0 {
		return causes
	}
	passesFollowOn.prove = func(w grammar.Word) document.Proof {
		d, at, _ := b.Analysis().WhyFollow(p.Left, w.At(0))
		return b.Proof(b.followClaim(p.Left, w), d, at, at+1)
	}
	return append(causes, passesFollowOn)
}

func (b basis) longPredictCauses(production int) []cause {
	p := b.Grammar.Productions[production]
	prove := func(w grammar.Word) document.Proof {
		return document.Proof{Claim: message.New("why-predict-k", "member", b.SpellWord(w),
			"production", b.Production(production), "pieces", b.pieces(p.Right, b.truth().After(p.Left)))}
	}
	starts, _ := b.splitByLength(b.truth().FirstOf(p.Right))
	filled := b.filledCause(use{production: production, left: p.Left, rest: p.Right})
	filled.prove = prove
	rule := message.New("cause-can-start", "production", b.Production(production))
	return []cause{{members: starts, rule: rule, prove: prove}, filled}
}

// whyNotChosen names what may have misled the student, if anything has.
func (b basis) whyNotChosen(production int, w grammar.Word) message.Message {
	p := b.Grammar.Productions[production]
	about := []string{"production", b.Production(production), "left", b.Name(p.Left)}
	if b.k > 1 {
		return message.New("not-chosen-k", about...)
	}
	solid, blocks := b.blocker(p.Right, w)
	switch {
	case b.firstSolid(p.Right) < 0:
		return message.New("not-chosen-nullable", about...)
	case blocks:
		return message.New("not-past", "production", b.Production(production), "solid", b.Name(solid))
	case b.truth().Follow[p.Left].Has(w):
		return message.New("not-chosen-solid", about...)
	}
	return message.New("not-chosen", "production", b.Production(production),
		"set", b.Set(b.truth().FirstOf(p.Right)))
}

// whyPredict explains that a production is chosen on a lookahead, or that it is not.
func (b basis) whyPredict(production int, w grammar.Word, belongs bool) question.Explanation {
	return b.why(b.predictAccount(production), belief{}, w, belongs)
}

// whyConflict says why the first two productions of a table's cell are there.
func (b basis) whyConflict(cell oracle.Cell, productions []int, own belief) question.Explanation {
	var both question.Explanation
	for _, p := range productions[:min(2, len(productions))] {
		both = both.Join(b.why(b.predictAccount(p), own, cell.Lookahead, true))
	}
	return both
}
