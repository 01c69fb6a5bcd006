package marked

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/grammar"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/testkit/trial"
)

// Claim is a message about a grammar, with the means to test it by brute force.
type Claim struct {
	message.Message
	Grammar *grammar.Grammar
}

// Symbols reads a datum as a string of symbols.
func (c Claim) Symbols(datum string) []string { return Symbols(c.Get(datum)) }

// Rule reads a datum as a production, and reports whether the grammar has it.
func (c Claim) Rule(datum string) (grammar.Rule, bool) {
	rule := Rule(c.Get(datum))
	return rule, c.Has(rule)
}

// Has reports whether a rule is a production of the grammar.
func (c Claim) Has(rule grammar.Rule) bool {
	return slices.ContainsFunc(c.Grammar.Rules(), func(own grammar.Rule) bool {
		return own.Left == rule.Left && slices.Equal(own.Right, rule.Right)
	})
}

// Derives reports whether one string derives exactly another.
func (c Claim) Derives(from, to []string) bool {
	return trial.Derives(c.Grammar, from, trial.Pattern{Symbols: to})
}

// Audit tests every sentence of the findings that it is shown.
type Audit struct {
	t *testing.T
	// Holds has the test for each code. A message without one fails.
	holds map[message.Code]func(Claim) bool
	seen  map[message.Code]bool
}

// NewAudit starts an audit. Unless the test is short, each code must have come up by its end.
func NewAudit(t *testing.T, holds map[message.Code]func(Claim) bool) Audit {
	t.Helper()
	a := Audit{t: t, holds: holds, seen: map[message.Code]bool{}}
	t.Cleanup(func() {
		for _, code := range slices.Sorted(maps.Keys(holds)) {
			if !a.seen[code] && !testing.Short() {
				t.Errorf("%s was never said", code)
			}
		}
	})
	return a
}

// Check tests a finding about a grammar: its length, its message, its reasons and its proofs.
func (a Audit) Check(g *grammar.Grammar, found *question.Finding) {
	a.t.Helper()
	said := Said(a.t, found)
	for _, proof := range found.Proofs {
		said = append(said, proof.Claim)
		if !isDerivation(Claim{Grammar: g}, proof.Forms) {
			a.t.Errorf("%+v is no derivation in\n%s", proof.Forms, g)
		}
	}
	for _, m := range said {
		a.seen[m.Code] = true
		if holds := a.holds[m.Code]; holds == nil || !holds(Claim{Message: m, Grammar: g}) {
			a.t.Errorf("%s is false or untested in: %s\n%s", m.Code, message.English().Text(said...), g)
		}
	}
}

// isDerivation reports whether each form comes from the one before by what stands beside it.
func isDerivation(c Claim, forms []document.Form) bool {
	for i, form := range forms[1:] {
		rule := Rule(form.By)
		isAllowed := c.Has(rule)
		if form.IsLeap {
			rule = grammar.Rule{Left: strings.Fields(form.By)[0]}
			isAllowed = c.Derives([]string{rule.Left}, nil)
		}
		before := Symbols(strings.Join(forms[i].Symbols, " "))
		after := Symbols(strings.Join(form.Symbols, " "))
		isStep := false
		for at, name := range before {
			rewritten := slices.Concat(before[:at], rule.Right, before[at+1:])
			isStep = isStep || name == rule.Left && slices.Equal(after, rewritten)
		}
		if !isAllowed || !isStep {
			return false
		}
	}
	return true
}

// TwoTrees are the tests of what is said where two trees part.
func TwoTrees() map[message.Code]func(Claim) bool {
	return map[message.Code]func(Claim) bool{
		"why-two-productions": func(c Claim) bool {
			one, hasOne := c.Rule("production")
			other, hasOther := c.Rule("other")
			covered := c.Symbols("string")
			areAlternatives := hasOne && hasOther && one.Left == other.Left && !slices.Equal(one.Right, other.Right)
			return areAlternatives && c.Derives(one.Right, covered) && c.Derives(other.Right, covered)
		},
		"why-two-divisions": func(c Claim) bool {
			rule, has := c.Rule("production")
			return has && divisions(c, rule.Right, c.Symbols("string")) > 1
		},
	}
}

func divisions(c Claim, right, covered []string) int {
	if len(right) == 0 {
		return 1 - min(1, len(covered))
	}
	count := 0
	for cut := range len(covered) + 1 {
		if c.Derives(right[:1], covered[:cut]) {
			count += divisions(c, right[1:], covered[cut:])
		}
	}
	return count
}
