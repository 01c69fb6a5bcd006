package trial

import (
	"slices"
	"strconv"

	"lookahead/internal/generate"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle/transform"
)

// Rewrite is a classroom grammar and a correct rewrite of it.
type Rewrite struct {
	Goals          []transform.Goal
	Given, Written *grammar.Grammar
}

// TextbookGoals are the usual exercises: both methods for left recursion, factoring, and ε and unit removal.
var TextbookGoals = [][]transform.Goal{
	{transform.NoLeftRecursion},
	{transform.NoLeftRecursion, transform.NoEpsilon},
	{transform.NoLeftRecursion, transform.LeftFactored},
	{transform.LeftFactored},
	{transform.NoEpsilon},
	{transform.NoUnit},
	{transform.NoEpsilon, transform.NoUnit, transform.Reduced},
}

// NewRewrite draws a grammar that fails the first goal, and rewrites it with its nonterminals taken in a
// random order. The helpers, or all the nonterminals, are then renamed and the rules shuffled.
func NewRewrite(r *random.Source, goals []transform.Goal) (Rewrite, error) {
	needs := map[transform.Goal][]string{
		transform.NoLeftRecursion: {"left-recursion", "left-recursion", "indirect-left-recursion", "hidden-left-recursion"},
		transform.LeftFactored:    {"common-prefix"},
		transform.NoUnit:          {"unit"},
	}[goals[0]]
	if needs == nil {
		needs = []string{"nullable"}
	}
	request := generate.Request{
		With:       []string{random.Pick(r, needs)},
		Difficulty: random.Pick(r, []string{"easy", "medium"}),
	}
	made, err := generate.Make(request, r)
	if err != nil {
		return Rewrite{}, err
	}
	g := shuffled(r, made.Grammar, func(name string) string { return name })
	task := transform.Task{Grammar: g, Goals: goals, Substitution: random.Pick(r, transform.Substitutions(g))}
	result, err := task.Apply()
	if err != nil {
		return Rewrite{}, err
	}
	all := r.Chance(30)
	return Rewrite{goals, made.Grammar, shuffled(r, result.Grammar, func(name string) string {
		x, _ := result.Grammar.Find(name)
		if _, old := g.Find(name); result.Grammar.IsNonterminal(x) && (all || !old) {
			return "N" + strconv.Itoa(int(x))
		}
		return name
	})}, nil
}

func shuffled(r *random.Source, g *grammar.Grammar, rename func(string) string) *grammar.Grammar {
	rules := g.Rules()
	random.Shuffle(r, rules)
	for i, rule := range rules {
		rules[i].Left = rename(rule.Left)
		for j, name := range rule.Right {
			rule.Right[j] = rename(name)
		}
	}
	return grammar.New(rename(g.Name(g.Start)), rules)
}

// Spoiled is g with one slip: a production or a symbol dropped, a symbol changed, or an ε production added.
func Spoiled(r *random.Source, g *grammar.Grammar) *grammar.Grammar {
	rules := g.Rules()
	i := r.Below(len(rules))
	switch rule, dice := &rules[i], r.Below(4); {
	case dice == 0 && len(g.Alternatives(g.Productions[i].Left)) > 1:
		rules = slices.Delete(rules, i, i+1)
	case dice == 1 || len(rule.Right) == 0:
		rules = append(rules, grammar.Rule{Left: random.Pick(r, rules).Left})
	case dice == 2:
		rule.Right = slices.Delete(rule.Right, len(rule.Right)-1, len(rule.Right))
	default:
		rule.Right[r.Below(len(rule.Right))] = random.Pick(r, rules).Left
	}
	return grammar.New(g.Name(g.Start), rules)
}
