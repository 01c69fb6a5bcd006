package students

import (
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/steps"
	"lookahead/internal/answer/tree"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/machine"
)

func init() {
	knows(func(t Task, shape steps.Run) pupil { return running{Task: t, shape: shape} })
	knows(func(t Task, _ steps.Derivation) pupil { return deriving{Task: t} })
	knows(func(t Task, _ steps.Calls) pupil { return calling{Task: t} })
}

// withoutStep drops a step that is not the first, nor among the last few.
func withoutStep[V any](a answer.Of[V], spare int, source *random.Source) answer.Of[V] {
	i := min(max(1, source.Below(len(a.Entries))), len(a.Entries)-1-spare)
	a.Entries = slices.Delete(a.Entries, i, i+1)
	return a
}

// running answers with a machine's run.
type running struct {
	Task
	shape steps.Run
}

func (p running) start() machine.State {
	if p.shape.Machine.BottomUp {
		return machine.State{Input: p.Input}
	}
	return machine.State{Stack: grammar.WordOf(p.Grammar.Start), Input: p.Input}
}

func (p running) accepting() machine.Row {
	row := machine.Row{Action: machine.Action{Verb: machine.Accept}}
	if p.shape.Machine.BottomUp {
		row.Stack = grammar.WordOf(p.Grammar.Start)
	}
	return row
}

func (p running) apply(s machine.State, a machine.Action) machine.State {
	if p.shape.Machine.BottomUp {
		return machine.BottomUp{Grammar: p.Grammar}.Apply(s, a)
	}
	return machine.Predictive{Grammar: p.Grammar}.Apply(s, a)
}

// using is the action that applies a production, and taking the one that reads the next token.
func (p running) using(production int) machine.Action {
	if p.shape.Machine.BottomUp {
		return machine.Action{Verb: machine.Reduce, Production: production}
	}
	return machine.Action{Verb: machine.Expand, Production: production}
}

func (p running) taking(s machine.State) machine.Action {
	if p.shape.Machine.BottomUp {
		return machine.Action{Verb: machine.Shift, Symbol: s.Input.At(0)}
	}
	return machine.Action{Verb: machine.Match, Symbol: s.Input.At(0)}
}

// run goes on from some rows while next gives an action, and then accepts.
func (p running) run(
	rows []machine.Row, s machine.State, next func(int, machine.State) (machine.Action, bool),
) answer.Answer {
	const longest = 20
	for step := range longest {
		action, goesOn := next(step, s)
		if !goesOn {
			break
		}
		rows = append(rows, machine.Row{State: s, Action: action})
		s = p.apply(s, action)
	}
	return p.shape.Key(append(rows, p.accepting()))
}

func (p running) guesses() []Guess {
	productions := len(p.Grammar.Productions)
	first := machine.Row{State: p.start(), Action: p.using(0)}
	onlyReading := func(_ int, s machine.State) (machine.Action, bool) {
		if s.Input == "" {
			return machine.Action{}, false
		}
		return p.taking(s), true
	}
	copied := p.run([]machine.Row{first}, machine.State{Stack: p.Input, Input: p.Input}, onlyReading)
	if p.shape.Machine.BottomUp {
		first.Action = p.taking(p.start())
		copied = p.run(nil, p.start(), onlyReading)
	}
	counting := func(step int, _ machine.State) (machine.Action, bool) { return p.using(step), step < productions }
	atRandom := func(_ int, s machine.State) (machine.Action, bool) {
		if s.Input != "" && p.Source.Chance(50) {
			return p.taking(s), true
		}
		return p.using(p.Source.Below(productions)), s.Input != ""
	}
	givingUp := machine.Row{State: p.apply(first.State, first.Action), Action: machine.Action{Verb: machine.Reject}}
	return []Guess{
		{Tactic: Copy, Manner: "the ends", Answer: p.shape.Key([]machine.Row{first, p.accepting()})},
		{Tactic: Copy, Manner: "the tokens", Answer: copied},
		{Tactic: Nothing, Answer: p.shape.Key([]machine.Row{first, givingUp})},
		{Tactic: Counting, Answer: p.run(nil, p.start(), counting)},
		{Tactic: AtRandom, Answer: p.run(nil, p.start(), atRandom)},
		{Tactic: Neighbour, Answer: p.runOfShorterInput()},
	}
}

// runOfShorterInput is a right run, but of a sentence of half the length.
func (p running) runOfShorterInput() answer.Answer {
	sentence, productions, found := oracle.NewSampler(p.Grammar, p.Source).Sentence(p.Input.Len() / 2)
	if !found || sentence.Len() > p.Input.Len()-2 {
		return answer.Blank(p.shape)
	}
	tree := grammar.LeftmostTree(p.Grammar, productions)
	if p.shape.Machine.BottomUp {
		return p.shape.Key(machine.BottomUp{Grammar: p.Grammar}.Run(tree, sentence))
	}
	return p.shape.Key(machine.TopDownRun(p.Grammar, tree, sentence))
}

func (p running) slip() answer.Answer {
	spare := 0
	if p.shape.Machine.Backtracks {
		spare = 3 // the last fail may be left out
	}
	a := p.Question.Key().(steps.RunAnswer)
	a.Of = withoutStep(a.Of, spare, p.Source)
	return a
}

// deriving answers with a derivation.
type deriving struct{ Task }

func (p deriving) guesses() []Guess {
	start := grammar.WordOf(p.Grammar.Start)
	productions := len(p.Grammar.Productions)
	numbers := func(production func(step int) int) answer.Answer {
		var used []steps.Rewriting
		for step := range productions {
			used = append(used, steps.Rewriting{ByNumber: true, Production: production(step)})
		}
		return inOrder(used...)
	}
	_, atRandom, _ := oracle.NewSampler(p.Grammar, p.Source).Sentence(p.Input.Len() + 2)
	key := p.Question.Key().(steps.DerivationAnswer)
	inOtherOrder := p.forms(p.Chart(p.Input).Tree(), false)
	isSameStep := func(a, b steps.DerivationEntry) bool { return a.Value == b.Value }
	if slices.EqualFunc(key.Entries, inOtherOrder.Entries, isSameStep) {
		inOtherOrder = p.forms(p.Chart(p.Input).Tree(), true)
	}
	return []Guess{
		{Tactic: Copy, Answer: steps.DerivationOf([]grammar.Word{start, p.Input})},
		{Tactic: Counting, Answer: numbers(func(step int) int { return step })},
		{Tactic: Commonest, Answer: numbers(func(int) int { return 0 })},
		{Tactic: AtRandom, Manner: "numbers", Answer: numbers(func(int) int { return p.Source.Below(productions) })},
		{Tactic: AtRandom, Manner: "forms", Answer: p.forms(grammar.LeftmostTree(p.Grammar, atRandom), false)},
		{Tactic: Neighbour, Answer: inOtherOrder},
	}
}

func (p deriving) forms(root *grammar.Tree, rightmost bool) steps.DerivationAnswer {
	return steps.DerivationOf(tree.Forms(p.Grammar, p.asSeen(root), rightmost))
}

// asSeen is a tree without the helpers of EBNF, which no student knows.
func (t Task) asSeen(root *grammar.Tree) *grammar.Tree {
	if t.EBNF == nil {
		return root
	}
	return t.EBNF.WithoutHelpers(root)
}

func (p deriving) slip() answer.Answer {
	return withoutStep(p.Question.Key().(steps.DerivationAnswer), 0, p.Source)
}

// calling answers with the calls of a recursive-descent parser.
type calling struct{ Task }

func (p calling) guesses() []Guess {
	all := p.Nonterminals()
	// withCalls accepts the input's tokens, each after the calls that it is given.
	withCalls := func(before func(token int) []grammar.Symbol) answer.Answer {
		actions := []machine.Action{{Verb: machine.Call, Symbol: p.Grammar.Start}}
		for i, token := range p.Input.Symbols() {
			for _, x := range before(i) {
				actions = append(actions, machine.Action{Verb: machine.Call, Symbol: x})
			}
			actions = append(actions, machine.Action{Verb: machine.Match, Symbol: token})
		}
		return steps.CallsOf(actions)
	}
	return []Guess{
		{Tactic: Copy, Answer: withCalls(func(int) []grammar.Symbol { return nil })},
		{Tactic: Everything, Answer: withCalls(func(int) []grammar.Symbol { return all })},
		{Tactic: Counting, Answer: withCalls(func(i int) []grammar.Symbol { return []grammar.Symbol{all[(i+1)%len(all)]} })},
		{Tactic: AtRandom, Answer: withCalls(func(int) []grammar.Symbol {
			return some(p.Source, []grammar.Symbol{random.Pick(p.Source, all)}, 70)
		})},
	}
}

func (p calling) slip() answer.Answer {
	return withoutStep(p.Question.Key().(steps.CallsAnswer), 0, p.Source)
}
