package automata

import (
	"errors"
	"fmt"
	"slices"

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

// Backtrack asks for a run of backtracking descent.
type Backtrack struct{}

// Traits implements question.Kind.
func (Backtrack) Traits() question.Traits {
	return question.Traits{
		Name: "backtrack", Title: "kind-backtrack", Lesson: "learn-backtrack", Keys: []string{"input", "order"},
	}
}

// ReadSettings implements question.Kind.
func (Backtrack) ReadSettings(keys yamlkeys.Mapping, _ string) question.Settings {
	return backtrackSettings{Input: question.ReadInput(keys), Order: keys.OneOf("order", writtenOrder, anyOrder)}
}

// NewPosed implements question.Kind.
func (Backtrack) NewPosed() question.Posed { return &posedBacktrack{} }

// mostBacktrackRows is the longest run that is set.
const mostBacktrackRows = 150

func backtrack(g *grammar.Grammar, input grammar.Word) []machine.Row {
	return machine.Backtrack(g, input, mostBacktrackRows)
}

// The orders in which alternatives are tried. Without the setting, it is any order only for a left-recursive grammar.
const (
	writtenOrder = "written"
	anyOrder     = "any"
)

type backtrackSettings struct {
	Input question.Input
	Order string `json:",omitempty"`
}

var errSearchRejects = errors.New("where the student picks the alternatives, as on a left-recursive grammar, " +
	"the input must be a sentence; correct it, or leave it out to have one drawn")

func (s backtrackSettings) Needs(r generate.Request) (generate.Request, error) {
	if err := s.Input.FitsAnyGrammar(); err != nil {
		return r, err
	}
	mustRecurse := !r.Allows("left-recursion", false)
	if s.picksAlternatives(mustRecurse) {
		if s.Input.IsRejected() {
			return r, errSearchRejects
		}
		return question.Wish(r, "left-recursion"), nil
	}
	r = question.Wish(r, "common-prefix")
	return question.Require(r, "a grammar without left recursion", "left-recursion", false)
}

func (s backtrackSettings) picksAlternatives(isLeftRecursive bool) bool {
	return s.Order == anyOrder || s.Order == "" && isLeftRecursive
}

func (s backtrackSettings) Pose(p *question.Poser) (question.Posed, error) {
	recursive := oracle.Recursive(oracle.LeftRecursion(p.Grammar, p.Analysis().Nullable))
	if s.picksAlternatives(recursive != nil) {
		return s.poseSearch(p)
	}
	if recursive != nil {
		return nil, fmt.Errorf("%s is left-recursive, so backtracking descent would never end; "+
			"remove the left recursion, or set order: any", p.Name(recursive[0]))
	}
	search := s.search(p)
	input, err := p.Input(s.Input, search)
	if err != nil {
		return nil, err
	}
	if search.Size(input) > mostBacktrackRows {
		return nil, errors.New("the run is too long to write out; choose a shorter input")
	}
	return posedBacktrack{Input: p.NamesOf(input)}, nil
}

func (s backtrackSettings) poseSearch(p *question.Poser) (question.Posed, error) {
	size := func(input grammar.Word) int { return shortestRun(p.Subject, input) }
	input, err := p.Input(s.Input, p.SentenceSearch(size))
	if err != nil {
		return nil, err
	}
	if s.Input.IsRejected() || !p.Chart(input).Accepts() {
		return nil, errSearchRejects
	}
	return posedBacktrack{Input: p.NamesOf(input), AnyOrder: true}, nil
}

// search prefers a run that has to give back input which it had matched.
func (s backtrackSettings) search(p *question.Poser) question.InputSearch {
	const withoutGivingBack = 3
	rowsByLevel := []generate.Range{{Low: 10, High: 18}, {Low: 16, High: 26}, {Low: 22, High: 36}}
	sampler := oracle.NewSampler(p.Grammar, p.Source)
	judge := func(input grammar.Word, _ []int) (grammar.Word, int) {
		if s.Input.IsRejected() {
			input = sampler.Slip(input)
		}
		run := backtrack(p.Grammar, input)
		if len(run) > mostBacktrackRows || machine.Accepted(run) == s.Input.IsRejected() {
			return input, question.Unfit
		}
		distance := rowsByLevel[p.Level()].Distance(len(run))
		if !givesInputBack(run) {
			distance += withoutGivingBack
		}
		return input, distance
	}
	size := func(input grammar.Word) int { return len(backtrack(p.Grammar, input)) }
	return question.InputSearch{Tokens: generate.Range{Low: 2, High: 6}, Judge: judge, Size: size}
}

func givesInputBack(run []machine.Row) bool {
	for i := 1; i < len(run); i++ {
		if run[i].Input.Len() > run[i-1].Input.Len() {
			return true
		}
	}
	return false
}

type posedBacktrack struct {
	Input    question.Names `json:"input,omitzero"`
	AnyOrder bool           `json:"any_order,omitempty"`
}

func (posed posedBacktrack) Open(s *question.Subject, _ question.Settings) (question.Question, error) {
	run, err := openRun(s, posed.Input, steps.Backtrack)
	if posed.AnyOrder {
		return searchQuestion{automatonRun: run}, err
	}
	return backtrackQuestion{automatonRun: run}, err
}

type backtrackQuestion struct{ automatonRun }

func (q backtrackQuestion) rows() []machine.Row { return backtrack(q.Grammar, q.input) }

func (q backtrackQuestion) Prompt() []document.Block {
	return stepwise.Prompt(q.shape, q.AskAbout("ask-backtrack", q.input))
}

func (q backtrackQuestion) Size() int { return len(q.rows()) }

func (q backtrackQuestion) Key() answer.Answer { return q.shape.Key(q.rows()) }

func (q backtrackQuestion) Work() []document.Block {
	return []document.Block{stepwise.Explained(q.shape, q.rows(), q.why)}
}

func (q backtrackQuestion) why(row machine.Row) message.Message {
	switch row.Action.Verb {
	case machine.Expand:
		return message.New("why-try", "production", q.Production(row.Action.Production))
	case machine.Match:
		return stepwise.WhyMatches(q.Vocabulary, row.Action)
	case machine.Fail:
		return stepwise.WhyNoMatch(q.Vocabulary, row.State)
	case machine.Retreat:
		return message.New("why-retreat")
	case machine.Accept:
		return message.New("why-accepts")
	default:
		return message.New("why-exhausted")
	}
}

func (q backtrackQuestion) Mark(m *question.Marker, given answer.Answer) question.Marks {
	a := given.(steps.RunAnswer)
	a.Entries = slices.Clone(a.Entries)
	if !a.After {
		// Going back through several expansions may be written as a retreat for each.
		a.Entries = slices.CompactFunc(a.Entries, func(x, y steps.RunEntry) bool {
			return x.Value.Action.Verb == machine.Retreat && y.Value.Action.Verb == machine.Retreat
		})
	}
	rows := q.rows()
	if !machine.Accepted(rows) {
		a.Entries = withPlainEnding(a.Entries, rows[len(rows)-1].State)
	}
	newParser := func() stepwise.Parser {
		return backtrackParser{Backtracker: machine.NewBacktracker(q.Grammar), question: q}
	}
	return stepwise.Run{Shape: q.shape, Rows: rows, NewParser: newParser, Why: q.why}.Mark(m, a)
}

// withPlainEnding turns the ways of giving up in the last state into "fail, error": an error at once, or after a
// retreat that finds nothing. The state of that error is anybody's guess.
func withPlainEnding(rows []steps.RunEntry, lastState machine.State) []steps.RunEntry {
	does := func(i int, verb machine.Verb) bool {
		return i >= 0 && rows[i].IsReadable() && rows[i].Value.Action.Verb == verb
	}
	last := len(rows) - 1
	if !does(last, machine.Reject) {
		return rows
	}
	bareError := rows[last]
	bareError.Value.State = machine.State{}
	bareError.Value.Stateless = true
	switch {
	case does(last-1, machine.Retreat) && does(last-2, machine.Fail):
		return append(rows[:last-1], bareError)
	case does(last-1, machine.Fail):
		return append(rows[:last], bareError)
	case rows[last].Value.State == lastState && !rows[last].Value.Stateless:
		rows[last].Value.Action.Verb = machine.Fail
		return append(rows, bareError)
	}
	return rows
}

// backtrackParser is backtracking descent as a stepwise.Deterministic.
type backtrackParser struct {
	*machine.Backtracker
	question backtrackQuestion
}

func (p backtrackParser) Apply(s machine.State, a machine.Action) machine.State { return p.Take(s, a) }

func (p backtrackParser) Twin() stepwise.Remembering {
	return backtrackParser{Backtracker: p.Copy(), question: p.question}
}

func (p backtrackParser) Check(s machine.State, action machine.Action) stepwise.Ruling {
	want := p.Next(s)
	if action == want {
		return stepwise.Ruling{}
	}
	return stepwise.WrongAction(p.question.shape, want, p.question.why(machine.Row{State: s, Action: want}))
}
