package ll

import (
	"lookahead/internal/answer"
	"lookahead/internal/answer/grid"
	"lookahead/internal/answer/set"
	"lookahead/internal/generate"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/document"
	"lookahead/internal/question"
	"lookahead/internal/question/mark"
)

// Conflicts asks which cells of the LL(1) table hold two productions or more. It is its own Settings and Posed.
type Conflicts struct{}

// Traits implements question.Kind.
func (Conflicts) Traits() question.Traits {
	return question.Traits{
		Name: "conflicts", Title: "kind-conflicts", Lesson: "learn-conflicts",
		Stage: question.VerdictStage, OnAugmented: true,
	}
}

// ReadSettings implements question.Kind.
func (k Conflicts) ReadSettings(yamlkeys.Mapping, string) question.Settings { return k }

// NewPosed implements question.Kind.
func (Conflicts) NewPosed() question.Posed { return &Conflicts{} }

// Pose implements question.Settings.
func (k Conflicts) Pose(*question.Poser) (question.Posed, error) { return k, nil }

// Needs implements question.Steering.
func (Conflicts) Needs(r generate.Request) (generate.Request, error) {
	r.Conflicts = true
	return r, nil
}

// Open implements question.Posed.
func (Conflicts) Open(s *question.Subject, _ question.Settings) (question.Question, error) {
	return conflictsQuestion{basis: basis{Subject: s, k: 1}, shape: set.Cells{Vocabulary: s.Vocabulary}}, nil
}

type conflictsQuestion struct {
	basis
	shape set.Cells
}

func (q conflictsQuestion) Shape() answer.Shape { return q.shape }

func (q conflictsQuestion) Prompt() []document.Block {
	return q.prompt(q.ask("ask-conflicts"))
}

func (q conflictsQuestion) Key() answer.Answer { return answer.Single(q.truth().Table().Conflicts()) }

func (q conflictsQuestion) Work() []document.Block {
	var list document.List
	table := q.truth().Table()
	for _, cell := range table.Conflicts() {
		list.Items = append(list.Items, document.Item{
			Lead:    grid.PlaceOf(q.Vocabulary, cell).TableLabel(),
			Text:    document.Formals(q.ProductionList(table[cell])),
			Details: q.whyConflict(cell, table[cell], belief{}).Reasons,
		})
	}
	if list.Items == nil {
		return []document.Block{document.Say("why-ll1")}
	}
	return []document.Block{list}
}

func (q conflictsQuestion) Mark(m *question.Marker, given answer.Answer) question.Marks {
	table := q.truth().Table()
	members := mark.Members[oracle.Cell, []oracle.Cell]{
		Truth:       table.Conflicts(),
		Compare:     set.CompareCells,
		Place:       func(cell oracle.Cell) answer.Place { return grid.PlaceOf(q.Vocabulary, cell) },
		SpellMember: q.shape.SpellMember,
		Spell:       q.shape.Spell,
		Explain: func(cell oracle.Cell, _ bool) question.Explanation {
			return q.whyCell(cell, table[cell], q.claimedBefore(m, question.VerdictStage))
		},
		Carried: func(wrong []oracle.Cell) map[oracle.Cell]question.Origin { return q.carried(m, table, wrong) },
	}
	return members.Mark(m, given.(set.CellsAnswer).Only())
}

func (q conflictsQuestion) whyCell(cell oracle.Cell, productions []int, own belief) question.Explanation {
	switch len(productions) {
	case 0:
		return question.Explain("why-cell-empty")
	case 1:
		return question.Explain("why-cell-single", "production", q.Production(productions[0]))
	}
	return q.whyConflict(cell, productions, own)
}

// carried finds the cells about which the student's own table says what the student does.
func (q conflictsQuestion) carried(
	m *question.Marker,
	truth oracle.Table,
	wrong []oracle.Cell,
) map[oracle.Cell]question.Origin {
	origins := map[oracle.Cell]question.Origin{}
	beliefs := q.mistakenBeliefs(m, question.VerdictStage)
	for _, cell := range wrong {
		hasConflict := func(table oracle.Table) bool { return len(table[cell]) > 1 }
		differs := func(own belief) bool { return hasConflict(q.tableFrom(own)) != hasConflict(truth) }
		if from, carried := carriedFrom(beliefs, differs); carried {
			origins[cell] = from
		}
	}
	return origins
}
