package students

import (
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/grid"
	"lookahead/internal/answer/set"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/question"
)

func init() {
	knows(func(t Task, shape grid.Table) pupil { return fillingTable{Task: t, shape: shape} })
	knows(func(t Task, _ grid.Spans) pupil { return fillingSpans{Task: t} })
}

type fillingTable struct {
	Task
	shape grid.Table
}

func (p fillingTable) guesses() []Guess {
	filled := func(entry func(index int, cell oracle.Cell) []int) answer.Answer {
		table := oracle.Table{}
		for i, cell := range p.allCells() {
			if productions := entry(i, cell); productions != nil {
				table[cell] = productions
			}
		}
		return p.shape.AnswerOf(table)
	}
	ofRow := func(cell oracle.Cell) []int { return p.Grammar.Alternatives(cell.Nonterminal) }
	return []Guess{
		{Tactic: Everything, Answer: filled(func(_ int, cell oracle.Cell) []int { return ofRow(cell) })},
		{Tactic: Commonest, Manner: "first", Answer: filled(func(_ int, cell oracle.Cell) []int { return ofRow(cell)[:1] })},
		{Tactic: Commonest, Manner: "last", Answer: filled(func(_ int, cell oracle.Cell) []int {
			return ofRow(cell)[len(ofRow(cell))-1:]
		})},
		{Tactic: Counting, Answer: filled(func(i int, _ oracle.Cell) []int { return []int{i % len(p.Grammar.Productions)} })},
		{Tactic: AtRandom, Answer: filled(func(_ int, cell oracle.Cell) []int {
			return some(p.Source, []int{random.Pick(p.Source, ofRow(cell))}, 60)
		})},
	}
}

func (p fillingTable) slip() answer.Answer {
	a := p.Question.Key().(grid.TableAnswer)
	cell := anyValue(a, p.Source)
	cell.Productions = []int{(cell.Productions[0] + 1) % len(p.Grammar.Productions)}
	return a
}

// fillingSpans answers with a CYK table.
type fillingSpans struct{ Task }

func (p fillingSpans) cyk() oracle.CYK { return oracle.CYK{Grammar: p.Grammar, Input: p.Input} }

func (p fillingSpans) filled(entry func(index int, span oracle.Span) grammar.Words) answer.Answer {
	var a set.Answer
	for i, span := range p.cyk().Spans() {
		a.Entries = append(a.Entries, set.Entry{Place: grid.SpanPlace(span), Value: entry(i, span)})
	}
	return a
}

func (p fillingSpans) guesses() []Guess {
	all := question.Singles(p.Nonterminals())
	always := func(members grammar.Words) answer.Answer {
		return p.filled(func(int, oracle.Span) grammar.Words { return members })
	}
	inTurn := func(i int, _ oracle.Span) grammar.Words { return grammar.Words{all[i%len(all)]} }
	return []Guess{
		{Tactic: Everything, Answer: always(all)},
		{Tactic: Nothing, Answer: always(nil)},
		{Tactic: Commonest, Manner: "the start symbol", Answer: always(all[:1])},
		{Tactic: Commonest, Manner: "the key's", Answer: always(commonest(p.Question.Key().(set.Answer)))},
		{Tactic: Counting, Answer: p.filled(inTurn)},
		{Tactic: AtRandom, Answer: p.filled(func(int, oracle.Span) grammar.Words { return some(p.Source, all, 30) })},
	}
}

// slip gives one span a nonterminal too many, or else one too few, and works out the longer spans from it.
func (p fillingSpans) slip() answer.Answer {
	cyk := p.cyk()
	slipped := random.Pick(p.Source, cyk.Spans())
	table := oracle.CYKTable{}
	return p.filled(func(_ int, span oracle.Span) grammar.Words {
		members := cyk.Cell(table, span)
		if others := question.Singles(p.Nonterminals()).Minus(members); span == slipped && len(others) > 0 {
			members = members.Union(others[:1])
		} else if span == slipped {
			members = slices.Clone(members[1:])
		}
		table[span] = members
		return members
	})
}
