package generate

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle/lr"
)

// A grammar beyond SLR(1) has a phrase that is reduced in different ways in different contexts. Random changes hardly
// ever bring that about, so the search starts from such a core, whose every part is drawn:
//
//	not SLR(1), shift/reduce    S → p A x | p γ y | q A y            A → γ
//	not SLR(1), reduce/reduce   S → p A x | p B y | q A y            A → γ   B → γ
//	not LALR(1)                 S → p A x | p B y | q A z | q B x    A → γ   B → γ
//
// The contexts p and q differ, and so do the followers x and y, and x and z. Any of them may be empty.

// needsCore reports whether the grammar must be in one of the rare classes.
func (p *plan) needsCore() bool {
	if p.forbids("lr1") {
		return false
	}
	isBeyondSLR := p.goal.fails == lr.SLR || p.goal.fails == lr.LALR
	return isBeyondSLR && p.goal.meets != ""
}

// needsEmptyTwins reports whether A and B must start differently although they have the same right side. Then γ is a
// nonterminal that derives only ε, and each context has a nonterminal of its own.
func (p *plan) needsEmptyTwins() bool {
	return p.forbids("first-first") && p.forbids("lalr") && p.wants("lr1")
}

// coreBuilder writes a core into an empty sketch.
type coreBuilder struct {
	*sketch
	r *random.Source
	// used counts the nonterminals that have a production, or are about to get one.
	used int
	// hasTwins means that the core has B as well as A, with the same right side.
	hasTwins bool
	// isBeyondLALR chooses the last of the three cores.
	isBeyondLALR bool
	// hasEmptyTwins is plan.needsEmptyTwins.
	hasEmptyTwins bool
}

// newCore is a sketch that is likely to be in the plan's rare class.
func (p *plan) newCore(r *random.Source) *sketch {
	b := &coreBuilder{
		sketch:        p.newSketch(r),
		r:             r,
		used:          1, // the start symbol
		isBeyondLALR:  p.goal.fails == lr.LALR,
		hasEmptyTwins: p.needsEmptyTwins(),
	}
	b.hasTwins = b.isBeyondLALR || p.goal.drawsReduceReduce(r)
	b.drawSymbolCounts(p.Request)
	if !b.hasEnoughSymbols() {
		return p.newSketch(r)
	}
	b.nameSymbols()
	b.productions = nil
	b.writeCore()
	for b.used < b.nonterminals {
		b.addNonterminal()
	}
	return b.sketch
}

// drawsReduceReduce reports whether the core's conflict is to be between two reductions. Chance decides where the
// goal does not.
func (goal *lrGoal) drawsReduceReduce(r *random.Source) bool {
	const percentReduceReduce = 40
	if goal.sort == anySort {
		return r.Chance(percentReduceReduce)
	}
	return goal.sort == reduceReduce
}

// drawSymbolCounts makes room for the core, as far as the request leaves the numbers of symbols open.
func (b *coreBuilder) drawSymbolCounts(request Request) {
	if !request.Nonterminals.isSet() && b.hasTwins {
		spare := b.r.Between(0, 1)
		if b.isBeyondLALR {
			spare += b.r.Between(0, 1)
		}
		b.nonterminals = b.nonterminalsNeeded() + spare
	}
	if !request.Terminals.isSet() {
		enough := Range{Low: 4, High: 6}
		b.terminals = max(b.terminals, enough.draw(b.r))
	}
}

// hasEnoughSymbols reports whether the core can be written. Twins that are not empty can do with two nonterminals:
// see defineTwin.
func (b *coreBuilder) hasEnoughSymbols() bool {
	if b.hasEmptyTwins && b.nonterminals < b.nonterminalsNeeded() {
		return false
	}
	return b.nonterminals >= 2 && b.terminals >= 2
}

func (b *coreBuilder) nonterminalsNeeded() int {
	switch {
	case b.hasEmptyTwins:
		return 5 // S, A, B, γ and one for a context
	case b.hasTwins:
		return 3 // S, A and B
	}
	return 2 // S and A
}

// writeCore uses the letters of the three cores above. The body is γ, first is A, and second is B or γ.
func (b *coreBuilder) writeCore() {
	const percentEmptyBody = 30
	contexts := b.distinctPhrases()
	p := contexts[0]
	q := contexts[1]
	followers := b.distinctPhrases()
	x := followers[0]
	y := followers[1]
	z := followers[b.r.Between(1, 2)]

	body := phrase{b.drawTerminal(b.r)}
	if b.hasEmptyTwins {
		body = b.define(phrase{})
	} else if !b.isBeyondLALR && b.r.Chance(percentEmptyBody) {
		body = nil
	}
	first := b.define(body)
	second := body
	if b.hasTwins {
		second = b.defineTwin(body)
	}
	b.addContext(p, slices.Concat(first, x), slices.Concat(second, y))
	if b.isBeyondLALR {
		b.addContext(q, slices.Concat(first, z), slices.Concat(second, x))
	} else {
		b.addContext(q, slices.Concat(first, y))
	}
}

// distinctPhrases gives each terminal alone and the empty phrase, which tends to come early as it saves a state.
func (b *coreBuilder) distinctPhrases() []phrase {
	var phrases []phrase
	for _, terminal := range b.r.Order(b.terminals) {
		phrases = append(phrases, phrase{grammar.Symbol(terminal)})
	}
	placeOfEmpty := b.r.Between(0, 2)
	return slices.Insert(phrases, placeOfEmpty, nil)
}

// define gives a new nonterminal its alternatives, and returns it as a phrase.
func (b *coreBuilder) define(alternatives ...phrase) phrase {
	left := b.nonterminalAt(b.used)
	b.used++
	for _, right := range alternatives {
		b.add(left, right)
	}
	return phrase{left}
}

// defineTwin lets the start symbol be the twin where no other nonterminal is left.
func (b *coreBuilder) defineTwin(body phrase) phrase {
	if b.used < b.nonterminals {
		return b.define(body)
	}
	b.addContext(nil, body)
	return phrase{b.start()}
}

// addContext lets the start symbol derive the prefix and then each ending, perhaps through a new nonterminal.
func (b *coreBuilder) addContext(prefix phrase, endings ...phrase) {
	const percentFactored = 60
	isFactored := b.r.Chance(percentFactored)
	if b.hasEmptyTwins {
		isFactored = len(prefix) > 0
	}
	if isFactored && b.used < b.nonterminals && len(endings) > 1 {
		endings = []phrase{b.define(endings...)}
	}
	for _, ending := range endings {
		b.add(b.start(), slices.Concat(prefix, ending))
	}
}

// addNonterminal puts a new nonterminal in the place of a terminal, which becomes one of its alternatives.
func (b *coreBuilder) addNonterminal() {
	for {
		index := b.r.Below(len(b.productions))
		right := slices.Clone(b.productions[index].Right)
		at := b.r.Below(len(right) + 1)
		if at == len(right) || !b.isTerminal(right[at]) {
			continue
		}
		defined := b.define(phrase{right[at]}, b.drawRight(b.r))
		right[at] = defined[0]
		b.productions[index].Right = right
		return
	}
}
