package students

import (
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/rules"
	"lookahead/internal/answer/text"
	"lookahead/internal/answer/tree"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

func init() {
	knows(func(t Task, shape tree.Shape) pupil { return drawing{Task: t, shape: shape} })
	knows(func(t Task, _ rules.Shape) pupil { return rewriting{Task: t} })
	knows(func(t Task, _ text.Program) pupil { return programming{Task: t} })
	knows(func(_ Task, _ text.Prose) pupil { return explaining{} })
}

// drawing answers with parse trees.
type drawing struct {
	Task
	shape tree.Shape
}

func (p drawing) guesses() []Guess {
	flat := &grammar.Tree{Symbol: p.Grammar.Start}
	for _, token := range p.Input.Symbols() {
		flat.Children = append(flat.Children, &grammar.Tree{Symbol: token})
	}
	anyTree := func(int) *grammar.Tree {
		_, productions, _ := oracle.NewSampler(p.Grammar, p.Source).Sentence(p.Source.Between(4, 10))
		return p.asSeen(grammar.LeftmostTree(p.Grammar, productions))
	}
	one := anyTree(0)
	return []Guess{
		{Tactic: Copy, Answer: everywhere(p.shape.Keys, func(int) *grammar.Tree { return flat })},
		{Tactic: AtRandom, Answer: everywhere(p.shape.Keys, anyTree)},
		{Tactic: Commonest, Answer: everywhere(p.shape.Keys, func(int) *grammar.Tree { return one })},
	}
}

// slip gives the root a child too many.
func (p drawing) slip() answer.Answer {
	a := p.Question.Key().(tree.Answer)
	root := *anyValue(a, p.Source)
	root.Children = append(root.Children, &grammar.Tree{Symbol: 0})
	return a
}

// rewriting answers with a grammar.
type rewriting struct{ Task }

func (p rewriting) guesses() []Guess {
	const start = "S0"
	written := func(productions []grammar.Rule) answer.Answer {
		return answer.Single(rules.Value{Grammar: grammar.New(start, productions)})
	}
	allStrings := []grammar.Rule{{Left: start}}
	for terminal := range p.Grammar.Terminals() {
		allStrings = append(allStrings, grammar.Rule{Left: start, Right: []string{p.Grammar.Name(terminal), start}})
	}
	shortest, _ := oracle.NewShortest(p.Grammar).Complete([]grammar.Symbol{p.Grammar.Start})
	guesses := []Guess{
		{Tactic: Everything, Answer: written(allStrings)},
		{Tactic: Nothing, Answer: written([]grammar.Rule{{Left: start, Right: p.Grammar.Names(shortest.Symbols())}})},
	}
	if !p.Stored.Hidden {
		guesses = append(guesses, Guess{Tactic: Copy, Answer: answer.Single(rules.Value{Grammar: p.Grammar, EBNF: p.EBNF})})
	}
	return guesses
}

// slip adds a sentence that the exercise's grammar does not have.
func (p rewriting) slip() answer.Answer {
	const longest = 30
	g := p.Grammar
	key := p.Question.Key().(rules.Answer).Only().Value
	stranger := []grammar.Symbol{g.End() - 1}
	for oracle.NewRecogniser(p.Analysis()).Accepts(stranger) && len(stranger) < longest {
		stranger = slices.Insert(stranger, p.Source.Below(len(stranger)+1), grammar.Symbol(p.Source.Below(int(g.End()))))
	}
	if key.EBNF != nil {
		only := grammar.Definition{Left: "S", Body: grammar.Named(g.Name(0))}
		return answer.Single(rules.Value{EBNF: grammar.NewEBNF([]grammar.Definition{only})})
	}
	start := key.Grammar.Name(key.Grammar.Start)
	all := append(key.Grammar.Rules(), grammar.Rule{Left: start, Right: g.Names(stranger)})
	return answer.Single(rules.Value{Grammar: grammar.New(start, all)})
}

// programming answers with a recursive-descent parser.
type programming struct{ Task }

func (p programming) guesses() []Guess {
	each := func(body string) answer.Answer {
		var lines []string
		for _, x := range p.Nonterminals() {
			lines = append(lines, "void "+p.ProcedureName(x)+"() { "+body+" }")
		}
		return text.Of(strings.Join(lines, "\n"))
	}
	return []Guess{
		{Tactic: Nothing, Answer: each("")},
		{Tactic: Commonest, Answer: each("acceptIt();")},
		{Tactic: Everything, Answer: each("while (currentToken != EOF) acceptIt();")},
	}
}

func (p programming) slip() answer.Answer {
	key := p.Question.Key().(text.Answer).Only().Value
	return text.Of(strings.Replace(key, "accept(", "acceptIt(); accept(", 1))
}

// explaining answers in prose.
type explaining struct{}

func (explaining) guesses() []Guess {
	return []Guess{{Tactic: Nothing, Answer: text.Of("It is obvious.")}}
}

func (explaining) slip() answer.Answer { return text.Of("I do not know.") }
