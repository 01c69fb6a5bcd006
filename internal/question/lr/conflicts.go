package lr

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/bottomup"
	"lookahead/internal/generate"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/brief"
)

// Conflicts asks where a table has conflicts and of which sort, and what a stated precedence chooses there.
type Conflicts struct{}

// Traits implements question.Kind.
func (Conflicts) Traits() question.Traits {
	return question.Traits{
		Name: "lr-conflicts", Title: "kind-lr-conflicts", Lesson: "learn-lr-conflicts",
		Keys: []string{"method", "precedence"}, Stage: question.LRVerdictStage, OnAugmented: true,
	}
}

// ReadSettings implements question.Kind.
func (Conflicts) ReadSettings(keys yamlkeys.Mapping, _ string) question.Settings {
	return conflictsSettings{readParser(keys)}
}

// NewPosed implements question.Kind.
func (Conflicts) NewPosed() question.Posed { return &posedConflicts{} }

type conflictsSettings struct{ parserSettings }

// Needs asks for conflicts unless something else rules them out, since anybody can answer that there is none.
func (s conflictsSettings) Needs(r generate.Request) (generate.Request, error) {
	r, err := s.parserSettings.Needs(r)
	r.Conflicts = true
	return r, err
}

func (s conflictsSettings) Pose(p *question.Poser) (question.Posed, error) {
	parser, b, err := s.pose(p, givenAutomaton)
	isBeingSet := p.Asked != nil // and not posed again on a student's grammar
	if asksAutomaton, asksTable := s.asksFor(p); isBeingSet && p.IsAboutOwn && !asksAutomaton && !asksTable {
		return nil, errors.New("the student needs states to name; ask lr-states with the same from as well")
	}
	if err != nil || b.precedence == nil {
		return posedConflicts{parser}, err
	}
	if s.Method == lr.LR0 {
		return nil, errors.New("precedence chooses by the lookahead, which LR(0) lacks; use another method")
	}
	if _, left := b.automaton.Settled(b.precedence.declared()); len(left) == len(b.automaton.Conflicts()) {
		return nil, errors.New("the precedence settles no conflict; rank the operators that conflict, or leave it out")
	}
	return posedConflicts{parser}, nil
}

type posedConflicts struct{ posedParser }

func (posed posedConflicts) Open(s *question.Subject, _ question.Settings) (question.Question, error) {
	b, err := posed.open(s)
	shape := bottomup.Conflicts{Subject: b.written, AsksChoice: b.precedence != nil}
	return conflictsQuestion{basis: b, shape: shape}, err
}

type conflictsQuestion struct {
	basis
	shape bottomup.Conflicts
}

// conflict is one as the question asks for it.
type conflict struct {
	bottomup.Conflict
	state int
	// first is the table's cell, or by LR(0) the first of the state's.
	first lr.Conflict
}

// withSortOf adds the sorts of a cell's actions. To accept is to reduce by S' → S.
func withSortOf(c bottomup.Conflict, actions []lr.Action) bottomup.Conflict {
	shifts := slices.ContainsFunc(actions, func(action lr.Action) bool { return action.Verb == lr.Shift })
	reductions := len(actions)
	if shifts {
		reductions--
	}
	c.ShiftReduce = c.ShiftReduce || shifts && reductions > 0
	c.ReduceReduce = c.ReduceReduce || reductions > 1
	return c
}

func (q conflictsQuestion) lookaheadOf(symbol grammar.Symbol) grammar.Symbol {
	if q.method() == lr.LR0 {
		return answer.Unnamed
	}
	return symbol
}

// withChoiceOf adds what precedence chooses among a cell's actions, if it does.
func (q conflictsQuestion) withChoiceOf(c bottomup.Conflict, actions []lr.Action) bottomup.Conflict {
	if q.precedence == nil {
		return c
	}
	left := q.automaton.Settle(q.precedence.declared(), c.Lookahead, actions)
	c.HasChoice = len(left) <= 1
	if len(left) == 1 {
		c.Choice = left[0].Verb
	}
	return c
}

func (q conflictsQuestion) truth() []conflict {
	var all []conflict
	for _, cell := range q.automaton.Conflicts() {
		lookahead := q.lookaheadOf(cell.Lookahead)
		isNew := len(all) == 0 || all[len(all)-1].state != cell.State || all[len(all)-1].Lookahead != lookahead
		if isNew {
			all = append(all, conflict{Conflict: bottomup.Conflict{Lookahead: lookahead}, state: cell.State, first: cell})
		}
		last := &all[len(all)-1]
		last.Conflict = q.withChoiceOf(withSortOf(last.Conflict, cell.Actions), cell.Actions)
	}
	return all
}

func (q conflictsQuestion) Shape() answer.Shape { return q.shape }

func (q conflictsQuestion) Prompt() []document.Block {
	switch {
	case q.method() == lr.LR0:
		return q.prompt(q.ask("ask-lr-conflicts-states"), q.whichNumbers())
	case q.precedence != nil:
		return q.prompt(q.ask("ask-lr-conflicts"), message.New("ask-lr-choice"), q.whichNumbers())
	}
	return q.prompt(q.ask("ask-lr-conflicts"), q.whichNumbers())
}

func (q conflictsQuestion) Key() answer.Answer {
	var a bottomup.ConflictsAnswer
	for _, c := range q.truth() {
		place := q.shape.PlaceOfConflict(strconv.Itoa(c.state), c.Conflict)
		a.Entries = append(a.Entries, bottomup.ConflictEntry{Place: place, Value: c.Conflict})
	}
	if !a.HasEntries() {
		return answer.Single(bottomup.Conflict{})
	}
	return a
}

func (q conflictsQuestion) Work() []document.Block {
	var list document.List
	for _, c := range q.truth() {
		list.Items = append(list.Items, document.Item{
			Lead:    q.shape.Label(q.shape.PlaceOfConflict(strconv.Itoa(c.state), c.Conflict)),
			Text:    []message.Message{message.Terms(c.Sort())},
			Details: q.whyConflict(c.first),
		})
	}
	if list.Items == nil {
		return []document.Block{document.Text(q.ask("why-lr-no-conflict"))}
	}
	return append(q.keysAutomaton(), list)
}

// whyConflict gives a conflict's items, and an example for each.
func (b basis) whyConflict(c lr.Conflict) []message.Message {
	reasons := b.whyEntry(c.State, c.Lookahead)
	causes := b.automaton.Causes(c)
	for i, example := range b.automaton.Examples(c) {
		item := b.written.Speller.Core(causes[i])
		if !example.Exists {
			reasons = append(reasons, b.whyNoExample(item)...)
			continue
		}
		form := strings.Join(b.formOf(example), " ")
		reasons = append(reasons, message.New("why-lr-example", "item", item, "form", form))
	}
	return reasons
}

func (q conflictsQuestion) Mark(m *question.Marker, given answer.Answer) question.Marks {
	a := given.(bottomup.ConflictsAnswer)
	if !a.HasEntries() {
		return unanswered(a)
	}
	beliefs := q.numberings(m)
	hasNumbering := beliefs != nil
	if !hasNumbering {
		beliefs = []belief{q.keysNumbering()}
	}
	unsettled := q.basis
	unsettled.precedence = nil
	marks := best(beliefs, func(own belief) question.Marks {
		marking := conflictsMarking{consequences: unsettled.consequencesOf(own, m), q: q, marker: m}
		return marking.marks(a)
	})
	// The student has named states without saying what they are, which only a person can make out.
	if first := question.First(marks.Cells, question.Wrong); first != nil && !hasNumbering && a.Only() == nil {
		first.Finding = question.Find("lr-no-numbering")
		first.Finding.Review = true
	}
	return brief.Marks(marks)
}
