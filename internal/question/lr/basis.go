package lr

import (
	"errors"
	"fmt"
	"slices"

	"lookahead/internal/answer/bottomup"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// posedParser is what the kinds store about their parser.
type posedParser struct {
	Method     lr.Method `json:"method"`
	Given      given     `json:"given,omitempty"`
	Precedence levels    `json:"precedence,omitempty"`
	// IsAboutOwn means that the student writes the grammar, so the name of S' is not known.
	IsAboutOwn bool `json:"about_own,omitempty"`
}

// basis is a grammar with the parser that a question is about.
type basis struct {
	*question.Subject
	// written is how the shapes write it.
	written    bottomup.Subject
	automaton  *lr.Automaton
	given      given
	precedence levels
	isAboutOwn bool
}

var errUseless = errors.New("an LR automaton needs a grammar in which every nonterminal derives a sentence; " +
	"remove the useless symbols")

func (posed posedParser) open(s *question.Subject) (basis, error) {
	b := basis{Subject: s, given: posed.Given, precedence: posed.Precedence, isAboutOwn: posed.IsAboutOwn}
	if !slices.Contains(lr.Methods(), posed.Method) {
		return b, question.ErrUnsupported
	}
	b.written = bottomup.SubjectOf(s.Vocabulary, posed.Method)
	var err error
	if b.automaton, err = s.Automaton(posed.Method); err != nil {
		return b, err
	}
	if count := len(b.automaton.States); count > mostStates {
		return b, fmt.Errorf("the %s automaton has %d states, and at most %d can be asked for; choose a smaller grammar",
			posed.Method.Title(), count, mostStates)
	}
	return b, nil
}

// hasBarrenNonterminal reports whether some nonterminal gives no lookahead at all, which the textbooks rule out.
func hasBarrenNonterminal(sets *oracle.Analysis) bool {
	for nonterminal := range sets.Grammar.Nonterminals() {
		if sets.First[nonterminal].IsEmpty() && !sets.Nullable[nonterminal] {
			return true
		}
	}
	return false
}

func (b basis) method() lr.Method { return b.automaton.Method }

func (b basis) spellItem(item lr.Item) string { return b.written.Speller.Item(item) }

func (b basis) spellItems(items lr.Items) string {
	return question.Listed(b.written.Speller.Items(items))
}

// settled lets the stated precedence choose in each cell of a row.
func (b basis) settled(row lr.Row) lr.Row {
	if b.precedence == nil {
		return row
	}
	declared := b.precedence.declared()
	for symbol, actions := range row {
		row[symbol] = b.automaton.Settle(declared, symbol, actions)
		if len(row[symbol]) == 0 {
			delete(row, symbol)
		}
	}
	return row
}

// table is the true table.
func (b basis) table() lr.Table {
	table := b.automaton.Table()
	for _, row := range table {
		b.settled(row)
	}
	return table
}

// ask makes a message of a prompt, with the data that any of them may use.
func (b basis) ask(code message.Code) message.Message {
	return b.WithSigns(code, "method", b.method().Title())
}

// prompt adds the conventions and what is given to what is asked.
func (b basis) prompt(ask ...message.Message) []document.Block {
	speller := b.written.Speller
	goal := speller.Goal + " " + b.Notation.Arrow + " " + b.Name(speller.Root)
	if !b.isAboutOwn {
		ask = append(ask, message.New("lr-goal", "production", goal))
	}
	blocks := question.Paragraph(ask...)
	if b.precedence != nil {
		blocks = append(blocks, document.Say("lr-precedence"), b.precedence.table(b.Vocabulary))
	}
	switch b.given {
	case givenAutomaton:
		blocks = append(blocks, document.Say("lr-given-automaton"), b.drawing())
	case givenTable:
		shape := bottomup.Table{Subject: b.written}
		blocks = append(blocks, document.Say("lr-given-table"))
		blocks = append(blocks, shape.LayOut(shape.Show(shape.AnswerOf(b.table())))...)
	}
	return blocks
}

func (b basis) isShown() bool { return b.given == givenAutomaton || b.given == givenTable }

// whichNumbers tells the student whose numbering to use.
func (b basis) whichNumbers() message.Message {
	if b.isShown() {
		return message.New("lr-numbers-given")
	}
	return message.New("lr-numbers-own")
}

func (b basis) drawing() *document.Automaton { return document.AutomatonOf(b.Vocabulary, b.automaton) }

// keysAutomaton starts a working, whose numbers mean nothing without it.
func (b basis) keysAutomaton() []document.Block {
	if b.isShown() {
		return nil
	}
	return []document.Block{document.Say("lr-work-numbers"), b.drawing()}
}

// carry makes a cell a carried one. Its true value is not told, since it is in a numbering of the student's.
func carry(m *question.Marker, cell *question.Cell, from question.Origin) {
	cell.Credit = 0
	m.Carry(cell, from, "")
	cell.Finding.Code = "lr-carried"
}
