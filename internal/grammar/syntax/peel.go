package syntax

import (
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/grammar/internal/spelling"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/kit/markup"
)

var (
	// typeset finds what only LaTeX has: an arrow by its name, an environment, or a formula that opens a line.
	typeset = lazy.Regexp(`(?m)(?:^|[^'"])\\(?:to|(?:long)?rightarrow|Rightarrow|begin|mid|quad)\b|^\W*\$[^$\n]+\$`)
	// slantedLeftSide shows that single stars are Markdown's: *E* -> ...
	slantedLeftSide = lazy.Regexp(`(?m)^[\d.)( -]*\*[\pL<][^\s*]*\*\s*(?:->|→|::=)`)
)

// peel takes the markup off. Nobody has listed the symbols, so a sign counts as one if it stands alone somewhere.
func (r *reader) peel(text string) []markup.Line {
	text = grammar.Tidy(text)
	var words map[string]bool
	var isTypeset bool
	owns := func(sign string) bool {
		if words == nil {
			words = wordsOf(text)
			// A pattern takes longer than all the rest of reading, so it is tried only on a text that has its signs.
			isSlanted := strings.Contains(text, "*") && slantedLeftSide().MatchString(text)
			words["*"] = !isSlanted
			isTypeset = strings.ContainsAny(text, `\$`) && typeset().MatchString(text)
		}
		isCommand := len(sign) > 1 && sign[0] == '\\'
		switch {
		case r.isGivenTerminal(sign), words[grammar.Quote(sign)], len(sign) == 1 && strings.Contains("-+>([", sign):
			return true
		case len(sign) > 2 && sign[0] == '_' && !words["*"]:
			return false
		case isCommand && (isTypeset || spelling.IsEpsilon(sign)), isTypeset && strings.Contains(`$%~\`, sign):
			return false
		}
		return words[sign]
	}
	return markup.Peel(markup.Lines(text), markup.Options{Owns: owns, HasEndMarker: true})
}

func wordsOf(text string) map[string]bool {
	words := map[string]bool{}
	for word := range strings.FieldsSeq(text) {
		words[word] = true
	}
	return words
}
