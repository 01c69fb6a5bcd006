package bottomup

import (
	"lookahead/internal/answer"
	"lookahead/internal/prose/document"
)

// Paper implements answer.Shape.
func (Run) Paper(room answer.Room) []document.Block {
	const usualRows = 24
	return rowsToFill(runColumns(), room.RowsOr(usualRows))
}

// Length implements answer.Measured.
func (Run) Length(a answer.Answer) int { return len(a.(RunAnswer).Entries) }

// Paper implements answer.Shape.
func (s Conflicts) Paper(room answer.Room) []document.Block {
	const usualRows = 16
	return rowsToFill(s.columns(), room.RowsOr(usualRows))
}

// Length implements answer.Measured.
func (Conflicts) Length(a answer.Answer) int { return len(a.(ConflictsAnswer).Entries) }

func rowsToFill(columns []answer.Key, count int) []document.Block {
	table := rowsOnPage(columns, make([]answer.ShownCell, count))
	table.ToFill = true
	return []document.Block{table}
}

// Paper implements answer.Shape. The rows have numbers only where the question shows the states.
func (s Table) Paper(room answer.Room) []document.Block {
	const usualRows = 22
	table := s.onPage(nil, s.Rows)
	if s.Rows == 0 {
		table = s.onPage(nil, room.RowsOr(usualRows))
		for _, row := range table.Rows {
			row[0] = document.Cell{}
		}
	}
	table.ToFill = true
	return []document.Block{table}
}

// Length implements answer.Measured.
func (Table) Length(a answer.Answer) int {
	states := map[string]bool{}
	for _, e := range a.(TableAnswer).Entries {
		states[e.Place.Key] = true
	}
	return len(states)
}

// Paper implements answer.Shape.
func (s ItemSets) Paper(room answer.Room) []document.Block {
	const usualLines = 7
	var blocks []document.Block
	for _, key := range s.Keys {
		blocks = append(blocks, document.Text(key.Label), document.Room{Lines: room.RowsOr(usualLines)})
	}
	return blocks
}

// Length implements answer.Measured. It is that of the largest set, since each gets the whole room.
func (ItemSets) Length(a answer.Answer) int {
	largest := 0
	for _, e := range a.(ItemsAnswer).Entries {
		largest = max(largest, len(e.Value))
	}
	return largest
}

// Paper implements answer.Shape. States are boxes with arrows, so they get blank space, in equal parts if one page
// is not enough.
func (States) Paper(room answer.Room) []document.Block {
	rows := room.RowsOr(document.TallestSpace)
	parts := (rows + document.TallestSpace - 1) / document.TallestSpace
	var blocks []document.Block
	for range parts {
		blocks = append(blocks, document.Space{Lines: (rows + parts - 1) / parts})
	}
	return blocks
}

// Length implements answer.Measured.
func (s States) Length(a answer.Answer) int {
	const boxesAcross, rowsAroundItems = 4, 2 // for the state's name and the arrows
	drawn := s.Draw(a.(StatesAnswer).Entries)
	if drawn == nil {
		return 0
	}
	rows := 0
	for _, state := range drawn.States {
		rows += len(state.Lines) + rowsAroundItems
	}
	return rows / boxesAcross
}
