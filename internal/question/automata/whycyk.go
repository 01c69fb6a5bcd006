package automata

import (
	"slices"
	"strings"

	"lookahead/internal/answer/grid"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/mark"
)

// spanReasons explains the cells of a student's table.
type spanReasons struct {
	cykQuestion
	truth oracle.CYKTable
	// listed holds the true members that the student has written.
	listed oracle.CYKTable
}

// finding says how a span's set differs from the true one: by a production for each missing member, and in one
// sentence for the extra ones.
func (r spanReasons) finding(span oracle.Span, given grammar.Words) *question.Finding {
	const mostMissing = 2
	want := r.truth[span]
	noReason := func(grammar.Word, bool) []message.Message { return nil }
	found := mark.Difference(r.shape.Cell(), given, want, noReason)

	missing := want.Minus(given)
	for _, member := range missing[:min(len(missing), mostMissing)] {
		r.explainMissing(found, span, member.At(0))
	}
	if extra := given.Minus(want); len(extra) > 0 {
		found.Because(r.whyExtra(span, extra))
	}
	return found
}

// splitOf finds a way in which a nonterminal derives a span, by the shorter spans of a table.
func (q cykQuestion) splitOf(table oracle.CYKTable, span oracle.Span, member grammar.Symbol) (oracle.Split, bool) {
	for _, split := range slices.Backward(q.cyk.Splits(table, span)) {
		if q.Grammar.Productions[split.Production].Left == member {
			return split, true
		}
	}
	return oracle.Split{}, false
}

// whySplit says where the symbols of a split's production come from.
func (q cykQuestion) whySplit(span oracle.Span, split oracle.Split) message.Message {
	production := q.Production(split.Production)
	if span.Length == 1 {
		return message.New("why-span-token", "production", production)
	}
	return message.New("why-span", "production", production,
		"one", grid.SpanPlace(split.Left).Coordinates(), "other", grid.SpanPlace(split.Right).Coordinates())
}

// explainMissing prefers a split whose parts the student has.
func (r spanReasons) explainMissing(found *question.Finding, span oracle.Span, member grammar.Symbol) {
	split, isFromOwn := r.splitOf(r.listed, span, member)
	if !isFromOwn {
		split, _ = r.splitOf(r.truth, span, member)
	}
	why := r.whySplit(span, split)
	if span.Length == 1 {
		found.Because(why)
		return
	}
	if isFromOwn {
		right := r.Grammar.Productions[split.Production].Right
		why = message.New("why-span-own", why.Data...).With("first", r.Name(right[0]), "second", r.Name(right[1]))
	}
	found.Because(why)

	if productions := 2*span.Length - 1; productions <= longestProof {
		claim := message.New("proof-derives", "of", r.Name(member), "input", r.SpellWord(span.Of(r.cyk.Input)))
		derivation := oracle.DerivationOf(r.Grammar, r.treeOf(split), false)
		found.ProvedBy(r.Proof(claim, derivation, placesFrom(0, split.Left.Length)...))
	}
}

// treeOf is a parse tree of a span, with a split at its root.
func (r spanReasons) treeOf(split oracle.Split) *grammar.Tree {
	production := r.Grammar.Productions[split.Production]
	tree := &grammar.Tree{Symbol: production.Left}
	tree.Expand(r.Grammar, split.Production)
	if len(production.Right) == 2 {
		for i, part := range []oracle.Span{split.Left, split.Right} {
			below, _ := r.splitOf(r.truth, part, production.Right[i])
			tree.Children[i] = r.treeOf(below)
		}
	}
	return tree
}

func (r spanReasons) whyExtra(span oracle.Span, extra grammar.Words) message.Message {
	input := r.SpellWord(span.Of(r.cyk.Input))
	members := strings.Join(r.shape.Cell().SpellMembers(extra), ", ")
	switch {
	case span.Length == 1:
		return message.New("why-span-no-token", "members", members, "input", input)
	case len(extra) > 1:
		return message.New("why-span-no-split", "members", members, "input", input)
	}
	if why, isReversed := r.whyReversed(span, extra[0]); isReversed {
		return why
	}
	return message.New("why-not-span", "of", members, "input", input)
}

// whyReversed finds a production whose symbols are in the two parts of a span, but in the other order.
func (r spanReasons) whyReversed(span oracle.Span, member grammar.Word) (message.Message, bool) {
	r.Grammar.Budget.Spend(span.Length * len(r.Grammar.Productions))
	for p, production := range r.Grammar.Productions {
		if grammar.WordOf(production.Left) != member || len(production.Right) != 2 {
			continue
		}
		first := grammar.WordOf(production.Right[0])
		second := grammar.WordOf(production.Right[1])
		for cut := 1; cut < span.Length; cut++ {
			left := oracle.Span{Start: span.Start, Length: cut}
			right := oracle.Span{Start: span.Start + cut, Length: span.Length - cut}
			if r.listed[left].Has(second) && r.listed[right].Has(first) {
				return message.New("why-span-reversed", "production", r.Production(p),
					"first", r.SpellWord(first), "second", r.SpellWord(second),
					"one", grid.SpanPlace(left).Coordinates(), "other", grid.SpanPlace(right).Coordinates()), true
			}
		}
	}
	return message.Message{}, false
}
