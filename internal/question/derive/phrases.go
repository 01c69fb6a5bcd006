package derive

import (
	"errors"
	"maps"
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/set"
	"lookahead/internal/generate"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/explain"
	"lookahead/internal/question/mark"
)

// Phrases asks for the phrases, the simple phrases and the handle of a sentential form, or for some of these.
type Phrases struct{}

// Traits implements question.Kind.
func (Phrases) Traits() question.Traits {
	return question.Traits{
		Name: "phrases", Title: "kind-phrases", Lesson: "learn-phrases", Keys: []string{"input", "parts"},
	}
}

// ReadSettings implements question.Kind.
func (Phrases) ReadSettings(keys yamlkeys.Mapping, _ string) question.Settings {
	return phrasesSettings{Input: question.ReadInput(keys), Parts: readParts(keys)}
}

// readParts gives the names of the sets to ask for, in their usual order, or nil for all three.
func readParts(keys yamlkeys.Mapping) []string {
	var known []string
	for _, part := range phraseSets {
		known = append(known, part.key.Name)
	}
	asked := keys.Names("parts")
	keys.Check(keys.LineOf("parts"), generate.OneOf("part", known, asked...))
	if keys.Has("parts") && len(asked) == 0 {
		keys.Fail(keys.LineOf("parts"), "parts is empty; list some of phrases, simple and handle, or leave it out")
	}
	parts := slices.DeleteFunc(known, func(name string) bool { return !slices.Contains(asked, name) })
	if len(parts) == 0 || len(parts) == len(phraseSets) {
		return nil
	}
	return parts
}

// NewPosed implements question.Kind.
func (Phrases) NewPosed() question.Posed { return &posedPhrases{} }

type phrasesSettings struct {
	Input question.Input
	Parts []string `json:",omitempty"`
}

func (s phrasesSettings) Needs(r generate.Request) (generate.Request, error) {
	return r, s.Input.FitsAnyGrammar()
}

func (s phrasesSettings) Pose(p *question.Poser) (question.Posed, error) {
	if s.Input.IsDrawn() && p.KeptInput == nil {
		form, err := drawPhrases(p, slices.Equal(s.Parts, []string{phraseSets[handle].key.Name}))
		return posedPhrases{Input: p.NamesOf(form), Parts: s.Parts}, err
	}
	form, err := p.ReadSymbols(s.Input.Text)
	if p.KeptInput != nil {
		form, err = p.KeptInput.Open(p.Subject)
	}
	if err == nil && !hasPhrases(p.Subject, form) {
		err = errors.New("the input must be a sentential form with one tree, which uses no ε production; " +
			"correct it, or leave it out to have one drawn")
	}
	return posedPhrases{Input: p.NamesOf(form), Parts: s.Parts}, err
}

// hasPhrases reports whether a form has one tree, with no empty phrase in it.
func hasPhrases(s *question.Subject, form grammar.Word) bool {
	chart := s.Chart(form)
	tree := chart.Tree()
	if tree == nil || len(tree.Children) == 0 || chart.OtherTree() != nil {
		return false
	}
	return !slices.ContainsFunc(
		tree.Inner(false),
		func(node *grammar.Tree) bool { return len(node.Right(s.Grammar)) == 0 },
	)
}

// drawPhrases draws a form with a few nodes and at least two simple phrases, so that the handle is a choice.
// Courses that ask for the handle alone define it only for the forms of a rightmost derivation.
func drawPhrases(p *question.Poser, isRightmost bool) (grammar.Word, error) {
	const tries, percentCut = 300, 25
	sampler := oracle.NewSampler(p.Grammar, p.Source)
	nodes := generate.Range{Low: 3 + p.Level(), High: 4 + p.Level()}
	least := question.Unfit
	var best grammar.Word
	for try := 0; try < tries && least > 0; try++ {
		form, found := drawForm(p, sampler, 5+2*p.Level()+try/50, percentCut)
		if !found || !hasPhrases(p.Subject, form) {
			continue
		}
		if isRightmost && (rules{Subject: p.Subject}).fewestSteps(form, rightmost) >= oracle.Endless {
			continue
		}
		simple := phrasesOf(p.Subject, form)[simplePhrases]
		if distance := nodes.Distance(p.TreeSize(form)) + max(0, 2-len(simple)); distance < least {
			least = distance
			best = form
		}
	}
	if !p.Settles(least) {
		return "", errors.New("found no sentential form with enough phrases; give one with input, or choose another grammar")
	}
	return best, nil
}

// The indexes of the three sets. Each is a part of the one before.
const (
	allPhrases = iota
	simplePhrases
	handle
)

var phraseSets = []struct {
	key                  answer.Key
	ask, whyIs, whyIsNot message.Code
}{
	allPhrases: {
		key: answer.NamedKey("phrases", "key-phrases"),
		ask: "ask-part-phrases", whyIs: "why-phrase", whyIsNot: "why-not-phrase",
	},
	simplePhrases: {
		key: answer.NamedKey("simple", "key-simple"),
		ask: "ask-part-simple", whyIs: "why-simple", whyIsNot: "why-not-simple",
	},
	handle: {
		key: answer.NamedKey("handle", "key-handle"),
		ask: "ask-part-handle", whyIs: "why-handle", whyIsNot: "why-not-handle",
	},
}

// phrases gives each phrase the name of the nonterminal that it is a phrase of.
type phrases map[grammar.Word]string

// phrasesOf gives the three sets. A simple phrase is a node's own children, and the handle is the leftmost of those.
func phrasesOf(s *question.Subject, form grammar.Word) []phrases {
	sets := []phrases{allPhrases: {}, simplePhrases: {}, handle: {}}
	s.Chart(form).Tree().Spans(s.Grammar, func(node *grammar.Tree, from, to int) {
		phrase := form.Head(to).From(from)
		sets[allPhrases][phrase] = s.Name(node.Symbol)
		if slices.ContainsFunc(node.Children, func(child *grammar.Tree) bool { return len(child.Children) > 0 }) {
			return
		}
		sets[simplePhrases][phrase] = s.Name(node.Symbol)
		if len(sets[handle]) == 0 {
			sets[handle][phrase] = s.Name(node.Symbol)
		}
	})
	return sets
}

type posedPhrases struct {
	Input question.Names `json:"input,omitzero"`
	// Parts is nil for all three.
	Parts []string `json:"parts,omitempty"`
}

func (posed posedPhrases) Open(s *question.Subject, _ question.Settings) (question.Question, error) {
	form, err := posed.Input.Open(s)
	shape := set.Shape{Vocabulary: s.Vocabulary, Members: set.Strings, Within: form}
	var asked []int
	for i, part := range phraseSets {
		if posed.Parts == nil || slices.Contains(posed.Parts, part.key.Name) {
			asked = append(asked, i)
			shape.Keys = append(shape.Keys, part.key)
		}
	}
	if asked == nil {
		return nil, question.ErrUnsupported
	}
	shape.KeyIsOptional = len(asked) == 1
	return phrasesQuestion{Subject: s, form: form, shape: shape, asked: asked}, err
}

type phrasesQuestion struct {
	*question.Subject
	form  grammar.Word
	shape set.Shape
	// asked has the index in phraseSets of each of the shape's keys.
	asked []int
}

func (q phrasesQuestion) Shape() answer.Shape { return q.shape }

func (q phrasesQuestion) Prompt() []document.Block {
	if len(q.asked) == len(phraseSets) {
		return question.Paragraph(q.AskAbout("ask-phrases", q.form))
	}
	sentences := []message.Message{q.AskAbout("ask-of-form", q.form)}
	for _, part := range q.asked {
		sentences = append(sentences, message.New(phraseSets[part].ask))
	}
	return question.Paragraph(sentences...)
}

func (q phrasesQuestion) Size() int { return q.TreeSize(q.form) }

func (q phrasesQuestion) Key() answer.Answer { return q.sets().Key() }

func (q phrasesQuestion) Work() []document.Block {
	return []document.Block{q.DrawTree(q.form), q.sets().Reasons()}
}

func (q phrasesQuestion) Mark(m *question.Marker, given answer.Answer) question.Marks {
	sets := q.sets()
	compared := sets.Compare(m, given.(set.Answer))
	// The three sets are read off one tree, so it is drawn once.
	if charged := sets.Explain(compared); len(charged) > 0 {
		key := charged[0]
		missing := sets.Want(key, nil).Minus(compared.Given[key])
		q.drawMissing(compared.Cells[key].Finding, missing)
	}
	return question.Mean(compared.Cells...)
}

// drawMissing adds the form's tree to a finding, and marks the lowest node above each missing phrase.
func (q phrasesQuestion) drawMissing(found *question.Finding, missing grammar.Words) {
	root := q.Chart(q.form).Tree()
	var marked []*grammar.Tree
	root.Spans(q.Grammar, func(node *grammar.Tree, from, to int) {
		if phrase := q.form.Head(to).From(from); missing.Has(phrase) {
			marked = append(marked, node)
			missing = missing.Minus(grammar.Words{phrase})
		}
	})
	found.Figure = explain.Marking(q.Vocabulary, root, marked...)
	if marked != nil {
		found.Because(message.New("why-missed-nodes"))
	}
}

func (q phrasesQuestion) sets() mark.Sets {
	truth := phrasesOf(q.Subject, q.form)
	want := func(key int, _ grammar.Words) grammar.Words {
		return grammar.SetOf(slices.Collect(maps.Keys(truth[q.asked[key]]))...)
	}
	why := func(key int, member grammar.Word, belongs bool) []message.Message {
		part := q.asked[key]
		code := phraseSets[part].whyIs
		if !belongs {
			// The reason is the first of the three tests that it fails.
			failed := slices.IndexFunc(truth, func(set phrases) bool { return set[member] == "" })
			code = phraseSets[failed].whyIsNot
		}
		return question.Say(code, "member", q.SpellWord(member), "of", truth[part][member])
	}
	return mark.Sets{Shape: q.shape, Want: want, Why: why}
}
