package derive

import (
	"cmp"
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/steps"
	"lookahead/internal/answer/tree"
	"lookahead/internal/generate"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/stepwise"
)

// Derivation asks for a derivation of a sentence or of a sentential form.
type Derivation struct{}

// Traits implements question.Kind.
func (Derivation) Traits() question.Traits {
	return question.Traits{
		Name: "derivation", Title: "kind-derivation", Lesson: "learn-derivation",
		Keys: []string{"input", "order", "form"}, OnEBNF: true,
	}
}

// ReadSettings implements question.Kind. A question that is named rightmost need not say so again.
func (Derivation) ReadSettings(keys yamlkeys.Mapping, name string) question.Settings {
	s := derivationSettings{
		Input: question.ReadInput(keys),
		Order: order(keys.OneOf("order", "leftmost", "rightmost", "any")),
		Form:  keys.Flag("form", false),
	}
	if s.Order == "" && strings.EqualFold(name, "rightmost") {
		s.Order = rightmost
	}
	if s.Form && !s.Input.IsDrawn() {
		keys.Fail(keys.LineOf("form"), "form is for a drawn input, and this one is given; leave out one of them")
	}
	return s
}

// NewPosed implements question.Kind.
func (Derivation) NewPosed() question.Posed { return &posedDerivation{} }

type derivationSettings struct {
	Input question.Input
	// Order is "" if the instructor names none.
	Order order
	// Form means that what is drawn has nonterminals left.
	Form bool `json:",omitempty"`
}

func (s derivationSettings) order() order { return cmp.Or(s.Order, leftmost) }

func (s derivationSettings) Needs(r generate.Request) (generate.Request, error) {
	return r, s.Input.FitsAnyGrammar()
}

func (s derivationSettings) Pose(p *question.Poser) (question.Posed, error) {
	var target grammar.Word
	var err error
	o := s.order()
	if s.Input.IsDrawn() {
		target, err = s.drawnTarget(p)
	} else {
		target, o, err = s.givenTarget(p)
	}
	return posedDerivation{Input: p.NamesOf(target), Rightmost: o == rightmost, AnyOrder: o == anyOrder}, err
}

type posedDerivation struct {
	Input     question.Names `json:"input,omitzero"`
	Rightmost bool           `json:"rightmost,omitempty"`
	AnyOrder  bool           `json:"any_order,omitempty"`
}

func (posed posedDerivation) Open(s *question.Subject, _ question.Settings) (question.Question, error) {
	input, err := posed.Input.Open(s)
	q := derivationQuestion{rules: rules{Subject: s}, input: input, order: leftmost}
	if posed.Rightmost {
		q.order = rightmost
	} else if posed.AnyOrder {
		q.order = anyOrder
	}
	q.shape = steps.Derivation{Vocabulary: s.Vocabulary, FormsOnly: s.EBNF != nil || q.order == anyOrder}
	return q, err
}

type derivationQuestion struct {
	rules
	input grammar.Word
	order order
	shape steps.Derivation
}

func (q derivationQuestion) Shape() answer.Shape { return q.shape }

func (q derivationQuestion) Prompt() []document.Block {
	ask := q.AskAbout(askDerivation[q.order], q.input)
	if q.HasNonterminal(q.input) {
		ask = q.AskAbout(askDerivationOfForm[q.order], q.input)
	}
	if q.EBNF != nil {
		return question.Paragraph(ask, message.New("ask-derivation-ebnf"))
	}
	return question.Paragraph(ask)
}

func (q derivationQuestion) Size() int { return q.fewestSteps(q.input, q.order) }

func (q derivationQuestion) keyTree() *grammar.Tree {
	return q.withoutHelpers(q.chart(q.input, q.order).Tree())
}

func (q derivationQuestion) forms(root *grammar.Tree) []grammar.Word {
	return tree.Forms(q.Grammar, root, q.order == rightmost)
}

func (q derivationQuestion) Key() answer.Answer { return steps.DerivationOf(q.forms(q.keyTree())) }

func (q derivationQuestion) Work() []document.Block {
	root := q.keyTree()
	derivation := document.Text(q.workedDerivation(root, q.order)...)
	return []document.Block{derivation, document.TreeOf(q.Vocabulary, root, nil)}
}

// Mark takes any derivation in the right order that leads to the input.
func (q derivationQuestion) Mark(m *question.Marker, given answer.Answer) question.Marks {
	a := given.(steps.DerivationAnswer)
	d := newDeriver(q)
	entries := a.Entries
	if len(entries) > 1 && entries[0].IsReadable() && entries[0].Value.Form == d.form {
		entries = entries[1:] // the start symbol is no step
	}
	// A derivation that is wholly in the other order has no slip. It answers another question, and is right only
	// where it happens to meet this one's.
	isInOtherOrder := q.isInOtherOrder(entries) || d.isKeyInOtherOrder(entries)
	hasParted := false
	judged := make([]stepwise.Step, len(entries))
	for i, e := range entries {
		step := &judged[i]
		*step = stepwise.StepOf(e, q.shape.Spell)
		if e.Value.ByNumber {
			d.byNumber(step, e.Value.Production, entries[i+1:])
		} else if e.IsReadable() {
			d.byForm(step, e.Value.Form)
		}
		if step.Fault != nil && q.order == anyOrder {
			step.Fault.Lesson = "learn-derivation-any"
		}
		hasParted = hasParted || isInOtherOrder && step.Fault != nil
		if hasParted && !slices.Contains(d.keyForms, d.form) {
			step.StepsLeft = stepwise.OffTrack
			step.Fatal = true
		}
		step.Ends = d.form == q.input || !q.HasNonterminal(d.form)
		step.IsGuessable = e.Value.ByNumber
		step.IsGivenAway = !e.Value.ByNumber && d.form == q.input
	}
	// After a slip no step can be tested against the sentence, so any would follow. Those of a student who is still
	// working toward it end in something like it.
	if !isNearSentence(d.form, q.input) {
		for i := range judged {
			judged[i].Fatal = true
		}
	}
	return stepwise.Mark(m, judged, stepwise.Key{Length: len(d.keyForms) - 1}, a.Fault)
}

// isInOtherOrder reports whether each form comes from the one before by rewriting at the other end.
func (q derivationQuestion) isInOtherOrder(entries []steps.DerivationEntry) bool {
	if q.order == anyOrder {
		return false
	}
	form := grammar.WordOf(q.Grammar.Start)
	for _, e := range entries {
		isStep := e.Value.Form == form || q.isStep(form, e.Value.Form, q.order.opposite())
		if !e.IsReadable() || e.Value.ByNumber || !isStep {
			return false
		}
		form = e.Value.Form
	}
	return true
}
