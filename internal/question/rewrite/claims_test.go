package rewrite_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/answer"
	"lookahead/internal/answer/rules"
	"lookahead/internal/answer/set"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/rewrite"
	"lookahead/internal/testkit/marked"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

type claims = map[message.Code]func(marked.Claim) bool

func isNonterminal(g *grammar.Grammar, name string) bool {
	x, _ := g.Find(name)
	return g.IsNonterminal(x)
}

func rightSidesOf(g *grammar.Grammar, left string) [][]string {
	var all [][]string
	for _, rule := range g.Rules() {
		if rule.Left == left {
			all = append(all, rule.Right)
		}
	}
	return all
}

// isProductive reports whether a symbol derives ε once the terminals are erased.
func isProductive(g *grammar.Grammar, name string) bool {
	erased := g.Rules()
	for terminal := range g.Terminals() {
		erased = append(erased, grammar.Rule{Left: g.Name(terminal)})
	}
	return trial.Derives(grammar.New(g.Name(g.Start), erased), []string{name}, trial.Pattern{})
}

func isKept(g *grammar.Grammar, right []string) bool {
	return !slices.ContainsFunc(right, func(name string) bool { return !isProductive(g, name) })
}

func occursIn(g *grammar.Grammar, symbols ...string) bool {
	return trial.Derives(g, []string{g.Name(g.Start)}, trial.Pattern{Symbols: symbols, AnyBefore: true, AnyAfter: true})
}

// isReached is so once the unproductive nonterminals are gone.
func isReached(g *grammar.Grammar, name string) bool {
	kept := slices.DeleteFunc(g.Rules(), func(rule grammar.Rule) bool { return !isKept(g, rule.Right) })
	return occursIn(grammar.New(g.Name(g.Start), kept), name)
}

// usesIn reads a claim's production, and reports whether it is one and has a datum's symbol on its right.
func usesIn(c marked.Claim, datum string) (grammar.Rule, bool) {
	rule, has := c.Rule("production")
	return rule, has && slices.Contains(rule.Right, c.Get(datum))
}

func isTheCells(marked.Claim) bool { return true } // the verdict is tested with the scores

func keepsUnproductive(c marked.Claim) bool {
	rule, uses := usesIn(c, "symbol")
	hasWayOut := slices.ContainsFunc(rightSidesOf(c.Grammar, c.Get("of")), func(right []string) bool {
		return isKept(c.Grammar, right)
	})
	return uses && rule.Left == c.Get("of") && !isProductive(c.Grammar, c.Get("symbol")) && !hasWayOut
}

func TestWhatIsSaidOfUselessSymbolsIsTrue(t *testing.T) {
	audit := marked.NewAudit(t, claims{
		"member-missing": isTheCells, "member-extra": isTheCells,
		"why-keeps-unproductive": keepsUnproductive,
		"why-ends-at-once": func(c marked.Claim) bool {
			rule, has := c.Rule("production")
			isOpen := slices.ContainsFunc(rule.Right, func(name string) bool { return isNonterminal(c.Grammar, name) })
			return has && rule.Left == c.Get("of") && !isOpen
		},
		"why-all-productive": func(c marked.Claim) bool {
			rule, has := c.Rule("production")
			return has && rule.Left == c.Get("of") && isKept(c.Grammar, rule.Right) &&
				!slices.Contains(rule.Right, rule.Left)
		},
		"why-productive":    func(c marked.Claim) bool { return c.Derives(c.Symbols("of"), c.Symbols("input")) },
		"why-gone":          func(c marked.Claim) bool { return !isProductive(c.Grammar, c.Get("of")) },
		"why-start-reached": func(c marked.Claim) bool { return c.Get("of") == "S" },
		"why-reachable":     func(c marked.Claim) bool { return isReached(c.Grammar, c.Get("of")) },
		"why-reached-by": func(c marked.Claim) bool {
			rule, uses := usesIn(c, "of")
			return uses && rule.Left == c.Get("symbol") && isReached(c.Grammar, rule.Left) &&
				isKept(c.Grammar, rule.Right)
		},
		"why-in-no-other-rule": func(c marked.Claim) bool {
			return !slices.ContainsFunc(c.Grammar.Rules(), func(rule grammar.Rule) bool {
				return rule.Left != c.Get("of") && slices.Contains(rule.Right, c.Get("of"))
			})
		},
		"why-way-is-gone": func(c marked.Claim) bool {
			rule, uses := usesIn(c, "of")
			isGone := slices.Contains(rule.Right, c.Get("symbol")) && !isProductive(c.Grammar, c.Get("symbol"))
			return uses && isGone && !isReached(c.Grammar, c.Get("of"))
		},
		"why-way-is-unreached": func(c marked.Claim) bool {
			rule, uses := usesIn(c, "of")
			return uses && rule.Left == c.Get("symbol") && !isReached(c.Grammar, rule.Left) &&
				!isReached(c.Grammar, c.Get("of"))
		},
		"why-terminal":       func(c marked.Claim) bool { return !isNonterminal(c.Grammar, c.Get("member")) },
		"why-not-a-terminal": func(c marked.Claim) bool { return isNonterminal(c.Grammar, c.Get("member")) },
	})
	auditGuesses(t, audit, rewrite.Useless{}, `{"terminals": true}`, "unproductive", "unreachable", "terminals")
}

// auditGuesses lists random symbols under each key, and none as the cycle.
func auditGuesses(t *testing.T, audit marked.Audit, kind question.Kind, stored string, keys ...string) {
	t.Helper()
	r := random.New("claims", stored)
	for range rounds.Of(600) {
		g := trial.AnyGrammar(r)
		symbols := slices.Collect(g.Nonterminals())
		if slices.Contains(keys, "terminals") {
			symbols = slices.AppendSeq(symbols, g.Terminals())
		}
		var a set.Answer
		for _, key := range keys {
			isLeftOut := func(grammar.Symbol) bool { return key == "cycle" || r.Chance(50) }
			a.Put(key, question.Singles(slices.DeleteFunc(slices.Clone(symbols), isLeftOut)))
		}
		s, q := marked.Open(t, g, kind, stored)
		for _, cell := range marked.Directly(t, s, q, a).Cells {
			if cell.Verdict != question.Wrong {
				continue
			}
			if len(cell.Finding.Reasons) == 0 {
				t.Errorf("%v has no reason in\n%s", cell.Finding.Message, g)
			}
			audit.Check(g, cell.Finding)
		}
	}
}

// standsAt says where in a form a nonterminal comes back.
type standsAt struct{ anyBefore, anyAfter bool }

var atTheLeft, atTheRight, alone = standsAt{anyAfter: true}, standsAt{anyBefore: true}, standsAt{}

func (at standsAt) leads(g *grammar.Grammar, from, to string) bool {
	pattern := trial.Pattern{Symbols: []string{to}, AnyBefore: at.anyBefore, AnyAfter: at.anyAfter}
	return slices.ContainsFunc(rightSidesOf(g, from), func(right []string) bool {
		return trial.Derives(g, right, pattern)
	})
}

func (at standsAt) claimLeads(c marked.Claim) bool {
	return at.leads(c.Grammar, c.Get("of"), c.Get("next"))
}

func (at standsAt) claimNever(c marked.Claim) bool {
	return !at.leads(c.Grammar, c.Get("of"), c.Get("of"))
}

// claimLink holds if just the named symbols stand between the next nonterminal and the end, and can vanish.
func (at standsAt) claimLink(c marked.Claim) bool {
	rule, has := c.Rule("production")
	vanished := slices.Sorted(slices.Values(c.Symbols("vanished")))
	for i, name := range rule.Right {
		var between []string
		if !at.anyBefore {
			between = append(between, rule.Right[:i]...)
		}
		if !at.anyAfter {
			between = append(between, rule.Right[i+1:]...)
		}
		if slices.Sort(between); name == c.Get("next") && slices.Equal(between, vanished) {
			return has && rule.Left == c.Get("of") && c.Derives(vanished, nil)
		}
	}
	return false
}

// isOutlineTrue reads A ⇒ α, or A ⇒⁺ α, whose end may be left out.
func isOutlineTrue(c marked.Claim) bool {
	words := strings.Fields(c.Get("derivation"))
	last := trial.Pattern{Symbols: words[2:], AnyAfter: slices.Contains(words, "…")}
	if last.AnyAfter {
		last.Symbols = last.Symbols[:len(last.Symbols)-1]
	}
	derives := func(right []string) bool { return trial.Derives(c.Grammar, right, last) }
	return words[0] == words[2] && slices.ContainsFunc(rightSidesOf(c.Grammar, words[0]), derives)
}

func TestWhatIsSaidOfRecursionIsTrue(t *testing.T) {
	audit := marked.NewAudit(t, claims{
		"member-missing": isTheCells, "member-extra": isTheCells,
		"cycle-missing":   isOutlineTrue,
		"why-leads-first": atTheLeft.claimLeads, "why-leads-last": atTheRight.claimLeads,
		"why-starts-by": atTheLeft.claimLink, "why-ends-by": atTheRight.claimLink,
		"why-starts-past": atTheLeft.claimLink, "why-ends-past": atTheRight.claimLink,
		"why-not-left": atTheLeft.claimNever, "why-not-right": atTheRight.claimNever,
		"why-not-direct": func(c marked.Claim) bool {
			startsWithItself := func(right []string) bool { return len(right) > 0 && right[0] == c.Get("of") }
			return !slices.ContainsFunc(rightSidesOf(c.Grammar, c.Get("of")), startsWithItself)
		},
		"why-in-the-way": func(c marked.Claim) bool {
			rule, uses := usesIn(c, "symbol")
			return uses && c.Get("symbol") != rule.Left && !c.Derives(c.Symbols("symbol"), nil)
		},
	})
	auditGuesses(t, audit, rewrite.Recursion{}, `{"evidence": true}`, "direct", "left", "right", "cycle")
}

// namedRules reads the productions of a goal's message, and reports whether the grammar has them all.
func namedRules(c marked.Claim) ([]grammar.Rule, bool) {
	var named []grammar.Rule
	for text := range strings.SplitSeq(c.Get("productions"), ";  ") {
		named = append(named, marked.Rule(text))
	}
	return named, !slices.ContainsFunc(named, func(rule grammar.Rule) bool { return !c.Has(rule) })
}

// hasForm tests a message that names one production by its form, which has N for a nonterminal and t for a terminal.
func hasForm(fits func(form string) bool) func(marked.Claim) bool {
	return func(c marked.Claim) bool {
		named, has := namedRules(c)
		form := ""
		for _, name := range named[0].Right {
			form += map[bool]string{true: "N", false: "t"}[isNonterminal(c.Grammar, name)]
		}
		return has && fits(form)
	}
}

func everySymbol(is func(*grammar.Grammar, string) bool) func(marked.Claim) bool {
	return func(c marked.Claim) bool {
		return !slices.ContainsFunc(strings.Split(c.Get("symbols"), ", "), func(name string) bool {
			return !is(c.Grammar, name)
		})
	}
}

func canStart(g *grammar.Grammar, from []string, first string) bool {
	return trial.Derives(g, from, trial.Pattern{Symbols: []string{first}, AnyAfter: true})
}

// canFollow is by the textbook's rules, which take every production to be reachable.
func canFollow(g *grammar.Grammar, name, next string) bool {
	all := append(g.Rules(), grammar.Rule{Left: "Top", Right: []string{g.Name(g.Start), "$"}})
	for x := range g.Nonterminals() {
		all = append(all, grammar.Rule{Left: "Top", Right: []string{g.Name(x)}})
	}
	return occursIn(grammar.New("Top", all), name, next)
}

func TestWhatIsSaidOfGoalsIsTrue(t *testing.T) {
	var conflicting []grammar.Rule
	holds := claims{
		"unmet-unproductive": everySymbol(func(g *grammar.Grammar, name string) bool {
			return !isProductive(g, name)
		}),
		"unmet-unreachable":      everySymbol(func(g *grammar.Grammar, name string) bool { return !occursIn(g, name) }),
		"why-keeps-unproductive": keepsUnproductive,
		"unmet-epsilon":          hasForm(func(form string) bool { return form == "" }),
		"unmet-unit":             hasForm(func(form string) bool { return form == "N" }),
		"unmet-cnf":              hasForm(func(form string) bool { return form != "NN" && form != "t" }),
		"unmet-gnf":              hasForm(func(form string) bool { return strings.TrimRight(form, "N") != "t" }),
		"why-start-used": func(c marked.Claim) bool {
			rule, has := c.Rule("production")
			return has && slices.Contains(rule.Right, "S")
		},
		"unmet-left-recursion": isOutlineTrue,
		"why-starts-by":        atTheLeft.claimLink, "why-starts-past": atTheLeft.claimLink,
		"why-leads-first": func(c marked.Claim) bool {
			if of := c.Symbols("of"); len(of) > 1 {
				return canStart(c.Grammar, of, c.Get("next"))
			}
			return atTheLeft.claimLeads(c)
		},
		"unmet-cycle":    func(c marked.Claim) bool { return isOutlineTrue(c) && len(c.Symbols("derivation")) == 3 },
		"why-can-become": alone.claimLeads, "why-becomes-by": alone.claimLink, "why-becomes-past": alone.claimLink,
		"unmet-prefix": func(c marked.Claim) bool {
			named, has := namedRules(c)
			first := c.Get("symbols")
			return has && canStart(c.Grammar, named[0].Right, first) && canStart(c.Grammar, named[1].Right, first)
		},
		"unmet-conflict": func(c marked.Claim) (has bool) {
			conflicting, has = namedRules(c)
			left, next, _ := strings.Cut(c.Get("symbols"), ", ")
			isChosen := func(rule grammar.Rule) bool {
				return canStart(c.Grammar, rule.Right, next) || c.Derives(rule.Right, nil) &&
					canFollow(c.Grammar, left, next)
			}
			return has && isChosen(conflicting[0]) && isChosen(conflicting[1])
		},
		"why-both-start": func(c marked.Claim) bool {
			next := c.Get("next")
			return canStart(c.Grammar, conflicting[0].Right, next) && canStart(c.Grammar, conflicting[1].Right, next)
		},
		"why-chosen-on-follower": func(c marked.Claim) bool {
			rule, has := c.Rule("production")
			return has && c.Derives(rule.Right, nil) && canFollow(c.Grammar, rule.Left, c.Get("next"))
		},
		"why-comes-after": func(c marked.Claim) bool { return canFollow(c.Grammar, c.Get("of"), c.Get("next")) },
		"unmet-ambiguous": func(c marked.Claim) bool { return c.Derives([]string{"S"}, c.Symbols("sentence")) },
	}
	for code, test := range marked.TwoTrees() {
		holds[code] = test
	}
	audit := marked.NewAudit(t, holds)
	const goals = `{"goals": ["reduced", "no-epsilon", "no-unit", "no-cycle", "no-left-recursion", "left-factored",
		"ll1", "cnf", "gnf", "unambiguous"]}`
	r := random.New("claims", "goals")
	for range rounds.Of(200) {
		g := trial.AnyGrammar(r)
		s, q := marked.Open(t, g, rewrite.Rewrite{}, goals)
		for _, cell := range marked.Directly(t, s, q, answer.Single(rules.Value{Grammar: g})).Cells[1:] {
			if cell.Verdict != question.Wrong {
				continue
			}
			if cell.Finding.Lesson == "" {
				t.Errorf("%s has no lesson of its own", cell.Place.Key)
			}
			audit.Check(g, cell.Finding)
		}
	}
}

// withLevels has a level for each operator, the loosest first.
func withLevels(operators []string, isRight map[string]bool) *grammar.Grammar {
	var all []grammar.Rule
	for i, operator := range operators {
		own, tighter := fmt.Sprint("E", i), fmt.Sprint("E", i+1)
		operation := []string{own, operator, tighter}
		if isRight[operator] {
			slices.Reverse(operation)
		}
		all = append(all, grammar.Rule{Left: own, Right: operation}, grammar.Rule{Left: own, Right: []string{tighter}})
	}
	return grammar.New("E0", append(all, grammar.Rule{Left: fmt.Sprint("E", len(operators)), Right: []string{"i"}}))
}

func TestWhatIsSaidOfPrecedenceIsTrue(t *testing.T) {
	const stored = `{"goals": ["precedence"], "precedence": [{"fixity": "left", "operators": ["-"]},
		{"fixity": "right", "operators": ["+"]}, {"fixity": "left", "operators": ["*"]}]}`
	asked := []string{"-", "+", "*"}
	var written []string
	var isRight map[string]bool
	var found *question.Finding
	isTighter := func(levels []string, c marked.Claim) bool {
		return slices.Index(levels, c.Get("operator")) > slices.Index(levels, c.Get("other"))
	}
	audit := marked.NewAudit(t, claims{
		"unmet-precedence-grouping": func(c marked.Claim) bool {
			return strings.Contains(c.Get("sentence"), c.Get("group"))
		},
		"why-binds-tighter": func(c marked.Claim) bool { return isTighter(asked, c) && !isTighter(written, c) },
		"why-groups-left": func(c marked.Claim) bool {
			return c.Get("operator") != "+" && isRight[c.Get("operator")]
		},
		"why-groups-right": func(c marked.Claim) bool { return c.Get("operator") == "+" && !isRight["+"] },
		"why-splits-group": func(c marked.Claim) bool {
			rule, has := c.Rule("production")
			isMarked := slices.Equal(marked.Nodes(found.Figure), []string{c.Get("production")})
			return has && isMarked && rule.Right[1] == strings.Fields(found.Get("group"))[1]
		},
	})
	given := []grammar.Rule{{Left: "E", Right: []string{"i"}}}
	for _, operator := range asked {
		given = append(given, grammar.Rule{Left: "E", Right: []string{"E", operator, "E"}})
	}
	s, q := marked.Open(t, grammar.New("E", given), rewrite.Rewrite{}, stored)
	r := random.New("claims", "precedence")
	for range rounds.Of(30) {
		written = slices.Clone(asked)
		random.Shuffle(r, written)
		isRight = map[string]bool{"-": r.Chance(30), "+": r.Chance(70), "*": r.Chance(30)}
		g := withLevels(written, isRight)
		if found = marked.Directly(t, s, q, answer.Single(rules.Value{Grammar: g})).Cells[1].Finding; found != nil {
			audit.Check(g, found)
		}
	}
}
