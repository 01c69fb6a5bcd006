package transform

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/grammar"
)

// This file matches the helpers in the expansion of an EBNF answer with those in the task's.

// withOperatorsMatched says which helpers of an EBNF answer's expansion are the task's own: those that stand for the
// same subexpression. Their names tell nothing, since every expansion calls its helpers S_1, S_2 and so on.
func (t Task) withOperatorsMatched(answer Answer) Answer {
	if t.EBNF == nil || answer.EBNF == nil {
		return answer
	}
	given := Answer{Grammar: t.EBNF.Plain, EBNF: t.EBNF}
	givenNames := map[string]string{}
	for _, x := range given.operatorHelpers() {
		givenNames[given.subexpression(x, nil)] = given.Grammar.Name(x)
	}
	renamed := map[string]string{}
	maps.Copy(renamed, answer.Renamed)
	for _, x := range answer.operatorHelpers() {
		// A helper without a match gets the empty name, which no given nonterminal has.
		renamed[answer.Grammar.Name(x)] = givenNames[answer.subexpression(x, nil)]
	}
	answer.Renamed = renamed
	return answer
}

// operatorHelpers lists the nonterminals that the expansion of an EBNF grammar added.
func (a Answer) operatorHelpers() []grammar.Symbol {
	return slices.Collect(a.Grammar.Nonterminals())[len(a.EBNF.Rules):]
}

// subexpression spells what a symbol stands for, without the names of helpers. around lists the helpers that are
// being spelled, to which a repetition refers back.
func (a Answer) subexpression(x grammar.Symbol, around []grammar.Symbol) string {
	g := a.Grammar
	isHelper := g.IsNonterminal(x) && int(x-g.Start) >= len(a.EBNF.Rules)
	if !isHelper {
		return strconv.Quote(a.original(g.Name(x)))
	}
	if depth := slices.Index(around, x); depth >= 0 {
		return strconv.Itoa(depth)
	}
	around = append(slices.Clip(around), x)
	var alternatives []string
	for _, p := range g.Alternatives(x) {
		var items []string
		for _, item := range g.Productions[p].Right {
			items = append(items, a.subexpression(item, around))
		}
		alternatives = append(alternatives, strings.Join(items, " "))
	}
	slices.Sort(alternatives)
	return "(" + strings.Join(alternatives, "|") + ")"
}
