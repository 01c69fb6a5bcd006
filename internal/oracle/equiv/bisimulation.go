package equiv

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

// This file proves two languages equal by their derivatives, after Korenjak and Hopcroft. It reaches grammars whose
// self-embedding nonterminals do not correspond one to one.
//
// The derivative of a language by a terminal is what follows that terminal in the strings that start with it. Two
// languages are equal if they agree on ε and all their derivatives are equal. The proof works on equations between
// sets of sentential forms, and begins with that of the start symbols. It has two ways to go on:
//
//   - Assume the equation, check it for ε, and prove the equations between its derivatives.
//   - Replace it by smaller equations that imply it by union and concatenation.
//
// Assuming is valid by induction on the length of strings. Suppose that every assumed equation holds for strings
// shorter than n. Union and concatenation keep that true, so it holds for all the derivatives, and so every assumed
// equation holds for strings of length n too. One equation that fails ends the whole proof, so no assumption
// outlives its grounds. The strings known so far only guide the choice of smaller equations.

const (
	bisimulationBudget = 4000
	mostForms          = 12 // on one side of an equation
	longestForm        = 16
)

type bisimulation struct {
	// grammar holds the nonterminals of both sides, and derived their strings up to the length grown.
	grammar  *grammar.Grammar
	shortest oracle.Shortest
	derived  []byLength
	grown    int
	tries    *tries

	assumed map[setEquation]bool
	steps   int
}

// setEquation says that two sets of forms derive the same strings, and formEquation that two forms do.
type (
	setEquation  struct{ left, right formsKey }
	formEquation struct{ left, right grammar.Word }
)

// bisimilar reports whether it can prove the languages equal.
func (c *checker) bisimilar() bool {
	first, second := c.first.proper, c.second.proper
	both, secondStart := sideBySide(first, second)
	if isLeftRecursive(both) {
		return false // a derivative would have endlessly many forms
	}
	c.tries.allowMore(quickBudget / 4)
	b := &bisimulation{
		grammar:  both,
		shortest: oracle.NewShortest(both),
		derived:  slices.Concat(c.first.derived, c.second.derived[second.Start:]),
		grown:    c.grown,
		tries:    c.tries,
		assumed:  map[setEquation]bool{},
	}
	isProved := b.proveForms(formEquation{left: grammar.WordOf(first.Start), right: grammar.WordOf(secondStart)})
	// Past the budget a derivative may be unfinished, so nothing is proved.
	return isProved && b.steps <= bisimulationBudget
}

// sideBySide makes one grammar of two over the same terminals. The second's nonterminals come after the first's.
func sideBySide(first, second *grammar.Grammar) (both *grammar.Grammar, secondStart grammar.Symbol) {
	shifted := func(x grammar.Symbol) grammar.Symbol {
		if second.IsNonterminal(x) {
			return x + grammar.Symbol(first.NonterminalCount())
		}
		return x
	}
	productions := slices.Concat(first.Productions, renumbered(second.Productions, shifted))
	blankNames := make([]string, first.Symbols()+second.NonterminalCount())
	terminals := int(first.End())
	both = grammar.Numbered(blankNames, terminals, productions)
	both.Budget = first.Budget
	return both, shifted(second.Start)
}

func (b *bisimulation) proveForms(e formEquation) bool {
	return b.prove(grammar.Words{e.left}, grammar.Words{e.right})
}

// prove reports whether it can show that two sets of forms derive the same strings.
func (b *bisimulation) prove(left, right grammar.Words) bool {
	b.steps++
	equation := setEquation{left: keyOf(b.grammar, left), right: keyOf(b.grammar, right)}
	if b.isGranted(equation) {
		return true
	}
	if b.isSpent() || isTooLarge(left) || isTooLarge(right) {
		return false
	}
	// P t = Q t follows from P = Q.
	if b.endInOneTerminal(slices.Concat(left, right)) {
		return b.prove(withoutLast(left), withoutLast(right))
	}
	if parts := b.split(left, right); parts != nil {
		return b.proveAll(parts)
	}
	b.assumed[equation] = true
	return b.proveByDerivatives(left, right)
}

// isGranted reports whether an equation needs no proof.
func (b *bisimulation) isGranted(e setEquation) bool {
	reversed := setEquation{left: e.right, right: e.left}
	return e.left == e.right || b.assumed[e] || b.assumed[reversed]
}

func (b *bisimulation) isSpent() bool {
	return b.steps > bisimulationBudget || b.tries.isSpent()
}

func isTooLarge(forms grammar.Words) bool {
	isTooLong := func(form grammar.Word) bool { return form.Len() > longestForm }
	return len(forms) > mostForms || slices.ContainsFunc(forms, isTooLong)
}

func (b *bisimulation) proveAll(equations []formEquation) bool {
	for _, e := range equations {
		if !b.proveForms(e) {
			return false
		}
	}
	return true
}

// proveByDerivatives takes two sets that are not both empty.
func (b *bisimulation) proveByDerivatives(left, right grammar.Words) bool {
	// In a proper grammar every form derives some string, and only the empty form derives ε.
	if len(left) == 0 || len(right) == 0 {
		return false
	}
	if left.Has("") != right.Has("") {
		return false
	}
	for t := range b.grammar.Terminals() {
		if !b.prove(b.derivative(left, t), b.derivative(right, t)) {
			return false
		}
	}
	return true
}

// endInOneTerminal takes one form or more.
func (b *bisimulation) endInOneTerminal(forms grammar.Words) bool {
	for _, form := range forms {
		if form == "" || form.Last() != forms[0].Last() {
			return false
		}
	}
	return b.grammar.IsTerminal(forms[0].Last())
}

// withoutLast cuts the last symbol off each form.
func withoutLast(forms grammar.Words) grammar.Words {
	shorter := make(grammar.Words, len(forms))
	for i, form := range forms {
		shorter[i] = form.Head(form.Len() - 1)
	}
	return grammar.SetOf(shorter...)
}

// derivative is what may remain of the forms after the terminal t. It expands the first symbol of each until that is
// a terminal, or until the budget is spent.
func (b *bisimulation) derivative(forms grammar.Words, t grammar.Symbol) grammar.Words {
	const (
		stepsForAForm       = 10
		copiedSymbolsInStep = 4
		queuedFormsInStep   = 64
	)
	g := b.grammar
	var rests grammar.Words
	for queue := slices.Clone(forms); len(queue) > 0 && b.steps <= bisimulationBudget; queue = queue[1:] {
		form := queue[0]
		if form == "" {
			continue
		}
		head, rest := form.At(0), form.From(1)
		switch {
		case head == t:
			rests = append(rests, rest)
		case g.IsNonterminal(head):
			for _, p := range g.Alternatives(head) {
				right := g.Productions[p].Right
				g.Budget.Spend(stepsForAForm + form.Len()/copiedSymbolsInStep + len(right))
				queue = append(queue, grammar.WordOf(right...)+rest)
			}
			b.steps += len(queue) / queuedFormsInStep
		}
	}
	return grammar.SetOf(rests...)
}

// split gives equations that imply left = right, or nil if it sees none that are smaller and look true.
func (b *bisimulation) split(left, right grammar.Words) []formEquation {
	if len(left) == 1 && len(right) == 1 {
		return b.splitForms(left[0], right[0])
	}
	// Two sets are equal if each form of either is equal to some form of the other.
	forward, isMatched := b.match(left, right)
	if !isMatched {
		return nil
	}
	backward, isMatched := b.match(right, left)
	if !isMatched {
		return nil
	}
	return append(forward, backward...)
}

// match equates each form with the first of the candidates that looks equal to it.
func (b *bisimulation) match(forms, candidates grammar.Words) (equations []formEquation, isMatched bool) {
	for _, form := range forms {
		i := slices.IndexFunc(candidates, func(candidate grammar.Word) bool {
			return b.looksTrue(formEquation{left: form, right: candidate})
		})
		if i < 0 {
			return nil, false
		}
		equations = append(equations, formEquation{left: form, right: candidates[i]})
	}
	return equations, true
}

// splitForms uses that X α = Y β follows from Y = X γ and α = γ β, since both sides are then X γ β.
func (b *bisimulation) splitForms(left, right grammar.Word) []formEquation {
	if left.Len() < 2 || right.Len() < 2 {
		return nil
	}
	// X is to be the start of Y, so its shortest string cannot be the longer.
	if b.shortest.Length[left.At(0)] > b.shortest.Length[right.At(0)] {
		left, right = right, left
	}
	x, alpha := left.Head(1), left.From(1)
	y, beta := right.Head(1), right.From(1)
	for _, gamma := range b.remainders(y, x) {
		heads := formEquation{left: y, right: x + gamma}
		rests := formEquation{left: alpha, right: gamma + beta}
		if b.looksTrue(heads) && b.looksTrue(rests) {
			return []formEquation{heads, rests}
		}
	}
	return nil
}

// remainders lists guesses at a γ with Y = X γ: what may remain of Y after a shortest string of X.
// In a simple grammar that is the γ, if there is any.
func (b *bisimulation) remainders(y, x grammar.Word) grammar.Words {
	rests := grammar.Words{y}
	prefix, ok := b.shortest.Complete(x.Symbols())
	if !ok {
		return rests
	}
	for i := range prefix.Len() {
		rests = b.derivative(rests, prefix.At(i))
	}
	return rests
}

// looksTrue reports whether an equation holds for the strings that are known.
func (b *bisimulation) looksTrue(e formEquation) bool {
	if e.left == e.right {
		return true
	}
	if b.shortest.Of(e.left.Symbols()) != b.shortest.Of(e.right.Symbols()) {
		return false
	}
	return slices.Equal(b.derivedBy(e.left), b.derivedBy(e.right))
}

// derivedBy gives the strings of a form, up to the length that has been grown.
func (b *bisimulation) derivedBy(form grammar.Word) byLength {
	b.grammar.Budget.Spend(form.Len() * b.grown * b.grown)
	// Start from ε, and put one symbol after another in front. Each length needs only the shorter ones as they
	// were, so the sets can be overwritten from the longest down.
	sets := make(byLength, b.grown+1)
	sets[0] = onlyEpsilon
	for _, x := range slices.Backward(form.Symbols()) {
		heads := b.derived[x]
		for length := b.grown; length >= 0; length-- {
			set := emptySet
			for headLength := 1; headLength <= length; headLength++ {
				set = b.tries.union(set, b.tries.concat(heads[headLength], sets[length-headLength]))
			}
			sets[length] = set
		}
	}
	return sets
}
