package students

import (
	"lookahead/internal/answer"
	"lookahead/internal/answer/choice"
)

func init() {
	knows(func(t Task, shape choice.Shape) pupil { return choosing{Task: t, shape: shape} })
}

type choosing struct {
	Task
	shape choice.Shape
}

func (p choosing) guesses() []Guess {
	keys := p.shape.Keys
	options := len(p.shape.Options)
	byLooks := func(key int) choice.Chosen {
		if keys != nil && p.HasNonterminal(keys[key].Word) {
			return choice.Chosen{1}
		}
		return choice.Chosen{0}
	}
	atRandom := func(int) choice.Chosen { return choice.Chosen{p.Source.Below(options)} }
	guesses := []Guess{
		{Tactic: AtRandom, Answer: everywhere(keys, atRandom)},
		{Tactic: Counting, Answer: everywhere(keys, func(key int) choice.Chosen { return choice.Chosen{key % options} })},
		{Tactic: Commonest, Manner: "by looks", Answer: everywhere(keys, byLooks)},
	}
	var all choice.Chosen
	for i, option := range p.shape.Options {
		all = append(all, i)
		always := everywhere(keys, func(int) choice.Chosen { return choice.Chosen{i} })
		guesses = append(guesses, Guess{Tactic: Commonest, Manner: option.Name, Answer: always})
	}
	if p.shape.Several {
		everything := everywhere(keys, func(int) choice.Chosen { return all })
		guesses = append(guesses, Guess{Tactic: Everything, Answer: everything})
	}
	return guesses
}

func (p choosing) slip() answer.Answer {
	a := p.Question.Key().(choice.Answer)
	chosen := anyValue(a, p.Source)
	*chosen = choice.Chosen{((*chosen)[0] + 1) % len(p.shape.Options)}
	return a
}

func (p choosing) chance() float64 {
	if p.shape.Several {
		return 0
	}
	return 1 / float64(len(p.shape.Options))
}
