package ll

import (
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

// Follow asks for the FOLLOW sets of the nonterminals, or in EBNF of some subexpressions.
type Follow struct{}

// Traits implements question.Kind.
func (Follow) Traits() question.Traits {
	return question.Traits{
		Name: "follow", Title: "kind-follow", Lesson: "learn-follow", Keys: []string{"of", "k"},
		Stage: question.FollowStage, OnEBNF: true, OnAugmented: true,
	}
}

// ReadSettings implements question.Kind.
func (Follow) ReadSettings(keys yamlkeys.Mapping, _ string) question.Settings {
	return followSettings{K: question.ReadK(keys), Of: question.ReadOf(keys)}
}

// NewPosed implements question.Kind.
func (Follow) NewPosed() question.Posed { return &posedFollow{} }

type followSettings struct {
	K  int
	Of question.Of
}

func (s followSettings) Needs(r generate.Request) (generate.Request, error) {
	return r, s.Of.FitsAnyGrammar()
}

func (s followSettings) Pose(p *question.Poser) (question.Posed, error) {
	sets, err := poseSets(p, s.K, s.Of, question.FollowStage)
	return posedFollow(sets), err
}

type posedFollow posedSets

func (posed posedFollow) Open(s *question.Subject, _ question.Settings) (question.Question, error) {
	b, err := openBasis(s, posed.K)
	if err != nil {
		return nil, err
	}
	b = b.asTaught()
	if s.EBNF != nil {
		return openOnParts(s, posed.Places, followOfParts)
	}
	pick := func(sets *oracle.Sets, key int) grammar.Words { return sets.Follow[b.nonterminalAt(key)] }
	q := &followQuestion{
		plainSets: b.plainSets(set.Lookaheads, b.nonterminalKeys("cell-follow"), question.FollowStage, pick),
	}
	q.account = func(key int, reader student) account { return b.followAccount(b.nonterminalAt(key), reader) }
	if b.k == 1 {
		q.flows = func() []oracle.Flow { return b.analysis().FollowFlows() }
	}
	q.claim = b.nonterminalClaim("cell-follow")
	q.isChained = true
	q.diagnose = func(premises *oracle.Analysis, given []grammar.Words, charged []int) []misconception.Name {
		return misconception.OfFollow(premises, b.asBits(given), b.nonterminalsAt(charged))
	}
	return q, nil
}

type followQuestion struct{ plainSets }

func (q *followQuestion) Prompt() []document.Block {
	return question.Paragraph(q.ask("ask-follow"), q.endRule())
}

func (q *followQuestion) Work() []document.Block {
	if q.k > 1 {
		return []document.Block{q.reasons()}
	}
	rule := q.WithSigns("work-follow")
	if !q.analysis().EndFollowsStart() {
		rule = message.New("work-follow-no-end")
	}
	return []document.Block{
		document.Text(rule),
		q.rounds("cell-follow", q.analysis().FollowFlows()),
		q.reasons(),
	}
}
