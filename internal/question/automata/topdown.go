package automata

import (
	"lookahead/internal/answer"
	"lookahead/internal/answer/steps"
	"lookahead/internal/generate"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/stepwise"
)

// TopDown asks for a run of the top-down pushdown automaton, or for its transitions.
type TopDown struct{}

// Traits implements question.Kind.
func (TopDown) Traits() question.Traits {
	return question.Traits{
		Name:   "topdown",
		Title:  "kind-topdown",
		Lesson: "learn-topdown",
		Keys:   []string{"input", "transitions"},
	}
}

// ReadSettings implements question.Kind.
func (TopDown) ReadSettings(keys yamlkeys.Mapping, _ string) question.Settings {
	return topDownSettings{Input: question.ReadInput(keys), Transitions: readTransitions(keys)}
}

// NewPosed implements question.Kind.
func (TopDown) NewPosed() question.Posed { return &posedTopDown{} }

type topDownSettings struct {
	Input       question.Input
	Transitions bool
}

func (s topDownSettings) Needs(r generate.Request) (generate.Request, error) {
	return r, s.Input.FitsAnyGrammar()
}

func (s topDownSettings) Pose(p *question.Poser) (question.Posed, error) {
	if s.Transitions {
		return posedTopDown{Transitions: true}, nil
	}
	input, err := poseRun(p, s.Input)
	return posedTopDown{Input: input}, err
}

type posedTopDown struct {
	Input       question.Names `json:"input,omitzero"`
	Transitions bool           `json:"transitions,omitempty"`
}

func (posed posedTopDown) Open(s *question.Subject, _ question.Settings) (question.Question, error) {
	if posed.Transitions {
		return topDownTransitions(s), nil
	}
	run, err := openRun(s, posed.Input, steps.TopDown)
	return topDownQuestion{automatonRun: run}, err
}

type topDownQuestion struct{ automatonRun }

func (q topDownQuestion) Prompt() []document.Block {
	return stepwise.Prompt(q.shape, q.AskAbout("ask-topdown", q.input))
}

func (q topDownQuestion) Size() int { return shortestRun(q.Subject, q.input) }

func (q topDownQuestion) Key() answer.Answer {
	return q.shape.Key(machine.TopDownRun(q.Grammar, q.Chart(q.input).Tree(), q.input))
}

func (q topDownQuestion) Work() []document.Block {
	return []document.Block{document.Say("work-topdown"), q.DrawTree(q.input)}
}

func (q topDownQuestion) Mark(m *question.Marker, given answer.Answer) question.Marks {
	parser := topDownParser{
		Predictive: machine.Predictive{Grammar: q.Grammar, K: 1},
		run:        q.automatonRun,
		chart:      q.Chart(q.input),
	}
	run := stepwise.Run{
		Shape:     q.shape,
		Rows:      machine.TopDownRun(q.Grammar, parser.chart.Tree(), q.input),
		NewParser: func() stepwise.Parser { return parser },
	}
	return run.Mark(m, given.(steps.RunAnswer))
}

// topDownParser is the automaton as a stepwise.Guessing. It moves as the predictive parser does, but has no table.
type topDownParser struct {
	machine.Predictive
	run   automatonRun
	chart *oracle.Chart
}

func (p topDownParser) Check(s machine.State, a machine.Action) stepwise.Ruling {
	v := p.run.Vocabulary
	top := s.Stack.Head(1)
	switch a.Verb {
	case machine.Expand:
		if top != grammar.WordOf(p.Grammar.Productions[a.Production].Left) {
			return illegal(message.New("why-not-on-top", "top", stepwise.Top(v, s), "production", v.Production(a.Production)))
		}
	case machine.Match:
		if top == "" || top != s.Input.Head(1) || top.At(0) != a.Symbol {
			return illegal(whyNotMatched(v, s))
		}
	case machine.Accept:
		if s != (machine.State{}) {
			return illegal(message.New("why-not-done"))
		}
	default:
		return illegal(message.New("why-must-accept"))
	}
	return stepwise.Ruling{}
}

func (p topDownParser) ProductionsLeft(s machine.State) int {
	if read, fits := p.run.position(s); fits {
		return p.chart.Steps(s.Stack.Symbols(), read)
	}
	return oracle.Endless
}
