package transform

import (
	"slices"

	"lookahead/internal/grammar"
)

// Level is operators of equal precedence. In a list of levels the loosest comes first.
type Level struct {
	Fixity    Fixity   `json:"fixity"`
	Operators []string `json:"operators"`
}

// Fixity is how the operators of a level take their operands.
type Fixity string

// A binary operator groups to the left or to the right.
const (
	Left    Fixity = "left"
	Right   Fixity = "right"
	Prefix  Fixity = "prefix"
	Postfix Fixity = "postfix"
)

// Fixities lists the fixities.
func Fixities() []Fixity { return []Fixity{Left, Right, Prefix, Postfix} }

// operatorOf reads a right side of e as e op e, op e or e op. A binary operator has the fixity Left, since its
// production does not say how it groups. Any other right side gives "".
func operatorOf(e string, r right) (operator string, fixity Fixity) {
	switch {
	case len(r) == 3 && r[0] == e && r[1] != e && r[2] == e:
		return r[1], Left
	case len(r) == 2 && r[0] != e && r[1] == e:
		return r[0], Prefix
	case len(r) == 2 && r[0] == e && r[1] != e:
		return r[1], Postfix
	}
	return "", ""
}

func hasOperator(e string, r right) bool {
	operator, _ := operatorOf(e, r)
	return operator != ""
}

// expression is the first nonterminal with a production E → E op E.
func expression(g *grammar.Grammar) string {
	for _, r := range g.Rules() {
		if _, fixity := operatorOf(r.Left, r.Right); fixity == Left {
			return r.Left
		}
	}
	return ""
}

// OwnLevels gives each operator of the grammar a level, in the order written, with the unary ones tightest.
func OwnLevels(g *grammar.Grammar) []Level { return writtenLevels(operatorGrammar(g, nil)) }

// writtenLevels is OwnLevels for the productions E → E op E, op E and E op alone.
func writtenLevels(g *grammar.Grammar) []Level {
	e := expression(g)
	var levels []Level
	for _, wanted := range []Fixity{Left, Prefix, Postfix} {
		for _, r := range g.Rules() {
			if operator, fixity := operatorOf(r.Left, r.Right); fixity == wanted && r.Left == e {
				levels = append(levels, Level{Fixity: fixity, Operators: []string{operator}})
			}
		}
	}
	return levels
}

// layer gives each level a nonterminal, recursive on the side toward which its operators group.
func (w *work) layer(levels []Level) {
	w.mergeLayersFor(levels)
	e := expression(w.grammar())
	operands := without(w.rules[e], func(r right) bool { return hasOperator(e, r) })
	layers := w.addLayers(e, len(levels))
	for i := range levels {
		w.set(layers[i], rightsOfLayer(levels, layers, i))
	}
	w.set(layers[len(levels)], operands)
	w.prune()
	w.note(LayerOperators, e, "")
}

// addLayers makes so many nonterminals under the top one, and lists them all from the top.
func (w *work) addLayers(top string, count int) []string {
	layers := []string{top}
	for i := range count {
		name := w.nameForLayer(top, i+1)
		w.add(name, slices.Index(w.order, layers[i])+1)
		layers = append(layers, name)
	}
	return layers
}

// rightsOfLayer has a right side for each operator of the level with an index, and one that leads to the next layer.
func rightsOfLayer(levels []Level, layers []string, index int) []right {
	own := layers[index]
	tighter := layers[index+1]
	// Just under a prefix level, an operator that groups to the right may have a prefix after it, as in a ^ - b.
	rightOperand := own
	if index > 0 && levels[index-1].Fixity == Prefix {
		rightOperand = layers[index-1]
	}
	var rights []right
	for _, operator := range levels[index].Operators {
		var r right
		switch levels[index].Fixity {
		case Left:
			r = right{own, operator, tighter}
		case Right:
			r = right{tighter, operator, rightOperand}
		case Prefix:
			r = right{operator, own}
		case Postfix:
			r = right{own, operator}
		}
		rights = append(rights, r)
	}
	return append(rights, right{tighter})
}
