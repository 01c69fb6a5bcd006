package transform

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/random"
)

// Level is operators of equal precedence. In a list of levels the loosest comes first.
type Level struct {
	// Fixity is left or right, for binary operators, or prefix or postfix.
	Fixity    string   `json:"fixity"`
	Operators []string `json:"operators"`
}

// Fixities lists the values of Level.Fixity.
func Fixities() []string { return []string{"left", "right", "prefix", "postfix"} }

// operatorOf reads a right side of e as e op e, op e or e op.
func operatorOf(e string, r right) (operator, fixity string) {
	switch {
	case len(r) == 3 && r[0] == e && r[2] == e && r[1] != e:
		return r[1], "left"
	case len(r) == 2 && r[0] != e && r[1] == e:
		return r[0], "prefix"
	case len(r) == 2 && r[0] == e && r[1] != e:
		return r[1], "postfix"
	}
	return "", ""
}

// expression is the first nonterminal with a production E → E op E.
func expression(g *grammar.Grammar) string {
	for _, r := range g.Rules() {
		if _, fixity := operatorOf(r.Left, r.Right); fixity == "left" {
			return r.Left
		}
	}
	return ""
}

// OwnLevels gives each operator of the grammar a level, in the order written, with the unary ones tightest.
func OwnLevels(g *grammar.Grammar) []Level {
	var levels []Level
	for _, wanted := range []string{"left", "prefix", "postfix"} {
		for _, r := range g.Rules() {
			if operator, fixity := operatorOf(r.Left, r.Right); fixity == wanted && r.Left == expression(g) {
				levels = append(levels, Level{fixity, []string{operator}})
			}
		}
	}
	return levels
}

// CheckLevels refuses levels that do not name each of the grammar's operators once.
func CheckLevels(g *grammar.Grammar, levels []Level) error {
	own := OwnLevels(g)
	if own == nil {
		return errors.New("precedence needs an operator grammar; give it productions such as E -> E + E")
	}
	for _, l := range levels {
		for _, operator := range l.Operators {
			i := slices.IndexFunc(own, func(o Level) bool {
				return o.Operators[0] == operator && (o.Fixity == l.Fixity || o.Fixity == "left" && l.Fixity == "right")
			})
			if i < 0 {
				return fmt.Errorf("%q is not a %s operator of the grammar, or is listed twice; correct the levels", operator, l.Fixity)
			}
			own = slices.Delete(own, i, i+1)
		}
	}
	if len(own) > 0 {
		return fmt.Errorf("the operator %q has no level; add it to the levels", own[0].Operators[0])
	}
	return nil
}

// layer gives each level a nonterminal, recursive on the side toward which its operators group.
func (w *work) layer(t Task) {
	e := expression(t.Grammar)
	operands := slices.DeleteFunc(slices.Clone(w.rules[e]), func(r right) bool { operator, _ := operatorOf(e, r); return operator != "" })
	names := []string{e}
	for i := range t.Levels {
		name := e + strconv.Itoa(i+1)
		for w.taken[name] {
			name += "'"
		}
		names = append(names, w.add(name, slices.Index(w.order, names[i])+1))
	}
	for i, l := range t.Levels {
		own, tighter := names[i], names[i+1]
		var rights []right
		for _, op := range l.Operators {
			r := map[string]right{"left": {own, op, tighter}, "right": {tighter, op, own}, "prefix": {op, own}, "postfix": {own, op}}[l.Fixity]
			if l.Fixity == "right" && i > 0 && t.Levels[i-1].Fixity == "prefix" {
				r[2] = names[i-1] // as in a ^ - b
			}
			rights = append(rights, r)
		}
		w.set(own, append(rights, right{tighter}))
	}
	w.set(names[len(t.Levels)], operands)
	w.prune()
	w.note("layer", e, "")
}

// checkPrecedence parses short sentences and longer random ones with the answer. Each must have one tree,
// with a node for each operator and its operands as the layered grammar groups them.
func (t Task) checkPrecedence(answer Answer) *Violation {
	w := newWork(t.Grammar)
	w.layer(t)
	model, g := w.grammar(), answer.Grammar
	const mostShort, randomOnes, work = 250, 40, 3_000_000
	var sentences []grammar.Word
	enumeration, sampler := oracle.NewEnumeration(model, 50_000), oracle.NewSampler(model, random.New("precedence"))
	for n := 3; n <= 7; n++ {
		more, _ := enumeration.Of(model.Start, n)
		sentences = append(sentences, more[:min(len(more), mostShort)]...)
	}
	for i := range randomOnes {
		if sentence, _, ok := sampler.Sentence(7 + i/5); ok {
			sentences = append(sentences, sentence)
		}
	}
	spent := 0
	for _, sentence := range sentences {
		names := model.Names(sentence.Symbols())
		own, known := g.Word(names)
		if spent += len(g.Productions) * len(names) * len(names); !known || spent > work {
			continue // the language is judged apart
		}
		chart := oracle.NewChart(g, own)
		tree, have := chart.Tree(), map[[2]int]bool{}
		if tree == nil {
			continue
		}
		if other := chart.OtherTree(); other != nil {
			return &Violation{Code: "precedence-ambiguous", Sentence: names, Tree: other}
		}
		tree.Spans(g, func(_ *grammar.Tree, from, to int) { have[[2]int{from, to}] = true })
		var missing *Violation
		oracle.NewChart(model, sentence).Tree().Spans(model, func(node *grammar.Tree, from, to int) {
			isOperation := len(node.Children) > 1 && model.IsNonterminal(node.Children[0].Symbol) && model.IsNonterminal(node.Children[len(node.Children)-1].Symbol) || len(node.Children) == 2
			if isOperation && !have[[2]int{from, to}] && missing == nil {
				missing = &Violation{Code: "precedence-grouping", Sentence: names, Symbols: names[from:to], Tree: tree}
			}
		})
		if missing != nil {
			return missing
		}
	}
	return nil
}
