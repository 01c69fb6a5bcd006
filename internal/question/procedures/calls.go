package procedures

import (
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/steps"
	"lookahead/internal/generate"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/descent"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/stepwise"
)

// Calls asks what a recursive-descent parser calls and accepts on an input.
type Calls struct{}

// Traits implements question.Kind.
func (Calls) Traits() question.Traits {
	return question.Traits{
		Name:   "calls",
		Title:  "kind-calls",
		Lesson: "learn-calls",
		Keys:   []string{"input"},
		OnEBNF: true,
	}
}

// ReadSettings implements question.Kind.
func (Calls) ReadSettings(keys yamlkeys.Mapping, _ string) question.Settings {
	return callsSettings{Input: question.ReadInput(keys)}
}

// NewPosed implements question.Kind.
func (Calls) NewPosed() question.Posed { return &posedCalls{} }

type callsSettings struct{ Input question.Input }

func (s callsSettings) Needs(r generate.Request) (generate.Request, error) {
	if err := s.Input.FitsAnyGrammar(); err != nil {
		return r, err
	}
	return needsLL1(r)
}

func (s callsSettings) Pose(p *question.Poser) (question.Posed, error) {
	model, err := checkedModel(p.Subject)
	if err != nil {
		return nil, err
	}
	sampler := oracle.NewSampler(p.Grammar, p.Source)
	recogniser := oracle.NewRecogniser(p.Analysis())
	judge := func(input grammar.Word, _ []int) (grammar.Word, int) {
		if s.Input.IsRejected() {
			input = sampler.Slip(input)
			if recogniser.Accepts(input.Symbols()) {
				return input, question.Unfit
			}
		}
		calls := countVerb(descent.Calls(p.Vocabulary, model, input), machine.Call)
		return input, max(0, 3+p.Level()-calls)
	}
	input, err := p.Input(s.Input, question.InputSearch{
		Tokens: generate.Range{Low: 3 + p.Level(), High: 5 + 2*p.Level()},
		Judge:  judge,
		Size:   func(input grammar.Word) int { return len(descent.Calls(p.Vocabulary, model, input)) },
	})
	return posedCalls{Input: p.NamesOf(input)}, err
}

func countVerb(actions []machine.Action, verb machine.Verb) int {
	count := 0
	for _, action := range actions {
		if action.Verb == verb {
			count++
		}
	}
	return count
}

type posedCalls question.PosedInput

func (posed posedCalls) Open(s *question.Subject, _ question.Settings) (question.Question, error) {
	input, err := posed.Input.Open(s)
	return callsQuestion{Subject: s, input: input, shape: steps.Calls{Vocabulary: s.Vocabulary}}, err
}

type callsQuestion struct {
	*question.Subject
	input grammar.Word
	shape steps.Calls
}

func (q callsQuestion) actions() []machine.Action {
	return descent.Calls(q.Vocabulary, modelProgram(q.Subject), q.input)
}

func (q callsQuestion) Shape() answer.Shape { return q.shape }

func (q callsQuestion) Prompt() []document.Block {
	return question.Paragraph(q.AskAbout("ask-calls", q.input))
}

func (q callsQuestion) Size() int { return len(q.actions()) }

func (q callsQuestion) Key() answer.Answer { return steps.CallsOf(q.actions()) }

func (q callsQuestion) Work() []document.Block {
	return []document.Block{document.Say("work-calls"), document.Listing{Lines: modelText(q.Subject)}}
}

// Mark lines the student's list up with the right one. The first call and the tokens are given by the question.
func (q callsQuestion) Mark(m *question.Marker, given answer.Answer) question.Marks {
	a := given.(steps.CallsAnswer)
	key := q.actions()
	entries := q.withoutUntaken(a.Entries, key)
	describe := func(stepsLeft int) string {
		stepsLeft = max(0, min(stepsLeft, len(key)-1))
		return q.shape.Spell(key[len(key)-1-stepsLeft]).Flat()
	}
	right := walkOf(q.Subject, q.input)
	explain := func(stepsLeft int) ([]message.Message, *document.Stack) {
		return right.explain(max(0, len(key)-1-stepsLeft))
	}
	aligned := stepwise.Align(len(entries), len(key), func(i, j int) bool {
		own := entries[i].Value
		sameSymbol := own.Symbol == key[j].Symbol || own.Symbol == answer.Unnamed
		return entries[i].IsReadable() && own.Verb == key[j].Verb && sameSymbol
	})

	judged := make([]stepwise.Step, len(entries))
	stepsLeft := len(key)
	for i, e := range entries {
		step := stepwise.StepOf(e, q.shape.Spell)
		step.StepsLeft = aligned[i]
		step.Ends = true // a list of calls has no last word to miss
		isOnTrack := aligned[i] != stepwise.OffTrack
		comesAfterDetour := i > 0 && aligned[i-1] == stepwise.OffTrack
		switch {
		case stepsLeft == 0:
			step.Fault = question.Find("step-after-end")
		case aligned[i] != stepsLeft-1 || comesAfterDetour:
			step.Fault = question.Find("step-call", "want", describe(stepsLeft-1))
			if !comesAfterDetour {
				step.Fault.Reasons, step.Fault.Stack = explain(stepsLeft - 1)
			}
		}
		if isOnTrack {
			stepsLeft = aligned[i]
		}
		step.IsGivenAway = e.Value.Verb != machine.Call || aligned[i] == len(key)-1
		step.IsGuessable = true
		judged[i] = step
	}

	marks := stepwise.Mark(m, judged, stepwise.Key{Length: len(key), Describe: describe, Explain: explain}, a.Fault)
	isDecision := func(step stepwise.Step) bool { return !step.IsGivenAway }
	if marks.Credit == 0 && len(judged) > 0 && !slices.ContainsFunc(judged, isDecision) {
		marks.Notes = question.Say("no-calls")
	}
	return marks
}

// withoutUntaken drops a last accept that takes no token of the input: that of the end, or the one that finds
// the error.
func (q callsQuestion) withoutUntaken(entries []steps.CallsEntry, key []machine.Action) []steps.CallsEntry {
	last := len(entries) - 1
	rejects := key[len(key)-1].Verb == machine.Reject
	if last < 1 || (entries[last].Value.Verb == machine.Reject) != rejects {
		return entries
	}
	if rejects {
		last--
	}
	accept := entries[last]
	if !accept.IsReadable() || accept.Value.Verb != machine.Match {
		return entries
	}
	end := q.Grammar.End()
	token := accept.Value.Symbol
	next := (q.input + grammar.WordOf(end)).At(countVerb(key, machine.Match))
	isExtra := len(entries) > len(key)
	meansSuccess := !rejects && isExtra && strings.EqualFold(accept.Typed, "accept")
	findsError := rejects && isExtra && token != next && token != answer.Unnamed
	if token == end || meansSuccess || findsError {
		return slices.Delete(slices.Clone(entries), last, last+1)
	}
	return entries
}
