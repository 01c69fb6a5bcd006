package ll

import (
	"strconv"

	"lookahead/internal/answer"
	"lookahead/internal/answer/set"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/mark"
)

// keyedSets is a question that asks for a set under each key, and carries errors between them.
// A kind embeds it for the methods Shape, Key and Mark.
type keyedSets struct {
	basis
	shape set.Shape
	// stage is that of the answers which these sets cannot build on; they build on all before it.
	stage question.Stage
	// trueSet is the oracle's set under the key with an index.
	trueSet func(key int) grammar.Words
	// from works out the set under each key from a belief.
	from func(belief) func(key int) grammar.Words
	// account explains the set under a key.
	account func(key int, reader student) account

	// isChained means that the sets of an answer are worked out from each other.
	isChained bool

	// The rest may be nil.

	// claim says what the set under a key is of, and names its cell, where later answers build on it.
	claim func(m *question.Marker, key int) setClaim
	// flows gives the uses of the rules, where the keys are the nonterminals and k is 1.
	flows func() []oracle.Flow
	// diagnose names the misconception behind each charged key, given the student's premises and all their sets.
	diagnose func(premises *oracle.Analysis, given []grammar.Words, charged []int) []misconception.Name
}

// plainSets is keyedSets about a plain grammar, which picks its sets from the oracle's.
type plainSets struct {
	keyedSets
	pick func(sets *oracle.Sets, key int) grammar.Words
}

func (b basis) plainSets(
	members set.Members, keys []answer.Key, stage question.Stage, pick func(*oracle.Sets, int) grammar.Words,
) plainSets {
	return plainSets{pick: pick, keyedSets: keyedSets{
		basis:   b,
		shape:   set.Shape{Vocabulary: b.Vocabulary, Keys: keys, Members: members, K: b.k, Topic: topicOf(members, stage)},
		stage:   stage,
		trueSet: func(key int) grammar.Words { return pick(b.truth(), key) },
		from: func(own belief) func(int) grammar.Words {
			sets := b.setsFrom(own)
			return func(key int) grammar.Words { return pick(sets, key) }
		},
	}}
}

// AnswerFrom implements FromSets.
func (q *plainSets) AnswerFrom(sets *oracle.Sets) answer.Answer {
	var a set.Answer
	for i, key := range q.shape.Keys {
		a.Put(key.Name, q.pick(sets, i))
	}
	return a
}

// Shape implements question.Question.
func (q *keyedSets) Shape() answer.Shape { return q.shape }

// Key implements question.Question.
func (q *keyedSets) Key() answer.Answer { return q.sets().Key() }

func (q *keyedSets) sets() mark.Sets {
	want := func(key int, given grammar.Words) grammar.Words { return q.inNotation(q.trueSet(key), given) }
	return mark.Sets{Shape: q.shape, Want: want}
}

// reasons is a working that explains each set.
func (q *keyedSets) reasons() document.Block {
	var list document.List
	for i, key := range q.shape.Keys {
		want := q.inNotation(q.trueSet(i), nil)
		list.Items = append(list.Items, document.Item{
			Lead:    key.Label,
			Text:    document.Formals(q.shape.Spell(want)),
			Details: q.working(q.account(i, student{}), want),
		})
	}
	return list
}

// omitsEpsilon reports whether these are FIRST sets in a course that leaves ε out of them.
func (q *keyedSets) omitsEpsilon() bool {
	return q.shape.Members == set.Starters && !q.Notation.EpsilonInFirst
}

// inNotation is a set as the course wants it. A true ε that the student gave all the same is tolerated.
func (q *keyedSets) inNotation(members, given grammar.Words) grammar.Words {
	if q.omitsEpsilon() && members.Has("") && !given.Has("") {
		return members[:len(members)-1] // ε is last
	}
	return members
}

// nonterminalClaim is keyedSets.claim where the keys are the nonterminals.
func (b basis) nonterminalClaim(label message.Code) func(*question.Marker, int) setClaim {
	return func(m *question.Marker, key int) setClaim {
		x := b.nonterminalAt(key)
		return setClaim{nonterminal: x, from: m.Origin(label, b.Name(x))}
	}
}

// asBits turns sets by key into the oracle's sets by symbol.
func (b basis) asBits(given []grammar.Words) []oracle.Set {
	sets := make([]oracle.Set, b.Grammar.Symbols())
	for key, members := range given {
		sets[b.nonterminalAt(key)] = oracle.SetOfWords(b.Grammar, members)
	}
	return sets
}

func (b basis) nonterminalsAt(keys []int) []grammar.Symbol {
	symbols := make([]grammar.Symbol, len(keys))
	for i, key := range keys {
		symbols[i] = b.nonterminalAt(key)
	}
	return symbols
}

// rounds shows sets growing round by round. A dot stands for a set that has not changed.
func (b basis) rounds(label message.Code, flows []oracle.Flow) document.Table {
	rounds := b.Analysis().Rounds(flows)
	table := document.Table{Head: []message.Message{{}}}
	for i := range rounds {
		table.Head = append(table.Head, message.New("head-round-n", "n", strconv.Itoa(i+1)))
	}
	for x := range b.Grammar.Nonterminals() {
		row := document.Row(message.New(label, "cell", b.Name(x), "k", ""))
		for i, sets := range rounds {
			text := b.Set(sets[x].Words(b.Grammar))
			if i > 0 && sets[x].Equal(rounds[i-1][x]) {
				text = "·"
			}
			row = append(row, document.Cell{Text: message.Formal(text)})
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

// topicOf goes by the members first, since the FIRST sets of strings come at a later stage than their name says.
func topicOf(members set.Members, stage question.Stage) answer.Topic {
	switch {
	case members == set.Starters:
		return answer.First
	case stage == question.FollowStage:
		return answer.Follow
	}
	return answer.Predict
}
