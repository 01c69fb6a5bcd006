package generate

import "lookahead/internal/kit/random"

// binaryOperators has the spellings of each operator, of which a grammar takes one. None holds | or /, which courses
// write between alternatives, nor = or >, which are parts of arrows.
var binaryOperators = [][]string{
	{"or"}, {"and", "&&", "&"}, {"<"}, {"+"}, {"-"}, {"*"}, {"div"}, {"mod", "%"}, {"^"},
}

var unaryForms = []string{"! E", "not E", "E !"}

// operandPairs are the operands besides ( E ). There are always two, so that a class's answers have one size.
var operandPairs = [][]string{
	{"id", "num"}, {"id", "str"}, {"id", "id . id"},
	{"id", "id ( E )"}, {"id", "id [ E ]"}, {"num", "id ( E )"}, {"num", "id [ E ]"},
}

// operators makes E → E op E | ... | ( E ) | operands, with more operators the harder it is.
func (p *plan) operators(r *random.Source) Made {
	level := p.levelNumber()
	var rules ruleList
	count := byLevel{easy: 2, medium: 3, hard: 4}[level]
	for _, i := range r.Order(len(binaryOperators))[:count] {
		rules.add("E", "E", random.Pick(r, binaryOperators[i]), "E")
	}
	if level == hard {
		rules.add("E", random.Pick(r, unaryForms))
	}
	rules.add("E", "( E )")
	for _, operand := range random.Pick(r, operandPairs) {
		rules.add("E", operand)
	}
	return Made{Grammar: rules.grammar()}
}
