// Package oracle says what is true of a grammar, and why: its sets, tables, traces and derivations.
//
// Each calculation takes its premises as arguments. Given the true ones it makes the key; given a
// student's own it shows what follows from them. Sets obey the textbook rules applied to every
// production, reachable or not. Slices that describe symbols are indexed by grammar.Symbol.
// Every calculation counts its steps against its grammar's budget.
package oracle

import "lookahead/internal/grammar"

// Analysis holds the sets of a grammar.
type Analysis struct {
	Grammar  *grammar.Grammar
	Nullable []bool
	First    []Set // of nonterminals, without ε
	Follow   []Set
	Predict  []Set // by production
	// NoEnd is the premise of that name.
	NoEnd bool

	// smallRounds is Depth, where that came with the sets, and otherwise 0.
	smallRounds int
}

// Premises are values to take as given instead of working them out.
type Premises struct {
	Nullable map[grammar.Symbol]bool
	First    map[grammar.Symbol]Set
	Follow   map[grammar.Symbol]Set
	Predict  map[int]Set
	// NoEnd leaves out the rule that the end marker follows the start symbol, as some courses do.
	NoEnd bool
}

// Analyse works out the true sets.
func Analyse(g *grammar.Grammar) *Analysis { return AnalyseFrom(g, Premises{}) }

// AnalyseFrom works out what follows from the premises.
func AnalyseFrom(g *grammar.Grammar, given Premises) *Analysis {
	a := &Analysis{Grammar: g, NoEnd: given.NoEnd}
	a.fill(given)
	return a
}

// Reanalyse makes a the analysis of another grammar. It reuses the memory, so nothing may hold on to the old sets.
func (a *Analysis) Reanalyse(g *grammar.Grammar) {
	a.Grammar = g
	a.fill(Premises{})
}

func (given Premises) hasSets() bool {
	return len(given.Nullable)+len(given.First)+len(given.Follow)+len(given.Predict) > 0
}

func (a *Analysis) fill(given Premises) {
	// The work is that of a few passes through the grammar, each of which joins a set for every symbol.
	const passes = 8
	g := a.Grammar
	g.Budget.Spend(passes * g.Size() * stepsToJoin(g))
	if isSmall(g) && !given.hasSets() {
		a.fillSmall()
	} else {
		a.fillAnySize(given)
	}
}

func (a *Analysis) fillAnySize(given Premises) {
	g := a.Grammar
	a.smallRounds = 0
	a.Nullable = Nullable(g, given.Nullable)
	a.First = First(g, a.Nullable, given.First)
	a.Follow = a.follow(given.Follow)
	a.Predict = make([]Set, len(g.Productions))
	for i, p := range g.Productions {
		// PREDICT(A → α) is FIRST(α), with FOLLOW(A) if α is nullable.
		set, nullable := a.FirstOf(p.Right)
		if nullable {
			set = set.Union(a.Follow[p.Left])
		}
		a.Predict[i] = set
	}
	for p, set := range given.Predict {
		a.Predict[p] = set
	}
}

// EndFollowsStart reports whether a rule of its own puts the end marker in FOLLOW of the start symbol.
func (a *Analysis) EndFollowsStart() bool { return !a.NoEnd && !a.Grammar.IsAugmented() }

// stepsToJoin is what a union of two sets costs. Each machine word after the first is dearer, being on the heap.
func stepsToJoin(g *grammar.Grammar) int {
	const stepsForAFurtherWord = 4
	furtherWords := int(g.End()) / wordBits
	return 1 + furtherWords*stepsForAFurtherWord
}

// FirstOf is FIRST of a string, without ε, and whether the string is nullable.
func (a *Analysis) FirstOf(symbols []grammar.Symbol) (first Set, nullable bool) {
	for _, s := range symbols {
		if !a.Grammar.IsNonterminal(s) {
			return first.With(s), false
		}
		first = first.Union(a.First[s])
		if !a.Nullable[s] {
			return first, false
		}
	}
	return first, true
}

// FirstWithEpsilon is FIRST of a string, holding ε if the string is nullable.
func (a *Analysis) FirstWithEpsilon(symbols ...grammar.Symbol) Set {
	first, nullable := a.FirstOf(symbols)
	if nullable {
		return first.With(a.Grammar.Epsilon())
	}
	return first
}

// Vanishes reports whether every one of the symbols is nullable.
func (a *Analysis) Vanishes(symbols []grammar.Symbol) bool { return allMarked(a.Nullable, symbols) }
