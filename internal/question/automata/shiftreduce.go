package automata

import (
	"lookahead/internal/answer"
	"lookahead/internal/answer/steps"
	"lookahead/internal/generate"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/stepwise"
)

// ShiftReduce asks for a run of the bottom-up pushdown automaton, or for its transitions.
type ShiftReduce struct{}

// Traits implements question.Kind.
func (ShiftReduce) Traits() question.Traits {
	return question.Traits{
		Name:   "shift-reduce",
		Title:  "kind-shift-reduce",
		Lesson: "learn-shift-reduce",
		Keys:   []string{"input", "transitions"},
	}
}

// ReadSettings implements question.Kind.
func (ShiftReduce) ReadSettings(keys yamlkeys.Mapping, _ string) question.Settings {
	return shiftReduceSettings{Input: question.ReadInput(keys), Transitions: readTransitions(keys)}
}

// NewPosed implements question.Kind.
func (ShiftReduce) NewPosed() question.Posed { return &posedShiftReduce{} }

type shiftReduceSettings struct {
	Input       question.Input
	Transitions bool `json:",omitempty"`
}

func (s shiftReduceSettings) Needs(r generate.Request) (generate.Request, error) {
	return r, s.Input.FitsAnyGrammar()
}

func (s shiftReduceSettings) Pose(p *question.Poser) (question.Posed, error) {
	if s.Transitions {
		return posedShiftReduce{Transitions: true}, nil
	}
	input, err := poseRun(p, s.Input)
	return posedShiftReduce{Input: input}, err
}

type posedShiftReduce struct {
	Input       question.Names `json:"input,omitzero"`
	Transitions bool           `json:"transitions,omitempty"`
}

func (posed posedShiftReduce) Open(s *question.Subject, _ question.Settings) (question.Question, error) {
	if posed.Transitions {
		return bottomUpTransitions(s), nil
	}
	run, err := openRun(s, posed.Input, steps.ShiftReduce)
	return shiftReduceQuestion{automatonRun: run, automaton: machine.BottomUp{Grammar: s.Grammar}}, err
}

type shiftReduceQuestion struct {
	automatonRun
	automaton machine.BottomUp
}

func (q shiftReduceQuestion) Prompt() []document.Block {
	return stepwise.Prompt(q.shape, q.AskAbout("ask-shift-reduce", q.input))
}

func (q shiftReduceQuestion) Size() int { return shortestRun(q.Subject, q.input) }

func (q shiftReduceQuestion) Key() answer.Answer {
	return q.shape.Key(q.automaton.Run(q.Chart(q.input).Tree(), q.input))
}

func (q shiftReduceQuestion) Work() []document.Block {
	return []document.Block{document.Say("work-shift-reduce"), q.DrawTree(q.input)}
}

func (q shiftReduceQuestion) Mark(m *question.Marker, given answer.Answer) question.Marks {
	chart := q.Chart(q.input)
	paths := q.pathfinder(chart)
	newParser := func() stepwise.Parser {
		return bottomUpParser{
			BottomUp: q.automaton, run: q.automatonRun, chart: chart, paths: paths, known: map[machine.State]int{},
		}
	}
	run := stepwise.Run{Shape: q.shape, Rows: q.automaton.Run(chart.Tree(), q.input), NewParser: newParser}
	return run.Mark(m, given.(steps.RunAnswer))
}

// bottomUpParser is the automaton as a stepwise.Guessing.
type bottomUpParser struct {
	machine.BottomUp
	run   automatonRun
	chart *oracle.Chart
	paths pathfinder
	// known holds the results of ProductionsLeft, each of which takes a parse.
	known map[machine.State]int
}

func (p bottomUpParser) Check(s machine.State, a machine.Action) stepwise.Ruling {
	switch {
	case p.Allows(s, a):
		return stepwise.Ruling{}
	case a.Verb == machine.Reject:
		return illegal(message.New("why-must-accept"))
	case a.Verb == machine.Shift:
		return illegal(message.New("why-no-shift"))
	case a.Verb == machine.Reduce:
		return illegal(message.New("why-no-reduce", "production", p.run.Production(a.Production)))
	}
	return illegal(message.New("why-not-reduced", "start", p.run.Name(p.Grammar.Start)))
}

func (p bottomUpParser) ProductionsLeft(s machine.State) int {
	const mostStates = steps.Max / 4 // far more than a right run has
	if left, done := p.known[s]; done {
		return left
	}
	read, fits := p.run.position(s)
	if !fits || len(p.known) >= mostStates {
		return oracle.Endless
	}
	p.known[s] = p.chart.Reductions(s.Stack.Reversed().Symbols(), read)
	return p.known[s]
}
