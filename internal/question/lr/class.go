package lr

import (
	"cmp"
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/bottomup"
	"lookahead/internal/answer/choice"
	"lookahead/internal/generate"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/brief"
	"lookahead/internal/question/mark"
)

// Class asks which of LL(1), LR(0), SLR(1), LALR(1) and LR(1) the grammar is. It is its own Settings and Posed.
type Class struct{}

// Traits implements question.Kind.
func (Class) Traits() question.Traits {
	return question.Traits{
		Name: "lr-class", Title: "kind-lr-class", Lesson: "learn-lr-class",
		Stage: question.LRVerdictStage, OnAugmented: true,
	}
}

// ReadSettings implements question.Kind.
func (k Class) ReadSettings(yamlkeys.Mapping, string) question.Settings { return k }

// NewPosed implements question.Kind.
func (Class) NewPosed() question.Posed { return &Class{} }

// Pose implements question.Settings.
func (k Class) Pose(p *question.Poser) (question.Posed, error) {
	if hasBarrenNonterminal(p.Analysis()) {
		return nil, errUseless
	}
	_, err := k.Open(p.Subject, nil)
	return k, err
}

// Needs implements question.Steering.
func (Class) Needs(r generate.Request) (generate.Request, error) {
	r.Classes = true
	return r, nil
}

// Open implements question.Posed.
func (Class) Open(s *question.Subject, _ question.Settings) (question.Question, error) {
	q := &classQuestion{Subject: s}
	keys := []answer.Key{{Name: "ll1", Label: message.Formal("LL(1)"), Others: []string{"LL(1)", "LL1"}}}
	for _, method := range lr.Methods() {
		automaton, err := s.Automaton(method)
		if err != nil {
			return nil, err
		}
		q.parsers = append(
			q.parsers,
			basis{Subject: s, written: bottomup.SubjectOf(s.Vocabulary, method), automaton: automaton},
		)
		others := append([]string{method.Title()}, otherNames[method]...)
		keys = append(keys, answer.Key{Name: string(method), Label: message.Formal(method.Title()), Others: others})
	}
	q.Choices = mark.Choices{
		Options: choice.Shape{Vocabulary: s.Vocabulary, Keys: keys, Options: choice.YesNo()},
		Want:    q.want,
		Why:     q.why,
	}
	return q, nil
}

var otherNames = map[lr.Method][]string{
	lr.LR0:  {"LR0"},
	lr.SLR:  {"SLR", "SLR1", "slr1"},
	lr.LALR: {"LALR", "LALR1", "lalr1"},
	lr.LR1:  {"LR1", "CLR", "CLR(1)"},
}

// classQuestion has LL(1) under its first key, and then each method.
type classQuestion struct {
	*question.Subject
	mark.Choices
	parsers []basis
}

func (q *classQuestion) Prompt() []document.Block {
	return question.Paragraph(message.New("ask-lr-class"))
}

func (q *classQuestion) Key() answer.Answer { return q.Choices.Key() }

// isInClass reports whether the grammar is in the class that a key names: LL(1) first, and then each parser's.
func (q *classQuestion) isInClass(key int) bool {
	if key == 0 {
		return q.Analysis().LL1()
	}
	return q.parsers[key-1].automaton.CountConflicts() == 0
}

func (q *classQuestion) want(key int) choice.Chosen {
	if q.isInClass(key) {
		return choice.Chosen{choice.Yes}
	}
	return choice.Chosen{choice.No}
}

func (q *classQuestion) why(key int) []message.Message {
	if key == 0 {
		return q.whyLL1()
	}
	b := q.parsers[key-1]
	conflicts := b.automaton.Conflicts()
	if conflicts == nil {
		return []message.Message{b.ask("why-lr-no-conflict")}
	}
	first := conflicts[0]
	where := b.ask("why-lr-conflict").
		With("prefix", q.SpellWord(b.automaton.Prefixes()[first.State]), "symbol", q.Name(first.Lookahead))
	return append([]message.Message{where}, b.whyEntry(first.State, first.Lookahead)...)
}

func (q *classQuestion) whyLL1() []message.Message {
	table := q.Sets(1).Table()
	conflicts := table.Conflicts()
	if len(conflicts) == 0 {
		return question.Say("why-ll1")
	}
	return question.Say("why-lr-not-ll1",
		"symbol", q.SpellWord(conflicts[0].Lookahead), "productions", q.ProductionList(table[conflicts[0]]))
}

// Mark carries a verdict that the student's own automaton or table gives.
func (q *classQuestion) Mark(m *question.Marker, given answer.Answer) question.Marks {
	cells := q.Choices.Mark(m, given).Cells
	for i, b := range q.parsers {
		cell := &cells[i+1]
		if cell.Verdict != question.Wrong {
			continue
		}
		for _, own := range append(b.claimed(m), b.keysNumbering()) {
			if from := b.consequencesOf(own, m).whyOtherVerdict(); isKnown(from) {
				m.Carry(cell, from, q.Options.Spell(q.want(i+1)))
				break
			}
		}
	}
	return brief.Marks(question.Mean(cells...))
}

// whyOtherVerdict names the error that gives a table its first conflict, or the last that takes one away.
func (c *consequences) whyOtherVerdict() question.Origin {
	var from question.Origin
	for _, conflict := range c.truth.Conflicts() {
		from = c.lackBlame[conflict.State]
		if own := c.ownOf[conflict.State]; own != none {
			from = c.carriedFrom(own, conflict.Lookahead, func(actions []lr.Action) bool { return len(actions) <= 1 })
		}
		if !isKnown(from) {
			return from
		}
	}
	for own := 0; own < len(c.names) && !isKnown(from); own++ {
		for _, lookahead := range slices.Collect(c.truth.Lookaheads()) {
			from = cmp.Or(from, c.carriedFrom(own, lookahead, func(actions []lr.Action) bool { return len(actions) > 1 }))
		}
	}
	return from
}
