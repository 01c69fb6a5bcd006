package ll

import (
	"slices"
	"strconv"

	"lookahead/internal/answer"
	"lookahead/internal/answer/set"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/mark"
)

// Nullable asks which nonterminals derive ε. It is its own Settings and Posed.
type Nullable struct{}

// Traits implements question.Kind.
func (Nullable) Traits() question.Traits {
	return question.Traits{
		Name: "nullable", Title: "kind-nullable", Lesson: "learn-nullable",
		Stage: question.NullableStage, OnAugmented: true,
	}
}

// ReadSettings implements question.Kind.
func (k Nullable) ReadSettings(yamlkeys.Mapping, string) question.Settings { return k }

// NewPosed implements question.Kind.
func (Nullable) NewPosed() question.Posed { return &Nullable{} }

// Pose implements question.Settings.
func (k Nullable) Pose(*question.Poser) (question.Posed, error) { return k, nil }

// Open implements question.Posed.
func (Nullable) Open(s *question.Subject, _ question.Settings) (question.Question, error) {
	return nullableQuestion{basis: basis{Subject: s, k: 1}}, nil
}

type nullableQuestion struct{ basis }

func (b basis) nullable() grammar.Words {
	return question.Singles(oracle.Where(b.Grammar, b.Analysis().Nullable, true))
}

func (q nullableQuestion) shape() set.Shape {
	return set.Shape{Vocabulary: q.Vocabulary, Members: set.Nonterminals, Topic: answer.Nullable}
}

func (q nullableQuestion) Shape() answer.Shape { return q.shape() }

func (q nullableQuestion) Prompt() []document.Block { return question.Paragraph(q.ask("ask-nullable")) }

func (q nullableQuestion) Key() answer.Answer { return answer.Single(q.nullable()) }

func (q nullableQuestion) Work() []document.Block {
	table := document.Table{
		Head: []message.Message{message.New("head-round"), message.New("head-new"), message.New("head-reason")},
	}
	for i, round := range oracle.NullableRounds(q.Grammar) {
		for _, p := range round {
			texts := document.Formals(strconv.Itoa(i+1), q.Name(q.Grammar.Productions[p].Left), q.Production(p))
			table.Rows = append(table.Rows, document.Row(texts...))
		}
	}
	if table.Rows == nil {
		return []document.Block{document.Say("work-none-nullable")}
	}
	return []document.Block{document.Say("work-nullable"), table}
}

func (q nullableQuestion) Mark(m *question.Marker, given answer.Answer) question.Marks {
	g := q.Grammar
	e := given.(set.Answer).Only()
	members := mark.Nonterminals(q.shape(), "", q.nullable())
	if !e.IsReadable() {
		return members.Mark(m, e)
	}
	claimed := make([]bool, g.Symbols())
	for x := range g.Nonterminals() {
		claimed[x] = e.Value.Has(grammar.WordOf(x))
	}

	claims := q.claims(m, claimed)
	members.Explain = func(w grammar.Word, _ bool) question.Explanation {
		if w.Len() != 1 {
			return question.Explain("why-terminal", "member", q.SpellWord(w))
		}
		return q.whyNullable(w.At(0), belief{sets: claims})
	}
	members.Carried = func(wrong grammar.Words) map[grammar.Word]question.Origin { return q.carried(m, claimed, wrong) }
	marks := members.Mark(m, e)
	unexplained := q.nameMisconceptions(marks.Cells, claimed)

	// Naming none or all takes no knowledge, so it is a slip only where it is one verdict from the truth.
	namesATrueOne := len(members.Truth.Minus(e.Value)) < len(members.Truth)
	isBlanket := !namesATrueOne || len(e.Value) >= g.NonterminalCount()
	wrongVerdicts := len(marks.Cells) - question.Count(marks.Cells, question.Right)
	if unexplained > 1 || isBlanket && wrongVerdicts > 1 {
		members.Carried = nil
		return members.Mark(m, e)
	}
	for _, claim := range claims {
		marks.Claims = append(marks.Claims, claim)
	}
	return marks
}

// claims has the student's verdict on each nonterminal.
func (q nullableQuestion) claims(m *question.Marker, claimed []bool) []setClaim {
	var claims []setClaim
	for x := range q.Grammar.Nonterminals() {
		claims = append(claims, setClaim{
			stage: question.NullableStage, k: 1, nonterminal: x,
			set:   epsilonIf(claimed[x]),
			truth: epsilonIf(q.Analysis().Nullable[x]),
			from:  m.Origin("cell-nullable", q.Name(x)),
		})
	}
	return claims
}

// nameMisconceptions names what explains each wrong cell, and counts those that nothing does.
func (q nullableQuestion) nameMisconceptions(cells []question.Cell, claimed []bool) (unexplained int) {
	for _, cell := range cells {
		if cell.Verdict != question.Wrong {
			continue
		}
		if x, found := q.Grammar.Find(cell.Place.Member); found && q.Grammar.IsNonterminal(x) {
			cell.Finding.Misconception = misconception.OfNullable(q.Grammar, claimed, x, false)
		}
		if cell.Finding.Misconception == "" {
			unexplained++
		}
	}
	return unexplained
}

func epsilonIf(nullable bool) grammar.Words {
	if nullable {
		return grammar.Words{""}
	}
	return nil
}

// carried finds the wrong verdicts that follow from the student's other verdicts.
func (q nullableQuestion) carried(
	m *question.Marker,
	claimed []bool,
	wrong grammar.Words,
) map[grammar.Word]question.Origin {
	// pending have verdicts that follow from all the others, and settled have been charged or carried.
	var pending, settled []grammar.Symbol
	for _, w := range wrong {
		switch x := w.At(0); {
		case !q.Grammar.IsNonterminal(x):
		case q.nullableFrom(claimed, x)[x] == claimed[x]:
			pending = append(pending, x)
		default:
			settled = append(settled, x)
		}
	}
	// A ring of wrong verdicts follows from itself, so a carried verdict must rest on one that is settled.
	// Where none does, the first is charged.
	origins := map[grammar.Word]question.Origin{}
	for len(pending) > 0 {
		next, from, found := q.restingOnSettled(claimed, pending, settled)
		if found {
			origins[grammar.WordOf(pending[next])] = m.Origin("cell-nullable", q.Name(from))
		}
		settled = append(settled, pending[next])
		pending = slices.Delete(pending, next, next+1)
	}
	return origins
}

// restingOnSettled finds the index of the first pending verdict that follows without the other pending ones, and
// has a production that uses a settled nonterminal.
func (q nullableQuestion) restingOnSettled(
	claimed []bool,
	pending, settled []grammar.Symbol,
) (int, grammar.Symbol, bool) {
	derived := q.nullableFrom(claimed, pending...)
	for i, x := range pending {
		if derived[x] != claimed[x] {
			continue
		}
		for _, p := range q.Grammar.Alternatives(x) {
			for _, from := range settled {
				if slices.Contains(q.Grammar.Productions[p].Right, from) {
					return i, from, true
				}
			}
		}
	}
	return 0, 0, false
}

// nullableFrom works out some nonterminals' verdicts from the student's verdicts on the others.
func (q nullableQuestion) nullableFrom(claimed []bool, free ...grammar.Symbol) []bool {
	given := map[grammar.Symbol]bool{}
	for x := range q.Grammar.Nonterminals() {
		if !slices.Contains(free, x) {
			given[x] = claimed[x]
		}
	}
	return oracle.Nullable(q.Grammar, given)
}
