// Package derive holds the kinds of question about what a grammar derives: sentences, derivations, trees, phrases
// and ambiguity.
package derive

import (
	"errors"

	"lookahead/internal/answer"
	"lookahead/internal/answer/choice"
	"lookahead/internal/generate"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/mark"
)

// Member asks whether each of some strings is a sentence, a sentential form, or neither.
type Member struct{}

// Traits implements question.Kind.
func (Member) Traits() question.Traits {
	return question.Traits{Name: "member", Title: "kind-member", Lesson: "learn-member", Keys: []string{"of"}}
}

// ReadSettings implements question.Kind.
func (Member) ReadSettings(keys yamlkeys.Mapping, _ string) question.Settings {
	return memberSettings{Of: question.ReadOf(keys)}
}

// NewPosed implements question.Kind.
func (Member) NewPosed() question.Posed { return &posedMember{} }

// The indexes of the options.
const (
	aSentence = iota
	aForm
	neither
)

func classify(s *question.Subject, w grammar.Word) int {
	switch {
	case !s.Chart(w).Accepts():
		return neither
	case s.HasNonterminal(w):
		return aForm
	}
	return aSentence
}

type memberSettings struct{ Of question.Of }

func (s memberSettings) Needs(r generate.Request) (generate.Request, error) {
	return r, s.Of.FitsAnyGrammar()
}

func (s memberSettings) Pose(p *question.Poser) (question.Posed, error) {
	const usualCount = 6
	var words []grammar.Word
	var err error
	switch count := s.Of.Count(p.Subject); {
	case len(s.Of) == 0:
		words, err = drawMembers(p, usualCount)
	case count > 0:
		words, err = drawMembers(p, count)
	default:
		words, err = p.ReadStrings(s.Of)
	}
	return posedMember{Strings: p.StringsOf(words)}, err
}

// drawMembers draws strings of which half are neither, as far as it can. Those are one slip from a sentence or a form.
func drawMembers(p *question.Poser, count int) ([]grammar.Word, error) {
	const tries, triesPerTurn = 600, 150
	turns := []struct{ wanted, percentCut int }{
		{wanted: aSentence},
		{wanted: neither},
		{wanted: aForm, percentCut: 35},
		{wanted: neither, percentCut: 35},
	}
	if p.IsAboutOwn {
		turns = turns[:2] // the others have nonterminals
	}
	sampler := oracle.NewSampler(p.Grammar, p.Source)
	var words []grammar.Word
	for try := 0; try < tries && len(words) < count; try++ {
		// A grammar may have no string of one sort, so in time its turn is passed on.
		turn := turns[(len(words)+try/triesPerTurn)%len(turns)]
		w, found := drawForm(p, sampler, 4+2*p.Level()+try/40, turn.percentCut)
		if !found {
			continue
		}
		if turn.wanted == neither {
			w = sampler.Slip(w)
		}
		if classify(p.Subject, w) == turn.wanted {
			words = question.AddNew(words, w)
		}
	}
	random.Shuffle(p.Source, words)
	if len(words) < count {
		return nil, errors.New("the grammar has too few short forms; list the strings with of, or ask for fewer")
	}
	return words, nil
}

// drawForm draws a sentence's tree and cuts some of its subtrees off.
func drawForm(p *question.Poser, sampler oracle.Sampler, length, percentCut int) (grammar.Word, bool) {
	_, productions, found := sampler.Sentence(length)
	if !found {
		return "", false
	}
	tree := grammar.LeftmostTree(p.Grammar, productions)
	for _, node := range tree.Inner(false)[1:] {
		if !p.IsAboutOwn && p.Source.Chance(percentCut) {
			node.Children = nil
		}
	}
	form := grammar.WordOf(tree.Yield(p.Grammar)...)
	return form, form.Len() > 1
}

type posedMember struct {
	Strings question.Strings `json:"strings,omitempty"`
}

func (posed posedMember) Open(s *question.Subject, _ question.Settings) (question.Question, error) {
	words, err := posed.Strings.Open(s)
	if err != nil {
		return nil, err
	}
	options := []choice.Option{
		aSentence: {Name: "sentence", Label: message.New("option-sentence"), Words: "sentence"},
		aForm:     {Name: "form", Label: message.New("option-form"), Words: "sentential-form"},
		neither:   {Name: "neither", Label: message.New("option-neither"), Words: "neither"},
	}
	choices := mark.Choices{
		Options: choice.Shape{Vocabulary: s.Vocabulary, Keys: s.StringKeys(words, "cell-string", 1), Options: options},
		Want:    func(key int) choice.Chosen { return choice.Chosen{classify(s, words[key])} },
		// Mark adds the reasons, since they come with derivations.
		Why: func(int) []message.Message { return nil },
	}
	// Whether a string has a nonterminal is plain to see, so the question is which strings belong.
	return memberQuestion{Subject: s, Cancelling: mark.Cancelling{Choices: choices, Ordinary: neither}}, nil
}

type memberQuestion struct {
	Subject *question.Subject
	mark.Cancelling
}

func (q memberQuestion) Prompt() []document.Block {
	return question.Paragraph(q.Subject.WithSigns("ask-member"))
}

// Work gives the reasons for each string, with its derivation folded away.
func (q memberQuestion) Work() []document.Block {
	var list document.List
	for _, key := range q.Options.Keys {
		why := whyClassified(q.Subject, key.Word)
		list.Items = append(list.Items, document.Item{Lead: key.Label, Text: why.Reasons, Blocks: why.Evidence()})
	}
	return []document.Block{list}
}

func (q memberQuestion) Mark(m *question.Marker, given answer.Answer) question.Marks {
	marks := q.Cancelling.Mark(m, given)
	for i, cell := range marks.Cells {
		if cell.Verdict == question.Wrong {
			cell.Finding.ExplainedBy(whyClassified(q.Subject, q.Options.Keys[i].Word))
		}
	}
	return marks
}
