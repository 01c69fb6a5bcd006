package ll

import (
	"slices"
	"strconv"

	"lookahead/internal/answer"
	"lookahead/internal/answer/set"
	"lookahead/internal/generate"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// Predict asks for the predict sets of the productions, or in EBNF of some subexpressions.
type Predict struct{}

// Traits implements question.Kind.
func (Predict) Traits() question.Traits {
	return question.Traits{
		Name: "predict", Title: "kind-predict", Lesson: "learn-predict", Keys: []string{"of", "k"},
		Stage: question.PredictStage, OnEBNF: true, OnAugmented: true,
	}
}

// ReadSettings implements question.Kind.
func (Predict) ReadSettings(keys yamlkeys.Mapping, _ string) question.Settings {
	return predictSettings{K: question.ReadK(keys), Of: question.ReadOf(keys)}
}

// NewPosed implements question.Kind.
func (Predict) NewPosed() question.Posed { return &posedPredict{} }

type predictSettings struct {
	K  int
	Of question.Of
}

func (s predictSettings) Needs(r generate.Request) (generate.Request, error) {
	return r, s.Of.FitsAnyGrammar()
}

func (s predictSettings) Pose(p *question.Poser) (question.Posed, error) {
	sets, err := poseSets(p, s.K, s.Of, question.PredictStage)
	return posedPredict(sets), err
}

type posedPredict posedSets

func (posed posedPredict) Open(s *question.Subject, _ question.Settings) (question.Question, error) {
	b, err := openBasis(s, posed.K)
	if err != nil {
		return nil, err
	}
	b = b.asTaught()
	if s.EBNF != nil {
		return openOnParts(s, posed.Places, predictOfParts)
	}
	keys := make([]answer.Key, len(b.Grammar.Productions))
	for p := range keys {
		keys[p] = answer.Key{Name: strconv.Itoa(p + 1), Production: p + 1, Label: message.Formal(b.numbered(p))}
	}
	pick := func(sets *oracle.Sets, p int) grammar.Words { return sets.Predict[p] }
	q := &predictQuestion{plainSets: b.plainSets(set.Lookaheads, keys, question.PredictStage, pick)}
	q.account = func(p int, _ student) account { return b.predictAccount(p) }
	q.claim = func(m *question.Marker, p int) setClaim {
		return setClaim{production: p, from: m.Origin("cell-predict", keys[p].Name)}
	}
	q.diagnose = func(premises *oracle.Analysis, given []grammar.Words, charged []int) (names []misconception.Name) {
		for _, p := range charged {
			names = append(names, misconception.OfPredict(premises, p, oracle.SetOfWords(b.Grammar, given[p])))
		}
		return names
	}
	return q, nil
}

// numbered writes a production after its number.
func (b basis) numbered(p int) string { return strconv.Itoa(p+1) + ". " + b.Production(p) }

type predictQuestion struct{ plainSets }

func (q *predictQuestion) Prompt() []document.Block {
	return question.Paragraph(q.ask("ask-predict"), q.endRule())
}

func (q *predictQuestion) Work() []document.Block {
	sets := q.truth()
	table := document.Table{Head: []message.Message{
		message.New("head-production"),
		message.New("cell-first", "cell", "α", "k", q.subscript()),
		message.New("cell-follow", "cell", "A", "k", q.subscript()),
		message.New("head-predict", "k", q.subscript()),
	}}
	for i, p := range q.Grammar.Productions {
		first := sets.FirstOf(p.Right)
		// FOLLOW matters only where the right side may give fewer than k tokens.
		follow := "·"
		if slices.ContainsFunc(first, func(w grammar.Word) bool { return w.Len() < q.k }) {
			follow = q.Set(sets.Follow[p.Left])
		}
		texts := document.Formals(q.numbered(i), q.Set(first), follow, q.Set(sets.Predict[i]))
		table.Rows = append(table.Rows, document.Row(texts...))
	}
	rule := q.ask("work-predict")
	if q.k > 1 {
		rule = q.ask("work-predict-k")
	}
	return []document.Block{document.Text(rule), table}
}
