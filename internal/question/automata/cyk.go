package automata

import (
	"errors"
	"fmt"

	"lookahead/internal/answer"
	"lookahead/internal/answer/grid"
	"lookahead/internal/answer/set"
	"lookahead/internal/generate"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/transform"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// CYK asks for the table of the algorithm of Cocke, Younger and Kasami.
type CYK struct{}

// Traits implements question.Kind.
func (CYK) Traits() question.Traits {
	return question.Traits{Name: "cyk", Title: "kind-cyk", Lesson: "learn-cyk", Keys: []string{"input"}}
}

// ReadSettings implements question.Kind.
func (CYK) ReadSettings(keys yamlkeys.Mapping, _ string) question.Settings {
	return cykSettings{Input: question.ReadInput(keys)}
}

// NewPosed implements question.Kind.
func (CYK) NewPosed() question.Posed { return &posedCYK{} }

type cykSettings struct{ Input question.Input }

func (s cykSettings) Needs(r generate.Request) (generate.Request, error) {
	if err := s.Input.FitsAnyGrammar(); err != nil {
		return r, err
	}
	r.Chomsky = true
	if question.HasProperties(r) {
		return r, errors.New("it is set on a grammar in Chomsky normal form; " +
			"leave out with and without, and ask it in an exercise of its own")
	}
	return r, nil
}

func (s cykSettings) Pose(p *question.Poser) (question.Posed, error) {
	const mostTokens = 16
	if (transform.Task{}).Check(transform.CNF, transform.Answer{Grammar: p.Grammar}) != nil {
		return nil, errors.New(
			"the CYK table needs a grammar in Chomsky normal form; `exgen transform --goals cnf` makes one",
		)
	}
	sampler := oracle.NewSampler(p.Grammar, p.Source)
	judge := func(input grammar.Word, _ []int) (grammar.Word, int) {
		if s.Input.IsRejected() {
			input = sampler.Slip(input)
			if p.Chart(input).Accepts() {
				return input, question.Unfit
			}
		}
		differentTokens := len(question.Singles(input.Symbols()))
		return input, max(0, 2-differentTokens)
	}
	input, err := p.Input(s.Input, question.InputSearch{
		Tokens: generate.Range{Low: 4 + p.Level(), High: 4 + p.Level()},
		Judge:  judge,
		Size:   func(input grammar.Word) int { return cykSize(oracle.CYK{Grammar: p.Grammar, Input: input}) },
	})
	if err == nil && (input == "" || input.Len() > mostTokens) {
		err = fmt.Errorf("the input must have from 1 to %d tokens", mostTokens)
	}
	return posedCYK{Input: p.NamesOf(input)}, err
}

// cykSize counts the nonterminals in all the cells.
func cykSize(cyk oracle.CYK) int {
	size := 0
	for _, nonterminals := range cyk.Table() {
		size += len(nonterminals)
	}
	return size
}

type posedCYK question.PosedInput

func (posed posedCYK) Open(s *question.Subject, _ question.Settings) (question.Question, error) {
	input, err := posed.Input.Open(s)
	return cykQuestion{
		Subject: s,
		cyk:     oracle.CYK{Grammar: s.Grammar, Input: input},
		shape:   grid.Spans{Vocabulary: s.Vocabulary, Tokens: posed.Input},
	}, err
}

type cykQuestion struct {
	*question.Subject
	cyk   oracle.CYK
	shape grid.Spans
}

func (q cykQuestion) Shape() answer.Shape { return q.shape }

func (q cykQuestion) Prompt() []document.Block {
	return question.Paragraph(q.AskAbout("ask-cyk", q.cyk.Input))
}

func (q cykQuestion) Size() int { return cykSize(q.cyk) }

func (q cykQuestion) Key() answer.Answer {
	var a set.Answer
	table := q.cyk.Table()
	for _, span := range q.cyk.Spans() {
		a.Entries = append(a.Entries, set.Entry{Place: grid.SpanPlace(span), Value: table[span]})
	}
	return a
}

func (q cykQuestion) Work() []document.Block {
	var list document.List
	table := q.cyk.Table()
	for _, span := range q.cyk.Spans() {
		for _, member := range table[span] {
			split, _ := q.splitOf(table, span, member.At(0))
			why := []message.Message{q.whySplit(span, split)}
			list.Items = append(list.Items, document.Item{Lead: grid.SpanPlace(span).TableLabel(), Text: why})
		}
	}
	return []document.Block{list}
}
