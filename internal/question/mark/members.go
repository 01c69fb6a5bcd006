package mark

import (
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/set"
	"lookahead/internal/grammar"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// Members is a question that asks which things belong to a set. Each thing that belongs or is listed is a cell.
type Members[M comparable, Set ~[]M] struct {
	// Truth is in the order of Compare, as the student's set is.
	Truth   Set
	Compare func(a, b M) int
	// Candidates counts the things that could be listed, or is 0 if there is no end to them.
	Candidates int
	// Whole is the place of the set, and Place that of a member.
	Whole answer.Place
	Place func(M) answer.Place
	// SpellMember and Spell write a member and a set.
	SpellMember func(M) string
	Spell       func(Set) string
	// Why explains that a thing belongs, or that it does not. It may be nil.
	Why func(member M, belongs bool) []message.Message
	// Explain is Why with proofs, and is used in its place where it is set.
	Explain func(member M, belongs bool) question.Explanation
	// Carried finds those of the wrong members that follow from the student's other answers. It may be nil.
	Carried func(wrong Set) map[M]question.Origin
}

// Nonterminals is Members whose things are nonterminals, under a key or, with "", by themselves.
func Nonterminals(shape set.Shape, key string, truth grammar.Words) Members[grammar.Word, grammar.Words] {
	return Members[grammar.Word, grammar.Words]{
		Truth:      truth,
		Compare:    grammar.CompareWords,
		Candidates: shape.Vocabulary.Grammar.NonterminalCount(),
		Whole:      answer.Place{Key: key},
		Place: func(member grammar.Word) answer.Place {
			return answer.Place{Key: key, Member: shape.Vocabulary.SpellWord(member)}
		},
		SpellMember: shape.SpellMember,
		Spell:       shape.Spell,
	}
}

// mostFalse false members are marked. More would change nothing: the score is 0 long before.
const mostFalse = 100

// Score counts what a student has found, in one list or in several.
type Score struct {
	// Sought things belong, and Others do not. Others is 0 if there is no end to them.
	Sought, Others int
	// Found is the credit for the things that belong, and False the loss for those that were listed and do not.
	Found, False float64
}

// Plus adds another list.
func (s Score) Plus(other Score) Score {
	return Score{
		Sought: s.Sought + other.Sought, Others: s.Others + other.Others,
		Found: s.Found + other.Found, False: s.False + other.False,
	}
}

// Credit lets each false member cancel a true one. Where few things do not belong, each cancels more, so that
// listing everything earns nothing. Where none belongs, one false member costs everything.
func (s Score) Credit() float64 {
	if s.Sought == 0 {
		return max(0, 1-s.False)
	}
	falseToCancelAll := s.Sought
	if s.Others > 0 {
		falseToCancelAll = min(s.Sought, s.Others)
	}
	return max(0, s.Found/float64(s.Sought)-s.False/float64(falseToCancelAll))
}

// Mark marks a question that asks for one list.
func (q Members[M, Set]) Mark(m *question.Marker, e *answer.Entry[Set]) question.Marks {
	cells, score := q.Count(m, e)
	return question.Marks{Cells: cells, Credit: score.Credit()}
}

// Count gives the cells of a list, and its score. A set that is rightly empty is a single cell.
func (q Members[M, Set]) Count(m *question.Marker, e *answer.Entry[Set]) ([]question.Cell, Score) {
	score := Score{Sought: len(q.Truth), Others: max(0, q.Candidates-len(q.Truth))}
	if e == nil && len(q.Truth) > 0 {
		return q.blank(), score
	}
	if !e.IsReadable() && len(q.Truth) == 0 {
		score.False = 1 // not to answer is not to say that there is none
	}
	if !e.IsReadable() || len(q.Truth) == 0 && len(e.Value) == 0 {
		return []question.Cell{question.CellOf(q.Whole, e, q.Spell)}, score
	}
	given := e.Value
	extra := q.minus(given, q.Truth)
	wrong := q.union(q.minus(q.Truth, given), extra)
	var origins map[M]question.Origin
	if len(wrong) > 0 && q.Carried != nil {
		origins = q.Carried(wrong)
	}
	extra = extra[:min(len(extra), len(q.Truth)+mostFalse)]

	var cells []question.Cell
	for i, member := range q.union(q.Truth, extra) {
		belongs := q.has(q.Truth, member)
		cell := q.cell(member, belongs, q.has(given, member))
		if from, carried := origins[member]; carried {
			m.Carry(&cell, from, q.Spell(q.Truth))
		} else if cell.Verdict == question.Wrong && i < mostFalse {
			cell.Finding.ExplainedBy(q.explain(member, belongs))
		}
		if belongs {
			score.Found += cell.Credit
		} else {
			score.False += 1 - cell.Credit
		}
		cells = append(cells, cell)
	}
	return cells, score
}

func (q Members[M, Set]) explain(member M, belongs bool) question.Explanation {
	switch {
	case q.Explain != nil:
		return q.Explain(member, belongs)
	case q.Why != nil:
		return question.Explanation{Reasons: q.Why(member, belongs)}
	}
	return question.Explanation{}
}

func (q Members[M, Set]) blank() []question.Cell {
	var cells []question.Cell
	for _, member := range q.Truth {
		cells = append(cells, question.BlankCell(q.Place(member)))
	}
	return cells
}

func (q Members[M, Set]) cell(member M, belongs, listed bool) question.Cell {
	place := q.Place(member)
	spelled := q.SpellMember(member)
	if !listed {
		return question.WrongCell(place, question.Find("member-missing", "member", spelled))
	}
	cell := question.RightCell(place, answer.GivenText(spelled))
	if !belongs {
		cell.Charge(question.Find("member-extra", "member", spelled))
	}
	return cell
}

func (q Members[M, Set]) has(set Set, member M) bool {
	_, found := slices.BinarySearchFunc(set, member, q.Compare)
	return found
}

func (q Members[M, Set]) minus(set, without Set) Set {
	return slices.DeleteFunc(slices.Clone(set), func(member M) bool { return q.has(without, member) })
}

// union joins sets that share no member.
func (q Members[M, Set]) union(a, b Set) Set {
	all := slices.Concat(a, b)
	slices.SortFunc(all, q.Compare)
	return all
}
