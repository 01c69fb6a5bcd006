package sheet

import (
	"slices"
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/prose/message"
)

var statedLanguage = lazy.Regexp(`\blanguage"?:\s*"?([a-z]{2})\b`)

// LanguageOf tells the language of a sheet that may be damaged: by what is left of its about section, or else by the
// comment that stands above that. It is "" if there is neither.
func LanguageOf(data []byte) string {
	data = data[:min(len(data), MaxBytes)]
	text, _, err := decode(data, "")
	if err != nil {
		return ""
	}
	for _, stated := range statedLanguage().FindAllStringSubmatch(text, -1) {
		if slices.Contains(message.Languages(), stated[1]) {
			return stated[1]
		}
	}
	for _, language := range message.Languages() {
		if hasOwnComments(text, message.Open(language, grammar.SetNames{})) {
			return language
		}
	}
	return ""
}

// hasOwnComments looks for only the start of the introduction, since a sheet breaks it into lines.
func hasOwnComments(text string, c *message.Catalog) bool {
	const firstWords = 6
	introduction := strings.Fields(c.Say("sheet-intro"))
	start := strings.Join(introduction[:min(firstWords, len(introduction))], " ")
	return strings.Contains(text, start) || strings.Contains(text, c.Say("sheet-about"))
}
