package transform

import (
	"slices"

	"lookahead/internal/grammar"
)

// This file finds the operators of a grammar that has layers already, so that they can be given other levels.

// operatorGrammar has productions such as E → E + E for the operators of the levels. It is g itself if that has them,
// or has no layers.
func operatorGrammar(g *grammar.Grammar, levels []Level) *grammar.Grammar {
	w := newWork(g)
	w.mergeLayersFor(levels)
	return w.grammar()
}

// mergeLayersFor turns E → E + T | T, T → T * F | F, F → x into E → E + E | E * E | x, if the levels call for it.
func (w *work) mergeLayersFor(levels []Level) {
	if hasOperatorsOf(w.grammar(), levels) {
		return
	}
	for _, top := range w.order {
		if layers := w.layersFrom(top); len(layers) > 1 && w.hasBinaryOperator(layers) {
			w.mergeLayers(layers)
			return
		}
	}
}

// hasOperatorsOf reports whether g has productions such as E → E + E, and has them for every operator of the levels.
func hasOperatorsOf(g *grammar.Grammar, levels []Level) bool {
	var own []string
	for _, level := range writtenLevels(g) {
		own = append(own, level.Operators...)
	}
	isForeign := func(operator string) bool { return !slices.Contains(own, operator) }
	hasForeign := func(level Level) bool { return slices.ContainsFunc(level.Operators, isForeign) }
	return own != nil && !slices.ContainsFunc(levels, hasForeign)
}

// layersFrom follows the unit productions from a nonterminal, for as long as all its other productions are operations.
// The last layer has the operands.
func (w *work) layersFrom(top string) []string {
	layers := []string{top}
	for {
		rights := w.rules[layers[len(layers)-1]]
		unit := slices.IndexFunc(rights, w.isUnit)
		if unit < 0 || len(rights) == 1 {
			return layers
		}
		tighter := rights[unit][0]
		if slices.Contains(layers, tighter) {
			return layers
		}
		longer := append(slices.Clip(layers), tighter)
		for i, r := range rights {
			if i != unit && fixityAmong(longer, r) == "" {
				return layers
			}
		}
		layers = longer
	}
}

// asTop renames each layer to the first.
func asTop(layers []string) map[string]string {
	names := map[string]string{}
	for _, layer := range layers {
		names[layer] = layers[0]
	}
	return names
}

// fixityAmong is that of a right side whose operands are layers; "" if it is no operation.
func fixityAmong(layers []string, r right) Fixity {
	_, fixity := operatorOf(layers[0], renamed(r, asTop(layers)))
	return fixity
}

func (w *work) hasBinaryOperator(layers []string) bool {
	isBinary := func(r right) bool { return fixityAmong(layers, r) == Left }
	return slices.ContainsFunc(layers, func(layer string) bool { return slices.ContainsFunc(w.rules[layer], isBinary) })
}

// mergeLayers gives the top layer the productions of all, less the unit productions that led from one to the next.
func (w *work) mergeLayers(layers []string) {
	top := layers[0]
	w.rewriteRights(func(r right) right { return renamed(r, asTop(layers)) })
	var rights []right
	for _, layer := range layers {
		rights = append(rights, w.rules[layer]...)
	}
	w.set(top, slices.DeleteFunc(rights, func(r right) bool { return slices.Equal(r, right{top}) }))
	w.remove(layers[1:])
}
