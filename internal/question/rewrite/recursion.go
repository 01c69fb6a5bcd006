package rewrite

import (
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/set"
	"lookahead/internal/generate"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/oracle"
	"lookahead/internal/question"
)

// Recursion asks which nonterminals are directly left-recursive, left-recursive, and right-recursive.
// It is its own Settings and Posed.
type Recursion struct {
	// Evidence also asks for a derivation that shows left recursion.
	Evidence bool `json:"evidence,omitempty"`
}

// Traits implements question.Kind.
func (Recursion) Traits() question.Traits {
	return question.Traits{
		Name: "recursion", Title: "kind-recursion", Lesson: "learn-recursion", Keys: []string{"evidence"},
	}
}

// ReadSettings implements question.Kind.
func (Recursion) ReadSettings(keys yamlkeys.Mapping, _ string) question.Settings {
	return Recursion{Evidence: keys.Flag("evidence", false)}
}

// NewPosed implements question.Kind.
func (Recursion) NewPosed() question.Posed { return &Recursion{} }

// Pose implements question.Settings.
func (k Recursion) Pose(*question.Poser) (question.Posed, error) { return k, nil }

// Needs implements question.Steering. The harder the exercise, the harder its left recursion is to see.
func (Recursion) Needs(r generate.Request) (generate.Request, error) {
	r = question.Wish(r, "left-recursion", "right-recursion")
	switch r.Difficulty {
	case "easy":
		return question.Wish(r, "left-recursion"), nil
	case "hard":
		return question.Wish(r, "hidden-left-recursion"), nil
	}
	return question.Wish(r, "indirect-left-recursion"), nil
}

// Open implements question.Posed.
func (k Recursion) Open(s *question.Subject, _ question.Settings) (question.Question, error) {
	shape := groupsShape(s,
		answer.NamedKey("direct", "key-direct"), answer.NamedKey("left", "key-left"), answer.NamedKey("right", "key-right"))
	q := groupsQuestion{Subject: s, shape: shape, ask: "ask-recursion", groups: recursionGroups}
	if k.Evidence {
		return newCycleQuestion(q), nil
	}
	return q, nil
}

func recursionGroups(s *question.Subject, _ set.Answer) []group {
	analysis := s.Analysis()
	newGroup := func(members []grammar.Symbol, why func(*question.Subject, grammar.Symbol) question.Explanation) group {
		return group{
			truth: question.Singles(members),
			why:   func(x grammar.Symbol) question.Explanation { return why(s, x) },
		}
	}
	left := oracle.LeftRecursion(s.Grammar, analysis.Nullable)
	right := oracle.RightRecursion(s.Grammar, analysis.Nullable)
	direct := slices.DeleteFunc(oracle.Recursive(left), func(x grammar.Symbol) bool { return left[x]&oracle.Direct == 0 })
	return []group{
		newGroup(direct, whyDirect),
		newGroup(oracle.Recursive(left), leftEnd.whyRecursive),
		newGroup(oracle.Recursive(right), rightEnd.whyRecursive),
	}
}
