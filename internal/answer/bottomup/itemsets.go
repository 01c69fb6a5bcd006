package bottomup

import (
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// ItemSets is the shape of a set of items under each key.
type ItemSets struct {
	Subject
	Keys []answer.Key
}

// ItemsAnswer is an answer of the shape ItemSets.
type ItemsAnswer = answer.Of[lr.Items]

// Spell writes a set on one line.
func (s Subject) Spell(items lr.Items) string {
	if len(items) == 0 {
		return "{}"
	}
	return strings.Join(s.Speller.Items(items), ";  ")
}

// Write implements answer.Shape.
func (s ItemSets) Write(a answer.Answer) answer.Written {
	return answer.WriteByKey(s.Keys, a.(ItemsAnswer), func(e *answer.Entry[lr.Items]) answer.Written {
		switch {
		case e == nil:
			return answer.Block(nil)
		case len(e.Value) == 0:
			return answer.Block([]string{"{}"})
		}
		return answer.Block(s.Speller.Items(e.Value))
	})
}

// Guide implements answer.Shape.
func (s ItemSets) Guide() answer.Guide {
	example, automaton := s.example()
	shape := ItemSets{Subject: example, Keys: s.Keys[:1]}
	var a ItemsAnswer
	a.Put(s.Keys[0].Name, automaton.Items(2))
	return s.guide("how-lr-items", shape.Write(a))
}

// Control implements answer.Shape.
func (s ItemSets) Control() answer.Control {
	return answer.Control{Name: "items", Method: string(s.Method), Keys: s.Keys}
}

// Show implements answer.Shape.
func (s ItemSets) Show(a answer.Answer) answer.Display {
	var d answer.Display
	for _, e := range a.(ItemsAnswer).Entries {
		if !e.IsReadable() || len(e.Value) == 0 {
			alone := ItemsAnswer{Entries: []answer.Entry[lr.Items]{e}}
			d.Cells = append(d.Cells, answer.ShowValues(alone, s.Spell).Cells...)
			continue
		}
		for _, text := range s.Speller.Items(e.Value) {
			d.Cells = append(d.Cells, answer.ShownCell{Place: e.Place, Given: answer.GivenText(text)})
		}
	}
	return d
}

// LayOut implements answer.Shape. Each item has a line, under its key.
func (s ItemSets) LayOut(d answer.Display) []document.Block {
	if slices.ContainsFunc(d.Cells, func(cell answer.ShownCell) bool { return cell.Mark != "" }) {
		return s.markedTable(d)
	}
	var blocks []document.Block
	for _, key := range s.Keys {
		var listing document.Listing
		for _, cell := range d.Cells {
			if cell.Place.Key == key.Name {
				listing.Lines = append(listing.Lines, cell.Given.Flat())
			}
		}
		if listing.Lines != nil {
			blocks = append(blocks, document.Text(key.Label), listing)
		}
	}
	return blocks
}

func (s ItemSets) markedTable(d answer.Display) []document.Block {
	var table document.Table
	for _, key := range s.Keys {
		heading := key.Label
		for _, cell := range d.Cells {
			if cell.Place.Key == key.Name && cell.Given != nil {
				table.Rows = append(table.Rows, append(document.Row(heading), cell.OnPage()))
				heading = message.Message{}
			}
		}
	}
	if table.Rows == nil {
		return nil
	}
	return []document.Block{table}
}

// Label implements answer.Shape.
func (s ItemSets) Label(place answer.Place) message.Message {
	if place.Member == "" {
		return answer.LabelOf(s.Keys, place.Key)
	}
	return message.New("cell-item", "key", place.Key, "cell", place.Member)
}

// Locate implements answer.Shape.
func (ItemSets) Locate(name, question string) answer.Place {
	place := locate(name, question)
	return answer.Place{Key: place.Key, Member: place.Column}
}

// Traits implements answer.Shape.
func (s ItemSets) Traits() answer.Traits { return answer.Traits{Keys: s.Keys, CellsAreMembers: true} }
