// Package rewrite holds the kinds of question about changing a grammar or writing one, and about the symbols that
// stand in the way: useless and recursive ones.
package rewrite

import (
	"errors"
	"slices"
	"strings"

	"lookahead/internal/generate"
	"lookahead/internal/kit/random"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/oracle/transform"
	"lookahead/internal/prose/document"
	"lookahead/internal/question"
)

// Rewrite asks for a grammar of the same language that meets some goals.
type Rewrite struct{}

// Traits implements question.Kind.
func (Rewrite) Traits() question.Traits {
	return question.Traits{
		Name: "rewrite", Title: "kind-rewrite", Lesson: "learn-rewrite", OnEBNF: true,
		Keys: []string{"goals", "substitute", "precedence", "answer"},
	}
}

// ReadSettings implements question.Kind. Giving a goal's settings asks for that goal.
func (Rewrite) ReadSettings(keys yamlkeys.Mapping, _ string) question.Settings {
	var implied []transform.Goal
	if keys.Has("substitute") {
		implied = append(implied, transform.Substitute)
	}
	if keys.Has("precedence") {
		implied = append(implied, transform.Precedence)
	}
	s := rewriteSettings{Goals: readGoals(keys, implied...)}
	substitute := keys.Inner("substitute", "nonterminal", "in")
	s.Substitute = substitute.Text("nonterminal")
	s.In = substitute.Text("in")
	s.Precedence = readLevels(keys)
	s.Answer = strings.Join(keys.Texts("answer"), "\n")
	return s
}

// readGoals gives each goal once, in the order in which they are worked toward.
func readGoals(keys yamlkeys.Mapping, implied ...transform.Goal) []transform.Goal {
	asked := implied
	for _, name := range keys.Names("goals") {
		goal := transform.Goal(name)
		keys.Check(keys.LineOf("goals"), generate.OneOf("goal", transform.Goals(), goal))
		asked = append(asked, goal)
	}
	return slices.DeleteFunc(transform.Goals(), func(goal transform.Goal) bool { return !slices.Contains(asked, goal) })
}

func readLevels(keys yamlkeys.Mapping) []transform.Level {
	var levels []transform.Level
	for _, level := range question.ReadLevels(keys, transform.Fixities()...) {
		levels = append(levels, transform.Level{Fixity: transform.Fixity(level.Grouping), Operators: level.Operators})
	}
	return levels
}

// NewPosed implements question.Kind.
func (Rewrite) NewPosed() question.Posed { return &posedRewrite{} }

type rewriteSettings struct {
	Goals []transform.Goal
	// Substitute is the nonterminal to substitute, and In the production or the nonterminal in which.
	Substitute, In string
	Precedence     []transform.Level
	// Answer is the instructor's model grammar, and own the same once ReadAnswer has read it.
	Answer string `json:"-"`
	own    model
}

func (s rewriteSettings) has(goal transform.Goal) bool { return slices.Contains(s.Goals, goal) }

func (s rewriteSettings) ExpectsUselessSymbols() bool { return s.has(transform.Reduced) }

// NeedsSentences has the assignment refuse a grammar with an empty language, which any nonsense would keep.
func (rewriteSettings) NeedsSentences() bool { return true }

// failing gives the properties of a generated grammar that make it fail a goal.
var failing = map[transform.Goal][]string{
	transform.Reduced:         {"unproductive", "unreachable"},
	transform.NoEpsilon:       {"nullable"},
	transform.NoUnit:          {"unit"},
	transform.NoCycle:         {"cycle"},
	transform.NoLeftRecursion: {"left-recursion"},
	transform.LeftFactored:    {"common-prefix"},
	transform.LL1:             {"fixable"},
	transform.EBNF:            {"left-recursion"},
	transform.Unambiguous:     {"ambiguous"},
	transform.LR0:             {"ambiguous"},
	transform.SLR:             {"ambiguous"},
	transform.LALR:            {"ambiguous"},
	transform.LR1:             {"ambiguous"},
}

// Needs asks for a grammar that fails each goal, as far as the request allows.
func (s rewriteSettings) Needs(r generate.Request) (generate.Request, error) {
	if s.Substitute != "" || s.In != "" || s.Precedence != nil {
		return r, errors.New("each student gets other symbols, so name only the goal, or set a fixed grammar")
	}
	if s.Answer != "" {
		return r, errors.New("each student gets another grammar, so leave out answer, or set a fixed grammar")
	}
	r.EBNF = r.EBNF || s.has(transform.BNF)
	// An operator grammar is ambiguous anyway, so asking for that does no harm.
	asksMore := r.EBNF || question.HasProperties(r) && !slices.Equal(r.With, []string{"ambiguous"})
	suitsOperators := s.isOnlyAgainstAmbiguity() && !asksMore && !hasOwnSymbols(r)
	r.Operators = s.has(transform.Precedence) || suitsOperators
	if r.Operators {
		if asksMore {
			return r, errors.New("precedence is set on an operator grammar of its own; leave out with and without")
		}
		return r, nil
	}
	for _, goal := range s.Goals {
		r = question.Wish(r, failing[goal]...)
	}
	return r, nil
}

// isOnlyAgainstAmbiguity reports whether layering an operator grammar is the usual way to all the goals.
func (s rewriteSettings) isOnlyAgainstAmbiguity() bool {
	isOther := func(goal transform.Goal) bool { return !goal.IsAgainstAmbiguity() }
	return len(s.Goals) > 0 && !slices.ContainsFunc(s.Goals, isOther)
}

// hasOwnSymbols reports whether a request says something of the symbols, which an operator grammar cannot follow.
func hasOwnSymbols(r generate.Request) bool {
	return r.Nonterminals != generate.Range{} || r.Terminals != generate.Range{} || r.Style != ""
}

// MostKeyProductions is the largest model answer for which a generated grammar is set.
const MostKeyProductions = 30

func (s rewriteSettings) Pose(p *question.Poser) (question.Posed, error) {
	posed, err := s.poseGoals(p)
	if err != nil {
		return nil, err
	}
	if s.own.ByInstructor {
		posed.Secret = s.own
		return posed, nil
	}
	const cure = "Give your own grammar under answer, drop that goal or change the grammar"
	result, err := rewriteToGoals(p, posed.task(p.Subject), cure)
	if err != nil {
		return nil, err
	}
	// The size is looked at first, since the proof takes far longer, and longest for those that are too large.
	size := len(result.Grammar.Productions)
	if isUnfair := size > MostKeyProductions || p.Window.Distance(size) > 0; isUnfair && !p.Nearest {
		return nil, errors.New(
			"found no grammar whose rewrite is of a fair size; lower the difficulty or ask for fewer goals",
		)
	}
	if posed.Secret, err = provenModel(p, result); err != nil {
		return nil, err
	}
	return posed, nil
}

// poseGoals spells out the goals, and refuses them if they leave nothing to do or cannot be met together.
func (s rewriteSettings) poseGoals(p *question.Poser) (posed posedRewrite, err error) {
	if len(s.Goals) == 0 {
		return posed, errors.New("a rewrite needs goals; add some, such as goals: [no-left-recursion]")
	}
	posed.Goals = s.Goals
	if posed.Substitute, err = s.substitution(p); err != nil {
		return posed, err
	}
	if posed.Precedence, err = s.levels(p); err != nil {
		return posed, err
	}
	task := posed.task(p.Subject)
	if len(failedGoals(task)) == 0 {
		return posed, errors.New("the grammar meets these goals already; choose other goals or another grammar")
	}
	return posed, task.Contradiction()
}

// substitution is the instructor's, or a drawn one; nil if that goal is not asked.
func (s rewriteSettings) substitution(p *question.Poser) (*transform.Substitution, error) {
	if !s.has(transform.Substitute) {
		return nil, nil
	}
	possible := transform.Substitutions(p.Grammar)
	if isDrawn := s.Substitute == "" && s.In == ""; isDrawn && len(possible) > 0 && p.EBNF == nil {
		return random.Pick(p.Source, possible), nil
	}
	substitution, err := transform.NewSubstitution(p.Grammar, s.Substitute, s.In)
	if err != nil || p.EBNF != nil {
		return nil, errors.Join(
			err,
			errors.New("substitute needs a plain grammar, and is set as substitute: {nonterminal: B, in: A}"),
		)
	}
	return substitution, nil
}

// levels are the instructor's, or drawn ones; nil if precedence is not asked.
func (s rewriteSettings) levels(p *question.Poser) ([]transform.Level, error) {
	if !s.has(transform.Precedence) {
		return nil, nil
	}
	if s.Precedence != nil {
		return s.Precedence, transform.CheckLevels(p.Grammar, s.Precedence)
	}
	levels, err := drawLevels(p)
	if err != nil {
		return nil, err
	}
	return levels, transform.CheckLevels(p.Grammar, levels)
}

type posedRewrite struct {
	Goals      []transform.Goal        `json:"goals,omitempty"`
	Substitute *transform.Substitution `json:"substitute,omitempty"`
	Precedence []transform.Level       `json:"precedence,omitempty"`
	Secret     model                   `json:"secret,omitzero"`
}

func (posed posedRewrite) Public() question.Posed {
	posed.Secret = model{}
	return posed
}

func (posed posedRewrite) task(s *question.Subject) transform.Task {
	return transform.Task{
		Grammar:      s.Grammar,
		EBNF:         s.EBNF,
		Goals:        posed.Goals,
		Substitution: posed.Substitute,
		Levels:       posed.Precedence,
	}
}

func (posed posedRewrite) Open(s *question.Subject, settings question.Settings) (question.Question, error) {
	if today, _ := settings.(rewriteSettings); today.own.ByInstructor {
		posed.Secret = today.own
	}
	q := rewriteQuestion{grammarQuestion: newGrammarQuestion(s, posed.task(s), posed.Secret)}
	q.shape.Given = keepable(s)
	return q, nil
}

type rewriteQuestion struct{ grammarQuestion }

func (q rewriteQuestion) Prompt() []document.Block {
	return append([]document.Block{document.Say("ask-rewrite")}, q.goalList()...)
}

func (q rewriteQuestion) Size() int { return len(q.model.Grammar.Productions) }

func (q rewriteQuestion) Work() []document.Block {
	if q.model.ByInstructor {
		return nil
	}
	result, err := q.task.Apply()
	if err != nil {
		return nil
	}
	return Steps(result.Steps, q.Notation)
}
