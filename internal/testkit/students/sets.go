package students

import (
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/cycle"
	"lookahead/internal/answer/set"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/question"
	"lookahead/internal/question/ll"
)

func init() {
	knows(func(t Task, shape set.Shape) pupil { return listing{Task: t, shape: shape} })
	knows(func(t Task, shape cycle.Shape) pupil { return listing{Task: t, shape: shape.Shape} })
	knows(func(t Task, _ set.Cells) pupil { return namingCells{Task: t} })
	knows(func(t Task, _ set.Transitions) pupil { return namingTransitions{Task: t} })
}

type listing struct {
	Task
	shape set.Shape
}

func (t Task) terminals() grammar.Words {
	return question.Singles(slices.Collect(t.Grammar.Terminals()))
}

// candidates is all that the question lets a set hold, as far as single symbols go.
func (p listing) candidates() grammar.Words {
	switch p.shape.Members {
	case set.Starters:
		return p.terminals().Union(grammar.Words{""})
	case set.Lookaheads:
		return p.terminals().Union(grammar.Words{grammar.WordOf(p.Grammar.End())})
	case set.Nonterminals:
		return question.Singles(p.Nonterminals())
	case set.Symbols:
		return question.Singles(p.Nonterminals()).Union(p.terminals())
	}
	var parts grammar.Words
	for from := range p.Input.Len() {
		for length := 1; from+length <= p.Input.Len(); length++ {
			parts = append(parts, p.Input.From(from).Head(length))
		}
	}
	return grammar.SetOf(parts...)
}

func (p listing) guesses() []Guess {
	all := p.candidates()
	key := p.Question.Key().(set.Answer)
	each := func(value func(int) grammar.Words) answer.Answer { return everywhere(p.shape.Keys, value) }
	always := func(members grammar.Words) answer.Answer { return each(func(int) grammar.Words { return members }) }
	anyOne := func(int) grammar.Words { return grammar.Words{random.Pick(p.Source, all)} }
	guesses := []Guess{
		{Tactic: Everything, Answer: always(all)},
		{Tactic: Nothing, Answer: always(nil)},
		{Tactic: Counting, Answer: each(func(i int) grammar.Words { return grammar.Words{all[i%len(all)]} })},
		{Tactic: Commonest, Manner: "the last symbol", Answer: always(all[len(all)-1:])},
		{Tactic: AtRandom, Manner: "half", Answer: each(func(int) grammar.Words { return some(p.Source, all, 50) })},
		{Tactic: AtRandom, Manner: "one", Answer: each(anyOne)},
	}
	if p.shape.Members == set.Strings {
		guesses = append(guesses, Guess{Tactic: Copy, Answer: always(grammar.Words{p.Input})})
	}
	if isOfTerminals := p.shape.Members == set.Starters || p.shape.Members == set.Lookaheads; isOfTerminals {
		guesses = append(guesses,
			Guess{Tactic: Everything, Manner: "terminals", Answer: always(p.terminals())},
			Guess{Tactic: Commonest, Manner: "the key's", Answer: always(commonest(key))},
		)
		if otherSets := p.otherSets(); otherSets != nil {
			guesses = append(guesses, Guess{Tactic: Neighbour, Answer: each(otherSets)})
		}
	}
	return guesses
}

func commonest(key set.Answer) grammar.Words {
	count := func(e set.Entry) int {
		isOther := func(other set.Entry) bool { return !slices.Equal(other.Value, e.Value) }
		return len(slices.DeleteFunc(slices.Clone(key.Entries), isOther))
	}
	return slices.MaxFunc(key.Entries, func(a, b set.Entry) int { return count(a) - count(b) }).Value
}

// otherSets gives FOLLOW for FIRST, and FIRST for FOLLOW. It is nil unless the keys are the nonterminals.
func (p listing) otherSets() func(key int) grammar.Words {
	if !p.isByNonterminal() {
		return nil
	}
	sets := p.Sets(p.shape.K)
	return func(key int) grammar.Words {
		if x := p.shape.Keys[key].Word.At(0); p.shape.Members == set.Starters {
			return sets.Follow[x]
		}
		return sets.First[p.shape.Keys[key].Word.At(0)].Minus(grammar.Words{""})
	}
}

func (p listing) isByNonterminal() bool {
	isOther := func(key answer.Key) bool { return key.Word.Len() != 1 }
	return p.shape.Keys != nil && !slices.ContainsFunc(p.shape.Keys, isOther)
}

// slip takes a member from a set, or gives an empty one a member. The other sets are worked out from that one.
func (p listing) slip() answer.Answer {
	a := p.Question.Key().(set.Answer)
	index := p.Source.Below(len(a.Entries))
	members := withOtherMembers(a.Entries[index].Value, p.candidates()[0])
	if forms := a.Entries[index].Value; a.Entries[index].Place.Key == cycle.Key.Name && len(forms) > 0 {
		members = append(forms, "") // a derivation that goes on to ε
	}
	a.Entries[index].Value = members
	derivable, isDerivable := p.Question.Question.(ll.FromSets)
	if !isDerivable || !p.isByNonterminal() {
		return a
	}
	x := p.shape.Keys[index].Word.At(0)
	claims := oracle.Claims{Follow: map[grammar.Symbol]grammar.Words{x: members}}
	if p.shape.Members == set.Starters {
		if p.Analysis().Nullable[x] && !p.Notation.EpsilonInFirst {
			members = members.Union(grammar.Words{""})
		}
		claims = oracle.Claims{First: map[grammar.Symbol]grammar.Words{x: members}}
	}
	sets, err := oracle.AnalyseK(p.Grammar, p.shape.K, claims)
	if err != nil {
		return a
	}
	return derivable.AnswerFrom(sets)
}

func withOtherMembers[M comparable, Set ~[]M](members Set, extra M) Set {
	if len(members) > 0 {
		return members[1:]
	}
	return Set{extra}
}

// namingCells answers which cells of a table have a conflict.
type namingCells struct{ Task }

func (t Task) allCells() []oracle.Cell {
	var cells []oracle.Cell
	for x := range t.Grammar.Nonterminals() {
		for lookahead := range t.Grammar.Lookaheads() {
			cells = append(cells, oracle.Cell{Nonterminal: x, Lookahead: grammar.WordOf(lookahead)})
		}
	}
	return cells
}

func (p namingCells) guesses() []Guess {
	all := p.allCells()
	return []Guess{
		{Tactic: Everything, Answer: answer.Single(all)},
		{Tactic: Nothing, Answer: answer.Single([]oracle.Cell(nil))},
		{Tactic: Counting, Answer: answer.Single(all[:1])},
		{Tactic: AtRandom, Answer: answer.Single(some(p.Source, all, 10))},
	}
}

func (p namingCells) slip() answer.Answer {
	cells := p.Question.Key().(set.CellsAnswer).Only().Value
	return answer.Single(withOtherMembers(cells, p.allCells()[0]))
}

// namingTransitions answers with a pushdown automaton.
type namingTransitions struct{ Task }

func (p namingTransitions) guesses() []Guess {
	// Each symbol is read and taken off the stack, whatever it is.
	var all []machine.Transition
	for _, top := range p.terminals().Union(question.Singles(p.Nonterminals())) {
		for _, read := range p.terminals() {
			all = append(all, machine.Transition{Read: read, Pop: top})
		}
	}
	return []Guess{
		{Tactic: Everything, Answer: answer.Single(all)},
		{Tactic: AtRandom, Answer: answer.Single(some(p.Source, all, 20))},
	}
}

func (p namingTransitions) slip() answer.Answer {
	return answer.Single(p.Question.Key().(set.TransitionsAnswer).Only().Value[1:])
}

// A set without keys is chosen among the few nonterminals besides the start symbol.
func (p listing) chance() float64 {
	_, isPlainSet := p.Question.Shape().(set.Shape)
	if !isPlainSet || p.shape.Keys != nil {
		return 0
	}
	return 1 / float64(max(2, len(p.Nonterminals())-1))
}
