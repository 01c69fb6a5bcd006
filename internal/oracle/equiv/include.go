package equiv

import (
	"maps"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

// This file proves that the language of one grammar, the small one, is within that of another, the big one.
//
// Some nonterminals of the small grammar get partners in the big one (pairing.go). The claim is that each derives
// only strings that its partner derives. Each production A → α of a paired A gives an obligation. In α, put partners
// in place of the paired nonterminals, and expand the others in every possible way: all the strings of symbols that
// come of it must be sentential forms of A's partner.
//
// The claim then follows by induction on the height of a tree of A. Cut the tree off at the topmost paired
// nonterminals below its root. Their trees are lower, so their partners derive the same pieces of the sentence. What
// is left above the cut is one of the obligation's strings, which A's partner derives. One more obligation ties the
// two start symbols together.
//
// An obligation has endlessly many strings, but they are a context-free language (opening.go), and it is decidable
// whether a finite automaton accepts all of such a language (obligation.go). The automaton accepts nothing but
// sentential forms (automaton.go). So a bad pairing, or an automaton that misses some forms, can lose a proof but
// never makes a false one.

// The budgets of one inclusion.
const (
	proofBudget = 800_000
	retryBudget = 300_000 // for another angle on the same pair, which works soon or not at all
)

// The budget of one attempt at an obligation grows from the first to the last.
const (
	firstAttemptBudget = 2_500
	attemptGrowth      = 6
	lastAttemptBudget  = 90_000
)

// deepestStack is the highest cap on the stack of an automaton.
const deepestStack = 3

type inclusion struct {
	small, big *side
	// partners is the pairing that is being tried, and isPartner marks the big grammar's nonterminals in it.
	partners  pairing
	isPartner []bool
	// automata holds the big grammar's by their cap, once they are needed.
	automata      [deepestStack + 1]*automaton
	steps, budget int
}

// isIncluded reports whether it can prove, within a budget, that small's language is within big's.
func isIncluded(small, big *side, budget int) bool {
	const stepsForAPartner = 10 // in each pairing that is copied or compared
	in := &inclusion{small: small, big: big, budget: budget}
	g := small.proper
	var tried []pairing
	for _, partners := range pairings(small, big) {
		for in.steps < budget && !partners.isAmong(tried) {
			g.Budget.Spend(g.Size() + stepsForAPartner*len(partners)*(1+len(tried)))
			tried = append(tried, maps.Clone(partners))
			failed, isProved := in.prove(partners)
			if isProved {
				return true
			}
			// The nonterminal that failed may do without a partner. One that is recursive seldom can, so that is
			// tried only for the first and likeliest pairing.
			isRecursive := oracle.Uses(g, failed, failed)
			if isRecursive && len(tried) > 1 {
				break
			}
			delete(partners, failed)
		}
	}
	return false
}

// prove checks every obligation of a pairing, and names the nonterminal whose obligation fails first.
func (in *inclusion) prove(partners pairing) (failed grammar.Symbol, isProved bool) {
	small, big := in.small.proper, in.big.proper
	in.partners = partners
	in.isPartner = make([]bool, big.Symbols())
	for _, partner := range partners {
		in.isPartner[partner] = true
	}
	for a := range small.Nonterminals() {
		partner, isPaired := partners[a]
		if isPaired && !in.holdsForRightSides(a, partner) {
			return a, false
		}
	}
	// Either of these puts the small start symbol's strings among those of the big one.
	isProved = in.holds([]grammar.Symbol{small.Start}, big.Start) || in.holdsForRightSides(small.Start, big.Start)
	return small.Start, isProved
}

func (in *inclusion) holdsForRightSides(a, goal grammar.Symbol) bool {
	g := in.small.proper
	for _, p := range g.Alternatives(a) {
		if !in.holds(g.Productions[p].Right, goal) {
			return false
		}
	}
	return true
}

// attempt is one way to go about an obligation.
type attempt struct {
	maxDepth int
	version  version
}

// allAttempts has every version with every automaton, the smallest automaton first.
var allAttempts = func() []attempt {
	var attempts []attempt
	for maxDepth := 1; maxDepth <= deepestStack; maxDepth++ {
		for _, v := range versions {
			attempts = append(attempts, attempt{maxDepth: maxDepth, version: v})
		}
	}
	return attempts
}()

// isUsual reports whether this is how a textbook rewrite is proved, however large the grammar.
func (a attempt) isUsual() bool {
	return a.maxDepth == 1 && a.version.first.has(sparing)
}

// holds reports whether some version of a string of the small grammar gives only sentential forms of the goal.
func (in *inclusion) holds(symbols []grammar.Symbol, goal grammar.Symbol) bool {
	opener := in.newOpener(goal)
	attempts := allAttempts
	// Every attempt gets a little work before any gets much.
	for roundBudget := firstAttemptBudget; len(attempts) > 0; roundBudget *= attemptGrowth {
		var unfinished []attempt
		for _, a := range attempts {
			if in.steps > in.budget {
				return false
			}
			budget := roundBudget
			if a.isUsual() {
				budget = lastAttemptBudget
			}
			m := in.automaton(a.maxDepth)
			isMet, steps := checkObligation(opener.terms(symbols, a.version), opener, m, budget)
			in.steps += steps
			if isMet {
				return true
			}
			wasCutShort := steps > budget
			if wasCutShort && budget < lastAttemptBudget {
				unfinished = append(unfinished, a)
			}
		}
		attempts = unfinished
	}
	return false
}

func (in *inclusion) automaton(maxDepth int) *automaton {
	if in.automata[maxDepth] == nil {
		in.automata[maxDepth] = newAutomaton(in.big.proper, maxDepth)
	}
	return in.automata[maxDepth]
}
