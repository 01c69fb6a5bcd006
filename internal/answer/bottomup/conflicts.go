package bottomup

import (
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Conflicts is the shape of a list of conflicts. An answer that says there is none has one entry, with no place.
type Conflicts struct {
	Subject
	// AsksChoice means that each conflict comes with the action that precedence chooses.
	AsksChoice bool
}

// Conflict is one of the list. Its state is the key of its place.
type Conflict struct {
	// Lookahead is answer.Unnamed by LR(0), where a conflict is a whole state's.
	Lookahead                 grammar.Symbol
	ShiftReduce, ReduceReduce bool
	// Choice counts only with HasChoice. It is Shift, Reduce, or Reject for an operator that does not associate.
	Choice    lr.Verb
	HasChoice bool
}

type (
	// ConflictsAnswer is an answer of the shape Conflicts.
	ConflictsAnswer = answer.Of[Conflict]
	// ConflictEntry is one of its entries.
	ConflictEntry = answer.Entry[Conflict]
)

// None is how a key says that there is no conflict.
const None = "none"

// Sort writes the conflict's sort, or both.
func (c Conflict) Sort() string {
	var sorts []string
	if c.ShiftReduce {
		sorts = append(sorts, "shift/reduce")
	}
	if c.ReduceReduce {
		sorts = append(sorts, "reduce/reduce")
	}
	return strings.Join(sorts, ", ")
}

// Chosen writes the conflict's choice.
func (c Conflict) Chosen() string {
	if !c.HasChoice {
		return ""
	}
	return map[lr.Verb]string{lr.Shift: "shift", lr.Reduce: "reduce", lr.Reject: "error"}[c.Choice]
}

// PlaceOfConflict is the place of a conflict in a state.
func (s Conflicts) PlaceOfConflict(state string, c Conflict) answer.Place {
	if c.Lookahead == answer.Unnamed {
		return answer.Place{Key: state}
	}
	return s.PlaceOf(state, c.Lookahead)
}

func (s Conflicts) columns() []answer.Key {
	columns := []answer.Key{answer.NamedKey("state", "head-state")}
	if s.Method != lr.LR0 {
		columns = append(columns, answer.NamedKey("lookahead", "head-lookahead"))
	}
	columns = append(columns, answer.ActionsKey("sort", "head-conflict-sort"))
	if s.AsksChoice {
		columns = append(columns, answer.ActionsKey("choice", "head-conflict-choice"))
	}
	return columns
}

// SpellEntry writes an entry's columns.
func (s Conflicts) SpellEntry(e *ConflictEntry) answer.Given {
	if e.Place.IsWhole() {
		return answer.Given{None}
	}
	texts := answer.Given{e.Place.Key}
	if s.Method != lr.LR0 {
		texts = append(texts, s.vocabulary().SpellApart("|#,:;", e.Value.Lookahead))
	}
	texts = append(texts, e.Value.Sort())
	if s.AsksChoice {
		texts = append(texts, e.Value.Chosen())
	}
	return texts
}

// Write implements answer.Shape.
func (s Conflicts) Write(a answer.Answer) answer.Written {
	var rows [][]string
	for _, e := range a.(ConflictsAnswer).Entries {
		rows = append(rows, s.SpellEntry(&e))
	}
	return answer.Block(document.Align(rows, " | "))
}

// Guide implements answer.Shape.
func (s Conflicts) Guide() answer.Guide {
	example, _ := s.example()
	shape := Conflicts{Subject: example, AsksChoice: s.AsksChoice}
	conflict := Conflict{Lookahead: answer.ExampleWord(example.vocabulary(), "z").At(0), ShiftReduce: true}
	conflict.Choice = lr.Shift
	conflict.HasChoice = true
	a := ConflictsAnswer{Entries: []ConflictEntry{{Place: answer.Place{Key: "99"}, Value: conflict}}}
	return s.guide("how-lr-conflicts", shape.Write(a))
}

// Control implements answer.Shape.
func (s Conflicts) Control() answer.Control {
	actions := []string{"shift/reduce", "reduce/reduce", None}
	if s.AsksChoice {
		actions = append(actions, "shift", "reduce", "error")
	}
	return answer.Control{
		Name: "steps", Run: "lr-conflicts", Method: string(s.Method), Actions: actions, Columns: s.columns(),
	}
}

// Show implements answer.Shape.
func (s Conflicts) Show(a answer.Answer) answer.Display {
	return answer.ShowEntries(a.(ConflictsAnswer), s.SpellEntry)
}

// LayOut implements answer.Shape.
func (s Conflicts) LayOut(d answer.Display) []document.Block {
	listed := slices.DeleteFunc(slices.Clone(d.Cells), func(cell answer.ShownCell) bool { return cell.Given == nil })
	if len(listed) == 0 {
		return nil
	}
	// A row's number would look like a state's.
	table := rowsOnPage(s.columns(), listed)
	table.Head = table.Head[1:]
	for i, row := range table.Rows {
		table.Rows[i] = row[1:]
	}
	return []document.Block{table}
}

// Label implements answer.Shape.
func (Conflicts) Label(place answer.Place) message.Message { return label(place) }

// Locate implements answer.Shape.
func (Conflicts) Locate(name, question string) answer.Place { return locate(name, question) }

// Traits implements answer.Shape.
func (Conflicts) Traits() answer.Traits {
	return answer.Traits{CellsAreMembers: true, FindingsGiveKey: true}
}
