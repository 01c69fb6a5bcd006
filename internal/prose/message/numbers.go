package message

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/feature/plural"
)

// quantities are the data that are amounts in any wording. Others, such as the question 1.5, only look like one.
var quantities = []string{"score", "max", "earned", "percent"}

// isQuantity reports whether a datum is an amount: by its name, or because it chooses a plural in the wording.
func isQuantity(name, wording string) bool {
	return slices.Contains(quantities, name) || strings.Contains(wording, "{"+name+"|")
}

// isFraction is true of what Decimals writes for a number that is not whole.
func isFraction(text string) bool {
	whole, decimals, hasPoint := strings.Cut(strings.TrimPrefix(text, "-"), ".")
	return hasPoint && whole != "" && decimals != "" && strings.Trim(whole+decimals, "0123456789") == ""
}

// withDecimalSign writes a fraction as the language does.
func (c *Catalog) withDecimalSign(text string) string {
	if !isFraction(text) {
		return text
	}
	return strings.Replace(text, ".", c.facts.DecimalSign, 1)
}

// plural picks among the forms for one, for few where the language has it, and for the rest. The datum is a number,
// or a list with commas. A fraction takes the form after all these if there is one, and otherwise the second.
func (c *Catalog) plural(datum string, forms []string) string {
	const one, few = 0, 1
	rest := min(c.facts.PluralForms, len(forms)) - 1
	if isFraction(datum) {
		if hasOwnForm := len(forms) > c.facts.PluralForms; hasOwnForm {
			return forms[len(forms)-1]
		}
		return forms[min(few, rest)]
	}
	n, err := strconv.Atoi(datum)
	if err != nil {
		// The sentence does not count the members, so a list is only one or several.
		n = min(2, 1+strings.Count(datum, ", "))
	}
	switch plural.Cardinal.MatchPlural(c.tag, max(n, -n), 0, 0, 0, 0) {
	case plural.One:
		return forms[one]
	case plural.Few:
		return forms[min(few, rest)]
	default:
		return forms[rest]
	}
}
