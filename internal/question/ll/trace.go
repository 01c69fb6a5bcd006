package ll

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"lookahead/internal/answer"
	"lookahead/internal/answer/steps"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/stepwise"
)

type posedTrace struct {
	K     int            `json:"k,omitempty"`
	Input question.Names `json:"input,omitzero"`
	// Prefer has the numbers of the productions that win a conflict, the strongest first.
	Prefer  []int `json:"prefer,omitempty"`
	Recover bool  `json:"recover,omitempty"`
}

func (posed posedTrace) Open(s *question.Subject, _ question.Settings) (question.Question, error) {
	b, err := openBasis(s, posed.K)
	if err != nil {
		return nil, err
	}
	return posed.open(b)
}

func (posed posedTrace) open(b basis) (q traceQuestion, err error) {
	q = traceQuestion{basis: b, shape: steps.Run{Vocabulary: b.Vocabulary, Machine: steps.Predictive}}
	if posed.Recover {
		q.shape.Machine = steps.PanicMode
	}
	for _, number := range posed.Prefer {
		if last := len(b.Grammar.Productions); number < 1 || number > last {
			return q, fmt.Errorf("cannot prefer production %d; choose a number from 1 to %d", number, last)
		}
		q.preferred = append(q.preferred, number-1)
	}
	q.input, err = posed.Input.Open(b.Subject)
	return q, err
}

type traceQuestion struct {
	basis
	input grammar.Word
	shape steps.Run
	// preferred is the productions that win a conflict.
	preferred []int
}

// parserFrom is the parser that follows from a belief.
func (q traceQuestion) parserFrom(own belief) machine.Predictive {
	parser := machine.Predictive{Grammar: q.Grammar, Table: q.tableFrom(own).Preferring(q.preferred), K: q.k}
	if q.shape.Machine.Recovers {
		parser.Synch = q.synchFrom(own)
	}
	return parser
}

// run is the parser and its right run, which posing has shown to exist.
func (q traceQuestion) run() (machine.Predictive, []machine.Row) {
	parser := q.parserFrom(belief{})
	rows, _ := parser.Run(q.input)
	return parser, rows
}

func (q traceQuestion) Shape() answer.Shape { return q.shape }

func (q traceQuestion) Prompt() []document.Block {
	ask := q.ask("ask-trace").With("input", q.SpellWord(q.input))
	var conventions []message.Message
	if q.shape.Machine.Recovers {
		ask.Code = "ask-trace-recover"
		conventions = append(conventions, message.New("synch-rule"), message.New("panic-rule"))
	}
	if len(q.preferred) > 0 {
		conventions = append(conventions, message.New("prefer-rule", "productions", q.preferredList()))
	}
	if q.Grammar.IsAugmented() {
		conventions = append(conventions, q.WithSigns("augmented-rule", "start", q.Name(q.Grammar.Start)))
	}
	conventions = append(conventions, q.endReminder()...)
	blocks := stepwise.Prompt(q.shape, ask)
	if conventions != nil {
		blocks = append(blocks, document.Text(conventions...))
	}
	return blocks
}

// preferredList is never cut short, since the student needs all of it.
func (q traceQuestion) preferredList() string {
	var texts []string
	for _, p := range q.preferred {
		texts = append(texts, q.Production(p))
	}
	return strings.Join(texts, ";  ")
}

func (q traceQuestion) Size() int {
	_, rows := q.run()
	return len(rows)
}

func (q traceQuestion) Key() answer.Answer {
	_, rows := q.run()
	return q.shape.Key(rows)
}

func (q traceQuestion) Work() []document.Block {
	parser, rows := q.run()
	explained := stepwise.Explained(
		q.shape,
		rows,
		func(row machine.Row) message.Message { return q.whyAction(parser, row) },
	)
	if q.shape.Machine.Recovers {
		return []document.Block{explained} // the productions of a repaired run make no tree
	}
	caption := document.Say("work-tree")
	if !machine.Accepted(rows) {
		caption = document.Say("work-tree-so-far")
	}
	tree := grammar.LeftmostTree(q.Grammar, machine.Expansions(rows))
	return []document.Block{explained, caption, document.TreeOf(q.Vocabulary, tree, nil)}
}

// whyAction says what makes the parser act as it does in a row.
func (q traceQuestion) whyAction(parser machine.Predictive, row machine.Row) message.Message {
	switch action := row.Action; {
	case action.Verb == machine.Expand:
		cell := parser.Cell(row.State)
		why := message.New("why-table-says", "cell", q.coordinates(cell), "production", q.Production(action.Production))
		if len(entryOf(q.truth(), cell)) > 1 {
			why.Code = "why-table-prefers"
		}
		return why
	case action.Recovers():
		return q.whyRecovers(parser, row.State)
	case action.Verb == machine.Accept && q.shape.Machine.Recovers:
		return message.New("why-done")
	case action.Verb == machine.Match:
		return stepwise.WhyMatches(q.Vocabulary, action)
	case action.Verb == machine.Accept:
		return message.New("why-accepts")
	case row.Stack != "" && q.Grammar.IsNonterminal(row.Stack.At(0)):
		return message.New("why-table-empty", "cell", q.coordinates(parser.Cell(row.State)))
	}
	return stepwise.WhyNoMatch(q.Vocabulary, row.State)
}

var troubleCodes = map[machine.Trouble]message.Code{
	machine.LeftoverInput: "why-skip-leftover",
	machine.WrongTerminal: "why-pop-terminal",
	machine.EarlyEnd:      "why-pop-at-end",
	machine.EmptyCell:     "why-skip-empty",
	machine.LastSymbol:    "why-skip-last",
	machine.SynchCell:     "why-pop-synch",
}

func (q traceQuestion) whyRecovers(parser machine.Predictive, s machine.State) message.Message {
	next := (s.Input + q.endAlone()).At(0)
	return message.New(troubleCodes[parser.TroubleAt(s)], "top", stepwise.Top(q.Vocabulary, s), "next", q.Name(next))
}

// Mark leaves the rows to stepwise.Run. All that is particular to a trace is which action is allowed in a state.
func (q traceQuestion) Mark(m *question.Marker, given answer.Answer) question.Marks {
	truth, rows := q.run()
	a := given.(steps.RunAnswer)
	if q.startsBelowAugmenting(a, rows) {
		rows = rows[1:]
	}
	parser := tableParser{
		Predictive: truth,
		question:   q,
		beliefs:    sync.OnceValue(func() []belief { return q.mistakenBeliefs(m, question.VerdictStage) }),
	}
	run := stepwise.Run{
		Shape:     q.shape,
		Rows:      rows,
		NewParser: func() stepwise.Parser { return parser },
		Why:       func(row machine.Row) message.Message { return q.whyAction(truth, row) },
		K:         q.k,
	}
	return run.Mark(m, a)
}

// startsBelowAugmenting is true of a run that sets out with the first production of an augmented grammar already
// applied, as many courses' parsers do.
func (q traceQuestion) startsBelowAugmenting(a steps.RunAnswer, rows []machine.Row) bool {
	if !q.Grammar.IsAugmented() || !a.HasEntries() || rows[0].Action.Verb != machine.Expand {
		return false
	}
	first := a.Entries[0].Value
	return first.State == rows[1].State && first.Action != rows[0].Action
}

// tableParser is the predictive parser on the true table, as a stepwise.Deterministic.
type tableParser struct {
	machine.Predictive
	question traceQuestion
	// beliefs are the student's wrong sets and tables from earlier questions. A right trace never asks for them.
	beliefs func() []belief
}

func (p tableParser) Next(s machine.State) machine.Action { return p.Actions(s)[0] }

// Check allows what the true table says. What the student's own table says is wrong, but no new error.
func (p tableParser) Check(s machine.State, action machine.Action) stepwise.Ruling {
	want := p.Next(s)
	if action == want {
		return stepwise.Ruling{}
	}
	q := p.question
	givesAction := func(own belief) bool {
		return slices.Contains(q.parserFrom(own).Actions(s), action)
	}
	if from, carried := carriedFrom(p.beliefs(), givesAction); carried {
		return stepwise.Ruling{ByOwnTable: &from}
	}
	return stepwise.WrongAction(q.shape, want, q.whyAction(p.Predictive, machine.Row{State: s, Action: want}))
}
