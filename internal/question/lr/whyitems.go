package lr

import (
	"slices"
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// spellFew writes the first items of a list, as many as fit in a sentence of a finding, and at least one.
func (b basis) spellFew(items lr.Items) string {
	const mostWords = 20
	texts := b.written.Speller.Items(items)
	words := 0
	for i, text := range texts {
		words += len(strings.Fields(text))
		if words > mostWords && i > 0 {
			return question.Listed(append(texts[:i], "…"))
		}
	}
	return question.Listed(texts)
}

func (b basis) spellCore(item lr.Item) string { return b.written.Speller.Core(item.Core) }

func (b basis) spellLookaheads(set oracle.Set) string { return b.Set(set.Words(b.Grammar)) }

// withNext lists the items that have a symbol after their dot.
func (b basis) withNext(items lr.Items, symbol grammar.Symbol) lr.Items {
	return slices.DeleteFunc(slices.Clone(items), func(item lr.Item) bool {
		next, goesOn := b.automaton.Next(item.Core)
		return !goesOn || next != symbol
	})
}

// whyClosure explains an item that closure adds, or does not add, and that the student has otherwise.
// closure is the right set, and given is the student's.
func (b basis) whyClosure(closure, given lr.Items, core lr.Core) []message.Message {
	if core.IsKernel() {
		return nil
	}
	left := b.automaton.Left(core.Production)
	want, belongs := closure.Find(core)
	own, isListed := given.Find(core)
	callers := b.withNext(closure, left)
	lacking := want.Lookaheads.Minus(own.Lookaheads)
	switch {
	case !belongs:
		return question.Say("why-lr-not-added", "left", b.Name(left))
	case !isListed:
		return b.whyBroughtIn(callers, given, core)
	case !lacking.IsEmpty():
		return b.whyLookaheads(callers, left, lacking)
	}
	extra := own.Lookaheads.Minus(want.Lookaheads)
	return question.Say("why-lr-not-passed", "left", b.Name(left), "set", b.spellLookaheads(extra))
}

// whyBroughtIn names one item that brings in a missing one: if it can, one that the student has.
func (b basis) whyBroughtIn(callers, given lr.Items, missing lr.Core) []message.Message {
	left := b.Name(b.automaton.Left(missing.Production))
	for _, caller := range callers {
		if _, isListed := given.Find(caller.Core); isListed {
			return question.Say("why-lr-closure-own", "item", b.spellCore(caller), "left", left)
		}
	}
	return question.Say("why-lr-closure", "item", b.spellCore(callers[0]), "left", left)
}

// whyLookaheads says where some lookaheads of a nonterminal's items come from: from what stands after it in
// another item, or else from that item's own lookaheads.
func (b basis) whyLookaheads(callers lr.Items, left grammar.Symbol, lacking oracle.Set) []message.Message {
	const mostReasons = 2
	var reasons []message.Message
	for _, caller := range callers {
		data := []string{"item", b.spellCore(caller), "left", b.Name(left)}
		first, _ := b.automaton.Sets.FirstOf(b.automaton.Beyond(caller.Core))
		if starts := first.Intersect(lacking); !starts.IsEmpty() {
			reasons = append(reasons, message.New("why-lr-first-after", data...).With("set", b.spellLookaheads(starts)))
			lacking = lacking.Minus(starts)
		}
		if passed := b.automaton.Passed(caller).Intersect(lacking); !passed.IsEmpty() {
			reasons = append(reasons, message.New("why-lr-passed-on", data...).With("set", b.spellLookaheads(passed)))
			lacking = lacking.Minus(passed)
		}
	}
	return reasons[:min(len(reasons), mostReasons)]
}

// whyMoved explains a kernel item that comes from moving the dot over a symbol in some items, or does not.
func (b basis) whyMoved(from lr.Items, symbol grammar.Symbol, core lr.Core) message.Message {
	for _, item := range b.withNext(from, symbol) {
		if item.Production == core.Production && item.Dot+1 == core.Dot {
			return message.New("why-lr-moved-from", "item", b.spellItem(item), "symbol", b.Name(symbol))
		}
	}
	return message.New("why-lr-not-moved", "symbol", b.Name(symbol))
}

// lacking is the finding on a true state that is not there. It starts from one of the student's states that should
// lead to it, if shows is true of one and of the item that moves.
func (b basis) lacking(state int, own belief, shows func(own int, item lr.Core) bool) *question.Finding {
	kernel := b.automaton.States[state].Kernel
	found := question.Find("lr-state-missing", "items", b.spellFew(kernel))
	prefix := b.automaton.Prefixes()[state]
	if prefix == "" {
		return found.Because(message.New("why-lr-first-state"))
	}
	symbol := prefix.Last()
	moving := lr.Item{Core: lr.Core{Production: kernel[0].Production, Dot: kernel[0].Dot - 1}}
	b.Grammar.Budget.Spend(len(own.ownOf))
	for source, ownSource := range own.ownOf {
		if ownSource != none && own.trueTarget(source, symbol) == state && shows(ownSource, moving.Core) {
			return found.Because(message.New("why-lr-leads",
				"state", own.names[ownSource], "item", b.spellCore(moving), "symbol", b.Name(symbol)))
		}
	}
	return found.Because(message.New("why-lr-prefix", "prefix", b.SpellWord(prefix)))
}
