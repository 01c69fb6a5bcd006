package descent

import (
	"html"
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/lazy"
)

// fence stands in the place of all markup that opens or closes a listing. No procedure goes on past it.
const fence = "\f"

// Only what stands around a listing is markup. Inside it, stars, bars and backslashes are the program's own.
var (
	listingEdge = lazy.Regexp("(?m)^[ \t]*(?:```+|~~~+)[\\w+#-]*|```+[ \t]*$|" +
		`\\begin\{(?:[vV]erbatim|lstlisting|minted|alltt)\*?\}(?:\[[^\]\n]*\]|\{\w*\})*|` +
		`\\end\{(?:[vV]erbatim|lstlisting|minted|alltt)\*?\}`)
	htmlEdge = lazy.Regexp(`(?i)</?(?:pre|code)(?: [^<>\n]*)?>`)
	// margin is the mark of a quotation, or the number of a line.
	margin = lazy.Regexp(`^(?:>+| *\d+[.:)]?)(?:[ \t]|$)`)
)

// unwrapped takes the markup from around a program. Every line keeps its number.
func unwrapped(v *grammar.Vocabulary, text string) string {
	text = withoutMargin(strings.ReplaceAll(text, fence, " "))
	if strings.Contains(text, "</") {
		text = withoutHTML(v, text)
	}
	if strings.ContainsAny(text, "`~\\") {
		text = listingEdge().ReplaceAllString(text, fence)
	}
	return grammar.Tidy(text)
}

func withoutHTML(v *grammar.Vocabulary, text string) string {
	bare := htmlEdge().ReplaceAllStringFunc(text, func(tag string) string {
		if v.Owns(tag) {
			return tag
		}
		return fence
	})
	if bare == text {
		return text
	}
	lines := strings.Split(bare, "\n")
	for i, line := range lines {
		lines[i] = strings.ReplaceAll(html.UnescapeString(line), "\n", " ")
	}
	return strings.Join(lines, "\n")
}

// withoutMargin blanks the margin, if more than two thirds of the written lines have one.
func withoutMargin(text string) string {
	lines := strings.Split(text, "\n")
	written := 0
	withMargin := 0
	for i, line := range lines {
		if strings.TrimSpace(line) == "" {
			continue
		}
		written++
		if width := len(margin().FindString(line)); width > 0 {
			withMargin++
			lines[i] = strings.Repeat(" ", width) + line[width:]
		}
	}
	if 3*withMargin <= 2*written {
		return text
	}
	return strings.Join(lines, "\n")
}
