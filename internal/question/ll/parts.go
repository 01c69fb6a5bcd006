package ll

import (
	"slices"
	"strconv"

	"lookahead/internal/answer"
	"lookahead/internal/answer/set"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// This file has the form that first, follow and predict take on an EBNF grammar: a set for each of some
// subexpressions.

// posedSets is what follow and predict store.
type posedSets struct {
	K      int             `json:"k,omitempty"`
	Places question.Places `json:"places,omitempty"`
}

func poseSets(p *question.Poser, k int, of question.Of, stage question.Stage) (posed posedSets, err error) {
	posed.K, err = p.Lookahead(k)
	switch {
	case err != nil:
	case p.EBNF != nil:
		posed.Places, err = choosePlaces(p, of, stage)
	case of != nil:
		err = errOfNeedsEBNF
	}
	return posed, err
}

// partSet is one of the three sets that a subexpression has.
type partSet struct {
	stage      question.Stage
	members    set.Members
	ask, label message.Code
}

var (
	firstOfParts  = partSet{stage: question.FirstStage, members: set.Starters, ask: "ask-first-ebnf", label: "cell-first"}
	followOfParts = partSet{
		stage:   question.FollowStage,
		members: set.Lookaheads,
		ask:     "ask-follow-ebnf",
		label:   "cell-follow",
	}
	predictOfParts = partSet{
		stage:   question.PredictStage,
		members: set.Lookaheads,
		ask:     "ask-predict-ebnf",
		label:   "cell-predict",
	}
)

func (b basis) setOfPart(part *oracle.Part, which partSet) grammar.Words {
	g := b.Grammar
	var omitted oracle.Set
	if b.omitsEnd() {
		omitted = oracle.SetOf(g.End())
	}
	switch {
	case which == followOfParts:
		return part.Follow.Minus(omitted).Words(g)
	case which == predictOfParts:
		return part.Director().Minus(omitted).Words(g)
	case part.Nullable:
		return part.Starters.With(g.Epsilon()).Words(g)
	}
	return part.Starters.Words(g)
}

// partSets asks for one of the sets of each part, under the given keys.
func (b basis) partSets(parts []*oracle.Part, keys []answer.Key, which partSet) keyedSets {
	topic := topicOf(which.members, which.stage)
	return keyedSets{
		basis:   b,
		shape:   set.Shape{Vocabulary: b.Vocabulary, Keys: keys, Members: which.members, K: 1, Topic: topic},
		stage:   which.stage,
		trueSet: func(key int) grammar.Words { return b.setOfPart(parts[key], which) },
		from: func(own belief) func(int) grammar.Words {
			derived := b.partSetsFrom(own, which)
			return func(key int) grammar.Words { return derived(parts[key]) }
		},
		account: func(key int, _ student) account { return b.partAccount(parts[key], which) },
	}
}

// partSetsFrom works out a set of any part from what the student has claimed.
func (b basis) partSetsFrom(own belief, which partSet) func(*oracle.Part) grammar.Words {
	given := oracle.PartSets{NoEnd: b.omitsEnd()}
	var directors map[*oracle.Part]grammar.Words
	for _, c := range own.sets {
		switch c.stage {
		case question.FirstStage:
			put(&given.First, c.part, c.set)
		case question.FollowStage:
			put(&given.Follow, c.part, c.set)
		case question.PredictStage:
			put(&directors, c.part, c.set)
		}
	}
	derived := oracle.PartSetsFrom(b.Grammar, b.Parts(), given)
	return func(part *oracle.Part) grammar.Words {
		switch which {
		case firstOfParts:
			return derived.First[part]
		case followOfParts:
			return derived.Follow[part]
		}
		if director, claimed := directors[part]; claimed {
			return director
		}
		return derived.Director(part)
	}
}

// marked writes the rule that a subexpression is in, with brackets around the subexpression.
func (b basis) marked(part *oracle.Part) string { return b.AsEBNF().Marked(b.Notation, part.Expr) }

// partKeys numbers the parts.
func (b basis) partKeys(parts []*oracle.Part) []answer.Key {
	keys := make([]answer.Key, len(parts))
	for i, part := range parts {
		keys[i] = answer.Key{Name: strconv.Itoa(i + 1), Label: message.Formal(b.marked(part))}
		keys[i].Others = []string{b.AsEBNF().Subexpression(b.Notation, part.Expr)}
		if part.Parent == nil {
			keys[i].Others = append(keys[i].Others, b.Name(part.Owner))
		}
	}
	return keys
}

type partsQuestion struct {
	keyedSets
	which partSet
}

func openOnParts(s *question.Subject, places question.Places, which partSet) (question.Question, error) {
	parts, err := places.Open(s)
	if err != nil {
		return nil, err
	}
	b := basis{Subject: s, k: 1}.asTaught()
	keys := b.partKeys(parts)
	q := &partsQuestion{keyedSets: b.partSets(parts, keys, which), which: which}
	q.claim = func(m *question.Marker, key int) setClaim {
		return setClaim{part: parts[key], from: m.Origin(which.label, keys[key].Label.Get("text"))}
	}
	q.isChained = which != predictOfParts
	return q, nil
}

func (q *partsQuestion) Prompt() []document.Block {
	if q.which == firstOfParts {
		return question.Paragraph(q.ask(q.which.ask), q.epsilonRule())
	}
	return question.Paragraph(q.ask(q.which.ask), q.endRule())
}

func (q *partsQuestion) Work() []document.Block { return []document.Block{q.reasons()} }

// Directors asks for the tokens on which a parser enters each of some subexpressions, and carries errors from the
// student's earlier sets. A kind of another family embeds it, and adds its own prompt.
type Directors struct{ keyedSets }

// NewDirectors has a key for each part.
func NewDirectors(s *question.Subject, parts []*oracle.Part, keys []answer.Key) *Directors {
	b := basis{Subject: s, k: 1}.asTaught()
	q := &Directors{keyedSets: b.partSets(parts, keys, predictOfParts)}
	q.stage = question.GuardsStage
	if s.EBNF != nil {
		return q
	}
	// In a plain grammar each of the parts is a production's right side, and the claims are about productions.
	q.from = func(own belief) func(int) grammar.Words {
		sets := b.setsFrom(own)
		return func(key int) grammar.Words {
			part := parts[key]
			alternative := slices.Index(part.Parent.Items, part)
			return sets.Predict[s.Grammar.Alternatives(part.Owner)[alternative]]
		}
	}
	return q
}

// EndRule says how the end of the input shows in the sets.
func (q *Directors) EndRule() message.Message { return q.endRule() }

// Work implements question.Question.
func (q *Directors) Work() []document.Block { return []document.Block{q.reasons()} }
