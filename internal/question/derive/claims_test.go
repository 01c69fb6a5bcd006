package derive_test

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/answer"
	"lookahead/internal/answer/choice"
	"lookahead/internal/answer/set"
	"lookahead/internal/answer/steps"
	"lookahead/internal/answer/tree"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/derive"
	"lookahead/internal/testkit/marked"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

type claims = map[message.Code]func(marked.Claim) bool

var start = []string{"S"}

func isTheCells(marked.Claim) bool { return true } // the verdict is tested with the scores

func isNonterminal(g *grammar.Grammar, name string) bool {
	x, _ := g.Find(name)
	return g.IsNonterminal(x)
}

func startsAForm(g *grammar.Grammar, prefix ...string) bool {
	return trial.Derives(g, start, trial.Pattern{Symbols: prefix, AnyAfter: true})
}

func jsonOf(names []string) string {
	data, _ := json.Marshal(names)
	return string(data)
}

// drawTree draws a grammar with no regard to sense, and a small tree in it that has some leaves.
func drawTree(r *random.Source) (*grammar.Grammar, *grammar.Tree) {
	for {
		g := trial.AnyGrammar(r)
		sentence, productions, isFound := oracle.NewSampler(g, r).Sentence(r.Between(2, 6))
		if isFound && sentence.Len() > 1 && len(productions) < 12 {
			return g, grammar.LeftmostTree(g, productions)
		}
	}
}

func anySymbol(r *random.Source, g *grammar.Grammar) grammar.Symbol {
	return random.Pick(r, slices.AppendSeq(slices.Collect(g.Terminals()), g.Nonterminals()))
}

func TestWhatIsSaidOfMembersIsTrue(t *testing.T) {
	var asked []string
	beginsDerivation := func(c marked.Claim) bool {
		rule, has := c.Rule("production")
		return has && rule.Left == "S" && c.Derives(rule.Right, asked)
	}
	firstWrong := func(c marked.Claim) bool {
		prefix := c.Symbols("input")
		isFirst := startsAForm(c.Grammar, prefix[:len(prefix)-1]...)
		return slices.Equal(prefix, asked[:len(prefix)]) && !startsAForm(c.Grammar, prefix...) && isFirst
	}
	listsNextTerminals := func(c marked.Claim) bool {
		prefix := asked
		for !startsAForm(c.Grammar, prefix...) {
			prefix = prefix[:len(prefix)-1]
		}
		next := slices.DeleteFunc(c.Grammar.Names(slices.Collect(c.Grammar.Terminals())), func(name string) bool {
			return !startsAForm(c.Grammar, append(slices.Clone(prefix), name)...)
		})
		return c.Get("symbols") == strings.Join(next, ", ") &&
			slices.Equal(c.Symbols("symbol"), prefix[max(0, len(prefix)-1):])
	}
	audit := marked.NewAudit(t, claims{
		"choice-wrong":      isTheCells,
		"why-start-is-form": func(marked.Claim) bool { return slices.Equal(asked, start) },
		"why-derived-sentence": func(c marked.Claim) bool {
			return beginsDerivation(c) && !strings.ContainsAny(strings.Join(asked, ""), "SABC")
		},
		"why-derived-form": func(c marked.Claim) bool {
			return beginsDerivation(c) && slices.Contains(asked, c.Get("symbol")) &&
				isNonterminal(c.Grammar, c.Get("symbol"))
		},
		"why-productive": func(c marked.Claim) bool { return c.Derives(start, c.Symbols("input")) },
		"why-stops-early": func(c marked.Claim) bool {
			return startsAForm(c.Grammar, asked...) && !c.Derives(start, asked)
		},
		"why-no-sentence-start": firstWrong, "why-no-form-start": firstWrong,
		"why-first-terminals": listsNextTerminals, "why-next-terminals": listsNextTerminals,
	})
	r := random.New("claims", "member")
	for range rounds.Of(600) {
		g, root := drawTree(r)
		if r.Chance(50) {
			random.Pick(r, root.Inner(false)).Children = nil
		}
		form := root.Yield(g)
		if r.Chance(60) {
			form[r.Below(len(form))] = anySymbol(r, g)
			form = form[:r.Between(max(1, len(form)-1), len(form))]
		}
		asked = g.Names(form)
		s, q := marked.Open(t, g, derive.Member{}, `{"strings": [`+jsonOf(asked)+`]}`)
		var a choice.Answer
		a.Put(s.Spell(form...), choice.Chosen{r.Below(3)})
		if cell := marked.Directly(t, s, q, a).Cells[0]; cell.Verdict == question.Wrong {
			audit.Check(g, cell.Finding)
		}
	}
}

// deadEndClaims are the tests of why a form does not lead to the goal.
func deadEndClaims(goal *[]string) claims {
	differsIn := func(c marked.Claim, part []string, at int) bool {
		form := c.Symbols("form")
		return slices.Equal(c.Symbols("input"), part) && form[at] != part[at] && !isNonterminal(c.Grammar, form[at])
	}
	return claims{
		"why-other-start": func(c marked.Claim) bool {
			length := len(c.Symbols("form"))
			return differsIn(c, (*goal)[:length], length-1)
		},
		"why-other-end": func(c marked.Claim) bool {
			return differsIn(c, (*goal)[len(*goal)-len(c.Symbols("form")):], 0)
		},
		"why-cannot-give": func(c marked.Claim) bool { return !c.Derives(c.Symbols("form"), c.Symbols("input")) },
		"why-nothing-left": func(c marked.Claim) bool {
			return strings.Contains(strings.Join(*goal, " "), c.Get("input"))
		},
		"node-no-production": func(c marked.Claim) bool {
			_, has := c.Rule("production")
			return !has
		},
		"why-close-to": func(c marked.Claim) bool {
			_, has := c.Rule("production")
			return has
		},
	}
}

// rewriteLeftmost applies a production to the leftmost nonterminal. It is nil if that is another one.
func rewriteLeftmost(g *grammar.Grammar, form []string, rule grammar.Rule) (result []string, applies bool) {
	at := slices.IndexFunc(form, func(name string) bool { return isNonterminal(g, name) })
	if at < 0 || form[at] != rule.Left {
		return nil, false
	}
	return slices.Concat(form[:at], rule.Right, form[at+1:]), true
}

func TestWhatIsSaidOfDerivationsIsTrue(t *testing.T) {
	var goal, before, shown []string
	isOneStep := func(c marked.Claim) bool {
		return slices.ContainsFunc(c.Grammar.Rules(), func(rule grammar.Rule) bool {
			result, applies := rewriteLeftmost(c.Grammar, before, rule)
			return applies && slices.Equal(result, shown)
		})
	}
	holds := deadEndClaims(&goal)
	holds["step-dead-end"] = func(c marked.Claim) bool { return isOneStep(c) && !c.Derives(shown, goal) }
	holds["step-not-derived"] = func(c marked.Claim) bool {
		return !isOneStep(c) && slices.Equal(c.Symbols("form"), before)
	}
	holds["step-not-leftmost"] = func(c marked.Claim) bool {
		_, isLeftmost := rewriteLeftmost(c.Grammar, before, grammar.Rule{Left: c.Get("of")})
		return isLeftmost && !isOneStep(c) && c.Derives(before, shown)
	}
	holds["why-one-at-a-time"] = func(c marked.Claim) bool { return !isOneStep(c) }
	holds["why-several-steps"] = func(c marked.Claim) bool {
		step := grammar.Rule{Left: c.Get("of"), Right: c.Symbols("string")}
		return c.Derives(c.Symbols("of"), step.Right) && !c.Has(step)
	}
	holds["why-use-instead"] = func(c marked.Claim) bool {
		taken, _ := rewriteLeftmost(c.Grammar, before, marked.Rule(c.Get("production")))
		want, has := c.Rule("want")
		better, applies := rewriteLeftmost(c.Grammar, before, want)
		return slices.Equal(taken, shown) && has && applies && c.Derives(better, goal)
	}
	audit := marked.NewAudit(t, holds)
	r := random.New("claims", "derivation")
	for range rounds.Of(1000) {
		g, root := drawTree(r)
		goal = g.Names(root.Yield(g))
		forms := tree.Forms(g, root, false)
		forms = forms[:r.Between(1, len(forms)-1)]
		last := forms[len(forms)-1].Symbols()
		next := strayStep(r, g, last)
		before = g.Names(last)
		shown = g.Names(next)
		s, q := marked.Open(t, g, derive.Derivation{}, `{"input": `+jsonOf(goal)+`}`)
		written := steps.DerivationOf(append(forms, grammar.WordOf(next...)))
		for _, cell := range marked.Directly(t, s, q, written).Cells {
			if isWrittenStep := cell.Given != nil; isWrittenStep && cell.Verdict == question.Wrong {
				audit.Check(g, cell.Finding)
			}
		}
	}
}

// strayStep rewrites one or two nonterminals by any production, and sometimes miscopies a symbol.
func strayStep(r *random.Source, g *grammar.Grammar, form []grammar.Symbol) []grammar.Symbol {
	form = slices.Clone(form)
	for range 1 + r.Below(4)/3 {
		for _, at := range r.Order(len(form)) {
			if g.IsNonterminal(form[at]) {
				form = slices.Replace(form, at, at+1, g.Productions[random.Pick(r, g.Alternatives(form[at]))].Right...)
				break
			}
		}
	}
	if len(form) > 0 && r.Chance(25) {
		form[r.Below(len(form))] = anySymbol(r, g)
	}
	return form
}

// spoil gives a node another production, takes its children away or changes its first.
func spoil(r *random.Source, g *grammar.Grammar, node *grammar.Tree) {
	switch r.Below(5) {
	case 0:
		node.Children = nil
	case 1:
		node.Children[0] = &grammar.Tree{Symbol: 0}
	default:
		node.Expand(g, random.Pick(r, g.Alternatives(node.Symbol)))
		for _, child := range node.Children {
			if g.IsNonterminal(child.Symbol) {
				child.Expand(g, random.Pick(r, g.Alternatives(child.Symbol)))
			}
		}
	}
}

// formAt is the form of a tree's leftmost derivation just before the nonterminal node with a number is rewritten.
func formAt(g *grammar.Grammar, root *grammar.Tree, number int) []string {
	form := []*grammar.Tree{root}
	for range number - 1 {
		at := slices.IndexFunc(form, func(node *grammar.Tree) bool { return g.IsNonterminal(node.Symbol) })
		form = slices.Replace(form, at, at+1, form[at].Children...)
	}
	return g.Names((&grammar.Tree{Children: form}).Right(g))
}

func TestWhatIsSaidOfTreesIsTrue(t *testing.T) {
	var goal, before []string
	leadsOn := func(c marked.Claim, datum string) bool {
		form, applies := rewriteLeftmost(c.Grammar, before, marked.Rule(c.Get(datum)))
		return applies && c.Derives(form, goal)
	}
	holds := deadEndClaims(&goal)
	holds["node-wrong"] = func(c marked.Claim) bool { return leadsOn(c, "want") && !leadsOn(c, "production") }
	holds["node-differs"] = func(c marked.Claim) bool { return leadsOn(c, "want") && leadsOn(c, "production") }
	holds["node-unfinished"] = func(c marked.Claim) bool { return isNonterminal(c.Grammar, c.Get("of")) }
	holds["why-empty-child"] = func(c marked.Claim) bool {
		rule, has := c.Rule("production")
		return has && rule.Right == nil
	}
	audit := marked.NewAudit(t, holds)
	r := random.New("claims", "tree")
	for range rounds.Of(1000) {
		g, root := drawTree(r)
		goal = g.Names(root.Yield(g))
		spoil(r, g, random.Pick(r, root.Inner(false)))
		s, q := marked.Open(t, g, derive.Tree{}, `{"input": `+jsonOf(goal)+`}`)
		marks := marked.Directly(t, s, q, answer.Single(root))
		if drawn := marked.Nodes(marks.Trees[0]); len(drawn) != question.Count(marks.Cells, question.Wrong) {
			t.Errorf("the tree marks %q, but the cells are %+v", drawn, marks.Cells)
		}
		if first := question.First(marks.Cells, question.Wrong); first != nil {
			before = formAt(g, root, first.Place.Number)
			audit.Check(g, first.Finding)
		}
	}
}

func TestWhatIsSaidOfAnAmbiguousGrammarIsTrue(t *testing.T) {
	holds := marked.TwoTrees()
	holds["choice-wrong"] = isTheCells
	holds["brief-two-trees"] = func(c marked.Claim) bool { return c.Derives(start, c.Symbols("sentence")) }
	audit := marked.NewAudit(t, holds)
	r := random.New("claims", "ambiguous")
	for range rounds.Of(300) {
		g, root := drawTree(r)
		if oracle.NewChart(g, grammar.WordOf(root.Yield(g)...)).OtherTree() == nil {
			continue
		}
		s, q := marked.Open(t, g, derive.Ambiguous{}, `{}`)
		found := marked.Directly(t, s, q, answer.Single(choice.Chosen{choice.No})).Cells[0].Finding
		audit.Check(g, found)
		if nodes := marked.Nodes(found.Figure); !slices.Equal(nodes, []string{found.Reasons[1].Get("production")}) {
			t.Errorf("%v, but the tree marks %q", found.Reasons, nodes)
		}
	}
}

func TestAMissedPhraseIsMarkedInTheTree(t *testing.T) {
	homework := trial.Fixed(t, "E -> E + T | T; T -> T * F | F; F -> i", "{kind: phrases, input: E + T * i}")
	q := homework.Opened[0].Questions[0]
	a := q.Key().(set.Answer)
	product, _ := q.Subject.Word("T * i")
	a.Entries[0].Value = a.Entries[0].Value.Minus(grammar.Words{product})
	found := marked.Directly(t, q.Subject, q.Question, a).Cells[0].Finding
	marked.Said(t, found)
	if nodes := marked.Nodes(found.Figure); !slices.Equal(nodes, []string{"T -> T * F"}) {
		t.Errorf("the tree marks %q", nodes)
	}
}

func TestALongSentenceIsNotSaidToHaveOneTree(t *testing.T) {
	nested := strings.Repeat("S[a ", 61) + "S[S[b] S[b]]" + strings.Repeat("]", 61)
	marked.CheckWrong(t, []marked.Wrong{{
		Name: "past the chart", Rules: "S -> a S | S S | b", Ask: "ambiguity",
		Lines: []string{"ambiguity:", "  one: " + nested}, Says: "is not searched for a second tree",
	}})
}
