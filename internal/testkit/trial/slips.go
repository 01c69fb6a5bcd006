package trial

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
)

// SlipKind is a way of getting one production of a grammar wrong.
type SlipKind string

// The kinds of slip.
const (
	LostProduction  SlipKind = "lost production"
	EmptyProduction SlipKind = "stray ε production"
	LostSymbol      SlipKind = "lost symbol"
	WrongSymbol     SlipKind = "wrong symbol"
	SwappedSymbols  SlipKind = "swapped symbols"
	DoubledSymbol   SlipKind = "doubled symbol"
	StrayProduction SlipKind = "stray production"
	MirroredRight   SlipKind = "mirrored right side"
	TwoWrongSymbols SlipKind = "two wrong symbols"
	WrongLeftSide   SlipKind = "wrong left side"
)

// Slip is a grammar with one slip, and the truth about where it is.
type Slip struct {
	Grammar *grammar.Grammar
	// Wrong is the index of the production that was changed or added, or -1.
	Wrong int
	// Lacking is the nonterminal that no longer has one of its productions, or "".
	Lacking string
}

// Slipped makes a slip of a kind at a random production. It reports false if that one has no room for it.
// The language may be unchanged.
func Slipped(r *random.Source, g *grammar.Grammar, kind SlipKind) (Slip, bool) {
	rules := g.Rules()
	nonterminals := g.Names(slices.Collect(g.Nonterminals()))
	symbols := append(g.Names(slices.Collect(g.Terminals())), nonterminals...)
	p := r.Below(len(rules))
	rule := &rules[p]
	length := len(rule.Right)
	at := r.Below(max(1, length))
	hasSibling := len(g.Alternatives(g.Productions[p].Left)) > 1
	slip := Slip{Wrong: p, Lacking: rule.Left}
	switch {
	case kind == LostProduction && hasSibling:
		slip.Wrong = -1
		rules = slices.Delete(rules, p, p+1)
	case kind == EmptyProduction:
		slip = Slip{Wrong: len(rules)}
		rules = append(rules, grammar.Rule{Left: rule.Left})
	case kind == StrayProduction:
		slip = Slip{Wrong: len(rules)}
		rules = append(rules, grammar.Rule{Left: rule.Left, Right: random.Pick(r, rules).Right})
	case kind == LostSymbol && length > 0:
		rule.Right = slices.Delete(rule.Right, at, at+1)
	case kind == WrongSymbol && length > 0:
		rule.Right[at] = random.Pick(r, symbols)
	case kind == DoubledSymbol && length > 0:
		rule.Right = slices.Insert(rule.Right, at, rule.Right[at])
	case kind == SwappedSymbols && at > 0:
		slices.Reverse(rule.Right[at-1 : at+1])
	case kind == MirroredRight && length > 2:
		slices.Reverse(rule.Right)
	case kind == TwoWrongSymbols && at > 0:
		rule.Right[at] = random.Pick(r, symbols)
		rule.Right[r.Below(at)] = random.Pick(r, symbols)
	case kind == WrongLeftSide && hasSibling:
		rule.Left = random.Pick(r, nonterminals)
	default:
		return Slip{}, false
	}
	slip.Grammar = grammar.New(g.Name(g.Start), rules)
	return slip, true
}
