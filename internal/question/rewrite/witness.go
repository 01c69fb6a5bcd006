package rewrite

import (
	"cmp"
	"slices"
	"strings"

	"lookahead/internal/answer/rules"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/equiv"
	"lookahead/internal/oracle/transform"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/explain"
)

// This file explains that a student's grammar has another language.

// witness gives a sentence that only one of the two grammars has, its tree, and the production at fault.
// typed is the answer before its start symbol was settled.
func (q grammarQuestion) witness(compared equiv.Result, typed, written rules.Value) *question.Finding {
	sentence := cmp.Or(strings.Join(compared.Witness, " "), q.Spell())
	found := question.Find("language-extra", "sentence", sentence)
	if compared.InFirst {
		found.Code = "language-lacks"
	}
	if start := startOf(written); start != startOf(typed) {
		found.Because(message.New("why-start-taken", "of", start))
	}
	repair, isRepaired := q.repair(compared, written)
	blamed := equiv.NoProduction
	if isRepaired {
		blamed = repair.Removed
	}
	q.drawWitness(found, compared, written, blamed)
	if compared.InFirst && written.EBNF == nil {
		found.Because(q.newlyUnproductive(written.Grammar)...)
	}
	if isRepaired {
		found.Because(q.placeToLook(repair, written.Grammar))
	}
	return found
}

func startOf(v rules.Value) string { return v.Grammar.Name(v.Grammar.Start) }

// drawWitness adds the witness's tree. In the student's own grammar, the nodes of a blamed production are marked.
func (q grammarQuestion) drawWitness(found *question.Finding, compared equiv.Result, written rules.Value, blamed int) {
	if showsHiddenGrammar := compared.InFirst && q.isHidden; showsHiddenGrammar {
		return
	}
	g, tree := compared.Tree()
	if tree == nil {
		return
	}
	caption := message.New("why-tree-given")
	ebnf := q.EBNF
	var wrong []*grammar.Tree
	if !compared.InFirst {
		caption = message.New("why-tree-yours")
		ebnf = written.EBNF
		isBlameless := func(node *grammar.Tree) bool { return node.Production(g) != blamed }
		wrong = slices.DeleteFunc(tree.Inner(false), isBlameless)
	}
	if ebnf != nil {
		tree = ebnf.WithoutHelpers(tree)
	}
	found.Figure = explain.Marking(grammar.NewVocabulary(g, q.Notation), tree, wrong...)
	found.Because(caption)
}

// newlyUnproductive names the nonterminals in use that derive nothing, unless they were given so.
func (q grammarQuestion) newlyUnproductive(g *grammar.Grammar) []message.Message {
	var given []string
	if !q.isHidden {
		given = q.Grammar.Names(oracle.Unproductive(q.Grammar))
	}
	isReached := oracle.Reachable(g, nil)
	isBesideThePoint := func(x grammar.Symbol) bool { return !isReached[x] || slices.Contains(given, g.Name(x)) }
	unproductive := slices.DeleteFunc(oracle.Unproductive(g), isBesideThePoint)
	if len(unproductive) == 0 {
		return nil
	}
	return question.Say("unmet-unproductive", "symbols", firstNames(g.Names(unproductive)))
}

// firstNames lists as many names as a student would read.
func firstNames(names []string) string {
	const most = 6
	return strings.Join(names[:min(len(names), most)], ", ")
}

// repair looks for the one change that gives the language. It must not break a goal that the answer meets: to put
// an ε production back is no advice for a student who was to remove it. The productions of an answer in EBNF are
// not the student's own words, so none is named.
func (q grammarQuestion) repair(compared equiv.Result, written rules.Value) (equiv.Repair, bool) {
	if written.EBNF != nil {
		return equiv.Repair{}, false
	}
	meets := func(g *grammar.Grammar, goal transform.Goal) bool {
		task, checked := q.toCheck(rules.Value{Grammar: g}, compared)
		return task.Check(goal, checked) == nil
	}
	keepsGoals := func(mended *grammar.Grammar) bool {
		isBroken := func(goal transform.Goal) bool { return !meets(mended, goal) && meets(written.Grammar, goal) }
		return !slices.ContainsFunc(q.task.Goals, isBroken)
	}
	var model *grammar.Grammar
	if q.model.Grammar != nil {
		model = q.model.Grammar.Grammar()
	}
	return compared.Repair(model, keepsGoals)
}

func (q grammarQuestion) placeToLook(repair equiv.Repair, g *grammar.Grammar) message.Message {
	written := grammar.NewVocabulary(g, q.Notation)
	// To replace a production by one that is there already is to remove it.
	isAdded := func(rule grammar.Rule) bool {
		return rule.Left == repair.Added.Left && slices.Equal(rule.Right, repair.Added.Right)
	}
	if repair.Added == nil || slices.ContainsFunc(g.Rules(), isAdded) {
		return message.New("why-remove", "production", written.Production(repair.Removed))
	}
	added := grammar.NewVocabulary(repair.Mended, q.Notation).Production(len(repair.Mended.Productions) - 1)
	if repair.Removed == equiv.NoProduction {
		return message.New("why-add", "of", repair.Added.Left, "want", added)
	}
	return message.New("why-replace", "production", written.Production(repair.Removed), "want", added)
}
