package equiv

import (
	"slices"

	"lookahead/internal/grammar"
)

// This file states an obligation as a context-free grammar whose symbols are terms.
//
// An obligation can be true although its strings are not sentential forms. Let the small grammar have E → E + T, and
// the big one E → T | T A and A → + T | + T A. There E does not derive E + T. But it does derive T + T, T + T + T and
// so on, which is what comes of E + T when its E is replaced by its right sides, and then each A by its own.
//
// To replace a nonterminal of the big grammar by all its right sides is to open it. That changes no language, so any
// choice of what to open is valid, and the choices here are only those that tend to work. A helper is a nonterminal
// of the big grammar that is nobody's partner, like A above.

// opening says whether a nonterminal is opened, and which nonterminals of its right sides are opened in turn.
// It is a set of flags, and any flag opens the nonterminal itself.
type opening uint16

const closed opening = 0

const (
	// once opens nothing further.
	once opening = 1 << iota
	// twice opens all the nonterminals of the right sides once.
	twice
	// atLeft goes on down the left edge, until a terminal leads.
	atLeft
	// atRight goes on down the right edge.
	atRight
	// tails goes on into each helper that ends a right side. Such a tail stands for left recursion.
	tails
	// helpers goes on into each helper, wherever it stands.
	helpers
	// leftAndTails is atLeft, with tails for every nonterminal on that edge.
	leftAndTails
	// leftAndHelpers is atLeft, with helpers for every nonterminal on that edge.
	leftAndHelpers
	// sparing stops those two at a symbol that the goal can start with as it is, and opens only the goal's own
	// helpers. That undoes the textbook's substitutions and no more, which keeps the automaton small.
	sparing
)

// has reports whether any of the flags is set.
func (o opening) has(flags opening) bool { return o&flags != 0 }

// version is a way to state an obligation: how its first symbol is opened, and how the others are.
type version struct {
	first, others opening
}

// versions are tried in this order.
var versions = []version{
	{first: closed, others: closed},
	{first: leftAndTails | sparing, others: closed},
	{first: leftAndHelpers | sparing, others: closed},
	{first: leftAndTails, others: closed},
	{first: leftAndHelpers, others: closed},
	{first: atLeft, others: closed},
	{first: atLeft | atRight, others: atLeft | atRight},
	{first: once, others: once},
	{first: leftAndTails, others: leftAndTails},
	{first: leftAndHelpers, others: leftAndHelpers},
	{first: twice, others: twice},
}

// term is a symbol of an obligation. It is one of three things:
//
//   - a letter for the automaton: a terminal, or a nonterminal of the big grammar that is closed;
//   - a nonterminal of the big grammar that is opened;
//   - an unpaired nonterminal of the small grammar, which is always expanded.
type term struct {
	symbol     grammar.Symbol
	opening    opening
	isUnpaired bool
	// An unpaired term passes its opening on to the first symbol of each right side, and this to the others.
	others opening
}

func (t term) isLetter() bool { return !t.isUnpaired && t.opening == closed }

// opener makes and expands the terms of the obligations that have one goal.
type opener struct {
	small, big *grammar.Grammar
	partners   pairing
	isPartner  []bool

	// goal is the nonterminal of the big grammar that has to derive the obligation's strings.
	goal grammar.Symbol
	// startsGoal marks the goal's left corners, and goalTail is the helper that seems to stand for its left recursion.
	startsGoal []bool
	goalTail   grammar.Symbol
}

func (in *inclusion) newOpener(goal grammar.Symbol) *opener {
	const anyDepth = 1 // all the automata have the same left corners
	o := &opener{
		small:      in.small.proper,
		big:        in.big.proper,
		partners:   in.partners,
		isPartner:  in.isPartner,
		goal:       goal,
		startsGoal: in.automaton(anyDepth).leftCorners(goal),
	}
	o.goalTail = o.guessGoalTail()
	return o
}

func (o *opener) isHelper(x grammar.Symbol) bool {
	return o.big.IsNonterminal(x) && !o.isPartner[x]
}

// guessGoalTail picks the helper that ends most of the goal's right sides, and of those the one least used elsewhere
// in them. If no helper ends any, it picks some other symbol, which does no harm.
func (o *opener) guessGoalTail() grammar.Symbol {
	const forEnding, forOtherUse = 100, -1
	g := o.big
	g.Budget.Spend(g.Symbols())
	scores := make([]int, g.Symbols())
	for _, p := range g.Alternatives(o.goal) {
		right := g.Productions[p].Right
		for at, x := range right {
			if at == len(right)-1 && o.isHelper(x) {
				scores[x] += forEnding
			} else {
				scores[x] += forOtherUse
			}
		}
	}
	return grammar.Symbol(slices.Index(scores, slices.Max(scores)))
}

// stepsForAString is the cost of a string of terms, besides that of each term.
const stepsForAString = 10

// terms states a string of the small grammar, with partners in place of the paired nonterminals.
func (o *opener) terms(symbols []grammar.Symbol, v version) []term {
	const stepsForATerm = 3
	o.big.Budget.Spend(stepsForAString + stepsForATerm*len(symbols))
	terms := make([]term, len(symbols))
	for at, x := range symbols {
		how := v.others
		if at == 0 {
			how = v.first
		}
		partner, isPaired := o.partners[x]
		switch {
		case isPaired:
			terms[at] = term{symbol: partner, opening: how}
		case o.small.IsNonterminal(x):
			terms[at] = term{symbol: x, isUnpaired: true, opening: how, others: v.others}
		default:
			terms[at] = term{symbol: x, opening: closed}
		}
	}
	return terms
}

// expansions lists the right sides of a term that is not a letter.
func (o *opener) expansions(t term) [][]term {
	var all [][]term
	if t.isUnpaired {
		passedOn := version{first: t.opening, others: t.others}
		for _, p := range o.small.Alternatives(t.symbol) {
			all = append(all, o.terms(o.small.Productions[p].Right, passedOn))
		}
		return all
	}
	for _, p := range o.big.Alternatives(t.symbol) {
		all = append(all, o.opened(t, o.big.Productions[p].Right))
	}
	return all
}

// opened states one right side of an opened nonterminal.
func (o *opener) opened(parent term, right []grammar.Symbol) []term {
	const stepsForATerm = 2
	o.big.Budget.Spend(stepsForAString + stepsForATerm*len(right))
	terms := make([]term, len(right))
	for at, x := range right {
		how := closed
		if o.big.IsNonterminal(x) {
			how = o.passedToAny(parent, x)
			if at == 0 {
				how |= o.passedToFirst(parent, x)
			}
			if at == len(right)-1 {
				how |= o.passedToLast(parent, x)
			}
		}
		terms[at] = term{symbol: x, opening: how}
	}
	return terms
}

// passedToAny is the flags that the nonterminal x gets wherever it stands in the parent's right side.
func (o *opener) passedToAny(parent term, x grammar.Symbol) opening {
	passed := closed
	if parent.opening.has(twice) {
		passed |= once
	}
	isSpared := parent.opening.has(sparing) && parent.symbol != o.goal
	if parent.opening.has(helpers|leftAndHelpers) && o.isHelper(x) && !isSpared {
		passed |= helpers
	}
	return passed
}

// passedToFirst is the flags that the nonterminal x gets for starting the parent's right side.
func (o *opener) passedToFirst(parent term, x grammar.Symbol) opening {
	isSpared := parent.opening.has(sparing) && x != o.goal && o.startsGoal[x]
	if isSpared {
		return closed
	}
	passed := parent.opening & (atLeft | leftAndTails | leftAndHelpers)
	if passed.has(leftAndTails | leftAndHelpers) {
		passed |= parent.opening & sparing
	}
	return passed
}

// passedToLast is the flags that the nonterminal x gets for ending the parent's right side.
func (o *opener) passedToLast(parent term, x grammar.Symbol) opening {
	passed := parent.opening & atRight
	isSpared := parent.opening.has(sparing) && x != o.goalTail
	if parent.opening.has(tails|leftAndTails) && o.isHelper(x) && !isSpared {
		passed |= tails
		passed |= parent.opening & sparing
	}
	return passed
}
