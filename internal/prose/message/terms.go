package message

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"unicode"
)

// A term is a word of an answer that is no symbol: an action such as "match", or an option such as "yes". Results,
// key sheets and the JSON hold terms in English, and they are translated only when a page is worded. A grammar's
// symbol may be spelled like a term, so a word is translated by where it stands, and never by a search of the text.

var termsByLanguage = sync.OnceValue(func() map[string]map[string]string {
	all := map[string]map[string]string{}
	for _, language := range Languages() {
		terms := map[string]string{}
		decodeFiles("catalog/"+language+"/terms/*.yaml", &terms)
		all[language] = terms
	}
	return all
})

// IsTranslationOf reports whether some language prints a term as a text that fits.
func IsTranslationOf(term string, fits func(printed string) bool) bool {
	for _, terms := range termsByLanguage() {
		if printed, isTerm := terms[term]; isTerm && fits(printed) {
			return true
		}
	}
	return false
}

// Terms is formal text that Catalog.Terms translates.
func Terms(text string) Message { return New(termsCode, "text", text) }

// Action is formal text that Catalog.Action translates.
func Action(text string) Message { return New(actionCode, "text", text) }

// Terms translates a term, or a list such as "1, 2, none" or "shift/reduce". Any other text stays as it is.
func (c *Catalog) Terms(text string) string {
	items := strings.Split(text, ", ")
	for i, item := range items {
		words := strings.Split(item, "/")
		for j, word := range words {
			printed, isTerm := c.terms[word]
			isNumber := strings.Trim(word, "0123456789") == ""
			if !isTerm && !isNumber {
				return text
			}
			words[j] = cmp.Or(printed, word)
		}
		items[i] = strings.Join(words, "/")
	}
	return strings.Join(items, ", ")
}

// verbsWithOperand are the actions that a symbol or a production follows.
var verbsWithOperand = []string{"match", "shift", "reduce"}

// Action translates what a step does, as in "accept", "match a" or "reduce A -> a". A production stays as it is.
func (c *Catalog) Action(text string) string {
	verb, operand, hasOperand := strings.Cut(text, " ")
	if !hasOperand || !slices.Contains(verbsWithOperand, verb) {
		return c.Terms(text)
	}
	// In "match -> a", the first word is a nonterminal. A course may have any sign for its arrow.
	second, _, hasThird := strings.Cut(operand, " ")
	isSign := !strings.ContainsFunc(second, unicode.IsLetter) && !strings.ContainsAny(second, `'"`)
	if hasThird && isSign {
		return text
	}
	return cmp.Or(c.terms[verb], verb) + " " + operand
}

// row translates a whole step: "stack | input | action", or the "error" that ends a list of calls. The step of a
// derivation is only symbols, and stays as it is.
func (c *Catalog) row(text string) string {
	const bar, columnsOfRun = " | ", 3
	if text == "error" {
		return c.Action(text)
	}
	columns := strings.Split(text, bar)
	if len(columns) == columnsOfRun {
		columns[columnsOfRun-1] = c.Action(columns[columnsOfRun-1])
	}
	return strings.Join(columns, bar)
}

// translated applies the filter that a placeholder such as {want:action} names.
func (c *Catalog) translated(value, filter string) string {
	switch filter {
	case "terms":
		return c.Terms(value)
	case "action":
		return c.Action(value)
	case "row":
		return c.row(value)
	case "", "english":
		return value
	}
	return Unworded + filter
}
