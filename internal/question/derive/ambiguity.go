package derive

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"lookahead/internal/answer"
	"lookahead/internal/answer/tree"
	"lookahead/internal/generate"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/explain"
)

// Ambiguity asks for two parse trees or derivations of a sentence, which the student is given or is to find.
type Ambiguity struct{}

// Traits implements question.Kind.
func (Ambiguity) Traits() question.Traits {
	return question.Traits{
		Name: "ambiguity", Title: "kind-ambiguity", Lesson: "learn-ambiguity", Keys: []string{"input", "order"},
	}
}

// ReadSettings implements question.Kind.
func (Ambiguity) ReadSettings(keys yamlkeys.Mapping, _ string) question.Settings {
	s := ambiguitySettings{Input: question.ReadInput(keys), Order: order(keys.OneOf("order", "leftmost", "rightmost"))}
	if s.Input.IsRejected() {
		keys.Fail(keys.LineOf("input"), "a rejected input has no tree; give a sentence, or accepted to have one found")
	}
	return s
}

// NewPosed implements question.Kind.
func (Ambiguity) NewPosed() question.Posed { return &posedAmbiguity{} }

type ambiguitySettings struct {
	Input question.Input `json:",omitzero"`
	// Order is "" where trees are asked for.
	Order order `json:",omitempty"`
}

func (s ambiguitySettings) Needs(r generate.Request) (generate.Request, error) {
	if err := s.Input.FitsAnyGrammar(); err != nil {
		return r, err
	}
	return question.Require(r, "an ambiguous grammar", "ambiguous", true)
}

func (s ambiguitySettings) Pose(p *question.Poser) (question.Posed, error) {
	sentence, err := s.sentence(p)
	if err != nil {
		return nil, err
	}
	if s.Input.IsSet {
		return posedAmbiguity{Input: p.NamesOf(sentence), Order: s.Order}, nil
	}
	return posedAmbiguity{Order: s.Order, Secret: &ambiguousSentence{Sentence: p.NamesOf(sentence)}}, nil
}

// sentence is the instructor's, or else a shortest one with two trees.
func (s ambiguitySettings) sentence(p *question.Poser) (grammar.Word, error) {
	if !s.Input.IsDrawn() {
		sentence, err := p.Sentence(s.Input, p.TreeSize)
		if err == nil && p.Chart(sentence).OtherTree() == nil {
			err = fmt.Errorf("%s has only one tree; give a sentence with two, or accepted to have one found",
				p.SpellWord(sentence))
		}
		return sentence, err
	}
	const longest, budget = 16, 2_000_000
	sentence, found := oracle.Ambiguous(p.Grammar, longest, budget)
	if !found {
		return "", errors.New("found no short sentence with two trees; choose an ambiguous grammar")
	}
	if shortest := 2 + p.Level(); !p.Nearest && sentence.Len() < shortest {
		return "", errors.New("found no grammar whose ambiguity is hard enough to find; lower the difficulty")
	}
	return sentence, nil
}

type posedAmbiguity struct {
	// Input is nil where the student is to find the sentence. The key's is then the Secret.
	Input  question.Names     `json:"input,omitzero"`
	Order  order              `json:"order,omitempty"`
	Secret *ambiguousSentence `json:"secret,omitempty"`
}

type ambiguousSentence struct {
	Sentence question.Names `json:"sentence,omitempty"`
}

func (posed posedAmbiguity) Public() question.Posed {
	posed.Secret = nil
	return posed
}

func (posed posedAmbiguity) Open(s *question.Subject, _ question.Settings) (question.Question, error) {
	if _, isKnown := askTwo[posed.Order]; !isKnown {
		return nil, question.ErrUnsupported
	}
	q := ambiguityQuestion{rules: rules{Subject: s}, order: posed.Order, isGiven: posed.Input != nil}
	q.shape = tree.Shape{
		Vocabulary:    s.Vocabulary,
		Keys:          []answer.Key{answer.NamedKey("one", "key-one"), answer.NamedKey("two", "key-two")},
		Rightmost:     q.order == rightmost,
		AsDerivations: q.order != "",
		WithSentence:  !q.isGiven,
	}
	if q.shape.AsDerivations {
		q.shape.Keys = []answer.Key{
			answer.NamedKey("one", "key-one-derivation"),
			answer.NamedKey("two", "key-two-derivation"),
		}
	}
	names := posed.Input
	if posed.Secret != nil {
		names = posed.Secret.Sentence
	}
	var err error
	q.sentence, err = names.Open(s)
	return q, err
}

// askTwo says what to give two of.
var askTwo = map[order]message.Code{"": "two-trees", leftmost: "two-leftmost", rightmost: "two-rightmost"}

type ambiguityQuestion struct {
	rules
	shape tree.Shape
	order order
	// sentence has two trees. isGiven means that the student must use it.
	sentence grammar.Word
	isGiven  bool
}

func (q ambiguityQuestion) Shape() answer.Shape { return q.shape }

func (q ambiguityQuestion) Prompt() []document.Block {
	switch {
	case q.isGiven:
		return question.Paragraph(q.AskAbout("ask-ambiguity-given", q.sentence).Nesting("two", askTwo[q.order]))
	case q.order != "":
		return question.Paragraph(message.New("ask-ambiguity-chosen").Nesting("two", askTwo[q.order]))
	}
	return question.Paragraph(q.WithSigns("ask-ambiguity"))
}

func (q ambiguityQuestion) trees() tree.Answer {
	chart := q.Chart(q.sentence)
	var a tree.Answer
	a.Put("one", chart.Tree())
	a.Put("two", chart.OtherTree())
	return a
}

func (q ambiguityQuestion) Key() answer.Answer { return q.trees() }

func (q ambiguityQuestion) Work() []document.Block {
	if q.shape.AsDerivations {
		blocks := []document.Block{document.Say("work-two-trees", "input", q.SpellWord(q.sentence))}
		for _, e := range q.trees().Entries {
			blocks = append(blocks, document.TreeOf(q.Vocabulary, e.Value, nil))
		}
		return blocks
	}
	blocks := []document.Block{document.Say("work-ambiguity", "input", q.SpellWord(q.sentence))}
	if q.isGiven {
		blocks[0] = document.Say("why-ambiguous", "input", q.SpellWord(q.sentence))
	}
	for _, e := range q.trees().Entries {
		derivation := oracle.DerivationOf(q.Grammar, e.Value, false).Spell(q.Vocabulary)
		blocks = append(blocks, document.Listing{Lines: []string{derivation}})
	}
	return blocks
}

// Mark gives everything for two trees of one sentence, and half for one tree of a sentence that has two.
// It gives nothing for a sentence that has only one, since anybody can draw that.
func (q ambiguityQuestion) Mark(_ *question.Marker, given answer.Answer) question.Marks {
	a := given.(tree.Answer)
	var marks question.Marks
	var sound []*grammar.Tree
	for _, key := range q.shape.Keys {
		place := answer.Place{Key: key.Name}
		e := a.Find(key.Name)
		if !e.IsReadable() {
			marks.Cells = append(marks.Cells, question.Unanswered(place, e))
			continue
		}
		wrongNode, fault := q.firstFault(e.Value)
		marks.Trees = append(marks.Trees, explain.Marking(q.Vocabulary, e.Value, wrongNode))
		if fault == nil {
			fault = q.sentenceFault(e.Value)
		}
		if fault != nil {
			marks.Cells = append(marks.Cells, question.WrongCell(place, fault))
			continue
		}
		marks.Cells = append(marks.Cells, question.RightCell(place, nil))
		sound = append(sound, e.Value)
	}
	if len(sound) == 0 {
		return marks
	}

	if len(sound) == 2 {
		fault := q.pairFault(sound[0], sound[1])
		if fault == nil {
			marks.Credit = 1
			return marks
		}
		marks.Cells[1].Charge(fault)
	}
	sentence := grammar.WordOf(sound[0].Yield(q.Grammar)...)
	switch first := question.First(marks.Cells, question.Right); {
	case sentence.Len() > oracle.MaxChartLength:
		first.Charge(question.Find("trees-too-long", "n", strconv.Itoa(oracle.MaxChartLength)))
	case q.Chart(sentence).OtherTree() == nil:
		first.Charge(question.Find("trees-unambiguous", "input", q.SpellWord(sentence)))
	default:
		marks.Credit = 0.5
	}
	return marks
}

// firstFault finds the first node that cannot be in a parse tree. A tree that is only a terminal has no such node.
func (q ambiguityQuestion) firstFault(t *grammar.Tree) (*grammar.Tree, *question.Finding) {
	for i, node := range innerNodes(q.Grammar, t) {
		if fault := q.nodeFault(node, i == 0); fault != nil {
			return node, fault
		}
	}
	if len(t.Children) == 0 {
		return nil, wrongRoot(q.Subject)
	}
	return nil, nil
}

// sentenceFault says that a parse tree is not of the given sentence; nil if it is, or if none is given.
func (q ambiguityQuestion) sentenceFault(t *grammar.Tree) *question.Finding {
	const mostShown = 100
	leaves := grammar.WordOf(t.Yield(q.Grammar)...)
	if !q.isGiven || leaves == q.sentence {
		return nil
	}
	other := q.SpellWord(leaves.Head(mostShown))
	return question.Find("trees-not-given", "other", other, "input", q.SpellWord(q.sentence))
}

// pairFault says why two parse trees do not show ambiguity; nil if they do.
func (q ambiguityQuestion) pairFault(one, other *grammar.Tree) *question.Finding {
	g := q.Grammar
	if !slices.Equal(one.Yield(g), other.Yield(g)) {
		return question.Find("trees-other-sentence", "one", q.Spell(one.Yield(g)...), "other", q.Spell(other.Yield(g)...))
	}
	if slices.Equal(one.Productions(g, false), other.Productions(g, false)) {
		return question.Find("trees-same")
	}
	return nil
}
