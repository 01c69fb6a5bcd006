package derive

import (
	"lookahead/internal/answer"
	"lookahead/internal/answer/steps"
	"lookahead/internal/answer/tree"
	"lookahead/internal/generate"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/explain"
	"lookahead/internal/question/stepwise"
)

// Tree asks for a parse tree of a sentence.
type Tree struct{}

// Traits implements question.Kind.
func (Tree) Traits() question.Traits {
	return question.Traits{
		Name: "tree", Title: "kind-tree", Lesson: "learn-tree", Keys: []string{"input"}, OnEBNF: true,
	}
}

// ReadSettings implements question.Kind.
func (Tree) ReadSettings(keys yamlkeys.Mapping, _ string) question.Settings {
	return treeSettings{Input: question.ReadInput(keys)}
}

// NewPosed implements question.Kind.
func (Tree) NewPosed() question.Posed { return &posedTree{} }

type treeSettings struct{ Input question.Input }

func (s treeSettings) Needs(r generate.Request) (generate.Request, error) {
	return r, s.Input.FitsAnyGrammar()
}

func (s treeSettings) Pose(p *question.Poser) (question.Posed, error) {
	input, err := p.SentenceBy(s.Input, rules{Subject: p.Subject}.sentenceSearch(p, anyOrder))
	return posedTree{Input: p.NamesOf(input)}, err
}

type posedTree question.PosedInput

func (posed posedTree) Open(s *question.Subject, _ question.Settings) (question.Question, error) {
	input, err := posed.Input.Open(s)
	return treeQuestion{rules: rules{Subject: s}, input: input}, err
}

type treeQuestion struct {
	rules
	input grammar.Word
}

func (q treeQuestion) Shape() answer.Shape {
	return tree.Shape{Vocabulary: q.Vocabulary, FormsOnly: q.EBNF != nil}
}

func (q treeQuestion) Prompt() []document.Block {
	ask := q.AskAbout("ask-tree", q.input)
	if q.EBNF != nil {
		return question.Paragraph(ask, message.New("ask-tree-ebnf"))
	}
	return question.Paragraph(ask)
}

func (q treeQuestion) Size() int { return q.fewestSteps(q.input, anyOrder) }

func (q treeQuestion) keyTree() *grammar.Tree {
	return q.withoutHelpers(q.chart(q.input, anyOrder).Tree())
}

func (q treeQuestion) Key() answer.Answer { return answer.Single(q.keyTree()) }

func (q treeQuestion) Work() []document.Block {
	return question.Paragraph(q.workedDerivation(q.keyTree(), leftmost)...)
}

// Mark has a cell for each node. With the right leaves, any node that is a production is right. With other leaves,
// the tree is laid over a right one, and a node is right where the two agree.
func (q treeQuestion) Mark(_ *question.Marker, given answer.Answer) question.Marks {
	e := given.(tree.Answer).Only()
	if !e.IsReadable() {
		return question.Mean(question.Unanswered(answer.Place{}, e))
	}
	g := q.Grammar
	toInput := q.chart(q.input, anyOrder)
	key := q.withoutHelpers(toInput.Tree())
	yield := grammar.WordOf(e.Value.Yield(g)...)
	hasOtherLeaves := yield != q.input
	nodes := innerNodes(g, e.Value)

	var marks question.Marks
	twins := map[*grammar.Tree]*grammar.Tree{e.Value: key}
	wrong := map[*grammar.Tree]bool{}
	overlay := overlay{treeQuestion: q, toInput: toInput, key: key, isAstray: map[*grammar.Tree]bool{}}
	for i, node := range nodes[:min(len(nodes), steps.Max)] {
		twin := twins[node]
		pairChildren(twins, node, twin)
		fault := q.nodeFault(node, i == 0)
		if fault == nil && hasOtherLeaves {
			if twin == nil {
				continue // under a wrong node, where there is nothing to compare it with
			}
			fault = overlay.difference(node, twin)
		}
		place := answer.Place{Number: i + 1, Key: q.Name(node.Symbol)}
		cell := question.RightCell(place, answer.GivenText(q.Spell(node.Right(g)...)))
		if fault != nil {
			wrong[node] = true
			cell.Charge(fault)
		}
		overlay.passDown(node, fault != nil)
		marks.Cells = append(marks.Cells, cell)
	}

	if hasOtherLeaves {
		const mostShown = 100
		marks.Notes = question.Say("tree-yield", "input", q.SpellWord(yield.Head(mostShown)))
	}
	if len(marks.Cells) == 0 || len(nodes) > steps.Max {
		marks.Cells = append(marks.Cells, question.WrongCell(answer.Place{}, wrongRoot(q.Subject)))
		return marks
	}
	marks.Trees = []*document.Tree{document.TreeOf(q.Vocabulary, e.Value, wrong)}
	size := len(innerNodes(g, key))
	right := min(question.Count(marks.Cells, question.Right), size)
	isSlip := isNearSentence(yield, q.input) && (len(wrong) == 1 || 2*right > size)
	if hasOtherLeaves && !q.HasNonterminal(yield) && !isSlip {
		// Any tree of the grammar shares its top with the right one.
		marks.Notes = append(marks.Notes, question.Say("tree-too-far")...)
		return marks
	}
	marks.Credit = float64(right) / float64(max(size, right+len(wrong)))
	return marks
}

// isNearSentence reports whether a string is what a slip could have made of the sentence that was to be derived.
func isNearSentence(reached, sentence grammar.Word) bool {
	const mostEdits = 4
	return stepwise.IsWithin(reached, sentence, min(mostEdits, max(1, sentence.Len()/2)))
}

// pairChildren gives each child of a node its twin: the first child of the node's twin, from the same position on,
// that has the same symbol.
func pairChildren(twins map[*grammar.Tree]*grammar.Tree, node, twin *grammar.Tree) {
	if twin == nil {
		return
	}
	for i, child := range node.Children {
		for _, candidate := range twin.Children[min(i, len(twin.Children)):] {
			if candidate.Symbol == child.Symbol {
				twins[child] = candidate
				break
			}
		}
	}
}

// innerNodes lists the nodes that are or should be expanded, from the top and the left.
func innerNodes(g *grammar.Grammar, t *grammar.Tree) []*grammar.Tree {
	if len(t.Children) == 0 && !g.IsNonterminal(t.Symbol) {
		return nil
	}
	nodes := []*grammar.Tree{t}
	for _, child := range t.Children {
		nodes = append(nodes, innerNodes(g, child)...)
	}
	return nodes
}

// nodeFault says why a node cannot be in any parse tree; nil if it can.
func (r rules) nodeFault(node *grammar.Tree, isRoot bool) *question.Finding {
	g := r.Grammar
	switch {
	case isRoot && node.Symbol != g.Start:
		return wrongRoot(r.Subject)
	case len(node.Children) == 0 && g.IsNonterminal(node.Symbol):
		return r.unfinished(node.Symbol)
	case len(node.Children) == 0 || r.allows(node.Symbol, node.Right(g)):
		return nil
	}
	return r.notAllowed(node.Symbol, node.Right(g))
}

// unfinished is the finding on a nonterminal that is a leaf. The student may have meant it to vanish.
func (r rules) unfinished(x grammar.Symbol) *question.Finding {
	found := question.Find("node-unfinished", "of", r.Name(x))
	if r.allows(x, nil) {
		found.Because(r.WithSigns("why-empty-child", "production", explain.Production(r.Vocabulary, x, nil)))
	}
	return found
}

func wrongRoot(s *question.Subject) *question.Finding {
	return question.Find("node-root", "start", s.Name(s.Grammar.Start))
}
