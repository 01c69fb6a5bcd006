package ll

import (
	"maps"
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/grid"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// Table asks for the parse table.
type Table struct{}

// Traits implements question.Kind.
func (Table) Traits() question.Traits {
	return question.Traits{
		Name: "table", Title: "kind-table", Lesson: "learn-table", Keys: []string{"k"},
		Stage: question.TableStage, OnAugmented: true,
	}
}

// ReadSettings implements question.Kind.
func (Table) ReadSettings(keys yamlkeys.Mapping, _ string) question.Settings {
	return tableSettings{K: question.ReadK(keys)}
}

// NewPosed implements question.Kind.
func (Table) NewPosed() question.Posed { return &posedTable{} }

type tableSettings struct{ K int }

func (s tableSettings) Pose(p *question.Poser) (question.Posed, error) {
	k, err := p.Lookahead(s.K)
	return posedTable{K: k}, err
}

type posedTable struct {
	K int `json:"k,omitempty"`
}

func (posed posedTable) Open(s *question.Subject, _ question.Settings) (question.Question, error) {
	b, err := openBasis(s, posed.K)
	if err != nil {
		return nil, err
	}
	b = b.asTaught()
	shape := grid.NewTable(s.Vocabulary, b.k)
	shape.Rows = b.nonterminalKeys("cell-string")
	return tableQuestion{basis: b, shape: shape}, nil
}

type tableQuestion struct {
	basis
	shape grid.Table
}

func (q tableQuestion) Shape() answer.Shape { return q.shape }

func (q tableQuestion) Prompt() []document.Block {
	ask := q.ask("ask-table")
	if q.k > 1 {
		ask = q.ask("ask-table-k")
	}
	if q.Notation.CellsAreProductions() {
		return q.prompt(ask, message.New("cells-production"))
	}
	return q.prompt(ask, message.New("cells-number"))
}

func (q tableQuestion) Key() answer.Answer { return q.AnswerFrom(q.truth()) }

func (q tableQuestion) AnswerFrom(sets *oracle.Sets) answer.Answer {
	return q.shape.AnswerOf(sets.Table())
}

func (q tableQuestion) Work() []document.Block {
	var list document.List
	for p, lookaheads := range q.truth().Predict {
		list.Items = append(list.Items, document.Item{
			Lead:    message.Formal(q.numbered(p)),
			Text:    document.Formals(q.Set(lookaheads)),
			Details: q.working(q.predictAccount(p), lookaheads),
		})
	}
	return []document.Block{document.Say("learn-table"), list}
}

// Mark has a cell for each place that is filled in the key or by the student.
func (q tableQuestion) Mark(m *question.Marker, given answer.Answer) question.Marks {
	a := given.(grid.TableAnswer)
	truth := q.truth().Table()
	entries := make(map[oracle.Cell]*grid.TableEntry, len(a.Entries))
	places := slices.AppendSeq(make([]oracle.Cell, 0, len(truth)+4), maps.Keys(truth))
	strayIsCharged := false
	for i, e := range a.Entries {
		place := e.Value.Cell
		entries[place] = &a.Entries[i]
		if e.Vague && truth[place] != nil {
			strayIsCharged = true
		} else if !e.Vague && truth[place] == nil {
			places = append(places, place)
		}
	}
	slices.SortFunc(places, oracle.Cell.Compare)

	marking := tableMarking{tableQuestion: q, marker: m, trueTable: truth, own: maps.Clone(truth)}
	cells := make([]question.Cell, len(places))
	var wrong []int
	for i, place := range places {
		e := grid.EntryOrEmpty(a, entries[place])
		cells[i] = q.cell(place, e)
		if e.IsReadable() && !slices.Equal(e.Value.Productions, truth[place]) {
			marking.own[place] = e.Value.Productions
			cells[i].Charge(nil)
			wrong = append(wrong, i)
		}
	}
	var claims []question.Claim
	if len(wrong) > 0 {
		marking.prepare()
		for _, i := range wrong {
			claims = append(claims, marking.judge(&cells[i], places[i]))
		}
	}
	// Text that fits no cell may be a wrong entry, so it cannot be free.
	if len(a.Strays) > 0 && !strayIsCharged {
		cells = append(cells, question.UnreadableCell(answer.Place{}, a.Strays[0], a.Strays[0].Get("typed")))
	}
	isOneGuess := len(wrong) > 1 && question.Count(cells, question.Carried) == 0 && q.hasRowsAllAlike(marking.own)
	if isOneGuess || isGuesswork(cells) {
		claims = nil
		for _, i := range wrong {
			cells[i].Finding.Misconception = ""
		}
	}
	if isOneGuess {
		return question.AsOneGuess(cells)
	}
	marks := question.Mean(cells...)
	marks.Claims = claims
	return marks
}

// hasRowsAllAlike reports whether each row of a table has one and the same entry under every terminal.
func (q tableQuestion) hasRowsAllAlike(table oracle.Table) bool {
	for x := range q.Grammar.Nonterminals() {
		first := table[oracle.Cell{Nonterminal: x, Lookahead: grammar.WordOf(0)}]
		for terminal := range q.Grammar.Terminals() {
			entry := table[oracle.Cell{Nonterminal: x, Lookahead: grammar.WordOf(terminal)}]
			if len(entry) == 0 || !slices.Equal(entry, first) {
				return false
			}
		}
	}
	return true
}

// isGuesswork reports whether several cells of a table are wrong for no known reason, and more than are sound.
// Then none of them is a slip, and a misconception that fits one does so by luck.
func isGuesswork(cells []question.Cell) bool {
	sound, unexplained := 0, 0
	for _, cell := range cells {
		if !cell.IsCharged() {
			sound++
		} else if cell.Finding.Misconception == "" {
			unexplained++
		}
	}
	return unexplained > max(1, sound)
}

func (q tableQuestion) cell(cell oracle.Cell, e *grid.TableEntry) question.Cell {
	place := grid.PlaceOf(q.Vocabulary, cell)
	if !e.IsReadable() {
		return question.Unanswered(place, e)
	}
	return question.RightCell(place, answer.GivenText(q.shape.SpellEntry(e)))
}
