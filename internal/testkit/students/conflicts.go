package students

import (
	"lookahead/internal/answer"
	"lookahead/internal/answer/conflict"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
)

func init() {
	knows(func(t Task, shape conflict.Shape) pupil { return justifying{Task: t, shape: shape} })
}

// justifying gives a verdict with a conflict for its evidence.
type justifying struct {
	Task
	shape conflict.Shape
}

func (p justifying) chance() float64 { return 1 / float64(len(p.shape.Verdict.Options)) }

// at blames the first and the last production of a nonterminal.
func (p justifying) at(x grammar.Symbol, lookahead grammar.Word) conflict.Answer {
	all := p.Grammar.Alternatives(x)
	cell := oracle.Cell{Nonterminal: x, Lookahead: lookahead}
	return conflict.Of(oracle.Clash{Cell: cell, Productions: [2]int{all[0], all[len(all)-1]}})
}

func (p justifying) guesses() []Guess {
	anywhere := p.at(random.Pick(p.Source, p.Nonterminals()), random.Pick(p.Source, p.terminals()))
	return []Guess{
		{Tactic: Commonest, Manner: "yes", Answer: conflict.None()},
		{Tactic: Counting, Answer: p.at(p.Grammar.Start, p.terminals()[0])},
		{Tactic: AtRandom, Answer: anywhere},
	}
}

// slip finds a conflict where there is none, or names only one of the two productions.
func (p justifying) slip() answer.Answer {
	a := p.Question.Key().(conflict.Answer)
	productions := a.Find(conflict.Productions)
	if productions == nil {
		return p.at(p.Grammar.Start, p.terminals()[0])
	}
	productions.Value.Productions = productions.Value.Productions[:1]
	return a
}
