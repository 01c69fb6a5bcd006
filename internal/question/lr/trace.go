package lr

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"lookahead/internal/answer"
	"lookahead/internal/answer/bottomup"
	"lookahead/internal/generate"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/stepwise"
)

// Trace asks for the parser's run on an input.
type Trace struct{}

// mostSteps is the longest run that can be asked for.
const mostSteps = 300

// Traits implements question.Kind.
func (Trace) Traits() question.Traits {
	return question.Traits{
		Name: "lr-trace", Title: "kind-lr-trace", Lesson: "learn-lr-trace",
		Keys:  []string{"method", "input", "given", "precedence", "stack"},
		Stage: question.LRVerdictStage, OnAugmented: true,
	}
}

// ReadSettings implements question.Kind.
func (Trace) ReadSettings(keys yamlkeys.Mapping, _ string) question.Settings {
	return traceSettings{
		parserSettings: readParser(keys, givenNothing, givenAutomaton, givenTable),
		Input:          question.ReadInput(keys),
		StatesAlone:    keys.Has("stack") && keys.OneOf("stack", "symbols", "states") == "states",
	}
}

// NewPosed implements question.Kind.
func (Trace) NewPosed() question.Posed { return &posedTrace{} }

type traceSettings struct {
	parserSettings
	Input       question.Input
	StatesAlone bool
}

func (s traceSettings) Needs(r generate.Request) (generate.Request, error) {
	if err := s.Input.FitsAnyGrammar(); err != nil {
		return r, err
	}
	r, err := s.parserSettings.Needs(r)
	if err != nil || s.Precedence.IsDrawn {
		return r, err
	}
	return question.Require(r, "a table without conflicts", string(s.Method), true)
}

func (s traceSettings) Pose(p *question.Poser) (question.Posed, error) {
	posed, b, err := s.pose(p, givenTable)
	if err != nil {
		return nil, err
	}
	parser := b.parser()
	input, err := p.Input(s.Input, s.search(p, b, parser))
	if err != nil {
		return nil, err
	}
	switch steps, err := parser.Run(input, mostSteps); {
	case errors.Is(err, lr.ErrConflict):
		last := steps[len(steps)-1]
		return nil, fmt.Errorf("the run comes to a conflict between %s on %s; state a precedence, or choose another "+
			"method or input", b.spellItems(b.automaton.States[last.Top()].Kernel), b.Name(parser.Lookahead(last.Configuration)))
	case err != nil:
		return nil, errors.New("the trace is too long to write out; choose a shorter input")
	}
	return posedTrace{posedParser: posed, Input: p.NamesOf(input), StatesAlone: s.StatesAlone}, nil
}

func (b basis) parser() lr.Parser {
	return lr.Parser{Augmented: b.automaton.Augmented, Table: b.table()}
}

// search looks for an input whose run reduces by several productions. One of them should have several symbols, so
// that the run shows how many states are popped.
func (s traceSettings) search(p *question.Poser, b basis, parser lr.Parser) question.InputSearch {
	const severalProductions, mostForHand = 3, 22
	sampler := oracle.NewSampler(p.Grammar, p.Source)
	judge := func(input grammar.Word, _ []int) (grammar.Word, int) {
		if input.Last() == p.Grammar.End() {
			input = input.Head(input.Len() - 1)
		}
		wanted := min(severalProductions, len(p.Grammar.Productions))
		if s.Input.IsRejected() {
			input = sampler.Slip(input)
			wanted--
		}
		steps, err := parser.Run(input, mostSteps)
		if err != nil || lr.Accepted(steps) == s.Input.IsRejected() {
			return input, question.Unfit
		}
		productions := reducedBy(steps)
		distance := max(0, wanted-len(productions)) + max(0, len(steps)-mostForHand)
		if !slices.ContainsFunc(productions, func(n int) bool { return len(b.automaton.Right(n)) > 1 }) {
			distance++
		}
		return input, distance
	}
	size := func(input grammar.Word) int {
		steps, _ := parser.Run(input, mostSteps)
		return len(steps)
	}
	return question.InputSearch{Tokens: generate.Range{Low: 3, High: 6 + p.Level()}, Judge: judge, Size: size}
}

// reducedBy lists the productions that a run uses, each once.
func reducedBy(steps []lr.Step) []int {
	var productions []int
	for _, step := range steps {
		if step.Action.Verb == lr.Reduce && !slices.Contains(productions, step.Action.Target) {
			productions = append(productions, step.Action.Target)
		}
	}
	return productions
}

type posedTrace struct {
	posedParser
	Input       question.Names `json:"input,omitzero"`
	StatesAlone bool           `json:"states_alone,omitempty"`
}

func (posed posedTrace) Open(s *question.Subject, _ question.Settings) (question.Question, error) {
	b, err := posed.open(s)
	if err != nil {
		return nil, err
	}
	input, err := posed.Input.Open(s)
	if err != nil {
		return nil, err
	}
	q := traceQuestion{basis: b, input: input, parser: b.parser()}
	q.shape = bottomup.Run{Subject: b.written, StatesAlone: posed.StatesAlone}
	q.steps, _ = q.parser.Run(input, mostSteps) // posing has shown that it ends
	return q, nil
}

type traceQuestion struct {
	basis
	shape  bottomup.Run
	input  grammar.Word
	parser lr.Parser
	steps  []lr.Step
}

func (q traceQuestion) Shape() answer.Shape { return q.shape }

func (q traceQuestion) Size() int { return len(q.steps) }

func (q traceQuestion) Prompt() []document.Block {
	stack := message.New("lr-stack-symbols")
	if q.shape.StatesAlone {
		stack = message.New("lr-stack-states")
	}
	return q.prompt(q.ask("ask-lr-trace").With("input", q.SpellWord(q.input)), stack, q.whichNumbers())
}

func (q traceQuestion) Key() answer.Answer { return q.shape.AnswerOf(q.steps) }

func (q traceQuestion) Work() []document.Block {
	list := document.List{Numbered: true}
	for _, step := range q.steps {
		why := q.whyEntry(step.Top(), q.parser.Lookahead(step.Configuration))
		if step.Action.Verb == lr.Reduce {
			why = append(why, q.whyPopped(step.Action.Target))
		}
		list.Items = append(list.Items, document.Item{Lead: message.Action(step.Action.String()), Text: why})
	}
	return append(q.keysAutomaton(), list)
}

func (b basis) whyPopped(production int) message.Message {
	return message.New("why-lr-popped", "production", b.Production(production-1),
		"n", strconv.Itoa(len(b.automaton.Right(production))), "left", b.written.Speller.LeftName(production))
}

// Mark follows the run in each numbering that the student may have used.
func (q traceQuestion) Mark(m *question.Marker, given answer.Answer) question.Marks {
	a := given.(bottomup.RunAnswer)
	if !a.HasEntries() {
		return stepwise.Mark(m, nil, stepwise.Key{Length: len(q.steps)}, a.Fault)
	}
	beliefs := q.numberings(m)
	// A few other numbers than the table's are slips, and not another numbering.
	inferred := q.numberingOf(a)
	if !slices.ContainsFunc(beliefs, inferred.mostlyAgreesWith) {
		beliefs = append(beliefs, inferred)
	}
	return best(beliefs, func(own belief) question.Marks {
		f := follower{consequences: q.consequencesOf(own, m), q: q}
		return f.marks(m, a)
	})
}

// numberingOf finds the student's numbering from their run alone. Each row that looks like one of the key's votes
// for the states on its stack.
func (q traceQuestion) numberingOf(a bottomup.RunAnswer) belief {
	looksAlike := func(row, step int) bool {
		given, want := a.Entries[row].Value, q.steps[step]
		return a.Entries[row].IsReadable() && given.Input == want.Input && len(given.States) == len(want.States) &&
			given.Action.Verb == want.Action.Verb
	}
	var d diagram
	type pairing struct{ own, state int }
	votes := map[pairing]int{}
	for row, stepsLeft := range stepwise.Align(len(a.Entries), len(q.steps), looksAlike) {
		if stepsLeft == stepwise.OffTrack {
			continue
		}
		given, want := a.Entries[row].Value, q.steps[len(q.steps)-1-stepsLeft]
		for depth, name := range given.States {
			votes[pairing{own: d.index(name), state: want.States[depth]}]++
		}
		if given.Action.To != "" {
			votes[pairing{own: d.index(given.Action.To), state: want.Action.Target}]++
		}
	}
	m := match(q.automaton, d, func(own, state int) int {
		count := votes[pairing{own: own, state: state}]
		return min(1, count)*enough + min(count, mostForSimilar-enough)
	})
	return believing(m)
}

// mostlyAgreesWith reports whether at least half of a numbering's states have the same names in another.
func (b belief) mostlyAgreesWith(other belief) bool {
	named, same := 0, 0
	for state, own := range b.ownOf {
		if own == none {
			continue
		}
		named++
		if other.nameOf(state) == b.names[own] {
			same++
		}
	}
	return 2*same >= named
}
