package generate

import (
	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
)

// Made is a generated grammar. If it is in EBNF, Grammar is its expansion.
type Made struct {
	Grammar *grammar.Grammar
	EBNF    *grammar.EBNF
	// Language describes the language, for a Counting request.
	Language Language
}

// Chances, in percent. Even a certain outcome takes a draw, so leaving one out changes what every seed gives.
const (
	never    = 0
	evenOdds = 50
	always   = 100
)

// Make makes a grammar that meets the request. The same source gives the same grammar.
func Make(request Request, r *random.Source) (Made, error) {
	saysHowLarge := request.Difficulty != "" || request.Nonterminals.isSet() || request.Terminals.isSet()
	if !saysHowLarge {
		request.Difficulty = "medium"
	}
	p, err := request.plan()
	if err != nil {
		return Made{}, err
	}
	switch {
	case request.Operators:
		return p.operators(r), nil
	case request.Counting:
		return p.described(r), nil
	case request.Chomsky:
		return p.chomsky(r), nil
	case request.IsLR():
		return p.makeLR(r)
	case request.Twins && p.leavesAmbiguityOpen():
		return p.eitherTwin(r)
	case request.Asked != "":
		return eitherVerdict(request, r)
	}
	if made, err := p.wished(r).search(r, wishBudget); err == nil {
		return made, nil
	}
	return p.search(r, budget)
}

// eitherVerdict lets a coin say whether the grammar has the property that is asked about, as far as the rest allows.
func eitherVerdict(request Request, r *random.Source) (Made, error) {
	asked := request.Asked
	request.Asked = ""
	decided := request.Plus(asked, r.Chance(evenOdds))
	if made, err := Make(decided, r); err == nil {
		return made, nil
	}
	return Make(request, r)
}
