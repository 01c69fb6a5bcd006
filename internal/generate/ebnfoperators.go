package generate

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"lookahead/internal/grammar"
)

// ParseEBNFOperators reads signs such as "* ?" or "{ } [ ]". Alternatives and groups are always generated, so | and
// ( ) may be listed or left out.
func ParseEBNFOperators(text string) ([]grammar.EBNFOperator, error) {
	var listed []grammar.EBNFOperator
	signs := strings.NewReplacer(" ", "", ",", "", "|", "", "(", "", ")", "").Replace(text)
	for _, operator := range grammar.EBNFOperators() {
		if strings.Contains(signs, string(operator)) {
			listed = append(listed, operator)
			signs = strings.ReplaceAll(signs, string(operator), "")
		}
	}
	if signs != "" || listed == nil {
		return nil, fmt.Errorf(`%q is not a list of EBNF operators; write some of "* + ?", or some of "{} []"`, text)
	}
	isPostfix := func(operator grammar.EBNFOperator) bool { return !operator.IsWirth() }
	if slices.ContainsFunc(listed, isPostfix) && slices.ContainsFunc(listed, grammar.EBNFOperator.IsWirth) {
		return nil, fmt.Errorf(`%q mixes two styles of EBNF; keep to "* + ?" or to "{} []"`, text)
	}
	return listed, nil
}

// checkEBNFOperators refuses a request that needs ε, which a generated EBNF grammar gets only from its operators.
func (r Request) checkEBNFOperators() error {
	hasOnlyPlus := slices.Equal(r.EBNFOperators, []grammar.EBNFOperator{grammar.PlusSign})
	if hasOnlyPlus && slices.Contains(r.With, "nullable") {
		return errors.New("nothing is nullable with + as the only operator; add * or ?, or drop nullable")
	}
	return nil
}

// weightedOperators lists the operators to draw from. + is half as likely as another.
func (r Request) weightedOperators() []grammar.EBNFOperator {
	allowed := r.EBNFOperators
	if allowed == nil {
		allowed = []grammar.EBNFOperator{grammar.StarSign, grammar.QuestionMark, grammar.PlusSign}
	}
	var weighted []grammar.EBNFOperator
	for _, operator := range allowed {
		weighted = append(weighted, operator)
		if operator != grammar.PlusSign {
			weighted = append(weighted, operator)
		}
	}
	return weighted
}
