package ll

import (
	"maps"
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/grid"
	"lookahead/internal/answer/set"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/mark"
)

// Synch asks which cells of the LL(1) table synchronise in panic mode. It is its own Settings and Posed.
type Synch struct{}

// Traits implements question.Kind.
func (Synch) Traits() question.Traits {
	return question.Traits{
		Name: "synch", Title: "kind-synch", Lesson: "learn-synch",
		Stage: question.VerdictStage, OnAugmented: true,
	}
}

// ReadSettings implements question.Kind.
func (k Synch) ReadSettings(yamlkeys.Mapping, string) question.Settings { return k }

// NewPosed implements question.Kind.
func (Synch) NewPosed() question.Posed { return &Synch{} }

// Pose implements question.Settings.
func (k Synch) Pose(*question.Poser) (question.Posed, error) { return k, nil }

// Open implements question.Posed.
func (Synch) Open(s *question.Subject, _ question.Settings) (question.Question, error) {
	return synchQuestion{basis: basis{Subject: s, k: 1}.asTaught(), shape: set.Cells{Vocabulary: s.Vocabulary}}, nil
}

// synchFrom is the synchronising cells that follow from a belief.
func (b basis) synchFrom(own belief) machine.Synch {
	synch := machine.SynchOf(b.setsFrom(own), b.tableFrom(own))
	for _, c := range own.synch {
		synch[c.cell] = c.listed
	}
	return synch
}

type synchQuestion struct {
	basis
	shape set.Cells
}

func (q synchQuestion) Shape() answer.Shape { return q.shape }

func (q synchQuestion) Prompt() []document.Block {
	return q.prompt(message.New("ask-synch"), message.New("synch-rule"))
}

func (q synchQuestion) cells() []oracle.Cell {
	return slices.SortedFunc(maps.Keys(q.synchFrom(belief{})), set.CompareCells)
}

func (q synchQuestion) Key() answer.Answer { return answer.Single(q.cells()) }

func (q synchQuestion) place(cell oracle.Cell) answer.Place { return grid.PlaceOf(q.Vocabulary, cell) }

func (q synchQuestion) Work() []document.Block {
	var list document.List
	for _, cell := range q.cells() {
		reasons := q.whyCell(cell, true, belief{}).Reasons
		list.Items = append(list.Items, document.Item{
			Lead: q.place(cell).TableLabel(), Text: reasons[:1], Details: reasons[1:],
		})
	}
	if list.Items == nil {
		return []document.Block{document.Say("why-no-synch")}
	}
	return []document.Block{list}
}

func (q synchQuestion) whyCell(cell oracle.Cell, belongs bool, own belief) question.Explanation {
	if productions := entryOf(q.truth(), cell); len(productions) > 0 {
		return question.Explain("why-table-says", "cell", q.coordinates(cell), "production", q.ProductionList(productions))
	}
	follows := q.why(q.followAccount(cell.Nonterminal, student{own: own}), own, cell.Lookahead, belongs)
	return question.Explain("why-cell-empty").Join(follows)
}

func (q synchQuestion) Mark(m *question.Marker, given answer.Answer) question.Marks {
	truth := q.cells()
	var wrong []oracle.Cell
	members := mark.Members[oracle.Cell, []oracle.Cell]{
		Truth:       truth,
		Compare:     set.CompareCells,
		Candidates:  q.candidates(len(truth)),
		Place:       q.place,
		SpellMember: q.shape.SpellMember,
		Spell:       q.shape.Spell,
		Explain: func(cell oracle.Cell, belongs bool) question.Explanation {
			return q.whyCell(cell, belongs, q.claimedBefore(m, question.VerdictStage))
		},
		Carried: func(cells []oracle.Cell) map[oracle.Cell]question.Origin {
			wrong = cells
			return q.carried(m, truth, cells)
		},
	}
	marks := members.Mark(m, given.(set.CellsAnswer).Only())
	// As in a table, the errors are slips that a trace may follow only if no more cells are wrong than sound.
	charged := question.Count(marks.Cells, question.Wrong)
	if charged <= max(1, len(marks.Cells)-charged) {
		for _, cell := range wrong {
			from := m.Origin("cell-table", q.coordinates(cell))
			claim := synchClaim{cell: cell, listed: !slices.Contains(truth, cell), from: from}
			marks.Claims = append(marks.Claims, claim)
		}
	}
	return marks
}

// candidates counts the empty cells, so that listing them all earns nothing. Where they all synchronise, it counts
// every cell.
func (q synchQuestion) candidates(synchronising int) int {
	all := q.Grammar.NonterminalCount() * int(q.Grammar.End()+1)
	empty := all - len(q.truth().Table())
	if empty == synchronising {
		return all
	}
	return empty
}

// carried finds the cells about which the student's own FOLLOW sets and table say what the student does.
func (q synchQuestion) carried(m *question.Marker, truth, wrong []oracle.Cell) map[oracle.Cell]question.Origin {
	origins := map[oracle.Cell]question.Origin{}
	beliefs := q.mistakenBeliefs(m, question.VerdictStage)
	for _, cell := range wrong {
		differs := func(own belief) bool { return q.synchFrom(own)[cell] != slices.Contains(truth, cell) }
		if from, carried := carriedFrom(beliefs, differs); carried {
			origins[cell] = from
		}
	}
	return origins
}
