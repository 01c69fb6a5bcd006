package mark

import (
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/set"
	"lookahead/internal/grammar"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// Sets is a question that asks for one set under each key. Each set is a cell.
type Sets struct {
	Shape set.Shape
	// Want is the right set under the key with an index. Where a member may be given or left out, it follows the
	// student's set, which may be nil.
	Want func(key int, given grammar.Words) grammar.Words
	// Why explains that a member belongs under a key, or that it does not. Only Explain and Reasons need it.
	Why func(key int, member grammar.Word, belongs bool) []message.Message
}

// Comparison is a student's sets beside the right ones, by the index of their key.
type Comparison struct {
	// Cells has no findings yet on the wrong cells, since those that are carried will need none.
	Cells []question.Cell
	Given []grammar.Words
	// Wrong lists the keys of the wrong cells.
	Wrong []int
}

// Key is the right answer.
func (s Sets) Key() set.Answer {
	var a set.Answer
	for i, key := range s.Shape.Keys {
		a.Put(key.Name, s.Want(i, nil))
	}
	return a
}

// Compare gives each set its verdict and its credit.
func (s Sets) Compare(m *question.Marker, a set.Answer) Comparison {
	keys := s.Shape.Keys
	c := Comparison{Cells: make([]question.Cell, len(keys)), Given: make([]grammar.Words, len(keys))}
	for i, key := range keys {
		e := a.Find(key.Name)
		cell := &c.Cells[i]
		*cell = question.CellOf(answer.Place{Key: key.Name}, e, s.Shape.Spell)
		if e == nil {
			cell.Finding = question.Find("blank-want", "want", s.Shape.Spell(s.Want(i, nil)))
		}
		if !e.IsReadable() {
			continue
		}
		c.Given[i] = e.Value
		if want := s.Want(i, e.Value); !slices.Equal(e.Value, want) {
			c.Wrong = append(c.Wrong, i)
			cell.Charge(nil)
			if m.PartialSets {
				cell.Credit = s.partialCredit(e.Value, want)
			}
		}
	}
	return c
}

// partialCredit is the share of two sets' members that are in both. So that listing everything earns nothing, it is
// at most the share of the true members that are given, less the share of the other candidates that are.
func (s Sets) partialCredit(given, want grammar.Words) float64 {
	shared := float64(len(want) - len(want.Minus(given)))
	overlap := shared / float64(len(given.Union(want)))
	extra := given.Minus(want)
	others := s.candidates() - len(want)
	if len(extra) == 0 || len(want) == 0 {
		return overlap
	}
	// Whoever lists all the terminals need not think of ε or the end marker.
	if s.ListsEveryTerminal(given) && len(extra) > 1 {
		return 0
	}
	informed := shared/float64(len(want)) - float64(len(extra))/float64(max(len(extra), others))
	return max(0, min(overlap, informed))
}

// candidates counts the strings that a set could hold.
func (s Sets) candidates() int {
	if s.Shape.Members == set.Strings {
		length := s.Shape.Within.Len()
		return length * (length + 1) / 2
	}
	terminals := int(s.Shape.Vocabulary.Grammar.End())
	count := 1 // ε, or the end marker
	for range max(1, s.Shape.K) {
		count = count*terminals + 1
	}
	return count
}

// ListsEveryTerminal reports whether a set has each terminal as a member.
func (s Sets) ListsEveryTerminal(members grammar.Words) bool {
	for terminal := range s.Shape.Vocabulary.Grammar.Terminals() {
		if !members.Has(grammar.WordOf(terminal)) {
			return false
		}
	}
	return true
}

// Explain gives findings to the cells that are still wrong, and lists their keys.
func (s Sets) Explain(c Comparison) (charged []int) {
	for _, key := range c.Wrong {
		if c.Cells[key].Verdict != question.Wrong {
			continue
		}
		why := func(member grammar.Word, belongs bool) []message.Message { return s.Why(key, member, belongs) }
		c.Cells[key].Finding = Difference(s.Shape, c.Given[key], s.Want(key, c.Given[key]), why)
		charged = append(charged, key)
	}
	return charged
}

// Reasons is a working that gives the reason for each member of each set.
func (s Sets) Reasons() document.Block {
	const mostExplained = 8
	var list document.List
	for i, key := range s.Shape.Keys {
		want := s.Want(i, nil)
		item := document.Item{Lead: key.Label, Text: document.Formals(s.Shape.Spell(want))}
		for _, member := range want[:min(len(want), mostExplained)] {
			item.Details = append(item.Details, s.Why(i, member, true)...)
		}
		list.Items = append(list.Items, item)
	}
	return list
}

// leading is the first member of a set, and the next ones as long as they have a dozen symbols in all.
func leading(members grammar.Words) grammar.Words {
	const mostSymbols = 12
	symbols := 0
	for i, w := range members {
		symbols += max(1, w.Len())
		if symbols > mostSymbols && i > 0 {
			return members[:i]
		}
	}
	return members
}

// SomeMembers writes the first members of a set, as many as a reader takes in.
func SomeMembers(shape set.Shape, members grammar.Words) string {
	shown := leading(members)
	texts := shape.SpellMembers(shown)
	if len(shown) < len(members) {
		texts = append(texts, "…")
	}
	return strings.Join(texts, ", ")
}

// Differs says what a set lacks and what it has too many.
func Differs(shape set.Shape, given, want grammar.Words) *question.Finding {
	missing := want.Minus(given)
	extra := given.Minus(want)
	found := question.Find("set-differs", "missing", SomeMembers(shape, missing), "extra", SomeMembers(shape, extra),
		"want", "{"+SomeMembers(shape, want)+"}")
	if len(extra) == 0 {
		found.Code = "set-missing"
	} else if len(missing) == 0 {
		found.Code = "set-extra"
	}
	return found
}

// IsDifference reports whether a finding is one that Differs gives.
func IsDifference(f *question.Finding) bool {
	return f.Code == "set-differs" || f.Code == "set-missing" || f.Code == "set-extra"
}

// Difference is Differs with the reasons for the first few members.
func Difference(
	shape set.Shape, given, want grammar.Words, why func(member grammar.Word, belongs bool) []message.Message,
) *question.Finding {
	const mostExplained = 4
	missing := want.Minus(given)
	extra := given.Minus(want)
	found := Differs(shape, given, want)
	for _, member := range missing[:min(len(missing), mostExplained)] {
		found.Because(why(member, true)...)
	}
	for _, member := range extra[:min(len(extra), mostExplained)] {
		found.Because(why(member, false)...)
	}
	return found
}
