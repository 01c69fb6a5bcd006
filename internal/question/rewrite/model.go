package rewrite

import (
	"errors"
	"fmt"
	"slices"

	"lookahead/internal/answer/rules"
	"lookahead/internal/grammar"
	"lookahead/internal/grammar/syntax"
	"lookahead/internal/oracle/equiv"
	"lookahead/internal/oracle/transform"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// model is a right answer as it is stored. If it is in EBNF, Grammar is its expansion.
type model struct {
	Grammar *grammar.Data `json:"grammar,omitempty"`
	EBNF    string        `json:"ebnf,omitempty"`
	// ByInstructor means that it was given under answer, so no steps lead to it.
	ByInstructor bool `json:"by_instructor,omitempty"`
}

func modelOf(g *grammar.Grammar, ebnf *grammar.EBNF) model {
	data := g.Data()
	m := model{Grammar: &data}
	if ebnf != nil {
		m.EBNF = ebnf.Exact()
	}
	return m
}

func (m model) value() rules.Value {
	value := rules.Value{Grammar: m.Grammar.Grammar()}
	if m.EBNF != "" {
		value.EBNF, _ = syntax.ParseExact(m.EBNF) // written by Exact
	}
	return value
}

// compare compares a student's grammar with the exercise's, and if that settles nothing, with the model.
func (q grammarQuestion) compare(written *grammar.Grammar) equiv.Result {
	if q.model.Grammar == nil {
		return equiv.Compare(q.Grammar, written)
	}
	return equiv.CompareWithModel(q.Grammar, q.model.Grammar.Grammar(), written)
}

// solve finds a model answer that is known to earn full marks. cure is what the instructor can do if there is none.
func solve(p *question.Poser, task transform.Task, cure string) (model, error) {
	result, err := rewriteToGoals(p, task, cure)
	if err != nil {
		return model{}, err
	}
	return provenModel(p, result)
}

func rewriteToGoals(p *question.Poser, task transform.Task, cure string) (*transform.Result, error) {
	// Where another grammar can be drawn, that is quicker than a search, and fairer to the student.
	task.WithoutSearch = !p.Nearest
	result, err := task.Apply()
	if err != nil {
		return nil, err
	}
	if result.Unmet != nil {
		unmet := result.Unmet[0]
		why := message.English().Text(ToInstructor(unmet, result.Grammar, p.Notation))
		return nil, fmt.Errorf("no rewrite was found that meets %s: %s %s", unmet.Goal, why, cure)
	}
	if !p.Nearest && slices.Contains(task.Goals, transform.Unambiguous) {
		if _, doubt := task.Judge(transform.Unambiguous, transform.Answer{Grammar: result.Grammar}); doubt != nil {
			return nil, errors.New("found no grammar that can be shown to be unambiguous; drop that goal")
		}
	}
	if len(result.Grammar.Productions) > rules.MaxProductions {
		return nil, fmt.Errorf(
			"the model answer is past the limit of %d productions; choose a smaller grammar",
			rules.MaxProductions,
		)
	}
	return result, nil
}

// provenModel takes a rewrite for the model answer if the grader would find that it keeps the language.
func provenModel(p *question.Poser, result *transform.Result) (model, error) {
	compared := equiv.Compare(p.Grammar, result.Grammar)
	isSafe := compared.Verdict == equiv.Equal || p.Nearest && isLikelyEqual(compared)
	if !isSafe {
		return model{}, errors.New(
			"the model answer cannot be shown to have the grammar's language; choose a smaller grammar",
		)
	}
	return modelOf(result.Grammar, result.EBNF), nil
}

// failedGoals lists the goals that the given grammar does not meet.
func failedGoals(task transform.Task) []transform.Goal {
	given := transform.Answer{Grammar: task.Grammar, EBNF: task.EBNF}
	return slices.DeleteFunc(
		slices.Clone(task.Goals),
		func(goal transform.Goal) bool { return task.Check(goal, given) == nil },
	)
}
