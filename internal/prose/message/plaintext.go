package message

import (
	"strings"

	"lookahead/internal/kit/lazy"
)

// PlainSpans is Spans for plain text, which has no second font. Formal text inside a sentence gets the language's
// quotation marks, or the Spanish "a" before the input "a c b" would read as a part of it.
func (c *Catalog) PlainSpans(m Message) []Span {
	spans := c.Spans(m)
	if c.facts.OpeningQuote == "" || len(spans) == 1 {
		return spans
	}
	for i, span := range spans {
		before, after := "", ""
		if i > 0 {
			before = spans[i-1].Text
		}
		if i+1 < len(spans) {
			after = spans[i+1].Text
		}
		if span.Formal && span.Text != "" && !standsApart(before, span.Text, after) {
			spans[i].Text = c.facts.OpeningQuote + span.Text + c.facts.ClosingQuote
		}
	}
	return spans
}

// selfContained is a set, a number, or such as FIRST(A) and M[A, a].
var selfContained = lazy.Regexp(`^(?:\{.+\}|\d+|\pL[\pL\pN]*(?:\(.*\)|\[.+\]))$`)

// standsApart reports whether it is plain without quotation marks where a formal text starts and ends.
func standsApart(before, formal, after string) bool {
	endsSentence := after == "" || after == "." || strings.HasPrefix(after, ". ")
	isAfterColon := strings.HasSuffix(before, ": ") && endsSentence
	isInBrackets := strings.HasSuffix(before, "(") && strings.HasPrefix(after, ")")
	startsCompound := strings.HasPrefix(after, "-") // as in ε-Produktion
	return isAfterColon || isInBrackets || startsCompound || selfContained().MatchString(formal)
}

// AfterLead is what stands between a heading and the text that runs on from it. A question takes no colon.
func (c *Catalog) AfterLead(lead Message) string {
	spans := c.Spans(lead)
	if len(spans) == 0 {
		return ""
	}
	// In formal text, ? is a terminal or an operator.
	last := spans[len(spans)-1]
	if !last.Formal && strings.HasSuffix(last.Text, "?") {
		return " "
	}
	return ": "
}
