package rewrite

import (
	"errors"
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/set"
	"lookahead/internal/generate"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/document"
	"lookahead/internal/question"
)

// Useless asks which nonterminals are unproductive, and which are then unreachable. It is its own Settings and Posed.
type Useless struct {
	// Terminals also asks which terminals are then unreachable.
	Terminals bool `json:"terminals,omitempty"`
}

// Traits implements question.Kind.
func (Useless) Traits() question.Traits {
	return question.Traits{Name: "useless", Title: "kind-useless", Lesson: "learn-useless", Keys: []string{"terminals"}}
}

// ReadSettings implements question.Kind.
func (Useless) ReadSettings(keys yamlkeys.Mapping, _ string) question.Settings {
	return Useless{Terminals: keys.Flag("terminals", false)}
}

// NewPosed implements question.Kind.
func (Useless) NewPosed() question.Posed { return &Useless{} }

// ExpectsUselessSymbols implements question.AboutUselessSymbols.
func (Useless) ExpectsUselessSymbols() bool { return true }

// Needs implements question.Steering.
func (Useless) Needs(r generate.Request) (generate.Request, error) {
	return question.Wish(r, "unproductive", "unreachable"), nil
}

// Pose implements question.Settings.
func (k Useless) Pose(p *question.Poser) (question.Posed, error) {
	// An unreachable nonterminal that is unproductive too would leave {} as a free answer.
	g := p.Grammar
	if !p.Nearest && oracle.Unreachable(g) != nil &&
		len(unreachableWithout(g, question.Singles(oracle.Unproductive(g)))) == 0 {
		return nil, errors.New("found no grammar with a productive nonterminal that is unreachable; allow more nonterminals")
	}
	if k.Terminals && !p.Nearest && len(unreachableTerminals(g, question.Singles(oracle.Unproductive(g)))) == 0 {
		return nil, errors.New("found no grammar with an unreachable terminal; allow more terminals")
	}
	return k, nil
}

var unproductiveKey = answer.NamedKey("unproductive", "key-unproductive")

// Open implements question.Posed.
func (k Useless) Open(s *question.Subject, _ question.Settings) (question.Question, error) {
	shape := groupsShape(s, unproductiveKey, answer.NamedKey("unreachable", "key-unreachable"))
	q := groupsQuestion{Subject: s, shape: shape, ask: "ask-useless", groups: uselessGroups}
	if k.Terminals {
		q.shape.Keys = append(q.shape.Keys, answer.NamedKey("terminals", "key-terminals"))
		q.shape.Members = set.Symbols
		q.ask = "ask-useless-terminals"
		q.groups = func(s *question.Subject, a set.Answer) []group {
			return append(uselessGroups(s, a), terminalsGroup(s, a))
		}
	}
	return uselessQuestion{q}, nil
}

type uselessQuestion struct{ groupsQuestion }

func (q uselessQuestion) Work() []document.Block {
	return append([]document.Block{document.Say("work-useless")}, q.groupsQuestion.Work()...)
}

// reachedWithout marks the symbols that can be reached once some nonterminals are gone.
func reachedWithout(g *grammar.Grammar, gone grammar.Words) []bool {
	usable := make([]bool, g.Symbols())
	for s := range usable {
		usable[s] = !gone.Has(grammar.WordOf(grammar.Symbol(s)))
	}
	return oracle.Reachable(g, usable)
}

// unreachableWithout is the nonterminals that are left, but cannot be reached, once some are gone.
func unreachableWithout(g *grammar.Grammar, gone grammar.Words) grammar.Words {
	return question.Singles(oracle.Where(g, reachedWithout(g, gone), false)).Minus(gone)
}

// unreachableTerminals is the same for the terminals. A start symbol that is gone leads to none.
func unreachableTerminals(g *grammar.Grammar, gone grammar.Words) grammar.Words {
	reached := reachedWithout(g, gone)
	hasStart := !gone.Has(grammar.WordOf(g.Start))
	isReached := func(t grammar.Symbol) bool { return hasStart && reached[t] }
	return question.Singles(slices.DeleteFunc(slices.Collect(g.Terminals()), isReached))
}

func uselessGroups(s *question.Subject, a set.Answer) []group {
	g := s.Grammar
	unproductive := group{truth: question.Singles(oracle.Unproductive(g))}
	unproductive.why = func(x grammar.Symbol) question.Explanation {
		if unproductive.truth.Has(grammar.WordOf(x)) {
			return whyUnproductive(s, x)
		}
		return whyProductive(s, x)
	}

	unreachable := group{truth: unreachableWithout(g, unproductive.truth)}
	unreachable.why = func(x grammar.Symbol) question.Explanation {
		if unproductive.truth.Has(grammar.WordOf(x)) {
			return question.Explain("why-gone", "of", s.Name(x))
		}
		return whyReached(s, x)
	}

	unreachable.carried = carriedFromUnproductive(g, a, unreachableWithout)
	return []group{unproductive, unreachable}
}

func terminalsGroup(s *question.Subject, a set.Answer) group {
	g := s.Grammar
	return group{
		truth:         unreachableTerminals(g, question.Singles(oracle.Unproductive(g))),
		isOfTerminals: true,
		carried:       carriedFromUnproductive(g, a, unreachableTerminals),
		why:           func(t grammar.Symbol) question.Explanation { return whyReached(s, t) },
	}
}

// carriedFromUnproductive carries a set that is worked out from the unproductive nonterminals, if the student's have
// exactly one slip. It is nil otherwise.
func carriedFromUnproductive(
	g *grammar.Grammar, a set.Answer, workOut func(g *grammar.Grammar, gone grammar.Words) grammar.Words,
) func(wrong grammar.Words) map[grammar.Word]question.Origin {
	unproductive := question.Singles(oracle.Unproductive(g))
	e := a.Find(unproductiveKey.Name)
	if !e.IsReadable() || len(e.Value.Minus(unproductive))+len(unproductive.Minus(e.Value)) != 1 {
		return nil
	}
	truth := workOut(g, unproductive)
	own := workOut(g, e.Value)
	return func(wrong grammar.Words) map[grammar.Word]question.Origin {
		origins := map[grammar.Word]question.Origin{}
		for _, member := range wrong {
			if own.Has(member) != truth.Has(member) {
				origins[member] = question.Origin{Label: unproductiveKey.Label.Code}
			}
		}
		return origins
	}
}
