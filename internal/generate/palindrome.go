package generate

import (
	"slices"

	"lookahead/internal/kit/random"
)

// The clauses about the half w of a palindrome. The last six are about the terminal Of.
const (
	// HalfOver says that w is a string of the terminals Of, and that wᴿ is its reverse.
	HalfOver       ClauseForm = "half-over"
	HalfNotEmpty   ClauseForm = "half-not-empty"
	HalfEvenLength ClauseForm = "half-even-length"
	HalfOddLength  ClauseForm = "half-odd-length"
	HalfStartsWith ClauseForm = "half-starts-with"
	HalfEndsWith   ClauseForm = "half-ends-with"
	HalfHasOne     ClauseForm = "half-has-one"
	HalfHasSome    ClauseForm = "half-has-some"
	HalfHasEven    ClauseForm = "half-has-even"
	HalfHasNoPair  ClauseForm = "half-has-no-pair"
)

// halfCondition is a finite automaton with the states 0 and 1, which reads w and starts in 0.
type halfCondition struct {
	form ClauseForm
	// onChosen and onOther give each state's successor, on the clause's terminal and on any other.
	onChosen, onOther []int
	accepting         []int
}

// rejected is the successor where w can no longer meet a condition.
const rejected = -1

var (
	anyHalf          = halfCondition{onChosen: []int{0}, onOther: []int{0}, accepting: []int{0}}
	lengthConditions = []halfCondition{
		{form: HalfNotEmpty, onChosen: []int{1, 1}, onOther: []int{1, 1}, accepting: []int{1}},
		{form: HalfEvenLength, onChosen: []int{1, 0}, onOther: []int{1, 0}, accepting: []int{0}},
		{form: HalfOddLength, onChosen: []int{1, 0}, onOther: []int{1, 0}, accepting: []int{1}},
	}
	terminalConditions = []halfCondition{
		{form: HalfStartsWith, onChosen: []int{1, 1}, onOther: []int{rejected, 1}, accepting: []int{1}},
		{form: HalfEndsWith, onChosen: []int{1, 1}, onOther: []int{0, 0}, accepting: []int{1}},
		{form: HalfHasOne, onChosen: []int{1, rejected}, onOther: []int{0, 1}, accepting: []int{1}},
		{form: HalfHasSome, onChosen: []int{1, 1}, onOther: []int{0, 1}, accepting: []int{1}},
		{form: HalfHasEven, onChosen: []int{1, 0}, onOther: []int{0, 1}, accepting: []int{0}},
		{form: HalfHasNoPair, onChosen: []int{1, rejected}, onOther: []int{0, 0}, accepting: []int{0, 1}},
	}
)

func (c halfCondition) next(state int, isChosen bool) int {
	if isChosen {
		return c.onChosen[state]
	}
	return c.onOther[state]
}

func (c halfCondition) accepts(state int) bool { return slices.Contains(c.accepting, state) }

// centre is what stands between w and wᴿ.
type centre struct {
	pattern string
	bounds  []string
	// symbols derive the pattern. If they are the nonterminal Z, rights are its right sides.
	symbols string
	rights  []string
}

var (
	simpleCentres = []centre{
		{},
		{pattern: "d", symbols: "d"},
		{pattern: "dⁿ", bounds: []string{"n ≥ 1"}, symbols: "Z", rights: []string{"d Z", "d"}},
	}
	countedCentres = []centre{
		{pattern: "dⁿ", bounds: []string{"n ≥ 0"}, symbols: "Z", rights: []string{"d Z", ""}},
		{pattern: "dⁿ fⁿ", bounds: []string{"n ≥ 0"}, symbols: "Z", rights: []string{"d Z f", ""}},
		{pattern: "dⁿ fⁿ", bounds: []string{"n ≥ 1"}, symbols: "Z", rights: []string{"d Z f", "d f"}},
	}
)

// palindrome is a language { w centre wᴿ } in which w meets two conditions.
type palindrome struct {
	alphabet             []string
	chosen               string
	onLength, onTerminal halfCondition
	centre               centre
}

// palindromes makes a language such as { w d wᴿ }, where w has exactly one a. Only a hard one has two conditions.
func palindromes(r *random.Source, level int) Made {
	const percentOnLength = 33
	p := palindrome{alphabet: []string{"a", "b"}, onLength: anyHalf, onTerminal: anyHalf}
	centres := simpleCentres
	if level != easy {
		centres = slices.Concat(simpleCentres, countedCentres)
	}
	if level == medium {
		p.alphabet = append(p.alphabet, "c")
	}
	p.centre = random.Pick(r, centres)
	p.chosen = random.Pick(r, p.alphabet)
	switch {
	case level == hard:
		// HalfNotEmpty is left out, since most conditions on a terminal rule out the empty w anyway.
		p.onLength = random.Pick(r, lengthConditions[1:])
		p.onTerminal = random.Pick(r, terminalConditions)
	case r.Chance(percentOnLength):
		p.onLength = random.Pick(r, lengthConditions)
	default:
		p.onTerminal = random.Pick(r, terminalConditions)
	}
	return Made{Grammar: p.rules().grammar(), Language: p.language()}
}

func (p palindrome) language() Language {
	clauses := []Clause{{Form: HalfOver, Of: spaced(p.alphabet...)}}
	if p.onLength.form != "" {
		clauses = append(clauses, Clause{Form: p.onLength.form})
	}
	if p.onTerminal.form != "" {
		clauses = append(clauses, Clause{Form: p.onTerminal.form, Of: p.chosen})
	}
	return Language{Formula: setNotation(spaced("w", p.centre.pattern, "wᴿ"), p.centre.bounds...), Clauses: clauses}
}

// rules has a nonterminal for each pair of states of the two automata, and A → x B x for each move on x.
func (p palindrome) rules() ruleList {
	type state struct{ length, terminal int }
	var rules ruleList
	names := namer[state]{states: []state{{}}}
	for done := 0; done < len(names.states); done++ { //nolint:intrange // it grows meanwhile
		from := names.states[done]
		for _, x := range p.alphabet {
			to := state{
				length:   p.onLength.next(from.length, x == p.chosen),
				terminal: p.onTerminal.next(from.terminal, x == p.chosen),
			}
			if to.terminal != rejected {
				rules.add(names.name(from), x, names.name(to), x)
			}
		}
		if p.onLength.accepts(from.length) && p.onTerminal.accepts(from.terminal) {
			rules.add(names.name(from), p.centre.symbols)
		}
	}
	for _, right := range p.centre.rights {
		rules.add(p.centre.symbols, right)
	}
	return rules
}
