package generate

import "slices"

// law is a theorem of the form: no grammar is with all of these properties and without all of those.
type law struct {
	with, without []string
	// reason tells a teacher why a request that breaks the law is refused.
	reason string
	// ifReduced means that the law holds only of grammars without useless symbols.
	ifReduced bool
}

// laws gives the theorems that bear on the request.
func (r Request) laws() []law {
	if r.IsLR() {
		return slices.Concat(generalLaws, lrLaws)
	}
	return generalLaws
}

// The reasons that several laws share.
const (
	needsNullable   = "that needs a nullable symbol"
	isLeftRecursion = "that is a kind of left recursion"
	fewerSuffice    = "what fewer symbols of lookahead decide, more decide too"
	strongIsFull    = "every strong LL(k) grammar is LL(k)"
	prefixIsShared  = "alternatives with a common prefix share a first terminal, unless the prefix is only ε"
)

var generalLaws = []law{
	{
		with:      []string{"ll1", "first-first"},
		reason:    "two alternatives that start alike share a table cell",
		ifReduced: true,
	},
	{
		with:   []string{"ll1", "first-follow"},
		reason: "a terminal that both starts and follows a nullable nonterminal makes a conflict",
	},
	{
		without: []string{"ll1", "first-first", "first-follow"},
		reason:  "every conflict is of one of these two kinds",
	},
	{
		with:      []string{"ll3", "left-recursion"},
		reason:    "no left-recursive grammar is LL(k) for any k",
		ifReduced: true,
	},
	{
		with:   []string{"ll3", "ambiguous"},
		reason: "no ambiguous grammar is LL(k) for any k",
	},
	{
		with:   []string{"ll1", "fixable"},
		reason: "only a grammar that is not LL(1) can be fixed",
	},
	{
		with:    []string{"ll1"},
		without: []string{"strong-ll2"},
		reason:  fewerSuffice,
	},
	{
		with:    []string{"strong-ll2"},
		without: []string{"strong-ll3"},
		reason:  fewerSuffice,
	},
	{
		with:    []string{"ll2"},
		without: []string{"ll3"},
		reason:  fewerSuffice,
	},
	{
		with:    []string{"strong-ll2"},
		without: []string{"ll2"},
		reason:  strongIsFull,
	},
	{
		with:    []string{"strong-ll3"},
		without: []string{"ll3"},
		reason:  strongIsFull,
	},
	{
		with:    []string{"first-follow"},
		without: []string{"nullable"},
		reason:  needsNullable,
	},
	{
		with:    []string{"nullable-prefix"},
		without: []string{"nullable"},
		reason:  needsNullable,
	},
	{
		with:    []string{"nullable-tail"},
		without: []string{"nullable"},
		reason:  needsNullable,
	},
	{
		with:    []string{"nullable-body"},
		without: []string{"nullable"},
		reason:  needsNullable,
	},
	{
		with:    []string{"hidden-left-recursion"},
		without: []string{"nullable-prefix"},
		reason:  "it passes a nullable prefix",
	},
	{
		with:    []string{"hidden-left-recursion"},
		without: []string{"left-recursion"},
		reason:  isLeftRecursion,
	},
	{
		with:    []string{"indirect-left-recursion"},
		without: []string{"left-recursion"},
		reason:  isLeftRecursion,
	},
	{
		with:    []string{"cycle"},
		without: []string{"left-recursion"},
		reason:  "A ⇒⁺ A is left recursion",
	},
	{
		with:    []string{"cycle"},
		without: []string{"right-recursion"},
		reason:  "A ⇒⁺ A is right recursion",
	},
	{
		with:      []string{"cycle"},
		without:   []string{"first-first"},
		reason:    "the alternative that leads back to A starts as all of A does",
		ifReduced: true,
	},
	{
		with:    []string{"cycle"},
		without: []string{"unit", "nullable"},
		reason:  "A ⇒⁺ A needs a unit production or a nullable symbol",
	},
	{
		with:    []string{"follow-cycle"},
		without: []string{"right-recursion"},
		reason:  "nonterminals that inherit each other's FOLLOW end each other's right sides",
	},
	{
		with:      []string{"common-prefix"},
		without:   []string{"first-first", "nullable"},
		reason:    prefixIsShared,
		ifReduced: true,
	},
	{
		with:      []string{"common-prefix"},
		without:   []string{"first-first", "nullable-prefix"},
		reason:    prefixIsShared,
		ifReduced: true,
	},
	{
		with:      []string{"left-recursion"},
		without:   []string{"first-first", "nullable"},
		reason:    "the recursive alternative starts as the others do, unless they are empty",
		ifReduced: true,
	},
	{
		with:    []string{"nullable-body"},
		without: []string{"unit", "nullable-prefix"},
		reason:  "a nullable right side is one nonterminal, or starts with a nullable one",
	},
	{
		with:    []string{"nullable-body"},
		without: []string{"unit", "nullable-tail"},
		reason:  "a nullable right side is one nonterminal, or ends in two nullable ones",
	},
}

// lrLaws relate the four LR properties to each other and to the rest.
var lrLaws = []law{
	{
		with:    []string{"lr0"},
		without: []string{"slr"},
		reason:  "every LR(0) grammar is SLR(1)",
	},
	{
		with:    []string{"slr"},
		without: []string{"lalr"},
		reason:  "every SLR(1) grammar is LALR(1)",
	},
	{
		with:    []string{"lalr"},
		without: []string{"lr1"},
		reason:  "every LALR(1) grammar is LR(1)",
	},
	{
		with:   []string{"lr1", "ambiguous"},
		reason: "no ambiguous grammar is LR(1)",
	},
	{
		with:      []string{"lr1", "cycle"},
		reason:    "A ⇒⁺ A makes a grammar ambiguous, and so not LR(1)",
		ifReduced: true,
	},
	{
		with:      []string{"lr1", "hidden-left-recursion"},
		reason:    "no LR parser can tell how many empty prefixes to reduce",
		ifReduced: true,
	},
	{
		with:      []string{"ll1"},
		without:   []string{"lr1"},
		reason:    "every LL(1) grammar is LR(1)",
		ifReduced: true,
	},
	{
		with:      []string{"ll1"},
		without:   []string{"nullable", "lr0"},
		reason:    "every LL(1) grammar without ε is LR(0)",
		ifReduced: true,
	},
	{
		with:      []string{"ll2"},
		without:   []string{"nullable", "lr1"},
		reason:    "every LL(2) grammar without ε is LR(1)",
		ifReduced: true,
	},
	{
		with:      []string{"lr0", "first-follow"},
		without:   []string{"left-recursion"},
		reason:    "an LR(0) parser cannot choose between ε and a terminal, unless left recursion puts the ε first",
		ifReduced: true,
	},
	{
		with:    []string{"lr1", "first-follow"},
		without: []string{"nullable-prefix"},
		reason: "an LR(1) parser cannot choose between ε and a terminal that may follow it, " +
			"unless both ways start with ε",
		ifReduced: true,
	},
	{
		with:      []string{"ll1"},
		without:   []string{"unit", "nullable-prefix", "slr"},
		reason:    "every LL(1) grammar in which no right side starts with a nullable symbol is SLR(1)",
		ifReduced: true,
	},
}
