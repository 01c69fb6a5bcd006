package rewrite

import (
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/set"
	"lookahead/internal/grammar"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/mark"
)

// group is a set of nonterminals, or of terminals, that a question asks for.
type group struct {
	truth         grammar.Words
	isOfTerminals bool
	// why explains that a symbol belongs, or that it does not.
	why func(x grammar.Symbol) question.Explanation
	// carried is for mark.Members. It may be nil.
	carried func(wrong grammar.Words) map[grammar.Word]question.Origin
}

// groupsQuestion asks which nonterminals belong to each of a few groups. Their members are counted together.
type groupsQuestion struct {
	*question.Subject
	shape set.Shape
	ask   message.Code
	// groups gives one for each key. It gets the student's answer, so that one can be carried from another.
	groups func(*question.Subject, set.Answer) []group
}

func groupsShape(s *question.Subject, keys ...answer.Key) set.Shape {
	return set.Shape{Vocabulary: s.Vocabulary, Members: set.Nonterminals, ByMember: true, Keys: keys}
}

func (q groupsQuestion) Shape() answer.Shape { return q.shape }

func (q groupsQuestion) Prompt() []document.Block { return question.Paragraph(q.WithSigns(q.ask)) }

func (q groupsQuestion) Key() answer.Answer {
	var a set.Answer
	for i, group := range q.groups(q.Subject, set.Answer{}) {
		a.Put(q.shape.Keys[i].Name, group.truth)
	}
	return a
}

func (q groupsQuestion) Work() []document.Block {
	var list document.List
	for i, group := range q.groups(q.Subject, set.Answer{}) {
		item := document.Item{Lead: q.shape.Keys[i].Label, Text: document.Formals(q.Set(group.truth))}
		for _, member := range group.truth {
			why := group.why(member.At(0))
			item.Details = append(item.Details, why.Reasons...)
			item.Blocks = append(item.Blocks, why.Evidence()...)
		}
		list.Items = append(list.Items, item)
	}
	return []document.Block{list}
}

func (q groupsQuestion) Mark(m *question.Marker, given answer.Answer) question.Marks {
	a := given.(set.Answer)
	var cells []question.Cell
	var total mark.Score
	for i, group := range q.groups(q.Subject, a) {
		key := q.shape.Keys[i].Name
		members := mark.Nonterminals(q.shape, key, group.truth)
		members.Carried = group.carried
		if group.isOfTerminals {
			members.Candidates = len(slices.Collect(q.Grammar.Terminals()))
		}
		entry := a.Find(key)
		own, score := members.Count(m, entry)
		if entry.IsReadable() {
			for _, member := range group.truth.Union(entry.Value) {
				q.explainMember(own, members.Place(member), group, member)
			}
		}
		cells = append(cells, own...)
		total = total.Plus(score)
	}
	return question.Marks{Cells: cells, Credit: total.Credit()}
}

// explainMember gives the reasons to a member's cell, if it is wrong.
func (q groupsQuestion) explainMember(cells []question.Cell, place answer.Place, of group, member grammar.Word) {
	at := slices.IndexFunc(cells, func(cell question.Cell) bool { return cell.Place == place })
	if at < 0 || cells[at].Verdict != question.Wrong {
		return
	}
	found := cells[at].Finding
	switch x := member.At(0); {
	case of.isOfTerminals && !q.Grammar.IsTerminal(x):
		found.Because(message.New("why-not-a-terminal", "member", q.SpellWord(member)))
	case !of.isOfTerminals && !q.Grammar.IsNonterminal(x):
		found.Because(message.New("why-terminal", "member", q.SpellWord(member)))
	default:
		found.ExplainedBy(of.why(x))
	}
}
