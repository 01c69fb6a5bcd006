package transform

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
)

// checkPrecedence parses test sentences with the answer. Each must have one tree,
// with a node for each operator and its operands as the layered grammar groups them.
func (t Task) checkPrecedence(answer Answer) *Violation {
	judge := t.newGroupingJudge(answer.Grammar)
	for _, sentence := range t.groupingTests(judge.model) {
		if violation := judge.check(sentence); violation != nil {
			return violation
		}
	}
	return nil
}

// misgroupedOperators counts the operators that have two trees, or a wrong one, where they meet some operator.
// Counting the meetings instead would pay for layers in any order, which get about half of them right.
func (t Task) misgroupedOperators(g *grammar.Grammar) int {
	judge := t.newGroupingJudge(g)
	misgrouped := map[grammar.Word]bool{}
	for _, m := range t.meetings(judge.model) {
		// A meeting that was not tried must not pass for a right one.
		if judge.check(m.sentence) != nil || judge.isSpent() {
			misgrouped[m.outer] = true
			misgrouped[m.inner] = true
		}
	}
	return len(misgrouped)
}

// groupingJudge compares the trees of a written grammar with those of the layered one.
type groupingJudge struct {
	model, written *grammar.Grammar
	// steps estimates the work of the parses so far.
	steps int
}

func (t Task) newGroupingJudge(written *grammar.Grammar) *groupingJudge {
	w := newWork(t.Grammar)
	w.layer(t.Levels)
	return &groupingJudge{model: w.grammar(), written: written}
}

func (j *groupingJudge) isSpent() bool {
	const mostSteps = 3_000_000
	return j.steps > mostSteps
}

// check tries one sentence of the model. One that the written grammar lacks passes: the language is judged apart.
func (j *groupingJudge) check(sentence grammar.Word) *Violation {
	names := j.model.Names(sentence.Symbols())
	own, known := j.written.Word(names)
	j.steps += len(j.written.Productions) * len(names) * len(names)
	if !known || j.isSpent() {
		return nil
	}
	chart := oracle.NewChart(j.written, own)
	tree := chart.Tree()
	if tree == nil {
		return nil
	}
	if other := chart.OtherTree(); other != nil {
		return &Violation{Code: AmbiguousOperators, Sentence: names, Tree: other}
	}
	modelTree := oracle.NewChart(j.model, sentence).Tree()
	if modelTree == nil {
		return nil // the expression is not reachable
	}
	return j.missingOperation(names, tree, modelTree)
}

// missingOperation finds an operation in the model's tree of a sentence for which the written tree has no node.
func (j *groupingJudge) missingOperation(names []string, tree, modelTree *grammar.Tree) *Violation {
	type span struct{ from, to int }
	hasNode := map[span]bool{}
	tree.Spans(j.written, func(_ *grammar.Tree, from, to int) { hasNode[span{from: from, to: to}] = true })
	var missing *Violation
	modelTree.Spans(j.model, func(node *grammar.Tree, from, to int) {
		if missing == nil && j.isOperation(node) && !hasNode[span{from: from, to: to}] {
			missing = &Violation{Code: WrongGrouping, Sentence: names, Symbols: names[from:to], At: from, Tree: tree}
		}
	})
	return missing
}

// isOperation reports whether a node of the model's tree is a unary or a binary operator with its operands.
func (j *groupingJudge) isOperation(node *grammar.Tree) bool {
	children := node.Children
	switch len(children) {
	case 0, 1:
		return false
	case 2:
		return true
	}
	// A binary operator has an operand at each end, where ( E ) has terminals.
	first, last := children[0], children[len(children)-1]
	return j.model.IsNonterminal(first.Symbol) && j.model.IsNonterminal(last.Symbol)
}

// groupingTests lists sentences of the layered grammar, the shortest first: one for each way in which two
// operators can meet, a spread of short ones, and longer random ones.
func (t Task) groupingTests(model *grammar.Grammar) []grammar.Word {
	var sentences []grammar.Word
	for _, m := range t.meetings(model) {
		sentences = appendNew(sentences, m.sentence)
	}
	const mostEnumerated = 50_000
	enumeration := oracle.NewEnumeration(model, mostEnumerated)
	sampler := oracle.NewSampler(model, random.New("precedence"))
	sentences = append(sentences, shortTests(enumeration, model.Start)...)
	sentences = append(sentences, randomTests(sampler)...)
	slices.SortStableFunc(sentences, func(a, b grammar.Word) int { return a.Len() - b.Len() })
	return sentences
}

// shortTests takes sentences of each short length, at even intervals among all that there are.
func shortTests(enumeration *oracle.Enumeration, start grammar.Symbol) []grammar.Word {
	const shortest, longest, ofEachLength = 3, 7, 30
	var sentences []grammar.Word
	for length := shortest; length <= longest; length++ {
		all, _ := enumeration.Of(start, length)
		interval := 1 + len(all)/ofEachLength
		for i := 0; i < len(all); i += interval {
			sentences = append(sentences, all[i])
		}
	}
	return sentences
}

// randomTests draws sentences of growing length.
func randomTests(sampler oracle.Sampler) []grammar.Word {
	const tries, shortest, ofEachLength = 40, 7, 5
	var sentences []grammar.Word
	for i := range tries {
		if sentence, _, isFound := sampler.Sentence(shortest + i/ofEachLength); isFound {
			sentences = append(sentences, sentence)
		}
	}
	return sentences
}

// meeting is a sentence in which one operation is an operand of another. Each is named by its right side.
type meeting struct {
	sentence, outer, inner grammar.Word
}

// meetings puts each operation into each operand of each other, in a short sentence that has room for an expression.
func (t Task) meetings(model *grammar.Grammar) []meeting {
	g := operatorGrammar(t.Grammar, t.Levels)
	e, _ := g.Find(expression(g))
	operations := operationsOf(g, e)
	shortest := oracle.NewShortest(g)
	aroundExpression := contexts(g)[e]
	var all []meeting
	for _, outer := range operations {
		for _, inner := range operations {
			for i, x := range outer.Symbols() {
				if x != e {
					continue
				}
				aroundOperand := aroundExpression.narrowedTo(outer, i)
				form := aroundOperand.before + inner + aroundOperand.after
				completed, isShort := shortest.Complete(form.Symbols())
				sentence, isKnown := model.Word(g.Names(completed.Symbols()))
				if isShort && isKnown && sentence.Len() <= oracle.MaxChartLength {
					all = append(all, meeting{sentence: sentence, outer: outer, inner: inner})
				}
			}
		}
	}
	return all
}

// operationsOf lists the right sides of e that are e op e, op e or e op.
func operationsOf(g *grammar.Grammar, e grammar.Symbol) []grammar.Word {
	var operations []grammar.Word
	for _, p := range g.Alternatives(e) {
		symbols := g.Productions[p].Right
		if hasOperator(g.Name(e), g.Names(symbols)) {
			operations = append(operations, grammar.WordOf(symbols...))
		}
	}
	return operations
}

// context is what stands before and after a symbol in a sentential form.
type context struct{ before, after grammar.Word }

// narrowedTo is the context of a right side's symbol at an index, where c is that of the left side.
func (c context) narrowedTo(rightSide grammar.Word, index int) context {
	return context{before: c.before + rightSide.Head(index), after: rightSide.From(index+1) + c.after}
}

// contexts gives each reachable nonterminal a context, from a derivation with the fewest steps.
func contexts(g *grammar.Grammar) map[grammar.Symbol]context {
	around := map[grammar.Symbol]context{g.Start: {}}
	for queue := []grammar.Symbol{g.Start}; len(queue) > 0; queue = queue[1:] {
		left := queue[0]
		for _, p := range g.Alternatives(left) {
			symbols := g.Productions[p].Right
			for i, x := range symbols {
				if _, isSeen := around[x]; !isSeen && g.IsNonterminal(x) {
					around[x] = around[left].narrowedTo(grammar.WordOf(symbols...), i)
					queue = append(queue, x)
				}
			}
		}
	}
	return around
}
